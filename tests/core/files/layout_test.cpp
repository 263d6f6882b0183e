#include "core/reduce/factors.h"
#include "tests/catch.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

const QByteArray plainHeader = "Speed [rpm],Torque [Nm],Fuel flow [kg/h]\n";
const QByteArray fourPoints = "1000,60,1.8\n1000,120,3.5\n2000,80,4.7\n2000,165,9.2\n";

Values readings(const Import& result, const QString& key) {
    REQUIRE(result.session.has(key));
    return result.session.column(key)->values;
}

Source bookOfTexts(const QList<std::pair<QString, QByteArray>>& sheets) {
    Source source{"book.xlsx", {}, {}};
    for (const auto& [name, text] : sheets) {
        source.sheets += Source::fromBytes(text, name).sheets;
        source.sheets.last().name = name;
    }
    return source;
}

QStringList rolesOf(const QByteArray& text, const ImportOptions& options = {}) {
    const Source source = Source::fromBytes(text, "f.csv");
    QStringList roles;
    for (const Claim& claim : examine(source, options).account.ranges(source.sheets[0], 0))
        roles.append(claim.range.text() + ' ' + roleIds()[static_cast<int>(claim.role)]);
    return roles;
}

} // namespace

TEST_CASE("Tables as people type them give the same six points", "[import]") {
    const Session plain = sessionOf("sessions/no-gases.csv");
    for (const QString file :
         {"speed-headings-under-header.csv", "units-in-cells.csv", "ditto-marks.tsv",
          "setpoint-beside-actual.csv", "aligned-space-thousands.txt", "portuguese.csv",
          "russian-cp1251.csv", "speed-in-sheet-name.xlsx", "one-decimal-comma.tsv"}) {
        INFO(file.toStdString());
        const Session read = sessionOf("tables/" + file);
        for (const char* id : {"speed", "torque", "fuel_flow"}) {
            REQUIRE(read.has(id));
            CHECK(read.column(id)->values == plain.column(id)->values);
        }
    }
}

TEST_CASE("Constants come from the lines around the table", "[import]") {
    const Reduction lab(sessionOf("tables/lab-sheet.csv"));
    CHECK(valueAt(lab, "torque", "Nm", 4) == Approx(21.771).margin(6e-4));
    CHECK(valueAt(lab, "bsfc", "g/kWh", 4) == Approx(264.77).margin(0.006));
    const Reduction across(sessionOf("tables/conditions-across.csv"));
    CHECK(valueAt(across, "bsfc", "g/kWh", 1) == Approx(271.89).margin(0.006));
    CHECK(valueAt(across, "ignition", "deg", 1) == Approx(10));
    CHECK(across.settings().isDiesel());
    const Reduction weighed = reduceText("Speed 1500 rpm,,,Arm length,0.25,m\nFuel mass: 20 g\n\n"
                                         "Load [N],t [s]\n40,1:30\n80,1:00\n");
    CHECK(weighed.values("torque") == Values{10, 20});
    CHECK(valueAt(weighed, "fuel_flow", "kg/h", 1) == Approx(1.2));
    const Import book = importSource(bookOfTexts(
        {{"Engine", "Displacement,2.0,L\nFuel,Diesel\n"}, {"Points", plainHeader + fourPoints}}));
    CHECK(book.session.settings["engine.displacement"] == "2 L");
}

TEST_CASE("What differs between blocks becomes a column", "[import]") {
    const Reduction fuels(sessionOf("tables/two-fuel-blocks.csv"));
    CHECK(fuels.session().column("fuel_name")->texts[9] == "B20");
    CHECK(valueAt(fuels, "bsfc", "g/kWh", 9) == Approx(277.86).margin(0.006));
    const Import nested = importText("Torque [Nm],Fuel flow [kg/h]\nDiesel\nn = 1000 rpm\n60,1.8\n"
                                     "n = 2000 rpm\n80,4.7\nKaranja\nn = 1000 rpm\n60,1.9\n");
    CHECK(readings(nested, "speed") == Values{1000, 2000, 1000});
    CHECK(nested.session.column("fuel_name")->texts == QStringList{"Diesel", "Diesel", "Karanja"});
    const Import units = importText("Torque [Nm],Fuel flow [kg/h]\nSpeed,1000,min-1\n60,1.8\n"
                                    "Speed,2000,min-1\n80,4.7\n");
    CHECK(readings(units, "speed") == Values{1000, 2000});
    CHECK(failureOf([] {
              importText("Torque [Nm],Fuel flow [kg/h]\n1000\n60,1.8\n90,2.6\n2000\n80,4.7\n");
          }).contains("Block=speed:rpm"));
    const Import remark =
        importText("Morning run\n" + plainHeader + "1000,60,1.8\nsensor cleaned\n2000,80,4.7\n");
    CHECK(remark.session.columns.size() == 3);
}

