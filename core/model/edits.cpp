#include "core/model/edits.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"

namespace dynomap {
namespace {

QList<TraceChannel*> tracesOf(Session& session, const QString& key) {
    QList<TraceChannel*> found;
    for (LogTrace& trace : session.traces) {
        for (TraceChannel& channel : trace.channels) {
            if (channel.key == key)
                found.append(&channel);
        }
    }
    return found;
}

int nextPointId(const Session& session) {
    int next = 0;
    for (const PointOrigin& point : session.points)
        next = std::max(next, point.id + 1);
    return next;
}

void storeNumber(Column& column, int row, int id, const QString& text, const QString& unit) {
    const Channel* channel = findChannel(column.key);
    PrintedNumber number = parseTyped(text).value_or(PrintedNumber{});
    if (channel != nullptr && channel->is(Channel::IsFlag))
        number = {parseFlag(text), 0};
    if (!unit.isEmpty() && unit != column.unit)
        number = {convert(number.value, unit, column.unit), fullPrecision};
    column.values[row] = number.value;
    column.decimals[row] = number.decimals;
    column.unreadable.remove(id);
    if (isBlank(number.value) && !text.trimmed().isEmpty())
        column.unreadable.insert(id, text);
}

Values valuesInUnitOf(const Column& target, const Column& source) {
    if (target.unit == source.unit)
        return source.values;
    const Unit* from = findUnit(source.unit);
    const Unit* to = findUnit(target.unit);
    if (from == nullptr || to == nullptr || !areConvertible(*from, *to))
        throw Error(Text::tr("The column \"%1\" is in \"%2\" here but in \"%3\" in the new points.")
                        .arg(channelName(target.key), target.unit, source.unit) +
                    ' ' + Text::tr("Import them as a session of their own, or rename the column."));
    return convert(source.values, *from, *to);
}

Correction correctionInUnitOf(const Column& target, const Column& source, Correction correction) {
    const auto first = parseNumber(correction.original);
    if (first && !target.isText && !source.isText && target.unit != source.unit)
        correction.original = plainNumber(
            findUnit(target.unit)->fromBase(findUnit(source.unit)->toBase(first->value)));
    return correction;
}

/// A finding's key is its rule, the point's id, the channel and the cell's text.
void appendDismissed(Session& session, const Session& more, int start) {
    QHash<int, int> rowOfId;
    for (int row = 0; row < more.rowCount() && !more.dismissed.isEmpty(); ++row)
        rowOfId.insert(more.points[row].id, row);
    for (const QString& key : more.dismissed) {
        const int row = rowOfId.value(key.section('|', 1, 1).toInt(), -1);
        const QString channel = key.section('|', 2, 2);
        if (row >= 0 && key.section('|', 3) == more.cellText(channel, row))
            session.dismissed.insert(QStringList{key.section('|', 0, 0),
                                                 QString::number(session.points.at(start + row).id),
                                                 channel, session.cellText(channel, start + row)}
                                         .join('|'));
    }
}

void appendColumn(Session& session, const Session& more, const Column& source, int start) {
    // A column under a formula's name would hide it, or be hidden.
    QString key = source.key;
    for (int n = 2; session.formula(key) != nullptr || (key != source.key && more.has(key)); ++n)
        key = source.key + QString(" (%1)").arg(n);
    const bool isNew = !session.has(key);
    Column& target = session.columnFor(key, source.unit);
    if (isNew) {
        target = {key, source.unit, source.isText, source.header};
        target.resize(session.rowCount());
    }
    const Values values = source.isText ? Values() : valuesInUnitOf(target, source);
    for (int row = 0; row < more.rowCount(); ++row) {
        const int id = session.points.at(start + row).id;
        if (const auto found = source.corrections.constFind(more.points[row].id);
            found != source.corrections.cend())
            target.corrections.insert(id, correctionInUnitOf(target, source, *found));
        if (target.isText) {
            target.texts[start + row] = more.cellText(source.key, row);
        } else if (source.isText) {
            storeNumber(target, start + row, id, source.texts[row], {});
        } else {
            target.values[start + row] = values[row];
            target.decimals[start + row] =
                target.unit == source.unit ? source.decimals[row] : fullPrecision;
            if (source.unreadable.contains(more.points[row].id))
                target.unreadable.insert(id, source.unreadable[more.points[row].id]);
        }
    }
}

} // namespace

double parseFlag(const QString& text) {
    static const QStringList yes{"1", "yes", "y", "true", "x", "ja", "oui", "wahr", "是", "✓"};
    static const QStringList no{"0", "no", "n", "false", "nein", "non", "falsch", "否"};
    const QString word = text.trimmed().toLower();
    if (yes.contains(word))
        return 1;
    return no.contains(word) ? 0 : blank;
}

void setCell(Session& session, const QString& key, int row, const QString& text,
             const QString& unit, const QString& reason) {
    const QString before = session.cellText(key, row);
    const PointOrigin point = session.points.at(row);
    Column& column = session.columnFor(key, unit);
    if (column.isText)
        column.texts[row] = text;
    else
        storeNumber(column, row, point.id, text, unit);

    const Channel* channel = findChannel(key);
    const QString after = session.cellText(key, row);
    if (after == before || (channel != nullptr && channel->is(Channel::IsFlag)) ||
        (point.source < 0 && reason.isEmpty()))
        return;
    const QString original = column.corrections.value(point.id, {before, {}}).original;
    if (original == after)
        column.corrections.remove(point.id);
    else
        column.corrections.insert(point.id, {original, reason});
}

void setExcluded(Session& session, const Rows& rows, bool excluded, const QString& reason) {
    for (const int row : rows) {
        setCell(session, "excluded", row, excluded ? "1" : "");
        session.exclusionReasons.remove(session.points.at(row).id);
        if (excluded && !reason.isEmpty())
            session.exclusionReasons.insert(session.points.at(row).id, reason);
    }
}

void turnLoadSign(Session& session, const QString& reason) {
    for (const QString key : {"torque", "torque_corrected", "power", "power_corrected", "bmep",
                              "bsfc", "bsfc_corrected"}) {
        // Some benches turn the sign in their own results.
        if (!session.has(key) || !(mean(session.column(key)->values) < 0))
            continue;
        Column& column = session.columnFor(key);
        for (int row = 0; row < session.rowCount(); ++row) {
            if (!(std::abs(column.values[row]) > 0))
                continue;
            const int id = session.points.at(row).id;
            const Correction first = column.corrections.value(id, {session.cellText(key, row), {}});
            column.corrections.insert(id, {first.original, reason});
            column.values[row] = -column.values[row];
        }
        for (TraceChannel* channel : tracesOf(session, key))
            std::ranges::transform(channel->values, channel->values.begin(), std::negate());
    }
}

void restateUnit(Session& session, const QString& key, const QString& unit) {
    const QString stated = std::exchange(session.columnFor(key).unit, unit);
    for (TraceChannel* channel : tracesOf(session, key)) {
        if (channel->unit == stated)
            channel->unit = unit;
    }
}

void makeRoomForSecondFuel(Session& session) {
    if (session.burnsTwoFuels() && session.has("fuel_flow") && !session.has("fuel1_flow"))
        session.columnFor("fuel_flow").key = "fuel1_flow";
}

void insertRows(Session& session, int before, int count) {
    const int firstId = nextPointId(session);
    session.points.insert(before, count, {});
    for (int i = 0; i < count; ++i)
        session.points[before + i].id = firstId + i;
    for (Column& column : session.columns) {
        if (column.isText) {
            column.texts.insert(before, count, {});
        } else {
            column.values.insert(before, count, blank);
            column.decimals.insert(before, count, fullPrecision);
        }
    }
}

void removeRows(Session& session, const Rows& rows) {
    const QSet<int> doomed(rows.begin(), rows.end());
    Rows kept = allRows(session.rowCount());
    kept.removeIf([&](int row) { return doomed.contains(row); });
    Session rest = session.subset(kept);
    rest.exclusionReasons = session.exclusionReasons;
    rest.dismissed = session.dismissed;
    rest.traces = session.traces;
    rest.stretches = session.stretches;
    QSet<int> ids;
    for (const int row : rows) {
        ids.insert(session.points.at(row).id);
        rest.exclusionReasons.remove(session.points.at(row).id);
        rest.stretches.remove(session.points.at(row).id);
    }
    const auto isDoomed = [&](const auto& entry) { return ids.contains(entry.key()); };
    for (int i = 0; i < rest.columns.size(); ++i) {
        rest.columns[i].unreadable = session.columns.at(i).unreadable;
        rest.columns[i].unreadable.removeIf(
            [&](QMap<int, QString>::iterator entry) { return isDoomed(entry); });
        rest.columns[i].corrections = session.columns.at(i).corrections;
        rest.columns[i].corrections.removeIf(
            [&](QMap<int, Correction>::iterator entry) { return isDoomed(entry); });
    }
    session = rest;
}

void removeColumn(Session& session, const QString& key) {
    session.columns.removeIf([&](const Column& column) { return column.key == key; });
    session.formulas.removeIf([&](const Formula& formula) { return formula.name == key; });
}

void appendPoints(Session& session, const Session& more) {
    const int start = session.rowCount();
    const int firstSource = static_cast<int>(session.sources.size());
    insertRows(session, start, more.rowCount());
    session.sources += more.sources;
    for (int row = 0; row < more.rowCount(); ++row) {
        PointOrigin origin = more.points[row];
        origin.id = session.points.at(start + row).id;
        if (more.exclusionReasons.contains(more.points[row].id))
            session.exclusionReasons.insert(origin.id, more.exclusionReasons[more.points[row].id]);
        if (const auto found = more.stretches.constFind(more.points[row].id);
            found != more.stretches.cend())
            session.stretches.insert(origin.id, *found)->trace +=
                static_cast<int>(session.traces.size());
        origin.source += origin.source < 0 ? 0 : firstSource;
        session.points[start + row] = origin;
    }
    session.traces += more.traces;
    for (const Column& source : more.columns)
        appendColumn(session, more, source, start);
    for (const Formula& formula : more.formulas) {
        if (session.formula(formula.name) == nullptr && !session.has(formula.name))
            session.formulas.append(formula);
    }
    appendDismissed(session, more, start);
}

} // namespace dynomap
