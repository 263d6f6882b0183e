#include "core/store/save_lock.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QThread>

#if defined(Q_OS_UNIX)
#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace dynomap {

SaveLock::SaveLock(const QString& project)
    : path_((QFileInfo::exists(project) ? QFileInfo(project).canonicalFilePath() : project) +
            ".lock") {
    const QDeadlineTimer patience(std::chrono::seconds(5));
    while (!attempt()) {
        if (patience.hasExpired())
            throw Error(Text::tr("%1 is being saved by another program. Try again.").arg(project));
        QThread::msleep(10);
    }
}

#if defined(Q_OS_UNIX)

// The kernel drops this lock with its owner. A QLockFile whose owner is killed before signing it
// blocks every save for half a minute.
bool SaveLock::attempt() {
    const QByteArray name = QFile::encodeName(path_);
    int descriptor = open(name.constData(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666);
    if (descriptor < 0) // It may be another user's.
        descriptor = open(name.constData(), O_RDONLY | O_CLOEXEC | O_NOFOLLOW);
    if (descriptor < 0)
        return true;
    const bool isTaken = flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    // The last owner may have removed the file since it was opened here.
    struct stat opened {};
    struct stat named {};
    if (isTaken || fstat(descriptor, &opened) != 0 || stat(name.constData(), &named) != 0 ||
        opened.st_ino != named.st_ino) {
        close(descriptor);
        return false;
    }
    descriptor_ = descriptor;
    return true;
}

SaveLock::~SaveLock() {
    if (descriptor_ < 0)
        return;
    QFile::remove(path_);
    close(descriptor_);
}

#else

bool SaveLock::attempt() {
    return file_.tryLock() || file_.error() != QLockFile::LockFailedError;
}

SaveLock::~SaveLock() = default;

#endif

} // namespace dynomap
