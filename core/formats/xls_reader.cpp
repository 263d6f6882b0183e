#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/failures.h"
#include "core/formats/workbooks.h"

#include <QScopeGuard>
#include <QTemporaryDir>
#include <freexl.h>

namespace dynomap {
namespace {

QByteArray cellOf(const FreeXL_CellValue& cell) {
    switch (cell.type) {
    case FREEXL_CELL_NULL:
        return {};
    case FREEXL_CELL_INT:
        return storedNumberCell(cell.value.int_value);
    case FREEXL_CELL_DOUBLE:
        // A formula's text or error result arrives as a NaN.
        return std::isfinite(cell.value.double_value) ? storedNumberCell(cell.value.double_value)
                                                      : QByteArray("#N/A");
    default:
        return cell.value.text_value;
    }
}

void require(int status) {
    if (status != FREEXL_OK)
        throw unreadableFile(
            Text::tr("The workbook is damaged, protected by a password, or not a workbook."));
}

} // namespace

QList<Grid> readXls(const QByteArray& bytes) {
    const QTemporaryDir folder; // FreeXL reads only named files.
    const QString path = folder.filePath("book.xls");
    writeFile(path, bytes);
    const void* book = nullptr;
    const auto closing = qScopeGuard([&] { freexl_close(book); });
    require(freexl_open(QFile::encodeName(path), &book));
    unsigned int sheetCount = 0;
    require(freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &sheetCount));

    QList<Grid> sheets;
    for (unsigned int index = 0; index < sheetCount; ++index) {
        const char* name = nullptr;
        unsigned int rows = 0;
        unsigned short columns = 0;
        require(freexl_get_worksheet_name(book, index, &name));
        require(freexl_select_active_worksheet(book, index));
        require(freexl_worksheet_dimensions(book, &rows, &columns));
        Grid grid;
        grid.name = QString::fromUtf8(name);
        for (unsigned int row = 0; row < rows; ++row) {
            Progress::report(static_cast<double>(row) / rows);
            QList<QByteArray> cells;
            for (unsigned short column = 0; column < columns; ++column) {
                FreeXL_CellValue cell{};
                const bool found = freexl_get_cell_value(book, row, column, &cell) == FREEXL_OK;
                cells.append(found ? cellOf(cell) : QByteArray());
            }
            while (!cells.isEmpty() && cells.last().isEmpty())
                cells.removeLast();
            if (!cells.isEmpty())
                grid.append(cells, static_cast<int>(row) + 1);
        }
        sheets.append(grid);
    }
    return sheets;
}

} // namespace dynomap
