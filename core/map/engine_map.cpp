#include "core/map/engine_map.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/reduce/boundary.h"
#include "core/reduce/presentation.h"
#include "core/reduce/remarks.h"
#include "core/reduce/sample_location.h"

#include <algorithm>
#include <numbers>

namespace dynomap {
namespace {

constexpr int mostSmoothModes = 500;
constexpr int mostLinearModes = 5000;

/// Averages modes in the cells of a grid, so that cost stays linear in the number of points.
QList<Mode> merged(const QList<Mode>& modes, int limit, Range speeds, Range torques) {
    if (modes.size() <= limit)
        return modes;
    const double side = std::floor(std::sqrt(limit)) - 1;
    QMap<int, Mode> cells;
    for (const Mode& mode : modes) {
        const auto i = std::lround(side * (mode.speed - speeds.low) / speeds.span());
        const auto j = std::lround(side * (mode.torque - torques.low) / torques.span());
        Mode& cell = cells[static_cast<int>(i * 1000 + j)];
        cell.speed += mode.speed * static_cast<double>(mode.rows.size());
        cell.torque += mode.torque * static_cast<double>(mode.rows.size());
        cell.rows += mode.rows;
    }
    for (Mode& cell : cells) {
        cell.speed /= static_cast<double>(cell.rows.size());
        cell.torque /= static_cast<double>(cell.rows.size());
    }
    return cells.values();
}

/// Channels that follow from the place alone.
std::function<double(QPointF)> exactChannel(const Reduction& reduction, const QString& id) {
    if (!reduction.has("computed." + id) && id != "speed" && id != "torque")
        return {};
    const Settings& settings = reduction.settings();
    const double volume = settings.number("engine.displacement");
    const double perTorque = std::numbers::pi * settings.number("engine.strokes") / volume;
    const double perSpeed = settings.number("engine.stroke") / 30;
    const QMap<QString, std::function<double(QPointF)>> channels{
        {"speed", [](QPointF at) { return at.x(); }},
        {"torque", [](QPointF at) { return at.y(); }},
        {"power", [](QPointF at) { return shaftPower(at.x(), at.y()); }},
        {"specific_power", [=](QPointF at) { return shaftPower(at.x(), at.y()) / volume; }},
        {"bmep", [=](QPointF at) { return at.y() * perTorque; }},
        {"piston_speed", [=](QPointF at) { return at.x() * perSpeed; }}};
    return channels.value(id);
}

} // namespace

FitKind fitKindNamed(const QString& name) {
    if (!name.isEmpty() && name != "smooth" && name != "linear")
        throw Error(Text::tr("%1: \"%2\" is not one of %3.").arg("fit", name, "smooth, linear"));
    return name == "linear" ? FitKind::Linear : FitKind::Smooth;
}

EngineMap::EngineMap(const Reduction& reduction, const QString& ref, const MapOptions& options)
    : kind_(options.fit) {
    for (const QString& needed : {QString("speed"), QString("torque"), ref})
        requireChannel(reduction, needed);
    if (isTextChannel(reduction, ref))
        throw Error(Text::tr("\"%1\" is text, not a number.").arg(channelName(ref)));
    if (dependsOnLocation(reduction, ref))
        location_ = chooseLocation(reduction, options.location);
    const Values flows = flowsOf(reduction, ref);
    const Values speed = reduction.values("speed");
    const Values torque = reduction.values("torque");
    if (const QString cause = whyNoMap(reduction); !cause.isEmpty())
        throw Error(cause);
    rows_ = reduction.usableRows();
    const qsizetype usable = rows_.size();
    const Layout& layout = reduction.layout();
    const double slowest =
        layout.grouped.lines.isEmpty() ? blank : layout.grouped.lines.first().speeds.low;
    rows_.removeIf(
        [&](int row) { return isBlank(flows[row] + torque[row]) || !(speed[row] >= slowest); });
    const SpeedLines grouped =
        rows_.size() == usable ? layout.grouped : groupSpeedLines(speed, torque, rows_);
    // A channel may have been measured at only some of the points, such as those at full load.
    if (rows_.size() < usable &&
        (rows_.isEmpty() ||
         (layout.recognised == Shape::Map && shapeOfPlaces(speed, torque, rows_) != Shape::Map)))
        throw Error(
            (Text::tr("A map needs %1 at several loads and speeds.").arg(labelOf(reduction, ref)) +
             ' ' + setAsideRemark(reduction))
                .trimmed());
    if (grouped.lines.size() < 2)
        throw Error(Text::tr("A map needs several loads at two speeds at least."));
    envelope_ = measuredEnvelope(reduction, grouped);
    speeds_ = envelope_.speeds();
    torques_ = envelope_.torques();
    double area = 0;
    for (int i = 0; i < 100; ++i) {
        const double at = speeds_.at((i + 0.5) / 100);
        area += (envelope_.top.at(at) - envelope_.bottom.at(at)) / torques_.span() / 100;
    }
    if (grouped.modes().size() < 4 || !(area > 0.03))
        throw Error(
            Text::tr("A map needs four operating points at least, with more than one load at "
                     "a speed."));
    modes_ = mergedModes(grouped.modes(), kind_);
    fit(reduction, flows, options.setsStraysAside);
    envelope_ = withBoundary(envelope_, reduction.settings());
}

QList<Mode> EngineMap::mergedModes(const QList<Mode>& modes, FitKind kind) const {
    return merged(modes, kind == FitKind::Smooth ? mostSmoothModes : mostLinearModes, speeds_,
                  torques_);
}

Places placesOf(const QList<Mode>& modes) {
    Places places;
    for (const Mode& mode : modes)
        places.append({mode.speed, mode.torque});
    return places;
}

Values EngineMap::flowsOf(const Reduction& reduction, const QString& ref) {
    const QString key = ChannelRef::parse(ref).key;
    const Channel* channel = findChannel(key);
    Values values = valuesAtLocation(reduction, ref, location_);
    spansDecades_ = channel != nullptr && channel->is(Channel::SpansDecades);
    isFuel_ =
        QStringList{"fuel_flow", "fuel_volume_flow", "bsfc",     "bsfc_corrected", "efficiency",
                    "bsec",      "fuel_power",       "co2_rate", "bs_co2"}
            .contains(key);
    exact_ = exactChannel(reduction, key);
    if (exact_) {
        form_ = Form::Exact;
    } else if (key == "efficiency" && reduction.has("fuel_power") && ref == key) {
        form_ = Form::Efficiency;
        values = reduction.usableValues("fuel_power");
    } else if (const Unit* unit = findUnit(DisplayUnits().unitFor(reduction, ref));
               unit != nullptr && (unit->quantity == Quantity::PerWork || key == "bsec")) {
        form_ = Form::PerWork;
        // At no load the quantity is undefined, but its flow is known and anchors the fit.
        const QString ofFuel = key == "bsec" ? "fuel_power" : "fuel_flow";
        const QString flow = key.startsWith("bs_") ? key.mid(3) + "_rate" : ofFuel;
        const Values atNoLoad =
            valuesAtLocation(reduction, channel != nullptr ? flow : ref, location_);
        const Values power = reduction.values("power");
        for (int row = 0; row < values.size(); ++row)
            values[row] = power[row] > 0 ? values[row] * power[row]
                                         : (channel != nullptr ? atNoLoad[row] : blank);
    }
    isNeverNegative_ = isFuel_ || spansDecades_ || rangeOf(values).low >= 0;
    return values;
}

QPointF EngineMap::scaled(QPointF place) const {
    return {(place.x() - speeds_.low) / speeds_.span(),
            (place.y() - torques_.low) / torques_.span()};
}

Places EngineMap::scaled(Places places) const {
    for (QPointF& place : places)
        place = scaled(place);
    return places;
}

double EngineMap::toFitted(double flow, double speed) const {
    if (spansDecades_)
        return std::log(std::max(flow, 0.0) + logFloor_);
    return isPerRevolution() ? flow / speed : flow; // Per revolution, fuel is nearly a plane.
}

double EngineMap::valueOf(double fitted, QPointF place) const {
    if (spansDecades_)
        return toValue(std::max(0.0, std::exp(fitted) - logFloor_), place);
    const double flow = isPerRevolution() ? fitted * place.x() : fitted;
    return toValue(isNeverNegative_ && flow < 0 ? 0 : flow, place);
}

double EngineMap::surfaceValue(double fitted, QPointF place) const {
    return kind_ == FitKind::Smooth ? valueOf(fitted, place)
                                    : toValue(isNeverNegative_ && fitted < 0 ? 0 : fitted, place);
}

double EngineMap::errorPerFitted(double fitted) const {
    if (!isPerRevolution())
        return 1;
    return fitted > 0 ? 1 / fitted : blank;
}

double EngineMap::toValue(double flow, QPointF place) const {
    const double power = shaftPower(place.x(), place.y());
    switch (form_) {
    case Form::PerWork:
        return power > 0 ? flow / power : blank;
    case Form::Efficiency:
        return power >= 0 && flow > 0 ? power / flow : blank;
    case Form::Exact:
        return exact_(place);
    default:
        return flow;
    }
}

Values EngineMap::at(const Places& places) const {
    Rows inside = allRows(static_cast<int>(places.size()));
    inside.removeIf([&](int i) { return !envelope_.contains(places[i].x(), places[i].y()); });
    const Values fitted = surface_->at(scaled(pick(places, inside)));
    Values values(places.size(), blank);
    for (int k = 0; k < inside.size(); ++k)
        values[inside[k]] = surfaceValue(fitted[k], places[inside[k]]);
    return values;
}

double EngineMap::errorOf(const Residual& residual) const {
    if (!hasRelativeError())
        return residual.predicted - residual.measured;
    if (!(residual.measured > 0 && residual.predicted > 0))
        return blank;
    // Over decades, half and double are equally wrong.
    const double ratio = residual.predicted / residual.measured;
    return spansDecades_ ? std::log(ratio) : ratio - 1;
}

double EngineMap::crossValidatedError(const QList<Residual>& residuals) const {
    Values errors;
    for (const Residual& residual : residuals)
        errors.append(residual.isScored ? errorOf(residual) : blank);
    return rootMeanSquare(errors);
}

Curve motoringCurve(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    const Values stated = reduction.values("motoring_torque");
    const Values fuel = reduction.usableValues("fuel_flow");
    const double peak = layout.envelope.torques().high;
    Curve curve;
    for (const SpeedLine& line : layout.grouped.lines) {
        const Mode& lowest = line.modes.first();
        const double torque = mean(pick(stated, line.modes.last().rows));
        const double fuelShare =
            mean(pick(fuel, lowest.rows)) / mean(pick(fuel, line.modes.last().rows));
        if (!isBlank(torque))
            curve.points.append({line.speed, -std::abs(torque)});
        else if (lowest.torque < -0.01 * peak && !(fuelShare > 0.15) && !layout.grouped.scattered)
            curve.points.append({line.speed, lowest.torque});
    }
    return curve;
}

} // namespace dynomap
