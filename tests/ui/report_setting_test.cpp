#include "core/base/files.h"
#include "core/formats/zip_archive.h"
#include "core/report/report_template.h"
#include "core/report/shown_figures.h"
#include "tests/catch.h"
#include "tests/support/program.h"
#include "tests/support/window_driver.h"
#include "ui/report/word_file.h"
#include "ui/widgets/channel_box.h"

#include <QApplication>
#include <QLineEdit>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace dynomap;
using namespace dynomap::test;

namespace {

ReportFigure lineFigure(double height, const QString& text = "Line") {
    Panel panel{.x = {text}, .y = {"y"}};
    panel.series.append({.name = text, .line = {{0, 0}, {1, 1}}});
    Figure figure;
    figure.stacks.append(QList<Panel>{panel});
    return {{figure}, text, height};
}

ReportTable tableOfRows(int rows, const QString& text = "Cell") {
    Table table = textTable(text, {"Name", text});
    for (int row = 0; row < rows; ++row)
        addRow(table, {QString::number(row), text});
    return {table};
}

Report reportOf(const QList<ReportBlock>& blocks) {
    return {{}, "Title", {"Engine"}, blocks};
}

double filledShare(const Pages& set, int page) {
    double bottom = 0;
    for (const PageItem& item : set.pages[page]) {
        if (item.box.top() < set.body.bottom() + 10) // Not the footer.
            bottom = std::max(bottom, item.box.bottom());
    }
    return (bottom - set.body.top()) / set.body.height();
}

/// Of the elements of this name, in a part that must be well formed.
QStringList textsIn(const QByteArray& part, const QString& element) {
    QStringList texts;
    QXmlStreamReader xml(part);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == element)
            texts.append(xml.readElementText());
    }
    REQUIRE_FALSE(xml.hasError());
    return texts;
}

QStringList capturesIn(const QString& text, const QString& pattern) {
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
        found.append(match.captured(1));
    return found;
}

} // namespace

TEST_CASE("Pages are filled, whatever stands above a figure", "[report]") {
    const int rows = GENERATE(range(1, 50, 4));
    const Pages set = layOut(
        reportOf({tableOfRows(rows), ReportHeading{"Curves"}, lineFigure(0.42), tableOfRows(9),
                  lineFigure(0.42), lineFigure(0.42), ReportHeading{"Points"}, tableOfRows(90)}));
    INFO(rows);
    for (int page = 0; page < set.pages.size() - 1; ++page) {
        CHECK(filledShare(set, page) > 0.7);
        CHECK(filledShare(set, page) < 1.001);
    }
    for (const PageHeading& heading : set.headings)
        CHECK(heading.top < set.body.bottom() - 90);
}

TEST_CASE("Text passes a figure that must wait, but the figure's note does not", "[report]") {
    const auto order = [](const ReportBlock& after) {
        return layOut(reportOf({tableOfRows(36), lineFigure(0.42), after})).order;
    };
    CHECK(order(tableOfRows(4)) == QList<int>{0, 2, 1});
    CHECK(order(ReportParagraph{"Of the figure", true}) == QList<int>{0, 1, 2});
}

TEST_CASE("A PDF's contents and bookmarks lead to the headings' pages", "[report]") {
    const Report report = reportOf(
        {ReportContents{}, ReportHeading{"First"}, tableOfRows(2), ReportPageBreak{},
         ReportPageBreak{}, ReportHeading{"Inner (a", 2}, tableOfRows(2), ReportPageBreak{}});
    const QTemporaryDir folder;
    exportReport(folder.filePath("r.pdf"), report);
    const QString pdf = QString::fromLatin1(readFile(folder.filePath("r.pdf"), 1 << 24));
    const QStringList pages =
        capturesIn(capturesIn(pdf, R"(/Kids \[(.*?)\])").value(0), R"((\d+) 0 R)");
    REQUIRE(pages.size() == 2);
    CHECK(capturesIn(pdf, R"(/Dest \[ (\d+) 0 R.*/Subtype /Link)") == pages);
    CHECK(capturesIn(pdf, R"(/Dest \[ (\d+) 0 R.*/Title \(1 First\))") == pages.mid(0, 1));
    CHECK(capturesIn(pdf, R"(/Dest \[ (\d+) 0 R.*/Title \(1.1 Inner \\\(a\))") == pages.mid(1));
}

