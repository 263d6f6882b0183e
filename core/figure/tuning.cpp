#include "core/figure/tuning.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/tuning_units.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

qsizetype placeAmong(const QStringList& known, const QString& key, const QString& value) {
    if (!known.contains(value))
        throw Error(Text::tr("%1: \"%2\" is not one of %3.").arg(key, value, known.join(", ")));
    return known.indexOf(value);
}

/// The panel of a y axis, from 0.
qsizetype panelOfAxis(QString name) {
    return std::max(1, name.remove('y').remove('r').toInt()) - 1;
}

Axis& axisToTune(QList<Panel>& stack, const QString& name) {
    Panel& panel = stack[panelOfAxis(name)];
    if (name == "z" && panel.relief)
        return panel.relief->z;
    return name.endsWith('r') && panel.right ? *panel.right : panel.y;
}

void tuneRange(Axis& axis, const QString& name, const FigureSpec& spec) {
    const double low = spec.number(name + "_min");
    const double high = spec.number(name + "_max");
    axis.isLog = spec.isOn(name + "_log", axis.isLog);
    axis.low = isBlank(low) ? axis.low : low;
    axis.high = isBlank(high) ? axis.high : high;
    // An end that the figure chose gives way to the user's other end.
    if (axis.low >= axis.high)
        (isBlank(high) ? axis.high : axis.low) = blank;
    if (low >= high || (axis.isLog && (low <= 0 || high <= 0)))
        throw Error(Text::tr("An axis must rise from its minimum to its maximum, and stay above "
                             "zero where it is logarithmic."));
}

/// `shared` is `spec` in the units of the first stack.
void tuneAxes(Figure& figure, const FigureSpec& spec, const FigureSpec& shared) {
    const QList<Panel> first = figure.stacks.value(0);
    for (const QString& name : axisNames(first))
        figure.automaticTexts.insert(name + "_label", axisNamed(first, name)->title);
    const auto tune = [&](Axis& axis, const QString& name) {
        // An axis without a title shares that of the first panel.
        tuneRange(axis, name, axis.title.isEmpty() ? shared : withRangeFor(spec, name, axis));
        axis.unit = unitOfAxis(axis);
        const QString label = shared.options.value(name + "_label");
        if (!label.isEmpty() && !axis.title.isEmpty() &&
            axis.title == figure.automaticTexts.value(name + "_label"))
            axis.title = labelInUnit(label, axis.unit);
    };
    for (QList<Panel>& stack : figure.stacks) {
        for (Panel& panel : stack)
            tune(panel.x, "x");
        for (const QString& name : axisNames(stack).mid(1))
            tune(axisToTune(stack, name), name);
    }
}

void tuneBands(Figure& figure, Panel& panel, const FigureSpec& shared) {
    if (!panel.bands)
        return;
    Bands& bands = *panel.bands;
    bands.unit = unitOfAxis({.title = bands.title, .unit = bands.unit});
    figure.automaticTexts.insert("levels_label", bands.title);
    if (const QString label = shared.options.value("levels_label"); !label.isEmpty())
        bands.title = labelInUnit(label, bands.unit);
}

void turnRelief(Relief& relief, const FigureSpec& spec) {
    if (const double azimuth = spec.number("azimuth"); !isBlank(azimuth))
        relief.azimuth = std::remainder(azimuth, 360);
    const double elevation = spec.number("elevation");
    if (elevation < 0 || elevation > 90)
        throw Error(Text::tr("The tilt must be from 0 to 90 degrees."));
    relief.elevation = isBlank(elevation) ? relief.elevation : elevation;
}

