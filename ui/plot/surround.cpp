#include "ui/plot/surround.h"

#include "core/base/minus_sign.h"

#include "core/base/numbers.h"

#include <QFontMetricsF>
#include <QPainter>
#include <algorithm>

namespace dynomap {
namespace {

constexpr double pageEdge = 6;
/// Of the page's height. Beyond the first, title, notes and legend are set tighter; beyond the
/// second, even smaller than is easily read.
constexpr double usualSurroundShare = 0.22;
constexpr double mostSurroundShare = 0.55;

/// One paragraph, which takes fewer lines than one for each.
QString runTogether(const QStringList& notes) {
    QString text;
    for (const QString& note : notes)
        text += (text.isEmpty() ? "" : (text.endsWith('.') ? " " : " · ")) + note;
    return text;
}

} // namespace

Surround::Surround(const Figure& figure, const Theme& theme, const QRectF& page)
    : theme_(theme), page_(page) {
    QSet<QString> listed;
    for (const QList<Panel>& stack : figure.stacks) {
        for (const Panel& panel : stack) {
            if (panel.bands && !bands_)
                bands_ = panel.bands;
            for (const Series& series : panel.series) {
                if (!series.name.isEmpty() && !listed.contains(series.name) &&
                    figure.legend != Figure::Nowhere)
                    legend_.append({{}, theme.weighted(series)});
                listed.insert(series.name);
            }
        }
    }
    QMarginsF taken = arrange(figure, 0);
    // The first squeeze keeps the size of the type.
    for (int squeeze = 1, size = theme.textSize - 1; size >= leastLegibleText - 2;
         ++squeeze, --size) {
        const double share = size >= leastLegibleText ? usualSurroundShare : mostSurroundShare;
        if (taken.top() + taken.bottom() <= share * page.height())
            break;
        taken = arrange(figure, squeeze);
    }
    const double height = page.height() - taken.top() - taken.bottom();
    if (bands_) {
        for (const double level : std::as_const(bands_->levels))
            barLabelWidth_ = std::max(barLabelWidth_,
                                      QFontMetricsF(theme.font(-1))
                                          .horizontalAdvance(withMinusSign(showNumber(level, 6))));
        barTitle_ = FittedText::within(bands_->title, theme.font(), height - 4);
        barWidth_ = (theme.textSize < 12 ? 9 : 14) * theme.weight;
        taken.setRight(taken.right() + barWidth_ + barLabelWidth_ + barTitle_.size.height() + 8);
        barLeft_ = page.width() - taken.right() + 2;
    }
    if (figure.isTrellis) {
        yTitle_ = FittedText::within(figure.stacks[0][0].y.title, theme.font(), height - 4);
        taken.setLeft(taken.left() + yTitle_.size.height() + 4);
        xTitle_ = FittedText::within(figure.stacks[0][0].x.title, theme.font(),
                                     page.width() - taken.left() - taken.right());
        taken.setBottom(taken.bottom() + xTitle_.size.height() + 2);
    }
    margins_ = taken.toMargins();
}

QMarginsF Surround::arrange(const Figure& figure, int squeeze) {
    const int step = -std::max(1, squeeze);
    const double width = page_.width() - 2 * pageEdge;
    lines_.clear();
    double top = addLine(
        FittedText::within(figure.title, theme_.font(std::max(0, 2 - squeeze), true), width), true,
        squeeze > 0 ? 3 : pageEdge);
    for (const QString& note : squeeze > 0 ? QStringList{runTogether(figure.notes)} : figure.notes)
        top = addLine(FittedText::wrapped(note, theme_.font(step), width), false, top);

    keyWidth_ = (squeeze > 0 ? 24 : 28) * theme_.weight;
    QSizeF taken;
    QMarginsF margins(2, top, pageEdge, 2);
    QPointF origin;
    if (figure.legend == Figure::Right)
        taken = flowLegend(theme_.font(step), 0.35 * width, true);
    // A column too long for the page goes below.
    if (figure.legend == Figure::Right && top + 8 + taken.height() <= page_.height()) {
        origin = {page_.width() - taken.width() - pageEdge, top + 8};
        margins.setRight(2 * pageEdge + taken.width());
    } else if (figure.legend == Figure::Above) {
        origin = {pageEdge, top};
        margins.setTop(top + flowLegend(theme_.font(step), width, false).height());
    } else {
        taken = flowLegend(theme_.font(step), width, false);
        origin = {pageEdge, page_.height() - taken.height() - 3};
        margins.setBottom(taken.height() + 4);
    }
    for (Entry& entry : legend_)
        entry.box.translate(origin);
    return margins;
}

double Surround::addLine(const FittedText& text, bool isTitle, double top) {
    if (text.lines.isEmpty())
        return top;
    lines_.append(
        {{pageEdge, top, page_.width() - 2 * pageEdge, text.size.height()}, text, isTitle});
    return top + text.size.height() + 1;
}

QSizeF Surround::flowLegend(const QFont& font, double width, bool isColumn) {
    const double gap = keyWidth_ * 0.35;
    QSizeF taken(0, 0);
    for (Entry& entry : legend_)
        entry.text = FittedText::wrapped(entry.series.name, font, width - keyWidth_ - gap);
    for (qsizetype first = 0, end = 0; first < legend_.size(); first = end) {
        double used = 0;
        double height = 0;
        for (; end < legend_.size(); ++end) {
            Entry& entry = legend_[end];
            const double own = keyWidth_ + entry.text.size.width() + gap;
            if (end > first && (isColumn || used + own > width))
                break;
            entry.box = {used, taken.height(), own, entry.text.size.height() + gap / 5};
            height = std::max(height, entry.box.height());
            used += own;
        }
        for (qsizetype i = first; i < end && !isColumn; ++i)
            legend_[i].box.translate(std::max(0.0, (width - used) / 2), 0);
        taken = {std::max(taken.width(), used), taken.height() + height};
    }
    return taken;
}

void Surround::keepIsolineKeys(const QSet<QString>& names) {
    for (qsizetype i = legend_.size() - 1; i >= 0; --i) {
        if (legend_[i].series.isolines.isEmpty() || names.contains(legend_[i].series.name))
            continue;
        const QRectF gap = legend_.takeAt(i).box;
        const auto isInRow = [&](const Entry& entry) { return entry.box.top() == gap.top(); };
        const bool wasAlone = std::ranges::none_of(legend_, isInRow);
        for (Entry& entry : legend_) {
            if (isInRow(entry))
                entry.box.translate(gap.width() * (entry.box.left() < gap.left() ? 0.5 : -0.5), 0);
            else if (wasAlone && entry.box.top() > gap.top())
                entry.box.translate(0, -gap.height());
        }
    }
}

void Surround::paint(QPainter& painter, const QRectF& axes) const {
    for (const Line& line : lines_) {
        painter.setPen(line.isTitle ? theme_.ink : theme_.muted);
        line.text.paint(painter, line.box.center());
    }
    paintLegend(painter);
    paintAxisTitles(painter, axes);
    if (bands_)
        paintColourBar(painter, *bands_, axes);
}

void Surround::paintAxisTitles(QPainter& painter, const QRectF& axes) const {
    const QRectF inner = page_.marginsRemoved(margins_);
    const double foot = inner.bottom() + xTitle_.size.height();
    painter.setPen(theme_.ink);
    xTitle_.paint(painter, {centreBetween(axes.center().x(), xTitle_.size.width(), inner.left(),
                                          inner.right()),
                            (inner.bottom() + foot) / 2});
    yTitle_.paint(painter,
                  {4 + yTitle_.size.height() / 2,
                   centreBetween(axes.center().y(), yTitle_.size.width(), inner.top(), foot)},
                  -90);
}

void Surround::paintLegend(QPainter& painter) const {
    const double half = keyWidth_ / 2 - 3;
    const Theme keyTheme = bands_ ? theme_.overBands() : theme_;
    for (const Entry& entry : legend_) {
        Series key = entry.series;
        const QPointF centre(entry.box.left() + half + 1, entry.box.center().y());
        key.markerSize = std::min(key.markerSize, entry.text.font.pixelSize() - 1.0);
        if (bands_ && theme_.isDark)
            painter.fillRect(QRectF(centre - QPointF(half + 2, 6), QSizeF(2 * half + 4, 12)),
                             QColor(0xcf, 0xe8, 0xd5));
        QPen pen = keyTheme.pen(key);
        if (pen.style() == Qt::DashLine && key.marker != Marker::None)
            pen.setDashPattern({2, 1.2}); // The marker would hide the only gap.
        painter.setPen(pen);
        if (!key.line.isEmpty() || !key.isolines.isEmpty())
            painter.drawLine(centre - QPointF(half, 0), centre + QPointF(half, 0));
        if (!key.areas.isEmpty())
            painter.fillRect(QRectF(centre - QPointF(half, 5), QSizeF(2 * half, 10)),
                             theme_.areaColour(key));
        if (key.barWidth > 0) {
            painter.setPen(QPen(theme_.ink, 0.5));
            painter.setBrush(theme_.barColour(key));
            painter.drawRect(
                QRectF(centre - QPointF(5, 5) * theme_.weight, QSizeF(10, 10) * theme_.weight));
        }
        keyTheme.drawMarker(painter, key, centre);
        painter.setPen(theme_.ink);
        entry.text.paint(painter,
                         {entry.box.left() + keyWidth_ + entry.text.size.width() / 2, centre.y()},
                         0, Qt::AlignLeft);
    }
}

void Surround::paintColourBar(QPainter& painter, const Bands& bands, const QRectF& axes) const {
    const int count = static_cast<int>(bands.levels.size()) + 1;
    const double step = axes.height() / count;
    const int labelEvery = static_cast<int>(std::ceil(theme_.textSize / std::max(1.0, step)));
    const qsizetype zero = std::max<qsizetype>(0, bands.levels.indexOf(0.0));
    painter.setFont(theme_.font(-1));
    painter.setPen(theme_.ink);
    for (int band = 0; band < count; ++band) {
        const double bottom = axes.bottom() - band * step;
        painter.fillRect(QRectF(barLeft_, axes.top(), barWidth_, bottom - axes.top()),
                         theme_.bandColour(bands, band));
        if (band > 0 && (band - 1 - zero) % labelEvery == 0)
            painter.drawText(QRectF(barLeft_ + barWidth_ + 4, bottom - 10, barLabelWidth_, 20),
                             Qt::AlignVCenter | Qt::TextDontClip,
                             withMinusSign(showNumber(bands.levels[band - 1], 6)));
    }
    painter.setPen(QPen(theme_.muted, 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(barLeft_, axes.top(), barWidth_, axes.height()));
    for (int band = 1; band < count; ++band)
        painter.drawLine(QLineF(barLeft_, axes.bottom() - band * step, barLeft_ + barWidth_ + 2,
                                axes.bottom() - band * step));
    painter.setPen(theme_.ink);
    barTitle_.paint(painter,
                    {barLeft_ + barWidth_ + barLabelWidth_ + 7 + barTitle_.size.height() / 2,
                     centreBetween(axes.center().y(), barTitle_.size.width(), margins_.top(),
                                   page_.height() - margins_.bottom())},
                    -90);
}

} // namespace dynomap
