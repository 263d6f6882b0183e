#include "ui/shell/project_tree.h"

#include "ui/plot/theme.h"

#include <QEvent>
#include <QPainter>

namespace dynomap {
namespace {

/// An engine's item stands for its first session.
int sessionOf(const QTreeWidgetItem* item) {
    return (item->childCount() > 0 ? item->child(0) : item)->data(0, Qt::UserRole).toInt();
}

QIcon chipFor(int style, const QPalette& palette) {
    QPixmap chip(32, 32);
    chip.fill(Qt::transparent);
    QPainter painter(&chip);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(2, 2);
    // It must show on a selected row too.
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette.base());
    painter.drawRoundedRect(QRectF(1, 1, 14, 14), 3, 3);
    Theme::of(palette).drawMarker(
        painter, {.style = style, .marker = markerFor(style), .markerSize = 9}, {8, 8});
    return {chip};
}

} // namespace

ProjectTree::ProjectTree(Document& document, QWidget* parent)
    : QTreeWidget(parent), document_(document) {
    setHeaderHidden(true);
    setAccessibleName(tr("Engines and sessions"));
    setEditTriggers(EditKeyPressed | DoubleClicked);
    setExpandsOnDoubleClick(false);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("Rename"), this, [this] { editItem(currentItem()); });
    addAction(tr("Delete"), QKeySequence::Delete, this, &ProjectTree::removeCurrent)
        ->setShortcutContext(Qt::WidgetShortcut);
    addAction(tr("Tick all"), this, [this] {
        document_.setTicked(document_.project().sessionIds());
    })->setObjectName("tickAll");
    addAction(tr("Untick all"), this, [this] { document_.setTicked({}); });
    connect(&document, &Document::changed, this, &ProjectTree::refresh);
    connect(this, &QTreeWidget::itemChanged, this, &ProjectTree::takeEdit);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item != nullptr)
            document_.setCurrent(sessionOf(item));
    });
}

QList<QTreeWidgetItem*> ProjectTree::sessionItems() const {
    QList<QTreeWidgetItem*> items;
    for (int e = 0; e < topLevelItemCount(); ++e) {
        for (int s = 0; s < topLevelItem(e)->childCount(); ++s)
            items.append(topLevelItem(e)->child(s));
    }
    return items;
}

void ProjectTree::rebuild() {
    clear();
    for (const Engine& engine : document_.project().engines) {
        auto* parent = new QTreeWidgetItem(this, {engine.name});
        parent->setFlags(parent->flags() | Qt::ItemIsEditable | Qt::ItemIsAutoTristate);
        for (const Session& session : engine.sessions) {
            auto* item = new QTreeWidgetItem(parent, {session.name});
            item->setFlags(item->flags() | Qt::ItemIsEditable);
            item->setData(0, Qt::UserRole, session.id);
            item->setIcon(0, chipFor(session.id - 1, palette()));
        }
    }
    expandAll();
}

void ProjectTree::refresh() {
    QStringList outline;
    for (const Engine& engine : document_.project().engines) {
        for (const Session& session : engine.sessions)
            outline << engine.name << QString::number(session.id) << session.name;
    }
    const QSignalBlocker blocker(this);
    if (std::exchange(outline_, outline) != outline)
        rebuild();
    for (QTreeWidgetItem* item : sessionItems()) {
        item->setCheckState(0, document_.ticked().contains(sessionOf(item)) ? Qt::Checked
                                                                            : Qt::Unchecked);
        if (sessionOf(item) == document_.currentId() &&
            (currentItem() == nullptr || sessionOf(currentItem()) != sessionOf(item)))
            setCurrentItem(item);
    }
}

void ProjectTree::takeEdit(QTreeWidgetItem* item) {
    const int id = sessionOf(item);
    const bool isEngine = item->childCount() > 0;
    // Later, because the items may be rebuilt, and a ticked engine is still ticking its sessions.
    QMetaObject::invokeMethod(
        this,
        [this, id, isEngine, name = item->text(0).trimmed()] {
            QList<int> ticked;
            for (const QTreeWidgetItem* each : sessionItems()) {
                if (each->checkState(0) == Qt::Checked)
                    ticked.append(sessionOf(each));
            }
            document_.setTicked(ticked);
            if (name.isEmpty()) {
                outline_.clear();
                refresh();
            } else if (document_.project().session(id) != nullptr) {
                document_.edit(tr("Rename"), [&](Project& project) {
                    (isEngine ? project.engineOf(id)->name : project.session(id)->name) = name;
                });
            }
        },
        Qt::QueuedConnection);
}

void ProjectTree::removeCurrent() {
    QList<int> ids;
    for (const QTreeWidgetItem* item : sessionItems()) {
        if (item == currentItem() || item->parent() == currentItem())
            ids.append(sessionOf(item));
    }
    document_.edit(tr("Delete session"), [&](Project& project) {
        for (const int id : std::as_const(ids))
            project.removeSession(id);
    });
}

void ProjectTree::changeEvent(QEvent* event) {
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        outline_.clear();
        refresh();
    }
}

} // namespace dynomap
