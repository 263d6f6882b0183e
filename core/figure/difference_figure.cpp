#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/figure/map_layers.h"
#include "core/map/known_digits.h"
#include "core/reduce/subject_names.h"

#include <array>

namespace dynomap {
namespace {

/// One engine's map, addressed by the speed and torque of the first.
struct Side {
    EngineMap map;
    Shown shown;
    QPointF stretch; ///< From the first engine's plane to this one's.

    Side(const Reduction& reduction, const Shown& forAll, const MapOptions& options, QPointF toOwn)
        : map(reduction, forAll.ref, options), shown(forAll), stretch(toOwn) {
        shown.unit = reduction.scaleOf(forAll.ref, forAll.unit.name);
    }

    [[nodiscard]] QList<Estimate> at(Places places) const {
        for (QPointF& place : places)
            place = {place.x() * stretch.x(), place.y() * stretch.y()};
        QList<Estimate> estimates = map.estimatesAt(places);
        for (Estimate& each : estimates)
            each = estimateIn(shown.unit, each);
        return estimates;
    }
    [[nodiscard]] QPointF fromOwn(QPointF place) const {
        return {place.x() / stretch.x(), place.y() / stretch.y()};
    }
    [[nodiscard]] Envelope envelope() const {
        Envelope own = map.envelope();
        for (Curve* curve : {&own.top, &own.bottom}) {
            for (QPointF& corner : curve->points)
                corner = fromOwn(corner);
        }
        return own;
    }
};

using Sides = std::array<std::shared_ptr<const Side>, 2>;

/// The second map less the first, with the 95 % half-width. Their errors are independent.
struct MapDifference {
    Values values;
    Values halfWidths;

    MapDifference(const Sides& sides, const Places& places, bool inPercent) {
        std::array<QList<Estimate>, 2> estimates;
        parallelFor(2, [&](int i) { estimates[i] = sides[i]->at(places); });
        for (int i = 0; i < places.size(); ++i) {
            const Estimate& a = estimates[0].at(i);
            const Estimate& b = estimates[1].at(i);
            const double percentPerUnit = a.value != 0 ? 100 / a.value : blank;
            const double scale = inPercent ? percentPerUnit : 1;
            values.append(scale * (b.value - a.value));
            halfWidths.append(std::abs(scale) * std::hypot(a.uncertainty, b.uncertainty));
        }
    }
};

Bands bandsOfDifference(const Sides& sides, const MapAxes& axes, const FigureSpec& spec,
                        bool& knowsError) {
    const Range torques = sides[0]->map.envelope().torques();
    // Near no load a per-work difference is all error.
    const Mesh mesh = Mesh::over({sides[0]->envelope(), sides[1]->envelope()},
                                 sides[0]->map.isPerWork() ? 0.05 * torques.high : torques.low);
    const bool inPercent = spec.isOn("percent");
    const MapDifference difference(sides, mesh.nodes, inPercent);
    if (countFilled(difference.values) == 0)
        throw Error(Text::tr("The two maps have no region in common."));
    Values sizes;
    Values doubt;
    for (int i = 0; i < mesh.nodes.size(); ++i) {
        sizes.append(std::abs(difference.values[i]));
        doubt.append(difference.halfWidths[i] - sizes.last());
    }
    knowsError = countFilled(doubt) > 0;

    const Mesh shownMesh{mesh.columns, mesh.rows, axes.toShown(mesh.nodes)};
    // The hatching tells what is in doubt, so the bands may be finer than the uncertainty. A
    // difference well within it stays pale.
    const double size = quantile(sizes, 0.92);
    const double halfWidth = std::fmax(0, median(difference.halfWidths));
    Bands bands = bandsOver(shownMesh, difference.values, spec,
                            symmetricLevels(std::clamp(halfWidth, size, 2 * size), halfWidth / 10));
    bands.title =
        withUnit(Text::tr("Difference"), inPercent ? "%" : showUnit(sides[0]->shown.unit.name));
    bands.palette = Bands::Diverging;
    bands.hatched = traceContour(shownMesh, doubt, 0).loops;
    bands.valueAt = [=](QPointF at) {
        return MapDifference(sides, {axes.fromShown(at)}, inPercent).values.at(0);
    };
    bands.textAt = [=](QPointF at) {
        const MapDifference here(sides, {axes.fromShown(at)}, inPercent);
        return showWithHalfWidth(here.values[0], here.halfWidths[0]);
    };
    return bands;
}

} // namespace

Figure differenceFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context) {
    if (context.subjects.size() > std::max<qsizetype>(2, context.unsplit().size()))
        throw Error(Text::tr("A difference map needs exactly two levels, and there are %1. Filter "
                             "the points down to two.")
                        .arg(context.subjects.size()));
    if (context.subjects.size() != 2)
        throw Error(Text::tr("A difference map needs exactly two sessions."));
    const Shown shown = shownForAll(context, ref);
    const MapOptions options = mapOptionsFor(spec, context);
    const MapAxes axes(context.subjects[0].reduction, spec, context);
    const MapAxes other(context.subjects[1].reduction, spec, context);
    const double speedRatio = axes.perSpeed / other.perSpeed;
    const Sides sides{
        std::make_shared<Side>(context.subjects[0].reduction, shown, options, QPointF(1, 1)),
        std::make_shared<Side>(context.subjects[1].reduction, shown, options,
                               QPointF(speedRatio, axes.isPower()
                                                       ? 1 / speedRatio
                                                       : axes.perTorque / other.perTorque))};
    bool knowsError = false;
    Panel panel{.x = {axes.x.title()}, .y = {axes.y.title()}};
    panel.bands = bandsOfDifference(sides, axes, spec, knowsError);

    Figure figure;
    figure.title = Text::tr("%1: %2 less %3")
                       .arg(shown.label, titleAmong(context.subjects, context.subjects[1]),
                            titleAmong(context.subjects, context.subjects[0]));
    figure.notes = subjectNotes(context, options.location, !sides[0]->map.location().isEmpty());
    figure.notes[0] +=
        " · " + (knowsError
                     ? Text::tr("hatched where the difference is within its 95 % uncertainty")
                     : Text::tr("too few points to tell which differences are real"));
    for (int i = 0; i < 2; ++i) {
        const Subject& subject = context.subjects[i];
        const Side& side = *sides[i];
        panel.series.append({.name = Text::tr("Top of the map: %1").arg(subject.title),
                             .stroke = strokeFor(i),
                             .line = lineOnAxes(side.envelope().top.points, axes)});
        for (const QString& note :
             addStrays(panel, side.map, subject.reduction.session(), side.shown,
                       [&](QPointF place) { return axes.toShown(side.fromOwn(place)); }))
            figure.notes.append(subject.title + ": " + note);
    }
    figure.stacks = {{panel}};
    return figure;
}

} // namespace dynomap
