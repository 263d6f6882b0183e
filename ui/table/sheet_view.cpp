#include "ui/table/sheet_view.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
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

SheetView::SheetView(QWidget* parent) : QTableView(parent), sheet_(std::make_shared<Sheet>()) {
    sheet_->panes = {this};
    setItemDelegate(new TextDelegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setContextMenuPolicy(Qt::CustomContextMenu);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(8);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    horizontalHeader()->setDefaultAlignment(Qt::AlignHCenter | Qt::AlignBottom |
                                            static_cast<Qt::AlignmentFlag>(Qt::TextWordWrap));
    horizontalHeader()->setFixedHeight(2 * fontMetrics().lineSpacing() + 6);
    horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    // Highlighting asks of every row whether it is selected, which a long log cannot afford.
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setHighlightSections(false);
}

void SheetView::join(const QList<SheetView*>& panes) {
    panes[0]->sheet_->panes = panes;
    for (SheetView* pane : panes) {
        if (pane != panes[0]) {
            pane->sheet_ = panes[0]->sheet_;
            pane->setSelectionModel(panes[0]->selectionModel());
        }
        connect(pane->verticalScrollBar(), &QScrollBar::valueChanged, pane, [pane, panes](int top) {
            // A hidden pane's range is out of date, and would pull the others back.
            for (const SheetView* other : pane->isHidden() ? QList<SheetView*>() : panes)
                other->verticalScrollBar()->setValue(top);
        });
    }
}

SheetView& SheetView::paneOf(int column) {
    for (SheetView* pane : std::as_const(sheet_->panes)) {
        if (column >= 0 && !pane->isColumnHidden(column))
            return *pane;
    }
    return *this;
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
                   2 * metrics.lineSpacing() + 2)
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

QList<int> SheetView::sheetColumns() const {
    QList<int> columns;
    for (const SheetView* pane : std::as_const(sheet_->panes))
        columns += pane->visibleColumns();
    return columns;
}

bool SheetView::isBeingEdited() const {
    return std::ranges::any_of(sheet_->panes, [this](const SheetView* pane) {
        return pane->indexWidget(currentIndex()) != nullptr;
    });
}

void SheetView::commitEditor() {
    for (SheetView* pane : std::as_const(sheet_->panes)) {
        if (QWidget* editor =
                pane->state() == EditingState ? pane->indexWidget(currentIndex()) : nullptr) {
            pane->commitData(editor);
            pane->closeEditor(editor, QAbstractItemDelegate::NoHint);
        }
    }
}

} // namespace dynomap
