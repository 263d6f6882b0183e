#include "tests/support/drawn_page.h"

#include "ui/plot/clipping.h"
#include "ui/plot/figure_output.h"

#include <QFontMetricsF>
#include <QPaintEngine>

namespace dynomap::test {
namespace {

class PageRecorder : public QPaintEngine {
public:
    explicit PageRecorder(DrawnPage& page) : QPaintEngine(AllFeatures), page_(page) {}

    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    [[nodiscard]] Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}
    void drawPath(const QPainterPath&) override {}
    using QPaintEngine::drawLines;
    void drawLines(const QLineF*, int) override {}
    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        if (mode == PolylineMode)
            page_.curves.append(
                painter()->transform().map(QPolygonF(QList<QPointF>(points, points + count))));
    }
    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        const QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(item.text()).translated(at);
        // Qt rounds the ink outwards to whole pixels.
        page_.writings.append({item.text(),
                               painter()->transform().map(QPolygonF(ink.adjusted(1, 1, -1, -1))),
                               item.font().pixelSize()});
    }

private:
    DrawnPage& page_;
};

class RecordedDevice : public QPaintDevice {
public:
    explicit RecordedDevice(DrawnPage& page) : recorder_(page), size_(page.page.size().toSize()) {}
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &recorder_; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric which) const override {
        switch (which) {
        case PdmWidth:
            return size_.width();
        case PdmHeight:
            return size_.height();
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 96;
        }
    }

private:
    mutable PageRecorder recorder_;
    QSize size_;
};

bool runsThrough(const QPolygonF& curve, const QPolygonF& box) {
    QTransform toSquare;
    return QTransform::quadToSquare(box.first(4), toSquare) &&
           !clipLine(toSquare.map(curve), {0, 0, 1, 1}).isEmpty();
}

/// Not so where all of a series' isolines made way, or where it is for the screen only.
bool needsKey(const Series& series, const QList<DrawnPage::Writing>& writings) {
    return series.role != Series::Excluded &&
           (series.isolines.isEmpty() ||
            std::ranges::any_of(series.isolines, [&](const Isoline& isoline) {
                return std::ranges::count(writings, isoline.text, &DrawnPage::Writing::text) > 0;
            }));
}

QStringList wordingOf(const Figure& figure, const QList<DrawnPage::Writing>& writings) {
    QStringList texts = QStringList{figure.title} + figure.notes;
    for (const QList<Panel>& stack : figure.stacks) {
        texts << stack.last().x.title;
        for (const Panel& panel : stack) {
            texts << panel.title << panel.y.title << panel.right.value_or(Axis()).title
                  << (panel.bands ? panel.bands->title : QString());
            texts << (panel.relief ? panel.relief->z.title : QString());
            for (const ArrowNote& note : panel.arrowNotes)
                texts << note.text;
            for (const LimitLine& limit : panel.limits)
                texts << limit.text;
            for (const Series& series : panel.series)
                texts << (needsKey(series, writings) ? series.name : QString());
        }
    }
    return texts;
}

} // namespace

DrawnPage DrawnPage::of(const Figure& figure, QSizeF millimetres) {
    DrawnPage drawn{QRectF({}, (millimetres * 96 / 25.4).toSize())};
    {
        RecordedDevice device(drawn);
        FigurePainter(&device).draw(figure, drawn.page);
    }
    return drawn;
}

QStringList DrawnPage::flaws(const Figure& figure) const {
    QStringList found;
    QString all;
    QList<QRectF> extents;
    for (const QPolygonF& curve : curves)
        extents.append(curve.boundingRect().adjusted(-1, -1, 1, 1));
    for (int i = 0; i < writings.size(); ++i) {
        const Writing& writing = writings[i];
        const QRectF bounds = writing.box.boundingRect();
        all += writing.text;
        if (!bounds.isEmpty() && !page.contains(bounds))
            found.append("off the page: " + writing.text);
        for (int k = 0; k < i; ++k) {
            if (bounds.intersects(writings[k].box.boundingRect()) &&
                writing.box.intersects(writings[k].box))
                found.append(writing.text + " on " + writings[k].text);
        }
        for (int k = 0; k < curves.size(); ++k) {
            if (bounds.intersects(extents[k]) && runsThrough(curves[k], writing.box))
                found.append("on a curve: " + writing.text);
        }
    }
    all.remove(' ');
    for (QString text : wordingOf(figure, writings)) {
        if (!all.contains(text.remove(' ').remove('\n')))
            found.append("not in full: " + text);
    }
    return found;
}

} // namespace dynomap::test
