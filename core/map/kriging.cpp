#include "core/map/kriging.h"

namespace dynomap {
namespace {

/// An engine changes faster per rpm at low speed, so distances there count for more.
Eigen::ArrayXd stretched(const Eigen::ArrayXd& x) {
    return (1 + 1.5 * x.max(-0.1)).log() / std::log(2.5);
}

} // namespace

KrigingSites::KrigingSites(const Places& places, const SurfaceNature& nature)
    : x(places.size()), y(places.size()), loadShare(places.size()) {
    for (int i = 0; i < places.size(); ++i) {
        x[i] = places[i].x();
        y[i] = places[i].y();
        loadShare[i] = nature.loadShare ? nature.loadShare(places[i]) : 0;
    }
    // At no load an engine still takes about a tenth of its full-load flows.
    logLoad = ((0.1 + 0.9 * y.max(0)) / 0.55).log();
}

Eigen::MatrixXd KrigingSites::trendTerms() const {
    Eigen::MatrixXd terms(size(), 4);
    terms << Eigen::VectorXd::Ones(size()), x.matrix(), y.matrix(), (x * y).matrix();
    return terms;
}

TunedSites::TunedSites(const KrigingSites& sites, const SurfaceTuning& tuning)
    : x(stretched(sites.x) * std::sqrt(5.0) * std::exp(-tuning.logLengthX)),
      y(sites.y * std::sqrt(5.0) * std::exp(-tuning.logLengthY)),
      amplitude((tuning.amplitudeGrowth * sites.logLoad).exp()),
      kink(Eigen::ArrayXd::Zero(sites.size())),
      noiseVariance((2 * (tuning.logNoise + tuning.noiseGrowth * sites.logLoad)).exp()) {
    if (tuning.kinkStart < 1)
        kink = (sites.loadShare - tuning.kinkStart).max(0) * std::exp(tuning.logKink) /
               (1 - tuning.kinkStart);
}

// Three parts of Matern 5/2 to one of the rougher 3/2, as calibration tables have corners.
// Half of the kink's variance is common to all speeds, and half varies as the surface does.
void TunedSites::covariance(const TunedSites& others, Eigen::Index other,
                            Eigen::Ref<Eigen::ArrayXd> out) const {
    const Eigen::Index count = out.size();
    out = ((x.tail(count) - others.x[other]).square() + (y.tail(count) - others.y[other]).square())
              .sqrt();
    const auto ofKink = kink.tail(count) * others.kink[other];
    out = (1 + out + out.square() / 4) * (-out).exp() *
              (amplitude.tail(count) * others.amplitude[other] + ofKink) +
          ofKink;
}

Eigen::MatrixXd TunedSites::covariance(const TunedSites& others) const {
    Eigen::ArrayXXd all(x.size(), others.x.size());
    for (Eigen::Index i = 0; i < all.cols(); ++i)
        covariance(others, i, all.col(i));
    return all.matrix();
}

Eigen::ArrayXd TunedSites::variance() const {
    return amplitude.square() + 2 * kink.square();
}

KrigingSolution::KrigingSolution(const KrigingSites& sites, const Values& values,
                                 const SurfaceTuning& tuning) {
    const Eigen::Index n = sites.size();
    const TunedSites tuned(sites, tuning);
    Eigen::ArrayXXd matrix(n, n);
    for (Eigen::Index i = 0; i < n; ++i) {
        tuned.covariance(tuned, i, matrix.col(i).tail(n - i));
        matrix(i, i) += tuned.noiseVariance[i];
    }
    covariance.compute(matrix.matrix());
    Eigen::MatrixXd terms(n, 5);
    terms << sites.trendTerms(), Eigen::VectorXd::Map(values.constData(), n);
    covariance.matrixL().solveInPlace(terms);
    // With few places, the cross term would leave nothing to judge the fit by.
    whitenedTrend = terms.leftCols(n > 4 ? 4 : 3);
    Eigen::MatrixXd normal = whitenedTrend.transpose() * whitenedTrend;
    normal.diagonal().array() += 1e-10;
    trendCovariance.compute(normal);
    trend = trendCovariance.solve(whitenedTrend.transpose() * terms.col(4));
    whitenedResidual = terms.col(4) - whitenedTrend * trend;
}

double KrigingSolution::deviance() const {
    if (covariance.info() != Eigen::Success)
        return std::numeric_limits<double>::infinity();
    return freedom() * std::log(whitenedResidual.squaredNorm() + 1e-300) +
           2 * covariance.matrixLLT().diagonal().array().log().sum() +
           2 * trendCovariance.matrixLLT().diagonal().array().log().sum();
}

} // namespace dynomap
