#pragma once

#include "core/base/values.h"

#include <QString>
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
