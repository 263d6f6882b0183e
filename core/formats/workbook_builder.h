#pragma once

#include "core/formats/grid.h"

#include <string>

namespace dynomap {

/// Collects the cells of a workbook into grids, within the limits. Lines count from 1 and must not
/// fall within a sheet; columns count from 0. Rows without content are left out.
class WorkbookBuilder {
public:
    void startSheet(const QString& name, bool isHidden = false);
    void set(qint64 line, qint64 column, std::string_view cell);
    /// Copies `line`, which was the last to be set, onto the `count` lines after it.
    void repeat(qint64 line, qint64 count);
    /// `hide` and `merge` may come at any time, and in any order, before the next sheet.
    void hide(qint64 line, qint64 count = 1);
    /// A merged heading belongs to every column under it, and a merged value to every row beside
    /// it.
    void merge(qint64 line, qint64 column, qint64 lineCount, qint64 columnCount);
    QList<Grid> finish();

private:
    struct Area {
        qint64 top = 0, bottom = 0, left = 0, right = 0;
        std::string content{};
    };

    void endRow();
    void endSheet();
    void spend(qint64 bytes, qint64 rows);
    void spreadMerged();
    void markHidden();

    QList<Grid> sheets_;
    std::vector<std::string> cells_; ///< Of the open row; empty from `width_` on.
    size_t width_ = 0;
    qint64 line_ = 0;
    std::vector<Area> merged_;
    std::vector<std::pair<qint64, qint64>> hidden_; ///< First and last lines.
    qint64 bytesSpent_ = 0;
    qint64 rowsSpent_ = 0;
};

} // namespace dynomap
