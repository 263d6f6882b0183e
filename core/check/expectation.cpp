#include "core/check/expectation.h"

namespace dynomap {
namespace {

constexpr int mostLearnt = 250;
/// The density that is left to a reading however odd, as engines do odd things.
constexpr double oddReading = 1e-3;

/// Without the few values that lie far from all others, and never narrower than a share of its top.
Range usualRange(const Values& values) {
    const Range middle{quantile(values, 0.1), quantile(values, 0.9)};
    const double slack = std::max(middle.span(), 0.3 * std::abs(middle.high));
    Range range;
    for (const double value : values) {
        if (value >= middle.low - slack && value <= middle.high + slack)
            range.include(value);
    }
    const double missing = std::max(0.0, 0.2 * std::abs(range.high) - range.span());
    return range.isEmpty() ? range : Range{range.low - missing / 2, range.high + missing / 2};
}

/// Even within the range, and falling away outside it.
double densityWithin(Range range, double value) {
    const double outside = std::abs(value - std::clamp(value, range.low, range.high));
    return (std::abs(value) / range.span() + 0.01) *
           longTailedDensity(outside / (0.12 * range.span())) / longTailedDensity(0);
}

} // namespace

double longTailedDensity(double deviations) {
    const double base = 1 + deviations * deviations / 4;
    return 0.375 / (base * base * std::sqrt(base));
}

double Expectation::Trend::fitted(double value, double speed) const {
    switch (form) {
    case PerRevolution:
        return speed > 0 ? value / speed : blank;
    case Logarithm:
        return std::log(std::max(value, 0.0) + step);
    case Reciprocal:
        return value > 0 ? 1 / value : blank;
    default:
        return value;
    }
}

Expectation::Expectation(const Reduction& reduction, const Rows& sound, const QStringList& refs) {
    if (sound.size() < 4)
        return;
    const Reduction sample = reduction.part(thinned(sound, mostLearnt));
    speeds_ = sample.values("speed");
    const Values torques = sample.values("torque");
    speedRange_ = usualRange(speeds_);
    torqueRange_ = usualRange(torques);
    Rows placed = allRows(sample.rowCount());
    placed.removeIf([&](int row) { return !(speeds_[row] > 0) || isBlank(torques[row]); });
    isCurve_ = !placed.isEmpty() && shapeOfPlaces(speeds_, torques, placed) == Shape::FullLoad;
    if (isCurve_)
        addTrend(sample, "torque");
    for (const QString& ref : refs)
        addTrend(sample, ref);
}

void Expectation::addTrend(const Reduction& sample, const QString& ref) {
    const QString key = ChannelRef::parse(ref).key;
    Trend trend{ref};
    Values values = sample.values(ref);
    if (const Column* column = sample.session().column(key)) {
        Values steps;
        for (int row = 0; row < values.size(); ++row)
            steps.append(isBlank(values[row]) ? blank : 2 * column->rounding(row));
        trend.step =
            median(steps) * (findChannel(key) != nullptr ? unitNamed(column->unit).scale : 1);
    }
    trend.step = std::max(trend.step, 1e-4 * std::abs(median(values)) + 1e-15);
    if (const Channel* channel = findChannel(key)) {
        if (channel->is(Channel::SpansDecades))
            trend.form = Trend::Logarithm;
        else if (key == "lambda" || key == "afr")
            trend.form = Trend::Reciprocal;
        else if (channel->quantity() == Quantity::MassFlow && speedRange_.span() > 0)
            trend.form = Trend::PerRevolution;
    }
    for (int row = 0; row < values.size(); ++row)
        values[row] = trend.fitted(values[row], speeds_[row]);
    trend.fit = PlaceFit(placesOf(sample), values, trend.form != Trend::Logarithm);
    if (!trend.fit.isEmpty())
        trends_.append(trend);
}

QList<QPointF> Expectation::placesOf(const Reduction& points) const {
    const auto scaled = [](Range range, double value) {
        return range.span() > 0 ? 2 * (value - range.low) / range.span() - 1 : 0;
    };
    const Values speed = points.values("speed");
    const Values torque = points.values("torque");
    QList<QPointF> places;
    for (int i = 0; i < speed.size(); ++i)
        places.append(
            {scaled(speedRange_, speed[i]), isCurve_ ? 0 : scaled(torqueRange_, torque[i])});
    return places;
}

QList<Expectation::Comparison> Expectation::compare(const Reduction& points,
                                                    const Trend& trend) const {
    const QList<QPointF> places = placesOf(points);
    const Values speed = points.values("speed");
    const Values values = points.values(trend.ref);
    QList<Comparison> all;
    PlaceFit::Prediction expected;
    for (int i = 0; i < values.size(); ++i) {
        if (i == 0 || places[i] != places[i - 1])
            expected = trend.fit.at(places[i]);
        const double fitted = trend.fitted(values[i], speed[i]);
        const double rounding = std::abs(trend.fitted(values[i] + trend.step, speed[i]) - fitted);
        const bool isLogarithm = trend.form == Trend::Logarithm;
        const double size = isLogarithm ? 1 : std::abs(fitted) + rounding;
        const double spread =
            std::hypot(expected.spread, 0.4 * std::min(rounding, isLogarithm ? 1 : size),
                       isLogarithm ? 0.02 : 0.003 * expected.value);
        all.append({(fitted - expected.value) / spread, spread / size});
    }
    return all;
}

double Expectation::placeDensity(double speed, double torque) const {
    double density = 1;
    if (speedRange_.span() > 0 && !isBlank(speed)) {
        // Most tests hold a few speeds, so a speed that other points share is likely to be true.
        constexpr double jitter = 0.006;
        double onLine = 0;
        for (const double other : speeds_)
            onLine += other > 0 ? longTailedDensity((speed / other - 1) / jitter) / jitter : 0;
        const double lineShare = isCurve_ ? 0.1 : 0.7;
        density = lineShare * onLine / static_cast<double>(speeds_.size()) +
                  (1 - lineShare) * densityWithin(speedRange_, speed) + oddReading;
    }
    if (torqueRange_.span() > 0 && !isBlank(torque) && !isCurve_)
        density *= densityWithin(torqueRange_, torque) + oddReading;
    return density;
}

Values Expectation::surprise(const Reduction& points) const {
    const Values speed = points.values("speed");
    const Values torque = points.values("torque");
    Values total(points.rowCount(), 0);
    for (int i = 0; i < total.size(); ++i) {
        const bool isSame = i > 0 && speed[i] == speed[i - 1] && torque[i] == torque[i - 1];
        total[i] = isSame ? total[i - 1] : -std::log(placeDensity(speed[i], torque[i]));
    }
    for (const Trend& trend : trends_) {
        const QList<Comparison> compared = compare(points, trend);
        for (int i = 0; i < total.size(); ++i) {
            const double density =
                longTailedDensity(compared[i].deviations) / compared[i].relativeSpread;
            total[i] -= std::log((std::isfinite(density) ? density : 0) + oddReading);
        }
    }
    return total;
}

Values Expectation::deviations(const Reduction& points, const QString& ref) const {
    const auto trend = std::ranges::find(trends_, ref, &Trend::ref);
    Values all(points.rowCount(), blank);
    if (trend != trends_.end())
        std::ranges::transform(compare(points, *trend), all.begin(), &Comparison::deviations);
    return all;
}

} // namespace dynomap
