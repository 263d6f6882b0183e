#include "tests/cell/file_writers.h"
#include "tests/cell/scratch_file.h"

#include <zip.h>

namespace dynomap::cell {
namespace {

constexpr auto odsType = "application/vnd.oasis.opendocument.spreadsheet";

constexpr auto odsManifest = R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0"
 manifest:version="1.2">
<manifest:file-entry manifest:full-path="/" manifest:media-type="%1"/>
<manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/>
</manifest:manifest>)";

constexpr auto odsContent = R"(<?xml version="1.0" encoding="UTF-8"?>
<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
 xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" office:version="1.2">
<office:automatic-styles>
<style:style style:name="ta1" style:family="table">
<style:table-properties table:display="true"/></style:style>
<style:style style:name="ta2" style:family="table">
<style:table-properties table:display="false"/></style:style>
<number:time-style style:name="N1"><number:minutes number:style="long"/><number:text>:</number:text>
<number:seconds number:style="long" number:decimal-places="1"/></number:time-style>
<style:style style:name="ce1" style:family="table-cell" style:data-style-name="N1"/>
</office:automatic-styles>
<office:body><office:spreadsheet>%1</office:spreadsheet></office:body>
</office:document-content>)";

QString odsValue(const Entry& entry) {
    if (!entry.number)
        return R"(office:value-type="string")";
    if (!entry.isDuration)
        return QString(R"(office:value-type="float" office:value="%1")")
            .arg(*entry.number, 0, 'g', 15);
    const int minutes = static_cast<int>(*entry.number / 60);
    return QString(R"(table:style-name="ce1" office:value-type="time" )"
                   R"(office:time-value="PT00H%1M%2S")")
        .arg(minutes, 2, 10, QChar('0'))
        .arg(*entry.number - 60 * minutes, 4, 'f', 1, '0');
}

/// Filled to the sheet's edge with one repeated cell, as LibreOffice does.
QString odsRow(const Line& line, bool isHidden) {
    QString xml =
        isHidden ? R"(<table:table-row table:visibility="collapse">)" : "<table:table-row>";
    for (const Entry& entry : line) {
        xml += entry.text.isEmpty()
                   ? "<table:table-cell/>"
                   : QString("<table:table-cell %1><text:p>%2</text:p></table:table-cell>")
                         .arg(odsValue(entry), entry.text.toHtmlEscaped());
    }
    return xml +
           QString(R"(<table:table-cell table:number-columns-repeated="%1"/>)")
               .arg(1024 - line.size()) +
           "</table:table-row>";
}

QString odsTable(const Sheet& sheet) {
    QString xml = QString(R"(<table:table table:name="%1" table:style-name="%2">)"
                          R"(<table:table-column table:number-columns-repeated="1024"/>)")
                      .arg(sheet.name.toHtmlEscaped(), sheet.isHidden ? "ta2" : "ta1");
    for (qsizetype row = 0; row < sheet.lines.size(); ++row)
        xml += odsRow(sheet.lines[row], sheet.hiddenLines.contains(row));
    return xml + "</table:table>";
}

bool addPart(zip_t* archive, const char* name, const QByteArray& bytes) {
    zip_source_t* source = zip_source_buffer(archive, bytes.constData(), bytes.size(), 0);
    if (source != nullptr && zip_file_add(archive, name, source, 0) >= 0)
        return true;
    zip_source_free(source);
    return false;
}

} // namespace

QByteArray odsOf(const QList<Sheet>& sheets) {
    QString tables;
    for (const Sheet& sheet : sheets)
        tables += odsTable(sheet);
    const QByteArray type = odsType;
    const QByteArray content = QString(odsContent).arg(tables).toUtf8();
    const QByteArray manifest = QString(odsManifest).arg(odsType).toUtf8();
    return bytesWrittenBy([&](const char* path) {
        zip_t* archive = zip_open(path, ZIP_CREATE, nullptr);
        if (archive == nullptr)
            return false;
        // The format wants its type first, and not compressed.
        const bool isWritten = addPart(archive, "mimetype", type) &&
                               zip_set_file_compression(archive, 0, ZIP_CM_STORE, 0) == 0 &&
                               addPart(archive, "content.xml", content) &&
                               addPart(archive, "META-INF/manifest.xml", manifest) &&
                               zip_close(archive) == 0;
        if (!isWritten)
            zip_discard(archive);
        return isWritten;
    });
}

} // namespace dynomap::cell
