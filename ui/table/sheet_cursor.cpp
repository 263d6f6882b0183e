#include "ui/table/sheet_view.h"

#include <QKeyEvent>
#include <QMouseEvent>

namespace dynomap {
namespace {

/// The end of the run of filled cells, or else the next filled one, or else the last of all.
int edgeOfData(int from, int direction, int count, const std::function<bool(int)>& isFilled) {
    const auto exists = [count](int at) { return at >= 0 && at < count; };
    int at = from + direction;
    if (!exists(at))
        return from;
    const bool isInRun = isFilled(from) && isFilled(at);
    while (exists(at + direction) && (isInRun ? isFilled(at + direction) : !isFilled(at)))
        at += direction;
    return at;
}

} // namespace

QModelIndex SheetView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex from = currentIndex();
    // Tabbing stays among the readings, or among the results.
    QList<int> columns = sheetColumns();
    const auto isEditable = [&](int column) {
        return from.siblingAtColumn(column).flags().testFlag(Qt::ItemIsEditable);
    };
    columns.removeIf([&](int column) { return isEditable(column) != isEditable(from.column()); });
    const qsizetype at = columns.indexOf(from.column());
    sheet_->hasWrapped = false;
    if (action != MoveNext || at < 0)
        sheet_->tabStart = -1;
    if (at < 0 || (action != MoveNext && action != MovePrevious))
        return QTableView::moveCursor(action, modifiers);
    if (action == MovePrevious) {
        if (at > 0)
            return from.siblingAtColumn(columns[at - 1]);
        return from.row() > 0 ? from.sibling(from.row() - 1, columns.last()) : from;
    }
    if (sheet_->tabStart < 0)
        sheet_->tabStart = from.column();
    if (from.column() != columns.last())
        return from.siblingAtColumn(columns[at + 1]);
    sheet_->hasWrapped = from.row() + 1 < model()->rowCount();
    return sheet_->hasWrapped ? from.sibling(from.row() + 1, columns.first()) : from;
}

void SheetView::stepDown() {
    const QModelIndex from = currentIndex();
    // Tab past the last column has already gone down.
    const int row = std::min(from.row() + (sheet_->hasWrapped ? 0 : 1), model()->rowCount() - 1);
    selectionModel()->setCurrentIndex(
        from.sibling(row, sheet_->tabStart >= 0 ? sheet_->tabStart : from.column()),
        QItemSelectionModel::ClearAndSelect);
    sheet_->tabStart = -1;
    sheet_->hasWrapped = false;
}

QModelIndex SheetView::step(int down, int right, bool toEdge) const {
    const QModelIndex from = currentIndex();
    const QList<int> columns = sheetColumns();
    const auto cellAt = [&](int at) {
        return down != 0 ? from.siblingAtRow(at) : from.siblingAtColumn(columns[at]);
    };
    const int count = down != 0 ? model()->rowCount() : static_cast<int>(columns.size());
    const int place =
        static_cast<int>(std::ranges::lower_bound(columns, from.column()) - columns.begin());
    const int start = down != 0 ? from.row() : std::min(place, count - 1);
    if (!toEdge)
        return cellAt(std::clamp(start + down + right, 0, count - 1));
    return cellAt(edgeOfData(start, down + right, count,
                             [&](int at) { return !cellAt(at).data().toString().isEmpty(); }));
}

QModelIndex SheetView::targetOf(const QKeyEvent& key) {
    const QModelIndex from = currentIndex();
    const QList<int> columns = sheetColumns();
    if (!from.isValid() || columns.isEmpty())
        return {};
    const bool isFar = key.modifiers().testFlag(Qt::ControlModifier);
    const int lastPoint = std::max(0, model()->rowCount() - 2); // Above the spare line.
    switch (key.key()) {
    case Qt::Key_Up:
        return step(-1, 0, isFar);
    case Qt::Key_Down:
        return step(1, 0, isFar);
    case Qt::Key_Left:
        return step(0, -1, isFar);
    case Qt::Key_Right:
        return step(0, 1, isFar);
    case Qt::Key_PageUp:
        return from.siblingAtRow(moveCursor(MovePageUp, {}).row());
    case Qt::Key_PageDown:
        return from.siblingAtRow(moveCursor(MovePageDown, {}).row());
    case Qt::Key_Home:
        return from.sibling(isFar ? 0 : from.row(), columns.first());
    case Qt::Key_End:
        return from.sibling(isFar ? lastPoint : from.row(), columns.last());
    default:
        return {};
    }
}

