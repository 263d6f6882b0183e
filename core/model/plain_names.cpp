#include "core/model/plain_names.h"

#include "core/base/text.h"
#include "core/model/accuracy.h"
#include "core/model/channels.h"
#include "core/model/setting_specs.h"

#include <QLocale>
#include <QRegularExpression>

namespace dynomap {
namespace {

/// In the order of `channelGroups`.
enum class ListHeading {
    Load,
    FuelAndAir,
    Emissions,
    EngineState,
    Ambient,
    Own,
    Meters,
    FuelProperties,
    Identity,
    Traverse,
    Uncertainty,
    Steps
};

/// Channels are declared subject by subject, so the first of each run names the heading of all.
ListHeading listHeadingOf(const Channel& wanted) {
    using enum ListHeading;
    static const QHash<QString, ListHeading> firsts{{"speed", Load},
                                                    {"fuel_volume", FuelAndAir},
                                                    {"fuel_per_stroke", Meters},
                                                    {"volumetric_efficiency", FuelAndAir},
                                                    {"fuel_name", FuelProperties},
                                                    {"co", Emissions},
                                                    {"barometer", Ambient},
                                                    {"throttle", EngineState},
                                                    {"engine", Traverse}};
    if (wanted.is(Channel::Intermediate))
        return Steps;
    ListHeading heading = Identity;
    for (const Channel& channel : allChannels()) {
        heading = firsts.value(channel.id, heading);
        if (channel.id == wanted.id)
            break;
    }
    return heading;
}

bool isScatter(const QString& key) {
    return key.endsWith("_sd") && findChannel(key.chopped(3)) != nullptr;
}

} // namespace

QString scatterLabel(const QString& key) {
    return Text::tr("%1, standard deviation").arg(channelLabel(key.chopped(3)));
}

QString channelLabel(const QString& ref) {
    const QString key = ChannelRef::parse(ref).key;
    if (const Channel* channel = findChannel(key))
        return channel->label;
    return isScatter(key) ? scatterLabel(key) : key;
}

QString channelName(const QString& ref) {
    return byAudience(channelLabel(ref), ref);
}

QString settingName(const QString& key) {
    return byAudience(settingLabel(key), key);
}

QString choiceNames(const QString& key) {
    QStringList names = findSetting(key)->choices;
    for (QString& name : names)
        name = byAudience(choiceLabel(key, name), name);
    return names.join(byAudience("; ", ", "));
}

QString settingText(const QString& key, const QString& value) {
    const SettingSpec* spec = findSetting(key);
    if (spec == nullptr || spec->kind != SettingSpec::Number)
        return choiceLabel(key, value);
    static const QRegularExpression parts(R"(^([-+]?[\d.]+) +(.+)$)");
    const auto match = parts.match(value);
    const Unit* unit = match.hasMatch() ? findUnit(match.captured(2)) : nullptr;
    QString text = unit != nullptr ? match.captured(1) + ' ' + showUnit(unit->name) : value;
    return text.replace('.', QLocale().decimalPoint());
}

QString settingPhrase(const QString& key, const QString& value) {
    return settingLabel(key) + ": " + settingText(key, value);
}

QStringList channelGroups() {
    return {Text::tr("Speed and load"),
            Text::tr("Fuel and air"),
            Text::tr("Emissions"),
            Text::tr("Engine state"),
            Text::tr("Ambient air"),
            Text::tr("Your own columns"),
            Text::tr("Fuel and air meters"),
            Text::tr("Fuel properties"),
            Text::tr("About the point"),
            Text::tr("Probe traverse"),
            Text::tr("Uncertainty and scatter"),
            Text::tr("Steps of a calculation")};
}

QString channelGroup(const QString& ref) {
    const Channel* channel = findChannel(ChannelRef::parse(ref).key);
    const ListHeading other =
        isAccuracyKey(ref) || isScatter(ref) ? ListHeading::Uncertainty : ListHeading::Own;
    return channelGroups()[static_cast<int>(channel != nullptr ? listHeadingOf(*channel) : other)];
}

} // namespace dynomap
