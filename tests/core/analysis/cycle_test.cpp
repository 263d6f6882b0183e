#include "core/cycle/duty.h"
#include "core/cycle/rating.h"
#include "core/cycle/weighting.h"
#include "core/import/cycle_file.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/internal_names.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

double quantityIn(const Table& table, const QString& id) {
    return table.columns[1].numbers.value(table.columns[0].texts.indexOf(id), blank);
}

Table resultOf(const QString& file, const Cycle& cycle) {
    return cycleTable(runCycle(Reduction(sessionOf("methods/" + file)), cycle, {}), {}, {});
}

/// 1000 Nm from 600 to 2000 rpm; then the governor takes 2 Nm away for each rpm.
Reduction governedEngine(int topSpeed) {
    QByteArray text =
        "# engine.idle_speed = 600 rpm\nspeed [rpm],torque [Nm],full_load,fuel_flow [kg/h]\n";
    for (int speed = 600; speed <= topSpeed; speed += 200) {
        for (const double load : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            const double torque = load * std::min(1000, 1000 - 2 * (speed - 2000));
            text += QString("%1,%2,%3,%4\n")
                        .arg(speed)
                        .arg(torque)
                        .arg(load == 1 ? "1" : "")
                        .arg(2e-5 * speed * (torque + 100))
                        .toLatin1();
        }
    }
    return reduceText(text);
}

/// Where that governor leaves this share of peak power.
double governedSpeed(double share) {
    return (5000 + std::sqrt(25e6 - 8 * share * 2e6)) / 4;
}

} // namespace

TEST_CASE("The eight modes give their C1 results, by number or by matching", "[cycle]") {
    Session session = sessionOf("cycle-8-mode.csv");
    if (GENERATE(false, true)) {
        session = session.subset({7, 3, 5, 0, 1, 6, 2, 4});
        removeColumn(session, "mode");
    }
    CycleChoice choice;
    choice.limits = {{"bs_nmhc_nox", 7.5}, {"bs_co", 1}};
    const Table table =
        cycleTable(runCycle(Reduction(session), cycleNamed("C1", {}), choice), choice, {});
    CHECK(quantityIn(table, "bsfc") == Approx(232.44).margin(0.006));
    CHECK(quantityIn(table, "bs_nox") == Approx(6.9252).margin(6e-5));
    CHECK(quantityIn(table, "bs_co") == Approx(1.2751).margin(6e-5));
    CHECK(quantityIn(table, "bs_hc") == Approx(0.28985).margin(6e-6));
    CHECK(quantityIn(table, "bs_nmhc_nox_margin") ==
          Approx(100 * (1 - (6.9252 + 0.98 * 0.28985) / 7.5)).margin(0.002));
    CHECK(quantityIn(table, "bs_co_margin") < 0);
}

TEST_CASE("The example of 1065.650(g)(2)(ii), as a cycle of the user's own", "[cycle]") {
    SettingMap preferences;
    keepCycle(preferences, {"Two", {{"rated", "100 %", 0.85}, {"idle", "0 %", 0.15}}});
    const Reduction points = reduceText(
        "mode,speed [rpm],power [kW],nox_rate [g/h]\n1,3600,4.5383,2.25842\n2,1200,0,0.063443");
    CHECK(quantityIn(cycleTable(runCycle(points, cycleNamed("Two", preferences), {}), {}, {}),
                     "bs_nox") == Approx(0.5001).margin(6e-5));
    CHECK(failureOf([&] {
              keepCycle(preferences, {"Bad", {{"fast", "1 %", 1}}});
          }).contains("rated"));
}

TEST_CASE("The built-in weights add up to one", "[cycle]") {
    for (const Cycle& cycle : builtInCycles())
        CHECK(std::accumulate(cycle.modes.begin(), cycle.modes.end(), 0.0,
                              [](double sum, const CycleMode& mode) {
                                  return sum + mode.weight;
                              }) == Approx(1));
}

