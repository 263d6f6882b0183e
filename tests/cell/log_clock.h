#pragma once

#include "tests/cell/log_channels.h"

namespace dynomap::cell {

/// How a logger writes the time.
struct LogClock {
    enum Form { Seconds, Milliseconds, Minutes, TwelveHour, Iso, EpochSeconds, EpochMilliseconds };

    Form form = Seconds;
    QByteArray header{};
    int decimals = 3;  ///< Of a second.
    qint64 start = 0;  ///< Local time, in seconds since 1970.
    int utcOffset = 0; ///< Minutes.

    [[nodiscard]] QByteArray text(int milliseconds) const;
    [[nodiscard]] QString trait() const;
};

/// It has enough decimals for every time in `log`.
LogClock randomLogClock(const TimeLog& log, Dice& dice);

} // namespace dynomap::cell
