#include "core/base/files.h"
#include "core/formats/number_format.h"
#include "core/formats/source.h"
#include "core/formats/workbooks.h"
#include "core/formats/xml_reader.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/workbook.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

QList<Grid> formatSheets(const QString& name) {
    return Source::fromFile(dataPath("formats/" + name)).sheets;
}

/// The first sheet, a row a line.
std::string shownSheet(const QByteArray& bytes) {
    return linesOf(Source::fromBytes(bytes, "book").sheets.value(0)).join('\n').toStdString();
}

QString refusalOfBook(const QByteArray& bytes) {
    return failureOf([&] { Source::fromBytes(bytes, "book"); });
}

/// The records of a workbook with one sheet.
QByteArray biffBook(int version, const QByteArray& globals, const QByteArray& cells) {
    const QByteArray end = biffRecord(0x0a, {});
    const QByteArray head = biffRecord(0x809, {version, 0x05}) + globals;
    const QByteArray name = version == 0x600 ? QByteArray("\1\0S", 3) : QByteArray("\1S");
    const auto offset = static_cast<int>(head.size() + 10 + name.size() + end.size());
    return head + biffRecord(0x85, {offset, 0, 0}, name) + end +
           biffRecord(0x809, {version, 0x10}) + cells + end;
}

QByteArray flatOds(const QByteArray& rows) {
    return "<office:document><office:body><office:spreadsheet><table:table table:name='S'>" + rows +
           "</table:table></office:spreadsheet></office:body></office:document>";
}

} // namespace

TEST_CASE("A number format decides what a cell means", "[import]") {
    const std::vector<std::tuple<std::string, double, std::string>> cases{
        {"General", 0.1 + 0.2, "=0.3"},
        {"0.00", 1.5, "=1.50"},
        {"0.0", 1.2345, "=1.2345"},
        {"0.00E+00", 1500, "=1500"},
        {"0%", 0.07, "=7%"},
        {"0.0\\%", 12.5, "=12.5"},
        {"0\" %\"", 12, "=12"},
        {"0_%", 12, "=12"},
        {R"(_-* #,##0\ _D_M_-;\-* #,##0\ _D_M_-)", 50, "=50"},
        {"0.0 mm", 3, "=3.0"},
        {"[Red]General\" days\"", 3, "=3"},
        {"[$-407]d/ mmm yy;@", 46056, "2026-02-03"},
        {"mmm", 1, "1900-01-01"},
        {"dd.mm.yyyy hh:mm:ss.000", 46056.5 + 0.25 / 86400, "2026-02-03 12:00:00.25"},
        {"mm:ss.0", 45.34 / 86400, "0:00:45.34"},
        {"h:mm AM/PM", 1.75, "18:00:00"},
        {"[h]:mm:ss", 1.75, "42:00:00"},
        {"[ss].00", -5.0 / 86400, "-0:00:05"},
        {"h:mm:ss", 59.9999999 / 86400, "0:01:00"},
        {"yyyy", 1e9, "=1000000000"}};
    for (const auto& [code, value, expected] : cases) {
        std::string cell = numberCell(value, NumberFormat::ofCode(code));
        std::ranges::replace(cell, Grid::storedNumber, '=');
        INFO(code);
        CHECK(cell == expected);
    }
    for (const std::string_view text :
         {"1.50", "007", ".5", "5.", "-0", "0.00001", "-0.25", "1E3", "26.292000000000002", "100"})
        CHECK(numberCell(text) == numberCell(xmlNumber(text).value_or(1)));
}

