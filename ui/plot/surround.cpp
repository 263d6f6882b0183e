#include "ui/plot/surround.h"

#include "core/base/minus_sign.h"

#include "core/base/numbers.h"

#include <QFontMetricsF>
#include <QPainter>
#include <algorithm>

namespace dynomap {
namespace {

constexpr double pageEdge = 6;
constexpr double keyWidth = 28;
constexpr double barWidth = 14;
constexpr int wrapped = Qt::AlignHCenter | Qt::TextWordWrap;

} // namespace

Surround::Surround(const Figure& figure, const Theme& theme, const QRectF& page)
    : theme_(theme), page_(page) {
    double top = addLine(figure.title, true, pageEdge);
    for (const QString& note : figure.notes)
        top = addLine(note, false, top);
    QSet<QString> listed;
    for (const QList<Panel>& stack : figure.stacks) {
        for (const Panel& panel : stack) {
            if (panel.bands && !bands_)
                bands_ = panel.bands;
            for (const Series& series : panel.series) {
                if (!series.name.isEmpty() && !listed.contains(series.name) &&
                    figure.legend != Figure::Nowhere)
                    legend_.append({{}, series});
                listed.insert(series.name);
            }
        }
    }
    double right = pageEdge;
    double bottom = 2;
    const QSizeF taken =
        flowLegend(figure.legend == Figure::Right ? 0 : page.width() - 2 * pageEdge);
    QPointF origin(pageEdge, page.height() - taken.height() - 3);
    if (figure.legend == Figure::Right) {
        origin = {page.width() - taken.width() - pageEdge, top + 8};
        right += taken.width();
    } else if (figure.legend == Figure::Above) {
        origin.setY(top);
        top += taken.height();
    } else {
        bottom += taken.height() + 2;
    }
    for (Entry& entry : legend_)
        entry.box.translate(origin);
    if (bands_) {
        for (const double level : std::as_const(bands_->levels))
            barLabelWidth_ = std::max(barLabelWidth_,
                                      QFontMetricsF(theme.font(-1))
                                          .horizontalAdvance(withMinusSign(showNumber(level, 6))));
        right += barWidth + barLabelWidth_ + theme.textSize + 16;
        barLeft_ = page.width() - right + 2;
    }
    double left = 2;
    if (figure.isTrellis) {
        axisTitles_ = {figure.stacks[0][0].x.title, figure.stacks[0][0].y.title};
        left += theme.textSize + 8;
        bottom += theme.textSize + 6;
    }
    margins_ = QMarginsF(left, top, right, bottom).toMargins();
}

double Surround::addLine(const QString& text, bool isTitle, double top) {
    if (text.isEmpty())
        return top;
    QRectF box(pageEdge, top, page_.width() - 2 * pageEdge, page_.height());
    box.setHeight(QFontMetricsF(theme_.font(isTitle ? 2 : -1, isTitle))
                      .boundingRect(box, wrapped, text)
                      .height());
    lines_.append({box, text, isTitle});
    return box.bottom() + 1;
}

QSizeF Surround::flowLegend(double width) {
    const QFontMetricsF metrics(theme_.font(-1));
    const double height = metrics.height() + 2;
    QSizeF taken(0, 0);
    for (qsizetype first = 0, end = 0; first < legend_.size(); first = end) {
        double used = 0;
        for (; end < legend_.size(); ++end) {
            Entry& entry = legend_[end];
            entry.series.name = metrics.elidedText(entry.series.name, Qt::ElideMiddle,
                                                   page_.width() * (width > 0 ? 0.8 : 0.3));
            const double own = keyWidth + metrics.horizontalAdvance(entry.series.name) + 12;
            if (end > first && used + own > width)
                break;
            entry.box = {used, taken.height(), own, height};
            used += own;
        }
        for (qsizetype i = first; i < end; ++i)
            legend_[i].box.translate(std::max(0.0, (width - used) / 2), 0);
        taken = {std::max(taken.width(), used), taken.height() + height};
    }
    return taken;
}

void Surround::paint(QPainter& painter, const QRectF& axes) const {
    for (const Line& line : lines_) {
        painter.setFont(theme_.font(line.isTitle ? 2 : -1, line.isTitle));
        painter.setPen(line.isTitle ? theme_.ink : theme_.muted);
        painter.drawText(line.box, wrapped | Qt::TextDontClip, line.text);
    }
    paintLegend(painter);
    if (!axisTitles_.isEmpty())
        paintAxisTitles(painter, axes);
    if (bands_)
        paintColourBar(painter, *bands_, axes);
}

void Surround::paintAxisTitles(QPainter& painter, const QRectF& axes) const {
    const QRectF box(-1000, 0, 2000, theme_.textSize + 6);
    painter.setFont(theme_.font());
    painter.setPen(theme_.ink);
    painter.drawText(box.translated(axes.center().x(), page_.height() - margins_.bottom()),
                     Qt::AlignCenter | Qt::TextDontClip, axisTitles_[0]);
    painter.save();
    painter.translate(4, axes.center().y());
    painter.rotate(-90);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip,
                     QFontMetricsF(theme_.font())
                         .elidedText(axisTitles_[1], Qt::ElideMiddle, axes.height() + 80));
    painter.restore();
}

