#pragma once

#include "core/map/smooth_surface.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace dynomap {

// The algebra of the smooth surface, for this folder alone: it brings in Eigen.

/// Places in the unit square, with what the covariance needs of each.
struct KrigingSites {
    Eigen::ArrayXd x, y, logLoad, loadShare;

    KrigingSites(const Places& places, const SurfaceNature& nature);
    [[nodiscard]] Eigen::Index size() const { return x.size(); }
    /// A row for each site: 1, x, y and xy.
    [[nodiscard]] Eigen::MatrixXd trendTerms() const;
};

/// Sites under one tuning. Variances are in units of the squared amplitude.
struct TunedSites {
    Eigen::ArrayXd x, y, amplitude, kink, noiseVariance;

    TunedSites(const KrigingSites& sites, const SurfaceTuning& tuning);
    /// Of the last `out.size()` of these with one of `others`, without noise.
    void covariance(const TunedSites& others, Eigen::Index other,
                    Eigen::Ref<Eigen::ArrayXd> out) const;
    /// A row for each of these, and a column for each of `others`.
    [[nodiscard]] Eigen::MatrixXd covariance(const TunedSites& others) const;
    [[nodiscard]] Eigen::ArrayXd variance() const;
};

/// Generalised least squares for one tuning.
struct KrigingSolution {
    Eigen::LLT<Eigen::MatrixXd> covariance;
    Eigen::MatrixXd whitenedTrend;
    Eigen::LLT<Eigen::MatrixXd> trendCovariance;
    Eigen::VectorXd trend;
    Eigen::VectorXd whitenedResidual;

    KrigingSolution(const KrigingSites& sites, const Values& values, const SurfaceTuning& tuning);
    [[nodiscard]] double freedom() const {
        return static_cast<double>(whitenedTrend.rows() - whitenedTrend.cols());
    }
    /// Minus twice the restricted log likelihood, less a constant.
    [[nodiscard]] double deviance() const;
};

/// The most probable tuning. The search is deterministic, so the same points give the same map.
SurfaceTuning tuneSurface(const Places& places, const Values& values, const SurfaceNature& nature);

} // namespace dynomap
