#include "core/meaning/conditions.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/channels.h"
#include "core/model/plain_names.h"
#include "core/model/settings.h"

#include <QRegularExpression>

namespace dynomap {

QList<Condition> constantsOf(const ImportOptions& options) {
    static const QRegularExpression parts(R"(^([-+]?[\d.]+(?:[eE][-+]?\d+)?)\s*(.*)$)");
    QList<Condition> constants;
    for (auto entry = options.constants.cbegin(); entry != options.constants.cend(); ++entry) {
        const Channel* channel = findChannel(entry.key());
        if (channel == nullptr || channel->is(Channel::IsText))
            throw Error(Text::tr("There is no channel \"%1\".").arg(entry.key()));
        const auto match = parts.match(*entry);
        const auto number = parseNumber(match.captured(1));
        const Unit* unit = channel->unitFor(findUnit(match.captured(2)));
        if (!number || unit == nullptr)
            throw Error(Text::tr("%1: \"%2\" must be a number with one of the units %3.")
                            .arg(channelName(entry.key()), *entry, channel->units().join(", ")));
        constants.append({entry.key(), unit->name, "--constant", *number, 0});
    }
    return constants;
}

/// No engine breathes at so low an absolute pressure, and no diesel is throttled much.
void adoptGaugeByValues(Session& session, QStringList& warnings) {
    if (!session.has("intake_pressure") || session.settings.contains("intake_reference"))
        return;
    const Unit& unit = unitNamed(session.column("intake_pressure")->unit);
    const double lowest =
        unit.toBase(quantile(thinned(session.column("intake_pressure")->values, 2000), 0.05));
    if (unit.reference != Reference::Unstated ||
        !(lowest < (Settings(session.settings).isDiesel() ? 62e3 : 10e3)))
        return;
    session.settings.insert("intake_reference", "gauge");
    warnings.append(Text::tr("\"%1\" is too low for an absolute pressure, and is taken as gauge.")
                        .arg(session.column("intake_pressure")->header));
}

void addConditions(const QList<Condition>& conditions, Session& session, QStringList& warnings) {
    for (const Condition& condition : conditions) {
        const Channel* channel = findChannel(condition.channel);
        const QString label = channel != nullptr ? channel->label : condition.channel;
        const bool isConstant = condition.header == "--constant";
        const Column* own = session.column(condition.channel);
        // A column that was never filled in gives way.
        if (own != nullptr && (own->isText || countFilled(own->values) > 0)) {
            if (isConstant)
                warnings.append(
                    Text::tr("%1 is in the file, so the constant is not used.").arg(label));
            continue;
        }
        Column& column = session.columnFor(condition.channel, condition.unit);
        column.header = condition.header;
        column.unit = condition.unit;
        column.values.fill(condition.number.value);
        column.decimals.fill(condition.number.decimals);
        const QString value = plainNumber(condition.number.value);
        if (condition.line > 0)
            warnings.append(
                Text::tr("Line %1: %2 is %3 %4 for every point.")
                    .arg(QString::number(condition.line), label, value, condition.unit));
        else if (!isConstant)
            warnings.append(Text::tr("%1 is %2 %3, going by the sheet's name.")
                                .arg(label, value, condition.unit));
    }
}

} // namespace dynomap
