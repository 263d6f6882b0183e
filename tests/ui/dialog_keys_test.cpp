#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

using namespace dynomap;
using namespace dynomap::test;

namespace {

QString defaultButtonOf(const QWidget& dialog) {
    for (const QPushButton* button : dialog.findChildren<QPushButton*>()) {
        if (button->isDefault())
            return button->text().remove('&');
    }
    return {};
}

/// Types a title at whatever has the focus, tabs around, and leaves by Escape.
void checkKeysOf(QWidget& dialog) {
    INFO(dialog.windowTitle().toStdString());
    const bool isMessage = qobject_cast<QMessageBox*>(&dialog) != nullptr;
    REQUIRE(QApplication::focusWidget() != nullptr);
    CHECK(QApplication::focusWidget()->window() == &dialog);
    CHECK((isMessage || !QApplication::focusWidget()->inherits("QPushButton")));
    const QString first = defaultButtonOf(dialog);
    CHECK(first != "Cancel");
    CHECK((!first.isEmpty() || dialog.findChild<QDialogButtonBox*>() == nullptr));
    if (qobject_cast<QFileDialog*>(&dialog) == nullptr) {
        WindowDriver::type("Zq full load 2");
        CHECK(dialog.isVisible());
        for (int tab = 0; tab < 16 && !isMessage; ++tab) {
            WindowDriver::type("\t");
            CHECK(defaultButtonOf(dialog) == first);
        }
    }
    QTest::keyClick(&dialog, Qt::Key_Escape);
}

/// By their labels, so that a new dialog is tried too.
QList<QAction*> commandsWithDialogs(const QWidget& window) {
    QList<QAction*> actions = window.findChildren<QAction*>();
    actions.removeIf([](const QAction* action) { return !action->text().endsWith("…"); });
    return actions;
}

} // namespace

TEST_CASE("Every dialog keeps the keys that are typed for it", "[window]") {
    WindowDriver user;
    user.window.files().open({"sample:ford"});
    user.press(Qt::Key_1, Qt::ControlModifier);
    user.settle();
    user.clickCell(0, "speed");
    QApplication::clipboard()->setText("speed [rpm]\ttorque [Nm]\n1000\t20\n");
    const Project before = user.window.document().project();
    QSet<QString> seen;
    user.otherDialogs = [&](QWidget& dialog) {
        seen.insert(dialog.windowTitle());
        checkKeysOf(dialog);
    };
    QTimer menuCloser; // Some of the commands open a menu instead.
    menuCloser.start(20);
    QObject::connect(&menuCloser, &QTimer::timeout, &menuCloser, [] {
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget()))
            menu->close();
    });
    for (QAction* action : commandsWithDialogs(user.window)) {
        user.activate();
        action->trigger();
    }
    user.trigger("exclude");
    for (const char* view : {"view2", "view4"}) {
        user.trigger(view);
        user.settle();
        for (QPushButton* button : user.window.currentView().findChildren<QPushButton*>()) {
            if (button->text().endsWith("…") && button->isVisible())
                QTest::mouseClick(button, Qt::LeftButton);
        }
    }
    CHECK(seen.contains({"Keep figure", "Report", "Exclude points", "Define a cycle"}));
    CHECK(seen.size() >= 15);
    CHECK(user.window.document().project() == before);
    CHECK(user.unexpected.join("; ").toStdString().empty());
}

TEST_CASE("Text does not answer a question, but a lone space does", "[window]") {
    WindowDriver user;
    user.expect([](QWidget& box) {
        WindowDriver::type("d s");
        QTest::qWait(150); // A mnemonic presses its button with a delay.
        CHECK(box.isVisible());
        WindowDriver::type("\t ");
    });
    CHECK(ask(&user.window, "Unsaved", {"&Save", "&Discard", "Cancel"}) != 0);
    CHECK(user.allDialogsCame());
}

TEST_CASE("Rows keyed in blindly do not answer a question, but the arrows do", "[window]") {
    WindowDriver user;
    user.expect([](QWidget& box) {
        const auto right = [] { QTest::keyClick(QApplication::focusWidget(), Qt::Key_Right); };
        WindowDriver::type("\n4.2\t\n2000\t80\t5 \n");
        REQUIRE(box.isVisible());
        right();
        WindowDriver::type("7\n");
        REQUIRE(box.isVisible());
        for (int i = 0; i < 3 && QApplication::focusWidget()->property("text") != "1500"; ++i)
            right();
        WindowDriver::type("\n");
    });
    CHECK(ask(&user.window, "Which?", {"1.500", "1500", "Cancel"}, true) == 1);
    CHECK(user.allDialogsCame());
}

TEST_CASE("The import dialog is answered from the keyboard, and Enter imports", "[window]") {
    WindowDriver user;
    writeFile(user.folder.filePath("f.csv"), "speed [rpm],torque\n1000,60\n2000,80\n");
    user.expect([&](QWidget& dialog) {
        CHECK(QApplication::focusWidget()->objectName() == "unit1");
        WindowDriver::type("\n");
        CHECK(dialog.isVisible());
        WindowDriver::type("N\n");
    });
    user.window.files().open({user.folder.filePath("f.csv")}, FileActions::WhenInDoubt);
    CHECK(user.session().rowCount() == 2);
    user.expect([](QWidget&) { WindowDriver::type("\n"); });
    user.window.files().open({dataPath("sessions/append-a.csv")});
    CHECK(user.window.document().project().sessionIds().size() == 2);
    CHECK(user.allDialogsCame());
}

TEST_CASE("A file that leaves no doubt opens without the dialog", "[window]") {
    WindowDriver user;
    const auto opensUnasked = [&](const QByteArray& text) {
        bool wasAsked = false;
        user.otherDialogs = [&](QWidget& dialog) { wasAsked = dialog.close(); };
        writeFile(user.folder.filePath("f.csv"), text);
        user.window.files().open({user.folder.filePath("f.csv")}, FileActions::WhenInDoubt);
        return !wasAsked;
    };
    CHECK(opensUnasked("Speed [rpm],Torque [Nm],Fuel flow [kg/h]\n1000,100,2.9\n2000,140,8.2\n"));
    CHECK(user.session().rowCount() == 2);
    CHECK(!user.session().settings.contains("fuel.kind"));
    CHECK(!opensUnasked("Speed [rpm],Torque\n1000,100\n2000,140\n"));
    CHECK(!opensUnasked("Speed [rpm],Torque [Nm],Xq7 [kg/h]\n1000,100,2.9\n2000,140,8.2\n"));
    CHECK(!opensUnasked("Speed [rpm],Torque [Nm],Fuel flow [kg/h]\n1000,100,0.2\n2000,140,0.5\n"));
}
