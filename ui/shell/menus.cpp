#include "core/model/samples.h"
#include "ui/inspector/accuracy_dialog.h"
#include "ui/inspector/findings_panel.h"
#include "ui/report/report_dialog.h"
#include "ui/shell/application.h"
#include "ui/shell/follow_actions.h"
#include "ui/shell/main_window.h"
#include "ui/shell/manual.h"
#include "ui/shell/project_tree.h"
#include "ui/shell/session_actions.h"
#include "ui/shell/start_page.h"
#include "ui/table/point_table.h"
#include "ui/views/figure_dialogs.h"
#include "ui/views/map_view.h"
#include "ui/widgets/result_table.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QLayout>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>

namespace dynomap {
namespace {

QAction* withIcon(QAction* action, const QString& name) {
    action->setIcon(QIcon(":/resources/icons/" + name + ".svg"));
    return action;
}

/// A submenu of exclusive choices, whose actions are named "PREFIX-VALUE".
QList<QAction*> addExclusive(QMenu& parent, const QString& title, const QString& prefix,
                             const Choices& choices, const QString& current,
                             const std::function<void(const QString&)>& choose) {
    QMenu* menu = parent.addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choices) {
        QAction* action = group->addAction(
            menu->addAction(choice.second, menu, [choose, choice] { choose(choice.first); }));
        action->setObjectName(prefix + '-' + choice.first);
        action->setCheckable(true);
        action->setChecked(choice.first == current);
    }
    return group->actions();
}

void addWithText(QToolBar& tools, QAction* action) {
    tools.addAction(action);
    qobject_cast<QToolButton*>(tools.widgetForAction(action))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

} // namespace

QAction* MainWindow::addCommand(QMenu& menu, const char* name, const QString& text,
                                const QKeySequence& key, const std::function<void()>& run) {
    QAction* action = menu.addAction(text, key, this, [this, run] {
        commitTyping();
        attempt(this, run);
    });
    action->setObjectName(name);
    return action;
}

void MainWindow::makeFileMenu(QMenu& menu, QToolBar& tools) {
    QAction* fresh = withIcon(addCommand(menu, "new", tr("&New project"), QKeySequence::New,
                                         [this] { files_->newProject(); }),
                              "new");
    QAction* open = withIcon(addCommand(menu, "open", tr("&Open project…"), QKeySequence::Open,
                                        [this] { files_->chooseProject(); }),
                             "open");
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : FileActions::recentProjects())
            recent->addAction(QString(path).replace('&', "&&"), this,
                              [this, path] { files_->open({path}); });
        recent->setEnabled(!recent->isEmpty());
    });
    QAction* save = withIcon(
        addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [this] { files_->save(); }),
        "save");
    addCommand(menu, "saveAs", tr("Save &as…"), tr("Ctrl+Shift+S"), [this] { files_->saveAs(); });
    menu.addSeparator();
    QAction* import = withIcon(addCommand(menu, "import", tr("&Import files…"), tr("Ctrl+I"),
                                          [this] { files_->chooseImport(); }),
                               "import");
    QAction* paste = addCommand(menu, "importClipboard", tr("Import from the &clipboard…"),
                                tr("Ctrl+Shift+V"), [this] { files_->importClipboard(); });
    addCommand(menu, "follow", tr("&Follow a file…"), {}, [this] { following_->choose(); });
    Follower* follower = &following_->follower();
    QAction* stop = menu.addAction(tr("Stop fo&llowing"), follower, &Follower::stop);
    stop->setObjectName("stopFollowing");
    stop->setVisible(false);
    connect(follower, &Follower::stateChanged, stop,
            [stop, follower] { stop->setVisible(follower->sessionId() >= 0); });
    QAction* keyIn = addCommand(menu, "newEngine", tr("&Key in a new engine"), tr("Ctrl+Shift+N"),
                                [this] { files_->newSession(false); });
    needSession_ << addCommand(menu, "newSession", tr("Key in a new session of this &engine"), {},
                               [this] { files_->newSession(true); });
    addCommand(menu, "newTraverse", tr("Key in an exhaust tra&verse"), {},
               [this] { files_->newTraverse(); });
    QMenu* samples = menu.addMenu(tr("Add a sam&ple"));
    for (const SampleData& sample : builtInSamples())
        addCommand(*samples, sample.id.toLatin1(), sample.title, {},
                   [this, sample] { files_->open({"sample:" + sample.id}); });
    menu.addSeparator();
    needSession_ << addCommand(menu, "exportPoints", tr("Export point &table…"), tr("Ctrl+T"),
                               [this] { files_->exportPoints(); })
                 << addCommand(menu, "exportResults", tr("Export the table in vie&w…"), {},
                               [this] {
                                   const QList<ResultTable*> tables =
                                       currentView().findChildren<ResultTable*>();
                                   const auto shown =
                                       std::ranges::find_if(tables, &ResultTable::isVisible);
                                   if (shown != tables.end())
                                       (*shown)->exportTable();
                                   else
                                       files_->exportPoints();
                               })
                 << addCommand(menu, "exportMap", tr("Export &map values…"), {},
                               [this] { map_->exportValues(); })
                 << withIcon(addCommand(menu, "report", tr("Report…"), QKeySequence::Print,
                                        [this] {
                                            rememberFiguresInSight();
                                            ReportDialog(this, document_).exec();
                                        }),
                             "report");
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] {
        close();
    })->setMenuRole(QAction::QuitRole);
    tools.addActions({fresh, open, save});
    addWithText(tools, import);
    auto* start = new StartPage({import, paste, keyIn, open}, samples->actions());
    connect(start, &StartPage::projectChosen, this,
            [this](const QString& path) { files_->open({path}); });
    pages_->addWidget(start);
}

