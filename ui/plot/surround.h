#pragma once

#include "ui/plot/fitted_text.h"
#include "ui/plot/theme.h"

#include <QMargins>
#include <QRectF>
#include <QSet>

namespace dynomap {

/// What stands around the panels: title, notes, legend and colour bar.
class Surround {
public:
    Surround() = default;
    Surround(const Figure& figure, const Theme& theme, const QRectF& page);

    /// The room that the panels must leave.
    [[nodiscard]] QMargins margins() const { return margins_; }
    /// Drops the legend's entries for isolines, but for those named. Which are drawn depends on the
    /// margins, so these stay.
    void keepIsolineKeys(const QSet<QString>& names);
    /// `axes` encloses the panels' frames.
    void paint(QPainter& painter, const QRectF& axes) const;
    /// The option behind what is drawn there; empty where there is none.
    [[nodiscard]] QString partAt(QPointF pixel) const;

private:
    struct Line {
        QRectF box;
        FittedText text;
        bool isTitle = false;
    };
    struct Entry {
        QRectF box;
        Series series;
        FittedText text{};
    };

    /// Sets title, notes and legend; the higher `squeeze`, the smaller. Returns what they take.
    QMarginsF arrange(const Figure& figure, int squeeze);
    double addLine(const FittedText& text, bool isTitle, double top);
    /// In rows of that width, or in one column. Returns the size taken.
    QSizeF flowLegend(const QFont& font, double width, bool isColumn);
    void paintAxisTitles(QPainter& painter, const QRectF& axes) const;
    void paintLegend(QPainter& painter) const;
    void paintColourBar(QPainter& painter, const Bands& bands, const QRectF& axes) const;

    Theme theme_;
    QRectF page_;
    QMargins margins_;
    QList<Line> lines_;
    QList<Entry> legend_;
    double keyWidth_ = 0;
    FittedText xTitle_, yTitle_; ///< Where all the panels share them.
    FittedText barTitle_;
    double barWidth_ = 0;
    std::optional<Bands> bands_;
    double barLeft_ = 0;
    double barLabelWidth_ = 0;
};

} // namespace dynomap
