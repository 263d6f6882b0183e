#include "ui/shell/follow_actions.h"

#include "core/base/text.h"
#include "core/import/whole_lines.h"
#include "ui/import/import_dialog.h"
#include "ui/table/point_table.h"

#include <QApplication>
#include <QFileInfo>
#include <QScrollBar>

namespace dynomap {
namespace {

/// The table's cursor and selection by row, to put back once lines have been added or sorted.
class TablePlace {
public:
    explicit TablePlace(PointTable& table)
        : table_(table), view_(table.readings()), scroll_(view_.verticalScrollBar()->value()),
          current_(view_.currentIndex()), row_(table.model().rowAt(current_.row())) {
        for (const QItemSelectionRange& range : view_.selectionModel()->selection()) {
            for (int line = range.top(); line <= range.bottom(); ++line)
                selected_.append({table.model().rowAt(line), range.left(), range.right()});
        }
    }

    void restore() const {
        const PointModel& model = table_.model();
        QHash<int, int> lines;
        for (int line = 0; line < model.rowCount(); ++line)
            lines.insert(model.rowAt(line), line);
        QItemSelection selection;
        for (const auto& [row, left, right] : selected_) {
            if (!lines.contains(row))
                continue;
            QModelIndex first = model.index(lines[row], left);
            if (!selection.isEmpty() && selection.last().bottom() == first.row() - 1 &&
                selection.last().left() == left && selection.last().right() == right)
                first = selection.takeLast().topLeft();
            selection.select(first, model.index(lines[row], right));
        }
        const int across = view_.horizontalScrollBar()->value();
        QItemSelectionModel& own = *view_.selectionModel();
        // A cursor on the spare line stays on that, or the next key would overwrite a reading.
        if (current_.isValid() && lines.contains(row_) && lines[row_] != own.currentIndex().row())
            own.setCurrentIndex(model.index(lines[row_], current_.column()),
                                QItemSelectionModel::NoUpdate);
        if (selection != own.selection())
            own.select(selection, QItemSelectionModel::ClearAndSelect);
        view_.verticalScrollBar()->setValue(scroll_);
        view_.horizontalScrollBar()->setValue(across);
    }

private:
    PointTable& table_;
    SheetView& view_;
    int scroll_;
    QModelIndex current_;
    int row_;
    QList<std::array<int, 3>> selected_; ///< Row, first and last column.
};

bool isSameFile(const QString& a, const QString& b) {
    return !a.isEmpty() && QFileInfo(a).absoluteFilePath() == QFileInfo(b).absoluteFilePath();
}

} // namespace

FollowActions::FollowActions(QWidget* window, Document& document, FileActions& files)
    : QObject(window), window_(window), document_(document), files_(files),
      follower_(new Follower(
          document, [this](int id, const Arrival& arrival) { return take(id, arrival); }, this)) {}

QString FollowActions::pathOf(int sessionId) const {
    const QString linked = FollowLink::of(document_.project(), sessionId).path;
    const FileActions::Incoming* imported = files_.importOf(sessionId);
    return linked.isEmpty() && imported != nullptr ? imported->path : linked;
}

void FollowActions::choose() {
    QString path = pathOf(document_.currentId());
    if (!path.isEmpty() && document_.currentId() != follower_->sessionId()) {
        const int answer = ask(window_, tr("This session's points come from %1.").arg(path),
                               {tr("&Follow this file"), tr("Choose &another…"), tr("Cancel")});
        if (answer == 0)
            follow(path);
        if (answer != 1)
            return;
    }
    path = askOpenPaths(window_, tr("Follow a file"), {dataFileFilter()}, false).value(0);
    if (!path.isEmpty())
        follow(path);
}

void FollowActions::follow(const QString& path) {
    for (const int id : QList{document_.currentId()} + document_.project().sessionIds()) {
        if (!isSameFile(pathOf(id), path))
            continue;
        if (!FollowLink::of(document_.project(), id).path.isEmpty()) {
            document_.setCurrent(id);
            follower_->start(id);
            return;
        }
        const FileActions::Incoming imported = *files_.importOf(id);
        if (linkAndStart(id, linkTo(path, imported.options), &imported.session))
            return;
        break;
    }
    importAndStart(path);
}

bool FollowActions::linkAndStart(int sessionId, const FollowLink& link, const Session* imported) {
    std::optional<FileNews> news;
    runWithProgress(
        window_, tr("Reading…"), [&, session = *document_.project().session(sessionId)] {
            const WholeLines lines = wholeLinesOf(readGrowingFile(link.path));
            news =
                linkImported(readFollowed(link, lines.bytes), lines.hasHalfLine, session, imported);
        });
    if (!news || !news->arrival)
        return false;
    follower_->stop();
    amend(sessionId, *news->arrival);
    document_.setCurrent(sessionId);
    follower_->start(sessionId, news->notices);
    return true;
}

void FollowActions::importAndStart(const QString& path) {
    WholeLines lines;
    Source source;
    runWithProgress(window_, tr("Reading…"), [&] {
        lines = wholeLinesOf(readGrowingFile(path));
        if (lines.bytes.isEmpty())
            throw Error(
                tr("%1 has no whole line yet. Follow it once its header is written.").arg(path));
        source = Source::fromBytes(lines.bytes, path);
    });
    const QList<FileActions::Incoming> incoming = files_.preview(source, false);
    if (incoming.isEmpty())
        return;
    FileActions::Incoming first = incoming.first();
    const FollowLink link = linkTo(path, first.options);
    QStringList notices;
    for (const int id : QList{document_.currentId()} + document_.project().sessionIds()) {
        const Session* session = document_.project().session(id);
        if (session == nullptr || !comesFrom(*session, path))
            continue;
        if (linkAndStart(id, link, nullptr))
            return;
        if (first.destination < 0)
            notices = {Text::tr("%1 does not give the readings of \"%2\", and is followed as a "
                                "session of its own.")
                           .arg(path, document_.project().titleOf(id))};
    }
    FollowedReading reading;
    runWithProgress(window_, tr("Reading…"), [&] { reading = readFollowed(link, lines.bytes); });
    // Into another session the points come as arrivals, so that they fill its planned rows.
    const bool isAppended = first.destination >= 0;
    if (isAppended)
        first.session = first.session.subset({});
    first.path.clear();
    files_.add(incoming.mid(1) << first);
    const int id = document_.currentId();
    const auto news =
        isAppended ? std::nullopt : linkImported(reading, false, first.session, &first.session);
    follower_->stop();
    amend(id, news && news->arrival ? *news->arrival : linkAfresh(reading.link));
    follower_->start(id, notices);
}

void FollowActions::amend(int sessionId, const Arrival& arrival) {
    document_.amend(sessionId, [sessionId, arrival](Project& project) {
        applyArrival(project, sessionId, arrival);
    });
}

bool FollowActions::take(int sessionId, const Arrival& arrival) {
    // A dialog or a menu may hold rows, or a copy of the project.
    if (QApplication::activeModalWidget() != nullptr ||
        QApplication::activePopupWidget() != nullptr)
        return false;
    if (sessionId != document_.currentId()) {
        amend(sessionId, arrival);
        return true;
    }
    // An editor belongs to a line, which must go on standing for the same row.
    const QModelIndex current = table_->readings().currentIndex();
    if (table_->readings().isBeingEdited()) {
        const int row = table_->model().rowAt(current.row());
        Project trial = document_.project();
        applyArrival(trial, sessionId, arrival);
        const QList<PointOrigin>& before = document_.project().session(sessionId)->points;
        const QList<PointOrigin>& after = trial.session(sessionId)->points;
        const bool onlyGrows = std::ranges::mismatch(before, after).in1 == before.end();
        if (row < 0 || !onlyGrows)
            return false;
    }
    const TablePlace place(*table_);
    amend(sessionId, arrival);
    place.restore();
    return true;
}

} // namespace dynomap
