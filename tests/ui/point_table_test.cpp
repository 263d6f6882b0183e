#include "core/base/files.h"
#include "core/model/edits.h"
#include "core/report/report.h"
#include "core/store/project_file.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QScrollBar>

using namespace dynomap;
using namespace dynomap::test;

namespace {

void openShuffledFile(WindowDriver& user) {
    const QString path = user.folder.filePath("shuffled.csv");
    writeFile(path, "Zork,Note,Fuel flow [kg/h],Torque [Nm],Speed [rpm]\n"
                    "11,cold,2.9,100,1000\n"
                    "25,warm,4.4,110,1500\n"
                    "17,,6.1,120,2000\n"
                    "93,,7.9,125,2500\n"
                    "42,hot,9.6,120,3000\n");
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.window.files().open({path});
    user.settle();
}

void pasteAt(WindowDriver& user, int line, const QString& ref, const QString& text) {
    QApplication::clipboard()->setText(text);
    user.clickCell(line, ref);
    user.press(Qt::Key_V, Qt::ControlModifier);
}

} // namespace

TEST_CASE("Recognised columns come first, and entries go where they are seen", "[window]") {
    WindowDriver user;
    openShuffledFile(user);
    user.clickCell(5, "speed");
    user.type("3500\t115\tlast\t11.2\t7\n");
    const auto lastRow = [&] {
        QStringList cells;
        for (const char* key : {"speed", "torque", "note", "fuel_flow", "Zork"})
            cells.append(user.session().cellText(key, user.session().rowCount() - 1));
        return cells.join(' ');
    };
    CHECK(lastRow() == "3500 115 last 11.2 7");
    CHECK(user.session().columns[0].key == "Zork");
    pasteAt(user, 6, "speed", "4000\t105\tmore\n");
    CHECK(lastRow() == "4000 105 more  ");
    user.expectAnswer("As in the file");
    pasteAt(user, 7, "speed", "8\tfile\t13.5\t95\t4500\n");
    CHECK(lastRow() == "4500 95 file 13.5 8");
    user.expectAnswer("As in the table");
    pasteAt(user, 8, "speed", "5000\t85\ttable\t14.5\t9\n");
    CHECK(lastRow() == "5000 85 table 14.5 9");

    user.clickCell(0, "speed");
    user.clickCell(0, "Zork", Qt::ShiftModifier);
    user.press(Qt::Key_C, Qt::ControlModifier);
    user.clickCell(9, "speed");
    user.press(Qt::Key_V, Qt::ControlModifier);
    CHECK(lastRow() == "1000 100 cold 2.9 11");

    user.clickCell(0, "Zork");
    user.window.document().editSession("Add",
                                       [](Session& session) { session.columnFor("air_flow"); });
    user.type("12\n");
    CHECK(user.session().cellText("Zork", 0) == "12");
    CHECK(user.allDialogsCame());
}

