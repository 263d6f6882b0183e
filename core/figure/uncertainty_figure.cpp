#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/map_sheet.h"

namespace dynomap {
namespace {

Values halfWidthsAt(const EngineMap& map, const Places& places, const Unit& unit, bool inPercent) {
    Values halfWidths;
    for (const Estimate& each : map.estimatesAt(places)) {
        const double base = inPercent ? std::abs(each.value) / 100 : std::abs(unit.scale);
        halfWidths.append(base > 0 ? each.uncertainty / base : blank);
    }
    return halfWidths;
}

/// A half-width is itself known to a digit or two, and grows steeply at the edges.
Values halfWidthLevels(const Values& halfWidths) {
    const Range range{std::max(quantile(halfWidths, 0.005), 1e-3 * median(halfWidths)),
                      quantile(halfWidths, 0.995)};
    if (!(range.low > 0 && range.high < 40 * range.low))
        return logarithmicLevels(range);
    const double decade = std::pow(10, std::floor(std::log10(range.low)));
    Values levels;
    for (const double scale : {decade, 10 * decade, 100 * decade}) {
        for (const double step : {1.0, 1.5, 2.0, 3.0, 5.0, 7.0}) {
            if (range.contains(step * scale))
                levels.append(roundToSignificant(step * scale, 2));
        }
    }
    return levels.isEmpty() ? evenLevels(range, 2) : levels;
}

} // namespace

Figure uncertaintyFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context) {
    const QList<MapSheet> sheets = mapSheetsOf(ref, spec, context);
    const Shown& shown = sheets[0].shown;
    const bool isRelative = std::ranges::any_of(
        sheets, [](const MapSheet& sheet) { return sheet.map && sheet.map->hasRelativeError(); });
    const bool inPercent = isRelative && spec.isOn("percent", true);
    QHash<const EngineMap*, Values> halfWidths;
    Values all;
    for (const MapSheet& sheet : sheets) {
        if (!sheet.failure.isEmpty())
            continue;
        halfWidths[sheet.map.get()] =
            halfWidthsAt(*sheet.map, sheet.mesh.nodes, sheet.shown.unit, inPercent);
        all += sheet.withoutLightestLoads(halfWidths[sheet.map.get()]);
    }
    if (countFilled(all) == 0)
        throw Error(Text::tr("There are too few points to tell how uncertain the map of %1 is.")
                        .arg(shown.label));
    if (!(rangeOf(all).high > 0))
        throw Error(
            Text::tr("The map of %1 is exact, so it has no uncertainty to show.").arg(shown.label));

    const Values levels = halfWidthLevels(all);
    Figure figure = figureOfSheets(sheets, spec, context, [&](Panel& panel, const MapSheet& sheet) {
        Bands bands = bandsOver(sheet.shownMesh(), halfWidths[sheet.map.get()], spec, levels);
        bands.title = withUnit(Text::tr("95 % half-width"),
                               inPercent ? Text::tr("% of value") : showUnit(shown.unit.name));
        bands.palette = Bands::LowIsBright;
        bands.mayBeInPercent = isRelative;
        bands.valueAt = [map = sheet.map, axes = *sheet.axes, unit = sheet.shown.unit,
                         inPercent](QPointF at) {
            return halfWidthsAt(*map, {axes.fromShown(at)}, unit, inPercent)[0];
        };
        bands.textAt = [valueAt = bands.valueAt](QPointF at) {
            return "± " + showNumber(valueAt(at), 2);
        };
        panel.bands = bands;
    });
    figure.title = Text::tr("%1 map: uncertainty").arg(shown.label);
    return figure;
}

} // namespace dynomap
