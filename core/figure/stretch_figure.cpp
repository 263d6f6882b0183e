#include "core/figure/stretch_figure.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/log/clocks.h"
#include "core/log/means.h"

namespace dynomap {
namespace {

Panel stretchPanel(const FigureContext& context, const LogTrace& trace, const TraceChannel& channel,
                   const Stretch& stretch, Range shownTimes) {
    const bool isKnown = findChannel(channel.key) != nullptr && !channel.isTotal &&
                         context.subjects[0].reduction.has(channel.key);
    Unit from;
    Unit to;
    Panel panel{
        .x = {withUnit(findChannel("time")->label, "s"), false, shownTimes.low, shownTimes.high},
        .y = {channel.header}};
    if (isKnown) {
        const Shown shown = shownForAll(context, channel.key);
        from = unitNamed(channel.unit);
        to = shown.unit;
        panel.y.title = shown.title();
    }
    const ChannelMean found = meanOver(trace, channel, stretch);
    Series used =
        traceSeries({{}, {}, {}, found.used.times, found.used.values}, shownTimes, from, to);
    used.name = Text::tr("Samples that count");
    used.style = 0;
    used.width = 2.2;
    panel.series = {traceSeries(channel, shownTimes, from, to), used};
    const Range height = extentOf(panel, panel.y);
    Series ends{.name = Text::tr("Ends of the stretch"), .style = 1, .stroke = Stroke::Dashed};
    for (const double time : {stretch.start, stretch.end})
        ends.line += {{time, height.low}, {time, height.high}, {blank, blank}};
    panel.series.append(ends);
    return panel;
}

} // namespace

Series traceSeries(const TraceChannel& channel, Range times, const Unit& from, const Unit& to) {
    const Samples samples = Samples::of(channel, times.low, times.high);
    Series series{.name = Text::tr("Log"), .style = faintStyle, .width = 1};
    const int step = std::max(1, samples.size() / 2000);
    for (int first = 0; first < samples.size(); first += step) {
        const auto begin = samples.values.begin() + first;
        const auto [low, high] =
            std::minmax_element(begin, begin + std::min(step, samples.size() - first));
        for (const auto sample : {std::min(low, high), std::max(low, high)})
            series.line.append({samples.times[sample - samples.values.begin()],
                                to.fromBase(from.toBase(*sample))});
    }
    return series;
}

Figure stretchFigure(const FigureSpec& spec, const FigureContext& context) {
    const Session& session = context.subjects[0].reduction.session();
    const double number = isBlank(spec.number("row")) ? 1 : spec.number("row");
    const int row = number >= 1 && number <= session.rowCount() ? static_cast<int>(number) - 1 : -1;
    if (row < 0 || !session.stretches.contains(session.points[row].id))
        throw Error(Text::tr("Point %1 was not averaged from a log.").arg(number));
    Stretch stretch = session.stretches[session.points[row].id];
    const LogTrace& trace = session.traces[stretch.trace];
    const double margin = std::max(8.0, 0.4 * (stretch.end - stretch.start));
    const Range times{std::max(0.0, stretch.start - margin), stretch.end + margin};
    if (!isBlank(spec.number("start") + spec.number("end"))) {
        stretch.start = spec.number("start");
        stretch.end = spec.number("end");
    }
    Figure figure;
    figure.title =
        Text::tr("Point %1 in its log, from %2 to %3 s")
            .arg(session.pointName(row), showFixed(stretch.start, 1), showFixed(stretch.end, 1));
    figure.stacks = {{}};
    for (const TraceChannel* channel :
         {trace.channel("speed"), loadOf(trace),
          trace.channel(spec.options.value("channel", "fuel_flow"))}) {
        if (channel == nullptr)
            continue;
        figure.stacks[0].append(stretchPanel(context, trace, *channel, stretch, times));
        const QString note =
            (stretch.remarks.value(channel->key) + ' ' + stretch.doubts.value(channel->key))
                .trimmed();
        if (!note.isEmpty())
            figure.notes.append(labelOf(context.subjects[0].reduction, channel->key) + ": " + note);
    }
    if (figure.stacks[0].isEmpty())
        throw Error(Text::tr("Point %1 was not averaged from a log.").arg(number));
    return figure;
}

} // namespace dynomap
