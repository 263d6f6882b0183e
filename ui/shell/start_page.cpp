#include "ui/shell/start_page.h"

#include "core/base/text.h"
#include "ui/shell/file_actions.h"

#include <QAction>
#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QShowEvent>

namespace dynomap {

StartPage::StartPage(const QList<QAction*>& ways, const QList<QAction*>& samples, QWidget* parent)
    : QWidget(parent), recent_(new QVBoxLayout) {
    auto* grid = new QGridLayout(this);
    grid->setAlignment(Qt::AlignCenter);
    grid->setHorizontalSpacing(28);
    auto* logo = new QLabel;
    logo->setPixmap(
        QIcon(":/resources/icons/dynomap.svg").pixmap(QSize(80, 80), devicePixelRatio()));
    grid->addWidget(logo, 0, 0, 1, 2, Qt::AlignCenter);
    auto* title = new QLabel("<h1>Dynomap</h1><p>" +
                             tr("Drop a file of dynamometer points here, or:") + "</p>");
    title->setAlignment(Qt::AlignCenter);
    title->setMargin(12);
    grid->addWidget(title, 1, 0, 1, 2);
    for (const int column : {0, 1}) {
        grid->addWidget(
            new QLabel("<b>" + (column == 0 ? tr("Your data") : tr("Samples")) + "</b>"), 2,
            column);
        int row = 3;
        for (QAction* action : column == 0 ? ways : samples) {
            auto* button = new QPushButton(action->iconText());
            button->setObjectName("start-" + action->objectName());
            button->setMinimumSize(230, 34);
            connect(button, &QPushButton::clicked, action, &QAction::trigger);
            grid->addWidget(button, row++, column);
        }
    }
    recent_->setContentsMargins(0, 12, 0, 0);
    recent_->setSpacing(2);
    grid->addLayout(recent_, grid->rowCount(), 0, 1, 2);
}

void StartPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (event->spontaneous())
        return;
    while (const QLayoutItem* item = recent_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    QStringList paths = FileActions::recentProjects();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (!paths.isEmpty())
        recent_->addWidget(new QLabel("<b>" + tr("Recent projects") + "</b>"));
    for (const QString& path : paths.mid(0, 6)) {
        const QFileInfo file(path);
        const QString text =
            QStringList{fontMetrics().elidedText(file.completeBaseName(), Qt::ElideMiddle, 200),
                        fontMetrics().elidedText(file.dir().dirName(), Qt::ElideMiddle, 120),
                        QLocale().toString(file.lastModified(), QLocale::ShortFormat)}
                .join("  ·  ");
        auto* button = new QPushButton(QString(text).replace('&', "&&"));
        button->setObjectName(QString("start-recent%1").arg(recent_->count()));
        button->setToolTip(literalHtml(QDir::toNativeSeparators(path)));
        connect(button, &QPushButton::clicked, this, [this, path] { emit projectChosen(path); });
        recent_->addWidget(button);
    }
}

} // namespace dynomap
