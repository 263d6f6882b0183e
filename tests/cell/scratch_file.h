#pragma once

#include <QFile>
#include <QTemporaryDir>
#include <stdexcept>

namespace dynomap::cell {

/// For libraries that write only to a path. `write` is given one, and says whether it succeeded.
template <typename Write>
QByteArray bytesWrittenBy(const Write& write) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("scratch"));
    if (!folder.isValid() || !write(QFile::encodeName(file.fileName()).constData()) ||
        !file.open(QIODevice::ReadOnly))
        throw std::runtime_error("The test cell could not write its file.");
    return file.readAll();
}

} // namespace dynomap::cell
