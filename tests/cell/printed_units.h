#pragma once

#include <QList>
#include <QString>

namespace dynomap::cell {

inline constexpr double standardGravity = 9.80665; // m/s²

/// A unit that a channel may be printed in.
struct PrintedUnit {
    QString symbol;
    QString inIdentifier; ///< How it ends the name of a variable.
    double size = 1;      ///< In the channel's metric unit.
    double zero = 0;      ///< The metric value at which it reads zero.

    [[nodiscard]] double toMetric(double printed) const { return printed * size + zero; }
    [[nodiscard]] double fromMetric(double metric) const { return (metric - zero) / size; }
};

/// The metric unit comes first.
QList<PrintedUnit> printedUnitsOf(const QString& channel);

} // namespace dynomap::cell
