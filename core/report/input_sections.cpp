#include "core/base/text.h"
#include "core/check/assessment.h"
#include "core/check/finding.h"
#include "core/model/accuracy.h"
#include "core/model/plain_names.h"
#include "core/reduce/explanation.h"
#include "core/reduce/remarks.h"
#include "core/report/report.h"

#include <algorithm>

namespace dynomap {
namespace {

Table settingsTable(const FigureContext& context, const QString& title,
                    const std::function<bool(const QString&)>& belongs) {
    QStringList keys;
    QStringList headings{Text::tr("Item")};
    for (const SettingSpec& spec : settingSpecs())
        keys.append(spec.key);
    for (const Subject& subject : context.subjects) {
        keys += subject.reduction.settings().given().keys();
        headings.append(subject.title);
    }
    keys.removeDuplicates();
    Table table = textTable(title, headings);
    for (const QString& key : std::as_const(keys)) {
        QStringList cells;
        for (const Subject& subject : context.subjects)
            cells.append(settingText(key, subject.reduction.settings().given().value(key)));
        if (belongs(key) && key != "engine.name" && key != "shape" && !isAccuracyKey(key) &&
            cells.count(QString()) < cells.size())
            addRow(table, QStringList{settingLabel(key)} + cells);
    }
    return table;
}

Table equationTable(const Subject& subject) {
    Table table = textTable(Text::tr("Equations used: %1").arg(subject.title),
                            {Text::tr("Quantity"), Text::tr("Equation"), Text::tr("Source")});
    QList<const Rule*> listed;
    for (const QString& ref : tableRefs(subject.reduction)) {
        for (const Rule* rule : subject.reduction.rulesBehind(ref)) {
            // The rules per work and per fuel are the same for every gas, and plain.
            const bool isTrivial =
                rule->output.startsWith("bs_") || rule->output.startsWith("ei_") ||
                (rule->inputs.size() == 1 && rule->equation == rule->inputs[0].symbol) ||
                rule->inputs.isEmpty();
            if (listed.contains(rule) || (isTrivial && rule->source == byDefinition()) ||
                rule->equation == "1")
                continue;
            listed.append(rule);
            QStringList symbols;
            for (const RuleInput& input : rule->inputs)
                symbols.append(input.symbol + ": " +
                               withUnit(input.isSetting ? settingLabel(input.ref)
                                                        : labelOf(subject.reduction, input.ref),
                                        showUnit(input.unit->name)));
            addRow(table,
                   {withUnit(labelOf(subject.reduction, rule->output), showUnit(rule->unit->name)),
                    rule->printed() + '\n' + symbols.join("; "), rule->source});
        }
    }
    return table;
}

} // namespace

Table textTable(const QString& title, const QStringList& headings) {
    Table table{title, {}, {}, {}};
    for (const QString& heading : headings)
        table.columns.append(TableColumn::text(heading, heading));
    return table;
}

void addRow(Table& table, const QStringList& cells) {
    for (int i = 0; i < cells.size(); ++i)
        table.columns[i].texts.append(cells[i]);
}

QList<ReportBlock> specificationBlocks(const FigureContext& context) {
    QList<ReportBlock> blocks;
    const auto isEngine = [](const QString& key) { return key.startsWith("engine."); };
    for (const Table& table :
         {settingsTable(context, Text::tr("Engine specification"), isEngine),
          settingsTable(context, Text::tr("Fuel and test"), std::not_fn(isEngine))}) {
        if (table.rowCount() > 0)
            blocks.append(ReportTable{table});
    }
    return blocks;
}

QList<ReportBlock> methodBlocks(const FigureContext& context) {
    QList<ReportBlock> blocks;
    for (const Subject& subject : context.subjects) {
        const Reduction& reduction = subject.reduction;
        QStringList used;
        for (const QString& ref : tableRefs(reduction)) {
            for (const Rule* rule : reduction.rulesBehind(ref)) {
                for (const QString& key : rule->choices)
                    used.append(settingPhrase(key, reduction.settings().text(key)));
            }
        }
        used.removeDuplicates();
        const QStringList assumed = plainAssumptionsBehind(reduction, tableRefs(reduction));
        QStringList sentences{subject.title + '.'};
        if (!reduction.session().sources.isEmpty())
            sentences.append(
                Text::tr("Readings from %1.").arg(briefList(reduction.session().sources)));
        if (!used.isEmpty())
            sentences.append(used.join("; ") + '.');
        sentences.append(assumed.isEmpty() ? Text::tr("No default was assumed.")
                                           : Text::tr("Assumed: %1").arg(assumed.join("; ")) + '.');
        blocks.append(ReportParagraph{sentences.join(' ')});
        if (const Table table = equationTable(subject); table.rowCount() > 0)
            blocks.append(ReportTable{table});
    }
    QStringList closing{
        Text::tr("Where a result cannot be computed for a point, its recorded value is used."),
        Text::tr("Dynomap is not certified for compliance work.")};
    if (std::ranges::any_of(context.subjects,
                            [](const Subject& each) { return isMapped(each.reduction, "torque"); }))
        closing.insert(
            1, Text::tr(
                   "Maps fit flows with a Gaussian process, inside the measured envelope only, and "
                   "divide by power afterwards; each states its error at modes left out in turn."));
    if (!blocks.isEmpty())
        blocks.append(ReportParagraph{closing.join(' ')});
    return blocks;
}

Table changeTable(const Subject& subject, const DisplayUnits& units) {
    const Session& session = subject.reduction.session();
    const Screening& screening = subject.reduction.screening();
    const auto reasonAt = [&](int row) {
        return describeImpossibility(subject.reduction,
                                     *std::ranges::find_if(screening.impossibilities,
                                                           [&](const Impossibility& each) {
                                                               return each.spoiled.isEmpty() &&
                                                                      std::ranges::binary_search(
                                                                          each.rows, row);
                                                           }),
                                     row, units);
    };
    Table table = textTable(Text::tr("Changes to the readings: %1").arg(subject.title),
                            {Text::tr("Point"), Text::tr("Change"), Text::tr("Reason")});
    for (int row = 0; row < session.rowCount() && table.rowCount() < 2000; ++row) {
        const int id = session.points[row].id;
        if (session.isExcluded(row))
            addRow(table, {session.pointName(row), Text::tr("Excluded"),
                           session.exclusionReasons.value(id, Text::tr("not stated"))});
        if (std::ranges::binary_search(screening.setAside, row))
            addRow(table, {session.pointName(row), Text::tr("Set aside"), reasonAt(row)});
        for (const Impossibility& each : screening.impossibilities) {
            if (!each.spoiled.isEmpty() && std::ranges::binary_search(each.rows, row))
                addRow(table,
                       {session.pointName(row),
                        Text::tr("Set aside") + ": " + spoiledReadings(subject.reduction, each),
                        describeImpossibility(subject.reduction, each, row, units)});
        }
        for (const Column& column : session.columns) {
            const auto shown = [&](const QString& cell) {
                return column.isText ? '"' + cell + '"' : cell;
            };
            if (const auto found = column.corrections.find(id); found != column.corrections.end())
                addRow(table,
                       {session.pointName(row),
                        withUnit(labelOf(subject.reduction, column.key), showUnit(column.unit)) +
                            ": " + shown(found->original) + " → " +
                            shown(session.cellText(column.key, row)),
                        found->reason.isEmpty() ? Text::tr("not stated") : found->reason});
        }
    }
    return table;
}

QList<ReportBlock> changeBlocks(const FigureContext& context) {
    QList<ReportBlock> blocks;
    for (const Subject& subject : context.subjects) {
        const Table table = changeTable(subject, context.units);
        if (table.rowCount() > 0)
            blocks.append(ReportTable{table});
        else
            blocks.append(
                ReportParagraph{Text::tr("%1: no point is excluded and no reading was changed.")
                                    .arg(subject.title)});
        const Findings open = checkSession(subject.reduction);
        const auto errors = std::ranges::count(open, Finding::Error, &Finding::severity);
        if (!open.isEmpty())
            blocks.append(ReportParagraph{
                Text::tr("%1: the data check has open findings. Errors: %2, warnings: %3.")
                    .arg(subject.title, QString::number(errors),
                         QString::number(open.size() - errors))});
    }
    return blocks;
}

} // namespace dynomap
