#include "core/figure/map_overlay.h"

#include "core/base/error.h"
#include "core/base/minus_sign.h"
#include "core/base/text.h"
#include "core/figure/map_layers.h"
#include "core/map/breakpoints.h"

namespace dynomap {
namespace {

constexpr int mostOverlayLevels = 8;

/// Every second or third of them, starting where that gives the roundest numbers.
Values sparserLevels(const Values& levels) {
    const qsizetype stride = (levels.size() + mostOverlayLevels - 1) / mostOverlayLevels;
    Values best;
    double leastDigits = 0;
    for (qsizetype first = 0; first < stride; ++first) {
        Values kept;
        Values digitSums;
        for (qsizetype i = first; i < levels.size(); i += stride) {
            kept.append(levels[i]);
            digitSums.append(0);
            for (const QChar digit : plainNumber(levels[i]))
                digitSums.last() += std::max(0, digit.digitValue());
        }
        if (best.isEmpty() || mean(digitSums) < leastDigits) {
            best = kept;
            leastDigits = mean(digitSums);
        }
    }
    return best;
}

/// Spread over the bulk of the area, where a colour scale must reach the extremes too.
Values overlayLevels(const QList<MapSheet>& sheets) {
    Values values;
    MapResolution resolution;
    for (const MapSheet& sheet : sheets) {
        if (!sheet.failure.isEmpty())
            continue;
        values += sheet.shown.unit.fromBase(sheet.withoutLightestLoads(sheet.values));
        resolution = {std::max(resolution.share, sheet.resolution.share),
                      std::max(resolution.amount, sheet.resolution.amount)};
    }
    const Range bulk{quantile(values, 0.03), quantile(values, 0.99)};
    const double lowerQuartile = quantile(values, 0.25);
    if (bulk.low > 0 && bulk.high > 10 * lowerQuartile)
        return sparserLevels(logarithmicLevels(bulk, resolution));
    return sparserLevels(evenLevels(bulk, 7, resolution));
}

} // namespace

MapOverlay::MapOverlay(const FigureSpec& spec, const FigureContext& context) {
    const QString ref = spec.options.value("overlay");
    if (ref.isEmpty())
        return;
    shown_ = shownForAll(context, ref);
    levels_ = parseBreakpoints(spec.options.value("overlay_levels"));
    hasGivenLevels_ = !levels_.isEmpty();
    if (levels_.size() > 60)
        throw Error(Text::tr("A map can have at most 60 levels."));
    try {
        sheets_ = mapSheetsOf(ref, spec, context);
    } catch (const Error& error) {
        failure_ = error.message(); // The map beneath is still worth showing.
        return;
    }
    if (!hasGivenLevels_)
        levels_ = overlayLevels(sheets_);
}

QStringList MapOverlay::addTo(Panel& panel, int subject) const {
    if (shown_.ref.isEmpty())
        return {};
    if (const QString why = sheets_.isEmpty() ? failure_ : sheets_[subject].failure; !why.isEmpty())
        return {Text::tr("No lines of %1: %2").arg(shown_.label, why)};
    const MapSheet& sheet = sheets_[subject];
    const QString& location = sheet.map->location();
    Series series{.name = shown_.title() + (location.isEmpty() ? QString() : ", " + location),
                  .style = 6,
                  .stroke = Stroke::Dashed,
                  .width = 1.2,
                  .textAt = readOutOf(sheet)};
    const Mesh mesh = sheet.shownMesh();
    const Values values = sheet.shown.unit.fromBase(sheet.values);
    for (const double level : levels_)
        series.isolines.append({withMinusSign(showNumber(level, 6)),
                                traceContour(mesh, values, level).isolines, !hasGivenLevels_});
    panel.series.append(series);

    QStringList notes;
    if (const QString error = errorOfFit(sheet); error != "?")
        notes.append(Text::tr("cross-validated RMS error: %1").arg(error));
    Panel unmarked; // A square would be taken for a reading of the map beneath.
    notes += addStrays(unmarked, *sheet.map, sheet.subject.reduction.session(), sheet.shown,
                       [](QPointF place) { return place; });
    if (notes.isEmpty())
        return {};
    return {Text::tr("Lines of %1").arg(shown_.label) + " · " + notes.join(" · ")};
}

} // namespace dynomap
