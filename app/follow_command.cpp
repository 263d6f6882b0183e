#include "app/command_line.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/check/finding.h"
#include "core/import/file_poll.h"
#include "core/import/whole_lines.h"
#include "core/model/appending.h"
#include "core/reduce/selection.h"
#include "core/store/project_file.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QThread>
#include <csignal>

namespace dynomap {
namespace {

volatile std::sig_atomic_t isInterrupted = 0;

/// At least half a second, and longer for a file that is slow to read.
void restAfter(qint64 workMilliseconds) {
    for (qint64 rest = std::max<qint64>(500, 3 * workMilliseconds); rest > 0 && isInterrupted == 0;
         rest -= 50)
        QThread::msleep(50);
}

/// Those that --engine and --session allow, the latest first.
QList<int> sessionsAllowed(const Project& project, const CommandLine& line) {
    QList<int> ids = project.sessionIds();
    ids.removeIf([&](int id) {
        return (line.has("engine") && project.engineOf(id)->name != line.value("engine")) ||
               (line.has("session") && project.session(id)->name != line.value("session"));
    });
    std::ranges::sort(ids, std::greater());
    return ids;
}

/// Finds or makes the session that follows the file. Negative while the file has no table yet.
int linkSession(Project& project, const CommandLine& line) {
    const QString path = line.inputs().first();
    const QList<int> ids = sessionsAllowed(project, line);
    for (const int id : ids) {
        const QString followed = FollowLink::of(project, id).path;
        if (followed == QFileInfo(path).absoluteFilePath() ||
            (!followed.isEmpty() && wouldReplace(path, followed)))
            return id;
    }
    const FollowLink link = linkTo(path, line.importOptions(), line.value("encoding"));
    const WholeLines lines = wholeLinesOf(readGrowingFile(path));
    const Source source = Source::fromBytes(lines.bytes, path, link.encoding);
    if (!line.has("once") && (lines.isLines || lines.bytes.isEmpty()) &&
        examine(source, link.options).columns.isEmpty())
        return -1;
    Session session = importSource(source, link.options).session;
    const FollowedReading reading = readFollowed(link, lines.bytes);
    for (const int id : ids) {
        if (!comesFrom(*project.session(id), path))
            continue;
        const auto news = linkImported(reading, lines.hasHalfLine, *project.session(id));
        if (news && news->arrival) {
            warn(news->notices);
            applyArrival(project, id, *news->arrival);
            return id;
        }
        warn({Text::tr("%1 does not give the readings of \"%2\", and is followed as a session of "
                       "its own.")
                  .arg(path, project.titleOf(id))});
    }
    session = session.subset({});
    int id = ids.value(0, -1);
    if (line.has("append")) {
        if (ids.size() != 1)
            throw Error(Text::tr(
                "To append, --engine and --session must name exactly one session of the project."));
        if (const QStringList conflicts = appendConflicts(project, id, session);
            !conflicts.isEmpty() && !line.has("keep-settings"))
            throw Error(
                Text::tr("%1 has other settings than \"%2\".").arg(path, project.titleOf(id)) +
                '\n' + conflicts.join('\n') + "\n  " +
                Text::tr("To append it under the session's settings: add --keep-settings"));
        appendSession(project, id, session);
    } else {
        if (line.has("engine"))
            session.settings.insert("engine.name", line.value("engine"));
        if (line.has("session"))
            session.name = line.value("session");
        id = project.addSession(session);
    }
    if (line.has("units"))
        project.preferences.insert("units", line.choice("units", {"metric", "us"}));
    applyArrival(project, id, linkAfresh(reading.link));
    return id;
}

/// By a name that lasts from one check to the next.
QList<std::pair<QString, QString>> findingLines(const Project& project, int id) {
    const Session& session = *project.session(id);
    QList<std::pair<QString, QString>> lines;
    for (const Finding& finding : checkSession(Reduction(project, id))) {
        const QString severity = finding.severity == Finding::Error ? "error: " : "warning: ";
        if (finding.isOfWholeSession())
            lines.append({finding.rule + '|' + finding.channel, severity + finding.message});
        else
            lines.append({finding.key(session),
                          severity + Text::tr("Point %1").arg(session.pointName(finding.row)) +
                              ": " + finding.message});
    }
    return lines;
}

/// Keeps a project up to date with a file, and with whoever else saves the project.
class ProjectFollower {
public:
    explicit ProjectFollower(const CommandLine& line) : line_(line), path_(line.requiredOutput()) {}

