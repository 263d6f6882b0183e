#pragma once

#include "tests/cell/habits.h"
#include "tests/cell/printed_units.h"
#include "tests/cell/recording.h"

namespace dynomap::cell {

/// A column to be.
struct Field {
    QString channel;
    QString name;
    PrintedUnit unit;
    int decimals = 0;
    bool isSetPoint = false; ///< Shows what was asked of the channel, and is no reading.
};

struct DraftPoint {
    /// By channel, rounded and in the field's unit. NaN where the file gives no number.
    QMap<QString, double> printed;
    QString fuel{};
    bool isHidden = false;
    bool isCutOff = false;
};

/// The points under one heading, or of one table, sheet or series.
using Block = QList<DraftPoint>;

/// The constants of a teaching lab.
struct Rig {
    double arm = 0;     ///< m
    int burette = 0;    ///< cc
    double density = 0; ///< kg/m³
};

/// What a file will say, before it is laid out.
struct Draft {
    Habits habits;
    Wording words;
    Engine engine{};
    Rig rig{};
    QList<Field> fields{}; ///< Speed, then load, then the others.
    QList<Block> blocks{};
    QStringList traits{};

    /// Runs a test that suits the habits.
    static Draft record(const Habits& habits, std::uint64_t seed, Dice& dice);

    [[nodiscard]] QString usualFuel() const { return words[engine.isDiesel ? "diesel" : "petrol"]; }
    void note(const QString& trait) {
        if (!traits.contains(trait))
            traits.append(trait);
    }
};

double roundedTo(double value, int decimals);

} // namespace dynomap::cell
