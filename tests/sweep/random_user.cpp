#include "tests/sweep/random_user.h"

#include "core/base/files.h"
#include "tests/cell/csv_file.h"
#include "tests/sweep/verdicts.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTabBar>
#include <QTreeWidget>

namespace dynomap::test {
namespace {

QList<QWidget*> controlsIn(const QWidget& parent) {
    QList<QWidget*> controls = parent.findChildren<QWidget*>();
    controls.removeIf([](const QWidget* each) {
        const bool isControl =
            std::ranges::any_of(std::array{"QComboBox", "QAbstractButton", "QLineEdit",
                                           "QAbstractSpinBox", "QSlider", "QTabBar"},
                                [&](const char* type) { return each->inherits(type); });
        return !isControl || !each->isVisible() || !each->isEnabled() ||
               each->parentWidget()->inherits("QDialogButtonBox");
    });
    return controls;
}

void clickAt(QWidget* widget, QPoint at) {
    QTest::mouseClick(widget, Qt::LeftButton, {}, at);
}

} // namespace

RandomUser::RandomUser(WindowDriver& driver, std::uint64_t seed) : driver_(driver), dice_(seed) {
    driver_.otherDialogs = [this](QWidget& dialog) { answerDialog(dialog); };
}

QString RandomUser::act() {
    struct Action {
        const char* name;
        void (RandomUser::*run)();
        int weight;
    };
    static constexpr std::array actions{Action{"type", &RandomUser::typeInCell, 6},
                                        Action{"key", &RandomUser::tableKey, 6},
                                        Action{"command", &RandomUser::tableCommand, 3},
                                        Action{"column menu", &RandomUser::columnMenu, 2},
                                        Action{"setting", &RandomUser::changeSetting, 3},
                                        Action{"units", &RandomUser::changeUnits, 1},
                                        Action{"add", &RandomUser::addSession, 1},
                                        Action{"tree", &RandomUser::clickTree, 3},
                                        Action{"view", &RandomUser::switchView, 3},
                                        Action{"control", &RandomUser::workView, 7},
                                        Action{"plot", &RandomUser::workPlot, 1},
                                        Action{"finding", &RandomUser::answerFinding, 2}};
    QList<Action> pool;
    for (const Action& action : actions)
        pool += QList<Action>(action.weight, action);
    const Action action = driver_.window.document().currentId() < 0
                              ? Action{"add", &RandomUser::addSession, 1}
                              : dice_.oneOf(pool);
    detail_.clear();
    driver_.activate();
    (this->*action.run)();
    QApplication::processEvents();
    return action.name + detail_;
}

void RandomUser::importFile(const QByteArray& text) {
    const QString path = driver_.folder.filePath("run.csv");
    writeFile(path, text);
    driver_.expectFile(path);
    driver_.press(Qt::Key_I, Qt::ControlModifier);
}

void RandomUser::leaveField() {
    driver_.activate();
    driver_.window.table().readings().setFocus();
    QApplication::processEvents();
}

bool RandomUser::selectCells() {
    const PointModel& model = driver_.window.table().model();
    const Rows columns = driver_.window.table().frozen().visibleColumns() +
                         driver_.window.table().readings().visibleColumns();
    if (columns.isEmpty())
        return false;
    const int line = dice_.whole(0, model.rowCount() - 1);
    const QString ref = model.columnAt(dice_.oneOf(columns)).ref;
    detail_ += QString(" %1:%2").arg(ref).arg(line);
    driver_.clickCell(line, ref);
    for (int more = dice_.chance(0.3) ? dice_.whole(1, 4) : 0; more > 0; --more)
        driver_.press(dice_.chance(0.7) ? Qt::Key_Down : Qt::Key_Right, Qt::ShiftModifier);
    return true;
}

QString RandomUser::textFor(const QString& field) {
    if (field == "formula")
        return dice_.oneOf(QStringList{"2*torque", "fuel_flow/power", "1/(speed-speed)", "a+1",
                                       "sqrt(-torque)", "bsfc*", "lambda>1"});
    if (field == "name" || field == "reason")
        return dice_.oneOf(QStringList{"a", "b", "ratio", "speed", "my own"});
    if (field == "filter")
        return dice_.oneOf(QStringList{"", "", "speed > 2000", "torque < 0", "x >"});
    const SettingSpec* spec = findSetting(field);
    const QString unit = spec != nullptr && dice_.chance(0.8) ? ' ' + spec->unit : QString();
    if (dice_.chance(0.3))
        return dice_.oneOf(QStringList{"0", "-5", "1e9", "0.0001", "21..5", "n/a", ""});
    return QString::number(std::pow(10, dice_.between(-0.5, 3.7)), 'f', 1) + unit;
}

void RandomUser::typeInCell() {
    if (!selectCells())
        return;
    const QString text = textFor({});
    detail_ += ' ' + text;
    WindowDriver::type(text + dice_.oneOf(QStringList{"\n", "\n", "\t", ""}));
}

void RandomUser::tableKey() {
    selectCells();
    const Qt::Key key =
        dice_.oneOf(std::array{Qt::Key_Plus, Qt::Key_Minus, Qt::Key_E, Qt::Key_L, Qt::Key_D,
                               Qt::Key_C, Qt::Key_X, Qt::Key_V, Qt::Key_Delete, Qt::Key_F});
    detail_ += ' ' + QKeySequence(key).toString();
    driver_.press(key, key == Qt::Key_Delete ? Qt::NoModifier : Qt::ControlModifier);
    if (key == Qt::Key_F && qobject_cast<QLineEdit*>(QApplication::focusWidget()) != nullptr)
        workControl(*QApplication::focusWidget());
}

void RandomUser::tableCommand() {
    selectCells();
    const QString command =
        dice_.oneOf(QStringList{"markPartLoad", "unmarkLoad", "addColumn", "addFormula",
                                "addFormula", "tune", "keep", "changes"});
    detail_ += ' ' + command;
    driver_.pickFromMenu(command);
}

void RandomUser::withMenu(const std::function<void()>& open) {
    const auto takeEntry = [this] {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (menu == nullptr)
            return;
        QList<QAction*> entries = menu->actions();
        entries.removeIf([](const QAction* each) {
            return each->isSeparator() || !each->isEnabled() || !each->isVisible();
        });
        if (entries.isEmpty()) {
            menu->close();
            return;
        }
        QAction* entry = dice_.oneOf(entries);
        detail_ += ' ' + entry->text();
        menu->setActiveAction(entry);
        // A submenu has opened by now, and is next.
        if (QApplication::activePopupWidget() == menu)
            QTest::keyClick(menu, Qt::Key_Return);
    };
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, &watcher, takeEntry);
    watcher.start(2);
    open();
    std::ignore = QTest::qWaitFor(
        [] { return qobject_cast<QMenu*>(QApplication::activePopupWidget()) == nullptr; });
}

