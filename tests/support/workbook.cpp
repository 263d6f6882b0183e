#include "tests/support/workbook.h"

#include <zip.h>

namespace dynomap::test {

QByteArray zipOf(const QMap<QByteArray, QByteArray>& members) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    zip_source_keep(memory);
    for (auto member = members.cbegin(); member != members.cend(); ++member) {
        const auto index =
            zip_file_add(archive, member.key(),
                         zip_source_buffer(archive, member->constData(), member->size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    zip_stat_t info;
    zip_source_stat(memory, &info);
    QByteArray bytes(static_cast<qsizetype>(info.size), '\0');
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), info.size);
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

QByteArray biffRecord(int type, const QList<int>& words, const QByteArray& rest) {
    QByteArray record;
    for (const int word :
         QList<int>{type, static_cast<int>(2 * words.size() + rest.size())} + words)
        record.append(static_cast<char>(word)).append(static_cast<char>(word >> 8));
    return record + rest;
}

QStringList linesOf(const Grid& grid) {
    QStringList lines;
    for (int row = 0; row < grid.rowCount(); ++row)
        lines.append(QString::number(grid.rows[row].line) + ": " +
                     QString::fromStdString(std::string(grid.raw(row)))
                         .replace(Grid::builtDelimiter, '|')
                         .replace(Grid::storedNumber, '='));
    return lines;
}

QByteArray workbookOf(const QByteArray& sheet, const QByteArray& strings,
                      const QByteArray& styles) {
    return zipOf(
        {{"xl/workbook.xml",
          R"(<workbook xmlns:r="r"><sheets><sheet name="Data" r:id="a"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="a" Target="worksheets/s.xml"/></Relationships>)"},
         {"xl/worksheets/s.xml", "<worksheet>" + sheet + "</worksheet>"},
         {"xl/sharedStrings.xml", "<sst>" + strings + "</sst>"},
         {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}});
}

} // namespace dynomap::test
