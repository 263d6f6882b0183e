#include "core/base/dates.h"
#include "core/check/finding.h"
#include "core/import/inspection.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/logger_writers.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

ImportOptions averaging() {
    ImportOptions options;
    options.steady.emplace();
    return options;
}

/// Two steps of 30 s, as `channel` gives them for each time.
WrittenGroup steppedGroup(const QString& name, const QString& unit, double interval,
                          const std::function<double(double)>& channel) {
    WrittenGroup group{name, {}, {{name, unit, {}}}};
    for (int i = 0; i * interval < 60; ++i) {
        group.times.append(i * interval);
        group.channels[0].values.append(channel(i * interval));
    }
    return group;
}

QList<WrittenGroup> twoSteps() {
    return {steppedGroup("EngSpeed", "rpm", 0.1, [](double t) { return t < 30 ? 2000 : 3000; }),
            steppedGroup("Dyno.Torque", "Nm", 0.25, [](double t) { return t < 30 ? 80 : 120; }),
            steppedGroup("NOx", "ppm", 1, [](double t) { return t < 50 ? 400 : 900; }),
            steppedGroup("Exhaust temp", "degC", 1,
                         [](double t) { return 400 + 3 * std::max(0.0, t - 30); })};
}

} // namespace

TEST_CASE("Logs with faults give their twelve points", "[import]") {
    const Values fuel{3.01, 5.15, 7.30, 8.50, 4.77, 7.99, 11.21, 14.56, 6.70, 10.99, 15.29, 20.44};
    for (const QString file :
         {"time-header-timestamps.csv", "time-minutes-seconds.csv", "labview-segments.lvm",
          "time-column-per-channel.csv", "multirate-sparse-rows.csv",
          "steady-fuel-refill-zeros.csv", "steady-fuel-lag.csv", "fuel-scale-weight.csv"}) {
        INFO(file.toStdString());
        const Reduction points(sessionOf("logs/" + file, averaging()));
        REQUIRE(points.rowCount() == 12);
        for (int row = 0; row < 12; ++row)
            CHECK(valueAt(points, "fuel_flow", "kg/h", row) == Approx(fuel[row]).epsilon(0.01));
    }
    CHECK(sessionOf("logs/steady-spark-sweep.csv", averaging()).column("ignition")->values ==
          Values{10, 15, 20, 25, 30, 35});
    CHECK(sessionOf("logs/steady-noisy-single-cylinder.csv", averaging()).rowCount() == 9);
}

TEST_CASE("The usual spellings of time are known", "[import]") {
    CHECK(clockSeconds("12:00:01 AM") == 1);
    CHECK(clockSeconds("1:30:05 pm") == 13.5 * 3600 + 5);
    CHECK(clockSeconds("02:03.5") == 123.5);
    CHECK(clockSeconds("2026-03-29T03:00:00+02:00") - clockSeconds("2026-03-29T01:59:59+01:00") ==
          1);
    const Session epoch =
        importText("Epoch,Speed [rpm],Torque [Nm]\n1766300000000,1000,5\n1766300000100,1000,5\n")
            .session;
    CHECK(epoch.column("time")->unit == "ms");
}

TEST_CASE("Each channel of a logger's file keeps its times", "[import]") {
    for (const QByteArray& bytes : {mdf3Of(twoSteps()), mdf4Of(twoSteps()), tdmsOf(twoSteps())}) {
        const Import rows = importText(bytes);
        CHECK(rows.isLog);
        CHECK(rows.session.rowCount() == 600);
        ImportOptions options = averaging();
        options.steady->delays = {{"nox", 20}};
        const Session points = importText(bytes, options).session;
        REQUIRE(points.rowCount() == 2);
        CHECK(points.column("torque")->values == Values{80, 120});
        CHECK(points.column("nox")->values == Values{400, 900});
        Findings findings = checkSession(Reduction(points));
        findings.removeIf([](const Finding& each) { return each.rule != "unsettled"; });
        REQUIRE(findings.size() == 1);
        CHECK(std::pair(findings[0].row, findings[0].channel) ==
              std::pair(1, QString("exhaust_temperature")));
    }
}

TEST_CASE("Of many channels, only the recognised or the chosen are read", "[import]") {
    QList<WrittenGroup> groups = twoSteps();
    for (int i = 0; i < 60; ++i)
        groups[2].channels.append({QString("Zq%1").arg(i), "V", groups[2].channels[0].values});
    const Source source = Source::fromBytes(mdf4Of(groups), "log.mf4");
    CHECK(importSource(source).session.columns.size() == 5);
    ImportOptions options;
    options.channels = {"EngSpeed", "*Torque", "Zq7"};
    CHECK(importSource(source, options).session.has("Zq7"));
    CHECK(inspectColumns(source, options).rowCount() == 3);
    CHECK(inspectColumns(source, {}).rowCount() == 68);
    options.channels = {"Nothing"};
    CHECK(failureOf([&] { importSource(source, options); }).contains("no channel"));
}

