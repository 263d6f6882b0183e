#include "core/model/appending.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

Session pointsUnder(const QByteArray& settings, const QByteArray& unit = "Nm") {
    return importText(settings + "\nspeed [rpm],torque [" + unit + "]\n2000,100\n3000,90").session;
}

QStringList conflictsOf(const QByteArray& here, const QByteArray& there) {
    Project project;
    const int id = project.addSession(pointsUnder(here));
    return appendConflicts(project, id, pointsUnder(there));
}

} // namespace

TEST_CASE("Settings conflict by the values in force", "[import]") {
    CHECK(
        conflictsOf("# engine.displacement = 2.0 L", "# engine.displacement = 2000 cc").isEmpty());
    CHECK(conflictsOf("# engine.displacement = 2.0 L", "# fuel.kind = petrol").isEmpty());
    CHECK(conflictsOf("# engine.displacement = 2.0 L", "# engine.displacement = 1998 cc").size() ==
          1);
    CHECK(conflictsOf("# fuel.kind = diesel", "") ==
          QStringList{"Fuel kind: Diesel in the session, Gasoline (assumed) in the new points."});
    CHECK(conflictsOf("", "# method = berc-1978").join(' ').contains("SAE J816b"));
    CHECK(conflictsOf("", "# co_basis = wet").size() == 1);
    CHECK(conflictsOf(R"(# formula = ["k","","speed"])", R"(# formula = ["k","","2*speed"])")
              .size() == 1);
}

TEST_CASE("Appending brings along all that is noted on the points", "[import]") {
    Project project;
    const int id = project.addSession(pointsUnder("# notes = first\n# source = cell 1"));
    Session more = pointsUnder("# notes = second\n# source = cell 2\n# engine.displacement = 2 L\n"
                               "# sample_location = tailpipe",
                               "daNm");
    more.formulas = {{"k", "", "2*speed"}};
    setCell(more, "torque", 0, "10", {}, "slip");
    setExcluded(more, {1}, true, "misfire");
    more.dismissed = {"trend|1|speed|3000"};
    appendSession(project, id, more);

    const Session& all = *project.session(id);
    CHECK(all.formulas == more.formulas);
    CHECK(all.column("torque")->corrections[all.points[2].id] == Correction{"1000", "slip"});
    CHECK(all.exclusionReasons[all.points[3].id] == "misfire");
    CHECK(all.dismissed == QSet<QString>{"trend|3|speed|3000"});
    CHECK(all.column("sample_location")->texts == QStringList{"", "", "tailpipe", "tailpipe"});
    CHECK(project.settingsOf(id)["engine.displacement"] == "2 L");
    CHECK(all.settings["notes"] == "first\nsecond\ntest.csv stated Source: cell 2");
}
