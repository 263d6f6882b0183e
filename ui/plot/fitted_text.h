#pragma once

#include <QFont>
#include <QRectF>
#include <QStringList>

class QPainter;

namespace dynomap {

/// In pixels at 96 dpi: 6 pt, the least that journals ask for.
inline constexpr int leastLegibleText = 8;

/// A text, whole, in lines no wider than asked.
struct FittedText {
    QFont font{};
    QStringList lines{};
    QSizeF size{0, 0};

    /// Breaks between words, and within one only where it is wider than `width` alone.
    static FittedText wrapped(const QString& text, const QFont& font, double width);
    /// Shrinks the type until `mostLines` will do. Where that would be illegible, takes more.
    static FittedText within(const QString& text, QFont font, double width, int mostLines = 2);

    /// `angle` is in degrees, clockwise.
    void paint(QPainter& painter, QPointF centre, double angle = 0,
               Qt::Alignment alignment = Qt::AlignHCenter) const;
};

/// The centre nearest to `wanted` at which `length` lies between `low` and `high`.
double centreBetween(double wanted, double length, double low, double high);

} // namespace dynomap
