#pragma once

#include <QByteArray>
#include <QString>
#include <memory>

struct zip;

namespace dynomap {

/// Reads members of a ZIP file in memory, within the limit on unpacked bytes.
class ZipArchive {
public:
    explicit ZipArchive(QByteArray bytes);
    /// Empty where there is no such member.
    QByteArray read(const QString& name);

private:
    QByteArray bytes_;
    std::shared_ptr<zip> archive_;
    qint64 unpacked_ = 0;
};

} // namespace dynomap
