#include "core/export/map_export.h"
#include "core/map/test_plan.h"
#include "tests/catch.h"
#include "tests/cell/csv_file.h"
#include "tests/support/data.h"
#include "tests/sweep/seeds.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

cell::Recording fuelMapOf(std::uint64_t seed, int points, double noise) {
    cell::Setup setup = cell::Setup::random(seed, cell::Plan::ScatteredMap);
    setup.plan.samples = points;
    setup.plan.stopAfter = 0;
    setup.fit({"speed", "torque", "fuel_flow"}, noise);
    return cell::record(setup);
}

Reduction reductionOf(const cell::Recording& run) {
    return reduceText(cell::csvOf(run));
}

Places placesRun(const cell::Recording& run) {
    Places places;
    for (const cell::Row& row : run.rows)
        places.append({row.readings["speed"], row.readings["torque"]});
    return places;
}

/// The engine read at these places, with 0.3 % of noise on its fuel.
Reduction measuredAt(const cell::Engine& engine, const Places& places, cell::Dice dice) {
    QString text = "speed [rpm],torque [Nm],fuel_flow [kg/h]\n";
    for (const QPointF& at : places)
        text += QString("%1,%2,%3\n")
                    .arg(at.x())
                    .arg(at.y())
                    .arg(engine.run(at.x(), at.y())["fuel_flow"] * (1 + dice.noise(0.007)));
    return reduceText(text.toUtf8());
}

Reduction fullLoadCurveOf(const cell::Engine& engine) {
    QString text = QString("# fuel.kind = %1\nspeed [rpm],torque [Nm]\n").arg(engine.fuel.kind);
    for (int i = 0; i <= 10; ++i) {
        const double speed = std::lerp(1.3 * engine.idleSpeed, engine.ratedSpeed, i / 10.0);
        text += QString("%1,%2\n").arg(speed).arg(0.995 * engine.fullLoadTorque(speed));
    }
    return reduceText(text.toUtf8());
}

/// Against the truth, above 15 % of peak torque.
Values trueErrors(const EngineMap& map, const cell::Engine& engine, const Places& places) {
    Values errors = map.at(places);
    for (int i = 0; i < places.size(); ++i)
        errors[i] =
            places[i].y() > 0.15 * map.envelope().torques().high
                ? errors[i] * 3600 / engine.run(places[i].x(), places[i].y())["fuel_flow"] - 1
                : blank;
    return errors;
}

} // namespace

TEST_CASE("The prediction band holds unseen points, and is no wider than it need be", "[map]") {
    const int points = GENERATE(40, 100);
    Values misses;
    int strays = 0;
    forEachSeed(16, [&](std::uint64_t seed) {
        cell::Recording run = fuelMapOf(seed, points + 100, seed % 2 == 0 ? 0.004 : 0.02);
        cell::Recording unseen = run;
        cell::Dice dice(seed);
        for (unseen.rows.clear(); run.rows.size() > points;)
            unseen.rows.append(
                run.rows.takeAt(dice.whole(0, static_cast<int>(run.rows.size()) - 1)));
        const EngineMap map(reductionOf(run), "fuel_flow");
        strays += static_cast<int>(map.strays().size());
        const QList<Estimate> estimates = map.estimatesAt(placesRun(unseen));
        for (int i = 0; i < estimates.size(); ++i) {
            REQUIRE_FALSE(estimates[i].uncertainty >= estimates[i].prediction);
            misses.append(
                std::abs(estimates[i].value - unseen.rows[i].readings["fuel_flow"] / 3600) /
                estimates[i].prediction);
        }
    });
    INFO(points);
    CHECK(countFilled(misses) > 800);
    CHECK(quantile(misses, 0.92) <= 1);
    CHECK(quantile(misses, 0.95) >= 1 / 1.5);
    CHECK(strays * 100 <= countFilled(misses) / 4);
}

