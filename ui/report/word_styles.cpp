#include "core/base/text.h"
#include "ui/report/table_parts.h"
#include "ui/report/word_xml.h"

namespace dynomap {
namespace {

/// Sizes and spaces are in points. Arial at these sizes takes the room of the PDF's type.
struct WordStyle {
    const char* id;
    const char* name; ///< Word knows its own styles by their English names.
    double size = 9;
    double before = 0;
    double after = 0;
    bool isBold = false;
    bool isMuted = false;
    int level = 0;     ///< Of a heading.
    double indent = 0; ///< Of an entry in the contents, in 1/96 inch as the next.
    double leftTab = 0;
    const char* leader = nullptr; ///< Of a tab at the right margin.
};

const QList<WordStyle>& allWordStyles() {
    static const QList<WordStyle> styles{
        {"Normal", "Normal"},
        {"BodyText", "Body Text", 9, 0, 5},
        {"Title", "Title", 18, 0, 2, true},
        {"Subtitle", "Subtitle", 11, 0, 3},
        {"Byline", "Byline", 9, 0, 7, false, true},
        {"Heading1", "heading 1", 13, 10, 4, true, false, 1},
        {"Heading2", "heading 2", 10.5, 6, 4, true, false, 2},
        {"Caption", "caption", 8, 3, 4, true},
        {"Figure", "Figure"},
        {"Note", "Note", 8, 1, 2, false, true},
        {"TableText", "Table Text", 8, 1.25, 1.25},
        {"TableCompact", "Table Compact", 7, 0.5, 0.5},
        {"TableGap", "Table Gap", 4},
        {"TOCHeading", "TOC Heading", 13, 10, 4, true},
        {.id = "TOC1", .name = "toc 1", .after = 1.5, .leftTab = 24, .leader = "dot"},
        {.id = "TOC2", .name = "toc 2", .after = 1.5, .indent = 24, .leftTab = 60, .leader = "dot"},
        {.id = "Footer", .name = "footer", .size = 7, .isMuted = true, .leader = "none"}};
    return styles;
}

QString wholeNumber(double value) {
    return QString::number(qRound(value));
}

void addRule(WordXml& xml, const char* path, const char* space = "0") {
    xml.add(path, {{"w:val", "single"}, {"w:sz", "4"}, {"w:space", space}, {"w:color", "000000"}});
}

void addParagraphProperties(WordXml& xml, const WordStyle& style, double width) {
    if (style.level > 0 || QStringList{"TOCHeading", "Figure"}.contains(style.id))
        xml.add("w:keepNext");
    if (style.isBold)
        xml.add("w:keepLines");
    if (style.level > 0)
        xml.nest("w:numPr", [&] {
            xml.value("w:ilvl", QString::number(style.level - 1));
            xml.value("w:numId", "1");
        });
    if (QString(style.id) == "Byline")
        addRule(xml, "w:pBdr/w:bottom", "4");
    if (style.leader != nullptr)
        xml.nest("w:tabs", [&] {
            if (style.leftTab > 0)
                xml.add("w:tab", {{"w:val", "left"}, {"w:pos", twips(style.leftTab)}});
            xml.add("w:tab",
                    {{"w:val", "right"}, {"w:leader", style.leader}, {"w:pos", twips(width)}});
        });
    xml.add("w:spacing", {{"w:before", wholeNumber(style.before * 20)},
                          {"w:after", wholeNumber(style.after * 20)}});
    if (style.indent > 0)
        xml.add("w:ind", {{"w:left", twips(style.indent)}});
    if (style.level > 0)
        xml.value("w:outlineLvl", QString::number(style.level - 1));
}

void addParagraphStyle(WordXml& xml, const WordStyle& style, double width) {
    const bool isNormal = QString(style.id) == "Normal";
    xml.add("w:style",
            {{"w:type", "paragraph"}, {"w:default", isNormal ? "1" : "0"}, {"w:styleId", style.id}},
            [&] {
                xml.value("w:name", style.name);
                if (!isNormal)
                    xml.value("w:basedOn", "Normal");
                if (style.isBold)
                    xml.value("w:next", "BodyText");
                xml.add("w:qFormat");
                xml.nest("w:pPr", [&] { addParagraphProperties(xml, style, width); });
                xml.nest("w:rPr", [&] {
                    if (style.isBold)
                        xml.add("w:b");
                    if (style.isMuted)
                        xml.value("w:color", "585E66");
                    xml.value("w:sz", wholeNumber(style.size * 2));
                });
            });
}

void addTableStyle(WordXml& xml) {
    xml.value("w:name", "Report Table");
    xml.nest("w:tblPr", [&] {
        xml.value("w:tblStyleRowBandSize", "1");
        xml.nest("w:tblBorders", [&] {
            addRule(xml, "w:top");
            addRule(xml, "w:bottom");
        });
        xml.nest("w:tblCellMar", [&] {
            for (const char* side : {"w:left", "w:right"})
                xml.add(side, {{"w:w", twips(cellPadding)}, {"w:type", "dxa"}});
        });
    });
    xml.add("w:tblStylePr", {{"w:type", "firstRow"}}, [&] {
        xml.add("w:rPr/w:b");
        addRule(xml, "w:tcPr/w:tcBorders/w:bottom");
    });
    xml.add("w:tblStylePr", {{"w:type", "band2Horz"}}, [&] {
        xml.add("w:tcPr/w:shd", {{"w:val", "clear"}, {"w:color", "auto"}, {"w:fill", "F1F3F5"}});
    });
}

} // namespace

QByteArray wordStyles(double width) {
    WordXml xml("w:styles");
    xml.nest("w:docDefaults", [&] {
        xml.nest("w:rPrDefault/w:rPr", [&] {
            xml.add("w:rFonts", {{"w:ascii", "Arial"}, {"w:hAnsi", "Arial"}, {"w:cs", "Arial"}});
            xml.value("w:sz", "18");
            xml.value("w:lang",
                      Text::tr("en-GB", "The language that Word checks a report's spelling in"));
        });
        xml.add("w:pPrDefault/w:pPr/w:widowControl");
    });
    for (const WordStyle& style : allWordStyles())
        addParagraphStyle(xml, style, width);
    xml.add("w:style", {{"w:type", "table"}, {"w:customStyle", "1"}, {"w:styleId", "ReportTable"}},
            [&] { addTableStyle(xml); });
    return xml.finish();
}

QByteArray wordNumbering() {
    WordXml xml("w:numbering");
    xml.add("w:abstractNum", {{"w:abstractNumId", "0"}}, [&] {
        xml.value("w:multiLevelType", "multilevel");
        for (const int level : {0, 1}) {
            xml.add("w:lvl", {{"w:ilvl", QString::number(level)}}, [&] {
                xml.value("w:start", "1");
                xml.value("w:numFmt", "decimal");
                xml.value("w:pStyle", "Heading" + QString::number(level + 1));
                xml.value("w:lvlText", level == 0 ? "%1" : "%1.%2");
                xml.value("w:lvlJc", "left");
                const QString indent = twips(level == 0 ? 30 : 38);
                xml.add("w:pPr/w:ind", {{"w:left", indent}, {"w:hanging", indent}});
            });
        }
    });
    xml.add("w:num", {{"w:numId", "1"}}, [&] { xml.value("w:abstractNumId", "0"); });
    return xml.finish();
}

} // namespace dynomap
