#include "core/figure/map_layers.h"

#include "core/base/text.h"
#include "core/map/full_load_basis.h"
#include "core/map/known_digits.h"

namespace dynomap {
namespace {

/// Something to click, to include them again.
void addExcludedPoints(Panel& panel, const MapSheet& sheet) {
    const Reduction& reduction = sheet.subject.reduction;
    Rows rows = allRows(reduction.rowCount());
    rows.removeIf(
        [&](int row) { return !reduction.session().isExcluded(row) || !reduction.covers(row); });
    Series series{.name = Text::tr("Excluded"),
                  .style = faintStyle,
                  .marker = Marker::Cross,
                  .markerSize = 6,
                  .isSetAside = true,
                  .sessionId = reduction.session().id,
                  .role = Series::Excluded,
                  .channel = sheet.shown.ref};
    for (const int row : thinned(rows, 500)) {
        const QPointF at =
            sheet.axes->toShown({reduction.value("speed", row), reduction.value("torque", row)});
        if (!isBlank(at.x() + at.y()))
            series.points.append({at, row});
    }
    if (!series.points.isEmpty())
        panel.series.append(series);
}

} // namespace

void addHyperbolas(Panel& panel, const MapSheet& sheet, const Shown& power) {
    const Envelope& envelope = sheet.map->envelope();
    double highest = 0;
    for (const QPointF& corner : envelope.top.points)
        highest = std::max(highest, shaftPower(corner.x(), corner.y()));
    Series series{.name = Text::tr("Constant power"),
                  .style = faintStyle,
                  .stroke = Stroke::Dotted,
                  .width = 1};
    for (const double level : evenLevels({0, power.unit.fromBase(highest)}, 6)) {
        Places line;
        for (int i = 0; i <= 240; ++i) {
            const double speed = envelope.speeds().at(i / 240.0);
            const QPointF place(speed, power.unit.toBase(level) / shaftPower(speed, 1));
            const bool isInside = envelope.contains(place.x(), place.y());
            line.append(isInside ? sheet.axes->toShown(place) : QPointF(blank, blank));
        }
        series.isolines.append({showNumber(level) + ' ' + power.unit.name, {line}});
    }
    panel.series.append(series);
}

Places lineOnAxes(const Places& corners, const MapAxes& axes) {
    Places line;
    // Straight in torque is curved in power.
    for (int i = 0; i + 1 < corners.size(); ++i) {
        for (int step = 0; step <= 6; ++step)
            line.append(axes.toShown(corners[i] + (corners[i + 1] - corners[i]) * step / 6));
    }
    return line;
}

void addLimitCurves(Panel& panel, const Reduction& reduction, const MapAxes& axes) {
    const auto add = [&](const QString& name, const Curve& curve, Stroke stroke) {
        if (curve.points.size() > 1)
            panel.series.append({.name = name,
                                 .stroke = stroke,
                                 .width = 2.2,
                                 .line = lineOnAxes(curve.points, axes)});
    };
    add(reduction.layout().isOnlyEnvelope || isProbablyPartLoad(reduction)
            ? Text::tr("Highest loads")
            : Text::tr("Full load"),
        torqueCurve(reduction.layout().fullLoad), Stroke::Solid);
    add(Text::tr("Motoring"), motoringCurve(reduction), Stroke::DashDotted);
}

void addMeasuredPoints(Panel& panel, const MapSheet& sheet, const FigureSpec& spec) {
    const Reduction& reduction = sheet.subject.reduction;
    const Values speed = reduction.values("speed");
    const Values torque = reduction.values("torque");
    Series series{.name = Text::tr("Measured"),
                  .marker = Marker::Circle,
                  .markerSize = 3.6,
                  .sessionId = reduction.session().id,
                  .channel = sheet.shown.ref};
    for (const int row : sheet.map->rows())
        series.points.append({sheet.axes->toShown({speed[row], torque[row]}), row});
    if (spec.isOn("points", true)) {
        panel.series.append(series);
        addExcludedPoints(panel, sheet);
    }
    addSetAside(panel, reduction, sheet.shown.ref,
                setAsideRows(reduction, {sheet.shown.ref, "torque"}), [&](int row) {
                    return sheet.axes->toShown({speed[row], torque[row]});
                });
    for (const Residual& each : spec.isOn("values") ? sheet.residuals : QList<Residual>()) {
        if (!isBlank(each.measured))
            panel.labels.append({sheet.axes->toShown({each.mode.speed, each.mode.torque}),
                                 showNumber(sheet.shown.unit.fromBase(each.measured), 3), false,
                                 true});
    }
}

void addResiduals(Panel& panel, const MapSheet& sheet) {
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
             .sessionId = sheet.subject.reduction.session().id,
             .points = {{at, residual.mode.rows.first()}},
             .channel = sheet.shown.ref});
        panel.labels.append(
            {at,
             sheet.map->hasRelativeError()
                 ? showNumber(100 * (residual.predicted / residual.measured - 1), 2) + " %"
                 : showNumber(error / std::abs(sheet.shown.unit.scale), 2),
             false, true});
    }
}

QStringList addStrays(Panel& panel, const EngineMap& map, const Session& session,
                      const Shown& shown, const std::function<QPointF(QPointF)>& toShown) {
    if (map.strays().isEmpty())
        return {};
    Series series{.name = Text::tr("Left out of the fit"),
                  .style = 6,
                  .marker = Marker::Square,
                  .markerSize = 10,
                  .isHollow = true,
                  .sessionId = session.id,
                  .role = Series::Stray,
                  .channel = shown.ref};
    constexpr int mostListed = 4;
    QList<StrayReading> worstFirst = map.strays();
    std::ranges::stable_sort(worstFirst, std::greater(), [&](const StrayReading& stray) {
        return std::fmax(0, std::abs(map.errorOf({{}, stray.measured, stray.predicted})));
    });
    QStringList entries;
    for (const StrayReading& stray : std::as_const(worstFirst)) {
        series.points.append({toShown(stray.place), stray.row});
        entries.append(session.pointName(stray.row));
        if (entries.size() > mostListed || isBlank(stray.measured + stray.predicted))
            continue;
        const double halfWidth =
            estimateIn(shown.unit, map.estimatesAt({stray.place})[0]).prediction;
        entries.last() += QString(" (%1 / %2)")
                              .arg(showKnown(shown.unit.fromBase(stray.measured), halfWidth),
                                   showKnown(shown.unit.fromBase(stray.predicted), halfWidth));
    }
    panel.series.append(series);
    return {Text::tr("Points left out of the fit (%1): %2.")
                .arg(withUnit(Text::tr("measured / predicted"), showUnit(shown.unit.name)),
                     briefList(entries, mostListed))};
}

} // namespace dynomap
