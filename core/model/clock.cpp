#include "core/model/clock.h"

#include "core/base/dates.h"
#include "core/model/units.h"

namespace dynomap {

Values secondsIn(const Column& column, int limit) {
    if (!column.isText) {
        const Unit* unit = findUnit(column.unit);
        const Values values = column.values.mid(0, limit);
        return unit != nullptr && unit->quantity == Quantity::Time ? unit->toBase(values) : values;
    }
    const QStringList texts = column.texts.mid(0, limit);
    // A time of day has no 24th hour, and a log seldom starts at midnight.
    const bool areMinutes = texts.value(0).count(':') == 1 &&
                            (clockSeconds(texts[0]) < 3600 || texts[0].contains('.') ||
                             std::ranges::any_of(thinned(texts, 50), [](const QString& text) {
                                 return text.section(':', 0, 0).toInt() > 23;
                             }));
    const double turn = areMinutes ? 3600 : 86400;
    Values time;
    double turns = 0;
    double last = blank;
    for (const QString& text : texts) {
        const double seconds = clockSeconds(text, areMinutes);
        if (seconds + turns < last - turn / 2)
            turns += turn;
        time.append(seconds + turns);
        last = isBlank(seconds) ? last : time.last();
    }
    return time;
}

Values timeOf(const Session& session, int limit) {
    const Column* column = session.has("time") ? session.column("time") : session.column("date");
    return column != nullptr ? secondsIn(*column, limit) : Values();
}

bool isTimeLog(const Session& session) {
    Values time = timeOf(session, 2000);
    time.removeIf(isBlank);
    // Points that were averaged from a log keep their start times, and have a duration.
    if (time.size() < 10 || session.has("duration"))
        return false;
    // A logger's clock may be reset, and may tick more slowly than it samples.
    Values ticks;
    qsizetype resets = 0;
    for (qsizetype i = 1; i < time.size(); ++i) {
        resets += time[i] < time[i - 1] ? 1 : 0;
        if (time[i] > time[i - 1])
            ticks.append(time[i] - time[i - 1]);
    }
    const double tick = median(ticks);
    const double interval =
        tick * static_cast<double>(ticks.size()) / static_cast<double>(time.size() - 1);
    if (time.size() < 30) // A few rising times could also be those of a burette.
        return resets == 0 && tick <= 1 && robustSpread(ticks) <= 0.2 * tick;
    return resets * 20 <= time.size() && interval <= 10;
}

} // namespace dynomap
