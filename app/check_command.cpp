#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/check/finding.h"

#include <algorithm>

namespace dynomap {
namespace {

/// One that covers several points is listed at the first of them that is selected.
Findings findingsWithin(const Reduction& selection, const Findings& all) {
    Findings within;
    for (Finding finding : all) {
        Rows rows = Rows{finding.row} + finding.moreRows;
        rows.removeIf([&](int row) { return !selection.covers(row); });
        if (rows.isEmpty() && selection.isRestricted() && !finding.isOfWholeSession())
            continue;
        if (!rows.isEmpty() && rows.first() != finding.row) {
            finding.row = rows.first();
            finding.suggested = blank;
        }
        within.append(finding);
    }
    return within;
}

} // namespace

int runCheck(CommandLine& line) {
    line.parse(
        Text::tr("Finds wrong and suspicious readings. Exit status 3 means errors were found."),
        CommandLine::One);
    const FigureContext context = line.singleContext();
    const Reduction& selection = context.sessions[0].reduction;
    const Session& session = selection.session();
    // A point is judged against all others, whatever the filter.
    const Findings findings =
        findingsWithin(selection, checkSession(selection.whole(), context.units));
    Table table;
    table.title = Text::tr("Findings");
    for (const QString id :
         {"row", "point", "channel", "severity", "rule", "value", "suggested", "message"})
        table.columns.append({id, id, {}, id != "row" && id != "value" && id != "suggested"});
    for (const Finding& finding : findings) {
        const Column* column = session.column(finding.channel);
        table.columns[0].add(finding.row + 1, 0);
        table.columns[1].texts.append(session.pointName(finding.row));
        table.columns[2].texts.append(finding.channel);
        table.columns[3].texts.append(finding.severity == Finding::Error ? "error" : "warning");
        table.columns[4].texts.append(finding.rule);
        table.columns[5].add(column != nullptr && !column->isText ? column->values[finding.row]
                                                                  : blank);
        table.columns[6].add(finding.suggested);
        table.columns[7].texts.append(finding.message);
    }
    reportSessions(context.sessions);
    reportAssumptions(context.sessions, {});
    line.write(table);
    return std::ranges::count(findings, Finding::Error, &Finding::severity) > 0 ? FoundErrors
                                                                                : Done;
}

} // namespace dynomap
