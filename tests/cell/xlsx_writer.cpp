#include "tests/cell/file_writers.h"
#include "tests/cell/scratch_file.h"

#include <utility>
#include <xlsxwriter.h>

namespace dynomap::cell {
namespace {

void fillWorksheet(lxw_worksheet* page, const Sheet& sheet, lxw_format* stopwatch) {
    constexpr double secondsPerDay = 86400;
    lxw_row_col_options hidden{};
    hidden.hidden = 1;
    for (lxw_row_t row = 0; row < sheet.lines.size(); ++row) {
        lxw_col_t column = 0;
        for (const Entry& entry : sheet.lines[row]) {
            if (entry.number && entry.isDuration)
                worksheet_write_number(page, row, column, *entry.number / secondsPerDay, stopwatch);
            else if (entry.number)
                worksheet_write_number(page, row, column, *entry.number, nullptr);
            else if (!entry.text.isEmpty())
                worksheet_write_string(page, row, column, qUtf8Printable(entry.text), nullptr);
            ++column;
        }
        if (sheet.hiddenLines.contains(row))
            worksheet_set_row_opt(page, row, LXW_DEF_ROW_HEIGHT, nullptr, &hidden);
    }
}

} // namespace

QByteArray xlsxOf(const QList<Sheet>& sheets) {
    return bytesWrittenBy([&](const char* path) {
        lxw_workbook* book = workbook_new(path);
        if (book == nullptr)
            return false;
        lxw_format* stopwatch = workbook_add_format(book);
        format_set_num_format(stopwatch, "mm:ss.0");
        bool isWhole = true;
        bool hasActiveSheet = false;
        for (const Sheet& sheet : sheets) {
            lxw_worksheet* page = workbook_add_worksheet(book, qUtf8Printable(sheet.name));
            if (page == nullptr) {
                isWhole = false;
                break;
            }
            fillWorksheet(page, sheet, stopwatch);
            if (sheet.isHidden)
                worksheet_hide(page);
            else if (!std::exchange(hasActiveSheet, true))
                worksheet_activate(page);
        }
        return workbook_close(book) == LXW_NO_ERROR && isWhole;
    });
}

} // namespace dynomap::cell
