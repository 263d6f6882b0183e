#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"
#include "ui/inspector/findings_table.h"
#include "ui/inspector/value_story.h"
#include "ui/plot/figure_output.h"
#include "ui/shell/manual.h"
#include "ui/widgets/result_table.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

using namespace dynomap;
using namespace dynomap::test;

namespace {

void drop(WindowDriver& user, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&user.window, &enter);
    QApplication::sendEvent(&user.window, &release);
    QTest::qWait(20);
}

Bands shownBands(const WindowDriver& user) {
    return user.plot().figure().stacks.value(0).value(0).bands.value_or(Bands());
}

} // namespace

TEST_CASE("Import asks only what is in doubt, and remembers the answer", "[window]") {
    WindowDriver user;
    user.expect([&](QWidget& dialog) {
        CHECK(!user.find<QPushButton>(dialog, "import").isEnabled());
        user.choose(dialog, "unit1", "lb-ft");
        user.choose(dialog, "unit2", "kg/h");
        user.click(dialog, "import");
    });
    drop(user, dataPath("special/no-units.csv"));
    REQUIRE(user.session().rowCount() == 3);
    CHECK(user.session().column("torque")->unit == "lb-ft");

    user.expect([&](QWidget& dialog) {
        CHECK(user.find<QPlainTextEdit>(dialog, "verdict").toPlainText().contains("earlier file"));
        user.choose(dialog, "destination", "1");
        user.click(dialog, "import");
    });
    drop(user, dataPath("special/no-units.csv"));
    CHECK(user.session().rowCount() == 6);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(user.session().rowCount() == 3);

    QApplication::clipboard()->setText("Drehzahl [1/min]\tMd [Nm]\n1000\t20,5\n");
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.clickCell(0, "speed");
    user.press(Qt::Key_V, Qt::ControlModifier);
    CHECK(user.session().cellText("torque", 0) == "20.5");
    CHECK(user.allDialogsCame());
}

TEST_CASE("A time log is averaged in the import dialog", "[window]") {
    WindowDriver user;
    QByteArray log = "time [s],speed [rpm],torque [Nm]\n";
    for (int i = 0; i < 100; ++i)
        log += QByteArray::number(i) +
               (i < 20 ? ",1000,50\n" : (i < 60 ? ",2000,50\n" : ",2000,90\n"));
    writeFile(user.folder.filePath("log.csv"), log);
    user.expect([&](QWidget& dialog) {
        const FigureWidget& trace = *dialog.findChild<FigureWidget*>();
        CHECK(QTest::qWaitFor([&] { return trace.figure().title.endsWith(": 3"); }));
        user.find<QDoubleSpinBox>(dialog, "minimumDuration").setValue(30);
        CHECK(QTest::qWaitFor([&] { return trace.figure().title.endsWith(": 2"); }));
        user.click(dialog, "import");
    });
    user.window.files().open({user.folder.filePath("log.csv")});
    CHECK(user.session().rowCount() == 2);
    CHECK(user.allDialogsCame());
}

TEST_CASE("An excluded point stays on the map to be clicked, and is not exported", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-ford300");
    user.press(Qt::Key_2, Qt::ControlModifier);
    user.settle();
    const int row = rowOfPoint(user.session(), "36");
    user.clickCell(row, "fuel_flow");
    user.expectForm();
    user.trigger("exclude");
    user.settle();
    REQUIRE(user.session().isExcluded(row));
    CHECK(user.plot().figure().countPoints(Series::Excluded) == 1);
    CHECK(!figureSvg(user.plot().figure(), {}).contains("Excluded"));
    user.clickCell(0, "fuel_flow");
    QTest::mouseClick(user.plot().surface(), Qt::LeftButton, {},
                      user.plot().positionOf(user.session().id, row).value_or(QPoint()));
    user.trigger("exclude");
    user.settle();
    CHECK(!user.session().isExcluded(row));
    CHECK(user.plot().figure().countPoints(Series::Excluded) == 0);
}