TEST_CASE("A Word file has real structure, and users' text stays text", "[report]") {
    const QString typed = QString("<w:p>&amp; %1 \"试验\" ]]>") + QChar(1) + QChar(0xd800) + '.';
    const QString kept = "<w:p>&amp; %1 \"试验\" ]]>\ufffd\ufffd.";
    Report report = reportOf({ReportContents{}, ReportHeading{typed}, ReportParagraph{"a\tb\r\nc"},
                              lineFigure(0.2, typed), ReportPageBreak{}, ReportHeading{"Inner", 2},
                              tableOfRows(2, typed), ReportSignatures{{typed}}});
    report.title = report.choice.author = typed;
    ZipArchive archive(reportDocx(report));
    const QByteArray body = archive.read("word/document.xml");
    const QStringList texts = textsIn(body, "t");
    CHECK(texts.count(kept) == 9); // Title, contents, heading, 2 captions, 3 cells, signature.
    CHECK(texts.join('|').contains("|a|b|c|"));
    CHECK(texts.join('|').contains("|1.1|Inner|2|"));
    CHECK(textsIn(body, "instrText").filter("SEQ").join("") ==
          R"( SEQ Figure \* ARABIC  SEQ Table \* ARABIC )");
    CHECK(body.count("\"begin\"") == body.count("\"end\""));
    CHECK(body.count("<w:tblHeader/>") == 1);
    CHECK(capturesIn(body, "w:anchor=\"(.*?)\"") == capturesIn(body, "w:name=\"(_Toc.*?)\""));
    CHECK(textsIn(archive.read("docProps/core.xml"), "creator") == QStringList{kept});
    CHECK(textsIn(archive.read("word/footer.xml"), "instrText").join("") == " PAGE  NUMPAGES ");
    // Qt writes an element for each script, and mends the unpaired surrogate in its own way.
    CHECK(
        textsIn(archive.read("word/media/image1.svg"), "text").join("").contains(kept.chopped(2)));
    CHECK(QImage::fromData(archive.read("word/media/image1.png")).width() > 1000);

    const QString styles = archive.read("word/styles.xml");
    for (const QString& style : capturesIn(body, "Style w:val=\"(.*?)\""))
        CHECK(styles.contains("w:styleId=\"" + style + '"'));
    const QString relations = archive.read("word/_rels/document.xml.rels");
    for (const QString& id : capturesIn(body, "r:(?:id|embed)=\"(.*?)\""))
        CHECK(relations.contains("Id=\"" + id + '"'));
    for (const QString& target : capturesIn(relations, "Target=\"(.*?)\""))
        CHECK(archive.contains("word/" + target));
}

