#include "core/check/finding.h"
#include "core/figure/catalogue.h"
#include "core/map/comparison.h"
#include "core/map/engine_map.h"
#include "core/model/edits.h"
#include "core/reduce/remarks.h"
#include "core/report/report.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/internal_names.h"
#include "tests/support/program.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

Session placesAt(const Places& places, double interval = blank) {
    Session session;
    insertRows(session, 0, static_cast<int>(places.size()));
    for (int row = 0; row < places.size(); ++row) {
        session.columnFor("speed").values[row] = places[row].x();
        session.columnFor("torque").values[row] = places[row].y();
        if (!isBlank(interval))
            session.columnFor("time").values[row] = interval * row;
    }
    return session;
}

Places driveCycle() {
    Places places;
    for (int i = 0; i < 600; ++i)
        places.append({2500 + 1500 * std::sin(i / 31.0), 90 + 80 * std::sin(i / 13.3)});
    return places;
}

FigureContext alone(const Session& session) {
    return {{{Reduction(session), "one"}}, {}};
}

} // namespace

TEST_CASE("Each kind of test is recognised, and can be overruled", "[map]") {
    const auto [places, shape] = GENERATE(table<Places, Shape>({
        {{{1500, 10}}, Shape::Points},
        {{{1560, 0}, {1545, 5}, {1528, 10}, {1505, 15}, {1470, 20}}, Shape::LoadSweep},
        {{{1500, 0}, {3060, 1}, {3060, 5}, {3060, 10}}, Shape::LoadSweep},
        {{{1000, 90}, {2000, 120}, {3000, 130}, {3100, 60}, {3200, 5}}, Shape::FullLoad},
        {{{1000, 90}, {2000, 120}, {1000, -10}, {2000, -15}}, Shape::FullLoad},
        {{{1260, 397}, {1600, 625}, {1820, 824}, {2000, 1000}}, Shape::Points},
        {{{1000, 50}, {2000, 50.2}, {3000, 49.9}, {4000, 50}}, Shape::Points},
        {{{1500, 20}, {1500, 60}, {1500, 99}, {1580, 20}, {1580, 60}, {1580, 99}}, Shape::Map},
        {{{1000, 100}, {2000, 120}, {3000, 110}, {1000, 88}, {2000, 106}, {3000, 97}}, Shape::Map},
        {{{1100, 80}, {1700, 20}, {2300, 120}, {2900, 45}, {3600, 100}}, Shape::Map},
        {driveCycle(), Shape::Log},
    }));
    Session session = placesAt(places);
    INFO(places.first().x() << " rpm, " << places.size() << " points");
    CHECK(Reduction(session).layout().shape == shape);
    session.settings.insert("shape", "full-load");
    CHECK(Reduction(session).layout().shape == Shape::FullLoad);
    CHECK(Reduction(session).layout().recognised == shape);
    CHECK(!Reduction(session).layout().fullLoad.isEmpty());
}

TEST_CASE("A sweep keeps all its points, but for a standing engine", "[map]") {
    Session session = sessionOf("sessions/sweep-loses-points.csv");
    CHECK(Reduction(session).values("full_load") == Values(13, 1));
    CHECK(torqueCurve(Reduction(session).layout().fullLoad).at(2700) == 19);
    insertRows(session, 0, 1);
    setCell(session, "speed", 0, "0");
    setCell(session, "torque", 0, "40");
    CHECK(Reduction(session).values("full_load") == Values{0} + Values(13, 1));
    CHECK(peakOf(Reduction(session), "torque").value == 37);
}

TEST_CASE("A pull is found between run-up and lift-off", "[map]") {
    Places places;
    const auto full = [](double speed) { return 200 - std::pow((speed - 4000) / 350, 2); };
    for (int i = 0; i < 40; ++i)
        places.append({1000 + 25.0 * i, 30});
    for (int i = 0; i <= 100; ++i)
        places.append({2000 + 45.0 * i, full(2000 + 45.0 * i)});
    for (int i = 1; i < 30; ++i)
        places.append({6500 - 100.0 * i, -20});
    const Reduction pull(placesAt(places, 0.1));
    CHECK(pull.layout().shape == Shape::FullLoad);
    CHECK(pull.values("full_load") == Values(40, 0) + Values(101, 1) + Values(29, 0));
}

