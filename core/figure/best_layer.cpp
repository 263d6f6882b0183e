#include "core/base/text.h"
#include "core/figure/map_layers.h"
#include "core/map/comparison.h"
#include "core/map/known_digits.h"
#include "core/map/optimum.h"

namespace dynomap {
namespace {

void markBest(Panel& panel, const MapSheet& sheet, Series series, QPointF place,
              const QString& number) {
    const QPointF at = sheet.axes->toShown(place);
    series.style = 1;
    series.points = {{at}};
    panel.series.append(series);
    panel.labels.prepend(
        {at, number + ' ' + showUnit(sheet.shown.unit.name), false, series.isHollow, number});
}

/// A smooth fit does not pass through one lucky reading, so the two bests can lie apart.
void markBestMeasured(Panel& panel, const MapSheet& sheet, BestIs kind, const BestRegion& onMap) {
    Rows strays;
    for (const StrayReading& stray : sheet.map->strays())
        strays.append(stray.row);
    const Extremum best = lowestOf(sheet.subject.reduction,
                                   kind == BestIs::Highest ? "bsec" : sheet.shown.ref, strays);
    const double measured = kind == BestIs::Highest ? 1 / best.value : best.value;
    const QPointF place(best.speed, best.torque);
    const Envelope& envelope = sheet.map->envelope();
    const double apart = std::hypot((place - onMap.place).x() / envelope.speeds().span(),
                                    (place - onMap.place).y() / envelope.torques().span());
    if (isBlank(measured) ||
        (apart < 0.02 && std::abs(onMap.estimate.value / measured - 1) < 0.005))
        return;
    const Unit& unit = sheet.shown.unit;
    markBest(panel, sheet,
             {.name = Text::tr("Best measured"),
              .marker = Marker::Diamond,
              .markerSize = 9,
              .isHollow = true},
             place,
             showKnown(unit.fromBase(measured), estimateIn(unit, onMap.estimate).prediction));
}

} // namespace

void addBest(Panel& panel, const MapSheet& sheet, const FigureSpec& spec) {
    const BestIs kind = sheet.shown.ref == "efficiency" ? BestIs::Highest : BestIs::Lowest;
    if (spec.isOn("optimum", true))
        panel.series.append({.name = Text::tr("Best-efficiency line"),
                             .style = 1,
                             .stroke = Stroke::Dashed,
                             .width = 2,
                             .line = sheet.axes->toShown(
                                 bestEfficiencyLine(*sheet.map, kind, sheet.resolution.share))});
    if (!spec.isOn("best", true))
        return;
    const BestRegion best = bestRegionOf(*sheet.map, sheet.mesh, sheet.values, kind);
    Series region{.name = Text::tr("Cannot be told from the best (95 %)"),
                  .style = 1,
                  .stroke = Stroke::Dotted,
                  .width = 1.8};
    for (const Places& loop : best.loops)
        region.line << sheet.axes->toShown(loop) << QPointF(blank, blank);
    if (!region.line.isEmpty())
        panel.series.append(region);
    const Estimate estimate = estimateIn(sheet.shown.unit, best.estimate);
    markBest(panel, sheet,
             {.name = Text::tr("Best on the map"), .marker = Marker::Star, .markerSize = 15},
             best.place,
             estimate.uncertainty > 0 ? showWithHalfWidth(estimate.value, estimate.uncertainty)
                                      : showNumber(estimate.value, 3));
    markBestMeasured(panel, sheet, kind, best);
}

} // namespace dynomap