TEST_CASE("One workbook gives the same cells in every format", "[import]") {
    const QString name =
        GENERATE("cells.xlsx", "cells.xls", "cells.ods", "cells.fods", "cells-gnumeric.xls",
                 "cells-1904.xls", "cells-1904.xlsx", "cells-openpyxl.xlsx");
    INFO(name.toStdString());
    const QList<Grid> sheets = formatSheets(name);
    REQUIRE(sheets.size() == 2);
    const QStringList lines = linesOf(sheets[0]);
    REQUIRE(lines.size() == 5);
    CHECK(sheets[0].name == "Prüfstand");
    CHECK(lines[0].toStdString() == "1: Расход <&>|Расход <&>|转速");
    CHECK(lines[2].toStdString() == "3: =1500|=-7|=0.07|=26.292|=1e-07|=2|=2|=2");
    CHECK(lines[3].toStdString() == "4: =1500|=900");
    CHECK(sheets[0].hiddenLines == QList<int>{4});
    CHECK(!sheets[0].isHidden);
    CHECK(linesOf(sheets[1]) == QStringList{"2: |=1"});
    CHECK(sheets[1].isHidden);
    CHECK(lines[1].toStdString() ==
          "2: =12.5%|=12.5|=323.0|=50|2026-02-03 14:05:06|0:00:45.3|36:00:00|12:00:00");
    const bool isComputed = name.startsWith("cells.") || name.endsWith(".xls");
    CHECK(lines[4].section('|', 0, 1).toStdString() ==
          (isComputed ? "7: =187.5|ab" : "7: #UNCOMPUTED|#UNCOMPUTED"));
    CHECK(lines[4].section('|', 2).startsWith('#'));
}

TEST_CASE("Workbooks with a chart, unusual formats or renamed parts are read", "[import]") {
    CHECK(sessionOf("formats/xls-with-chart.xls").column("speed")->values.size() == 6);
    CHECK(linesOf(formatSheets("percent.xls")[0]).join('|').contains("=12.5%"));
    CHECK(linesOf(formatSheets("stopwatch.xlsx")[0]).join('|').contains("|0:00:45.3"));
    CHECK(sessionOf("formats/comma-style-dm.xlsx").column("torque")->values.mid(0, 2) ==
          Values{50, 100});
    CHECK(sessionOf("formats/renamed-part.xlsx").column("speed") != nullptr);
}

TEST_CASE("The strings of an .xls continue over records", "[import]") {
    const Grid sheet = formatSheets("strings.xls")[0];
    REQUIRE(sheet.rowCount() == 60);
    for (int row = 0; row < 60; ++row)
        CHECK(sheet.texts(row)[0] ==
              QString::number(row) + QString(row % 2 ? "я" : "x").repeated(200));
    // A rich string that widens half way, with its formatting run in a third record.
    const QByteArray table = biffRecord(0xfc, {2, 0, 2, 0, 2}, QByteArray("\x08\1\0a", 4)) +
                             biffRecord(0x3c, {}, "\1\x4f\4") +
                             biffRecord(0x3c, {0, 0, 1}, QByteArray("\0z", 2));
    const QByteArray cells = biffRecord(0xfd, {1, 0, 0, 1, 0}) + biffRecord(0xfd, {0, 0, 0, 0, 0});
    CHECK(shownSheet(biffBook(0x600, table, cells)) == "1: aя\n2: z");
}

TEST_CASE("Old and unusual .xls records are read, or refused by name", "[import]") {
    const Grid excel5 = formatSheets("cells-excel5.xls")[0];
    CHECK(excel5.name == "Prüfstand");
    CHECK(linesOf(excel5).mid(1) == linesOf(formatSheets("cells-gnumeric.xls")[0]).mid(1));
    const QByteArray label = biffRecord(0x204, {0, 0, 0, 3}, "\xcc\xea\xf0");
    CHECK(shownSheet(biffBook(0x500, biffRecord(0x42, {1251}), label)) == "1: Мкр");
    CHECK(shownSheet(biffBook(0x500, biffRecord(0x42, {932}),
                              biffRecord(0x204, {0, 0, 0, 2}, "\x89\xf1"))) == "1: 回");
    // -7, 1234 / 100, and the double 1.5, whole and over 100.
    const QByteArray run = biffRecord(
        0xbd, {0, 1, 0, 0xffe6, 0xffff, 0, 1234 * 4 + 3, 0, 0, 0, 0x3ff8, 0, 1, 0x3ff8, 4});
    const QByteArray chart = biffRecord(0x809, {0x600, 0x20}) + biffRecord(0x27e, {0, 1, 0, 6, 0}) +
                             biffRecord(0x0a, {});
    CHECK(shownSheet(biffBook(0x600, {}, run + chart + biffRecord(0x205, {0, 5, 0, 0x0107}))) ==
          "1: |=-7|=12.34|=1.5|=0.015|#DIV/0!");
    CHECK(shownSheet(biffRecord(0x809, {0, 0x10, 0, 0}) + label + biffRecord(0x0a, {})) ==
          "1: Ìêð");
    CHECK(refusalOfBook(biffBook(0x600, biffRecord(0x2f, {1}), {})).contains("is protected"));
    CHECK(refusalOfBook(biffRecord(0x409, {0, 0x10, 0})).contains("Excel 4"));
    CHECK(
        refusalOfBook(biffBook(0x600, {}, biffRecord(0xfd, {0, 0, 0, 5, 0}))).contains("damaged"));
}

