#pragma once

#include "core/report/report.h"

#include <QFont>
#include <QPagedPaintDevice>
#include <QRectF>

namespace dynomap {

/// Something on a page, in units of 1/96 inch.
struct PageItem {
    enum Kind { Words, Line, Dots, Shade, Picture, Plot, Link };
    Kind kind = Words;
    QRectF box;
    QString text{};
    QFont font{};
    int alignment = Qt::AlignLeft;
    bool isMuted = false;
    int block = -1; ///< In the report: a plot's, a heading's, or the heading that a link leads to.
    int figure = 0; ///< Of a plot, in its block.
};

struct PageHeading {
    QString number;
    QString text;
    int level = 1;
    int page = 0; ///< From 0.
    double top = 0;
};

/// A report set on pages.
struct Pages {
    QSizeF size;
    QRectF body;
    QList<QList<PageItem>> pages;
    QMap<int, PageHeading> headings{}; ///< By block.
    QList<int> order{};                ///< The blocks as set: text may have passed a figure.
};

Pages layOut(const Report& report);

/// Gets the steps done and their total, and may throw to stop.
using PageDone = std::function<void(int, int)>;
void paintReport(QPagedPaintDevice& device, const Report& report, const PageDone& afterPage = {});
/// As PDF or for Word, by extension.
void exportReport(const QString& path, const Report& report, const PageDone& afterPage = {});

QPageSize pageSizeOf(const ReportChoice& choice);

/// An image file as PNG bytes of a size fit for the title block. Throws where it is not an image.
QByteArray readLogo(const QString& path);

} // namespace dynomap
