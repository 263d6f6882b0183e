#include "core/model/boundary_setting.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QLineEdit>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("The boundary is drawn, taken from a curve and reset, with undo", "[window][boundary]") {
    WindowDriver user;
    for (const char* name : {"sessions/full-load-only.csv", "special/concave-full-load.csv"}) {
        user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
        user.window.files().open({dataPath(name)});
        user.settle();
    }
    user.activate();
    const auto corners = [&] {
        return boundaryCorners(user.session().settings.value(boundaryKey));
    };
    const bool inPower = GENERATE(false, true);
    user.choose(user.window.currentView(), "y", inPower ? "power" : "torque");
    user.settle();
    const auto pixelOf = [&](double speed, double torque) {
        return user.plot()
            .pixelOf({speed, inPower ? shaftPower(speed, torque) / 1000 : torque})
            .toPoint();
    };
    const auto click = [&](double speed, double torque) {
        QTest::mouseClick(user.plot().surface(), Qt::LeftButton, {}, pixelOf(speed, torque));
    };
    const int steps = user.window.document().undoStack().count();

    user.trigger("boundary_draw");
    const QImage before = user.plot().grab().toImage();
    click(1000, 100);
    click(3000, 200);
    user.settle();
    CHECK(user.plot().grab().toImage() != before);
    user.press(Qt::Key_Escape);
    user.press(Qt::Key_Return);
    CHECK(corners().isEmpty());

    user.trigger("boundary_draw");
    click(3000, 240);
    click(1000, 110);
    click(1500, 30);
    user.press(Qt::Key_Backspace);
    click(2000, 180);
    if (inPower)
        QTest::mouseDClick(user.plot().surface(), Qt::LeftButton, {}, pixelOf(2000, 180));
    else
        user.press(Qt::Key_Return);
    user.settle();
    const Places drawn = corners();
    REQUIRE(drawn.size() == 3);
    CHECK(drawn[1].x() == Approx(2000).margin(8));
    CHECK(drawn[1].y() == Approx(180).margin(4));
    CHECK(user.plot().figure().notes.join(' ').contains("extrapolated"));
    CHECK(user.window.findChild<QLineEdit*>(boundaryKey) == nullptr);

    const int curveId = user.window.document().project().sessionIds().first();
    user.expect([&](QWidget& dialog) {
        user.choose(dialog, "session", QString::number(curveId));
        dynamic_cast<QDialog&>(dialog).accept();
    });
    user.trigger("boundary_take");
    user.settle();
    const Reduction curve = user.window.document().reduction(curveId);
    REQUIRE(corners().size() == curve.rowCount());
    CHECK(corners()[2].y() == Approx(curve.value("torque", 2)));

    user.trigger("boundary_automatic");
    CHECK(corners().isEmpty());
    CHECK(user.window.document().undoStack().count() == steps + 3);
    user.activate();
    user.press(Qt::Key_Z, Qt::ControlModifier);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(corners() == drawn);
    CHECK(user.allDialogsCame());
}
