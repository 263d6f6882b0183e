#include "core/base/files.h"
#include "core/base/progress.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/logger_checks.h"

#include <QTemporaryDir>
#include <future>

using namespace dynomap;
using namespace dynomap::test;

namespace {

std::shared_ptr<LoggerFile> publicLog(const QString& name) {
    return openLoggerFile(publicPath("../formats/" + name));
}

} // namespace

TEST_CASE("Other content is no logger file", "[import]") {
    for (const char* text : {"", "MDF", "MDF     Speed\n1       2\n", "speed,torque\n1,2\n"})
        CHECK_FALSE(openLoggerBytes(text));
}

TEST_CASE("Logged channels load in the order asked, from any thread", "[import]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("log.dat");
    writeFile(path, mdf4Of(smallLog(3000)));
    const auto file = openLoggerFile(path);
    auto other = std::async(std::launch::async, [&] { return file->load({1}); });
    const QList<LoggedValues> loaded = file->load({2, 5, 1, 2});
    CHECK(shownSamples({loaded[0].values[0], loaded[1].values[0], loaded[2].values[0],
                        loaded[3].values[0]}) == "-3.3 -4 2000 -3.3");
    CHECK(loaded[0].times.isSharedWith(loaded[2].times));
    CHECK(areEqual(other.get().at(0).values, loaded[2].values));

    REQUIRE(QFile::resize(path, 2000));
    CHECK(failureOf([&] { loggedValues(*file, "Speed"); }).contains("has changed"));

    Progress progress;
    const Progress::Scope scope(&progress);
    progress.cancel();
    CHECK_THROWS_AS(file->load({1}), Cancelled);
}

TEST_CASE("Public logger files give their check values", "[import]") {
    if (publicPath("../formats/short.lvm").isEmpty())
        return;
    const auto three = publicLog("ASAP2_Demo_V161_3.00.mdf");
    const auto four = publicLog("ASAP2_Demo_V161_4.10.mf4");
    REQUIRE(four->channels.size() == 29);
    for (const LoggedChannel& channel : four->channels) {
        const LoggedValues twin = loggedValues(*three, channel.name);
        CHECK(shownSamples(loggedValues(*four, channel.name).values) == shownSamples(twin.values));
        CHECK(loggedValues(*four, channel.name).texts == twin.texts);
    }
    const LoggedValues linear = loggedValues(*four, "ASAM.M.SCALAR.SBYTE.LINEAR_MUL_2");
    CHECK(shownSamples({linear.values.first(), linear.values.last(), linear.times.first(),
                        linear.times.last()}) == "-136 156 0.0586474 8.95865");

    const auto engine = publicLog("j1939-engine.mf4");
    CHECK(engine->channels.size() == 15);
    CHECK(rangeOf(loggedValues(*engine, "EngSpeed").values) == Range{2300, 2300});

    const Values deflated = publicLog("Discrete_deflate.mf4")->load({1}).at(0).values;
    CHECK(deflated.size() == 124);
    CHECK(mean(deflated) == Approx(-1.774194));
    const Values transposed = publicLog("sample_compressed.mf4")->load({1}).at(0).values;
    CHECK(transposed.size() == 100'000);
    CHECK(transposed[0] == -797.5);
    CHECK(mean(transposed) == Approx(124201.2));
    CHECK(failureOf([] { publicLog("can-unfinalised.mf4"); }).contains("must be decoded first"));

    const auto curves = publicLog("engine-full-load.tdms");
    const Values speeds = loggedValues(*curves, "N").values;
    CHECK(loggedValues(*curves, "MD").values.value(speeds.indexOf(2600)) == 255);
    CHECK(shownSamples(loggedValues(*publicLog("interleaved.tdms"), "Chassis temp").values) ==
          "22.75 23");

    const Values forces = publicLog("short.lvm")->load({0}).at(0).values;
    CHECK(forces.size() == 10);
    CHECK(forces[0] == 0.914018);
    const Values times = loggedValues(*publicLog("../logs/labview-segments.lvm"), "Torque").times;
    CHECK(times.size() == 284);
    CHECK(times.last() == 283);
}
