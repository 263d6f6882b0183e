#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/map/breakpoints.h"

#include <algorithm>
#include <numbers>

namespace dynomap {

MapAxes::MapAxes(const Reduction& reduction, const FigureSpec& spec, const FigureContext& context) {
    const QString xRef = spec.options.value("x", "speed");
    const QString yRef = spec.options.value("y", "torque");
    if (xRef != "speed" && xRef != "piston_speed")
        throw Error(Text::tr("%1: \"%2\" is not one of %3.").arg("x", xRef, "speed, piston_speed"));
    if (!QStringList{"torque", "bmep", "power"}.contains(yRef))
        throw Error(Text::tr("%1: \"%2\" is not one of %3.").arg("y", yRef, "torque, bmep, power"));
    const Settings& settings = reduction.settings();
    for (const QString& ref : {xRef, yRef})
        requireChannel(reduction, ref == "bmep" || ref == "piston_speed" ? "computed." + ref : ref);
    x = shownForAll(context, xRef);
    y = shownForAll(context, yRef);
    if (xRef == "piston_speed")
        perSpeed = settings.number("engine.stroke") / 30;
    if (yRef == "bmep")
        perTorque = std::numbers::pi * settings.number("engine.strokes") /
                    settings.number("engine.displacement");
}

QPointF MapAxes::toShown(QPointF place) const {
    return {x.unit.fromBase(place.x() * perSpeed),
            y.unit.fromBase(isPower() ? shaftPower(place.x(), place.y()) : place.y() * perTorque)};
}

Places MapAxes::toShown(Places places) const {
    for (QPointF& place : places)
        place = toShown(place);
    return places;
}

QPointF MapAxes::fromShown(QPointF shown) const {
    const double speed = x.unit.toBase(shown.x()) / perSpeed;
    return {speed, y.unit.toBase(shown.y()) / (isPower() ? shaftPower(speed, 1) : perTorque)};
}

Values chosenLevels(const FigureSpec& spec) {
    Values levels = parseBreakpoints(spec.options.value("levels"));
    if (levels.size() > 60)
        throw Error(Text::tr("A map can have at most 60 levels."));
    return levels;
}

Bands bandsOver(const Mesh& shown, const Values& values, const FigureSpec& spec,
                const Values& usual) {
    Bands bands;
    bands.levels = chosenLevels(spec);
    bands.hasGivenLevels = !bands.levels.isEmpty();
    if (bands.levels.isEmpty())
        bands.levels = usual;
    std::ranges::sort(bands.levels);
    bands.levels.erase(std::unique(bands.levels.begin(), bands.levels.end()), bands.levels.end());
    bands.outline = traceContour(shown, values, std::numeric_limits<double>::lowest()).loops;
    for (const double level : std::as_const(bands.levels))
        bands.contours.append(traceContour(shown, values, level));
    return bands;
}

} // namespace dynomap
