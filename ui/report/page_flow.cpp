#include "ui/report/page_flow.h"

#include "ui/plot/theme.h"

#include <QFontMetricsF>
#include <QTextLayout>
#include <numeric>

namespace dynomap {
namespace {

constexpr double spaceUnderHeading = 6;

double lineHeightOf(const QFont& font) {
    return std::ceil(QFontMetricsF(font).height());
}

} // namespace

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

QStringList PageFlow::wrapped(const QString& text, const QFont& font, double width) {
    QTextLayout layout(QString(text).replace('\n', QChar::LineSeparator), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width - 4);
        lines.append(layout.text().mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    return lines;
}

double PageFlow::room() const {
    double left = body().bottom() - y;
    for (const HeldHeading& heading : held_)
        left -= heading.spaceBefore + spaceUnderHeading +
                lineHeightOf(heading.font) * static_cast<double>(heading.lines.size());
    return left;
}

double PageFlow::heightOf(const PlotRow& row) const {
    return result.pages.last()[row.firstItem].box.height();
}

double PageFlow::slack() const {
    double sum = 0;
    for (const PlotRow& row : plotRows_)
        sum += heightOf(row) - row.heights.low;
    return sum;
}

void PageFlow::resizePlots(double change) {
    Values limits;
    for (const PlotRow& row : std::as_const(plotRows_))
        limits.append((change < 0 ? row.heights.low : row.heights.high) - heightOf(row));
    const double most = std::accumulate(limits.begin(), limits.end(), 0.0);
    if (most * change <= 0)
        return;
    QList<PageItem>& page = result.pages.last();
    for (int i = 0; i < plotRows_.size(); ++i) {
        const double step = limits[i] * std::min(1.0, change / most);
        const PlotRow& row = plotRows_[i];
        for (qsizetype k = row.firstItem; k < page.size(); ++k)
            page[k].box.adjust(0, k < row.firstItem + row.count ? 0 : step, 0, step);
        y += step;
    }
}

void PageFlow::squeezeFor(double height) {
    if (const double lack = height - room(); lack > 0 && lack <= slack())
        resizePlots(-lack);
}

void PageFlow::breakPage() {
    if (result.pages.last().isEmpty())
        return;
    resizePlots(std::max(0.0, body().bottom() - y));
    plotRows_.clear();
    result.pages.append(QList<PageItem>());
    y = body().top();
}

bool PageFlow::need(double height) {
    const bool breaks = height > room() + 0.01 && !result.pages.last().isEmpty();
    if (breaks)
        breakPage();
    for (const HeldHeading& heading : std::exchange(held_, {})) {
        y += result.pages.last().isEmpty() ? 0 : heading.spaceBefore;
        for (const QString& line : heading.lines) {
            add({.box = {body().left(), y, body().width(), lineHeightOf(heading.font)},
                 .text = line,
                 .font = heading.font,
                 .block = heading.block});
            y += lineHeightOf(heading.font);
        }
        y += spaceUnderHeading;
    }
    return breaks;
}

void PageFlow::holdHeading(const QString& text, int level, int block) {
    const QFont type = font(level == 1 ? 16 : 13, true);
    held_.append({wrapped(text, type, body().width()), type, level == 1 ? 10.0 : 4.0, block});
}

void PageFlow::addText(const QString& text, const QFont& font, double spaceAfter, bool isMuted) {
    const QStringList lines = wrapped(text, font, body().width());
    const double height = lineHeightOf(font);
    const auto heightOfLines = [&](qsizetype count) {
        return (height + 1) * static_cast<double>(count);
    };
    squeezeFor(heightOfLines(lines.size()));
    for (qsizetype i = 0; i < lines.size(); ++i) {
        // Neither the first line nor the last stands alone on a page.
        const qsizetype left = lines.size() - i;
        need(heightOfLines(left <= 3 && (i == 0 || left == 2) ? left : (i == 0 ? 2 : 1)));
        add({PageItem::Words,
             {body().left(), y, body().width(), height},
             lines[i],
             font,
             Qt::AlignLeft,
             isMuted});
        y += height + 1;
    }
    y += spaceAfter;
}

void PageFlow::addPlots(int block, int count, double height, Range heights) {
    plotRows_.append({result.pages.last().size(), count, heights});
    const double width = std::floor(body().width() / count);
    for (int i = 0; i < count; ++i)
        add({.kind = PageItem::Plot,
             .box = {body().left() + i * width, y, width, height},
             .block = block,
             .figure = i});
    y += height;
}

} // namespace dynomap