void Surround::paintLegend(QPainter& painter) const {
    painter.setFont(theme_.font(-1));
    const Theme keyTheme = bands_ ? theme_.overBands() : theme_;
    for (const Entry& entry : legend_) {
        Series key = entry.series;
        const QPointF centre(entry.box.left() + keyWidth / 2 - 2, entry.box.center().y());
        key.markerSize = std::min(key.markerSize, 10.0);
        if (bands_ && theme_.isDark)
            painter.fillRect(QRectF(centre - QPointF(13, 6), QSizeF(26, 12)),
                             QColor(0xcf, 0xe8, 0xd5));
        painter.setPen(keyTheme.pen(key));
        if (!key.line.isEmpty())
            painter.drawLine(centre - QPointF(11, 0), centre + QPointF(11, 0));
        if (!key.areas.isEmpty())
            painter.fillRect(QRectF(centre - QPointF(11, 5), QSizeF(22, 10)),
                             theme_.areaColour(key));
        if (key.barWidth > 0) {
            painter.setPen(QPen(theme_.ink, 0.5));
            painter.setBrush(theme_.barColour(key));
            painter.drawRect(QRectF(centre - QPointF(5, 5), QSizeF(10, 10)));
        }
        keyTheme.drawMarker(painter, key, centre);
        painter.setPen(theme_.ink);
        painter.drawText(entry.box.adjusted(keyWidth, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         key.name);
    }
}

void Surround::paintColourBar(QPainter& painter, const Bands& bands, const QRectF& axes) const {
    const int count = static_cast<int>(bands.levels.size()) + 1;
    const double step = axes.height() / count;
    const int labelEvery = static_cast<int>(std::ceil(theme_.textSize / std::max(1.0, step)));
    painter.setFont(theme_.font(-1));
    painter.setPen(theme_.ink);
    for (int band = 0; band < count; ++band) {
        const double bottom = axes.bottom() - band * step;
        painter.fillRect(QRectF(barLeft_, axes.top(), barWidth, bottom - axes.top()),
                         theme_.bandColour(bands, band));
        if (band > 0 && (band - 1) % labelEvery == 0)
            painter.drawText(QRectF(barLeft_ + barWidth + 4, bottom - 10, barLabelWidth_, 20),
                             Qt::AlignVCenter | Qt::TextDontClip,
                             withMinusSign(showNumber(bands.levels[band - 1], 6)));
    }
    painter.setPen(QPen(theme_.muted, 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(barLeft_, axes.top(), barWidth, axes.height()));
    for (int band = 1; band < count; ++band)
        painter.drawLine(QLineF(barLeft_, axes.bottom() - band * step, barLeft_ + barWidth + 2,
                                axes.bottom() - band * step));
    painter.save();
    painter.translate(barLeft_ + barWidth + barLabelWidth_ + 9 + theme_.textSize / 2.0,
                      axes.center().y());
    painter.rotate(-90);
    painter.setPen(theme_.ink);
    painter.setFont(theme_.font());
    painter.drawText(
        QRectF(-500, -10, 1000, 24), Qt::AlignCenter | Qt::TextDontClip,
        QFontMetricsF(theme_.font()).elidedText(bands.title, Qt::ElideMiddle, axes.height() + 40));
    painter.restore();
}

} // namespace dynomap
