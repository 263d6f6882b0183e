#pragma once

#include "core/loggers/reading_notes.h"

#include <QDateTime>
#include <QFile>
#include <QtEndian>
#include <mutex>

namespace dynomap {

/// A file or a buffer, read in pieces from any thread. Reading past its end throws Unreadable.
class LoggerBytes {
public:
    /// Read at a time: few system calls, and it stays in the processor's cache.
    static constexpr qint64 chunkSize = 256 * 1024;

    explicit LoggerBytes(const QString& path);
    explicit LoggerBytes(QByteArray bytes);

    [[nodiscard]] qint64 size() const { return size_; }
    [[nodiscard]] QByteArray read(qint64 offset, qint64 length) const;
    void readInto(char* to, qint64 offset, qint64 length) const;

    /// Throws where the file was written again since it was opened. A running log may grow.
    void checkUnchanged() const;

private:
    void checkRange(qint64 offset, qint64 length) const;
    void readFromFile(char* to, qint64 offset, qint64 length) const;

    qint64 size_ = 0;
    QDateTime modified_;
    mutable std::mutex mutex_;
    mutable QFile file_;
    mutable QByteArray window_; ///< Serves small reads. A buffer is all window.
    mutable qint64 windowStart_ = 0;
};

/// The fields of a header, each checked against its end.
struct HeaderFields {
    QByteArray bytes;
    bool isBigEndian = false;

    [[nodiscard]] QByteArrayView slice(qint64 offset, qint64 length) const;

    template <typename Number>
    [[nodiscard]] Number at(qint64 offset) const {
        const char* const from = slice(offset, sizeof(Number)).data();
        return isBigEndian ? qFromBigEndian<Number>(from) : qFromLittleEndian<Number>(from);
    }
    /// A 64-bit size or offset, held to where sums of them cannot overflow.
    [[nodiscard]] qint64 sizeAt(qint64 offset) const {
        return static_cast<qint64>(std::min(at<quint64>(offset), quint64{1} << 56));
    }
};

/// Up to the first zero byte, and trimmed: UTF-8 where it is valid, or else Latin-1.
QString loggedText(QByteArrayView bytes);

} // namespace dynomap