TEST_CASE("One wrong reading is set aside, and the user can keep it", "[map]") {
    const double slip = GENERATE(0.75, 1.25, 2.0);
    Values moves;
    forEachSeed(10, [&](std::uint64_t seed) {
        cell::Recording run = fuelMapOf(seed, 70, 0.005);
        const EngineMap clean(reductionOf(run), "bsfc");
        Places places = placesRun(run);
        const auto row = static_cast<int>(
            std::ranges::min_element(
                places, {},
                [&](QPointF at) {
                    return (clean.scaled(at) - QPointF(0.5, 0.5)).manhattanLength();
                }) -
            places.begin());
        run.rows[row].readings["fuel_flow"] *= slip;
        Session session = reductionOf(run).session();
        const Reduction faulty(session);
        const EngineMap map(faulty, "bsfc");
        if (faulty.usableRows().contains(row)) {
            REQUIRE(map.strays().size() == 1);
            CHECK(map.strays()[0].row == row);
            CHECK(map.strays()[0].measured / map.strays()[0].predicted ==
                  Approx(slip).epsilon(0.02));
            CHECK(mapTable(
                      faulty,
                      {.channel = {"bsfc"}, .options{}, .units{}, .speeds{}, .torques{}, .places{}})
                      .notes.size() == 1);
            session.dismissed.insert(keptInFitKey(session.points[row].id));
            CHECK(EngineMap(Reduction(session), "bsfc").strays().isEmpty());
        }
        moves.append(std::abs(map.at({places[row]})[0] / clean.at({places[row]})[0] - 1));
    });
    CHECK(rangeOf(moves).high < 0.01);
}

TEST_CASE("Of two repeats, the fit keeps the one that the map confirms", "[map]") {
    Session ford = sessionOf("sample:ford");
    const EngineMap clean(Reduction(ford), "bsfc");
    CHECK(clean.strays().isEmpty());
    const int row = rowOfPoint(ford, "35");
    ford.columnFor("fuel_flow").values[row] *= 0.75;
    const EngineMap map(Reduction(ford), "bsfc");
    REQUIRE(map.strays().size() == 1);
    CHECK(map.strays()[0].row == row);
    CHECK(map.at(2000, 113) == Approx(clean.at(2000, 113)).epsilon(0.01));
    ford.settings.insert("map.strays", "keep");
    CHECK(EngineMap(Reduction(ford), "bsfc").at(2000, 113) < 0.985 * clean.at(2000, 113));
}

TEST_CASE("A difference between neighbours is surer than either value", "[map]") {
    const EngineMap map(Reduction(sessionOf("sample:ford")), "bsfc");
    const Places places{{1600, 150}, {1620, 152}, {2900, 60}};
    const Values against = map.uncertaintyAgainst(places[0], places);
    const QList<Estimate> own = map.estimatesAt(places);
    CHECK(against[0] < 1e-3 * own[0].uncertainty);
    CHECK(against[1] < 0.3 * own[1].uncertainty);
    CHECK(against[2] == Approx(std::hypot(own[0].uncertainty, own[2].uncertainty)).epsilon(0.1));
}

TEST_CASE("A plan from a full-load curve beats a grid, and keeps its promise", "[map]") {
    Values planned;
    Values gridded;
    Values promised;
    forEachSeed(6, [&](std::uint64_t seed) {
        const cell::Engine engine = cell::Setup::random(seed).engine;
        const TestPlan first = planPoints(fullLoadCurveOf(engine), {.count = 20});
        CHECK(isBlank(first.errorNow));
        const TestPlan next = planPoints(measuredAt(engine, first.places, cell::Dice(seed)), {});
        CHECK(std::ranges::is_sorted(Values{next.errorNow} + next.errorAfter, std::greater()));
        const Places places = first.places + next.places;
        Places grid;
        Places judged;
        for (int i = 0; i < 400; ++i) {
            const auto at = [&](int columns, int rows) {
                const auto [row, column] = std::div(i, columns);
                const double speed = first.envelope.speeds().at(column / (columns - 1.0));
                return QPointF(speed, first.envelope.top.at(speed) * (1 - 0.9 * row / (rows - 1)));
            };
            judged.append(at(20, 20));
            grid.append(at(6, 5));
        }
        for (const QPointF& place : places)
            CHECK(place.y() <= engine.fullLoadTorque(place.x()) * 1.01);
        const Values errors = trueErrors(
            EngineMap(measuredAt(engine, places, cell::Dice(seed)), "fuel_flow"), engine, judged);
        CHECK(countFilled(errors) > 280);
        planned += errors;
        promised.append(next.errorAfter.last());
        gridded += trueErrors(EngineMap(measuredAt(engine, grid.first(30), cell::Dice(seed)),
                                        "fuel_flow", {FitKind::Linear}),
                              engine, judged);
    });
    CHECK(rootMeanSquare(planned) < 0.6 * rootMeanSquare(gridded));
    CHECK(std::abs(std::log(rootMeanSquare(planned) / rootMeanSquare(promised))) < std::log(2));
}

