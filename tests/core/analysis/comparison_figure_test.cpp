#include "core/figure/catalogue.h"
#include "core/figure/scatter_band.h"
#include "core/map/key_differences.h"
#include "tests/catch.h"
#include "tests/support/data.h"

#include <QPolygonF>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// Five loads at each speed. Full load is 100 Nm times `size`.
Subject engineAtSpeeds(const QString& title, const QList<int>& speeds, double size = 1,
                       int style = 0) {
    QString text = "Speed [rpm],Torque [Nm],Fuel flow [kg/h],Throttle [%]\n";
    for (const int speed : speeds) {
        for (int load = 20; load <= 100; load += 20)
            text += QString("%1,%2,%3,%4\n")
                        .arg(speed)
                        .arg(load * size)
                        .arg(speed * (load * size + 15) * 2.4e-5)
                        .arg(load);
    }
    return {reduceText(text.toUtf8()), title, style};
}

QStringList panelTitlesOf(const Figure& figure) {
    QStringList titles;
    for (const QList<Panel>& stack : figure.stacks)
        titles.append(stack[0].title);
    return titles;
}

/// A full-load curve with each point run three times, 1 Nm apart.
Subject repeatedCurve(const QString& title, double peak) {
    QString text = "# shape = full-load\nSpeed [rpm],Torque [Nm]\n";
    for (int run = -1; run <= 1; ++run) {
        for (int speed = 1000; speed <= 5000; speed += 1000)
            text += QString("%1,%2\n").arg(speed).arg(peak + run - std::abs(speed - 3000) / 200.0,
                                                      0, 'f', 2);
    }
    return {reduceText(text.toUtf8()), title};
}

} // namespace

TEST_CASE("Engines meet in a panel for each common speed, and lose no line", "[study][comparing]") {
    const FigureContext context{{engineAtSpeeds("A", {1000, 2000, 3000, 4000, 5000}),
                                 engineAtSpeeds("B", {1500, 2040, 3000}, 1.1, 1)},
                                {}};
    const Figure figure = buildFigure({"fuel"}, context);
    CHECK(panelTitlesOf(figure) == QStringList{"1500 rpm", "2000–2040 rpm", "3000 rpm", "Only A"});
    CHECK(figure.sharesAxes);
    CHECK(figure.countPoints(Series::Plain) == 40);
    CHECK(figure.notes.join(' ').contains("within 3 %"));
    for (const QList<Panel>& stack : figure.stacks) {
        for (const Series& series : stack[0].series)
            CHECK(series.style == (series.name == "B" ? 1 : 0));
    }
    CHECK(buildFigure({"fuel", {{"layout", "overlay"}}}, context).stacks.size() == 1);
    CHECK(buildFigure({"fuel", {{"speed", "2020"}}}, context).countPoints(Series::Plain) == 10);
    CHECK(buildFigure({"six"}, context).stacks.last()[0].title == "3000 rpm");
    CHECK(failureOf([&] {
              buildFigure({"fuel", {{"layout", "x"}}}, context);
          }).contains("overlay"));

    const Figure apart =
        buildFigure({"fuel"}, {{context.subjects[0], engineAtSpeeds("C", {1500, 2500, 3500})}, {}});
    CHECK(panelTitlesOf(apart) == QStringList{"A", "C"});
    CHECK(apart.stacks[1][0].series[2].name == "3500 rpm");
    CHECK(apart.stacks[1][0].series[2].marker != apart.stacks[1][0].series[1].marker);
}

TEST_CASE("A band holds the median and range, where enough curves reach", "[study][comparing]") {
    QList<Places> lines;
    for (int i = 0; i < 8; ++i)
        lines.append({{0, 1.0 * i * i}, {i < 3 ? 20.0 : 10.0, 1.0 * i * i}});
    const QList<Series> band = scatterBand(lines);
    REQUIRE(band.size() == 3);
    CHECK(QPolygonF(band[0].areas.value(0)).boundingRect() == QRectF(0, 0, 10, 49));
    CHECK(band[1].line[0].y() == Approx(12.5));
    CHECK(band[2].line.contains(QPointF(20, 4)));
    CHECK_FALSE(band[2].line.contains(QPointF(0, 4)));
}

TEST_CASE("Many engines are a band, with the chosen one on top", "[study][comparing]") {
    FigureContext fleet;
    for (int i = 1; i <= 11; ++i)
        fleet.subjects.append(
            engineAtSpeeds(QString("Engine %1").arg(i), {1000, 2000, 3000}, 1 + i / 100.0));
    const QList<Series> torque =
        buildFigure({"wot", {{"chosen", "10"}}}, fleet).stacks[0][0].series;
    CHECK(torque[1].line[0].y() == Approx(105.5)); // Of the ten others.
    CHECK(torque[2].name == "Engine 10");
    CHECK(torque[2].line[0].y() == Approx(110));
    CHECK(buildFigure({"fuel"}, fleet).stacks[2][0].series.last().name == "Engine 1");
    CHECK(failureOf([&] {
              buildFigure({"wot", {{"chosen", "12"}}}, fleet);
          }).contains("Engine 11"));
    const Table table = readableKeyFigures(fleet.subjects, {});
    CHECK(table.rowCount() == 11);
    CHECK(table.columns[2].shown(10) == "+9.9 %");
}

