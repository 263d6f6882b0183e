#include "ui/plot/fitted_text.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>
#include <algorithm>

namespace dynomap {
namespace {

double linePitch(const QFont& font) {
    return 1.2 * font.pixelSize();
}

/// A unit such as "[g/kWh]" stays in one piece, though Unicode would break it at the slash.
QStringList brokenAtSpaces(const QString& paragraph, const QFontMetricsF& metrics, double width) {
    if (metrics.horizontalAdvance(paragraph) <= width)
        return {paragraph};
    QStringList lines;
    for (const QString& word : paragraph.split(' ', Qt::SkipEmptyParts)) {
        if (!lines.isEmpty() && metrics.horizontalAdvance(lines.last() + ' ' + word) <= width)
            lines.last() += ' ' + word;
        else
            lines.append(word);
    }
    return lines;
}

QStringList brokenAnywhere(const QString& word, const QFont& font, double width) {
    QTextLayout layout(word, font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines.append(word.mid(line.textStart(), line.textLength()));
    }
    layout.endLayout();
    return lines;
}

bool wordsFit(const QString& text, const QFont& font, double width) {
    const QFontMetricsF metrics(font);
    return std::ranges::all_of(text.simplified().split(' '), [&](const QString& word) {
        return metrics.horizontalAdvance(word) <= width;
    });
}

} // namespace

FittedText FittedText::wrapped(const QString& text, const QFont& font, double width) {
    FittedText fitted{font};
    const QFontMetricsF metrics(font);
    width = std::max(width, 2.0 * font.pixelSize());
    for (const QString& paragraph : text.split('\n', Qt::SkipEmptyParts)) {
        for (const QString& line : brokenAtSpaces(paragraph, metrics, width))
            fitted.lines += metrics.horizontalAdvance(line) <= width
                                ? QStringList{line}
                                : brokenAnywhere(line, font, width);
    }
    for (const QString& line : std::as_const(fitted.lines))
        fitted.size = {std::max(fitted.size.width(), metrics.horizontalAdvance(line)),
                       fitted.size.height() + linePitch(font)};
    return fitted;
}

FittedText FittedText::within(const QString& text, QFont font, double width, int mostLines) {
    for (;; font.setPixelSize(font.pixelSize() - 1)) {
        FittedText fitted = wrapped(text, font, width);
        // A word in two pieces is harder to read than one a little too small.
        if (font.pixelSize() < leastLegibleText ||
            (wordsFit(text, font, width) &&
             (fitted.lines.size() <= mostLines || font.pixelSize() == leastLegibleText)))
            return fitted;
    }
}

void FittedText::paint(QPainter& painter, QPointF centre, double angle,
                       Qt::Alignment alignment) const {
    if (lines.isEmpty())
        return;
    const QFontMetricsF metrics(font);
    painter.save();
    painter.translate(centre);
    painter.rotate(angle);
    painter.setFont(font);
    double baseline = (linePitch(font) - size.height() + metrics.ascent() - metrics.descent()) / 2;
    for (const QString& line : lines) {
        const double width =
            alignment == Qt::AlignLeft ? size.width() : metrics.horizontalAdvance(line);
        painter.drawText(QPointF(-width / 2, baseline), line);
        baseline += linePitch(font);
    }
    painter.restore();
}

double centreBetween(double wanted, double length, double low, double high) {
    return std::max(low + length / 2, std::min(wanted, high - length / 2));
}

} // namespace dynomap