void MainWindow::makeFigureMenu(QMenu& menu, QToolBar& tools) {
    const QList<QAction*> actions{
        withIcon(addCommand(menu, "tune", tr("&Tune figure"), tr("Ctrl+U"),
                            [this] { currentView().editTuning("title"); }),
                 "tune"),
        withIcon(addCommand(menu, "exportFigure", tr("&Export figure…"), tr("Ctrl+Shift+E"),
                            [this] { exportOneFigure(currentView()); }),
                 "export"),
        addCommand(menu, "exportAll", tr("Export &all figures…"), {},
                   [this] { exportAllFigures(this, document_.context()); }),
        addCommand(menu, "copyFigure", tr("&Copy figure"), tr("Ctrl+Shift+F"),
                   [this] { copyFigure(currentView()); }),
        addCommand(menu, "keep", tr("&Keep in the project…"), {},
                   [this] { keepFigure(currentView(), document_); })};
    needSession_ += actions;
    for (FigureWidget* plot : views_->findChildren<FigureWidget*>())
        plot->addActions(actions);
    for (QAction* action : {actions[0], actions[1], findChild<QAction*>("report")})
        addWithText(tools, action);
}

void MainWindow::makeViewMenu(QMenu& menu, QToolBar& tools) {
    for (int tab = 0; tab < views_->count(); ++tab) {
        needSession_ << addCommand(
            menu, QByteArray("view") + QByteArray::number(tab + 1), views_->tabText(tab),
            QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab)), [this, tab] {
                if (workspace_->showing() == Workspace::OnlyTable)
                    giveWindowTo(Workspace::Both);
                if (views_->isTabVisible(tab))
                    views_->setCurrentIndex(tab);
            });
        connect(&menu, &QMenu::aboutToShow, this, [this, tab, action = needSession_.last()] {
            action->setVisible(views_->isTabVisible(tab));
        });
        connect(&menu, &QMenu::aboutToHide, this,
                [action = needSession_.last()] { action->setVisible(true); });
    }
    // Tab stays inside the table, as in a spreadsheet, so another key must lead out of it.
    addCommand(menu, "nextPane", tr("&Next pane"), tr("F6"), [this] {
        QList<QWidget*> panes{views_->tabBar(), table_, docks_[2]->widget(), docks_[0]->widget(),
                              docks_[1]->widget()};
        panes.removeIf([](const QWidget* pane) { return !pane->isVisible(); });
        const auto holds = [this](const QWidget* pane) {
            return (pane == views_->tabBar() ? views_ : pane)->isAncestorOf(focusWidget());
        };
        if (!panes.isEmpty())
            panes.value(std::ranges::find_if(panes, holds) - panes.begin() + 1, panes.first())
                ->setFocus();
    });
    makeWholeWindowCommands(menu);
    menu.addSeparator();
    for (QDockWidget* dock : std::as_const(docks_))
        menu.addAction(dock->toggleViewAction());
    menu.addSeparator();
    tools.addActions(addExclusive(menu, tr("&Units"), "units",
                                  {{"metric", tr("Metric")}, {"us", tr("US")}}, "metric",
                                  [this](const QString& system) {
                                      commitTyping();
                                      document_.setPreference(tr("Change units"), "units", system);
                                  }));
    addExclusive(menu, tr("&Colours"), "palette",
                 {{{}, tr("As the system")}, {"light", tr("Light")}, {"dark", tr("Dark")}},
                 QSettings().value("palette").toString(), [](const QString& name) {
                     QSettings().setValue("palette", name);
                     applyPalette(name);
                 });
    addExclusive(menu, tr("&Language"), "language",
                 {{{}, tr("As the system")}, {"en", "English"}, {"de", "Deutsch"}},
                 QSettings().value("language").toString(), [this](const QString& language) {
                     QSettings().setValue("language", language);
                     // Later, because the menu that is calling will be replaced.
                     QTimer::singleShot(0, this, [this, language] { changeLanguage(language); });
                 });
}

