#include "core/study/joint_fit.h"

#include "core/base/progress.h"

namespace dynomap {
namespace {

/// A normal prior of a hyperparameter, in the order of `JointFit::Knob`.
struct KnobPrior {
    double usual, spread;
    Range limits;
};
constexpr std::array<KnobPrior, 5> knobPriors{{{-3, 1.5, {-7, 2}},
                                               {0, 0.6, {-2, 1.6}},
                                               {0, 0.6, {-2, 1.6}},
                                               {-0.7, 1.2, {-4, 2}},
                                               {0.7, 0.1, {0.4, 0.9}}}};
/// Of a straight slope over the whole range, against the variance of the bends.
constexpr double slopeVariance = 4;
/// Tuning costs freedom that the formulas do not count. This share gives 95 % on made-up engines.
constexpr double keptFreedom = 0.6;

double dotProduct(const double* a, const double* b, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; ++i)
        sum += a[i] * b[i];
    return sum;
}

double dotProduct(const std::vector<double>& a, const std::vector<double>& b) {
    return dotProduct(a.data(), b.data(), a.size());
}

/// Solves with the leading rows of a lower triangle that is packed by rows.
std::vector<double> whitened(const std::vector<double>& factor, std::vector<double> values) {
    const double* row = factor.data();
    double* out = values.data();
    for (size_t i = 0, count = values.size(); i < count; row += ++i)
        out[i] = (out[i] - dotProduct(row, out, i)) / row[i];
    return values;
}

/// Takes the part along `direction` out of `values`, and returns its coefficient.
double projectOut(std::vector<double>& values, const std::vector<double>& direction) {
    const double along = dotProduct(values, direction) / dotProduct(direction, direction);
    for (size_t i = 0; i < values.size(); ++i)
        values[i] -= along * direction[i];
    return along;
}

Curve upperHull(StudyModes modes) {
    std::ranges::sort(modes, {},
                      [](const StudyMode& mode) { return std::pair(mode.speed, -mode.torque); });
    QList<QPointF> hull;
    for (const StudyMode& mode : std::as_const(modes)) {
        const QPointF next(mode.speed, mode.torque);
        if (!hull.isEmpty() && hull.last().x() == next.x())
            continue;
        while (hull.size() > 1) {
            const QPointF a = hull.last() - hull[hull.size() - 2];
            const QPointF b = next - hull.last();
            if (a.x() * b.y() < a.y() * b.x())
                break;
            hull.removeLast();
        }
        hull.append(next);
    }
    return {hull};
}

} // namespace

JointFit::JointFit(const StudyModes& baseline, const StudyModes& level, bool ignoresLoad)
    : ignoresLoad_(ignoresLoad) {
    StudyModes all = baseline + level;
    for (const StudyMode& mode : std::as_const(all)) {
        speeds_.include(mode.speed);
        torques_.include(mode.torque);
        values_.push_back(mode.value);
        sides_.push_back(static_cast<qsizetype>(sides_.size()) < baseline.size() ? 0 : 1);
    }
    // Speeds jitter, so the top of a line must stand for its neighbourhood.
    for (const StudyMode& mode : baseline + level)
        all << StudyMode{0.96 * mode.speed, mode.torque}
            << StudyMode{1.04 * mode.speed, mode.torque};
    top_ = upperHull(all);
    for (const StudyMode& mode : baseline + level)
        sites_.push_back(siteOf(mode));
    tune();
    estimateOffset();
}

/// An engine changes fastest at low speed and light load, so both axes are logarithmic.
JointFit::Site JointFit::siteOf(const StudyMode& mode) const {
    const double x = std::log(mode.speed / std::sqrt(speeds_.low * speeds_.high)) /
                     std::max(0.7, std::log(speeds_.high / speeds_.low));
    if (ignoresLoad_ || !(torques_.high > 0))
        return {x, 0, 0};
    const double top = std::fmax(top_.at(mode.speed), 0.4 * torques_.high);
    return {x, std::asinh(mode.torque / (0.25 * torques_.high)) / 2 - 0.6, mode.torque / top};
}

/// With the first `count` sites. A further bend towards full load allows for enrichment.
JointFit::Vector JointFit::covariances(const Site& site, size_t count, const Tuning& tuning) const {
    const double perX = std::sqrt(5.0) * std::exp(-tuning[LogLengthX]);
    const double perY = std::sqrt(5.0) * std::exp(-tuning[LogLengthY]);
    const double start = tuning[BendStart];
    const auto bend = [&](const Site& each) {
        const double way = each.loadShare > start ? (each.loadShare - start) / (1 - start) : 0;
        return way * way;
    };
    const double ownBend = bend(site) * std::exp(2 * tuning[LogBend]);
    Vector result(count);
    const Site* other = sites_.data();
    for (double& covariance : result) {
        const double dx = (site.x - other->x) * perX;
        const double dy = (site.y - other->y) * perY;
        const double r = std::sqrt(dx * dx + dy * dy);
        const double ofBend = ownBend * bend(*other);
        covariance = (1 + r + r * r / 4) * std::exp(-r) * (1 + ofBend / 4) + ofBend +
                     slopeVariance * (site.x * other->x + site.y * other->y);
        ++other;
    }
    return result;
}

