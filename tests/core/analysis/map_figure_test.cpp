// What the figures of a map show of its uncertainty.

#include "core/figure/catalogue.h"
#include "core/map/comparison.h"
#include "core/map/known_digits.h"
#include "core/map/levels.h"
#include "core/model/edits.h"
#include "core/reduce/awaited_rows.h"
#include "tests/catch.h"
#include "tests/cell/dice.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

Figure figureOfSessions(const FigureSpec& spec, const QList<Session>& sessions) {
    FigureContext context;
    for (const Session& session : sessions)
        context.subjects.append({Reduction(session), session.name});
    return buildFigure(spec, context);
}

Bands bandsOfSessions(const FigureSpec& spec, const QList<Session>& sessions) {
    return figureOfSessions(spec, sessions).stacks[0][0].bands.value_or(Bands());
}

/// Fuel is off by at most `bound`, as a share.
Session engineWithScatter(double bound, std::uint64_t seed = 1) {
    Session session = syntheticEngine(7, 8);
    cell::Dice dice(seed);
    for (double& fuel : session.columnFor("fuel_flow").values)
        fuel *= 1 + dice.noise(bound);
    return session;
}

} // namespace

TEST_CASE("Digits follow the half-width", "[map][figure]") {
    CHECK(showWithHalfWidth(291.637, 14.2) == "292 ± 14");
    CHECK(showWithHalfWidth(291.637, 4.2) == "292 ± 4");
    CHECK(showWithHalfWidth(291.637, 0.42) == "291.6 ± 0.4");
    CHECK(showWithHalfWidth(1291.6, 62) == "1290 ± 60");
    CHECK(showWithHalfWidth(0.47963, 0.0104) == "0.480 ± 0.010");
    CHECK(showWithHalfWidth(-0.02, 3.3) == "0 ± 3");
    CHECK(showWithHalfWidth(291.637, 1e-9) == "291.64 ± 0.01");
    CHECK(showWithHalfWidth(291.637, blank) == "291.6");
}

TEST_CASE("No two levels are closer than the map can tell", "[map][figure]") {
    cell::Dice dice(3);
    for (int trial = 0; trial < 300; ++trial) {
        const double low = std::exp(dice.between(-3, 6));
        const Range range{low, low * std::exp(dice.between(0.02, 6))};
        const MapResolution resolution{std::exp(dice.between(-6, 1)), 0};
        for (const Values& levels :
             {levelsAboveBest(range, resolution), logarithmicLevels(range, resolution),
              evenLevels(range, 12, resolution)}) {
            REQUIRE(!levels.isEmpty());
            for (int i = 0; i + 1 < levels.size(); ++i)
                REQUIRE(levels[i + 1] - levels[i] >= 0.999 * resolution.at(levels[i]));
        }
    }
    const Session buick = sessionOf("sample:buick");
    const EngineMap map(Reduction(buick), "bsfc");
    const Values levels = bandsOfSessions({"map:bsfc"}, {buick}).levels;
    CHECK(levels[1] - levels[0] >= levels[0] * map.crossValidatedError(map.residuals()));
}

TEST_CASE("The uncertainty figure shows the map's half-width", "[map][figure]") {
    const Session session = engineWithScatter(0.03);
    const Estimate estimate = EngineMap(Reduction(session), "bsfc").estimatesAt({{2200, 90}})[0];
    const double inUnit = unitNamed("g/kWh").fromBase(estimate.uncertainty);
    REQUIRE(inUnit > 0);
    CHECK(bandsOfSessions({"uncertainty:bsfc"}, {session}).valueAt({2200, 90}) ==
          Approx(100 * estimate.uncertainty / estimate.value));
    CHECK(
        bandsOfSessions({"uncertainty:bsfc", {{"percent", "no"}}}, {session}).valueAt({2200, 90}) ==
        Approx(inUnit));
    CHECK(bandsOfSessions({"map:bsfc"}, {session}).textAt({2200, 90}) ==
          showWithHalfWidth(unitNamed("g/kWh").fromBase(estimate.value), inUnit));
    CHECK(failureOf([&] { figureOfSessions({"uncertainty:power"}, {session}); }).contains("exact"));
}

TEST_CASE("A difference is hatched where it is scatter, and not where it is real",
          "[map][figure]") {
    const auto hatchedShare = [](double change, std::uint64_t seed) {
        Session second = engineWithScatter(0.02, 100 + seed);
        for (double& fuel : second.columnFor("fuel_flow").values)
            fuel *= 1 + change;
        const Bands bands = bandsOfSessions({"diff:bsfc"}, {engineWithScatter(0.02, seed), second});
        const auto area = [](const QList<Places>& loops) {
            double twice = 0;
            for (const Places& loop : loops) {
                for (int i = 0; i + 1 < loop.size(); ++i)
                    twice += loop[i].x() * loop[i + 1].y() - loop[i + 1].x() * loop[i].y();
            }
            return twice;
        };
        return area(bands.hatched) / area(bands.outline);
    };
    Values alike;
    Values unlike;
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
        alike.append(hatchedShare(0, seed));
        unlike.append(hatchedShare(0.04, seed));
    }
    CHECK(mean(alike) > 0.85);
    CHECK(mean(unlike) < 0.1);
}