TEST_CASE("An unmeasured mode is estimated only on request, and inside the map", "[cycle]") {
    Session diesel = sessionOf("sample:diesel");
    const CycleResult measured = runCycle(Reduction(diesel), cycleNamed("C1", {}), {});
    REQUIRE(measured.problems().isEmpty());
    setExcluded(diesel, measured.modes[5].rows, true);
    CycleChoice choice;
    CHECK(runCycle(Reduction(diesel), cycleNamed("C1", {}), choice)
              .problems()
              .value(0)
              .contains("Mode 6"));
    choice.allowEstimates = true;
    const CycleResult estimated = runCycle(Reduction(diesel), cycleNamed("C1", {}), choice);
    CHECK(cycleTable(estimated, choice, {}).title.contains("estimated"));
    CHECK(estimated.results[0].second == Approx(measured.results[0].second).epsilon(0.003));
    CHECK(runCycle(Reduction(diesel), {"Far", {{"3000 rpm", "100 Nm", 1}}}, choice)
              .problems()
              .value(0)
              .contains("outside"));
    choice.assigned.insert(5, 0);
    CHECK(runCycle(Reduction(diesel), cycleNamed("C1", {}), choice).modes[5].rows == Rows{0});
}

TEST_CASE("A duty cycle sums fuel over the map", "[cycle]") {
    const QList<Subject> engine{{Reduction(syntheticEngine(7, 8)), "A"}};
    const auto run = [&](const QByteArray& file) {
        return runDuty(engine, Duty::of(importText(file).session), {});
    };
    const double first = syntheticFuel(1250, 40);
    const double second = syntheticFuel(2750, 120);
    CHECK(quantityIn(run("speed [rpm],torque [Nm],time [min]\n1250,40,30\n2750,120,60"),
                     "fuel_mass") == Approx(first / 2 + second).epsilon(0.001));
    CHECK(quantityIn(run("time [s],speed [rpm],torque [Nm]\n0,1250,40\n3600,2750,120"),
                     "fuel_mass") == Approx(first + second).epsilon(0.001));
    CHECK(quantityIn(run("speed [rpm],torque [Nm],weight\n1250,40,0.25\n2750,120,0.75"),
                     "fuel_flow") == Approx(first / 4 + 0.75 * second).epsilon(0.001));
    CHECK(failureOf([&] {
              run("speed [rpm],torque [Nm],weight\n1250,40,1\n2750,900,1");
          }).contains("line 3"));
}

TEST_CASE("G1 runs at 85 % of rated speed, unless an intermediate speed is set", "[cycle]") {
    const Cycle g1 = cycleNamed("G1", {});
    CHECK(resultOf("g1.csv", g1).notes.join(' ').contains("3060"));
    CHECK(quantityIn(resultOf("g1.csv", g1), "bsfc") ==
          Approx(695.3 / (4.67 * 3060 / 9549.3)).epsilon(1e-4));
    CHECK(quantityIn(resultOf("g1-map.csv", g1), "bsfc") == Approx(478.8).margin(0.06));
    Session session = sessionOf("methods/g1-map.csv");
    session.settings.insert("cycle.intermediate_speed", "2600 rpm");
    CHECK(runCycle(Reduction(session), g1, {}).modes[0].speed == Approx(2600));
}

TEST_CASE("Negative rates and power count as zero, and a loaded idle counts", "[cycle]") {
    const Table negative = resultOf("negative-rate.csv", cycleNamed("D2", {}));
    CHECK(quantityIn(negative, "bs_hc") == Approx(0.0045).margin(5e-5));
    CHECK(quantityIn(negative, "bs_hc_nox") == Approx(0.350).margin(5e-4));
    CHECK(negative.notes.join(' ').contains("below zero in mode 2, 3, 4"));
    CHECK(quantityIn(
              resultOf("idle-load.csv", readCycleFile(dataPath("methods/idle-load-cycle.csv"))),
              "bs_nox") == Approx(5.026).margin(5e-4));

    const Reduction points = reduceText("mode,speed [rpm],power [kW],nox_rate [g/h]\n"
                                        "1,2000,20,100\n2,2000,-2,10\n3,2000,1,10");
    const CycleResult result = runCycle(
        points, {"Own", {{"rated", "100 %", 0.5}, {"rated", "5 %", 0.25}, {"rated", "0 %", 0.25}}},
        {});
    CHECK(result.weightedPower == Approx(10000));
    CHECK(result.notes.join(' ').contains("Power is below zero in mode 2"));
    CHECK(result.notes.join(' ').contains("no load in mode 3"));
    CHECK(runCycle(points, {"Free", QList<CycleMode>(3, {"rated", "0 %", 1})}, {})
              .problems()
              .value(0)
              .contains("above zero"));
}

