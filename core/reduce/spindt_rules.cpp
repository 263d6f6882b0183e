#include "core/base/text.h"
#include "core/reduce/rule.h"

namespace dynomap {

void addSpindtRules(RuleBook& book) {
    const QString carbon = " CO=co:% CO2=co2:%";
    const QString flow = " MF=fuel_flow:lb/h AF=afr";
    const QString wetted = flow + " Cw=dry_to_wet";
    // The H/C ratio follows from the mass fractions, so this is C/(C + H).
    const QString carbonShare = "12.01115/(12.01115 + 1.00797*x)";

    book.add(
        "afr_gas",
        QString("(CO + CO2)/(CO + CO2 + HC/1e4)*(11.492*%1*(1 + CO/CO2/2 + O2/CO2)/(1 + CO/CO2) "
                "+ 120*(1 - %1)/(3.5 + CO/CO2))")
            .arg(carbonShare),
        "x=fuel.hc_ratio O2=o2:% HC=hc:ppmC" + carbon, "Spindt, SAE 650507; " + tscReport());
    book.add("dry_to_wet", "1 + 0.03148*CO2*(CO + CO2)/(CO + 3*CO2)", carbon, tscReport());
    book.add("co_rate:g/h", "4.383*MF*(AF + 1)*CO/Cw", "CO=co:%" + wetted, tscReport());
    book.add("co2_rate:g/h", "4.383*44.00995/28.01115*MF*(AF + 1)*CO2/Cw", "CO2=co2:%" + wetted,
             Text::tr("As %1").arg(tscReport()));
    book.add("o2_rate:g/h", "4.383*31.9988/28.01115*MF*(AF + 1)*O2/Cw", "O2=o2:%" + wetted,
             Text::tr("As %1").arg(tscReport()));
    book.add("nox_rate:g/h", "0.0007201*MF*(AF + 1)*NOx/Cw*KH", "NOx=nox:ppm KH=kh" + wetted,
             tscReport());
    const bool wet = book.choose("hc_basis") == "wet";
    book.add("hc_rate:g/h", QString("0.0002207*MF*(AF + 1)*HC") + (wet ? "" : "/Cw"),
             "HC=hc:ppmC" + (wet ? flow : wetted), tscReport());
}

} // namespace dynomap
