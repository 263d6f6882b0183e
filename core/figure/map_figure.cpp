#include "core/base/text.h"
#include "core/figure/map_layers.h"
#include "core/figure/surface_figure.h"
#include "core/map/known_digits.h"

namespace dynomap {
namespace {

bool isConsumption(const QString& ref) {
    return ref.startsWith("bsfc") || ref == "bsec";
}

/// Sheets side by side share their levels, so the least certain one sets the step.
Values usualLevels(const QString& ref, const QList<MapSheet>& sheets) {
    Values values;
    MapResolution resolution;
    bool isLog = false;
    for (const MapSheet& sheet : sheets) {
        if (!sheet.failure.isEmpty())
            continue;
        isLog = sheet.map->isLogarithmic();
        values += sheet.shown.unit.fromBase(sheet.withoutLightestLoads(sheet.values));
        resolution = {std::max(resolution.share, sheet.resolution.share),
                      std::max(resolution.amount, sheet.resolution.amount)};
    }
    const Range range = rangeOf(values);
    if (isConsumption(ref))
        return levelsAboveBest(range, resolution);
    if (isLog)
        return logarithmicLevels({std::max(quantile(values, 0.01), 1e-5 * range.high), range.high},
                                 resolution);
    return evenLevels({quantile(values, 0.002), quantile(values, 0.998)}, 12, resolution);
}

Bands bandsOfValues(const MapSheet& sheet, const FigureSpec& spec, const Values& levels) {
    const Unit& unit = sheet.shown.unit;
    Bands bands = bandsOver(sheet.shownMesh(), unit.fromBase(sheet.values), spec, levels);
    bands.title = sheet.shown.title();
    bands.palette = isConsumption(sheet.shown.ref) || sheet.map->isLogarithmic()
                        ? Bands::LowIsBright
                        : Bands::HighIsBright;
    bands.valueAt = [map = sheet.map, axes = *sheet.axes, unit](QPointF at) {
        return unit.fromBase(map->at({axes.fromShown(at)})[0]);
    };
    bands.textAt = readOutOf(sheet);
    return bands;
}

} // namespace

Figure mapFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context) {
    const QList<MapSheet> sheets = mapSheetsOf(ref, spec, context);
    const Values levels = usualLevels(ref, sheets);
    Figure figure = figureOfSheets(sheets, spec, context, [&](Panel& panel, const MapSheet& sheet) {
        panel.bands = bandsOfValues(sheet, spec, levels);
        if (isConsumption(ref) || ref == "efficiency")
            addBest(panel, sheet, spec);
    });
    figure.title = Text::tr("%1 map").arg(sheets[0].shown.label);
    return figure;
}

Figure surfaceFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context) {
    FigureSpec bare = spec;
    for (const char* layer : {"residuals", "plan", "overlay", "overlay_levels"})
        bare.options.remove(layer);
    const QList<MapSheet> sheets = mapSheetsOf(ref, bare, context);
    const Values levels = usualLevels(ref, sheets);
    qsizetype leftOut = 0;
    Figure figure = figureOfSheets(sheets, bare, context, [&](Panel& panel, const MapSheet& sheet) {
        panel.bands = bandsOfValues(sheet, spec, levels);
        leftOut += addRelief(panel, sheet);
    });
    shareReliefAxes(figure);
    if (const int drawn = figure.countPoints(Series::Plain); leftOut > 0)
        figure.notes.append(
            Text::tr("Only %1 of the %2 points are drawn.").arg(drawn).arg(drawn + leftOut));
    figure.title = Text::tr("%1 map").arg(sheets[0].shown.label);
    return figure;
}

} // namespace dynomap
