#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"
#include "core/formats/workbooks.h"
#include "core/formats/zip_archive.h"

#include <QDateTime>
#include <QDir>
#include <QRect>
#include <QRegularExpression>
#include <QTimeZone>
#include <QXmlStreamReader>

namespace dynomap {
namespace {

struct NumberStyle {
    enum Kind { Plain, Date, Percent } kind = Plain;
    qsizetype decimals = 0; ///< As shown, which tells how precise a reading of 323.0 is.
};

struct Workbook {
    QList<QByteArray> strings;
    QList<NumberStyle> styles;
    bool counts1904 = false;
};

/// Calls `visit` at each start tag.
void walk(const QByteArray& xml, const std::function<void(QXmlStreamReader&)>& visit) {
    QXmlStreamReader reader(xml);
    while (!xml.isEmpty() && !reader.atEnd()) {
        const auto token = reader.readNext();
        if (token == QXmlStreamReader::DTD) // No workbook has one; entities could expand endlessly.
            reader.raiseError();
        if (token == QXmlStreamReader::StartElement)
            visit(reader);
    }
    if (reader.hasError())
        throw unreadableFile(Text::tr("The workbook is damaged."));
}

QString attribute(const QXmlStreamReader& reader, QStringView name) {
    for (const QXmlStreamAttribute& each : reader.attributes()) {
        if (each.name() == name)
            return each.value().toString();
    }
    return {};
}

/// The text of a plain or rich string, without its phonetic hints.
QString readString(QXmlStreamReader& reader) {
    QString text;
    for (int depth = 1; depth > 0 && !reader.atEnd();) {
        const auto token = reader.readNext();
        if (token == QXmlStreamReader::EndElement)
            --depth;
        else if (token == QXmlStreamReader::StartElement && reader.name() == u"t")
            text += reader.readElementText();
        else if (token == QXmlStreamReader::StartElement && reader.name() == u"rPh")
            reader.skipCurrentElement();
        else if (token == QXmlStreamReader::StartElement)
            ++depth;
    }
    return text.remove("_x000D_");
}

NumberStyle styleOf(int id, QString code) {
    static const QRegularExpression literals(R"("[^"]*"|\\.|\[[^\]]{3,}\]|General)");
    static const QRegularExpression dateLetters("[dmyhs]",
                                                QRegularExpression::CaseInsensitiveOption);
    code.remove(literals);
    const bool builtInDate =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58);
    if (code.isEmpty() ? builtInDate : code.contains(dateLetters))
        return {NumberStyle::Date};
    if (id == 9 || id == 10 || code.contains('%'))
        return {NumberStyle::Percent};
    static const QRegularExpression fixed(R"(^[#,0]*0\.(0{1,9})$)");
    return {NumberStyle::Plain, id == 2 || id == 4 ? 2 : fixed.match(code).capturedLength(1)};
}

QList<NumberStyle> readStyles(const QByteArray& xml) {
    QMap<int, QString> codes;
    QList<NumberStyle> styles;
    bool inCellFormats = false;
    walk(xml, [&](QXmlStreamReader& reader) {
        const int id = attribute(reader, u"numFmtId").toInt();
        if (reader.name() == u"numFmt")
            codes.insert(id, attribute(reader, u"formatCode"));
        else if (reader.name().endsWith(u"Xfs"))
            inCellFormats = reader.name() == u"cellXfs";
        else if (reader.name() == u"xf" && inCellFormats)
            styles.append(styleOf(id, codes.value(id)));
    });
    return styles;
}

QByteArray dateCell(double days, bool counts1904) {
    const QDateTime epoch(counts1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30), QTime(0, 0),
                          QTimeZone::utc());
    const QDateTime moment = epoch.addMSecs(std::llround(days * 86400e3));
    const QString clock = moment.time().msec() == 0 ? "HH:mm:ss" : "HH:mm:ss.zzz";
    if (days < 1)
        return moment.toString(clock).toLatin1();
    return moment.toString(moment.time() == QTime(0, 0) ? "yyyy-MM-dd" : "yyyy-MM-dd " + clock)
        .toLatin1();
}

/// "C7" is (2, 7): the column from 0 and the row from 1.
QPoint placeOf(QStringView reference) {
    int column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(reference.size(), 4) && reference[at] >= 'A' &&
           reference[at] <= 'Z';
         ++at)
        column = column * 26 + (reference[at].unicode() - 'A' + 1);
    return {column - 1, std::clamp(reference.mid(at).toInt(), 0, limits::rows)};
}

QByteArray readCell(QXmlStreamReader& reader, const Workbook& book) {
    const QString type = attribute(reader, u"t");
    const NumberStyle style = book.styles.value(attribute(reader, u"s").toInt());
    QString text;
    bool hasFormula = false;
    while (reader.readNextStartElement()) {
        hasFormula = hasFormula || reader.name() == u"f";
        if (reader.name() == u"v")
            text = reader.readElementText();
        else if (reader.name() == u"is")
            text = readString(reader);
        else
            reader.skipCurrentElement();
    }
    if (text.isEmpty())
        return hasFormula && type != "str" ? uncomputedFormula : "";
    if (type == "s")
        return book.strings.value(text.toInt());
    if (type == "b")
        return text == "1" ? "TRUE" : "FALSE";
    const auto number = type.isEmpty() || type == "n" ? parseNumber(text) : std::nullopt;
    if (!number)
        return text.toUtf8();
    if (style.kind == NumberStyle::Date && number->value >= 0 && number->value < 3e6)
        return dateCell(number->value, book.counts1904);
    if (style.kind == NumberStyle::Percent)
        return storedNumberCell(number->value * 100) + '%';
    const QByteArray padded =
        QByteArray::number(number->value, 'f', static_cast<int>(style.decimals));
    if (style.decimals > 0 && padded.size() < 16 && padded.toDouble() == number->value)
        return Grid::storedNumber + padded;
    return storedNumberCell(number->value);
}

