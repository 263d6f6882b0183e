#include "ui/shell/main_window.h"

#include "core/base/text.h"
#include "core/report/report.h"
#include "ui/inspector/findings_panel.h"
#include "ui/inspector/settings_form.h"
#include "ui/inspector/value_story.h"
#include "ui/shell/assumption_bar.h"
#include "ui/shell/follow_actions.h"
#include "ui/shell/follow_indicator.h"
#include "ui/shell/project_tree.h"
#include "ui/table/point_table.h"
#include "ui/views/compare_view.h"
#include "ui/views/curves_view.h"
#include "ui/views/cycle_view.h"
#include "ui/views/kept_view.h"
#include "ui/views/log_view.h"
#include "ui/views/probe_view.h"
#include "ui/views/shape_box.h"
#include "ui/views/study_view.h"
#include "ui/widgets/dialog_keys.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace dynomap {
namespace {

enum ViewTab { CurvesTab, MapTab, CompareTab, CycleTab, ProbeTab, KeptTab, LogTab, StudyTab };

} // namespace

MainWindow::MainWindow()
    : recovery_(document_), files_(new FileActions(this, document_)),
      following_(new FollowActions(this, document_, *files_)) {
    superviseDialogs();
    setAcceptDrops(true);
    const QSize frame(8, 40); // Not known until the window is shown.
    resize(QSize(1440, 900).boundedTo(screen()->availableSize() - frame));
    build();
    const QSettings settings;
    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/docks").toByteArray());
    followDocument();
}

void MainWindow::build() {
    // Before the panes connect, so that they are in sight when they answer.
    connect(&document_, &Document::tableRequested, this, [this] { giveWindowTo(Workspace::Both); });
    connect(&document_, &Document::valueRequested, this,
            [this](int, const QString&, bool opensPane) {
                if (opensPane)
                    giveWindowTo(Workspace::Both);
            });
    pages_ = new QStackedWidget;
    views_ = new QTabWidget;
    table_ = new PointTable(document_);
    following_->setTable(*table_);
    setCentralWidget(pages_);
    makeViews();
    makeDocks();
    makeMenus();
    auto* assumed = new AssumptionBar(document_);
    connect(assumed, &AssumptionBar::settingRequested, findChild<SettingsForm*>(),
            &SettingsForm::reveal);
    statusBar()->addWidget(assumed, 1);
    auto* indicator =
        new FollowIndicator(following_->follower(), findChild<QAction*>("stopFollowing"));
    statusBar()->addPermanentWidget(indicator);
    indicator->hide();
    // The bar hides it under a message too, but shows it again whenever the indicator changes size.
    connect(statusBar(), &QStatusBar::messageChanged, assumed,
            [assumed](const QString& text) { assumed->setVisible(text.isEmpty()); });

    const auto showMessage = [this](const QString& text) { statusBar()->showMessage(text, 6000); };
    connect(files_, &FileActions::message, this, showMessage);
    connect(&following_->follower(), &Follower::noticed, this, showMessage);
    connect(&recovery_, &Recovery::failed, this, [showMessage](const QString& cause) {
        showMessage(tr("No recovery copy could be kept. %1").arg(cause));
    });
    connect(files_, &FileActions::readyForTyping, this, [this] {
        giveWindowTo(Workspace::Both);
        table_->readings().setCurrentIndex(table_->model().index(0, 0));
        table_->setFocus();
    });
    connect(table_, &PointTable::importRequested, files_, &FileActions::importClipboard);
    connect(&document_, &Document::changed, this, &MainWindow::followDocument);
    connect(&document_, &Document::fileChanged, this, &MainWindow::followDocument);
    connect(&document_, &Document::replaced, this, [this] { statedShapes_.clear(); });
}

MainWindow::~MainWindow() {
    // The children hold the document, which as a member would go first.
    document_.blockSignals(true);
    delete following_;
    delete pages_;
    qDeleteAll(docks_);
}

