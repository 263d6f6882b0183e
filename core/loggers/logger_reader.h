#pragma once

#include "core/loggers/logger_bytes.h"
#include "core/loggers/logger_file.h"

namespace dynomap {

/// What the readers of all formats share: the file, and the checks around a load.
class LoggerReader : public LoggerFile {
public:
    [[nodiscard]] QList<LoggedValues> load(const Rows& chosen) const final;

protected:
    explicit LoggerReader(std::unique_ptr<LoggerBytes> bytes) : bytes_(std::move(bytes)) {}
    [[nodiscard]] const LoggerBytes& bytes() const { return *bytes_; }

    /// `chosen` rises, without repeats.
    [[nodiscard]] virtual QList<LoggedValues> loadSorted(const Rows& chosen) const = 0;

private:
    std::unique_ptr<LoggerBytes> bytes_;
};

/// Room for samples that are about to be read.
Values blankSamples(qint64 count);

std::shared_ptr<LoggerFile> openMdf(std::unique_ptr<LoggerBytes> bytes);
std::shared_ptr<LoggerFile> openTdms(std::unique_ptr<LoggerBytes> bytes);
std::shared_ptr<LoggerFile> openLvm(std::unique_ptr<LoggerBytes> bytes);

} // namespace dynomap
