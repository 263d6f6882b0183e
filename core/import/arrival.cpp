#include "core/import/arrival.h"

#include "core/import/follow_link.h"
#include "core/model/edits.h"
#include "core/reduce/reduction.h"

namespace dynomap {
namespace {

constexpr double plannedTolerance = 0.02;

bool isEmptyColumn(const Column& column) {
    return countFilled(column.values) == 0 && column.unreadable.isEmpty() &&
           column.texts.count(QString()) == column.texts.size();
}

/// Where the user has turned the sign of a column, its new readings are turned too.
void turnLikeEarlier(const Session& session, const Column& own, Session& more, Column& column) {
    int turned = 0;
    QString reason;
    for (int row = 0; row < session.rowCount() && own.corrections.size() > 1; ++row) {
        const Correction first = own.corrections.value(session.points[row].id);
        const double value = first.original.toDouble();
        if (value != 0 && std::abs(value + own.values[row]) < 1e-6 * std::abs(value)) {
            ++turned;
            reason = first.reason;
        }
    }
    if (2 * turned <= countFilled(own.values) - own.values.count(0.0) || turned < 2)
        return;
    for (int row = 0; row < more.rowCount(); ++row) {
        if (std::abs(column.values[row]) > 0) {
            column.corrections.insert(more.points.at(row).id,
                                      {more.cellText(column.key, row), reason});
            column.values[row] = -column.values[row];
        }
    }
}

/// Gives the file's columns the names, units and signs that the user has given them. `known` has
/// "=KEY" for a column whose numbers go in as they are, and "~KEY" for one that is converted.
Session likeSession(Session& session, Session more, QStringList& known) {
    more.formulas.clear();
    more.traces.clear();
    if (more.rowCount() == 0)
        return more;
    more.columns.removeIf([&](const Column& column) {
        return columnFromFile(session, column) == nullptr && column.key != "excluded" &&
               (known.contains('=' + column.key) || known.contains('~' + column.key));
    });
    for (Column& column : more.columns) {
        const Column* own = columnFromFile(session, column);
        if (!known.contains('=' + column.key) && !known.contains('~' + column.key))
            known.append((own == nullptr || own->unit == column.unit ? '=' : '~') + column.key);
        if (own == nullptr)
            continue;
        if (known.contains('=' + column.key))
            column.unit = own->unit;
        column.key = own->key;
        if (!column.isText && !own->isText) {
            turnLikeEarlier(session, *own, more, column);
        } else if (own->isText != column.isText && isEmptyColumn(*own) && column.isText) {
            Column& empty = session.columnFor(column.key);
            empty = {column.key, column.unit, true, column.header};
            empty.resize(session.rowCount());
        }
    }
    return more;
}

/// Appends, and names each source once. Returns the first new row.
int appendArrived(Session& session, const Session& more) {
    const int start = session.rowCount();
    QStringList sources = session.sources;
    appendPoints(session, more);
    for (int row = start; row < session.rowCount(); ++row) {
        const QString name = session.sources.value(session.points.at(row).source);
        if (!sources.contains(name))
            sources.append(name);
        session.points[row].source = static_cast<int>(sources.lastIndexOf(name));
    }
    session.sources = sources;
    return start;
}

void copyArrivedCell(const Session& session, Column& column, int from, int to) {
    if (column.isText) {
        column.texts[to] = column.texts[from];
        return;
    }
    const int fromId = session.points.at(from).id;
    const int toId = session.points.at(to).id;
    column.values[to] = column.values[from];
    column.decimals[to] = column.decimals[from];
    column.unreadable.remove(toId);
    column.corrections.remove(toId);
    if (column.unreadable.contains(fromId))
        column.unreadable.insert(toId, column.unreadable.value(fromId));
    if (column.corrections.contains(fromId))
        column.corrections.insert(toId, column.corrections.value(fromId));
}

void amendPoints(Session& session, const Session& more, bool wereCut) {
    if (more.rowCount() == 0)
        return;
    Rows targets;
    for (int row = 0; row < more.rowCount(); ++row)
        targets.append(rowFromSamePlace(session, more, row));
    const int start = appendArrived(session, more);
    Rows spent;
    for (int i = 0; i < targets.size(); ++i) {
        const int row = targets[i];
        spent.append(start + i);
        for (int c = 0; c < session.columns.size() && row >= 0; ++c) {
            Column& column = session.columns[c];
            const QString own = session.cellText(column.key, row);
            const QString whole = session.cellText(column.key, start + i);
            const bool isUsers = column.corrections.contains(session.points.at(row).id) ||
                                 column.key == "excluded" ||
                                 (column.isText && !whole.startsWith(own.chopped(!own.isEmpty())));
            if (!whole.isEmpty() && !isUsers && (wereCut || own.isEmpty()))
                copyArrivedCell(session, column, start + i, row);
        }
    }
    removeRows(session, spent);
}

void fillPlannedRow(Session& session, int from, int to) {
    for (Column& column : session.columns) {
        const QString own = session.cellText(column.key, to);
        const QString arrived = session.cellText(column.key, from);
        // A planned speed or torque must never pass for a reading.
        if (column.key == "speed" || column.key == "torque" || !arrived.isEmpty())
            copyArrivedCell(session, column, from, to);
        if (column.isText && column.key != "point" && !own.isEmpty() && !arrived.isEmpty() &&
            own != arrived)
            column.texts[to] = own + "; " + arrived;
    }
    PointOrigin origin = session.points.at(from);
    origin.id = session.points.at(to).id;
    session.points[to] = origin;
}

void fillPlannedRows(Session& session, const Settings& settings, int start) {
    Rows planned = allRows(start);
    planned.removeIf(
        [&](int row) { return !isPlannedRow(session, row) || session.isExcluded(row); });
    if (planned.isEmpty())
        return;
    const Reduction reduction(session, settings);
    const Values speeds = reduction.values("speed");
    const Values torques = reduction.values("torque");
    // Near no load, a share of the planned torque is less than any brake can hold.
    const double leastTorque = 0.25 * rangeOf(pick(torques, planned)).high;
    Rows spent;
    for (int row = start; row < session.rowCount(); ++row) {
        int best = -1;
        double nearest = plannedTolerance * 1.0001;
        for (const int each : std::as_const(planned)) {
            const double bySpeed = std::abs(speeds[row] / speeds[each] - 1);
            const double byTorque = std::abs(torques[row] - torques[each]) /
                                    std::max({std::abs(torques[each]), leastTorque, 1e-9});
            if (bySpeed < nearest && byTorque < nearest && !session.isExcluded(row)) {
                nearest = std::max(bySpeed, byTorque);
                best = each;
            }
        }
        if (best < 0)
            continue;
        fillPlannedRow(session, row, best);
        planned.removeOne(best);
        spent.append(row);
    }
    if (!spent.isEmpty())
        removeRows(session, spent);
}

} // namespace

bool isPlannedRow(const Session& session, int row) {
    if (session.points[row].source >= 0)
        return false;
    int given = 0;
    for (const Column& column : session.columns) {
        if (column.isText || isBlank(column.values[row]) || column.key == "excluded" ||
            (column.key == "full_load" && column.values[row] == 0))
            continue;
        if (column.key != "speed" && column.key != "torque")
            return false;
        ++given;
    }
    return given == 2;
}

int rowFromSamePlace(const Session& session, const Session& from, int row) {
    const PointOrigin& wanted = from.points[row];
    for (int own = session.rowCount() - 1; own >= 0; --own) {
        const PointOrigin& origin = session.points[own];
        if (origin.line == wanted.line && origin.column == wanted.column && origin.source >= 0 &&
            session.sources.value(origin.source) == from.sources.value(wanted.source))
            return own;
    }
    return -1;
}

const Column* columnFromFile(const Session& session, const Column& ofFile) {
    if (const Column* same = session.column(ofFile.key))
        return same;
    const auto found = std::ranges::find(session.columns, ofFile.header, &Column::header);
    return ofFile.header.isEmpty() || found == session.columns.end() ? nullptr : &*found;
}

void applyArrival(Project& project, int sessionId, const Arrival& arrival) {
    const Settings settings(project.settingsOf(sessionId));
    Session& session = *project.session(sessionId);
    QString& columns = project.preferences[followKey(sessionId, "columns")];
    QStringList known = columns.split('\n', Qt::SkipEmptyParts);
    for (const QString& key : arrival.knownKeys)
        known.append('=' + key);
    for (const Column& column : QList<Column>(session.columns)) {
        if (arrival.redefined.contains(column.header) && isEmptyColumn(column)) {
            known.removeAll('=' + column.key);
            removeColumn(session, column.key);
        }
    }
    for (int row = session.rowCount() - 1; row >= 0 && arrival.withdrawn; --row) {
        const PointOrigin origin = session.points.at(row);
        if (std::pair(session.sources.value(origin.source), origin.line) == *arrival.withdrawn)
            removeRows(session, {row});
    }
    amendPoints(session, likeSession(session, arrival.completed, known), false);
    amendPoints(session, likeSession(session, arrival.recut, known), true);
    if (arrival.added.rowCount() > 0) {
        const Session more = likeSession(session, arrival.added, known);
        fillPlannedRows(session, settings, appendArrived(session, more));
    }
    known.removeDuplicates();
    columns = known.join('\n');
    project.preferences.insert(followKey(sessionId, "file"), arrival.link);
    QString& seen = project.preferences[followKey(sessionId, "seen")];
    seen = seen.left(arrival.seenKept) + arrival.seenMore;
}

} // namespace dynomap
