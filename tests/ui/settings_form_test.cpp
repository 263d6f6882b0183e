#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QDockWidget>
#include <QLineEdit>

using namespace dynomap;
using namespace dynomap::test;

namespace {

void enterSetting(WindowDriver& user, const QString& key, const QString& keys) {
    user.activate();
    auto& field = user.find<QLineEdit>(key);
    REQUIRE(field.isVisible());
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    WindowDriver::type(keys);
}

QString storedSetting(WindowDriver& user, const QString& key) {
    return user.window.document().reduction().settings().given().value(key);
}

QStringList refusalsInSight(const WindowDriver& user) {
    QStringList causes;
    for (const QLabel* label : user.window.findChildren<QLabel*>("cause")) {
        if (label->isVisible())
            causes.append(label->text());
    }
    return causes;
}

} // namespace

TEST_CASE("A setting takes a number in the unit that it shows", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-newEngine");
    CHECK(!user.find<QLineEdit>("engine.bore").isVisible());
    user.click(user.window, "moreEngine");
    enterSetting(user, "engine.bore", "86\n");
    CHECK(storedSetting(user, "engine.bore") == "86 mm");
    enterSetting(user, "engine.displacement", "455 in3\n");
    CHECK(user.find<QLineEdit>("engine.displacement").text() == "455");
    enterSetting(user, "engine.displacement", "460\t");
    CHECK(storedSetting(user, "engine.displacement") == "460 in3");
    user.trigger("units-us");
    enterSetting(user, "engine.stroke", "3.9\n");
    CHECK(storedSetting(user, "engine.stroke") == "3.9 in");
    enterSetting(user, "engine.bore", "87\n");
    CHECK(storedSetting(user, "engine.bore") == "87 mm");
    user.click(user.window, "moreFuel");
    enterSetting(user, "fuel.sulfur", "0.03\n");
    CHECK(user.window.document().reduction().settings().number("fuel.sulfur") == Approx(3e-4));
}

TEST_CASE("Every refused setting says so until it is mended or dropped", "[window]") {
    QLocale::setDefault(QLocale::German);
    const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
    WindowDriver user;
    user.click(user.window, "start-newEngine");
    user.click(user.window, "moreEngine");
    enterSetting(user, "engine.displacement", "1.998\t");
    enterSetting(user, "engine.bore", "86 kg\t");
    enterSetting(user, "engine.cylinders", "4\t");
    user.click(user.window, "moreEngine");
    CHECK(refusalsInSight(user).filter("Not saved").size() == 2);
    CHECK(refusalsInSight(user).filter("engine.").isEmpty());
    CHECK(storedSetting(user, "engine.displacement").isEmpty());
    enterSetting(user, "engine.displacement", "1,998\n");
    CHECK(storedSetting(user, "engine.displacement") == "1.998 L");
    CHECK(refusalsInSight(user).size() == 1);
    QTest::keyClick(&user.find<QLineEdit>("engine.bore"), Qt::Key_Escape);
    CHECK(user.find<QLineEdit>("engine.bore").text().isEmpty());
    CHECK(refusalsInSight(user).isEmpty());
}

TEST_CASE("No choice of a setting shows its id", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-newEngine");
    for (const SettingSpec& spec : settingSpecs()) {
        const auto* box = user.window.findChild<QComboBox*>(spec.key);
        for (const QString& choice : spec.choices) {
            INFO(spec.key.toStdString() << " = " << choice.toStdString());
            REQUIRE(box != nullptr);
            CHECK(box->itemText(box->findData(choice)) != choice);
        }
    }
}

TEST_CASE("An assumed default is a link to its field, in the sheet's units", "[window]") {
    WindowDriver user;
    writeFile(user.folder.filePath("f.csv"),
              "speed [rpm],torque [Nm],fuel_volume_flow [L/h]\n1000,100,4.2\n2000,140,11.5\n");
    user.window.files().open({user.folder.filePath("f.csv")}, FileActions::WhenInDoubt);
    user.settle();
    user.activate();
    user.find<QDockWidget>("inspectorDock").close();
    auto& bar = user.find<QLabel>("assumed");
    CHECK(bar.text().contains("15.56 °C"));
    const QPoint first(bar.fontMetrics().horizontalAdvance("Assumed: Fuel"), bar.height() / 2);
    QTest::mouseClick(&bar, Qt::LeftButton, {}, first);
    auto& field = user.find<QComboBox>("fuel.kind");
    CHECK(field.isVisible());
    REQUIRE(field.hasFocus());
    WindowDriver::type("d");
    CHECK(storedSetting(user, "fuel.kind") == "diesel");
    CHECK(!bar.text().contains("Fuel kind"));
    CHECK(user.allDialogsCame());
}
