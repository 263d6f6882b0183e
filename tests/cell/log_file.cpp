#include "tests/cell/log_file.h"

#include "tests/cell/log_faults.h"
#include "tests/cell/log_text.h"

namespace dynomap::cell {
namespace {

QList<TrueStep> trueStepsOf(const LogPlan& plan, const TimeLog& log) {
    QList<TrueStep> steps;
    for (const HeldStep& held : plan.steps) {
        TrueStep step{held.start, held.end};
        for (const LoggedChannel& channel : log.channels) {
            if (channel.id != "point")
                step.values[channel.id] = channel.truth[steps.size()];
        }
        steps << step;
    }
    return steps;
}

} // namespace

LogFile randomLogFile(std::uint64_t seed) {
    Dice dice(seed);
    Dice planDice = dice.fork();
    Dice channelDice = dice.fork();
    Dice faultDice = dice.fork();
    const QStringList layouts{"table", "sparse rows", "time per channel", "channel per row"};
    const int layoutIndex = dice.chance(0.55) ? 0 : dice.whole(1, 3);
    const auto layout = static_cast<LogLayout>(layoutIndex);

    const LogPlan plan = randomLogPlan(planDice);
    TimeLog log = logChannels(plan, layout != LogLayout::Table, channelDice);
    LogFile file;
    file.faults = plantLogFaults(log, plan, faultDice);
    const LogClock clock = randomLogClock(log, dice);
    file.name = QString("log-%1.csv").arg(seed);
    file.bytes = logTextOf(log, layout, clock);
    file.traits = plan.traits() + log.traits;
    file.traits << clock.trait() << "layout: " + layouts[layoutIndex];
    file.steps = trueStepsOf(plan, log);
    file.sweptChannel = plan.sweptChannel();
    file.peakTorque = plan.peakTorque();
    return file;
}

} // namespace dynomap::cell
