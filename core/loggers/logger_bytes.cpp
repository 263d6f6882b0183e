#include "core/loggers/logger_bytes.h"

#include <cstring>

namespace dynomap {

LoggerBytes::LoggerBytes(const QString& path) : file_(path) {
    if (!file_.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throw Error(Text::tr("Cannot read %1: %2.").arg(path, file_.errorString()));
    size_ = file_.size();
    modified_ = file_.fileTime(QFileDevice::FileModificationTime);
}

LoggerBytes::LoggerBytes(QByteArray bytes) : size_(bytes.size()), window_(std::move(bytes)) {}

QByteArray LoggerBytes::read(qint64 offset, qint64 length) const {
    checkRange(offset, length);
    QByteArray bytes(length, Qt::Uninitialized);
    readInto(bytes.data(), offset, length);
    return bytes;
}

void LoggerBytes::readInto(char* to, qint64 offset, qint64 length) const {
    constexpr qint64 windowSize = 4096;
    checkRange(offset, length);
    if (length == 0)
        return;
    const std::lock_guard lock(mutex_);
    if (offset < windowStart_ || offset + length > windowStart_ + window_.size()) {
        if (length >= windowSize)
            return readFromFile(to, offset, length);
        QByteArray next(std::min(windowSize, size_ - offset), Qt::Uninitialized);
        readFromFile(next.data(), offset, next.size());
        window_ = std::move(next);
        windowStart_ = offset;
    }
    std::memcpy(to, window_.constData() + (offset - windowStart_), length);
}

void LoggerBytes::checkUnchanged() const {
    const std::lock_guard lock(mutex_);
    if (file_.isOpen() && file_.size() <= size_ &&
        (file_.size() < size_ || file_.fileTime(QFileDevice::FileModificationTime) != modified_))
        throw Error(Text::tr("The file has changed since it was opened. Open it again."));
}

void LoggerBytes::checkRange(qint64 offset, qint64 length) const {
    if (offset < 0 || length < 0)
        throw Unreadable::damaged();
    if (offset > size_ || length > size_ - offset)
        throw Unreadable::cutOff();
}

void LoggerBytes::readFromFile(char* to, qint64 offset, qint64 length) const {
    if (!file_.seek(offset) || file_.read(to, length) != length)
        throw Error(Text::tr("Cannot read %1: %2.").arg(file_.fileName(), file_.errorString()));
}

QByteArrayView HeaderFields::slice(qint64 offset, qint64 length) const {
    if (offset < 0 || length < 0 || offset > bytes.size() || length > bytes.size() - offset)
        throw Unreadable::damaged();
    return QByteArrayView(bytes).sliced(offset, length);
}

QString loggedText(QByteArrayView bytes) {
    bytes.truncate(std::find(bytes.begin(), bytes.end(), '\0') - bytes.begin());
    return (bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes)).trimmed();
}

} // namespace dynomap
