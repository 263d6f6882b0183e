#include "core/reduce/selection.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// Runs `open`, and hands the menu that it shows to `use`.
void withPopup(const std::function<void()>& open, const std::function<void(QMenu&)>& use) {
    QTimer watcher;
    watcher.start(5);
    QObject::connect(&watcher, &QTimer::timeout, &watcher, [&] {
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            watcher.stop();
            use(*menu);
            menu->close();
        }
    });
    open();
}

} // namespace

TEST_CASE("The filter belongs to its session, and reaches the figures", "[window][selection]") {
    WindowDriver user;
    Document& document = user.window.document();
    Session session = importText("speed [rpm],torque [Nm],fuel_flow [kg/h],Pipe\n"
                                 "2000,50,3,short\n2000,100,5.4,short\n3000,50,4.5,short\n"
                                 "3000,100,8,short\n2000,50,3.1,long\n2000,100,5.5,long\n"
                                 "3000,50,4.6,long\n3000,100,8.2,long\n")
                          .session;
    session.settings.insert("factors", "Pipe");
    Project project;
    const int id = project.addSession(session);
    document.reset(project);
    user.settle();
    const PointModel& model = user.window.table().model();
    auto& field = user.find<QLineEdit>("filter");
    const auto typeFilter = [&](const QString& keys) {
        user.press(Qt::Key_F, Qt::ControlModifier);
        user.type(keys);
    };

    SECTION("typing is one step, and outlasts other units and sessions") {
        typeFilter("torque > 80\n");
        CHECK(field.text() == "torque > 80 Nm");
        CHECK(document.undoStack().count() == 1);
        user.settle();
        CHECK(user.plot().figure().notes.join(' ').contains("4 of 8 points"));
        user.trigger("units-us");
        CHECK(model.shownPoints() == 4);
        user.trigger("newSession");
        CHECK(field.text().isEmpty());
        document.setCurrent(id);
        CHECK(field.text() == "torque > 80 Nm");
        document.undoStack().setIndex(0);
        CHECK((field.text().isEmpty() && model.shownPoints() == 8));
    }
    SECTION("an unknown name keeps the last selection") {
        typeFilter("speed = 2000\n");
        typeFilter("speed = 3000 and tork > 1\n");
        CHECK(user.find<QLabel>("filterCause").isVisible());
        CHECK(user.find<QLabel>("filterCause").text().contains("torque"));
        CHECK(filterOf(document.reduction()) == "speed = 2000 rpm");
    }
    SECTION("rows do not vanish while they are worked on") {
        typeFilter("speed = 3000\n");
        user.clickCell(0, "speed");
        user.type("2500\n");
        user.clickCell(1, "speed");
        user.trigger("insertRows");
        CHECK(user.text(0, "speed") == "2500");
        CHECK(model.shownPoints() == 5);
        CHECK(model.selectedPoints() == 3);
    }
    SECTION("tick boxes") {
        withPopup(
            [&] { QTest::mouseClick(&user.find<QToolButton>("filterChoices"), Qt::LeftButton); },
            [](QMenu& menu) {
                for (QCheckBox* box : menu.findChildren<QCheckBox*>()) {
                    if (box->text() == "long" || box->text() == "3000 rpm")
                        QTest::mouseClick(box, Qt::LeftButton, {}, {8, box->height() / 2});
                }
            });
        CHECK(field.text() == "Pipe = long and speed = 3000 rpm");
        CHECK(model.shownPoints() == 2);
        CHECK(document.undoStack().count() == 1);
    }
    SECTION("the header's tick clears a factor") {
        const auto header = [&] { return model.headerData(3, Qt::Horizontal, Qt::DisplayRole); };
        CHECK(header() == "◆ Pipe");
        user.clickCell(0, "Pipe");
        withPopup([&] { user.press(Qt::Key_K, Qt::ControlModifier); },
                  [](QMenu& menu) {
                      for (QAction* action : menu.actions()) {
                          if (action->text() == "Factor")
                              menu.setActiveAction(action);
                      }
                      QTest::keyClick(&menu, Qt::Key_Return);
                  });
        CHECK(header() == "Pipe");
        CHECK(document.context().subjects.size() == 1);
    }
    SECTION("split and join are a step each") {
        user.expectForm();
        user.trigger("splitSession");
        REQUIRE(document.project().sessionIds().size() == 2);
        document.setTicked(document.project().sessionIds());
        user.expectForm();
        user.trigger("joinSessions");
        CHECK(document.project().sessionIds().size() == 1);
        CHECK(user.text(7, "Variant") == "long");
        CHECK(document.undoStack().count() == 2);
    }
    CHECK(user.allDialogsCame());
}
