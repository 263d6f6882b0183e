#include "ui/table/sheet_view.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QRegularExpression>
#include <QStyledItemDelegate>

namespace dynomap {
namespace {

/// Always plain text: a spin box would round what was typed, or refuse it.
class TextDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override {
        auto* editor = new QLineEdit(parent);
        editor->setFrame(false);
        return editor;
    }

    /// Every edit repaints every cell, and the style takes three times as long for an ordinary one.
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_HasFocus)) {
            QStyledItemDelegate::paint(painter, option, index);
            return;
        }
        if (const QVariant background = index.data(Qt::BackgroundRole); background.isValid())
            painter->fillRect(option.rect, background.value<QBrush>());
        QString text = index.data().toString().replace('\n', ' ');
        if (text.isEmpty())
            return;
        const QVariant ink = index.data(Qt::ForegroundRole);
        painter->setPen(ink.isValid() ? ink.value<QColor>() : option.palette.color(QPalette::Text));
        painter->setFont(index.data(Qt::FontRole).value<QFont>().resolve(option.font));
        const QRect box = option.rect.adjusted(3, 0, -3, 0);
        const QFontMetrics metrics = painter->fontMetrics();
        int width = metrics.horizontalAdvance(text);
        if (width > box.width()) {
            text = metrics.elidedText(text, Qt::ElideRight, box.width());
            width = metrics.horizontalAdvance(text);
        }
        const bool isRight = (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0;
        painter->drawText(box.left() + (isRight ? box.width() - width : 0),
                          box.top() + (box.height() - metrics.height()) / 2 + metrics.ascent(),
                          text);
    }

    /// Findings arrive while the user types, and must not reset the text.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (!qobject_cast<QLineEdit*>(editor)->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }

protected:
    /// The base class commits on Enter only later, by when the next key may have been typed.
    bool eventFilter(QObject* watched, QEvent* event) override {
        const auto* key =
            event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        if (key == nullptr || (key->key() != Qt::Key_Return && key->key() != Qt::Key_Enter))
            return QStyledItemDelegate::eventFilter(watched, event);
        auto* editor = qobject_cast<QWidget*>(watched);
        emit commitData(editor);
        emit closeEditor(editor, QAbstractItemDelegate::SubmitModelCache);
        return true;
    }
};

} // namespace

SheetView::SheetView(QWidget* parent) : QTableView(parent) {
    setItemDelegate(new TextDelegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setContextMenuPolicy(Qt::CustomContextMenu);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(8);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setDefaultAlignment(Qt::AlignHCenter | Qt::AlignBottom |
                                            static_cast<Qt::AlignmentFlag>(Qt::TextWordWrap));
    horizontalHeader()->setFixedHeight(3 * fontMetrics().lineSpacing() + 6);
    horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    // Highlighting asks of every row whether it is selected, which a long log cannot afford.
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setHighlightSections(false);
}

void SheetView::fitColumns() {
    const QFontMetrics metrics = fontMetrics();
    for (const int column : visibleColumns()) {
        const QString title = model()->headerData(column, Qt::Horizontal).toString();
        int width = metrics.horizontalAdvance("000000");
        for (const QString& word : title.simplified().split(' '))
            width = std::max(width, metrics.horizontalAdvance(word));
        for (int row = 0; row < std::min(30, model()->rowCount()); ++row)
            width = std::max(
                width, metrics.horizontalAdvance(model()->index(row, column).data().toString()));
        while (width < 240 &&
               metrics.boundingRect(0, 0, width, 0, Qt::TextWordWrap, title).height() >
                   3 * metrics.lineSpacing())
            width += 8;
        setColumnWidth(column, std::min(width, 240) + 14);
    }
}

QList<int> SheetView::visibleColumns() const {
    QList<int> columns;
    for (int column = 0; column < model()->columnCount(); ++column) {
        if (!isColumnHidden(column))
            columns.append(column);
    }
    return columns;
}

void SheetView::commitEditor() {
    if (QWidget* editor = state() == EditingState ? indexWidget(currentIndex()) : nullptr) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

QModelIndex SheetView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex from = currentIndex();
    const QList<int> columns = visibleColumns();
    hasWrapped_ = false;
    if (action != MoveNext || !from.isValid() || !columns.contains(from.column())) {
        tabStart_ = -1;
        return QTableView::moveCursor(action, modifiers);
    }
    if (tabStart_ < 0)
        tabStart_ = from.column();
    if (from.column() != columns.last())
        return from.siblingAtColumn(columns[columns.indexOf(from.column()) + 1]);
    hasWrapped_ = from.row() + 1 < model()->rowCount();
    return hasWrapped_ ? from.sibling(from.row() + 1, columns.first()) : from;
}

void SheetView::stepDown() {
    const QModelIndex from = currentIndex();
    // Tab past the last column has already gone down.
    const int row = std::min(from.row() + (hasWrapped_ ? 0 : 1), model()->rowCount() - 1);
    selectionModel()->setCurrentIndex(from.sibling(row, tabStart_ >= 0 ? tabStart_ : from.column()),
                                      QItemSelectionModel::ClearAndSelect);
    tabStart_ = -1;
    hasWrapped_ = false;
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) &&
        state() != EditingState) {
        stepDown();
        return;
    }
    hasWrapped_ = false;
    QTableView::keyPressEvent(event);
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    tabStart_ = -1;
    hasWrapped_ = false;
    QTableView::mousePressEvent(event);
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::SubmitModelCache) {
        hasWrapped_ = false;
        stepDown();
    } else if (hint == QAbstractItemDelegate::EditNextItem ||
               hint == QAbstractItemDelegate::EditPreviousItem) {
        selectionModel()->setCurrentIndex(
            moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {}),
            QItemSelectionModel::ClearAndSelect);
    }
}

void SheetView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    // The cursor is in the other pane, and a hidden column cannot be scrolled to.
    const bool scrolls = hasAutoScroll();
    setAutoScroll(scrolls && !isColumnHidden(current.column()));
    QTableView::currentChanged(current, previous);
    setAutoScroll(scrolls);
}

} // namespace dynomap
