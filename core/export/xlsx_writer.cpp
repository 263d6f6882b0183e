#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/export/table_writers.h"

#include <QFile>
#include <QRegularExpression>
#include <xlsxwriter.h>
#include <zip.h>

namespace dynomap {
namespace {

void requireWritten(lxw_error status) {
    if (status != LXW_NO_ERROR)
        throw Error(QString::fromUtf8(lxw_strerror(status)));
}

/// libxlsxwriter overlooks failed writes to its scratch files, and packs what is there. A part that
/// was cut short lacks the end of its root element. Returns the size of the first such part.
std::optional<qint64> findCutPart(const QByteArray& path) {
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive(zip_open(path, ZIP_RDONLY, nullptr),
                                                           zip_discard);
    QByteArray piece(1 << 16, '\0');
    for (zip_int64_t i = 0; archive && i < zip_get_num_entries(archive.get(), 0); ++i) {
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(
            zip_fopen_index(archive.get(), i, 0), zip_fclose);
        QByteArray root;
        QByteArray tail;
        zip_int64_t size = 0;
        qint64 total = 0;
        while (part && (size = zip_fread(part.get(), piece.data(), piece.size())) > 0) {
            if (tail.isEmpty()) // The root follows the XML declaration.
                root = piece.first(size).left(200).split('<').value(2).split(' ').first();
            tail = tail.right(100) + piece.first(size);
            total += size;
        }
        if (size < 0 || !tail.right(100).trimmed().endsWith("</" + root + '>'))
            return total;
    }
    return archive ? std::nullopt : std::optional<qint64>(0);
}

/// The library has also cleared the system's code, so the write is tried again to learn the cause.
void requireWholeParts(const QByteArray& path) {
    const std::optional<qint64> cutAt = findCutPart(path);
    if (!cutAt)
        return;
    QFile trial(QFile::decodeName(path) + ".trial");
    const QByteArray piece(1 << 20, 'x');
    if (trial.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        for (qint64 size = 0; size <= *cutAt + piece.size(); size += piece.size())
            writeAll(trial, piece);
    }
    throw Error(Text::tr(
        "The workbook came out incomplete. The disk of the temporary folder may be full."));
}

/// What Excel allows of a title, with room left for a number.
QString sheetNameFor(const QString& title) {
    static const QRegularExpression forbidden(
        R"([\[\]:*?/\\\p{Cc}\x{FFFE}\x{FFFF}]|_(?=x[0-9A-Fa-f]{4}_))");
    static const QRegularExpression edges("^[' ]+|[' ]+$");
    constexpr int longest = 25;
    // The way through UTF-8 makes half a surrogate pair a question mark.
    QString name = QString::fromUtf8(title.toUtf8())
                       .replace(forbidden, " ")
                       .simplified()
                       .remove(edges)
                       .left(longest);
    if (!name.isEmpty() && name.back().isHighSurrogate())
        name.chop(1);
    name.remove(edges);
    return name.isEmpty() ? "1" : name;
}

/// A workbook spells as _xHHHH_ what XML cannot hold. libxlsxwriter does so for all but these.
QString escapedCell(QString text) {
    static const QRegularExpression special(R"([\x00\x{FFFE}\x{FFFF}])");
    for (qsizetype at = 0; (at = text.indexOf(special, at)) >= 0; ++at)
        text.replace(at, 1, QString::asprintf("_x%04X_", text.at(at).unicode()));
    return text;
}

class WorkbookWriter {
public:
    explicit WorkbookWriter(const QByteArray& path) {
        QByteArray folder = path.left(path.lastIndexOf('/'));
        lxw_workbook_options options{};
        options.tmpdir = folder.data();
        book_ = workbook_new_opt(path, &options);
        if (book_ == nullptr)
            requireWritten(LXW_ERROR_MEMORY_MALLOC_FAILED);
        heading_ = workbook_add_format(book_);
        format_set_bold(heading_);
        format_set_text_wrap(heading_);
        format_set_bottom(heading_, LXW_BORDER_THIN);
    }
    ~WorkbookWriter() {
        if (book_ != nullptr)
            lxw_workbook_free(book_);
    }
    WorkbookWriter(const WorkbookWriter&) = delete;
    WorkbookWriter& operator=(const WorkbookWriter&) = delete;