TEST_CASE("The map follows an edit, and its labels keep apart", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-ford300");
    user.press(Qt::Key_2, Qt::ControlModifier);
    user.trigger("values");
    user.settle();
    const double before = shownBands(user).valueAt({2000, 116});
    const QList<PlacedLabel> labels = user.plot().placedLabels();
    CHECK(labels.size() > 30);
    QStringList overlaps;
    for (int i = 0; i < labels.size(); ++i) {
        for (int j = 0; j < i; ++j) {
            const QRectF shared =
                labels[i].corners().boundingRect() & labels[j].corners().boundingRect();
            if (!shared.isEmpty())
                overlaps.append(labels[i].text + " on " + labels[j].text);
        }
    }
    CHECK(overlaps.join(", ").toStdString().empty());
    user.clickCell(rowOfPoint(user.session(), "36"), "fuel_flow");
    user.type("26\n");
    user.settle();
    CHECK(shownBands(user).valueAt({2000, 116}) > 1.005 * before);

    user.tune({{"levels", "0.5 0.6:0.2:1"}, {"title", "Mine"}, {"mono", "yes"}});
    CHECK(shownBands(user).levels == Values{0.5, 0.6, 0.8, 1});
    user.expectForm();
    user.trigger("keep");
    user.press(Qt::Key_6, Qt::ControlModifier);
    user.settle();
    CHECK(user.plot().figure().isMonochrome);
    user.trigger("copyFigure");
    CHECK(QApplication::clipboard()->image().width() > 1000);
    user.expectForm({{"speeds", "1500 2000"}, {"torques", "50"}, {"layout", "list"}});
    user.expectFile(user.folder.filePath("map.csv"));
    user.trigger("exportMap");
    CHECK(readFile(user.folder.filePath("map.csv"), 1000)
              .startsWith("speed [rpm],torque [lb-ft],bsfc [lb/hp-h]\n1500,50,"));
    CHECK(user.allDialogsCame());
}

TEST_CASE("Ticked engines are compared in every view, and in a report", "[window]") {
    WindowDriver user;
    user.window.files().open({"sample:buick", "sample:ford"});
    user.press(Qt::Key_1, Qt::ControlModifier);
    CHECK(user.plot().figure().notes.join(' ').contains("corrections differ"));
    user.press(Qt::Key_2, Qt::ControlModifier);
    user.settle();
    REQUIRE(user.plot().figure().stacks.size() == 2);
    CHECK(user.plot().figure().stacks[1][0].y.title == "BMEP [psi]");
    user.press(Qt::Key_3, Qt::ControlModifier);
    user.settle();
    CHECK(user.window.currentView().findChild<ResultTable*>()->table().columns.size() == 5);
    CHECK(shownBands(user).palette == Bands::Diverging);

    user.expect([&](QWidget& dialog) {
        QTest::keyClicks(&user.find<QLineEdit>(dialog, "author"), "Cell 3");
        auto& sections = user.find<QListWidget>(dialog, "sections");
        sections.item(sections.count() - 1)->setCheckState(Qt::Unchecked);
        sections.setCurrentRow(1);
        user.click(dialog, "up");
        user.click(dialog, "savePdf");
    });
    user.expectFile(user.folder.filePath("report.pdf"));
    user.press(Qt::Key_P, Qt::ControlModifier);
    CHECK(readFile(user.folder.filePath("report.pdf"), 1 << 26).startsWith("%PDF"));
    CHECK(user.window.document().project().preferences["report"].contains(
        R"(["specification","summary")"));
    CHECK(user.allDialogsCame());
}

