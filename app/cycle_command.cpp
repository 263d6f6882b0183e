#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/cycle/duty.h"
#include "core/cycle/weighting.h"
#include "core/import/cycle_file.h"

#include <QFileInfo>

namespace dynomap {
namespace {

void applyChoices(const CommandLine& line, const Session& session, int modeCount,
                  CycleChoice& choice) {
    choice.allowEstimates = choice.allowEstimates || line.has("estimate");
    choice.location = line.has("location") ? line.value("location") : choice.location;
    const SettingMap limits = line.pairs("limit");
    for (auto entry = limits.cbegin(); entry != limits.cend(); ++entry) {
        const auto limit = parseNumber(*entry);
        if (!limitQuantities().contains(entry.key()) || !limit || limit->value <= 0)
            throw UsageError(Text::tr("--limit takes one of %1, and a number of g/kWh above zero.")
                                 .arg(limitQuantities().join(", ")));
        choice.limits.insert(entry.key(), limit->value);
    }
    const SettingMap assigned = line.pairs("assign");
    for (auto entry = assigned.cbegin(); entry != assigned.cend(); ++entry) {
        const int mode = entry.key().toInt();
        if (mode < 1 || mode > modeCount || entry->toInt() < 1 ||
            entry->toInt() > session.rowCount())
            throw UsageError(Text::tr("--assign takes a mode from 1 to %1 and a row from 1 to %2.")
                                 .arg(modeCount)
                                 .arg(session.rowCount()));
        choice.assigned.insert(mode - 1, session.points[entry->toInt() - 1].id);
    }
}

QString cycleList() {
    QString list;
    for (const Cycle& cycle : builtInCycles())
        list += "\n  " + cycle.name.leftJustified(6) + cyclePurpose(cycle);
    return list;
}

int runDutyFile(const CommandLine& line) {
    ImportOptions options;
    options.assume = line.importOptions().assume;
    const Import file = importSource(Source::fromFile(line.value("duty")), options);
    warn(file.warnings);
    const FigureContext context = line.context();
    reportAssumptions(context.sessions, cycleRateChannels());
    line.write(
        runDuty(context.subjects, Duty::of(file.session), context.units, line.value("location")));
    return Done;
}

} // namespace

int runCycleCommand(CommandLine& line) {
    line.addOption("cycle", "NAME",
                   Text::tr("A built-in cycle, a project's own, or a CSV file of modes."));
    line.addFlag("estimate", Text::tr("Take modes that were not measured from the map."));
    line.addOption("assign", "MODE=ROW", Text::tr("Use this point for a mode; may be repeated."));
    line.addOption("limit", "QUANTITY=VALUE", Text::tr("A limit in g/kWh; may be repeated."));
    line.addFlag("modes", Text::tr("List the modes in place of the results."));
    line.addOption("duty", "FILE", Text::tr("Run a duty cycle over the map of each input."));
    line.addOption("location", "NAME", Text::tr("The sample location, where there are several."));
    line.parse(Text::tr("Weighted results of a test cycle, or the totals of a duty cycle.") + '\n' +
                   cycleList(),
               CommandLine::Several);
    if (line.has("duty"))
        return runDutyFile(line);
    const FigureContext context = line.singleContext();
    const Reduction reduction = firstLevelOf(context.sessions[0]);
    CycleChoice choice = CycleChoice::load(context.preferences, reduction.session().id);
    const QString name = line.has("cycle") ? line.value("cycle") : choice.cycle;
    if (name.isEmpty())
        throw UsageError(Text::tr("Name the cycle with --cycle, or give --duty."));
    const bool isFile = name.contains('.') && QFileInfo::exists(name);
    const Cycle cycle = isFile ? readCycleFile(name)
                               : asUsage([&] { return cycleNamed(name, context.preferences); });
    if (cycle.name != choice.cycle)
        choice.assigned.clear();
    applyChoices(line, reduction.session(), static_cast<int>(cycle.modes.size()), choice);
    const CycleResult result = runCycle(reduction, cycle, choice);
    if (!result.problems().isEmpty() && !line.has("modes")) {
        const bool canEstimate = std::ranges::count_if(result.modes, &ModeResult::canBeEstimated) ==
                                 result.problems().size();
        throw Error(result.problems().join(' ') + ' ' +
                    (canEstimate
                         ? Text::tr("--estimate takes modes inside the envelope from the map.")
                         : Text::tr("--modes lists what each mode asks for.")));
    }
    reportSessions(context.sessions);
    reportAssumptions(context.sessions, cycleRateChannels());
    line.write(line.has("modes") ? modeTable(reduction, result, context.units)
                                 : cycleTable(result, choice, context.units));
    return Done;
}

} // namespace dynomap
