#include "core/base/text.h"
#include "core/probe/factors.h"

namespace dynomap {
namespace {

QString describe(const ProbeOptions& options) {
    return Text::tr("Risk %1 %, angles averaged: %2, %3, %4.")
        .arg(showNumber(options.risk), QString::number(options.angles),
             options.spacing == TipSpacing::EqualArea ? Text::tr("equal area")
                                                      : Text::tr("equal interval"),
             options.centrePort ? Text::tr("with centre port") : Text::tr("without centre port"));
}

} // namespace

Table probeTable(const Traverses& traverses, const ProbeOptions& options, bool withArrays) {
    Table table{Text::tr("Probe factors"), {}, {}, traverses.warnings};
    table.columns = {TableColumn::text("engine", Text::tr("Engine")),
                     TableColumn::text("constituent", Text::tr("Constituent")),
                     TableColumn::text("quantity", Text::tr("Quantity")),
                     {"value", Text::tr("Value")}};
    for (const ConstituentFactors& result : probeFactors(traverses, options)) {
        const auto add = [&](const QString& engine, const QString& quantity, double value) {
            if (isBlank(value))
                return;
            table.columns[0].texts.append(engine);
            table.columns[1].texts.append(result.constituent);
            table.columns[2].texts.append(quantity);
            table.columns[3].add(value);
        };
        for (const EngineFactors& each : result.engines) {
            const QString engine = each.traverse->name();
            add(engine, "traverse_average",
                each.traverse->level ? each.traverse->level->average() : blank);
            add(engine, "mean_pf", each.meanPf);
            add(engine, "sapool", each.sapool);
            for (int i = 0; withArrays && i < each.pf.size(); ++i) {
                add(engine, QString("sa_%1").arg(rakeTipCounts.at(i)), each.sa[i]);
                for (int k = 0; k < each.pf[i].size(); ++k)
                    add(engine, QString("pf_%1_%2").arg(rakeTipCounts.at(i)).arg(rakeAngles.at(k)),
                        each.pf[i][k]);
            }
        }
        const PooledFactor& pooled = result.pooled;
        if (pooled.engines > 1) {
            add("all", "engines", pooled.engines);
            add("all", "grand_mean_pf", pooled.meanPf);
            add("all", "spread", pooled.spread);
            add("all", "sagpool", pooled.sagpool);
            add("all", "dof", pooled.dof);
            add("all", "pf", pooled.pf);
            add("all", "sufficient", pooled.isSufficient() ? 1 : 0);
        }
        table.notes += result.notes;
    }
    return table;
}

Table pooledTable(const Traverses& traverses, const ProbeOptions& options) {
    Table table{Text::tr("Probe factors over all engines"),
                {},
                {},
                QStringList{describe(options)} + traverses.warnings};
    table.columns = {TableColumn::text("constituent", Text::tr("Constituent")),
                     TableColumn::text("basis", Text::tr("Basis")),
                     {"engines", Text::tr("Engines")},
                     {"grand_mean_pf", Text::tr("Mean pf")},
                     {"spread", Text::tr("Spread")},
                     {"sagpool", "SAGPOOL"},
                     {"dof", Text::tr("Degrees of freedom")},
                     {"pf", options.angles == 1 ? "PF" : QString("PF%1").arg(options.angles)},
                     {"pf_one_angle", Text::tr("PF, one angle")},
                     {"recommended", Text::tr("Recommended PF3")},
                     TableColumn::text("remark", Text::tr("Remark"))};
    for (const ConstituentFactors& result : probeFactors(traverses, options)) {
        const PooledFactor& pooled = result.pooled;
        const bool isIndex =
            result.isIndex && result.constituent != "smoke" && result.constituent != "co2";
        table.columns[0].add(result.constituent, constituentLabel(result.constituent));
        table.columns[1].texts.append(!result.engines[0].traverse->level
                                          ? QString()
                                          : (isIndex ? Text::tr("index") : Text::tr("level")));
        const QList<std::pair<double, int>> numbers{{pooled.engines, 0},
                                                    {pooled.meanPf, 3},
                                                    {pooled.spread, 4},
                                                    {pooled.sagpool, 4},
                                                    {pooled.dof, 1},
                                                    {pooled.pf, 3},
                                                    {globalFactor(pooled, options.risk, 1).pf, 3},
                                                    {recommendedFactor(result.constituent), 3}};
        for (int i = 0; i < numbers.size(); ++i)
            table.columns[i + 2].add(numbers[i].first, numbers[i].second);
        table.columns.last().texts.append(pooled.isSufficient() ? QString()
                                                                : Text::tr("insufficient"));
        table.notes += result.notes;
    }
    return table;
}

Table perEngineTable(const Traverses& traverses, const ProbeOptions& options) {
    Table table{Text::tr("Probe factors of each engine"), {}, {}, {}};
    table.columns = {TableColumn::text("engine", Text::tr("Engine")),
                     TableColumn::text("constituent", Text::tr("Constituent")),
                     {"traverse_average", Text::tr("Traverse average")},
                     TableColumn::text("unit", Text::tr("Unit")),
                     {"mean_pf", Text::tr("Mean pf")},
                     {"sapool", "SAPOOL"}};
    for (const ConstituentFactors& result : probeFactors(traverses, options)) {
        for (const EngineFactors& each : result.engines) {
            table.columns[0].texts.append(each.traverse->name());
            table.columns[1].add(result.constituent, constituentLabel(result.constituent));
            table.columns[2].add(each.traverse->level ? each.traverse->level->average() : blank, 2);
            table.columns[3].texts.append(each.traverse->unit);
            table.columns[4].add(each.meanPf, 4);
            table.columns[5].add(each.sapool, 4);
        }
    }
    return table;
}

Table arrayTable(const EngineFactors& factors) {
    Table table{Text::tr("pf of %1, %2")
                    .arg(factors.traverse->name(), constituentLabel(factors.traverse->constituent)),
                {},
                {{"tips", Text::tr("Tips per arm")}},
                {Text::tr("Mean pf %1, SAPOOL %2.")
                     .arg(showFixed(factors.meanPf, 4), showFixed(factors.sapool, 4))}};
    for (const int angle : rakeAngles)
        table.columns.append({QString("pf_%1").arg(angle), QString("%1°").arg(angle)});
    table.columns.append(TableColumn{"sa", "Sa"});
    for (int i = 0; i < factors.pf.size(); ++i) {
        table.columns[0].add(rakeTipCounts.at(i), 0);
        for (int k = 0; k < factors.pf[i].size(); ++k)
            table.columns[k + 1].add(factors.pf[i][k], 4);
        table.columns.last().add(factors.sa[i], 4);
    }
    return table;
}

Table reversalTable(const Traverses& traverses, const ProbeOptions& options) {
    QList<std::pair<QString, ProbeOptions>> cases{{Text::tr("As chosen"), options}};
    const auto reversed = [&](const QString& label) -> ProbeOptions& {
        return cases.emplace_back(label, options).second;
    };
    const double risk = options.risk < 10 ? 10 : 2.5;
    const int angles = options.angles == 1 ? 3 : 1;
    const bool byArea = options.spacing == TipSpacing::EqualArea;
    reversed(Text::tr("Risk %1 %").arg(showNumber(risk))).risk = risk;
    reversed(Text::tr("Angles averaged: %1").arg(angles)).angles = angles;
    reversed(options.useIndex ? Text::tr("Level basis") : Text::tr("Index basis")).useIndex =
        !options.useIndex;
    reversed(options.centrePort ? Text::tr("Without centre port") : Text::tr("With centre port"))
        .centrePort = !options.centrePort;
    reversed(options.withSmall ? Text::tr("Without small engines") : Text::tr("With small engines"))
        .withSmall = !options.withSmall;
    reversed(options.withMixedFlow ? Text::tr("Without mixed flow") : Text::tr("With mixed flow"))
        .withMixedFlow = !options.withMixedFlow;
    reversed(byArea ? Text::tr("Equal interval") : Text::tr("Equal area")).spacing =
        byArea ? TipSpacing::EqualInterval : TipSpacing::EqualArea;

    Table table{Text::tr("Effect of reversing each option"),
                {},
                {TableColumn::text("option", Text::tr("Option"))},
                {}};
    for (const auto& [label, variant] : std::as_const(cases)) {
        table.columns[0].texts.append(label);
        int at = 1;
        for (const ConstituentFactors& result : probeFactors(traverses, variant)) {
            const QString name = constituentLabel(result.constituent);
            if (at == table.columns.size())
                table.columns << TableColumn{"pf_" + result.constituent, (name + " PF").trimmed()}
                              << TableColumn{"change_" + result.constituent, Text::tr("Change"),
                                             "%"};
            table.columns[at].add(result.pooled.pf, 3);
            table.columns[at + 1].add(100 * (result.pooled.pf / table.columns[at].numbers[0] - 1),
                                      2);
            if (!isBlank(result.pooled.pf) && !result.pooled.isSufficient())
                table.notes.append(Text::tr("%1, %2: insufficient data.").arg(label, name));
            at += 2;
        }
    }
    return table;
}

} // namespace dynomap
