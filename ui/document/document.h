#pragma once

#include "core/check/finding.h"
#include "core/figure/catalogue.h"
#include "ui/document/worker.h"

#include <QTimer>
#include <QUndoStack>

namespace dynomap {

/// The open project, with what the views share: the current session, the ticked ones, the selected
/// points and the findings. Every edit is an undo step.
class Document : public QObject {
    Q_OBJECT
public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] QUndoStack& undoStack() { return undo_; }
    [[nodiscard]] bool isModified() const { return !undo_.isClean(); }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const QString& revision() const { return revision_; }
    void reset(const Project& project, const QString& path = {}, const QString& revision = {});
    void markSaved(const QString& path, const QString& revision);

    /// If `change` throws, or changes nothing, there is no step. A session that it adds becomes the
    /// current one.
    void edit(const QString& text, const std::function<void(Project&)>& change);
    /// As `edit`, but edits in a row with the same `run` above zero are one step, as in typing.
    void editInRun(int run, const QString& text, const std::function<void(Project&)>& change);
    void editSession(const QString& text, const std::function<void(Session&)>& change);
    /// A change to a session that is not the user's. It is no undo step, and is made to the states
    /// that undo and redo bring back as well. If `change` throws, nothing has changed.
    void amend(int sessionId, const std::function<void(Project&)>& change);
    /// An empty value removes it.
    void setPreference(const QString& text, const QString& key, const QString& value);

    /// Runs `changeLanguage` while no check runs, and drops the results, which hold words.
    void reword(const std::function<void()>& changeLanguage);

    /// Negative in an empty project.
    [[nodiscard]] int currentId() const { return currentId_; }
    void setCurrent(int sessionId);
    [[nodiscard]] const QList<int>& ticked() const { return ticked_; }
    void setTicked(const QList<int>& sessionIds);

    [[nodiscard]] Reduction reduction() const { return reduction(currentId_); }
    [[nodiscard]] Reduction reduction(int sessionId) const;
    [[nodiscard]] DisplayUnits units() const { return DisplayUnits::of(project_); }
    [[nodiscard]] FigureContext contextOf(const QList<int>& sessionIds) const;
    /// The ticked sessions where there are two or more, or else the current one.
    [[nodiscard]] FigureContext context() const;

    [[nodiscard]] const QSet<int>& selectedRows() const { return selectedRows_; }
    void setSelectedRows(const QSet<int>& rows);

    /// Of the current session. They lag behind an edit until `findingsAreCurrent`.
    [[nodiscard]] const Findings& findings() const { return findings_; }
    [[nodiscard]] bool findingsAreCurrent() const {
        return !checkDelay_.isActive() && !checker_.isBusy();
    }

signals:
    /// The project, the current session or the ticked ones.
    void changed();
    /// Another project is about to be shown.
    void replaced();
    void fileChanged();
    void selectionChanged();
    void findingsChanged();
    /// Asks the table to go to a cell of the current session; an empty `ref` means the whole row.
    void cellRequested(int row, const QString& ref, bool extend = false);
    /// Asks the table, which holds the one selection, to select just these points. Its cursor goes
    /// to the column `ref` of the first.
    void pointsRequested(const QList<int>& rows, const QString& ref = {});
    /// Asks for the keyboard to go to the table.
    void tableRequested();
    /// Asks the Value pane to explain a value.
    void valueRequested(int row, const QString& ref, bool opensPane);

private:
    class Step;
    void show(const Project& project, int sessionId, bool rowsStay = false);
    void startCheck();

    Project project_;
    QString path_, revision_;
    int currentId_ = -1;
    QList<int> ticked_;
    QSet<int> selectedRows_;
    Findings findings_;
    mutable QHash<int, Reduction> reductions_;
    QUndoStack undo_;
    QTimer checkDelay_;
    Worker checker_;
};

} // namespace dynomap
