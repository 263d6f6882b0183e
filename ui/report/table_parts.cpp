#include "ui/report/table_parts.h"

#include "core/base/minus_sign.h"
#include "ui/report/page_flow.h"

#include <QFontMetricsF>
#include <QRegularExpression>
#include <numeric>

namespace dynomap {
namespace {

QList<SetColumn> columnsOf(const ReportTable& source) {
    QList<SetColumn> columns;
    for (const TableColumn& column : source.table.columns) {
        columns.append({{column.heading()}, column.isText});
        for (int row = 0; row < column.size(); ++row)
            columns.last().cells.append(column.isText ? column.shown(row)
                                                      : withMinusSign(column.shown(row)));
    }
    if (!source.runsAcross)
        return columns;
    QList<SetColumn> turned(source.table.rowCount() + 1);
    turned[0].isText = true;
    for (const SetColumn& column : std::as_const(columns)) {
        for (int i = 0; i < turned.size(); ++i)
            turned[i].cells.append(column.cells[i]);
    }
    return turned;
}

void measure(SetColumn& column, const QFont& plain, const QFont& bold) {
    static const QRegularExpression gaps("[\\s\\x{200b}]");
    for (int row = 0; row < column.cells.size(); ++row) {
        const QFontMetricsF metrics(row == 0 ? bold : plain);
        const QString cell = breakable(column.cells[row]);
        for (const QString& word : cell.split(gaps))
            column.least =
                std::max(column.least, metrics.horizontalAdvance(word) + 2 * cellPadding + 2);
        for (const QString& line : cell.split('\n'))
            column.wanted = std::max(
                column.wanted, std::min(row == 0 ? 48.0 : 1e3, metrics.horizontalAdvance(line)) +
                                   2 * cellPadding + 2);
    }
    column.wanted = std::max(column.wanted, column.least);
}

/// Gives each column what it needs, and shares out the rest where it spares wrapping.
Values widthsOf(const QList<SetColumn>& columns, double available) {
    Values widths;
    for (const SetColumn& column : columns)
        widths.append(column.least);
    for (int round = 0; round < 20; ++round) {
        Rows hungry = allRows(static_cast<int>(columns.size()));
        hungry.removeIf([&](int i) { return widths[i] >= columns[i].wanted; });
        const double spare = available - totalOf(widths);
        for (const int i : std::as_const(hungry))
            widths[i] =
                std::min(columns[i].wanted, widths[i] + spare / static_cast<double>(hungry.size()));
    }
    const double spare = available - totalOf(widths);
    for (double& width : widths)
        width += std::min(70.0, spare / static_cast<double>(widths.size()));
    return widths;
}

} // namespace

QString breakable(const QString& text) {
    QString result;
    int run = 0;
    for (const QChar c : text.size() > 1500 ? text.left(1500) + u'…' : text) {
        result += c;
        run = c.isSpace() ? 0 : run + 1;
        if ((run >= 36 && !c.isHighSurrogate()) || c.script() == QChar::Script_Han) {
            result += QChar(0x200b);
            run = 0;
        }
    }
    return result;
}

double totalOf(const Values& lengths) {
    return std::accumulate(lengths.begin(), lengths.end(), 0.0);
}

bool TablePart::hasHeadings() const {
    return std::ranges::any_of(columns,
                               [](const SetColumn& each) { return !each.cells[0].isEmpty(); });
}

QList<TablePart> tableParts(const ReportTable& table, double width) {
    QList<SetColumn> columns = columnsOf(table);
    const int textSize = columns.size() > 9 || table.runsAcross || table.isCompact ? 9 : 10;
    for (SetColumn& column : columns)
        measure(column, PageFlow::font(textSize), PageFlow::font(textSize, true));
    const auto share = [&](qsizetype i) {
        const bool deservesRoom = columns.size() > 12 && (i == 0 || columns[i].isText);
        return std::max(
            columns[i].least,
            std::min(columns[i].wanted, deservesRoom ? 200.0 : (table.runsAcross ? 70.0 : 0.0)));
    };
    QList<TablePart> parts;
    for (qsizetype next = 1; next < columns.size() || (parts.isEmpty() && !columns.isEmpty());) {
        QList<SetColumn> part{columns[0]};
        for (double used = share(0);
             next < columns.size() && (part.size() == 1 || used + share(next) <= width); ++next) {
            used += share(next);
            part.append(columns[next]);
        }
        parts.append({part, widthsOf(part, width), textSize});
    }
    return parts;
}

} // namespace dynomap
