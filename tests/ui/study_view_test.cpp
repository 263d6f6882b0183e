#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/program.h"
#include "tests/support/window_driver.h"
#include "ui/widgets/result_table.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// Each 10 % of blend adds 1 % of fuel and 2 % of NOx; warm fuel adds 20 % of fuel.
QByteArray plantedBlends(const QList<int>& speeds = {1500, 2000, 2500},
                         const QList<int>& torques = {40, 80, 120, 160}) {
    QString text = "Speed [rpm],Torque [Nm],Blend [%],Fuel temperature [degC],Fuel flow [kg/h],"
                   "NOx [ppm]\n";
    int count = 0;
    for (const int blend : {0, 20, 50}) {
        for (const int warmth : {25, 60}) {
            for (const int speed : speeds) {
                for (const int torque : torques) {
                    const double noise = 1 + 0.001 * std::sin(++count * 2.4);
                    const double fuel = (torque + 25) * speed * 2.3e-5 * (1 + blend / 1000.0) *
                                        (warmth == 60 ? 1.2 : 1) * noise;
                    text += QString("%1,%2,%3,%4,%5,%6\n")
                                .arg(speed)
                                .arg(torque)
                                .arg(blend)
                                .arg(warmth)
                                .arg(fuel, 0, 'f', 4)
                                .arg((200 + 4 * torque) * (1 + blend / 500.0) / noise, 0, 'f', 1);
                }
            }
        }
    }
    return text.toUtf8();
}

/// Torque peaks at 24 degrees.
QByteArray plantedTiming() {
    QString text = "Speed [rpm],Ignition timing [deg],Torque [Nm],Fuel flow [kg/h],NOx [ppm]\n";
    for (int timing = 10; timing <= 34; timing += 3)
        text += QString("2500,%1,%2,9.00,%3\n")
                    .arg(timing)
                    .arg(140 - 0.06 * std::pow(timing - 24, 2) + 0.1 * std::sin(timing), 0, 'f', 2)
                    .arg(500 + 60 * timing);
    return text.toUtf8();
}

int studyTabOf(const QTabBar& tabs) {
    return tabs.count() - 1;
}

void openStudyOf(WindowDriver& user, const QByteArray& text) {
    const QString path = user.folder.filePath("study.csv");
    writeFile(path, text);
    user.expect([&](QWidget& dialog) { user.click(dialog, "import"); });
    user.window.files().open({path});
    user.settle();
    QTabBar& tabs = *user.find<QTabWidget>("views").tabBar();
    REQUIRE(tabs.isTabVisible(studyTabOf(tabs)));
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(studyTabOf(tabs)).center());
    user.settle();
}

QList<Series> drawnInStudy(const Panel& panel) {
    QList<Series> drawn = panel.series;
    drawn.removeIf([](const Series& series) { return series.points.isEmpty(); });
    return drawn;
}

double changeInStudyTable(WindowDriver& user, int row) {
    const Table table = user.find<ResultTable>("studyTable").table();
    const auto column = std::ranges::find(table.columns, "change", &TableColumn::id);
    REQUIRE(column != table.columns.end());
    return column->numbers.value(row < 0 ? table.rowCount() + row : row, blank);
}

} // namespace

TEST_CASE("The Study tab waits for a factor or a second session", "[window][studyview]") {
    WindowDriver user;
    user.window.files().open({"sample:ford"});
    user.settle();
    QTabBar& tabs = *user.find<QTabWidget>("views").tabBar();
    CHECK(!tabs.isTabVisible(studyTabOf(tabs)));
    user.window.files().open({"sample:buick"});
    user.window.document().setTicked(user.window.document().project().sessionIds());
    user.settle();
    CHECK(tabs.isTabVisible(studyTabOf(tabs)));
}

TEST_CASE("A study shows the planted change, with other factors apart", "[window][studyview]") {
    WindowDriver user;
    openStudyOf(user, plantedBlends());
    const Figure figure = user.plot().figure();
    REQUIRE(figure.stacks.size() == 3);
    CHECK(figure.stacks[1][0].title == "2000 rpm");
    CHECK(drawnInStudy(figure.stacks[1][0]).size() == 6);
    const QList<Series> changes = drawnInStudy(figure.stacks[1][1]);
    REQUIRE(changes.size() == 4);
    CHECK(changes[0].stroke != changes[1].stroke);
    for (const Series& series : changes) {
        CHECK(series.line.size() == 4);
        for (const QPointF& place : series.line)
            CHECK(std::abs(place.y() - (series.name.startsWith("20") ? 2 : 5)) < 0.3);
    }
    CHECK(std::abs(changeInStudyTable(user, -1) - 5) < 0.1);

    QTableWidget& table = user.find<ResultTable>("studyTable").view();
    user.activate();
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, {10, 10});
    QTest::keyClick(&table, Qt::Key_C, Qt::ControlModifier);
    CHECK(QApplication::clipboard()->text().contains("50 %\t"));

    user.choose(user.window, "baseline", "50");
    user.settle();
    CHECK(user.plot().figure().title.endsWith("against 50 %"));
    const QList<Series> reversed = drawnInStudy(user.plot().figure().stacks[1][1]);
    CHECK(std::abs(reversed[0].line[0].y() - 100 * (1 / 1.05 - 1)) < 0.3);
    CHECK(reversed.last().style == changes[0].style);

    user.choose(user.find<QComboBox>("at"), 2);
    user.settle();
    CHECK(drawnInStudy(user.plot().figure().stacks[1][0]).size() == 3);
    CHECK(user.plot().figure().notes[0].contains("60"));

    user.choose(user.window, "by", "fuel_temperature");
    user.settle();
    CHECK(std::abs(changeInStudyTable(user, -1) - 20) < 0.1);
}

