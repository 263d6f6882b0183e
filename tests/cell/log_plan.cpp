#include "tests/cell/log_plan.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace dynomap::cell {
namespace {

bool suitsStepping(const LogPlan& plan) {
    if (plan.stepping == LogPlan::SmallLoads)
        return plan.peakTorque() > 1000;
    return plan.sweptChannel().isEmpty() || !plan.engine.isDiesel;
}

/// From a little above idle, at 0, to the rated speed, at 1.
double speedAtPace(const Engine& engine, double pace) {
    return 10 * std::round(std::lerp(1.4 * engine.idleSpeed, engine.ratedSpeed, pace) / 10);
}

Truth runAtLoad(const Engine& engine, double speed, double load) {
    Truth truth = engine.run(speed, load * engine.fullLoadTorque(speed));
    truth["ignition"] = std::round(20 + 18 * speed / engine.ratedSpeed - 10 * load);
    return truth;
}

QList<Truth> speedAndLoadPoints(const Engine& engine, int count, Dice& dice) {
    const int loads = dice.whole(2, std::min(count, 5));
    const int lines = (count + loads - 1) / loads;
    const double leastLoad = dice.between(0.1, 0.3);
    const bool startsHigh = dice.chance(0.3);
    const bool turnsBack = dice.chance(0.4); // Then only the speed changes between lines.
    QList<Truth> points;
    for (int i = 0; i < count; ++i) {
        const int line = i / loads;
        const bool falls = startsHigh != (turnsBack && line % 2 == 1);
        const double rise = (i % loads) / (loads - 1.0);
        points << runAtLoad(engine, speedAtPace(engine, (line + 0.5) / lines),
                            std::lerp(leastLoad, 1.0, falls ? 1 - rise : rise));
    }
    return points;
}

QList<Truth> pointsWithRepeats(const Engine& engine, int count, Dice& dice) {
    const int repeats = dice.whole(1, count / 3);
    QList<Truth> points = speedAndLoadPoints(engine, count - repeats, dice);
    while (points.size() < count) {
        const int place = dice.whole(0, static_cast<int>(points.size()) - 1);
        points.insert(place, Truth(points[place]));
    }
    return points;
}

QList<Truth> smallLoadPoints(const LogPlan& plan, int count, Dice& dice) {
    const double speed = speedAtPace(plan.engine, dice.between(0.2, 0.8));
    const double gap = 5 * std::ceil(plan.peakTorque() * dice.between(0.011, 0.02) / 5);
    QList<Truth> points;
    for (int i = 0; i < count; ++i)
        points << runAtLoad(plan.engine, speed, i * gap / plan.engine.fullLoadTorque(speed));
    return points;
}

Truth withSpark(Truth truth, double ignition) {
    const double advance = ignition - truth["ignition"];
    truth["ignition"] = ignition;
    truth["torque"] *= 1 - 5e-5 * advance * advance;
    truth["nox"] *= std::exp(0.025 * advance);
    truth["exhaust_temperature"] -= 2.5 * advance;
    return truth;
}

/// The air stays, and the fuel changes. `truth` is at lambda 1.
Truth withLambda(Truth truth, const Engine& engine, double lambda) {
    truth["lambda"] = lambda;
    truth["fuel_flow"] /= lambda;
    truth["torque"] *= 1 - 0.3 * std::pow(lambda - 0.92, 2);
    truth["nox"] *= std::exp(-25 * std::pow(lambda - 1.05, 2));
    truth["co2"] = 100 * burn(engine.fuel.elements, {.lambda = lambda}).dry().co2;
    truth["exhaust_temperature"] -= 300 * std::abs(lambda - 1);
    return truth;
}

QList<Truth> sweptPoints(const LogPlan& plan, int count, Dice& dice) {
    const double speed = speedAtPace(plan.engine, dice.between(0.1, 0.7));
    const Truth base = runAtLoad(plan.engine, speed, dice.between(0.3, 0.7));
    const int sparkGap = std::min(5, 36 / (count - 1));
    const int lambdaGap = std::min(5, 45 / (count - 1)); // Hundredths.
    QList<Truth> points;
    for (int i = 0; i < count; ++i) {
        points << (plan.stepping == LogPlan::Spark
                       ? withSpark(base, 8 + i * sparkGap)
                       : withLambda(base, plan.engine, 0.8 + 0.01 * i * lambdaGap));
    }
    if (dice.chance(0.3))
        std::reverse(points.begin(), points.end());
    return points;
}

QList<Truth> pointsToHold(const LogPlan& plan, int count, Dice& dice) {
    switch (plan.stepping) {
    case LogPlan::SpeedAndLoad:
        return speedAndLoadPoints(plan.engine, count, dice);
    case LogPlan::RepeatedPoints:
        return pointsWithRepeats(plan.engine, count, dice);
    case LogPlan::SmallLoads:
        return smallLoadPoints(plan, count, dice);
    default:
        return sweptPoints(plan, count, dice);
    }
}

/// Goes from 0 to exactly 1 as `elapsed` does.
double rampProgress(LogPlan::Ramp ramp, double elapsed) {
    switch (ramp) {
    case LogPlan::FirstOrder:
        return std::expm1(-5 * elapsed) / std::expm1(-5.0);
    case LogPlan::Overshoot:
        return 1 - std::exp(-4 * elapsed) * std::cos(2.5 * std::numbers::pi * elapsed);
    default:
        return elapsed;
    }
}

double valueAtStandstill(const LogPlan& plan, const QString& channel) {
    if (channel == "exhaust_temperature")
        return plan.engine.ambient.temperature + 40;
    const bool stays = channel == "lambda" || channel.endsWith("_temperature");
    return stays ? plan.steps.first().settled[channel] : 0;
}

} // namespace

