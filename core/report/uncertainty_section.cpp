#include "core/base/text.h"
#include "core/map/comparison.h"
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
    Table table =
        textTable(Text::tr("Standard uncertainty of the key results: %1").arg(subject.title),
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
    add(Text::tr("Peak torque"), torque, peakOf(reduction, torque));
    add(Text::tr("Peak power"), power, peakOf(reduction, power));
    add(Text::tr("Best measured BSFC"), "bsfc", lowestOf(reduction, "bsfc"));
    table.notes = {Text::tr("Each is that of a single point. Twice the standard uncertainty covers "
                            "about 95 %.")};
    return table;
}

Table relativeUncertainties(const Subject& subject) {
    const Reduction& reduction = subject.reduction;
    Table table = textTable(
        Text::tr("Relative standard uncertainty over all points: %1").arg(subject.title),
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

} // namespace

QList<ReportBlock> uncertaintyBlocks(const FigureContext& context) {
    QList<ReportBlock> blocks;
    for (const Subject& subject : context.subjects) {
        const Reduction& reduction = subject.reduction;
        if (!hasAccuracies(reduction))
            continue;
        Table stated = textTable(Text::tr("Instrument accuracies: %1").arg(subject.title),
                                 {Text::tr("Item"), Text::tr("Standard uncertainty")});
        for (const QString& id : idsWithAccuracy(reduction.settings().given()))
            addRow(stated, {sourceLabel(id), reduction.settings().text(accuracyKey(id))});
        stated.notes << Text::tr("% is of the reading; pp is percentage points.")
                     << unusedAccuracies(reduction);
        for (const Table& table :
             {stated, keyUncertainties(subject, context.units), relativeUncertainties(subject)}) {
            if (table.rowCount() > 0)
                blocks.append(ReportTable{table});
        }
    }
    return blocks;
}

} // namespace dynomap
