#include "core/base/audience.h"
#include "core/base/text.h"
#include "core/model/qualifiers.h"
#include "core/reduce/rule.h"

#include <numbers>

namespace dynomap {
namespace {

constexpr auto dryAir = "p=barometer:kPa pv=vapour_pressure:kPa T=air_temperature:K";

/// The standard corrects a diesel by how near it runs to its smoke limit.
bool isByFuelling(const QString& standard) {
    return standard == "j1349" || standard == "iso1585" || standard == "r85";
}

void addDieselFactor(RuleBook& book, const QString& standard) {
    const QString aspiration = book.choose("engine.aspiration");
    if (!book.isSet("engine.aspiration") && showsBoost(book.session(), book.settings())) {
        book.decline(
            "correction_factor",
            Text::tr("The readings show boost, and the power correction depends on how it is made. "
                     "Set the aspiration%1.")
                .arg(optionHint("--set engine.aspiration=turbocharged")));
        return;
    }
    QString atmosphere = "99/(p - pv)*(T/298)^0.7";
    if (aspiration.startsWith("turbocharged")) {
        const QString ofIso = aspiration == "turbocharged" ? "1.2" : "0.7";
        atmosphere = "(99/(p - pv))^0.7*(T/298)^" + (standard == "r85" ? "1.5" : ofIso);
    }
    const bool isCharged = aspiration.contains("charged");
    const SettingMap sources{
        {"r85", Text::tr("%1, diesel").arg("UN R85")},
        {"iso1585", Text::tr("%1, diesel").arg("ISO 1585")},
        {"j1349", Text::tr("SAE J1349, diesel, in the form of ISO 1585 (unconfirmed)")}};
    book.add("correction_factor",
             QString("(%1)^min(1.2, max(0.3, 0.036*qc%2 - 1.14))")
                 .arg(atmosphere, isCharged ? "/r" : ""),
             dryAir + QString(" qc=fuel_per_cycle:mg") + (isCharged ? " r=pressure_ratio" : ""),
             sources[standard]);
}

void addCorrectionFactor(RuleBook& book) {
    const QString standard = book.choose("correction");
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
    } else if (isByFuelling(standard) && book.choose("engine.ignition") == "compression") {
        addDieselFactor(book, standard);
    } else if (standard == "j1349") {
        book.add(out, "1.176*99/(p - pv)*sqrt(T/298) - 0.176", dryAir, "SAE J1349");
    } else if (standard == "j607") {
        book.add(out, "101.32/(p - pv)*sqrt(T/288.72)", dryAir, "SAE J607");
    } else if (standard == "din70020") {
        book.add(out, "101.3/p*sqrt(T/293)", "p=barometer:kPa T=air_temperature:K", "DIN 70020");
    } else if (isByFuelling(standard)) {
        book.add(out, "(99/(p - pv))^1.2*(T/298)^0.6", dryAir,
                 Text::tr("%1, spark ignition").arg(standard == "r85" ? "UN R85" : "ISO 1585"));
    } else if (!book.records(out) && !book.records("torque_corrected") &&
               !book.records("power_corrected")) {
        book.add(out, "1", "", Text::tr("No correction"));
    }
}

} // namespace

bool showsBoost(const Session& session, const Settings& settings) {
    const auto readingsOf = [&](const QString& key) {
        const Column* column = session.column(key);
        return column == nullptr ? Values()
                                 : unitNamed(column->unit).toBase(thinned(column->values, 2000));
    };
    // High quantiles, which one mistyped reading does not move.
    const double ambient = session.has("barometer") ? median(readingsOf("barometer")) : 101.3e3;
    const Reference stated = session.has("intake_pressure")
                                 ? unitNamed(session.column("intake_pressure")->unit).reference
                                 : Reference::Unstated;
    const bool isGauge =
        stated == Reference::Gauge ||
        (stated == Reference::Unstated && settings.text("intake_reference") == "gauge");
    const double boost = quantile(readingsOf("intake_pressure"), 0.9) - (isGauge ? 0 : ambient);
    const double bmep = quantile(readingsOf("torque"), 0.9) * std::numbers::pi *
                        settings.number("engine.strokes") / settings.number("engine.displacement");
    const bool mayBeGauge = stated == Reference::Unstated && session.has("intake_pressure") &&
                            speaksOfBoost(session.column("intake_pressure")->header);
    return boost + (mayBeGauge && !isGauge ? ambient : 0) > 0.15 * ambient ||
           quantile(readingsOf("manifold_vacuum"), 0.1) < -0.2 * ambient ||
           (isBlank(boost) && bmep > 11e5);
}

void addCorrectionRules(RuleBook& book) {
    addCorrectionFactor(book);
    const bool applies =
        book.settings().text("correction") != "none" && !hasOnlyCorrectedLoad(book.session());
    const auto correctTorque = [&]() -> Rule& {
        return book.add("torque_corrected:Nm", "T > 0 ? k*T : T", "k=correction_factor T=torque:Nm",
                        Text::tr("Definition; a motored point is not corrected"));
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
