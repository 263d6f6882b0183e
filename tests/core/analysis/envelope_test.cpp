#include "core/map/engine_map.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/cell/engine.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

struct RunPoint {
    double speed;
    double torque;
    double load; ///< As a share of full load.
};
using RunPoints = QList<RunPoint>;
using TorqueLaw = std::function<double(double)>;

Session sessionOfRun(const RunPoints& points, const QString& witness = {}) {
    Session session;
    insertRows(session, 0, static_cast<int>(points.size()));
    for (int row = 0; row < points.size(); ++row) {
        session.columnFor("speed").values[row] = points[row].speed;
        session.columnFor("torque").values[row] = points[row].torque;
        if (witness == "throttle_percent")
            session.columnFor(witness).values[row] = 100 * points[row].load;
        else if (!witness.isEmpty() && points[row].load == 1)
            session.columnFor(witness).values[row] = 1;
    }
    return session;
}

RunPoints gridUnder(const TorqueLaw& full, Range speeds, int lines, int loads) {
    RunPoints points;
    for (int i = 0; i < lines; ++i) {
        const double speed = speeds.at(i / (lines - 1.0));
        for (int k = 1; k <= loads; ++k)
            points.append({speed, full(speed) * k / loads, 1.0 * k / loads});
    }
    return points;
}

template <typename T>
QList<T> drawnFrom(QList<T> items, int count, cell::Dice& dice) {
    while (items.size() > count)
        items.removeAt(dice.whole(0, static_cast<int>(items.size()) - 1));
    return items;
}

/// Boost comes in between 1800 and 2600 rpm.
double laggingTorque(double speed) {
    return 120 + 180 * std::pow(std::clamp((speed - 1000) / 1600, 0.0, 1.0), 3);
}

double dippingTorque(double speed) {
    return 200 - 45 * std::exp(-std::pow((speed - 2600) / 350, 2));
}

double archedTorque(double speed) {
    return 200 - std::pow((speed - 2600) / 300, 2);
}

struct Coverage {
    double share = 0;       ///< Of the hull's area.
    double deepestDent = 0; ///< Under both sides, as a share of the torque range.
};

/// The hull is found by trying every chord, so that it owes nothing to the product.
Coverage coverageOf(const Reduction& reduction) {
    const Envelope& envelope = reduction.layout().envelope;
    const QList<Mode> modes = reduction.layout().grouped.modes();
    double hull = 0;
    double covered = 0;
    std::array<Values, 2> edges;
    for (int i = 0; i < 60; ++i) {
        const double speed = envelope.speeds().at((i + 0.5) / 60);
        Range chords;
        for (const Mode& a : modes) {
            for (const Mode& b : modes) {
                if (a.speed <= speed && b.speed > speed)
                    chords.include(
                        std::lerp(a.torque, b.torque, (speed - a.speed) / (b.speed - a.speed)));
            }
        }
        edges[0].append(envelope.top.at(speed));
        edges[1].append(-envelope.bottom.at(speed));
        hull += chords.isEmpty() ? 0 : chords.span();
        covered += chords.isEmpty() ? 0 : edges[0].last() + edges[1].last();
    }
    Coverage coverage{covered / hull};
    for (const Values& edge : edges) {
        for (int i = 1; i < edge.size(); ++i) {
            const double rim = std::min(rangeOf(edge.first(i)).high, rangeOf(edge.mid(i)).high);
            coverage.deepestDent =
                std::max(coverage.deepestDent, (rim - edge[i]) / envelope.torques().span());
        }
    }
    return coverage;
}

/// Of 100 draws, those that give no map, cover under 90 % of their hull, or have a dent over 10 %.
int poorEnvelopes(const std::function<Session(cell::Dice&)>& draw) {
    int poor = 0;
    for (int seed = 1; seed <= 100; ++seed) {
        cell::Dice dice(seed);
        const Reduction reduction(draw(dice));
        const Coverage coverage = coverageOf(reduction);
        if (reduction.layout().shape != Shape::Map || !(coverage.share >= 0.9) ||
            coverage.deepestDent > 0.1) {
            ++poor;
            UNSCOPED_INFO("seed " << seed << ": shape "
                                  << static_cast<int>(reduction.layout().shape) << ", "
                                  << coverage.share << ", dent " << coverage.deepestDent);
        }
    }
    return poor;
}

int poorEnvelopesOf(const QString& sample, int count) {
    const Reduction whole(sessionOf(sample));
    return poorEnvelopes([&](cell::Dice& dice) {
        return whole.part(drawnFrom(whole.usableRows(), count, dice)).session();
    });
}

} // namespace

