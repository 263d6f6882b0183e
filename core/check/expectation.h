#pragma once

#include "core/check/place_fit.h"
#include "core/reduce/reduction.h"

namespace dynomap {

/// The density of Student's t with four degrees of freedom: real readings have long tails.
double longTailedDensity(double deviations);

/// What the sound points of a session say that each reading should be at a speed and torque.
class Expectation {
public:
    Expectation(const Reduction& reduction, const Rows& sound, const QStringList& refs);

    /// For each of `points`, minus the logarithm of how likely its place and readings are. It is a
    /// density over their logarithms, so that a tenfold value has no advantage.
    [[nodiscard]] Values surprise(const Reduction& points) const;
    /// How far `ref` is from what is expected, in standard deviations; blank where nothing is.
    [[nodiscard]] Values deviations(const Reduction& points, const QString& ref) const;

private:
    struct Trend {
        enum Form { Plain, PerRevolution, Logarithm, Reciprocal };
        QString ref;
        Form form = Plain;
        double step = 0; ///< The reading's resolution, in base units.
        PlaceFit fit{};

        [[nodiscard]] double fitted(double value, double speed) const;
    };
    struct Comparison {
        double deviations;
        double relativeSpread;
    };

    void addTrend(const Reduction& sample, const QString& ref);
    [[nodiscard]] QList<QPointF> placesOf(const Reduction& points) const;
    [[nodiscard]] QList<Comparison> compare(const Reduction& points, const Trend& trend) const;
    [[nodiscard]] double placeDensity(double speed, double torque) const;

    bool isCurve_ = false; ///< Torque follows from speed, as at full load.
    Values speeds_;
    Range speedRange_, torqueRange_;
    QList<Trend> trends_;
};

} // namespace dynomap
