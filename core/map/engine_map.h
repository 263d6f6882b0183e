#pragma once

#include "core/map/smooth_surface.h"
#include "core/reduce/reduction.h"

namespace dynomap {

enum class FitKind { Smooth, Linear };

/// Throws for anything but "smooth", "linear" or nothing.
FitKind fitKindNamed(const QString& name);

struct MapOptions {
    FitKind fit = FitKind::Smooth;
    QString location{}; ///< Of the exhaust sample; empty for the session's first.
    bool setsStraysAside = true;
};

/// A mode's value, and what the other modes predict for it.
struct Residual {
    Mode mode;
    double measured = blank;
    double predicted = blank;
    bool isScored = false; ///< An interior mode above 15 % of peak torque.
    double spread = blank; ///< The standard deviation that the smooth fit expects of its error.
    bool isSetAside = false;
};

/// A value, with 95 % half-widths. These are blank where the points are too few to tell.
struct Estimate {
    double value = blank;
    double uncertainty = blank; ///< Of the map there.
    double prediction = blank;  ///< Of a new measurement there.
};

/// A reading that the smooth fit leaves out, as the other points contradict it.
struct StrayReading {
    int row = -1;
    QPointF place;
    double measured = blank;
    double predicted = blank;
};

/// In `Session::dismissed`, makes every fit keep the point.
QString keptInFitKey(int pointId);

/// Of a channel that may bend where it nears `top`, on axes scaled to these ranges.
SurfaceNature natureOver(const Curve& top, Range speeds, Range torques);
Places placesOf(const QList<Mode>& modes);

/// A channel over speed (rpm) and torque (Nm), in the units of `Reduction::values`.
///
/// A per-work quantity is infinite at zero torque, so its flow is fitted and divided afterwards.
class EngineMap {
public:
    /// Throws, with a message to show in place of the map, where the points are too few.
    EngineMap(const Reduction& reduction, const QString& ref, const MapOptions& options = {});

    /// Blank outside the envelope.
    [[nodiscard]] Values at(const Places& places) const;
    [[nodiscard]] double at(double speed, double torque) const { return at({{speed, torque}})[0]; }
    /// Each place costs the square of the number of modes.
    [[nodiscard]] QList<Estimate> estimatesAt(const Places& places) const;
    /// The 95 % half-width of each value less that at `reference`. Neighbours err alike.
    [[nodiscard]] Values uncertaintyAgainst(QPointF reference, const Places& places) const;
    /// By row. They are among `rows`.
    [[nodiscard]] const QList<StrayReading>& strays() const { return strays_; }

    [[nodiscard]] const Envelope& envelope() const { return envelope_; }
    [[nodiscard]] const Rows& rows() const { return rows_; }
    /// Empty where the channel does not depend on it.
    [[nodiscard]] const QString& location() const { return location_; }
    [[nodiscard]] bool isPerWork() const { return form_ == Form::PerWork; }
    [[nodiscard]] bool isLogarithmic() const { return spansDecades_; }

    [[nodiscard]] QList<Residual> residuals() const;
    /// Errors are shares of the value, not differences.
    [[nodiscard]] bool hasRelativeError() const { return isFuel_ || spansDecades_ || isPerWork(); }
    [[nodiscard]] double errorOf(const Residual& residual) const;
    /// The RMS error of the scored residuals.
    [[nodiscard]] double crossValidatedError(const QList<Residual>& residuals) const;

    // The smooth fit itself, for planning. Its places are scaled to the unit square.
    [[nodiscard]] const SmoothSurface& smoothSurface() const;
    [[nodiscard]] const SurfaceNature& nature() const { return nature_; }
    [[nodiscard]] QPointF scaled(QPointF place) const;
    [[nodiscard]] Places scaled(Places places) const;
    [[nodiscard]] const QList<Mode>& modes() const { return modes_; }
    /// By how much `errorOf` moves with the smooth surface, where that has this value.
    [[nodiscard]] double errorPerFitted(double fitted) const;

private:
    enum class Form { Direct, PerWork, Efficiency, Exact };
    struct SmoothFit;

    Values flowsOf(const Reduction& reduction, const QString& ref);
    [[nodiscard]] QList<Mode> mergedModes(const QList<Mode>& modes, FitKind kind) const;
    void fit(const Reduction& reduction, const Values& flows, bool setsStraysAside);
    void setStraysAside(const Reduction& reduction);
    [[nodiscard]] double repeatNoise(const QList<Mode>& modes, const SmoothSurface& surface) const;
    [[nodiscard]] double halfWidth(double fitted, double spread, QPointF place) const;
    [[nodiscard]] double flowOf(const Mode& mode) const { return mean(pick(flows_, mode.rows)); }
    [[nodiscard]] bool isPerRevolution() const {
        return !spansDecades_ && (isFuel_ || isPerWork());
    }
    /// For the smooth surface; the linear one takes flows as they are.
    [[nodiscard]] double toFitted(double flow, double speed) const;
    [[nodiscard]] double valueOf(double fitted, QPointF place) const;
    /// From a value of whichever surface the map is drawn with.
    [[nodiscard]] double surfaceValue(double fitted, QPointF place) const;
    [[nodiscard]] double toValue(double flow, QPointF place) const;

    FitKind kind_;
    Form form_ = Form::Direct;
    bool isFuel_ = false;
    bool spansDecades_ = false;
    bool isNeverNegative_ = false;
    double logFloor_ = 0;
    std::function<double(QPointF)> exact_;
    QString location_;
    Rows rows_;
    Values speed_, torque_, flows_; ///< By row.
    Envelope envelope_;
    Range speeds_, torques_;
    SurfaceNature nature_;
    QList<Mode> modes_, strayModes_;
    QList<StrayReading> strays_;
    std::shared_ptr<const Surface> surface_;
    std::shared_ptr<SmoothFit> smooth_; ///< Beside a linear surface, made when first needed.
};

/// From a motoring-torque column, or else from the motored modes. Empty where there are none.
Curve motoringCurve(const Reduction& reduction);

} // namespace dynomap
