#include "core/model/accuracy.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/model/channels.h"
#include "core/model/plain_names.h"

#include <QRegularExpression>
#include <utility>

namespace dynomap {
namespace {

QString accuracyId(const QString& key) {
    return key.section('.', 1);
}

/// A unit of the channel or setting; null for a column of the user's own.
const Unit* usualUnitOf(const QString& key) {
    const Channel* channel = findChannel(accuracyId(key));
    const SettingSpec* spec = findSetting(accuracyId(key));
    if ((channel != nullptr && (channel->is(Channel::IsText) || channel->is(Channel::IsFlag))) ||
        (spec != nullptr && spec->kind != SettingSpec::Number))
        throw Error(Text::tr("%1: only a measured number has an accuracy.").arg(settingName(key)));
    if (channel != nullptr)
        return &unitNamed(channel->metricUnit);
    return spec != nullptr ? &unitNamed(spec->unit) : nullptr;
}

QString malformedAccuracy(const QString& key, const QString& value, const Unit* usual) {
    QString amount = "1";
    if (usual != nullptr)
        amount =
            usual->name == "%" ? "0.1 pp" : (usual->name.isEmpty() ? "0.01" : "1 " + usual->name);
    return Text::tr("%1: \"%2\" is not an accuracy. Give a share of the reading (0.5 %), an "
                    "amount (%3), or both (0.5 % + %3).")
        .arg(settingName(key), value, amount);
}

} // namespace

StatedAccuracy StatedAccuracy::parse(const QString& key, const QString& value) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression sign(R"(^\s*(?:±|\+/?-))");
    static const QRegularExpression plus(R"((?<!\d[eE])\+)");
    static const QRegularExpression parts(R"(^\s*([\d.]+(?:[eE][-+]?\d+)?)\s*([^\d.,\s].*?)?\s*$)");
    static const QRegularExpression ofReading(
        R"(^(?:%|pct|perc|percent|prozent)(?:\s*(?:of (?:the )?reading|rdg|rel))?$)", anyCase);
    static const QRegularExpression points(R"(^(?:pp|(?:%|percentage)[ -]?points?|%\s*abs)$)",
                                           anyCase);
    const Unit* usual = usualUnitOf(key);
    StatedAccuracy accuracy;
    bool hasShare = false;
    bool hasAmount = false;
    for (const QString& term : QString(value).remove(sign).split(plus)) {
        const auto match = parts.match(term);
        const auto number = parseNumber(match.captured(1));
        const QString spelling = match.captured(2);
        const bool isShare = spelling.contains(ofReading);
        const Unit* unit = findUnit(spelling.contains(points) ? "%" : spelling);
        const bool suits =
            usual == nullptr || (unit != nullptr && unit->quantity == usual->quantity);
        if (!number || std::exchange(isShare ? hasShare : hasAmount, true) || !(isShare || suits))
            throw Error(malformedAccuracy(key, value, usual));
        if (isShare) {
            accuracy.share = number->value / 100;
        } else {
            accuracy.amount = number->value;
            accuracy.unit = unit != nullptr ? unit->name : spelling;
        }
    }
    return accuracy;
}

bool isAccuracyKey(const QString& key) {
    return key.startsWith(u"uncertainty.") && !key.endsWith(u"uncertainty.");
}

QString accuracyKey(const QString& id) {
    return "uncertainty." + id;
}

QStringList idsWithAccuracy(const SettingMap& settings) {
    QStringList ids;
    for (auto entry = settings.cbegin(); entry != settings.cend(); ++entry) {
        if (isAccuracyKey(entry.key()) && !entry->isEmpty())
            ids.append(accuracyId(entry.key()));
    }
    return ids;
}

QString checkedAccuracy(const QString& key, const QString& value) {
    QString text = value.simplified();
    if (!text.isEmpty())
        StatedAccuracy::parse(key, text);
    return text;
}

QString accuracyLabel(const QString& key) {
    return Text::tr("Accuracy: %1").arg(sourceLabel(accuracyId(key)));
}

QString sourceLabel(const QString& id) {
    if (const Channel* channel = findChannel(id))
        return channel->label;
    const SettingSpec* spec = findSetting(id);
    return spec != nullptr ? spec->label : id;
}

} // namespace dynomap
