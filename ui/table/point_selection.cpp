#include "ui/table/point_table.h"

namespace dynomap {

void PointTable::selectPoints(const Rows& rows, const QString& ref) {
    const QSet<int> wanted(rows.begin(), rows.end());
    QSet<int> filteredOut = wanted;
    for (int line = 0; line < model_->shownPoints(); ++line)
        filteredOut.remove(model_->rowAt(line));
    for (const int row : rows) {
        if (filteredOut.contains(row))
            model_->reveal(row);
    }
    QItemSelection selection;
    for (int line = 0; line < model_->shownPoints(); ++line) {
        const int top = line;
        while (wanted.contains(model_->rowAt(line)))
            ++line;
        if (line > top)
            selection.select(model_->index(top, 0),
                             model_->index(line - 1, model_->columnCount() - 1));
    }
    QItemSelectionModel& selected = *readings_->selectionModel();
    if (!rows.isEmpty()) {
        // A figure shows the computed value, also where the file has recorded one.
        int column = std::max(0, readings_->currentIndex().column());
        for (int each = 0; each < model_->columnCount(); ++each)
            column = model_->keyAt(each) == ref ? each : column;
        const QModelIndex index = model_->index(model_->lineOf(rows[0]), column);
        selected.setCurrentIndex(index, QItemSelectionModel::NoUpdate);
        (model_->isReading(column) ? readings_ : results_)->scrollTo(index);
    }
    selected.select(selection, QItemSelectionModel::ClearAndSelect);
}

} // namespace dynomap
