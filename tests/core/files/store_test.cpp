#include "core/base/files.h"
#include "core/model/edits.h"
#include "core/reduce/formulas.h"
#include "core/store/project_file.h"
#include "core/store/schema.h"
#include "tests/catch.h"
#include "tests/support/data.h"

#include <QDir>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <random>

#if defined(Q_OS_UNIX)
#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// Uses every table of the format. Each tests/data/format-N.dynomap is this project, as saved.
Project projectOfEverything() {
    Project project;
    project.addSession(sessionOf("special/formula-text.csv"));
    Session& session =
        *project.session(project.addSession(sessionOf("special/speed-in-preamble.csv")));
    setCell(session, "torque", 0, "31.5", {}, "misread");
    setExcluded(session, {1}, true, "unsteady");
    defineFormula(session, {"twice", "Nm", "2*torque"});
    session.traces = {{{{"speed", "rpm", "n", {0, 1, 2}, {1500, 1501, 1499}},
                        {"fuel_flow", "g", "Scale", {0, 1, 2}, {9, 8, 7}, 0.5, true}},
                       20}};
    session.stretches = {{1, {0, 0.5, 2, {{"speed", "A remark"}}, {{"fuel_flow", "A doubt"}}}}};
    session.dismissed = {"repeats|1|fuel_flow|0.345"};
    session.name = "'); DROP TABLE session; -- 试验";
    project.setSetting(2, "engine.displacement", "2 L");
    project.preferences = {{"units", "us"},
                           {"cycle.Mine", R"([["rated","50 %",1]])"},
                           {"figure.Map", R"({"figure":"map:bsfc"})"}};
    return project;
}

} // namespace

TEST_CASE("A project opens as it was saved", "[store]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("p.dynomap");
    saveProject(path, projectOfEverything());
    CHECK(loadProject(path).project == projectOfEverything());
    CHECK(QDir(folder.path()).entryList(QDir::Files) == QStringList{"p.dynomap"});
    if (qEnvironmentVariableIsSet("DYNOMAP_WRITE_FIXTURE"))
        saveProject(dataPath(QString("format-%1.dynomap").arg(formatVersion)),
                    projectOfEverything());
}

TEST_CASE("Format 1 keeps names that are now channels, and gains what its headers say", "[store]") {
    const Reduction old(loadProject(dataPath("format-1-names.dynomap")).project, 1);
    CHECK(old.session().cellText("fuel_name (own)", 0) == "7");
    CHECK(old.session().cellText("soot (own)", 0) == "light");
    CHECK(old.value("twice", 0) == 14);
    CHECK(old.value("bsec (own)", 0) == 101);
    CHECK(old.settings().text("nox_basis") == "wet");
    CHECK(old.session().column("intake_pressure")->unit == "kPa g");
}

TEST_CASE("A file of each format opens whole", "[store]") {
    const Project project =
        loadProject(dataPath(GENERATE("format-1.dynomap", "format-2.dynomap", "format-3.dynomap")))
            .project;
    REQUIRE(project.engines.size() == 2);
    const Session& session = *project.session(2);
    CHECK(project.session(1)->cellText("note", 1) == "<b>hot</b> & loud");
    CHECK(project.settingsOf(2)["engine.displacement"] == "2 L");
    CHECK(project.preferences.size() == 3);
    CHECK(session.name.endsWith("试验"));
    CHECK(session.cellText("fuel_flow", 0) == "0.400");
    CHECK(session.cellText("torque", 2) == "21..5");
    CHECK(session.column("torque")->corrections[0] == Correction{"30.0", "misread"});
    CHECK(session.exclusionReasons[1] == "unsteady");
    CHECK(session.dismissed.size() == 1);
    CHECK(session.describeOrigin(0) == "speed-in-preamble.csv, line 5");
    CHECK(Reduction(project, 2).value("twice", 0) == 63);
}

TEST_CASE("A damaged, foreign or newer file is refused and left alone", "[store]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("p.dynomap");
    const QByteArray sound = readFile(dataPath("format-1.dynomap"), 1 << 20);
    const auto refusal = [&](const QByteArray& bytes) {
        writeFile(path, bytes);
        QString message = failureOf([&] { loadProject(path); });
        CHECK(readFile(path, 1 << 20) == bytes);
        return message;
    };
    const double reading = 31.5;
    const qsizetype at =
        sound.indexOf(QByteArray(reinterpret_cast<const char*>(&reading), sizeof reading));
    CHECK(refusal("speed,torque").contains("not a Dynomap project"));
    CHECK(refusal(QByteArray(sound).replace(68, 4, "ABCD")).contains("not a Dynomap project"));
    CHECK(refusal(QByteArray(sound).replace(63, 1, "\x63")).contains("newer"));
    CHECK(refusal(sound.left(sound.size() / 2)).contains("damaged"));
    CHECK(refusal(QByteArray(sound).replace(at + 5, 1, "\x01")).contains("checksum"));
}

