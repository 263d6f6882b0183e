#include "core/report/report.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/cycle/duty.h"
#include "core/cycle/weighting.h"
#include "core/figure/probe_figures.h"
#include "core/map/key_differences.h"
#include "core/reduce/remarks.h"
#include "core/reduce/selection.h"

#include <QJsonDocument>
#include <algorithm>

namespace dynomap {
namespace {

using Blocks = QList<ReportBlock>;
constexpr int mostPrintedPoints = 2000;

FigureContext only(const FigureContext& context, const QList<Subject>& subjects) {
    return {subjects, context.units, context.preferences};
}

FigureContext pistonEngines(const FigureContext& context) {
    FigureContext engines = context;
    for (QList<Subject>* list : {&engines.subjects, &engines.sessions})
        list->removeIf([](const Subject& each) { return each.reduction.session().isTraverse(); });
    return engines;
}

/// For what is the same at every level.
FigureContext eachSessionOnce(const FigureContext& context) {
    return only(context, context.unsplit());
}

/// A figure that cannot be made leaves its reason, once.
void addFigure(Blocks& blocks, const FigureSpec& spec, const FigureContext& context) {
    try {
        blocks.append(captioned(buildFigure(spec, context)));
    } catch (const Error& error) {
        const auto* last =
            blocks.isEmpty() ? nullptr : std::get_if<ReportParagraph>(&blocks.last());
        if (last == nullptr || last->text != error.message())
            blocks.append(ReportParagraph{error.message()});
    }
}

Blocks figuresNamed(const FigureContext& context, const QString& prefix) {
    Blocks blocks;
    for (const auto& [name, spec] : context.subjects.isEmpty()
                                        ? QList<std::pair<QString, FigureSpec>>()
                                        : availableFigures(context)) {
        if (name.startsWith(prefix))
            addFigure(blocks, spec, context);
    }
    return blocks;
}

Blocks keyFigureBlocks(const FigureContext& context) {
    Blocks blocks;
    for (const QString& note : subsetNotes(context.unsplit()))
        blocks.append(ReportParagraph{note + '.'});
    for (const Subject& subject : context.subjects)
        blocks.append(
            ReportParagraph{Text::tr("%1: %2. Points used: %3 of %4.")
                                .arg(subject.title, describeShape(subject.reduction),
                                     QString::number(subject.reduction.usableRows().size()),
                                     QString::number(std::ranges::count_if(
                                         allRows(subject.reduction.rowCount()), [&](int row) {
                                             return subject.reduction.unselected().covers(row);
                                         })))});
    Table table = readableKeyFigures(context.subjects, context.units);
    // The first note explains the differences. The rest is advice on using Dynomap.
    table.notes = table.notes.mid(0, context.subjects.size() > 1 ? 1 : 0) +
                  keyFigureCaveats(context.subjects);
    if (table.rowCount() > 1) // The count of repeats is always there.
        blocks.append(ReportTable{table});
    return blocks;
}

Blocks curveBlocks(const FigureContext& context) {
    Blocks blocks = figuresNamed(context, "figure-");
    if (const QString lacking = context.subjects.isEmpty() ? QString() : lackingReadings(context);
        !lacking.isEmpty())
        blocks.prepend(ReportParagraph{lacking});
    return blocks;
}

Blocks comparisonBlocks(const FigureContext& context) {
    Blocks blocks;
    if (context.subjects.size() < 2)
        return blocks;
    const bool allSized = std::ranges::all_of(
        context.subjects, [](const Subject& each) { return each.reduction.has("specific_power"); });
    if (allSized && supportedFigures(context).contains("wot"))
        addFigure(
            blocks,
            {"wot", {{"specific", "yes"}, {"title", Text::tr("Full load, for the engines' size")}}},
            context);
    QList<Subject> maps = context.subjects;
    maps.removeIf([](const Subject& each) { return !isMapped(each.reduction, "bsfc"); });
    for (const Subject& other : maps.mid(1))
        addFigure(blocks, {"diff:bsfc", {{"percent", "yes"}, {"y", allSized ? "bmep" : "torque"}}},
                  only(context, {maps[0], other}));
    return blocks;
}

Blocks cycleBlocks(const FigureContext& context) {
    Blocks blocks;
    for (const Subject& subject : context.subjects) {
        const CycleChoice choice =
            CycleChoice::load(context.preferences, subject.reduction.session().id);
        if (choice.cycle.isEmpty())
            continue;
        try {
            const CycleResult result =
                runCycle(subject.reduction, cycleNamed(choice.cycle, context.preferences), choice);
            for (Table table : {cycleTable(result, choice, context.units),
                                modeTable(subject.reduction, result, context.units)}) {
                table.title += ": " + subject.title;
                blocks.append(ReportTable{table});
            }
            if (result.problems().isEmpty())
                addFigure(blocks, {"cycle-shares"}, only(context, {subject}));
            addFigure(blocks, {"cycle-modes"}, only(context, {subject}));
        } catch (const Error& error) {
            blocks.append(ReportParagraph{subject.title + ": " + error.message()});
        }
    }
    if (const auto duty = Duty::load(context.preferences); duty && !context.subjects.isEmpty()) {
        try {
            blocks.append(ReportTable{runDuty(context.subjects, *duty, context.units)});
        } catch (const Error& error) {
            blocks.append(ReportParagraph{error.message()});
        }
    }
    return blocks;
}

Blocks probeBlocks(const FigureContext& context) {
    const Traverses traverses = readTraverses(context.subjects);
    if (traverses.all.isEmpty())
        return {};
    const ProbeOptions options = ProbeOptions::from(ProbeOptions::storedIn(context.preferences));
    Blocks blocks{ReportTable{pooledTable(traverses, options)}};
    const QList<ConstituentFactors> results = probeFactors(traverses, options);
    if (std::ranges::any_of(results,
                            [](const ConstituentFactors& each) { return each.pooled.engines > 1; }))
        blocks.append(ReportTable{reversalTable(traverses, options)});
    blocks.append(ReportTable{perEngineTable(traverses, options)});
    for (const ConstituentFactors& result : results) {
        const Traverse& first = *result.engines[0].traverse;
        const FigureSpec spec{{}, {{"traverse", first.name()}, {"constituent", first.constituent}}};
        if (first.level && first.constituent != "co2")
            blocks << captioned(isopleths(traverses, spec, context))
                   << captioned(factorsAgainstAngle(traverses, spec, context));
    }
    return blocks;
}

Blocks pointBlocks(const FigureContext& context, bool across) {
    Blocks blocks;
    for (const Subject& subject : context.subjects) {
        const Reduction reduction =
            subject.subset.isEmpty() ? subject.reduction : filteredPoints(subject.reduction);
        if (reduction.rowCount() > mostPrintedPoints) {
            blocks.append(ReportParagraph{
                Text::tr("%1 has %2 points, too many to print. Export its table instead.")
                    .arg(subject.title, QString::number(reduction.rowCount()))});
            continue;
        }
        QList<ColumnRequest> requests{{"point"}};
        for (const QString& ref : tableRefs(reduction)) {
            if (ref != "point" && ref != "recorded.full_load")
                requests.append({ref});
        }
        Table table = pointTable(reduction, context.units, requests);
        table.columns.removeIf([](const TableColumn& column) {
            return column.isText ? column.texts.count(QString()) == column.size()
                                 : countFilled(column.numbers) == 0 && column.unreadable.isEmpty();
        });
        table.title = Text::tr("Points: %1").arg(subject.title);
        table.notes += subsetNotes(QList<Subject>{subject});
        if (table.rowCount() > 0)
            blocks.append(ReportTable{table, across});
    }
    return blocks;
}

Blocks sectionBlocks(const QString& id, const FigureContext& context, const ReportChoice& choice) {
    const FigureContext engines = pistonEngines(context);
    if (id == "specification")
        return specificationBlocks(eachSessionOnce(context));
    if (id == "key_figures")
        return keyFigureBlocks(engines) + uncertaintyBlocks(engines);
    if (id == "study")
        return studyBlocks(context);
    if (id == "figures")
        return curveBlocks(engines);
    if (id == "maps")
        return figuresNamed(engines, "map-");
    if (id == "kept")
        return figuresNamed(context, "kept-");
    if (id == "comparison")
        return comparisonBlocks(engines);
    if (id == "cycle")
        return cycleBlocks(engines);
    if (id == "probe") {
        try {
            return probeBlocks(context);
        } catch (const Error& error) {
            return {ReportParagraph{error.message()}};
        }
    }
    if (id == "methods")
        return methodBlocks(eachSessionOnce(engines));
    if (id == "changes")
        return changeBlocks(eachSessionOnce(context));
    return id == "points" ? pointBlocks(eachSessionOnce(context), choice.pointsAcross) : Blocks();
}

} // namespace

ReportFigure captioned(Figure figure) {
    const QString caption = std::exchange(figure.title, {});
    const bool isTall = figure.stacks.size() > 2 * figure.columns;
    return {{figure}, caption, isTall ? 0.84 : 0.42};
}

QStringList usualReportColumns(const Reduction& reduction) {
    QStringList refs{"speed", "torque", "power", "bmep", "fuel_flow",
                     "bsfc",  "afr",    "co",    "hc",   "nox"};
    refs.removeIf([&](const QString& ref) { return !reduction.has(ref); });
    return refs;
}

QStringList ReportChoice::allSections() {
    return {"specification", "key_figures", "study", "figures", "maps",    "comparison",
            "cycle",         "probe",       "kept",  "methods", "changes", "points"};
}

QString ReportChoice::sectionLabel(const QString& id) {
    const QStringList labels{Text::tr("Engine and fuel"),
                             Text::tr("Key figures"),
                             Text::tr("Study"),
                             Text::tr("Performance and emissions"),
                             Text::tr("Maps"),
                             Text::tr("Comparison"),
                             Text::tr("Cycle results"),
                             Text::tr("Probe factors"),
                             Text::tr("Further figures"),
                             Text::tr("Methods and assumptions"),
                             Text::tr("Excluded and corrected points"),
                             Text::tr("Point tables")};
    return labels.value(allSections().indexOf(id), id);
}

ReportChoice ReportChoice::fromJson(const QString& json) {
    const QVariantMap stored = QJsonDocument::fromJson(json.toUtf8()).toVariant().toMap();
    QStringList sections = stored.value("sections", allSections()).toStringList();
    // A layout that was saved before there were studies has not turned them down.
    if (!stored.value("offered").toStringList().contains("study") && !sections.contains("study"))
        sections.insert(sections.indexOf("key_figures") + 1, "study");
    return {stored["title"].toString(),
            stored["author"].toString(),
            stored["remarks"].toString(),
            QByteArray::fromBase64(stored["logo"].toByteArray()),
            stored["paper"] == "letter",
            stored["across"].toBool(),
            sections,
            stored["columns"].toStringList()};
}

QString ReportChoice::toJson() const {
    const QVariantMap stored{{"title", title},
                             {"author", author},
                             {"remarks", remarks},
                             {"logo", QString(logo.toBase64())},
                             {"paper", isLetter ? "letter" : "a4"},
                             {"across", pointsAcross},
                             {"sections", sections},
                             {"columns", columns},
                             {"offered", allSections()}};
    return QJsonDocument::fromVariant(stored).toJson(QJsonDocument::Compact);
}

Report composeReport(const FigureContext& context, const ReportChoice& choice) {
    Report report{choice, choice.title, {}, {}};
    for (const Subject& subject : context.unsplit())
        report.subjects.append(subject.title);
    if (report.title.isEmpty() && pistonEngines(context).subjects.isEmpty())
        report.title = Text::tr("Exhaust traverse report");
    else if (report.title.isEmpty())
        report.title = context.unsplit().size() > 1 ? Text::tr("Engine comparison")
                                                    : Text::tr("Engine test report");
    for (int i = 0; i < choice.sections.size(); ++i) {
        Progress::report(static_cast<double>(i) / static_cast<double>(choice.sections.size()));
        const QString& id = choice.sections[i];
        if (!ReportChoice::allSections().contains(id))
            throw Error(Text::tr("%1: \"%2\" is not one of %3.")
                            .arg("sections", id, ReportChoice::allSections().join(", ")));
        if (const Blocks blocks = sectionBlocks(id, context, choice); !blocks.isEmpty())
            report.blocks << ReportHeading{ReportChoice::sectionLabel(id)} << blocks;
    }
    return report;
}

} // namespace dynomap
