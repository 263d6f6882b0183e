#include "core/figure/speed_panels.h"

#include "core/base/text.h"
#include "core/figure/scatter_band.h"
#include "core/reduce/subject_names.h"

#include <algorithm>

namespace dynomap {
namespace {

constexpr int mostSpeedPanels = 12;
constexpr int mostKeyedLines = 14;

/// The curves of one panel.
struct Facet {
    QString title;
    QList<GroupCurve> curves;
    bool isOneSpeed = true; ///< Otherwise each curve is labelled with its own.
    bool isKeyed = false;   ///< Marker, stroke and legend name the speeds, in place of labels.
};

/// Takes from `curves` those that share a speed, and those that are their subject's only other one.
QList<Facet> takeSharedFacets(QList<GroupCurve>& curves, const FigureContext& context,
                              QStringList& notes) {
    QList<Facet> facets;
    QMap<int, int> unshared;
    for (const CommonSpeed& common : commonSpeeds(context.subjects)) {
        Facet facet;
        CommonSpeed drawn;
        for (const GroupCurve& curve : std::as_const(curves)) {
            if (common.lines.value(curve.subject, blank) == curve.speed) {
                facet.curves.append(curve);
                drawn.speeds.include(curve.speed);
            }
        }
        if (facet.curves.isEmpty())
            continue;
        facet.title = drawn.label();
        facets.append(facet);
        unshared[facet.curves[0].subject] += facet.curves.size() == 1 ? 1 : 0;
    }
    facets.removeIf([&](const Facet& facet) {
        return facet.curves.size() == 1 && (unshared[facet.curves[0].subject] > 1 ||
                                            context.subjects.size() > mostColouredSubjects);
    });
    for (const Facet& facet : std::as_const(facets)) {
        for (const GroupCurve& taken : facet.curves)
            curves.removeIf([&](const GroupCurve& each) {
                return each.subject == taken.subject && each.speed == taken.speed;
            });
    }
    if (std::ranges::any_of(facets, [](const Facet& facet) {
            return facet.curves.first().speed != facet.curves.last().speed;
        }))
        notes.append(Text::tr("Speeds within %1 % of each other share a panel.")
                         .arg(showNumber(100 * sameSpeedShare)));
    QList<Facet> kept = thinned(facets, mostSpeedPanels);
    QStringList leftOut;
    for (const Facet& facet : std::as_const(facets)) {
        if (std::ranges::find(kept, facet.title, &Facet::title) == kept.end())
            leftOut.append(facet.title);
    }
    if (!leftOut.isEmpty())
        notes.append(Text::tr("No room for %1. Choose a speed to see it.").arg(briefList(leftOut)));
    return kept;
}

QList<Facet> facetsOf(QList<GroupCurve> curves, const FigureSpec& spec,
                      const FigureContext& context, QStringList& notes) {
    if (std::ranges::all_of(curves, [](const GroupCurve& curve) { return curve.group.isEmpty(); }))
        return {{{}, curves}};
    const QList<GroupCurve> all = curves;
    QList<Facet> facets = takeSharedFacets(curves, context, notes);
    const bool sharesSpeed =
        std::ranges::any_of(facets, [](const Facet& facet) { return facet.curves.size() > 1; });
    if (!sharesSpeed && isBlank(spec.number("speed")))
        notes.append(Text::tr("No two were run along the same line of constant speed."));
    QMap<int, Facet> own;
    for (const GroupCurve& curve : std::as_const(curves)) {
        const QString title = titleAmong(context.subjects, context.subjects[curve.subject]);
        own[curve.subject].title = sharesSpeed ? Text::tr("Only %1").arg(title) : title;
        own[curve.subject].curves.append(curve);
        own[curve.subject].isOneSpeed = false;
        own[curve.subject].isKeyed = curves.size() <= mostKeyedLines && !isBlank(curve.speed);
    }
    if (own.size() > (sharesSpeed ? 3 : mostSpeedPanels))
        facets.append({Text::tr("Other speeds"), curves, false});
    else
        facets += own.values();
    return facets.size() > 1 && spec.isOn(onePanelKey) ? QList<Facet>{{{}, all, false}} : facets;
}

/// `chosen` is negative where every subject is drawn in its own colour.
Panel panelOf(const Facet& facet, Panel panel, const FigureContext& context, int chosen,
              bool isSmall) {
    panel.title = facet.title;
    QList<Places> lines;
    for (const GroupCurve& curve : facet.curves) {
        const Subject& subject = context.subjects[curve.subject];
        Series series = curve.series;
        const bool isBehind = chosen >= 0 && curve.subject != chosen;
        if (isBehind)
            lines.append(series.line);
        if (isBehind && facet.isOneSpeed && !series.line.isEmpty())
            continue;
        series.name =
            isBehind ? Text::tr("Too few for a band") : titleAmong(context.subjects, subject);
        series.style = chosen < 0 ? subject.style : (isBehind ? faintStyle : chosenStyle);
        series.marker = chosen < 0 ? markerFor(subject.style) : Marker::Circle;
        series.markerSize = std::min(series.markerSize, isBehind ? 3.5 : (isSmall ? 5.0 : 6.5));
        series.width = isBehind ? 0.7 : series.width;
        // Lines that end close together leave it open which label is whose.
        const bool isKeyed = facet.isKeyed && chosen < 0;
        if (isKeyed) {
            // By its place in the session, so that one legend holds for every channel.
            const auto index = static_cast<int>(std::ranges::count_if(
                subject.reduction.layout().grouped.lines,
                [&](const SpeedLine& line) { return line.nominalSpeed() < curve.speed; }));
            series.name = curve.group;
            series.marker = markerFor(index);
            series.stroke = strokeFor(index);
            series.isHollow = true;
            series.width = 1.1;
        }
        panel.series.append(series);
        const auto byX = [](const PlotPoint& point) { return point.at.x(); };
        if (!facet.isOneSpeed && !isKeyed && !curve.group.isEmpty())
            panel.labels.append(
                {std::ranges::max_element(series.points, {}, byX)->at, curve.group, false, true});
    }
    if (chosen >= 0 && facet.isOneSpeed)
        panel.series = scatterBand(lines) + panel.series;
    return panel;
}

/// Each goes to the panel of its subject's nearest speed line.
void markSetAside(QList<Panel>& panels, const QList<Facet>& facets, Series marks, int subject,
                  const Reduction& reduction) {
    for (const PlotPoint& point : std::exchange(marks.points, {})) {
        const double speed = reduction.value("speed", point.row);
        qsizetype nearest = 0;
        double least = blank;
        for (qsizetype i = 0; i < facets.size(); ++i) {
            for (const GroupCurve& curve : facets[i].curves) {
                if (curve.subject == subject && !(std::abs(curve.order - speed) >= least)) {
                    nearest = i;
                    least = std::abs(curve.order - speed);
                }
            }
        }
        panels[nearest].series.append(marks);
        panels[nearest].series.last().points = {point};
    }
}

} // namespace

void layOutBySpeed(Figure& figure, const Panel& axes, const CurveSet& set, const FigureSpec& spec,
                   const FigureContext& context) {
    const bool isBanded = arrangementOf(spec, context) == Arrangement::Band;
    const int chosen = isBanded ? chosenSubject(spec, context) : -1;
    const QList<Facet> facets = facetsOf(set.curves, spec, context, figure.notes);
    QList<Panel> panels;
    for (Facet facet : facets) {
        std::ranges::stable_sort(facet.curves, {}, [&](const GroupCurve& curve) {
            return curve.subject == chosen ? context.subjects.size() : qsizetype(curve.subject);
        });
        panels.append(
            panelOf(facet, axes, context, chosen, facets.size() > 2 || spec.isOn(onePanelKey)));
    }
    QStringList absent;
    for (int s = 0; s < context.subjects.size(); ++s) {
        if (std::ranges::find(set.curves, s, &GroupCurve::subject) == set.curves.end())
            absent.append(context.subjects[s].title);
        for (const Series& marks : !isBanded || s == chosen ? set.setAside[s] : QList<Series>())
            markSetAside(panels, facets, marks, s, context.subjects[s].reduction);
    }
    if (!absent.isEmpty())
        figure.notes.append(Text::tr("Without a point here: %1.").arg(briefList(absent, 6)));
    if (isBanded)
        figure.notes.append(scatterBandNote());
    for (const Panel& panel : std::as_const(panels))
        figure.stacks.append({panel});
    const int count = static_cast<int>(panels.size());
    const int rows = count <= 3 ? 1 : (count <= 8 ? 2 : (count <= 15 ? 3 : 4));
    figure.columns = (count + rows - 1) / rows;
    figure.sharesAxes = figure.isTrellis = count > 1;
}

} // namespace dynomap
