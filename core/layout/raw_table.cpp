#include "core/layout/raw_table.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/formats/failures.h"

#include <QSet>

namespace dynomap {

Place RawTable::placeOf(int point, int heading) const {
    if (places.isEmpty())
        return {sheet, grid.rows[rows[point]].line, columns[heading]};
    return places[point].value(heading, origins[point]);
}

Place RawTable::originOf(int point) const {
    return origins.isEmpty() ? Place{sheet, grid.rows[rows[point]].line, -1} : origins[point];
}

int RawTable::promise() const {
    const QStringList all = channels();
    int score = 0;
    for (const QString& channel : QSet<QString>(all.begin(), all.end())) {
        if (!channel.isEmpty())
            score += isEssential(channel) ? 10 : 2;
    }
    return score;
}

QStringList RawTable::channels() const {
    QStringList all;
    for (const Heading& heading : headings)
        all.append(recognise(heading).value_or(Candidate{}).channel);
    return all;
}

bool RawTable::isOverlong(const CellRow& row) const {
    return !row.at(width).empty() && looksNumeric(cellText(row.at(width)));
}

QString PlacedCell::text() const {
    return cellText({bytes.constData(), static_cast<size_t>(bytes.size())});
}

Frame Frame::takenFrom(RawTable& table) {
    constexpr qint64 mostCells = 20'000'000;
    if (table.rows.size() * table.headings.size() > mostCells)
        throw tooLarge(Text::tr("A table in blocks or parts has more cells than the limit of %1.")
                           .arg(mostCells));
    Frame frame{table.headings, {}, {}};
    CellRow row;
    for (int point = 0; point < table.rows.size(); ++point) {
        Progress::checkpoint();
        table.grid.split(table.rows[point], row);
        if (table.isOverlong(row)) {
            table.notes.append(
                Text::tr("Line %1 has more numbers than the header has names, and was left out.")
                    .arg(table.originOf(point).line));
            continue;
        }
        QList<PlacedCell> cells;
        for (int i = 0; i < table.columns.size(); ++i) {
            const std::string_view cell = row.at(table.columns[i]);
            cells.append(
                {{cell.data(), static_cast<qsizetype>(cell.size())}, table.placeOf(point, i)});
        }
        frame.points.append(cells);
        frame.origins.append(table.originOf(point));
    }
    return frame;
}

void Frame::putInto(RawTable& table) const {
    table.grid = {};
    table.places.clear();
    for (int point = 0; point < points.size(); ++point) {
        QList<QByteArray> cells;
        QList<Place> places;
        for (const PlacedCell& cell : points[point]) {
            cells.append(cell.bytes);
            places.append(cell.place);
        }
        table.grid.append(cells, origins[point].line);
        table.places.append(places);
    }
    table.origins = origins;
    table.headings = headings;
    table.width = static_cast<int>(headings.size());
    table.rows = allRows(table.grid.rowCount());
    table.columns = allRows(table.width);
}

int Frame::addColumn(const Heading& heading) {
    headings.append(heading);
    for (int point = 0; point < points.size(); ++point)
        points[point].append({{}, origins[point]});
    return static_cast<int>(headings.size()) - 1;
}

bool isLoadChannel(const QString& channel) {
    static const QStringList loads{"torque", "torque_corrected", "power",       "power_corrected",
                                   "bmep",   "brake_load",       "load_percent"};
    return loads.contains(channel);
}

} // namespace dynomap
