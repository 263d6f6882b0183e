#pragma once

#include "tests/cell/recording.h"

namespace dynomap::cell {

/// One wrong reading, and what it was.
struct PlantedFault {
    enum Kind {
        MovedPoint,
        SwappedDigits,
        WrongDigit,
        DroppedDigit,
        RowAbove,
        // No slips of the hand:
        Factor,
        Dropout,
        WrongLoad ///< The torque is that of another load, anywhere in the engine's range.
    };
    static constexpr std::array kinds{MovedPoint, SwappedDigits, WrongDigit, DroppedDigit,
                                      RowAbove,   Factor,        Dropout,    WrongLoad};
    int row = 0;
    QString channel;
    double original = 0;
};

/// A map, full-load curve or load sweep that was taken point by point, with speed, torque and some
/// other instruments. Power and BSFC, where listed, are calculated from the readings.
Recording steadyTest(std::uint64_t seed);

/// Changes one reading by 5 % at least; nothing where this kind of fault finds no such reading.
std::optional<PlantedFault> plantFault(Recording& recording, PlantedFault::Kind kind, Dice& dice);

/// Holds the reading of row `first` for `count` rows in all.
void stickSensor(Recording& recording, const QString& channel, int first, int count);

} // namespace dynomap::cell
