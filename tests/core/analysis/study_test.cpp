#include "core/base/files.h"
#include "core/export/table_writers.h"
#include "core/figure/catalogue.h"
#include "core/map/key_differences.h"
#include "core/report/report.h"
#include "core/study/sweep.h"
#include "tests/catch.h"
#include "tests/cell/dice.h"
#include "tests/support/data.h"
#include "tests/support/program.h"

#include <QTemporaryDir>

using namespace dynomap;
using namespace dynomap::test;

namespace {

const char* const studyHeader =
    "speed [rpm],torque [Nm],fuel_flow [kg/h],Blend [%],Fuel temperature [degC]\n";

struct BlendRun {
    int blend = 0, warmth = 25;
    double factor = 1; ///< Of the fuel rate.
    Values torques{40, 80, 120, 160};
};

QByteArray blendRuns(const QList<BlendRun>& runs) {
    QString text = studyHeader;
    cell::Dice dice(runs[0].blend + runs.size());
    for (const BlendRun& run : runs) {
        for (const int speed : {1500, 2000, 2500}) {
            for (const double torque : run.torques) {
                const double fuel = (torque + 25) * speed * 2.3e-5 * (1 + dice.noise(0.002));
                text += QString("%1,%2,%3,%4,%5\n")
                            .arg(speed)
                            .arg(torque)
                            .arg(fuel * run.factor)
                            .arg(run.blend)
                            .arg(run.warmth);
            }
        }
    }
    return text.toUtf8();
}

Study studyOfText(const QByteArray& text, const StudyRequest& request = {.factor = "blend"}) {
    return runStudy({{reduceText(text), "test"}}, request);
}

bool hasStudyNote(const Study& study, const QString& part) {
    return study.notes.join('\n').contains(part);
}

/// Torque peaks at each speed's timing.
QList<Subject> timingSweeps(const QMap<int, double>& bestBySpeed) {
    QString text = "Speed [rpm],Ignition timing [deg],Torque [Nm],Fuel flow [kg/h]\n";
    cell::Dice dice(1);
    for (const int speed : bestBySpeed.keys()) {
        for (int timing = 10; timing <= 34; timing += 3)
            text +=
                QString("%1,%2,%3,9\n")
                    .arg(speed)
                    .arg(timing)
                    .arg(140 - 0.03 * std::pow(timing - bestBySpeed[speed], 2) + dice.noise(0.1));
    }
    return {{reduceText(text.toUtf8()), "timing"}};
}

} // namespace

TEST_CASE("A study holds other factors equal", "[study]") {
    // The blend ran mostly warm, so a plain mean would credit it with the temperature's effect.
    const Study study = studyOfText(blendRuns(
        {{0, 25, 1}, {0, 60, 1.2}, {20, 25, 1.03, {40, 160}}, {20, 60, 1.2 * 1.03}, {20, 90, 2}}));
    CHECK(std::abs(study.levels[1].change - 0.03) < 0.001);
    CHECK(study.levels[1].points == 18);
    CHECK(hasStudyNote(study, "Held equal: Fuel temperature"));
    CHECK(hasStudyNote(study, "other factors equal are left out: 12"));
    CHECK(!hasStudyNote(study, "depends on"));
}

TEST_CASE("A change that depends on another factor is told, and widens the interval", "[study]") {
    const Values torques = GENERATE(Values{40, 80, 120, 160}, Values{45, 70, 110, 150});
    const Study study = studyOfText(
        blendRuns({{0, 25, 1}, {0, 60, 1}, {20, 25, 1.04, torques}, {20, 60, 0.95, torques}}));
    CHECK(study.levels[1].isWithinScatter);
    // Student's t for 24 pairs, half at +4 % and half at -5 %.
    CHECK(std::abs(study.levels[1].uncertainty - 0.0194) < 0.002);
    // The mean of 12 pairs has a standard error of 0.03, so the last digit may round either way.
    CHECK((hasStudyNote(study, "−5.0 % at Fuel temperature 60 °C") ||
           hasStudyNote(study, "−5.1 % at Fuel temperature 60 °C")));
}

TEST_CASE("A study compares at equal load, and never beyond the baseline", "[study]") {
    // Lighter loads have a far higher BSFC, which is no effect of the blend.
    const Study study = studyOfText(blendRuns({{0}, {20, 25, 1, {45, 60, 100, 240}}}));
    CHECK(std::abs(study.levels[1].change) < 0.002);
    CHECK(study.levels[1].points == 9);
    CHECK(hasStudyNote(study, "speeds and loads are left out: 3"));
    CHECK(failureOf([] {
              studyOfText(blendRuns({{0}, {20, 25, 1, {300, 400}}}));
          }).contains("nothing to compare"));
}

