#include "core/formats/workbook_builder.h"

#include "core/base/progress.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"
#include "core/formats/workbooks.h"

#include <algorithm>

namespace dynomap {

void WorkbookBuilder::startSheet(const QString& name, bool isHidden) {
    endSheet();
    if (sheets_.size() == limits::sheets)
        throw tooLarge(Text::tr("There are more sheets than the limit of %1.").arg(limits::sheets));
    sheets_.append(Grid());
    sheets_.last().name = name;
    sheets_.last().isHidden = isHidden;
}

void WorkbookBuilder::set(qint64 line, qint64 column, std::string_view cell) {
    if (cell.empty())
        return;
    if (line != line_) {
        if (line < line_)
            throw damagedWorkbook();
        checkRowCount(line);
        endRow();
        line_ = line;
    }
    if (column < 0 || line < 1)
        throw damagedWorkbook();
    if (column >= limits::columns)
        throw tooLarge(Text::tr("Line %1 has more than the limit of %2 columns.")
                           .arg(line)
                           .arg(limits::columns));
    if (cell.size() > limits::cellBytes)
        throw tooLarge(Text::tr("Line %1 has a cell longer than the limit of %2 kB.")
                           .arg(line)
                           .arg(limits::cellBytes >> 10));
    spend(static_cast<qint64>(cell.size()), 0);
    width_ = std::max<size_t>(width_, column + 1);
    if (cells_.size() < width_)
        cells_.resize(width_);
    cells_[column] = cell;
}

void WorkbookBuilder::repeat(qint64 line, qint64 count) {
    if (line != line_ || width_ == 0 || count < 1)
        return;
    endRow();
    checkRowCount(line + count);
    Grid& grid = sheets_.last();
    const QByteArray row = grid.bytes.sliced(grid.rows.last().offset);
    spend(row.size() * count, count);
    while (line_ < line + count) {
        Progress::checkpoint();
        grid.rows.append({static_cast<quint32>(grid.bytes.size()),
                          static_cast<quint32>(row.size() - 1), static_cast<qint32>(++line_)});
        grid.bytes += row;
    }
}

void WorkbookBuilder::hide(qint64 line, qint64 count) {
    if (!hidden_.empty() && hidden_.back().second + 1 == line)
        hidden_.back().second += count;
    else
        hidden_.emplace_back(line, line + count - 1);
}

void WorkbookBuilder::merge(qint64 line, qint64 column, qint64 lineCount, qint64 columnCount) {
    if (column < 0 || column >= limits::columns || lineCount < 1 || columnCount < 1 ||
        (lineCount == 1 && columnCount == 1))
        return;
    spend(sizeof(Area), 0);
    // A title merged across the whole sheet heads no column.
    const qint64 right = column + columnCount > limits::columns ? column : column + columnCount - 1;
    merged_.push_back({line, line + lineCount - 1, column, right});
}

QList<Grid> WorkbookBuilder::finish() {
    endSheet();
    return std::move(sheets_);
}

void WorkbookBuilder::endRow() {
    while (width_ > 0 && cells_[width_ - 1].empty())
        --width_;
    if (width_ == 0)
        return;
    Progress::checkpoint();
    spend(static_cast<qint64>(width_), 1);
    size_t size = width_;
    for (size_t column = 0; column < width_; ++column)
        size += cells_[column].size();
    Grid& grid = sheets_.last();
    const qsizetype start = grid.bytes.size();
    grid.bytes.resize(start + static_cast<qsizetype>(size));
    char* out = grid.bytes.data() + start;
    for (size_t column = 0; column < width_; ++column) {
        out = std::ranges::replace_copy(cells_[column], out, Grid::builtDelimiter, ' ').out;
        *out++ = Grid::builtDelimiter;
        cells_[column].clear();
    }
    grid.rows.append(
        {static_cast<quint32>(start), static_cast<quint32>(size - 1), static_cast<qint32>(line_)});
    width_ = 0;
}

void WorkbookBuilder::endSheet() {
    endRow();
    if (!merged_.empty())
        spreadMerged();
    if (!hidden_.empty())
        markHidden();
    merged_.clear();
    hidden_.clear();
    line_ = 0;
}

void WorkbookBuilder::spend(qint64 bytes, qint64 rows) {
    bytesSpent_ += bytes;
    if (bytesSpent_ > limits::unpackedBytes)
        throw tooLarge(Text::tr("The cells take more than the limit of %1 MB.")
                           .arg(limits::unpackedBytes >> 20));
    if (rows > 0)
        checkRowCount(rowsSpent_ += rows);
}

void WorkbookBuilder::spreadMerged() {
    const Grid plain = sheets_.last();
    sheets_.last().bytes.clear();
    sheets_.last().rows.clear();
    bytesSpent_ -= plain.bytes.size();
    rowsSpent_ -= plain.rowCount();
    line_ = 0;
    std::ranges::stable_sort(merged_, {}, &Area::top);
    auto next = merged_.begin();
    std::vector<Area> open;
    CellRow row;
    for (int index = 0; index < plain.rowCount(); ++index) {
        const int line = plain.rows[index].line;
        plain.split(index, row);
        for (int column = 0; column < row.size(); ++column)
            set(line, column, row.at(column));
        for (; next != merged_.end() && next->top <= line; ++next) {
            next->content = next->top == line ? row.at(static_cast<int>(next->left)) : "";
            if (!next->content.empty())
                open.push_back(std::move(*next));
        }
        std::erase_if(open, [&](const Area& area) { return area.bottom < line; });
        for (const Area& area : open) {
            // A number merged across columns is a reading of the first only.
            const bool isNumber = area.content.starts_with(Grid::storedNumber);
            for (qint64 column = area.left; column <= area.right; ++column) {
                if (column == area.left || !isNumber)
                    set(line, column, area.content);
                else if (static_cast<size_t>(column) < width_)
                    cells_[column].clear();
            }
        }
    }
    endRow();
}

void WorkbookBuilder::markHidden() {
    std::ranges::sort(hidden_);
    Grid& grid = sheets_.last();
    auto range = hidden_.begin();
    for (const Grid::Row& row : std::as_const(grid.rows)) {
        while (range != hidden_.end() && range->second < row.line)
            ++range;
        if (range != hidden_.end() && range->first <= row.line)
            grid.hiddenLines.append(row.line);
    }
}

} // namespace dynomap
