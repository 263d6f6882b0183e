#pragma once

#include "ui/document/recovery.h"
#include "ui/shell/file_actions.h"

#include <QMainWindow>

class QSplitter;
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

    Document document_;
    Recovery recovery_;
    FileActions* files_;
    QStackedWidget* pages_;
    QSplitter* workspace_;
    QTabWidget* views_;
    PointTable* table_;
    FollowActions* following_;
    MapView* map_ = nullptr;
    QList<QDockWidget*> docks_;
    std::optional<QByteArray> docksPutAway_; ///< Their layout, while the start page shows.
    QList<QAction*> needSession_;
    int shownSession_ = -1;
    QHash<int, QString> statedShapes_; ///< Of the sessions that have had their first view.
};

} // namespace dynomap
