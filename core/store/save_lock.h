#pragma once

#include <QLockFile>
#include <QString>

namespace dynomap {

/// Keeps other writers from a project while it exists, by a file beside the project. Where no lock
/// can be made, it holds nothing: the folder is not writable, and writing gives the better message.
class SaveLock {
public:
    /// Throws where another writer still holds the project after some seconds.
    explicit SaveLock(const QString& project);
    ~SaveLock();
    Q_DISABLE_COPY_MOVE(SaveLock)

private:
    /// False while another writer holds the lock.
    bool attempt();

    QString path_;
#if defined(Q_OS_UNIX)
    int descriptor_ = -1;
#else
    QLockFile file_{path_};
#endif
};

} // namespace dynomap
