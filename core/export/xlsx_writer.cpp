#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/export/table_writers.h"

#include <QRegularExpression>
#include <xlsxwriter.h>

namespace dynomap {
namespace {

void requireWritten(lxw_error status) {
    if (status != LXW_NO_ERROR)
        throw Error(QString::fromUtf8(lxw_strerror(status)));
}

class WorkbookWriter {
public:
    explicit WorkbookWriter(const QByteArray& path) : book_(workbook_new(path)) {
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
        static const QRegularExpression forbidden(R"([\[\]:*?/\\'])");
        QString base = table.title.simplified().replace(forbidden, " ").left(25).trimmed();
        QString name = base.isEmpty() ? "1" : base;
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
    static void writeText(lxw_worksheet* sheet, int row, lxw_col_t column, const QString& text,
                          lxw_format* format = nullptr) {
        if (!text.isEmpty())
            requireWritten(worksheet_write_string(sheet, row, column, text.toUtf8(), format));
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

    lxw_workbook* book_;
    lxw_format* heading_ = nullptr;
    QMap<int, lxw_format*> formats_;
    QStringList names_;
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
        for (const Table& table : tables) {
            if (table.rowCount() >= LXW_ROW_MAX)
                throw Error(Text::tr("A worksheet holds at most %1 rows. Export as CSV instead.")
                                .arg(LXW_ROW_MAX));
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
    });
}

} // namespace dynomap
