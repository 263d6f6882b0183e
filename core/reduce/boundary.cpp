#include "core/reduce/boundary.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/boundary_setting.h"
#include "core/modes/reach.h"
#include "core/reduce/remarks.h"

namespace dynomap {
namespace {

Curve boundaryIn(const Settings& settings) {
    try {
        return {boundaryCorners(settings.text(boundaryKey))};
    } catch (const Error&) {
        return {}; // Only a project changed outside Dynomap holds such a value.
    }
}

bool sharesSpeeds(const Curve& boundary, const Envelope& envelope) {
    return !boundary.points.isEmpty() && boundary.points.first().x() < envelope.speeds().high &&
           boundary.points.last().x() > envelope.speeds().low;
}

/// Nothing where the boundary would leave no map.
std::optional<Curve> boundedTop(const Envelope& measured, Curve boundary) {
    if (!sharesSpeeds(boundary, measured))
        return std::nullopt;
    // A boundary that ends just short of the map is meant to reach its side.
    const Range speeds = measured.speeds();
    const QPointF first = boundary.points.first();
    const QPointF last = boundary.points.last();
    if (first.x() > speeds.low && first.x() < speeds.at(0.04))
        boundary.points.prepend({speeds.low, first.y()});
    if (last.x() < speeds.high && last.x() > speeds.at(0.96))
        boundary.points.append({speeds.high, last.y()});

    const double step = 0.005 * speeds.span();
    Values corners{boundary.points.first().x() - step, boundary.points.last().x() + step};
    for (const QPointF& corner : boundary.points + measured.top.points + measured.bottom.points)
        corners.append(corner.x());
    corners.removeIf([&](double speed) { return !speeds.contains(speed); });
    std::ranges::sort(corners);
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
    Curve top;
    for (const double speed : std::as_const(corners)) {
        const double set = boundary.at(speed);
        top.points.append({speed, isBlank(set) ? measured.top.at(speed)
                                               : std::max(set, measured.bottom.at(speed))});
    }
    const double least = 0.02 * measured.torques().span();
    if (std::ranges::any_of(top.points, [&](QPointF corner) {
            return corner.y() > std::max(0.0, measured.bottom.at(corner.x())) + least;
        }))
        return top;
    return std::nullopt;
}

/// Averages the samples of a sweep, and repeats at one speed, between the curve's own ends.
QList<QPointF> cornersAlong(const QList<Mode>& curve) {
    constexpr int mostCorners = 60;
    const double span = curve.last().speed - curve.first().speed;
    const double width = curve.size() > mostCorners ? span / mostCorners : 1e-3 * span;
    QList<QPointF> corners;
    for (qsizetype first = 0, end = 0; first < curve.size(); first = end) {
        QPointF sum;
        for (; end < curve.size() && curve[end].speed <= curve[first].speed + width; ++end)
            sum += QPointF(curve[end].speed, std::max(0.0, curve[end].torque));
        corners.append(sum / static_cast<double>(end - first));
    }
    corners.first().setX(curve.first().speed);
    corners.last().setX(curve.last().speed);
    return corners;
}

} // namespace

FullLoadEvidence fullLoadEvidenceOf(const Reduction& reduction) {
    return {reduction.values("recorded.full_load"),
            reduction.usableValues(reduction.has("throttle") ? "throttle" : "throttle_percent"),
            reduction.usableValues("manifold_vacuum"), reduction.values("speed"),
            reduction.values("torque")};
}

Envelope measuredEnvelope(const Reduction& reduction, const SpeedLines& grouped) {
    return envelopeOf(grouped,
                      reachesOf(grouped, witnessedTops(grouped, fullLoadEvidenceOf(reduction))));
}

Envelope withBoundary(Envelope measured, const Settings& settings) {
    measured.top = boundedTop(measured, boundaryIn(settings)).value_or(measured.top);
    return measured;
}

QString boundaryFromFullLoad(const Reduction& reduction, const Unit& torqueUnit) {
    QList<Mode> curve = reduction.layout().fullLoad;
    std::ranges::stable_sort(curve, {}, &Mode::speed);
    if (curve.isEmpty())
        throw Error(whyNoFullLoad(reduction));
    if (!(curve.last().speed > 1.001 * curve.first().speed))
        throw Error(Text::tr("A boundary needs full load at two speeds at least."));
    return boundaryText(cornersAlong(curve), torqueUnit);
}

QString boundaryRemark(const Reduction& reduction, const DisplayUnits& units) {
    const Curve boundary = boundaryIn(reduction.settings());
    if (boundary.points.isEmpty() || !reduction.layout().spansMap())
        return {};
    const Layout& layout = reduction.layout();
    const Envelope measured = measuredEnvelope(reduction, layout.grouped);
    if (!boundedTop(measured, boundary))
        return Text::tr(
            "The boundary lies beside or under all measured points, so it has no effect.");
    // Less is within the scatter of a full-load torque.
    const double tolerance = 0.01 * measured.torques().span();
    QPointF furthest;
    for (const QPointF& corner : layout.envelope.top.points) {
        const double excess = corner.y() - measured.top.at(corner.x());
        if (excess > furthest.y())
            furthest = {corner.x(), excess};
    }
    QStringList parts{Text::tr("The top of the map is a boundary that was set.")};
    if (furthest.y() > tolerance) {
        const Unit unit = Shown(reduction, "torque", units).unit;
        parts.append(
            Text::tr("It lies above the measured points, by up to %1 at %2 rpm; the map "
                     "is extrapolated there.")
                .arg(showNumber(unit.fromBase(furthest.y()), 3) + ' ' + showUnit(unit.name),
                     showFixed(furthest.x(), 0)));
    }
    qsizetype hidden = 0;
    for (const Mode& mode : layout.grouped.modes())
        hidden +=
            mode.torque > layout.envelope.top.at(mode.speed) + tolerance ? mode.rows.size() : 0;
    if (hidden > 0)
        parts.append(Text::tr("Points above it, which still count in the fit: %1.").arg(hidden));
    return parts.join(' ');
}

} // namespace dynomap
