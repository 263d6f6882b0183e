#pragma once

#include "core/map/surface.h"

#include <functional>
#include <optional>

namespace dynomap {

/// What is known of a channel before any of its values.
struct SurfaceNature {
    bool isFlow = false; ///< Its bends and its noise are expected to grow with load.
    /// Torque over full-load torque at a place; null where no kink below full load is expected.
    std::function<double(QPointF)> loadShare{};
};

/// The hyperparameters of a smooth surface. Sizes are relative to the amplitude at half load.
struct SurfaceTuning {
    double logLengthX = -0.2;
    double logLengthY = -0.2;
    double logNoise = -2.3;     ///< Of its standard deviation.
    double amplitudeGrowth = 0; ///< The power of load by which the amplitude grows.
    double noiseGrowth = 0;
    double logKink = 0;   ///< The size of a further bend at full load, as from enrichment.
    double kinkStart = 1; ///< The share of full load where it starts; 1 for none.

    /// The centre of the priors.
    static SurfaceTuning usualFor(const SurfaceNature& nature);
};

/// A Gaussian process: a Matern covariance over a bilinear trend. Spreads are standard deviations.
class SmoothSurface : public Surface {
public:
    [[nodiscard]] virtual const SurfaceTuning& tuning() const = 0;
    /// Blank where the places are too few to tell noise from shape, and so are all spreads.
    [[nodiscard]] virtual double amplitude() const = 0;
    /// From a spread to a 95 % half-width.
    [[nodiscard]] virtual double coverageFactor() const = 0;
    /// Of the surface; with a reference, of its value less `weights` times that at the reference.
    [[nodiscard]] virtual Values spreadAt(const Places& places,
                                          std::optional<QPointF> reference = {},
                                          const Values& weights = {}) const = 0;
    /// Of one value about the surface.
    [[nodiscard]] virtual Values noiseAt(const Places& places) const = 0;
    /// Of its own values about `leftOut`.
    [[nodiscard]] virtual Values leftOutSpread() const = 0;
};

/// The cost is cubic, so give it a few hundred places at most.
std::shared_ptr<const SmoothSurface> fitSmooth(const Places& places, const Values& values,
                                               const SurfaceNature& nature);
/// With a tuning that is given.
std::shared_ptr<const SmoothSurface> fitSmooth(const Places& places, const Values& values,
                                               const SurfaceNature& nature,
                                               const SurfaceTuning& tuning);

} // namespace dynomap