TEST_CASE("A study takes further channels, and can be kept", "[window][studyview]") {
    WindowDriver user;
    openStudyOf(user, plantedBlends());
    user.click(user.window, "moreChannels");
    REQUIRE(QApplication::activePopupWidget() != nullptr);
    QWidget* search = QApplication::activePopupWidget()->focusWidget();
    QTest::keyClicks(search, "nox");
    QTest::keyClick(search, Qt::Key_Return);
    QTest::keyClick(search, Qt::Key_Escape);
    user.choose(user.window, "kind", "change");
    user.settle();
    const Figure figure = user.plot().figure();
    REQUIRE(figure.stacks.size() == 2);
    const Series nox = figure.stacks[1][0].series.last();
    CHECK(std::abs(nox.points[0].at.y() - 10) < 0.1);
    CHECK(nox.errorBars.size() == 1);
    CHECK(std::abs(changeInStudyTable(user, -1) - 10) < 0.1);

    user.expectForm();
    user.trigger("keep");
    const Document& document = user.window.document();
    const auto kept = keptFigures(document.project().preferences);
    REQUIRE(kept.size() == 1);
    CHECK(buildFigure(kept.first(), document.context()).title == figure.title);
}

TEST_CASE("A study of a few modes has bars", "[window][studyview]") {
    WindowDriver user;
    openStudyOf(user, plantedBlends({1500, 2500}, {60, 140}));
    const QList<Series> bars = drawnInStudy(user.plot().figure().stacks[0].last());
    REQUIRE(bars.size() == 2);
    CHECK(bars[1].barWidth > 0);
    REQUIRE(bars[1].points.size() == 4);
    CHECK(std::abs(bars[1].points[3].at.y() - 5) < 0.3);
}

TEST_CASE("A sweep shows its optimum, and a trade-off its order", "[window][studyview]") {
    WindowDriver user;
    openStudyOf(user, plantedTiming());
    const Series optimum = user.plot().figure().stacks[0][0].series.last();
    REQUIRE(optimum.errorBars.size() == 1);
    CHECK(std::abs(optimum.points[0].at.x() - 24) < 0.5);

    user.choose(user.window, "channel", "nox");
    user.choose(user.window, "kind", "tradeoff");
    user.settle();
    const Panel panel = user.plot().figure().stacks[0][0];
    CHECK(panel.x.title.startsWith("BSFC"));
    REQUIRE(panel.labels.size() == 9);
    CHECK(panel.labels[0].text.startsWith("10"));
    CHECK(std::ranges::is_sorted(panel.series[0].line, {}, &QPointF::y));
}

TEST_CASE("plot draws a study, alone and among all figures", "[window][studyview]") {
    const QTemporaryDir folder;
    const QString input = folder.filePath("blends.csv"), output = folder.filePath("f.svg");
    writeFile(input, plantedBlends());
    const auto plot = [&](const QStringList& arguments) {
        return runDynomap(QStringList{"plot", input, "-o", output, "--figure"} + arguments);
    };
    REQUIRE(plot({"study:bsfc", "--by", "blend", "--baseline", "20"}).status == 0);
    CHECK(readFile(output, 1 << 24).contains("change against 20 %"));
    CHECK(plot({"study:bsfc", "--baseline", "35"}).err.contains("35"));
    CHECK(plot({"study:bsfc", "--option", "kind=pie"}).err.contains("tradeoff"));
    CHECK(plot({"wot", "--by", "blend"}).status == 2);
    REQUIRE(plot({"all"}).status == 0);
    CHECK(QFile::exists(folder.filePath("f-study-bsfc.svg")));
}

TEST_CASE("Columns become a study's levels with one tick", "[window][studyview]") {
    WindowDriver user;
    const QString path = user.folder.filePath("curves.csv");
    writeFile(path, "Speed [rpm],Torque A [Nm],Torque B [Nm]\n1000,100,105\n2000,120,126\n"
                    "3000,140,147\n4000,100,105\n");
    user.expect([&](QWidget& dialog) {
        user.click(dialog, "eachColumn");
        user.click(dialog, "import");
    });
    user.window.files().open({path});
    user.settle();
    QTabBar& tabs = *user.find<QTabWidget>("views").tabBar();
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(studyTabOf(tabs)).center());
    user.settle();
    CHECK(changeInStudyTable(user, -1) == Approx(5));
}

TEST_CASE("A small panel's axis has two numbers at least, with true minus signs",
          "[window][studyview]") {
    const QTemporaryDir folder;
    const QString input = folder.filePath("in.csv"), output = folder.filePath("f.svg");
    // Steps of 100 would leave only −300.
    writeFile(input, "Speed [rpm],Torque [Nm]\n1000,-220\n2000,-300\n3000,-380\n");
    REQUIRE(runDynomap(
                {"plot", input, "--figure", "xy:speed,torque", "--size", "90x50mm", "-o", output})
                .status == 0);
    CHECK(QString::fromUtf8(readFile(output, 1 << 24)).count(">−") >= 2);
}
