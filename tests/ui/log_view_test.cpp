#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/logger_writers.h"
#include "tests/support/window_driver.h"
#include "ui/plot/figure_widget.h"

#include <QLineEdit>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>
#include <QTreeView>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("Dragging an end of its stretch averages a point again, with undo", "[window]") {
    WindowDriver user;
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.window.files().open({dataPath("logs/steady-fuel-lag.csv")});
    REQUIRE(user.session().rowCount() == 12);
    user.settle();
    QTabBar& tabs = *user.find<QTabWidget>("views").tabBar();
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tabs.count() - 2).center());
    user.clickCell(4, "speed");
    user.settle();
    CHECK(user.plot().figure().title.startsWith("Point 5"));
    const Session before = user.session();
    QWidget* surface = user.plot().surface();
    const QPoint from(surface->width() * 3 / 4, surface->height() / 4);
    const QPoint to(surface->width() * 45 / 100, from.y());
    QTest::mousePress(surface, Qt::LeftButton, {}, from);
    for (const QPoint at : {from - QPoint(5, 0), to}) {
        QMouseEvent move(QEvent::MouseMove, at, surface->mapToGlobal(at), Qt::NoButton,
                         Qt::LeftButton, {});
        QApplication::sendEvent(surface, &move);
        user.settle();
    }
    QTest::mouseRelease(surface, Qt::LeftButton, {}, to);
    CHECK(user.session().stretches[4].end < before.stretches[4].end - 5);
    // The meter had not yet come down from the last point's rate.
    CHECK(user.session().column("fuel_flow")->values[4] >
          1.02 * before.column("fuel_flow")->values[4]);
    user.window.document().undoStack().undo();
    CHECK(user.session() == before);
}

TEST_CASE("A logger's channels are searched for and ticked", "[window]") {
    WindowDriver user;
    WrittenGroup group{
        "Cell", {0, 1, 2}, {{"Speed", "rpm", {1000, 2000, 3000}}, {"Torque", "Nm", {50, 60, 70}}}};
    for (int i = 0; i < 60; ++i)
        group.channels.append({QString("Zq%1").arg(i), "V", {1, 2, 3}});
    writeFile(user.folder.filePath("log.mf4"), mdf4Of({group}));
    user.expect([&](QWidget& dialog) {
        QTest::keyClicks(&user.find<QLineEdit>(dialog, "search"), "zq42");
        auto& list = user.find<QTreeView>(dialog, "logged");
        CHECK(list.model()->rowCount() == 1);
        list.setCurrentIndex(list.model()->index(0, 0));
        QTest::keyClick(&list, Qt::Key_Space);
        user.click(dialog, "import");
    });
    user.window.files().open({user.folder.filePath("log.mf4")});
    REQUIRE(user.allDialogsCame());
    CHECK(user.session().has("Zq42"));
    CHECK(!user.session().has("Zq41"));
}
