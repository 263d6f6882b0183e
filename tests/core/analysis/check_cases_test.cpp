#include "core/check/finding.h"
#include "core/map/engine_map.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/program.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

Findings findingsOfCase(const QString& name) {
    return checkSession(Reduction(sessionOf("checks/" + name + ".csv")));
}

Finding onlyOf(const Findings& findings) {
    REQUIRE(findings.size() == 1);
    return findings[0];
}

} // namespace

TEST_CASE("The other readings of a point say which cell is wrong", "[check]") {
    const Finding speed = onlyOf(findingsOfCase("wrong-suggestion"));
    CHECK(std::tuple(speed.row, speed.channel, speed.suggested) == std::tuple(13, "speed", 1501));
    CHECK(speed.message.contains("1501 rpm"));
    const Finding fuel = onlyOf(findingsOfCase("fuel-10-percent-low"));
    CHECK(std::pair(fuel.row, fuel.channel) == std::pair(56, QString("fuel_flow")));
    CHECK(fuel.suggested == Approx(11.60).epsilon(0.02));
    CHECK(fuel.message.contains(showNumber(fuel.suggested, 9)));
}

TEST_CASE("Where changes rival each other, they are named and none is suggested", "[check]") {
    const Finding finding = onlyOf(
        checkSession(reduceText("speed [rpm],torque [Nm],fuel_flow [kg/h]\n2000,1000,5.2\n")));
    CHECK(finding.rule == "efficiency");
    CHECK_FALSE(finding.hasRemedy());
    CHECK(finding.message.contains("Torque"));
    CHECK(finding.message.contains("Fuel rate"));
}

TEST_CASE("A fault of many cells is one finding", "[check]") {
    const Finding stuck = onlyOf(findingsOfCase("stuck-sensor"));
    CHECK(stuck.rule == "stuck");
    CHECK(areEqual(Rows{stuck.row} + stuck.moreRows, Rows{2, 3, 4, 5}));
    const Finding smooth = onlyOf(findingsOfCase("smooth-offset-called-typos"));
    CHECK(smooth.rule == "column");
    CHECK_FALSE(smooth.hasRemedy());
    const Finding unit = onlyOf(findingsOfCase("blames-air"));
    CHECK(unit.channel == "fuel_flow");
    CHECK(unit.unit == "lb/h");
    const Finding poor = onlyOf(findingsOfCase("fuel-is-lb-per-h"));
    CHECK(poor.rule == "low-efficiency");
    CHECK(poor.message.contains("12 %"));
}

TEST_CASE("A log has no slips, and idle is not off the map", "[check]") {
    const Finding lag = onlyOf(findingsOfCase("pull-check-false-typos"));
    CHECK(lag.severity == Finding::Warning);
    CHECK_FALSE(lag.hasRemedy());
    CHECK(findingsOfCase("idle-false-off-map").isEmpty());
}

TEST_CASE("A column of the user's own can stick, but a set-point cannot", "[check]") {
    Session session = syntheticEngine(6, 6);
    for (int row = 0; row < session.rowCount(); ++row) {
        const double torque = session.column("torque")->values[row];
        setCell(session, "Turbine inlet", row, QString::number(300 + 1.3 * torque + row, 'f', 0));
        setCell(session, "Rail demand", row, QString::number(400 + 200 * (row / 6)));
        setCell(session, "coolant_temperature", row, torque > 150 ? "89" : "88");
    }
    for (int row = 9; row < 13; ++row)
        setCell(session, "Turbine inlet", row, session.cellText("Turbine inlet", 8));
    const Finding finding = onlyOf(checkSession(Reduction(session)));
    CHECK(finding.channel == "Turbine inlet");
    CHECK(finding.row == 9);
}

TEST_CASE("A sweep of a setting is neither repeats nor drift", "[check]") {
    const bool ofLambda = GENERATE(true, false);
    QString text = QString("speed [rpm],torque [Nm],fuel_flow [kg/h],") +
                   (ofLambda ? "lambda\n" : "ignition [deg]\n");
    for (int i = 0; i < 9; ++i)
        text += QString("2000,100,%1,%2\n")
                    .arg(6.6 - 0.15 * i)
                    .arg(ofLambda ? 0.85 + 0.03 * i : 8 + 3 * i);
    CHECK(checkSession(reduceText(text.toUtf8())).isEmpty());
}

TEST_CASE("An outlier is set against the true range of the others", "[check]") {
    QByteArray text = "speed [rpm],torque [Nm],oil_pressure [kPa]\n";
    for (const char* value :
         {"300", "310", "320", "1500", "340", "350", "360", "370", "390", "480"})
        text += "2000,100," + QByteArray(value) + '\n';
    CHECK(onlyOf(checkSession(reduceText(text))).message.contains("300 kPa to 480 kPa"));
}

