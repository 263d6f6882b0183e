#include "core/formats/limits.h"
#include "core/map/comparison.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/workbook.h"

#include <QDir>
#include <QRegularExpression>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("Every dialect of the same points reads alike", "[import]") {
    const Reduction clean(sessionOf("same/clean.csv"));
    const QStringList files = QDir(dataPath("same")).entryList(QDir::Files);
    REQUIRE(files.size() >= 10);
    for (const QString& file : files) {
        INFO(file.toStdString());
        const Reduction read(sessionOf("same/" + file));
        REQUIRE(read.rowCount() == 12);
        for (const char* id : {"speed", "torque", "fuel_flow"}) {
            for (int row = 0; row < 12; ++row)
                CHECK(read.value(id, row) == Approx(clean.value(id, row)).epsilon(5e-4));
        }
    }
}

TEST_CASE("A matrix is read in either orientation", "[import]") {
    const Reduction across(sessionOf("special/matrix-bsfc.csv"));
    REQUIRE(across.rowCount() == 11);
    CHECK(valueAt(across, "bsfc", "g/kWh", 7) == Approx(246));
    CHECK(valueAt(across, "fuel_flow", "kg/h", 7) == Approx(6.1827).margin(1e-4));
    const Reduction down =
        reduceText("Fuel flow [kg/h]\n,Torque [Nm]\nSpeed [rpm],40,80\n1000,1.5,2.4\n2000,3.1,4.7");
    CHECK(down.values("speed") == Values{1000, 1000, 2000, 2000});
    CHECK(valueAt(down, "fuel_flow", "kg/h", 1) == Approx(2.4));
}

TEST_CASE("A bad cell costs only itself, and is reported with its place", "[import]") {
    const Import result = importSource(Source::fromFile(dataPath("special/speed-in-preamble.csv")));
    const Reduction points(result.session);
    CHECK(points.values("speed") == Values(3, 1500));
    CHECK(valueAt(points, "bsfc", "g/kWh") == Approx(305.58).margin(0.006));
    CHECK(valueAt(points, "co", "ppm", 1) == Approx(-4));
    CHECK(isBlank(points.value("torque", 2)));
    CHECK(valueAt(points, "fuel_flow", "g/s", 2) == Approx(0.3));
    CHECK(result.session.cellText("torque", 2) == "21..5");
    CHECK(result.warnings.filter("Line 7, column 3").size() == 1);
}

TEST_CASE("What is ambiguous is asked, never guessed", "[import]") {
    ImportOptions options;
    CHECK(failureOf([] {
              sessionOf("special/no-units.csv");
          }).contains(QRegularExpression("(?s)Torque.*Fuel.*--assume")));
    options.assume = UnitSystem::Metric;
    CHECK(valueAt(Reduction(sessionOf("special/no-units.csv", options)), "bsfc", "g/kWh") ==
          Approx(276.93).margin(0.006));

    const QByteArray twoMeters = "speed [rpm],torque [Nm],Fuel flow 1 [kg/h],Fuel flow 2 "
                                 "[kg/h]\n1000,100,2.9,3.4\n2000,100,6.1,7.0";
    CHECK(failureOf([&] { importText(twoMeters); }).contains("--column"));
    options.columns = {{"Fuel flow 2", "fuel_flow"}};
    CHECK(importText(twoMeters, options).session.column("fuel_flow")->values == Values{3.4, 7.0});
    CHECK(failureOf([] {
              importText("speed [rpm];torque [Nm]\n1000;1.200\n2000;1.500");
          }).contains("--decimal"));
    CHECK(failureOf([] {
              importText("speed [rpm],torque [furlong]\n1000,120");
          }).contains("furlong"));
    CHECK(failureOf([] {
              importText("speed [rpm],torque [Nm]\n1000,20,5\n2000,60,5");
          }).contains("more numbers than the header"));
}

