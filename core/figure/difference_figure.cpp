#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"

namespace dynomap {
namespace {

/// One engine's map, addressed by the speed and torque of the first.
struct Side {
    EngineMap map;
    Unit unit;
    QPointF stretch; ///< From the first engine's plane to this one's.
    double error;

    Side(const Reduction& reduction, const Shown& shown, const MapOptions& options, QPointF toOwn)
        : map(reduction, shown.ref, options), unit(reduction.scaleOf(shown.ref, shown.unit.name)),
          stretch(toOwn), error(map.crossValidatedError(map.residuals())) {}

    [[nodiscard]] Values at(Places places) const {
        for (QPointF& place : places)
            place = {place.x() * stretch.x(), place.y() * stretch.y()};
        return unit.fromBase(map.at(places));
    }
    [[nodiscard]] Envelope envelope() const {
        Envelope own = map.envelope();
        for (Curve* curve : {&own.top, &own.bottom}) {
            for (QPointF& corner : curve->points)
                corner = {corner.x() / stretch.x(), corner.y() / stretch.y()};
        }
        return own;
    }
    [[nodiscard]] double errorAt(double value) const {
        return map.hasRelativeError() ? error * std::abs(value) : error / std::abs(unit.scale);
    }
};

} // namespace

Figure differenceFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context) {
    if (context.subjects.size() != 2)
        throw Error(Text::tr("A difference map needs exactly two sessions."));
    const Shown shown = shownForAll(context, ref);
    const MapOptions options{fitKindNamed(spec.options.value("fit")),
                             commonLocation(context.subjects, spec.options.value("location"))};
    const MapAxes axes(context.subjects[0].reduction, spec, context);
    const MapAxes other(context.subjects[1].reduction, spec, context);
    const double speedRatio = axes.perSpeed / other.perSpeed;
    const auto first =
        std::make_shared<Side>(context.subjects[0].reduction, shown, options, QPointF(1, 1));
    const auto second = std::make_shared<Side>(
        context.subjects[1].reduction, shown, options,
        QPointF(speedRatio, axes.isPower() ? 1 / speedRatio : axes.perTorque / other.perTorque));
    const Range torques = first->map.envelope().torques();
    // Near no load a per-work difference is all error.
    const Mesh mesh = Mesh::over({first->envelope(), second->envelope()},
                                 first->map.isPerWork() ? 0.05 * torques.high : torques.low);
    const bool inPercent = spec.isOn("percent");
    const auto difference = [inPercent](double a, double b) {
        return !inPercent ? b - a : (a != 0 ? 100 * (b / a - 1) : blank);
    };
    const Values a = first->at(mesh.nodes);
    const Values b = second->at(mesh.nodes);
    Values differences;
    Values sizes;
    Values doubt;
    for (int i = 0; i < a.size(); ++i) {
        differences.append(difference(a[i], b[i]));
        sizes.append(std::abs(differences.last()));
        doubt.append(std::hypot(first->errorAt(a[i]), second->errorAt(b[i])) -
                     std::abs(b[i] - a[i]));
    }
    if (countFilled(differences) == 0)
        throw Error(Text::tr("The two maps have no region in common."));

    const Mesh shownMesh{mesh.columns, mesh.rows, axes.toShown(mesh.nodes)};
    Panel panel{.x = {axes.x.title()}, .y = {axes.y.title()}};
    panel.bands = bandsOver(shownMesh, differences, spec, symmetricLevels(quantile(sizes, 0.92)));
    panel.bands->title =
        withUnit(Text::tr("Difference"), inPercent ? "%" : showUnit(shown.unit.name));
    panel.bands->palette = Bands::Diverging;
    panel.bands->hatched = traceContour(shownMesh, doubt, 0).loops;
    panel.bands->valueAt = [=](QPointF at) {
        return difference(first->at({axes.fromShown(at)})[0], second->at({axes.fromShown(at)})[0]);
    };
    for (int i = 0; i < 2; ++i)
        panel.series.append(
            {.name = Text::tr("Top of the map: %1").arg(context.subjects[i].title),
             .stroke = strokeFor(i),
             .line = axes.toShown((i == 0 ? first : second)->envelope().top.points)});

    Figure figure;
    figure.title = Text::tr("%1: %2 less %3")
                       .arg(shown.label, context.subjects[1].title, context.subjects[0].title);
    figure.notes = subjectNotes(context, options.location, !first->map.location().isEmpty());
    figure.notes[0] +=
        " · " + (countFilled(doubt) > 0
                     ? Text::tr("hatched where the difference is within the fits' error")
                     : Text::tr("too few interior modes to cross-validate"));
    figure.stacks = {{panel}};
    return figure;
}

} // namespace dynomap
