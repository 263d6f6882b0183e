#include "tests/catch.h"
#include "tests/support/window_driver.h"
#include "ui/widgets/result_table.h"

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("Layout, baseline and further y channels are chosen in the window",
          "[window][comparing]") {
    WindowDriver user;
    user.window.files().open({"sample:buick", "sample:ford"});
    user.window.document().setTicked({});
    user.press(Qt::Key_1, Qt::ControlModifier);
    user.choose(user.window, "figure", "xy");
    user.choose(user.window, "y_channel_2", "power");
    user.settle();
    CHECK(user.find<QComboBox>("y_channel_2").currentText().endsWith(']'));
    CHECK(user.plot().figure().stacks[0][0].right.has_value());
    user.choose(user.window, "right", "none");
    user.settle();
    CHECK(user.plot().figure().stacks[0].size() == 2);

    user.tick("Buick");
    user.tick("Ford");
    user.choose(user.window, "figure", "fuel");
    user.settle();
    CHECK(user.plot().figure().isTrellis);
    user.choose(user.window, "layout", "overlay");
    user.settle();
    CHECK(user.plot().figure().stacks.size() == 1);

    user.press(Qt::Key_3, Qt::ControlModifier);
    const auto torqueDifference = [&] {
        user.settle();
        return user.window.currentView().findChild<ResultTable*>()->table().columns[4].shown(0);
    };
    CHECK(torqueDifference().startsWith("−"));
    user.choose(user.find<QComboBox>("base"), 1);
    CHECK(torqueDifference().startsWith("+"));
}
