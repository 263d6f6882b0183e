// Office Open XML workbooks, transitional and strict: ECMA-376 parts 1 and 2.

#include "core/formats/failures.h"
#include "core/formats/number_format.h"
#include "core/formats/workbook_builder.h"
#include "core/formats/workbooks.h"
#include "core/formats/xml_reader.h"
#include "core/formats/zip_archive.h"

#include <QDir>
#include <QHash>
#include <QUrl>
#include <charconv>

namespace dynomap {
namespace {

/// The parts of the package that one part refers to.
class XlsxRelations {
public:
    struct Target {
        QString type; ///< The last word only, which strict and transitional files share.
        QString path;
    };

    /// `part` is empty for the package itself.
    XlsxRelations(ZipArchive& archive, const QString& part) {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        XmlReader xml(archive.open(folder + "_rels/" + part.mid(folder.size()) + ".rels"));
        while (xml.nextInside(0)) {
            if (xml.name() != "Relationship")
                continue;
            const QString target = cellText(xml.textAttribute("Target")).replace('\\', '/');
            QString path =
                QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target);
            if (path.contains('%') && !archive.contains(path))
                path = QUrl::fromPercentEncoding(path.toUtf8());
            targets_.insert(cellText(xml.attribute("Id")),
                            {cellText(xml.attribute("Type")).section('/', -1), path});
        }
    }

    [[nodiscard]] Target byId(const QString& id) const { return targets_.value(id); }
    [[nodiscard]] QString pathOf(const QString& type, const QString& usual) const {
        const auto found = std::find_if(targets_.begin(), targets_.end(),
                                        [&](const Target& each) { return each.type == type; });
        return found != targets_.end() ? found->path : usual;
    }

private:
    QMap<QString, Target> targets_;
};

/// What the cells of all sheets refer to.
struct XlsxTables {
    std::string strings; ///< End to end.
    std::vector<quint32> stringStarts{0};
    std::vector<NumberFormat> formats;
    bool counts1904 = false;

    [[nodiscard]] std::string_view sharedString(std::string_view number) const {
        size_t index = stringStarts.size();
        number = trimmed(number);
        std::from_chars(number.data(), number.data() + number.size(), index);
        if (index >= stringStarts.size() - 1)
            throw damagedWorkbook();
        return std::string_view(strings).substr(stringStarts[index],
                                                stringStarts[index + 1] - stringStarts[index]);
    }
};

/// Characters that XML cannot hold are written as _x000D_. A carriage return is dropped.
std::string unescapedXlsxText(std::string_view text) {
    constexpr size_t length = 7;
    std::string out;
    for (size_t at = 0;
         (at = text.find("_x")) != std::string::npos && at + length <= text.size();) {
        quint16 code = 0;
        const char* const last = text.data() + at + length - 1;
        const bool isEscape = *last == '_' && std::from_chars(last - 4, last, code, 16).ptr == last;
        out += text.substr(0, isEscape ? at : at + 2);
        if (isEscape && code != '\r')
            out += QString(QChar(code)).toStdString();
        text.remove_prefix(at + (isEscape ? length : 2));
    }
    return out.append(text);
}

/// The text of a plain or rich string, without its phonetic hints.
std::string readXlsxString(XmlReader& xml) {
    std::string text;
    for (const int string = xml.depth(); xml.nextChild(string);) {
        if (xml.name() == "t") {
            xml.appendContent(text);
        } else if (xml.name() == "r") {
            while (xml.nextChild(string + 1)) {
                if (xml.name() == "t")
                    xml.appendContent(text);
            }
        }
    }
    return unescapedXlsxText(text);
}

void readSharedStrings(XmlReader&& xml, XlsxTables& tables) {
    while (xml.nextInside(0)) {
        if (xml.name() != "si")
            continue;
        tables.strings += readXlsxString(xml);
        tables.stringStarts.push_back(static_cast<quint32>(tables.strings.size()));
    }
}

std::vector<NumberFormat> readXlsxFormats(XmlReader&& xml) {
    QHash<int, NumberFormat> custom;
    std::vector<int> ids;
    while (xml.nextInside(0)) {
        const bool holdsCodes = xml.name() == "numFmts";
        if (!holdsCodes && xml.name() != "cellXfs")
            continue;
        for (const int list = xml.depth(); xml.nextChild(list);) {
            const int id = xml.countAttribute("numFmtId", 0);
            if (holdsCodes)
                custom.insert(id, NumberFormat::ofCode(xml.textAttribute("formatCode")));
            else
                ids.push_back(id);
        }
    }
    std::vector<NumberFormat> formats;
    formats.reserve(ids.size());
    for (const int id : ids)
        formats.push_back(custom.value(id, NumberFormat::builtIn(id)));
    return formats;
}

struct XlsxPlace {
    qint64 column = -1; ///< From 0.
    qint64 line = 0;