JointFit::Solution JointFit::solve(const Tuning& tuning) const {
    Progress::checkpoint();
    Solution found;
    double deviance = 0;
    for (size_t i = 0; i < sites_.size(); ++i) { // Cholesky, row by row.
        Vector row = covariances(sites_[i], i + 1, tuning);
        const double variance = row.back() + std::exp(2 * tuning[LogNoise]);
        row.pop_back();
        row = whitened(found.factor, std::move(row));
        const double left = std::max(variance - dotProduct(row, row), 1e-12);
        row.push_back(std::sqrt(left));
        found.factor.insert(found.factor.end(), row.begin(), row.end());
        deviance += std::log(left);
    }
    found.ones = whitened(found.factor, Vector(sites_.size(), 1));
    found.side = whitened(found.factor, sides_);
    found.residual = whitened(found.factor, values_);
    const double meanSide = projectOut(found.side, found.ones);
    const double meanValue = projectOut(found.residual, found.ones);
    found.offset = projectOut(found.residual, found.side);
    found.constant = meanValue - found.offset * meanSide;
    for (size_t k = 0; k < tuning.size(); ++k)
        deviance += std::pow((tuning[k] - knobPriors[k].usual) / knobPriors[k].spread, 2);
    found.deviance =
        deviance + freedom() * std::log(dotProduct(found.residual, found.residual) + 1e-24) +
        std::log(dotProduct(found.ones, found.ones) * dotProduct(found.side, found.side));
    return found;
}

/// A pattern search for the least restricted deviance.
void JointFit::tune() {
    std::ranges::transform(knobPriors, tuning_.begin(), &KnobPrior::usual);
    solution_ = solve(tuning_);
    const auto improves = [&](size_t k, double step) {
        Tuning trial = tuning_;
        trial[k] += step * knobPriors[k].spread;
        Solution next = knobPriors[k].limits.contains(trial[k]) ? solve(trial) : Solution();
        if (!(next.deviance < solution_.deviance))
            return false;
        tuning_ = trial;
        solution_ = std::move(next);
        return true;
    };
    for (const double size : {0.8, 0.4}) {
        for (size_t k = 0; k < tuning_.size(); ++k) {
            const double step = improves(k, size) ? size : -size;
            while (improves(k, step)) {
            }
        }
    }
}

/// Few points leave it open how much is noise and how much is shape, so all answers are weighed.
void JointFit::estimateOffset() {
    double total = 0;
    double shift = 0;
    double squares = 0;
    for (const double step : {-1.8, -1.2, -0.6, 0.0, 0.6, 1.2, 1.8}) {
        Tuning trial = tuning_;
        trial[LogNoise] += step * std::min(1.0, 4 / std::sqrt(freedom() + 1));
        const Solution each = solve(trial);
        const double weight = std::exp(std::min(50.0, (solution_.deviance - each.deviance) / 2));
        const double apart = each.offset - solution_.offset;
        total += weight;
        shift += weight * apart;
        squares += weight * (apart * apart + dotProduct(each.residual, each.residual) / freedom() /
                                                 dotProduct(each.side, each.side));
    }
    shift /= total;
    offset_ = {solution_.offset + shift,
               freedom() > 0 ? std::max(0.0, squares / total - shift * shift) : blank,
               std::max(1.0, keptFreedom * freedom())};
}

double JointFit::at(const StudyMode& place) const {
    return solution_.constant +
           dotProduct(
               whitened(solution_.factor, covariances(siteOf(place), sites_.size(), tuning_)),
               solution_.residual);
}

/// Leaves each out in closed form, with the tuning held (Dubrule 1983).
int JointFit::wildMode(double leastMiss) const {
    int worst = -1;
    double largest = 0;
    for (size_t i = 0; i < sites_.size(); ++i) {
        Vector own(sites_.size(), 0);
        own[i] = 1;
        own = whitened(solution_.factor, std::move(own));
        projectOut(own, solution_.ones);
        projectOut(own, solution_.side);
        const double precision = dotProduct(own, own);
        const double miss = precision > 1e-9 ? dotProduct(own, solution_.residual) / precision : 0;
        if (std::abs(miss) > leastMiss && miss * miss * precision > largest) {
            largest = miss * miss * precision;
            worst = static_cast<int>(i);
        }
    }
    return isBeyondChance(largest, dotProduct(solution_.residual, solution_.residual), freedom(),
                          static_cast<qsizetype>(sites_.size()))
               ? worst
               : -1;
}

} // namespace dynomap
