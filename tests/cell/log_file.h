#pragma once

#include "tests/cell/log_channels.h"

namespace dynomap::cell {

struct TrueStep {
    double start = 0; ///< Seconds from the log's first row.
    double end = 0;
    QMap<QString, SettledValue> values{}; ///< By channel.
};

/// A stepped test as some logger would have written it. A careful engineer can get each step's
/// true values from it, or can see that a channel has not settled.
struct LogFile {
    QString name;
    QByteArray bytes;
    QStringList traits; ///< Such as "steps: spark" and "fault: spike".
    QStringList faults; ///< Where each one is.
    QList<TrueStep> steps;
    QString sweptChannel; ///< Empty where speed or load is stepped.
    double peakTorque = 0;
};

/// Draws the engine, the steps, the instruments, their faults, and the form of the text.
LogFile randomLogFile(std::uint64_t seed);

} // namespace dynomap::cell