void MainWindow::makeViews() {
    map_ = new MapView(document_);
    views_->setObjectName("views");
    views_->setDocumentMode(true);
    views_->addTab(new CurvesView(document_), tr("Curves"));
    views_->addTab(map_, tr("Map"));
    views_->addTab(new CompareView(document_), tr("Compare"));
    views_->addTab(new CycleView(document_), tr("Cycle"));
    views_->addTab(new ProbeView(document_), tr("Probe"));
    views_->addTab(new KeptView(document_), tr("Kept figures"));
    views_->addTab(new LogView(document_), tr("Log"));
    views_->addTab(new StudyView(document_), tr("Study"));
    auto* shape = new ShapeBox(document_);
    views_->setCornerWidget(shape);
    connect(shape, &ShapeBox::laidOut, this, &MainWindow::showFirstView);
    workspace_ = new Workspace(views_, table_);
    connect(views_, &QTabWidget::currentChanged, workspace_, [this](int tab) {
        workspace_->setViewHasTable(tab == StudyTab || tab == CompareTab || tab == CycleTab ||
                                    tab == ProbeTab);
    });
    pages_->addWidget(workspace_);
}

void MainWindow::makeDocks() {
    const auto addDock = [this](const char* name, const QString& title, QWidget* content,
                                Qt::DockWidgetArea area) {
        auto* dock = new QDockWidget(title, this);
        dock->setObjectName(name);
        dock->setWidget(content);
        addDockWidget(area, dock);
        docks_.append(dock);
    };
    auto* inspector = new QTabWidget;
    auto* story = new ValueStory(document_);
    inspector->setDocumentMode(true);
    inspector->addTab(new SettingsForm(document_), tr("Settings"));
    inspector->addTab(story, tr("Value"));
    inspector->setMinimumWidth(240);
    addDock("sessionsDock", tr("Engines"), new ProjectTree(document_), Qt::LeftDockWidgetArea);
    addDock("findingsDock", tr("Findings"), new FindingsPanel(document_), Qt::LeftDockWidgetArea);
    addDock("inspectorDock", tr("Inspector"), inspector, Qt::RightDockWidgetArea);
    resizeDocks(docks_, {300, 300, 276}, Qt::Horizontal);
    resizeDocks(docks_.first(2), {130, 550}, Qt::Vertical);
    connect(table_, &PointTable::currentCellChanged, story,
            [this, inspector, story](int row, const QString& ref) {
                story->showCell(row, ref);
                if (row >= 0 && table_->results().hasFocus())
                    inspector->setCurrentWidget(story);
            });
    connect(&document_, &Document::valueRequested, story,
            [inspector, story](int row, const QString& ref, bool opensPane) {
                story->showCell(row, ref);
                inspector->setCurrentWidget(story);
                if (opensPane)
                    inspector->parentWidget()->show();
            });
}

View& MainWindow::currentView() const {
    return *qobject_cast<View*>(views_->currentWidget());
}

void MainWindow::followDocument() {
    const Project& project = document_.project();
    const Reduction reduction = document_.reduction();
    const bool hasSession = document_.currentId() >= 0;
    setWindowTitle((document_.path().isEmpty() ? tr("Untitled")
                                               : QFileInfo(document_.path()).completeBaseName()) +
                   "[*] – Dynomap");
    setWindowModified(document_.isModified());
    for (QAction* action : std::as_const(needSession_))
        action->setEnabled(hasSession);
    findChild<QAction*>(document_.units().system == UnitSystem::Us ? "units-us" : "units-metric")
        ->setChecked(true);

    // The probe view stays out of the way until there is a traverse, and comes forward for one.
    const QList<int> ids = project.sessionIds();
    const auto showTab = [this](int tab, bool isShown) {
        if (views_->isTabVisible(tab) != isShown)
            views_->setTabVisible(tab, isShown);
    };
    showTab(ProbeTab,
            std::ranges::any_of(ids, [&](int id) { return project.session(id)->isTraverse(); }));
    showTab(LogTab, !reduction.session().stretches.isEmpty());
    showTab(StudyTab, StudyView::appliesTo(document_));
    showTab(KeptTab, !keptFigures(project.preferences).isEmpty());
    if (std::exchange(shownSession_, document_.currentId()) != document_.currentId() &&
        reduction.session().isTraverse() != (views_->currentIndex() == ProbeTab))
        views_->setCurrentIndex(
            reduction.session().isTraverse()
                ? ProbeTab
                : (reduction.layoutIfKnown() != nullptr && isMapped(reduction, "bsfc")
                       ? MapTab
                       : CurvesTab));
    pages_->setCurrentIndex(hasSession ? 0 : 1);
    if (!hasSession)
        giveWindowTo(Workspace::Both);
    putDocksAway(!hasSession || workspace_->showing() != Workspace::Both);
}