TEST_CASE("A file's redundancy proves units and picks columns", "[import]") {
    const Session proven =
        importText("RPM,Torque,Power\n3000,200,114.2\n4000,220,167.6\n5000,210,199.9").session;
    CHECK(proven.column("torque")->unit == "lb-ft");
    CHECK(proven.column("power")->unit == "hp");
    const Session picked = importText("n [rpm],Torque A [Nm],Torque B [Nm],P [kW],FC,BSFC "
                                      "[g/"
                                      "kWh]\n1000,95,100,10.472,0.7272,250\n2000,150,120,25.133,1."
                                      "6755,240\n3000,100,150,47.124,3.4034,260")
                               .session;
    CHECK(picked.column("torque")->values == Values{100, 120, 150});
    CHECK(picked.column("fuel_flow")->unit == "g/s");
}

TEST_CASE("What stands around a table is used or set aside", "[import]") {
    const Import result =
        importText("Engine: Demo\nBore,86,mm\nAmbient temperature = 24 "
                   "°C\n\nSpeed,Torque,Fuel,Date,,Limit,Value\n"
                   "rpm,Nm,kg/h,,,,\n1000,20,0.9,13/02/2026,,CO,3.5\n2000,30,n/a,01/03/2026,,,\n\n"
                   "3000,40,4.1,02/03/2026,,,\nMax,3000,40\n");
    const Session& session = result.session;
    CHECK(session.column("speed")->values == Values{1000, 2000, 3000});
    CHECK(session.column("air_temperature")->values == Values(3, 24));
    CHECK(session.column("date")->texts[1] == "2026-03-01");
    CHECK(session.settings["engine.bore"] == "86 mm");
    CHECK(session.settings["engine.name"] == "Demo");
    CHECK(!session.has("Value"));
    CHECK(importText("Speed = 1500 rpm\nTorque [Nm],Fuel [kg/h]\n10,1\n20,2\nSpeed = 2500 "
                     "rpm\nTorque [Nm],Fuel [kg/h]\n10,2\n20,3")
              .session.column("speed")
              ->values == Values{1500, 1500, 2500, 2500});
    CHECK(importText("Time,Speed,Torque,Fuel\nrpm,Nm,kg/h\n1,1000,20,0.9\n2,2000,30,2.1")
              .session.column("torque")
              ->unit == "Nm");
    CHECK(importText("\xd7\xaa\xcb\xd9(rpm),\xc5\xa4\xbe\xd8(Nm)\n1000,20")
              .session.has("torque")); // GB18030.
}

TEST_CASE("A logger's code for no reading is not a reading", "[import]") {
    const Import read =
        importText("Speed [rpm],Torque [Nm],Fuel [kg/h]\n9000,-999,-9999\n9999,-900,4.2");
    CHECK(isBlank(read.session.column("fuel_flow")->values[0]));
    CHECK(read.session.cellText("fuel_flow", 0) == "-9999");
    CHECK(read.warnings.join(' ').contains("from line 2"));
    CHECK(read.session.column("speed")->values == Values{9000, 9999});
    CHECK(read.session.column("torque")->values == Values{-999, -900});
}

TEST_CASE("A speed that heads a block holds for the block, but a gap stays a gap", "[import]") {
    const auto speeds = [](const QByteArray& rows) {
        return importText("Speed [rpm],Torque [Nm],Fuel [kg/h]\n" + rows)
            .session.column("speed")
            ->values;
    };
    CHECK(speeds("1000,100,3\n,50,2\n2000,120,6\n,60,4") == Values{1000, 1000, 2000, 2000});
    CHECK(isBlank(speeds("1000,100,3\n,50,2\n2000,120,6\n3000,60,4")[1]));
}

TEST_CASE("A mostly empty column of aligned text stays a column", "[import]") {
    const Session session = importText("Speed   Torque   Fuel    CO\n"
                                       "rpm     Nm       kg/h    ppm\n"
                                       "1000    100              300\n"
                                       "1500    110      4.2     320\n"
                                       "2000    120              350\n")
                                .session;
    CHECK(session.column("torque")->values == Values{100, 110, 120});
    CHECK(session.cellText("fuel_flow", 1) == "4.2");
    CHECK(session.column("co")->values == Values{300, 320, 350});
}

