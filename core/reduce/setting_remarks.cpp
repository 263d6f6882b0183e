#include "core/reduce/setting_remarks.h"

#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/reduce/explanation.h"
#include "core/reduce/factor_design.h"

namespace dynomap {

bool hasNoEffect(const Reduction& reduction, const QString& key) {
    static const QStringList starts{"blend.",          "fuel2.",
                                    "orifice.",        "brake.",
                                    "chiller_",        "ch4_",
                                    "co_conditioning", "intake_reference",
                                    "fuel.hc_density", "engine.inlet_temperature"};
    if (!key.endsWith("_basis") &&
        std::ranges::none_of(starts, [&](const QString& start) { return key.startsWith(start); }))
        return false;
    const Session& session = reduction.session();
    if (key.startsWith("fuel2."))
        return !session.burnsTwoFuels();
    if (key.startsWith("ch4_"))
        return !session.has("ch4");
    if (key == "orifice.liquid_density")
        return !session.has("manometer_head");
    if (key.startsWith("chiller_") && !reduction.settings().given().contains(key))
        return false;
    if (key == "blend.share")
        return session.has("blend_share");
    for (const Channel& channel : allChannels()) {
        for (const Rule* rule : reduction.sourcesOf(channel.id)) {
            if (rule != nullptr && (rule->choices.contains(key) ||
                                    std::ranges::count(rule->inputs, key, &RuleInput::ref) > 0))
                return false;
        }
    }
    return true;
}

std::pair<QString, Rows> factorsOutOfRange(const Reduction& reduction) {
    if (reduction.settings().text("correction") == "none")
        return {};
    const Range valid = reduction.settings().isDiesel() ? Range{0.9, 1.1} : Range{0.93, 1.07};
    const Values factors = reduction.usableValues("computed.correction_factor");
    const Values torque = reduction.values("torque");
    Rows rows = reduction.usableRows();
    rows.removeIf([&](int row) {
        return isBlank(factors[row]) || valid.contains(factors[row]) || !(torque[row] > 0);
    });
    if (rows.isEmpty())
        return {};
    const Range found = rangeOf(pick(factors, rows));
    return {
        Text::tr("The correction factor reaches %1, outside the %2 to %3 within which it is valid.")
            .arg(showFixed(found.high > valid.high ? found.high : found.low, 3),
                 showNumber(valid.low), showNumber(valid.high)),
        rows};
}

bool asksForAspiration(const Reduction& reduction) {
    const Rule* rule = reduction.sourcesOf("correction_factor").first();
    return rule != nullptr && !rule->refusal.isEmpty();
}

QString whyNotCorrected(const Reduction& reduction) {
    if (reduction.settings().text("correction") == "none" || reduction.has("torque_corrected") ||
        !reduction.has("torque"))
        return {};
    return Text::tr("The power is not corrected.") + ' ' +
           whyUnavailable(reduction, "correction_factor");
}

bool hasSeveralFuels(const Reduction& reduction) {
    if (reduction.isRestricted())
        return hasSeveralFuels(reduction.part(reduction.usableRows()));
    if (!reduction.has("fuel_lhv") && !reduction.has("burnt_lhv"))
        return fuelNamesIn(reduction.session()).size() > 1;
    const auto varies = [&](const QString& ref) {
        const Range range = rangeOf(reduction.values(ref));
        return range.span() > 0.02 * range.high;
    };
    return fuelNamesIn(reduction.session()).size() > 1 || varies("fuel_lhv") || varies("burnt_lhv");
}

QStringList fuelDoubts(const Reduction& reduction) {
    const Settings& settings = reduction.settings();
    QStringList doubts;
    for (const QString prefix : {"fuel.", "blend.", "fuel2."}) {
        double total = 0;
        for (const char* element : {"carbon", "hydrogen", "oxygen", "nitrogen", "sulfur"})
            total += std::fmax(0, settings.number(prefix + element));
        if (settings.given().contains(prefix + "carbon") && std::abs(total - 1) > 0.00501)
            doubts.append(Text::tr("%1 and the other elements add up to %2 %, not 100 %.")
                              .arg(settingLabel(prefix + "carbon"), showFixed(100 * total, 1)));
    }
    // With its heating value or share beside it, a name matters only for the gases.
    const Session& session = reduction.session();
    QStringList unknown = fuelNamesIn(session);
    unknown.removeIf([](const QString& name) { return !kindOfFuelName(name).isEmpty(); });
    if (!unknown.isEmpty() && !session.has("blend_share") &&
        (!session.has("fuel_lhv") || reduction.has("lambda")) &&
        (fuelNamesIn(session).size() > 1 || !settings.given().contains("fuel.lhv")))
        doubts.append(
            Text::tr("These fuels are not known by name, and are taken to be the "
                     "session's own (%1): %2.")
                .arg(settingText("fuel.kind", settings.text("fuel.kind")), briefList(unknown)));
    return doubts;
}

QStringList settingRemarks(const Reduction& reduction) {
    QStringList remarks = fuelDoubts(reduction) + reduction.design().remarks;
    if (const QString question = whyNotCorrected(reduction); !question.isEmpty())
        remarks.append(question);
    for (const QString& key : reduction.settings().given().keys()) {
        if (findSetting(key) != nullptr && hasNoEffect(reduction, key))
            remarks.append(Text::tr("%1%2 has no effect with this method and these readings.")
                               .arg(settingLabel(key), optionHint(key)));
    }
    return remarks;
}

} // namespace dynomap
