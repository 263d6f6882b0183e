#pragma once

#include "core/layout/layout.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace dynomap {

class SheetModel;

/// A sheet, tinted by the role of each cell. The user can give the selected cells another role, or
/// make them the table.
class SheetPreview : public QWidget {
    Q_OBJECT
public:
    SheetPreview();

    void setSheet(const Grid& grid, int sheet, const Account& account, int headerLine);

signals:
    void roleChosen(const QList<dynomap::CellRange>& cells, dynomap::Role role);
    void rangeChosen(const dynomap::CellRange& cells);
    void resetRequested();

private:
    [[nodiscard]] QList<CellRange> selectedRanges() const;
    void showLegend();

    SheetModel* model_;
    QTableView* view_;
    QLabel* legend_;
};

} // namespace dynomap
