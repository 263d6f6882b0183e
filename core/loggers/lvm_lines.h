#pragma once

#include "core/loggers/logger_bytes.h"

#include <optional>
#include <vector>

namespace dynomap {

/// The lines of a LabVIEW measurement file, split into cells.
class LvmLines {
public:
    explicit LvmLines(const LoggerBytes& bytes);

    /// False at the end. Skips special blocks, and a last line without its line break, whose last
    /// number may have lost digits.
    bool next();
    [[nodiscard]] bool isCutOff() const { return at_ < buffer_.size(); }

    [[nodiscard]] int size() const { return static_cast<int>(cells_.size()); }
    /// Empty past the last cell.
    [[nodiscard]] QByteArrayView cell(int column) const {
        return column >= 0 && column < size() ? cells_[column] : QByteArrayView();
    }
    /// With escapes such as \2C resolved.
    [[nodiscard]] QString text(int column) const;
    [[nodiscard]] QStringList texts() const;

private:
    bool nextLine();

    const LoggerBytes& bytes_;
    char separator_ = '\t';
    QByteArray buffer_;
    qsizetype at_ = 0;
    qint64 consumed_ = 0;
    std::vector<QByteArrayView> cells_;
};

/// With either decimal mark, since LabVIEW writes no thousands separators. NaN and Inf are blanks;
/// other text is nothing.
std::optional<double> lvmNumber(QByteArrayView cell);

} // namespace dynomap
