#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/check/finding.h"

#include <algorithm>

namespace dynomap {

int runCheck(CommandLine& line) {
    line.parse(
        Text::tr("Finds wrong and suspicious readings. Exit status 3 means errors were found."),
        CommandLine::One);
    const FigureContext context = line.singleContext();
    const Session& session = context.sessions[0].reduction.session();
    const Findings findings = checkSession(context.sessions[0].reduction, context.units);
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
