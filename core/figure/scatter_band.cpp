#include "core/figure/scatter_band.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/modes/envelope.h"
#include "core/reduce/subject_names.h"

#include <algorithm>

namespace dynomap {
namespace {

/// Where the band may bend, begin or end.
Values bandStations(const QList<Curve>& curves) {
    Values corners;
    Values stations;
    for (const Curve& curve : curves) {
        for (const QPointF& point : curve.points)
            corners.append(point.x());
        stations << curve.points.first().x() << curve.points.last().x();
    }
    std::ranges::sort(corners);
    stations += thinned(corners, 400);
    std::ranges::sort(stations);
    stations.erase(std::unique(stations.begin(), stations.end()), stations.end());
    return stations;
}

/// The parts of the curve that lie outside `covered`, which rises.
Places outsideBand(const Curve& curve, const QList<Range>& covered) {
    Places corners = curve.points;
    for (const Range& range : covered)
        corners << QPointF(range.low, curve.at(range.low))
                << QPointF(range.high, curve.at(range.high));
    corners.removeIf([](QPointF at) { return isBlank(at.y()); });
    std::ranges::sort(corners, {}, [](QPointF at) { return at.x(); });
    Places pieces;
    for (qsizetype i = 0; i + 1 < corners.size(); ++i) {
        const double middle = (corners[i].x() + corners[i + 1].x()) / 2;
        if (std::ranges::any_of(covered,
                                [&](const Range& range) { return range.contains(middle); }))
            continue;
        if (pieces.isEmpty() || pieces.last() != corners[i])
            pieces << QPointF(blank, blank) << corners[i];
        pieces << corners[i + 1];
    }
    return pieces;
}

} // namespace

Arrangement arrangementOf(const FigureSpec& spec, const FigureContext& context) {
    const QStringList names{"panels", "band", "overlay"};
    const QString name = spec.options.value("layout");
    if (!name.isEmpty() && !names.contains(name))
        throw Error(Text::tr("%1: \"%2\" is not one of %3.").arg("layout", name, names.join(", ")));
    const qsizetype count = context.subjects.size();
    if (count == 1)
        return Arrangement::Overlay;
    if (!name.isEmpty())
        return static_cast<Arrangement>(names.indexOf(name));
    return count > mostColouredSubjects || (count > 2 && !spec.options.value("chosen").isEmpty())
               ? Arrangement::Band
               : Arrangement::Panels;
}

int chosenSubject(const FigureSpec& spec, const FigureContext& context) {
    const QString name = spec.options.value("chosen");
    return name.isEmpty() ? 0 : subjectNamed(context.subjects, name);
}

FigureContext drawnInFull(const FigureSpec& spec, FigureContext context) {
    if (arrangementOf(spec, context) == Arrangement::Band)
        context.subjects = context.subjects.mid(chosenSubject(spec, context), 1);
    return context;
}

QList<Series> scatterBand(const QList<Places>& lines) {
    QList<Curve> curves;
    Series others{.name = Text::tr("Too few for a band"),
                  .style = faintStyle,
                  .width = 0.7,
                  .markerSize = 3.5};
    for (Places line : lines) {
        line.removeIf([](QPointF at) { return isBlank(at.x() + at.y()); });
        std::ranges::sort(line, {}, [](QPointF at) { return at.x(); });
        if (line.size() > 1)
            curves.append({line});
        else if (!line.isEmpty())
            others.points.append({line[0]});
    }
    const qsizetype enough = std::max<qsizetype>(3, (curves.size() + 1) / 2);
    const auto valuesAt = [&](double x) {
        Values values;
        for (const Curve& curve : std::as_const(curves))
            values.append(curve.at(x));
        return values;
    };
    Series range{.name = Text::tr("Lowest to highest"), .style = faintStyle};
    Series middle{.name = Text::tr("Median"), .stroke = Stroke::Dashed, .width = 1.3};
    QList<Range> covered;
    const Values stations = bandStations(curves);
    for (qsizetype first = 0, last = 0; first < stations.size(); first = ++last) {
        while (last + 1 < stations.size() &&
               countFilled(valuesAt((stations[last] + stations[last + 1]) / 2)) >= enough)
            ++last;
        if (last == first)
            continue;
        Places outline;
        for (const double x : stations.mid(first, last - first + 1)) {
            const Values values = valuesAt(x);
            outline.append({x, rangeOf(values).high});
            outline.prepend({x, rangeOf(values).low});
            middle.line.append({x, median(values)});
        }
        middle.line.append({blank, blank});
        range.areas.append(outline);
        covered.append({stations[first], stations[last]});
    }
    for (const Curve& curve : std::as_const(curves))
        others.line += outsideBand(curve, covered);
    others.marker = others.points.isEmpty() ? Marker::None : Marker::Circle;
    QList<Series> band = covered.isEmpty() ? QList<Series>() : QList<Series>{range, middle};
    if (!others.line.isEmpty() || !others.points.isEmpty())
        band.append(others);
    return band;
}

QString scatterBandNote() {
    return Text::tr(
        "The band is of the other curves, where half of them reach, and at least three.");
}

} // namespace dynomap
