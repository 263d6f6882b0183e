#include "core/check/place_fit.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <array>

namespace dynomap {
namespace {

constexpr int highestDegree = 5;
constexpr int termCount = (highestDegree + 1) * (highestDegree + 2) / 2;
constexpr int fewestPlaces = 4;

Eigen::VectorXd termsAt(QPointF place) {
    Eigen::VectorXd terms(termCount);
    terms[0] = 1;
    for (int degree = 1, at = 1; degree <= highestDegree; ++degree) {
        for (int i = 0; i < degree; ++i, ++at)
            terms[at] = terms[at - degree] * place.x();
        terms[at] = terms[at - degree - 1] * place.y();
        ++at;
    }
    return terms;
}

/// Each degree is expected to matter less than the one before.
Eigen::VectorXd penalties(double stiffness) {
    Eigen::VectorXd all(termCount);
    for (int degree = 0, at = 0; degree <= highestDegree; ++degree) {
        for (int i = 0; i <= degree; ++i)
            all[at++] = degree == 0 ? 1e-9 : stiffness * std::pow(8, degree - 2);
    }
    return all;
}

} // namespace

PlaceFit::PlaceFit(const QList<QPointF>& places, const Values& values, bool isRelative)
    : isRelative_(isRelative) {
    Values known;
    Values sizes;
    for (int i = 0; i < places.size(); ++i) {
        if (std::isfinite(values[i] + places[i].x() + places[i].y())) {
            places_.append(places[i]);
            known.append(values[i]);
            sizes.append(std::abs(values[i]));
        }
    }
    const qsizetype count = known.size();
    typical_ = isRelative ? quantile(sizes, 0.75) : 1;
    if (count < fewestPlaces || !(typical_ > 0))
        return;
    Eigen::MatrixXd terms(count, termCount);
    Eigen::VectorXd targets(count);
    for (int i = 0; i < count; ++i) {
        terms.row(i) = termsAt(places_[i]) * typical_ / scaleOf(known[i]);
        targets[i] = known[i] / scaleOf(known[i]);
    }
    // From stiff to supple, so that a wrong value has lost its weight before it can be followed.
    Eigen::VectorXd weights = Eigen::VectorXd::Ones(count);
    double leastLoss = std::numeric_limits<double>::infinity();
    for (const double stiffness : {10.0, 1.0, 0.1, 0.1, 1e-2, 1e-3, 1e-3, 1e-4, 1e-5}) {
        const Eigen::MatrixXd weighted = weights.asDiagonal() * terms;
        Eigen::MatrixXd normal = weighted.transpose() * terms;
        normal.diagonal() += penalties(stiffness);
        const Eigen::MatrixXd inverse =
            normal.llt().solve(Eigen::MatrixXd::Identity(termCount, termCount));
        const Eigen::VectorXd fitted = inverse * (weighted.transpose() * targets);
        const Eigen::MatrixXd projected = terms * inverse;
        Values errors(count);
        Values leftOut(count);
        for (int i = 0; i < count; ++i) {
            const double reach = projected.row(i).dot(terms.row(i));
            const double rest = std::max(1e-9, 1 - weights[i] * reach);
            leftOut[i] = std::abs(targets[i] - terms.row(i).dot(fitted)) / rest;
            errors[i] = leftOut[i] / std::sqrt(1 + reach / rest);
        }
        const double scatter = std::max(1e-6, quantile(errors, 0.68));
        for (int i = 0; i < count; ++i)
            weights[i] = 1 / (1 + std::pow(errors[i] / (4 * scatter), 4));
        const double loss = quantile(leftOut, 0.5) + quantile(leftOut, 0.8);
        if (loss < leastLoss) {
            leastLoss = loss;
            scatter_ = scatter;
            errors_ = errors;
            coefficients_ = Values(fitted.data(), fitted.data() + fitted.size());
            covariance_ = Values(inverse.data(), inverse.data() + inverse.size());
        }
    }
}

double PlaceFit::scaleOf(double value) const {
    return isRelative_ ? std::abs(value) + 0.15 * typical_ : 1;
}

/// Where the engine does something that no polynomial follows, the neighbours show it.
double PlaceFit::scatterNear(QPointF place) const {
    std::array<std::pair<double, double>, fewestPlaces> nearest;
    nearest.fill({std::numeric_limits<double>::infinity(), 0});
    for (int i = 0; i < places_.size(); ++i) {
        const double distance = QPointF::dotProduct(places_[i] - place, places_[i] - place);
        if (distance < nearest.back().first) {
            nearest.back() = {distance, errors_[i]};
            std::ranges::sort(nearest);
        }
    }
    std::ranges::sort(nearest, std::greater(), &std::pair<double, double>::second);
    return std::max(scatter_, nearest[1].second);
}

PlaceFit::Prediction PlaceFit::at(QPointF place) const {
    if (isEmpty() || isBlank(place.x() + place.y()))
        return {};
    const Eigen::VectorXd terms =
        termsAt({std::clamp(place.x(), -4.0, 4.0), std::clamp(place.y(), -4.0, 4.0)});
    const Eigen::Map<const Eigen::VectorXd> coefficients(coefficients_.data(), termCount);
    const Eigen::Map<const Eigen::MatrixXd> covariance(covariance_.data(), termCount, termCount);
    const double value = typical_ * terms.dot(coefficients);
    const double ofFit = typical_ * std::sqrt(std::max(0.0, terms.dot(covariance * terms)));
    // A scatter that rests on few points is itself uncertain.
    const double caution = 1 + 6.0 / static_cast<double>(places_.size());
    return {value, caution * scatterNear(place) * std::hypot(scaleOf(value), ofFit)};
}

} // namespace dynomap
