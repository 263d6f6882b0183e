#include "core/base/text.h"
#include "core/reduce/chemical_balance.h"
#include "core/reduce/rule.h"

namespace dynomap {
namespace {

void addBalance(RuleBook& book) {
    BalanceInput setUp;
    setUp.co2.isWet = book.choose("co2_basis") == "wet";
    setUp.co.isWet = book.choose("co_basis") == "wet";
    setUp.thc.isWet = book.choose("hc_basis") == "wet";
    setUp.nox.isWet = book.choose("nox_basis") == "wet";
    setUp.no2Share = book.choose("fuel.kind").startsWith("diesel") ? 0.25 : 0;
    const double sulfur = book.settings().number("fuel.sulfur");
    const double perCarbon = 12.0107 + 1.00794 * book.settings().number("fuel.hc_ratio") +
                             15.9994 * book.settings().number("fuel.oc_ratio");
    setUp.gamma = isBlank(sulfur) ? 0 : sulfur / (1 - sulfur) * perCarbon / 32.065;

    const auto addResult = [&](const QString& id, double Balance::*result) {
        // The trace gases hardly move the balance, so a bench without one of them still works.
        book.add(id + ":mol/mol", "balance(CO2, CO, THC, NOx, wi, a, b, d)",
                 "CO2=co2:% CO=co:ppm?0 THC=hc:ppmC?0 NOx=nox:ppm?0 wi=intake_water:mol/mol "
                 "a=fuel.hc_ratio b=fuel.oc_ratio d=fuel.nc_ratio",
                 Text::tr("40 CFR 1065.655(c), solved by iteration"))
            .iterate = [setUp, result](const double* in) {
            BalanceInput input = setUp;
            input.co2.fraction = in[0] / 100;
            input.co.fraction = in[1] / 1e6;
            input.thc.fraction = in[2] / 1e6;
            input.nox.fraction = in[3] / 1e6;
            input.intakeWater = in[4];
            input.alpha = in[5];
            input.beta = in[6];
            input.delta = in[7];
            return solveBalance(input).*result;
        };
    };
    addResult("exhaust_water", &Balance::water);
    addResult("exhaust_carbon", &Balance::carbon);
    addResult("exhaust_air", &Balance::air);
}

} // namespace

void addCfr1065Rules(RuleBook& book) {
    const QString fuelWeight = "(12.0107 + 1.00794*a + 15.9994*b + 14.0067*d)";
    const QString fuel = " a=fuel.hc_ratio b=fuel.oc_ratio d=fuel.nc_ratio";
    const QString water = " W=exhaust_water:mol/mol";
    const QString air = " A=exhaust_air:mol/mol wi=intake_water:mol/mol";
    book.add("dry_to_wet", "1 + W", water, "40 CFR 1065.655");
    book.add("afr_gas", "28.96559*A*(1 - wi)/(C*" + fuelWeight + ')',
             "C=exhaust_carbon:mol/mol" + air + fuel, "40 CFR 1065.655");
    book.add("exhaust_molar_flow:mol/s", "MF/" + fuelWeight + "*(1 + W)/C",
             "MF=fuel_flow_metered:g/s C=exhaust_carbon:mol/mol" + water + fuel,
             "40 CFR 1065.655(f)");
    book.add("exhaust_molar_flow:mol/s", "MA/(28.96559*(1 - wi))*(1 + W)/A",
             "MA=recorded.air_flow:g/s" + air + water, "40 CFR 1065.655(f)");

    const QList<std::pair<QString, QString>> molarMasses{{"co", "28.0101"},
                                                         {"co2", "44.0095"},
                                                         {"hc", "13.875389"},
                                                         {"nox", "46.0055"},
                                                         {"o2", "31.9988"}};
    for (const auto& [id, molarMass] : molarMasses) {
        const bool wet = id != "o2" && book.settings().text(id + "_basis") == "wet";
        const bool isNox = id == "nox";
        book.add(id + "_rate:g/s",
                 molarMass + (wet ? "*x*n" : "*x/(1 + W)*n") + (isNox ? "*KH" : ""),
                 "x=" + id + ":mol/mol n=exhaust_molar_flow:mol/s" + (wet ? "" : water) +
                     (isNox ? " KH=kh" : ""),
                 "40 CFR 1065.650(e)");
    }
    addBalance(book);
}

} // namespace dynomap
