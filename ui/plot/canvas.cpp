#include "ui/plot/canvas.h"

#include "core/base/minus_sign.h"
#include "ui/plot/annotation_painter.h"

namespace dynomap {
namespace {

class Painting : public QCPLayerable {
public:
    Painting(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
        painter->setAntialiasing(true);
    }
    void draw(QCPPainter* painter) override { paint_(*painter); }

private:
    std::function<void(QPainter&)> paint_;
};

/// Enough numbers to read a scale by, however small the panel.
class NumberTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        const auto countAt = [&](double step) {
            return std::floor(range.upper / step) - std::ceil(range.lower / step) + 1;
        };
        double step = QCPAxisTicker::getTickStep(range);
        const double decade = std::pow(10, std::floor(std::log10(step)));
        for (const double mantissa : {5.0, 2.5, 2.0, 1.0, 0.5, 0.25, 0.2}) {
            const double finer = mantissa * decade;
            if (finer < step && (countAt(step) < 2 || (countAt(step) < 3 && countAt(finer) < 5)))
                step = finer;
        }
        return step;
    }

    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override {
        return withMinusSign(QCPAxisTicker::getTickLabel(tick, locale, format, precision));
    }
};

/// Decades, with 2 and 5 between them where there is room; even steps within one decade.
class DecadeTicker : public NumberTicker {
protected:
    QVector<double> createTickVector(double step, const QCPRange& range) override {
        const double decades = std::log10(range.upper / range.lower);
        if (!(decades > 0.8))
            return QCPAxisTicker::createTickVector(step, range);
        QVector<double> ticks;
        const double whole =
            std::floor(std::log10(range.upper)) - std::ceil(std::log10(range.lower)) + 1;
        const int stride = static_cast<int>(std::ceil(decades / (tickCount() + 2)));
        for (int power = static_cast<int>(std::floor(std::log10(range.lower)));
             std::pow(10, power) <= range.upper; power += stride) {
            ticks << std::pow(10, power);
            if (decades * 2 <= tickCount() || whole < 2)
                ticks << 2 * std::pow(10, power) << 5 * std::pow(10, power);
        }
        return ticks;
    }
};

/// In decades for a logarithmic axis.
QCPRange paddedRange(Range data, const Axis& axis, double padding) {
    const auto warp = [&](double value) { return axis.isLog ? std::log10(value) : value; };
    const auto unwarp = [&](double value) { return axis.isLog ? std::pow(10, value) : value; };
    Range range = data.isEmpty() ? Range{0, 1} : Range{warp(data.low), warp(data.high)};
    const double margin = range.span() > 1e-9 * std::abs(range.high)
                              ? padding * range.span()
                              : std::max(0.1 * std::abs(range.high), 1e-3);
    range = {unwarp(range.low - margin), unwarp(range.high + margin)};
    if (!isBlank(axis.low) && (axis.low > 0 || !axis.isLog))
        range.low = axis.low;
    if (!isBlank(axis.high))
        range.high = axis.high;
    return {range.low, range.high > range.low ? range.high : range.low + std::abs(range.low) + 1};
}

void styleAxis(QCPAxis& axis, const Axis* described, const Theme& theme) {
    const QPen line(theme.muted, theme.weight);
    axis.setBasePen(line);
    axis.setTickPen(line);
    axis.setTickLength(0, 4);
    axis.setSubTicks(false);
    axis.setTicks(described != nullptr);
    axis.setTickLabels(false); // AxisLettering writes them.
    axis.grid()->setPen(QPen(theme.grid, 1));
    axis.grid()->setZeroLinePen(QPen(theme.grid, 1));
    axis.grid()->setLayer("grid");
    axis.setLayer("axes");
    if (described != nullptr && described->isLog) {
        axis.setScaleType(QCPAxis::stLogarithmic);
        axis.setTicker(QSharedPointer<DecadeTicker>::create());
    } else if (described != nullptr && !described->categories.isEmpty()) {
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        for (int i = 0; i < described->categories.size(); ++i)
            ticker->addTick(i + 1, described->categories[i]);
        axis.setTicker(ticker);
    } else {
        axis.setTicker(QSharedPointer<NumberTicker>::create());
    }
}

/// Narrow maps side by side name their common y axis once.
bool lettersYOnce(const Figure& figure, int width) {
    return figure.sharesAxes && figure.columns > 1 && figure.stacks.size() > 1 &&
           width / figure.columns < 350 &&
           std::ranges::all_of(figure.stacks, [&](const QList<Panel>& stack) {
               return stack.size() == 1 && stack[0].bands &&
                      stack[0].y.title == figure.stacks[0][0].y.title;
           });
}

