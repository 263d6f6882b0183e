#include "core/base/text.h"
#include "core/reduce/rule.h"

namespace dynomap {
namespace {

void addVolumeFactor(RuleBook& book) {
    // Water at 60 F is 999.016 kg/m3.
    const QString a = book.choose("fuel.kind").startsWith("diesel")
                          ? "(103.8720/(999.016*SG)^2 + 0.2701/(999.016*SG))"
                          : "(192.4571/(999.016*SG)^2 + 0.2438/(999.016*SG))";
    book.add("fuel_volume_factor", QString("exp(-%1*(t - 60)*(1 + 0.8*%1*(t - 60)))").arg(a),
             "t=fuel_temperature:F?60 SG=fuel.specific_gravity", Text::tr("ASTM D1250, table 6B"));
    book.nextSubject();
}

/// Fuel flow from a meter of any kind, as opposed to fuel flow from the exhaust.
void addMeteredFuel(RuleBook& book, const QString& id) {
    const QString out = id + ":kg/h";
    // A weighed flow is better than a volume with an assumed density.
    book.add(out, "0.999016*SG*k*Q",
             "SG=fuel.specific_gravity k=fuel_volume_factor Q=fuel_volume_flow:L/h", tscReport())
        .isFallback = book.settings().origin("fuel.specific_gravity") != Settings::Origin::Given;
    book.addFallback(out, "b*P/1000", "b=recorded.bsfc:g/kWh P=power:kW", byDefinition());
}

void addMixture(RuleBook& book) {
    book.add("afr_stoichiometric", "69*(2 + x/2 - y)/(12.01115 + 1.00797*x + 15.9994*y)",
             "x=fuel.hc_ratio y=fuel.oc_ratio", bartlesvilleEquation(4));
    book.add("afr_metered", "MA/MF", "MA=recorded.air_flow:kg/h MF=fuel_flow_metered:kg/h",
             byDefinition());
    // The meters come first unless the user chose a method for the gases.
    QStringList origins{"afr_gas", "afr_metered"};
    if (book.settings().origin("emissions") == Settings::Origin::Assumed)
        origins.swapItemsAt(0, 1);
    for (const QString& origin : std::as_const(origins))
        book.add("afr", "AF", "AF=" + origin, byDefinition());
    book.addFallback("afr", "L*AFs", "L=recorded.lambda AFs=afr_stoichiometric", byDefinition());
    book.add("lambda", "AF/AFs", "AF=afr AFs=afr_stoichiometric", byDefinition());
    book.addFallback("air_flow:kg/h", "MF*AF", "MF=fuel_flow:kg/h AF=afr", byDefinition());
    book.add("exhaust_flow:kg/h", "MF*(1 + AF)", "MF=fuel_flow:kg/h AF=afr",
             bartlesvilleEquation(8));
}

} // namespace

void addFuelRules(RuleBook& book) {
    book.add("fuel_volume_flow:L/h", "3.6*V/dt", "V=fuel_volume:cc dt=fuel_time:s", tscReport());
    addVolumeFactor(book);
    book.add("fuel_flow_metered:kg/h", "MF", "MF=recorded.fuel_flow:kg/h", byDefinition());
    addMeteredFuel(book, "fuel_flow_metered");
    addMeteredFuel(book, "fuel_flow");
    if (!book.records("fuel_flow"))
        book.addFallback("fuel_flow:kg/h", "b*P/1000",
                         "b=recorded.bsfc_corrected:g/kWh P=power_corrected:kW", byDefinition());
    book.addFallback("fuel_flow:kg/h", "MA/AF", "MA=recorded.air_flow:kg/h AF=afr", byDefinition());
    book.add("fuel_per_cycle:mg", "1e6*MF/60*s/(2*N*V)",
             "MF=fuel_flow_metered:kg/h N=speed:rpm V=engine.displacement:L s=engine.strokes",
             "ISO 1585");
    book.add("bsfc:g/kWh", "P > 0 ? MF/P : undefined", "MF=fuel_flow:g/h P=power:kW",
             byDefinition());
    book.add("bsfc_corrected:g/kWh", "P > 0 ? MF/P : undefined",
             "MF=fuel_flow:g/h P=power_corrected:kW", byDefinition());
    book.add("efficiency:%", "P >= 0 ? 100*P/(MF*LHV) : undefined",
             "P=power:kW MF=fuel_flow:g/s LHV=fuel.lhv:MJ/kg", byDefinition());
    addMixture(book);
}

} // namespace dynomap
