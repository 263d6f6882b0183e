#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QLineEdit>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("Pulls are ticked and smoothed above Figure 1, with undo", "[window][pulls]") {
    WindowDriver user;
    const auto open = [&](const QString& name) {
        user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
        user.window.files().open({dataPath(name)});
        user.settle();
    };
    const auto peak = [&] { return user.plot().figure().stacks[0][0].labels[0].at.y(); };
    const auto tick = [&](const QString& name) {
        auto& box = user.find<QCheckBox>(name);
        QTest::mouseClick(&box, Qt::LeftButton, {}, {8, box.height() / 2});
        user.settle();
    };
    open("logs/pulls-three.csv");
    CHECK(peak() == Approx(194).margin(0.7));
    tick("pull_1");
    tick("pull_3");
    CHECK(peak() == Approx(200).margin(0.7));
    tick("pull_2");
    CHECK(user.find<QCheckBox>("pull_2").isChecked());
    user.activate();
    user.press(Qt::Key_Z, Qt::ControlModifier);
    user.settle();
    CHECK(user.find<QCheckBox>("pull_3").isChecked());
    CHECK(peak() == Approx(197).margin(0.7));

    QTest::keyClicks(&user.find<QLineEdit>("pulls_smoothing"), "800");
    QTest::keyClick(&user.find<QLineEdit>("pulls_smoothing"), Qt::Key_Return);
    user.settle();
    CHECK(user.plot().figure().notes.join(' ').contains("800 rpm"));

    open("logs/pull-speed-spike.csv");
    CHECK(user.find<QLineEdit>("pulls_inertia").isVisible());
    CHECK(user.window.findChild<QCheckBox*>("pull_1") == nullptr);
    open("sessions/full-load-only.csv");
    CHECK(!user.find<QLineEdit>("pulls_inertia").isVisible());
}