TEST_CASE("A slipped reading is named, and does not decide a study", "[study]") {
    const Study study =
        studyOfText(blendRuns({{0}, {20, 25, 1.03, {40, 80, 160}}}) + "2000,120,66.7,20,25\n");
    CHECK(std::abs(study.levels[1].change - 0.03) < 0.001);
    CHECK(hasStudyNote(study, "2000 rpm / 120"));
}

TEST_CASE("One pair of readings has no interval, and repeats give it one", "[study]") {
    const QByteArray pair = QByteArray(studyHeader) + "2000,100,5.00,0,25\n2000,100,5.15,20,25\n";
    const Study lone = studyOfText(pair);
    CHECK(lone.levels[1].change == Approx(0.03));
    CHECK(isBlank(lone.levels[1].uncertainty));
    CHECK(studySentences(lone)[0].contains("too few"));
    // Student's two-sample test: 4.303 times 0.283 %, on a ratio of 1.03.
    const Study twice = studyOfText(pair + "2000,100,5.02,0,25\n2000,100,5.1706,20,25\n");
    CHECK(twice.levels[1].uncertainty == Approx(0.01251).epsilon(0.005));
}

TEST_CASE("The digits of a change bear out its verdict", "[study]") {
    const auto sentence = [](double change, double uncertainty) {
        const StudyLevel level{.label = "B",
                               .points = 9,
                               .change = change,
                               .uncertainty = uncertainty,
                               .isWithinScatter = std::abs(change) <= uncertainty,
                               .difference = change,
                               .differenceUncertainty = uncertainty};
        Study study = studyOfText(blendRuns({{0}, {20}}));
        study.levels[1] = level;
        return studySentences(study)[0];
    };
    CHECK(sentence(-0.0418, 0.0356).contains("4.2 ± 3.6 % lower"));
    CHECK(sentence(0.01021, 0.00984).contains("1.02 ± 0.98 % higher"));
    CHECK(sentence(0.128, 0.0034).contains("12.8 ± 0.3 % higher"));
    CHECK(sentence(0.011, 0.021).contains("within the scatter (+1.1 ± 2.1 %)"));
}

TEST_CASE("A sweep has its optimum at each speed, and none beyond its ends", "[study]") {
    const QList<Subject> sessions = timingSweeps({{2000, 20}, {3000, 26}, {4000, 40}});
    const QList<SweepFit> fits = fitSweeps(sessions, {.channel = "torque"}, {});
    REQUIRE(fits.size() == 3);
    CHECK(fits[0].isMaximum);
    CHECK(std::abs(fits[0].optimum.x() - 20) < 0.3);
    CHECK(std::abs(fits[1].optimum.x() - 26) < 0.3);
    CHECK(isBlank(fits[2].optimum.x()));
    const SweepFit bsfc = fitSweeps(sessions, {}, {}).value(0);
    CHECK(!bsfc.isMaximum);
    CHECK(std::abs(bsfc.optimum.x() - 20) < 0.3);
}

TEST_CASE("study prints each level's change, by a column or by input", "[study]") {
    const QTemporaryDir folder;
    const QString both = folder.filePath("both.csv");
    const QString stock = folder.filePath("stock.csv"), tuned = folder.filePath("tuned.csv");
    writeFile(both, blendRuns({{0}, {20, 25, 1.03}}));
    writeFile(stock, blendRuns({{0}}));
    writeFile(tuned, blendRuns({{0, 25, 0.98, {45, 90, 150}}}));

    QList<QStringList> rows =
        runDynomap({"study", both, "--by", "blend", "--baseline", "20", "--channel", "bsfc"})
            .rows();
    REQUIRE(rows.size() == 3);
    CHECK(rows[0].mid(0, 4).join(',') == "level,points,change [%],uncertainty [%]");
    CHECK(rows[1].mid(0, 2) == QStringList{"0", "12"});
    CHECK(std::abs(rows[1][2].toDouble() - 100 * (1 / 1.03 - 1)) < 0.1);

    rows = runDynomap({"study", tuned, stock, "--channel", "bsfc"}).rows();
    REQUIRE(rows.size() == 3);
    CHECK(rows[1][0] == "tuned");
    CHECK(std::abs(rows[1][2].toDouble() + 2) < 0.2);

    const Outcome unknown = runDynomap({"study", both, "--baseline", "35", "--channel", "bsfc"});
    CHECK((unknown.status == 1 && unknown.err.contains("0, 20")));
    CHECK(runDynomap({"study", stock, "--channel", "bsfc"}).status == 1);
}