TEST_CASE("A file that is cut short is refused, or gives what the whole one gives", "[import]") {
    const QString name = GENERATE("cells.xls", "cells.xlsx", "cells.ods", "cells.fods");
    const QByteArray whole = readFile(dataPath("formats/" + name), 1 << 20);
    for (qsizetype size = 600; size < whole.size(); size += whole.size() / 40) {
        if (refusalOfBook(whole.left(size)).isEmpty())
            CHECK(shownSheet(whole.left(size)) == shownSheet(whole));
    }
}

TEST_CASE("A strict .xlsx with prefixes is found by its relationships", "[import]") {
    const auto relation = [](const QByteArray& type, const QByteArray& target) {
        return "<Relationship Id='" + type + "' Target='" + target +
               "' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/" + type + "'/>";
    };
    QMap<QByteArray, QByteArray> parts{
        {"_rels/.rels", "<R>" + relation("officeDocument", "/a/b.xml") + "</R>"},
        {"a/_rels/b.xml.rels", "<R>" + relation("worksheet", "../s%201.xml") +
                                   relation("chartsheet", "c.xml") +
                                   relation("sharedStrings", "t.xml") + "</R>"},
        {"a/b.xml", "<x:workbook><x:sheet name='C' r:id='chartsheet'/>"
                    "<x:sheet name='S' sheetId='1' r:id='worksheet'/></x:workbook>"},
        {"a/t.xml", "<x:sst><x:si><x:t>a_x000D__x0041_&#xb0;</x:t><x:rPh><x:t>no</x:t></x:rPh></"
                    "x:si></x:sst>"},
        {"s 1.xml", "<x:w><x:row><x:c t='s'><x:v>0</x:v></x:c><x:c t='d'><x:v>2026-02-03T04:05:06"
                    "</x:v></x:c><x:c t='d'><x:v>00:00:45.300</x:v></x:c></x:row></x:w>"}};
    CHECK(shownSheet(zipOf(parts)) == "1: aA°|2026-02-03 04:05:06|0:00:45.3");
    parts.remove("s 1.xml");
    CHECK(refusalOfBook(zipOf(parts)).contains("damaged"));
    CHECK(refusalOfBook(workbookOf("<row><c t='s'><v>3</v></c></row>")).contains("damaged"));
}

TEST_CASE("Every merged area of a long sheet is spread", "[import]") {
    QByteArray rows;
    QByteArray areas;
    for (int line = 1; line < 12000; line += 2) {
        rows += "<row><c><v>" + QByteArray::number(line) +
                "</v></c></row><row><c/><c><v>0</v></c></row>";
        areas += QString("<mergeCell ref='A%1:A%2'/>").arg(line).arg(line + 1).toLatin1();
    }
    CHECK(shownSheet(workbookOf(rows + areas)).ends_with("12000: =11999|=0"));
}

