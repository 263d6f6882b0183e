#pragma once

#include <QByteArray>
#include <QIODevice>
#include <functional>

namespace dynomap {

/// The whole file. Throws where it cannot be read or is longer than `limit` bytes.
QByteArray readFile(const QString& path, qint64 limit);

/// Replaces `path` in one step. If anything fails, an earlier file stays whole and this throws.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeFile(const QString& path, const QByteArray& bytes);

/// Throws where the device does not take all the bytes.
void writeAll(QIODevice& device, const QByteArray& bytes);

/// For libraries that write only to a named file: `write` gets a scratch name.
void writeFileByName(const QString& path, const std::function<void(const QByteArray&)>& write);

/// In lower case, without the dot.
QString extensionOf(const QString& path);

} // namespace dynomap
