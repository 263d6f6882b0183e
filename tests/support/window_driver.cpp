#include "tests/support/window_driver.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTreeWidget>

namespace dynomap::test {
namespace {

void focusOn(QWidget& window) {
    // A dialog already counts as active while its parent has the keyboard.
    const auto hasKeyboard = [&] { return QApplication::activeWindow() == &window; };
    if (!hasKeyboard()) {
        window.activateWindow();
        std::ignore = QTest::qWaitFor(hasKeyboard);
    }
}

} // namespace

WindowDriver::WindowDriver() {
    window.resize(1366, 768);
    window.show();
    focusOn(window);
    // Queued, because a timer does not fire again while its own handler waits in a dialog.
    QObject::connect(
        &watcher_, &QTimer::timeout, &watcher_, [this] { watchDialogs(); }, Qt::QueuedConnection);
    watcher_.start(5);
}

WindowDriver::~WindowDriver() {
    QSettings().clear();
}

void WindowDriver::watchDialogs() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || handled_.contains(dialog) ||
        qobject_cast<QProgressDialog*>(dialog) != nullptr)
        return;
    handled_.append(dialog);
    focusOn(*dialog);
    if (const auto* box = qobject_cast<QMessageBox*>(dialog))
        lastMessage = box->text();
    if (handlers_.isEmpty() && !otherDialogs) {
        unexpected.append(dialog->windowTitle() + ": " + lastMessage);
        dialog->close();
        return;
    }
    const QPointer<QWidget> alive(dialog);
    try {
        (handlers_.isEmpty() ? otherDialogs : handlers_.takeFirst())(*dialog);
    } catch (const std::exception& error) {
        unexpected.append(error.what());
    }
    if (alive && alive->isVisible()) {
        unexpected.append("Left open: " + alive->windowTitle());
        alive->close();
    }
}

void WindowDriver::expectFile(const QString& path) {
    expect([path](QWidget& dialog) {
        auto& name = find<QLineEdit>(dialog, "fileNameEdit");
        name.setText(path);
        QTest::keyClick(&name, Qt::Key_Return);
    });
}

void WindowDriver::expectAnswer(const QString& button) {
    expect([button](QWidget& dialog) {
        for (QPushButton* each : dialog.findChildren<QPushButton*>()) {
            if (each->text().remove('&') == button)
                QTest::mouseClick(each, Qt::LeftButton);
        }
    });
}

void WindowDriver::expectForm(const QMap<QString, QString>& fields) {
    expect([fields](QWidget& dialog) {
        for (auto entry = fields.cbegin(); entry != fields.cend(); ++entry) {
            auto& field = find<QWidget>(dialog, entry.key());
            if (qobject_cast<QComboBox*>(&field) != nullptr) {
                choose(dialog, entry.key(), *entry);
                continue;
            }
            QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(&field, *entry);
        }
        if (QWidget* popup = QApplication::activePopupWidget())
            popup->hide();
        QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok),
                          Qt::LeftButton);
    });
}

void WindowDriver::type(const QString& keys) {
    for (const QChar key : keys) {
        if (key == '\t' || key == '\n')
            QTest::keyClick(QApplication::focusWidget(),
                            key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
        else
            QTest::keyClick(QApplication::focusWidget(), key.toLatin1());
        QApplication::processEvents();
    }
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    focusOn(window);
    QTest::keyClick(window.windowHandle(), key, modifiers);
    QApplication::processEvents();
}

void WindowDriver::click(const QObject& parent, const QString& button) {
    auto& target = find<QAbstractButton>(parent, button);
    QTest::mouseClick(&target, Qt::LeftButton, {}, QPoint(8, target.height() / 2));
    QApplication::processEvents();
}

void WindowDriver::choose(const QObject& parent, const QString& box, const QString& value) {
    auto& combo = find<QComboBox>(parent, box);
    const int index = combo.findData(value);
    if (index < 0)
        throw std::runtime_error("No such choice: " + value.toStdString());
    choose(combo, index);
}

void WindowDriver::choose(QComboBox& box, int index) {
    // The arrow key from the neighbouring entry, so that only one change is made.
    {
        const QSignalBlocker blocker(box);
        box.setCurrentIndex(index == 0 ? 1 : index - 1);
    }
    QTest::keyClick(&box, index == 0 ? Qt::Key_Up : Qt::Key_Down);
    QApplication::processEvents();
}

void WindowDriver::tune(const QMap<QString, QString>& fields) {
    press(Qt::Key_U, Qt::ControlModifier);
    for (auto entry = fields.cbegin(); entry != fields.cend(); ++entry) {
        auto& field = find<QWidget>(find<QWidget>("tuningPanel"), entry.key());
        field.setFocus(Qt::TabFocusReason);
        if (field.inherits("QComboBox")) {
            choose(window, entry.key(), *entry);
        } else {
            press(Qt::Key_A, Qt::ControlModifier);
            type(*entry);
        }
    }
    settle();
}

void WindowDriver::trigger(const QString& action) {
    window.findChild<QAction*>(action)->trigger();
    QApplication::processEvents();
}

void WindowDriver::pickFromMenu(const QString& action) {
    for (QMenu* menu : window.findChildren<QMenu*>()) {
        for (QAction* entry : menu->actions()) {
            if (entry->objectName() != action)
                continue;
            if (entry->isEnabled()) {
                menu->popup(window.geometry().center());
                menu->setActiveAction(entry);
                QTest::keyClick(menu, Qt::Key_Return);
                QApplication::processEvents();
            }
            return;
        }
    }
    throw std::runtime_error("No such entry: " + action.toStdString());
}

void WindowDriver::activate() {
    focusOn(window);
}

QModelIndex WindowDriver::cell(int line, const QString& ref) const {
    const PointModel& model = window.table().model();
    for (int column = 0; column < model.columnCount(); ++column) {
        if (model.columnAt(column).ref == ref)
            return model.index(line, column);
    }
    throw std::runtime_error("No such column: " + ref.toStdString());
}

void WindowDriver::clickCell(int line, const QString& ref, Qt::KeyboardModifiers modifiers) {
    focusOn(window);
    const QModelIndex index = cell(line, ref);
    SheetView& view = window.table().readings().paneOf(index.column());
    view.scrollTo(index);
    view.setFocus();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, view.visualRect(index).center());
}

void WindowDriver::tick(const QString& engine) {
    auto& tree = *window.findChild<QTreeWidget*>();
    const QRect row = tree.visualItemRect(tree.findItems(engine, Qt::MatchContains).first());
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, {row.left() + 10, row.center().y()});
    QApplication::processEvents();
}

void WindowDriver::settle() {
    QApplication::processEvents();
    std::ignore = QTest::qWaitFor(
        [this] { return !window.currentView().isBusy() && window.document().findingsAreCurrent(); },
        120'000);
    QTest::qWait(10);
}

} // namespace dynomap::test