TEST_CASE("A point follows its stretch, also after rows are removed or appended", "[import]") {
    ImportOptions options = averaging();
    options.steady->lastSeconds = 10;
    Session points = importText(mdf4Of(twoSteps()), options).session;
    CHECK(points.column("exhaust_temperature")->values[1] == Approx(400 + 3 * 24.5).margin(1.6));
    appendPoints(points, importText(mdf4Of(twoSteps()), averaging()).session);
    removeRows(points, {0});
    moveStretch(points, 2, 32, 48);
    CHECK(points.column("nox")->values[2] == 400);
    CHECK(points.describeOrigin(2).contains("from 32.0 to 48.0 s"));
    CHECK(failureOf([&] { moveStretch(points, 2, 70, 80); }).contains("fewer than two"));
}

TEST_CASE("A log that never rests has no steps", "[import]") {
    QByteArray log = "time [s],speed [rpm],torque [Nm]\n";
    for (int i = 0; i < 2000; ++i)
        log += QString("%1,%2,%3\n")
                   .arg(i / 10.0)
                   .arg(2500 + 900 * std::sin(i / 90.0))
                   .arg(100 + 70 * std::sin(i / 57.0))
                   .toLatin1();
    CHECK(failureOf([&] { importText(log, averaging()); }).contains("no stretch"));
}

TEST_CASE("A lost link does not part a step, and an unnamed scale gives the fuel", "[import]") {
    QByteArray log = "Zeit [s],Drehzahl [1/min],Drehmoment [Nm],Waage [g]\n";
    for (int t = 0; t < 60; ++t)
        log += QByteArray::number(t) +
               (t >= 25 && t < 32 ? ",0,0,0" : ",2000,80," + QByteArray::number(900 - 1.5 * t)) +
               '\n';
    const Import read = importText(log, averaging());
    REQUIRE(read.session.rowCount() == 1);
    CHECK(read.session.column("torque")->values[0] == 80);
    CHECK(read.session.column("fuel_flow")->values[0] == Approx(5.4));
    CHECK(!read.warnings.filter("dropouts").isEmpty());
}

TEST_CASE("A burst of unequal bad samples is set aside whole", "[import]") {
    const int length = GENERATE(2, 3, 8);
    QByteArray log = "time [s],speed [rpm],torque [Nm]\n";
    for (int i = 0; i < 300; ++i) {
        const double speed = 2000 + 13.0 * i;
        log += QString("%1,%2,%3\n")
                   .arg(i / 20.0)
                   .arg(i >= 200 && i < 200 + length ? 2 * speed + 80 * (i - 200) : speed)
                   .arg(200 - std::pow(i - 150, 2) / 600)
                   .toLatin1();
    }
    const Reduction pull = reduceText(log);
    CHECK(rangeOf(pull.usableValues("speed")).high < 6000);
}

TEST_CASE("A hunting governor makes one step, and a stuck meter a finding", "[import]") {
    QByteArray log = "time [s],speed [rpm],torque [Nm],fuel_flow [kg/h]\n";
    for (int i = 0; i < 600; ++i) {
        const double swing = std::sin(i / 5.0 * 2 * 3.14159 / 12);
        const double fuel = i < 300 ? 4 + 0.01 * std::sin(i * 2.4) : 4;
        log += QString("%1,%2,%3,%4\n")
                   .arg(i / 5.0)
                   .arg(1500 + 12 * swing)
                   .arg((i < 300 ? 100 : 200) * (1 + 0.02 * swing))
                   .arg(fuel)
                   .toLatin1();
    }
    const Session points = importText(log, averaging()).session;
    REQUIRE(points.rowCount() == 2);
    CHECK(points.column("torque")->values[1] == Approx(200).epsilon(0.005));
    CHECK(points.stretches[0].doubts.isEmpty());
    CHECK(points.stretches[1].doubts["fuel_flow"].contains("stuck"));
}

TEST_CASE("A torque that drops out invents no point, whatever the unit of time", "[import]") {
    const bool isInDays = GENERATE(false, true);
    QByteArray log = QByteArray(isInDays ? "Time" : "Minutes") + ",Speed [rpm],Torque [Nm]\n";
    for (int t = 0; t < 120; ++t)
        log += QByteArray::number(isInDays ? 45400.4 + t / 86400.0 : t / 60.0, 'f', 8) +
               (t >= 50 && t < 57 ? ",2000,0\n" : ",2000,80\n");
    const Session points = importText(log, averaging()).session;
    CHECK(points.column("torque")->values == Values{80});
    CHECK(points.column("duration")->values[0] == Approx(120).margin(1));
}

TEST_CASE("A logger's text channel may hold numbers", "[import]") {
    QList<WrittenGroup> groups = twoSteps();
    groups.append(steppedGroup("Zq", "", 1, [](double t) { return t < 30 ? 1 : 2; }));
    groups.last().channels[0].conversion = {7, {1, 2}, {"10", "20", "?"}};
    const Session points = importText(mdf4Of(groups), averaging()).session;
    REQUIRE(points.has("Zq"));
    CHECK(points.column("Zq")->values == Values{10, 20});
}
