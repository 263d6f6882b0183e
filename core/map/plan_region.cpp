#include "core/map/plan_region.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/modes/reach.h"

namespace dynomap {
namespace {

constexpr double lightestPlannedLoad = 0.1; ///< Share of the peak torque.

double turnAt(QPointF a, QPointF b, QPointF c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
}

/// Andrew's monotone chain, over places sorted by x: the lower side for 1, the upper for -1.
Places sideOfHull(const Places& sorted, double sign) {
    Places side;
    for (const QPointF& place : sorted) {
        while (side.size() >= 2 && sign * turnAt(side[side.size() - 2], side.last(), place) <= 0)
            side.removeLast();
        side.append(place);
    }
    return side;
}

void sortBySpeed(Places& places) {
    std::ranges::sort(places, {}, [](QPointF at) { return std::pair(at.x(), at.y()); });
}

/// Straight lines through the rated points, and a cautious guess at the lowest speed.
Curve ratedCurve(const Settings& settings) {
    const double speed = settings.number("engine.rated_power_speed");
    Places known{
        {settings.number("engine.rated_torque_speed"), settings.number("engine.rated_torque")},
        {speed, settings.number("engine.rated_power") / shaftPower(speed, 1)}};
    known.removeIf([](QPointF at) { return !(at.x() > 0 && at.y() > 0); });
    if (known.isEmpty())
        return {};
    sortBySpeed(known);
    const double idle = settings.number("engine.idle_speed");
    const double lowest = idle > 0 ? 1.25 * idle : std::max(0.25 * known.last().x(), 900.0);
    if (lowest < 0.95 * known.first().x())
        known.prepend({lowest, 0.6 * known.first().y()});
    return {known.first().x() < known.last().x() ? known : Places()};
}

/// Where the test has not gone down to part load, the plan does.
Envelope downToPartLoad(const Curve& top, const Curve& bottom) {
    Envelope region{top, {}};
    const double peak = region.torques().high;
    Places corners = top.points + bottom.points;
    sortBySpeed(corners);
    for (const QPointF& corner : std::as_const(corners)) {
        const double run = bottom.at(corner.x());
        const double high = top.at(corner.x());
        if (!isBlank(high) &&
            (region.bottom.points.isEmpty() || corner.x() > region.bottom.points.last().x()))
            region.bottom.points.append(
                {corner.x(),
                 run <= 0.35 * peak ? run : std::min(lightestPlannedLoad * peak, high)});
    }
    return region;
}

/// The top of a map, raised to a cautious guess where the test has not got to full load yet: at
/// speed lines beyond its full-load curve, and up to the rated speed.
Curve topToPlan(const Reduction& reduction, QStringList& notes) {
    const Layout& layout = reduction.layout();
    const Curve& top = layout.envelope.top;
    if (layout.fullLoad.size() < 2 || !reduction.settings().text("map.boundary").isEmpty())
        return top;
    const Mode& first = layout.fullLoad.first();
    const Mode& last = layout.fullLoad.last();
    Places guessed;
    for (const SpeedLine& line :
         layout.isOnlyEnvelope ? QList<SpeedLine>() : layout.grouped.lines) {
        const double guess = line.speed > last.speed ? last.torque * last.speed / line.speed
                                                     : first.torque * line.speed / first.speed;
        if (line.modes.size() > 1 && line.torques.high < 0.9 * guess &&
            !Range{0.98 * first.speed, 1.02 * last.speed}.contains(line.speed))
            guessed.append({line.speed, guess});
    }
    for (const QPointF& rated : ratedCurve(reduction.settings()).points) {
        if (rated.x() > 1.05 * top.points.last().x())
            guessed.append(rated);
    }
    if (guessed.isEmpty())
        return top;
    notes.append(Text::tr("The test has not reached full load at every speed, so it is guessed "
                          "there. Run the highest points at what the engine gives."));
    sortBySpeed(guessed);
    Curve raised{guessed};
    for (const QPointF& corner : top.points) {
        if (!(corner.x() > 1.02 * last.speed && guessed.last().x() > 0.98 * corner.x() &&
              !layout.isOnlyEnvelope) &&
            !(corner.x() < 0.98 * first.speed && guessed.first().x() < 1.02 * corner.x()))
            raised.points.append(corner);
    }
    sortBySpeed(raised.points);
    return raised;
}

} // namespace

Places reachableAmong(const Reduction& reduction, Places candidates, QStringList& notes) {
    const Layout& layout = reduction.layout();
    const bool isBounded = !reduction.settings().text("map.boundary").isEmpty();
    const Curve top =
        isBounded && layout.spansMap() ? layout.envelope.top : torqueCurve(layout.fullLoad);
    if (top.points.size() < 2 || (layout.isOnlyEnvelope && !isBounded))
        return candidates;
    // Between its speeds, the true curve arches over the straight lines.
    const auto isAbove = [&](QPointF at) { return at.y() > 1.03 * top.at(at.x()); };
    const auto count = std::ranges::count_if(candidates, isAbove);
    if (count == 0)
        return candidates;
    // The highest loads of a few points may be well under full load.
    if (!isBounded && layout.shape != Shape::FullLoad && reachesOf(layout.grouped).isSparse) {
        notes.append(Text::tr("Candidates above the highest loads so far, which the engine may not "
                              "reach: %1.")
                         .arg(count));
        return candidates;
    }
    candidates.removeIf(isAbove);
    if (candidates.isEmpty())
        throw Error(Text::tr("All candidates lie above full load. Check their units."));
    notes.append(Text::tr("Candidates above full load, which are left out: %1.").arg(count));
    return candidates;
}

Envelope regionToPlan(const Reduction& reduction, const Places& candidates, QStringList& notes) {
    const Layout& layout = reduction.layout();
    if (!candidates.isEmpty()) {
        Values speed;
        Values torque;
        for (const QPointF& place : candidates + layout.envelope.top.points) {
            speed.append(place.x());
            torque.append(place.y());
        }
        Envelope region =
            envelopeOf(groupSpeedLines(speed, torque, allRows(static_cast<int>(speed.size()))));
        if (layout.spansMap() && !layout.envelope.isEmpty() &&
            (region.isEmpty() || std::ranges::all_of(candidates, [&](QPointF at) {
                 return layout.envelope.contains(at.x(), at.y());
             })))
            return layout.envelope;
        if (region.isEmpty() || !(region.torques().span() > 0))
            throw Error(Text::tr("The candidates need several loads at two speeds at least."));
        return region;
    }
    if (layout.spansMap() && !layout.envelope.isEmpty())
        return downToPartLoad(topToPlan(reduction, notes), layout.envelope.bottom);
    if (const Curve curve = torqueCurve(layout.fullLoad); curve.points.size() >= 2)
        return downToPartLoad(curve, {});
    const Curve rated = ratedCurve(reduction.settings());
    if (rated.points.isEmpty())
        throw Error(Text::tr("A plan needs a map, a full-load curve, or the engine's rated power "
                             "or torque with its speed."));
    notes.append(Text::tr("Full load is guessed from the rating. Run the highest points first, at "
                          "what the engine gives, and plan again."));
    return downToPartLoad(rated, {});
}

Places roundPlacesIn(const Envelope& region) {
    const Range speeds = region.speeds();
    const double speedStep = roundStep(speeds.span() / 24);
    const double torqueStep = roundStep(region.torques().high / 18);
    const double fineSpeed = roundStep(speeds.span() / 300);
    const double fineTorque = roundStep(region.torques().high / 300);
    const auto up = [](double value, double step) { return std::ceil(value / step - 1e-6) * step; };
    const auto down = [&](double value, double step) { return -up(-value, step); };
    Values lines{up(speeds.low, fineSpeed), down(speeds.high, fineSpeed)};
    const double first = up(speeds.low + speedStep / 2, speedStep);
    for (int i = 0; first + (i + 0.5) * speedStep < speeds.high; ++i)
        lines.append(first + i * speedStep);
    Places places;
    for (const double speed : std::as_const(lines)) {
        const double high = down(region.top.at(speed), fineTorque);
        // No dyno holds a load near zero well, and not every one can motor.
        const double low =
            up(std::max(region.bottom.at(speed), 0.05 * region.torques().high), fineTorque);
        if (!(high >= low))
            continue;
        places.append({speed, high});
        if (high > low + torqueStep / 2)
            places.append({speed, low});
        const double lightest = up(low + torqueStep / 2, torqueStep);
        for (int i = 0; lightest + (i + 0.5) * torqueStep < high; ++i)
            places.append({speed, lightest + i * torqueStep});
    }
    return places;
}

Places hullCorners(Places places) {
    sortBySpeed(places);
    Places corners = sideOfHull(places, 1);
    const Places upper = sideOfHull(places, -1);
    for (qsizetype i = upper.size() - 2; i > 0; --i)
        corners.append(upper[i]);
    return corners;
}

double areaSpannedBy(const Places& places) {
    const Places corners = hullCorners(places);
    double area = 0;
    for (int i = 2; i < corners.size(); ++i)
        area += turnAt(corners[0], corners[i - 1], corners[i]) / 2;
    return area;
}

} // namespace dynomap
