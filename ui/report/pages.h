#pragma once

#include "core/report/report.h"

#include <QFont>
#include <QPagedPaintDevice>
#include <QRectF>

namespace dynomap {

/// Something on a page, in units of 1/96 inch.
struct PageItem {
    enum Kind { Words, Line, Shade, Picture, Plot };
    Kind kind = Words;
    QRectF box;
    QString text{};
    QFont font{};
    int alignment = Qt::AlignLeft;
    bool isMuted = false;
    int block = -1; ///< Of a plot, in the report.
};

/// A report set on pages.
struct Pages {
    QSizeF size;
    QRectF body;
    QList<QList<PageItem>> pages;
};

Pages layOut(const Report& report);

/// Gets the pages done and their total, and may throw to stop.
using PageDone = std::function<void(int, int)>;
void paintReport(QPagedPaintDevice& device, const Report& report, const PageDone& afterPage = {});
void exportReport(const QString& path, const Report& report, const PageDone& afterPage = {});

QPageSize pageSizeOf(const ReportChoice& choice);

/// An image file as PNG bytes of a size fit for the title block. Throws where it is not an image.
QByteArray readLogo(const QString& path);

} // namespace dynomap
