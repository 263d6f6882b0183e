#include "core/base/text.h"
#include "core/reduce/rule.h"

namespace dynomap {
namespace {

constexpr auto powerEquation = "2*pi*N*T/60000";
constexpr auto torqueEquation = "60000*P/(2*pi*N)";

void addCorrectionFactor(RuleBook& book) {
    const QString standard = book.choose("correction");
    const QString dryAir = "p=barometer:kPa pv=vapour_pressure:kPa T=air_temperature:K";
    const QString out = "correction_factor";
    if (standard == "j816b") {
        book.add(out, "736.6/(B - P)*sqrt((t + 460)/545)",
                 "B=barometer:mmHg P=vapour_pressure:mmHg t=air_temperature:F",
                 bartlesvilleEquation(12));
    } else if (standard == "j245") {
        const QString inputs = "B=barometer:inHg P=vapour_pressure:inHg t=air_temperature:F";
        if (isBlank(book.settings().number("engine.inlet_temperature")))
            book.add(out, "29/(B - P)*sqrt((t + 460)/545)", inputs, "SAE J245; " + tscReport());
        else
            book.add(out, "29/(B - P)*sqrt((max(t, tc) + 460)/(tc + 460))",
                     inputs + " tc=engine.inlet_temperature:F",
                     Text::tr("SAE J245 for preheated air; DOT-TSC-NHTSA-80-9, footnote 1"));
    } else if (standard == "j1349") {
        book.add(out, "1.176*99/(p - pv)*sqrt(T/298) - 0.176", dryAir, "SAE J1349");
    } else if (standard == "j607") {
        book.add(out, "101.32/(p - pv)*sqrt(T/288.72)", dryAir, "SAE J607");
    } else if (standard == "din70020") {
        book.add(out, "101.3/p*sqrt(T/293)", "p=barometer:kPa T=air_temperature:K", "DIN 70020");
    } else if (standard == "iso1585" && book.choose("fuel.kind").startsWith("diesel")) {
        book.add(out, "(99/(p - pv)*(T/298)^0.7)^min(1.2, max(0.3, 0.036*qc - 1.14))",
                 dryAir + " qc=fuel_per_cycle:mg",
                 Text::tr("ISO 1585, naturally aspirated diesel"));
    } else if (standard == "iso1585") {
        book.add(out, "(99/(p - pv))^1.2*(T/298)^0.6", dryAir,
                 Text::tr("ISO 1585, spark ignition"));
    } else if (!book.records(out) && !book.records("torque_corrected") &&
               !book.records("power_corrected")) {
        book.add(out, "1", "", Text::tr("No correction"));
    }
}

} // namespace

void addLoadRules(RuleBook& book) {
    book.addFallback("torque:Nm", torqueEquation, "P=recorded.power:kW N=recorded.speed:rpm",
                     byDefinition());
    book.addFallback("torque:Nm", "p*V/(pi*s)",
                     "p=recorded.bmep:kPa V=engine.displacement:L s=engine.strokes",
                     byDefinition());
    if (hasOnlyCorrectedLoad(book.session()))
        book.addFallback("torque:Nm", "Tc", "Tc=torque_corrected:Nm",
                         Text::tr("Only corrected torque is given; it is not corrected again"));
    book.addFallback("speed:rpm", "60000*P/(2*pi*T)", "P=recorded.power:kW T=recorded.torque:Nm",
                     byDefinition());
    book.add("power:kW", powerEquation, "N=speed:rpm T=torque:Nm", byDefinition());
    book.add("bmep:kPa", "pi*s*T/V", "T=torque:Nm V=engine.displacement:L s=engine.strokes",
             byDefinition());
    book.add("piston_speed:m/s", "2*S*N/60", "S=engine.stroke:m N=speed:rpm", byDefinition());
    book.add("specific_power:kW/L", "P/V", "P=power:kW V=engine.displacement:L", byDefinition());
    book.add("load_percent:%", "100*T/Tmax", "T=torque:Nm Tmax=full_load_torque:Nm",
             byDefinition());
}

void addCorrectionRules(RuleBook& book) {
    addCorrectionFactor(book);
    const bool applies =
        book.settings().text("correction") != "none" && !hasOnlyCorrectedLoad(book.session());
    const auto correctTorque = [&]() -> Rule& {
        return book.add("torque_corrected:Nm", "k*T", "k=correction_factor T=torque:Nm",
                        byDefinition());
    };
    if (applies)
        correctTorque();
    book.addFallback("torque_corrected:Nm", torqueEquation,
                     "P=recorded.power_corrected:kW N=speed:rpm", byDefinition());
    if (!applies && !hasOnlyCorrectedLoad(book.session()))
        correctTorque().isFallback = true;
    book.add("power_corrected:kW", powerEquation, "N=speed:rpm T=torque_corrected:Nm",
             byDefinition());
}

} // namespace dynomap