/// The corner opposite the cursor stays. Qt keeps an anchor per view, which cannot span panes.
void SheetView::extendTo(const QModelIndex& target) {
    const QModelIndex from = currentIndex();
    QItemSelectionRange block(from);
    for (const QItemSelectionRange& range : selectionModel()->selection())
        block = range.contains(from) ? range : block;
    const auto span = [](int low, int high, int cursor, int to) {
        const int anchor = cursor == low ? high : low;
        return to == cursor ? std::pair(low, high)
                            : std::pair(std::min(anchor, to), std::max(anchor, to));
    };
    const auto [top, bottom] = span(block.top(), block.bottom(), from.row(), target.row());
    const auto [left, right] = span(block.left(), block.right(), from.column(), target.column());
    selectionModel()->setCurrentIndex(target, QItemSelectionModel::NoUpdate);
    selectionModel()->select(
        QItemSelection(model()->index(top, left), model()->index(bottom, right)),
        QItemSelectionModel::ClearAndSelect);
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    if (SheetView& pane = paneOf(currentIndex().column()); &pane != this) {
        pane.setFocus();
        pane.keyPressEvent(event);
        return;
    }
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) &&
        state() != EditingState) {
        stepDown();
        return;
    }
    sheet_->hasWrapped = false;
    if (!targetOf(*event).isValid()) {
        QTableView::keyPressEvent(event);
        return;
    }
    commitEditor(); // It may add the line to go to.
    sheet_->tabStart = -1;
    const QModelIndex target = targetOf(*event);
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        extendTo(target);
    else
        selectionModel()->setCurrentIndex(target, QItemSelectionModel::ClearAndSelect);
    event->accept();
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    sheet_->tabStart = -1;
    sheet_->hasWrapped = false;
    const QModelIndex target = indexAt(event->position().toPoint());
    if (event->modifiers() == Qt::ShiftModifier && target.isValid() && currentIndex().isValid())
        extendTo(target);
    else
        QTableView::mousePressEvent(event);
}

void SheetView::mouseMoveEvent(QMouseEvent* event) {
    const bool isDragging = event->buttons() == Qt::LeftButton && currentIndex().isValid();
    for (const SheetView* pane : std::as_const(sheet_->panes)) {
        const QPoint at = pane->viewport()->mapFromGlobal(event->globalPosition().toPoint());
        if (isDragging && (pane != this || event->modifiers() == Qt::ShiftModifier) &&
            pane->isVisible() && pane->viewport()->rect().contains(at) &&
            pane->indexAt(at).isValid()) {
            extendTo(pane->indexAt(at));
            return;
        }
    }
    QTableView::mouseMoveEvent(event);
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // After a question about the entry the window is not yet active, and Qt would drop the focus.
    const bool hadFocus = window()->focusWidget() == editor;
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hadFocus)
        setFocus();
    if (hint == QAbstractItemDelegate::SubmitModelCache) {
        sheet_->hasWrapped = false;
        stepDown();
    } else if (hint == QAbstractItemDelegate::EditNextItem ||
               hint == QAbstractItemDelegate::EditPreviousItem) {
        selectionModel()->setCurrentIndex(
            moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {}),
            QItemSelectionModel::ClearAndSelect);
    }
}

void SheetView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    // The cursor is in another pane, and a hidden column cannot be scrolled to.
    const bool scrolls = hasAutoScroll();
    setAutoScroll(scrolls && !isColumnHidden(current.column()));
    QTableView::currentChanged(current, previous);
    setAutoScroll(scrolls);
    if (window()->focusWidget() == this)
        paneOf(current.column()).setFocus();
}

} // namespace dynomap
