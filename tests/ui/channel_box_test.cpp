#include "core/model/plain_names.h"
#include "tests/catch.h"
#include "tests/support/window_driver.h"
#include "ui/widgets/channel_box.h"

#include <QApplication>
#include <QScreen>
#include <QTreeWidget>

using namespace dynomap;
using namespace dynomap::test;

namespace {

QTreeWidget& openChannelList() {
    REQUIRE(qobject_cast<ChannelList*>(QApplication::activePopupWidget()) != nullptr);
    return *QApplication::activePopupWidget()->findChild<QTreeWidget*>();
}

void typeInChannelList(const QString& keys) {
    QWidget* search = openChannelList().window()->focusWidget();
    QTest::keyClicks(search, QString(keys).remove('\n'));
    if (keys.endsWith('\n'))
        QTest::keyClick(search, Qt::Key_Return);
    QApplication::processEvents();
}

QStringList shownChannelLines() {
    const QTreeWidget& list = openChannelList();
    QStringList lines;
    for (int i = 0; i < list.topLevelItemCount(); ++i) {
        if (const QTreeWidgetItem* item = list.topLevelItem(i); !item->isHidden())
            lines.append((item->text(0) + ' ' + item->text(1)).trimmed());
    }
    return lines;
}

} // namespace

TEST_CASE("The map's channel is found by typing, and picked by key or mouse", "[window][picker]") {
    WindowDriver user;
    user.click(user.window, "start-ford300");
    auto& box = user.find<QComboBox>("channel");
    REQUIRE(box.isVisible());
    QTest::mouseClick(&box, Qt::LeftButton);
    CHECK(shownChannelLines().first() == "Speed and load");
    CHECK(shownChannelLines().contains("Corrected power hp"));
    typeInChannelList("co2\n");
    CHECK(chosen(box) == "co2");
    CHECK(user.window.currentView().spec().name == "map:co2");

    QTest::keyClick(&box, 'h');
    typeInChannelList("p power");
    const QTreeWidget& list = openChannelList();
    const QTreeWidgetItem* power = list.findItems("Corrected power", Qt::MatchExactly).first();
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(power).center());
    CHECK(chosen(box) == "power");

    QTest::keyClick(&box, 'z');
    typeInChannelList("zz\n");
    CHECK(shownChannelLines().isEmpty());
    QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), Qt::Key_Escape);
    CHECK(QApplication::activePopupWidget() == nullptr);
    CHECK(chosen(box) == "power");
}

TEST_CASE("A list of every channel fits the screen, and keys skip headings", "[window][picker]") {
    Choices channels{{{}, "Nothing"}};
    for (const Channel& channel : allChannels())
        channels.append({channel.id, channel.label});
    ChannelBox box(channels, UnitSystem::Us);
    const QRect screen = box.screen()->availableGeometry();
    box.move(GENERATE(0, 1) == 0 ? screen.topLeft() : screen.bottomRight() - QPoint(60, 40));
    box.show();
    QTest::keyClick(&box, Qt::Key_Space);
    CHECK(shownChannelLines().contains("Power hp"));
    CHECK(screen.contains(QApplication::activePopupWidget()->geometry()));
    CHECK(QApplication::activePopupWidget()->height() < 600);
    QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), Qt::Key_Down);
    QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), Qt::Key_Return);
    CHECK(chosen(box) == "speed");
}

TEST_CASE("Channels stand under the heading of their subject", "[window][picker]") {
    const SettingMap expected{
        {"note", "About the point"},     {"recorded.power", "Speed and load"},
        {"bsfc", "Fuel and air"},        {"bs_nox", "Emissions"},
        {"dewpoint", "Ambient air"},     {"oil_pressure", "Engine state"},
        {"fuel_lhv", "Fuel properties"}, {"Knock", "Your own columns"},
        {"radius", "Probe traverse"},    {"uncertainty.bsfc", "Uncertainty and scatter"}};
    for (auto entry = expected.cbegin(); entry != expected.cend(); ++entry)
        CHECK(channelGroup(entry.key()) == *entry);
}
