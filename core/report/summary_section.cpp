#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/probe_figures.h"
#include "core/map/full_load_basis.h"
#include "core/model/plain_names.h"
#include "core/reduce/factors.h"
#include "core/reduce/remarks.h"
#include "core/reduce/selection.h"
#include "core/report/sections.h"
#include "core/report/shown_figures.h"

#include <algorithm>

// Page one.

namespace dynomap {
namespace {

constexpr int summaryLineLength = 115;       // Characters.
constexpr double summaryLineHeight = 0.0165; // Of the page's text.

/// The samples of the pulls that count.
Rows rowsOfPulls(const Reduction& reduction) {
    Rows rows;
    for (const Pull& pull : reduction.layout().pulls.counted())
        rows += pull.rows;
    return rows;
}

QString whatWasTested(const Subject& session, const DisplayUnits& units) {
    const Reduction& reduction = session.reduction;
    if (reduction.session().isTraverse())
        return Text::tr("Exhaust traverses") + '.';
    QStringList parts{describeShape(reduction)};
    const Layout& layout = reduction.layout();
    // Idle and the run-up are no part of a curve.
    Range speeds = layout.shape == Shape::FullLoad ? fullLoadSpeeds(reduction) : Range();
    if (const Rows pulled = rowsOfPulls(reduction); !pulled.isEmpty())
        speeds = rangeOf(pick(reduction.values("speed"), pulled));
    else if (speeds.isEmpty())
        speeds = rangeOf(reduction.usableValues("speed"));
    if (const Shown shown(reduction, "speed", units);
        speeds.span() > 0.1 * speeds.high && layout.shape != Shape::LoadSweep)
        parts.append(
            Text::tr("%1 to %2").arg(shown.number(speeds.low), shown.numberWithUnit(speeds.high)));
    if (const Range times = rangeOf(reduction.values("time"));
        isLogged(reduction) && layout.pulls.pulls.isEmpty() && times.span() > 0)
        parts.append(showNumber(times.span(), 4) + " s");
    QStringList engine;
    for (const QString key : {"engine.displacement", "fuel.name"}) {
        if (reduction.settings().given().contains(key))
            engine.append(settingLabel(key) + ": " + settingInUnits(reduction, key, units) + '.');
    }
    if (ratedRef(reduction, "power") != "power") {
        const QString standard = reduction.settings().text("correction");
        engine.append(
            settingLabel("correction") + ": " +
            (standard == "none" ? Text::tr("as recorded") : settingText("correction", standard)) +
            '.');
    }
    if (const QList<Factor> factors = factorsOf(reduction); !factors.isEmpty())
        engine.append(Text::tr("Varied: %1.").arg(describeFactors(factors)));
    return (QStringList{parts.join(", ") + '.'} + engine).join(' ');
}

QString testedParagraph(const FigureContext& sessions) {
    const bool areMany = sessions.subjects.size() > mostSubjectsInDetail;
    QList<QStringList> texts;
    QMap<QString, int> shapes;
    for (const Subject& session : sessions.subjects) {
        texts.append(QStringList{whatWasTested(session, sessions.units)});
        ++shapes[session.reduction.session().isTraverse()
                     ? Text::tr("Exhaust traverses")
                     : shapeLabel(session.reduction.layout().shape)];
    }
    QStringList lines = saidOnce(sessions.subjects, texts);
    if (areMany && lines.size() > 1) {
        lines = QStringList{QString()};
        for (auto entry = shapes.cbegin(); entry != shapes.cend(); ++entry)
            lines[0] += QString("%1: %2. ").arg(entry.key()).arg(*entry);
    }
    if (areMany)
        lines[0].prepend(Text::tr("%1 sessions.").arg(sessions.subjects.size()) + ' ');
    for (const QString& note : subsetNotes(sessions.subjects))
        lines.append(note + '.');
    return lines.join('\n').trimmed();
}

struct PointCounts {
    qsizetype all = 0, used = 0, excluded = 0, setAside = 0, spoiled = 0, corrected = 0, edited = 0,
              outsidePulls = 0;