TEST_CASE("A save never overwrites another's silently", "[store]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("p.dynomap");
    const QString opened = saveProject(path, {});
    saveProject(path, projectOfEverything(), opened);
    CHECK_THROWS_AS(saveProject(path, {}, opened), SaveConflict);
    CHECK(loadProject(path).project == projectOfEverything());
}

#if defined(Q_OS_UNIX)

namespace {

/// Runs `work` in a child process, whose exit status is 0 where it returns true.
pid_t startChild(const std::function<bool()>& work) {
    const pid_t child = fork();
    if (child == 0)
        _exit(work() ? 0 : 1);
    return child;
}

int statusOf(pid_t child) {
    int status = 0;
    waitpid(child, &status, 0);
    return status;
}

} // namespace

TEST_CASE("Killed at any moment of a save, the old or the new project is whole", "[store]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("p.dynomap");
    std::array<Project, 2> versions;
    versions[0].addSession(syntheticEngine(100, 100));
    versions[1].addSession(syntheticEngine(120, 90));
    QElapsedTimer clock;
    clock.start();
    saveProject(path, versions[0]);
    qint64 microseconds = clock.nsecsElapsed() / 1000;
    std::mt19937 random(5);
    std::array<int, 2> seen{};
    for (int round = 0; round < 200; ++round) {
        const pid_t child = startChild([&] {
            for (int i = 0; i < 10000; ++i)
                saveProject(path, versions.at((round + i) % 2));
            return false;
        });
        usleep(random() % (3 * microseconds + 10000));
        kill(child, SIGKILL);
        REQUIRE(WIFSIGNALED(statusOf(child)));
        const Project found = loadProject(path).project;
        REQUIRE((found == versions[0] || found == versions[1]));
        ++seen.at(found == versions[0] ? 0 : 1);
        // A busy disk can make every later save much slower than the one that was measured.
        if (round % 30 == 29 && std::min(seen[0], seen[1]) == 0)
            microseconds *= 2;
    }
    CHECK(std::min(seen[0], seen[1]) > 0);
    CHECK_NOTHROW(saveProject(path, versions[0]));
}

TEST_CASE("What a killed save leaves behind does not hold up the next", "[store]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("p.dynomap");
    writeFile(path + ".lock", QByteArray());
    saveProject(path, {});
    CHECK(QDir(folder.path()).entryList(QDir::Files) == QStringList{"p.dynomap"});
}

TEST_CASE("Programs that save at the same time lose none of each other's changes", "[store]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("p.dynomap");
    saveProject(path, {});
    const auto addSessions = [&] {
        for (int added = 0; added < 15;) {
            LoadedProject loaded = loadProject(path);
            loaded.project.addSession(syntheticEngine(2, 2));
            const QString failure =
                failureOf([&] { saveProject(path, loaded.project, loaded.revision); });
            if (!failure.isEmpty() && !failure.contains("another program"))
                return false;
            added += failure.isEmpty() ? 1 : 0;
        }
        return true;
    };
    for (const pid_t child :
         {startChild(addSessions), startChild(addSessions), startChild(addSessions)})
        CHECK(statusOf(child) == 0);
    CHECK(loadProject(path).project.sessionIds().size() == 45);
}

TEST_CASE("A full disk or a read-only folder gives an error and keeps the file", "[store]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("p.dynomap");
    saveProject(path, {});
    const bool isFull = GENERATE(true, false);
    QFile::setPermissions(path, QFileDevice::Permissions(0x6666));
    QFile::setPermissions(folder.path(), QFileDevice::Permissions(isFull ? 0x7777 : 0x5555));
    const Project project = projectOfEverything();
    CHECK(statusOf(startChild([&] {
              // A limit on file size fails a write as a full disk does. Root may write anywhere.
              const rlimit small{4096, 4096};
              std::ignore = std::signal(SIGXFSZ, SIG_IGN);
              if (isFull ? setrlimit(RLIMIT_FSIZE, &small) != 0
                         : geteuid() == 0 && setuid(65534) != 0)
                  return false;
              return failureOf([&] { saveProject(path, project); })
                  .startsWith("Cannot write " + path);
          })) == 0);
    QFile::setPermissions(folder.path(), QFileDevice::Permissions(0x7700));
    CHECK(loadProject(path).project == Project());
}

#endif

TEST_CASE("Format 3 keeps the logs behind its points", "[store]") {
    const Project project = loadProject(dataPath("format-3.dynomap")).project;
    const Session& session = *project.session(2);
    REQUIRE(session.traces.size() == 1);
    CHECK(session.traces[0].lastSeconds == 20);
    CHECK(session.traces[0].channels[1] ==
          TraceChannel{"fuel_flow", "g", "Scale", {0, 1, 2}, {9, 8, 7}, 0.5, true});
    CHECK(session.stretches[1].doubts["fuel_flow"] == "A doubt");
}
