#include "core/reduce/presentation.h"

#include "core/base/audience.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/reduce/explanation.h"
#include "core/reduce/uncertainty.h"

#include <algorithm>

namespace dynomap {
namespace {

bool isWorthShowing(const Reduction& reduction, const Channel& channel) {
    const QString& id = channel.id;
    if (channel.is(Channel::Intermediate) || !reduction.has(id))
        return false;
    if (reduction.session().has(id))
        return reduction.isResult(id);
    if (id == "smoke") // It only stands in for the filter smoke number.
        return false;
    if (id == "bsec") // Of one assumed fuel, it says nothing that BSFC does not.
        return reduction.settings().origin("fuel.kind") == Settings::Origin::Given ||
               reduction.settings().origin("fuel.lhv") == Settings::Origin::Given ||
               reduction.has("fuel_lhv");
    if (id == "fuel_density" ||
        (id == "friction_torque" && reduction.session().has("motoring_torque")))
        return false;
    if (id == "kh")
        return reduction.settings().text("nox_humidity") != "none";
    const bool onlyCorrected = hasOnlyCorrectedLoad(reduction.session());
    if (id == "correction_factor")
        return reduction.settings().text("correction") != "none" && !onlyCorrected;
    if (id.endsWith("_corrected"))
        return onlyCorrected || ratedRef(reduction, "torque") != "torque";
    if (onlyCorrected && reduction.has(id + "_corrected"))
        return false;
    const QList<const Rule*> rules = reduction.rulesBehind(id);
    if (std::ranges::none_of(rules, [](const Rule* rule) { return bool(rule->overSession); }))
        return true;
    const bool isOfFriction = id == "friction_torque" || id == "mechanical_efficiency";
    return reduction.rowCount() <= longestGroupedTable &&
           (!isOfFriction || countFilled(reduction.values(id)) > 0);
}

} // namespace

DisplayUnits DisplayUnits::of(const Project& project) {
    DisplayUnits units;
    units.system = project.preferences.value("units") == "us" ? UnitSystem::Us : UnitSystem::Metric;
    units.keepRecorded = true;
    for (const QString& key : project.preferences.keys()) {
        if (key.startsWith("unit."))
            units.chosen.insert(key.mid(5), project.preferences[key]);
    }
    return units;
}

QString DisplayUnits::unitFor(const Reduction& reduction, const QString& ref) const {
    if (const auto uncertainty = UncertaintyRef::parse(reduction.session(), ref))
        return chosen.value(ref,
                            uncertainty->isRelative ? "%" : unitFor(reduction, uncertainty->of));
    const QString key = ChannelRef::parse(ref).key;
    const Channel* channel = findChannel(key);
    const Column* column = reduction.session().column(key);
    QString own;
    if (channel != nullptr)
        own = channel->unit(system);
    else if (column != nullptr)
        own = column->unit;
    else if (const Formula* formula = reduction.session().formula(key))
        own = formula->unit;

    // Whatever its size, the unit of a pressure keeps the reference that it was read from.
    const auto asRead = [&](const QString& unit) {
        const bool hasReference =
            channel != nullptr && channel->is(Channel::HasReference) && column != nullptr;
        return hasReference ? withReference(unitNamed(unit), unitNamed(column->unit).reference).name
                            : unit;
    };
    if (chosen.contains(key)) {
        const Unit* usual = findUnit(own);
        const Unit* wanted = findUnit(chosen[key]);
        if (usual != nullptr && wanted != nullptr && usual->quantity == wanted->quantity)
            return asRead(wanted->name);
    }
    if (column != nullptr && column->isText)
        return {};
    if (keepRecorded && channel != nullptr && column != nullptr && column->unit != "krpm") {
        const UnitSystem recorded = unitNamed(column->unit).system;
        if (recorded == system || recorded == UnitSystem::Either)
            return column->unit;
    }
    return asRead(own);
}

Shown::Shown(const Reduction& reduction, const QString& channel, const DisplayUnits& units)
    : ref(channel), label(labelOf(reduction, channel)) {
    if (isTextChannel(reduction, ref))
        return;
    unit = reduction.scaleOf(ref, units.unitFor(reduction, ref));
    if (const Channel* known = findChannel(ChannelRef::parse(ref).key))
        decimals = known->decimalsIn(unit.name);
}

QString Shown::number(double base) const {
    return decimals < 0 ? showNumber(unit.fromBase(base), 5)
                        : showFixed(unit.fromBase(base), decimals);
}

QString Shown::numberWithUnit(double base) const {
    return (number(base) + ' ' + showUnit(unit.name)).trimmed();
}

QString labelOf(const Reduction& reduction, const QString& ref) {
    if (const auto uncertainty = UncertaintyRef::parse(reduction.session(), ref))
        return (uncertainty->isRelative ? Text::tr("Relative uncertainty of %1")
                                        : Text::tr("Uncertainty of %1"))
            .arg(labelOf(reduction, uncertainty->of));
    const auto [key, form] = ChannelRef::parse(ref);
    const Channel* channel = findChannel(key);
    if (channel == nullptr)
        return key.endsWith("_sd") && reduction.session().has(key.chopped(3)) ? scatterLabel(key)
                                                                              : channelLabel(key);
    if (hasOnlyCorrectedLoad(reduction.session())) {
        if (const Channel* corrected = findChannel(key + "_corrected"))
            channel = corrected;
        else if (key == "bmep")
            return Text::tr("Corrected BMEP");
    }
    if (form == ChannelRef::Recorded && reduction.isResult(key))
        return Text::tr("%1 (recorded)").arg(channel->label);
    return channel->label;
}

bool isTextChannel(const Reduction& reduction, const QString& ref) {
    const QString key = ChannelRef::parse(ref).key;
    if (const Column* column = reduction.session().column(key))
        return column->isText;
    const Channel* channel = findChannel(key);
    return channel != nullptr && channel->is(Channel::IsText);
}

void requireChannel(const Reduction& reduction, const QString& ref) {
    const QString key = ChannelRef::parse(ref).key;
    if (reduction.has(ref))
        return;
    if (findChannel(key) == nullptr && reduction.session().formula(key) == nullptr)
        throw Error(Text::tr("There is no channel \"%1\".").arg(ref));
    const QStringList missing = missingInputs(reduction, ref);
    const QString label = labelOf(reduction, ref);
    QString message =
        (missing == QStringList{label} ? QString() : label + ": ") + whyUnavailable(reduction, ref);
    for (const SettingSpec& spec : settingSpecs()) {
        if (missing.contains(spec.label) && !reduction.settings().given().contains(spec.key))
            message += ' ' + Text::tr("%1 is a setting%2.")
                                 .arg(spec.label, optionHint("--set " + spec.key + "=…"));
    }
    throw Error(message);
}

QStringList tableRefs(const Reduction& reduction) {
    QStringList refs;
    for (const Column& column : reduction.session().columns)
        refs.append(reduction.isResult(column.key) ? "recorded." + column.key : column.key);
    if (!reduction.session().isTraverse()) {
        for (const Channel& channel : allChannels()) {
            if (isWorthShowing(reduction, channel))
                refs.append(channel.id);
        }
    }
    // The results that a test is run for come first.
    static const QStringList foremost{"power",   "power_corrected", "bsfc",      "afr",   "co_rate",
                                      "hc_rate", "nox_rate",        "fuel_flow", "torque"};
    std::stable_sort(refs.begin() + reduction.session().columns.size(), refs.end(),
                     [&](const QString& a, const QString& b) {
                         const auto rank = [&](const QString& ref) {
                             const bool standsIn = ref == "bsfc_corrected" &&
                                                   hasOnlyCorrectedLoad(reduction.session());
                             // Newer results go last, so that the older ones keep their places.
                             return std::pair(findChannel(ref)->is(Channel::Later),
                                              std::ranges::find(foremost, standsIn ? "bsfc" : ref));
                         };
                         return rank(a) < rank(b);
                     });
    for (const Formula& formula : reduction.session().formulas)
        refs.append(formula.name);
    return refs;
}

QStringList plottableRefs(const Reduction& reduction) {
    QStringList refs;
    const QStringList listed = tableRefs(reduction);
    for (const Channel& channel : allChannels()) {
        const bool isAlias =
            hasOnlyCorrectedLoad(reduction.session()) && channel.id.endsWith("_corrected");
        const bool isBasic = QStringList{"torque", "power", "bsfc"}.contains(channel.id);
        if (reduction.has(channel.id) && !isAlias && !channel.is(Channel::IsFlag) &&
            (listed.contains(channel.id) || isBasic ||
             QStringList{"specific_power", "bsec"}.contains(channel.id)))
            refs.append(channel.id);
    }
    for (const QString& ref : listed) {
        if (findChannel(ChannelRef::parse(ref).key) == nullptr)
            refs.append(ref);
    }
    refs.removeIf([&](const QString& ref) { return isTextChannel(reduction, ref); });
    return refs;
}

QString ratedRef(const Reduction& reduction, const QString& id) {
    const Session& session = reduction.session();
    const bool corrected = reduction.settings().text("correction") != "none" ||
                           session.has("torque_corrected") || session.has("power_corrected") ||
                           session.has("correction_factor");
    return corrected && reduction.has("torque_corrected") ? id + "_corrected" : id;
}

} // namespace dynomap