    /// Returns what stands in the way; empty for nothing.
    QString step(FilePoll::Haste haste) {
        if (id_ < 0)
            load();
        if (id_ < 0)
            return Text::tr("The file has no table at present.");
        const FileNews news = poll_.look(project_, id_, haste);
        if (news.arrival)
            applyArrival(project_, id_, *news.arrival);
        if (project_ != saved_.project)
            saved_ = {project_, saveProject(path_, project_, saved_.revision)};
        warn(news.notices);
        if (news.arrival)
            report(*news.arrival);
        if (std::exchange(hadHalfLine_, poll_.hasHalfLine()) != poll_.hasHalfLine() && hadHalfLine_)
            warn({FilePoll::halfLineText()});
        return poll_.problem();
    }

    /// After another program has saved the project.
    void startAgain() {
        id_ = -1;
        poll_ = {};
    }

private:
    void load() {
        saved_ = QFileInfo::exists(path_) ? loadProject(path_) : LoadedProject();
        project_ = saved_.project;
        id_ = linkSession(project_, line_);
        if (id_ >= 0 && line_.has("where"))
            project_.setSetting(
                id_, "where",
                storedFilter(Reduction(project_, id_), line_.units(), line_.values("where")));
        if (id_ >= 0 && project_.session(id_)->rowCount() > 0) {
            for (const auto& [key, text] : findingLines(project_, id_))
                printed_.insert(key);
        }
    }

    void report(const Arrival& arrival) {
        if (arrival.added.rowCount() + arrival.completed.rowCount() + arrival.recut.rowCount() == 0)
            return;
        print(Text::tr("New points: %1. In all: %2.")
                  .arg(arrival.added.rowCount())
                  .arg(project_.session(id_)->rowCount()) +
              '\n');
        const QSet<QString> before = printed_;
        for (const auto& [key, text] : findingLines(project_, id_)) {
            if (!before.contains(key))
                print(text + '\n');
            printed_.insert(key);
        }
    }

    const CommandLine& line_;
    QString path_;
    LoadedProject saved_;
    Project project_;
    int id_ = -1;
    FilePoll poll_;
    QSet<QString> printed_;
    bool hadHalfLine_ = false;
};

} // namespace

int runFollow(CommandLine& line) {
    line.addFlag("once", Text::tr("Take what is new, and end."));
    line.addFlag("last-line", Text::tr("With --once: take a last line that has no end, too."));
    line.addFlag("append",
                 Text::tr("Add the points to the session that --engine and --session name."));
    line.addFlag("keep-settings",
                 Text::tr("With --append: where settings differ, use the session's."));
    line.parse(Text::tr("Keeps a project up to date with a file that grows, and prints new "
                        "findings, until it is interrupted."),
               CommandLine::One);
    if (!isProjectPath(line.requiredOutput()))
        throw UsageError(
            Text::tr("%1: the name must end in one of %2.").arg(line.requiredOutput(), ".dynomap"));
    if (line.has("last-line") && !line.has("once"))
        throw UsageError(Text::tr("--last-line needs --once."));
    for (const QString option : {"define", "turn-sign", "stretch", "remember"}) {
        if (line.has(option))
            throw UsageError(
                Text::tr("Import the file with --%1 first, and then follow it.").arg(option));
    }
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { isInterrupted = 1; });
    const FilePoll::Haste haste = line.has("last-line") ? FilePoll::WithLastLine
                                  : line.has("once")    ? FilePoll::AtOnce
                                                        : FilePoll::Patient;
    ProjectFollower follower(line);
    QString told;
    for (int conflicts = 0; isInterrupted == 0;) {
        QElapsedTimer clock;
        clock.start();
        QString problem;
        try {
            problem = follower.step(haste);
            conflicts = 0;
        } catch (const SaveConflict&) {
            if (++conflicts == 20)
                throw;
            follower.startAgain();
            continue;
        }
        if (line.has("once") && !problem.isEmpty())
            throw Error(problem);
        if (line.has("once"))
            break;
        if (std::exchange(told, problem) != problem)
            warn({problem.isEmpty() ? Text::tr("The file is being read again.") : problem});
        restAfter(clock.elapsed());
    }
    return Done;
}

} // namespace dynomap
