#include "core/base/files.h"
#include "core/check/finding.h"
#include "core/reduce/factor_levels.h"
#include "core/reduce/factors.h"
#include "core/report/report.h"
#include "tests/catch.h"
#include "tests/cell/csv_file.h"
#include "tests/support/data.h"
#include "tests/support/program.h"
#include "tests/sweep/seeds.h"

#include <QTemporaryDir>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// A map of 4 speeds and 5 loads, run `runs` times. Each run has 8 % less torque and 10 % more
/// BSFC than the first, times `effect`. `cells` gives those under `headers`.
QByteArray repeatedMap(const QString& headers, int runs,
                       const std::function<QString(int run, int speed, int load)>& cells,
                       double effect = 1) {
    QString text = "speed [rpm],torque [Nm],fuel_flow [kg/h]," + headers + '\n';
    for (int run = 0; run < runs; ++run) {
        for (int point = 0; point < 20; ++point) {
            const double speed = 1500 + 700 * std::floor(point / 5.0) + 3 * (point % 3);
            const double torque = 30 * (point % 5 + 1) * (1 - 0.08 * effect * run);
            const double fuel = syntheticFuel(speed, torque) * (1 + 0.1 * effect * run) *
                                (1 + 0.002 * std::sin(point * point + run));
            text += QString("%1,%2,%3,%4\n")
                        .arg(speed)
                        .arg(torque, 0, 'f', 1)
                        .arg(fuel, 0, 'f', 3)
                        .arg(cells(run, point / 5, point % 5));
        }
    }
    return text.toUtf8();
}

QByteArray mapOfRuns(const QString& headers, const QStringList& ofRuns, double effect = 1) {
    return repeatedMap(
        headers, static_cast<int>(ofRuns.size()), [&](int run, int, int) { return ofRuns[run]; },
        effect);
}

std::string recognisedIn(const Reduction& reduction) {
    QStringList parts;
    for (const Factor& factor : factorsOf(reduction)) {
        QStringList names;
        for (const FactorLevel& level : factor.levels)
            names.append(level.name);
        parts.append(names.join('|'));
    }
    return parts.join("; ").toStdString();
}

std::string recognisedIn(const QByteArray& text) {
    return recognisedIn(reduceText(text));
}

QByteArray settingSweeps(const QString& header, const QList<int>& speeds, int first, int step) {
    QString text = "speed [rpm],torque [Nm],fuel_flow [kg/h],Pmax [bar]," + header + '\n';
    for (int line = 0; line < speeds.size(); ++line) {
        for (int i = 0; i < 6; ++i)
            text += QString("%1,%2,6.1,%3,%4\n")
                        .arg(speeds[line])
                        .arg(100 - 0.9 * std::pow(i - 3.4, 2))
                        .arg(41.3 + 3.7 * i + 0.2 * i * i)
                        .arg(first + step * (i + 2 * line));
    }
    return text.toUtf8();
}

} // namespace

TEST_CASE("What was varied on purpose is a factor", "[reduce][factors]") {
    const auto [header, cells] = GENERATE(table<QString, QString>({
        {"Fuel", "Diesel|B20|B50"},
        {"Exhaust", "Stock|Sport"},
        {"Test", "Before|After"},
        {"Test", "Airbox|Open cone"},
        {"Mode", "Diesel|Dual fuel"},
        {"Group", "B0|B20"},
        {"Trial", "Baseline|Additive"},
        {"Injection time [deg BTDC]", "19|23|27"},
        {"Series", "B0|B10"},
        {"Nozzle", "1|2|3"},
        {"Compression ratio", "16|17|18"},
        {"Ignition timing [deg]", "10|15|20"},
        {"EGR rate [%]", "0|10|20"},
        {"Additive [ppm]", "0|2|5|100"},
        {"p_x [bar]", "600|900"},
        {"Fuel temperature [C]", "26|40|60"},
        {"Verdichtung", "16|18"},
    }));
    INFO(header.toStdString());
    for (const double effect : {0.0, 0.7})
        CHECK(recognisedIn(mapOfRuns(header, cells.split('|'), effect)) == cells.toStdString());
}

