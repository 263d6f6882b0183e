#pragma once

#include "core/base/numbers.h"
#include "core/model/units.h"

#include <QStringList>

namespace dynomap {

/// A number, with whatever its cell says besides.
struct Notation {
    enum Kind {
        Plain,
        Negated, ///< "(22.0)" or "22.0-".
        Bound,   ///< "<5": no reading, only a limit.
        Clock,   ///< "1:22.5", in seconds.
    };
    PrintedNumber number;
    Kind kind = Plain;
    const Unit* unit = nullptr; ///< As in "60 Nm".
    PrintedNumber spread{};     ///< As in "1.8 ± 0.01".
};

/// Reads a cell that holds only a number, which `unit` may follow.
std::optional<PrintedNumber> readNumber(std::string_view cell, DecimalMark mark,
                                        const QString& unit = {});
std::optional<Notation> readNotation(std::string_view cell, DecimalMark mark);
/// With whichever decimal mark reads it, the point first: good for sizes, not for readings.
std::optional<Notation> roughNotation(const QString& cell);
/// As `roughNotation`; blank for anything but a measured number.
double roughValue(const QString& cell);

/// A bare number, with either decimal mark.
bool isNumber(std::string_view cell);
/// A number in any notation but a clock's.
bool looksNumeric(const QString& cell);
/// Empty, or a mark such as "n/a", "--" or "NaN".
bool isMissingMark(const QString& cell);
/// A mark for "as above".
bool isDitto(const QString& cell);

/// Counts the cells that can be read with only one of the two decimal marks.
struct MarkVotes {
    int point = 0;
    int comma = 0;
    QString ambiguous; ///< The first cell that both marks read, but differently: "1,500".

    void count(std::string_view cell);
    [[nodiscard]] std::optional<DecimalMark> winner() const;
};

inline DecimalMark otherMark(DecimalMark mark) {
    return mark == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point;
}

} // namespace dynomap
