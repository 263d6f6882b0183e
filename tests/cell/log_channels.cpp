#include "tests/cell/log_channels.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace dynomap::cell {
namespace {

/// How an instrument departs from the truth. Times are in seconds.
struct SensorResponse {
    double deadTime = 0;
    double lag = 0;        ///< A first-order time constant.
    double noiseShare = 0; ///< Of the reading.
    double noiseFloor = 0;
    bool ripples = false; ///< Its noise is a sine, sampled at random phases.
    double drift = 0;     ///< Per second; of the quantity itself, so part of the truth.

    [[nodiscard]] double noiseBound(double value) const {
        return noiseFloor + noiseShare * std::abs(value);
    }
    [[nodiscard]] double deviation(double value) const {
        return noiseBound(value) / std::sqrt(ripples ? 2.0 : 6.0);
    }
    double noise(double value, Dice& dice) const {
        return ripples ? noiseBound(value) * std::sin(dice.between(0, 2 * std::numbers::pi))
                       : dice.noise(noiseBound(value));
    }
};

double decadeBelow(double value) {
    return std::pow(10.0, std::floor(std::log10(value)));
}

class DataLogger {
public:
    DataLogger(const LogPlan& plan, bool mixesRates, Dice& dice)
        : plan_(plan), dice_(dice), mixesRates_(mixesRates) {}

    TimeLog run() {
        drawQuality();
        if (plan_.stepping == LogPlan::RepeatedPoints || dice_.chance(0.2)) {
            add({"point", dice_.oneOf(QStringList{"Step", "Point", "Step number"}), ""}, {});
            log_.traits << "with: step number";
        }
        addSpeedAndTorque();
        addSettings();
        if (dice_.chance(0.3))
            addFuelMass();
        else if (dice_.chance(0.9))
            addFuelMeter();
        if (dice_.chance(0.4))
            addAnalysers();
        addTemperatures();
        return log_;
    }

private:
    static constexpr int tick = 10; // ms between the times at which the physics is worked out
    static constexpr std::array rates{1, 2, 4, 5, 10, 20};

    /// Noise never hides a step: small loads get little, and a ripple gets many samples.
    void drawQuality() {
        ripples_ = plan_.engine.cylinders == 1 && dice_.chance(0.6);
        const int level = dice_.whole(0, plan_.stepping == LogPlan::SmallLoads ? 2 : 4);
        noise_ = std::array{0.0, 0.002, 0.005, 0.01, 0.02}.at(level);
        rate_ = rates.at(dice_.whole(ripples_ ? 3 : 0, 5));
        isCoarse_ = dice_.chance(0.3);
        isStaggered_ = mixesRates_ && dice_.chance(0.5);
        log_.traits << QString("rate: %1 Hz").arg(rate_, 2)
                    << (ripples_ ? "noise: ripple"
                                 : QString("noise: %1 %").arg(100 * noise_, 0, 'f', 1));
        if (isCoarse_)
            log_.traits << "with: coarse resolution";
    }

    void addSpeedAndTorque() {
        const double strength = dice_.between(0.5, 1);
        SensorResponse speed{.noiseShare = noise_ / 3};
        SensorResponse torque{.noiseShare = noise_, .noiseFloor = noise_ * plan_.peakTorque() / 10};
        if (ripples_) {
            speed = {.noiseShare = 0.02 * strength, .ripples = true};
            torque = {.noiseShare = 0.2 * strength, .ripples = true};
        }
        const QString name = dice_.oneOf(QStringList{"Speed", "Engine speed"});
        add({"speed", name, "rpm", LoggedChannel::Direct, resolutionFor(leastOf("speed"))}, speed);
        add({"torque", "Torque", "Nm", LoggedChannel::Direct,
             resolutionFor(std::max(leastOf("torque"), plan_.peakTorque() / 5))},
            torque);
    }

    void addSettings() {
        if (plan_.engine.isDiesel)
            return;
        if (plan_.stepping == LogPlan::Spark || dice_.chance(0.3)) {
            const double jitter = dice_.chance(0.5) ? 15 * noise_ : 0;
            add({"ignition", "Ignition timing", "deg", LoggedChannel::Direct, 0.1},
                {.noiseFloor = jitter});
        }
        if (plan_.stepping == LogPlan::Lambda || dice_.chance(0.3))
            add({"lambda", "Lambda", "", LoggedChannel::Direct, 0.001}, {.noiseFloor = noise_ / 3});
    }

    void addFuelMeter() {
        const double lag = dice_.chance(0.5) ? dice_.between(1, 6) : 0;
        add({"fuel_flow", "Fuel flow", "kg/h", LoggedChannel::Direct,
             resolutionFor(leastOf("fuel_flow"))},
            {.lag = lag, .noiseShare = noise_});
        log_.traits << (lag > 0 ? "fuel: lagging meter" : "fuel: meter");
    }

