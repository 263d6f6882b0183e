#include "tests/catch.h"
#include "tests/sweep/read_back.h"
#include "tests/sweep/seeds.h"

#include <QDir>
#include <QFile>
#include <array>
#include <iostream>
#include <numeric>

namespace dynomap::test {
namespace {

struct OutcomeTally {
    std::array<int, ReadBack::outcomeCount> counts{};

    [[nodiscard]] int files() const { return std::accumulate(counts.begin(), counts.end(), 0); }
    [[nodiscard]] double percent(int outcome) const { return 100.0 * counts.at(outcome) / files(); }
};

void printRates(const OutcomeTally& overall, const QMap<QString, OutcomeTally>& byTrait) {
    constexpr int labelWidth = 36;
    constexpr int columnWidth = 12;
    QString text =
        QString("%").leftJustified(labelWidth) + QString("files").rightJustified(columnWidth);
    for (int outcome = 0; outcome < ReadBack::outcomeCount; ++outcome)
        text +=
            ReadBack::nameOf(static_cast<ReadBack::Outcome>(outcome)).rightJustified(columnWidth);
    const auto addLine = [&](const QString& label, const OutcomeTally& tally) {
        text += QString("\n%1%2").arg(label, -labelWidth).arg(tally.files(), columnWidth);
        for (int outcome = 0; outcome < ReadBack::outcomeCount; ++outcome)
            text += QString("%1").arg(tally.percent(outcome), columnWidth, 'f', 1);
    };
    addLine("all", overall);
    for (const auto& [trait, tally] : byTrait.asKeyValueRange())
        addLine(trait, tally);
    std::cout << text.toStdString() << '\n';
}

void keepFile(const QString& folder, const QString& name, const QByteArray& bytes) {
    QFile file(QDir(folder).filePath(name));
    REQUIRE(QDir().mkpath(folder));
    REQUIRE(file.open(QIODevice::WriteOnly));
    REQUIRE(file.write(bytes) == bytes.size());
}

} // namespace

// DYNOMAP_KEEP names a folder for the files that were not read right, and prints the rates.
TEST_CASE("A file in any layout, language and format is read right or draws a question",
          "[sweep-import]") {
    const QString keepIn = qEnvironmentVariable("DYNOMAP_KEEP");
    OutcomeTally overall;
    QMap<QString, OutcomeTally> byTrait;
    forEachSeed(300, [&](std::uint64_t seed) {
        const cell::LabFile file = cell::randomLabFile(seed);
        const ReadBack result = readBack(file);
        ++overall.counts.at(result.outcome);
        for (const QString& trait : file.traits)
            ++byTrait[trait].counts.at(result.outcome);
        const QString account =
            QString("%1: %2\n%3\n")
                .arg(ReadBack::nameOf(result.outcome), result.detail, file.traits.join('\n'));
        if (result.outcome != ReadBack::Right && !keepIn.isEmpty()) {
            keepFile(keepIn, file.name, file.bytes);
            keepFile(keepIn, file.name + ".txt", account.toUtf8());
        }
        if (result.outcome == ReadBack::Misread)
            FAIL_CHECK(account.toStdString());
    });
    if (!keepIn.isEmpty())
        printRates(overall, byTrait);
    CHECK(overall.percent(ReadBack::Right) + overall.percent(ReadBack::Asked) >= 95);
}

} // namespace dynomap::test
