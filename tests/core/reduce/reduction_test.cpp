#include "core/model/edits.h"
#include "core/reduce/explanation.h"
#include "core/reduce/formulas.h"
#include "tests/catch.h"
#include "tests/support/data.h"

#include <random>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("Load quantities follow their definitions", "[reduce]") {
    const Reduction engine = reduceText("# engine.cylinders = 4\n# engine.bore = 86 mm\n# "
                                        "engine.stroke = 86 mm\n# fuel.lhv = 43.2 MJ/kg\n"
                                        "speed [rpm],torque [Nm],fuel_flow "
                                        "[kg/h]\n3000,159.0,12\n3000,79.5,7\n3000,0,2\n3000,-30,0");
    CHECK(valueAt(engine, "power", "kW") == Approx(159.0 * 3000 / 9549.3));
    CHECK(valueAt(engine, "power", "hp") ==
          Approx(valueAt(engine, "torque", "lb-ft") * 3000 / 5252.113));
    CHECK(valueAt(engine, "bmep", "bar") == Approx(10).epsilon(1e-3));
    CHECK(valueAt(engine, "piston_speed", "m/s") == Approx(8.6));
    CHECK(valueAt(engine, "efficiency", "%") ==
          Approx(100 * 3600 / 43.2 / valueAt(engine, "bsfc", "g/kWh")));
    CHECK(valueAt(engine, "load_percent", "%", 1) == Approx(50));
    CHECK(engine.value("power", 2) == 0);
    CHECK(engine.value("power", 3) < 0);
    CHECK(isBlank(engine.value("bsfc", 2)));
    CHECK(isBlank(engine.value("bsfc", 3)));
    CHECK(whyEmpty(engine, "bsfc", 2).contains("no power"));
}

TEST_CASE("A missing input empties only what depends on it, and is named", "[reduce]") {
    Session session = sessionOf("buick455-verified.csv");
    setCell(session, "co", 0, "");
    const Reduction buick(session);
    CHECK(isBlank(buick.value("computed.afr", 0)));
    CHECK(buick.value("afr", 0) == 12.72);
    CHECK(!isBlank(buick.value("bsfc", 0)));
    CHECK(whyEmpty(buick, "co2_rate", 0) == "Missing input: CO.");
    CHECK(whyEmpty(reduceText("speed [rpm],torque [Nm]\n1000,10"), "bmep", 0) ==
          "Missing input: Displacement.");
}

TEST_CASE("Corrected torque is never corrected again", "[reduce]") {
    const Reduction ford(sessionOf("sample:ford"));
    CHECK(valueAt(ford, "torque", "lb-ft", 3) == Approx(19.7));
    CHECK(valueAt(ford, "torque_corrected", "lb-ft", 3) == Approx(19.7));
    CHECK(labelOf(ford, "torque") == "Corrected torque");
}

TEST_CASE("Full load passes over speed lines that stop short", "[reduce]") {
    const auto speeds = [](const Session& session) {
        const Reduction reduction(session);
        Values found;
        for (const Mode& mode : reduction.layout().fullLoad)
            found.append(mode.speed);
        return found;
    };
    Session buick = sessionOf("sample:buick");
    CHECK(speeds(buick) == Values{800, 1500, 2000, 2500, 3000, 3500, 4000});
    CHECK(speeds(sessionOf("sample:ford")) == Values{1000, 1200, 1600, 2000, 2500, 3000});
    setCell(buick, "full_load", rowOfPoint(buick, "102.1"), "1");
    setCell(buick, "full_load", rowOfPoint(buick, "107.1"), "0");
    setExcluded(buick, {rowOfPoint(buick, "107.2")}, true);
    CHECK(speeds(buick) == Values{800, 1500, 2000, 2500, 3000, 3500, 3800});
}

TEST_CASE("Speed lines are grouped through jitter", "[reduce]") {
    const Reduction engine(syntheticEngine(7, 8, GENERATE(0.0, 0.002, 0.012)));
    REQUIRE(engine.layout().grouped.lines.size() == 7);
    CHECK(engine.layout().grouped.lines[2].nominalSpeed() == 2000);
    CHECK(engine.layout().grouped.modes().size() == 56);
}

