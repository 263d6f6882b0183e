#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QLineEdit>
#include <QMenu>
#include <QTableView>
#include <QTest>

using namespace dynomap;
using namespace dynomap::test;

namespace {

void correctCells(QWidget& dialog, QPoint first, QPoint last, const QString& action) {
    auto& cells = WindowDriver::find<QTableView>(dialog, "cells");
    for (const QPoint& cell : {first, last})
        QTest::mouseClick(cells.viewport(), Qt::LeftButton,
                          cell == first ? Qt::NoModifier : Qt::ShiftModifier,
                          cells.visualRect(cells.model()->index(cell.y(), cell.x())).center());
    auto& menu = WindowDriver::find<QMenu>(dialog, "roles");
    menu.popup(cells.mapToGlobal(QPoint()));
    menu.setActiveAction(menu.findChild<QAction*>(action));
    QTest::keyClick(&menu, Qt::Key_Return);
}

} // namespace

TEST_CASE("The import dialog tints cells by role, and takes corrections", "[window]") {
    WindowDriver user;
    writeFile(user.folder.filePath("f.csv"),
              "Speed [rpm],Torque [Nm],Stray\n1000,60,1\n2000,80,2\n3000,95,4\n4000,90,8\n");
    user.expect([&](QWidget& dialog) {
        const QAbstractItemModel& model = *user.find<QTableView>(dialog, "cells").model();
        CHECK(model.index(0, 0).data(Qt::BackgroundRole).isValid());
        CHECK(!model.index(2, 0).data(Qt::BackgroundRole).isValid());
        correctCells(dialog, {0, 0}, {1, 3}, "table");
        correctCells(dialog, {0, 2}, {1, 2}, "summary");
        CHECK(model.index(2, 0).data(Qt::ToolTipRole).toString().contains("Summary"));
        CHECK(model.index(4, 0).data(Qt::ToolTipRole).toString().contains("Outside the range"));
        user.click(dialog, "import");
    });
    user.window.files().open({user.folder.filePath("f.csv")});
    REQUIRE(user.allDialogsCame());
    CHECK(user.session().column("torque")->values == Values{60, 95});
    CHECK(!user.session().has("Stray"));
}

TEST_CASE("The import dialog asks for a missing speed and fuel", "[window]") {
    WindowDriver user;
    writeFile(user.folder.filePath("f.csv"),
              "Torque [Nm],Fuel [kg/h],Lambda\n80,4.2,2.1\n160,7.6,1.6\n");
    user.expect([&](QWidget& dialog) {
        CHECK(user.find<QComboBox>(dialog, "fuel").currentText() == "Diesel");
        REQUIRE(dialog.focusWidget() == &user.find<QLineEdit>(dialog, "speed"));
        QTest::keyClicks(dialog.focusWidget(), "2000");
        QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
    });
    user.window.files().open({user.folder.filePath("f.csv")});
    REQUIRE(user.allDialogsCame());
    CHECK(user.session().column("speed")->values == Values{2000, 2000});
    CHECK(user.window.document().reduction().settings().isDiesel());
}
