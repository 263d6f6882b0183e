#pragma once

#include "core/import/file_poll.h"
#include "ui/document/document.h"

namespace dynomap {

/// Polls the file that a session is linked to, off the GUI thread, and hands on what it brings.
class Follower : public QObject {
    Q_OBJECT
public:
    /// `take` puts an arrival into the document, or returns false to be asked again later.
    Follower(Document& document, std::function<bool(int sessionId, const Arrival&)> take,
             QObject* parent);

    void start(int sessionId, const QStringList& notices = {});
    void stop();
    /// Runs `work` while the file is not being read, and then goes on.
    void whileIdle(const std::function<void()>& work);
    /// For a file that is complete, but does not end in a line break.
    void takeLastLine();

    /// Negative while nothing is followed.
    [[nodiscard]] int sessionId() const { return sessionId_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const FilePoll& poll() const { return poll_; }
    /// Points wait until `take` accepts them.
    [[nodiscard]] bool isHeldUp() const { return isHeldUp_; }
    [[nodiscard]] int arrivedCount() const { return arrived_; }
    /// With their times, the latest last.
    [[nodiscard]] const QStringList& notices() const { return notices_; }

signals:
    void stateChanged();
    void noticed(const QString& text);

private:
    void look();
    void deliver(const FilePoll& poll, const FileNews& news);
    void note(const QStringList& notices);

    Document& document_;
    std::function<bool(int, const Arrival&)> take_;
    int sessionId_ = -1;
    QString path_;
    FilePoll poll_;
    FilePoll::Haste haste_ = FilePoll::Patient;
    bool isHeldUp_ = false;
    int arrived_ = 0;
    QStringList notices_;
    QTimer timer_;
    Worker reader_;
};

} // namespace dynomap
