#include "core/base/files.h"

#include "core/base/error.h"
#include "core/base/memory.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QTemporaryDir>

#if defined(Q_OS_LINUX)
#include <fcntl.h>
#endif

namespace dynomap {

QByteArray readFile(const QString& path, qint64 limit) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Text::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    QByteArray bytes;
    // Pipes and devices have no size, so they are read until they end or pass the limit.
    if (const qint64 size = file.size(); size > 0 && size <= limit) {
        reserveToFill(bytes, size);
        bytes.resize(size);
        bytes.truncate(std::max<qint64>(0, file.read(bytes.data(), size)));
    }
    while (file.size() == 0 && bytes.size() <= limit) {
        const QByteArray more = file.read(1 << 20);
        if (more.isEmpty())
            break;
        bytes += more;
    }
    if (std::max<qint64>(file.size(), bytes.size()) > limit)
        throw Error(Text::tr("%1 is larger than the limit of %2 MB.")
                        .arg(path, QString::number(limit >> 20)));
    if (file.error() != QFileDevice::NoError)
        throw Error(Text::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    return bytes;
}

void writeAll(QIODevice& device, const QByteArray& bytes) {
    if (device.write(bytes) != bytes.size())
        throw Error(device.errorString() + '.');
#if defined(Q_OS_LINUX)
    // The disk starts now, and not only when the whole of a long file is committed.
    if (const auto* file = qobject_cast<QSaveFile*>(&device);
        file != nullptr && bytes.size() > 100'000)
        sync_file_range(file->handle(), 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    QSaveFile file(path);
    try {
        if (!file.open(QIODevice::WriteOnly))
            throw Error(file.errorString() + '.');
        write(file);
        // commit() of Qt 6.4 overlooks a failure of its own last flush.
        if (!file.flush() || !file.commit())
            throw Error(file.errorString() + '.');
    } catch (const Error& error) {
        throw Error(Text::tr("Cannot write %1: %2").arg(path, error.message()));
    }
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](QIODevice& device) { writeAll(device, bytes); });
}

void writeFileByName(const QString& path, const std::function<void(const QByteArray&)>& write) {
    writeFile(path, [&](QIODevice& device) {
        const QTemporaryDir folder;
        if (!folder.isValid())
            throw Error(folder.errorString() + '.');
        const QString scratch = folder.filePath("scratch");
        write(QFile::encodeName(scratch));
        writeAll(device, readFile(scratch, qint64{1} << 32));
    });
}

QString extensionOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

} // namespace dynomap
