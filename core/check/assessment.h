#pragma once

#include "core/check/wording.h"

namespace dynomap {

/// One thing that must hold at every point.
struct Constraint {
    enum Kind { Result, Range, GasBalance, Efficiency, Mixture, CarbonBalance };
    Kind kind = Result;
    QString channel;      ///< The recorded result, or the channel to name where no cause is found.
    QStringList readings; ///< The columns that it depends on.

    /// As findings name it.
    [[nodiscard]] QString rule() const;
};

/// Every constraint that the session has the columns for.
QList<Constraint> constraintsOf(const Reduction& reduction, const QStringList& unreliable = {});

/// How far each point is from meeting the constraint, as a signed multiple of what is allowed:
/// beyond 1 is a contradiction. Blank where it cannot be judged. `withRounding` allows for the
/// printed digits of the readings too, at several times the cost. `widths` receives what is
/// allowed, as a share of the value.
QList<Values> assess(const Reduction& reduction, const QList<Constraint>& constraints,
                     bool withRounding, QList<Values>* widths = nullptr);

/// Of a result or the mixture: the logarithm of what is recorded over what the readings give.
Values departuresFrom(const Reduction& reduction, const Constraint& constraint);

/// What is wrong at `row`, as a sentence.
QString describeBreach(const Wording& words, const Constraint& constraint, int row);

QString describeImpossibility(const Reduction& reduction, const Impossibility& impossibility,
                              int row, const DisplayUnits& units = {.keepRecorded = true});

} // namespace dynomap
