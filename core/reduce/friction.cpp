#include "core/reduce/friction.h"

#include "core/base/text.h"

namespace dynomap {
namespace {

constexpr double lightLoad = 0.6;        // Of full load; above it, the line bends.
constexpr double lightestLoad = 0.3;     // A line must reach down this far.
constexpr double mostFuelScatter = 0.05; // About the line, as a share of the mean fuel.
constexpr double mostInterceptError = 0.2;

bool recordsFriction(const Session& session) {
    return std::ranges::any_of(QStringList{"friction_torque", "motoring_torque", "friction_power",
                                           "fmep", "indicated_power"},
                               [&](const QString& id) { return session.has(id); });
}

/// Energy, where it is known, so that points on different fuels lie on one line.
Values fuelPerRevolution(const Reduction& reduction) {
    const bool hasEnergy = findChannel("fuel_power") != nullptr && reduction.has("fuel_power");
    Values fuel = reduction.usableValues(hasEnergy ? "fuel_power" : "fuel_flow");
    std::ranges::transform(std::as_const(fuel), reduction.values("speed"), fuel.begin(),
                           std::divides());
    return fuel;
}

/// The torque at which a speed line's fuel, continued, reaches zero.
struct Intercept {
    double speed = blank;
    double friction = blank;
    double error = blank; ///< Standard; blank for two points.
};

Intercept willansLine(const SpeedLine& line, const Values& fuel, double fullLoad,
                      WillansLines accepted) {
    const bool takesAny = accepted == WillansLines::Any;
    Values torques;
    Values flows;
    for (const Mode& mode : line.modes) {
        const double flow = mean(pick(fuel, mode.rows));
        // In overrun, fuel is cut off or burns badly.
        if (flow > 0 && mode.torque > -0.01 * fullLoad &&
            (mode.torque <= lightLoad * fullLoad * 1.02 || (takesAny && torques.size() < 2))) {
            torques.append(mode.torque);
            flows.append(flow);
        }
    }
    const auto count = static_cast<double>(torques.size());
    const QPointF centre(mean(torques), mean(flows));
    double covariance = 0;
    double variance = 0;
    for (int i = 0; i < torques.size(); ++i) {
        covariance += (torques[i] - centre.x()) * (flows[i] - centre.y());
        variance += std::pow(torques[i] - centre.x(), 2);
    }
    const double slope = covariance / variance;
    const double friction = centre.y() / slope - centre.x();
    if (!(slope > 0 && friction > 0))
        return {};
    double squares = 0;
    for (int i = 0; i < torques.size(); ++i)
        squares += std::pow(flows[i] - slope * (torques[i] + friction), 2);
    const double scatter = count > 2 ? std::sqrt(squares / (count - 2)) : blank;
    const double error =
        scatter / slope * std::sqrt(1 / count + std::pow(friction + centre.x(), 2) / variance);
    const bool isSound = scatter <= mostFuelScatter * centre.y() &&
                         error <= mostInterceptError * friction &&
                         torques.first() <= lightestLoad * fullLoad;
    return isSound || takesAny ? Intercept{line.speed, friction, error} : Intercept{};
}

/// A weighted least-squares line over speed, or a parabola from five speeds on. The terms are made
/// orthogonal one by one, so there is no system to solve.
Curve smoothedOverSpeed(const QList<Intercept>& intercepts) {
    Curve curve;
    Values weights;
    for (const Intercept& each : intercepts) {
        curve.points.append({each.speed, 0});
        // Three points can be straight by luck, so no line counts as better than 5 %.
        weights.append(1 / (std::pow(isBlank(each.error) ? each.friction : each.error, 2) +
                            std::pow(0.05 * each.friction, 2)));
    }
    const auto shareOf = [&](const Values& values, const Values& term) {
        double along = 0;
        double length = 0;
        for (int i = 0; i < term.size(); ++i) {
            along += weights[i] * values[i] * term[i];
            length += weights[i] * term[i] * term[i];
        }
        return along / length;
    };
    Values frictions;
    std::ranges::transform(intercepts, std::back_inserter(frictions), &Intercept::friction);
    const qsizetype termCount = intercepts.size() >= 5 ? 3 : std::min<qsizetype>(2, weights.size());
    QList<Values> terms;
    for (int power = 0; power < termCount; ++power) {
        Values term;
        for (const Intercept& each : intercepts)
            term.append(std::pow(each.speed / intercepts.last().speed, power));
        for (const Values& earlier : std::as_const(terms)) {
            const double share = shareOf(term, earlier);
            for (int i = 0; i < term.size(); ++i)
                term[i] -= share * earlier[i];
        }
        const double share = shareOf(frictions, term);
        for (int i = 0; i < term.size(); ++i)
            curve.points[i].ry() += share * term[i];
        terms.append(term);
    }
    curve.points.removeIf([](QPointF at) { return !(at.y() > 0); });
    return curve;
}

/// A carburettor feeds a motored engine too, so fuel alone does not rule a point out. But one that
/// stops well short of the Willans line's end is still firing.
bool isMotored(const SpeedLine& line, const Values& fuel, double peakTorque, double estimate) {
    const Mode& lowest = line.modes.first();
    const double fuelShare =
        mean(pick(fuel, lowest.rows)) / mean(pick(fuel, line.modes.last().rows));
    return lowest.torque < -0.01 * peakTorque &&
           (!(fuelShare > 0.02) || -lowest.torque >= 0.8 * estimate);
}

Friction recordedFriction(const Reduction& reduction) {
    const SpeedLines& grouped = reduction.layout().grouped;
    const Values stated = reduction.usableValues("friction_torque");
    Friction friction;
    for (const SpeedLine& line : grouped.lines) {
        Values torques;
        for (const Mode& mode : line.modes) {
            torques.append(mean(pick(stated, mode.rows)));
            if (grouped.scattered)
                friction.curve.points.append({mode.speed, torques.last()});
        }
        friction.atLines.append(mean(torques));
        if (!grouped.scattered)
            friction.curve.points.append({line.speed, mean(torques)});
    }
    friction.curve.points.removeIf([](QPointF at) { return isBlank(at.y()); });
    std::ranges::sort(friction.curve.points, {}, &QPointF::x);
    return friction;
}

Values frictionOfPoints(const Reduction& reduction) {
    const SpeedLines& grouped = reduction.layout().grouped;
    const Friction friction = frictionOf(reduction);
    Values torques(reduction.rowCount(), blank);
    for (int i = 0; i < grouped.lines.size(); ++i) {
        if (isBlank(friction.atLines[i]))
            continue;
        for (const Mode& mode : grouped.lines[i].modes) {
            for (const int row : mode.rows)
                torques[row] =
                    grouped.scattered ? friction.heldAt(mode.speed) : friction.atLines[i];
        }
    }
    return torques;
}

} // namespace

double Friction::heldAt(double speed) const {
    return curve.points.isEmpty()
               ? blank
               : curve.at(std::clamp(speed, curve.points.first().x(), curve.points.last().x()));
}

Friction frictionOf(const Reduction& reduction, WillansLines accepted) {
    if (recordsFriction(reduction.session())) {
        if (Friction recorded = recordedFriction(reduction); !recorded.curve.points.isEmpty())
            return recorded;
    }
    const Layout& layout = reduction.layout();
    const QList<SpeedLine>& lines = layout.grouped.lines;
    const Values fuel = fuelPerRevolution(reduction);
    const Curve fullLoad = torqueCurve(layout.fullLoad);
    double peakTorque = 0;
    QList<Intercept> intercepts;
    QList<bool> hasIntercept;
    for (const SpeedLine& line : lines) {
        peakTorque = std::max(peakTorque, line.torques.high);
        const Intercept intercept =
            layout.shape == Shape::FullLoad || layout.shape == Shape::Log
                ? Intercept{}
                : willansLine(line, fuel, std::fmax(line.torques.high, fullLoad.at(line.speed)),
                              accepted);
        hasIntercept.append(!isBlank(intercept.friction));
        if (hasIntercept.last())
            intercepts.append(intercept);
    }
    const Curve estimated = smoothedOverSpeed(intercepts);
    Curve motored;
    for (const SpeedLine& line : lines) {
        if (!layout.grouped.scattered && layout.shape != Shape::Log &&
            isMotored(line, fuel, peakTorque, Friction{estimated, {}}.heldAt(line.speed)))
            motored.points.append({line.speed, -line.modes.first().torque});
    }
    Friction friction;
    for (int i = 0; i < lines.size(); ++i) {
        double torque = motored.at(lines[i].speed);
        if (isBlank(torque) && hasIntercept[i]) {
            torque = estimated.at(lines[i].speed);
            friction.isEstimated = true;
        }
        friction.atLines.append(torque);
        if (!isBlank(torque))
            friction.curve.points.append({lines[i].speed, torque});
    }
    return friction;
}

void addFrictionRules(RuleBook& book) {
    // What was recorded is not to be replaced by an estimate, or checked against one.
    const auto derive = [&](const QString& output, const QString& equation, const QString& inputs) {
        book.add(output, equation, inputs, byDefinition()).isFallback =
            book.records(output.section(':', 0, 0));
    };
    const QString out = "friction_torque:Nm";
    if (recordsFriction(book.session())) {
        book.addFallback(out, "abs(Tm)", "Tm=recorded.motoring_torque:Nm",
                         Text::tr("The recorded motoring torque, which includes pumping"));
        book.addFallback(out, "60000*abs(Pf)/(2*pi*N)", "Pf=recorded.friction_power:kW N=speed:rpm",
                         byDefinition());
        book.addFallback(out, "abs(p)*V/(pi*s)",
                         "p=recorded.fmep:kPa V=engine.displacement:L s=engine.strokes",
                         byDefinition());
        book.addFallback(out, "60000*(Pind - P)/(2*pi*N)",
                         "Pind=recorded.indicated_power:kW P=power:kW N=speed:rpm", byDefinition());
    } else {
        book.add(out, "f(N, T, F)", "N=speed:rpm T=torque:Nm F=fuel_flow:kg/h",
                 Text::tr("Motored points, or else Willans lines smoothed over speed; they "
                          "need three loads up to 60 % on a straight line. For a throttled "
                          "engine this includes pumping, and is rough"))
            .overSession = frictionOfPoints;
    }
    derive("friction_power:kW", "2*pi*N*abs(Tf)/60000", "N=speed:rpm Tf=friction_torque:Nm");
    derive("fmep:kPa", "pi*s*abs(Tf)/V",
           "Tf=friction_torque:Nm V=engine.displacement:L s=engine.strokes");
    derive("indicated_power:kW", "P + abs(Pf)", "P=power:kW Pf=friction_power:kW");
    derive("mechanical_efficiency:%", "P >= 0 ? 100*P/Pind : undefined",
           "P=power:kW Pind=indicated_power:kW");
}

} // namespace dynomap
