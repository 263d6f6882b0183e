#include "core/base/error.h"
#include "core/base/files.h"
#include "core/export/map_export.h"
#include "core/formats/zip_archive.h"
#include "core/model/edits.h"
#include "core/reduce/formulas.h"
#include "tests/catch.h"
#include "tests/support/data.h"

#include <QTemporaryDir>
#include <matio.h>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("What is exported imports again unchanged", "[export]") {
    const QTemporaryDir folder;
    const QString name = GENERATE("sample:buick", "sample:ford", "special/formula-text.csv",
                                  "same/snake-case.csv", "sample:traverses");
    const auto [extension, style] =
        GENERATE(std::pair("csv", CsvStyle::CommaPoint), std::pair("csv", CsvStyle::SemicolonComma),
                 std::pair("tsv", CsvStyle::Tabs), std::pair("xlsx", CsvStyle::CommaPoint));
    INFO(name.toStdString() << ' ' << extension << static_cast<int>(style));
    Session session = sessionOf(name);
    setExcluded(session, {1}, true);
    session.settings.insert("notes", "two\nlines, =1+1 \\n;");
    defineFormula(session, {"twice, it", "x", "2*excluded"});
    const DisplayUnits own{name.contains("buick") || name.contains("ford") ? UnitSystem::Us
                                                                           : UnitSystem::Metric,
                           {},
                           true};
    const QString path = folder.filePath(QString("table.") + extension);
    exportTables(path, {pointTable(Reduction(session), own)}, style);

    const Import back = importSource(Source::fromFile(path));
    CHECK(back.warnings.isEmpty());
    CHECK(back.session.settings == session.settings);
    CHECK(back.session.formulas == session.formulas);
    REQUIRE(back.session.columns.size() == session.columns.size());
    for (int i = 0; i < session.columns.size(); ++i) {
        Column expected = session.columns[i];
        expected.header = back.session.columns[i].header;
        INFO(expected.key.toStdString());
        CHECK(back.session.columns[i] == expected);
    }
}

TEST_CASE("Users' text stays text in every format", "[export]") {
    const QTemporaryDir folder;
    const Table table = pointTable(Reduction(sessionOf("special/formula-text.csv")), {});
    exportTables(folder.filePath("t.csv"), {table}, CsvStyle::CommaPoint);
    CHECK(readFile(folder.filePath("t.csv"), 1 << 20).contains(",'=1+1,"));
    CHECK(toTabbedText(table, true).contains("\t'=1+1\t"));
    CHECK(toHtml(table).contains("&lt;b&gt;hot&lt;/b&gt; &amp; loud"));
    CHECK(toMarkdown(table).contains(R"(\<b\>hot\</b\> \& loud)"));
    CHECK(toLatex(table).contains(R"(\& loud)"));
    CHECK(toLatex(table).contains(R"(50\%)"));
    writeXlsx(folder.filePath("t.xlsx"), {table});
    const QByteArray sheet =
        ZipArchive(readFile(folder.filePath("t.xlsx"), 1 << 20)).read("xl/worksheets/sheet1.xml");
    CHECK(!sheet.contains("<f>"));
    CHECK(sheet.contains("state=\"frozen\""));
}

TEST_CASE("A failed export leaves the earlier file whole", "[export]") {
    const QTemporaryDir folder;
    const QString path = folder.filePath("t.csv");
    writeFile(path, "earlier");
    CHECK(failureOf([&] {
              writeFile(path, [](QIODevice& out) {
                  out.write("half");
                  throw Error("cause");
              });
          }).contains("cause"));
    CHECK(readFile(path, 100) == "earlier");
    CHECK(failureOf([&] {
              writeXlsx(folder.filePath("absent/t.xlsx"), {Table()});
          }).contains("Cannot write"));
}

