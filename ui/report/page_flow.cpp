#include "ui/report/page_flow.h"

#include "ui/plot/theme.h"

#include <QFontMetricsF>
#include <QTextLayout>

namespace dynomap {

PageFlow::PageFlow(QSizeF size)
    : result{size, QRectF({}, size).marginsRemoved({64, 56, 56, 66}), {QList<PageItem>()}},
      y(result.body.top()) {}

QFont PageFlow::font(int pixels, bool bold) {
    return Theme{.textSize = pixels}.font(0, bold);
}

double PageFlow::heightOf(const QString& text, const QFont& font, double width) {
    return QFontMetricsF(font)
        .boundingRect(QRectF(0, 0, width, 1e6), Qt::TextWordWrap, text.isEmpty() ? " " : text)
        .height();
}

bool PageFlow::need(double height) {
    constexpr double headingHeight = 44;
    const bool breaks =
        y + height + (heldHeading_.isEmpty() ? 0 : headingHeight) > body().bottom() &&
        y > body().top();
    if (breaks) {
        result.pages.append(QList<PageItem>());
        y = body().top();
    }
    if (!heldHeading_.isEmpty()) {
        y += y > body().top() ? 14 : 0;
        headings.append({heldHeading_, static_cast<int>(result.pages.size())});
        add({PageItem::Words,
             {body().left(), y, body().width(), 24},
             std::exchange(heldHeading_, {}),
             font(17, true)});
        y += 30;
    }
    return breaks;
}

void PageFlow::addText(const QString& text, const QFont& font, double spaceAfter, bool isMuted) {
    QTextLayout layout(QString(text).replace('\n', QChar::LineSeparator), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(body().width() - 4);
        need(line.height());
        add({PageItem::Words,
             {body().left(), y, body().width(), line.height()},
             layout.text().mid(line.textStart(), line.textLength()).trimmed(),
             font,
             Qt::AlignLeft,
             isMuted});
        y += line.height() + 1;
    }
    layout.endLayout();
    y += spaceAfter;
}

} // namespace dynomap
