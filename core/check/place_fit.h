#pragma once

#include "core/base/values.h"

#include <QPointF>

namespace dynomap {

/// A polynomial over places in about -1 to 1, which wrong values do not move and which knows its
/// own error. It is coarser than a map, but takes any layout of points, even a line or one spot,
/// and is cheap enough to fit to every column.
class PlaceFit {
public:
    struct Prediction {
        double value = blank;
        double spread = blank; ///< The standard deviation of a new reading.
    };

    PlaceFit() = default;
    /// Errors are taken to grow with the value where `isRelative`. Blanks are skipped.
    PlaceFit(const QList<QPointF>& places, const Values& values, bool isRelative);

    [[nodiscard]] bool isEmpty() const { return coefficients_.isEmpty(); }
    [[nodiscard]] Prediction at(QPointF place) const;

private:
    [[nodiscard]] double scaleOf(double value) const;
    [[nodiscard]] double scatterNear(QPointF place) const;

    bool isRelative_ = false;
    double typical_ = 1;
    double scatter_ = 0;
    QList<QPointF> places_;
    Values errors_; ///< Of each place as the others predict it, in units of `scaleOf`.
    Values coefficients_;
    Values covariance_; ///< Of the coefficients, over the square of `scatter_`.
};

} // namespace dynomap
