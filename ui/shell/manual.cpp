#include "ui/shell/manual.h"

#include <QDir>
#include <QHBoxLayout>
#include <QListWidget>
#include <QTextBrowser>

namespace dynomap {

Manual::Manual(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Dynomap manual"));
    resize(1040, 680);
    auto* contents = new QListWidget;
    auto* page = new QTextBrowser;
    contents->setFixedWidth(fontMetrics().horizontalAdvance('x') * 30);
    page->setOpenExternalLinks(true);
    page->document()->setDocumentMargin(14);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(contents);
    layout->addWidget(page, 1);

    QStringList names = QStringList{"window.md",     "import.md", "figures.md", "maps.md",
                                    "data-check.md", "cycles.md", "probes.md",  "reports.md"} +
                        QDir(":/docs").entryList({"*.md"});
    names.removeDuplicates();
    for (const QString& name : std::as_const(names)) {
        QFile file(":/docs/" + name);
        if (file.open(QIODevice::ReadOnly))
            (new QListWidgetItem(QString::fromUtf8(file.readLine()).mid(2).trimmed(), contents))
                ->setData(Qt::UserRole, QUrl("qrc:/docs/" + name));
    }
    connect(contents, &QListWidget::currentItemChanged, page, [page](const QListWidgetItem* item) {
        page->setSource(item->data(Qt::UserRole).toUrl());
    });
    connect(page, &QTextBrowser::sourceChanged, contents, [contents](const QUrl& source) {
        const QSignalBlocker blocker(contents);
        for (int i = 0; i < contents->count(); ++i) {
            if (contents->item(i)->data(Qt::UserRole).toUrl().fileName() == source.fileName())
                contents->setCurrentRow(i);
        }
    });
    contents->setCurrentRow(0);
}

} // namespace dynomap
