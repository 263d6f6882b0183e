#include "ui/report/pages.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "ui/plot/figure_output.h"
#include "ui/report/page_flow.h"

#include <QBuffer>
#include <QDate>
#include <QPdfWriter>

namespace dynomap {
namespace {

void addTitleBlock(PageFlow& flow, const Report& report) {
    if (const QImage logo = QImage::fromData(report.choice.logo); !logo.isNull()) {
        QRectF box({}, QSizeF(logo.size()).scaled(200, 56, Qt::KeepAspectRatio));
        box.moveTopRight({flow.body().right(), flow.y});
        flow.add({PageItem::Picture, box});
        flow.y = box.bottom() + 10;
    }
    flow.addText(report.title, PageFlow::font(26, true), 4);
    flow.addText(briefList(report.subjects, 12), PageFlow::font(15), 8);
    QStringList byline{report.choice.author, QDate::currentDate().toString(Qt::ISODate),
                       "Dynomap " DYNOMAP_VERSION};
    byline.removeAll(QString());
    flow.addText(byline.join(" · "), PageFlow::font(11), 8, true);
    flow.add({PageItem::Line, {flow.body().left(), flow.y, flow.body().width(), 0}});
    flow.y += 12;
    if (!report.choice.remarks.isEmpty())
        flow.addText(report.choice.remarks, PageFlow::font(11), 12);
}

void addFigure(PageFlow& flow, const Figure& figure, int block, int number) {
    const QString caption = Text::tr("Figure %1. %2").arg(QString::number(number), figure.title);
    const int rows = static_cast<int>((figure.stacks.size() + figure.columns - 1) / figure.columns);
    const double captionHeight =
        PageFlow::heightOf(caption, PageFlow::font(11, true), flow.body().width()) + 18;
    // Two figures and a heading fill a page.
    const double height =
        std::floor(((flow.body().height() - 46) / 2 - captionHeight) * (rows > 2 ? 2 : 1));
    flow.need(height + captionHeight - 12);
    flow.add({.kind = PageItem::Plot,
              .box = {flow.body().left(), flow.y, flow.body().width(), height},
              .block = block});
    flow.y += height + 2;
    flow.addText(caption, PageFlow::font(11, true), 12);
}

void addFooters(Pages& set, const Report& report) {
    const QRectF footer(set.body.left(), set.body.bottom() + 22, set.body.width(), 14);
    const QFont font = PageFlow::font(9);
    const QString title = QFontMetricsF(font).elidedText(report.title.simplified() + " · " +
                                                             briefList(report.subjects, 3),
                                                         Qt::ElideRight, footer.width() - 110);
    for (int i = 0; i < set.pages.size(); ++i) {
        set.pages[i].append(
            {PageItem::Words, footer.adjusted(0, 0, -105, 0), title, font, Qt::AlignLeft, true});
        set.pages[i].append({PageItem::Words, footer.adjusted(footer.width() - 100, 0, 0, 0),
                             Text::tr("Page %1 of %2").arg(i + 1).arg(set.pages.size()), font,
                             Qt::AlignRight, true});
    }
}

void paintItem(FigurePainter& figures, const PageItem& item, const Report& report) {
    QPainter& painter = figures.painter();
    painter.setPen(QPen(item.isMuted ? QColor(0x58, 0x5e, 0x66) : QColor(Qt::black), 0.6));
    if (item.kind == PageItem::Words) {
        painter.setFont(item.font);
        painter.drawText(item.box, item.alignment | Qt::TextDontClip, item.text);
    } else if (item.kind == PageItem::Line) {
        painter.drawLine(item.box.topLeft(), item.box.topRight());
    } else if (item.kind == PageItem::Shade) {
        painter.fillRect(item.box, QColor(0xf1, 0xf3, 0xf5));
    } else if (item.kind == PageItem::Picture) {
        painter.drawImage(item.box, QImage::fromData(report.choice.logo));
    } else {
        Figure figure = std::get<Figure>(report.blocks[item.block]);
        figure.title.clear(); // It is the caption.
        figures.draw(figure, item.box);
    }
}

} // namespace

QPageSize pageSizeOf(const ReportChoice& choice) {
    return {choice.isLetter ? QPageSize::Letter : QPageSize::A4};
}

Pages layOut(const Report& report) {
    PageFlow flow(pageSizeOf(report.choice).size(QPageSize::Inch) * 96);
    addTitleBlock(flow, report);
    constexpr double entryHeight = 17;
    const auto sections = std::ranges::count_if(report.blocks, [](const ReportBlock& block) {
        return std::holds_alternative<ReportHeading>(block);
    });
    flow.need(30 + entryHeight * static_cast<double>(sections));
    flow.addText(Text::tr("Contents"), PageFlow::font(13, true), 4);
    const qsizetype contentsPage = flow.result.pages.size() - 1;
    QRectF entry(flow.body().left(), flow.y, flow.body().width() * 0.6, entryHeight);
    flow.y += entryHeight * static_cast<double>(sections) + 6;

    int section = 0;
    int tables = 0;
    int figures = 0;
    for (int i = 0; i < report.blocks.size(); ++i) {
        const ReportBlock& block = report.blocks[i];
        if (const auto* heading = std::get_if<ReportHeading>(&block))
            flow.holdHeading(QString("%1  %2").arg(QString::number(++section), heading->text));
        else if (const auto* paragraph = std::get_if<ReportParagraph>(&block))
            flow.addText(paragraph->text, PageFlow::font(11), 10);
        else if (const auto* table = std::get_if<ReportTable>(&block))
            addTable(flow, *table,
                     Text::tr("Table %1. %2").arg(QString::number(++tables), table->table.title));
        else
            addFigure(flow, std::get<Figure>(block), i, ++figures);
    }
    for (const auto& [text, page] : std::as_const(flow.headings)) {
        flow.result.pages[contentsPage].append(
            {PageItem::Words, entry.adjusted(0, 0, -40, 0), text, PageFlow::font(11)});
        flow.result.pages[contentsPage].append(
            {PageItem::Words, entry.adjusted(entry.width() - 36, 0, 0, 0), QString::number(page),
             PageFlow::font(11), Qt::AlignRight});
        entry.translate(0, entryHeight);
    }
    addFooters(flow.result, report);
    return flow.result;
}

void paintReport(QPagedPaintDevice& device, const Report& report, const PageDone& afterPage) {
    const Pages set = layOut(report);
    FigurePainter figures(&device);
    const double scale =
        std::min(device.width() / set.size.width(), device.height() / set.size.height());
    figures.painter().scale(scale, scale);
    for (int i = 0; i < set.pages.size(); ++i) {
        if (i > 0)
            device.newPage();
        for (const PageItem& item : set.pages[i])
            paintItem(figures, item, report);
        if (afterPage)
            afterPage(i + 1, static_cast<int>(set.pages.size()));
    }
}

void exportReport(const QString& path, const Report& report, const PageDone& afterPage) {
    if (extensionOf(path) != "pdf")
        throw Error(Text::tr("%1: the name must end in one of %2.").arg(path, ".pdf"));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title);
    writer.setCreator("Dynomap " DYNOMAP_VERSION);
    writer.setPageSize(pageSizeOf(report.choice));
    writer.setPageMargins({});
    paintReport(writer, report, afterPage);
    writeFile(path, buffer.data());
}

QByteArray readLogo(const QString& path) {
    QImage logo = QImage::fromData(readFile(path, 50 << 20));
    if (logo.isNull())
        throw Error(Text::tr("%1 is not an image that can be read.").arg(path));
    if (logo.width() > 1200 || logo.height() > 400)
        logo = logo.scaled(1200, 400, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QBuffer buffer;
    logo.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace dynomap
