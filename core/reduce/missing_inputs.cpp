// Why a value is empty: what the rules for it lack.

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/reduce/explanation.h"
#include "core/reduce/formulas.h"

namespace dynomap {
namespace {

std::optional<QStringList> missingOnWay(const Reduction& reduction, const QString& ref, int row,
                                        QStringList way);

/// The session holds a raw reading that serves no other end, so this is the way that was meant.
bool startsFromRawReading(const Reduction& reduction, const Rule& rule) {
    static const QMap<QString, QStringList> rawBehind{
        {"fuel_volume_flow", {"fuel_volume", "fuel_volume_per_stroke"}},
        {"fuel_per_stroke", {}},
        {"fuel_volume_per_stroke", {}},
        {"fuel_supply_flow", {"fuel_supply_volume_flow"}},
        {"fuel2_flow", {"fuel2_volume_flow"}},
        {"brake_load", {}},
        {"orifice_pressure", {"manometer_head"}},
        {"air_per_stroke", {}},
        {"air_flow_metered", {"orifice_pressure", "manometer_head", "air_per_stroke"}},
        {"blend_mass_share", {"blend_share"}}};
    const auto isRecorded = [&](const QString& key) { return reduction.session().has(key); };
    return std::ranges::any_of(rule.inputs, [&](const RuleInput& input) {
        return rawBehind.contains(input.ref) &&
               (isRecorded(input.ref) || std::ranges::any_of(rawBehind[input.ref], isRecorded));
    });
}

std::optional<QStringList> missingOfRule(const Reduction& reduction, const Rule& rule, int row,
                                         const QStringList& way) {
    if (!rule.refusal.isEmpty())
        return QStringList{rule.refusal};
    QStringList missing;
    for (const RuleInput& input : rule.inputs) {
        if (input.isSetting && isBlank(reduction.settings().number(input.ref))) {
            // The kind of a second fuel gives all but a gas's density.
            const bool isByKind = input.ref.startsWith("fuel2.") && input.ref != "fuel2.density";
            missing.append(settingLabel(isByKind ? "fuel2.kind" : input.ref));
        } else if (!input.isSetting && (isBlank(input.assumed) || reduction.has(input.ref))) {
            const auto further = missingOnWay(reduction, input.ref, row, way);
            if (!further)
                return std::nullopt;
            missing += *further;
        }
    }
    if (missing.isEmpty() && row >= 0 && rule.equation.contains("AFs ?"))
        missing.append(
            Text::tr("The mixture is rich, and this equation holds only for a lean one."));
    missing.removeDuplicates();
    return missing;
}

/// Reasons are whole sentences, and say more than the names of readings beside them.
QString missingSentence(const QStringList& missing) {
    const auto reason =
        std::ranges::find_if(missing, [](const QString& item) { return item.endsWith('.'); });
    return reason != missing.end() ? *reason
                                   : Text::tr("Missing input: %1.").arg(missing.join(", "));
}

/// What `ref` lacks at `row`, or for the whole session where `row` is negative. Of several ways
/// to the value, the one that lacks least is reported. Nothing where each leads back into `way`.
std::optional<QStringList> missingOnWay(const Reduction& reduction, const QString& ref, int row,
                                        QStringList way) {
    if (reduction.has(ref) && (row < 0 || !isBlank(reduction.value(ref, row))))
        return QStringList();
    if (way.contains(ref))
        return std::nullopt;
    way.append(ref);
    const QString key = ChannelRef::parse(ref).key;
    std::optional<QStringList> least;
    bool leastIsBegun = false;
    for (const Rule* rule : reduction.sourcesOf(ref)) {
        if (rule == nullptr || (row >= 0 && !reduction.canEvaluate(*rule) && reduction.has(ref)))
            continue;
        const bool isBegun = startsFromRawReading(reduction, *rule);
        const auto missing = rule->isFallback && !isBegun && key != "air_density"
                                 ? std::nullopt
                                 : missingOfRule(reduction, *rule, row, way);
        if (missing && (!least || std::pair(!isBegun, missing->size()) <
                                      std::pair(!leastIsBegun, least->size()))) {
            least = missing;
            leastIsBegun = isBegun;
        }
    }
    const Channel* channel = findChannel(key);
    const bool isUsuallyRead = key == "fuel_flow" || key == "fuel_flow_metered";
    if (isUsuallyRead && !leastIsBegun && !reduction.has(ref))
        return QStringList{findChannel("fuel_flow")->label};
    // A step of a calculation is nothing that the user could measure.
    if (!least && way.size() > 1 && channel != nullptr && channel->is(Channel::Intermediate) &&
        !reduction.session().has(key))
        return std::nullopt;
    return least.value_or(QStringList{channelLabel(key)});
}

} // namespace

QStringList missingInputs(const Reduction& reduction, const QString& ref, int row) {
    return missingOnWay(reduction, ref, row, {}).value_or(QStringList());
}

QString whyEmpty(const Reduction& reduction, const QString& ref, int row) {
    const auto [key, form] = ChannelRef::parse(ref);
    const Session& session = reduction.session();
    if (!reduction.has(ref))
        return whyUnavailable(reduction, ref);
    if (session.has(key) && (form == ChannelRef::Recorded || !reduction.isResult(key))) {
        const QString typed = session.cellText(key, row);
        return typed.isEmpty() ? Text::tr("No reading.")
                               : Text::tr("\"%1\" is not a number.").arg(typed);
    }
    const QStringList missing = missingInputs(reduction, ref, row);
    if (!missing.isEmpty())
        return missingSentence(missing);
    if (key == "load_percent" || key == "full_load_torque")
        return Text::tr("There is no full-load point at this speed.");
    if (key == "friction_torque")
        return Text::tr(
            "This speed has no motored point, and no three light loads on a straight line.");
    if (key.endsWith("_conversion"))
        return Text::tr("This mode was not sampled both before and after the catalyst.");
    if (reduction.value("power", row) <= 0 && reduction.readingsBehind(ref).contains("speed"))
        return Text::tr("Not defined where the engine gives no power.");
    return Text::tr("The equation has no result for these inputs.");
}

QString whyUnavailable(const Reduction& reduction, const QString& ref) {
    if (const Formula* formula = reduction.session().formula(ChannelRef::parse(ref).key)) {
        try {
            formulaRule(reduction.session(), *formula);
        } catch (const Error& error) {
            return error.message();
        }
    }
    const QStringList missing = missingInputs(reduction, ref);
    const Channel* channel = findChannel(ref);
    if (channel != nullptr && channel->is(Channel::Intermediate) &&
        missing == QStringList{channel->label})
        return Text::tr("This step is not taken with the present choice of \"%1\".")
            .arg(settingLabel("emissions"));
    return missingSentence(missing);
}

} // namespace dynomap
