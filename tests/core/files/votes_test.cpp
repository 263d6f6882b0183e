#include "core/formats/cells.h"
#include "tests/catch.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

QString warningsOf(const QByteArray& text) {
    return importText(text).warnings.join('\n');
}

} // namespace

TEST_CASE("A cell may say more than a number", "[import]") {
    const Import read =
        importText("Speed [rpm],Torque [Nm],Fuel flow [kg/h]\n"
                   "１５００,(22.0),1.8 ± 0.01\n1500,22.0-,0.5 g/s\n1500,60*,(2.1)\n");
    const Session& session = read.session;
    CHECK(session.column("speed")->values == Values(3, 1500));
    CHECK(session.column("torque")->values == Values{-22, -22, 60});
    CHECK(session.column("fuel_flow")->values[1] == Approx(1.8));
    CHECK(isBlank(session.column("fuel_flow")->values[2]));
    CHECK(session.column("Fuel rate ±")->values[0] == 0.01);
    const Session limits = sessionOf("tables/mostly-below-limit.csv");
    CHECK(countFilled(limits.column("co")->values) == 2);
    CHECK(limits.cellText("co", 0) == "<5");
    for (const char* text : {"10²", "1000-1500", "2C", "1/min", "12:5", "3 apples"})
        CHECK(!roughNotation(text));
}

TEST_CASE("Values overrule a name that makes the engine impossible", "[import]") {
    const Reduction lambda(sessionOf("tables/afr-holds-lambda.csv"));
    CHECK(lambda.value("lambda", 0) == Approx(1));
    CHECK(valueAt(lambda, "air_flow", "kg/h") == Approx(29.8).margin(0.05));
    CHECK(importText("Speed [rpm],Torque [Nm],Lambda\n1000,60,14.7\n2000,80,13.1\n")
              .session.has("afr"));
    CHECK(importText("speed [rpm];torque [Nm]\n1.000;120\n2.000;150\n")
              .session.column("speed")
              ->values == Values{1000, 2000});
    const Import grams =
        importText("Speed [rpm]\tTorque [Nm]\tFuel [kg/h]\n1000\t60.5\t1,828\n2000\t82.5\t4,737\n");
    CHECK(grams.session.column("fuel_flow")->values[0] == 1.828);
    const Import round =
        importText("Speed [rpm],Engine speed [rpm],Torque [Nm]\n1000,1003,60\n1500,1497,70\n"
                   "2000,2004,80\n2500,2498,85\n3000,3006,82\n");
    CHECK(round.session.column("speed")->values[0] == 1003);
}

TEST_CASE("Redundancy names a column, and never costs a measured one", "[import]") {
    CHECK(valueAt(Reduction(sessionOf("tables/torque-unit-few-percent-off.csv")), "torque", "Nm",
                  11) == Approx(36.74).margin(0.006));
    CHECK(valueAt(Reduction(sessionOf("tables/two-fuel-meters.csv")), "bsfc", "g/kWh") ==
          Approx(436.7).margin(0.06));
    const Session named =
        importText(
            "RPM,Xq,Torque\n3000,114.2,200\n4000,167.6,220\n5000,199.9,210\n6000,205.6,180\n")
            .session;
    CHECK(named.column("torque")->unit == "lb-ft");
    CHECK(named.column("power")->header == "Xq");
}

TEST_CASE("What no engine does is never passed in silence", "[import]") {
    const QByteArray header = "Speed [rpm],Torque [Nm],Fuel flow [kg/h]\n";
    CHECK(warningsOf(header + "1000,60,1828\n2000,82,4737\n").contains("in g/h"));
    CHECK(
        warningsOf(header + "1000,60,1.8\n1000,120,3.5\n2000,82,4737\n2000,165,9.2\n3000,90,7.8\n")
            .contains("Line 4"));
    CHECK(warningsOf(header + "1000,60,low\n2000,82,high\n").contains("holds text"));
    CHECK(warningsOf("Torque [Nm],Fuel flow [kg/h]\n60,1.8\n90,2.6\n").contains("speed"));
    CHECK(warningsOf(header + "1000,60,1.8\n2000,82,4.7\n").isEmpty());
    CHECK(failureOf([] { sessionOf("tables/one-speed-not-in-file.csv"); }).contains("--constant"));
    ImportOptions options;
    options.assume = UnitSystem::Metric;
    CHECK(failureOf([&] {
              importText("Speed,Torque,Fuel\n1000,60,0.51\n2000,82,1.3\n", options);
          }).contains("g/s"));
    CHECK(failureOf([] {
              importText("Model,Cylinders,Horsepower,RPM\nA,4,140,6300\nB,6,200,5500\nC,8,295,"
                         "6000\nD,4,92,5000\n");
          }).contains("different engines"));
}

TEST_CASE("An unstated fuel is asked for, with what the data suggest", "[import]") {
    const auto likely = [](const QByteArray& text) {
        return importText(text).fuelQuestion.value_or(FuelQuestion{"not asked", {}}).likely;
    };
    const QByteArray header = "Speed [rpm],Torque [Nm],Fuel flow [kg/h],Air flow [kg/h]\n";
    CHECK(likely(header + "2000,80,4.2,130\n2000,160,7.6,190\n") == "diesel");
    CHECK(likely(header + "2000,80,4.7,69\n2000,160,9.2,135\n") == "gasoline");
    CHECK(likely(header + "2000,80,4.7,\n2000,160,9.2,\n").isEmpty());
    CHECK(likely("Fuel: Diesel\n" + header + "2000,80,4.2,130\n") == "not asked");
    CHECK(likely("Speed [rpm],Torque [Nm]\n2000,80\n") == "not asked");
}