TEST_CASE("Maps export for simulators", "[export]") {
    const QTemporaryDir folder;
    const Reduction engine(syntheticEngine(7, 8));
    MapRequest request;
    request.channel = {"fuel_flow", "g/s"};
    request.units.system = UnitSystem::Us;
    SECTION("in VECTO's units, whatever is displayed") {
        exportMap(folder.filePath("m.vmap"), engine, request);
        CHECK(exportMap(folder.filePath("m.vfld"), engine, request).join(' ').contains("Willans"));
        CHECK(readFile(folder.filePath("m.vmap"), 1 << 20)
                  .startsWith("engine speed [rpm],torque [Nm],fuel consumption [g/h]\n"));
        CHECK(readFile(folder.filePath("m.vfld"), 1 << 20)
                  .startsWith("engine speed [1/min],full load torque [Nm],motoring torque [Nm]\n"));
        const Reduction back(importSource(Source::fromFile(folder.filePath("m.vmap"))).session);
        for (int row = 0; row < back.rowCount(); ++row) {
            const QPointF at(back.value("speed", row), back.value("torque", row));
            if (engine.layout().envelope.contains(at.x(), at.y()))
                CHECK(valueAt(back, "fuel_flow", "kg/h", row) ==
                      Approx(syntheticFuel(at.x(), at.y())).epsilon(0.002));
        }
        const Reduction curve(importSource(Source::fromFile(folder.filePath("m.vfld"))).session);
        CHECK(curve.value("motoring_torque", 0) == Approx(-30).margin(2));
    }
    request.speeds = {1500, 2500, 9000};
    request.torques = {50, 100};
    SECTION("as a MATLAB matrix with a row for each torque") {
        exportMap(folder.filePath("m.mat"), engine, request);
        const std::unique_ptr<mat_t, int (*)(mat_t*)> file(
            Mat_Open(folder.filePath("m.mat").toUtf8(), MAT_ACC_RDONLY), Mat_Close);
        const std::unique_ptr<matvar_t, void (*)(matvar_t*)> value(Mat_VarRead(file.get(), "value"),
                                                                   Mat_VarFree);
        REQUIRE(value->dims[0] == 2);
        CHECK(static_cast<double*>(value->data)[2] ==
              Approx(syntheticFuel(2500, 50) / 3.6).epsilon(0.001));
        CHECK(isBlank(static_cast<double*>(value->data)[4]));
    }
    SECTION("as a matrix that imports again") {
        request.asMatrix = true;
        exportMap(folder.filePath("m.csv"), engine, request);
        const Reduction back(importSource(Source::fromFile(folder.filePath("m.csv"))).session);
        REQUIRE(back.rowCount() == 4);
        CHECK(valueAt(back, "fuel_flow", "kg/h", 3) ==
              Approx(syntheticFuel(2500, 100)).epsilon(0.001));
    }
}

TEST_CASE("A workbook takes any title for a sheet", "[export]") {
    const QTemporaryDir folder;
    const QString stem(24, 'a');
    const QList<std::pair<QString, QString>> names{
        {stem + "🔥", stem},
        {stem + "'s", stem + " (2)"},
        {"🔥 run", "🔥 run"},
        {"history", "history (2)"},
        {"'Bob's'", "Bob's"},
        {QString("a\x01") + QChar(0) + QChar(0xffff) + "b", "a b"},
        {"Öl", "Öl"},
        {"öL", "öL (2)"},
        {"", "1"},
        {"[:*?/\\]", "1 (2)"},
        {"settings", "settings (2)"},
        {"<a> & \"b\"", "<a> & \"b\""},
        {"a_x0041_", "a x0041_"},
        {QString("x") + QChar(0xd83d) + 'y', "x y"}};
    Table table = pointTable(Reduction(sessionOf("same/clean.csv")), {});
    QList<Table> tables;
    for (const auto& name : names) {
        table.title = name.first;
        tables.append(table);
    }
    writeXlsx(folder.filePath("t.xlsx"), tables);
    const Source back = Source::fromFile(folder.filePath("t.xlsx"));
    REQUIRE(back.sheets.size() == names.size());
    for (int i = 0; i < names.size(); ++i)
        CHECK(back.sheets[i].name == names[i].second);
}

TEST_CASE("A cell that is too long for a workbook is named, and the advice works", "[export]") {
    const QTemporaryDir folder;
    Table table;
    table.title = "Run";
    table.columns = {{"speed", "speed", "rpm", false, {1000, 2000}, {0, 0}},
                     TableColumn::text("note", "note")};
    table.columns[1].texts = {"short", QString(32768, 'x')};
    const auto cellAfterExport = [&](const QString& name, int row) {
        exportTables(folder.filePath(name), {table}, CsvStyle::CommaPoint);
        return Source::fromFile(folder.filePath(name)).sheets[0].texts(row).value(1);
    };
    CHECK(failureOf([&] {
              cellAfterExport("t.xlsx", 2);
          }).contains("Sheet \"Run\", row 3, column B"));
    CHECK(cellAfterExport("t.csv", 2).size() == 32768);
    table.columns[1].texts[1].chop(1);
    CHECK(cellAfterExport("t.xlsx", 2).size() == 32767);
    table.columns[1].texts[0] = QString("a\x01") + QChar(0) + QChar(0xffff) + 'b'; // Not XML.
    CHECK(cellAfterExport("t.xlsx", 1).endsWith('b'));
}