TEST_CASE("Full-load data gives no map, even as one channel of a map", "[map]") {
    const QString path = dataPath("sessions/full-load-only.csv");
    CHECK(runDynomap({"map", path, "--at", "3200,140"}).out.endsWith("\n3200,140,\n"));
    CHECK(runDynomap({"map", path}).err.contains("part-load"));
    Session session = syntheticEngine(6, 5);
    for (int row = 4; row < session.rowCount(); row += 5)
        session.columnFor("nox").values[row] = 900 + row;
    CHECK(failureOf([&] { EngineMap(Reduction(session), "nox"); }).contains("several loads"));
}

TEST_CASE("A log has a full-load curve only by the advice that it gives", "[map]") {
    const CommandLineWords words;
    Session session = placesAt(driveCycle(), 0.5);
    CHECK(isBlank(peakOf(Reduction(session), "torque").value));
    const QString refusal = failureOf([&] { buildFigure({"wot"}, alone(session)); });
    session.settings.insert("shape", refusal.section("--set shape=", 1).section(')', 0, 0));
    CHECK(peakOf(Reduction(session), "torque").value == Approx(170).margin(1));
    CHECK(buildFigure({"wot"}, alone(session)).title.contains("Highest loads"));
}

TEST_CASE("All six and the report hold what the data supports", "[report]") {
    const FigureContext context = alone(sessionOf("same/clean.csv"));
    const Figure six = buildFigure({"six"}, context);
    CHECK(six.stacks.size() == 2);
    CHECK(six.notes.last().endsWith("Air flow, CO, HC, NOx."));
    const auto figuresIn = [](const FigureContext& each) {
        return std::ranges::count_if(composeReport(each, {}).blocks, [](const ReportBlock& block) {
            return std::holds_alternative<ReportFigure>(block);
        });
    };
    CHECK(figuresIn(context) == 5); // Two of them also on page one.
    CHECK(figuresIn(alone(sessionOf("sessions/full-load-only.csv"))) == 2);
    CHECK(figuresIn(alone(sessionOf("sessions/sweep-loses-points.csv"))) == 1);
}

TEST_CASE("An impossible point sets no axis or best value until its finding is dismissed",
          "[check]") {
    Session session = sessionOf("sessions/impossible-point-sets-axis.csv");
    const auto best = [&] {
        return unitNamed("g/kWh").fromBase(lowestOf(Reduction(session), "bsfc").value);
    };
    CHECK(best() == Approx(370));
    const Panel panel = buildFigure({"load"}, alone(session)).stacks[0][0];
    CHECK(extentOf(panel, panel.y).low == Approx(370));
    CHECK(panel.series.last().isSetAside);
    CHECK(panel.series.last().points[0].row == 7);

    const Finding finding = checkSession(Reduction(session)).first();
    CHECK(finding.setsAside);
    session.dismissed.insert(finding.key(session));
    CHECK(best() == Approx(330 / 4.5));
    setCell(session, "fuel_flow", 7, "0.34");
    CHECK(best() == Approx(370));
}

TEST_CASE("Whatever is set aside comes back with its finding's dismissal", "[check]") {
    const auto [key, factor, rows] =
        GENERATE(table<QString, double, Rows>({{"fuel_flow", 0.001, {14}},
                                               {"fuel_flow", -1, {14}},
                                               {"torque", 10, {14}},
                                               {"speed", 100, {13}},
                                               {"fuel_flow", 0.001, allRows(30)}}));
    Session session = syntheticEngine(6, 5);
    const double peak = peakOf(Reduction(session), "power").value;
    for (const int row : rows)
        session.columnFor(key).values[row] *= factor;
    INFO(key.toStdString() << " times " << factor);
    CHECK(peakOf(Reduction(session), "power").value == Approx(peak));
    CHECK(!(lowestOf(Reduction(session), "bsfc").value < unitNamed("g/kWh").toBase(200)));
    CHECK(!setAsideRemark(Reduction(session)).isEmpty());
    for (const Finding& finding : checkSession(Reduction(session))) {
        if (finding.setsAside)
            session.dismissed.insert(finding.key(session));
    }
    CHECK(Reduction(session).screening().impossibilities.isEmpty());
}

TEST_CASE("The load under an impossible one is not full load", "[check]") {
    Session session = syntheticEngine(6, 11);
    session.columnFor("fuel_flow").values[32] /= 10;
    CHECK(Reduction(session).layout().fullLoad.size() == 5);
    CHECK(Reduction(session).value("full_load", 31) == 0);
}

