#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/map/comparison.h"
#include "core/reduce/boundary.h"

#include <algorithm>

namespace dynomap {
namespace {

bool isConsumption(const QString& ref) {
    return ref.startsWith("bsfc") || ref == "bsec";
}

/// One subject's map, evaluated.
struct Sheet {
    std::shared_ptr<EngineMap> map;
    std::optional<MapAxes> axes;
    Unit unit;
    Mesh mesh;
    Values values;
    QList<Residual> residuals;
    QString failure;
};

Sheet evaluate(const Subject& subject, const Shown& shown, const FigureSpec& spec,
               const FigureContext& context) {
    Sheet sheet;
    try {
        const MapOptions options{fitKindNamed(spec.options.value("fit")),
                                 commonLocation(context.subjects, spec.options.value("location"))};
        sheet.map = std::make_shared<EngineMap>(subject.reduction, shown.ref, options);
        sheet.axes.emplace(subject.reduction, spec, context);
        sheet.unit = subject.reduction.scaleOf(shown.ref, shown.unit.name);
    } catch (const Error& error) {
        sheet.failure = error.message();
        return sheet;
    }
    const Range torques = sheet.map->envelope().torques();
    const bool needsPower = sheet.map->isPerWork() || shown.ref == "efficiency";
    sheet.mesh = Mesh::over({sheet.map->envelope()},
                            needsPower ? std::max(torques.low, 1e-3 * torques.high) : torques.low);
    parallelFor(2, [&](int job) {
        if (job == 0)
            sheet.values = sheet.unit.fromBase(sheet.map->at(sheet.mesh.nodes));
        else
            sheet.residuals = sheet.map->residuals();
    });
    if (countFilled(sheet.values) == 0)
        sheet.failure = Text::tr("Not defined where the engine gives no power.");
    return sheet;
}

Values usualLevels(const QString& ref, const std::vector<Sheet>& sheets) {
    Values values;
    bool isLog = false;
    for (const Sheet& sheet : sheets) {
        if (!sheet.failure.isEmpty())
            continue;
        isLog = sheet.map->isLogarithmic();
        // Levels for the lightest loads of a per-work map would crowd into a strip.
        const double lightest =
            sheet.map->isPerWork() ? 0.06 * sheet.map->envelope().torques().high : -largestReading;
        for (int i = 0; i < sheet.values.size(); ++i)
            values.append(sheet.mesh.nodes[i].y() >= lightest ? sheet.values[i] : blank);
    }
    const Range range = rangeOf(values);
    if (isConsumption(ref))
        return levelsAboveBest(range);
    if (isLog)
        return logarithmicLevels({std::max(quantile(values, 0.01), 1e-5 * range.high), range.high});
    return evenLevels({quantile(values, 0.002), quantile(values, 0.998)});
}

void addHyperbolas(Panel& panel, const Sheet& sheet, const Shown& power) {
    const Envelope& envelope = sheet.map->envelope();
    double highest = 0;
    for (const QPointF& corner : envelope.top.points)
        highest = std::max(highest, shaftPower(corner.x(), corner.y()));
    Series series{.name = Text::tr("Constant power"),
                  .style = faintStyle,
                  .stroke = Stroke::Dotted,
                  .width = 1};
    for (const double level : evenLevels({0, power.unit.fromBase(highest)}, 6)) {
        Places inside;
        for (int i = 0; i <= 240; ++i) {
            const double speed = envelope.speeds().at(i / 240.0);
            const QPointF place(speed, power.unit.toBase(level) / shaftPower(speed, 1));
            const bool isInside = envelope.contains(place.x(), place.y());
            series.line.append(isInside ? sheet.axes->toShown(place) : QPointF(blank, blank));
            if (isInside)
                inside.append(series.line.last());
        }
        series.line.append({blank, blank});
        if (inside.size() > 10)
            panel.labels.append({inside[inside.size() * 92 / 100],
                                 showNumber(level) + ' ' + power.unit.name, false, true});
    }
    panel.series.append(series);
}

/// For each power, the speed and torque that give it with the least fuel.
Series optimumLine(const Sheet& sheet, double sign) {
    const Envelope& envelope = sheet.map->envelope();
    const QPointF strongest = *std::ranges::max_element(envelope.top.points, {},
                                                        [](QPointF at) { return at.x() * at.y(); });
    Series series{
        .name = Text::tr("Best-efficiency line"), .style = 1, .stroke = Stroke::Dashed, .width = 2};
    for (int step = 1; step <= 24; ++step) {
        const double product = strongest.x() * strongest.y() * step / 24;
        Places along{strongest};
        along.resize(step == 24 ? 1 : 0);
        for (int i = 0; i <= 100; ++i)
            along.append(
                {envelope.speeds().at(i / 100.0), product / envelope.speeds().at(i / 100.0)});
        const Values values = sheet.map->at(along);
        const auto best = std::ranges::min_element(values, {}, [&](double value) {
            return isBlank(value) ? largestReading : sign * value;
        });
        if (isBlank(*best))
            continue;
        const QPointF place = along[best - values.begin()];
        const QPointF previous =
            series.line.isEmpty() ? place : sheet.axes->fromShown(series.line.last());
        // Between two steps the line must not cut across a hollow of the envelope.
        for (int i = 1; i <= 8; ++i) {
            const QPointF between = previous + (place - previous) * i / 8;
            series.line.append(sheet.axes->toShown(
                {between.x(), std::min(between.y(), envelope.top.at(between.x()))}));
        }
    }
    return series;
}

void addResiduals(Panel& panel, const Sheet& sheet, int sessionId) {
    const double typical = sheet.map->crossValidatedError(sheet.residuals);
    for (const Residual& residual : thinned(sheet.residuals, 600)) {
        const double error = sheet.map->errorOf(residual);
        if (isBlank(error))
            continue;
        const QPointF at = sheet.axes->toShown({residual.mode.speed, residual.mode.torque});
        panel.series.append(
            {.name = error > 0 ? Text::tr("Predicted too high") : Text::tr("Predicted too low"),
             .style = error > 0 ? 1 : 0,
             .marker = error > 0 ? Marker::Triangle : Marker::InvertedTriangle,
             .markerSize = 5 + std::min(14.0, typical > 0 ? 4 * std::abs(error) / typical : 0),
             .sessionId = sessionId,
             .points = {{at, residual.mode.rows.first()}}});
        panel.labels.append(
            {at,
             sheet.map->hasRelativeError()
                 ? showNumber(100 * (residual.predicted / residual.measured - 1), 2) + " %"
                 : showNumber(error / std::abs(sheet.unit.scale), 2),
             false, true});
    }
}

void addCurves(Panel& panel, const Reduction& reduction, const Sheet& sheet) {
    const auto add = [&](const QString& name, const Curve& curve, Stroke stroke) {
        Series series{.name = name, .stroke = stroke, .width = 2.2};
        // Straight in torque is curved in power.
        for (int i = 0; i + 1 < curve.points.size(); ++i) {
            for (int step = 0; step <= 6; ++step)
                series.line.append(sheet.axes->toShown(
                    curve.points[i] + (curve.points[i + 1] - curve.points[i]) * step / 6));
        }
        if (!series.line.isEmpty())
            panel.series.append(series);
    };
    add(reduction.layout().isOnlyEnvelope ? Text::tr("Highest loads") : Text::tr("Full load"),
        torqueCurve(reduction.layout().fullLoad), Stroke::Solid);
    add(Text::tr("Motoring"), motoringCurve(reduction), Stroke::DashDotted);
}

void addPoints(Panel& panel, const Reduction& reduction, const Sheet& sheet, const QString& ref,
               const FigureSpec& spec) {
    const Values speed = reduction.values("speed");
    const Values torque = reduction.values("torque");
    Series series{.name = Text::tr("Measured"),
                  .marker = Marker::Circle,
                  .markerSize = 3.6,
                  .sessionId = reduction.session().id};
    for (const int row : sheet.map->rows())
        series.points.append({sheet.axes->toShown({speed[row], torque[row]}), row});
    if (spec.isOn("points", true))
        panel.series.append(series);
    addSetAside(panel, reduction, setAsideRows(reduction, {ref, "torque"}), [&](int row) {
        return sheet.axes->toShown({speed[row], torque[row]});
    });
    for (const Residual& each : spec.isOn("values") ? sheet.residuals : QList<Residual>()) {
        if (!isBlank(each.measured))
            panel.labels.append({sheet.axes->toShown({each.mode.speed, each.mode.torque}),
                                 showNumber(sheet.unit.fromBase(each.measured), 3), false, true});
    }
}

/// A smooth fit does not pass through one lucky reading, so the two bests can lie apart.
void addBest(Panel& panel, const Reduction& reduction, const Sheet& sheet, const Shown& shown,
             const FigureSpec& spec) {
    const double sign = shown.ref == "efficiency" ? -1 : 1;
    if (spec.isOn("optimum", true))
        panel.series.append(optimumLine(sheet, sign));
    const auto node = std::ranges::min_element(sheet.values, {}, [&](double value) {
        return isBlank(value) ? largestReading : sign * value;
    });
    const Extremum best = lowestOf(reduction, sign < 0 ? "bsec" : shown.ref);
    const double measured = sign < 0 ? 1 / best.value : best.value;
    const auto mark = [&](const QString& name, Marker marker, QPointF place, double value,
                          bool isMinor) {
        const QPointF at = sheet.axes->toShown(place);
        panel.series.append({.name = name,
                             .style = 1,
                             .marker = marker,
                             .markerSize = isMinor ? 9.0 : 15.0,
                             .isHollow = isMinor,
                             .points = {{at}}});
        panel.labels.prepend({at, shown.numberWithUnit(value), false, isMinor});
    };
    const bool agree = std::abs(sheet.unit.toBase(*node) / measured - 1) < 0.005;
    if (!agree)
        mark(Text::tr("Best on the map"), Marker::Star,
             sheet.mesh.nodes[node - sheet.values.begin()], sheet.unit.toBase(*node), false);
    if (!isBlank(measured))
        mark(Text::tr("Best measured"), agree ? Marker::Star : Marker::Diamond,
             {best.speed, best.torque}, measured, !agree);
}

QString errorOfFit(const Sheet& sheet, const Shown& shown) {
    const double error = sheet.map->crossValidatedError(sheet.residuals);
    if (isBlank(error))
        return "?";
    if (sheet.map->isLogarithmic())
        return Text::tr("a factor of %1").arg(showFixed(std::exp(error), 2));
    if (sheet.map->hasRelativeError())
        return showNumber(100 * error, 2) + " %";
    return (showNumber(error / std::abs(sheet.unit.scale), 2) + ' ' + showUnit(shown.unit.name))
        .trimmed();
}

} // namespace

Figure mapFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context) {
    const Shown shown = shownForAll(context, ref);
    const bool isSingle = context.subjects.size() == 1;
    std::vector<Sheet> sheets;
    for (const Subject& subject : context.subjects)
        sheets.push_back(evaluate(subject, shown, spec, context));
    if (std::ranges::none_of(sheets, [](const Sheet& sheet) { return sheet.failure.isEmpty(); }))
        throw Error(sheets[0].failure);
    const Values levels = usualLevels(ref, sheets);

    Figure figure;
    figure.title = Text::tr("%1 map").arg(shown.label);
    figure.notes = subjectNotes(context, spec.options.value("location"),
                                std::ranges::any_of(sheets, [](const Sheet& sheet) {
                                    return sheet.map && !sheet.map->location().isEmpty();
                                }));
    figure.notes[0] +=
        " · " + (spec.options.value("fit") == "linear" ? Text::tr("linear interpolation")
                                                       : Text::tr("smooth fit"));
    if (std::ranges::any_of(context.subjects, [](const Subject& each) {
            return each.reduction.layout().shape == Shape::Log;
        }))
        figure.notes.append(
            Text::tr("From the samples of a time log, which are not steady-state points."));
    figure.sharesAxes = true;
    QStringList errors;

    for (int i = 0; i < context.subjects.size(); ++i) {
        const Subject& subject = context.subjects[i];
        const Sheet& sheet = sheets[i];
        Panel panel{.title = isSingle ? QString() : subject.title};
        if (sheet.failure.isEmpty()) {
            panel.x.title = sheet.axes->x.title();
            panel.y.title = sheet.axes->y.title();
            panel.bands = bandsOver(
                {sheet.mesh.columns, sheet.mesh.rows, sheet.axes->toShown(sheet.mesh.nodes)},
                sheet.values, spec, levels);
            panel.bands->title = shown.title();
            panel.bands->palette = isConsumption(ref) || sheet.map->isLogarithmic()
                                       ? Bands::LowIsBright
                                       : Bands::HighIsBright;
            panel.bands->valueAt = [map = sheet.map, axes = *sheet.axes,
                                    unit = sheet.unit](QPointF at) {
                return unit.fromBase(map->at({axes.fromShown(at)})[0]);
            };
            if (spec.isOn("hyperbolas", true) && !sheet.axes->isPower())
                addHyperbolas(panel, sheet, shownForAll(context, "power"));
            addCurves(panel, subject.reduction, sheet);
            addPoints(panel, subject.reduction, sheet, ref, spec);
            if (isConsumption(ref) || ref == "efficiency")
                addBest(panel, subject.reduction, sheet, shown, spec);
            if (spec.isOn("residuals"))
                addResiduals(panel, sheet, subject.reduction.session().id);
            errors.append(errorOfFit(sheet, shown));
            figure.stacks.append({panel});
            if (const QString set = boundaryRemark(subject.reduction, context.units);
                !set.isEmpty())
                figure.notes.append(isSingle ? set : subject.title + ": " + set);
        } else {
            figure.notes.append(subject.title + ": " + sheet.failure);
        }
    }
    const auto drawn = static_cast<double>(figure.stacks.size());
    figure.columns = static_cast<int>(drawn <= 3 ? drawn : std::ceil(std::sqrt(drawn)));
    figure.notes[0] +=
        " · " + (errors.count("?") == errors.size()
                     ? Text::tr("too few interior modes to cross-validate")
                     : Text::tr("cross-validated RMS error: %1").arg(errors.join(" / ")));
    return figure;
}

} // namespace dynomap
