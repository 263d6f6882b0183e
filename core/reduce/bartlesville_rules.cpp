#include "core/base/text.h"
#include "core/reduce/rule.h"

namespace dynomap {

void addBartlesvilleRules(RuleBook& book) {
    const QString carbon = " CO=co:% CO2=co2:%";
    const QString fuel = " x=fuel.hc_ratio y=fuel.oc_ratio";
    const QString fuelWeight = "(12.01115 + 1.00797*x + 15.9994*y)";
    const QString exhaust = " MEX=exhaust_flow:g/h";
    const QString wetted = exhaust + " Cw=dry_to_wet";

    book.add("h2:%", "x*CO*(CO + CO2)/(2*(CO + 3*CO2))", "x=fuel.hc_ratio" + carbon,
             bartlesvilleEquation(5));
    book.add("dry_to_wet", "1 + (x/2*(CO + CO2) - H2)/100", "x=fuel.hc_ratio H2=h2:%" + carbon,
             bartlesvilleEquation(6));
    if (!book.records("co2"))
        book.add("dry_to_wet",
                 "AF >= AFs ? 1 + x/2/(AF*" + fuelWeight + "/28.967 - x/4 + y/2) : undefined",
                 "AF=afr AFs=afr_stoichiometric" + fuel,
                 Text::tr("Complete combustion of a lean mixture, as CO₂ is not measured"));
    book.add("co_rate:g/h", "MEX*CO/100/Cw*28.01115/28.967", "CO=co:%" + wetted,
             bartlesvilleEquation(9));
    book.add("co2_rate:g/h", "MEX*CO2/100/Cw*44.00995/28.967", "CO2=co2:%" + wetted,
             Text::tr("As %1").arg(bartlesvilleEquation(9)));
    book.add("o2_rate:g/h", "MEX*O2/100/Cw*31.9988/28.967", "O2=o2:%" + wetted,
             Text::tr("As %1").arg(bartlesvilleEquation(9)));
    book.add("nox_rate:g/h", "MEX/Cw*NOx/1e6*46.0028/28.967*KH", "NOx=nox:ppm KH=kh" + wetted,
             bartlesvilleEquation(11));

    const bool wet = book.choose("hc_basis") == "wet";
    book.add("afr_gas",
             "AFs/(2 + x/2 - y)*((1 + x/2 - y)*CO + (2 + x/2 - y)*CO2 + 2*O2 + NOx/1e4 - H2)/(CO + "
             "CO2 + " +
                 QString(wet ? "Cw*" : "") + "HC/1e4)",
             "AFs=afr_stoichiometric" + fuel + carbon + " O2=o2:% NOx=nox:ppm HC=hc:ppmC H2=h2:%" +
                 (wet ? " Cw=dry_to_wet" : ""),
             bartlesvilleEquation(7));
    book.add("hc_rate:g/h", QString(wet ? "MEX" : "MEX/Cw") + "*HC/1e6*" + fuelWeight + "/28.967",
             "HC=hc:ppmC" + fuel + (wet ? exhaust : wetted), bartlesvilleEquation(10));
}

} // namespace dynomap
