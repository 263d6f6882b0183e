#include "core/report/report.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/cycle/duty.h"
#include "core/cycle/weighting.h"
#include "core/figure/probe_figures.h"
#include "core/map/full_load_basis.h"
#include "core/report/sections.h"
#include "core/report/shown_figures.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

FigureContext only(const FigureContext& context, const QList<Subject>& subjects) {
    return {subjects, context.units, context.preferences};
}

ReportBlocks cycleBlocks(const FigureContext& context) {
    ReportBlocks blocks;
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
                addReportFigure(blocks, {"cycle-shares"}, only(context, {subject}));
            addReportFigure(blocks, {"cycle-modes"}, only(context, {subject}));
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

ReportBlocks probeBlocks(const FigureContext& context, bool withPooled) {
    const Traverses traverses = readTraverses(context.subjects);
    if (traverses.all.isEmpty())
        return {};
    const ProbeOptions options = ProbeOptions::from(ProbeOptions::storedIn(context.preferences));
    ReportBlocks blocks;
    if (withPooled)
        blocks.append(ReportTable{pooledTable(traverses, options)});
    const QList<ConstituentFactors> results = probeFactors(traverses, options);
    if (std::ranges::any_of(results,
                            [](const ConstituentFactors& each) { return each.pooled.engines > 1; }))
        blocks.append(ReportTable{reversalTable(traverses, options)});
    blocks.append(ReportTable{perEngineTable(traverses, options)});
    for (const ConstituentFactors& result : results) {
        const Traverse& first = *result.engines[0].traverse;
        const FigureSpec spec{{}, {{"traverse", first.name()}, {"constituent", first.constituent}}};
        if (!first.level || first.constituent == "co2")
            continue;
        const ReportFigure left = captioned(isopleths(traverses, spec, context));
        const ReportFigure right = captioned(factorsAgainstAngle(traverses, spec, context));
        blocks.append(ReportFigure{left.figures + right.figures,
                                   Text::tr("Left: %1. Right: %2").arg(left.caption, right.caption),
                                   0.3});
    }
    return blocks;
}

/// The channels that the report may print or draw, whose methods it must state.
QStringList reportedRefs(const ReportDraft& draft) {
    QStringList refs = draft.choice.columns;
    for (const Subject& session : draft.engines.unsplit())
        refs << ratedRef(session.reduction, "torque") << ratedRef(session.reduction, "power")
             << (draft.choice.columns.isEmpty() ? usualReportColumns(session.reduction)
                                                : QStringList());
    refs << "bsfc"
         << "afr"
         << "co_rate"
         << "hc_rate"
         << "nox_rate";
    if (!draft.isBrief)
        refs << "bmep"
             << "bsec"
             << "co2_rate";
    static const QRegularExpression separators("[:,]");
    const SettingMap& preferences = draft.all.preferences;
    for (const FigureSpec& spec :
         keptFigures(preferences).values() + shownFigures(preferences).values())
        refs += spec.name.split(separators).mid(1);
    refs.removeDuplicates();
    return refs;
}

ReportBlocks sectionBlocks(const QString& id, ReportDraft& draft) {
    using Section = std::function<ReportBlocks(ReportDraft&)>;
    static const QMap<QString, Section> plain{
        {"figures", curveBlocks},         {"maps", mapBlocks},
        {"comparison", comparisonBlocks}, {"kept", furtherFigureBlocks},
        {"findings", findingBlocks},      {"points", pointBlocks}};
    if (plain.contains(id))
        return plain[id](draft);
    if (id == "specification")
        return specificationBlocks(draft.sessions);
    if (id == "key_figures")
        return keyFigureBlocks(draft) + uncertaintyBlocks(draft.engines);
    if (id == "study")
        return draft.study();
    if (id == "cycle")
        return cycleBlocks(draft.engines);
    if (id == "methods")
        return methodBlocks(only(draft.engines, draft.engines.unsplit()), reportedRefs(draft));
    if (id == "changes") {
        const ReportBlocks blocks = changeBlocks(draft.sessions);
        return blocks.isEmpty() && !draft.has("summary")
                   ? ReportBlocks{ReportParagraph{
                         Text::tr("No point is excluded and no reading was changed.")}}
                   : blocks;
    }
    try {
        return probeBlocks(draft.all, !draft.has("summary") || !draft.engines.subjects.isEmpty());
    } catch (const Error& error) {
        return {ReportParagraph{error.message()}};
    }
}

QString usualReportTitle(const ReportDraft& draft) {
    if (draft.engines.subjects.isEmpty())
        return Text::tr("Exhaust traverse report");
    return draft.sessions.subjects.size() > 1 ? Text::tr("Engine comparison")
                                              : Text::tr("Engine test report");
}

bool isLevelAtPartLoad(const Subject& subject) {
    return !subject.levels.isEmpty() &&
           (isProbablyPartLoad(subject.reduction) ||
            (subject.reduction.layout().shape == Shape::LoadSweep &&
             fullLoadBasisOf(subject.reduction) != FullLoadBasis::Witnessed) ||
            subject.reduction.layout().fullLoad.isEmpty());
}

} // namespace