    void addFuelMass() {
        const bool isScale = dice_.chance(0.6);
        const bool isInGrams = dice_.chance(0.6);
        const double perFlow = (isInGrams ? 1000 : 1) / 3600.0; // Each second, at 1 kg/h.
        const double leastPerSecond = leastOf("fuel_flow") * perFlow;
        const QString name = dice_.oneOf(isScale ? QStringList{"Fuel weight", "Fuel scale"}
                                                 : QStringList{"Fuel used", "Total fuel"});
        LoggedChannel channel{"fuel_flow", name, isInGrams ? "g" : "kg",
                              isScale ? LoggedChannel::ScaleWeight : LoggedChannel::Counter,
                              decadeBelow(leastPerSecond / (isCoarse_ ? 10 : 50))};
        const SensorResponse response{.noiseFloor = isScale ? 10 * noise_ * leastPerSecond : 0};
        QList<double> used = finely("fuel_flow", response);
        double total = 0;
        for (double& value : used) {
            total += value * perFlow * tick / 1000;
            value = total;
        }
        const double first = total * (isScale ? dice_.between(1.1, 2) : dice_.between(0, 3));
        for (double& value : used)
            value = isScale ? first - value : first + value;
        const int rate = sample(channel, used, response);
        const double scatter = std::hypot(response.deviation(0), roundingOf(channel));
        for (const HeldStep& step : plan_.steps) {
            const double third = (step.end - step.start) / 3;
            const double slopeError = scatter * std::sqrt(12 / (third * rate)) / third;
            channel.truth.append({step.settled["fuel_flow"], slopeError / perFlow});
        }
        log_.channels << channel;
        log_.traits << (isScale ? "fuel: scale" : "fuel: counter");
    }

    void addAnalysers() {
        for (LoggedChannel gas : {LoggedChannel{"nox", "NOx", "ppm"}, {"co2", "CO2", "%"}}) {
            const double deadTime = dice_.between(2, 8);
            const double lag = dice_.between(0.5, 3);
            gas.resolution = resolutionFor(leastOf(gas.id));
            add(gas, {.deadTime = deadTime, .lag = lag, .noiseShare = noise_ / 2});
        }
        log_.traits << "with: gas analysers";
    }

    void addTemperatures() {
        // Quiet and fine, so that an exhaust that is still 1 % short is seen to be moving.
        const double noise = 25 * noise_;
        if (dice_.chance(0.5)) {
            const double lag = 5 * std::pow(12, dice_.between(0, 1));
            add({"exhaust_temperature", "Exhaust temperature", "°C", LoggedChannel::Direct, 0.1},
                {.lag = lag, .noiseFloor = noise});
            log_.traits << (lag > 15 ? "exhaust: lag over 15 s" : "exhaust: lag up to 15 s");
        }
        if (dice_.chance(0.4)) {
            const double most = std::min(0.02, 8 / plan_.steps.last().end);
            for (LoggedChannel channel :
                 {LoggedChannel{"coolant_temperature", "Coolant temperature", "°C"},
                  {"air_temperature", "Ambient temperature", "°C"}}) {
                const double drift = dice_.between(-most / 2, most);
                channel.resolution = isCoarse_ ? 1 : 0.1;
                add(channel, {.lag = 5, .noiseFloor = noise, .drift = drift});
            }
            log_.traits << "with: drifting temperatures";
        }
    }

    void add(LoggedChannel channel, const SensorResponse& response) {
        const int rate = sample(channel, finely(channel.id, response), response);
        for (const HeldStep& step : plan_.steps) {
            const double third = (step.end - step.start) / 3;
            const double value = step.settled[channel.id] + response.drift * (step.end - third);
            const double scatter = std::hypot(response.deviation(value), roundingOf(channel));
            channel.truth.append({value, scatter / std::sqrt(third * rate)});
        }
        log_.channels << channel;
    }

    /// What the sensor feels at every tick.
    [[nodiscard]] QList<double> finely(const QString& id, const SensorResponse& response) const {
        constexpr double interval = tick / 1000.0;
        QList<double> times(static_cast<qsizetype>(plan_.steps.last().end / interval));
        double time = -response.deadTime;
        for (double& each : times) {
            each = time;
            time += interval;
        }
        QList<double> values = plan_.course(id, times);
        const double pull = response.lag > 0 ? -std::expm1(-interval / response.lag) : 1;
        double felt = values.first();
        double drifted = 0;
        for (double& value : values) {
            felt += pull * (value - felt);
            drifted += response.drift * interval;
            value = felt + drifted;
        }
        return values;
    }

    /// Fills in the times and readings, and returns their rate.
    int sample(LoggedChannel& channel, const QList<double>& felt, const SensorResponse& response) {
        const bool isFast = channel.id == "speed" || channel.id == "torque";
        const int rate =
            mixesRates_ && !isFast ? std::min(rate_, dice_.oneOf(std::array{1, 2, 5})) : rate_;
        const int offset = isStaggered_ ? 13 * static_cast<int>(log_.channels.size()) : 0;
        for (int time = offset; time / tick < felt.size(); time += 1000 / rate) {
            const double value = felt[time / tick];
            channel.milliseconds << time;
            channel.readings << value + response.noise(value, dice_);
        }
        return rate;
    }

    [[nodiscard]] double leastOf(const QString& id) const {
        double least = INFINITY;
        for (const HeldStep& step : plan_.steps)
            least = std::min(least, step.settled[id]);
        return least;
    }

    /// At most 0.5 % of `value`, as rounding does not average out without noise.
    [[nodiscard]] double resolutionFor(double value) const {
        if (!isCoarse_)
            return decadeBelow(value / 500);
        const double decade = decadeBelow(value / 200);
        const double room = value / 200 / decade;
        return decade * (room >= 5 ? 5 : room >= 2 ? 2 : 1);
    }

    static double roundingOf(const LoggedChannel& channel) {
        return channel.resolution / std::sqrt(12.0);
    }

    const LogPlan& plan_;
    Dice& dice_;
    bool mixesRates_;
    bool isStaggered_ = false; ///< Each channel is read a little after the one before.
    bool isCoarse_ = false;
    bool ripples_ = false;
    double noise_ = 0; ///< The bound of most channels' noise, as a share.
    int rate_ = 1;     ///< Hz, of speed and torque.
    TimeLog log_;
};

} // namespace

TimeLog logChannels(const LogPlan& plan, bool mixesRates, Dice& dice) {
    return DataLogger(plan, mixesRates, dice).run();
}

} // namespace dynomap::cell
