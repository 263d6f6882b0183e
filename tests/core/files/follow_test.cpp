#include "core/base/files.h"
#include "core/import/file_poll.h"
#include "core/import/whole_lines.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/growing_file.h"
#include "tests/support/workbook.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// A file that was imported as it stood, and is then followed.
struct FollowedFile {
    explicit FollowedFile(const QByteArray& bytes, const ImportOptions& options = {}) {
        writeFile(path, bytes);
        project.addSession(importSource(Source::fromFile(path), options).session);
        link(options);
    }
    void link(const ImportOptions& options = {}) {
        const WholeLines lines = wholeLinesOf(readGrowingFile(path));
        const auto news = linkImported(readFollowed(linkTo(path, options), lines.bytes),
                                       lines.hasHalfLine, session());
        REQUIRE(news);
        applyArrival(project, 1, news.value_or(FileNews()).arrival.value_or(Arrival()));
        look();
    }
    int look(FilePoll::Haste haste = FilePoll::AtOnce) {
        const FileNews news = poll.look(project, 1, haste);
        if (news.arrival)
            applyArrival(project, 1, *news.arrival);
        said = news.notices.join('\n') + poll.problem();
        return session().rowCount();
    }
    int append(const QByteArray& bytes) {
        appendTo(path, bytes);
        return look();
    }
    int replace(const QByteArray& bytes) {
        writeFile(path, bytes);
        return look();
    }
    Session& session() { return *project.session(1); }

    QTemporaryDir folder;
    QString path = folder.filePath("cell.csv");
    Project project;
    FilePoll poll;
    QString said;
};

} // namespace

TEST_CASE("A file that grows byte by byte ends as its import does", "[import][follow]") {
    const QString header = "Speed [rpm];Torque [Nm];Fuel flow [kg/h];Oil temperature [°C];Note\r\n";
    const QString body = "1000;40;2;80;kalt\r\n1000;80;2,31;81,5;Öl\r\n1000;80;2,31;81,5;Öl\r\n";
    const int kind = GENERATE(0, 1, 2);
    const auto encoded = [kind](const QString& text) {
        return kind == 0   ? text.toUtf8()
               : kind == 1 ? text.toLatin1()
                           : QByteArray(QStringEncoder(QStringEncoder::Utf16LE)(text));
    };
    FollowedFile file(encoded(header));
    for (const char byte : encoded(body)) {
        file.append(QByteArray(1, byte));
        REQUIRE(file.poll.problem() == "");
    }
    const Session whole = importSource(Source::fromFile(file.path)).session;
    REQUIRE(file.session().rowCount() == 3);
    CHECK(file.session().columns == whole.columns);
    CHECK(file.session().sources == whole.sources);
}

TEST_CASE("Half a line that the import took waits, and comes whole", "[import][follow]") {
    FollowedFile file(cellHeader + cellLines(0, 2) + "1000,120,3.1");
    CHECK(file.session().rowCount() == 2);
    CHECK(file.poll.hasHalfLine());
    SECTION("when it ends") {}
    SECTION("even if it was taken meanwhile") {
        CHECK(file.look(FilePoll::WithLastLine) == 3);
        CHECK(file.look() == 3);
    }
    CHECK(file.append("90\n") == 3);
    CHECK(file.session().cellText("fuel_flow", 2) == "3.190");
    CHECK(!file.poll.hasHalfLine());
}

TEST_CASE("A cut number is mended where the line ended before following", "[import][follow]") {
    FollowedFile file(cellHeader + cellLines(0, 2));
    writeFile(file.path, cellHeader + cellLines(0, 2) + "1000,120,3.1");
    file.project = {};
    file.project.addSession(importSource(Source::fromFile(file.path)).session);
    appendTo(file.path, "90\n" + cellLines(3, 4));
    file.link();
    CHECK(file.session().rowCount() == 4);
    CHECK(file.session().cellText("fuel_flow", 2) == "3.190");
}

TEST_CASE("Arrivals keep to what the user has done", "[import][follow]") {
    FollowedFile file(cellHeader + cellLines(0, 5));
    setCell(file.session(), "torque", 0, "41");
    setExcluded(file.session(), {1}, true, "cold");
    removeRows(file.session(), {4});
    restateUnit(file.session(), "torque", "lb-ft");
    removeColumn(file.session(), "fuel_flow");
    CHECK(file.append(cellLines(5, 7)) == 6);
    CHECK(file.session().cellText("torque", 0) == "41");
    CHECK(file.session().isExcluded(1));
    CHECK(file.session().cellText("torque", 5) == "80");
    CHECK(!file.session().has("fuel_flow"));
    CHECK(file.said == "");
}