TEST_CASE("A long column gives what its points give one by one", "[reduce]") {
    const Session buick = sessionOf("sample:buick");
    Session repeated = buick.subset(allRows(buick.rowCount()) + allRows(buick.rowCount()) +
                                    allRows(buick.rowCount()));
    repeated.settings.insert("emissions", GENERATE("berc", "spindt", "cfr1065"));
    const Reduction whole(repeated);
    const Reduction few = whole.part(allRows(buick.rowCount()));
    for (const QString& ref : plottableRefs(whole)) {
        const Values expected = few.values(ref);
        INFO(ref.toStdString());
        CHECK(std::ranges::equal(
            whole.values(ref).first(expected.size()), expected, [](double a, double b) {
                return (isBlank(a) && isBlank(b)) || a == Approx(b).epsilon(1e-12);
            }));
    }
}

TEST_CASE("A value is explained down to its file and line", "[reduce]") {
    const Reduction buick(sessionOf("buick455-verified.csv"));
    const Explanation factor = explain(buick, "correction_factor", 0, {});
    CHECK(factor.source == "DOT-TSC-NHTSA-78-11, eq. 12");
    CHECK(factor.withNumbers.contains("(745.1 mmHg)"));
    const Explanation bsfc = explain(buick, "bsfc", 5, {});
    CHECK(bsfc.equation == "MF/P, where P > 0");
    CHECK_FALSE(bsfc.withNumbers.contains("undefined"));
    CHECK(explain(buick, "afr", 0, {}).source.startsWith("DOT-TSC-NHTSA-78-11, eq."));
    CHECK(explain(buick, "efficiency", 0, {}).remarks.contains("Assumed: fuel.lhv = 43.0 MJ/kg"));
    CHECK(explainAsText(buick, "nox_rate", 0, {})
              .contains("buick455-verified.csv, line 17, under \"Humidity [gr/lb]\""));
}

TEST_CASE("Formulas compute live and refuse what cannot work", "[reduce]") {
    Session session = importText("speed [rpm],torque [Nm],EGR rate [%]\n2000,100,12").session;
    defineFormula(session, {"a", "hp", "speed * torque[lb-ft] / 5252.113"});
    defineFormula(session, {"b", "", "a + {EGR rate}"});
    const Reduction engine(session);
    CHECK(valueAt(engine, "a", "kW") == Approx(valueAt(engine, "power", "kW")));
    CHECK(engine.value("b", 0) == Approx(engine.value("a", 0) + 12));

    const auto refusal = [&](const Formula& formula, const QString& replaced = {}) {
        return failureOf([&] { defineFormula(session, formula, replaced); });
    };
    CHECK(refusal({"a", "", "b * 2"}, "a").contains("a → b → a"));
    CHECK(refusal({"c", "", "sped"}).contains("\"sped\""));
    CHECK(refusal({"c", "", "(speed"}).contains("parenthesis"));
    CHECK(refusal({"c", "", "speed[kW]"}).contains("cannot be converted"));
    CHECK(refusal({"c", "", "speed = 1"}).contains("=="));
    CHECK(refusal({"c", "", "1,5"}).contains("comma"));
    CHECK(refusal({"power", "", "1"}).contains("taken"));
    CHECK(session == engine.session());
}

TEST_CASE("Settings never guess a unit", "[reduce]") {
    CHECK(failureOf([] { checkedSetting("engine.displacement", "455"); }).contains("in3"));
    CHECK(failureOf([] { checkedSetting("engine.bore", "4 kg"); }).contains("mm"));
    CHECK(failureOf([] { checkedSetting("correction", "sae"); }).contains("SAE J1349"));
    CHECK(Settings({{"method", "tsc-1980"}, {"nox_humidity", "spark"}}).text("nox_humidity") ==
          "spark");
    CHECK(Settings({{"method", "cfr89-dilute"}}).text("nox_humidity") == "diesel");
}

TEST_CASE("Numbers are written with ten digits and read back", "[reduce]") {
    std::mt19937 random(7);
    std::uniform_real_distribution<double> exponent(-7, 12);
    for (int i = 0; i < 5000; ++i) {
        const double value = (i % 2 == 0 ? 1 : -1) * std::pow(10, exponent(random));
        REQUIRE(parseNumber(plainNumber(value)).value_or(PrintedNumber{}).value ==
                Approx(value).epsilon(6e-10).scale(0));
    }
    for (const QString text : {"0", "1", "-0.5", "100", "0.001", "0.0001", "999999999", "1234.5"})
        CHECK(plainNumber(text.toDouble()) == text);
    CHECK(plainNumber(0.99999999999) == "1");
    CHECK(plainNumber(99.999999999) == "100");
    CHECK(plainNumber(0.00099999999999) == "0.001");
    CHECK(plainNumber(123456789.06) == "123456789.1");
    for (const QString text :
         {"nan", "inf", "1e30", "21..5", "1,5", "1,50", "-", ".", "0x10", "1 2"})
        CHECK(!parseNumber(text));
}