TEST_CASE("A template carries style, but nothing that belongs to one test", "[report]") {
    const SettingMap style{{"mono", "yes"}, {"font_size", "9"}, {"colour.run_max", "#102030"}};
    SettingMap tuning{{"title", "Buick"}, {"y2_max", "90"},     {"y_label", "Corrected"},
                      {"note1", "Knock"}, {"limit1_text", "x"}, {"overlay_levels", "1 2"}};
    tuning.insert(style);
    SettingMap first{{"units", "us"}};
    storeFigureTuning(first, {"nox", {{"speed", "2000"}}}, tuning);
    const QTemporaryDir folder;
    const QString path = folder.filePath("house.json");
    ReportTemplate::of({"Buick", "Cell 3", "Buick", "logo", true, true, {"maps"}, {"bsfc"}}, first)
        .write(path);
    CHECK_FALSE(readFile(path, 1 << 20).contains("Buick"));

    const ReportTemplate stored = ReportTemplate::read(path);
    CHECK(stored.layoutFor({"Ford", {}, {}, {}}).toJson() ==
          ReportChoice{"Ford", {}, {}, "logo", true, true, {"maps"}, {"bsfc"}}.toJson());
    CHECK(stored.styles() == QMap<QString, SettingMap>{{"nox", style}});
    SettingMap next;
    storeFigureTuning(next, {"nox"}, {{"title", "Ford"}, {"mono", "no"}});
    stored.styleFigures(next);
    CHECK(shownFigures(next)["nox"].options["title"] == "Ford");
    CHECK(shownFigures(next)["nox"].options["mono"] == "yes");
    CHECK_FALSE(next.contains("units"));
}

TEST_CASE("A file that is no sound template is refused with its cause", "[report]") {
    const auto [text, cause] = GENERATE(table<const char*, const char*>(
        {{"speed,torque", "not a report template"},
         {"{\"dynomap_template\":1,\n\"report\":{,}}", "line 2"},
         {R"({"dynomap_template":2})", "newer"},
         {R"({"dynomap_template":1,"report":{"sections":["mapz"]}})", "mapz"},
         {R"({"dynomap_template":1,"report":{"columns":"bsfc"}})", "columns"},
         {R"({"dynomap_template":1,"report":{},"figures":{"units":{"figure":"x"}}})", "units"}}));
    const QTemporaryDir folder;
    writeFile(folder.filePath("t.json"), QByteArray(text));
    CHECK_THROWS_WITH(ReportTemplate::read(folder.filePath("t.json")), Catch::Contains(cause));
}

TEST_CASE("A template from the window sets the next report, in window and command", "[window]") {
    WindowDriver user;
    const QString house = user.folder.filePath("house.json");
    user.click(user.window, "start-ford300");
    user.settle();
    user.window.document().setPreference(
        {}, figureTuningKey("wot"),
        FigureSpec{"wot", {{"mono", "yes"}, {"title", "Ford's"}}}.toJson());
    user.expect([&](QWidget& dialog) {
        user.choose(dialog, "paper", "letter");
        user.click(dialog, "columns");
        auto* list = dialog.findChild<ChannelList*>();
        QTest::keyClicks(list->findChild<QLineEdit*>(), "BMEP\r");
        list->close();
        user.click(dialog, "saveTemplate");
        user.choose(dialog, "paper", "a4");
        user.click(dialog, "usualColumns");
        user.click(dialog, "loadTemplate");
        dialog.close();
    });
    user.expectFile(house);
    user.expectFile(house);
    user.press(Qt::Key_P, Qt::ControlModifier);
    CHECK(user.allDialogsCame());
    const ReportChoice loaded =
        ReportChoice::fromJson(user.window.document().project().preferences["report"]);
    CHECK(loaded.isLetter);
    CHECK(loaded.columns.endsWith("bmep"));

    const QString word = user.folder.filePath("next.docx");
    REQUIRE(runDynomap(
                {"report", "sample:buick", "--template", house, "--sections", "points", "-o", word})
                .status == 0);
    const QByteArray body = ZipArchive(readFile(word, 1 << 24)).read("word/document.xml");
    CHECK(body.contains(R"(<w:pgSz w:w="12240")"));
    CHECK(body.contains("BMEP"));

    const auto plotted = [&](const QStringList& options) {
        const QString svg = user.folder.filePath("wot.svg");
        CHECK(
            runDynomap(QStringList{"plot", "sample:buick", "--figure", "wot", "-o", svg} + options)
                .status == 0);
        return qHash(readFile(svg, 1 << 24));
    };
    CHECK(plotted({"--template", house}) == plotted({"--option", "mono=yes"}));
    CHECK(plotted({"--template", house}) != plotted({}));
}
