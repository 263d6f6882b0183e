#include "ui/shell/start_page.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace dynomap {

StartPage::StartPage(const QList<QAction*>& ways, const QList<QAction*>& samples, QWidget* parent)
    : QWidget(parent) {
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
}

} // namespace dynomap
