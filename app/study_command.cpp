#include "app/command_line.h"
#include "core/base/text.h"
#include "core/study/sweep.h"

namespace dynomap {

int runStudyCommand(CommandLine& line) {
    line.addOption("by", "COLUMN", Text::tr("The factor; without it, each input is a level."));
    line.addOption("baseline", "LEVEL", Text::tr("The level to compare with."));
    line.addOption("channel", "ID", Text::tr("What to compare; may be repeated."));
    line.addOption("location", "NAME", Text::tr("The sample location, where there are several."));
    line.addFlag("optimum",
                 Text::tr("The best level of a numeric factor at each operating point."));
    line.parse(Text::tr("What a fuel, a part or a setting changed"), CommandLine::Several);
    if (line.has("optimum") && line.values("channel").size() > 1)
        throw UsageError(Text::tr("An optimum is of one channel."));
    const FigureContext context = line.context();
    const QList<Subject>& sessions = context.unsplit();
    QStringList channels = line.values("channel");
    if (channels.isEmpty())
        channels.append(usualStudyChannels(sessions).value(0, "bsfc"));

    QList<StudyRequest> requests;
    for (QString& channel : channels) {
        const ColumnRequest column = ColumnRequest::parse(sessions.at(0).reduction, channel);
        channel = column.ref;
        requests.append({line.value("by"), line.value("baseline"), channel, line.value("location"),
                         context.units});
        if (!column.unit.isEmpty())
            requests.last().units.chosen.insert(
                ChannelRef::parse(channel).key,
                sessions[0].reduction.scaleOf(channel, column.unit).name);
    }
    Table table;
    if (line.has("optimum")) {
        table = optimumTable(sessions, requests[0]);
    } else {
        QList<Study> studies;
        QStringList sentences;
        for (const StudyRequest& request : std::as_const(requests)) {
            studies.append(runStudy(sessions, request));
            sentences += studySentences(studies.last());
        }
        table = studyTable(studies);
        table.notes = sentences + table.notes;
    }
    reportAssumptions(sessions, channels);
    line.write(table);
    return Done;
}

} // namespace dynomap
