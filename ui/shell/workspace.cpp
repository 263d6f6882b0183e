#include "ui/shell/workspace.h"

#include <QSettings>

namespace dynomap {

Workspace::Workspace(QWidget* views, QWidget* table) : QSplitter(Qt::Vertical) {
    addWidget(views);
    addWidget(table);
    setChildrenCollapsible(false);
    connect(this, &QSplitter::splitterMoved, this, [this] {
        QSettings().setValue(shareKey(), static_cast<double>(sizes().at(1)) / height());
    });
}

void Workspace::setShowing(Showing showing) {
    showing_ = showing;
    widget(0)->setHidden(showing == OnlyTable);
    widget(1)->setHidden(showing == OnlyFigure);
    applyShare();
}

void Workspace::setViewHasTable(bool hasTable) {
    if (std::exchange(viewHasTable_, hasTable) != hasTable)
        applyShare();
}

void Workspace::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    applyShare();
}

QString Workspace::shareKey() const {
    return viewHasTable_ ? "window/pointsShareBelowTable" : "window/pointsShare";
}

void Workspace::applyShare() {
    const double share = QSettings().value(shareKey(), viewHasTable_ ? 0.24 : 0.37).toDouble();
    const int table = qRound(std::clamp(share, 0.05, 0.95) * height());
    setSizes({height() - handleWidth() - table, table});
}

} // namespace dynomap