void MainWindow::makeMenus() {
    QToolBar& tools = *addToolBar(tr("Toolbar"));
    tools.setObjectName("toolbar");
    tools.setMovable(false);
    tools.setIconSize({16, 16});
    tools.layout()->setContentsMargins({});
    makeFileMenu(*menuBar()->addMenu(tr("&File")), tools);

    QMenu& edit = *menuBar()->addMenu(tr("&Edit"));
    QAction* undo = withIcon(document_.undoStack().createUndoAction(this, tr("&Undo")), "undo");
    QAction* redo = withIcon(document_.undoStack().createRedoAction(this, tr("&Redo")), "redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(
        {QKeySequence(Qt::CTRL | Qt::Key_Y), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z)});
    dynomap::addActions(edit, QList<QAction*>{undo, redo, nullptr} + table_->clipboardActions());
    tools.addSeparator();
    tools.addActions({undo, redo});
    tools.addSeparator();

    QMenu& table = *menuBar()->addMenu(tr("&Table"));
    dynomap::addActions(table, table_->tableActions() + QList<QAction*>{nullptr});
    needSession_ << addCommand(table, "changes", tr("Excluded and corrected &points…"), {},
                               [this] { showChanges(); })
                 << addCommand(table, "accuracies", tr("Instrument accuracie&s…"), {},
                               [this] { editAccuracies(this, document_); });
    table.addActions(findChild<FindingsPanel*>()->actions());
    QMenu& session = *menuBar()->addMenu(tr("&Session"));
    needSession_ << addCommand(session, "splitSession", tr("&Split by a factor…"), {},
                               [this] { splitCurrentSession(this, document_); })
                 << addCommand(session, "joinSessions", tr("&Join the ticked sessions…"), {},
                               [this] { joinTickedSessions(this, document_); });
    findChild<ProjectTree*>()->addActions(session.actions());
    makeFigureMenu(*menuBar()->addMenu(tr("Fi&gure")), tools);
    tools.addSeparator();
    makeViewMenu(*menuBar()->addMenu(tr("&View")), tools);

    QMenu& help = *menuBar()->addMenu(tr("&Help"));
    addCommand(help, "manual", tr("&Manual"), tr("F1"), [this] {
        auto* manual = findChild<Manual*>();
        manual = manual != nullptr ? manual : new Manual(this);
        manual->show();
        manual->activateWindow();
    });
    addCommand(help, "about", tr("&About Dynomap"), {}, [this] {
        QMessageBox::about(this, "Dynomap",
                           "<h3>Dynomap " DYNOMAP_VERSION "</h3><p>" +
                               tr("A workbench for engine mapping. Free software under the GNU "
                                  "GPL, version 3 or later, without warranty. "
                                  "It is not certified for compliance work.") +
                               "</p>");
    })->setMenuRole(QAction::AboutRole);
}

} // namespace dynomap
