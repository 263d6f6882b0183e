#pragma once

#include "core/formats/grid.h"

namespace dynomap {

/// Stands in a cell whose formula was saved without its value.
inline constexpr auto uncomputedFormula = "#UNCOMPUTED";

// One grid per sheet. Dates become ISO text. Both throw for a damaged workbook.
QList<Grid> readXlsx(const QByteArray& bytes);
QList<Grid> readXls(const QByteArray& bytes);

/// A number as `Grid::storedNumber` marks it, cut to the 15 digits that a spreadsheet shows.
QByteArray storedNumberCell(double value);

} // namespace dynomap
