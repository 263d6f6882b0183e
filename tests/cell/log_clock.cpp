#include "tests/cell/log_clock.h"

#include <QDate>
#include <array>
#include <cstdlib>

namespace dynomap::cell {
namespace {

constexpr int secondsInDay = 86400;

QByteArray zeroPadded(qint64 number, int digits = 2) {
    return QByteArray::number(number).rightJustified(digits, '0');
}

QByteArray isoDateOf(qint64 seconds) {
    const QDate date = QDate(1970, 1, 1).addDays(seconds / secondsInDay);
    return zeroPadded(date.year()) + '-' + zeroPadded(date.month()) + '-' + zeroPadded(date.day());
}

QByteArray isoOffsetOf(int minutes) {
    const int size = std::abs(minutes);
    return (minutes < 0 ? '-' : '+') + zeroPadded(size / 60) + ':' + zeroPadded(size % 60);
}

int clockDecimalsFor(const TimeLog& log) {
    int decimals = 0;
    int lastDigit = 1000;
    for (const LoggedChannel& channel : log.channels) {
        for (const int time : channel.milliseconds) {
            for (; time % lastDigit != 0; lastDigit /= 10)
                ++decimals;
        }
    }
    return decimals;
}

} // namespace

QByteArray LogClock::text(int milliseconds) const {
    const int elapsed = milliseconds / 1000;
    const qint64 local = start + elapsed;
    const qint64 epoch = local - 60 * utcOffset;
    const qint64 hour = local % secondsInDay / 3600;
    const QByteArray fraction =
        decimals > 0 ? '.' + zeroPadded(milliseconds % 1000, 3).left(decimals) : QByteArray();
    const auto afterHour = [&] {
        return ':' + zeroPadded(local / 60 % 60) + ':' + zeroPadded(local % 60) + fraction;
    };
    switch (form) {
    case Milliseconds:
        return QByteArray::number(milliseconds);
    case Minutes:
        return zeroPadded(elapsed / 60) + ':' + zeroPadded(elapsed % 60) + fraction;
    case TwelveHour:
        return QByteArray::number((hour + 11) % 12 + 1) + afterHour() + (hour < 12 ? " AM" : " PM");
    case Iso:
        return isoDateOf(local) + 'T' + zeroPadded(hour) + afterHour() + isoOffsetOf(utcOffset);
    case EpochSeconds:
        return QByteArray::number(epoch) + fraction;
    case EpochMilliseconds:
        return QByteArray::number(1000 * epoch + milliseconds % 1000);
    default:
        return QByteArray::number(elapsed) + fraction;
    }
}

QString LogClock::trait() const {
    return "time: " + QStringList{"s", "ms", "mm:ss", "AM/PM", "ISO", "epoch s", "epoch ms"}[form];
}

LogClock randomLogClock(const TimeLog& log, Dice& dice) {
    LogClock clock;
    if (dice.chance(0.7))
        clock.form = static_cast<LogClock::Form>(dice.whole(1, LogClock::EpochMilliseconds));
    clock.header =
        dice.oneOf(std::array{"Time", "Time", "time", "Timestamp", "Timestamps", "Zeit"});
    // An epoch shows its unit by its size.
    const bool statesEpochUnit = dice.chance(0.4);
    if (clock.form == LogClock::Seconds ||
        (clock.form == LogClock::EpochSeconds && statesEpochUnit))
        clock.header += " [s]";
    if (clock.form == LogClock::Milliseconds ||
        (clock.form == LogClock::EpochMilliseconds && statesEpochUnit))
        clock.header += " [ms]";
    clock.decimals = clockDecimalsFor(log);
    clock.utcOffset = dice.oneOf(std::array{-480, -300, 0, 60, 120, 330, 540});
    // Many logs run past noon, one o'clock or midnight.
    const qint64 day = dice.whole(17000, 20500);
    const int nextHour = dice.oneOf(std::array{9, 10, 12, 13, 16, 24});
    clock.start = day * secondsInDay + 3600 * nextHour - dice.whole(1, 900);
    return clock;
}

} // namespace dynomap::cell
