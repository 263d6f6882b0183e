#include "ui/widgets/flow_layout.h"

#include <QLabel>

namespace dynomap {

QWidget* FlowLayout::addLabelled(const QString& label, QWidget* field) {
    auto* pair = new QWidget;
    auto* row = new QHBoxLayout(pair);
    auto* caption = new QLabel(label);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(caption);
    row->addWidget(field);
    caption->setBuddy(field);
    field->setAccessibleName(label);
    addWidget(pair);
    return pair;
}

void FlowLayout::setGeometry(const QRect& rect) {
    QLayout::setGeometry(rect);
    arrange(rect, true);
}

int FlowLayout::arrange(const QRect& rect, bool moves) const {
    const QRect inside = rect.marginsRemoved(contentsMargins());
    int rowHeight = 0;
    for (const QLayoutItem* item : items_)
        rowHeight = std::max(rowHeight, item->sizeHint().height());
    QPoint at = inside.topLeft();
    for (QLayoutItem* item : items_) {
        if (item->isEmpty())
            continue;
        const QSize size = item->sizeHint().boundedTo({std::max(40, inside.width()), rowHeight});
        if (at.x() > inside.left() && at.x() + size.width() > inside.right() + 1)
            at = {inside.left(), at.y() + rowHeight + 3};
        if (moves)
            item->setGeometry({at + QPoint(0, (rowHeight - size.height()) / 2), size});
        at.rx() += size.width() + 8;
    }
    return at.y() + rowHeight - rect.top() + contentsMargins().bottom();
}

} // namespace dynomap
