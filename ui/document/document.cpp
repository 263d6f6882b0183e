#include "ui/document/document.h"

#include "core/base/error.h"

namespace dynomap {

using Amendment = std::shared_ptr<const std::function<void(Project&)>>;

/// A state of the undo history. Amendments wait until it is shown, which most never are.
class PastProject {
public:
    explicit PastProject(Project project) : project_(std::move(project)) {}

    /// False where it lacks the session.
    bool amendLater(int sessionId, const Amendment& change) const {
        if (std::as_const(project_).session(sessionId) == nullptr)
            return false;
        waiting_.append(change);
        return true;
    }

    const Project& amended() {
        for (const Amendment& change : std::exchange(waiting_, {})) {
            Project changed = project_;
            try {
                (*change)(changed);
                project_ = changed;
            } catch (const Error& error) {
                qWarning("%s", error.what());
            }
        }
        return project_;
    }

private:
    Project project_;
    mutable QList<Amendment> waiting_; ///< The stack hands out its steps only as const.
};

/// Holds the project before and after. They share all that the edit did not touch.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& text, Project after, int sessionAfter, int run)
        : QUndoCommand(text), document_(document), before_(document.project_),
          after_(std::move(after)), sessionBefore_(document.currentId_),
          sessionAfter_(sessionAfter), run_(run) {}

    [[nodiscard]] int id() const override { return run_ > 0 ? run_ : -1; }
    bool mergeWith(const QUndoCommand* next) override {
        after_ = static_cast<const Step*>(next)->after_;
        setObsolete(before_.amended() == after_.amended());
        return true;
    }
    void undo() override { document_.show(before_.amended(), sessionBefore_); }
    void redo() override { document_.show(after_.amended(), sessionAfter_); }
    [[nodiscard]] const PastProject& before() const { return before_; }
    [[nodiscard]] const PastProject& after() const { return after_; }

private:
    Document& document_;
    PastProject before_, after_;
    int sessionBefore_, sessionAfter_, run_;
};

Document::Document(QObject* parent) : QObject(parent) {
    connect(&undo_, &QUndoStack::cleanChanged, this, &Document::fileChanged);
    // The table and the figure get the processor first.
    checkDelay_.setSingleShot(true);
    checkDelay_.setInterval(120);
    connect(&checkDelay_, &QTimer::timeout, this, &Document::startCheck);
}

Document::~Document() {
    undo_.disconnect(this);
}

void Document::reset(const Project& project, const QString& path, const QString& revision) {
    undo_.clear();
    reductions_.clear();
    ticked_.clear();
    currentId_ = -1;
    emit replaced();
    show(project, -1);
    markSaved(path, revision);
}

void Document::markSaved(const QString& path, const QString& revision) {
    path_ = path;
    revision_ = revision;
    undo_.setClean();
    emit fileChanged();
}

void Document::edit(const QString& text, const std::function<void(Project&)>& change) {
    editInRun(0, text, change);
}

void Document::editInRun(int run, const QString& text,
                         const std::function<void(Project&)>& change) {
    Project changed = project_;
    change(changed);
    if (changed == project_)
        return;
    int session = currentId_;
    for (const int id : changed.sessionIds())
        session = std::as_const(project_).session(id) == nullptr ? id : session;
    undo_.push(new Step(*this, text, changed, session, run));
}

void Document::editSession(const QString& text, const std::function<void(Session&)>& change) {
    if (currentId_ >= 0)
        edit(text, [&](Project& project) { change(*project.session(currentId_)); });
}

