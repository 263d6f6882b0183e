#include "core/base/text.h"
#include "ui/plot/figure_output.h"
#include "ui/report/table_parts.h"
#include "ui/report/word_file.h"
#include "ui/report/word_xml.h"
#include "ui/report/wording.h"

#include <QBuffer>

namespace dynomap {
namespace {

QByteArray pngOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

/// Word updates the contents' own bookmarks by this form of name.
QString bookmarkOf(int block) {
    return "_Toc" + QString::number(100'000'000 + block);
}

class WordBodyWriter {
public:
    WordBodyWriter(const Report& report, const Pages& set, WordParts& media)
        : report_(report), set_(set), media_(media), numbers_(blockNumbers(report)) {}

    QByteArray write(const PageDone& afterBlock) {
        xml_.nest("w:body", [&] {
            addTitle();
            for (int i = 0; i < set_.order.size(); ++i) {
                block_ = set_.order[i];
                std::visit([this](const auto& block) { add(block); }, report_.blocks[block_]);
                if (afterBlock)
                    afterBlock(i + 1, static_cast<int>(set_.order.size()));
            }
            xml_.nest("w:sectPr", [&] { addPageSetup(); });
        });
        return xml_.finish();
    }

private:
    using Content = std::function<void()>;

    /// `properties` adds those that the schema has after the page break.
    void paragraph(const QString& style, const Content& content, bool keepsWithNext = false,
                   const Content& properties = {}) {
        xml_.nest("w:p", [&] {
            xml_.nest("w:pPr", [&] {
                xml_.value("w:pStyle", style);
                if (keepsWithNext)
                    xml_.add("w:keepNext");
                if (std::exchange(startsPage_, false))
                    xml_.add("w:pageBreakBefore");
                if (properties)
                    properties();
            });
            content();
        });
    }

    void words(const QString& style, const QString& text, bool keepsWithNext = false) {
        paragraph(
            style, [&] { xml_.run(text); }, keepsWithNext);
    }

    void addPageSetup() {
        xml_.add("w:footerReference", {{"w:type", "default"}, {"r:id", "footer"}});
        xml_.add("w:pgSz", {{"w:w", twips(set_.size.width())}, {"w:h", twips(set_.size.height())}});
        xml_.add("w:pgMar", {{"w:top", twips(set_.body.top())},
                             {"w:right", twips(set_.size.width() - set_.body.right())},
                             {"w:bottom", twips(set_.size.height() - set_.body.bottom())},
                             {"w:left", twips(set_.body.left())},
                             {"w:header", twips(30)},
                             {"w:footer", twips(32)},
                             {"w:gutter", "0"}});
    }

    void addBlip(const QString& name) {
        xml_.add("a:blip", {{"r:embed", name + ".png"}}, [&] {
            if (!media_.contains(name + ".svg"))
                return;
            xml_.add("a:extLst/a:ext", {{"uri", "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"}}, [&] {
                xml_.add(
                    "asvg:svgBlip",
                    {{"xmlns:asvg", "http://schemas.microsoft.com/office/drawing/2016/SVG/main"},
                     {"r:embed", name + ".svg"}});
            });
        });
        xml_.add("a:stretch/a:fillRect");
    }

    void addPicture(QSizeF size, const QString& description, const QByteArray& png,
                    const QByteArray& svg = {}) {
        const QString id = QString::number(++pictures_);
        const QString name = "image" + id;
        media_.insert(name + ".png", png);
        if (!svg.isEmpty())
            media_.insert(name + ".svg", svg);
        const QSize emu = (size * 9525).toSize(); // 914400 to the inch.
        const WordXml::Attributes extent{{"cx", QString::number(emu.width())},
                                         {"cy", QString::number(emu.height())}};
        const WordXml::Attributes identity{{"id", id}, {"name", name}, {"descr", description}};
        const auto picture = [&] {
            xml_.nest("pic:nvPicPr", [&] {
                xml_.add("pic:cNvPr", identity);
                xml_.add("pic:cNvPicPr");
            });
            xml_.nest("pic:blipFill", [&] { addBlip(name); });
            xml_.nest("pic:spPr", [&] {
                xml_.nest("a:xfrm", [&] {
                    xml_.add("a:off", {{"x", "0"}, {"y", "0"}});
                    xml_.add("a:ext", extent);
                });
                xml_.add("a:prstGeom", {{"prst", "rect"}});
            });
        };
        xml_.add(
            "w:r/w:drawing/wp:inline",
            {{"distT", "0"}, {"distB", "0"}, {"distL", "0"}, {"distR", "0"}}, [&] {
                xml_.add("wp:extent", extent);
                xml_.add("wp:docPr", identity);
                xml_.add("wp:cNvGraphicFramePr/a:graphicFrameLocks", {{"noChangeAspect", "1"}});
                xml_.add("a:graphic/a:graphicData",
                         {{"uri", "http://schemas.openxmlformats.org/drawingml/2006/picture"}},
                         [&] { xml_.nest("pic:pic", picture); });
            });
    }

