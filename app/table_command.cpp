#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/reduce/budget.h"
#include "core/reduce/explanation.h"
#include "core/reduce/selection.h"
#include "core/reduce/uncertainty.h"
#include "core/table/filtered_table.h"

namespace dynomap {
namespace {

/// A column's own name may hold a comma, so the longest name that exists is taken.
QList<ColumnRequest> requestedColumns(const Reduction& reduction, const QStringList& options) {
    QList<ColumnRequest> requests;
    const QStringList parts = options.join(',').split(',', Qt::SkipEmptyParts);
    for (qsizetype first = 0, count = 1; first < parts.size(); first += count) {
        count = parts.size() - first;
        while (count > 1 && !reduction.session().has(parts.mid(first, count).join(',')))
            --count;
        requests.append(ColumnRequest::parse(reduction, parts.mid(first, count).join(',')));
        const auto& [ref, unit, name] = requests.last();
        if (!unit.isEmpty())
            std::ignore = reduction.scaleOf(ref, unit); // Throws before there is any output.
        if (!reduction.has(ref) && !isTextChannel(reduction, ref))
            warn({ref + ": " + whyUnavailable(reduction, ref)});
        if (const auto uncertainty = UncertaintyRef::parse(reduction.session(), ref)) {
            QString remark = whyNoUncertainty(reduction, uncertainty->of);
            if (remark.isEmpty())
                remark = exactRemark(reduction, uncertainty->of);
            if (!remark.isEmpty())
                warn({ref + ": " + remark});
        }
    }
    warn(unusedAccuracies(reduction));
    return requests;
}

} // namespace

int runTable(CommandLine& line) {
    line.addOption("columns", "ID[:UNIT],...",
                   Text::tr("The columns; by default all readings and results."));
    line.parse(
        Text::tr("One row per point, in file order. Formats: csv, tsv, xlsx, md, tex, html."),
        CommandLine::One);
    const QString format = extensionOf(line.value("output"));
    const FigureContext context = format == "xlsx" ? line.context() : line.singleContext();
    QList<Table> tables;
    for (const Subject& subject : context.sessions) {
        const QList<ColumnRequest> requests =
            requestedColumns(subject.reduction, line.values("columns"));
        QStringList refs;
        for (const ColumnRequest& request : requests)
            refs.append(request.ref);
        if (subject.reduction.rowCount() <= longestGroupedTable)
            reportSessions({subject});
        reportAssumptions({subject}, refs);
        if (!line.has("output") || format == "csv" || format == "tsv") {
            line.writeStream([&](QIODevice& out) {
                writePointsCsv(out, filteredPoints(subject.reduction), context.units, requests,
                               line.csvStyle());
            });
            return Done;
        }
        tables.append(filteredPointTable(subject.reduction, context.units, requests));
    }
    exportTables(line.value("output"), tables, line.csvStyle());
    return Done;
}

} // namespace dynomap
