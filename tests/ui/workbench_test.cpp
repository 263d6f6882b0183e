#include "core/base/files.h"
#include "core/store/project_file.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>

using namespace dynomap;
using namespace dynomap::test;

namespace {

double highestOf(const Figure& figure) {
    const Panel& panel = figure.stacks[0][0];
    return extentOf(panel, panel.y).high;
}

/// Opens the current column's menu by its key, and takes the entry with this text.
void columnMenu(WindowDriver& user, const QString& entry) {
    QTimer watcher;
    watcher.start(5);
    QObject::connect(&watcher, &QTimer::timeout, &watcher, [entry] {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (menu == nullptr)
            return;
        for (QAction* action : menu->findChildren<QAction*>()) {
            if (action->text() == entry) {
                action->trigger();
                break;
            }
        }
        menu->close();
    });
    user.press(Qt::Key_K, Qt::ControlModifier);
}

} // namespace

TEST_CASE("From a sample to an edit, a saved project and exports", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-buick455");
    user.press(Qt::Key_1, Qt::ControlModifier);
    user.settle();
    const int row = rowOfPoint(user.session(), "10.1");
    CHECK(user.text(row, "power") == "49.20");
    CHECK(highestOf(user.plot().figure()) == Approx(345));

    user.clickCell(row, "torque");
    user.type("400\n");
    CHECK(user.text(row, "power") == "60.93");
    CHECK(highestOf(user.plot().figure()) > 390);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(user.text(row, "torque") == "323.0");
    user.press(Qt::Key_Y, Qt::ControlModifier);

    const QString path = user.folder.filePath("buick.dynomap");
    user.expectFile(path);
    user.press(Qt::Key_S, Qt::ControlModifier);
    CHECK(!user.window.isWindowModified());
    CHECK(loadProject(path).project == user.window.document().project());

    user.expectForm({{"width", "127"}, {"height", "254"}, {"dpi", "100"}});
    user.expectFile(user.folder.filePath("figure.png"));
    user.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    CHECK(QImage(user.folder.filePath("figure.png")).size() == QSize(500, 1000));
    user.expectFile(user.folder.filePath("table.csv"));
    user.press(Qt::Key_T, Qt::ControlModifier);
    CHECK(importSource(Source::fromFile(user.folder.filePath("table.csv")))
              .session.cellText("torque", row) == "400");

    // What is still being typed counts as unsaved work.
    user.clickCell(row, "torque");
    user.type("410");
    user.expectAnswer("Cancel");
    CHECK(!user.window.close());
    user.expectAnswer("Save");
    CHECK(user.window.close());
    CHECK(loadProject(path).project.session(1)->cellText("torque", row) == "410");
    CHECK(user.allDialogsCame());
}

TEST_CASE("The docks wait behind the start page, and a closed one stays closed", "[window]") {
    WindowDriver user;
    auto* findings = user.window.findChild<QDockWidget*>("findingsDock");
    auto* inspector = user.window.findChild<QDockWidget*>("inspectorDock");
    CHECK_FALSE(findings->isVisible());
    user.click(user.window, "start-buick455");
    user.settle();
    CHECK(findings->isVisible());
    inspector->close();
    user.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK_FALSE(findings->isVisible());
    user.press(Qt::Key_Y, Qt::ControlModifier);
    CHECK(findings->isVisible());
    CHECK_FALSE(inspector->isVisible());
}

