#pragma once

#include "core/base/values.h"

#include <QString>
#include <array>
#include <optional>
#include <string_view>

namespace dynomap {

enum class DecimalMark { Point, Comma };

/// Stands for the printed decimals of a number that was never printed.
inline constexpr qint8 fullPrecision = 127;

/// Instruments write 1e30 and the like for "no reading"; no engine quantity comes near this.
inline constexpr double largestReading = 1e15;

struct PrintedNumber {
    double value = blank;
    qint8 decimals = fullPrecision;
};

inline constexpr std::array<double, 16> powersOfTen{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

/// Reads what nearly every cell is: a sign, up to 15 digits and one mark. One division of two exact
/// doubles then gives the correctly rounded value. Returns where it stopped; `number` is left as it
/// is where there are no digits, or too many.
inline const char* scanDecimal(const char* at, const char* end, char mark, PrintedNumber& number) {
    const bool negative = at != end && *at == '-';
    at += negative ? 1 : 0;
    quint64 mantissa = 0;
    const auto scanDigits = [&] {
        const char* const start = at;
        for (; at != end && static_cast<unsigned char>(*at - '0') < 10; ++at)
            mantissa = mantissa * 10 + (*at - '0');
        return at - start;
    };
    const auto whole = scanDigits();
    const auto decimals = at != end && *at == mark ? (++at, scanDigits()) : 0;
    if (whole + decimals > 0 && whole + decimals <= 15) {
        const double value =
            static_cast<double>(static_cast<qint64>(mantissa)) / powersOfTen[decimals];
        number = {negative ? -value : value, static_cast<qint8>(decimals)};
    }
    return at;
}

/// Reads a number whatever the locale. Thousands separators count only in groups of three;
/// "nan", "inf" and anything past `largestReading` are not numbers.
std::optional<PrintedNumber> parseNumber(std::string_view text, DecimalMark mark);
std::optional<PrintedNumber> parseNumber(const QString& text,
                                         DecimalMark mark = DecimalMark::Point);

/// Reads what a user typed: in the locale's way, or with the other mark where that is unambiguous.
std::optional<PrintedNumber> parseTyped(const QString& text);

/// Writes ten significant digits less trailing zeros, or nothing for a blank, into at least
/// 32 bytes. Returns the end.
char* writeNumber(char* out, double value);

/// As `writeNumber`: for files and settings.
QString plainNumber(double value);

// For people: in the user's locale, without thousands separators, empty for a blank.
QString showFixed(double value, int decimals);
QString showNumber(double value, int significant = 4);

double roundToSignificant(double value, int significant);

} // namespace dynomap
