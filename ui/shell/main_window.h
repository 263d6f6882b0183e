#pragma once

#include "ui/document/recovery.h"
#include "ui/shell/file_actions.h"
#include "ui/shell/workspace.h"

#include <QMainWindow>

class QStackedWidget;
class QTabWidget;

namespace dynomap {

class FollowActions;
class MapView;
class PointTable;
class View;

/// Wires the document, the views and the menus together.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] FileActions& files() const { return *files_; }
    [[nodiscard]] FollowActions& following() const { return *following_; }
    [[nodiscard]] PointTable& table() const { return *table_; }
    [[nodiscard]] View& currentView() const;
    void offerRecovery();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Makes all that holds translated text. The document and a followed file outlast it.
    void build();
    void tearDown();
    void changeLanguage(const QString& language);
    void makeWholeWindowCommands(QMenu& menu);
    void giveWindowTo(Workspace::Showing showing);
    void makeViews();
    void makeDocks();
    void makeMenus();
    void makeFileMenu(QMenu& menu, QToolBar& tools);
    void makeFigureMenu(QMenu& menu, QToolBar& tools);
    void makeViewMenu(QMenu& menu, QToolBar& tools);
    /// The action first takes over what is being typed, and shows its own failure.
    QAction* addCommand(QMenu& menu, const char* name, const QString& text, const QKeySequence& key,
                        const std::function<void()>& run);
    void commitTyping();
    void followDocument();
    void showFirstView();
    void putDocksAway(bool away);
    void showChanges();
    /// So that the report holds them, from the command line too.
    void rememberFiguresInSight();

    Document document_;
    Recovery recovery_;
    FileActions* files_;
    FollowActions* following_;
    QStackedWidget* pages_ = nullptr;
    Workspace* workspace_ = nullptr;
    QTabWidget* views_ = nullptr;
    PointTable* table_ = nullptr;
    MapView* map_ = nullptr;
    QList<QDockWidget*> docks_;
    std::optional<QByteArray> docksPutAway_; ///< Their layout, while they are put away.
    QList<QAction*> needSession_;
    int shownSession_ = -1;
    QHash<int, QString> statedShapes_; ///< Of the sessions that have had their first view.
};

} // namespace dynomap