ReportDraft::ReportDraft(const FigureContext& context, ReportChoice chosen)
    : choice(std::move(chosen)), all(context), sessions(only(context, context.unsplit())),
      engines(context) {
    for (QList<Subject>* list : {&engines.subjects, &engines.sessions})
        list->removeIf([](const Subject& each) { return each.reduction.session().isTraverse(); });
    isBrief = has("summary") && !engines.subjects.isEmpty() &&
              std::ranges::none_of(engines.subjects, [](const Subject& each) {
                  return each.reduction.layout().shape == Shape::Map;
              });
    isPartLoadStudy =
        !engines.subjects.isEmpty() && std::ranges::all_of(engines.subjects, isLevelAtPartLoad);
    if (isPartLoadStudy)
        drawn.append("wot");
}

const QList<Findings>& ReportDraft::findings() {
    if (!findings_) {
        findings_.emplace();
        for (const Subject& session : std::as_const(sessions.subjects)) {
            Findings open = checkSession(session.reduction, all.units);
            Finding doubt;
            doubt.rule = "setting";
            doubt.message = fuelDoubt(session.reduction.session());
            if (!doubt.message.isEmpty())
                open.insert(std::ranges::count(open, Finding::Error, &Finding::severity), doubt);
            findings_->append(open);
        }
    }
    return *findings_;
}

ReportBlocks& ReportDraft::study() {
    if (!study_)
        study_ = studyBlocks(all);
    return *study_;
}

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

QStringList ReportChoice::allSections() {
    return {"summary", "specification", "key_figures", "study", "figures",
            "maps",    "comparison",    "cycle",       "probe", "kept",
            "methods", "changes",       "findings",    "points"};
}

QString ReportChoice::sectionLabel(const QString& id) {
    const QStringList labels{Text::tr("Summary"),
                             Text::tr("Engine and fuel"),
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
                             Text::tr("Open findings"),
                             Text::tr("Point tables")};
    return labels.value(allSections().indexOf(id), id);
}

ReportChoice ReportChoice::fromJson(const QString& json) {
    const QVariantMap stored = QJsonDocument::fromJson(json.toUtf8()).toVariant().toMap();
    QStringList sections = stored.value("sections", allSections()).toStringList();
    // A layout that was saved before a section existed has not turned it down.
    for (const auto& [id, before] : QList<std::pair<QString, QString>>{
             {"study", "key_figures"}, {"findings", "changes"}, {"summary", {}}}) {
        if (stored.value("offered").toStringList().contains(id) || sections.contains(id))
            continue;
        const qsizetype place = sections.indexOf(before) + 1;
        sections.insert(place == 0 && id == "findings" ? sections.size() : place, id);
    }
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
    for (const QString& id : choice.sections) {
        if (!ReportChoice::allSections().contains(id))
            throw Error(Text::tr("%1: \"%2\" is not one of %3.")
                            .arg("sections", id, ReportChoice::allSections().join(", ")));
    }
    ReportDraft draft(context, choice);
    Report report{choice, choice.title.isEmpty() ? usualReportTitle(draft) : choice.title, {}, {}};
    for (const Subject& subject : context.unsplit())
        report.subjects.append(subject.title);
    // The summary takes from other sections, wherever it stands.
    const ReportBlocks summary = draft.has("summary") ? summaryBlocks(draft) : ReportBlocks();
    qsizetype contentsAt = 0;
    int headings = 0;
    for (int i = 0; i < choice.sections.size(); ++i) {
        Progress::report(static_cast<double>(i) / static_cast<double>(choice.sections.size()));
        const QString& id = choice.sections[i];
        const ReportBlocks blocks = id == "summary" ? summary : sectionBlocks(id, draft);
        if (blocks.isEmpty())
            continue;
        report.blocks << ReportHeading{ReportChoice::sectionLabel(id)} << blocks;
        if (++headings == 1 && id == "summary")
            contentsAt = report.blocks.size();
    }
    if (headings > 3 && (!draft.isBrief || report.blocks.size() > 40))
        report.blocks.insert(contentsAt, ReportContents{});
    if (contentsAt > 0 && headings > 1)
        report.blocks.insert(contentsAt, ReportPageBreak{});
    dropRepeatedNotes(report);
    return report;
}

} // namespace dynomap
