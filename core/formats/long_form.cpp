#include "core/formats/long_form.h"

#include "core/base/progress.h"
#include "core/formats/limits.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

struct LongColumns {
    int time = -1;
    int name = -1;
    int value = -1;
    int unit = -1;
};

std::optional<LongColumns> longColumnsIn(const QStringList& header) {
    const auto find = [&](const QRegularExpression& pattern) {
        return static_cast<int>(header.indexOf(pattern));
    };
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression time(
        R"((?:.*(?:time|zeit|temps|tiempo|epoch).*|seconds|t\b.*))", anyCase);
    static const QRegularExpression name(
        R"((?:(?:channel|signal|variable|parameter|tag|sensor|pid|kanal|messgröße)[ _]?(?:name|id)?|name))",
        anyCase);
    static const QRegularExpression value(
        R"((?:(?:phys\w*[ _])?val(?:ue|eur|or)?|(?:mess)?wert|reading))", anyCase);
    static const QRegularExpression unit("(?:units?|einheit|unité|unidad)", anyCase);
    if (header.size() < 3 || header.size() > 7 || find(value) < 0)
        return std::nullopt;
    const LongColumns columns{find(time), find(name), find(value), find(unit)};
    return columns.time >= 0 && columns.name >= 0 ? std::optional(columns) : std::nullopt;
}

} // namespace

std::optional<Grid> widenedLog(const Grid& grid) {
    std::optional<LongColumns> at;
    int header = 0;
    for (; header < std::min(grid.rowCount(), 40) && !at; ++header)
        at = longColumnsIn(grid.texts(header));
    if (!at)
        return std::nullopt;
    const auto headingOf = [&](const QList<QByteArray>& cells) {
        const QByteArray unit = cells.value(at->unit);
        return cells.value(at->name) + (unit.isEmpty() ? unit : " [" + unit + ']');
    };
    QList<QByteArray> headings{grid.cellsOf(header - 1).value(at->time)};
    QHash<QByteArray, int> columnOf;
    for (int row = header; row < grid.rowCount() && headings.size() < limits::columns; ++row) {
        if (const QByteArray heading = headingOf(grid.cellsOf(row));
            !heading.isEmpty() && !columnOf.contains(heading)) {
            columnOf.insert(heading, static_cast<int>(headings.size()));
            headings.append(heading);
        }
    }
    if (headings.size() < 3 || headings.size() >= limits::columns)
        return std::nullopt;
    Grid wide;
    wide.name = grid.name;
    for (int row = 0; row < header - 1; ++row)
        wide.append(grid.cellsOf(row), grid.rows[row].line);
    wide.append(headings, grid.rows[header - 1].line);
    QList<QByteArray> pending;
    int line = 0;
    for (int row = header; row < grid.rowCount(); ++row) {
        Progress::checkpoint();
        const QList<QByteArray> cells = grid.cellsOf(row);
        const int column = columnOf.value(headingOf(cells), -1);
        if (column < 0)
            continue;
        if (!pending.isEmpty() &&
            (pending[0] != cells.value(at->time) || !pending[column].isEmpty()))
            wide.append(std::exchange(pending, {}), line);
        if (pending.isEmpty()) {
            pending.resize(headings.size());
            pending[0] = cells.value(at->time);
            line = grid.rows[row].line;
        }
        pending[column] = cells.value(at->value);
    }
    wide.append(pending, line);
    return wide;
}

} // namespace dynomap
