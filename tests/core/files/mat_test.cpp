#include "core/base/files.h"
#include "core/export/map_export.h"
#include "core/formats/mat_file.h"
#include "core/formats/source.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/workbook.h"

#include <QTemporaryDir>
#include <matio.h>

using namespace dynomap;
using namespace dynomap::test;

namespace {

MatArray matOf(const QString& path, size_t rows, std::vector<double> numbers) {
    QStringList scope = path.split('.');
    const QString name = scope.takeLast();
    const size_t columns = numbers.size() / rows;
    return {scope, name, rows, columns, std::move(numbers)};
}

/// A line for each sheet: its name, then its rows without their numbers or marks.
std::string shownMat(const QList<Grid>& sheets) {
    QStringList lines;
    for (const Grid& sheet : sheets) {
        QStringList rows{sheet.name};
        for (int row = 0; row < sheet.rowCount(); ++row)
            rows.append(sheet.texts(row).join('|'));
        lines.append(rows.join("; "));
    }
    return lines.join('\n').toStdString();
}

} // namespace

TEST_CASE("MATLAB vectors, structs and named columns become tables", "[import]") {
    const Source source = Source::fromFile(dataPath("formats/scipy.mat"));
    CHECK(shownMat(source.sheets) ==
          "log; a|b|c; 1|2|3; 4|5|6; 7|8|9; 10|11|12\n"
          "bench; fuel|Diesel ü; bore [mm]|80.5; speed [rpm]|torque [Nm]; 1000|0.1; 2000");
    CHECK(source.notes.join("").contains("cube"));
    const Grid map = Source::fromFile(dataPath("formats/map-in-struct.mat")).sheets[0];
    CHECK(linesOf(map)[5] == "6: =2500|=90|=6.1");
    if (const QString path = publicPath("../formats/UDDS.mat"); !path.isEmpty())
        CHECK(Source::fromFile(path).sheets[0].rowCount() == 1371);
}

TEST_CASE("MATLAB structs that repeat one another are separate runs", "[import]") {
    CHECK(shownMat(matSheets({matOf("a.n", 1, {1, 2}), matOf("a.t", 1, {3, 4}),
                              matOf("a.k", 1, {9}), matOf("b.n", 1, {5, 6}),
                              matOf("b.t", 1, {7, 8}), matOf("info.z", 1, {0})})) ==
          "a; k|9; z|0; n|t; 1|3; 2|4\nb; z|0; n|t; 5|7; 6|8");
    CHECK(shownMat(matSheets({matOf("n", 1, {1, 2}), matOf("oil.t", 1, {3, 4}),
                              matOf("air.t", 2, {5, 6})})) == "n; n|oil t|air t; 1|3|5; 2|4|6");
}

TEST_CASE("A MATLAB matrix with its axes becomes a row for each element", "[import]") {
    const MatArray x = matOf("x", 1, {10, 20});
    const MatArray y = matOf("y", 1, {1, 2});
    const MatArray z = matOf("z", 2, {5, 6, 7, NAN});
    CHECK(shownMat(matSheets({x, matOf("y", 1, {1, 2, 3}), matOf("top", 1, {4, 9, 8}),
                              matOf("z", 2, {4, 5, 6, 7, 8, 9})})) ==
          "z; y|x|z; 1|10|4; 1|20|5; 2|10|6; 2|20|7; 3|10|8; 3|20|9\ny; y|top; 1|4; 2|9; 3|8");

    const QList<Grid> rivals = matSheets({x, y, z});
    CHECK(shownMat(rivals) == "z (rows: x, columns: y); y|x|z; 1|10|5; 1|20|6; 2|10|7; 2|20\n"
                              "z (rows: y, columns: x); x|y|z; 10|1|5; 10|2|6; 20|1|7; 20|2");
    CHECK(!rivals[0].rivalry.isEmpty());
    CHECK(rivals[0].rivalry == rivals[1].rivalry);

    for (const QString scope : {"", "grid."})
        CHECK(shownMat(matSheets({x, y, matOf(scope + "X", 2, {10, 10, 20, 20}),
                                  matOf(scope + "Y", 2, {1, 2, 1, 2}), z})) ==
              "z; X|Y|z; 10|1|5; 10|2|6; 20|1|7; 20|2");
}

