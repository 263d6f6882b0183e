#pragma once

#include "tests/cell/log_plan.h"

namespace dynomap::cell {

/// What a step's point should hold, in the channel's metric unit.
struct SettledValue {
    double value = 0;
    double standardError = 0; ///< That the noise leaves in a third of the step.
};

/// One instrument's record.
struct LoggedChannel {
    enum Form { Direct, ScaleWeight, Counter };

    QString id; ///< Of the channel that it measures: a fuel scale's is "fuel_flow".
    QString name;
    QString unit;
    Form form = Direct;
    double resolution = 1;
    QList<int> milliseconds{};
    QList<double> readings{};    ///< Not yet rounded to the resolution. NaN where empty.
    QList<SettledValue> truth{}; ///< By step.
};

struct TimeLog {
    QList<LoggedChannel> channels;
    QStringList traits;
};

/// Draws the instruments, with their rates, lags and noise, and runs the plan past them.
/// Unless `mixesRates`, all channels have the same times.
TimeLog logChannels(const LogPlan& plan, bool mixesRates, Dice& dice);

} // namespace dynomap::cell