/// The titles of a trellis stand once, around all the panels, and the numbers along the outer ones.
AxisLettering::Parts letteredParts(const QList<Canvas::Pane>& panes, int index,
                                   const Figure& figure, int width) {
    const int stack = panes[index].stack;
    if (figure.isTrellis)
        return {stack + figure.columns >= figure.stacks.size(), stack % figure.columns == 0, false};
    return {index + 1 == panes.size() || panes[index + 1].isTop,
            stack % figure.columns == 0 || !lettersYOnce(figure, width), true};
}

/// Each panel of a stack gets its share of the height that the lettering leaves, and a low one
/// enough for two numbers.
void shareOutHeights(const QList<Canvas::Pane>& panes, const Theme& theme) {
    for (qsizetype first = 0, end = 0; first < panes.size(); first = end) {
        double room = 0;
        double shares = 0;
        for (; end < panes.size() && panes[end].stack == panes[first].stack; ++end) {
            room += std::max(1, panes[end].rect->height());
            shares += panes[end].panel.height;
        }
        const double least =
            std::min(3.5 * theme.textSize, room / static_cast<double>(end - first));
        for (qsizetype i = first; i < end; ++i) {
            const QMargins margins = panes[i].rect->margins();
            static_cast<QCPLayoutGrid*>(panes[i].rect->layout())
                ->setRowStretchFactor(static_cast<int>(i - first),
                                      std::max(least, room * panes[i].panel.height / shares) +
                                          margins.top() + margins.bottom());
        }
    }
}

/// The panels get the same size, though only the outer ones need room for numbers.
void evenOutTrellis(QCPLayoutGrid& grid, const QList<Canvas::Pane>& panes) {
    const QMargins first = panes.first().rect->margins();
    const QMargins last = panes.last().rect->margins();
    const QSizeF cell(grid.rect().width() / static_cast<double>(grid.columnCount()),
                      grid.rect().height() / static_cast<double>(grid.rowCount()));
    const double wider = first.left() - panes[1].rect->margins().left();
    const double taller = last.bottom() - first.bottom();
    grid.setColumnStretchFactor(
        0, 1 + wider / std::max(10.0, cell.width() - wider / grid.columnCount()));
    grid.setRowStretchFactor(grid.rowCount() - 1,
                             1 + taller / std::max(10.0, cell.height() - taller / grid.rowCount()));
}

} // namespace

PanelFrame Canvas::Pane::frame() const {
    const auto scale = [&](QCPAxis::AxisType type) {
        const QCPAxis& axis = *rect->axis(type);
        return Scale({axis.range().lower, axis.range().upper},
                     axis.coordToPixel(axis.range().lower), axis.coordToPixel(axis.range().upper),
                     axis.scaleType() == QCPAxis::stLogarithmic);
    };
    PanelFrame frame{QRectF(rect->rect()).translated(0, -1), scale(QCPAxis::atBottom),
                     scale(QCPAxis::atLeft), scale(QCPAxis::atRight)};
    if (panel.relief)
        frame.project = [view = reliefView()](QPointF at) { return view.pixelOver(at); };
    return frame;
}

ReliefView Canvas::Pane::reliefView() const {
    const QCPAxis& x = *rect->axis(QCPAxis::atBottom);
    const QCPRange y = rect->axis(QCPAxis::atLeft)->range();
    return {panel, {x.range().lower, x.range().upper}, {y.lower, y.upper}, rect->rect(), textSize};
}

Canvas::Canvas(QWidget* parent) : QCustomPlot(parent) {
    plotLayout()->clear();
    plotLayout()->setAutoMargins(QCP::msNone);
    addPainting("main", [this](QPainter& painter) { paintPanes(painter); });
}

void Canvas::addPainting(const QString& layer, std::function<void(QPainter&)> paint) {
    new Painting(this, layer, std::move(paint)); // The plot owns it.
}

