#pragma once

#include <QVariant>
#include <functional>
#include <memory>

struct sqlite3;

namespace dynomap {

/// A SQLite database in memory. Files are read and replaced whole, so SQLite never touches one.
/// Every call throws Error on failure.
class Database {
public:
    Database();
    /// Read-only, over the bytes of a file.
    explicit Database(QByteArray image);

    void script(const char* statements);
    /// Values are always bound, never spliced into the text.
    void run(const char* statement, const QVariantList& values = {},
             const std::function<void(const QVariantList&)>& eachRow = {});
    QVariant single(const char* query);
    QByteArray image();

private:
    void require(int status) const;

    QByteArray image_;
    std::shared_ptr<sqlite3> handle_;
};

} // namespace dynomap
