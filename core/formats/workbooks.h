#pragma once

#include "core/base/error.h"
#include "core/formats/grid.h"

namespace dynomap {

class XmlReader;
class ZipArchive;

/// Stands in a cell whose formula was saved without its value.
inline constexpr auto uncomputedFormula = "#UNCOMPUTED";

// One grid per sheet, with cells as number_format.h writes them. All throw for a damaged file.
QList<Grid> readXlsx(ZipArchive& archive);
QList<Grid> readOds(ZipArchive& archive);
/// Takes the reader at the root element of a flat .fods, or of an .ods file's content.
QList<Grid> readOpenDocument(XmlReader& xml);
/// Excel 2003's XML. Takes the reader at the root element.
QList<Grid> readSpreadsheetMl(XmlReader& xml);
QList<Grid> readHtmlTables(const QByteArray& utf8);
/// Takes the compound file of Excel 5 to 2003.
QList<Grid> readXls(const QByteArray& bytes);
/// Takes the records inside that file, which some instruments write bare.
QList<Grid> readBiff(const QByteArray& stream);

/// A number as `Grid::storedNumber` marks it, cut to the 15 digits that a spreadsheet shows.
QByteArray storedNumberCell(double value);

Error damagedWorkbook();
Error encryptedWorkbook();

} // namespace dynomap
