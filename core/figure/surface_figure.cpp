#include "core/figure/surface_figure.h"

#include "core/base/text.h"
#include "core/figure/map_layers.h"

namespace dynomap {
namespace {

/// Every few columns and rows, for a surface that turns smoothly and a file that stays small. The
/// columns at the envelope's corners stay, so that the surface ends where the map does.
Relief coarseRelief(const MapSheet& sheet) {
    const Mesh& fine = sheet.mesh;
    const auto node = [&](int column, int row) { return fine.nodes[column * fine.rows + row]; };
    const double tolerance = 0.002 * sheet.map->envelope().torques().span();
    const double widest = sheet.map->envelope().speeds().span() / 28;
    const auto mayBridge = [&](int from, int to) {
        for (const int row : {0, fine.rows - 1}) {
            const QPointF step = node(to, row) - node(from, row);
            for (int between = from + 1; between < to; ++between) {
                const QPointF part = node(between, row) - node(from, row);
                if (step.x() > widest || std::abs(step.y()) > 12 * tolerance ||
                    std::abs(part.y() - step.y() * part.x() / step.x()) > tolerance)
                    return false;
            }
        }
        return true;
    };
    QList<int> rows;
    // Values per work change fastest at light load.
    for (int row = 0; row < fine.rows - 1; row += row < 12 && sheet.map->isPerWork() ? 1 : 2)
        rows.append(row);
    rows.append(fine.rows - 1);
    Relief relief;
    relief.mesh.rows = static_cast<int>(rows.size());
    for (int column = 0, last = 0; column < fine.columns; ++column) {
        if (column > 0 && column + 1 < fine.columns && mayBridge(last, column + 1))
            continue;
        last = column;
        ++relief.mesh.columns;
        for (const int row : std::as_const(rows)) {
            relief.mesh.nodes.append(sheet.axes->toShown(node(column, row)));
            relief.heights.append(
                sheet.shown.unit.fromBase(sheet.values[column * fine.rows + row]));
        }
    }
    return relief;
}

/// From the corner where the surface is lowest, so that it hides least of itself.
double openAzimuth(const Relief& relief) {
    std::array<Values, 2> alongX;
    std::array<Values, 2> alongY;
    for (int i = 0; i < relief.heights.size(); ++i) {
        alongX.at(2 * (i / relief.mesh.rows) / relief.mesh.columns).append(relief.heights[i]);
        alongY.at(2 * (i % relief.mesh.rows) / relief.mesh.rows).append(relief.heights[i]);
    }
    const double turn = median(alongY[0]) <= median(alongY[1]) ? 35 : 145;
    return median(alongX[0]) <= median(alongX[1]) ? -turn : turn;
}

/// Keeps the measured points of the flat map, at the height of their readings. Returns how
/// many are left out.
qsizetype raisePoints(Panel& panel, const MapSheet& sheet) {
    panel.labels.clear();
    panel.series.removeIf([](const Series& series) {
        return series.sessionId < 0 || series.isSetAside || series.role == Series::Plan;
    });
    const Values values = sheet.subject.reduction.values(sheet.shown.ref);
    qsizetype leftOut = 0;
    for (Series& series : panel.series) {
        const qsizetype all = series.points.size();
        series.points = thinned(series.points, 2000); // Only a log has more.
        leftOut += all - series.points.size();
        series.markerSize = std::max(series.markerSize, 5.0);
        for (const PlotPoint& point : std::as_const(series.points))
            series.heights.append(sheet.shown.unit.fromBase(values.value(point.row, blank)));
    }
    return leftOut;
}

} // namespace

qsizetype addRelief(Panel& panel, const MapSheet& sheet) {
    const qsizetype leftOut = raisePoints(panel, sheet);
    Relief relief = coarseRelief(sheet);
    relief.z = {sheet.shown.title(), sheet.map->isLogarithmic()};
    relief.azimuth = openAzimuth(relief);
    const Values loaded = sheet.shown.unit.fromBase(sheet.withoutLightestLoads(sheet.values));
    relief.extent = rangeOf(loaded);
    // A value per work has no bound towards zero load, and would flatten all the rest.
    if (sheet.map->isPerWork() && !relief.z.isLog) {
        relief.extent.high = quantile(loaded, 0.95);
    } else {
        for (const Series& series : std::as_const(panel.series))
            relief.extent.include(series.role == Series::Stray ? Range() : rangeOf(series.heights));
    }
    if (relief.z.isLog)
        relief.extent.low = std::max(relief.extent.low, 1e-5 * relief.extent.high);
    panel.relief = relief;
    return leftOut;
}

void shareReliefAxes(Figure& figure) {
    Range extent;
    std::optional<Relief> first;
    for (QList<Panel>& stack : figure.stacks) {
        if (const std::optional<Relief>& relief = stack[0].relief) {
            extent.include(relief->extent);
            first = first ? first : relief;
        }
    }
    for (QList<Panel>& stack : figure.stacks) {
        if (std::optional<Relief>& relief = stack[0].relief; relief && first) {
            relief->extent = extent;
            relief->azimuth = first->azimuth;
            relief->z = first->z;
        }
    }
}

Range heightRange(const Relief& relief) {
    const bool isLog = relief.z.isLog;
    Range range = relief.extent.isEmpty() ? Range{0, 1} : relief.extent;
    if (isLog && range.low <= 0)
        range = range.high > 0 ? Range{1e-4 * range.high, range.high} : Range{1, 10};
    const double margin = std::max(0.04 * range.span(), 1e-6 * (1 + std::abs(range.high)));
    range = isLog ? Range{range.low / 1.2, range.high * 1.2}
                  : Range{range.low - margin, range.high + margin};
    range = {isBlank(relief.z.low) ? range.low : relief.z.low,
             isBlank(relief.z.high) ? range.high : relief.z.high};
    if (range.span() > 0)
        return range;
    if (isBlank(relief.z.high))
        return {range.low, range.low + std::abs(range.low) + 1};
    return {isLog ? range.high / 10 : range.high - std::abs(range.high) - 1, range.high};
}

QStringList cutOffNotes(const Figure& figure) {
    bool isCut = false;
    qsizetype beyond = 0;
    for (const QList<Panel>& stack : figure.stacks) {
        const std::optional<Relief>& relief = stack[0].relief;
        if (!relief)
            continue;
        const auto isBeyond = [range = heightRange(*relief)](double height) {
            return height < range.low || height > range.high;
        };
        isCut = isCut || std::ranges::any_of(relief->heights, isBeyond);
        for (const Series& series : stack[0].series)
            beyond += std::ranges::count_if(series.heights, isBeyond);
    }
    if (beyond > 0)
        return {Text::tr("Cut off where the upright axis ends. Points beyond it: %1.").arg(beyond)};
    return isCut ? QStringList{Text::tr("Cut off where the upright axis ends.")} : QStringList();
}

} // namespace dynomap
