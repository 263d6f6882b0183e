#include "app/command_line.h"
#include "core/base/text.h"
#include "core/import/advice.h"
#include "core/model/appending.h"
#include "core/reduce/session_joining.h"
#include "core/reduce/splitting.h"
#include "core/store/project_file.h"

#include <QFileInfo>

namespace dynomap {
namespace {

int sessionToAppendTo(const Project& project, const CommandLine& line) {
    QList<int> ids = project.sessionIds();
    ids.removeIf([&](int id) {
        return (line.has("engine") && project.engineOf(id)->name != line.value("engine")) ||
               (line.has("session") && project.session(id)->name != line.value("session"));
    });
    if (ids.size() == 1)
        return ids.first();
    if (project.engines.isEmpty())
        throw Error(Text::tr("The project has no session to append to; leave out --append."));
    QStringList lines{Text::tr(
        "To append, --engine and --session must name exactly one session of the project.")};
    for (const int id : project.sessionIds().mid(0, 30))
        lines.append("  " + shellWords({"--engine", project.engineOf(id)->name, "--session",
                                        project.session(id)->name}));
    throw Error(lines.join('\n'));
}

void appendAsAsked(Project& project, const Session& more, const CommandLine& line) {
    const int id = sessionToAppendTo(project, line);
    const QStringList conflicts = appendConflicts(project, id, more);
    if (!conflicts.isEmpty() && !line.has("keep-settings"))
        throw Error(Text::tr("%1 has other settings than \"%2\".")
                        .arg(more.sources.value(0, more.name), project.titleOf(id)) +
                    '\n' + conflicts.join('\n') + "\n  " +
                    Text::tr("To add it as a session of its own: leave out --append") + "\n  " +
                    Text::tr("To append it under the session's settings: add --keep-settings"));
    appendSession(project, id, more);
    if (line.has("where"))
        project.setSetting(id, "where", more.settings.value("where"));
}

QList<Session> regroupedAsAsked(QList<Session> sessions, const CommandLine& line) {
    if (line.has("join")) {
        JoinedSessions joined = joinSessions(sessions, line.value("join"));
        if (!joined.conflicts.isEmpty() && !line.has("keep-settings"))
            throw Error(joined.conflicts.join('\n') + "\n  " +
                        Text::tr("To join them under the first session's settings: add "
                                 "--keep-settings"));
        warn(joined.conflicts);
        if (line.has("session") && !std::ranges::any_of(line.inputs(), isProjectPath))
            joined.session.name = line.value("session");
        sessions = {joined.session};
    }
    if (!line.has("split-by"))
        return sessions;
    QList<Session> parts;
    for (const Session& session : std::as_const(sessions)) {
        for (Session part : splitByFactor(session, line.value("split-by"))) {
            if (sessions.size() > 1 || line.has("session"))
                part.name.prepend(session.name + ", ");
            parts.append(part);
        }
    }
    return parts;
}

} // namespace

int runImport(CommandLine& line) {
    line.addFlag("append",
                 Text::tr("Add the points to the session that --engine and --session name."));
    line.addFlag(
        "keep-settings",
        Text::tr("With --append or --join: where settings differ, use the first session's."));
    line.addOption("split-by", "COLUMN", Text::tr("Make a session for each level of a column."));
    line.addOption("join", "NAME",
                   Text::tr("Make one session, with the inputs' names as the factor NAME."));
    line.parse(
        Text::tr("Creates a project, or adds to it. --engine and --session name what is added."),
        CommandLine::Several);
    const QString path = line.requiredOutput();
    if (!isProjectPath(path))
        throw UsageError(Text::tr("%1: the name must end in one of %2.").arg(path, ".dynomap"));
    if (line.has("append") && line.has("split-by"))
        throw UsageError(Text::tr("Give either --append or --split-by."));
    QList<Session> sessions;
    for (const QString& input : line.inputs()) {
        for (Session session : line.readSessions(input, true)) {
            if (line.has("engine") && !isProjectPath(input))
                session.settings.insert("engine.name", line.value("engine"));
            if (line.has("session") && !line.has("join") && !isProjectPath(input))
                session.name = line.value("session");
            sessions.append(session);
        }
    }
    sessions = regroupedAsAsked(sessions, line);
    // Where another program saves in between, its work is kept and ours is added to that.
    for (int attempt = 1;; ++attempt) {
        LoadedProject target = QFileInfo::exists(path) ? loadProject(path) : LoadedProject();
        if (line.has("units"))
            target.project.preferences.insert("units", line.choice("units", {"metric", "us"}));
        for (const Session& session : std::as_const(sessions)) {
            if (line.has("append"))
                appendAsAsked(target.project, session, line);
            else
                target.project.addSession(session);
        }
        try {
            saveProject(path, target.project, target.revision);
            return Done;
        } catch (const SaveConflict&) {
            if (attempt == 20)
                throw;
        }
    }
}

} // namespace dynomap
