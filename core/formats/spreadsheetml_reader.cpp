// The "XML Spreadsheet 2003" of Excel, which reporting tools often name .xls.

#include "core/formats/number_format.h"
#include "core/formats/workbook_builder.h"
#include "core/formats/workbooks.h"
#include "core/formats/xml_reader.h"

#include <map>

namespace dynomap {
namespace {

/// A format is a code, or the name of a usual one.
NumberFormat spreadsheetMlFormat(std::string_view format) {
    if (format == "Percent")
        return {NumberFormat::Percent};
    if (format.ends_with(" Date"))
        return {NumberFormat::Date};
    if (format.ends_with(" Time"))
        return {NumberFormat::Clock};
    if (format == "Fixed" || format == "Standard" || format.ends_with("Currency"))
        return {NumberFormat::Plain, 2};
    if (format == "General Number" || format == "Scientific" || format == "Yes/No" ||
        format == "True/False" || format == "On/Off")
        return {};
    return NumberFormat::ofCode(format);
}

class SpreadsheetMlParser {
public:
    explicit SpreadsheetMlParser(XmlReader& xml) : xml_(xml) {}

    QList<Grid> read() {
        std::vector<bool> hidden;
        while (xml_.nextInside(0)) {
            if (xml_.name() == "Style") {
                readStyle();
            } else if (xml_.name() == "Date1904") {
                counts1904_ = true;
            } else if (xml_.name() == "Worksheet") {
                book_.startSheet(QString::fromStdString(xml_.textAttribute("Name")));
                hidden.push_back(readSheet());
            }
        }
        QList<Grid> sheets = book_.finish();
        for (int index = 0; index < sheets.size(); ++index)
            sheets[index].isHidden = hidden[index];
        return sheets;
    }

private:
    using Inherited = std::optional<NumberFormat>;

    [[nodiscard]] Inherited formatNamedBy(std::string_view attribute) const {
        const auto found = formats_.find(xml_.attribute(attribute));
        return found != formats_.end() ? Inherited(found->second) : std::nullopt;
    }

    /// The element's own place from 1, or else the one after `previous`.
    [[nodiscard]] qint64 indexAfter(qint64 previous) const {
        const int index = xml_.countAttribute("Index", 0);
        return index > 0 ? index : previous + 1;
    }

    void readStyle() {
        const std::string id(xml_.attribute("ID"));
        NumberFormat format = formatNamedBy("Parent").value_or(NumberFormat());
        for (const int style = xml_.depth(); xml_.nextChild(style);) {
            if (xml_.name() == "NumberFormat")
                format = spreadsheetMlFormat(xml_.textAttribute("Format"));
        }
        formats_[id] = format;
    }

    /// Returns whether the sheet is hidden, which is stated after its cells.
    bool readSheet() {
        std::string visibility;
        for (const int sheet = xml_.depth(); xml_.nextInside(sheet);) {
            if (xml_.name() == "Table")
                readTable();
            else if (xml_.name() == "Visible")
                xml_.appendContent(visibility);
        }
        return visibility.find("Hidden") != std::string::npos;
    }

    void readTable() {
        const NumberFormat usual = formatNamedBy("StyleID").value_or(formats_["Default"]);
        columnFormats_ = {{0, usual}};
        qint64 line = 0;
        qint64 column = 0;
        for (const int table = xml_.depth(); xml_.nextChild(table);) {
            const qint64 further = xml_.countAttribute("Span", 0);
            if (xml_.name() == "Column") {
                column = indexAfter(column);
                columnFormats_[column] = formatNamedBy("StyleID").value_or(usual);
                column += further;
                columnFormats_[column + 1] = usual;
            } else if (xml_.name() == "Row") {
                line = indexAfter(line);
                if (xml_.flagAttribute("Hidden"))
                    book_.hide(line, further + 1);
                readRow(line);
                line += further;
            }
        }
    }

    void readRow(qint64 line) {
        const Inherited ofRow = formatNamedBy("StyleID");
        qint64 column = 0;
        for (const int row = xml_.depth(); xml_.nextChild(row);) {
            if (xml_.name() != "Cell")
                continue;
            column = indexAfter(column);
            const qint64 across = xml_.countAttribute("MergeAcross", 0);
            const qint64 down = xml_.countAttribute("MergeDown", 0);
            const NumberFormat ofColumn = std::prev(columnFormats_.upper_bound(column))->second;
            book_.merge(line, column - 1, down + 1, across + 1);
            book_.set(line, column - 1,
                      readCell(formatNamedBy("StyleID").value_or(ofRow.value_or(ofColumn))));
            column += across;
        }
    }

    std::string readCell(NumberFormat format) {
        std::string content = xml_.attribute("Formula").empty() ? "" : uncomputedFormula;
        for (const int cell = xml_.depth(); xml_.nextChild(cell);) {
            if (xml_.name() != "Data")
                continue;
            const std::string type(xml_.attribute("Type"));
            content.clear();
            xml_.appendContent(content);
            if (type == "Number")
                content = numberCell(content, format, counts1904_);
            else if (type == "DateTime")
                content = momentCell(content, format);
            else if (type == "Boolean")
                content = content == "1" ? "TRUE" : "FALSE";
        }
        return content;
    }

    XmlReader& xml_;
    WorkbookBuilder book_;
    std::map<std::string, NumberFormat, std::less<>> formats_;
    std::map<qint64, NumberFormat> columnFormats_; ///< Each holds up to the next.
    bool counts1904_ = false;
};

} // namespace

QList<Grid> readSpreadsheetMl(XmlReader& xml) {
    return SpreadsheetMlParser(xml).read();
}

} // namespace dynomap
