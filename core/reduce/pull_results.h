#pragma once

#include "core/reduce/reduction.h"

namespace dynomap {

// What a log of pulls gives. Figures and key figures both ask here, so that they agree.

/// The usable values of `ref`, corrected for inertia where they rest on the torque.
Values valuesInPulls(const Reduction& reduction, const QString& ref);
PullCurves pullCurvesOf(const Reduction& reduction, const QString& ref);
/// Which pulls count, the smoothing and the inertia correction. Empty for other sessions, unless
/// they are given such settings in vain.
QStringList pullRemarks(const Reduction& reduction);
/// Why a pull does not count unless it is chosen; empty where it does.
QString describeDoubt(const Pull& pull);
/// Why the reading of the column `key` at `row` was set aside.
QString describeSpike(const Session& session, const QString& key, int row);

} // namespace dynomap
