#include "core/reduce/awaited_rows.h"

#include "core/model/edits.h"

namespace dynomap {
namespace {

/// As the `column` of a keyed-in point's origin. Without it, a torque curve that is being typed
/// beside an empty fuel column would pass for a plan.
constexpr int plannedOrigin = -1;

/// Corrected values serve as the load only while there is no column of observed ones.
QString loadColumnOf(const Session& session) {
    if (!session.has("torque") && !session.has("power") && !session.has("bmep")) {
        for (const char* id : {"torque_corrected", "power_corrected"}) {
            if (session.has(id))
                return id;
        }
    }
    return "torque";
}

} // namespace

void appendAwaitedRows(Session& session, const QList<QPointF>& places, const QString& ref,
                       const DisplayUnits& units) {
    const int first = session.rowCount();
    const auto addColumn = [&](const QString& id) {
        return session.columnFor(id, units.chosen.value(id, findChannel(id)->unit(units.system)))
            .unit;
    };
    const QString speedUnit = addColumn("speed");
    const QString load = loadColumnOf(session);
    const QString loadUnit = addColumn(load);
    if (const Reduction reduction(session); !reduction.has(ref) && !reduction.has("fuel_flow"))
        addColumn("fuel_flow");
    insertRows(session, first, static_cast<int>(places.size()));
    const auto keyIn = [&](const QString& id, const QString& unit, int row, double value) {
        setCell(session, id, row,
                showFixed(unitNamed(unit).fromBase(value), findChannel(id)->decimalsIn(unit)));
    };
    for (int i = 0; i < places.size(); ++i) {
        session.points[first + i].column = plannedOrigin;
        keyIn("speed", speedUnit, first + i, places[i].x());
        keyIn(load, loadUnit, first + i,
              load == "power_corrected" ? shaftPower(places[i].x(), places[i].y()) : places[i].y());
    }
}

Rows awaitedRows(const Session& session) {
    const QString load = loadColumnOf(session);
    Rows rows;
    for (int row = 0; row < session.rowCount(); ++row) {
        if (session.points[row].column == plannedOrigin && !session.isExcluded(row))
            rows.append(row);
    }
    for (const Column& column : session.columns) {
        const bool isPlace = column.key == "speed" || column.key == load;
        if (!column.isText)
            rows.removeIf([&](int row) { return isBlank(column.values[row]) == isPlace; });
    }
    return rows;
}

} // namespace dynomap