TEST_CASE("The report tells what the sample's fuels changed", "[study]") {
    FigureContext context;
    context.addSession({Reduction(sessionOf("sample:fuels")), "fuels"});
    const QList<ReportBlock> blocks = studyBlocks(context);
    REQUIRE(!blocks.isEmpty());
    CHECK(std::get<ReportParagraph>(blocks[0]).text.contains("B100: BSFC is 12.8 ± 0.3 % higher"));
    CHECK(std::holds_alternative<ReportFigure>(blocks.last()));
}

TEST_CASE("The report compares sessions of one engine, but not unlike engines", "[study]") {
    const auto blocksWith = [](const QByteArray& engine) {
        FigureContext context;
        context.addSession({reduceText("# engine.name = A\n" + blendRuns({{0}})), "before"});
        context.addSession(
            {reduceText("# engine.name = " + engine + '\n' + blendRuns({{0, 25, 0.98}})), "after"});
        return studyBlocks(context);
    };
    CHECK(std::get<ReportParagraph>(blocksWith("A").value(0)).text.contains("BSFC is 2.0"));
    CHECK(blocksWith("B").isEmpty());
}

TEST_CASE("A point's change is against the baseline's own curve, and only along it", "[study]") {
    // The baseline reads 12 % low at one speed, which a smooth surface would iron out.
    QString text = studyHeader;
    for (const int speed : {1500, 2000, 2500, 3000}) {
        const auto add = [&](double torque, int blend, double factor) {
            text += QString("%1,%2,%3,%4,25\n")
                        .arg(speed)
                        .arg(torque)
                        .arg((torque + 25) * speed * 2.3e-5 * factor)
                        .arg(blend);
        };
        for (const double torque : {40, 80, 120, 160})
            add(torque, 0, speed == 2000 ? 0.88 : 1);
        for (const double torque : {34, 75, 113, 152})
            add(torque, 20, 1);
    }
    const Study study = studyOfText(text.toUtf8());
    REQUIRE(study.levels[1].pairs.size() == 12);
    Values logs;
    for (const StudyPair& pair : study.levels[1].pairs) {
        CHECK(std::abs(pair.change - (pair.speed == 2000 ? 1 / 0.88 - 1 : 0)) < 0.005);
        logs.append(std::log1p(pair.change));
    }
    CHECK(study.levels[1].change == Approx(std::expm1(mean(logs))));
    CHECK(hasStudyNote(study, "speeds and loads are left out: 4"));
}

TEST_CASE("The standard fuel is the baseline, and the notes say so", "[study]") {
    const auto studyOfFuels = [](const QStringList& fuels) {
        QString text = "Fuel,speed [rpm],torque [Nm],fuel_flow [kg/h]\n";
        for (const QString& fuel : fuels)
            text += QString("%1,2000,50,3\n%1,2000,100,5\n%1,2000,150,7\n").arg(fuel);
        return studyOfText(text.toUtf8(), {.factor = "Fuel"});
    };
    for (const QString standard : {"EN590", "EN 590 B7", "B7", "D100", "E0", "RON95", "Serie"})
        CHECK(hasStudyNote(studyOfFuels({"HVO100", standard, "GTL diesel"}),
                           "The baseline is " + standard + '.'));
    CHECK(hasStudyNote(studyOfFuels({"HVO100", "GTL"}), "HVO100, only because it comes first"));
}

TEST_CASE("Jitter about the same set points is compared pair by pair", "[study]") {
    constexpr int seeds = 300;
    int held = 0;
    int interpolated = 0;
    for (int seed = 0; seed < seeds; ++seed) {
        cell::Dice dice(seed);
        QString text = studyHeader;
        for (int i = 0; i < 40; ++i) {
            const double speed = 1200 + 600 * (i / 5 % 4) + dice.noise(8);
            const double torque = 30 + 40 * (i % 5) + dice.noise(1.1);
            const double fuel =
                (torque + 18 + 0.006 * speed) * speed * 2e-5 * (1 + dice.noise(0.007));
            text += QString("%1,%2,%3,%4,25\n")
                        .arg(speed)
                        .arg(torque)
                        .arg(i < 20 ? fuel : 1.03 * fuel)
                        .arg(i < 20 ? 0 : 20);
        }
        const Study study = studyOfText(text.toUtf8());
        held += std::abs(study.levels[1].change - 0.03) <= study.levels[1].uncertainty ? 1 : 0;
        interpolated += hasStudyNote(study, "interpolated") ? 1 : 0;
    }
    CHECK(held >= 0.925 * seeds); // Two standard errors below 95 %.
    CHECK(interpolated == 0);
}

