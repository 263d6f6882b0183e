#include "core/base/error.h"
#include "core/base/text.h"
#include "core/cycle/weighting.h"
#include "core/figure/builders.h"
#include "core/figure/plan_layer.h"
#include "core/figure/stretch_figure.h"
#include "core/figure/study_figure.h"
#include "core/figure/surface_figure.h"
#include "core/figure/tuning_units.h"
#include "core/map/comparison.h"
#include "core/model/plain_names.h"
#include "core/reduce/budget.h"
#include "core/reduce/factors.h"
#include "core/reduce/sample_location.h"
#include "core/reduce/selection.h"
#include "core/reduce/uncertainty.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <algorithm>

namespace dynomap {
namespace {

Figure untuned(const FigureSpec& spec, const FigureContext& context) {
    using Builder = Figure (*)(const FigureSpec&, const FigureContext&);
    static const QMap<QString, Builder> plain{
        {"wot", fullLoadFigure},           {"six", overviewFigure},
        {"load", loadSweepFigure},         {"trace", traceFigure},
        {"stretch", stretchFigure},        {"cycle-shares", cycleSharesFigure},
        {"cycle-modes", cycleModesFigure}, {"isopleths", isoplethFigure},
        {"pf", probeFactorFigure}};
    const QString kind = spec.name.section(':', 0, 0);
    const QString argument = spec.name.section(':', 1);
    if (kind == "study")
        return studyFigure(spec, context);
    if (plain.contains(spec.name))
        return plain[spec.name](spec, context);
    if (standardFigures().contains(spec.name))
        return loadCurveFigure(channelOfFigure(spec.name, context), spec, context);

    FigureContext withUnits = context;
    const auto channel = [&](const QString& text) {
        const auto owner = std::ranges::find_if(
            context.subjects, [&](const Subject& each) { return each.reduction.has(text); });
        const Reduction& reduction =
            (owner != context.subjects.end() ? *owner : context.subjects[0]).reduction;
        const ColumnRequest request = ColumnRequest::parse(reduction, text);

        if (!request.unit.isEmpty())
            withUnits.units.chosen.insert(ChannelRef::parse(request.ref).key,
                                          reduction.scaleOf(request.ref, request.unit).name);
        return request.ref;
    };
    if (kind == "diff" || kind == "load") {
        const QString ref = channel(argument);
        return (kind == "diff" ? differenceFigure : loadCurveFigure)(ref, spec, withUnits);
    }
    if (kind == "map" || kind == "surface" || kind == "uncertainty") {
        try {
            const QString ref = channel(argument);
            if (kind == "surface")
                return surfaceFigure(ref, spec, withUnits);
            FigureSpec resolved = spec;
            if (const QString second = spec.options.value("overlay"); !second.isEmpty())
                resolved.options.insert("overlay", channel(second));
            return (kind == "map" ? mapFigure : uncertaintyFigure)(ref, resolved, withUnits);
        } catch (const Error&) {
            // A mistyped name stays an error.
            const bool isKnown = findChannel(argument.section(':', 0, 0)) != nullptr ||
                                 context.subjects[0].reduction.has(argument);
            if (auto plan = isKnown ? firstPlanFigure(argument, spec, context) : std::nullopt)
                return *plan;
            throw;
        }
    }
    const auto channels = [&](const QString& list) {
        QStringList refs = splitChannelList(list, context);
        std::ranges::transform(refs, refs.begin(), channel);
        return refs;
    };
    if (const QStringList refs =
            kind == "xy" && argument.contains(',') ? channels(argument) : QStringList();
        refs.size() > 1) {
        std::optional<QStringList> right;
        if (const QString list = spec.options.value("right"); !list.isEmpty())
            right = list == "none" ? QStringList() : channels(list);
        return freeFigure(refs[0], refs.mid(1), right, spec, withUnits);
    }
    throw Error(Text::tr("%1: \"%2\" is not one of %3.").arg("figure", spec.name, figureNames));
}

} // namespace

void FigureContext::addSession(const Subject& session) {
    sessions.append(selected(session));
    subjects += byLevels(sessions.last());
    // A session's own style would be that of all its levels.
    for (int i = 0; i < subjects.size() && subjects.size() > sessions.size(); ++i)
        subjects[i].style = i;
}

bool FigureSpec::isOn(const QString& key, bool byDefault) const {
    return options.contains(key) ? QStringList{"yes", "1", "true", "on"}.contains(options[key])
                                 : byDefault;
}

double FigureSpec::number(const QString& key) const {
    const auto parsed = parseNumber(options.value(key));
    if (!parsed && !options.value(key).isEmpty())
        throw Error(Text::tr("%1: \"%2\" is not a number.").arg(key, options[key]));
    return parsed ? parsed->value : blank;
}

QString FigureSpec::toJson() const {
    QJsonObject object{{"figure", name}};
    for (auto entry = options.cbegin(); entry != options.cend(); ++entry)
        object.insert(entry.key(), *entry);
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

FigureSpec FigureSpec::fromJson(const QString& json) {
    const QJsonObject object = QJsonDocument::fromJson(json.toUtf8()).object();
    FigureSpec spec;
    for (const QString& key : object.keys())
        spec.options.insert(key, object[key].toString());
    spec.name = spec.options.take("figure");
    return spec;
}

const QStringList& standardFigures() {
    static const QStringList names{"wot", "afr", "co", "hc", "nox", "fuel"};
    return names;
}

const QStringList& figureOptionKeys() {
    static const QStringList keys{
        "title",     "x_min",         "x_max",      "x_log",        "y_min",       "y_max",
        "y_log",     "legend",        "mono",       "levels",       "location",    "specific",
        "speed",     "group",         "lines",      "fit",          "x",           "y",
        "points",    "values",        "hyperbolas", "optimum",      "residuals",   "percent",
        "cycle",     "estimate",      "traverse",   "constituent",  "tips",        "angle",
        "errors",    "row",           "channel",    "best",         "plan",        "first_plan",
        "by",        "baseline",      "kind",       "against",      "at",          "layout",
        "chosen",    "right",         "x_unit",     "y_unit",       "levels_unit", "subtitle",
        "font_size", "x_label",       "y_label",    "levels_label", "azimuth",     "elevation",
        "overlay",   "overlay_levels"};
    return keys;
}

QString keptFigureKey(const QString& name) {
    return "figure." + name;
}

QMap<QString, FigureSpec> keptFigures(const SettingMap& preferences) {
    QMap<QString, FigureSpec> kept;
    for (auto entry = preferences.cbegin(); entry != preferences.cend(); ++entry) {
        if (entry.key().startsWith(keptFigureKey({})))
            kept.insert(entry.key().section('.', 1), FigureSpec::fromJson(*entry));
    }
    return kept;
}

Figure buildFigure(const FigureSpec& spec, const FigureContext& context) {
    if (context.subjects.isEmpty())
        throw Error(Text::tr("There is no session to show."));
    const QStringList subsets = subsetNotes(context.unsplit());
    if (!subsets.isEmpty() && std::ranges::all_of(context.unsplit(), [](const Subject& each) {
            return each.reduction.includedRows().isEmpty();
        }))
        throw Error(Text::tr("The filter leaves no point to show.") + '\n' + subsets.join('\n'));
    Figure figure;
    try {
        figure = untuned(spec, context);
        // Only the figure knows the unit of its levels.
        if (const FigureSpec restated = inUnitsOf(spec, figure);
            restated.options.value("levels") != spec.options.value("levels"))
            figure = untuned(restated, context);
    } catch (const Error& error) {
        if (subsets.isEmpty())
            throw;
        throw Error(error.message() + '\n' + subsets.join('\n'));
    }
    figure = tunedFigure(figure, spec);
    figure.notes += cutOffNotes(figure) + subsets;
    if (spec.isOn("errors"))
        figure.notes += errorBarNotes(figure, context);
    return figure;
}

QList<std::pair<QString, FigureSpec>> availableFigures(const FigureContext& context) {
    QList<std::pair<QString, FigureSpec>> figures;
    for (const QString& name : supportedFigures(context)) {
        const qsizetype number = std::max<qsizetype>(0, standardFigures().indexOf(name)) + 1;
        figures.append({QString("figure-%1-%2").arg(QString::number(number), name), {name}});
    }
    const auto countMaps = [&](const QString& ref) {
        return std::ranges::count_if(
            context.subjects, [&](const Subject& each) { return isMapped(each.reduction, ref); });
    };
    for (const QString name : {"bsfc", "afr", "co", "hc", "nox"}) {
        const QString ref = name == "bsfc" ? name : channelOfFigure(name, context);
        if (countMaps(ref) > 0)
            figures.append({"map-" + ref, {"map:" + ref}});
    }
    if (context.subjects.size() == 2 && countMaps("bsfc") == 2)
        figures.append({"diff-bsfc", {"diff:bsfc", {{"percent", "yes"}}}});
    if (!CycleChoice::load(context.preferences, context.subjects[0].reduction.session().id)
             .cycle.isEmpty())
        figures << std::pair{QString("cycle-shares"), FigureSpec{"cycle-shares"}}
                << std::pair{QString("cycle-modes"), FigureSpec{"cycle-modes"}};
    if (std::ranges::any_of(context.subjects, [](const Subject& each) {
            return each.reduction.session().isTraverse();
        }))
        figures << std::pair{QString("isopleths"), FigureSpec{"isopleths"}}
                << std::pair{QString("pf"), FigureSpec{"pf"}};
    figures += availableStudies(context);
    const QMap<QString, FigureSpec> kept = keptFigures(context.preferences);
    for (auto entry = kept.cbegin(); entry != kept.cend(); ++entry) {
        QString name = entry.key();
        std::ranges::replace_if(
            name, [](QChar c) { return !c.isLetterOrNumber(); }, '-');
        figures.append({QString("kept-%1-%2")
                            .arg(QString::number(std::distance(kept.cbegin(), entry) + 1), name),
                        *entry});
    }
    return figures;
}

Shown shownForAll(const FigureContext& context, const QString& ref) {
    const auto owner = std::ranges::find_if(
        context.subjects, [&](const Subject& each) { return each.reduction.has(ref); });
    if (owner == context.subjects.end())
        requireChannel(context.subjects[0].reduction, ref);
    if (isTextChannel(owner->reduction, ref))
        throw Error(Text::tr("\"%1\" is text, not a number.").arg(channelName(ref)));
    Shown shown(owner->reduction, ref, context.units);
    if (const auto uncertainty = UncertaintyRef::parse(owner->reduction.session(), ref);
        uncertainty && std::ranges::none_of(context.subjects, [&](const Subject& each) {
            return whyNoUncertainty(each.reduction, uncertainty->of).isEmpty();
        }))
        throw Error(shown.label + ": " + whyNoUncertainty(owner->reduction, uncertainty->of));
    // "Corrected" is on the axis only where it is true of all.
    for (const Subject& each : context.subjects) {
        if (const Channel* channel = findChannel(ref);
            channel != nullptr && labelOf(each.reduction, ref) != shown.label)
            shown.label = channel->label;
    }
    return shown;
}

QStringList subjectNotes(const FigureContext& context, const QString& location, bool showsGases) {
    QStringList titles;
    // The legend or the panels name the levels.
    const bool isSplit = context.subjects.size() > context.unsplit().size();
    for (const Subject& subject : isSplit ? context.sessions : context.subjects) {
        const QString at =
            chooseLocation(subject.reduction, commonLocation(context.subjects, location));
        QStringList factors;
        for (const Factor& factor : isSplit ? factorsOf(subject.reduction) : QList<Factor>())
            factors.append(factor.label);
        const QString title = factors.isEmpty()
                                  ? subject.title
                                  : Text::tr("%1, by %2").arg(subject.title, factors.join(" × "));
        titles.append(showsGases && !at.isEmpty() ? title + " (" + at + ')' : title);
    }
    return QStringList{briefList(titles, 6)} +
           comparisonCaveats(context.subjects, location, showsGases);
}

bool wantsLogAxis(const Panel& panel) {
    Values values;
    for (const Series& series : panel.series) {
        for (const PlotPoint& point :
             series.isSetAside ? QList<PlotPoint>() : thinned(series.points, 500))
            values.append(point.at.y());
    }
    const qsizetype all = values.size();
    values.removeIf([](double value) { return !(value > 0); });
    // The bulk must be spread too, so that one stray value does not change the scale.
    const double bulk = quantile(values, 0.97) / quantile(values, 0.03);
    const double whole = quantile(values, 1) / quantile(values, 0);
    return values.size() * 10 >= all * 8 && (bulk > 60 || (bulk > 15 && whole > 100));
}

} // namespace dynomap
