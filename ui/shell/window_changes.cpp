#include "core/report/shown_figures.h"
#include "ui/inspector/findings_panel.h"
#include "ui/shell/application.h"
#include "ui/shell/follow_actions.h"
#include "ui/shell/main_window.h"
#include "ui/table/point_table.h"
#include "ui/views/kept_view.h"

#include <QDockWidget>
#include <QMenu>
#include <QMenuBar>
#include <QShortcut>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>

namespace dynomap {

void MainWindow::makeWholeWindowCommands(QMenu& menu) {
    const auto toggle = [this](Workspace::Showing showing) {
        giveWindowTo(workspace_->showing() == showing ? Workspace::Both : showing);
    };
    needSession_ << addCommand(
        menu, "wholeWindow", tr("&Whole window for table or figure"), tr("F11"), [this] {
            if (workspace_->showing() != Workspace::Both)
                giveWindowTo(Workspace::Both);
            else
                giveWindowTo(table_->isAncestorOf(focusWidget()) ? Workspace::OnlyTable
                                                                 : Workspace::OnlyFigure);
        });
    needSession_ << addCommand(menu, "onlyTable", tr("Only the &table"), {},
                               [toggle] { toggle(Workspace::OnlyTable); });
    needSession_ << addCommand(menu, "onlyFigure", tr("Only the &figure"), {},
                               [toggle] { toggle(Workspace::OnlyFigure); });
    for (QAction* action : needSession_.last(2))
        action->setCheckable(true);
    connect(table_->findChild<QAction*>("filter"), &QAction::triggered, this, [this] {
        if (workspace_->showing() == Workspace::OnlyFigure)
            giveWindowTo(Workspace::Both);
    });
    for (const QAction* step : findChild<FindingsPanel*>()->actions())
        connect(step, &QAction::triggered, this, [this] {
            giveWindowTo(Workspace::Both);
            auto* dock = findChild<QDockWidget*>("findingsDock");
            dock->show();
            dock->widget()->setFocus();
        });
}

void MainWindow::giveWindowTo(Workspace::Showing showing) {
    if (workspace_->showing() == showing)
        return;
    // The docks go first and come back last, so that they find the room that they had.
    if (showing != Workspace::Both)
        putDocksAway(true);
    workspace_->setShowing(showing);
    putDocksAway(showing != Workspace::Both || document_.currentId() < 0);
    findChild<QAction*>("onlyTable")->setChecked(showing == Workspace::OnlyTable);
    findChild<QAction*>("onlyFigure")->setChecked(showing == Workspace::OnlyFigure);
    if (showing == Workspace::OnlyTable && !table_->isAncestorOf(focusWidget()))
        table_->setFocus();
    if (showing == Workspace::Both)
        statusBar()->clearMessage();
    else
        statusBar()->showMessage(tr("F11 brings the other panes back."), 4000);
}

void MainWindow::tearDown() {
    for (const QObject* source : std::initializer_list<const QObject*>{
             &document_, &recovery_, files_, &following_->follower()})
        source->disconnect(this);
    // A field that loses the focus stores its text, which must not happen halfway.
    if (QWidget* field = focusWidget())
        field->clearFocus();
    needSession_.clear();
    docksPutAway_.reset();
    delete statusBar();
    delete menuBar();
    delete findChild<QToolBar*>("toolbar");
    qDeleteAll(std::exchange(docks_, {}));
    delete takeCentralWidget();
    qDeleteAll(findChildren<QAction*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(findChildren<QShortcut*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::changeLanguage(const QString& language) {
    commitTyping();
    giveWindowTo(Workspace::Both);
    const QByteArray docks = docksPutAway_.value_or(saveState());
    const int tab = views_->currentIndex();
    const QModelIndex cursor = table_->readings().currentIndex();
    const int row = table_->model().rowAt(cursor.row());
    const QString ref = row < 0 ? QString() : table_->model().columnAt(cursor.column()).ref;
    QList<std::function<void(View&)>> choices;
    for (int i = 0; i < views_->count(); ++i)
        choices.append(qobject_cast<View*>(views_->widget(i))->handOver());

    tearDown();
    following_->follower().whileIdle([&] { document_.reword([&] { applyLanguage(language); }); });
    build();
    pages_->show(); // Or else the docks share its room among them.
    restoreState(docks);
    for (int i = 0; i < views_->count(); ++i)
        choices[i](*qobject_cast<View*>(views_->widget(i)));
    // The panes fill themselves on these.
    emit document_.changed();
    emit document_.findingsChanged();
    emit following_->follower().stateChanged();
    views_->setCurrentIndex(tab);
    if (row >= 0) {
        table_->goTo(row, ref, false);
        table_->setFocus();
    }
    if (language == "de")
        statusBar()->showMessage(tr("The German translation is model-made."), 6000);
}

void MainWindow::rememberFiguresInSight() {
    QList<FigureSpec> chosen;
    for (int i = 0; i < views_->count(); ++i) {
        const auto* view = qobject_cast<View*>(views_->widget(i));
        if (const auto spec = view->chosenSpec();
            spec && dynamic_cast<const KeptView*>(view) == nullptr)
            chosen.append(*spec);
    }
    document_.edit(tr("Report"),
                   [&](Project& project) { storeFiguresInSight(project.preferences, chosen); });
}

} // namespace dynomap
