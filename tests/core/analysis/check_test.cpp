#include "core/check/finding.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/internal_names.h"

#include <random>

using namespace dynomap;
using namespace dynomap::test;

namespace {

Finding findingAt(const Session& session, int row, const QString& channel) {
    for (const Finding& finding : checkSession(Reduction(session))) {
        if (finding.row == row && finding.channel == channel)
            return finding;
    }
    return {};
}

Findings ofRule(const Session& session, const QString& rule) {
    Findings findings = checkSession(Reduction(session));
    findings.removeIf([&](const Finding& each) { return each.rule != rule; });
    return findings;
}

} // namespace

TEST_CASE("A planted tenfold slip is traced to its cell", "[check]") {
    const QString file = GENERATE("buick455-verified.csv", "ford300-verified.csv");
    const Session verified = sessionOf(file);
    const QStringList keys{"speed",
                           verified.has("torque") ? "torque" : "torque_corrected",
                           "fuel_flow",
                           "co",
                           "co2",
                           "o2",
                           "hc",
                           "nox",
                           "barometer",
                           "humidity",
                           "air_temperature"};
    std::mt19937 random(11);
    const int trials = qEnvironmentVariableIsSet("DYNOMAP_SLIPS")
                           ? qEnvironmentVariableIntValue("DYNOMAP_SLIPS")
                           : 150;
    QStringList missed;
    for (int trial = 0; trial < trials;) {
        Session session = verified;
        const int row = static_cast<int>(random() % session.rowCount());
        Column& column = session.columnFor(keys[static_cast<int>(random() % keys.size())]);
        const int shift = random() % 2 == 0 ? 1 : -1;
        if (column.values[row] == 0)
            continue;
        ++trial;
        column.values[row] = roundToSignificant(column.values[row] * std::pow(10, shift), 10);
        column.decimals[row] = static_cast<qint8>(std::max(0, column.decimals[row] - shift));
        if (findingAt(session, row, column.key).rule.isEmpty())
            missed.append(column.key + '=' + session.cellText(column.key, row) + '@' +
                          session.pointName(row));
    }
    WARN(file.toStdString() << ": " << trials - missed.size() << " of " << trials
                            << " named. Missed: " << missed.join(' ').toStdString());
    CHECK(missed.size() <= 0.05 * trials);
}

TEST_CASE("Verified rows get hardly any error", "[check]") {
    const Findings findings = checkSession(
        Reduction(sessionOf(GENERATE("buick455-verified.csv", "ford300-verified.csv"))));
    CHECK(std::ranges::count(findings, Finding::Error, &Finding::severity) <= 2);
}

TEST_CASE("The scanned Buick's wrong rows are found", "[check]") {
    const Session scan = sessionOf("buick455-scan.csv");
    const Session verified = sessionOf("buick455-verified.csv");
    const auto contentOf = [](const Session& session, int row) {
        QStringList cells;
        for (const Column& column : session.columns)
            cells.append(session.cellText(column.key, row));
        return cells;
    };
    QList<QStringList> sound;
    for (int row = 0; row < verified.rowCount(); ++row)
        sound.append(contentOf(verified, row));
    const Findings findings = checkSession(Reduction(scan));
    int wrong = 0;
    int flagged = 0;
    for (int row = 0; row < scan.rowCount(); ++row) {
        if (sound.contains(contentOf(scan, row)))
            continue;
        ++wrong;
        flagged += std::ranges::any_of(findings,
                                       [&](const Finding& each) {
                                           return each.row == row && each.rule != "duplicate";
                                       })
                       ? 1
                       : 0;
    }
    WARN("Flagged " << flagged << " of " << wrong);
    CHECK(wrong == 90);
    CHECK(flagged >= 80);
    CHECK(findingAt(scan, 2, "torque").suggested == Approx(30).margin(0.6));
    CHECK(findingAt(scan, 0, "co").suggested == Approx(0.34).margin(0.011));
}

