#pragma once

#include "core/model/session.h"

namespace dynomap {

/// A value that a reading may really have had.
struct Guess {
    enum Kind {
        MovedPoint,
        Sign,
        SwappedDigits,
        DroppedDigit,
        ExtraDigit,
        WrongDigit,
        Neighbour,
        Solved
    };
    PrintedNumber number;
    Kind kind = Solved;
    int places = 1; ///< By which the decimal point moved.

    /// Minus the logarithm of the chance that a faulty cell has just this slip.
    [[nodiscard]] double rarity() const;
    [[nodiscard]] QString description() const;
};

/// The values that one slip of the hand or the scanner would turn into the cell's.
QList<Guess> slipsOf(const Column& column, int row);

} // namespace dynomap