TEST_CASE("Random rows of a map keep a whole envelope", "[map][envelope]") {
    const int count = GENERATE(15, 25, 40, 80);
    const QString witness = GENERATE("", "throttle_percent");
    INFO(count << " rows " << witness.toStdString());
    const int poor = poorEnvelopes([&](cell::Dice& dice) {
        const cell::Engine engine = cell::randomEngine(dice);
        const int lines = dice.whole(6, 20);
        const RunPoints grid =
            gridUnder([&](double speed) { return engine.fullLoadTorque(speed); },
                      {1.3 * engine.idleSpeed, engine.ratedSpeed}, lines, dice.whole(6, 12));
        return sessionOfRun(drawnFrom(grid, count, dice), witness);
    });
    CHECK(poor <= 2);
}

TEST_CASE("Random rows of the samples keep a whole envelope", "[map][envelope]") {
    const int count = GENERATE(15, 25, 40, 80);
    const QString name = GENERATE("sample:ford", "sample:buick");
    INFO(count << " rows of " << name.toStdString());
    CHECK(poorEnvelopesOf(name, count) <= 2);
}

TEST_CASE("Random rows of a small map keep a whole envelope", "[map][envelope]") {
    const int count = GENERATE(15, 25);
    INFO(count << " rows");
    CHECK(poorEnvelopesOf("sample:diesel", count) <= 2);
}

TEST_CASE("A scattered design keeps a whole envelope", "[map][envelope]") {
    const int count = GENERATE(15, 25, 40, 80);
    INFO(count << " points");
    const int poor = poorEnvelopes([&](cell::Dice& dice) {
        RunPoints points;
        while (points.size() < count) {
            const double speed = dice.between(1000, 4200);
            const double load = dice.between(0.05, 1);
            points.append({speed, load * archedTorque(speed), load});
        }
        return sessionOfRun(points);
    });
    CHECK(poor <= 2);
}

TEST_CASE("The top of a line that stops short is neither edge nor full load", "[map][envelope]") {
    const int line = GENERATE(0, 1, 3, 5);
    const int loadsRun = GENERATE(1, 3, 5, 7);
    CAPTURE(line, loadsRun);
    RunPoints points = gridUnder(archedTorque, {1000, 4000}, 6, 8);
    points.remove(8 * line + loadsRun, 8 - loadsRun);
    const Reduction reduction(sessionOfRun(points));
    const Layout& layout = reduction.layout();
    CHECK(layout.shape == Shape::Map);
    CHECK(!layout.isOnlyEnvelope);
    CHECK(coverageOf(reduction).share > 0.97);
    CHECK(layout.fullLoad.size() == 5);
    for (const Mode& mode : layout.fullLoad)
        CHECK(mode.torque == Approx(archedTorque(mode.speed)));
}

TEST_CASE("Turbo lag and a torque dip stay where the data shows them", "[map][envelope]") {
    const auto [full, speed] =
        GENERATE(table<TorqueLaw, double>({{laggingTorque, 1800}, {dippingTorque, 2600}}));
    CAPTURE(speed);
    RunPoints points = gridUnder(full, {1000, 4200}, 9, 8);
    QString witness;
    SECTION("Lines at shares of full load") {}
    SECTION("Lines at set torques, and full load") {
        points.removeIf([](const RunPoint& point) { return point.load < 1; });
        for (const RunPoint& top : RunPoints(points)) {
            for (int torque = 24; torque < top.torque - 5; torque += 24)
                points.append({top.speed, 1.0 * torque, torque / top.torque});
        }
    }
    SECTION("A few points with a throttle or marks") {
        witness = GENERATE("throttle_percent", "full_load");
        cell::Dice dice(3);
        points.removeIf([&](const RunPoint& point) { return point.load < 1 && dice.chance(0.8); });
    }
    const Reduction reduction(sessionOfRun(points, witness));
    CHECK(reduction.layout().envelope.top.at(speed) == Approx(full(speed)));
    CHECK(!reduction.layout().isOnlyEnvelope);
}

TEST_CASE("Sparse lines without a witness claim no full load", "[map][envelope]") {
    cell::Dice dice(1);
    const RunPoints points = drawnFrom(gridUnder(archedTorque, {1000, 4000}, 12, 10), 45, dice);
    CHECK(Reduction(sessionOfRun(points)).layout().isOnlyEnvelope);
    const Reduction throttled(sessionOfRun(points, "throttle_percent"));
    REQUIRE(!throttled.layout().fullLoad.isEmpty());
    for (const Mode& mode : throttled.layout().fullLoad)
        CHECK(mode.torque >= 0.9 * archedTorque(mode.speed) - 1e-9);
}
