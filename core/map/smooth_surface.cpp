#include "core/base/progress.h"
#include "core/map/kriging.h"

#include <boost/math/distributions/students_t.hpp>

namespace dynomap {
namespace {

/// With fewer places, the surface is not tuned, and nothing says how far off it is.
constexpr int fewestPlacesWithSpread = 10;

Values valuesOf(const Eigen::ArrayXd& array) {
    return {array.data(), array.data() + array.size()};
}

class GaussianProcess : public SmoothSurface {
public:
    GaussianProcess(const Places& places, const Values& values, SurfaceNature nature,
                    const SurfaceTuning& tuning)
        : nature_(std::move(nature)), tuning_(tuning), sites_(places, nature_),
          tuned_(sites_, tuning), solution_(sites_, values, tuning),
          weights_(solution_.covariance.matrixU().solve(solution_.whitenedResidual)) {
        leaveOut(values);
    }

    [[nodiscard]] Values at(const Places& places) const override {
        const KrigingSites sites(places, nature_);
        const TunedSites tuned(sites, tuning_);
        Eigen::ArrayXd values =
            sites.trendTerms().leftCols(solution_.trend.size()) * solution_.trend;
        Eigen::ArrayXd column(weights_.size());
        for (Eigen::Index i = 0; i < values.size(); ++i) {
            tuned_.covariance(tuned, i, column);
            values[i] += weights_.dot(column.matrix());
        }
        return valuesOf(values);
    }

    [[nodiscard]] Values spreadAt(const Places& places, std::optional<QPointF> reference,
                                  const Values& weights) const override {
        constexpr int block = 512; // Bounds the memory.
        Values spreads;
        for (int first = 0; first < places.size(); first += block) {
            Progress::checkpoint();
            Unknown unknown = unknownAt(places.mid(first, block));
            if (reference) {
                const Unknown other = unknownAt({*reference});
                const auto weight =
                    Eigen::ArrayXd::Map(weights.constData() + first, unknown.variance.size());
                unknown.variance += weight.square() * other.variance[0] -
                                    2 * weight * unknown.tuned.covariance(other.tuned).array();
                unknown.explained -= other.explained * weight.matrix().transpose();
                unknown.ofTrend -= other.ofTrend * weight.matrix().transpose();
            }
            const Eigen::ArrayXd variance =
                unknown.variance + (unknown.ofTrend.colwise().squaredNorm() -
                                    unknown.explained.colwise().squaredNorm())
                                       .array()
                                       .transpose();
            spreads += valuesOf(amplitude_ * variance.max(0).sqrt() *
                                doubtOfKink(places.mid(first, block)));
        }
        return spreads;
    }

    [[nodiscard]] Values noiseAt(const Places& places) const override {
        return valuesOf(amplitude_ * TunedSites({places, nature_}, tuning_).noiseVariance.sqrt());
    }

    /// The tuning costs degrees of freedom that the formulas do not count. The share that is left
    /// gives 95 % coverage on made-up engines.
    [[nodiscard]] double coverageFactor() const override {
        const boost::math::students_t errors(std::max(2.0, solution_.freedom() / 3));
        return boost::math::quantile(errors, 0.975);
    }

    [[nodiscard]] const SurfaceTuning& tuning() const override { return tuning_; }
    [[nodiscard]] double amplitude() const override { return amplitude_; }
    [[nodiscard]] Values leftOut() const override { return leftOut_; }
    [[nodiscard]] Values leftOutSpread() const override { return leftOutSpread_; }

private:
    /// The parts of the kriging variance, with a column for each place.
    struct Unknown {
        TunedSites tuned;
        Eigen::ArrayXd variance;
        Eigen::MatrixXd explained, ofTrend;
    };

    /// The tuning takes the kink's size and start for known, or that there is none. The factor that
    /// allows for this near full load restores the coverage there on made-up petrol engines.
    [[nodiscard]] Eigen::ArrayXd doubtOfKink(const Places& places) const {
        const Eigen::ArrayXd nearness =
            ((KrigingSites(places, nature_).loadShare - 0.65) / 0.2).max(0).min(1);
        return 1 + (tuning_.kinkStart < 1 ? 1.0 : 0.6) * nearness;
    }

    [[nodiscard]] Unknown unknownAt(const Places& places) const {
        const KrigingSites sites(places, nature_);
        const TunedSites tuned(sites, tuning_);
        Eigen::MatrixXd explained = tuned_.covariance(tuned);
        solution_.covariance.matrixL().solveInPlace(explained);
        Eigen::MatrixXd ofTrend = sites.trendTerms().leftCols(solution_.trend.size()).transpose() -
                                  solution_.whitenedTrend.transpose() * explained;
        solution_.trendCovariance.matrixL().solveInPlace(ofTrend);
        return {tuned, tuned.variance(), explained, ofTrend};
    }

    /// In closed form, with the tuning held (Dubrule 1983). Where the left-out values miss by more
    /// than the likelihood expects, they set the amplitude.
    void leaveOut(const Values& values) {
        const Eigen::Index n = weights_.size();
        Eigen::MatrixXd whitening = Eigen::MatrixXd::Identity(n, n);
        solution_.covariance.matrixL().solveInPlace(whitening);
        Eigen::MatrixXd ofTrend = solution_.whitenedTrend.transpose() * whitening;
        solution_.trendCovariance.matrixL().solveInPlace(ofTrend);
        Values misses;
        for (Eigen::Index i = 0; i < n; ++i) {
            const double precision = whitening.col(i).squaredNorm() - ofTrend.col(i).squaredNorm();
            const double spread = precision > 1e-6 ? 1 / std::sqrt(precision) : blank;
            leftOut_.append(values[i] - weights_[i] * spread * spread);
            leftOutSpread_.append(spread);
            misses.append(weights_[i] * spread);
        }
        if (n >= fewestPlacesWithSpread)
            amplitude_ =
                std::max(solution_.whitenedResidual.norm() / std::sqrt(solution_.freedom()),
                         rootMeanSquare(misses));
        for (double& spread : leftOutSpread_)
            spread *= amplitude_;
    }

    SurfaceNature nature_;
    SurfaceTuning tuning_;
    KrigingSites sites_;
    TunedSites tuned_;
    KrigingSolution solution_;
    Eigen::VectorXd weights_;
    double amplitude_ = blank;
    Values leftOut_, leftOutSpread_;
};

} // namespace

std::shared_ptr<const SmoothSurface> fitSmooth(const Places& places, const Values& values,
                                               const SurfaceNature& nature) {
    return fitSmooth(places, values, nature, tuneSurface(places, values, nature));
}

std::shared_ptr<const SmoothSurface> fitSmooth(const Places& places, const Values& values,
                                               const SurfaceNature& nature,
                                               const SurfaceTuning& tuning) {
    return std::make_shared<GaussianProcess>(places, values, nature, tuning);
}

} // namespace dynomap
