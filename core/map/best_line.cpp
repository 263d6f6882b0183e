#include "core/map/optimum.h"

#include <array>

namespace dynomap {
namespace {

constexpr int judgedPowers = 40;
constexpr int speedsPerPower = 41;
constexpr int drawnPowers = 160;

/// The control points of a cubic B-spline: the share of the speed range, over that of peak power.
using LineShape = std::array<double, 9>;
constexpr double lineSpans = std::tuple_size_v<LineShape> - 3;

double speedShareAt(const LineShape& shape, double powerShare) {
    const double span = std::min(std::floor(powerShare * lineSpans), lineSpans - 1);
    const double t = powerShare * lineSpans - span;
    const double s = 1 - t;
    const auto i = static_cast<size_t>(span);
    return (s * s * s * shape[i] + (4 - 3 * t * t * (1 + s)) * shape[i + 1] +
            (4 - 3 * s * s * (1 + t)) * shape[i + 2] + t * t * t * shape[i + 3]) /
           6;
}

/// The integral of the squared second derivative.
double bendingOf(const LineShape& shape) {
    double sum = 0;
    for (size_t i = 1; i + 1 < shape.size(); ++i)
        sum += std::pow(shape[i - 1] - 2 * shape[i] + shape[i + 1], 2);
    return sum * lineSpans * lineSpans * lineSpans;
}

/// From the lowest to the highest speed at which the envelope holds this speed times torque.
Range speedsGiving(const Envelope& envelope, double product) {
    const auto gives = [&](double speed) {
        return product / speed <= envelope.top.at(speed) &&
               product / speed >= envelope.bottom.at(speed);
    };
    const Range all = envelope.speeds();
    constexpr int steps = 120;
    Range found;
    for (int i = 0; i <= steps; ++i) {
        if (const double speed = all.at(static_cast<double>(i) / steps); gives(speed))
            found.include(speed);
    }
    for (int halving = 1; halving <= 12 && !found.isEmpty(); ++halving) {
        const double step = std::ldexp(all.span() / steps, -halving);
        for (const double speed : {found.low - step, found.high + step}) {
            if (all.contains(speed) && gives(speed))
                found.include(speed);
        }
    }
    return found;
}

/// What is lost against the best speed, as a share, along one hyperbola of constant power.
struct PowerSlice {
    double powerShare = 0;
    Range speeds;
    Values losses{};

    [[nodiscard]] double lossAt(double speed) const {
        const double at =
            std::clamp((speed - speeds.low) / speeds.span(), 0.0, 1.0) * (speedsPerPower - 1);
        const int i = std::min(static_cast<int>(at), speedsPerPower - 2);
        return std::lerp(losses[i], losses[i + 1], at - i);
    }
};

QList<PowerSlice> powerSlicesOf(const EngineMap& map, BestIs best, double peakProduct) {
    QList<PowerSlice> slices;
    for (int step = 2; step < judgedPowers; ++step) {
        const double share = static_cast<double>(step) / judgedPowers;
        PowerSlice slice{share, speedsGiving(map.envelope(), share * peakProduct)};
        if (!(slice.speeds.span() > 0))
            continue;
        Places along;
        for (int i = 0; i < speedsPerPower; ++i) {
            const double speed = slice.speeds.at(i / (speedsPerPower - 1.0));
            along.append({speed, share * peakProduct / speed});
        }
        const Values values = map.at(along);
        const Range range = rangeOf(values);
        if (range.isEmpty() || !(range.low > 0))
            continue;
        // A hollow of the envelope counts as worse than any place in it.
        for (const double value : values)
            slice.losses.append(
                isBlank(value)
                    ? range.high / range.low - 0.9
                    : (best == BestIs::Lowest ? value / range.low : range.high / value) - 1);
        slices.append(slice);
    }
    return slices;
}

/// A pattern search. Moving neighbours together lets a stiff line turn without a kink.
LineShape descendFrom(LineShape shape, const std::function<double(const LineShape&)>& costOf) {
    const int count = static_cast<int>(shape.size());
    double cost = costOf(shape);
    const auto tryMove = [&](int centre, int reach, double step) {
        LineShape trial = shape;
        for (int i = 0; i < count; ++i)
            trial[i] += step * std::max(0.0, 1 - std::abs(i - centre) / static_cast<double>(reach));
        const double trialCost = costOf(trial);
        if (!(trialCost < cost - 1e-9))
            return false;
        shape = trial;
        cost = trialCost;
        return true;
    };
    for (int halving = 2; halving <= 8; ++halving) {
        bool hasMoved = true;
        for (int round = 0; hasMoved && round < 12; ++round) {
            hasMoved = false;
            for (const int reach : {count, 4, 2, 1}) {
                for (int centre = 0; centre < count; ++centre) {
                    const double step = std::ldexp(1, -halving);
                    if (tryMove(centre, reach, step) || tryMove(centre, reach, -step))
                        hasMoved = true;
                }
            }
        }
    }
    return shape;
}

LineShape bestShapeOver(const QList<PowerSlice>& slices, Range speeds, double error) {
    // So a bend through half the speed range must gain about a twentieth of the half-width.
    const double stiffness = 0.01 * std::fmax(error, 1e-3);
    const auto costOf = [&](const LineShape& shape) {
        double loss = 0;
        for (const PowerSlice& slice : slices)
            loss += slice.lossAt(speeds.at(speedShareAt(shape, slice.powerShare)));
        return loss / static_cast<double>(slices.size()) + stiffness * bendingOf(shape);
    };
    // A map may have several valleys, so the search starts from several straight lines.
    QList<LineShape> shapes;
    for (const auto& [first, last] : {std::pair{0.0, 0.5}, {0.0, 1.0}, {0.5, 1.0}}) {
        LineShape straight{};
        for (size_t i = 0; i < straight.size(); ++i)
            straight[i] = std::lerp(first, last, (static_cast<double>(i) - 1) / lineSpans);
        shapes.append(descendFrom(straight, costOf));
    }
    return std::ranges::min(shapes, {}, costOf);
}

} // namespace

Places bestEfficiencyLine(const EngineMap& map, BestIs best, double error) {
    const Envelope& envelope = map.envelope();
    const QPointF strongest =
        std::ranges::max(envelope.top.points, {}, [](QPointF at) { return at.x() * at.y(); });
    const double peak = strongest.x() * strongest.y();
    const QList<PowerSlice> slices =
        peak > 0 ? powerSlicesOf(map, best, peak) : QList<PowerSlice>();
    if (slices.isEmpty())
        return {};
    const LineShape shape = bestShapeOver(slices, envelope.speeds(), error);
    Places line;
    for (int step = 1; step < drawnPowers; ++step) {
        const double share = static_cast<double>(step) / drawnPowers;
        const Range speeds = speedsGiving(envelope, share * peak);
        if (speeds.isEmpty() ||
            !Range{slices.first().powerShare, slices.last().powerShare}.contains(share))
            continue;
        const double speed =
            std::clamp(envelope.speeds().at(speedShareAt(shape, share)), speeds.low, speeds.high);
        line.append({speed, std::min(share * peak / speed, envelope.top.at(speed))});
    }
    return line;
}

} // namespace dynomap
