#include "core/formats/source.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/limits.h"
#include "core/formats/logger_cache.h"
#include "core/formats/long_form.h"
#include "core/formats/mat_file.h"
#include "core/formats/text_grid.h"
#include "core/formats/workbooks.h"
#include "core/formats/xml_reader.h"
#include "core/formats/zip_archive.h"
#include "core/model/setting_specs.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace dynomap {
namespace {

/// Dynomap's workbooks keep on a sheet of their own what its CSV files have above the header.
QList<Grid> withSettingLines(QList<Grid> sheets) {
    if (sheets.size() < 2 || sheets.last().rowCount() == 0 ||
        sheets.last().texts(0) != QStringList{"sheet", "key", "value"})
        return sheets;
    const Grid settings = sheets.takeLast();
    for (Grid& sheet : sheets) {
        const int dataRows = sheet.rowCount();
        for (int row = 1; row < settings.rowCount(); ++row) {
            const QStringList cells = settings.texts(row);
            if (cells.value(0) == sheet.name)
                sheet.append({settingLine(cells.value(1), cells.value(2)).toUtf8()}, 0);
        }
        std::rotate(sheet.rows.begin(), sheet.rows.begin() + dataRows, sheet.rows.end());
    }
    return sheets;
}

QList<Grid> readZippedWorkbook(const QByteArray& bytes) {
    ZipArchive archive(bytes);
    const bool isOpenDocument =
        archive.contains("content.xml") || archive.contains("META-INF/manifest.xml");
    return withSettingLines(isOpenDocument ? readOds(archive) : readXlsx(archive));
}

/// The record that opens a workbook of any version, without a compound file around it.
bool startsWithBiff(const QByteArray& bytes) {
    return bytes.size() > 8 && bytes[0] == 0x09 &&
           QByteArrayView("\0\2\4\10", 4).contains(bytes[1]) && bytes[2] >= 4 && bytes[2] <= 20 &&
           bytes[2] % 2 == 0 && bytes[3] == 0 && bytes[4] == 0;
}

Source matSource(const QByteArray& bytes, const QString& name) {
    MatContents contents = readMatFile(bytes);
    Source source{name, matSheets(std::move(contents.arrays)), {}};
    if (!contents.leftOut.isEmpty())
        source.notes.append(
            Text::tr("Left out, since they are not plain numbers or text in rows and columns: %1.")
                .arg(contents.leftOut.join(", ")));
    return source;
}

constexpr qsizetype markupHeadSize = 4096;

/// The encoding that XML or HTML states. Files that were saved again as UTF-8 often keep it.
QString declaredEncoding(const QByteArray& bytes) {
    static const QRegularExpression declaration(
        R"(<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?(?!utf|unicode)([\w-]+))",
        QRegularExpression::CaseInsensitiveOption);
    const QString stated =
        declaration.match(QString::fromLatin1(bytes.left(markupHeadSize))).captured(1);
    return stated.isEmpty() || QByteArrayView(bytes).isValidUtf8() ? QString() : stated;
}

/// Text is a workbook in XML, a web page, or else a table with delimiters.
QList<Grid> readTextSheets(const QByteArray& utf8) {
    static const QRegularExpression firstElement(
        R"(^(?:\s|<\?[^>]*>|<!--.*?-->)*+<(?:\w+:)?(!doctype\s+html|\w+)[\s>/])",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression pageTag("<(html|table)[\\s>]",
                                            QRegularExpression::CaseInsensitiveOption);
    const QString root =
        firstElement.match(QString::fromLatin1(utf8.left(markupHeadSize))).captured(1);
    if (root == "Workbook" || root == "document") {
        XmlReader xml(utf8);
        xml.nextInside(0);
        return withSettingLines(root == "Workbook" ? readSpreadsheetMl(xml)
                                                   : readOpenDocument(xml));
    }
    if (!root.isEmpty() && QString::fromLatin1(utf8.left(64 * markupHeadSize)).contains(pageTag))
        return readHtmlTables(utf8);
    const Grid grid = readTextGrid(utf8);
    return {widenedLog(grid).value_or(grid)};
}

Source loggerSource(const std::shared_ptr<LoggerFile>& file, const QString& name) {
    Source source{name, {}, file->notes, std::make_shared<LoggerCache>(file)};
    QStringList names;
    for (const LoggedChannel& channel : std::as_const(file->channels)) {
        source.sheets.resize(std::max<qsizetype>(source.sheets.size(), channel.groupIndex + 1));
        QString& own = source.sheets[channel.groupIndex].name;
        if (own.isEmpty())
            names.append(own = uniqueName(channel.group.isEmpty()
                                              ? Text::tr("Group %1").arg(channel.groupIndex + 1)
                                              : channel.group,
                                          names));
    }
    return source;
}

} // namespace

Source Source::fromFile(const QString& path, const QString& encoding) {
    if (const auto logger = QFileInfo(path).isFile() && QFileInfo(path).isReadable()
                                ? namingFile(path, [&] { return openLoggerFile(path); })
                                : nullptr)
        return loggerSource(logger, path);
    return fromBytes(readFile(path, limits::fileBytes), path, encoding);
}

Source Source::fromBytes(const QByteArray& bytes, const QString& name, const QString& encoding) {
    return namingFile(name, [&] {
        if (bytes.startsWith("PK\x03\x04"))
            return Source{name, readZippedWorkbook(bytes), {}};
        if (bytes.startsWith("\xd0\xcf\x11\xe0"))
            return Source{name, withSettingLines(readXls(bytes)), {}};
        if (startsWithBiff(bytes))
            return Source{name, readBiff(bytes), {}};
        if (const auto logger = openLoggerBytes(bytes))
            return loggerSource(logger, name);
        if (isMatFile(bytes))
            return matSource(bytes, name);
        const DecodedText text =
            decodeText(bytes, encoding.isEmpty() ? declaredEncoding(bytes) : encoding);
        Source source{name, readTextSheets(text.utf8), {}};
        if (!text.guessedEncoding.isEmpty())
            source.notes.append(
                Text::tr("The text is not Unicode; read as %1.").arg(text.guessedEncoding));
        return source;
    });
}

} // namespace dynomap
