#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/figure/scatter_band.h"
#include "core/map/comparison.h"
#include "core/map/full_load_basis.h"
#include "core/map/key_figure.h"
#include "core/map/known_digits.h"
#include "core/model/plain_names.h"
#include "core/reduce/pull_results.h"
#include "core/reduce/remarks.h"
#include "core/reduce/subject_names.h"

#include <algorithm>

namespace dynomap {
namespace {

struct Trace {
    QString id; ///< torque, power or bsfc.
    Shown shown;
    QString ratingKey;
};

/// What a subject's torque or power is multiplied by on the plot: 1, or to BMEP and power per
/// litre.
double specificFactor(const Reduction& reduction, const Trace& trace) {
    const double volume = reduction.settings().number("engine.displacement");
    if (trace.shown.ref == "bmep")
        return std::numbers::pi * reduction.settings().number("engine.strokes") / volume;
    return trace.shown.ref == "specific_power" ? 1 / volume : 1;
}

/// To the digits of the key figures. Both numbers are in the unit shown.
QString peakInWords(const Shown& shown, double value, double halfWidth) {
    const int decimals = std::clamp(knownDecimals(value, blank), 0, std::max(0, shown.decimals));
    return (halfWidth > 0 ? showKnown(value, halfWidth) : showFixed(value, decimals)) + ' ' +
           showUnit(shown.unit.name);
}

void addTrace(Panel& panel, const Subject& subject, const Trace& trace, Series series,
              const Shown& speed, qsizetype subjects, bool withErrors) {
    const bool withLabels = subjects <= 2;
    const Reduction& reduction = subject.reduction;
    const QString ref = ratedRef(reduction, trace.id);
    const double factor = specificFactor(reduction, trace);
    const Values values = valuesInPulls(reduction, ref);
    const Values speeds = reduction.values("speed");
    const QList<Mode>& modes = reduction.layout().fullLoad;
    const auto place = [&](double atSpeed, double value) {
        return QPointF(speed.unit.fromBase(atSpeed), trace.shown.unit.fromBase(value * factor));
    };
    series.sessionId = reduction.session().id;
    series.channel = ref;
    const PullSet& pulls = reduction.layout().pulls;
    const PullCurves curves = curvesOfPulls(pulls, speeds, values);
    for (const QPointF& point : curves.mean.points)
        series.line.append(place(point.x(), point.y()));
    for (const Mode& mode : modes) {
        if (const double average = mean(pick(values, mode.rows));
            !isBlank(average) && pulls.pulls.isEmpty())
            series.line.append(place(mode.speed, average));
        for (const int row : mode.rows)
            series.points.append({place(speeds[row], values[row]), row});
    }
    if (series.line.isEmpty())
        return;
    if (withErrors)
        addErrorBars(series, reduction, "speed", ref,
                     {1 / speed.unit.scale, factor / trace.shown.unit.scale});
    else
        series.errorBars = spreadBars(curves, place);
    const bool isMean = pulls.counted().size() > 1;
    if (modes.size() > 40 || isMean) // A sweep is a curve.
        series.marker = Marker::None;
    if (isMean)
        series.width = 2.4;
    addEachPull(panel, pulls, curves, series, place, subjects == 1);
    panel.series.append(series);
    const Curve curve = torqueCurve(modes);
    Rows setAside = setAsideRows(reduction, {ref});
    setAside.removeIf([&](int row) {
        return reduction.layout().shape != Shape::FullLoad &&
               reduction.value("torque", row) < 0.9 * curve.at(speeds[row]);
    });
    addSetAside(
        panel, reduction, ref, setAside,
        [&](int row) { return place(speeds[row], reduction.value(ref, row)); }, series.isOnRight);

    const auto byValue = [](QPointF at) { return at.y(); };
    const QPointF best = trace.id == "bsfc" ? *std::ranges::min_element(series.line, {}, byValue)
                                            : *std::ranges::max_element(series.line, {}, byValue);
    panel.series.append({.style = series.style,
                         .marker = Marker::Circle,
                         .markerSize = 14,
                         .isHollow = true,
                         .isOnRight = series.isOnRight,
                         .points = {{best}}});
    if (withLabels) {
        const double atSpeed = speed.unit.toBase(best.x());
        const Extremum peak{trace.shown.unit.toBase(best.y()) / factor, atSpeed, curve.at(atSpeed)};
        const QString amount =
            peakInWords(trace.shown, best.y(),
                        halfWidthOf(reduction, ref, peak) * factor / trace.shown.unit.scale);
        panel.labels.append({best, Text::tr("%1 at %2").arg(amount, speed.numberWithUnit(atSpeed)),
                             series.isOnRight, false, amount});
    }
    const QPointF rating = place(reduction.settings().number(trace.ratingKey + "_speed"),
                                 reduction.settings().number(trace.ratingKey));
    if (!isBlank(rating.x() + rating.y())) {
        panel.series.append({.style = series.style,
                             .marker = Marker::Star,
                             .markerSize = 12,
                             .isOnRight = series.isOnRight,
                             .points = {{rating}}});
        panel.series.append(
            {.name = Text::tr("Maker's rating"), .marker = Marker::Star, .markerSize = 12});
        if (withLabels)
            panel.labels.append(
                {rating, Text::tr("rated %1").arg(showNumber(rating.y())), series.isOnRight, true});
    }
}

/// A panel for each trace, with the chosen subject over the band of them all.
QList<Panel> bandedTraces(const QList<Trace>& traces, const Shown& speed, const FigureSpec& spec,
                          const FigureContext& context) {
    const int chosen = chosenSubject(spec, context);
    QList<Panel> panels;
    for (const Trace& trace : traces) {
        Panel panel{
            .x = {speed.title()}, .y = {trace.shown.title()}, .height = panels.isEmpty() ? 1.4 : 1};
        QList<Places> lines;
        for (int s = 0; s < context.subjects.size(); ++s) {
            const Subject& subject = context.subjects[s];
            const QString title = titleAmong(context.subjects, subject);
            Panel own;
            addTrace(own, subject, trace,
                     {.name = title, .style = chosenStyle, .marker = Marker::Circle, .width = 2.2},
                     speed, 2, s == chosen && spec.isOn("errors"));
            const auto curve = std::ranges::find(own.series, title, &Series::name);
            if (curve != own.series.end() && s != chosen)
                lines.append(curve->line);
            if (s == chosen) {
                panel.series = own.series;
                panel.labels = own.labels;
            }
        }
        panel.series = scatterBand(lines) + panel.series;
        if (!lines.isEmpty() || std::ranges::any_of(panel.series, [](const Series& each) {
                return !each.line.isEmpty();
            }))
            panels.append(panel);
    }
    return panels;
}

/// Torque and power on two axes, and BSFC beneath.
QList<Panel> overlaidTraces(const QList<Trace>& traces, const Shown& speed, const FigureSpec& spec,
                            const FigureContext& context) {
    const bool isSingle = context.subjects.size() == 1;
    Panel load{.x = {speed.title()},
               .y = {traces[0].shown.title()},
               .right = Axis{traces[1].shown.title()},
               .height = 2.1};
    Panel fuel{.x = load.x, .y = {traces.last().shown.title()}};
    const auto lookOf = [](int trace, const QString& name, int style) {
        return Series{.name = name,
                      .style = style,
                      .marker = markerFor(style),
                      .stroke = trace == 1 ? Stroke::Dashed : Stroke::Solid,
                      .isHollow = trace == 1,
                      .isOnRight = trace == 1};
    };
    for (const Subject& subject : context.subjects) {
        for (int i = 0; i < traces.size(); ++i)
            addTrace(i == 2 ? fuel : load, subject, traces[i],
                     isSingle ? lookOf(i, traces[i].shown.label, i)
                              : lookOf(i, titleAmong(context.subjects, subject), subject.style),
                     speed, context.subjects.size(), spec.isOn("errors"));
    }
    if (load.series.isEmpty())
        return {};
    for (int i = 0; !isSingle && i < 2; ++i) {
        load.series.append(lookOf(i, traces[i].shown.label, inkStyle));
        load.series.last().line = {{blank, blank}};
    }
    // From zero, with the torque curve in the upper part, the two curves keep out of each other's
    // way.
    load.y.low = load.right->low = 0;
    load.y.high = 1.16 * extentOf(load, load.y).high;
    load.right->high = 1.5 * extentOf(load, *load.right).high;
    return fuel.series.isEmpty() ? QList<Panel>{load} : QList<Panel>{load, fuel};
}

} // namespace

Figure fullLoadFigure(const FigureSpec& spec, const FigureContext& context) {
    const bool isSpecific = spec.isOn("specific");
    const bool isSingle = context.subjects.size() == 1;
    const auto rated = [&](const QString& id) {
        const bool allCorrected = std::ranges::all_of(context.subjects, [&](const Subject& each) {
            return ratedRef(each.reduction, id) != id;
        });
        return shownForAll(context, allCorrected ? id + "_corrected" : id);
    };
    for (const Subject& subject : isSpecific ? context.subjects : QList<Subject>())
        requireChannel(subject.reduction, "specific_power");
    const Shown speed = shownForAll(context, "speed");
    QList<Trace> traces{{"torque", isSpecific ? shownForAll(context, "bmep") : rated("torque"),
                         "engine.rated_torque"},
                        {"power",
                         isSpecific ? shownForAll(context, "specific_power") : rated("power"),
                         "engine.rated_power"}};
    if (std::ranges::any_of(context.subjects, [](const Subject& each) {
            return each.reduction.has("bsfc") && each.reduction.layout().shape != Shape::Log;
        })) {
        traces.append({"bsfc", rated("bsfc"), {}});
        traces.last().shown.label = findChannel("bsfc")->label;
    }
    const bool isBanded = arrangementOf(spec, context) == Arrangement::Band;
    QList<Panel> panels = (isBanded ? bandedTraces : overlaidTraces)(traces, speed, spec, context);
    if (panels.isEmpty()) {
        const Reduction& first = context.subjects[0].reduction;
        const QString cause = whyNoFullLoad(first);
        throw Error(cause.isEmpty() ? (Text::tr("No point has both %1 and %2.")
                                           .arg(speed.label, traces[0].shown.label) +
                                       ' ' + setAsideRemark(first))
                                          .trimmed()
                                    : cause);
    }
    // Towards high idle BSFC grows without bound, which would flatten the rest.
    if (Panel& fuel = panels.last(); traces.size() > 2 && fuel.y.title == traces[2].shown.title()) {
        if (const Range bsfc = extentOf(fuel, fuel.y); bsfc.high > 2.2 * bsfc.low)
            fuel.y = {fuel.y.title, false, 0.9 * bsfc.low, 1.7 * bsfc.low};
    }

    Figure figure;
    const bool isEnvelope = std::ranges::any_of(context.subjects, [](const Subject& each) {
        return each.reduction.layout().isOnlyEnvelope || isProbablyPartLoad(each.reduction);
    });
    figure.title =
        isEnvelope ? Text::tr("Highest loads that were run") : Text::tr("Performance at full load");
    figure.notes = subjectNotes(context, {}, false);
    if (const QString standard = context.subjects[0].reduction.settings().text("correction");
        isSingle && standard != "none" &&
        ratedRef(context.subjects[0].reduction, "power") != "power")
        figure.notes[0] +=
            " · " + Text::tr("corrected to %1").arg(settingText("correction", standard));
    QStringList lacking;
    for (const Subject& subject : context.subjects) {
        if (subject.reduction.layout().fullLoad.isEmpty())
            lacking.append(subject.title);
    }
    if (!lacking.isEmpty())
        figure.notes.append((lacking.size() == 1 ? Text::tr("%1 has no full-load point.")
                                                 : Text::tr("These have no full-load point: %1."))
                                .arg(briefList(lacking, 6)));
    if (isBanded)
        figure.notes.append(scatterBandNote());
    figure.notes += pullNotes(spec, drawnInFull(spec, context));
    figure.stacks = {panels};
    return figure;
}

} // namespace dynomap
