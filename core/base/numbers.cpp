#include "core/base/numbers.h"

#include <QLocale>
#include <QtEndian>
#include <algorithm>
#include <array>
#include <bit>
#include <charconv>

#include <string>

namespace dynomap {
namespace {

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

/// The characters of a number below 10^8, the first in the lowest byte. Each step halves every
/// group of digits at once, and divides by multiplying.
quint64 eightDigits(quint64 number) {
    const quint64 fours = number / 10000 | number % 10000 << 32;
    const quint64 hundreds = (fours * 10486 >> 20) & 0x7f'0000'007f;
    const quint64 twos = hundreds | (fours - 100 * hundreds) << 16;
    const quint64 tens = (twos * 103 >> 10) & 0xf'000f'000f'000f;
    return tens | (twos - 10 * tens) << 8 | 0x3030'3030'3030'3030;
}

} // namespace

std::optional<PrintedNumber> parseNumber(std::string_view text, DecimalMark mark) {
    if (text.empty())
        return std::nullopt;
    const char markChar = mark == DecimalMark::Point ? '.' : ',';
    PrintedNumber number;
    if (scanDecimal(text.data(), text.data() + text.size(), markChar, number) ==
            text.data() + text.size() &&
        !isBlank(number.value))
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
    if (size < 1e-4 || size >= 999'999'999)
        return std::to_chars(out, out + 32, value, std::chars_format::general, 10).ptr;

    // Ten digits as an integer are several times as fast as std::to_chars. The binary exponent
    // times log10(2), which is 1233/4096, misses the decimal one by at most 1.
    const double scaled = size * 1e3;
    const int binary = static_cast<int>(std::bit_cast<quint64>(scaled) >> 52) - 1023;
    const int power = std::clamp((binary + 1) * 1233 >> 12, 0, 11);
    int wholeDigits = power - (scaled >= powersOfTen[power] ? 2 : 3);
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): the size is positive, and lround is slow.
    auto digits = static_cast<qint64>(size * powersOfTen[10 - wholeDigits] + 0.5);
    if (digits >= 10'000'000'000) {
        digits /= 10;
        ++wholeDigits;
    }
    const auto first = static_cast<char>('0' + digits / 1'000'000'000);
    const auto second = static_cast<char>('0' + digits / 100'000'000 % 10);
    const quint64 rest = eightDigits(digits % 100'000'000);

    *out = '-';
    out += value < 0 ? 1 : 0;
    if (wholeDigits <= 0)
        out = std::copy_n("0.000", 2 - wholeDigits, out);
    out[0] = first;
    out[1] = second;
    qToLittleEndian(rest, out + 2);
    if (wholeDigits == 1) {
        out[2] = second;
        qToLittleEndian(rest, out + 3);
    } else if (wholeDigits > 1) {
        qToLittleEndian(rest >> 8 * (wholeDigits - 2), out + wholeDigits + 1);
    }
    if (wholeDigits > 0)
        out[wholeDigits] = '.';
    char* end = out + (wholeDigits > 0 ? 11 : 10);
    while (end[-1] == '0')
        --end;
    return end[-1] == '.' ? end - 1 : end;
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
