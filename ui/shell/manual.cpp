#include "ui/shell/manual.h"

#include <QDir>
#include <QHBoxLayout>
#include <QListWidget>
#include <QTextBrowser>
#include <QTextTable>

namespace dynomap {
namespace {

/// Qt sets Markdown's tables with doubled lines and no padding.
void spaceOutTables(QTextDocument& document) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(Qt::gray);
            format.setCellPadding(4);
            format.setTopMargin(6);
            format.setBottomMargin(6);
            table->setFormat(format);
        }
    }
}

} // namespace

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

    QStringList names =
        QStringList{"tutorial.md",   "window.md", "import.md",      "logs.md",
                    "pulls.md",      "shapes.md", "figures.md",     "maps.md",
                    "data-check.md", "cycles.md", "probes.md",      "reports.md",
                    "methods.md",    "fuels.md",  "uncertainty.md", "command-line.md"} +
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
    connect(page, &QTextBrowser::sourceChanged, page,
            [page] { spaceOutTables(*page->document()); });
    contents->setCurrentRow(0);
}

} // namespace dynomap