TEST_CASE("What only tells repeats apart is no factor", "[reduce][factors]") {
    const auto [header, cells] = GENERATE(table<QString, QString>({
        {"Run", "1|2|3"},
        {"Repeat", "A|B"},
        {"Lauf", "10|20"},
        {"k", "1|2|3"},
        {"Operator", "Ann|Bob"},
        {"Test", "T1|T2|T3"},
        {"Test", "First|Second"},
        {"Test", "TR-101|TR-102"},
        {"Group", "B1|B2|B3"},
        {"Block", "Run 1|Run 2"},
        {"When", "2024-03-01|2024-03-02"},
        {"Way", "up|down"},
        {"Remarks", "fine|rain"},
        {"Ambient temperature [C]", "10|30"},
        {"Barometer [kPa]", "97|101"},
        {"Coolant temperature [C]", "85|90"},
        {"Fuel temperature [C]", "30|33"},
        {"T7 [C]", "20|28"},
        {"sample_location", "before|after"},
    }));
    INFO(header.toStdString());
    CHECK(recognisedIn(mapOfRuns(header, cells.split('|'), 0)).empty());
}

TEST_CASE("What follows the operating point is no factor", "[reduce][factors]") {
    const QString header = GENERATE("Ignition timing [deg]", "EGR rate [%]", "Q", "Nozzle");
    const int runs = GENERATE(1, 2);
    const auto [perSpeed, perLoad, divisor] = GENERATE(
        table<int, int, int>({{1, 0, 1}, {0, 1, 1}, {1, 1, 1}, {1, 1, 4}, {0, 1, 3}, {1, 0, 2}}));
    INFO(header.toStdString() << ' ' << runs << perSpeed << perLoad << divisor);
    const auto cell = [a = perSpeed, b = perLoad, c = divisor](int, int speed, int load) {
        return QString::number(5 + 5 * ((a * speed + b * load) / c));
    };
    CHECK(recognisedIn(repeatedMap(header, runs, cell, 0)).empty());
}

TEST_CASE("Jitter makes no levels, and what follows a factor is none itself", "[reduce][factors]") {
    const auto cells = [](int run, int speed, int load) {
        return QString("%1,%2,%3")
            .arg(20 * (run / 2))
            .arg(run < 2 ? 30 : 45)
            .arg(30 + 20 * (run % 2) + 0.6 * std::sin(5 * speed + load), 0, 'f', 1);
    };
    CHECK(recognisedIn(repeatedMap("blend_share [%],Viscosity,Fuel temperature [C]", 4, cells,
                                   0.2)) == "0|20; 30|50");
}

TEST_CASE("The made-up cell's tests have no factor", "[reduce][factors]") {
    forEachSeed(40, [](std::uint64_t seed) {
        CHECK(recognisedIn(cell::csvOf(cell::record(cell::Setup::random(seed)))).empty());
    });
    for (const QString name : {"sample:buick455", "sample:ford300", "sample:diesel"})
        CHECK(recognisedIn(Reduction(sessionOf(name))).empty());
}

TEST_CASE("The setting overrules recognition", "[reduce][factors]") {
    const QByteArray text =
        mapOfRuns("Exhaust,Run", {"Stock,1", "Stock,2", "Sport,1", "Sport,2"}, 0);
    CHECK(recognisedIn(text) == "Stock|Sport");
    CHECK(recognisedIn("# factors = none\n" + text).empty());
    CHECK(recognisedIn("# factors = run; exh\n" + text) == "1|2; Stock|Sport");
    CHECK(failureOf([&] {
              checkedFactorKey(reduceText(mapOfRuns("Exhaust", {"Stock"})), "Exhaust");
          }).contains("has 1"));
    CHECK(factorNamed(reduceText(text), "speed").levels.size() == 4);
    CHECK(failureOf([&] { factorNamed(reduceText(text), "colour"); }).contains("Exhaust"));
}

TEST_CASE("Each level has its own repeats and full load", "[reduce][factors]") {
    const Reduction all = reduceText(mapOfRuns("Exhaust", {"Stock", "Sport"}, 0.3));
    const QList<Subject> levels = byLevels({all, "Engine"});
    REQUIRE(levels.size() == 2);
    CHECK(levels[1].title == "Engine – Sport");
    CHECK(levels[1].reduction.usableRows().first() == 20);
    CHECK(levels[1].reduction.whole().usableRows().size() == 40);
    CHECK(all.layout().grouped.modes().size() == 40);
    for (const int top : {4, 24}) {
        CHECK(valueAt(all, "load_percent", "%", top) == Approx(100));
        CHECK(valueAt(all, "load_percent", "%", top - 4) == Approx(20).margin(0.05));
    }

    const Reduction light = all.selection({20, 21, 25, 26});
    CHECK(light.layout().shape == Shape::Map);
    CHECK(light.layout().fullLoad.isEmpty());
    CHECK(valueAt(light, "load_percent", "%", 21) == Approx(40).margin(0.05));
    CHECK(byLevels({light, "Engine"}).size() == 1);
    CHECK(all.selection({}).layout().grouped.lines.isEmpty());
}

