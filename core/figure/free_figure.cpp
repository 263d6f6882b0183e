#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/figure/curve_set.h"
#include "core/figure/scatter_band.h"
#include "core/model/own_names.h"
#include "core/table/table.h"

#include <algorithm>

namespace dynomap {
namespace {

/// The channels that share an axis.
struct SharedAxis {
    QString unit;
    QList<int> channels;
};

void addToAxis(QList<SharedAxis>& axes, const QString& unit, int channel) {
    auto axis = std::ranges::find(axes, unit, &SharedAxis::unit);
    if (axis == axes.end())
        axis = axes.insert(axes.end(), {unit, {}});
    axis->channels.append(channel);
}

/// Colour tells the channels apart where it has nothing else to tell; else stroke and marker do.
void addChannel(Panel& panel, const Panel& own, const QString& label, int index, bool ownsColour,
                bool isOnRight) {
    const Series key{.name = isOnRight ? Text::tr("%1 (right axis)").arg(label) : label,
                     .style = ownsColour ? index : inkStyle,
                     .marker = markerFor(index),
                     .stroke = ownsColour ? Stroke::Solid : strokeFor(index),
                     .isHollow = index % 2 == 1};
    bool hasLine = false;
    for (Series series : own.series) {
        series.isOnRight = isOnRight;
        hasLine = hasLine || !series.line.isEmpty();
        if (!series.isSetAside) {
            series.name = ownsColour ? key.name : series.name;
            series.style = ownsColour ? key.style : series.style;
            series.marker = key.marker;
            series.stroke = key.stroke;
            series.isHollow = key.isHollow;
        }
        panel.series.append(series);
    }
    if (ownsColour)
        return;
    panel.series.append(key);
    panel.series.last().line = hasLine ? Places{{blank, blank}} : Places();
}

/// Stacks the channels of each speed, with the same axes at every speed. Empty where the channels
/// differ in their speeds, or where the panels would be too small.
QList<QList<Panel>> stackedBySpeed(const QList<Figure>& channels) {
    constexpr int mostPanels = 12;
    const auto titleOf = [](const QList<Panel>& stack) { return stack[0].title; };
    QList<QList<Panel>> stacks(channels[0].stacks.size());
    if (stacks.size() * channels.size() > mostPanels)
        return {};
    const auto padded = [](Axis axis, Range range) {
        const double margin =
            axis.isLog ? std::pow(range.high / range.low, 0.06) : 0.06 * range.span();
        if (range.span() > 0 && isBlank(axis.low)) {
            axis.low = axis.isLog ? range.low / margin : range.low - margin;
            axis.high = axis.isLog ? range.high * margin : range.high + margin;
        }
        return axis;
    };
    Range xs;
    for (const Figure& channel : channels) {
        if (!std::ranges::equal(channel.stacks, channels[0].stacks, {}, titleOf, titleOf))
            return {};
        Range ys;
        for (const QList<Panel>& stack : channel.stacks) {
            xs.include(extentOf(stack[0], stack[0].x));
            ys.include(extentOf(stack[0], stack[0].y));
        }
        for (qsizetype i = 0; i < stacks.size(); ++i) {
            Panel panel = channel.stacks[i][0];
            panel.y = padded(panel.y, ys);
            panel.title = stacks[i].isEmpty() ? panel.title : QString();
            stacks[i].append(panel);
        }
    }
    for (QList<Panel>& stack : stacks) {
        for (Panel& panel : stack)
            panel.x = padded(panel.x, xs);
    }
    return stacks;
}

/// Leaves `figure` as it is where the channels cannot be stacked by speed.
void spreadOverSpeeds(Figure& figure, const QList<Figure>& channels) {
    const QList<QList<Panel>> stacks = stackedBySpeed(channels);
    if (stacks.isEmpty())
        return;
    figure.stacks = stacks;
    figure.columns = channels[0].columns;
    for (const Figure& channel : channels)
        figure.notes += channel.notes;
}

/// A first note that another one extends says nothing of its own.
QStringList withoutRepeatedNotes(QStringList notes) {
    notes.removeDuplicates();
    const QStringList all = notes;
    notes.removeIf([&](const QString& note) {
        return std::ranges::any_of(
            all, [&](const QString& other) { return other.startsWith(note + ' '); });
    });
    return notes;
}

} // namespace

QStringList splitChannelList(const QString& list, const FigureContext& context) {
    const auto isName = [&](const QString& text) {
        const bool mayHaveUnit = text.lastIndexOf(':') > text.lastIndexOf(',');
        return std::ranges::any_of(context.subjects, [&](const Subject& each) {
            const auto has = [&](const QString& name) {
                return each.reduction.has(keyMeantBy(each.reduction.session(), name.trimmed()));
            };
            return has(text) || (mayHaveUnit && has(text.section(':', 0, -2)));
        });
    };
    QStringList names;
    for (QStringList parts = list.split(','); !parts.isEmpty();) {
        qsizetype count = parts.size();
        while (count > 1 && !isName(parts.first(count).join(',')))
            --count;
        names.append(parts.first(count).join(','));
        parts.remove(0, count);
    }
    return names;
}

Figure freeFigure(const QString& xRef, const QStringList& yRefs,
                  const std::optional<QStringList>& right, const FigureSpec& spec,
                  const FigureContext& context) {
    QString group = spec.options.value("group");
    if (!group.isEmpty())
        group = ColumnRequest::parse(context.subjects[0].reduction, group).ref;
    QStringList refs = yRefs;
    refs.removeDuplicates();
    for (const QString& ref : right.value_or(QStringList())) {
        if (!refs.contains(ref))
            throw Error(
                Text::tr("%1: \"%2\" is not one of %3.").arg("right", ref, refs.join(", ")));
    }
    const bool withLines = spec.isOn("lines", group == "speed" || xRef == "time");
    const auto figureOf = [&](const QString& ref, const FigureSpec& how) {
        return curveFigure({xRef, ref, group, false, withLines, true}, how, context);
    };
    if (refs.size() == 1)
        return figureOf(refs[0], spec);

    FigureSpec overlay = spec;
    overlay.options.insert("layout", "overlay");
    Figure figure;
    QList<Panel> own;
    QStringList labels;
    QList<SharedAxis> lefts;
    QList<SharedAxis> rights;
    for (int i = 0; i < refs.size(); ++i) {
        const Figure alone = figureOf(refs[i], overlay);
        const Shown shown = shownForAll(context, refs[i]);
        own.append(alone.stacks[0][0]);
        labels.append(shown.label);
        figure.notes += alone.notes;
        addToAxis(right && right->contains(refs[i]) ? rights : lefts, shown.unit.name, i);
    }
    if (rights.size() > 1 || lefts.isEmpty())
        throw Error(Text::tr("The channels on the right axis must share a unit, and one channel "
                             "must stay on the left."));
    // With subjects and groups, colour and stroke are both taken, so each channel needs a panel.
    const bool isCrowded = context.subjects.size() > 1 && !group.isEmpty();
    if (isCrowded) {
        figure.stacks = {own};
        if (group == "speed" && arrangementOf(spec, context) != Arrangement::Overlay) {
            QList<Figure> bySpeed;
            for (const QString& ref : std::as_const(refs))
                bySpeed.append(figureOf(ref, spec));
            spreadOverSpeeds(figure, bySpeed);
        }
    } else {
        if (!right && lefts.size() > 1)
            rights.append(lefts.takeAt(1));
        const bool ownsColour = context.subjects.size() == 1 && group.isEmpty();
        const auto fill = [&](Panel& panel, const SharedAxis& shared, bool isOnRight) {
            for (const int i : shared.channels)
                addChannel(panel, own[i], labels[i], i, ownsColour, isOnRight);
            if (shared.channels.size() == 1)
                return own[shared.channels[0]].y;
            return Axis{
                withUnit(pick(labels, shared.channels).join(", "), showUnit(shared.unit)),
                std::ranges::all_of(shared.channels, [&](int i) { return own[i].y.isLog; })};
        };
        QList<Panel> stack;
        for (const SharedAxis& left : std::as_const(lefts)) {
            Panel panel{.x = own[0].x, .height = stack.isEmpty() ? 1.6 : 1};
            panel.y = fill(panel, left, false);
            if (stack.isEmpty() && !rights.isEmpty())
                panel.right = fill(panel, rights[0], true);
            stack.append(panel);
        }
        figure.stacks = {stack};
    }
    figure.title = Text::tr("%1 vs. %2").arg(labels.join(", "), shownForAll(context, xRef).label);
    figure.notes = withoutRepeatedNotes(figure.notes);
    return figure;
}

} // namespace dynomap
