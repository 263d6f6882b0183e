#include "core/base/text.h"
#include "core/reduce/rule.h"

namespace dynomap {

void addEmissionRules(RuleBook& book) {
    const QString method = book.choose("emissions");
    if (method == "berc")
        addBartlesvilleRules(book);
    else if (method == "spindt")
        addSpindtRules(book);
    else if (method == "cfr89-dilute")
        addDiluteRules(book);
    else
        addCfr1065Rules(book);

    book.nextSubject();
    for (const QString& id : speciesIds()) {
        const QString rate = id + "_rate:g/h";
        book.add(rate, "3600*m/dt", "m=" + id + "_mass:g dt=sample_time:s", byDefinition());
        book.addFallback(rate, "e*P", "e=recorded.bs_" + id + ":g/kWh P=power:kW", byDefinition());
        book.addFallback(rate, "e*MF", "e=recorded.ei_" + id + ":g/kg MF=fuel_flow:kg/h",
                         byDefinition());
        book.add("bs_" + id + ":g/kWh", "P > 0 ? M/P : undefined", "M=" + rate + " P=power:kW",
                 byDefinition());
        book.add("ei_" + id + ":g/kg", "M/MF", "M=" + rate + " MF=fuel_flow:kg/h", byDefinition());
    }
    book.add("bs_pm_adjusted:g/kWh", "PM - BSFC*0.0917*(FSF - USLF)",
             "PM=bs_pm:g/kWh BSFC=bsfc:g/kWh FSF=fuel.sulfur USLF=fuel.sulfur_limit",
             "40 CFR 89.425");
}

} // namespace dynomap
