#include "core/base/files.h"
#include "core/store/project_file.h"
#include "tests/catch.h"
#include "tests/support/program.h"

#include <QTemporaryDir>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("--where selects for each command, and --split-by and --join regroup",
          "[command][selection]") {
    const QTemporaryDir folder;
    const QString data = folder.filePath("data.csv");
    const QString project = folder.filePath("p.dynomap");
    writeFile(data, QByteArray("speed [rpm],torque [Nm],fuel_flow [kg/h],Pipe\n"
                               "2000,50,3,short\n2000,100,5.4,short\n3000,100,8,short\n"
                               "2000,50,3.1,long\n2000,100,-5.5,long\n3000,100,8.2,long\n"));
    SECTION("an exported subset says so, and reads back whole") {
        const QString part = folder.filePath("part.csv");
        REQUIRE(runDynomap({"table", data, "--where", "speed=2000", "--where", "short", "-o", part})
                    .status == 0);
        const Outcome back = runDynomap({"table", part});
        CHECK(back.rows().size() == 3);
        CHECK(back.out.contains("Only the points where speed = 2000 rpm"));
        CHECK(!back.out.contains("# where"));
    }
    SECTION("an unknown name and an empty selection are errors") {
        const Outcome unknown = runDynomap({"table", data, "--where", "sped = 2000"});
        CHECK((unknown.status == 1 && unknown.err.contains("speed")));
        CHECK(runDynomap({"table", data, "--where", "speed > 9000"}).status == 1);
    }
    SECTION("the check keeps the file's row numbers") {
        const Outcome faulty = runDynomap({"check", data, "--where", "Pipe = long"});
        CHECK(faulty.status == 3);
        CHECK(faulty.rows().value(1).value(0) == "5");
        CHECK(runDynomap({"check", data, "--where", "Pipe = short"}).status == 0);
    }
    SECTION("a project stores the filter and drops nothing") {
        REQUIRE(runDynomap({"import", data, "--where", "speed = 3000", "-o", project}).status == 0);
        CHECK(runDynomap({"table", project}).rows().size() == 3);
        CHECK(runDynomap({"table", project, "--where", "speed = 2000"}).rows().size() == 5);
        CHECK(runDynomap({"table", project, "--where", ""}).rows().size() == 7);
    }
    SECTION("split and join") {
        REQUIRE(runDynomap({"import", data, "--split-by", "Pipe", "-o", project}).status == 0);
        CHECK(loadProject(project).project.sessionIds().size() == 2);
        const QString again = folder.filePath("again.dynomap");
        REQUIRE(runDynomap({"import", project, "--join", "Run", "-o", again}).status == 0);
        CHECK(runDynomap({"table", again, "--where", "Run = long"}).rows().size() == 4);
    }
}
