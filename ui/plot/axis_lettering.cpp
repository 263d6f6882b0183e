#include "ui/plot/axis_lettering.h"

#include <qcustomplot.h>

namespace dynomap {
namespace {

constexpr double tickClearance = 6; ///< From the axis to its numbers.

bool isAcross(const QCPAxis& axis) {
    return axis.orientation() == Qt::Horizontal;
}

/// The pixels along an axis that its title may take. An upright one may reach past the axis' ends.
Range titleSpan(const QCPAxis& axis) {
    const QRectF inner = axis.axisRect()->rect();
    const QRectF outer = axis.axisRect()->outerRect();
    return isAcross(axis) ? Range{std::max(outer.left(), inner.left() - 10),
                                  std::min(outer.right(), inner.right() + 10)}
                          : Range{outer.top() + 2, outer.bottom() - 2};
}

} // namespace

AxisLettering::AxisLettering(QCPAxisRect& rect, const Panel& panel, Parts parts, const Theme& theme)
    : tickFont_(theme.font(-1)),
      title_(FittedText::within(panel.title, theme.font(0, true), rect.width() + 4,
                                parts.hasTitles ? 2 : 1)) {
    const bool isFlat = panel.message.isEmpty() && !panel.relief; // A relief letters its own axes.
    const auto fit = [&](QCPAxis::AxisType type, const Axis* described) {
        return fitSide(*rect.axis(type), isFlat ? described : nullptr, parts.hasTitles, theme);
    };
    bottom_ = fit(QCPAxis::atBottom, parts.hasX ? &panel.x : nullptr);
    left_ = fit(QCPAxis::atLeft, parts.hasY ? &panel.y : nullptr);
    right_ = fit(QCPAxis::atRight, panel.right ? &*panel.right : nullptr);
}

AxisLettering::Side AxisLettering::fitSide(QCPAxis& axis, const Axis* described, bool hasTitle,
                                           const Theme& theme) const {
    // From the outer size, which the lettering does not change.
    const QSize outer = axis.axisRect()->outerRect().size();
    const double length =
        isAcross(axis) ? outer.width() - (hasTitle ? 70 : 0) : outer.height() - 20;
    const double perTick = theme.textSize * (isAcross(axis) ? (hasTitle ? 6.2 : 4.6) : 3.4);
    if (hasTitle || axis.axisType() == QCPAxis::atRight) {
        axis.ticker()->setTickCount(std::clamp(static_cast<int>(length / perTick), 2, 9));
    } else {
        // The panels of a trellis are of one size, and must agree on their grid.
        const int inner = isAcross(axis) ? axis.axisRect()->width() : axis.axisRect()->height();
        axis.ticker()->setTickCount(std::clamp(static_cast<int>(inner / perTick), 2, 9));
    }
    axis.setPadding(2);
    if (described == nullptr)
        return {};
    Side side{true, !described->categories.isEmpty()};
    if (hasTitle)
        side.title = FittedText::within(described->title, theme.font(), titleSpan(axis).span());
    for (const Tick& tick : ticksOf(axis, side.hasNames))
        side.depth =
            std::max(side.depth, isAcross(axis) ? tick.text.size.height() : tick.text.size.width());
    axis.setPadding(qCeil(side.depth + side.title.size.height()) + (isAcross(axis) ? 5 : 8));
    return side;
}

QList<AxisLettering::Tick> AxisLettering::ticksOf(const QCPAxis& axis, bool hasNames) const {
    QVector<double> places;
    QVector<QString> texts;
    axis.ticker()->generate(axis.range(), axis.parentPlot()->locale(), 'g', 8, places, nullptr,
                            &texts);
    const QRectF outer = axis.axisRect()->outerRect();
    const double slot = std::abs(axis.coordToPixel(2) - axis.coordToPixel(1)) - 4;
    const auto lengthOf = [&](const Tick& tick) {
        return isAcross(axis) ? tick.text.size.width() + 3 : tickFont_.pixelSize();
    };
    QList<Tick> all;
    for (int i = 0; i < places.size(); ++i) {
        if (!axis.range().contains(places[i]))
            continue;
        Tick tick{axis.coordToPixel(places[i]),
                  hasNames && isAcross(axis) && texts[i].size() > 3
                      ? FittedText::within(texts[i], tickFont_, slot)
                      : FittedText::wrapped(texts[i], tickFont_, outer.width())};
        tick.pixel = isAcross(axis)
                         ? centreBetween(tick.pixel, lengthOf(tick), outer.left(), outer.right())
                         : centreBetween(tick.pixel, lengthOf(tick), outer.top(), outer.bottom());
        all.append(tick);
    }
    for (int stride = 1;; ++stride) {
        QList<Tick> kept;
        bool areApart = true;
        for (int i = 0; i < all.size(); i += stride) {
            areApart = areApart && (i == 0 || std::abs(all[i].pixel - kept.last().pixel) >=
                                                  (lengthOf(all[i]) + lengthOf(kept.last())) / 2);
            kept.append(all[i]);
        }
        if (areApart)
            return kept;
    }
}

void AxisLettering::paintSide(QPainter& painter, const QCPAxis& axis, const Side& side) const {
    if (!side.isShown)
        return;
    const QRectF inner = axis.axisRect()->rect();
    const QRectF outer = axis.axisRect()->outerRect();
    const bool isLeft = axis.axisType() == QCPAxis::atLeft;
    for (const Tick& tick : ticksOf(axis, side.hasNames)) {
        const QSizeF reach = tick.text.size / 2 + QSizeF(tickClearance, tickClearance - 1);
        tick.text.paint(painter, isAcross(axis)
                                     ? QPointF(tick.pixel, inner.bottom() + reach.height())
                                     : QPointF(isLeft ? inner.left() - reach.width()
                                                      : inner.right() + reach.width(),
                                               tick.pixel));
    }
    const Range span = titleSpan(axis);
    const double along = centreBetween(isAcross(axis) ? inner.center().x() : inner.center().y(),
                                       side.title.size.width(), span.low, span.high);
    const double half = side.title.size.height() / 2 + 1;
    if (isAcross(axis))
        side.title.paint(painter, {along, inner.bottom() + tickClearance + side.depth + half});
    else
        side.title.paint(painter, {isLeft ? outer.left() + half : outer.right() - half, along},
                         isLeft ? -90 : 90);
}

QMarginsF AxisLettering::reachOfNumbers() const {
    return QMarginsF(left_.depth, 0, right_.depth, bottom_.depth) + tickClearance;
}

void AxisLettering::paint(QPainter& painter, const QCPAxisRect& rect) const {
    title_.paint(painter, {QRectF(rect.rect()).center().x(), rect.top() - 3 - titleHeight() / 2});
    paintSide(painter, *rect.axis(QCPAxis::atBottom), bottom_);
    paintSide(painter, *rect.axis(QCPAxis::atLeft), left_);
    paintSide(painter, *rect.axis(QCPAxis::atRight), right_);
}

} // namespace dynomap
