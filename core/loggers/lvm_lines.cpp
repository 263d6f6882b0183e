#include "core/loggers/lvm_lines.h"

#include "core/base/progress.h"
#include "core/base/values.h"

#include <array>
#include <charconv>

namespace dynomap {

LvmLines::LvmLines(const LoggerBytes& bytes) : bytes_(bytes) {
    const QByteArray head = bytes.read(0, std::min<qint64>(bytes.size(), 4096));
    if (const qsizetype at = head.indexOf("\nSeparator"); at >= 0 && at + 10 < head.size())
        separator_ = head[at + 10];
    else if (head.contains("LabVIEW Measurement,"))
        separator_ = ',';
    if (head.contains("\nDecimal_Separator,,") && !head.contains("\nDecimal_Separator,,,"))
        throw Unreadable(Text::tr("commas part both the columns and the decimals"));
}

bool LvmLines::next() {
    bool isSpecial = false;
    while (nextLine()) {
        if (cell(0).startsWith("***Start_Special***"))
            isSpecial = true;
        else if (cell(0).startsWith("***End_Special***"))
            isSpecial = false;
        else if (!isSpecial)
            return true;
    }
    return false;
}

bool LvmLines::nextLine() {
    constexpr qsizetype longestLine = 16 << 20;
    qsizetype end = buffer_.indexOf('\n', at_);
    while (end < 0) {
        if (consumed_ == bytes_.size())
            return false;
        if (buffer_.size() - at_ > longestLine)
            throw Unreadable::damaged();
        Progress::report(static_cast<double>(consumed_) / static_cast<double>(bytes_.size()));
        const qint64 length = std::min(LoggerBytes::chunkSize, bytes_.size() - consumed_);
        buffer_ = buffer_.mid(std::exchange(at_, 0)) + bytes_.read(consumed_, length);
        consumed_ += length;
        end = buffer_.indexOf('\n');
    }
    cells_.clear();
    const char* const last = buffer_.constData() + end;
    for (const char* from = buffer_.constData() + at_; from <= last;) {
        const char* const to = std::find(from, last, separator_);
        cells_.push_back(QByteArrayView(from, to).trimmed());
        from = to + 1;
    }
    at_ = end + 1;
    return true;
}

QString LvmLines::text(int column) const {
    QString plain = loggedText(cell(column));
    if (plain.contains('\\')) {
        for (const char escaped : {'\t', '\n', '\r', ',', '\\'})
            plain.replace(QString::asprintf("\\%02X", escaped), QChar(escaped),
                          Qt::CaseInsensitive);
    }
    return plain;
}

QStringList LvmLines::texts() const {
    QStringList all;
    for (int column = 0; column < size(); ++column)
        all.append(text(column));
    return all;
}

std::optional<double> lvmNumber(QByteArrayView cell) {
    if (cell.startsWith('+'))
        cell = cell.sliced(1);
    std::array<char, 64> digits;
    if (cell.isEmpty() || cell.size() > std::ssize(digits))
        return std::nullopt;
    const char* const end = std::replace_copy(cell.begin(), cell.end(), digits.data(), ',', '.');
    double value = 0;
    const auto [stop, failure] = std::from_chars(digits.data(), end, value);
    if (stop != end || failure != std::errc())
        return std::nullopt;
    return std::isfinite(value) ? value : blank;
}

} // namespace dynomap