    void add(const Reduction& reduction) {
        const Session& session = reduction.session();
        const Reduction unselected = reduction.unselected();
        for (int row = 0; row < session.rowCount(); ++row) {
            all += unselected.covers(row) ? 1 : 0;
            excluded += unselected.covers(row) && session.isExcluded(row) ? 1 : 0;
        }
        const qsizetype usable = reduction.usableRows().size();
        const qsizetype pulled = rowsOfPulls(reduction).size();
        used += pulled > 0 ? pulled : usable;
        outsidePulls += pulled > 0 ? usable - pulled : 0;
        setAside += reduction.screening().setAside.size();
        QSet<int> rows;
        for (const Impossibility& each : reduction.screening().impossibilities) {
            if (!each.spoiled.isEmpty())
                rows += QSet<int>(each.rows.begin(), each.rows.end());
        }
        spoiled += rows.size();
        for (const Column& column : session.columns)
            (column.isText ? edited : corrected) += column.corrections.size();
    }
};

QString stateOfData(ReportDraft& draft) {
    PointCounts counts;
    for (const Subject& session : std::as_const(draft.sessions.subjects))
        counts.add(session.reduction);
    QStringList sentences{Text::tr("Points used: %1 of %2.").arg(counts.used).arg(counts.all)};
    for (const auto& [sentence, count] : QList<std::pair<QString, qsizetype>>{
             {Text::tr("Outside the pulls that count: %1."), counts.outsidePulls},
             {Text::tr("Excluded: %1."), counts.excluded},
             {Text::tr("Texts edited: %1."), counts.edited},
             {Text::tr("Set aside as impossible: %1."), counts.setAside},
             {Text::tr("Points with an impossible reading set aside: %1."), counts.spoiled}}) {
        if (count > 0)
            sentences.append(sentence.arg(count));
    }
    sentences.append(counts.corrected > 0
                         ? Text::tr("Readings corrected: %1.").arg(counts.corrected)
                         : Text::tr("No reading was changed."));
    qsizetype open = 0;
    qsizetype errors = 0;
    qsizetype strays = 0;
    for (const Findings& findings : draft.findings()) {
        open += findings.size();
        errors += std::ranges::count(findings, Finding::Error, &Finding::severity);
        for (const Finding& finding : findings)
            strays += finding.strays.size();
    }
    if (strays > 0)
        sentences.append(
            Text::tr("Left out of the fuel map, as the other points contradict them: %1.")
                .arg(strays));
    sentences.append(open == 0
                         ? Text::tr("The data check has no open finding.")
                         : Text::tr("The data check has open findings. Errors: %1, warnings: %2.")
                               .arg(errors)
                               .arg(open - errors));
    QList<QStringList> doubts;
    for (const Subject& session : std::as_const(draft.sessions.subjects)) {
        const QString doubt = fuelDoubt(session.reduction.session());
        doubts.append(doubt.isEmpty() ? QStringList() : QStringList{doubt});
    }
    // The findings list the rest.
    return (sentences + saidOnce(draft.sessions.subjects, doubts).mid(0, 2)).join(' ');
}

/// Moves the study's first sentences, or its optimum, and its first figure out of its section.
ReportBlocks takeStudyLead(ReportBlocks& study) {
    const auto isFigure = [](const ReportBlock& block) {
        return std::holds_alternative<ReportFigure>(block);
    };
    ReportBlocks lead;
    if (std::ranges::none_of(study, isFigure))
        return lead;
    for (qsizetype room = 800; std::holds_alternative<ReportParagraph>(study.first());) {
        room -= std::get<ReportParagraph>(study.first()).text.size();
        if (room < 0)
            break;
        lead.append(study.takeFirst());
    }
    const auto first = std::ranges::find_if(
        study, [](const ReportBlock& block) { return std::holds_alternative<ReportTable>(block); });
    if (first != study.end()) {
        Table& table = std::get<ReportTable>(*first).table;
        if (!lead.isEmpty()) // What limits the sentences stands beside them.
            lead.append(ReportParagraph{(QStringList{Text::tr("± is the 95 % uncertainty.")} +
                                         std::exchange(table.notes, {}))
                                            .join(' '),
                                        true});
        else if (first == study.begin() && table.rowCount() <= 8)
            lead.append(study.takeFirst());
    }
    lead.append(study.takeAt(std::ranges::find_if(study, isFigure) - study.begin()));
    return lead;
}

/// The lower half of `load` is the fuel rate, and the samples of a log are no operating points.
QStringList needlessAfter(const QString& leading, const SettingMap& preferences) {
    QStringList names = leading == "trace" ? standardFigures() : QStringList();
    if (leading == "load")
        names.append("fuel");
    names.removeIf([&](const QString& name) { return shownFigures(preferences).contains(name); });
    return names;
}

/// A map without notes and legend, and so without all that they would explain.
void makePlain(Figure& map) {
    map.notes.clear();
    map.legend = Figure::Nowhere;
    for (QList<Panel>& stack : map.stacks) {
        for (Panel& panel : stack) {
            panel.labels.clear();
            panel.series.removeIf([](const Series& each) {
                return each.marker != Marker::None || each.stroke != Stroke::Solid ||
                       !each.isolines.isEmpty();
            });
        }
    }
}

/// The leading curves and the BSFC map. Together they are small, and come again later.
ReportBlocks leadingFigures(ReportDraft& draft) {
    const FigureContext& engines = draft.engines;
    QStringList names = supportedFigures(engines).mid(0, 1);
    if (draft.isPartLoadStudy)
        names.removeAll("wot");
    if (engines.subjects.size() <= 2 &&
        std::ranges::any_of(engines.subjects, [](const Subject& each) {
            return each.reduction.layout().shape == Shape::Map && isMapped(each.reduction, "bsfc");
        }))
        names.append("map:bsfc");
    ReportBlocks blocks;
    QString last;
    for (const QString& name : std::as_const(names)) {
        try {
            blocks.append(captioned(figureAsShown({name}, engines)));
            last = name;
        } catch (const Error&) {
            continue; // Its own section says why.
        }
    }
    if (blocks.size() == 1)
        draft.drawn.append(last);
    draft.drawn += needlessAfter(last, engines.preferences);
    if (blocks.size() < 2)
        return blocks;
    auto& curves = std::get<ReportFigure>(blocks[0]);
    auto& map = std::get<ReportFigure>(blocks[1]);
    curves.figures[0].stacks[0].resize(1); // The map tells of BSFC.
    if (draft.has("figures"))
        curves.figures[0].notes.clear();
    if (draft.has("maps"))
        makePlain(map.figures[0]);
    return blocks;
}

/// A log has no key figures, so its readings are summed up.
ReportBlocks logLead(const FigureContext& engines) {
    const Reduction& reduction = engines.subjects[0].reduction;
    if (engines.subjects.size() > 1 || reduction.layout().shape != Shape::Log)
        return {};
    Table table = textTable({}, {Text::tr("Channel"), Text::tr("Lowest"),
                                 Text::tr("Mean of the samples"), Text::tr("Highest")});
    for (const QString ref : {"speed", "torque", "power", "fuel_flow", "afr"}) {
        const Values values = reduction.usableValues(ref);
        if (countFilled(values) == 0)
            continue;
        const Shown shown(reduction, ref, engines.units);
        addRow(table, {shown.title(), shown.number(rangeOf(values).low), shown.number(mean(values)),
                       shown.number(rangeOf(values).high)});
    }
    return table.rowCount() > 0 ? ReportBlocks{ReportTable{table}} : ReportBlocks();
}

ReportBlocks probeLead(const FigureContext& context) {
    try {
        const Traverses traverses = readTraverses(context.subjects);
        if (traverses.all.isEmpty())
            return {};
        return {ReportTable{pooledTable(
            traverses, ProbeOptions::from(ProbeOptions::storedIn(context.preferences)))}};
    } catch (const Error&) {
        return {}; // Its own section says why.
    }
}

double heightOfText(const QString& text) {
    double lines = 0.6;
    for (const QString& line : text.split('\n'))
        lines += std::ceil(static_cast<double>(line.size()) / summaryLineLength);
    return text.isEmpty() ? 0 : lines * summaryLineHeight;
}

/// The figures take what the title, the text and the lines to sign leave of the page.
void fitOnPage(ReportBlocks& blocks, const ReportDraft& draft) {
    double room = 0.755 - heightOfText(draft.choice.remarks) -
                  (draft.choice.logo.isEmpty() ? 0 : 0.07) - (draft.choice.isLetter ? 0.03 : 0) -
                  (draft.sessions.subjects.size() > mostSubjectsInDetail ? 0.04 : 0);
    QList<ReportFigure*> figures;
    for (ReportBlock& block : blocks) {
        if (const auto* paragraph = std::get_if<ReportParagraph>(&block)) {
            room -= heightOfText(paragraph->text);
        } else if (const auto* table = std::get_if<ReportTable>(&block)) {
            room -= 0.019 * (table->table.rowCount() + 2) +
                    heightOfText(table->table.notes.join('\n')) + heightOfText(table->table.title);
        } else if (auto* figure = std::get_if<ReportFigure>(&block)) {
            room -= 0.03;
            figures.append(figure);
        }
    }
    for (ReportFigure* figure : std::as_const(figures))
        figure->height = std::clamp(room / static_cast<double>(figures.size()), 0.18, 0.48);
}

} // namespace

ReportBlocks summaryBlocks(ReportDraft& draft) {
    if (draft.sessions.subjects.isEmpty())
        return {};
    ReportBlocks blocks{ReportParagraph{testedParagraph(draft.sessions)}};
    ReportBlocks lead = draft.has("study") ? takeStudyLead(draft.study()) : ReportBlocks();
    if (!lead.isEmpty()) {
        const ReportBlock figure = lead.takeLast();
        blocks << lead << keyResultBlocks(draft, !lead.isEmpty());
        // Whole tests side by side still open with their full load and their maps.
        if (draft.sessions.subjects.size() > 1 && !draft.isPartLoadStudy) {
            draft.study().append(figure);
            blocks << leadingFigures(draft);
        } else {
            blocks << figure;
        }
    } else if (!draft.engines.subjects.isEmpty()) {
        blocks << keyResultBlocks(draft, false) << logLead(draft.engines) << leadingFigures(draft);
    } else {
        blocks << probeLead(draft.all);
    }
    blocks.append(ReportParagraph{stateOfData(draft)});
    fitOnPage(blocks, draft);
    blocks.append(ReportSignatures{{Text::tr("Tested by, date"), Text::tr("Checked by, date"),
                                    Text::tr("Approved by, date")}});
    return blocks;
}

} // namespace dynomap