void RandomUser::columnMenu() {
    if (selectCells())
        withMenu([this] { driver_.press(Qt::Key_K, Qt::ControlModifier); });
}

void RandomUser::workControl(QWidget& control) {
    detail_ += ' ' + control.objectName();
    control.setFocus();
    if (auto* box = qobject_cast<QComboBox*>(&control)) {
        if (box->count() > 1)
            WindowDriver::choose(*box, dice_.whole(0, box->count() - 1));
    } else if (auto* tabs = qobject_cast<QTabBar*>(&control)) {
        clickAt(tabs, tabs->tabRect(dice_.whole(0, tabs->count() - 1)).center());
    } else if (qobject_cast<QLineEdit*>(&control) != nullptr) {
        const QString text = textFor(control.objectName());
        detail_ += '=' + text;
        QTest::keyClick(&control, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(&control, Qt::Key_Backspace);
        QTest::keyClicks(&control, text);
        if (QWidget* completions = QApplication::activePopupWidget())
            completions->hide();
    } else if (qobject_cast<QAbstractButton*>(&control) != nullptr) {
        withMenu([&] { clickAt(&control, {8, control.height() / 2}); });
    } else {
        QTest::keyClick(&control, dice_.chance(0.5) ? Qt::Key_Up : Qt::Key_PageDown);
    }
}

void RandomUser::answerDialog(QWidget& dialog) {
    detail_ += " [" + dialog.windowTitle() + ']';
    const QPointer<QWidget> alive(&dialog);
    if (const auto* box = qobject_cast<QMessageBox*>(&dialog)) {
        checkText(box->text());
    } else if (auto* import = dialog.findChild<QPushButton*>("import")) {
        auto& destination = WindowDriver::find<QComboBox>(dialog, "destination");
        if (destination.isVisible() && dice_.chance(0.3))
            workControl(destination);
        clickAt(import, import->rect().center());
    } else if (qobject_cast<QFileDialog*>(&dialog) == nullptr) {
        QList<QPointer<QWidget>> fields;
        for (QWidget* each : controlsIn(dialog))
            fields.append(each);
        for (const QPointer<QWidget>& field : std::as_const(fields)) {
            if (field && field->isVisible() && dice_.chance(fields.size() > 4 ? 0.2 : 0.9))
                workControl(*field);
        }
        const auto* buttons = alive ? dialog.findChild<QDialogButtonBox*>() : nullptr;
        if (QPushButton* ok = buttons != nullptr ? buttons->button(QDialogButtonBox::Ok) : nullptr)
            clickAt(ok, ok->rect().center());
    }
    if (alive && alive->isVisible())
        alive->close();
}

void RandomUser::changeSetting() {
    QList<QWidget*> fields = controlsIn(driver_.find<QWidget>("inspectorDock"));
    // The dock's own buttons would close it.
    fields.removeIf([](const QWidget* each) { return each->objectName().startsWith("qt_dock"); });
    if (!fields.isEmpty())
        workControl(*dice_.oneOf(fields));
    leaveField();
}

void RandomUser::changeUnits() {
    driver_.pickFromMenu(dice_.chance(0.5) ? "units-us" : "units-metric");
}

void RandomUser::addSession() {
    if (dice_.chance(0.3)) {
        const QString command =
            dice_.oneOf(QStringList{"newEngine", "newSession", "newTraverse", "diesel"});
        detail_ += ' ' + command;
        driver_.pickFromMenu(command);
        return;
    }
    const int seed = dice_.whole(0, 1'000'000);
    detail_ += QString(" cell %1").arg(seed);
    importFile(cell::csvOf(cell::record(cell::Setup::random(seed))));
}

void RandomUser::clickTree() {
    auto& tree = *driver_.find<QWidget>("sessionsDock").findChild<QTreeWidget*>();
    QTreeWidgetItem* item = dice_.oneOf(tree.findItems({}, Qt::MatchContains | Qt::MatchRecursive));
    tree.scrollToItem(item);
    const QRect row = tree.visualItemRect(item);
    const bool ticks = dice_.chance(0.5);
    detail_ += (ticks ? " tick " : " ") + item->text(0);
    tree.setFocus();
    clickAt(tree.viewport(), {row.left() + (ticks ? 10 : 60), row.center().y()});
    QApplication::processEvents();
    if (dice_.chance(0.1))
        driver_.press(Qt::Key_Delete);
}

void RandomUser::switchView() {
    const int tab = dice_.whole(0, driver_.find<QTabWidget>("views").count() - 1);
    detail_ += QString(" %1").arg(tab + 1);
    driver_.press(static_cast<Qt::Key>(Qt::Key_1 + tab), Qt::ControlModifier);
}

void RandomUser::workView() {
    const QList<QWidget*> controls = controlsIn(driver_.window.currentView());
    if (!controls.isEmpty())
        workControl(*dice_.oneOf(controls));
}

void RandomUser::workPlot() {
    QWidget* surface = driver_.plot().surface();
    const int x = dice_.whole(0, surface->width());
    const QPoint at(x, dice_.whole(0, surface->height()));
    QWheelEvent wheel(at, surface->mapToGlobal(at), {}, {0, dice_.whole(-600, 600)}, {}, {},
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(surface, &wheel);
    const int row = dice_.whole(0, driver_.session().rowCount());
    clickAt(surface,
            driver_.plot().positionOf(driver_.window.document().currentId(), row).value_or(at));
}

void RandomUser::answerFinding() {
    driver_.settle();
    auto& list = driver_.find<QTreeWidget>("findings");
    if (list.topLevelItemCount() == 0)
        return;
    const QTreeWidgetItem* group = list.topLevelItem(dice_.whole(0, list.topLevelItemCount() - 1));
    const QTreeWidgetItem* item = group->child(dice_.whole(0, group->childCount() - 1));
    for (int column = 0; column < item->columnCount(); ++column)
        checkText(item->text(column));
    list.scrollToItem(item);
    clickAt(list.viewport(), {8, list.visualItemRect(item).center().y()});
    const QString button = dice_.oneOf(QStringList{"accept", "acceptKind", "exclude", "dismiss"});
    detail_ += ' ' + button;
    WindowDriver::click(driver_.find<QWidget>("findingsDock"), button);
}

} // namespace dynomap::test