TEST_CASE("A sweep at one operating point is a factor, and stays one subject",
          "[reduce][factors]") {
    const auto [header, first, step] = GENERATE(table<QString, int, int>(
        {{"Ignition timing [deg]", 10, 4}, {"Injection pressure [bar]", 400, 100}}));
    const Reduction sweep = reduceText(settingSweeps(header, {2000}, first, step));
    REQUIRE(factorsOf(sweep).size() == 1);
    CHECK(factorsOf(sweep)[0].levels.size() == 6);
    CHECK(byLevels({sweep, {}}).size() == 1);
    FigureContext context;
    context.addSession({sweep, {}});
    const Series overLoad = buildFigure({"fuel"}, context).stacks[0][0].series[0];
    CHECK((overLoad.points.size() == 6 && overLoad.line.isEmpty()));
    CHECK(sweep.layout().sweptSetting == factorsOf(sweep)[0].key);

    const Reduction several = reduceText(settingSweeps(header, {2000, 3000, 4000}, first, step));
    REQUIRE(factorsOf(several).size() == 1);
    CHECK(factorsOf(several)[0].levels.size() == 10);
    CHECK(several.layout().grouped.modes().size() == 18);
    for (const Subject& subject : byLevels({several, {}}))
        CHECK(subject.reduction.usableRows().size() == 6);
}

TEST_CASE("The check holds a point against its own level", "[reduce][factors]") {
    Session session = importText(mapOfRuns("Exhaust", {"Stock", "Sport", "Race"}, 2)).session;
    CHECK(checkSession(Reduction(session)).isEmpty());
    session.columnFor("fuel_flow").values[32] *= 1.2;
    const Findings findings = checkSession(Reduction(session).selection({0, 1}));
    REQUIRE(findings.size() == 1);
    CHECK(findings[0].row == 32);
}

TEST_CASE("A report states once what holds for all levels", "[reduce][factors]") {
    FigureContext context;
    context.addSession({reduceText(mapOfRuns("Exhaust", {"Stock", "Sport"})), "Engine"});
    ReportChoice choice;
    choice.sections = QStringList{"points", "changes"};
    const Report report = composeReport(context, choice);
    CHECK(report.title == "Engine test report");
    CHECK(report.blocks.size() == 4);
}

TEST_CASE("Commands never mix levels", "[reduce][factors]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("study.csv");
    writeFile(path, [](QIODevice& out) {
        writeAll(out, mapOfRuns("Exhaust", {"Stock", "Sport"}));
    });
    const Outcome map = runDynomap({"map", path, "--channel", "fuel_flow", "--at", "2500,75"});
    CHECK(map.rows().last().last().toDouble() == Approx(syntheticFuel(2500, 75)).epsilon(0.01));
    CHECK(map.err.contains("for Stock only"));
    const QString exported = folder.filePath("map.csv");
    REQUIRE(runDynomap({"map", path, "-o", exported}).status == 0);
    CHECK(readFile(exported, 1 << 20).startsWith("# subset = Only Stock"));
    CHECK(runDynomap({"table", path}).rows().size() == 41);
    CHECK(runDynomap({"compare", path}).rows().first().filter("Sport").size() == 1);
    CHECK(runDynomap({"plot", path, "--figure", "diff:bsfc", "-o", folder.filePath("d.svg")})
              .status == 0);
    CHECK(runDynomap({"map", path, "--set", "factors=colour"}).status == 1);
}

TEST_CASE("A level is the same however its letters are encoded", "[reduce]") {
    CHECK(foldedLevel("Ｄｉｅｓｅｌ") == foldedLevel("diesel."));
    CHECK(foldedLevel(QString("Ge") + QChar(0x301) + "o") == foldedLevel("Géo"));
    CHECK(foldedLevel("B2.5") != foldedLevel("B25"));
}
