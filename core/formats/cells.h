#pragma once

#include "core/base/numbers.h"

#include <QStringList>

namespace dynomap {

/// Reads a cell of a grid. A trailing "%" or `unit` is allowed.
std::optional<PrintedNumber> readNumber(std::string_view cell, DecimalMark mark,
                                        const QString& unit = {});

/// A bare number, with either decimal mark.
bool isNumber(std::string_view cell);

/// As `isNumber`, but a "%" may follow.
bool looksNumeric(const QString& cell);

/// Empty, or a mark such as "n/a", "--" or "NaN".
bool isMissingMark(const QString& cell);

/// Counts the cells that can be read with only one of the two decimal marks.
struct MarkVotes {
    int point = 0;
    int comma = 0;
    QString ambiguous; ///< The first cell that both marks read, but differently: "1,500".

    void count(std::string_view cell);
    [[nodiscard]] std::optional<DecimalMark> winner() const;
};

} // namespace dynomap
