#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/cycle/weighting.h"
#include "ui/report/pages.h"

namespace dynomap {

int runReport(CommandLine& line) {
    line.addOption("title", "TEXT", Text::tr("Title"));
    line.addOption("author", "TEXT", Text::tr("Author"));
    line.addOption("remarks", "TEXT", Text::tr("Remarks"));
    line.addOption("logo", "FILE", Text::tr("An image above the title."));
    line.addOption("paper", "a4|letter", Text::tr("Paper"));
    line.addOption(
        "sections", "ID,...",
        Text::tr("The sections in order, of: %1.").arg(ReportChoice::allSections().join(", ")));
    line.addFlag("across", Text::tr("Print the points across the page."));
    line.addOption("cycle", "NAME", Text::tr("Include this test cycle."));
    line.addFlag("estimate", Text::tr("Take modes that were not measured from the map."));
    line.parse(Text::tr("The whole report, as PDF. Several inputs are compared."),
               CommandLine::Several);
    const QString output = line.requiredOutput();
    FigureContext context = line.context();
    ReportChoice choice = ReportChoice::fromJson(context.preferences.value("report"));
    for (const auto& [name, text] : QList<std::pair<QString, QString*>>{
             {"title", &choice.title}, {"author", &choice.author}, {"remarks", &choice.remarks}})
        *text = line.has(name) ? line.value(name) : *text;
    if (line.has("logo"))
        choice.logo = readLogo(line.value("logo"));
    if (line.has("paper"))
        choice.isLetter = line.choice("paper", {"a4", "letter"}) == "letter";
    if (line.has("sections"))
        choice.sections = line.value("sections").split(',');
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
    exportReport(output, composeReport(context, choice));
    return Done;
}

} // namespace dynomap