TEST_CASE("Dynomap's own square MATLAB map reads back", "[import]") {
    const QTemporaryDir folder;
    MapRequest request;
    request.channel.ref = "power";
    request.channel.unit = "kW";
    request.speeds = {2000, 3000};
    request.torques = {60, 100};
    exportMap(folder.filePath("m.mat"), Reduction(syntheticEngine(8, 8)), request);
    const QList<Grid> sheets = Source::fromFile(folder.filePath("m.mat")).sheets;
    REQUIRE(sheets.size() == 1);
    CHECK(sheets[0].rivalry.isEmpty());
    CHECK(sheets[0].texts(0) == QStringList{"speed [rpm]", "torque [Nm]", "power [kW]"});
    CHECK(sheets[0].texts(2).mid(0, 2) == QStringList{"2000", "100"});
    CHECK(sheets[0].texts(2).value(2).toDouble() == Approx(20.944).epsilon(0.01));
}

TEST_CASE("MATLAB 7.3 is read, with an array of structs as rows", "[import]") {
    const QTemporaryDir folder;
    mat_t* file = Mat_CreateVer(folder.filePath("h.mat").toUtf8(), nullptr, MAT_FT_MAT73);
    REQUIRE(file != nullptr);
    std::array<size_t, 2> pair{1, 2};
    std::array<size_t, 2> one{1, 1};
    const std::array<const char*, 3> fields{"n", "t", nullptr};
    matvar_t* points = Mat_VarCreateStruct2("points", 2, pair.data(), fields.data());
    for (int index = 0; index < 4; ++index) {
        double value = index + 0.5;
        Mat_VarSetStructFieldByIndex(
            points, index % 2, index / 2,
            Mat_VarCreate(nullptr, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, one.data(), &value, 0));
    }
    Mat_VarWrite(file, points, MAT_COMPRESSION_ZLIB);
    Mat_VarFree(points);
    Mat_Close(file);
    const QByteArray bytes = readFile(folder.filePath("h.mat"), 1 << 20);
    CHECK(shownMat(Source::fromBytes(bytes, "h.mat").sheets) == "points; n|t; 0.5|1.5; 2.5|3.5");
    CHECK(failureOf([&] { Source::fromBytes(bytes.chopped(100), "h.mat"); }).contains("damaged"));
}

TEST_CASE("A damaged MATLAB file, or one with a table, is refused by name", "[import]") {
    const QByteArray whole = readFile(dataPath("formats/map-in-struct.mat"), 1 << 20);
    for (qsizetype size = 129; size < whole.size(); ++size)
        CHECK(failureOf([&] { Source::fromBytes(whole.left(size), "m"); }).contains("damaged"));
    // An object: flags, the name "T", "MCOS", its class, and an empty array.
    const auto withObject = [&](const QByteArray& className) {
        return whole.left(128) +
               QByteArray::fromHex("0e000000 38000000 06000000 08000000 11000000 00000000"
                                   "01000100 54000000 01000400 4d434f53 01000000") +
               QByteArray(1, static_cast<char>(className.size())).leftJustified(4, '\0') +
               className.leftJustified(8, '\0') + QByteArray::fromHex("0e000000 00000000") +
               whole.mid(128);
    };
    CHECK(failureOf([&] { Source::fromBytes(withObject("table"), "m"); }).contains("MATLAB table"));
    const Source source = Source::fromBytes(withObject("datetime"), "m");
    CHECK(source.notes.join("").contains(": T."));
    CHECK(source.sheets[0].rowCount() == 10);
}