TEST_CASE("The cursor crosses the panes with a spreadsheet's keys", "[window]") {
    WindowDriver user;
    openShuffledFile(user);
    const SheetView& view = user.window.table().readings();
    const auto after = [&](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        user.press(key, modifiers);
        return view.currentIndex();
    };
    user.clickCell(0, "torque");
    CHECK(after(Qt::Key_Right) == user.cell(0, "note"));
    for (const int line : {1, 4, 5})
        CHECK(after(Qt::Key_Down, Qt::ControlModifier) == user.cell(line, "note"));
    CHECK(after(Qt::Key_Up, Qt::ControlModifier) == user.cell(4, "note"));
    CHECK(after(Qt::Key_Home) == user.cell(4, "speed"));
    const int last = user.window.table().model().columnCount() - 1;
    CHECK(after(Qt::Key_End).column() == last);
    CHECK(user.window.table().results().hasFocus());
    CHECK(after(Qt::Key_Home, Qt::ControlModifier) == user.cell(0, "speed"));
    CHECK(after(Qt::Key_End, Qt::ControlModifier) == user.cell(4, "speed").siblingAtColumn(last));

    user.clickCell(2, "speed");
    user.press(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
    user.press(Qt::Key_Down, Qt::ControlModifier | Qt::ShiftModifier);
    user.press(Qt::Key_Up, Qt::ShiftModifier);
    user.press(Qt::Key_C, Qt::ControlModifier);
    CHECK(QApplication::clipboard()->text() == "2000\t120\n2500\t125\n");
}

TEST_CASE("Point, speed and torque stay in view", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-buick455");
    PointTable& table = user.window.table();
    user.clickCell(0, "speed");
    user.press(Qt::Key_End, Qt::ControlModifier);
    user.clickCell(table.model().shownPoints() - 1,
                   table.model().columnAt(table.readings().visibleColumns().last()).ref);
    CHECK(table.readings().horizontalScrollBar()->value() > 0);
    for (const char* ref : {"point", "speed", "torque"}) {
        const QRect cell =
            table.frozen().visualRect(user.cell(table.model().shownPoints() - 1, ref));
        CHECK(table.frozen().viewport()->rect().contains(cell));
        CHECK(cell.top() == table.readings().visualRect(table.readings().currentIndex()).top());
    }
}

TEST_CASE("An edited text is a change, also after saving", "[window]") {
    WindowDriver user;
    openShuffledFile(user);
    user.clickCell(0, "note");
    user.type("misfire\nwet\nnew\n");
    user.clickCell(1, "note");
    user.type("warm\n");
    const QString path = user.folder.filePath("p.dynomap");
    user.expectFile(path);
    user.press(Qt::Key_S, Qt::ControlModifier);
    Document reopened;
    reopened.reset(loadProject(path).project);
    const Table changes = changeTable(reopened.context().sessions.first(), reopened.units());
    CHECK(changes.columns[1].texts.join('|') == R"(Note: "cold" → "misfire"|Note: "" → "new")");
}

TEST_CASE("An ambiguous number is settled by its column, or asked about", "[window]") {
    const bool isGerman = GENERATE(true, false);
    QLocale::setDefault(isGerman ? QLocale::German : QLocale::English);
    const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
    const auto foreign = [&](QString text) { return text.replace('_', isGerman ? '.' : ','); };
    WindowDriver user;
    openShuffledFile(user);
    user.clickCell(0, "fuel_flow");
    user.type(foreign("2_404\n"));
    CHECK(user.session().cellText("fuel_flow", 0) == "2.404");
    user.clickCell(0, "speed");
    user.type(foreign("2_404\n"));
    CHECK(user.session().cellText("speed", 0) == "2404");

    user.clickCell(0, "torque");
    user.expectAnswer("1500");
    user.type(foreign("1_500\t"));
    CHECK(user.lastMessage.contains("Torque"));
    CHECK(user.session().cellText("torque", 0) == "1500");
    user.activate();
    user.type(foreign("1_500\n"));
    CHECK(user.session().cellText("note", 0) == foreign("1_500"));

    const QString block = foreign("1_100\n1_200\n1_300\n1_400\n1_500\n");
    user.expectAnswer("Cancel");
    pasteAt(user, 0, "Zork", block);
    CHECK(user.session().cellText("Zork", 4) == "42");
    user.expectAnswer("1100");
    pasteAt(user, 0, "Zork", block);
    CHECK(user.session().cellText("Zork", 4) == "1500");
    pasteAt(user, 0, "Zork", foreign("1_100\n0_2\n900_5\n7\n1_500\n"));
    CHECK(user.session().cellText("Zork", 4) == "1.500");
    CHECK(user.allDialogsCame());
}

TEST_CASE("The list of changes writes numbers in the user's way", "[window]") {
    Session session =
        reduceText("speed [rpm],torque [Nm],fuel_flow [kg/h]\n2000,50,2.542\n").session();
    setCell(session, "fuel_flow", 0, "2.404");
    QLocale::setDefault(QLocale::German);
    const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
    CHECK(changeTable({Reduction(session), "cell"}, {})
              .columns[1]
              .texts[0]
              .endsWith("2,542 → 2,404"));
}
