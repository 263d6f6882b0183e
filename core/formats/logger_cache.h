#pragma once

#include "core/loggers/logger_file.h"

#include <QHash>
#include <mutex>

namespace dynomap {

/// Keeps the channels that were last loaded, since each answer to a question reads the file anew.
class LoggerCache {
public:
    explicit LoggerCache(std::shared_ptr<LoggerFile> file) : file_(std::move(file)) {}

    [[nodiscard]] const LoggerFile& file() const { return *file_; }
    QList<LoggedValues> load(const Rows& channels);

private:
    std::shared_ptr<LoggerFile> file_;
    std::mutex mutex_;
    QHash<int, LoggedValues> loaded_;
};

} // namespace dynomap