TEST_CASE("A point within 2 % of a planned row takes its place", "[import][follow]") {
    FollowedFile file(cellHeader + cellLines(0, 5));
    insertRows(file.session(), 5, 2);
    for (const int row : {5, 6}) {
        setCell(file.session(), "speed", row, "1500");
        setCell(file.session(), "torque", row, row == 5 ? "100" : "200");
    }
    setCell(file.session(), "note", 6, "hold 2 min");
    CHECK(file.append("1510,197,7.4\n1500,104,4.2\n") == 8);
    CHECK(isPlannedRow(file.session(), 5));
    CHECK(file.session().cellText("torque", 6) == "197");
    CHECK(file.session().cellText("note", 6) == "hold 2 min");
    CHECK(file.session().describeOrigin(6) == "cell.csv, line 7");
}

TEST_CASE("A followed file that is meddled with loses and doubles nothing", "[import][follow]") {
    FollowedFile file(cellHeader + cellLines(0, 6));
    const Session first = file.session();
    SECTION("deleted, empty, short and then whole again") {
        QFile::remove(file.path);
        CHECK(file.look() == 6);
        CHECK(file.said.contains("not there"));
        CHECK(file.replace("") == 6);
        CHECK(file.said.contains("empty"));
        CHECK(file.replace(cellHeader + cellLines(0, 2)) == 6);
        CHECK(file.said.contains("session keeps: 4"));
        CHECK(file.replace(cellHeader + cellLines(0, 7)) == 7);
        CHECK(file.said == "");
    }
    SECTION("started again") {
        CHECK(file.replace(cellHeader + cellLines(6, 9)) == 9);
    }
    SECTION("cut back and continued between two looks") {
        CHECK(file.replace(cellHeader + cellLines(0, 2) + cellLines(8, 9)) == 7);
    }
    SECTION("an earlier row changed") {
        CHECK(file.replace(cellHeader + "1000,44,1.430\n" + cellLines(1, 7)) == 7);
        CHECK(file.said.contains("changed in the file: 2."));
    }
    SECTION("another unit in the header") {
        CHECK(file.replace(QByteArray(cellHeader).replace("Nm", "lb-ft") + cellLines(0, 7)) == 6);
        CHECK(file.said.contains("header has changed"));
    }
    SECTION("the header repeated, and a bad line") {
        CHECK(file.append(cellHeader + cellLines(6, 7) + "E-STOP\n" + cellLines(7, 8)) == 8);
        CHECK(file.said.contains("Line 10 gave no point: E-STOP"));
    }
    SECTION("a line of zeros") {
        file.append(QByteArray(5, '\0') + '\n');
        CHECK(file.append(cellLines(6, 7)) == 7);
    }
    SECTION("a header that means nothing") {
        CHECK(file.append("Alpha,Beta,Gamma\n100,1500,4.1\n") == 7);
        CHECK(file.said.contains("unknown header in line 8"));
        CHECK(file.session().includedRows() == allRows(6));
        removeColumn(file.session(), "excluded");
    }
    SECTION("another header further down") {
        file.append("Torque [Nm],Speed [rpm],Fuel flow [kg/h]\n");
        file.append("80,1500,3.465\n");
        file.append("120,1500,4.785\n");
        CHECK(file.session().rowCount() == 8);
        CHECK(rangeOf(file.session().column("torque")->values).high == 200);
    }
    CHECK(file.session().subset(allRows(6)).columns == first.columns);
}

TEST_CASE("Later lines do not change the decimal mark", "[import][follow]") {
    FollowedFile file("Speed [rpm]\tTorque [Nm]\tFuel flow [kg/h]\n1000\t40\t1.430\n");
    CHECK(file.append("1000\t80,5\t2,31\n1000\t120,5\t3,19\n1000\t160,5\t4,07\n") == 4);
    CHECK(file.session().cellText("fuel_flow", 0) == "1.430");
    CHECK(!file.said.contains("changed"));
}

TEST_CASE("A workbook is taken once it has been written whole", "[import][follow]") {
    const auto book = [](const QByteArray& text) {
        QByteArray rows;
        for (const QByteArray& line : text.trimmed().split('\n')) {
            rows += "<row>";
            for (const QByteArray& cell : line.split(','))
                rows += cell.contains('[')
                            ? QByteArray("<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>")
                            : QByteArray("<c><v>" + cell + "</v></c>");
            rows += "</row>";
        }
        return workbookOf("<sheetData>" + rows + "</sheetData>");
    };
    FollowedFile file(book(cellHeader + cellLines(0, 4) + "1000,200"));
    const QByteArray next = book(cellHeader + cellLines(0, 7));
    CHECK(file.replace(next.left(next.size() / 2)) == 5);
    CHECK(file.poll.problem() != "");
    writeFile(file.path, next);
    CHECK(file.look(FilePoll::Patient) == 5);
    CHECK(file.look(FilePoll::Patient) == 7);
    CHECK(file.session().cellText("fuel_flow", 4) == "4.95");
}
