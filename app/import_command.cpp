#include "app/command_line.h"
#include "core/base/text.h"
#include "core/model/edits.h"
#include "core/store/project_file.h"

#include <QFileInfo>

namespace dynomap {
namespace {

Session& sessionToAppendTo(Project& project, const CommandLine& line) {
    QList<int> ids = project.sessionIds();
    ids.removeIf([&](int id) {
        return (line.has("engine") && project.engineOf(id)->name != line.value("engine")) ||
               (line.has("session") && project.session(id)->name != line.value("session"));
    });
    if (ids.size() != 1)
        throw Error(Text::tr(
            "To append, --engine and --session must name exactly one session of the project."));
    return *project.session(ids.first());
}

} // namespace

int runImport(CommandLine& line) {
    line.addFlag("append",
                 Text::tr("Add the points to the session that --engine and --session name."));
    line.parse(
        Text::tr("Creates a project, or adds to it. --engine and --session name what is added."),
        CommandLine::Several);
    const QString path = line.requiredOutput();
    if (!isProjectPath(path))
        throw UsageError(Text::tr("%1: the name must end in one of %2.").arg(path, ".dynomap"));
    QList<Session> sessions;
    for (const QString& input : line.inputs()) {
        for (Session session : line.readSessions(input, true)) {
            if (line.has("engine") && !isProjectPath(input))
                session.settings.insert("engine.name", line.value("engine"));
            if (line.has("session") && !isProjectPath(input))
                session.name = line.value("session");
            sessions.append(session);
        }
    }
    // Where another program saves in between, its work is kept and ours is added to that.
    for (int attempt = 1;; ++attempt) {
        LoadedProject target = QFileInfo::exists(path) ? loadProject(path) : LoadedProject();
        if (line.has("units"))
            target.project.preferences.insert("units", line.choice("units", {"metric", "us"}));
        for (const Session& session : std::as_const(sessions)) {
            if (line.has("append"))
                appendPoints(sessionToAppendTo(target.project, line), session);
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
