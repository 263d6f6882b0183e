#include "core/cycle/duty.h"
#include "core/cycle/weighting.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

double quantityIn(const Table& table, const QString& id) {
    return table.columns[1].numbers.value(table.columns[0].texts.indexOf(id), blank);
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