TEST_CASE("A plan keeps to candidates, and repeats nothing", "[map]") {
    const Reduction engine(syntheticEngine(5, 5));
    const QPointF measured(engine.value("speed", 7), engine.value("torque", 7));
    const Places candidates{measured, {1400, 55}, {1400, 55}, {2900, 70}};
    const TestPlan plan = planPoints(engine, {.count = 5, .candidates = candidates});
    CHECK(plan.places.size() == 2);
    CHECK(plan.places.contains(candidates[1]));
    CHECK(plan.places.contains(candidates[3]));
    CHECK(plan.notes.size() == 1);
}

TEST_CASE("A rating alone gives a plan and a run sheet", "[map]") {
    Session session;
    CHECK(failureOf([&] { planPoints(Reduction(session), {}); }).contains("rated"));
    session.settings = {{"engine.rated_power", "100 kW"}, {"engine.rated_power_speed", "4000 rpm"}};
    const TestPlan plan = planPoints(Reduction(session), {.count = 25});
    for (const QPointF& place : plan.places)
        CHECK(shaftPower(place.x(), place.y()) <= shaftPower(4000, 238.8));
    const auto travel = [](const Places& places) {
        double sum = 0;
        for (int i = 1; i < places.size(); ++i)
            sum += std::abs(places[i].x() * places[i].y() - places[i - 1].x() * places[i - 1].y());
        return sum;
    };
    CHECK(std::ranges::is_permutation(inRunningOrder(plan.places), plan.places));
    CHECK(travel(inRunningOrder(plan.places)) < 0.5 * travel(plan.places));
    const Table sheet = runSheet(plan, Reduction(session), {UnitSystem::Us});
    CHECK(sheet.columns[1].unit == "lb-ft");
    CHECK(sheet.columns[1].numbers[0] == Approx(176).epsilon(0.01));
    CHECK(sheet.columns[2].id == "fuel_flow");
}

TEST_CASE("Candidates above full load are not planned", "[map]") {
    const cell::Engine engine = cell::Setup::random(3).engine;
    Places grid;
    for (int column = 0; column < 10; ++column) {
        for (int row = 1; row <= 10; ++row)
            grid.append({std::lerp(1.3 * engine.idleSpeed, engine.ratedSpeed, column / 9.0),
                         0.13 * row * engine.fullLoadTorque(engine.peakTorqueSpeed)});
    }
    const TestPlan plan = planPoints(fullLoadCurveOf(engine), {.count = 20, .candidates = grid});
    for (const QPointF& place : plan.places)
        CHECK(place.y() <= 1.03 * engine.fullLoadTorque(place.x()));
    CHECK(plan.notes.join(' ').contains("above full load"));
}

TEST_CASE("Lines that stopped at half load are no full load, and are planned on", "[map]") {
    forEachSeed(8, [&](std::uint64_t seed) {
        const cell::Engine engine = cell::Setup::random(seed).engine;
        const auto speedOf = [&](int line) {
            return std::lerp(1.5 * engine.idleSpeed, engine.ratedSpeed, line / 7.0);
        };
        Places places;
        for (int line = 0; line < 8; ++line) {
            for (int load = 0; load < (line < 5 ? 7 : 4); ++load)
                places.append({speedOf(line),
                               (0.1 + 0.15 * load) * 0.999 * engine.fullLoadTorque(speedOf(line))});
        }
        const Reduction half = measuredAt(engine, places, cell::Dice(seed));
        CHECK(half.layout().fullLoad.last().speed == Approx(speedOf(4)).epsilon(0.001));
        const TestPlan plan = planPoints(half, {.count = 6});
        CHECK(std::ranges::any_of(plan.places, [&](QPointF at) {
            return at.x() > speedOf(6) && at.y() > 0.6 * engine.fullLoadTorque(at.x());
        }));
    });
}
