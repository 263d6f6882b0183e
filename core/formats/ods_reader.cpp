// OpenDocument spreadsheets: ODF 1.3 part 3, chapter 9.

#include "core/base/numbers.h"
#include "core/formats/failures.h"
#include "core/formats/number_format.h"
#include "core/formats/workbook_builder.h"
#include "core/formats/workbooks.h"
#include "core/formats/xml_reader.h"
#include "core/formats/zip_archive.h"

#include <QRegularExpression>
#include <cmath>
#include <set>

namespace dynomap {
namespace {

void appendOdsParagraph(XmlReader& xml, std::string& out) {
    for (const int paragraph = xml.depth(); xml.depth() >= paragraph;) {
        const XmlReader::Token token = xml.next();
        if (token == XmlReader::Characters)
            xml.appendCharacters(out);
        if (token != XmlReader::StartTag)
            continue;
        if (xml.name() == "s" || xml.name() == "tab") {
            out += ' ';
        } else if (xml.name() == "line-break") {
            out += '\n';
        } else if (xml.name() == "annotation" || xml.name() == "ruby-text") {
            std::string aside;
            xml.appendContent(aside);
        }
    }
}

/// Reads the cell's own paragraphs, and returns whether it has any. Those of comments and drawings
/// lie deeper.
bool readOdsText(XmlReader& xml, std::string& text) {
    bool found = false;
    for (const int cell = xml.depth(); xml.nextChild(cell);) {
        if (xml.name() != "p" && xml.name() != "h")
            continue;
        if (std::exchange(found, true))
            text += '\n';
        appendOdsParagraph(xml, text);
    }
    return found;
}

/// The decimals of the number as it is shown, where that is its whole value.
int shownOdsDecimals(std::string_view shown, std::string_view value) {
    if (shown == value)
        return 0;
    for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma}) {
        const auto number = parseNumber(shown, mark);
        if (number && number->value == xmlNumber(value) && number->decimals < 10)
            return std::max<int>(0, number->decimals);
    }
    return 0;
}

/// Gnumeric stores a percentage as a plain number. A "%" that is only printed does not scale.
bool isShownAsPercent(std::string_view shown, std::string_view value) {
    if (!shown.ends_with('%'))
        return false;
    const QString digits = cellText(shown).chopped(1).trimmed();
    const double percent = 100 * xmlNumber(value).value_or(0);
    return std::ranges::any_of(std::array{DecimalMark::Point, DecimalMark::Comma}, [&](auto mark) {
        const auto number = parseNumber(digits, mark);
        const double rounding = number ? 0.51 * std::pow(0.1, number->decimals) : 0;
        return number && std::abs(number->value - percent) <= rounding + 1e-9;
    });
}

std::string readOdsCell(XmlReader& xml) {
    // LibreOffice adds a value-type of its own after the standard one.
    const std::string type(xml.attribute("value-type"));
    const bool isNumber = type == "float" || type == "currency" || type == "percentage";
    std::string value = xml.textAttribute(isNumber ? "value" : type + "-value");
    const bool hasFormula = !xml.attribute("formula").empty();
    std::string shown;
    const bool hasParagraph = readOdsText(xml, shown);
    // A formula that failed may have the value 0.
    const bool failed =
        hasFormula && (shown.starts_with("Err:") || (shown.starts_with('#') && shown != "###"));
    if (hasFormula && type.empty() && !hasParagraph)
        return uncomputedFormula;
    if (failed || value.empty())
        return shown;
    if (type == "percentage" || (isNumber && isShownAsPercent(shown, value)))
        return numberCell(value, {NumberFormat::Percent});
    if (isNumber)
        return numberCell(value, {NumberFormat::Plain, shownOdsDecimals(shown, value)});
    // Gnumeric stores whole seconds only, whatever it shows.
    static const QRegularExpression secondFraction(R"(:\d\d[.,]0*[1-9]\d*$)");
    if (type == "time" && value.find('.') == std::string::npos &&
        cellText(shown).contains(secondFraction))
        return shown;
    if (type == "date" || type == "time")
        return momentCell(value, {});
    if (type == "boolean")
        return value == "true" ? "TRUE" : "FALSE";
    return value;
}

/// Returns the count of lines that the row stands for.
int readOdsRow(XmlReader& xml, qint64 line, WorkbookBuilder& book) {
    const int lines = std::max(1, xml.countAttribute("number-rows-repeated", 1));
    const std::string_view visibility = xml.attribute("visibility");
    if (visibility == "collapse" || visibility == "filter")
        book.hide(line, lines);
    qint64 column = 0;
    for (const int row = xml.depth(); xml.nextChild(row);) {
        if (xml.name() != "table-cell" && xml.name() != "covered-table-cell")
            continue;
        const int columns = std::max(1, xml.countAttribute("number-columns-repeated", 1));
        const int linesSpanned = xml.countAttribute("number-rows-spanned", 1);
        const int columnsSpanned = xml.countAttribute("number-columns-spanned", 1);
        if (const std::string cell = readOdsCell(xml); !cell.empty()) {
            for (int copy = 0; copy < columns; ++copy) {
                book.set(line, column + copy, cell);
                book.merge(line, column + copy,
                           std::max(linesSpanned, columnsSpanned > 1 ? lines : 1), columnsSpanned);
            }
        }
        column += columns;
    }
    book.repeat(line, lines - 1);
    return lines;
}

/// Reads the rows of a table or of a group in it, and returns the line after them.
qint64 readOdsRows(XmlReader& xml, qint64 line, WorkbookBuilder& book) {
    for (const int parent = xml.depth(); xml.nextChild(parent);) {
        const std::string_view name = xml.name();
        if (name == "table-row")
            line += readOdsRow(xml, line, book);
        else if (name == "table-row-group" || name == "table-header-rows" || name == "table-rows")
            line = readOdsRows(xml, line, book);
    }
    return line;
}

} // namespace

QList<Grid> readOpenDocument(XmlReader& xml) {
    WorkbookBuilder book;
    std::set<std::string, std::less<>> hidingStyles;
    std::string style;
    bool isSpreadsheet = false;
    while (xml.nextInside(0)) {
        if (xml.name() == "style")
            style = xml.attribute("name");
        if (xml.name() == "table-properties" && xml.attribute("display") == "false")
            hidingStyles.insert(style);
        if (xml.name() != "spreadsheet")
            continue;
        isSpreadsheet = true;
        for (const int body = xml.depth(); xml.nextChild(body);) {
            if (xml.name() != "table")
                continue;
            book.startSheet(QString::fromStdString(xml.textAttribute("name")),
                            hidingStyles.contains(xml.attribute("style-name")));
            readOdsRows(xml, 1, book);
        }
    }
    if (!isSpreadsheet)
        throw Error(Text::tr("This document is not a spreadsheet. Copy its table, and paste it."));
    return book.finish();
}

QList<Grid> readOds(ZipArchive& archive) {
    for (XmlReader manifest(archive.open("META-INF/manifest.xml")); manifest.nextInside(0);) {
        if (manifest.name() == "encryption-data")
            throw encryptedWorkbook();
    }
    XmlReader xml(archive.open("content.xml"));
    if (!xml.nextInside(0))
        throw damagedWorkbook();
    return readOpenDocument(xml);
}

} // namespace dynomap