TEST_CASE("A workbook's kinds of cell are read", "[import]") {
    const QByteArray book = workbookOf(
        R"(<sheetData><row r="1"><c r="B1" t="inlineStr"><is><t>Demand</t></is></c></row>
        <row r="2"><c r="A2" t="s"><v>0</v></c><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c><c r="D2" t="s"><v>1</v></c><c r="E2" t="s"><v>2</v></c></row>
        <row r="3"><c r="A3"><v>1000</v></c><c r="B3"><v>999</v></c><c r="C3"><v>9</v></c><c r="D3" t="str"><v>20,5</v></c><c r="E3" s="1"><v>46056</v></c></row>
        <row r="4"><c r="A4"><v>2000.125</v></c><c r="D4" t="e"><v>#DIV/0!</v></c></row></sheetData><mergeCells><mergeCell ref="B1:C1"/></mergeCells>)",
        "<si><r><t>Speed</t></r><r><t> [rpm]</t></r></si><si><t>Torque "
        "[Nm]</t></si><si><t>Date</t></si>",
        R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>)");
    const Import result = importText(book);
    CHECK(result.session.column("speed")->values == Values{1000, 2000.125});
    CHECK(result.session.column("torque")->values[0] == 20.5);
    CHECK(result.session.column("date")->texts[0] == "2026-02-03");
    CHECK(result.warnings.filter("Line 4, column 4").size() == 1);
    CHECK(failureOf([&] { importText(book.left(book.size() / 2)); }).contains("damaged"));
}

TEST_CASE("What is not engine data, or is too large, is refused", "[import]") {
    CHECK(failureOf([] {
              importText("Name,Age,Height\nAnn,31,170\nBo,45,181");
          }).contains(QRegularExpression("Looked for.*\"Age\"")));
    CHECK(failureOf([] {
              importText("Time [s],Speed [km/h],Fuel [L/h]\n1,50,4\n2,52,4");
          }).contains("No engine data"));
    CHECK(failureOf([] { importText(""); }).contains("no table"));
    CHECK(failureOf([] {
              importText(QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16));
          }).contains("neither text"));
    CHECK(failureOf([] {
              importText("speed [rpm],torque [Nm]\n1,2\n" +
                         QByteArray("1,").repeated(limits::columns + 5));
          }).contains("columns"));
    CHECK(failureOf([] {
              importText("speed [rpm],torque [Nm],note\n1,2," +
                         QByteArray(limits::cellBytes + 1, 'x'));
          }).contains("longer than"));
}

TEST_CASE("Public files give their known results", "[import]") {
    if (publicPath("dynojet-sweep.csv").isEmpty()) {
        WARN("Skipped: the public files are absent.");
        return;
    }
    ImportOptions options;
    const auto read = [&](const QString& name) {
        return Reduction(importSource(Source::fromFile(publicPath(name)), options).session);
    };
    const Reduction truck = read("40t_Long_Haul_Truck.vmap");
    CHECK(truck.rowCount() == 112);
    CHECK(rangeOf(truck.values("bsfc", "g/kWh")).low == Approx(182.52).margin(0.006));
    CHECK(rangeOf(read("40t_Long_Haul_Truck.vfld").values("power", "kW")).high ==
          Approx(350.04).margin(0.006));
    CHECK(valueAt(read("biodiesel-blends.csv"), "power", "W") == Approx(258.87).margin(0.006));
    const Reduction sweep = read("dynojet-sweep.csv");
    CHECK(peakOf(sweep, "power_corrected").value ==
          Approx(convert(276.5, "hp", "W")).epsilon(0.001));
    CHECK(peakOf(sweep, "power_corrected").speed == Approx(7032));
    options.assume = UnitSystem::Metric;
    const Reduction diesel = read("heavy-diesel-map.csv");
    CHECK(diesel.layout().grouped.lines.size() == 21);
    CHECK(valueAt(diesel, "afr", "") == Approx(22.11).margin(0.006));
}
