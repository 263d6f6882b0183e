#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"
#include "ui/inspector/findings_table.h"
#include "ui/inspector/value_story.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QTextBrowser>
#include <QToolButton>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// 20 points whose torque, in rows 3, 9 and 16, has lost its decimal point.
FindingsTable& openSlippedMap(WindowDriver& user) {
    QString text = "point,speed [rpm],torque [Nm],power [kW],fuel_flow [kg/h],bsfc [g/kWh]\n";
    for (int row = 0; row < 20; ++row) {
        const int line = row / 5;
        const double speed = 1500 + 700 * line;
        const double torque = 41.5 + 30 * (row % 5) + line;
        const double power = speed * torque / 9549.297;
        const double fuel = 0.21 * power + speed / 2000;
        const bool hasSlip = row == 3 || row == 9 || row == 16;
        text += QString::asprintf("P%d,%.0f,%.1f,%.3f,%.3f,%.1f\n", row, speed,
                                  torque * (hasSlip ? 10 : 1), power, fuel, 1000 * fuel / power);
    }
    const QString path = user.folder.filePath("slips.csv");
    writeFile(path, text.toUtf8());
    user.otherDialogs = [](QWidget& dialog) { WindowDriver::click(dialog, "import"); };
    user.window.files().open({path});
    user.otherDialogs = {};
    user.activate();
    user.settle();
    auto& table = user.find<FindingsTable>("findings");
    REQUIRE(table.listed().size() == 3);
    return table;
}

QPoint markerOfRow(const WindowDriver& user, int row) {
    const std::optional<QPoint> at = user.plot().positionOf(1, row);
    REQUIRE(at);
    return at.value_or(QPoint());
}

/// Returns the entry's text.
QString pickInPlotMenu(WindowDriver& user, QPoint at, const QString& name) {
    QWidget* surface = user.plot().surface();
    QContextMenuEvent event(QContextMenuEvent::Mouse, at, surface->mapToGlobal(at));
    QApplication::sendEvent(surface, &event);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    REQUIRE(menu != nullptr);
    auto* action = menu->findChild<QAction*>(name);
    REQUIRE(action != nullptr);
    QString text = action->text();
    menu->setActiveAction(action);
    QTest::keyClick(menu, Qt::Key_Return);
    user.activate();
    return text;
}

void dragInPlot(WindowDriver& user, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
    QWidget* surface = user.plot().surface();
    QTest::mousePress(surface, Qt::LeftButton, modifiers, from);
    QMouseEvent move(QEvent::MouseMove, to, surface->mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                     modifiers);
    QApplication::sendEvent(surface, &move);
    QTest::mouseRelease(surface, Qt::LeftButton, modifiers, to);
}

} // namespace