TEST_CASE("The samples' known faults are found", "[check]") {
    const Session ford = sessionOf("sample:ford");
    CHECK(findingAt(ford, rowOfPoint(ford, "103"), "co").suggested == Approx(0.03).margin(0.004));
    const Findings leaks = ofRule(ford, "air-leak");
    REQUIRE(leaks.size() == 1);
    CHECK(leaks[0].message.contains("1977-06-20 to 1977-06-28"));
    const Session buick = sessionOf("sample:buick");
    CHECK(findingAt(buick, rowOfPoint(buick, "107.1"), "fuel_flow").rule == "off-map");
    CHECK(ofRule(buick, "air-leak").isEmpty());
    CHECK(checkSession(Reduction(sessionOf("sample:diesel"))).isEmpty());
    CHECK(checkSession(Reduction(sessionOf("same/clean.csv"))).isEmpty());
}

TEST_CASE("A whole column that is off gives one finding with its remedy", "[check]") {
    Session session = sessionOf("buick455-verified.csv");
    const CommandLineWords words;
    const QString fault = GENERATE("hc_basis = dry", "nox_humidity = spark", "in hp, not kW");
    if (fault.startsWith("in"))
        session.columnFor("power_corrected").unit = "kW";
    else
        session.settings.insert(fault.section(' ', 0, 0), fault.startsWith("hc") ? "wet" : "none");
    Project project;
    const int id = project.addSession(session);
    Findings errors = checkSession(Reduction(project, id));
    errors.removeIf([](const Finding& each) { return each.severity != Finding::Error; });
    REQUIRE(errors.size() == 1);
    CHECK(errors[0].message.contains(fault));
    acceptFinding(project, id, errors[0]);
    CHECK(std::ranges::count(checkSession(Reduction(project, id)), Finding::Error,
                             &Finding::severity) == 0);
}

TEST_CASE("Each suspicion is raised", "[check]") {
    Session session = syntheticEngine(6, 6);
    appendPoints(session, syntheticEngine(6, 6));
    REQUIRE(checkSession(Reduction(session)).isEmpty());
    SECTION("repeats") {
        session.columns[2].values[50] *= 1.12;
        CHECK(ofRule(session, "repeats").size() == 1);
    }
    SECTION("drift") {
        for (int row = 0; row < session.rowCount(); ++row)
            session.columns[2].values[row] *= 1 + 0.0007 * row;
        CHECK(ofRule(session, "drift").size() == 1);
    }
    SECTION("a cold engine, a hot day and a repeated number") {
        session.settings.insert("correction", "j1349");
        for (int row = 0; row < session.rowCount(); ++row) {
            setCell(session, "coolant_temperature", row, row < 2 ? "45" : "88");
            setCell(session, "air_temperature", row, row == 9 ? "38" : "25");
            setCell(session, "point", row, QString::number(std::max(row, 1)));
        }
        CHECK(ofRule(session, "cold-engine").value(0).moreRows == Rows{1});
        CHECK(ofRule(session, "ambient").value(0).row == 9);
        CHECK(ofRule(session, "duplicate").value(0).row == 1);
    }
    SECTION("a point off its only speed line") {
        Session line = session.subset(allRows(6));
        line.columns[2].values[3] *= 1.6;
        CHECK(ofRule(line, "off-line").value(0).row == 3);
    }
}

TEST_CASE("Physical impossibilities are errors", "[check]") {
    Session diesel = sessionOf("sample:diesel");
    diesel.columnFor("air_flow").values[10] /= 10;
    diesel.columnFor("torque").values[20] *= 10;
    CHECK(findingAt(diesel, 10, "air_flow").rule == "mixture");
    CHECK(findingAt(diesel, 20, "torque").rule == "efficiency");
    CHECK(
        ofRule(
            importText("speed [rpm],torque [Nm],co [%],co2 [%],o2 [%]\n2000,100,0.5,14,9").session,
            "gas-balance")
            .size() == 1);
    Session dilute = sessionOf("dilute-diesel-mode.csv");
    setCell(dilute, "fuel_flow", 0, "30");
    CHECK(ofRule(dilute, "carbon-balance").size() == 1);
}
