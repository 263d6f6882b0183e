#include "core/base/numbers.h"

#include <QLocale>
#include <algorithm>
#include <array>
#include <charconv>
#include <string>

namespace dynomap {
namespace {

constexpr std::array<double, 16> powersOfTen{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                             1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Nearly every cell is up to 15 digits with one mark. One division of two exact doubles then
/// gives the correctly rounded value, and the decimals come free.
std::optional<PrintedNumber> parseShortDecimal(std::string_view text, char mark) {
    const bool negative = text.front() == '-';
    qint64 mantissa = 0;
    int digits = 0;
    int markAt = -1;
    for (const char c : text.substr(negative ? 1 : 0)) {
        if (isDigit(c) && digits < 15) {
            mantissa = mantissa * 10 + (c - '0');
            ++digits;
        } else if (c == mark && markAt < 0) {
            markAt = digits;
        } else {
            return std::nullopt;
        }
    }
    if (digits == 0)
        return std::nullopt;
    const int decimals = markAt < 0 ? 0 : digits - markAt;
    const double value = static_cast<double>(mantissa) / powersOfTen[decimals];
    return PrintedNumber{negative ? -value : value, static_cast<qint8>(decimals)};
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at))
        text.replace(at, from.size(), to);
}

/// Removes thousands separators; false where they do not stand in groups of three.
bool ungroup(std::string& text, char mark) {
    const std::string separators{mark == '.' ? ',' : '.', ' ', '\''};
    const size_t first = text.find_first_of(separators);
    if (first == std::string::npos)
        return true;
    const size_t start = text.front() == '-' ? 1 : 0;
    const size_t end = std::min(text.find_first_of(std::string{mark, 'e', 'E'}), text.size());
    if (first >= end || first == start || first - start > 3 || text[start] == '0' ||
        (end - first) % 4 != 0)
        return false;
    const char separator = text[first];
    for (size_t i = first; i < text.size(); ++i) {
        const bool isSeparator = separators.find(text[i]) != std::string::npos;
        if (isSeparator != (i < end && (i - first) % 4 == 0) ||
            (isSeparator && text[i] != separator))
            return false;
    }
    std::erase(text, separator);
    return true;
}

std::optional<PrintedNumber> parseGeneral(std::string_view view, char mark) {
    if (view.size() > 64)
        return std::nullopt;
    std::string text(view);
    replaceAll(text, "\u2212", "-");
    for (const char* space : {"\u00a0", "\u202f", "\u2009", "\u2019"})
        replaceAll(text, space, " ");
    text.erase(text.find_last_not_of(" \t") + 1);
    text.erase(0, text.find_first_not_of(" \t"));
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.erase(0, 1);
    if (text.empty() || !ungroup(text, mark))
        return std::nullopt;
    std::replace(text.begin(), text.end(), mark, '.');

    double value = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc() || stop != end || !(std::abs(value) < largestReading))
        return std::nullopt;
    const size_t exponentAt = std::min(text.find_first_of("eE"), text.size());
    const size_t markAt = text.find('.');
    double decimals = markAt < exponentAt ? static_cast<double>(exponentAt - markAt - 1) : 0;
    if (exponentAt < text.size())
        decimals -= QByteArray(text.c_str() + exponentAt + 1).toDouble();
    return PrintedNumber{value, static_cast<qint8>(std::clamp(decimals, -15.0, 30.0))};
}

QString inLocale(QString text) {
    return text.replace('.', QLocale().decimalPoint());
}

} // namespace

std::optional<PrintedNumber> parseNumber(std::string_view text, DecimalMark mark) {
    if (text.empty())
        return std::nullopt;
    const char markChar = mark == DecimalMark::Point ? '.' : ',';
    if (const auto number = parseShortDecimal(text, markChar))
        return number;
    return parseGeneral(text, markChar);
}

std::optional<PrintedNumber> parseNumber(const QString& text, DecimalMark mark) {
    return parseNumber(std::string_view(text.toStdString()), mark);
}

std::optional<PrintedNumber> parseTyped(const QString& text) {
    const bool comma = QLocale().decimalPoint() == ",";
    if (const auto number = parseNumber(text, comma ? DecimalMark::Comma : DecimalMark::Point))
        return number;
    return parseNumber(text, comma ? DecimalMark::Point : DecimalMark::Comma);
}

char* writeNumber(char* out, double value) {
    if (!std::isfinite(value))
        return out;
    const double size = std::abs(value);
    if (size == 0) {
        *out = '0';
        return out + 1;
    }
    if (size < 1e-4 || size >= 1e9)
        return std::to_chars(out, out + 32, value, std::chars_format::general, 10).ptr;

    // Printing an integer is several times as fast as printing a double to a set precision.
    int decimals = 13;
    while (size * powersOfTen[decimals] >= 1e10)
        --decimals;
    std::array<char, 32> buffer{};
    buffer.fill('0');
    char* const first = buffer.data() + 16;
    char* end = std::to_chars(first, buffer.data() + buffer.size(),
                              static_cast<quint64>(size * powersOfTen[decimals] + 0.5)) // NOLINT
                    .ptr;
    char* const mark = end - decimals;
    while (end > mark && end[-1] == '0')
        --end;
    if (value < 0)
        *out++ = '-';
    out = std::copy(std::min(first, mark - 1), mark, out);
    if (end > mark) {
        *out++ = '.';
        out = std::copy(mark, end, out);
    }
    return out;
}

QString plainNumber(double value) {
    std::array<char, 32> buffer{};
    return QString::fromLatin1(buffer.data(), writeNumber(buffer.data(), value) - buffer.data());
}

QString showFixed(double value, int decimals) {
    if (!std::isfinite(value))
        return {};
    decimals = std::clamp(decimals, 0, 15);
    const bool roundsToZero = std::abs(value) * powersOfTen[decimals] < 0.5;
    return inLocale(QString::number(roundsToZero ? 0.0 : value, 'f', decimals));
}

QString showNumber(double value, int significant) {
    const bool keepsAllWholeDigits = std::abs(value) >= powersOfTen[significant];
    return inLocale(plainNumber(keepsAllWholeDigits ? std::round(value)
                                                    : roundToSignificant(value, significant)));
}

double roundToSignificant(double value, int significant) {
    if (!std::isfinite(value))
        return blank;
    return QString::number(value, 'e', significant - 1).toDouble();
}

} // namespace dynomap
