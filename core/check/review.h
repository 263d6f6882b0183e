#pragma once

#include "core/check/finding.h"

namespace dynomap {

/// In plain words: the slip where a value is suggested, or else what the rule finds.
QString kindOfFinding(const Finding& finding);

/// The points at fault, which excluding would leave out. None for a finding of the whole session.
Rows pointsAtFault(const Finding& finding);

/// What accepting a finding would change, in display units.
struct OldAndNew {
    QString subject{};
    QString before{};
    QString after{}; ///< Empty where there is nothing to accept.
    QString unit{};
    double value = blank; ///< `before` and `after` as numbers, to sort by.
    double suggested = blank;
};
OldAndNew remedyOf(const Finding& finding, const Reduction& reduction, const DisplayUnits& units);

/// Those that can be accepted in one step: one suggestion for each cell. A remedy for a whole
/// column changes what every other finding rests on, so it is only accepted alone.
Findings acceptableTogether(const Findings& findings);

/// "point 3", "points 3, 7" or "12 points", for the name of an action.
QString namePoints(const Session& session, const Rows& rows);

} // namespace dynomap
