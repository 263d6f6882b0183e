#include "core/formats/source.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/limits.h"
#include "core/formats/text_grid.h"
#include "core/formats/workbooks.h"
#include "core/model/setting_specs.h"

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

} // namespace

Source Source::fromFile(const QString& path, const QString& encoding) {
    return fromBytes(readFile(path, limits::fileBytes), path, encoding);
}

Source Source::fromBytes(const QByteArray& bytes, const QString& name, const QString& encoding) {
    return namingFile(name, [&] {
        if (bytes.startsWith("PK\x03\x04"))
            return Source{name, withSettingLines(readXlsx(bytes)), {}};
        if (bytes.startsWith("\xd0\xcf\x11\xe0"))
            return Source{name, readXls(bytes), {}};
        const DecodedText text = decodeText(bytes, encoding);
        Source source{name, {readTextGrid(text.utf8)}, {}};
        if (!text.guessedEncoding.isEmpty())
            source.notes.append(
                Text::tr("The text is not Unicode; read as %1.").arg(text.guessedEncoding));
        return source;
    });
}

} // namespace dynomap