TEST_CASE("XML reads the same wherever its stream is cut into pieces", "[import]") {
    const std::string_view text = "<?xml version='1.0'?><a:b  c:d = 'x>&amp;' e=\"\"><!-- <f> -->"
                                  "1&lt;<g/><![CDATA[<&]]>2</a:b >\n";
    for (size_t step = 1; step < 12; ++step) {
        XmlReader xml([rest = text, step](char* buffer, size_t) mutable {
            const size_t count = rest.copy(buffer, step);
            rest.remove_prefix(count);
            return count;
        });
        REQUIRE(xml.nextInside(0));
        CHECK(xml.name() == "b");
        CHECK(xml.textAttribute("d") == "x>&");
        std::string content;
        xml.appendContent(content);
        CHECK(content == "1<<&2");
        CHECK(!xml.nextInside(0));
    }
    for (const char* bad : {"<row>", "<a></b>", "<!DOCTYPE a [<!ENTITY b 'c'>]>", "<a b=c/>"})
        CHECK(refusalOfBook(workbookOf(bad)).contains("damaged"));
}

TEST_CASE("Repeated rows and columns of an .ods are counted", "[import]") {
    const auto row = [](const QByteArray& lines, const QByteArray& cell) {
        return "<table-row number-rows-repeated='" + lines +
               "'><table-cell number-columns-repeated='2'" + cell +
               "</table-cell><table-cell number-columns-repeated='16382'/></table-row>";
    };
    CHECK(shownSheet(flatOds(row("3", ">") + "<table-row-group>" +
                             row("2", " value-type='float' value='1500'><p>1,500</p>") +
                             "</table-row-group>" + row("1", "><p>a<s/><span>b</span></p>") +
                             row("1048000", ">"))) == "4: =1500|=1500\n5: =1500|=1500\n6: a b|a b");
    CHECK(shownSheet(flatOds(row("1", " value-type='float' value='0.1254'><p>12,5 %</p>"))) ==
          "1: =12.54%|=12.54%");
    CHECK(refusalOfBook(flatOds(row("2000000000", "><p>a</p>"))).contains("limit"));
    CHECK(refusalOfBook(zipOf({{"META-INF/manifest.xml", "<m><m:encryption-data/></m>"}}))
              .contains("is protected"));
    if (const QString path = publicPath("../formats/number_rows_repeated.ods"); !path.isEmpty())
        CHECK(Source::fromFile(path).sheets[0].rows.last().line == 8);
}

TEST_CASE("Web pages and Excel 2003 XML named .xls are read", "[import]") {
    CHECK(shownSheet("<html><meta charset=windows-1251><style>td{}</style><h1>Run <b>7</b></h1>"
                     "<TABLE><tr><th rowspan=2>n<th colspan=2>\xcc<br>&deg;C<tr><td>a<td>b"
                     "<tr><td x:num='1500.4'>1,500<td>&nbsp;<td>10<sup>3</sup></TABLE>") ==
          "1: Run 7\n2: n|М °C|М °C\n3: n|a|b\n4: =1500.4||10^3");
    CHECK(Source::fromBytes("<table><tr><td>1<tr style='display: none'><td>2", "a.xls")
              .sheets[0]
              .hiddenLines == QList<int>{2});
    CHECK(refusalOfBook("<html><p>Not found").contains("no table"));
    CHECK(refusalOfBook("<table><tr><td>1" + QByteArray("<div>").repeated(300) + "<tr><td>2")
              .contains("damaged"));
    const QByteArray xml =
        R"(<?xml version="1.0"?><Workbook><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
        <Style ss:ID="t"><NumberFormat ss:Format="mm:ss.0"/></Style><Worksheet ss:Name="S"><Table>
        <Column ss:Index="2" ss:StyleID="p"/><Row ss:Index="3"><Cell ss:Index="2"><Data ss:Type="Number">0.5</Data>
        <Comment><Data>no</Data></Comment></Cell><Cell><Data ss:Type="Number">0.5</Data></Cell>
        <Cell ss:StyleID="t"><Data ss:Type="DateTime">1899-12-31T00:00:45.300</Data></Cell></Row></Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>)";
    CHECK(shownSheet(xml) == "3: |=50%|=0.5|0:00:45.3");
    CHECK(Source::fromBytes(xml, "a.xls").sheets[0].isHidden);
}
