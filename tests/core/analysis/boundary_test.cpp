#include "core/figure/catalogue.h"
#include "core/map/engine_map.h"
#include "core/model/boundary_setting.h"
#include "core/reduce/boundary.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/program.h"

#include <QTemporaryDir>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// Its tops are 100, 120 and 250 Nm, at 1000, 2000 and 3000 rpm.
constexpr auto laggingMap = "special/concave-full-load.csv";

Reduction boundedBy(const QString& boundary) {
    Session session = sessionOf(laggingMap);
    session.settings.insert(boundaryKey, checkedSetting(boundaryKey, boundary));
    return Reduction(session);
}

} // namespace

TEST_CASE("A boundary is corners with their units", "[map][boundary]") {
    const Places corners = boundaryCorners("3000 rpm, 100 lb-ft; 1000rpm 80.5Nm;");
    REQUIRE(corners.size() == 2);
    CHECK(corners[0] == QPointF(1000, 80.5));
    CHECK(corners[1].y() == Approx(135.5818));
    CHECK(boundaryCorners(boundaryText(corners, unitNamed("lb-ft")))[0].y() == Approx(80.5));
    const QString bad =
        GENERATE("1000,100;2000,120", "1000 rpm, 100 Nm", "top", ";",
                 "1000 rpm, 100 kW; 2000 rpm, 120 kW", "1000 rpm, 100,5 Nm; 2000 rpm, 120 Nm",
                 "1000 rpm, 100 Nm; 1000 rpm, 120 Nm", "1000 rpm, -100 Nm; 2000 rpm, 120 Nm");
    INFO(bad.toStdString());
    CHECK(failureOf([&] { checkedSetting(boundaryKey, bad); }).startsWith("Boundary of the map: "));
}

TEST_CASE("A boundary replaces the top of the map, and says where that extrapolates",
          "[map][boundary]") {
    const EngineMap automatic(boundedBy({}), "fuel_flow");
    CHECK(boundaryRemark(boundedBy({}), {}).isEmpty());

    const Reduction raised = boundedBy("500 rpm, 170 Nm; 3500 rpm, 170 Nm");
    const EngineMap map(raised, "fuel_flow");
    CHECK(raised.layout().envelope.top.at(2000) == 170);
    CHECK(map.at(2000, 160) > map.at(2000, 120));
    CHECK(isBlank(map.at(3000, 200)));
    CHECK(isBlank(map.at(3200, 100)));
    CHECK(map.at(1500, 60) == Approx(automatic.at(1500, 60)));
    CHECK(boundaryRemark(raised, {}).contains("70 Nm at 1000 rpm; the map is extrapolated"));
    CHECK(boundaryRemark(raised, {}).endsWith(": 1."));

    const Reduction partly = boundedBy("1020 rpm, 80 Nm; 1500 rpm, 80 Nm");
    CHECK(partly.layout().envelope.top.at(1000) == 80);
    CHECK(partly.layout().envelope.top.at(2000) == 120);
    CHECK(!boundaryRemark(partly, {}).contains("extrapolated"));
    CHECK(boundaryRemark(boundedBy("5000 rpm, 9 Nm; 6000 rpm, 9 Nm"), {}).contains("no effect"));
}

TEST_CASE("A boundary under all points is not used, and the figure says so", "[map][boundary]") {
    const Reduction flat = boundedBy("1000 rpm, 1 Nm; 3000 rpm, 1 Nm");
    CHECK(flat.layout().envelope.top.at(2000) == 120);
    CHECK(buildFigure({"map:bsfc"}, {{{flat, "one"}}, {}}).notes.join(' ').contains("no effect"));
}

TEST_CASE("A boundary comes from a file, and stays with an exported table", "[command][boundary]") {
    const QTemporaryDir folder;
    QFile curve(folder.filePath("curve.csv"));
    REQUIRE(curve.open(QIODevice::WriteOnly));
    curve.write("speed [rpm],torque [lb-ft]\n1000,100\n2000,130\n2500,150\n3000,185\n");
    curve.close();
    const QString exported = folder.filePath("points.csv");
    QStringList arguments{"table", dataPath(laggingMap), "--boundary", curve.fileName(), "-o",
                          exported};
    if (GENERATE(false, true))
        arguments.append("--decimal-comma");
    CHECK(runDynomap(arguments).err.contains("extrapolated"));
    const Outcome read = runDynomap({"map", exported, "--at", "2000,176", "--at", "2000,177"});
    CHECK(read.err.contains("extrapolated"));
    CHECK(!read.out.contains("2000,176,\n"));
    CHECK(read.out.endsWith("2000,177,\n"));
    CHECK(runDynomap({"map", exported, "--boundary", dataPath("special/one-speed.csv")})
              .err.contains("two speeds"));
}