    /// From a reference such as "C7".
    static XlsxPlace of(std::string_view reference) {
        qint64 letters = 0;
        qint64 digits = 0;
        for (const char each : reference.substr(0, 12)) {
            const int letter = (each | 0x20) - 'a';
            if (each >= '0' && each <= '9')
                digits = digits * 10 + (each - '0');
            else if (letter >= 0 && letter < 26)
                letters = letters * 26 + letter + 1;
        }
        return {letters - 1, digits};
    }
};

std::string readXlsxCell(XmlReader& xml, const XlsxTables& tables) {
    const std::string_view typeName = xml.attribute("t");
    constexpr char formulaText = 'f';
    const char type = typeName.empty() ? 'n' : typeName == "str" ? formulaText : typeName.front();
    const auto style = static_cast<size_t>(xml.countAttribute("s", 0));
    const NumberFormat format =
        style < tables.formats.size() ? tables.formats[style] : NumberFormat();
    std::string text;
    bool hasFormula = false;
    for (const int cell = xml.depth(); xml.nextChild(cell);) {
        if (xml.name() == "v")
            xml.appendContent(text);
        else if (xml.name() == "is")
            text = readXlsxString(xml);
        else if (xml.name() == "f")
            hasFormula = true;
    }
    if (text.empty())
        return hasFormula && type != formulaText ? uncomputedFormula : "";
    switch (type) {
    case 'n':
        return numberCell(text, format, tables.counts1904);
    case 's':
        return std::string(tables.sharedString(text));
    case 'b':
        return text == "1" || text == "true" ? "TRUE" : "FALSE";
    case 'd':
        return momentCell(text, format);
    case formulaText:
        return unescapedXlsxText(text);
    default:
        return text;
    }
}

void readXlsxSheet(XmlReader&& xml, const XlsxTables& tables, WorkbookBuilder& book) {
    qint64 line = 0;
    while (xml.nextInside(0)) {
        if (xml.name() == "mergeCell") {
            const std::string_view range = xml.attribute("ref");
            const size_t colon = range.find(':');
            const auto first = XlsxPlace::of(range.substr(0, colon));
            const auto last = XlsxPlace::of(range.substr(colon + 1));
            book.merge(first.line, first.column, last.line - first.line + 1,
                       last.column - first.column + 1);
        }
        if (xml.name() != "row")
            continue;
        const int stated = xml.countAttribute("r", 0);
        line = stated > 0 ? stated : line + 1;
        if (xml.flagAttribute("hidden") || xmlNumber(xml.attribute("ht")) == 0.0)
            book.hide(line);
        qint64 column = -1;
        for (const int row = xml.depth(); xml.nextChild(row);) {
            if (xml.name() != "c")
                continue;
            const auto place = XlsxPlace::of(xml.attribute("r"));
            column = place.column >= 0 ? place.column : column + 1;
            line = stated == 0 && place.line > 0 ? place.line : line;
            book.set(line, column, readXlsxCell(xml, tables));
        }
    }
}

} // namespace

QList<Grid> readXlsx(ZipArchive& archive) {
    const QString main = XlsxRelations(archive, {}).pathOf("officeDocument", "xl/workbook.xml");
    if (main.endsWith(".bin"))
        throw unreadableFile(Text::tr("Binary .xlsb workbooks cannot be read."));
    XmlReader xml(archive.open(main));
    if (!xml.nextInside(0) || xml.name() != "workbook")
        throw Error(Text::tr("This archive is not an .xlsx workbook. Save it as .xlsx or as CSV."));

    const XlsxRelations parts(archive, main);
    XlsxTables tables;
    tables.formats =
        readXlsxFormats(XmlReader(archive.open(parts.pathOf("styles", "xl/styles.xml"))));
    readSharedStrings(
        XmlReader(archive.open(parts.pathOf("sharedStrings", "xl/sharedStrings.xml"))), tables);
    WorkbookBuilder book;
    while (xml.nextInside(0)) {
        if (xml.name() == "workbookPr" && xml.flagAttribute("date1904"))
            tables.counts1904 = true;
        if (xml.name() != "sheet")
            continue;
        const QString id = cellText(xml.attribute("id"));
        const auto [type, path] = parts.byId(id);
        // Charts, dialogs and macros are listed as sheets too; a macro module has no part.
        if (id.isEmpty() || (!type.isEmpty() && type != "worksheet"))
            continue;
        if (!archive.contains(path))
            throw damagedWorkbook();
        const std::string_view state = xml.attribute("state");
        book.startSheet(QString::fromStdString(unescapedXlsxText(xml.textAttribute("name"))),
                        state == "hidden" || state == "veryHidden");
        readXlsxSheet(XmlReader(archive.open(path)), tables, book);
    }
    return book.finish();
}

} // namespace dynomap
