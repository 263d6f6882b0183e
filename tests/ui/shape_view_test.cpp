#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QComboBox>
#include <QTest>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("The first view follows the kind of test, which the user can overrule", "[window]") {
    WindowDriver user;
    const auto titleAfterOpening = [&](const QString& name) {
        user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
        user.window.files().open({dataPath(name)});
        user.settle();
        return user.plot().figure().title;
    };
    CHECK(titleAfterOpening("sessions/full-load-only.csv") == "Performance at full load");
    CHECK(titleAfterOpening("special/one-speed.csv") == "Fuel consumption against load");
    CHECK(titleAfterOpening("same/clean.csv") == "BSFC map");
    auto& box = user.find<QComboBox>("shape");
    CHECK(box.currentText() == "Recognised: Map on 4 speed lines");
    QTest::keyClick(&box, Qt::Key_Down);
    QTest::keyClick(&box, Qt::Key_Down);
    user.settle();
    CHECK(user.plot().figure().title == "Performance at full load");
    user.press(Qt::Key_Z, Qt::ControlModifier);
    user.settle();
    CHECK(user.plot().figure().title == "BSFC map");
}

TEST_CASE("An impossible point is marked at the plot's edge until dismissed", "[window]") {
    WindowDriver user;
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.window.files().open({dataPath("sessions/impossible-point-sets-axis.csv")});
    user.settle();
    const QPoint at = user.plot().positionOf(1, 7).value_or(QPoint());
    QTest::mouseClick(user.plot().surface(), Qt::LeftButton, {}, at - QPoint(0, 1));
    CHECK(user.window.table().readings().currentIndex().row() == 7);
    CHECK(user.cell(7, "speed").data(Qt::ForegroundRole).isValid());
    user.click(user.window, "dismiss");
    user.settle();
    CHECK(!user.plot().figure().stacks[0][0].series.last().isSetAside);
    CHECK(!user.cell(7, "speed").data(Qt::ForegroundRole).isValid());
}