TEST_CASE("A difference in key figures is judged by the repeats", "[study][comparing]") {
    const QList<Subject> subjects{repeatedCurve("near", 200.5), repeatedCurve("base", 200),
                                  repeatedCurve("far", 210)};
    const Table table = keyDifferences(subjects, {}, 1);
    REQUIRE(table.columns.size() == 11);
    CHECK(table.columns[3].id == "base");
    CHECK(table.columns[5].numbers[0] == Approx(0.5));
    CHECK(table.columns[7].texts[0] == "within");
    CHECK(table.columns[9].numbers[0] == Approx(5));
    CHECK(table.columns[10].texts[0] == "beyond");
    CHECK(
        readableKeyFigures(subjects, {}, 1).columns[4].shown(0).contains("within the uncertainty"));
    const Table once =
        keyDifferences({subjects[1], engineAtSpeeds("once", {1000, 2000, 3000})}, {}, 0);
    CHECK(once.columns.last().texts[0] == "");
}

TEST_CASE("The free plot gives each unit an axis", "[study][comparing]") {
    const FigureContext context{{engineAtSpeeds("A", {1000, 2000, 3000})}, {}};
    const QList<Panel> stack = buildFigure({"xy:speed,torque,power:hp,bsfc"}, context).stacks[0];
    REQUIRE(stack.size() == 2);
    CHECK(stack[0].y.title == "Torque [Nm]");
    CHECK(stack[0].right.value_or(Axis()).title.endsWith("[hp]"));
    CHECK(stack[0].series[1].isOnRight);
    const Panel swapped =
        buildFigure({"xy:speed,torque,power", {{"right", "torque"}}}, context).stacks[0][0];
    CHECK(swapped.right.value_or(Axis()).title == "Torque [Nm]");
    CHECK(failureOf([&] {
              buildFigure({"xy:speed,torque", {{"right", "power"}}}, context);
          }).contains("torque"));
}

TEST_CASE("Several channels of several engines are stacked at each speed", "[study][comparing]") {
    const FigureContext context{
        {engineAtSpeeds("A", {1000, 2000, 3000}), engineAtSpeeds("B", {1000, 2000, 3000}, 1.1, 1)},
        {}};
    const Figure figure = buildFigure({"xy:torque,fuel_flow,power", {{"group", "speed"}}}, context);
    REQUIRE(panelTitlesOf(figure) == QStringList{"1000 rpm", "2000 rpm", "3000 rpm"});
    CHECK(figure.countPoints(Series::Plain) == 60);
    CHECK(figure.stacks[0][1].y.high == figure.stacks[2][1].y.high);
    CHECK(figure.stacks[0][1].y.high > 34.5); // 110 Nm at 3000 rpm, in kW.
}

TEST_CASE("Full-load curves are shown whole in the overview", "[study][comparing]") {
    const auto curve = [](const QString& title) {
        return Subject{reduceText("# shape = full-load\nSpeed [rpm],Torque [Nm],Fuel flow [kg/h]\n"
                                  "1000,100,3\n2000,120,7\n3000,125,11\n4000,110,13\n"),
                       title};
    };
    const Figure figure = buildFigure({"six"}, {{curve("A"), curve("B")}, {}});
    CHECK(figure.stacks.last()[0].series[0].points.size() == 4);
    CHECK_FALSE(figure.notes.join(' ').contains("rpm"));
}

TEST_CASE("The free plot's lines bend only at points", "[study][comparing]") {
    // Two settings of the brake give nearly the same torque, and so fall into one mode.
    const Reduction reduction =
        reduceText("# factors = none\nSpeed [rpm],Torque [Nm],\"Bank, lamps\",Fuel flow [kg/h]\n"
                   "1000,20,1,1.0\n1000,50,2,1.9\n1000,80,3,2.6\n1000,80.1,4,2.8\n"
                   "1000,20.1,1,1.1\n1000,50.1,2,2.0\n1000,80.1,3,2.7\n1000,80.2,4,2.9\n");
    const Series series =
        buildFigure({"xy:Bank, lamps,fuel_flow", {{"group", "speed"}}}, {{{reduction, "A"}}, {}})
            .stacks[0][0]
            .series[0];
    CHECK(series.line.size() == 4);
    for (const QPointF& corner : series.line)
        CHECK(std::ranges::find(series.points, corner, &PlotPoint::at) != series.points.end());
}
