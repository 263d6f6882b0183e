#include "core/figure/map_sheet.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/figure/map_layers.h"
#include "core/figure/map_overlay.h"
#include "core/figure/plan_layer.h"
#include "core/map/known_digits.h"
#include "core/reduce/boundary.h"
#include "core/reduce/factors.h"

namespace dynomap {
namespace {

constexpr int mostLevelSheets = 6;

MapResolution resolutionOf(const MapSheet& sheet) {
    const EngineMap& map = *sheet.map;
    Places loaded = thinned(sheet.mesh.nodes, 300);
    const double lightest = 0.15 * map.envelope().torques().high;
    loaded.removeIf([&](QPointF place) { return place.y() < lightest; });
    Values halfWidths;
    for (const Estimate& each : map.estimatesAt(loaded)) {
        const double base = map.hasRelativeError() ? std::abs(each.value) : 1;
        halfWidths.append(base > 0 ? each.uncertainty / base : blank);
    }
    const double error = map.crossValidatedError(sheet.residuals);
    const double larger = std::fmax(
        0, std::fmax(median(halfWidths), map.isLogarithmic() ? std::expm1(error) : error));
    return map.hasRelativeError() ? MapResolution{larger, 0}
                                  : MapResolution{0, larger / std::abs(sheet.shown.unit.scale)};
}

MapSheet mapSheetOf(const Subject& subject, const Shown& shown, const FigureSpec& spec,
                    const FigureContext& context) {
    MapSheet sheet{subject, shown};
    try {
        sheet.map =
            std::make_shared<EngineMap>(subject.reduction, shown.ref, mapOptionsFor(spec, context));
        sheet.axes.emplace(subject.reduction, spec, context);
        sheet.shown.unit = subject.reduction.scaleOf(shown.ref, shown.unit.name);
    } catch (const Error& error) {
        sheet.failure = error.message();
        return sheet;
    }
    const Range torques = sheet.map->envelope().torques();
    const bool needsPower = sheet.map->isPerWork() || shown.ref == "efficiency";
    sheet.mesh = Mesh::over({sheet.map->envelope()},
                            needsPower ? std::max(torques.low, 1e-3 * torques.high) : torques.low);
    parallelFor(2, [&](int job) {
        if (job == 0) {
            sheet.values = sheet.map->at(sheet.mesh.nodes);
        } else {
            sheet.residuals = sheet.map->residuals();
            sheet.resolution = resolutionOf(sheet);
        }
    });
    if (countFilled(sheet.values) == 0)
        sheet.failure = Text::tr("Not defined where the engine gives no power.");
    return sheet;
}

QStringList notesOnFit(const QList<MapSheet>& sheets, const FigureSpec& spec,
                       const FigureContext& context) {
    QStringList notes = subjectNotes(context, spec.options.value("location"),
                                     std::ranges::any_of(sheets, [](const MapSheet& sheet) {
                                         return sheet.map && !sheet.map->location().isEmpty();
                                     }));
    QStringList errors;
    for (const MapSheet& sheet : sheets) {
        if (sheet.failure.isEmpty())
            errors.append(errorOfFit(sheet));
    }
    notes[0] += " · " + (spec.options.value("fit") == "linear" ? Text::tr("linear interpolation")
                                                               : Text::tr("smooth fit"));
    notes[0] += " · " + (errors.count("?") == errors.size()
                             ? Text::tr("too few interior modes to cross-validate")
                             : Text::tr("cross-validated RMS error: %1").arg(errors.join(" / ")));
    if (std::ranges::any_of(context.subjects, [](const Subject& each) {
            return each.reduction.layout().shape == Shape::Log;
        }))
        notes.append(
            Text::tr("From the samples of a time log, which are not steady-state points."));
    return notes;
}

} // namespace

Values MapSheet::withoutLightestLoads(Values atNodes) const {
    // Levels for the lightest loads of a per-work map would crowd into a strip.
    const double lightest =
        map->isPerWork() ? 0.06 * map->envelope().torques().high : -largestReading;
    for (int i = 0; i < atNodes.size(); ++i)
        atNodes[i] = mesh.nodes[i].y() >= lightest ? atNodes[i] : blank;
    return atNodes;
}

QString errorOfFit(const MapSheet& sheet) {
    const double error = sheet.map->crossValidatedError(sheet.residuals);
    if (isBlank(error))
        return "?";
    if (sheet.map->isLogarithmic())
        return error < 0.2 ? showNumber(100 * std::expm1(error), 2) + " %" // Alike up and down.
                           : Text::tr("a factor of %1").arg(showFixed(std::exp(error), 2));
    if (sheet.map->hasRelativeError())
        return showNumber(100 * error, 2) + " %";
    return (showNumber(error / std::abs(sheet.shown.unit.scale), 2) + ' ' +
            showUnit(sheet.shown.unit.name))
        .trimmed();
}

std::function<QString(QPointF)> readOutOf(const MapSheet& sheet) {
    return [map = sheet.map, axes = *sheet.axes, unit = sheet.shown.unit,
            usual = sheet.resolution](QPointF at) {
        const Estimate estimate = estimateIn(unit, map->estimatesAt({axes.fromShown(at)})[0]);
        if (isBlank(estimate.value))
            return QString();
        return isBlank(estimate.uncertainty)
                   ? showKnown(estimate.value, usual.at(estimate.value))
                   : showWithHalfWidth(estimate.value, estimate.uncertainty);
    };
}

MapOptions mapOptionsFor(const FigureSpec& spec, const FigureContext& context) {
    return {fitKindNamed(spec.options.value("fit")),
            commonLocation(context.subjects, spec.options.value("location"))};
}

QList<MapSheet> mapSheetsOf(const QString& ref, const FigureSpec& spec,
                            const FigureContext& context) {
    const Shown shown = shownForAll(context, ref);
    QList<MapSheet> sheets;
    const bool hasLevels = context.subjects.size() > context.unsplit().size();
    for (const Subject& subject : context.subjects.mid(0, hasLevels ? mostLevelSheets : -1))
        sheets.append(mapSheetOf(subject, shown, spec, context));
    if (std::ranges::none_of(sheets, [](const MapSheet& sheet) { return sheet.failure.isEmpty(); }))
        throw Error(sheets[0].failure);
    return sheets;
}

Figure figureOfSheets(const QList<MapSheet>& sheets, const FigureSpec& spec,
                      const FigureContext& context,
                      const std::function<void(Panel&, const MapSheet&)>& fill) {
    Figure figure;
    figure.notes = notesOnFit(sheets, spec, context);
    if (sheets.size() < context.subjects.size())
        figure.notes.append(Text::tr("Only the first %1 of %2 levels are shown. Filter the points "
                                     "to see the others.")
                                .arg(sheets.size())
                                .arg(context.subjects.size()));
    figure.sharesAxes = true;
    const MapOverlay overlay(spec, context);
    for (int i = 0; i < sheets.size(); ++i) {
        const MapSheet& sheet = sheets[i];
        const Reduction& reduction = sheet.subject.reduction;
        const QString name = context.sessions.size() == 1 && !sheet.subject.levels.isEmpty()
                                 ? briefLevels(sheet.subject)
                                 : sheet.subject.title;
        Panel panel{.title = sheets.size() == 1 ? QString() : name};
        QStringList notes;
        if (sheet.failure.isEmpty()) {
            panel.x.title = sheet.axes->x.title();
            panel.y.title = sheet.axes->y.title();
            notes += overlay.addTo(panel, i);
            // Three families of lines are one too many.
            if (spec.isOn("hyperbolas", spec.options.value("overlay").isEmpty()) &&
                !sheet.axes->isPower())
                addHyperbolas(panel, sheet, shownForAll(context, "power"));
            addLimitCurves(panel, reduction, *sheet.axes);
            addMeasuredPoints(panel, sheet, spec);
            notes += addStrays(panel, *sheet.map, reduction.session(), sheet.shown,
                               [&](QPointF place) { return sheet.axes->toShown(place); });
            fill(panel, sheet);
            if (spec.isOn("residuals"))
                addResiduals(panel, sheet);
            if (const QString set = boundaryRemark(reduction, context.units); !set.isEmpty())
                notes.append(set);
            notes += addPlan(panel, sheet, spec, context);
            figure.stacks.append({panel});
        } else {
            notes.append(sheet.failure);
        }
        for (const QString& note : std::as_const(notes))
            figure.notes.append(sheets.size() == 1 ? note : name + ": " + note);
    }
    const auto drawn = static_cast<double>(figure.stacks.size());
    figure.columns = static_cast<int>(drawn <= 3 ? drawn : std::ceil(std::sqrt(drawn)));
    return figure;
}

Estimate estimateIn(const Unit& unit, const Estimate& estimate) {
    return {unit.fromBase(estimate.value), estimate.uncertainty / std::abs(unit.scale),
            estimate.prediction / std::abs(unit.scale)};
}

} // namespace dynomap