void Document::amend(int sessionId, const std::function<void(Project&)>& change) {
    Project changed = project_;
    change(changed);
    if (changed == project_)
        return;
    // Only as far as the session lasts: beyond that, its id may be another's.
    const auto shared = std::make_shared<const std::function<void(Project&)>>(change);
    const auto reaches = [&](const PastProject& near, const PastProject& far) {
        return near.amendLater(sessionId, shared) && far.amendLater(sessionId, shared);
    };
    const auto stepAt = [this](int i) { return dynamic_cast<const Step*>(undo_.command(i)); };
    for (int i = undo_.index() - 1; stepAt(i) != nullptr; --i) {
        if (!reaches(stepAt(i)->after(), stepAt(i)->before()))
            break;
    }
    for (int i = undo_.index(); stepAt(i) != nullptr; ++i) {
        if (!reaches(stepAt(i)->before(), stepAt(i)->after()))
            break;
    }
    const QList<PointOrigin> before = std::as_const(project_).session(sessionId)->points;
    const QList<PointOrigin> after = std::as_const(changed).session(sessionId)->points;
    const auto differs =
        std::ranges::mismatch(before, after, {}, &PointOrigin::id, &PointOrigin::id);
    undo_.resetClean();
    show(changed, currentId_, differs.in1 == before.end());
    emit fileChanged();
}

void Document::setPreference(const QString& text, const QString& key, const QString& value) {
    edit(text, [&](Project& project) {
        if (value.isEmpty())
            project.preferences.remove(key);
        else
            project.preferences.insert(key, value);
    });
}

void Document::show(const Project& project, int sessionId, bool rowsStay) {
    const Session before = reduction().session();
    const DisplayUnits unitsBefore = units();
    project_ = project;
    const Project& now = project_;
    reductions_.removeIf([&](QHash<int, Reduction>::iterator entry) {
        return now.session(entry.key()) == nullptr ||
               *now.session(entry.key()) != entry->session() ||
               now.settingsOf(entry.key()) != entry->settings().given();
    });
    ticked_.removeIf([&](int id) { return now.session(id) == nullptr; });
    const int current =
        now.session(sessionId) != nullptr ? sessionId : now.sessionIds().value(0, -1);
    const bool needsCheck = current != currentId_ || !reductions_.contains(current) ||
                            units().system != unitsBefore.system ||
                            units().chosen != unitsBefore.chosen;
    // Rows mean nothing once they have moved.
    if (current != currentId_ || current < 0 ||
        (!rowsStay && now.session(current)->points != before.points)) {
        selectedRows_.clear();
        findings_.clear();
    }
    currentId_ = current;
    if (needsCheck) {
        checker_.cancel();
        checkDelay_.start();
    }
    emit changed();
    emit findingsChanged();
}

void Document::reword(const std::function<void()>& changeLanguage) {
    checker_.cancelAndWait();
    changeLanguage();
    reductions_.clear();
    findings_.clear();
    checkDelay_.start();
}

void Document::startCheck() {
    checker_.submit([this, checked = reduction(), shown = units()] {
        return [this, found = checkSession(checked, shown)] {
            findings_ = found;
            emit findingsChanged();
        };
    });
}

void Document::setCurrent(int sessionId) {
    if (sessionId != currentId_)
        show(project_, sessionId);
}

void Document::setTicked(const QList<int>& sessionIds) {
    if (!areEqual(std::exchange(ticked_, sessionIds), sessionIds))
        emit changed();
}

void Document::setSelectedRows(const QSet<int>& rows) {
    if (std::exchange(selectedRows_, rows) != rows)
        emit selectionChanged();
}

Reduction Document::reduction(int sessionId) const {
    if (project_.session(sessionId) == nullptr)
        return {};
    auto found = reductions_.constFind(sessionId);
    if (found == reductions_.cend())
        found = reductions_.insert(sessionId, Reduction(project_, sessionId));
    return *found;
}

FigureContext Document::contextOf(const QList<int>& sessionIds) const {
    FigureContext context{{}, units(), project_.preferences};
    for (const int id : sessionIds) {
        if (project_.session(id) != nullptr)
            context.addSession({reduction(id), project_.titleOf(id), id - 1});
    }
    return context;
}

FigureContext Document::context() const {
    return contextOf(ticked_.size() > 1 ? ticked_ : QList<int>{currentId_});
}

} // namespace dynomap