void addAnnotations(Figure& figure, const FigureSpec& shared) {
    const auto panelFor = [&](qsizetype stack, const QString& axis) -> Panel* {
        return isLikeFirstStack(figure, stack) && axisNamed(figure.stacks[stack], axis) != nullptr
                   ? &figure.stacks[stack][panelOfAxis(axis)]
                   : nullptr;
    };
    for (const QString& name : annotationNames(shared.options, "note")) {
        const QString axis = annotationAxis(shared.options, name);
        const QPointF at(shared.number(name + "_x"), shared.number(name + "_y"));
        const double stack = std::fmin(std::fmax(1, shared.number(name + "_panel")), 1000);
        if (Panel* panel = panelFor(static_cast<int>(stack) - 1, axis);
            panel != nullptr && !isBlank(at.x() + at.y()))
            panel->arrowNotes.append({at, shared.options.value(name), axis.endsWith('r')});
    }
    for (const QString& name : annotationNames(shared.options, "limit")) {
        const QString axis = annotationAxis(shared.options, name);
        const LimitLine::Side side = axis.endsWith('r') ? LimitLine::Right : LimitLine::Left;
        const LimitLine limit{axis == "x" ? LimitLine::Bottom : side, shared.number(name),
                              shared.options.value(name + "_text")};
        for (int stack = 0; stack < figure.stacks.size() && !isBlank(limit.value); ++stack) {
            Panel* panel = panelFor(stack, axis);
            if (panel == nullptr)
                continue;
            if (panel->relief)
                throw Error(Text::tr("A 3D surface cannot have limit lines."));
            panel->limits.append(limit);
            // An upright line runs on through the panels beneath, and is named once.
            for (int i = 1; axis == "x" && i < figure.stacks[stack].size(); ++i)
                figure.stacks[stack][i].limits.append({limit.axis, limit.value});
        }
    }
}

int styleOfColour(const QString& key, const QString& text) {
    static const QRegularExpression form("^#[0-9a-fA-F]{6}$");
    if (!form.match(text).hasMatch())
        throw Error(Text::tr("%1: \"%2\" is not a colour such as #0072b2.").arg(key, text));
    return rgbStyle + text.mid(1).toInt(nullptr, 16);
}

/// Series without a name belong to the entry whose colour they have: its peak, its repeats.
void restyle(Series& series, const QList<Series>& entries, const FigureSpec& spec) {
    const auto entry = std::ranges::find_if(entries, [&](const Series& each) {
        return series.name.isEmpty() ? series.style >= 0 && series.style == each.style
                                     : series.name == each.name;
    });
    if (entry == entries.end())
        return;
    const QString marker = spec.options.value("marker." + entry->name);
    if (!marker.isEmpty() && (!series.name.isEmpty() || (series.marker == entry->marker &&
                                                         series.markerSize == entry->markerSize)))
        series.marker = static_cast<Marker>(placeAmong(markerNames(), "marker", marker));
    // Entries of one colour, such as an engine and its own speed lines, follow the first of them.
    const auto lead =
        entry->style < 0 ? entry : std::ranges::find(entries, entry->style, &Series::style);
    const QString colour =
        spec.options.value("colour." + entry->name, spec.options.value("colour." + lead->name));
    if (!colour.isEmpty() && !spec.isOn("mono"))
        series.style = styleOfColour("colour", colour);
}

void tuneHeading(Figure& figure, const FigureSpec& spec) {
    figure.automaticTexts.insert("title", figure.title);
    figure.automaticTexts.insert("subtitle", figure.notes.value(0));
    figure.title = spec.options.value("title", figure.title).trimmed();
    // The first note says what is shown. The caveats after it stay.
    if (spec.options.contains("subtitle"))
        figure.notes = QStringList{spec.options["subtitle"].trimmed()} + figure.notes.mid(1);
}

} // namespace

bool isTuningKey(const QString& key) {
    static const QRegularExpression form(
        "^(title|subtitle|legend|mono|font_size|azimuth|elevation|levels(_unit|_label)?"
        "|(x|z|y([2-9]|[1-9]\\d)?r?)_(min|max|log|label|unit)|(colour|marker)\\..+"
        "|note\\d{1,3}(_x|_y|_axis|_panel)?|limit\\d{1,3}(_axis|_text)?)$");
    return form.match(key).hasMatch();
}

QString yAxisName(qsizetype panel, bool isRight) {
    return 'y' + (panel > 0 ? QString::number(panel + 1) : QString()) + (isRight ? "r" : "");
}

