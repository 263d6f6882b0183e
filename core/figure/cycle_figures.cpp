#include "core/base/audience.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/cycle/weighting.h"
#include "core/figure/builders.h"

namespace dynomap {
namespace {

CycleResult resultFor(const FigureSpec& spec, const FigureContext& context) {
    const Reduction& reduction = context.subjects[0].reduction;
    CycleChoice choice = CycleChoice::load(context.preferences, reduction.session().id);
    if (spec.options.value("cycle", choice.cycle) != choice.cycle)
        choice.assigned.clear();
    choice.cycle = spec.options.value("cycle", choice.cycle);
    choice.allowEstimates = spec.isOn("estimate", choice.allowEstimates);
    if (choice.cycle.isEmpty())
        throw Error(Text::tr("Choose a cycle first%1.").arg(optionHint("--option cycle=C1")));
    return runCycle(reduction, cycleNamed(choice.cycle, context.preferences), choice);
}

} // namespace

Figure cycleSharesFigure(const FigureSpec& spec, const FigureContext& context) {
    const CycleResult result = resultFor(spec, context);
    if (!result.problems().isEmpty())
        throw Error(result.problems().first());
    QStringList channels = QStringList{"power"} + result.rateChannels;
    // The first two follow the fuel, and nothing has shares of a sum of zero.
    channels.removeIf([&](const QString& id) {
        return id == "co2_rate" || id == "fuel_power" || result.weightedRate(id) == 0;
    });
    const double width = 0.8 / static_cast<double>(channels.size());
    Panel panel{.x = {Text::tr("Mode"), false, 0.4, static_cast<double>(result.modes.size()) + 0.6},
                .y = {withUnit(Text::tr("Share of the result"), "%"), false, 0}};
    for (int m = 0; m < result.modes.size(); ++m)
        panel.x.categories.append(QString::number(m + 1) +
                                  (result.modes[m].isEstimated ? "*" : ""));
    for (int c = 0; c < channels.size(); ++c) {
        Series bars{.name = c == 0 ? Text::tr("Work") : findChannel(channels[c])->label,
                    .style = c,
                    .barWidth = width};
        for (int m = 0; m < result.modes.size(); ++m) {
            const ModeResult& mode = result.modes[m];
            const double share = c == 0
                                     ? mode.power / result.weightedPower
                                     : mode.rates[channels[c]] / result.weightedRate(channels[c]);
            bars.points.append({{m + 0.6 + (c + 0.5) * width, 100 * mode.weight * share}});
        }
        panel.series.append(bars);
    }
    Figure figure;
    figure.title = Text::tr("Each mode's share in cycle %1").arg(result.cycle);
    figure.notes = {context.subjects[0].title +
                    (result.estimatedModes() > 0 ? " · * " + Text::tr("estimated") : QString())};
    figure.stacks = {{panel}};
    return figure;
}

Figure cycleModesFigure(const FigureSpec& spec, const FigureContext& context) {
    const CycleResult result = resultFor(spec, context);
    if (!result.hasPlacedMode())
        throw Error(result.problems().value(0));
    const FigureContext first{{context.subjects[0]}, context.units, context.preferences};
    FigureSpec plain = spec;
    plain.options.insert({{"optimum", "no"}, {"best", "no"}, {"hyperbolas", "no"}});
    const MapAxes axes(first.subjects[0].reduction, spec, first);
    Figure figure;
    try {
        figure = mapFigure("bsfc", plain, first);
    } catch (const Error&) {
        // A cycle test alone is often too few points for a map.
        figure.notes = {first.subjects[0].title};
        figure.stacks = {{Panel{.x = {axes.x.title()}, .y = {axes.y.title()}}}};
    }
    Panel& panel = figure.stacks[0][0];
    panel.labels.clear();
    for (int m = 0; m < result.modes.size(); ++m) {
        const ModeResult& mode = result.modes[m];
        const QPointF at = axes.toShown({mode.speed, mode.torque});
        const QString missing =
            mode.isEstimated ? Text::tr("Estimated mode") : Text::tr("Mode not measured");
        panel.series.append({.name = mode.rows.isEmpty() ? missing : Text::tr("Measured mode"),
                             .style = 1,
                             .marker = mode.rows.isEmpty() ? Marker::Diamond : Marker::Circle,
                             .markerSize = 6 + 24 * std::sqrt(std::min(1.0, mode.weight)),
                             .isHollow = mode.rows.isEmpty(),
                             .sessionId = first.subjects[0].reduction.session().id,
                             .points = {{at, mode.rows.value(0, -1)}}});
        panel.labels.append({at, QString::number(m + 1)});
    }
    figure.title = Text::tr("Modes of cycle %1").arg(result.cycle);
    return figure;
}

} // namespace dynomap