TEST_CASE("Tables are joined only where they belong together", "[import]") {
    const Import units = importText("Speed,Torque\nrpm,Nm\n1000,100\n1500,120\n\n"
                                    "Speed,Torque\nrpm,kgf-m\n2000,10\n2500,12\n");
    CHECK(readings(units, "torque")[2] == Approx(98.0665));
    const Import gases =
        importText(plainHeader + fourPoints +
                   "\nSpeed [rpm],Torque [Nm],NOx [ppm]\n2000,80,700\n1000,60,500\n");
    REQUIRE(gases.session.rowCount() == 4);
    CHECK(readings(gases, "nox")[2] == 700);
    const Import foreign =
        importText(plainHeader + fourPoints + "\nCyl,Gap,Shim\n1,20,30\n2,25,35\n");
    CHECK(foreign.session.rowCount() == 4);
    CHECK(foreign.warnings.filter("A7:C9").size() == 1);
    CHECK(sessionOf("tables/side-list-adds-points.xlsx").rowCount() == 7);
}

TEST_CASE("Sheets are joined where they continue each other, and not where they repeat",
          "[import]") {
    const QByteArray more = "3000,90,7.8\n3000,180,15.1\n";
    const auto pointsOf = [](const Source& source, const ImportOptions& options = {}) {
        return importSource(source, options).session.rowCount();
    };
    CHECK(pointsOf(bookOfTexts(
              {{"Sheet1", plainHeader + fourPoints}, {"Sheet2", plainHeader + more}})) == 6);
    CHECK(pointsOf(bookOfTexts({{"Data", plainHeader + fourPoints}, {"Data (2)", more}})) == 6);
    CHECK(pointsOf(bookOfTexts(
              {{"Engine 1", plainHeader + fourPoints}, {"Engine 2", plainHeader + more}})) == 4);
    const Source twice =
        bookOfTexts({{"Run 1", plainHeader + fourPoints}, {"Run 2", plainHeader + fourPoints}});
    CHECK(pointsOf(twice) == 4);
    ImportOptions options;
    options.joining = Joining::All;
    CHECK(importSource(twice, options).session.describeOrigin(5).contains("Run 2"));
}

TEST_CASE("Series side by side are stacked", "[import]") {
    const Import groups =
        importText(",Diesel,,B20,\nPower [kW],BSFC [g/kWh],NOx [ppm],BSFC [g/kWh],NOx [ppm]\n"
                   "1,520,200,540,220\n2,350,410,365,440\n");
    CHECK(readings(groups, "bsfc") == Values{520, 350, 540, 365});
    CHECK(readings(groups, "power") == Values{1, 2, 1, 2});
    const Import speeds = importText(
        "Torque [Nm],Fuel at 1000 rpm [kg/h],Fuel at 2000 rpm [kg/h]\n60,1.8,3.7\n90,,5.1\n");
    CHECK(readings(speeds, "speed") == Values{1000, 2000, 2000});
    ImportOptions options;
    options.assume = UnitSystem::Metric;
    CHECK(failureOf([&] {
              sessionOf("tables/fuel-names-as-columns.csv", options);
          }).contains("does not name"));
    options.columns = {{"DIESEL", "efficiency:%"}};
    options.constants = {{"speed", "1500 rpm"}};
    CHECK(sessionOf("tables/fuel-names-as-columns.csv", options).column("efficiency")->values[5] ==
          14.1);
    CHECK(importText("Speed [rpm],Torque [Nm],CH4 [ppm],H2 [ppm]\n1000,60,5,7\n")
              .session.rowCount() == 1);
}

TEST_CASE("Columns of torque are curves, where their names or the user say so", "[import]") {
    const QByteArray rows = "1000,100,101\n2000,120,121\n3500,115,116\n";
    const Values stacked{100, 120, 115, 101, 121, 116};
    const QByteArray engines = "Speed [rpm],Engine 1 [Nm],Engine 2 [Nm]\n" + rows;
    CHECK(readings(importText(engines), "torque") == stacked);
    CHECK(factorsOf(reduceText(engines)).value(0).levels.value(1).name == "Engine 2");
    ImportOptions one;
    one.columns = {{"Engine 2 [Nm]", "torque:Nm"}};
    CHECK(readings(importText(engines, one), "torque") == Values{101, 121, 116});

    const QByteArray sensors = "Speed [rpm],Torque A [Nm],Torque B [Nm]\n" + rows;
    CHECK(failureOf([&] { importText(sensors); }).contains("--each-column"));
    ImportOptions each;
    each.layout.eachColumn = true;
    CHECK(readings(importText(sensors, each), "torque") == stacked);
}

