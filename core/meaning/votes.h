#pragma once

#include "core/meaning/options.h"

namespace dynomap {

/// The columns while their channels are being settled.
struct Ballot {
    const QList<Heading>& headings;
    QList<ColumnChoice>& columns;
    QList<Candidate>& candidates;
    QStringList& warnings;

    /// The columns that claim the channel, the best named first.
    [[nodiscard]] Rows rivalsFor(const QString& channel) const;
    /// Not by the user's choice, nor by its exact id.
    [[nodiscard]] bool isOpen(int i) const { return candidates[i].score < exactScore; }
    /// The column's sample in base units.
    [[nodiscard]] Values inBase(int i) const;
};

// Each lets the values, or the other columns, correct what a name suggests.

/// A logger writes zeros for what it was not set up to work out. Zero torque or fuel can be true,
/// so those go only where a column of their kind shows otherwise.
void setAsideUnfilled(const Ballot& ballot);
/// Beside "Torque (uncorrected)", plain "Torque" is the corrected one.
void separateCorrected(const Ballot& ballot);
/// An "N" that counts 1, 2, 3 is the number of the point.
void tellCountersFromSpeed(const Ballot& ballot);
/// Of two columns, the measured one and not its set-point; the total and not its parts.
void preferMeasured(const Ballot& ballot);
/// No engine burns at an air/fuel ratio of 1, nor at a lambda of 15.
void tellLambdaFromRatio(const Ballot& ballot);
/// Where columns of time stand between the others, each is the clock of those after it.
void adoptOwnClocks(const Ballot& ballot);
/// Beside a measure of fuel, a lone time is that of its consumption.
void adoptFuelTime(const Ballot& ballot, bool hasFuelMeasure);

} // namespace dynomap
