#include "core/formats/mat_tables.h"

#include "core/base/progress.h"
#include "core/formats/number_format.h"
#include "core/formats/workbook_builder.h"

#include <cmath>

namespace dynomap {
namespace {

/// Names that occur twice are told apart by their structs: "inlet temperature".
QStringList matHeadings(const QList<MatColumn>& columns) {
    const QHash<QString, int> counts = countMatNames(columns);
    const qsizetype depth = commonScope(columns).size();
    QStringList headings;
    for (const MatColumn& column : columns) {
        QStringList words =
            counts[column.name] > 1 ? column.array->scope.mid(depth) : QStringList();
        words.append(column.name);
        if (!column.unit.isEmpty())
            words.append(column.unit.startsWith('[') ? column.unit : '[' + column.unit + ']');
        headings.append(words.join(' '));
    }
    return headings;
}

/// A single value belongs to the tables of the innermost struct around it that has any.
QList<QList<MatColumn>> matSettings(const QList<MatTable>& tables, const MatArrays& singles) {
    QList<QList<MatColumn>> settings(tables.size());
    for (const MatArray* single : singles) {
        Progress::checkpoint();
        QList<qsizetype> depths;
        for (const MatTable& table : tables) {
            depths.append(0);
            for (const MatColumn& column : table.columns)
                depths.last() =
                    std::max(depths.last(), sharedDepth(single->scope, column.array->scope));
        }
        const qsizetype deepest = std::ranges::max(depths);
        for (int index = 0; index < tables.size(); ++index) {
            if (depths[index] == deepest)
                settings[index].append({single});
        }
    }
    return settings;
}

} // namespace

std::string MatColumn::cell(size_t row) const {
    const size_t index = (row / repeats * stride + first) % array->size();
    if (!array->isNumeric())
        return array->cells[index];
    return std::isnan(array->numbers[index]) ? "" : numberCell(array->numbers[index]);
}

qsizetype sharedDepth(const QStringList& one, const QStringList& other) {
    return std::ranges::mismatch(one, other).in1 - one.begin();
}

QStringList commonScope(const QList<MatColumn>& columns) {
    QStringList scope = columns.isEmpty() ? QStringList() : columns.first().array->scope;
    for (const MatColumn& column : columns)
        scope.resize(sharedDepth(scope, column.array->scope));
    return scope;
}

QHash<QString, int> countMatNames(const QList<MatColumn>& columns) {
    QHash<QString, int> counts;
    for (const MatColumn& column : columns)
        ++counts[column.name];
    return counts;
}

QList<Grid> writeMatTables(const QList<MatTable>& tables, const MatArrays& singles) {
    const QList<QList<MatColumn>> settings = matSettings(tables, singles);
    WorkbookBuilder book;
    QHash<QString, int> uses;
    for (int index = 0; index < tables.size(); ++index) {
        const MatTable& table = tables[index];
        const int use = ++uses[table.name];
        book.startSheet(use == 1 ? table.name : table.name + " (" + QString::number(use) + ')');
        qint64 line = 0;
        for (const QString& heading : matHeadings(settings[index])) {
            const std::string value = settings[index][line].cell(0);
            book.set(++line, 0, heading.toStdString());
            book.set(line, 1, value);
        }
        const QStringList headings = table.hasHeader ? matHeadings(table.columns) : QStringList();
        line += (line > 0 ? 1 : 0) + (table.hasHeader ? 1 : 0);
        for (int column = 0; column < headings.size(); ++column)
            book.set(line, column, headings[column].toStdString());
        for (size_t row = 0; row < table.rows; ++row) {
            Progress::report(static_cast<double>(row) / static_cast<double>(table.rows));
            ++line;
            for (int column = 0; column < table.columns.size(); ++column)
                book.set(line, column, table.columns[column].cell(row));
        }
    }
    QList<Grid> grids = book.finish();
    for (int index = 0; index < grids.size(); ++index)
        grids[index].rivalry = tables[index].rivalry;
    return grids;
}

} // namespace dynomap