    void addTitle() {
        if (const PageItem& first = set_.pages[0][0]; first.kind == PageItem::Picture)
            paragraph(
                "Figure",
                [&] {
                    addPicture(first.box.size(), Text::tr("Logo"),
                               pngOf(QImage::fromData(report_.choice.logo)));
                },
                true, [&] { xml_.value("w:jc", "right"); });
        words("Title", report_.title);
        words("Subtitle", subjectLine(report_));
        words("Byline", bylineOf(report_));
        if (!report_.choice.remarks.isEmpty())
            words("BodyText", report_.choice.remarks);
    }

    void addCaption(bool isFigure, const QString& text) {
        // Word lists captions under the word that stands before their number.
        const QString pattern = captionPattern(isFigure);
        const auto insert = [&](int place) {
            if (place == 1)
                xml_.field("SEQ " + pattern.section(' ', 0, 0).remove('.') + " \\* ARABIC",
                           numbers_[block_]);
            else
                xml_.run(text);
        };
        paragraph(
            "Caption", [&] { xml_.fill(pattern, insert); }, !isFigure);
    }

    void add(const ReportHeading& heading) {
        paragraph(heading.level == 1 ? "Heading1" : "Heading2", [&] {
            const QString id = QString::number(block_);
            xml_.add("w:bookmarkStart", {{"w:id", id}, {"w:name", bookmarkOf(block_)}});
            xml_.run(heading.text);
            xml_.add("w:bookmarkEnd", {{"w:id", id}});
        });
    }

    void add(const ReportParagraph& text) { words(text.isNote ? "Note" : "BodyText", text.text); }
    void add(const ReportPageBreak& /*unused*/) { startsPage_ = true; }

    void addPlot(const ReportFigure& block, const PageItem& item) {
        // A little under the PDF's size, which may fill its page to the last line.
        const QSizeF units(std::floor(item.box.width()) - 1, std::floor(item.box.height() * 0.96));
        const FigureSize size{units * 25.4 / 96, 200};
        const Figure& figure = block.figures[item.figure];
        addPicture(units, figure.title.isEmpty() ? block.caption : figure.title,
                   pngOf(renderFigure(figure, size)), figureSvg(figure, size));
    }

    void add(const ReportFigure& block) {
        paragraph("Figure", [&] {
            for (const QList<PageItem>& page : set_.pages) {
                for (const PageItem& item : page) {
                    if (item.kind == PageItem::Plot && item.block == block_)
                        addPlot(block, item);
                }
            }
        });
        addCaption(true, block.caption);
    }

    void addEntry(int block) {
        const PageHeading heading = set_.headings[block];
        if (block == set_.headings.firstKey())
            xml_.startField(R"(TOC \o "1-2" \h \z \u)");
        xml_.add("w:hyperlink", {{"w:anchor", bookmarkOf(block)}}, [&] {
            xml_.run(heading.number + '\t' + heading.text + '\t');
            xml_.field("PAGEREF " + bookmarkOf(block) + " \\h", QString::number(heading.page + 1));
        });
        if (block == set_.headings.lastKey())
            xml_.endField();
    }

    void add(const ReportContents& /*unused*/) {
        xml_.nest("w:sdt", [&] {
            xml_.value("w:sdtPr/w:docPartObj/w:docPartGallery", "Table of Contents");
            xml_.nest("w:sdtContent", [&] {
                words("TOCHeading", Text::tr("Contents"));
                for (const int block : set_.headings.keys())
                    paragraph(set_.headings[block].level == 1 ? "TOC1" : "TOC2",
                              [&] { addEntry(block); });
            });
        });
    }