/// A merged heading belongs to every column under it, and a merged value to every row beside it.
Grid spreadMerged(const Grid& grid, const QList<QRect>& merged) {
    Grid spread;
    spread.name = grid.name;
    QList<QByteArray> anchors(merged.size());
    CellRow row;
    for (int i = 0; i < grid.rowCount(); ++i) {
        Progress::checkpoint();
        grid.split(i, row);
        QList<QByteArray> cells;
        for (const std::string_view cell : row.cells)
            cells.append(QByteArray(cell.data(), static_cast<qsizetype>(cell.size())));
        const int line = grid.rows[i].line;
        for (int m = 0; m < merged.size(); ++m) {
            const QRect& area = merged[m];
            if (line < area.top() || line > area.bottom())
                continue;
            if (line == area.top())
                anchors[m] = cells.value(area.left());
            // A number merged across columns is a reading of the first only.
            const int right =
                anchors[m].startsWith(Grid::storedNumber) ? area.left() : area.right();
            cells.resize(std::max<qsizetype>(cells.size(), right + 1));
            std::fill(cells.begin() + area.left(), cells.begin() + right + 1, anchors[m]);
        }
        spread.append(cells, line);
    }
    return spread;
}

Grid readSheet(const QString& name, const QByteArray& xml, const Workbook& book) {
    Grid grid;
    grid.name = name;
    QList<QRect> merged;
    QList<QByteArray> cells;
    int line = 0;
    int column = -1;
    const auto endRow = [&] {
        if (!cells.isEmpty())
            grid.append(std::exchange(cells, {}), line);
    };
    walk(xml, [&](QXmlStreamReader& reader) {
        if (reader.name() == u"c") {
            const QString reference = attribute(reader, u"r");
            column = reference.isEmpty() ? column + 1 : placeOf(reference).x();
            const QByteArray cell = readCell(reader, book);
            if (cell.isEmpty() || column < 0)
                return;
            if (column >= limits::columns)
                throw tooLarge(Text::tr("Line %1 has more than the limit of %2 columns.")
                                   .arg(line)
                                   .arg(limits::columns));
            cells.resize(std::max<qsizetype>(cells.size(), column + 1));
            cells[column] = cell;
        } else if (reader.name() == u"row") {
            endRow();
            line = std::max(line + 1, std::min(attribute(reader, u"r").toInt(), limits::rows));
            column = -1;
            Progress::report(static_cast<double>(reader.characterOffset()) /
                             static_cast<double>(xml.size()));
        } else if (reader.name() == u"mergeCell" && merged.size() < 5000) {
            const QString range = attribute(reader, u"ref");
            const QRect area(placeOf(range.section(':', 0, 0)), placeOf(range.section(':', 1)));
            if (area.isValid() && area.left() >= 0 && area.right() < limits::columns)
                merged.append(area);
        }
    });
    endRow();
    return merged.isEmpty() ? grid : spreadMerged(grid, merged);
}

} // namespace

QByteArray storedNumberCell(double value) {
    return Grid::storedNumber + QByteArray::number(value, 'g', 15);
}

QList<Grid> readXlsx(const QByteArray& bytes) {
    ZipArchive archive(bytes);
    const QByteArray contents = archive.read("xl/workbook.xml");
    if (contents.isEmpty())
        throw Error(Text::tr("This archive is not an .xlsx workbook. Save it as .xlsx or as CSV."));
    QMap<QString, QString> targets;
    walk(archive.read("xl/_rels/workbook.xml.rels"), [&](QXmlStreamReader& reader) {
        const QString target = attribute(reader, u"Target");
        targets.insert(attribute(reader, u"Id"),
                       target.startsWith('/') ? target.mid(1) : QDir::cleanPath("xl/" + target));
    });
    Workbook book;
    book.styles = readStyles(archive.read("xl/styles.xml"));
    walk(archive.read("xl/sharedStrings.xml"), [&](QXmlStreamReader& reader) {
        if (reader.name() == u"si")
            book.strings.append(readString(reader).toUtf8());
    });
    QList<Grid> sheets;
    qint64 total = 0;
    walk(contents, [&](QXmlStreamReader& reader) {
        if (reader.name() == u"workbookPr")
            book.counts1904 = QStringList{"1", "true"}.contains(attribute(reader, u"date1904"));
        if (reader.name() != u"sheet")
            return;
        sheets.append(readSheet(attribute(reader, u"name"),
                                archive.read(targets.value(attribute(reader, u"id"))), book));
        if (total += sheets.last().bytes.size(); total > limits::unpackedBytes)
            throw tooLarge(Text::tr("The cells take more than the limit of %1 MB.")
                               .arg(limits::unpackedBytes >> 20));
    });
    return sheets;
}

} // namespace dynomap