TEST_CASE("A reversed torque is found and turned; a motored engine is left alone", "[check]") {
    Project project;
    const int id = project.addSession(sessionOf("sessions/negative-torque.csv"));
    acceptFinding(project, id, checkSession(Reduction(project, id)).first());
    CHECK(valueAt(Reduction(project, id), "bsfc", "g/kWh") == Approx(290.94).margin(0.005));
    CHECK(checkSession(Reduction(project, id)).isEmpty());
    const Outcome turned = runDynomap(
        {"table", dataPath("sessions/negative-torque.csv"), "--turn-sign", "--columns", "bsfc"});
    CHECK(turned.rows().last()[0].toDouble() == Approx(267.22).margin(0.005));
    CHECK(checkSession(reduceText("speed [rpm],torque [Nm],fuel_flow "
                                  "[kg/h]\n1000,-20,0\n2000,-25,0.01\n3000,-32,0\n"))
              .isEmpty());
}

TEST_CASE("A full-load curve is checked along its speeds", "[check]") {
    Session session = sessionOf("sessions/full-load-only.csv");
    CHECK(checkSession(Reduction(session)).isEmpty());
    setCell(session, "fuel_flow", 3, "24.2");
    const Findings findings = checkSession(Reduction(session));
    REQUIRE(findings.size() == 1);
    CHECK(findings[0].rule == "off-curve");
    CHECK(findings[0].row == 3);
}

TEST_CASE("A map whose throttle never opens has no full load", "[map]") {
    Session session = syntheticEngine(4, 4);
    for (int row = 0; row < session.rowCount(); ++row)
        session.columnFor("throttle_percent").values[row] = 11 + 4 * (row % 4);
    CHECK(Reduction(session).layout().shape == Shape::Map);
    CHECK(Reduction(session).layout().fullLoad.isEmpty());
}

TEST_CASE("The corner of a scattered design is not full load", "[map]") {
    Places places{{4176, 105}};
    const auto full = [](double speed) { return 250 - std::pow((speed - 2400) / 240, 2); };
    for (int i = 0; i < 70; ++i) {
        const double speed = 1000 + 3120 * std::fmod(i * 0.7548776662, 1);
        places.append({speed, full(speed) * std::fmod(i * 0.5698402910, 1)});
    }
    const Reduction design(placesAt(places));
    CHECK(design.layout().isOnlyEnvelope);
    REQUIRE(design.layout().fullLoad.size() >= 3);
    for (const Mode& mode : design.layout().fullLoad)
        CHECK(mode.torque > 0.8 * full(mode.speed));
}

TEST_CASE("Idle and a slow tip-in are no part of a pull", "[map]") {
    Places places(25, {850, 2});
    for (int i = 1; i <= 9; ++i)
        places.append({850 + 70.0 * i, 15.0 * i});
    for (int i = 0; i <= 100; ++i)
        places.append({1550 + 45.0 * i, 180 - std::pow((45.0 * i - 2400) / 450, 2)});
    const Values isFullLoad = Reduction(placesAt(places, 0.2)).values("full_load");
    CHECK(isFullLoad == Values(34, 0) + Values(101, 1));
}

TEST_CASE("The steps of a spark sweep are no repeats", "[map]") {
    const Reduction sweep = reduceText(
        "speed [rpm],torque [Nm],fuel_flow [kg/h],ignition [deg]\n"
        "2000,105,6.1,8\n2000,116,6.1,17\n2000,119.9,6.1,23\n2000,119,6.1,26\n2000,116.5,6.1,32");
    CHECK(lowestOf(sweep, "bsfc").torque == 119.9);
    CHECK(
        buildFigure({"load"}, alone(sweep.session())).stacks[0][0].x.title.startsWith("Ignition"));
}

TEST_CASE("Idle fuel is no outlier", "[check]") {
    CHECK(
        checkSession(reduceText("speed [rpm],torque [Nm],fuel_flow "
                                "[kg/h]\n2200,400,20.5\n2200,300,15.9\n2200,200,11.3\n2200,40,4.7\n"
                                "1500,470,15.4\n1500,352,11.8\n1500,235,8.2\n800,0,0.8"))
            .isEmpty());
}

TEST_CASE("Coarse pulls are a full-load test, even where they differ", "[map]") {
    const auto shapeWithSecondAt = [](double share) {
        Places places;
        for (const auto& [part, start] : {std::pair{1.0, 2000.0}, std::pair{share, 2170.0}}) {
            for (int i = 0; i <= 12; ++i) {
                const double speed = start + 350 * i;
                places.append({speed, part * (200 - std::pow((speed - 4000) / 350, 2))});
            }
            for (int i = 1; i < 15; ++i)
                places.append({6100 - 270.0 * i, -20});
        }
        return Reduction(placesAt(places, 0.2)).layout().shape;
    };
    CHECK(shapeWithSecondAt(0.97) == Shape::FullLoad);
    CHECK(shapeWithSecondAt(0.82) == Shape::FullLoad);
}
