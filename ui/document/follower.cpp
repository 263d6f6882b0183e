#include "ui/document/follower.h"

#include "core/base/error.h"

#include <QElapsedTimer>

namespace dynomap {

Follower::Follower(Document& document, std::function<bool(int, const Arrival&)> take,
                   QObject* parent)
    : QObject(parent), document_(document), take_(std::move(take)) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Follower::look);
    connect(&document, &Document::replaced, this, &Follower::stop);
    connect(&document, &Document::changed, this, [this] {
        if (sessionId_ < 0 || document_.project().session(sessionId_) != nullptr)
            return;
        stop();
        emit noticed(tr("Following has stopped, since its session is gone."));
    });
}

void Follower::start(int sessionId, const QStringList& notices) {
    stop();
    sessionId_ = sessionId;
    path_ = FollowLink::of(document_.project(), sessionId).path;
    note(notices);
    emit stateChanged();
    look();
}

void Follower::stop() {
    reader_.cancel();
    timer_.stop();
    sessionId_ = -1;
    poll_ = {};
    haste_ = FilePoll::Patient;
    isHeldUp_ = false;
    arrived_ = 0;
    notices_.clear();
    emit stateChanged();
}

void Follower::whileIdle(const std::function<void()>& work) {
    reader_.cancelAndWait();
    work();
    if (sessionId_ >= 0)
        look();
}

void Follower::takeLastLine() {
    haste_ = FilePoll::WithLastLine;
    if (sessionId_ >= 0)
        look();
}

void Follower::look() {
    timer_.stop();
    reader_.submit([this, before = poll_, project = document_.project(), id = sessionId_,
                    haste = haste_]() -> Worker::Delivery {
        QElapsedTimer clock;
        clock.start();
        FilePoll poll = before;
        const FileNews news = poll.look(project, id, haste);
        // A file that is slow to read must not take the whole processor.
        const auto rest = static_cast<int>(std::clamp<qint64>(3 * clock.elapsed(), 500, 30'000));
        return [this, poll, news, rest] {
            timer_.start(rest);
            deliver(poll, news);
        };
    });
}

void Follower::deliver(const FilePoll& poll, const FileNews& news) {
    try {
        isHeldUp_ = news.arrival && !take_(sessionId_, *news.arrival);
    } catch (const Error& error) {
        // The user has changed a column since it was tried; the next look will say so.
        isHeldUp_ = true;
        emit noticed(error.message());
    }
    if (!isHeldUp_) {
        const bool isNewProblem = !poll.problem().isEmpty() && poll.problem() != poll_.problem();
        poll_ = poll;
        haste_ = FilePoll::Patient;
        arrived_ += news.arrival ? news.arrival->added.rowCount() : 0;
        note(news.notices);
        if (isNewProblem)
            emit noticed(poll.problem());
    }
    emit stateChanged();
}

void Follower::note(const QStringList& notices) {
    for (const QString& notice : notices)
        notices_.append(QTime::currentTime().toString("HH:mm:ss  ") + notice);
    notices_ = notices_.mid(std::max<qsizetype>(0, notices_.size() - 200));
    if (!notices.isEmpty())
        emit noticed(notices.first());
}

} // namespace dynomap