QStringList axisNames(const QList<Panel>& stack) {
    QStringList names;
    for (int i = 0; i < stack.size(); ++i) {
        if (i == 0)
            names.append("x");
        names.append(yAxisName(i, false));
        if (stack[i].right)
            names.append(yAxisName(i, true));
        if (i == 0 && stack[i].relief)
            names.append("z");
    }
    return names;
}

const Axis* axisNamed(const QList<Panel>& stack, const QString& name) {
    if (!axisNames(stack).contains(name))
        return nullptr;
    if (name == "x")
        return &stack.last().x;
    const Panel& panel = stack[panelOfAxis(name)];
    if (name == "z" && panel.relief)
        return &panel.relief->z;
    return name.endsWith('r') && panel.right ? &*panel.right : &panel.y;
}

bool isLikeFirstStack(const Figure& figure, qsizetype stack) {
    const QList<Panel> own = figure.stacks.value(stack);
    return !own.isEmpty() && std::ranges::all_of(axisNames(own), [&](const QString& name) {
        const Axis* first = axisNamed(figure.stacks.first(), name);
        const QString& title = axisNamed(own, name)->title;
        return first != nullptr &&
               (title == first->title || (title.isEmpty() && figure.sharesAxes));
    });
}

QStringList annotationNames(const SettingMap& options, const QString& kind) {
    QMap<int, QString> names;
    for (const QString& key : options.keys()) {
        const QString name = key.section('_', 0, 0);
        if (name.startsWith(kind) && isTuningKey(key))
            names.insert(name.mid(kind.size()).toInt(), name);
    }
    return names.values();
}

QString annotationAxis(const SettingMap& options, const QString& name) {
    return options.value(name + "_axis", "y");
}

void removeAnnotation(SettingMap& options, const QString& name) {
    options.removeIf(
        [&](SettingMap::iterator entry) { return entry.key().section('_', 0, 0) == name; });
}

QList<Series> namedSeries(const Figure& figure) {
    QList<Series> named;
    for (const QList<Panel>& stack : figure.stacks) {
        for (const Panel& panel : stack) {
            for (const Series& series : panel.series) {
                if (!series.name.isEmpty() &&
                    std::ranges::find(named, series.name, &Series::name) == named.end())
                    named.append(series);
            }
        }
    }
    // A lone curve has no legend, so it goes by its axis.
    const Panel first = figure.stacks.value(0).value(0);
    for (const Series& series : first.series) {
        if (named.isEmpty() && series.style >= 0 && !series.points.isEmpty()) {
            named.append(series);
            named[0].name =
                figure.automaticTexts.value("y_label", first.y.title).section(" [", 0, 0);
        }
    }
    return named;
}

const QStringList& markerNames() {
    static const QStringList names{"none",     "circle", "square", "triangle", "diamond",
                                   "inverted", "cross",  "plus",   "star"};
    return names;
}

Figure tunedFigure(Figure figure, const FigureSpec& spec) {
    tuneHeading(figure, spec);
    figure.isMonochrome = spec.isOn("mono");
    if (spec.options.contains("legend"))
        figure.legend = static_cast<Figure::LegendPlace>(
            placeAmong({"below", "right", "above", "none"}, "legend", spec.options["legend"]));
    const double fontSize = spec.number("font_size");
    if (fontSize < 5 || fontSize > 24)
        throw Error(Text::tr("The font size must be from 5 to 24 points."));
    figure.fontSize = isBlank(fontSize) ? 0 : fontSize;
    const FigureSpec shared = inUnitsOf(spec, figure);
    addAnnotations(figure, shared);
    tuneAxes(figure, spec, shared);
    const QList<Series> entries = namedSeries(figure);
    for (QList<Panel>& stack : figure.stacks) {
        for (Panel& panel : stack) {
            tuneBands(figure, panel, shared);
            if (panel.relief)
                turnRelief(*panel.relief, spec);
            for (Series& series : panel.series)
                restyle(series, entries, spec);
        }
    }
    return figure;
}

} // namespace dynomap
