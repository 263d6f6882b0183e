#pragma once

#include <QByteArray>
#include <QString>
#include <functional>
#include <memory>

struct zip;

namespace dynomap {

/// Reads members of a ZIP file in memory, within the limit on unpacked bytes.
class ZipArchive {
public:
    /// Fills the buffer as far as it can, and returns the count of bytes: 0 at the end.
    using Stream = std::function<size_t(char* buffer, size_t size)>;

    explicit ZipArchive(QByteArray bytes);
    [[nodiscard]] bool contains(const QString& name) const;
    /// Unpacks a member piece by piece, and reports progress. Its checksum is tested only at its
    /// end. The stream is empty where there is no such member, and must not outlive the archive.
    Stream open(const QString& name);
    /// Empty where there is no such member.
    QByteArray read(const QString& name);

private:
    QByteArray bytes_;
    std::shared_ptr<zip> archive_;
    qint64 unpacked_ = 0;
};

} // namespace dynomap
