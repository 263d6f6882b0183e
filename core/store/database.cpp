#include "core/store/database.h"

#include "core/base/error.h"

#include <sqlite3.h>

namespace dynomap {
namespace {

int bindValue(sqlite3_stmt* statement, int index, const QVariant& value) {
    if (value.typeId() == QMetaType::QByteArray) {
        const auto* bytes = static_cast<const QByteArray*>(value.constData());
        return sqlite3_bind_blob64(statement, index, bytes->constData(), bytes->size(),
                                   SQLITE_STATIC);
    }
    if (value.typeId() != QMetaType::QString)
        return sqlite3_bind_int64(statement, index, value.toLongLong());
    const QByteArray text = value.toString().toUtf8();
    return sqlite3_bind_text64(statement, index, text.constData(), text.size(), SQLITE_TRANSIENT,
                               SQLITE_UTF8);
}

QVariant columnValue(sqlite3_stmt* statement, int index) {
    const int type = sqlite3_column_type(statement, index);
    if (type == SQLITE_INTEGER)
        return sqlite3_column_int64(statement, index);
    const auto* data = static_cast<const char*>(sqlite3_column_blob(statement, index));
    const int size = sqlite3_column_bytes(statement, index);
    return type == SQLITE_BLOB ? QVariant(QByteArray(data, size))
                               : QVariant(QString::fromUtf8(data, size));
}

} // namespace

Database::Database() {
    sqlite3* handle = nullptr;
    const int status = sqlite3_open(":memory:", &handle);
    handle_.reset(handle, sqlite3_close);
    require(status);
}

Database::Database(QByteArray image) : Database() {
    image_ = std::move(image);
    // The file's own views and triggers could run without end.
    for (const int feature : {SQLITE_DBCONFIG_ENABLE_VIEW, SQLITE_DBCONFIG_ENABLE_TRIGGER,
                              SQLITE_DBCONFIG_TRUSTED_SCHEMA})
        require(sqlite3_db_config(handle_.get(), feature, 0, nullptr));
    require(sqlite3_deserialize(handle_.get(), "main",
                                reinterpret_cast<unsigned char*>(image_.data()), image_.size(),
                                image_.size(), SQLITE_DESERIALIZE_READONLY));
}

void Database::require(int status) const {
    if (status != SQLITE_OK && status != SQLITE_DONE)
        throw Error(QString::fromUtf8(sqlite3_errmsg(handle_.get())));
}

void Database::script(const char* statements) {
    require(sqlite3_exec(handle_.get(), statements, nullptr, nullptr, nullptr));
}

void Database::run(const char* statement, const QVariantList& values,
                   const std::function<void(const QVariantList&)>& eachRow) {
    sqlite3_stmt* prepared = nullptr;
    require(sqlite3_prepare_v2(handle_.get(), statement, -1, &prepared, nullptr));
    const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owner(prepared, sqlite3_finalize);
    for (int i = 0; i < values.size(); ++i)
        require(bindValue(prepared, i + 1, values[i]));
    int status = sqlite3_step(prepared);
    for (; status == SQLITE_ROW; status = sqlite3_step(prepared)) {
        QVariantList row;
        for (int i = 0; i < sqlite3_column_count(prepared); ++i)
            row.append(columnValue(prepared, i));
        if (eachRow)
            eachRow(row);
    }
    require(status);
}

QVariant Database::single(const char* query) {
    QVariant value;
    run(query, {}, [&](const QVariantList& row) { value = row.value(0); });
    return value;
}

QByteArray Database::image() {
    sqlite3_int64 size = 0;
    const std::unique_ptr<unsigned char, void (*)(void*)> bytes(
        sqlite3_serialize(handle_.get(), "main", &size, 0), sqlite3_free);
    require(bytes ? SQLITE_OK : SQLITE_NOMEM);
    return {reinterpret_cast<const char*>(bytes.get()), size};
}

} // namespace dynomap
