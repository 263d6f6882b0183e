#include "core/study/response_curve.h"
#include "core/study/study.h"
#include "tests/catch.h"
#include "tests/cell/csv_file.h"
#include "tests/support/data.h"

// How near a study comes to a planted change, and how often its interval holds the truth.

using namespace dynomap;
using namespace dynomap::test;

namespace {

enum class StudyPlan { SamePoints, OtherPoints, Scattered, FullLoad, FewModes };

cell::Plan planOfLevel(StudyPlan kind, bool isBaseline) {
    switch (kind) {
    case StudyPlan::SamePoints:
        return {.speeds = 5, .loads = 6, .jitter = 0.003};
    case StudyPlan::OtherPoints:
        return {.speeds = isBaseline ? 6 : 5, .loads = isBaseline ? 6 : 7, .jitter = 0.003};
    case StudyPlan::Scattered:
        return {.kind = cell::Plan::ScatteredMap, .samples = 40};
    case StudyPlan::FullLoad:
        return {.kind = cell::Plan::FullLoadCurve, .speeds = isBaseline ? 14 : 12};
    default:
        return {.speeds = 2, .loads = 2};
    }
}

/// One engine is run twice with fresh noise, and `channel` reads more by `effect` the second time.
StudyLevel studyOnCell(int seed, StudyPlan kind, const QString& channel, double effect) {
    QList<Subject> sessions;
    for (const bool isBaseline : {true, false}) {
        cell::Setup setup = cell::Setup::random(seed, cell::Plan::LineMap);
        setup.seed = 2 * seed + (isBaseline ? 0 : 1);
        setup.plan = planOfLevel(kind, isBaseline);
        setup.fit({"speed", "torque", "fuel_flow"}, 0.005);
        cell::Recording recording = cell::record(setup);
        for (cell::Row& row : recording.rows)
            row.readings[channel] *= isBaseline ? 1 : 1 + effect;
        sessions.append({reduceText(cell::csvOf(recording)), isBaseline ? "before" : "after"});
    }
    return runStudy(sessions, {.channel = channel == "torque" ? "torque" : "bsfc"}).levels[1];
}

struct StudyScore {
    double held = 0;  ///< The share of intervals that hold the truth.
    double near = 0;  ///< The share of results within 0.4 percentage points.
    double width = 0; ///< The mean half-width, in percentage points.
};

StudyScore scoreStudies(StudyPlan kind, double effect, int firstSeed, int seeds) {
    StudyScore score;
    for (int seed = firstSeed; seed < firstSeed + seeds; ++seed) {
        const StudyLevel level =
            studyOnCell(seed, kind, kind == StudyPlan::FullLoad ? "torque" : "fuel_flow", effect);
        const double miss = std::abs(level.change - effect);
        score.held += miss <= level.uncertainty ? 1.0 / seeds : 0;
        score.near += miss <= 0.004 ? 1.0 / seeds : 0;
        score.width += 100 * level.uncertainty / seeds;
    }
    return score;
}

} // namespace

TEST_CASE("A planted change comes back, and its interval holds the truth", "[study]") {
    const auto [kind, name] =
        GENERATE(table<StudyPlan, std::string>({{StudyPlan::SamePoints, "same points"},
                                                {StudyPlan::OtherPoints, "other points"},
                                                {StudyPlan::Scattered, "scattered points"},
                                                {StudyPlan::FullLoad, "full load"},
                                                {StudyPlan::FewModes, "four modes"}}));
    const StudyScore planted = scoreStudies(kind, 0.03, 1, 100);
    const StudyScore none = scoreStudies(kind, 0, 101, 100);
    CAPTURE(name, planted.near, planted.width, planted.held, none.held);
    // Three standard errors below 95 % of 100 seeds.
    CHECK(std::min(planted.held, none.held) > 0.885);
    CHECK(planted.near > (kind == StudyPlan::FewModes ? 0.9 : 0.95));
    // An interval must not hold the truth merely by being wide.
    CHECK(planted.width < (kind == StudyPlan::FewModes ? 0.8 : 0.4));
}

TEST_CASE("The interval of an optimum holds the truth", "[study]") {
    const double skew = GENERATE(0.0, 0.001);
    constexpr int seeds = 200;
    int held = 0;
    Values widths;
    for (int seed = 0; seed < seeds; ++seed) {
        cell::Dice dice(seed);
        const double best = dice.between(18, 28);
        QList<QPointF> points;
        for (int timing = 10; timing <= 37; timing += 3) {
            const double off = timing - best;
            points.append({1.0 * timing, 140 - off * off * (0.06 + skew * off) + dice.noise(1)});
        }
        const ResponseCurve fit = fitResponse(points);
        held += fit.isMaximum && std::abs(fit.optimum.x() - best) <= fit.uncertainty ? 1 : 0;
        widths.append(fit.uncertainty);
    }
    CAPTURE(skew);
    CHECK(held >= 0.9 * seeds);
    CHECK(mean(widths) < 1);
}