void Canvas::setFigure(const Figure& figure, const Theme& theme, bool keepView) {
    const auto viewKey = [](const Pane& pane) {
        return QStringList{pane.panel.x.title, pane.panel.y.title, pane.panel.y.isLog ? "log" : ""};
    };
    QList<std::pair<QStringList, QList<QCPRange>>> view;
    for (const Pane& pane : std::as_const(panes_)) {
        view.append({viewKey(pane), {}});
        for (const auto type : {QCPAxis::atBottom, QCPAxis::atLeft, QCPAxis::atRight})
            view.last().second.append(pane.rect->axis(type)->range());
    }
    const bool wasZoomed = isZoomed_ && keepView;
    plotLayout()->clear();
    qDeleteAll(std::exchange(marginGroups_, {}));
    panes_.clear();
    figure_ = figure;
    theme_ = theme;
    theme_.isMonochrome = figure.isMonochrome;
    theme_.weight = std::max(1.0, figure.fontSize / 10);
    setBackground(theme.paper);
    for (int i = 0; i < figure.columns; ++i)
        marginGroups_.append(new QCPMarginGroup(this));
    plotLayout()->setRowSpacing(figure.isTrellis ? 0 : 5);
    for (int i = 0; i < figure.stacks.size(); ++i)
        addStack(i, figure.stacks[i]);
    resetView();
    linkAxes();
    for (int i = 0; wasZoomed && view.size() == panes_.size() && i < panes_.size(); ++i) {
        if (view[i].first != viewKey(panes_[i]))
            continue;
        for (const auto type : {QCPAxis::atBottom, QCPAxis::atLeft, QCPAxis::atRight})
            panes_[i].rect->axis(type)->setRange(view[i].second.takeFirst());
        isZoomed_ = true;
    }
}

void Canvas::addStack(int index, const QList<Panel>& stack) {
    auto* grid = new QCPLayoutGrid;
    plotLayout()->addElement(index / figure_.columns, index % figure_.columns, grid);
    grid->setRowSpacing(0);
    for (int i = 0; i < stack.size(); ++i) {
        const Panel& panel = stack[i];
        auto* rect = new QCPAxisRect(this);
        grid->addElement(i, 0, rect);
        grid->setRowStretchFactor(i, panel.height);
        rect->setMinimumSize(10, 10);
        rect->setMarginGroup(stack.size() > 1 ? QCP::msLeft | QCP::msRight : QCP::msLeft,
                             marginGroups_[index % figure_.columns]);
        // Above a gap in the last row, the numbers are written into that gap.
        if (figure_.isTrellis &&
            index / figure_.columns < (figure_.stacks.size() - 1) / figure_.columns) {
            rect->setAutoMargins(QCP::msLeft | QCP::msRight | QCP::msTop);
            rect->setMargins({0, 0, 0, 6});
        }
        rect->setLayer("background");
        // A map's inside is drawn for paper in any theme.
        Theme inside = theme_;
        if (panel.bands && !panel.relief && theme_.isDark) {
            rect->setBackground(QColor(0xdd, 0xe0, 0xe4));
            inside.grid = QColor(0xc4, 0xc8, 0xce);
        }
        styleAxis(*rect->axis(QCPAxis::atBottom), &panel.x, inside);
        styleAxis(*rect->axis(QCPAxis::atLeft), &panel.y, inside);
        styleAxis(*rect->axis(QCPAxis::atRight), panel.right ? &*panel.right : nullptr, inside);
        styleAxis(*rect->axis(QCPAxis::atTop), nullptr, inside);
        for (QCPAxis* axis : rect->axes())
            axis->setVisible(panel.message.isEmpty() && !panel.relief);
        rect->setRangeDragAxes(rect->axes());
        rect->setRangeZoomAxes(rect->axes());
        panes_.append({panel, rect, index, i == 0});
        for (Series& series : panes_.last().panel.series)
            series = theme_.weighted(series);
    }
}

void Canvas::linkAxes() {
    for (const Pane& from : std::as_const(panes_)) {
        for (const Pane& to : std::as_const(panes_)) {
            for (const auto type : {QCPAxis::atBottom, QCPAxis::atLeft}) {
                if (&from != &to &&
                    (figure_.sharesAxes || (from.stack == to.stack && type == QCPAxis::atBottom)))
                    connect(from.rect->axis(type),
                            qOverload<const QCPRange&>(&QCPAxis::rangeChanged), to.rect->axis(type),
                            qOverload<const QCPRange&>(&QCPAxis::setRange));
            }
        }
    }
}

