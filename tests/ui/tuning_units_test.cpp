#include "core/figure/tuning_units.h"
#include "tests/catch.h"
#include "tests/support/window_driver.h"

#include <QLineEdit>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("Tuned ranges and levels follow a change of units", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-ford300");
    user.press(Qt::Key_2, Qt::ControlModifier);
    user.settle();
    const auto panel = [&] {
        user.settle();
        return user.plot().figure().stacks.value(0).value(0);
    };
    user.tune({{"levels", "0.5 0.6 1"}, {"y_max", "200"}, {"x_min", "1200"}});
    user.trigger("units-metric");
    // 1 lb/hp-h is 608.277 g/kWh, and 1 lb-ft is 1.355818 Nm.
    CHECK(panel().bands.value_or(Bands()).levels == Values{304, 365, 608});
    CHECK(panel().y.high == Approx(271.16));
    CHECK(panel().x.low == 1200);
    CHECK(user.find<QLineEdit>("y_max").text() == "271.16");
    user.trigger("units-us");
    CHECK(panel().bands.value_or(Bands()).levels == Values{0.5, 0.6, 1});
    CHECK(panel().y.high == 200);
    CHECK(user.allDialogsCame());
}

TEST_CASE("A tuned range is converted only where its meaning is known", "[window]") {
    const auto highest = [](const QString& figure, const QString& unit, const QString& title) {
        return withRangeFor({figure, {{"y_max", "100"}, {"y_unit", unit}}}, "y", {title})
            .options.value("y_max");
    };
    CHECK(highest("load:oil_temperature", "°C", "Oil [°F]") == "212");
    CHECK(highest("map:bsfc", {}, "Torque [lb-ft]") == "100");
    CHECK(highest("map:bsfc", "Nm", "BMEP [bar]").isEmpty());
    CHECK(highest("study:oil_temperature", "°C", "Change [°F]").isEmpty());
}
