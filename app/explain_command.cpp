#include "app/command_line.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/reduce/budget.h"
#include "core/reduce/explanation.h"
#include "core/reduce/uncertainty.h"

namespace dynomap {

int runExplain(CommandLine& line) {
    line.addOption("channel", "ID[:UNIT]", Text::tr("The value to explain."));
    line.addOption("row", "N", Text::tr("The point, counted from 1."));
    line.addOption("point", "NAME", Text::tr("The point, by its name."));
    line.parse(Text::tr("Where a value came from"), CommandLine::One);
    if (!line.has("channel") || line.has("row") == line.has("point"))
        throw UsageError(Text::tr("Give --channel, and either --row or --point."));
    FigureContext context = line.singleContext();
    const Reduction& selection = context.sessions[0].reduction;
    const Reduction reduction = selection.whole();
    Rows rows = allRows(reduction.rowCount());
    const double wanted = line.number("row");
    rows.removeIf([&](int row) {
        return isBlank(wanted) ? reduction.session().pointName(row) != line.value("point")
                               : row + 1 != wanted;
    });
    // Rows keep the file's numbers; the filter chooses among points of one name.
    const qsizetype named = rows.size();
    rows.removeIf([&](int row) { return !selection.covers(row); });
    if (named > 0 && rows.isEmpty())
        throw Error(Text::tr("The filter leaves that point out."));
    if (rows.size() != 1)
        throw Error(Text::tr("That names %1 points, not one. The rows run from 1 to %2.")
                        .arg(rows.size())
                        .arg(reduction.rowCount()));
    const ColumnRequest channel = ColumnRequest::parse(reduction, line.value("channel"));
    const auto uncertainty = UncertaintyRef::parse(reduction.session(), channel.ref);
    const QString ref = uncertainty ? uncertainty->of : channel.ref;
    if (!channel.unit.isEmpty() && !(uncertainty && uncertainty->isRelative))
        context.units.chosen.insert(ChannelRef::parse(ref).key,
                                    reduction.scaleOf(ref, channel.unit).name);
    QString text = explainAsText(reduction, ref, rows[0], context.units);
    if (uncertainty)
        text.prepend(budgetAsText(reduction, ref, rows[0], context.units) + '\n');
    else if (hasAccuracies(reduction) && !isBlank(reduction.value(ref, rows[0])))
        text += '\n' + budgetAsText(reduction, ref, rows[0], context.units);
    line.writeStream([&](QIODevice& out) { writeAll(out, text.toUtf8()); });
    return Done;
}

} // namespace dynomap