TEST_CASE("Bars follow the file's modes, and sweeps at one point share a scale", "[study]") {
    const auto figureOf = [](const QString& text, const FigureSpec& spec) {
        FigureContext context;
        context.addSession({reduceText(text.toUtf8()), "test"});
        return buildFigure(spec, context);
    };
    QString modes = "Fuel,Mode,speed [rpm],torque [Nm],fuel_flow [kg/h]\n";
    for (const QString fuel : {"B0", "B20"})
        modes += QString("%1,1,1500,200,7\n%1,2,1500,100,4\n%1,3,1500,50,2.5\n").arg(fuel);
    CHECK(figureOf(modes, {"study:bsfc", {{"kind", "bars"}}}).stacks[0][0].x.categories ==
          QStringList{"1\n1500\n200", "2\n1500\n100", "3\n1500\n50"});

    QString sweeps = "# factors = egr_rate;fuel_name\nFuel,EGR rate [%],speed [rpm],torque "
                     "[Nm],fuel_flow [kg/h]\n";
    for (const int blend : {0, 20}) {
        for (const double rate : {0.12399, 5.0799, 10.101, 15.203})
            sweeps +=
                QString("B%1,%2,2000,100,%3\n").arg(blend).arg(rate).arg(5 + 0.02 * (blend + rate));
    }
    const Figure figure = figureOf(sweeps, {"study:bsfc", {{"kind", "sweep"}}});
    REQUIRE(figure.stacks.size() == 2);
    CHECK(figure.stacks[0][0].y.high == figure.stacks[1][0].y.high);
    CHECK(
        figureOf(sweeps, {"study:fuel_flow", {{"against", "bsfc"}}}).stacks[0][0].labels[0].text ==
        "0.1 %");
}

TEST_CASE("Peaks on a flat curve do not differ in speed", "[study]") {
    const auto wordsFor = [](const QByteArray& other) {
        const QByteArray head = "speed [rpm],torque [Nm]\n1000,200\n";
        return toTabbedText(
            readableKeyFigures(
                {{reduceText(head + "2000,301\n3000,300\n4000,250\n5000,150\n"), "A"},
                 {reduceText(head + other), "B"}},
                {}, 0),
            true);
    };
    CHECK(wordsFor("2000,300\n3000,301\n4000,250\n5000,150\n").contains("the curve is flat"));
    CHECK(!wordsFor("2000,250\n3000,280\n4000,300\n5000,150\n").contains("the curve is flat"));
}

TEST_CASE("What many sessions have in common is said once", "[study]") {
    const QTemporaryDir folder;
    QStringList arguments{"plot", "--figure", "fuel", "-o", folder.filePath("fuel.svg")};
    for (const QString name : {"a", "b", "c", "d"}) {
        arguments.append(folder.filePath(name + ".csv"));
        writeFile(arguments.last(), blendRuns({{0}}));
    }
    CHECK(runDynomap(arguments).err.count("Kind of test") == 1);
}

TEST_CASE("The seam between curves that are listed in turn is no spike", "[study]") {
    QString text = "Tune,speed [rpm],torque [Nm]\n";
    cell::Dice dice(1);
    for (int run = 0; run < 9; ++run) {
        for (int speed = 2000; speed <= 6000; speed += 400)
            text += QString("%1,%2,%3\n")
                        .arg(run < 4 ? "Stock" : "Tuned")
                        .arg(speed)
                        .arg((run < 4 ? 320 : 350) * (1 - std::pow((speed - 3800) / 4000.0, 2)) *
                             (1 + dice.noise(0.005)));
    }
    CHECK(reduceText(text.toUtf8()).usableRows().size() == 99);
}

TEST_CASE("Part numbers are levels, and a change that crosses over with load is told", "[study]") {
    QString text = "Piston P/N,speed [rpm],torque [Nm],fuel_flow [kg/h]\n";
    cell::Dice dice(2);
    for (int i = 0; i < 40; ++i) {
        const int speed = 1500 + 500 * (i / 5 % 4);
        const int torque = 40 + 40 * (i % 5);
        const double effect = i < 20 ? 0 : 0.04 * (torque - 120) / 80;
        text += QString("%1,%2,%3,%4\n")
                    .arg(i < 20 ? 4089406 : 4089713)
                    .arg(speed)
                    .arg(torque)
                    .arg((torque + 25) * speed * 2.3e-5 * (1 + effect + dice.noise(0.001)));
    }
    const Study study = runStudy({{reduceText(text.toUtf8()), "pistons"}}, {});
    REQUIRE(study.levels.size() == 2);
    CHECK(study.levels[1].isWithinScatter);
    CHECK(hasStudyNote(study, "from about −4.0 % at 40"));
}
