#include "core/base/text.h"
#include "core/reduce/rule.h"

namespace dynomap {
namespace {

constexpr auto section = "40 CFR 89.424";

void addCarbonMonoxide(RuleBook& book) {
    const QString conditioning = book.choose("co_conditioning");
    const QString background = "COdm=co_background:ppm?0";
    if (conditioning == "none") {
        book.add("co_sample:ppm", "COem", "COem=co:ppm", section);
        book.add("co_dilution_air:ppm", "COdm", background, section);
        return;
    }
    const bool byFuel = conditioning == "fuel";
    book.add(
        "co_sample:ppm",
        QString("(1 - %1*CO2e - 0.000323*R)*COem").arg(byFuel ? "(0.01 + 0.005*a)" : "0.01925"),
        QString("COem=co:ppm CO2e=co2:% R=dilution_rh:%") + (byFuel ? " a=fuel.hc_ratio" : ""),
        section);
    book.add("co_dilution_air:ppm", "(1 - 0.000323*R)*COdm", background + " R=dilution_rh:%",
             section);
}

} // namespace

void addDiluteRules(RuleBook& book) {
    const QString volume = " V=dilute_volume:m3";
    book.add("dilute_volume:m3", "Q*dt", "Q=dilute_flow:m3/s dt=sample_time:s", byDefinition());
    book.addFallback("co2:%", "44.010/(12.011 + 1.008*a)*MF*dt/1830*100/V",
                     "a=fuel.hc_ratio MF=fuel_flow_metered:g/s dt=sample_time:s" + volume,
                     Text::tr("40 CFR 89.424, CO₂ approximated from fuel"));
    book.add("dilution_factor", "13.4/(CO2e + (HCe + COe)/1e4)",
             "CO2e=co2:% HCe=hc:ppmC COe=co_sample:ppm", section);
    const auto lessBackground = [&](const QString& out, const QString& sample, const QString& air) {
        book.add(out, "Xe - Xd*(1 - 1/DF)", "Xe=" + sample + " Xd=" + air + " DF=dilution_factor",
                 section);
    };
    lessBackground("hc_net:ppmC", "hc:ppmC", "hc_background:ppmC?0");
    lessBackground("nox_net:ppm", "nox:ppm", "nox_background:ppm?0");
    lessBackground("co_net:ppm", "co_sample:ppm", "co_dilution_air:ppm");
    lessBackground("co2_net:%", "co2:%", "co2_background:%?0");
    book.add("hc_mass:g", "V*rho*X/1e6", "X=hc_net:ppmC rho=fuel.hc_density:g/m3" + volume,
             section);
    book.add("nox_mass:g", "V*1913*KH*X/1e6", "X=nox_net:ppm KH=kh" + volume, section);
    book.add("co_mass:g", "V*1164*X/1e6", "X=co_net:ppm" + volume, section);
    book.add("co2_mass:g", "V*1830*X/100", "X=co2_net:%" + volume, section);
    book.add("fuel_mass_carbon:g", "HC + (0.429*CO + 0.273*CO2)*(12.011 + 1.008*a)/12.011",
             "HC=hc_mass:g CO=co_mass:g CO2=co2_mass:g a=fuel.hc_ratio", "40 CFR 89.424(f)");
    book.addFallback("fuel_flow:g/s", "M/dt", "M=fuel_mass_carbon:g dt=sample_time:s",
                     "40 CFR 89.424(f)");
    // With CO2 taken from the fuel, the balance would only confirm itself.
    if (book.records("co2"))
        book.add("carbon_balance_error:%", "100*(M/(MF*dt) - 1)",
                 "M=fuel_mass_carbon:g MF=fuel_flow_metered:g/s dt=sample_time:s", byDefinition());
    addCarbonMonoxide(book);
}

} // namespace dynomap
