#include "core/base/error.h"
#include "core/base/text.h"
#include "core/report/sections.h"
#include "core/report/shown_figures.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

bool isMapName(const QString& name) {
    return QStringList{"map", "uncertainty", "surface"}.contains(name.section(':', 0, 0));
}

QList<FigureSpec> availableWithPrefix(const FigureContext& context, const QString& prefix) {
    QList<FigureSpec> specs;
    if (context.subjects.isEmpty())
        return specs;
    for (const auto& [name, spec] : availableFigures(context)) {
        if (name.startsWith(prefix))
            specs.append(spec);
    }
    return specs;
}

void addUndrawn(ReportBlocks& blocks, ReportDraft& draft, const QString& prefix) {
    for (const FigureSpec& spec : availableWithPrefix(draft.engines, prefix)) {
        if (!draft.drawn.contains(spec.name))
            addReportFigure(blocks, spec, draft.engines);
        draft.drawn.append(spec.name);
    }
}

/// The window's figures that no section holds by itself.
void addShown(ReportBlocks& blocks, const ReportDraft& draft,
              const std::function<bool(const QString&)>& belongs) {
    for (const FigureSpec& spec : shownFigures(draft.all.preferences)) {
        if (draft.drawn.contains(spec.name) || !belongs(spec.name))
            continue;
        try {
            if (const Figure figure = buildFigure(spec, draft.engines); figure.failure().isEmpty())
                blocks.append(captioned(figure));
        } catch (const Error&) {
            continue; // It was of other sessions than this report's.
        }
    }
}

/// Figures of a single panel go two to a row.
ReportBlocks inPairs(const ReportBlocks& blocks) {
    ReportBlocks paired;
    const auto isSmall = [](const ReportFigure* each) {
        return each != nullptr && each->figures.size() == 1 &&
               each->figures[0].stacks.size() == 1 && each->figures[0].stacks[0].size() == 1;
    };
    for (ReportBlock block : blocks) {
        auto* next = std::get_if<ReportFigure>(&block);
        auto* last = paired.isEmpty() ? nullptr : std::get_if<ReportFigure>(&paired.last());
        if (isSmall(next))
            next->height = 0.24;
        if (isSmall(next) && isSmall(last)) {
            last->figures += next->figures;
            last->caption = Text::tr("Left: %1. Right: %2").arg(last->caption, next->caption);
        } else {
            paired.append(block);
        }
    }
    return paired;
}

QString withoutSentencesIn(const QString& said, const QString& note) {
    static const QRegularExpression gap(R"((?<=\.) (?=\p{Lu}))");
    QStringList sentences = note.split(gap);
    sentences.removeIf(
        [&](const QString& each) { return each.endsWith('.') && said.contains(each); });
    return sentences.join(' ');
}

} // namespace

ReportFigure captioned(Figure figure) {
    const QString caption = std::exchange(figure.title, {});
    const bool isTall = figure.stacks.size() > 2 * static_cast<qsizetype>(figure.columns);
    return {{figure}, caption, isTall ? 0.84 : 0.42};
}

Figure figureAsShown(const FigureSpec& spec, const FigureContext& context) {
    const SettingMap shown = shownFigures(context.preferences).value(spec.name).options;
    // A study of another factor is another figure.
    if (shown.isEmpty() || shown.value("by") != spec.options.value("by"))
        return buildFigure(spec, context);
    FigureSpec tuned = spec;
    tuned.options.insert(shown);
    try {
        return buildFigure(tuned, context);
    } catch (const Error&) {
        return buildFigure(spec, context);
    }
}

void addReportFigure(ReportBlocks& blocks, const FigureSpec& spec, const FigureContext& context) {
    try {
        blocks.append(captioned(figureAsShown(spec, context)));
    } catch (const Error& error) {
        const auto* last =
            blocks.isEmpty() ? nullptr : std::get_if<ReportParagraph>(&blocks.last());
        if (last == nullptr || last->text != error.message())
            blocks.append(ReportParagraph{error.message()});
    }
}

