#include "core/model/edits.h"
#include "core/store/project_file.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QProcess>
#include <random>

using namespace dynomap;
using namespace dynomap::test;

namespace {

void randomEdit(Document& document, std::mt19937& random) {
    const Session session = document.reduction().session();
    const int row = static_cast<int>(random() % session.rowCount());
    const QString key = session.columns[static_cast<int>(random() % session.columns.size())].key;
    const QString text =
        QStringList{"", "0", "12.5", "-3", "900", "oops"}[static_cast<int>(random() % 6)];
    const QList<std::function<void(Project&, Session&)>> edits{
        [&](Project&, Session& own) { setCell(own, key, row, text); },
        [&](Project&, Session& own) { setCell(own, "torque", row, text); },
        [&](Project&, Session& own) { insertRows(own, row, 2); },
        [&](Project&, Session& own) { removeRows(own, {row}); },
        [&](Project&, Session& own) { setExcluded(own, {row}, !own.isExcluded(row), "why"); },
        [&](Project& project, Session& own) {
            project.setSetting(own.id, "method", findSetting("method")->choices[row % 4]);
        },
        [&](Project& project, Session& own) {
            project.setSetting(own.id, "engine.displacement", QString("%1 L").arg(row + 1));
        },
        [&](Project& project, Session&) {
            project.preferences.insert("units", row % 2 == 0 ? "us" : "metric");
        }};
    document.edit("edit", [&](Project& project) {
        edits[static_cast<int>(random() % edits.size())](project, *project.session(session.id));
    });
}

} // namespace

TEST_CASE("A random walk of edits, undo, redo, save and reopen agrees with a fresh start",
          "[window]") {
    std::mt19937 random(GENERATE(1, 2));
    WindowDriver user;
    Document& document = user.window.document();
    const QString path = user.folder.filePath("walk.dynomap");
    Project start;
    start.addSession(sessionOf("sample:diesel"));
    start.addSession(sessionOf("sample:buick"));
    document.reset(start, path, saveProject(path, start));
    QList<Project> history{start};
    for (int step = 0; step < 150; ++step) {
        QUndoStack& stack = document.undoStack();
        const int before = stack.index();
        const auto action = random() % 12;
        if (action < 6) {
            randomEdit(document, random);
            if (stack.index() > before)
                history = history.first(stack.index()) << document.project();
        } else if (action < 9) {
            action == 8 ? stack.redo() : stack.undo();
        } else if (action == 9) {
            document.setCurrent(3 - document.currentId());
            user.find<QTabWidget>("views").setCurrentIndex(static_cast<int>(random() % 4));
        } else {
            REQUIRE(user.window.files().save());
            if (action == 11) {
                history = {document.project()};
                user.window.files().open({path});
            }
        }
        QCoreApplication::processEvents();
        INFO("step " << step);
        REQUIRE(document.project() == history[stack.index()]);
        const Reduction fresh(history[stack.index()], document.currentId());
        const PointModel& model = user.window.table().model();
        REQUIRE(model.shownPoints() == fresh.rowCount());
        const int row = static_cast<int>(random() % fresh.rowCount());
        for (const QString ref : {"power", "load_percent", "bsfc", "nox_rate"}) {
            if (fresh.isResult(ref))
                REQUIRE(user.text(row, ref) ==
                        Shown(fresh, ref, document.units()).number(fresh.value(ref, row)));
        }
    }
    user.settle();
    CHECK(document.findings().size() ==
          checkSession(Reduction(document.project(), document.currentId())).size());
    CHECK(user.allDialogsCame());
}

TEST_CASE("Unsaved work survives a kill and is offered at the next start", "[window]") {
    const auto copies = [] {
        return QDir(qEnvironmentVariable("XDG_DATA_HOME") + "/dynomap/dynomap/recovery")
            .entryInfoList({"*.dynomap"});
    };
    QProcess program;
    program.start(DYNOMAP_PROGRAM, {"sample:ford"});
    REQUIRE(QTest::qWaitFor([&] { return !copies().isEmpty(); }, 30'000));

    // Take on the program's identity, and so its recovery folder.
    const QString organisation = QCoreApplication::organizationName();
    QCoreApplication::setOrganizationName("dynomap");
    QCoreApplication::setApplicationName("dynomap");
    CHECK(Recovery::orphans().isEmpty());
    program.kill();
    program.waitForFinished();
    {
        WindowDriver user;
        user.expectAnswer("Recover");
        user.window.offerRecovery();
        CHECK(user.lastMessage.contains(user.window.document().project().engines.value(0).name +
                                        ")"));
        CHECK(user.lastMessage.contains(QString::number(QDate::currentDate().year())));
        CHECK(user.session().rowCount() == 110);
        CHECK(user.window.isWindowModified());
        CHECK(Recovery::orphans().isEmpty());
    }
    CHECK(copies().isEmpty());
    QCoreApplication::setOrganizationName(organisation);
}

TEST_CASE("A worker delivers only its newest job", "[window]") {
    Worker worker;
    QList<int> delivered;
    for (int job = 0; job < 200; ++job)
        worker.submit([&delivered, job] {
            while (true) {
                Progress::checkpoint(); // Only being cancelled ends an older job.
                if (job == 199)
                    return [&delivered, job] { delivered.append(job); };
            }
        });
    REQUIRE(QTest::qWaitFor([&] { return !worker.isBusy(); }));
    CHECK(delivered == QList<int>{199});
}