void Canvas::resetView() {
    isZoomed_ = false;
    QList<std::pair<Range, Range>> extents;
    for (const Pane& pane : std::as_const(panes_))
        extents.append({extentOf(pane.panel, pane.panel.x), extentOf(pane.panel, pane.panel.y)});
    for (int i = 0; i < panes_.size(); ++i) {
        const Pane& pane = panes_.at(i);
        if (!pane.panel.message.isEmpty())
            continue;
        auto [x, y] = extents[i];
        for (int k = 0; k < panes_.size(); ++k) {
            if (figure_.sharesAxes || panes_.at(k).stack == pane.stack)
                x.include(extents[k].first);
            if (figure_.sharesAxes)
                y.include(extents[k].second);
        }
        pane.rect->axis(QCPAxis::atBottom)->setRange(paddedRange(x, pane.panel.x, 0.035));
        pane.rect->axis(QCPAxis::atLeft)
            ->setRange(paddedRange(y, pane.panel.y, pane.isTop ? 0.05 : 0.16));
        if (pane.panel.right)
            pane.rect->axis(QCPAxis::atRight)
                ->setRange(
                    paddedRange(extentOf(pane.panel, *pane.panel.right), *pane.panel.right, 0.05));
    }
}

void Canvas::updateLayout() {
    const int across = figure_.isTrellis ? std::min(2, figure_.columns) : figure_.columns;
    const int room = std::min(viewport().width() / across, viewport().height() * 3 / 2);
    theme_.textSize = room < 330 ? 10 : (room < 480 ? 11 : (room < 900 ? 12 : 14));
    if (figure_.fontSize > 0)
        theme_.textSize = qRound(figure_.fontSize * 96 / 72);
    surround_ = Surround(figure_, theme_, viewport());
    plotLayout()->setMargins(surround_.margins());
    // The lettering depends on the room, and the room on the lettering.
    QCustomPlot::updateLayout();
    for (int pass = 0; pass < 3; ++pass) {
        letterAxes();
        QCustomPlot::updateLayout();
        if (pass == 2)
            break;
        if ((figure_.isTrellis && panes_.size() > 1) || lettersYOnce(figure_, viewport().width()))
            evenOutTrellis(*plotLayout(), panes_);
        shareOutHeights(panes_, theme_);
        QCustomPlot::updateLayout();
        keepSquare();
    }
    keepSquare();
}

void Canvas::letterAxes() {
    double titleHeight = 0;
    for (int i = 0; i < panes_.size(); ++i) {
        Pane& pane = panes_[i];
        pane.textSize = theme_.textSize;
        pane.lettering = AxisLettering(
            *pane.rect, pane.panel, letteredParts(panes_, i, figure_, viewport().width()), theme_);
        titleHeight = std::max(titleHeight, pane.lettering.titleHeight());
    }
    for (const Pane& pane : std::as_const(panes_)) {
        const int top = pane.panel.title.isEmpty() ? 6 : qCeil(titleHeight) + 5;
        pane.rect->setMinimumMargins({4, top, figure_.isTrellis ? 6 : theme_.textSize, 2});
    }
}

void Canvas::keepSquare() {
    for (const Pane& pane : std::as_const(panes_)) {
        if (!pane.panel.isSquare)
            continue;
        const bool isWide = pane.rect->width() >= pane.rect->height();
        if (!isZoomed_)
            resetView();
        pane.rect->axis(isWide ? QCPAxis::atBottom : QCPAxis::atLeft)
            ->setScaleRatio(pane.rect->axis(isWide ? QCPAxis::atLeft : QCPAxis::atBottom));
        plotLayout()->update(QCPLayoutElement::upPreparation);
    }
}

void Canvas::paintPanes(QPainter& painter) {
    QRectF axes;
    QSet<QString> drawn;
    for (Pane& pane : panes_) {
        const PanelFrame frame = pane.frame();
        axes |= frame.rect;
        painter.setPen(theme_.ink);
        pane.lettering.paint(painter, *pane.rect);
        painter.setPen(theme_.muted);
        if (pane.panel.relief) {
            pane.labels = paintRelief(painter, pane.panel, pane.reliefView(), theme_);
            const Annotations annotations =
                layOutAnnotations(pane.panel, frame, theme_, pane.labels);
            paintAnnotations(painter, annotations, theme_);
            pane.labels += annotations.labels();
        } else if (pane.panel.message.isEmpty()) {
            const PaintedPanel painted = paintPanel(painter, pane.panel, frame, theme_);
            pane.labels = painted.labels;
            drawn += painted.isolineNames;
        } else {
            FittedText::within(pane.panel.message, theme_.font(1), frame.rect.width() - 20,
                               static_cast<int>(frame.rect.height() / (1.3 * theme_.textSize)))
                .paint(painter, frame.rect.center());
        }
    }
    surround_.keepIsolineKeys(drawn);
    surround_.paint(painter, axes);
}

} // namespace dynomap
