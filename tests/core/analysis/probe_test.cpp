#include "core/probe/factors.h"
#include "tests/catch.h"
#include "tests/support/data.h"

#include <numbers>
#include <random>

using namespace dynomap;
using namespace dynomap::test;

namespace {

Traverses traversesOf(const Session& session) {
    return readTraverses({{Reduction(session), session.name}});
}

} // namespace

TEST_CASE("The analytic traverse gives its exact factors", "[probe]") {
    const Traverses traverses = traversesOf(sessionOf("traverse-analytic.csv"));
    const ConstituentFactors result = probeFactors(traverses, {})[0];
    const Field field = traverses.all[0].level.value();
    CHECK(field.average() == Approx(80).margin(1e-3));
    for (const Values& ofTips : result.engines[0].pf) {
        for (int k = 0; k < 6; ++k)
            CHECK(ofTips[k] ==
                  Approx(1 + 0.0625 * std::cos(k * std::numbers::pi / 3)).margin(1e-4));
    }
    CHECK(result.engines[0].meanPf == Approx(1).margin(1e-5));
    CHECK(result.engines[0].sapool == Approx(0.0484).margin(6e-5));
    CHECK(
        mean(probeFactors(traverses, {.spacing = TipSpacing::EqualInterval})[0].engines[0].pf[0]) ==
        Approx(1.088).margin(6e-4));
    CHECK(isBlank(result.pooled.pf));
    CHECK(result.notes.join(' ').contains("two engines"));
}

TEST_CASE("Table A5 of AIR4068A", "[probe]") {
    CHECK(probeFactors(traversesOf(sessionOf("probe-table-a5.csv")), {.angles = 1})[0].pooled.pf ==
          Approx(0.9676).margin(6e-5));
    const Session interval =
        importText("sapool,mean_pf\n0.0043,1.018\n0.0067,1.017\n0.0237,1.008\n0.0150,1.006\n0.0090,"
                   "1.006\n0.0038,1.009\n0.0529,0.982\n0.0113,1.021")
            .session;
    CHECK(probeFactors(traversesOf(interval), {.angles = 1})[0].pooled.pf ==
          Approx(0.9584).margin(6e-5));
}

TEST_CASE("Tables 12 and 14: NOx on the level basis", "[probe]") {
    const PooledFactor nox{9, 0.993, 0.024, 0.083};
    CHECK(globalFactor(nox, 2.5, 1).pf == Approx(0.821).margin(0.002));
    CHECK(globalFactor(nox, 2.5, 1).dof == Approx(182).margin(1));
    CHECK(globalFactor(nox, 2.5, 3).pf == Approx(0.886).margin(0.002));
    CHECK(globalFactor(nox, 10, 3).pf == Approx(0.924).margin(0.002));
    CHECK(!globalFactor({3, 1, 0.05, 0.001}, 2.5, 3).isSufficient());
}

TEST_CASE("The average is by area, however the points lie", "[probe]") {
    const Plane plane{1, GENERATE(0.0, 0.4)};
    const bool isScattered = GENERATE(false, true);
    std::mt19937 random(4);
    std::uniform_real_distribution<double> share;
    Places places;
    Values values;
    for (const double r : {0.42, 0.47, 0.5, 0.7, 0.97}) {
        for (const double angle : {0, 20, 45, 100, 150, 170, 200, 250, 290, 330}) {
            const double radius = isScattered ? std::lerp(0.41, 0.99, share(random)) : r;
            places.append(atPolar(radius, isScattered ? 360 * share(random) : angle));
            values.append(100 - 40 * radius * radius + 15 * places.last().x());
        }
    }
    const Field field(plane, places, values);
    CHECK(field.average() == Approx(80 - 20 * plane.centreBody * plane.centreBody).epsilon(0.001));
    CHECK(field.at(places[17]) == Approx(values[17]).epsilon(1e-4));
    CHECK(Rake{.hasCentrePort = true}.ports(plane).size() == (plane.centreBody > 0 ? 12 : 13));
}

TEST_CASE("The index basis divides by CO2, but not smoke", "[probe]") {
    QByteArray text = "# probe.radius = 100 mm\nx [mm],y [mm],nox [ppm],smoke,co2 [%]\n";
    for (int i = 0; i < 36; ++i) {
        const QPointF place = atPolar(30 + 30 * (i % 3), 30 * std::floor(i / 3.0));
        const double mixing = 2 + (i / 3 % 3 == 0 ? 1 : 0);
        text += QString("%1,%2,%3,%4,%4\n")
                    .arg(place.x())
                    .arg(place.y())
                    .arg(50 * mixing)
                    .arg(mixing)
                    .toLatin1();
    }
    const Traverses traverses = traversesOf(importText(text).session);
    CHECK(traverses.warnings.value(0).contains("only 36 points"));
    CHECK(probeFactors(traverses, {})[0].engines[0].sapool == Approx(0).margin(1e-9));
    CHECK(probeFactors(traverses, {})[1].engines[0].sapool > 0.1);
    CHECK(probeFactors(traverses, {.useIndex = false})[0].engines[0].sapool > 0.1);
}

TEST_CASE("Each option can be reversed, and factors applied", "[probe]") {
    const Traverses traverses = traversesOf(sessionOf("sample:traverses"));
    CHECK(probeFactors(traverses, {.withSmall = false, .withMixedFlow = false})[0].pooled.engines ==
          3);
    const Values change = reversalTable(traverses, {}).columns[2].numbers;
    REQUIRE(change.size() == 8);
    CHECK(change.count(0) == 1);
    CHECK(change[1] > 0); // More risk, a factor nearer 1.
    CHECK(change[2] < 0); // One angle, more scatter.
    CHECK(adjustedMeasurement(96.3, recommendedFactor("nox")) == Approx(100));
    CHECK(adjustedLimit(100, recommendedFactor("smoke")) == Approx(85.4));
    CHECK(realRakeFactor(90, 100, 0.018, 0.020) == Approx(1));
}