TEST_CASE("The table behaves like a spreadsheet", "[window]") {
    WindowDriver user;
    const QAbstractItemModelTester tester(&user.window.table().model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    user.click(user.window, "start-newEngine");
    user.type("1000\t100\t2.9\n2000\t140\t7.2\t3000\t150\n");
    REQUIRE(user.session().rowCount() == 3);
    CHECK(user.text(0, "bsfc") == "276.9");
    CHECK(user.text(2, "torque") == "150");
    CHECK(
        user.cell(2, "bsfc").data(Qt::ToolTipRole).toString().contains("Missing input: Fuel rate"));
    CHECK(user.cell(0, "bsfc").data(Qt::BackgroundRole) !=
          user.cell(0, "speed").data(Qt::BackgroundRole));

    SECTION("paste, copy and fill down") {
        QApplication::clipboard()->setText("4000\t120,5\r\n5000\t21..5\r\n");
        user.clickCell(3, "speed");
        user.press(Qt::Key_V, Qt::ControlModifier);
        CHECK(user.text(3, "torque") == "120.5");
        CHECK(user.text(4, "torque") == "21..5");
        user.clickCell(1, "fuel_flow");
        user.clickCell(4, "fuel_flow", Qt::ShiftModifier);
        user.press(Qt::Key_D, Qt::ControlModifier);
        user.press(Qt::Key_C, Qt::ControlModifier);
        CHECK(QApplication::clipboard()->text() == "7.2\n7.2\n7.2\n7.2\n");
        user.press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        CHECK(QApplication::clipboard()->mimeData()->html().contains("<table"));
        user.press(Qt::Key_Delete);
        CHECK(user.text(1, "bsfc").isEmpty());
    }
    SECTION("rows and columns") {
        user.clickCell(1, "speed");
        user.trigger("insertRows");
        CHECK(user.text(2, "speed") == "2000");
        user.clickCell(0, "speed");
        user.press(Qt::Key_Minus, Qt::ControlModifier);
        CHECK(user.session().rowCount() == 3);
        user.expectForm({{"channel", "air_flow"}});
        user.trigger("addColumn");
        user.clickCell(1, "air_flow");
        user.type("108\n");
        CHECK(user.text(1, "afr") == "15.00");
        user.expectForm({{"name", "double"}, {"formula", "2*afr"}});
        user.trigger("addFormula");
        CHECK(user.text(1, "double") == "30");
        user.clickCell(1, "air_flow");
        columnMenu(user, "Hide column");
        CHECK(user.window.table().readings().isColumnHidden(3));
        user.clickCell(1, "fuel_flow");
        columnMenu(user, "Delete column");
        CHECK(!user.session().has("fuel_flow"));
    }
    SECTION("sort, filter and exclude") {
        user.clickCell(0, "power");
        columnMenu(user, "Sort descending");
        CHECK(user.text(0, "speed") == "3000");
        user.press(Qt::Key_F, Qt::ControlModifier);
        user.type("speed < 3000 and torque >= 140");
        CHECK(user.window.table().model().shownPoints() == 1);
        user.clickCell(0, "speed");
        user.expectForm({{"reason", "unsteady"}});
        user.press(Qt::Key_E, Qt::ControlModifier);
        CHECK(user.session().includedRows() == Rows{0, 2});
        CHECK(!user.plot().positionOf(1, 1));
    }
    SECTION("units and settings") {
        user.trigger("units-us");
        CHECK(user.text(0, "torque") == "73.8");
        user.clickCell(0, "torque");
        user.press(Qt::Key_F2);
        user.type("\n");
        CHECK(user.session().cellText("torque", 0) == "100");
        user.clickCell(0, "torque");
        columnMenu(user, "kgf-m");
        CHECK(user.text(0, "torque") == "10.20");
        user.window.activateWindow();
        REQUIRE(QTest::qWaitForWindowActive(&user.window));
        user.find<QLineEdit>("engine.displacement").setFocus();
        user.type("2 m\n");
        CHECK(user.find<QLabel>("cause").text().contains("units"));
        user.press(Qt::Key_Backspace);
        user.type("L\n");
        CHECK(user.text(0, "bmep") == "91.1");
    }
    while (user.window.document().undoStack().canUndo())
        user.window.document().undoStack().undo();
    CHECK(user.window.document().project() == Project());
    CHECK(user.allDialogsCame());
}

TEST_CASE("Numbers are shown and typed in the user's locale", "[window]") {
    QLocale::setDefault(QLocale::German);
    const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
    WindowDriver user;
    user.click(user.window, "start-newEngine");
    user.type("1.000\t100,5\t2.9\n");
    CHECK(user.text(0, "torque") == "100,5");
    CHECK(user.text(0, "power") == "10,52");
}

TEST_CASE("Plot and table share the selection; the plot zooms, pans and reads out", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-ford300");
    user.press(Qt::Key_1, Qt::ControlModifier);
    user.choose(user.window, "figure", "fuel");
    user.settle();
    const int row = rowOfPoint(user.session(), "58");
    const QPoint at = user.plot().positionOf(1, row).value_or(QPoint());
    QWidget* surface = user.plot().surface();
    QTest::mouseClick(surface, Qt::LeftButton, {}, at);
    CHECK(user.window.table().readings().currentIndex().row() == row);
    user.clickCell(5, "speed");
    CHECK(user.plot().selectedRows() == QSet<int>{5});
    QTest::mouseMove(user.window.windowHandle(), surface->mapTo(&user.window, at));
    CHECK(user.plot().readOut().contains("Point 58"));

    const Range whole = user.plot().xRange();
    QWheelEvent wheel(at, surface->mapToGlobal(at), {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(surface, &wheel);
    const Range zoomed = user.plot().xRange();
    CHECK(zoomed.span() < 0.8 * whole.span());
    QTest::keyClick(&user.plot(), Qt::Key_Right);
    CHECK(user.plot().xRange().low > zoomed.low);
    user.clickCell(5, "fuel_flow");
    user.type("6\n");
    CHECK(user.plot().xRange().span() == Approx(zoomed.span()));
    QTest::mouseDClick(surface, Qt::LeftButton, {}, at);
    CHECK(user.plot().xRange() == whole);

    user.choose(user.window, "figure", "six");
    CHECK(user.plot().figure().stacks.size() == 6);
    user.choose(user.window, "figure", "xy");
    user.choose(user.window, "group", "date");
    CHECK(user.plot().figure().stacks[0][0].series[0].name == "1977-06-20");
}

TEST_CASE("A damaged project is refused, and another's save is not overwritten unasked",
          "[window]") {
    WindowDriver user;
    const QString path = user.folder.filePath("p.dynomap");
    writeFile(path, "rubbish");
    user.expectAnswer("OK");
    user.window.files().open({path});
    CHECK(user.lastMessage.contains("not a Dynomap project"));

    saveProject(path, {});
    user.window.files().open({path, "sample:ford"});
    const QString theirs = saveProject(path, {});
    user.expectAnswer("Cancel");
    user.press(Qt::Key_S, Qt::ControlModifier);
    CHECK(user.lastMessage.contains("changed by another program"));
    CHECK(loadProject(path).revision == theirs);
    CHECK(user.window.isWindowModified());
    CHECK(user.allDialogsCame());
}