    void addGrid(const Values& widths, bool isRuled, bool hasHeadings, const Content& rows) {
        if (startsPage_)
            words("TableGap", {}, true);
        xml_.nest("w:tbl", [&] {
            xml_.nest("w:tblPr", [&] {
                if (isRuled)
                    xml_.value("w:tblStyle", "ReportTable");
                xml_.add("w:tblW", {{"w:w", twips(totalOf(widths))}, {"w:type", "dxa"}});
                xml_.add("w:tblLayout", {{"w:type", "fixed"}});
                xml_.value("w:tblLook", hasHeadings ? "0420" : "0400"); // First row; banded rows.
            });
            xml_.nest("w:tblGrid", [&] {
                for (const double width : widths)
                    xml_.add("w:gridCol", {{"w:w", twips(width)}});
            });
            rows();
        });
    }

    void addTableRow(const TablePart& part, int row) {
        const qsizetype rows = part.columns[0].cells.size();
        const bool keepsWithNext = row < rows - 1 && (rows <= 10 || row < 3 || row >= rows - 3);
        xml_.nest("w:trPr", [&] {
            xml_.add("w:cantSplit");
            if (row == 0)
                xml_.add("w:tblHeader");
        });
        for (int i = 0; i < part.columns.size(); ++i) {
            xml_.nest("w:tc", [&] {
                xml_.nest("w:tcPr", [&] {
                    xml_.add("w:tcW", {{"w:w", twips(part.widths[i])}, {"w:type", "dxa"}});
                    xml_.value("w:vAlign", row == 0 ? "bottom" : "center");
                });
                paragraph(
                    part.textSize > 9 ? "TableText" : "TableCompact",
                    [&] { xml_.run(part.columns[i].cells[row]); }, keepsWithNext,
                    [&] { xml_.value("w:jc", part.columns[i].isText ? "left" : "right"); });
            });
        }
    }

    void add(const ReportTable& table) {
        if (!table.table.title.isEmpty())
            addCaption(false, table.table.title);
        const QList<TablePart> parts = tableParts(table, set_.body.width());
        for (const TablePart& part : parts) {
            const int first = part.hasHeadings() ? 0 : 1;
            if (part.columns[0].cells.size() == first)
                continue; // Word refuses a table without rows.
            addGrid(part.widths, true, first == 0, [&] {
                for (int row = first; row < part.columns[0].cells.size(); ++row)
                    xml_.nest("w:tr", [&] { addTableRow(part, row); });
            });
            // Word joins two tables that no paragraph parts.
            if (&part != &parts.last() || table.table.notes.isEmpty())
                words("TableGap", {});
        }
        for (const QString& note : table.table.notes)
            words("Note", note);
    }

    void addSignature(const QString& role, double width) {
        xml_.add("w:tcPr/w:tcW", {{"w:w", twips(width)}, {"w:type", "dxa"}});
        words("BodyText", "\n", true); // Room to write in.
        paragraph(
            "Note", [&] { xml_.run(role); }, false,
            [&] {
                xml_.add(
                    "w:pBdr/w:top",
                    {{"w:val", "single"}, {"w:sz", "4"}, {"w:space", "2"}, {"w:color", "000000"}});
                xml_.add("w:ind", {{"w:right", twips(24)}});
            });
    }

    void add(const ReportSignatures& signatures) {
        const qsizetype count = signatures.roles.size();
        if (count == 0)
            return;
        const double width = set_.body.width() / static_cast<double>(std::max<qsizetype>(2, count));
        addGrid(Values(count, width), false, false, [&] {
            xml_.nest("w:tr", [&] {
                xml_.add("w:trPr/w:cantSplit");
                for (const QString& role : signatures.roles)
                    xml_.nest("w:tc", [&] { addSignature(role, width); });
            });
        });
        words("TableGap", {});
    }

    const Report& report_;
    const Pages& set_;
    WordParts& media_;
    QStringList numbers_;
    WordXml xml_{"w:document"};
    int block_ = 0;
    int pictures_ = 0;
    bool startsPage_ = false;
};

} // namespace

QByteArray wordBody(const Report& report, const Pages& set, WordParts& media,
                    const PageDone& afterBlock) {
    return WordBodyWriter(report, set, media).write(afterBlock);
}

} // namespace dynomap
