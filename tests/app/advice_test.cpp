#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/program.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// The arguments of each way on, by question, split as a shell would.
QList<QList<QStringList>> advisedWays(const QString& message) {
    static const QRegularExpression advice(R"(: add((?: (?:'[^']*'|[\w.-]+))+))");
    static const QRegularExpression word(R"('([^']*)'|(\S+))");
    QList<QList<QStringList>> questions;
    for (const QString& line : message.split('\n')) {
        if (!line.startsWith("  "))
            questions.append(QList<QStringList>());
        QStringList arguments;
        for (const auto& match : word.globalMatch(advice.match(line).captured(1)))
            arguments.append(match.captured(1) + match.captured(2));
        if (arguments.value(0).startsWith("--") || line.contains("leave out --steady"))
            questions.last().append(arguments);
    }
    questions.removeIf([](const QList<QStringList>& ways) { return ways.isEmpty(); });
    return questions;
}

/// Follows the first ways together, and each other way in its place. False where there are none.
bool followAdvice(const QString& path, const QStringList& options) {
    const Outcome refusal = runDynomap(QStringList{"table", path} + options);
    INFO(refusal.err.toStdString());
    CHECK(!refusal.err.contains(QRegularExpression(R"(\w  +\w| \.\s|%\d|Line 0|\bnan\b)")));
    if (refusal.status == 0)
        return false;
    const auto questions = advisedWays(refusal.err);
    if (refusal.err.contains("Change the file") || questions.isEmpty()) {
        CHECK(refusal.err.contains(QRegularExpression("Change the file|[Ss]ave it as")));
        return false;
    }
    const auto run = [&](const QList<QStringList>& ways) {
        const bool dropsSteady = ways.contains(QStringList());
        QStringList arguments = QStringList{"table", path} + options;
        if (dropsSteady)
            arguments.removeAll("--steady");
        for (const QStringList& way : ways) {
            if (!dropsSteady || !way.value(0).startsWith("--steady"))
                arguments += way;
        }
        return runDynomap(arguments);
    };
    QList<QStringList> firsts;
    for (const auto& ways : questions) {
        if (ways[0].value(0) != "--assume")
            firsts.append(ways[0]);
    }
    CHECK(run(firsts).rows().size() > 1);
    for (int i = 0; i < questions.size(); ++i) {
        for (const QStringList& way : questions[i]) {
            if (way.value(0) == "--assume") {
                CHECK(run({way}).status == 0);
            } else if (way != firsts[i]) {
                // Another answer may raise other questions, but never this one again.
                QList<QStringList> ways = firsts;
                ways[i] = way;
                const Outcome outcome = run(ways);
                CHECK((outcome.status == 0 ||
                       (outcome.status == 1 && !advisedWays(outcome.err).contains(questions[i]))));
            }
        }
    }
    return true;
}

QByteArray wanderingLog(const QByteArray& timeHeader) {
    QByteArray log = timeHeader + ",speed [rpm],torque [Nm]\n";
    for (int i = 0; i < 60; ++i)
        log += QString("%1,%2,%3\n").arg(i).arg(2000 + i % 2 * 300).arg(50 + i % 3 * 20).toUtf8();
    return log;
}

} // namespace

TEST_CASE("Following a refusal's advice imports the file", "[command]") {
    const QByteArray rows = "\n1000,60,1.8\n2000,82,4.7\n3000,95,7.9\n";
    const QByteArray good = "speed [rpm],torque [Nm],fuel_flow [kg/h]";
    const QList<std::pair<QByteArray, QStringList>> cases{
        {"Speed,Torque,Fuel" + rows, {}},
        {"Speed [rpm],Torque [furlong],Fuel [buckets/h]" + rows, {}},
        {"Speed [rpm],Torque x10,Fuel [kg/h]" + rows, {"--assume", "metric"}},
        {"RPM,Torque [Nm]\n1.5,60\n2.5,80\n", {}},
        {"Speed [rpm],Torque [Nm],Torque [Nm]" + rows, {}},
        {"Speed [rpm],Torque,Torque" + rows, {}},
        {"Speed [rpm],Torque [a=b:c],\"Fuel [it's, odd]\"" + rows, {}},
        {"-a='1',\"b:c, d\"," + rows, {}},
        {rows, {}},
        {"speed [rpm];Torque\n1.000;120\n2.000;150\n", {}},
        {"# engine.displacement = 2.0\n# fuel.kind = coal\n# engine.cylinders = x\n" + good + rows,
         {}},
        {"Speed [rpm],Torque [Nm],P oil\n1000,60,3\n2000,80,4\n",
         {"--column", "P oil=oil_pressure"}},
        {good + rows, {"--column", "fuel_flow=torque:Nm", "--column", "torque=torque"}},
        {good + rows, {"--header-line", "40"}},
        {good + rows, {"--steady"}},
        {wanderingLog("time [s]"), {"--steady"}},
        {wanderingLog("stamp"), {"--steady"}},
        {"time [s],speed [rpm],torque [Nm]\n0,2000,,\n1,,40\n2,2000,\n3,,40\n4,2000,\n",
         {"--steady"}},
    };
    const QTemporaryDir folder;
    for (const auto& [text, options] : cases) {
        INFO(text.left(120).toStdString());
        writeFile(folder.filePath("f.csv"), text);
        CHECK(followAdvice(folder.filePath("f.csv"), options));
    }
}

