#include "core/check/finding.h"
#include "tests/catch.h"
#include "tests/cell/csv_file.h"
#include "tests/cell/planted_fault.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// The rules were developed on seeds below 1000.
constexpr int firstUnseenSeed = 5000;

int engineCount(int usual) {
    return qEnvironmentVariableIsSet("DYNOMAP_ENGINES")
               ? qEnvironmentVariableIntValue("DYNOMAP_ENGINES")
               : usual;
}

Findings findingsOfRecording(const cell::Recording& recording) {
    return checkSession(reduceText(cell::csvOf(recording)));
}

} // namespace

TEST_CASE("Suggestions are right on made-up engines", "[check][rates]") {
    int planted = 0;
    int found = 0;
    int suggested = 0;
    int right = 0;
    for (int seed = firstUnseenSeed; seed < firstUnseenSeed + engineCount(160); ++seed) {
        cell::Dice dice(seed);
        cell::Recording recording = cell::steadyTest(seed);
        const auto fault = cell::plantFault(recording, dice.oneOf(cell::PlantedFault::kinds), dice);
        if (!fault)
            continue;
        const Findings findings = findingsOfRecording(recording);
        ++planted;
        found += std::ranges::count(findings, fault->row, &Finding::row) > 0 ? 1 : 0;
        for (const Finding& each : findings) {
            suggested += isBlank(each.suggested) ? 0 : 1;
            if (each.row == fault->row && each.channel == fault->channel &&
                std::abs(each.suggested / fault->original - 1) <= 0.03)
                ++right;
        }
    }
    WARN(planted << " faults, " << found << " found, " << suggested << " suggestions, " << right
                 << " right");
    CHECK(right >= 0.95 * suggested);
    CHECK(suggested >= 0.25 * planted);
}

TEST_CASE("Fuel 10 % low is found on a map that scatters by under 1 %", "[check][rates]") {
    const int count = engineCount(40);
    int found = 0;
    qsizetype falseFindings = 0;
    for (int seed = firstUnseenSeed; seed < firstUnseenSeed + count; ++seed) {
        cell::Setup setup = cell::Setup::random(seed, seed % 4 == 0 ? cell::Plan::ScatteredMap
                                                                    : cell::Plan::LineMap);
        setup.plan.stopAfter = 0;
        setup.plan.speeds = std::max(5, setup.plan.speeds);
        setup.plan.loads = std::max(6, setup.plan.loads);
        setup.statesFuel = true;
        setup.fit({"speed", "torque", "fuel_flow"}, 0.015);
        cell::Recording recording = cell::record(setup);
        falseFindings += findingsOfRecording(recording).size();
        const int row = cell::Dice(seed).whole(0, static_cast<int>(recording.rows.size()) - 1);
        recording.rows[row].readings["fuel_flow"] *= 0.9;
        found += std::ranges::count(findingsOfRecording(recording), row, &Finding::row) > 0 ? 1 : 0;
    }
    WARN(found << " of " << count << " found; " << falseFindings << " findings on the sound maps");
    CHECK(found >= 0.8 * count);
    CHECK(falseFindings <= count / 20);
}

TEST_CASE("A stuck sensor is found in any channel that follows the load", "[check][rates]") {
    const QStringList channels{"fuel_flow", "air_flow", "exhaust_temperature", "nox", "torque"};
    const int count = engineCount(30);
    int found = 0;
    for (int seed = firstUnseenSeed; seed < firstUnseenSeed + count; ++seed) {
        cell::Setup setup = cell::Setup::random(seed, cell::Plan::LineMap);
        setup.plan = {};
        setup.fit(channels + QStringList{"speed"}, 0.005);
        cell::Recording recording = cell::record(setup);
        cell::Dice dice(seed);
        const QString channel = dice.oneOf(channels);
        cell::stickSensor(recording, channel, dice.whole(0, 30), 5);
        Findings findings = findingsOfRecording(recording);
        findings.removeIf([](const Finding& each) { return each.rule != "stuck"; });
        found += findings.size() == 1 && findings[0].channel == channel ? 1 : 0;
    }
    WARN(found << " of " << count << " found");
    CHECK(found >= 0.9 * count);
}
