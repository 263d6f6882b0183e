#include "core/base/files.h"
#include "core/reduce/awaited_rows.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

using namespace dynomap;
using namespace dynomap::test;

namespace {

void openOnMap(WindowDriver& user, const Session& session) {
    user.window.document().edit("Add", [&](Project& project) { project.addSession(session); });
    user.settle();
    user.press(Qt::Key_2, Qt::ControlModifier);
    user.settle();
}

} // namespace

TEST_CASE("A reading that the fit left out can be kept, and that undone", "[window][mapview]") {
    WindowDriver user;
    Session session = syntheticEngine(7, 8);
    Values& fuel = session.columnFor("fuel_flow").values;
    for (int row = 0; row < fuel.size(); ++row)
        fuel[row] *= 1 + 0.003 * std::sin(row * row);
    openOnMap(user, session);
    auto& button = user.find<QPushButton>("strays");
    CHECK(!button.isVisible());
    user.clickCell(28, "fuel_flow");
    user.type(QString::number(1.3 * fuel[28]) + '\n');
    user.settle();
    REQUIRE(button.isVisible());

    const auto toggleInList = [&] {
        user.expect([&](QWidget& dialog) {
            auto& list = user.find<QTreeWidget>(dialog, "strayList");
            CHECK(list.topLevelItemCount() == 1);
            CHECK(list.topLevelItem(0)->text(0) == "29");
            CHECK(list.topLevelItem(0)->text(3).toDouble() ==
                  Approx(1.3 * list.topLevelItem(0)->text(4).section(' ', 0, 0).toDouble())
                      .epsilon(0.01));
            QTest::keyClick(&list, Qt::Key_Space);
            QTest::keyClick(&dialog, Qt::Key_Escape);
        });
        user.click(user.window, "strays");
        user.activate();
        user.settle();
        return user.plot().figure().countPoints(Series::Stray);
    };
    CHECK(toggleInList() == 0);
    CHECK(button.text().startsWith("Kept"));
    CHECK(toggleInList() == 1);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    user.settle();
    CHECK(user.plot().figure().countPoints(Series::Stray) == 0);
    CHECK(user.allDialogsCame());
}

TEST_CASE("The Map view shows its uncertainty, under the cursor and as a figure",
          "[window][mapview]") {
    WindowDriver user;
    openOnMap(user, sessionOf("sample:ford"));
    QWidget* surface = user.plot().surface();
    QMouseEvent move(QEvent::MouseMove, surface->rect().center(), surface->rect().center(),
                     Qt::NoButton, {}, {});
    QApplication::sendEvent(surface, &move);
    CHECK(user.plot().readOut().contains(" ± "));
    auto& percent = user.find<QCheckBox>(user.window.currentView(), "percent");
    CHECK(!percent.isVisible());
    user.pickFromMenu("uncertaintyMap");
    user.settle();
    CHECK(user.plot().figure().title == "Corrected BSFC map: uncertainty");
    REQUIRE(percent.isVisible());
    user.click(user.window.currentView(), "percent");
    user.settle();
    CHECK(!user.plot().figure().stacks[0][0].bands.value_or(Bands()).title.contains("of value"));
}

TEST_CASE("Planned points become a run sheet, and rows to key into", "[window][mapview]") {
    WindowDriver user;
    openOnMap(user, sessionOf("sample:ford"));
    auto& count = user.find<QSpinBox>("planCount");
    CHECK(!count.isVisible());
    user.pickFromMenu("planLayer");
    user.settle();
    QTest::keyClick(&count, Qt::Key_Down);
    user.settle();
    CHECK(user.plot().figure().countPoints(Series::Plan) == 9);
    user.expectFile(user.folder.filePath("plan.csv"));
    user.click(user.window, "runSheet");
    CHECK(readFile(user.folder.filePath("plan.csv"), 10000).count('\n') >= 10);

    const Session before = user.session();
    user.activate();
    user.click(user.window, "addPlanned");
    user.settle();
    CHECK(awaitedRows(user.session()).size() == 9);
    CHECK(!count.isVisible());
    user.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(user.session() == before);
    CHECK(user.allDialogsCame());
}

TEST_CASE("A full-load curve gets a first plan in place of a map", "[window][mapview]") {
    WindowDriver user;
    openOnMap(user, sessionOf("sessions/full-load-only.csv"));
    CHECK(user.plot().figure().countPoints(Series::Plan) == 30);
    CHECK(user.find<QSpinBox>("planCount").value() == 30);
    user.pickFromMenu("planLayer");
    user.settle();
    CHECK(user.plot().figure().failure() != "");
}

TEST_CASE("The map shows one level at a time, or all side by side", "[window][mapview][factors]") {
    WindowDriver user;
    const Session once = syntheticEngine(4, 5);
    openOnMap(user, once);
    auto& level = user.find<QComboBox>(user.window.currentView(), "level");
    CHECK(!level.isVisible());

    Session twice = once.subset(allRows(20) + allRows(20));
    for (int row = 0; row < 40; ++row) {
        twice.points[row].id = row + 1;
        twice.columnFor("fuel_name").texts[row] = row < 20 ? "E10" : "E20";
    }
    openOnMap(user, twice);
    REQUIRE(level.isVisible());
    const int id = user.window.document().currentId();
    CHECK(user.plot().positionOf(id, 7));
    CHECK(!user.plot().positionOf(id, 27));
    user.choose(level, 1);
    user.settle();
    CHECK(!user.plot().positionOf(id, 7));
    CHECK(user.plot().positionOf(id, 27));
    user.choose(level, 2);
    user.settle();
    CHECK(user.plot().figure().stacks.size() == 2);
    CHECK(user.plot().positionOf(id, 7) != user.plot().positionOf(id, 27));
}

TEST_CASE("A second channel is picked from the Show menu, and read under the cursor",
          "[window][mapview]") {
    WindowDriver user;
    openOnMap(user, sessionOf("sample:ford"));
    const auto pickAndRead = [&](const QString& search) {
        user.pickFromMenu("overlay");
        REQUIRE(QApplication::activePopupWidget() != nullptr);
        QWidget* field = QApplication::activePopupWidget()->focusWidget();
        QTest::keyClicks(field, search);
        QTest::keyClick(field, Qt::Key_Return);
        user.activate();
        user.settle();
        QWidget* surface = user.plot().surface();
        QMouseEvent move(QEvent::MouseMove, surface->rect().center(), surface->rect().center(),
                         Qt::NoButton, {}, {});
        QApplication::sendEvent(surface, &move);
        return user.plot().readOut();
    };
    CHECK(pickAndRead("nox").contains("NOx [ppm]"));
    CHECK(user.window.currentView().spec().options["overlay"] == "nox");
    CHECK(!pickAndRead("no second").contains("NOx"));
}
