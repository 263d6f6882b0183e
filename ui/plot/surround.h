#pragma once

#include "ui/plot/theme.h"

#include <QMargins>
#include <QRectF>

namespace dynomap {

/// What stands around the panels: title, notes, legend and colour bar.
class Surround {
public:
    Surround() = default;
    Surround(const Figure& figure, const Theme& theme, const QRectF& page);

    /// The room that the panels must leave.
    [[nodiscard]] QMargins margins() const { return margins_; }
    /// `axes` encloses the panels' frames.
    void paint(QPainter& painter, const QRectF& axes) const;

private:
    struct Line {
        QRectF box;
        QString text;
        bool isTitle = false;
    };
    struct Entry {
        QRectF box;
        Series series;
    };

    double addLine(const QString& text, bool isTitle, double top);
    /// Returns the size taken.
    QSizeF flowLegend(double width);
    void paintAxisTitles(QPainter& painter, const QRectF& axes) const;
    void paintLegend(QPainter& painter) const;
    void paintColourBar(QPainter& painter, const Bands& bands, const QRectF& axes) const;

    Theme theme_;
    QRectF page_;
    QMargins margins_;
    QList<Line> lines_;
    QList<Entry> legend_;
    QStringList axisTitles_; ///< x and y, where all the panels share them.
    std::optional<Bands> bands_;
    double barLeft_ = 0;
    double barLabelWidth_ = 0;
};

} // namespace dynomap
