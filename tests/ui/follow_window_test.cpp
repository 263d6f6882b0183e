#include "tests/catch.h"
#include "tests/support/growing_file.h"
#include "tests/support/window_driver.h"
#include "ui/shell/follow_actions.h"

#include <QToolButton>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("Points arrive in the window around the user's work", "[window][follow]") {
    WindowDriver user;
    const QString file = user.folder.filePath("cell.csv");
    const auto arrives = [&](int rows) {
        return QTest::qWaitFor([&] { return user.session().rowCount() == rows; }, 10'000);
    };
    appendTo(file, cellHeader + cellLines(0, 6));
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.window.files().open({file});
    auto& indicator = user.find<QToolButton>("following");
    CHECK(!indicator.isVisible());
    user.clickCell(0, "torque");
    user.type("41\n");
    user.expectAnswer("Follow this file");
    user.trigger("follow");
    CHECK(indicator.isVisible());

    user.clickCell(1, "torque");
    user.type("8");
    appendTo(file, cellLines(6, 8) + "1500,1");
    REQUIRE(arrives(8));
    CHECK(indicator.text().contains("half a line"));
    CHECK(user.window.document().selectedRows() == QSet<int>{1});
    user.type("1\n");
    CHECK(user.text(1, "torque") == "81");

    QUndoStack& history = user.window.document().undoStack();
    CHECK(history.count() == 3);
    history.undo();
    history.undo();
    CHECK(user.text(0, "torque") == "40");
    appendTo(file, "60,6.105\n");
    REQUIRE(arrives(9));
    history.redo();
    CHECK(user.text(0, "torque") == "41");
    CHECK(user.session().rowCount() == 9);

    // What is typed on the spare line must not land in a point that arrives meanwhile.
    user.clickCell(9, "speed");
    user.type("900");
    appendTo(file, cellLines(9, 10));
    REQUIRE(QTest::qWaitFor([&] { return indicator.text().contains("your edit"); }, 10'000));
    user.type("\n");
    REQUIRE(arrives(11));
    CHECK(user.text(9, "speed") == "900");
    CHECK(user.text(10, "speed") == "1500");
    CHECK(user.window.table().readings().currentIndex().row() == 11);

    const QString project = user.folder.filePath("p.dynomap");
    user.expectFile(project);
    user.trigger("save");
    user.trigger("stopFollowing");
    CHECK(!indicator.isVisible());
    appendTo(file, cellLines(10, 12));
    user.window.files().open({project});
    user.expectAnswer("Follow this file");
    user.trigger("follow");
    CHECK(arrives(13));
    CHECK(user.window.document().isModified());
    CHECK(user.allDialogsCame());
}