TEST_CASE("A finding leads to its cell and changes it only when accepted", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-ford300");
    user.settle();
    auto& list = user.find<FindingsTable>("findings");
    const auto pickFinding = [&](const QString& point) {
        QTreeWidgetItem* item = list.findItems(point, Qt::MatchRecursive).first();
        list.scrollToItem(item);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          {10, list.visualItemRect(item).center().y()});
    };
    const int row = rowOfPoint(user.session(), "103");
    const qsizetype count = list.listed().size();
    pickFinding("103");
    CHECK(user.window.table().readings().currentIndex() == user.cell(row, "co"));
    CHECK(user.cell(row, "co").data(Qt::BackgroundRole).isValid());
    CHECK(user.text(row, "co") == "6.027");
    user.click(user.window, "accept");
    user.settle();
    CHECK(user.text(row, "co") == "0.027");
    CHECK(user.cell(row, "co").data(Qt::ToolTipRole).toString().contains("6.027"));
    pickFinding("63");
    user.click(user.window, "dismiss");
    user.settle();
    pickFinding("36");
    user.click(user.window, "exclude");
    user.settle();
    CHECK(list.listed().size() == count - 3);

    user.clickCell(row, "co_rate");
    auto& story = *user.window.findChild<ValueStory*>();
    CHECK(story.toPlainText().contains("DOT-TSC-NHTSA-80-9"));
    story.setFocus();
    user.type("\t\n");
    CHECK(story.toPlainText().contains("ford300.csv, line"));
}

TEST_CASE("A cycle is chosen, limited, reassigned and defined", "[window]") {
    WindowDriver user;
    user.click(user.window, "start-diesel");
    user.press(Qt::Key_4, Qt::ControlModifier);
    user.choose(user.window, "cycle", "C1");
    user.expectForm({{"bs_nox", "8"}});
    user.click(user.window, "limits");
    user.settle();
    const Table& results = user.find<ResultTable>("results").table();
    CHECK(results.columns[0].texts.contains("bs_nox_margin"));
    CHECK(user.plot().figure().stacks[0][0].series[0].points.size() == 8);
    const double before = results.columns[1].numbers[0];
    user.expectForm({{"point", "28"}});
    user.click(user.window, "assign");
    user.settle();
    CHECK(results.columns[1].numbers[0] != before);
    user.expectForm({{"name", "Own"}});
    user.click(user.window, "define");
    user.settle();
    CHECK(results.title == "Cycle Own");

    writeFile(user.folder.filePath("duty.csv"),
              "speed [rpm],torque [Nm],duration [h]\n1500,260,2\n");
    user.expectFile(user.folder.filePath("duty.csv"));
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.click(user.window, "loadDuty");
    user.settle();
    CHECK(user.find<ResultTable>("duty").table().columns[1].numbers[2] ==
          Approx(2 * user.session().column("fuel_flow")->values[15]).epsilon(0.01));
    CHECK(user.allDialogsCame());
}

TEST_CASE("The probe view appears with a traverse, and its rake turns", "[window]") {
    WindowDriver user;
    CHECK(!user.find<QTabWidget>("views").isTabVisible(4));
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.window.files().open({dataPath("traverse-analytic.csv")});
    user.settle();
    CHECK(user.plot().figure().notes[0].contains("pf = 1.0625"));
    for (int step = 0; step < 3; ++step)
        QTest::keyClick(&user.find<QSlider>("angle"), Qt::Key_PageUp);
    CHECK(user.plot().figure().notes[0].contains("pf = 0.9375"));
    user.expectForm({{"spacing", "interval"}});
    user.click(user.window, "options");
    user.settle();
    CHECK(user.find<ResultTable>("pooled").table().columns[3].numbers[0] > 1.08);
    user.expect([&](QWidget& dialog) {
        QTest::keyClicks(&user.find<QLineEdit>(dialog, "measured"), "95.9");
        CHECK(user.find<QLabel>(dialog, "adjusted").text() == "100");
        dialog.close();
    });
    user.click(user.window, "apply");
    CHECK(user.allDialogsCame());
}

TEST_CASE("Help opens the built-in manual", "[window]") {
    WindowDriver user;
    user.press(Qt::Key_F1);
    CHECK(user.window.findChild<Manual*>()->findChild<QTextBrowser*>()->toPlainText().contains(
        "Ctrl+"));
}
