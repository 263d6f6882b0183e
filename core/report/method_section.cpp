#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/reduce/assumptions.h"
#include "core/report/sections.h"

#include <algorithm>

namespace dynomap {
namespace {

QList<const Rule*> rulesOfReport(const Reduction& reduction, const QStringList& refs) {
    QList<const Rule*> rules;
    for (const QString& ref : refs) {
        for (const Rule* rule :
             reduction.has(ref) ? reduction.rulesBehind(ref) : QList<const Rule*>()) {
            if (!rules.contains(rule))
                rules.append(rule);
        }
    }
    return rules;
}

/// The rules per work and per fuel are the same for every gas, and plain.
bool isTrivialRule(const Rule& rule) {
    const bool isPlain = rule.output.startsWith("bs_") || rule.output.startsWith("ei_") ||
                         (rule.inputs.size() == 1 && rule.equation == rule.inputs[0].symbol) ||
                         rule.inputs.isEmpty();
    return (isPlain && rule.source == byDefinition()) || rule.equation == "1";
}

QStringList equationRow(const Reduction& reduction, const Rule& rule) {
    QStringList symbols;
    for (const RuleInput& input : rule.inputs)
        symbols.append(
            input.symbol + ": " +
            withUnit(input.isSetting ? settingLabel(input.ref) : labelOf(reduction, input.ref),
                     showUnit(input.unit->name)));
    return {withUnit(labelOf(reduction, rule.output), showUnit(rule.unit->name)),
            rule.printed() + '\n' + symbols.join("; "), rule.source};
}

/// A table for each set of sessions that share equations, so that each equation stands once.
ReportBlocks equationTables(const QList<Subject>& sessions, const QStringList& refs) {
    QList<QStringList> rows;
    QList<QStringList> users;
    for (const Subject& session : sessions) {
        for (const Rule* rule : rulesOfReport(session.reduction, refs)) {
            if (isTrivialRule(*rule))
                continue;
            const QStringList row = equationRow(session.reduction, *rule);
            if (!rows.contains(row)) {
                rows.append(row);
                users.emplaceBack();
            }
            if (QStringList& own = users[rows.indexOf(row)]; !own.contains(session.title))
                own.append(session.title);
        }
    }
    ReportBlocks blocks;
    for (qsizetype first = 0; first < rows.size(); ++first) {
        if (users.indexOf(users[first]) < first)
            continue;
        Table table =
            textTable(users[first].size() == sessions.size()
                          ? Text::tr("Equations used")
                          : Text::tr("Equations used: %1").arg(briefList(users[first], 30)),
                      {Text::tr("Quantity"), Text::tr("Equation"), Text::tr("Source")});
        for (qsizetype i = first; i < rows.size(); ++i) {
            if (users[i] == users[first])
                addRow(table, rows[i]);
        }
        blocks.insert(users[first].size() == sessions.size() ? 0 : blocks.size(),
                      ReportTable{table, false, true});
    }
    return blocks;
}

QString methodSentences(const Reduction& reduction, QStringList refs, const DisplayUnits& units) {
    refs.append("power_corrected"); // That none is made is a default too.
    refs.removeIf([&](const QString& ref) { return !reduction.has(ref); });
    QStringList assumed;
    for (const Assumption& each : assumedDefaults(reduction, refs)) {
        const SettingSpec* spec = findSetting(each.key);
        const bool hasUnit = spec != nullptr && !spec->unit.isEmpty() && spec->unit != "%";
        assumed.append(hasUnit ? spec->label + ": " + settingInUnits(reduction, each.key, units)
                               : each.text);
    }
    QStringList used;
    for (const Rule* rule : rulesOfReport(reduction, refs)) {
        for (const QString& key : rule->choices)
            used.append(settingPhrase(key, reduction.settings().text(key)));
    }
    used.removeDuplicates();
    used.removeIf([&](const QString& phrase) { return assumed.contains(phrase); });
    return (used.isEmpty() ? QString() : used.join("; ") + ". ") +
           (assumed.isEmpty() ? Text::tr("No default was assumed.")
                              : Text::tr("Assumed: %1").arg(assumed.join("; ")) + '.');
}

} // namespace

ReportBlocks methodBlocks(const FigureContext& context, const QStringList& refs) {
    if (context.subjects.isEmpty())
        return {};
    QStringList sources;
    QList<QStringList> methods;
    for (const Subject& subject : context.subjects) {
        sources += subject.reduction.session().sources;
        methods.append(QStringList{methodSentences(subject.reduction, refs, context.units)});
    }
    sources.removeDuplicates();
    QStringList lines = saidOnce(context.subjects, methods);
    if (!sources.isEmpty())
        lines.prepend(Text::tr("Readings from %1.").arg(briefList(sources, 30)));
    const ReportBlocks equations = equationTables(context.subjects, refs);
    QStringList closing;
    if (!equations.isEmpty())
        closing
            << Text::tr("An equation holds in the units that stand beside it; its result is then "
                        "converted.")
            << Text::tr(
                   "Where a result cannot be computed for a point, its recorded value is used.");
    if (std::ranges::any_of(context.subjects,
                            [](const Subject& each) { return isMapped(each.reduction, "torque"); }))
        closing << Text::tr(
            "Maps fit flows with a Gaussian process, inside the measured envelope only, and "
            "divide by power afterwards; each states its error at modes left out in turn.");
    closing << Text::tr("Dynomap is not certified for compliance work.");
    return ReportBlocks{ReportParagraph{lines.join('\n')}}
           << equations << ReportParagraph{closing.join(' '), true};
}

} // namespace dynomap