TEST_CASE("A matrix without labels asks what it holds", "[import]") {
    const QByteArray matrix =
        ",1000,2000,3000,4000\n20,480,470,490,520\n60,300,290,295,310\n100,260,250,255,270\n";
    CHECK(failureOf([&] { importText(matrix); }).contains("Axis=torque:Nm"));
    ImportOptions options;
    options.columns = {{"Axis", "torque:Nm"}, {"Value", "bsfc:g/kWh"}};
    const Import read = importText(matrix, options);
    CHECK(readings(read, "speed")[5] == 2000);
    CHECK(readings(read, "bsfc")[5] == 290);
}

TEST_CASE("Totals, row names, column numbers and cut-off lines are no readings", "[import]") {
    CHECK(
        importText(plainHeader + fourPoints + ",425,19.2\n1500,106.25,4.8\n").session.rowCount() ==
        4);
    CHECK(importText(plainHeader + fourPoints + "1500,106,4.1\n").session.rowCount() == 5);
    CHECK(importText(plainHeader + "1,2,3\n" + fourPoints).session.rowCount() == 4);
    CHECK(importText("Mode,Speed [rpm],Torque [Nm]\nIdle,800,0\nRated,2200,430\nMax,1500,520\n")
              .session.rowCount() == 3);
    CHECK(readings(importText("\"Speed [rpm]\",\"Torque [Nm]\"\n\"1\",1000,60\n\"2\",2000,80\n"),
                   "torque") == Values{60, 80});
    CHECK(sessionOf("tables/truncated-last-line.csv").rowCount() == 5);
    const Import cut = importText(plainHeader + fourPoints + "3000,180,1");
    CHECK(isBlank(readings(cut, "fuel_flow")[4]));
    CHECK(cut.warnings.filter("Line 6").size() == 1);
    CHECK(importText(plainHeader).session.has("fuel_flow"));
}

TEST_CASE("Every cell has a role, which the user can change", "[import]") {
    const QByteArray text =
        "Morning run\nBore,86,mm\nTorque,Fuel flow\nNm,kg/h\n1000 rpm\n60,1.8\n90,oops\n"
        "2000 rpm\n80,4.7\n120,6.6\nMean,4.4\n";
    CHECK(rolesOf(text) == QStringList{"A1 note", "A2:C2 condition", "A3:B3 header", "A4:B4 unit",
                                       "A5 heading", "A6:B6 reading", "A7 reading", "B7 left-out",
                                       "A8 heading", "A9:B10 reading", "A11:B11 summary"});
    ImportOptions options;
    options.layout.roles = {{CellRange::parse("6"), Role::Summary},
                            {CellRange::parse("B9"), Role::LeftOut}};
    const Import changed = importText(text, options);
    CHECK(readings(changed, "torque") == Values{90, 80, 120});
    CHECK(isBlank(readings(changed, "fuel_flow")[1]));
    CHECK(rolesOf(text, options).contains("A6:B6 summary"));
    options.layout = {0, CellRange::parse("A1:B3"), {}};
    const Import cropped = importText(plainHeader + fourPoints, options);
    CHECK(cropped.session.rowCount() == 2);
    CHECK(!cropped.session.has("fuel_flow"));
    CHECK(failureOf([] { CellRange::parse("B9:A1"); }).contains("no range"));
}

TEST_CASE("A matrix may have its full load along it", "[import]") {
    const Reduction map =
        reduceText("BSFC [g/kWh]\nTorque [Nm] \\ Speed [rpm],1000,2000\n50,300,310\n100,260,250\n"
                   "M max [Nm],125,200\n");
    REQUIRE(map.rowCount() == 6);
    CHECK(valueAt(map, "load_percent", "%", 3) == Approx(50));
}

TEST_CASE("A workbook's names and hidden parts count", "[import]") {
    const QByteArray points = "Moment [Nm],Zużycie paliwa [kg/h]\n60,2.9\n";
    CHECK(readings(importSource(bookOfTexts({{"1500 obr_min", points}, {"2250 obr_min", points}})),
                   "speed") == Values{1500, 2250});
    CHECK(sessionOf("tables/hidden-sheet.xlsx").column("torque")->values[0] == 50);
    const Session hidden = sessionOf("tables/hidden-row.xlsx");
    CHECK(hidden.isExcluded(static_cast<int>(hidden.column("torque")->values.indexOf(900))));
    CHECK(sessionOf("tables/traverse-capital-engine.csv").has("engine"));
}

TEST_CASE("Tables beside and below each other make one test", "[import]") {
    const Import read = importText(
        "Speed: 1400 rpm,,,Speed: 2200 rpm,\n"
        "Torque [Nm],Fuel [kg/h],,Torque [Nm],Fuel [kg/h]\n50,2.2,,55,3.9\n90,3.5,,95,5.9\n\n"
        "Speed: 3000 rpm\nTorque [Nm],Fuel [kg/h]\n60,5.8\n100,8.6\n");
    CHECK(readings(read, "speed") == Values{1400, 1400, 2200, 2200, 3000, 3000});
}