TEST_CASE("Messages follow the display units, and the columns the file's", "[check]") {
    const Outcome outcome =
        runDynomap({"check", dataPath("checks/fuel-10-percent-low.csv"), "--units", "us"});
    CHECK(outcome.out.contains(" lb/h = 11."));
    CHECK(outcome.rows().last()[5].toDouble() == Approx(10.4427));
    CHECK(outcome.rows().last()[6].toDouble() == Approx(11.60).epsilon(0.02));
}

TEST_CASE("Dismissing the finding of a stray puts it back into the map", "[check]") {
    Session session = syntheticEngine(7, 7);
    session.columnFor("fuel_flow").values[24] *= 0.75;
    const Finding finding = onlyOf(checkSession(Reduction(session)));
    CHECK(areEqual(finding.strays, Rows{24}));
    dismissFinding(session, finding);
    CHECK(EngineMap(Reduction(session), "fuel_flow").strays().isEmpty());
    CHECK(std::ranges::count(checkSession(Reduction(session)), 24, &Finding::row) == 0);
}

TEST_CASE("A meter that drifts against air and lambda is one finding", "[check]") {
    const double drift = GENERATE(0.0, 0.09);
    Session session = syntheticEngine(6, 6);
    const Values fuel = Reduction(session).values("fuel_flow", "kg/h");
    for (int row = 0; row < session.rowCount(); ++row) {
        const double error = 1 + drift * row / 35 + 0.004 * std::sin(row * row);
        setCell(session, "air_flow", row, QString::number(14.6 * fuel[row] / error));
        setCell(session, "lambda", row, QString::number(1 + 0.003 * std::cos(row * row), 'f', 3));
    }
    const Findings findings = checkSession(Reduction(session));
    REQUIRE(findings.size() == (drift > 0 ? 1 : 0));
    CHECK((drift == 0 || findings[0].message.contains("drift apart by 9 %")));
}

TEST_CASE("A temperature is judged by its column's spread, not by a ratio", "[check]") {
    Session session = syntheticEngine(6, 6);
    for (int row = 0; row < session.rowCount(); ++row)
        setCell(session, "oil_temperature", row,
                QString::number(89 + 0.08 * session.column("torque")->values[row], 'f', 1));
    CHECK(checkSession(Reduction(session)).isEmpty());
    setCell(session, "oil_temperature", 14, "198");
    const Finding finding = onlyOf(checkSession(Reduction(session)));
    CHECK(std::pair(finding.row, finding.rule) == std::pair(14, QString("outlier")));
}

TEST_CASE("A rich idle stays in the fit", "[check]") {
    const auto flow = [](double speed, double torque) { return speed * (torque + 25) * 2.3e-5; };
    QString text = "speed [rpm],torque [Nm],fuel_flow [kg/h]\n";
    for (int i = 0; i < 36; ++i) {
        const double speed = 1500 + 500 * (i % 6);
        const double torque = 20 + 30 * std::floor(i / 6.0);
        text += QString("%1,%2,%3\n")
                    .arg(speed)
                    .arg(torque)
                    .arg(flow(speed, torque) * (1 + 0.003 * std::sin(i * i)));
    }
    for (const double share : {1.49, 1.5, 1.51})
        text += QString("800,0,%1\n").arg(share * flow(800, 0));
    const Reduction reduction = reduceText(text.toUtf8());
    CHECK(EngineMap(reduction, "fuel_flow").strays().isEmpty());
    CHECK(checkSession(reduction).isEmpty());
}

TEST_CASE("A meter that is off for a stretch, or reads litres, is named once", "[check]") {
    const auto [first, count, factor] =
        GENERATE(std::tuple(18, 6, 1.06), std::tuple(18, 4, 1.12), std::tuple(12, 6, 1.2),
                 std::tuple(0, 42, 1 / 0.745));
    QString text = "speed [rpm],torque [Nm],fuel_flow [kg/h],air_flow [kg/h],lambda\n";
    for (int i = 0; i < 42; ++i) {
        const double speed = 1500 + 500 * std::floor(i / 6.0);
        const double torque = 20 + 30 * (i % 6);
        const double fuel = speed * (torque + 25) * 2.2e-5;
        const double error =
            (i >= first && i < first + count ? factor : 1) * (1 + 0.005 * std::sin(i * i));
        text += QString("%1,%2,%3,%4,%5\n")
                    .arg(speed)
                    .arg(torque)
                    .arg(fuel * error)
                    .arg(14.6 * fuel)
                    .arg(1 + 0.003 * std::cos(i * i));
    }
    const Finding finding = onlyOf(checkSession(reduceText(text.toUtf8())));
    CHECK(std::tuple(finding.rule, finding.channel, finding.row) ==
          std::tuple("column", "fuel_flow", first));
    CHECK_FALSE(finding.hasRemedy());
}
