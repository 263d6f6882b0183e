#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/figure/scatter_band.h"
#include "core/figure/speed_panels.h"
#include "core/reduce/explanation.h"
#include "core/reduce/remarks.h"

namespace dynomap {
namespace {

bool anyHasValues(const FigureContext& context, const QString& ref) {
    return std::ranges::any_of(context.subjects, [&](const Subject& each) {
        const Values values = each.reduction.usableValues(ref);
        return std::ranges::any_of(each.reduction.layout().grouped.modes(), [&](const Mode& mode) {
            return countFilled(pick(values, mode.rows)) > 0;
        });
    });
}

/// Sessions of unlike shapes share Figure 1 where any has a full-load curve.
QString leadingFigureOf(const FigureContext& context) {
    QStringList names;
    for (const Subject& subject : context.subjects) {
        const Layout& layout = subject.reduction.layout();
        const QString name = leadingFigure(subject.reduction, layout.shape);
        names.append(name == "wot" && layout.fullLoad.isEmpty() ? "load" : name);
    }
    return names.contains("wot") ? "wot" : names.first();
}

/// The panels share one legend, which must be about the speed lines.
QList<Panel> leadingPanels(const QString& name, const FigureSpec& spec,
                           const FigureContext& context) {
    if (name == "load") // Its lower half is Figure 6.
        return loadSweepFigure(spec, context).stacks[0].first(1);
    const Figure figure = (name == "wot" ? fullLoadFigure : traceFigure)(spec, context);
    QList<Panel> panels = figure.stacks[0];
    if (name == "wot" && std::ranges::any_of(context.subjects, [](const Subject& each) {
            return each.reduction.layout().isOnlyEnvelope;
        }))
        panels[0].title = figure.title;
    for (Panel& panel : panels) {
        for (Series& series : panel.series) {
            if (context.subjects.size() > 1 || series.isSetAside)
                continue;
            const bool isOnePull = series.width <= 1;
            series.style = isOnePull ? faintStyle : inkStyle;
            series.name = series.line.isEmpty() || isOnePull ? QString() : series.name;
        }
        if (supportedFigures(context).size() > 2) // The panels are then too small for them.
            panel.labels.clear();
    }
    return panels;
}

} // namespace

QString channelOfFigure(const QString& name, const FigureContext& context) {
    const QString rate = name == "afr" ? name : (name == "fuel" ? "fuel_flow" : name + "_rate");
    // Without air or fuel flow there is no rate, but the concentration is still worth a figure.
    return name != "fuel" && !anyHasValues(context, rate) && anyHasValues(context, name) ? name
                                                                                         : rate;
}

QString leadingFigure(const Reduction& reduction, Shape shape) {
    if (shape == Shape::Log)
        return reduction.settings().text("shape") == "log-envelope" ? "wot" : "trace";
    return shape == Shape::Map || shape == Shape::FullLoad || reduction.rowCount() == 0 ? "wot"
                                                                                        : "load";
}

QStringList supportedFigures(const FigureContext& context) {
    const QString leading = leadingFigureOf(context);
    QStringList names;
    if (leading == "trace" || anyHasValues(context, "torque"))
        names.append(leading);
    for (const QString& name : standardFigures().mid(1)) {
        if (anyHasValues(context, channelOfFigure(name, context)))
            names.append(name);
    }
    return names;
}

QString lackingReadings(const FigureContext& context) {
    const Reduction& reduction = context.subjects[0].reduction;
    QStringList lacking;
    for (const QString ref : {"speed", "torque", "fuel_flow", "afr", "co", "hc", "nox"}) {
        const bool isThere = std::ranges::any_of(context.subjects, [&](const Subject& each) {
            return countFilled(each.reduction.values(ref)) > 0 ||
                   countFilled(each.reduction.values(ref + "_rate")) > 0;
        });
        if (!isThere)
            lacking += reduction.has(ref) ? QStringList{labelOf(reduction, ref)}
                                          : missingInputs(reduction, ref);
    }
    lacking.removeDuplicates();
    lacking.removeIf(
        [](const QString& item) { return item.endsWith('.'); }); // A reason, and no reading.
    return lacking.isEmpty() ? QString()
                             : Text::tr("These readings would add the other figures: %1.")
                                   .arg(lacking.join(", "));
}

bool isMapped(const Reduction& reduction, const QString& ref) {
    return reduction.layout().shape == Shape::Map &&
           reduction.layout().grouped.modes().size() >= 4 &&
           countFilled(reduction.usableValues(ref)) >= 4;
}

Figure overviewFigure(const FigureSpec& spec, const FigureContext& context) {
    Figure all;
    QString failure = whyNoFullLoad(context.subjects[0].reduction);
    // There is room for one panel to a figure, so several subjects meet at one speed.
    FigureSpec each = spec;
    const Arrangement arrangement = arrangementOf(spec, context);
    const QList<CommonSpeed> speeds = commonSpeeds(context.subjects);
    const bool hasLoadCurves = std::ranges::any_of(context.subjects, [](const Subject& subject) {
        return subject.reduction.layout().shape != Shape::FullLoad;
    });
    const bool picksSpeed = hasLoadCurves && arrangement != Arrangement::Overlay &&
                            isBlank(spec.number("speed")) && speeds.size() > 1;
    const auto shared = picksSpeed ? mostSharedSpeed(speeds) : std::nullopt;
    if (shared)
        each.options.insert("speed", plainNumber(shared->speed()));
    each.options.insert(onePanelKey, "yes");
    for (const QString& name : supportedFigures(context)) {
        try {
            all.stacks.append(
                standardFigures().indexOf(name) > 0
                    ? loadCurveFigure(channelOfFigure(name, context), each, context).stacks[0]
                    : leadingPanels(name, each, context));
        } catch (const Error& error) {
            failure = error.message(); // The chosen speed or sample location has no such point.
        }
    }
    if (all.stacks.isEmpty())
        throw Error(failure);
    all.columns =
        all.stacks.size() == 4 ? 2 : static_cast<int>(std::min<qsizetype>(3, all.stacks.size()));
    all.notes = subjectNotes(context, spec.options.value("location"), true);
    if (shared && all.stacks.size() > 1)
        all.notes.append(
            Text::tr("Against load, only %1 is shown. The single figures show every speed.")
                .arg(shared->label()));
    if (arrangement == Arrangement::Band)
        all.notes.append(scatterBandNote());
    all.notes += pullNotes(spec, drawnInFull(spec, context));
    if (const QString lacking = lackingReadings(context); !lacking.isEmpty())
        all.notes.append(lacking);
    return all;
}

} // namespace dynomap
