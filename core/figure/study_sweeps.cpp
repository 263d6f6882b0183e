#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/figure/study_scope.h"
#include "core/map/known_digits.h"

namespace dynomap {
namespace {

constexpr int mostSweepPanels = 4;

const SweepFit* sweepLike(const QList<SweepFit>& fits, const SweepFit& wanted) {
    const auto found = std::ranges::find_if(fits, [&](const SweepFit& fit) {
        return fit.session == wanted.session &&
               std::ranges::any_of(fit.rows, [&](int row) { return wanted.rows.contains(row); });
    });
    return found == fits.end() ? nullptr : &*found;
}

void addOptimum(Panel& panel, const SweepFit& fit, const Shown& channel, const QString& unit) {
    if (isBlank(fit.optimum.x()))
        return;
    const QPointF at(fit.optimum.x(), channel.unit.fromBase(fit.optimum.y()));
    const QPointF half(fit.optimumUncertainty, 0);
    Series optimum{.name = isBlank(half.x()) ? Text::tr("Optimum, interval unknown")
                                             : Text::tr("Optimum with its 95 % interval"),
                   .marker = Marker::Star,
                   .markerSize = 12,
                   .points = {{at}}};
    if (!isBlank(half.x()))
        optimum.errorBars.append({at - half, at + half});
    panel.series.append(optimum);
    const QString place =
        (isBlank(half.x()) ? showNumber(at.x(), 2) : showWithHalfWidth(at.x(), half.x())) + ' ' +
        unit;
    panel.labels.append({at, (fit.isMaximum ? Text::tr("highest at %1") : Text::tr("lowest at %1"))
                                 .arg(place.trimmed())});
}

Panel panelOfSweep(const StudyScope& scope, const SweepFit* fit, const Shown& channel) {
    Panel panel{.x = {withUnit(scope.factor->label, scope.factor->unit)}, .y = {channel.title()}};
    if (fit == nullptr)
        return panel;
    Series curve{.name = Text::tr("Fitted curve"), .style = faintStyle};
    for (const QPointF& place : fit->curve)
        curve.line.append({place.x(), channel.unit.fromBase(place.y())});
    if (!curve.line.isEmpty())
        panel.series.append(curve);
    Series measured{.name = Text::tr("Measured"), .style = 0, .marker = Marker::Circle};
    measured.sessionId = scope.sessionId(fit->session);
    measured.channel = channel.ref;
    for (int i = 0; i < fit->points.size(); ++i)
        measured.points.append(
            {{fit->points[i].x(), channel.unit.fromBase(fit->points[i].y())}, fit->rows[i]});
    panel.series.append(measured);
    addOptimum(panel, *fit, channel, scope.factor->unit);
    spanAxis(panel.y, extentOf(panel, panel.y), 0.2); // With room for the optimum's label.
    return panel;
}

/// Sweeps at one operating point differ only in another factor, whose effect one scale shows.
void shareSweepScales(Figure& figure, const QList<SweepFit>& fits) {
    const QList<QList<Panel>> own = figure.stacks;
    for (int i = 0; i < fits.size(); ++i) {
        for (int j = 0; j < fits.size(); ++j) {
            if (std::abs(fits[i].speed - fits[j].speed) > 0.025 * fits[i].speed ||
                std::abs(fits[i].torque - fits[j].torque) > 0.12 * std::abs(fits[i].torque))
                continue;
            for (int c = 0; c < own[i].size(); ++c) {
                Axis& axis = figure.stacks[i][c].y;
                axis.low = std::fmin(axis.low, own[j][c].y.low);
                axis.high = std::fmax(axis.high, own[j][c].y.high);
            }
        }
    }
}

/// A level in the plane of two channels.
void addTradeOffLevel(Panel& panel, Series level, QPointF at, bool isJoined) {
    level.points.append({at});
    level.markerSize = 8;
    panel.labels.append({at, std::exchange(level.name, {})});
    if (isJoined)
        panel.series[0].line.append(at);
    panel.series.append(level);
}

/// By the factor's value, the mean of its repeats.
QMap<double, double> meansOfSweep(const StudyScope& scope, const SweepFit& fit,
                                  const Shown& channel) {
    QMap<double, Values> repeats;
    for (const QPointF& point : fit.points)
        repeats[scope.levelAt(point.x()).value].append(channel.unit.fromBase(point.y()));
    QMap<double, double> means;
    for (auto each = repeats.cbegin(); each != repeats.cend(); ++each)
        means.insert(each.key(), mean(*each));
    return means;
}

/// At one operating point, in the channels' units.
Panel tradeOffOfSweep(const StudyScope& scope, const SweepFit& xFit, const Shown& x,
                      const Shown& y) {
    Panel panel{.x = {x.title()}, .y = {y.title()}, .series = {{.style = faintStyle}}};
    const QList<SweepFit> yFits = scope.sweeps(y);
    const SweepFit* yFit = sweepLike(yFits, xFit);
    if (yFit == nullptr)
        return panel;
    const QMap<double, double> xs = meansOfSweep(scope, xFit, x);
    const QMap<double, double> ys = meansOfSweep(scope, *yFit, y);
    for (const FactorLevel& level : scope.factor->levels) {
        if (xs.contains(level.value) && ys.contains(level.value))
            addTradeOffLevel(panel, scope.seriesOf(level.name, level.label),
                             {xs[level.value], ys[level.value]}, true);
    }
    spanAxis(panel.x, extentOf(panel, panel.x), 0.12);
    spanAxis(panel.y, extentOf(panel, panel.y), 0.12);
    return panel;
}

/// Over all operating points, as mean changes with their intervals.
Panel tradeOffOfChanges(const StudyScope& scope, const Study& xStudy, const Study& yStudy) {
    Panel panel{.x = {changeAxisTitle(xStudy)},
                .y = {changeAxisTitle(yStudy)},
                .series = {{.style = faintStyle}}};
    Range xs{0, 0}, ys{0, 0};
    for (const StudyLevel& level : xStudy.levels) {
        const auto same = std::ranges::find(yStudy.levels, level.name, &StudyLevel::name);
        if (same == yStudy.levels.end())
            continue;
        const QPointF at(shownChange(xStudy, level.change, level.difference),
                         shownChange(yStudy, same->change, same->difference));
        if (isBlank(at.x() + at.y()))
            continue;
        Series series = scope.seriesOf(level.name, level.label);
        for (const QPointF half :
             {QPointF(shownChange(xStudy, level.uncertainty, level.differenceUncertainty), 0),
              QPointF(0, shownChange(yStudy, same->uncertainty, same->differenceUncertainty)),
              QPointF()}) {
            xs.include({at.x() - half.x(), at.x() + half.x()});
            ys.include({at.y() - half.y(), at.y() + half.y()});
            if (half.x() + half.y() > 0)
                series.errorBars.append({at - half, at + half});
        }
        addTradeOffLevel(panel, series, at, xStudy.isNumeric);
    }
    spanAxis(panel.x, xs, 0.12);
    spanAxis(panel.y, ys, 0.12);
    return panel;
}

} // namespace

Figure studySweeps(const StudyScope& scope) {
    QList<QList<SweepFit>> fits;
    for (const Shown& channel : scope.channels)
        fits.append(scope.sweeps(channel));
    if (fits[0].isEmpty())
        throw Error(Text::tr("A sweep needs a numeric factor, with three or more levels at one "
                             "operating point."));
    Figure figure =
        scope.emptyFigure(Text::tr("%1 vs. %2").arg(scope.channelLabels(), scope.factor->label));
    const QList<SweepFit> shown =
        scope.showsAllPanels ? fits[0] : thinned(fits[0], mostSweepPanels);
    if (shown.size() < fits[0].size())
        figure.notes[0] +=
            " · " + Text::tr("%1 of %2 panels").arg(shown.size()).arg(fits[0].size());
    for (const SweepFit& fit : shown) {
        QList<Panel> stack;
        for (int c = 0; c < fits.size(); ++c)
            stack.append(panelOfSweep(scope, sweepLike(fits[c], fit), scope.channels[c]));
        stack[0].title = fit.where;
        figure.stacks.append(stack);
    }
    shareSweepScales(figure, shown);
    if (shown.size() == 1 && !shown[0].verdict.isEmpty())
        figure.notes[0] += " · " + shown[0].verdict;
    arrangeStacks(figure);
    return figure;
}

Figure studyTradeOff(const StudyScope& scope, const Shown& against) {
    Figure figure =
        scope.emptyFigure(Text::tr("%1 vs. %2").arg(scope.channelLabels(), against.label));
    if (scope.factor)
        figure.title = Text::tr("%1, by %2").arg(figure.title, scope.factor->label);
    const QList<SweepFit> fits = scope.sweeps(against);
    if (!fits.isEmpty() && (fits.size() <= mostSweepPanels || scope.showsAllPanels)) {
        for (const SweepFit& fit : fits) {
            QList<Panel> stack;
            for (const Shown& channel : scope.channels)
                stack.append(tradeOffOfSweep(scope, fit, against, channel));
            stack[0].title = fit.where;
            figure.stacks.append(stack);
        }
        arrangeStacks(figure);
        return figure;
    }
    const Study study = scope.study(against);
    for (const Shown& channel : scope.channels)
        figure.stacks.append({tradeOffOfChanges(scope, study, scope.study(channel))});
    figure.columns = std::min(3, static_cast<int>(figure.stacks.size()));
    figure.notes[0] += " · " + Text::tr("mean change against %1 at all speeds, with 95 % intervals")
                                   .arg(study.levels[study.baseline].label);
    return figure;
}

} // namespace dynomap
