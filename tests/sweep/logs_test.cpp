#include "tests/catch.h"
#include "tests/sweep/log_score.h"
#include "tests/sweep/seeds.h"

#include <QDir>
#include <QFile>
#include <iostream>

namespace dynomap::test {
namespace {

void printLogRates(const LogTally& overall, const QMap<QString, LogTally>& byTrait) {
    constexpr int labelWidth = 30;
    constexpr int columnWidth = 9;
    QString text(labelWidth, ' ');
    for (const char* title :
         {"files", "refused", "found %", "missed %", "extra %", "right %", "flagged%", "WRONG %"})
        text += QString(title).rightJustified(columnWidth);
    const auto addLine = [&](const QString& label, const LogTally& tally) {
        text += '\n' + label.leftJustified(labelWidth);
        for (const int count : {tally.files, tally.refused})
            text += QString("%1").arg(count, columnWidth);
        for (const int count : {tally.found, tally.missed, tally.extra})
            text += QString("%1").arg(tally.percentOfSteps(count), columnWidth, 'f', 2);
        for (const int count : {tally.right, tally.flagged, tally.wrong})
            text += QString("%1").arg(tally.percentOfValues(count), columnWidth, 'f', 2);
    };
    addLine("all", overall);
    for (const auto& [trait, tally] : byTrait.asKeyValueRange())
        addLine(trait, tally);
    std::cout << text.toStdString() << '\n';
}

QString accountOfLog(const cell::LogFile& file, const LogScore& score) {
    constexpr int mostDifferences = 20;
    QStringList steps;
    for (const cell::TrueStep& step : file.steps) {
        QString line = QString("step %1: %2 to %3 s")
                           .arg(steps.size() + 1)
                           .arg(step.start, 0, 'f', 1)
                           .arg(step.end, 0, 'f', 1);
        for (const auto& [channel, truth] : step.values.asKeyValueRange())
            line += QString(", %1 %2").arg(channel).arg(truth.value, 0, 'g', 5);
        steps << line;
    }
    QStringList parts{file.traits.join('\n'), steps.join('\n'), file.faults.join('\n'),
                      score.differences.mid(0, mostDifferences).join('\n')};
    parts.removeAll(QString());
    return parts.join("\n\n") + '\n';
}

void keepLog(const QString& folder, const cell::LogFile& log, const LogScore& score) {
    REQUIRE(QDir().mkpath(folder));
    for (const auto& [name, bytes] : {std::pair<QString, QByteArray>{log.name, log.bytes},
                                      {log.name + ".txt", accountOfLog(log, score).toUtf8()}}) {
        QFile file(QDir(folder).filePath(name));
        REQUIRE(file.open(QIODevice::WriteOnly));
        REQUIRE(file.write(bytes) == bytes.size());
    }
}

} // namespace

// DYNOMAP_KEEP names a folder for the logs that were not averaged right, and prints the rates.
TEST_CASE("A stepped log with faults gives each step's true values or a finding", "[sweep-logs]") {
    const QString keepIn = qEnvironmentVariable("DYNOMAP_KEEP");
    LogTally overall;
    QMap<QString, LogTally> byTrait;
    QStringList imperfectSeeds;
    forEachSeed(100, [&](std::uint64_t seed) {
        const cell::LogFile file = cell::randomLogFile(seed);
        const LogScore score = scoreLog(file);
        overall += score.tally;
        for (const QString& trait : file.traits)
            byTrait[trait] += score.tally;
        if (score.differences.isEmpty())
            return;
        imperfectSeeds << QString::number(seed);
        if (!keepIn.isEmpty())
            keepLog(keepIn, file, score);
    });
    if (!keepIn.isEmpty())
        printLogRates(overall, byTrait);
    INFO("The first imperfect seeds: " << imperfectSeeds.mid(0, 20).join(' ').toStdString());
    CHECK(overall.percentOfSteps(overall.found) >= 99);
    CHECK(overall.percentOfSteps(overall.extra) <= 1);
    CHECK(overall.percentOfValues(overall.wrong) <= 0.5);
}

} // namespace dynomap::test
