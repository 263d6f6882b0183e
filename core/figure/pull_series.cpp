#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/reduce/pull_results.h"

namespace dynomap {

void addEachPull(Panel& panel, const PullSet& set, const PullCurves& curves, const Series& mean,
                 const PlaceOfValue& place, bool isAlone) {
    for (int i = 0; set.pulls.size() > 1 && i < set.pulls.size(); ++i) {
        const bool counts = set.pulls[i].counts;
        // A pull that counts alone is the curve itself.
        if (counts ? set.counted().size() == 1 : !isAlone)
            continue;
        // The first three styles are those of torque, power and BSFC.
        const int ownStyle = counts ? 3 + i % 6 : faintStyle;
        Series series{.style = isAlone ? ownStyle : mean.style,
                      .stroke = mean.stroke,
                      .width = isAlone ? 1 : 0.5,
                      .isOnRight = mean.isOnRight};
        if (isAlone && !mean.isOnRight && set.pulls.size() <= 12)
            series.name = (counts ? Text::tr("Pull %1") : Text::tr("Pull %1, left out")).arg(i + 1);
        for (const QPointF& point : curves.each[i].points)
            series.line.append(place(point.x(), point.y()));
        if (!series.line.isEmpty())
            panel.series.append(series);
    }
}

QList<QLineF> spreadBars(const PullCurves& curves, const PlaceOfValue& place) {
    QList<QLineF> bars;
    for (const QPointF& deviation : thinned(curves.deviation.points, 16)) {
        const double centre = curves.mean.at(deviation.x());
        bars.append({place(deviation.x(), centre - deviation.y()),
                     place(deviation.x(), centre + deviation.y())});
    }
    return bars;
}

QStringList pullNotes(const FigureSpec& spec, const FigureContext& context) {
    QStringList notes;
    for (const Subject& subject : context.subjects) {
        QStringList remarks = pullRemarks(subject.reduction);
        if (subject.reduction.layout().pulls.counted().size() > 1 && !spec.isOn("errors"))
            remarks.insert(1, Text::tr("Bars: ± one standard deviation of the pulls."));
        if (!remarks.isEmpty())
            notes.append((context.subjects.size() > 1 ? subject.title + ": " : QString()) +
                         remarks.join(' '));
    }
    return notes;
}

} // namespace dynomap
