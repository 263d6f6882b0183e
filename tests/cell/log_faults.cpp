#include "tests/cell/log_faults.h"

#include <QSet>
#include <algorithm>
#include <array>
#include <cmath>

namespace dynomap::cell {
namespace {

struct FaultSpan {
    int step = 0;
    double start = 0; ///< s
    double end = 0;
};

qsizetype firstSampleFrom(const LoggedChannel& channel, double seconds) {
    const QList<int>& times = channel.milliseconds;
    return std::lower_bound(times.begin(), times.end(), 1000 * seconds) - times.begin();
}

class FaultPlanter {
public:
    FaultPlanter(TimeLog& log, const LogPlan& plan, Dice& dice)
        : log_(log), plan_(plan), dice_(dice) {
        for (LoggedChannel& channel : log.channels) {
            if (channel.id != "point")
                measured_ << &channel;
        }
    }

    QStringList run() {
        for (LoggedChannel* channel : std::as_const(measured_)) {
            if (channel->id == "fuel_flow" && channel->form != LoggedChannel::Counter &&
                dice_.chance(0.4))
                addRefills(*channel);
        }
        if (dice_.chance(0.4))
            addDropouts();
        if (dice_.chance(0.4))
            addSpikes();
        log_.traits.removeDuplicates();
        return notes_;
    }

private:
    void addRefills(LoggedChannel& channel) {
        const int every = dice_.whole(1, 4);
        const double full = channel.readings.first();
        for (int step = dice_.whole(0, every - 1); step < plan_.steps.size(); step += every) {
            const FaultSpan span = spanIn(step, dice_.between(3, 6));
            const bool isScale = channel.form == LoggedChannel::ScaleWeight;
            claim(channel, span, isScale ? "scale refill" : "meter refill");
            const qsizetype first = firstSampleFrom(channel, span.start);
            const qsizetype end = firstSampleFrom(channel, span.end);
            if (isScale)
                pourIn(channel, span, full - channel.readings[end]);
            else
                std::fill(channel.readings.begin() + first, channel.readings.begin() + end, 0.0);
        }
    }

    static void pourIn(LoggedChannel& scale, const FaultSpan& span, double amount) {
        for (qsizetype i = firstSampleFrom(scale, span.start); i < scale.readings.size(); ++i) {
            const double elapsed = scale.milliseconds[i] / 1000.0 - span.start;
            scale.readings[i] += amount * std::min(1.0, elapsed / (span.end - span.start));
        }
    }

    void addDropouts() {
        const QString kind = dice_.oneOf(QStringList{"empty", "zero", "held"});
        for (int left = dice_.whole(1, 5); left > 0; --left) {
            const FaultSpan span = spanAnywhere(dice_.between(1, 3));
            const bool hitsAll = dice_.chance(0.25);
            const LoggedChannel* chosen = dice_.oneOf(measured_);
            for (LoggedChannel* channel : std::as_const(measured_)) {
                if ((!hitsAll && channel != chosen) || !claim(*channel, span, kind + " dropout"))
                    continue;
                const qsizetype first = firstSampleFrom(*channel, span.start);
                const double held = channel->readings[first - 1];
                const double shown = kind == "held" ? held : kind == "zero" ? 0.0 : std::nan("");
                std::fill_n(channel->readings.begin() + first,
                            firstSampleFrom(*channel, span.end) - first, shown);
            }
        }
    }

    void addSpikes() {
        for (int left = dice_.whole(1, 8); left > 0; --left) {
            LoggedChannel& channel = *dice_.oneOf(measured_);
            const FaultSpan span = spanAnywhere(0);
            const double factor = dice_.oneOf(std::array{0.1, 0.5, 1.5, 2.0, 10.0});
            if (claim(channel, span, "spike"))
                channel.readings[firstSampleFrom(channel, span.start)] *= factor;
        }
    }

    FaultSpan spanIn(int step, double length) {
        const HeldStep& held = plan_.steps[step];
        const double start = dice_.between(held.start + 1, held.end - 2 - length);
        return {step, start, start + length};
    }

    FaultSpan spanAnywhere(double length) {
        return spanIn(dice_.whole(0, static_cast<int>(plan_.steps.size()) - 1), length);
    }

    /// Notes the fault, unless the channel already has one in that step.
    bool claim(const LoggedChannel& channel, const FaultSpan& span, const QString& fault) {
        if (disturbed_[channel.id].contains(span.step))
            return false;
        disturbed_[channel.id] << span.step;
        log_.traits << "fault: " + fault;
        notes_ << QString("step %1: %2 in %3, %4 to %5 s")
                      .arg(span.step + 1)
                      .arg(fault, channel.id)
                      .arg(span.start, 0, 'f', 1)
                      .arg(span.end, 0, 'f', 1);
        return true;
    }

    TimeLog& log_;
    const LogPlan& plan_;
    Dice& dice_;
    QList<LoggedChannel*> measured_;
    QMap<QString, QSet<int>> disturbed_; ///< Steps, by channel.
    QStringList notes_;
};

} // namespace

QStringList plantLogFaults(TimeLog& log, const LogPlan& plan, Dice& dice) {
    return FaultPlanter(log, plan, dice).run();
}

} // namespace dynomap::cell