void MainWindow::showFirstView() {
    const Reduction reduction = document_.reduction();
    const QList<int> ids = document_.project().sessionIds();
    statedShapes_.removeIf(
        [&](QHash<int, QString>::iterator entry) { return !ids.contains(entry.key()); });
    if (StudyView::appliesTo(document_) && !views_->isTabVisible(StudyTab))
        views_->setTabVisible(StudyTab, true);
    // Only a new session, or a new choice of shape, takes the user elsewhere; typing never does.
    const QString stated = reduction.settings().text("shape");
    const bool isNew = statedShapes_.value(document_.currentId(), "?") != stated;
    statedShapes_.insert(document_.currentId(), stated);
    if (isNew && !reduction.session().isTraverse() && views_->currentIndex() <= MapTab)
        views_->setCurrentIndex(isMapped(reduction, "bsfc") ? MapTab : CurvesTab);
    if (auto* curves = qobject_cast<CurvesView*>(views_->currentWidget()))
        curves->followShape();
}

void MainWindow::putDocksAway(bool away) {
    if (away == docksPutAway_.has_value())
        return;
    if (away)
        docksPutAway_ = saveState();
    for (QDockWidget* dock : std::as_const(docks_)) {
        dock->toggleViewAction()->setEnabled(!away);
        if (away)
            dock->hide();
    }
    if (!away)
        restoreState(std::exchange(docksPutAway_, std::nullopt).value_or(QByteArray()));
}

void MainWindow::showChanges() {
    QDialog dialog(this);
    dialog.setWindowTitle(ReportChoice::sectionLabel("changes"));
    dialog.resize(820, 400);
    auto* table = new ResultTable;
    (new QVBoxLayout(&dialog))->addWidget(table);
    const Table changes = changeTable(document_.contextOf({document_.currentId()}).sessions.first(),
                                      document_.units());
    if (changes.rowCount() > 0)
        table->setTable(changes);
    else
        table->setMessage(tr("No point is excluded and no reading was changed."));
    dialog.exec();
}

void MainWindow::offerRecovery() {
    for (const Recovery::Orphan& orphan : Recovery::orphans()) {
        QString name;
        if (!attempt(this, [&] {
                runWithProgress(this, tr("Reading…"), [&] { name = Recovery::nameOf(orphan); });
            }))
            continue;
        const int answer =
            ask(this,
                tr("Dynomap did not close normally. There is unsaved work on %1, last changed on "
                   "%2 at %3.")
                    .arg(name, QLocale().toString(orphan.time.date(), QLocale::LongFormat),
                         QLocale().toString(orphan.time.time(), QLocale::ShortFormat)),
                {tr("&Recover"), tr("&Discard"), tr("&Later")});
        if (answer == 1)
            QFile::remove(orphan.file);
        if (answer == 0 && attempt(this, [&] { recovery_.adopt(orphan); }))
            return;
    }
}

void MainWindow::commitTyping() {
    table_->readings().commitEditor();
    // A setting is taken over when its field loses the focus.
    if (QWidget* field = focusWidget();
        field != nullptr && findChild<SettingsForm*>()->isAncestorOf(field)) {
        field->clearFocus();
        field->setFocus();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    commitTyping();
    event->setAccepted(files_->mayDiscard());
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/docks", docksPutAway_.value_or(saveState()));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    event->acceptProposedAction();
    // Later, so that the file manager is not kept waiting by the dialog.
    QTimer::singleShot(0, this, [this, paths] { files_->open(paths, FileActions::WhenInDoubt); });
}

} // namespace dynomap