ReportBlocks curveBlocks(ReportDraft& draft) {
    ReportBlocks blocks;
    addUndrawn(blocks, draft, "figure-");
    return draft.isBrief ? inPairs(blocks) : blocks;
}

ReportBlocks mapBlocks(ReportDraft& draft) {
    ReportBlocks blocks;
    addUndrawn(blocks, draft, "map-");
    addShown(blocks, draft, isMapName);
    return blocks;
}

ReportBlocks comparisonBlocks(ReportDraft& draft) {
    const FigureContext& context = draft.engines;
    ReportBlocks blocks;
    if (context.subjects.size() < 2)
        return blocks;
    Values sizes;
    for (const Subject& subject : context.subjects)
        sizes.append(subject.reduction.settings().number("engine.displacement"));
    const bool differInSize =
        countFilled(sizes) == sizes.size() && rangeOf(sizes).span() > 0.02 * rangeOf(sizes).low;
    if (differInSize && supportedFigures(context).contains("wot"))
        addReportFigure(
            blocks,
            {"wot", {{"specific", "yes"}, {"title", Text::tr("Full load, for the engines' size")}}},
            {context.subjects, context.units, {}, context.sessions});
    QList<Subject> maps = context.subjects;
    maps.removeIf([](const Subject& each) { return !isMapped(each.reduction, "bsfc"); });
    if (maps.size() > mostSubjectsInDetail && draft.has("summary"))
        maps.clear(); // The key figures compare so many better.
    for (const Subject& other : maps.mid(1))
        addReportFigure(
            blocks, {"diff:bsfc", {{"percent", "yes"}, {"y", differInSize ? "bmep" : "torque"}}},
            {{maps[0], other}, context.units, context.preferences});
    if (maps.size() > 1)
        draft.drawn.append("diff:bsfc");
    addShown(blocks, draft, [](const QString& name) { return name.startsWith("diff:"); });
    return blocks;
}

ReportBlocks furtherFigureBlocks(ReportDraft& draft) {
    FigureContext untuned = draft.all; // A kept figure holds its own tuning.
    untuned.preferences.removeIf([](SettingMap::iterator entry) {
        return entry.key().startsWith(figureViewKey({})) ||
               entry.key().startsWith(figureTuningKey({}));
    });
    ReportBlocks blocks;
    for (const FigureSpec& spec : keptFigures(draft.all.preferences))
        addReportFigure(blocks, spec, untuned);
    QStringList usual;
    for (const FigureSpec& spec : availableWithPrefix(draft.engines, "figure-"))
        usual.append(spec.name);
    addShown(blocks, draft, [&](const QString& name) {
        return !usual.contains(name) &&
               QStringList{"xy", "six", "load", "trace"}.contains(name.section(':', 0, 0));
    });
    return blocks;
}

void dropRepeatedNotes(Report& report) {
    const QString subjects = briefList(report.subjects, 6);
    QString said = subjects;
    const auto thin = [&](QStringList& notes) {
        if (notes.value(0).startsWith(subjects + " · "))
            notes[0].remove(0, subjects.size() + 3);
        // The first note says what this figure shows, however many others show the same.
        for (qsizetype i = notes.size() - 1; i >= 0; --i) {
            if (i > 0 ? said.contains(notes[i]) : notes[i] == subjects)
                notes.removeAt(i);
        }
        if (report.subjects.size() == 1 && !notes.isEmpty())
            notes.last() = withoutSentencesIn(said, notes.last());
        notes.removeAll(QString());
        said += '\n' + notes.join('\n');
    };
    for (ReportBlock& block : report.blocks) {
        if (const auto* paragraph = std::get_if<ReportParagraph>(&block))
            said += '\n' + paragraph->text;
        else if (const auto* table = std::get_if<ReportTable>(&block))
            said += '\n' + table->table.notes.join('\n');
        else if (auto* drawn = std::get_if<ReportFigure>(&block))
            std::ranges::for_each(drawn->figures, thin, &Figure::notes);
    }
}

} // namespace dynomap
