#pragma once

#include "ui/document/document.h"

#include <QTreeWidget>

namespace dynomap {

/// Engines and their sessions, with a colour chip, and a tick box for comparing.
class ProjectTree : public QTreeWidget {
    Q_OBJECT
public:
    explicit ProjectTree(Document& document, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void rebuild();
    void refresh();
    void takeEdit(QTreeWidgetItem* item);
    void removeCurrent();
    [[nodiscard]] QList<QTreeWidgetItem*> sessionItems() const;

    Document& document_;
    QStringList outline_; ///< What the items were built from.
};

} // namespace dynomap
