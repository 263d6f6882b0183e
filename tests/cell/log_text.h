#pragma once

#include "tests/cell/log_clock.h"

namespace dynomap::cell {

enum class LogLayout {
    Table,          ///< One time column, and every channel in every row.
    SparseRows,     ///< One time column; a row holds what was read at its time.
    TimePerChannel, ///< A time column before each channel.
    ChannelPerRow,  ///< Time, name, value and unit.
};

QByteArray logTextOf(const TimeLog& log, LogLayout layout, const LogClock& clock);

} // namespace dynomap::cell
