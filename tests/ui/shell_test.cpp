#include "tests/catch.h"
#include "tests/support/growing_file.h"
#include "tests/support/window_driver.h"
#include "ui/shell/application.h"
#include "ui/shell/follow_actions.h"

#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QPushButton>
#include <QToolButton>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("One key gives the table or the figure the whole window, and back", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-ford300");
    user.settle();
    const PointTable& table = user.window.table();
    const auto rowsInView = [&] {
        return table.readings().viewport()->height() / table.readings().rowHeight(0);
    };
    CHECK(rowsInView() >= 9);
    CHECK(user.plot().height() >= 330);
    const QSize plotSize = user.plot().size();

    user.clickCell(0, "speed");
    user.press(Qt::Key_F11);
    user.settle();
    CHECK(rowsInView() >= 28);
    CHECK(table.width() == user.window.width());
    user.type("1001\n");
    CHECK(user.text(0, "speed") == "1001");
    CHECK(!user.find<QDockWidget>("findingsDock").isVisible());
    user.press(Qt::Key_F11);
    user.settle();
    CHECK(user.plot().size() == plotSize);

    QTest::mouseClick(user.window.windowHandle(), Qt::LeftButton, {},
                      user.plot().mapTo(&user.window, QPoint(3, 3)));
    user.press(Qt::Key_F11);
    user.settle();
    CHECK(!table.isVisible());
    CHECK(user.plot().height() > 550);
    user.press(Qt::Key_F, Qt::ControlModifier);
    user.settle();
    CHECK(user.plot().size() == plotSize);
    CHECK(table.isAncestorOf(user.window.focusWidget()));
}

TEST_CASE("What asks for another pane ends the whole-window view", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-ford300");
    user.settle();
    Document& document = user.window.document();
    user.trigger("onlyFigure");
    emit document.valueRequested(0, "bsfc", false);
    CHECK(!user.window.table().isVisible());
    emit document.valueRequested(0, "bsfc", true);
    CHECK(user.window.table().isVisible());
    CHECK(user.find<QDockWidget>("inspectorDock").isVisible());
    user.trigger("onlyFigure");
    emit document.tableRequested();
    CHECK(user.window.table().isVisible());
    CHECK(user.window.table().isAncestorOf(user.window.focusWidget()));
    user.trigger("onlyFigure");
    user.press(Qt::Key_F8);
    CHECK(user.window.table().isVisible());
    CHECK(user.find<QDockWidget>("findingsDock").isAncestorOf(user.window.focusWidget()));
}

TEST_CASE("The start page opens a recent project", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-newEngine");
    for (const char* name : {"R&D.dynomap", "gone.dynomap"}) {
        user.expectFile(user.folder.filePath(name));
        user.press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
    }
    QFile::remove(user.folder.filePath("gone.dynomap"));
    user.press(Qt::Key_N, Qt::ControlModifier);
    CHECK(user.find<QPushButton>("start-recent1").text().startsWith("R&&D"));
    user.click(user.window, "start-recent1");
    CHECK(user.window.document().path() == user.folder.filePath("R&D.dynomap"));
}

TEST_CASE("A change of language applies at once, and the work goes on", "[window]") {
    const auto restore = qScopeGuard([] {
        installLanguage("en");
        QLocale::setDefault(QLocale::c());
    });
    WindowDriver user;
    const QString file = user.folder.filePath("cell.csv");
    appendTo(file, cellHeader + cellLines(0, 6));
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.window.following().follow(file);
    user.settle();
    user.clickCell(1, "torque");
    user.type("81.5");
    const auto speedTitle = [&] {
        return user.window.table()
            .model()
            .headerData(0, Qt::Horizontal, Qt::DisplayRole)
            .toString();
    };
    const qsizetype menus = user.window.menuBar()->actions().size();

    const int width = user.window.table().width();
    user.pickFromMenu("language-de");
    user.settle();
    CHECK(user.window.menuBar()->actions().size() == menus);
    CHECK(user.window.menuBar()->actions()[0]->text() == "&Datei");
    CHECK(user.window.table().width() > 0.9 * width);
    CHECK(speedTitle().startsWith("Drehzahl"));
    CHECK(settingLabel("engine.displacement") == "Hubraum");
    CHECK(user.text(1, "torque") == "81,5");
    CHECK(user.find<QLabel>("assumed").text().startsWith("Angenommen"));
    CHECK(user.window.table().readings().currentIndex() == user.cell(1, "torque"));
    CHECK(user.find<QToolButton>("following").isVisible());
    CHECK(user.find<QDockWidget>("findingsDock").isVisible());
    appendTo(file, cellLines(6, 8));
    CHECK(QTest::qWaitFor([&] { return user.session().rowCount() == 8; }, 10'000));
    user.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(user.text(1, "torque") == "80");

    user.pickFromMenu("language-en");
    user.settle();
    CHECK(speedTitle().startsWith("Speed"));
    user.press(Qt::Key_Y, Qt::ControlModifier);
    CHECK(user.text(1, "torque") == "81.5");
    CHECK(user.allDialogsCame());
}
