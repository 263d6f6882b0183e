// The best point and the best-efficiency line, against made-up engines whose truth is known.

#include "core/map/optimum.h"
#include "tests/catch.h"
#include "tests/cell/csv_file.h"
#include "tests/support/data.h"

#include <QPolygonF>

using namespace dynomap;
using namespace dynomap::test;

namespace {

struct NoisyMap {
    cell::Engine engine;
    EngineMap map;

    static NoisyMap of(std::uint64_t seed) {
        cell::Setup setup = cell::Setup::random(seed, cell::Plan::LineMap);
        setup.plan = {.speeds = 7, .loads = 8};
        setup.fit({"speed", "torque", "fuel_flow"});
        cell::Recording recording = cell::record(setup);
        cell::Dice dice(seed);
        for (cell::Row& row : recording.rows)
            row.readings["fuel_flow"] *= 1 + dice.noise(0.05); // A standard deviation of 2 %.
        return {setup.engine, EngineMap(reduceText(cell::csvOf(recording)), "bsfc")};
    }
    [[nodiscard]] Values truthAt(const Places& places) const {
        Values values;
        for (const QPointF& place : places)
            values.append(engine.run(place.x(), place.y()).value("bsfc", blank));
        return values;
    }
    /// The places of the envelope that have the power of `place`.
    [[nodiscard]] Places hyperbolaThrough(QPointF place) const {
        Places along{place};
        for (int i = 0; i <= 100; ++i) {
            const double speed = map.envelope().speeds().at(i / 100.0);
            if (const double torque = place.x() * place.y() / speed;
                map.envelope().contains(speed, torque))
                along.append({speed, torque});
        }
        return along;
    }
};

QPointF placeOfLeast(const Places& places, const Values& values) {
    return places[std::ranges::min_element(values) - values.begin()];
}

/// Of the speeds along a line, in shares of the speed range.
struct LineScore {
    Values losses, distances, bends;

    void add(const NoisyMap& test, const Places& line) {
        const double span = test.map.envelope().speeds().span();
        for (int i = 0; i < line.size(); ++i) {
            const Places along = test.hyperbolaThrough(line[i]);
            const Values truth = test.truthAt(along);
            losses.append(truth[0] / rangeOf(truth).low - 1);
            distances.append(std::abs(line[i].x() - placeOfLeast(along, truth).x()) / span);
            if (i > 1)
                bends.append((line[i].x() - 2 * line[i - 1].x() + line[i - 2].x()) / span);
        }
    }
};

} // namespace

TEST_CASE("The best-efficiency line is smooth, and costs little true fuel", "[map][optimum]") {
    LineScore smooth;
    LineScore chasing;
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        const NoisyMap test = NoisyMap::of(seed);
        const Places whole = bestEfficiencyLine(test.map, BestIs::Lowest,
                                                test.map.crossValidatedError(test.map.residuals()));
        REQUIRE(whole.size() > 100);
        Places line;
        Places lowest;
        for (int i = 0; i < whole.size(); i += 6) {
            REQUIRE(test.map.envelope().contains(whole[i].x(), whole[i].y()));
            const Places along = test.hyperbolaThrough(whole[i]);
            line.append(whole[i]);
            lowest.append(placeOfLeast(along, test.map.at(along)));
        }
        smooth.add(test, line);
        chasing.add(test, lowest);
    }
    INFO("loss " << mean(smooth.losses) << " against " << mean(chasing.losses) << ", distance "
                 << mean(smooth.distances) << " against " << mean(chasing.distances) << ", bends "
                 << rootMeanSquare(smooth.bends) << " against " << rootMeanSquare(chasing.bends));
    CHECK(mean(smooth.losses) < 0.005);
    CHECK(mean(smooth.distances) < 1.1 * mean(chasing.distances));
    CHECK(rootMeanSquare(smooth.bends) < 0.6 * rootMeanSquare(chasing.bends));
}

TEST_CASE("The region about the best point holds the true one", "[map][optimum]") {
    int held = 0;
    Values shares;
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        const NoisyMap test = NoisyMap::of(seed);
        const Mesh mesh =
            Mesh::over({test.map.envelope()}, 0.01 * test.map.envelope().torques().high);
        const BestRegion region =
            bestRegionOf(test.map, mesh, test.map.at(mesh.nodes), BestIs::Lowest);
        const auto isInRegion = [&](QPointF place) {
            // Off the edge of the mesh, along which the region's outline may run.
            const QPointF centre = mesh.nodes[mesh.columns / 2 * mesh.rows + mesh.rows / 2];
            place += 0.004 * (centre - place);
            return std::ranges::count_if(region.loops,
                                         [&](const Places& loop) {
                                             return QPolygonF(loop).containsPoint(place,
                                                                                  Qt::OddEvenFill);
                                         }) %
                       2 ==
                   1;
        };
        const Places some = thinned(mesh.nodes, 1000);
        held += isInRegion(placeOfLeast(some, test.truthAt(some))) ? 1 : 0;
        shares.append(static_cast<double>(std::ranges::count_if(some, isInRegion)) / 1000);
    }
    INFO("held " << held << ", share of the map " << mean(shares));
    CHECK(held >= 17);
    CHECK(mean(shares) < 0.25);
}