TEST_CASE("A difference map's bands resolve and span a small effect", "[map][figure]") {
    const auto [scatter, gain] = GENERATE(std::pair(0.05, 0.025), std::pair(0.015, 0.04));
    const Session first = engineWithScatter(scatter);
    Session second = first;
    for (double& fuel : second.columnFor("fuel_flow").values)
        fuel *= 1 + gain;
    const Values levels =
        bandsOfSessions({"diff:bsfc", {{"percent", "yes"}}}, {first, second}).levels;
    CHECK(levels[1] - levels[0] <= 1);
    CHECK(levels.last() >= 100 * gain - 0.01);
}

TEST_CASE("A reading that the fit leaves out is marked, listed and never the best",
          "[map][figure]") {
    Session session = engineWithScatter(0.005);
    session.settings.insert("engine.displacement", "2 L");
    CHECK(figureOfSessions({"map:bsfc"}, {session}).countPoints(Series::Stray) == 0);
    session.columnFor("fuel_flow").values[29] *= 0.8;
    for (const QString name : {"map:bsfc", "uncertainty:bsfc"}) {
        const Figure figure = figureOfSessions({name}, {session});
        CHECK(figure.countPoints(Series::Stray) == 1);
        CHECK(figure.notes.join(' ').contains(": 30 ("));
        for (const Series& series : figure.stacks[0][0].series)
            CHECK((series.name != "Best measured" || series.points[0].at.x() != 2500));
    }
    CHECK(figureOfSessions({"diff:bsfc"}, {engineWithScatter(0.005), session})
              .countPoints(Series::Stray) == 1);
    CHECK(keyFigures({{Reduction(session), "A"}}, {}).notes.join(' ').contains("point 30"));
}

TEST_CASE("A key figure from the map has the digits that are known", "[map][figure]") {
    const Table table = keyFigures({{Reduction(sessionOf("sample:buick")), "Buick"}}, {});
    const auto row = static_cast<int>(table.columns[0].texts.indexOf("bsfc_2000rpm_2bar"));
    CHECK(table.columns[2].numbers[row + 1] > 3);
    CHECK(!table.columns[2].shown(row).contains('.'));
}

TEST_CASE("A plan is drawn on a map, or in place of one", "[map][figure]") {
    const auto planned = [](const Session& session, const SettingMap& options) {
        return figureOfSessions({"map:bsfc", options}, {session}).countPoints(Series::Plan);
    };
    const Session map = engineWithScatter(0.02);
    CHECK(planned(map, {{"plan", "7"}}) == 7);
    CHECK(planned(map, {{"first_plan", "7"}}) == 0);
    CHECK(failureOf([&] { planned(map, {{"plan", "2.5"}}); }).contains("whole number"));

    const Session curve = sessionOf("sessions/full-load-only.csv");
    CHECK(planned(curve, {{"plan", "12"}}) == 12);
    CHECK(failureOf([&] { planned(curve, {}); }) != "");
    Session takenUp = curve;
    appendAwaitedRows(takenUp, {{2000, 40}, {3200, 90}}, "bsfc", {});
    CHECK(planned(takenUp, {{"first_plan", "12"}}) == 0);
    Session rating;
    CHECK(failureOf([&] {
              planned(rating, {{"first_plan", "12"}});
          }) == failureOf([&] { planned(rating, {}); }));
    rating.settings = {{"engine.rated_power", "90 kW"}, {"engine.rated_power_speed", "4000 rpm"}};
    CHECK(planned(rating, {{"first_plan", "12"}}) == 12);
}

TEST_CASE("Planned rows await their readings, and leave the map as it is", "[map][figure]") {
    Session session = engineWithScatter(0.02);
    const double before = EngineMap(Reduction(session), "bsfc").at(2200, 90);
    appendAwaitedRows(session, {{1250, 40}, {2730, 120}}, "bsfc", {UnitSystem::Us});
    CHECK(awaitedRows(session) == Rows{56, 57});
    CHECK(Reduction(session).value("torque", 57) == Approx(120));
    CHECK(EngineMap(Reduction(session), "bsfc").at(2200, 90) == Approx(before));
    CHECK(Reduction(session).usableRows().size() == 56);
    setCell(session, "fuel_flow", 56, "2.1");
    CHECK(awaitedRows(session) == Rows{57});
}

TEST_CASE("Planned rows suit whichever column gives the load", "[map][figure]") {
    const QByteArray load =
        GENERATE("power [kW]", "bmep [bar]", "torque_corrected [lb-ft]", "power_corrected [hp]");
    INFO(load.toStdString());
    const Reduction before = reduceText("# engine.displacement = 2 L\nspeed [rpm]," + load +
                                        ",fuel_flow [kg/h]\n2000,8,3.5\n3000,9,5\n");
    Session session = before.session();
    appendAwaitedRows(session, {{2500, 60}}, "bsfc", {});
    const Reduction after(session, before.settings());
    CHECK(after.value("torque", 0) == Approx(before.value("torque", 0)));
    CHECK(after.value("bsfc", 0) == Approx(before.value("bsfc", 0)));
    CHECK(after.value("torque", 2) == Approx(60).margin(0.3));
    CHECK(awaitedRows(session) == Rows{2});
}
