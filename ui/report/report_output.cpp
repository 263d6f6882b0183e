#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "ui/plot/figure_output.h"
#include "ui/report/pages.h"
#include "ui/report/pdf_navigation.h"
#include "ui/report/word_file.h"

#include <QBuffer>
#include <QPdfWriter>

namespace dynomap {
namespace {

void paintItem(FigurePainter& figures, const PageItem& item, const Report& report) {
    QPainter& painter = figures.painter();
    painter.setPen(QPen(item.isMuted ? QColor(0x58, 0x5e, 0x66) : QColor(Qt::black), 0.6));
    if (item.kind == PageItem::Words) {
        painter.setFont(item.font);
        painter.drawText(item.box, item.alignment | Qt::TextDontClip, item.text);
    } else if (item.kind == PageItem::Line) {
        painter.drawLine(item.box.topLeft(), item.box.topRight());
    } else if (item.kind == PageItem::Dots) {
        painter.setPen(QPen(painter.pen().color(), 0.8, Qt::DotLine));
        painter.drawLine(item.box.topLeft(), item.box.topRight());
    } else if (item.kind == PageItem::Shade) {
        painter.fillRect(item.box, QColor(0xf1, 0xf3, 0xf5));
    } else if (item.kind == PageItem::Picture) {
        painter.drawImage(item.box, QImage::fromData(report.choice.logo));
    } else if (item.kind == PageItem::Plot) {
        figures.draw(std::get<ReportFigure>(report.blocks[item.block]).figures[item.figure],
                     item.box);
    }
}

void paintPages(QPagedPaintDevice& device, const Report& report, const Pages& set,
                const PageDone& afterPage) {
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

QByteArray reportPdf(const Report& report, const PageDone& afterPage) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title);
    writer.setCreator("Dynomap " DYNOMAP_VERSION);
    writer.setPageSize(pageSizeOf(report.choice));
    writer.setPageMargins({});
    const Pages set = layOut(report);
    paintPages(writer, report, set, afterPage);
    return withNavigation(buffer.data(), set);
}

} // namespace

void paintReport(QPagedPaintDevice& device, const Report& report, const PageDone& afterPage) {
    paintPages(device, report, layOut(report), afterPage);
}

void exportReport(const QString& path, const Report& report, const PageDone& afterPage) {
    const QString format = extensionOf(path);
    if (format != "pdf" && format != "docx")
        throw Error(Text::tr("%1: the name must end in one of %2.").arg(path, ".pdf, .docx"));
    writeFile(path, format == "pdf" ? reportPdf(report, afterPage) : reportDocx(report, afterPage));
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
