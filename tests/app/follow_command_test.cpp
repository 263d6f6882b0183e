#include "tests/catch.h"
#include "tests/support/growing_file.h"
#include "tests/support/program.h"

#include <QTemporaryDir>

using namespace dynomap::test;

TEST_CASE("follow --once takes what is new, and names new findings", "[command][follow]") {
    const QTemporaryDir folder;
    const QString file = folder.filePath("cell.csv");
    const QString project = folder.filePath("p.dynomap");
    appendTo(file, cellHeader + cellLines(0, 20));
    const bool isImported = GENERATE(false, true);
    REQUIRE(runDynomap(QStringList{isImported ? "import" : "follow", file, "-o", project} +
                       (isImported ? QStringList() : QStringList{"--once"}))
                .status == 0);
    appendTo(file, "3000,40,42.90\n3000,8");
    const Outcome more = runDynomap({"follow", file, "-o", project, "--once"});
    CHECK(more.out.contains("New points: 1. In all: 21."));
    CHECK(more.out.contains("Point 21: "));
    CHECK(more.err.contains("waits"));
    CHECK(runDynomap({"follow", file, "-o", project, "--once"}).out == "");
    CHECK(runDynomap({"table", project}).rows().size() == 22);
    QFile::remove(file);
    CHECK(runDynomap({"follow", file, "-o", project, "--once"}).status == 1);
}
