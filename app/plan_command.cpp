#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/import/plan_files.h"
#include "core/map/test_plan.h"
#include "core/store/project_file.h"

namespace dynomap {
namespace {

/// A rating needs no points: it may come from `--set`, or from a file of settings alone.
Reduction reductionToPlan(const CommandLine& line) {
    const QString input = line.inputs().value(0);
    if (line.inputs().size() > 1)
        throw UsageError(Text::tr("A plan is for one input."));
    const std::optional<SettingMap> stated = input.isEmpty()        ? SettingMap()
                                             : isProjectPath(input) ? std::nullopt
                                                                    : settingsWithoutPoints(input);
    if (!stated) {
        const FigureContext context = line.singleContext();
        reportSessions(context.sessions);
        return firstLevelOf(context.sessions[0]);
    }
    Session empty;
    empty.settings = *stated;
    empty.settings.insert(line.importOptions().settings);
    return Reduction(empty);
}

} // namespace

int runPlan(CommandLine& line) {
    line.addOption("count", "N", Text::tr("How many points; by default 10."));
    line.addOption("channel", "ID", Text::tr("What to map; by default bsfc."));
    line.addOption("candidates", "FILE", Text::tr("The speeds and torques to choose from."));
    line.addOption("location", "NAME", Text::tr("The sample location, where there are several."));
    line.addFlag("run-sheet", Text::tr("In running order, with empty columns for the readings."));
    line.parse(Text::tr("The points to measure next, the most useful first."),
               CommandLine::Optional);
    PlanRequest request;
    const double count = line.has("count") ? line.number("count") : request.count;
    if (count != std::floor(count) || count < 1 || count > mostPlannedPoints)
        throw UsageError(
            Text::tr("--count must be a whole number from 1 to %1.").arg(mostPlannedPoints));
    request.count = static_cast<int>(count);
    request.options.location = line.value("location");
    const Reduction reduction = reductionToPlan(line);
    if (line.has("channel"))
        request.channel = ColumnRequest::parse(reduction, line.value("channel")).ref;
    QStringList warnings;
    if (line.has("candidates"))
        request.candidates =
            readCandidates(line.value("candidates"), line.importOptions(), warnings);
    warn(warnings);

    const TestPlan plan = planPoints(reduction, request);
    Table table = line.has("run-sheet") ? runSheet(plan, reduction, line.units())
                                        : planTable(plan, line.units());
    table.notes.append(expectedErrorText(plan, reduction, request.channel, line.units()));
    table.notes.removeAll(QString());
    line.write(table);
    return Done;
}

} // namespace dynomap
