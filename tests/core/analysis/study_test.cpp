#include "core/base/files.h"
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
    CHECK(hasStudyNote(study, "-5.0 % at Fuel temperature 60 °C"));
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
    CHECK(std::holds_alternative<Figure>(blocks.last()));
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