TEST_CASE("Advice works for files from the field", "[command]") {
    const QString known = publicPath("dynojet-sweep.csv");
    if (known.isEmpty()) {
        WARN("Skipped: the public files are absent.");
        return;
    }
    for (const QString kind : {"tables", "logs"}) {
        const QDir folder(QFileInfo(known).path() + "/../" + kind);
        for (const QFileInfo& file : folder.entryInfoList(QDir::Files)) {
            INFO(file.fileName().toStdString());
            followAdvice(file.filePath(), kind == "logs" ? QStringList{"--steady"} : QStringList());
        }
    }
}

TEST_CASE("--assume is advised only where it is enough", "[import]") {
    const auto advice = [](const QByteArray& header) {
        return failureOf([&] { importText(header + "\n1000,60,1.8\n2000,82,4.7"); });
    };
    CHECK(advice("Speed,Torque,Fuel").contains("--assume metric"));
    // In lb-ft and lb/h, this engine would be over 80 % efficient.
    CHECK(!advice("Speed,Torque,Fuel").contains("--assume us"));
    CHECK(advice("Speed,Torque,Note").contains("--assume us"));
    for (const char* header :
         {"Speed,Torque x10,Fuel", "Speed,Torque [furlong],Fuel", "Speed,Torque,Torque"}) {
        CHECK(advice(header).contains("--column"));
        CHECK(!advice(header).contains("--assume"));
    }
}

TEST_CASE("Where no option helps, the change to the file that is named does", "[import]") {
    const QByteArray oneSpeed = "BMEP [bar],Gas share [%]\n4,0\n4,20\n";
    CHECK(failureOf([&] { importText(oneSpeed); }).contains("--constant"));
    CHECK(importText("Speed = 1500 rpm\n" + oneSpeed).session.column("speed")->values[1] == 1500);
    CHECK(failureOf([] {
              importText("speed [rpm],torque [Nm]\n1000,20,5\n2000,60,5");
          }).contains("semicolons"));
    CHECK(importText("speed [rpm];torque [Nm]\n1000;20,5\n2000;60,5").session.rowCount() == 2);
}

TEST_CASE("Appending under other settings is refused, with ways on that work", "[command]") {
    const QTemporaryDir folder;
    const QString project = folder.filePath("p.dynomap");
    REQUIRE(runDynomap({"import", dataPath("sessions/append-a.csv"), "-o", project}).status == 0);
    const QStringList add{"import", dataPath("sessions/append-b.csv"), "-o", project};
    const Outcome refusal = runDynomap(add + QStringList{"--append"});
    CHECK(refusal.status == 1);
    CHECK(refusal.err.contains(
        QRegularExpression("(?s)2.0 L.*3.0 L.*Diesel.*E85.*leave out --append.*--keep-settings")));
    CHECK(runDynomap({"table", project}).rows().size() == 2);
    CHECK(runDynomap(add + QStringList{"--append", "--keep-settings"}).status == 0);
    CHECK(runDynomap(add).status == 0);
    const auto bmep = [&](const QString& engine) {
        return runDynomap({"table", project, "--engine", engine, "--columns", "bmep:bar"})
            .rows()
            .last()[0]
            .toDouble();
    };
    CHECK(bmep("append-b") == Approx(5.68).margin(0.005));
    CHECK(bmep("append-a") == Approx(5.68 * 1.5).margin(0.008));
}

TEST_CASE("A header that looks like a formula survives exports and imports", "[command]") {
    const QTemporaryDir folder;
    QString path = dataPath("sessions/formula-header.csv");
    int round = 0;
    for (const QString format : {"csv", "csv", "tsv", "xlsx", "xlsx", "csv", "tsv"}) {
        const QString next = folder.filePath(QString::number(++round) + '.' + format);
        REQUIRE(runDynomap({"table", path, "-o", next}).status == 0);
        const Session back = importSource(Source::fromFile(path = next)).session;
        REQUIRE(back.columns.size() == 4);
        CHECK(back.columns[3].header == "=a [V]");
        CHECK(back.columns[3].key == "=a");
    }
}
