#pragma once

#include "core/formats/grid.h"
#include "core/names/headers.h"

#include <QPoint>
#include <optional>

namespace dynomap {

/// A table found in a sheet, with one point per row whichever way the sheet was laid out.
struct RawTable {
    enum Shape { Down, Across, Matrix };
    Shape shape = Down;
    Grid grid;
    Rows rows;
    QList<Heading> headings;
    QList<int> columns; ///< The grid's column for each heading.
    /// Of a rebuilt table: the column and line in the file of each cell, by row and heading.
    QList<QList<QPoint>> places;
    QList<int> headerLines;
    Rows textRows; ///< Rows of the sheet around the table: titles and key/value lines.
    QStringList notes;
    int width = 0; ///< Cells past this column stand under no heading.

    /// The column and line in the file, both from 1.
    [[nodiscard]] QPoint placeOf(int point, int heading) const;
    /// How much of engine data the headings promise.
    [[nodiscard]] int promise() const;
};

/// `headerLine`, where positive, is the line of the column names.
std::optional<RawTable> findTable(const Grid& sheet, int headerLine = 0);

std::optional<RawTable> findTableDown(const Grid& sheet, int headerLine);
std::optional<RawTable> findTableAcross(const Grid& sheet);
std::optional<RawTable> findMatrix(const Grid& sheet);

/// Dynomap wrote this sheet: its columns are exact ids and every row is a point.
bool isOwnExport(const Grid& sheet);

/// Tables start within this many rows.
inline constexpr int searchedRows = 1000;

} // namespace dynomap
