#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/cycle/weighting.h"
#include "core/figure/builders.h"
#include "core/report/report_template.h"
#include "ui/report/pages.h"

namespace dynomap {
namespace {

QStringList appendixColumns(const QString& list, const FigureContext& context) {
    QStringList refs = splitChannelList(list, context);
    for (const QString& ref : std::as_const(refs)) {
        if (std::ranges::none_of(context.sessions,
                                 [&](const Subject& each) { return each.reduction.has(ref); }))
            requireChannel(context.sessions[0].reduction, ref);
    }
    return refs;
}

} // namespace

int runReport(CommandLine& line) {
    line.addOption("title", "TEXT", Text::tr("Title"));
    line.addOption("author", "TEXT", Text::tr("Author"));
    line.addOption("remarks", "TEXT", Text::tr("Remarks"));
    line.addOption("logo", "FILE", Text::tr("An image above the title."));
    line.addOption("paper", "a4|letter", Text::tr("Paper"));
    line.addOption(
        "sections", "ID,...",
        Text::tr("The sections in order, of: %1.").arg(ReportChoice::allSections().join(", ")));
    line.addOption("columns", "ID,...", Text::tr("The columns of the point tables."));
    line.addOption("template", "FILE",
                   Text::tr("Take the layout and the figures' style from this template."));
    line.addOption("save-template", "FILE.json",
                   Text::tr("Save the layout and the figures' style as a template."));
    line.addFlag("across", Text::tr("Print the points across the page."));
    line.addOption("cycle", "NAME", Text::tr("Include this test cycle."));
    line.addFlag("estimate", Text::tr("Take modes that were not measured from the map."));
    line.parse(Text::tr("The whole report, as pdf or docx. Several inputs are compared."),
               CommandLine::Several);
    const bool wantsReport = line.has("output") || !line.has("save-template");
    const QString output = wantsReport ? line.requiredOutput() : QString();
    if (line.has("save-template"))
        line.refuseToReplaceInput(line.value("save-template"));
    FigureContext context = line.context();
    ReportChoice choice = ReportChoice::fromJson(context.preferences.value("report"));
    if (line.has("template")) {
        const ReportTemplate stored = ReportTemplate::read(line.value("template"));
        choice = stored.layoutFor(choice);
        stored.styleFigures(context.preferences);
    }
    for (const auto& [name, text] : QList<std::pair<QString, QString*>>{
             {"title", &choice.title}, {"author", &choice.author}, {"remarks", &choice.remarks}})
        *text = line.has(name) ? line.value(name) : *text;
    if (line.has("logo"))
        choice.logo = readLogo(line.value("logo"));
    if (line.has("paper"))
        choice.isLetter = line.choice("paper", {"a4", "letter"}) == "letter";
    if (line.has("sections"))
        choice.sections = line.value("sections").split(',');
    if (line.has("columns"))
        choice.columns = appendixColumns(line.value("columns"), context);
    choice.pointsAcross = choice.pointsAcross || line.has("across");
    for (const Subject& subject : line.has("cycle") ? context.subjects : QList<Subject>()) {
        CycleChoice cycle;
        cycle.cycle =
            asUsage([&] { return cycleNamed(line.value("cycle"), context.preferences).name; });
        cycle.allowEstimates = line.has("estimate");
        cycle.store(context.preferences, subject.reduction.session().id);
    }
    reportSessions(context.sessions);
    reportAssumptions(context.sessions, {});
    const Report report = composeReport(context, choice); // It refuses what no template may hold.
    if (wantsReport)
        exportReport(output, report);
    if (line.has("save-template"))
        ReportTemplate::of(choice, context.preferences).write(line.value("save-template"));
    return Done;
}

} // namespace dynomap