double LogPlan::peakTorque() const {
    return engine.fullLoadTorque(engine.peakTorqueSpeed);
}

QString LogPlan::sweptChannel() const {
    return stepping == Spark ? "ignition" : stepping == Lambda ? "lambda" : "";
}

QList<double> LogPlan::course(const QString& channel, const QList<double>& times) const {
    const bool jumps = channel == "point";
    const double least = channel == "torque" ? -peakTorque() : 0;
    double from = standstill > 0 ? valueAtStandstill(*this, channel) : steps[0].settled[channel];
    double rampStart = standstill;
    QList<double> values;
    auto time = times.begin();
    for (const HeldStep& step : steps) {
        const double to = step.settled[channel];
        for (; time != times.end() && *time < step.end; ++time) {
            if (*time < rampStart) {
                values << from;
            } else if (jumps || *time >= step.start) {
                values << to;
            } else {
                const double elapsed = (*time - rampStart) / (step.start - rampStart);
                values << std::max(least, std::lerp(from, to, rampProgress(ramp, elapsed)));
            }
        }
        from = to;
        rampStart = step.end;
    }
    values.resize(times.size(), from);
    return values;
}

QStringList LogPlan::traits() const {
    const QStringList steppings{"speed and load", "small loads", "spark", "lambda",
                                "repeated points"};
    const QStringList ramps{"linear", "first-order", "overshoot"};
    QStringList traits{"steps: " + steppings[stepping], "ramps: " + ramps[ramp]};
    if (standstill > 0)
        traits << "with: standstill";
    return traits;
}

LogPlan randomLogPlan(Dice& dice) {
    LogPlan plan;
    plan.stepping = dice.oneOf(
        std::array{LogPlan::SpeedAndLoad, LogPlan::SpeedAndLoad, LogPlan::SpeedAndLoad,
                   LogPlan::SmallLoads, LogPlan::Spark, LogPlan::Lambda, LogPlan::RepeatedPoints});
    do {
        plan.engine = randomEngine(dice);
    } while (!suitsStepping(plan));
    plan.ramp = dice.oneOf(std::array{LogPlan::Linear, LogPlan::FirstOrder, LogPlan::Overshoot});
    if (dice.chance(0.3))
        plan.standstill = dice.between(5, 30);

    const int count = dice.whole(4, 16);
    const double usualHold = dice.between(15, 90);
    const bool holdsVary = dice.chance(0.5);
    double time = plan.standstill;
    for (Truth& truth : pointsToHold(plan, count, dice)) {
        if (time > 0)
            time += dice.between(0.5, 6);
        const double hold = holdsVary ? dice.between(15, 90) : usualHold;
        truth["point"] = static_cast<double>(plan.steps.size() + 1);
        plan.steps.append({time, time + hold, truth});
        time += hold;
    }
    return plan;
}

} // namespace dynomap::cell
