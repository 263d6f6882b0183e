#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/figure/tuning.h"
#include "core/reduce/sample_location.h"
#include "core/report/report_template.h"
#include "ui/plot/figure_output.h"

namespace dynomap {
namespace {

QStringList channelsOf(const QString& figure) {
    if (figure.contains(':'))
        return figure.section(':', 1, 1).split(',');
    return {"power_corrected", "bsfc", figure, figure + "_rate"};
}

/// A mistyped series, axis or note would otherwise just be missing from the figure.
QStringList idleOptions(const SettingMap& options, const FigureSpec& spec, const Figure& figure) {
    QStringList series;
    for (const Series& each : namedSeries(figure))
        series.append(each.name);
    const QStringList axes = axisNames(figure.stacks.value(0));
    QStringList problems;
    const auto require = [&](const QString& key, const QString& value, const QStringList& known) {
        if (!known.contains(value))
            problems << Text::tr("%1: \"%2\" is not one of %3.").arg(key, value, known.join(", "));
    };
    for (const QString& key : options.keys()) {
        if (key.startsWith("colour.") || key.startsWith("marker."))
            require(key, key.section('.', 1), series);
        else if (key.endsWith("_axis"))
            require(key, options[key], axes);
        else if (key.contains('_') && QString("yz").contains(key[0]))
            require(key, key.section('_', 0, 0), axes);
    }
    for (const QString& name : annotationNames(options, "note")) {
        if (isBlank(spec.number(name + "_x") + spec.number(name + "_y")))
            problems << Text::tr("%1 needs a place: give %1_x and %1_y.").arg(name);
    }
    return problems;
}

} // namespace

int runPlot(CommandLine& line) {
    line.addOption("figure", "NAME",
                   Text::tr("%1, a kept figure's name, or all.").arg(figureNames));
    line.addOption("option", "KEY=VALUE",
                   Text::tr("Tune the figure: %1.").arg(figureOptionKeys().join(", ")));
    line.addOption("by", "COLUMN", Text::tr("For study:ID, the factor whose levels are compared."));
    line.addOption("baseline", "LEVEL",
                   Text::tr("For study:ID, the level that the others are compared with."));
    line.addOption("template", "FILE",
                   Text::tr("Take the figure's style from this report template."));
    line.addOption("size", "WxH[mm|in]",
                   Text::tr("The size; in pixels without a unit. By default 200x133mm."));
    line.addOption("dpi", "N", Text::tr("The resolution of a PNG; by default 150."));
    line.parse(Text::tr("Draws a figure as png, svg or pdf. Several inputs are compared."),
               CommandLine::Several);
    const QString output = line.requiredOutput();
    if (!line.has("figure"))
        throw UsageError(Text::tr("Name the figure with --figure."));
    SettingMap options = line.pairs("option");
    for (const QString key : {"by", "baseline"}) {
        if (line.has(key))
            options.insert(key, line.value(key));
    }
    for (const QString& key : options.keys()) {
        if (!figureOptionKeys().contains(key) && !isTuningKey(key))
            throw UsageError(Text::tr("%1: \"%2\" is not one of %3.")
                                 .arg("--option", key, figureOptionKeys().join(", ")));
    }
    const int dpi = line.has("dpi") ? static_cast<int>(std::clamp(line.number("dpi"), 0.0, 1e5))
                                    : FigureSize().dpi;
    const FigureSize size = asUsage([&] {
        return FigureSize::parse(line.has("size") ? line.value("size") : "200x133mm", dpi);
    });

    const QString name = line.value("figure");
    FigureContext context = line.context(line.inputs().size() == 1 &&
                                         (name == "six" || standardFigures().contains(name)));
    const ReportTemplate style =
        line.has("template") ? ReportTemplate::read(line.value("template")) : ReportTemplate();
    style.styleFigures(context.preferences);
    if (context.sessions.size() == 1)
        warn(locationNotes(context.subjects[0].reduction,
                           channelsOf(name).value(2, channelsOf(name).last()),
                           options.value("location")));
    if (name == "all") {
        QStringList skipped;
        reportSessions(context.sessions);
        reportAssumptions(context.sessions, {});
        const QList<NamedFigure> figures =
            buildAllFigures(context, options, skipped, style.styles());
        for (const NamedFigure& each : figures)
            line.refuseToReplaceInput(each.pathLike(output));
        for (const NamedFigure& each : figures)
            exportFigure(each.pathLike(output), each.figure, size);
        warn(skipped);
        return Done;
    }
    FigureSpec spec =
        keptFigures(context.preferences).value(name, {name, style.styles().value(name)});
    if (line.has("template") && !style.styles().contains(name) &&
        !style.figures.contains(keptFigureKey(name)))
        warn({Text::tr("The template holds no style for the figure %1.").arg(name)});
    spec.options.insert(options);
    const bool isStudy = spec.name.startsWith("study:");
    if (!isStudy && (line.has("by") || line.has("baseline")))
        throw UsageError(Text::tr("--by and --baseline are for the figure study:ID."));
    const Figure figure = buildFigure(spec, context);
    if (!figure.failure().isEmpty())
        throw Error(figure.failure());
    reportSessions(context.sessions);
    reportAssumptions(context.sessions, channelsOf(spec.name));
    warn(figure.notes.mid(1) + idleOptions(options, spec, figure));
    exportFigure(output, figure, size);
    return Done;
}

} // namespace dynomap
