#include "core/base/text.h"
#include "core/map/comparison.h"
#include "core/map/full_load_basis.h"
#include "core/model/accuracy.h"
#include "core/reduce/budget.h"
#include "core/reduce/uncertainty.h"
#include "core/report/report.h"

namespace dynomap {
namespace {

/// The measured point that stands for a mode; negative where there is none.
int rowNearest(const Reduction& reduction, const QString& ref, const Extremum& mode) {
    const Values values = reduction.usableValues(ref);
    const Values speeds = reduction.values("speed");
    const Values torques = reduction.values("torque");
    int nearest = -1;
    double least = std::numeric_limits<double>::infinity();
    for (const int row : reduction.usableRows()) {
        const double distance =
            std::hypot(speeds[row] / mode.speed - 1, values[row] / mode.value - 1,
                       torques[row] / mode.torque - 1);
        if (!isBlank(values[row]) && distance < least) {
            least = distance;
            nearest = row;
        }
    }
    return nearest;
}

Table keyUncertainties(const Subject& subject, const DisplayUnits& units) {
    const Reduction& reduction = subject.reduction;
    Table table = textTable(Text::tr("Standard uncertainty of the key results: %1"),
                            {Text::tr("Result"), Text::tr("Value"), Text::tr("Largest share"),
                             Text::tr("Taken as exact")});
    const auto add = [&](const QString& label, const QString& ref, const Extremum& mode) {
        const int row = rowNearest(reduction, ref, mode);
        const Budget budget = row < 0 ? Budget() : budgetOf(reduction, ref, row, units);
        if (budget.lines.isEmpty())
            return;
        const Unit unit = Shown(reduction, ref, units).unit;
        addRow(table,
               {label,
                showWithUncertainty(unit.fromBase(mode.value),
                                    reduction.value(accuracyKey(ref), row) / std::abs(unit.scale)) +
                    ' ' + showUnit(unit.name),
                budget.lines[0].label + ", " + budget.lines[0].share, budget.exact.join(", ")});
    };
    const QString torque = ratedRef(reduction, "torque");
    const QString power = ratedRef(reduction, "power");
    if (!isProbablyPartLoad(reduction)) {
        add(Text::tr("Peak torque"), torque, peakOf(reduction, torque));
        add(Text::tr("Peak power"), power, peakOf(reduction, power));
    }
    add(Text::tr("Best measured BSFC"), "bsfc", lowestOf(reduction, "bsfc"));
    table.notes = {Text::tr("Each is that of a single point. Twice the standard uncertainty covers "
                            "about 95 %.")};
    return table;
}

Table relativeUncertainties(const Subject& subject) {
    const Reduction& reduction = subject.reduction;
    Table table = textTable(
        Text::tr("Relative standard uncertainty over all points: %1"),
        {Text::tr("Result"), Text::tr("Median"), Text::tr("Highest"), Text::tr("Remark")});
    for (const QString ref :
         {"power", "fuel_flow", "bsfc", "efficiency", "afr", "co_rate", "hc_rate", "nox_rate"}) {
        const Values shares = reduction.usableValues("relative_" + accuracyKey(ref));
        if (countFilled(shares) > 0)
            addRow(table,
                   {labelOf(reduction, ref), showNumber(100 * median(shares), 2) + " %",
                    showNumber(100 * rangeOf(shares).high, 2) + " %", exactRemark(reduction, ref)});
    }
    return table;
}

Table statedAccuracies(const Reduction& reduction) {
    Table stated = textTable(Text::tr("Instrument accuracies: %1"),
                             {Text::tr("Item"), Text::tr("Standard uncertainty")});
    for (const QString& id : idsWithAccuracy(reduction.settings().given()))
        addRow(stated, {sourceLabel(id), reduction.settings().text(accuracyKey(id))});
    stated.notes << Text::tr("% is of the reading; pp is percentage points.")
                 << unusedAccuracies(reduction);
    return stated;
}

/// One table from each subject's, whose title awaits the names. What all share stands once.
Table joinedOver(const QList<Subject>& subjects,
                 const std::function<Table(const Subject&)>& tableOf) {
    Table joined;
    QStringList titles;
    QList<QStringList> rows;
    QList<QStringList> owners;
    for (const Subject& subject : subjects) {
        const Table own = tableOf(subject);
        if (titles.isEmpty())
            joined = own;
        titles.append(subject.title);
        joined.notes += own.notes;
        for (int row = 0; row < own.rowCount(); ++row) {
            QStringList cells;
            for (const TableColumn& column : own.columns)
                cells.append(column.texts[row]);
            if (!rows.contains(cells)) {
                rows.append(cells);
                owners.emplaceBack();
            }
            owners[rows.indexOf(cells)].append(subject.title);
        }
    }
    joined.title = joined.title.arg(briefList(titles, 4));
    joined.notes.removeDuplicates();
    for (TableColumn& column : joined.columns)
        column.texts.clear();
    TableColumn sessions = TableColumn::text("session", Text::tr("Session"));
    for (int row = 0; row < rows.size(); ++row) {
        addRow(joined, rows[row]);
        sessions.texts.append(briefList(owners[row], 30));
    }
    if (owners.count(titles) < owners.size())
        joined.columns.prepend(sessions);
    return joined;
}

} // namespace

QList<ReportBlock> uncertaintyBlocks(const FigureContext& context) {
    QList<Subject> subjects = context.subjects;
    subjects.removeIf([](const Subject& each) { return !hasAccuracies(each.reduction); });
    QList<ReportBlock> blocks;
    if (subjects.isEmpty())
        return blocks;
    for (const Table& table :
         {joinedOver(subjects,
                     [](const Subject& each) { return statedAccuracies(each.reduction); }),
          joinedOver(subjects,
                     [&](const Subject& each) { return keyUncertainties(each, context.units); }),
          joinedOver(subjects, relativeUncertainties)}) {
        if (table.rowCount() > 0)
            blocks.append(ReportTable{table});
    }
    return blocks;
}

} // namespace dynomap