TEST_CASE("Speeds and loads follow from the full-load curve", "[cycle]") {
    const Reduction engine = governedEngine(2400);
    CycleChoice choice;
    choice.allowEstimates = true;
    const auto run = [&](const QString& name) {
        CycleResult result = runCycle(engine, cycleNamed(name, {}), choice);
        CAPTURE(result.problems().join(' ').toStdString());
        CHECK(result.problems().isEmpty());
        return result;
    };
    const double high = governedSpeed(0.7);
    const CycleResult esc = run("ESC");
    CHECK(esc.modes[1].speed == Approx(1000 + 0.25 * (high - 1000)));
    CHECK(esc.modes[9].speed == Approx(1000 + 0.75 * (high - 1000)));
    CHECK(esc.notes.join(' ').contains("nlo 1000"));

    const double beyond = governedSpeed(0.95) - 2000;
    const double preferred = 600 + 0.51 * (1400e3 + 1000 * beyond - beyond * beyond) / 1000;
    CHECK(run("WHSC").notes.join(' ').contains("ramps"));
    CHECK(Rating(engine).target(cycleNamed("WHSC", {}).modes[1]).x() ==
          Approx(600 + 0.55 * 2.0327 * (0.45 * 1100 + 0.45 * preferred + 0.1 * high - 600)));
    CHECK(run("E5").modes[3].torque == Approx(250 / 0.63));
    CHECK(run("G3").weightedPower == Approx(0.85 * shaftPower(2000, 1000)));
    // The torque of E4 is a share of that at rated speed, not of that at the mode's speed.
    CHECK(runCycle(Reduction(sessionOf("methods/g1-map.csv")), cycleNamed("E4", {}), choice)
              .modes[1]
              .torque == Approx(0.716 * 9.2));
}

TEST_CASE("A curve that stops short of nhi is refused, and a mode column is the way on",
          "[cycle]") {
    const QStringList problems =
        runCycle(governedEngine(2000), cycleNamed("ESC", {}), {}).problems();
    REQUIRE(problems.size() == 1);
    CHECK(problems[0].contains("ends at 2000 rpm with 100 %"));
    QByteArray text = "mode,speed [rpm],torque [Nm],nox_rate [g/h]\n";
    double power = 0;
    int number = 0;
    for (const CycleMode& mode : cycleNamed("ESC", {}).modes) {
        const int speed =
            QMap<QString, int>{{"A", 1200}, {"B", 1500}, {"C", 1800}}.value(mode.speed, 600);
        const double torque = 1000 * parseModeLoad(mode.load).value;
        power += mode.weight * shaftPower(speed, torque) / 1000;
        text += QString("%1,%2,%3,300\n").arg(++number).arg(speed).arg(torque).toLatin1();
    }
    CHECK(quantityIn(cycleTable(runCycle(reduceText(text), cycleNamed("ESC", {}), {}), {}, {}),
                     "bs_nox") == Approx(300 / power));
}

TEST_CASE("A project's own cycle outranks a built-in one of its name", "[cycle]") {
    const Cycle own = cycleNamed("ESC", {{"cycle.ESC", R"([["rated","100 %",1]])"}});
    CHECK(own.modes.size() == 1);
    CHECK(cyclePurpose(own).isEmpty());
    for (const Cycle& cycle : builtInCycles())
        CHECK_FALSE(cyclePurpose(cycle).isEmpty());
}

TEST_CASE("A cycle sums measured NMHC and the fuel's energy", "[cycle]") {
    const Reduction points = reduceText(
        "mode,speed [rpm],power [kW],nox_rate [g/h],hc_rate [g/h],nmhc_rate [g/h],fuel_power [kW]\n"
        "1,3600,10,20,50,8,40\n2,1200,0,2,10,4,5");
    const Table table = cycleTable(runCycle(points, cycleNamed("G3", {}), {}), {}, {});
    CHECK(quantityIn(table, "bs_nmhc_nox") == Approx((0.85 * 28 + 0.15 * 6) / 8.5));
    CHECK(quantityIn(table, "bsec") == Approx(3.6 * (0.85 * 40 + 0.15 * 5) / 8.5));
}

TEST_CASE("Idle may drag a little, and a near miss is named", "[cycle]") {
    const CommandLineWords words;
    const auto problemsWith = [](const QByteArray& idle) {
        const Reduction small = reduceText("# engine.idle_speed = 1500 rpm\nspeed [rpm],torque "
                                           "[Nm],fuel_flow [kg/h]\n3600,11,1.3\n3600,5,0.8\n" +
                                           idle);
        return runCycle(small, cycleNamed("G3", {}), {}).problems().join(' ');
    };
    CHECK(problemsWith("1500,0.3,0.2").isEmpty());
    CHECK(problemsWith("1560,0,0.2").contains("--assign 2=3"));
}