TEST_CASE("Keys step through findings and decide them, and table and plot follow", "[window]") {
    WindowDriver user;
    FindingsTable& table = openSlippedMap(user);
    user.press(Qt::Key_F8);
    CHECK(user.window.table().readings().currentIndex() == user.cell(3, "torque"));
    CHECK(user.find<QTextBrowser>("findingDetail").toPlainText().contains("1315.0 → 131.5 Nm"));
    user.press(Qt::Key_Down);
    CHECK(user.plot().selectedRows() == QSet<int>{9});

    SECTION("without waiting for the check") {
        QTest::keyClicks(&table, "aed");
        user.settle();
        CHECK(user.session().cellText("torque", 9) == "162.5");
        CHECK(user.session().isExcluded(16));
        CHECK(user.session().cellText("torque", 3) == "1315.0");
        CHECK(!user.session().dismissed.isEmpty());
    }
    SECTION("the place outlasts the check, and undo returns to the finding") {
        user.type("a");
        user.settle();
        CHECK(user.plot().selectedRows() == QSet<int>{16});
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.settle();
        CHECK(user.plot().selectedRows() == QSet<int>{9});
    }
    SECTION("all of a kind are one undo step") {
        const Session before = user.session();
        CHECK(user.find<QToolButton>("acceptKind").text() == "Accept all 3 of this kind");
        user.press(Qt::Key_A, Qt::ShiftModifier);
        user.settle();
        CHECK(table.listed().isEmpty());
        CHECK(user.session().cellText("torque", 16) == "74.5");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        CHECK(user.session() == before);
    }
    SECTION("several, sorted and grouped by point") {
        user.press(Qt::Key_Down, Qt::ShiftModifier);
        CHECK(user.find<QToolButton>("exclude").text() == "Exclude points P9, P16");
        user.choose(user.window, "grouping", "point");
        CHECK(table.topLevelItemCount() == 3);
        QHeaderView& header = *table.header();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {},
                          {header.sectionViewportPosition(FindingsTable::AfterField) + 12, 8});
        CHECK(table.listed()[0].point == "P16");
        user.click(user.window, "exclude");
        CHECK(user.session().includedRows().size() == 18);
        CHECK(!user.session().isExcluded(3));
    }
    SECTION("a finding whose cell has changed is not applied") {
        user.press(Qt::Key_Return);
        user.type("16250");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        table.setFocus();
        QApplication::sendPostedEvents();
        REQUIRE(!user.window.document().findingsAreCurrent());
        QTest::keyClick(&table, Qt::Key_A);
        user.settle();
        CHECK(user.session().cellText("torque", 9) == "16250");
        CHECK(user.find<QLabel>("findingsSummary").text().contains("left alone: 1"));
    }
    CHECK(user.allDialogsCame());
}

TEST_CASE("Points picked in a plot are the one selection", "[window]") {
    WindowDriver user;
    openSlippedMap(user);
    user.press(Qt::Key_F8);
    user.press(Qt::Key_A, Qt::ShiftModifier);
    user.settle();
    user.press(Qt::Key_2, Qt::ControlModifier);
    user.settle();
    QApplication::processEvents();
    const QPoint first = markerOfRow(user, 6);
    const QPoint last = markerOfRow(user, 8);
    const QPoint margin(6, -6);

    SECTION("no button excludes another point, and a marker explains its channel") {
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.settle();
        REQUIRE(user.find<QToolButton>("exclude").isEnabled());
        QTest::mouseClick(user.plot().surface(), Qt::LeftButton, {}, markerOfRow(user, 6));
        CHECK(!user.find<QToolButton>("exclude").isEnabled());
        const QString story = user.window.findChild<ValueStory*>()->toPlainText();
        CHECK(story.startsWith("Point P6\nBSFC = "));
    }
    SECTION("a box selects, and a plain drag still pans") {
        const double left = user.plot().xRange().low;
        dragInPlot(user, first - margin, last + margin, Qt::ShiftModifier);
        CHECK(user.window.document().selectedRows() == QSet<int>{6, 7, 8});
        CHECK(user.plot().xRange().low == left);
        CHECK(pickInPlotMenu(user, last, "copySelected") == "Copy 3 points");
        CHECK(QApplication::clipboard()->text().trimmed().count('\n') == 3);
        user.expectFile(user.folder.filePath("some.csv"));
        pickInPlotMenu(user, last, "exportSelected");
        const QByteArray exported = readFile(user.folder.filePath("some.csv"), 100000);
        CHECK((exported.contains("P7,") && !exported.contains("P9,")));
        user.expectForm({{"reason", "misfire"}});
        pickInPlotMenu(user, last, "excludeSelected");
        CHECK(user.session().includedRows().size() == 17);
        user.settle();
        dragInPlot(user, first, first + QPoint(60, 0), {});
        CHECK(user.plot().xRange().low < left);
    }
    SECTION("the menu acts on the marker under the mouse") {
        user.clickCell(0, "speed");
        CHECK(pickInPlotMenu(user, last, "markSelected") == "Mark point P8 as full load");
        CHECK(user.session().column("full_load")->values[8] == 1);
        CHECK(isBlank(user.session().column("full_load")->values[0]));
    }
    CHECK(user.allDialogsCame());
}