    /// Returns the sheet's name, which is cut to what Excel allows.
    QString addSheet(const Table& table, bool forPrograms) {
        const QString base = sheetNameFor(table.title);
        QString name = base;
        for (int n = 2; names_.contains(name, Qt::CaseInsensitive); ++n)
            name = base + QString(" (%1)").arg(n);
        names_.append(name);
        lxw_worksheet* sheet = workbook_add_worksheet(book_, name.toUtf8());
        if (sheet == nullptr)
            requireWritten(LXW_ERROR_PARAMETER_VALIDATION);
        worksheet_freeze_panes(sheet, 1, 0);
        for (int i = 0; i < table.columns.size(); ++i) {
            Progress::report(static_cast<double>(i) / static_cast<double>(table.columns.size()));
            addColumn(sheet, static_cast<lxw_col_t>(i), table.columns[i], forPrograms);
        }
        for (int i = 0; i < table.notes.size(); ++i)
            writeText(sheet, table.rowCount() + 2 + i, 0, table.notes[i]);
        return name;
    }

    void reserveName(const QString& name, bool reserved) {
        if (reserved)
            names_.append(name);
        else
            names_.removeAll(name);
    }

    void close() { requireWritten(workbook_close(std::exchange(book_, nullptr))); }

private:
    void writeText(lxw_worksheet* sheet, int row, lxw_col_t column, const QString& text,
                   lxw_format* format = nullptr) {
        if (text.isEmpty())
            return;
        constexpr int longest = 32767;
        const QString cell = escapedCell(text);
        if (cell.size() > longest) {
            std::array<char, LXW_MAX_COL_NAME_LENGTH> letters{};
            lxw_col_to_name(letters.data(), column, 0);
            throw Error(
                Text::tr("Sheet \"%1\", row %2, column %3: the text \"%4…\" has %5 characters, and "
                         "a cell holds at most %6. Shorten it, or export as CSV instead.")
                    .arg(names_.last(), QString::number(row + 1), letters.data(),
                         text.left(20).simplified(), QString::number(cell.size()),
                         QString::number(longest)));
        }
        requireWritten(worksheet_write_string(sheet, row, column, cell.toUtf8(), format));
    }

    void addColumn(lxw_worksheet* sheet, lxw_col_t at, const TableColumn& column,
                   bool forPrograms) {
        const QString heading = forPrograms ? withUnit(column.id, column.unit) : column.heading();
        writeText(sheet, 0, at, heading, heading_);
        qsizetype width = std::max<qsizetype>(8, heading.size());
        for (int row = 0; row < column.size(); ++row) {
            if (column.isText || isBlank(column.numbers[row])) {
                writeText(sheet, row + 1, at, column.shown(row));
                width = std::max(width, column.shown(row).size());
            } else {
                requireWritten(
                    worksheet_write_number(sheet, row + 1, at, column.numbers[row],
                                           numberFormat(column.decimals.value(row, -1))));
            }
        }
        worksheet_set_column(sheet, at, at, static_cast<double>(std::min<qsizetype>(width, 50)) + 2,
                             nullptr);
    }

    lxw_format* numberFormat(int decimals) {
        if (decimals < 0 || decimals > 9)
            return nullptr;
        if (!formats_.contains(decimals)) {
            formats_.insert(decimals, workbook_add_format(book_));
            format_set_num_format(formats_[decimals], decimals == 0
                                                          ? QByteArray("0")
                                                          : "0." + QByteArray(decimals, '0'));
        }
        return formats_[decimals];
    }

    lxw_workbook* book_ = nullptr;
    lxw_format* heading_ = nullptr;
    QMap<int, lxw_format*> formats_;
    QStringList names_{"History"}; ///< Excel keeps this name for itself.
};

} // namespace

void writeXlsx(const QString& path, const QList<Table>& tables) {
    writeFileByName(path, [&](const QByteArray& scratch) {
        WorkbookWriter writer(scratch);
        // These names are what import looks for, so they are not translated.
        Table settings;
        settings.title = "Settings";
        for (const char* name : {"sheet", "key", "value"})
            settings.columns.append(TableColumn::text(name, name));
        writer.reserveName(settings.title, true);
        for (Table table : tables) {
            // A sheet has that among its notes.
            table.settings.removeIf([](const auto& line) { return line.first == "subset"; });
            if (table.rowCount() >= LXW_ROW_MAX)
                throw Error(Text::tr("A worksheet holds at most %1 rows. Export as CSV instead.")
                                .arg(LXW_ROW_MAX));
            if (table.columns.size() > LXW_COL_MAX)
                throw Error(Text::tr("A worksheet holds at most %1 columns. Export as CSV instead.")
                                .arg(LXW_COL_MAX));
            const QString name = writer.addSheet(table, !table.settings.isEmpty());
            for (const auto& [key, value] : table.settings) {
                settings.columns[0].texts.append(name);
                settings.columns[1].texts.append(key);
                settings.columns[2].texts.append(value);
            }
        }
        writer.reserveName(settings.title, false);
        if (settings.rowCount() > 0)
            writer.addSheet(settings, true);
        writer.close();
        requireWholeParts(scratch);
    });
}

} // namespace dynomap
