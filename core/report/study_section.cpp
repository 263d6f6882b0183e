#include "core/base/error.h"
#include "core/base/text.h"
#include "core/reduce/factors.h"
#include "core/report/sections.h"
#include "core/study/sweep.h"

namespace dynomap {
namespace {

/// The table of the usual channels, after its sentences; and the channels that it holds.
QStringList addChanges(QList<ReportBlock>& blocks, const QList<Subject>& sessions,
                       StudyRequest request) {
    QList<Study> studies;
    QStringList channels;
    for (const QString& channel : usualStudyChannels(sessions)) {
        request.channel = channel;
        try {
            studies.append(runStudy(sessions, request));
            channels.append(channel);
            if (studies.last().levels.size() <= 8) // Else the table tells.
                blocks.append(ReportParagraph{studySentences(studies.last()).join(' ')});
        } catch (const Error& error) {
            blocks.append(ReportParagraph{error.message()});
        }
    }
    if (!studies.isEmpty()) {
        Table table = withChannelFirst(studyTable(studies));
        if (sessions.size() == 1)
            table.title += ": " + sessions[0].title;
        blocks.append(ReportTable{table});
    }
    return channels;
}

QList<ReportBlock> factorBlocks(const Subject& session, const Factor& factor,
                                const FigureContext& context) {
    QList<ReportBlock> blocks;
    StudyRequest request{.factor = factor.key, .units = context.units};
    request.channel = usualStudyChannels({session}).value(0);
    if (request.channel.isEmpty())
        return blocks;
    FigureContext own{{}, context.units, context.preferences};
    own.addSession(session);
    try {
        // A setting that is swept has a best value, and no level that is its baseline.
        const bool isSwept =
            factor.key == "ignition" || factor.key == session.reduction.layout().sweptSetting;
        const QList<SweepFit> sweeps = fitSweeps({session}, request, context.units);
        const bool hasOptimum = std::ranges::any_of(
            sweeps, [](const SweepFit& each) { return !isBlank(each.optimumUncertainty); });
        if (!sweeps.isEmpty() && (isSwept || (hasOptimum && factor.levels.size() > 4))) {
            blocks.append(ReportTable{optimumTable({session}, request)});
            blocks.append(captioned(figureAsShown(
                {"study:" + request.channel, {{"by", factor.key}, {"kind", "sweep"}}}, own)));
        }
        if (sweeps.isEmpty() || !isSwept) {
            for (const QString& channel : addChanges(blocks, {session}, request))
                blocks.append(
                    captioned(figureAsShown({"study:" + channel, {{"by", factor.key}}}, own)));
        }
    } catch (const Error& error) {
        blocks.append(ReportParagraph{error.message()});
    }
    return blocks;
}

/// Before against after. Unlike engines are left to the comparison.
QList<ReportBlock> repeatedTestBlocks(const FigureContext& context) {
    const QList<Subject>& sessions = context.unsplit();
    QSet<QString> engines, sizes;
    Range peaks;
    bool areUnnamed = true;
    for (const Subject& session : sessions) {
        if (session.reduction.session().isTraverse())
            return {};
        const QString engine = session.reduction.settings().text("engine.name");
        engines.insert(engine);
        areUnnamed = areUnnamed && (engine.isEmpty() || engine == session.reduction.session().name);
        sizes.insert(session.reduction.settings().text("engine.displacement"));
        peaks.include(rangeOf(session.reduction.usableValues("torque")).high);
    }
    QList<ReportBlock> blocks;
    // Files that name no engine are named after themselves.
    const bool areAlike =
        areUnnamed && sessions.size() <= 4 && sizes.size() == 1 && peaks.span() < 0.1 * peaks.high;
    if (sessions.size() < 2 || (engines.size() > 1 && !areAlike))
        return blocks;
    try {
        for (const QString& channel : addChanges(blocks, sessions, {.units = context.units}))
            blocks.append(captioned(figureAsShown({"study:" + channel}, context)));
    } catch (const Error& error) {
        blocks.append(ReportParagraph{error.message()});
    }
    return blocks;
}

} // namespace

QList<ReportBlock> studyBlocks(const FigureContext& context) {
    QList<ReportBlock> blocks = repeatedTestBlocks(context);
    for (const Subject& session : context.unsplit()) {
        if (session.reduction.session().isTraverse())
            continue;
        for (const Factor& factor : factorsOf(session.reduction))
            blocks += factorBlocks(session, factor, context);
    }
    return blocks;
}

} // namespace dynomap
