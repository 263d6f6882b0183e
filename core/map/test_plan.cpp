#include "core/map/test_plan.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/map/kriging.h"
#include "core/map/plan_region.h"
#include "core/reduce/awaited_rows.h"

namespace dynomap {
namespace {

constexpr int mostCandidates = 2000;
constexpr int mostKnownPlaces = 1000;
/// A map is blank outside its points. One that widens it by this share of the region comes first.
constexpr double worthwhileWidening = 0.007;

/// What is believed of the surface. A map's error depends on where it was measured and not on what
/// was read, so it can be worked out for points that are yet to be run.
struct Belief {
    std::function<Places(const Places&)> scaled;
    SurfaceNature nature;
    SurfaceTuning tuning;
    double amplitude = blank;
    std::function<Values(const Places&)> errorPerFitted; ///< At scaled places.
};

Belief beliefWithoutMap(const Envelope& region, const Reduction& reduction) {
    const Range speeds = region.speeds();
    const Range torques = region.torques();
    Belief belief;
    belief.scaled = [=](Places places) {
        for (QPointF& at : places)
            at = {(at.x() - speeds.low) / speeds.span(), (at.y() - torques.low) / torques.span()};
        return places;
    };
    if (!reduction.settings().isDiesel())
        belief.nature = natureOver(region.top, speeds, torques);
    belief.nature.isFlow = true;
    belief.tuning = SurfaceTuning::usualFor(belief.nature);
    // The priors are wary of noise. A plan that expected so much would all but repeat its points.
    belief.tuning.logNoise = -3.5;
    belief.tuning.amplitudeGrowth = 0.8;
    belief.errorPerFitted = [](const Places& places) {
        Values weights;
        for (const QPointF& at : places)
            weights.append(1 / (0.15 + at.y()));
        return weights;
    };
    return belief;
}

/// The amplitude allows for a tuning that few points leave unsure.
Belief beliefOf(const EngineMap& map) {
    const SmoothSurface& surface = map.smoothSurface();
    return {[&map](const Places& places) { return map.scaled(places); }, map.nature(),
            surface.tuning(), surface.amplitude() * surface.coverageFactor() / 1.96,
            [&map, &surface](const Places& places) {
                Values weights = surface.at(places);
                // Beyond the points, the surface may run through zero.
                const double least = map.nature().isFlow ? 0.1 * rangeOf(weights).high : 0;
                for (double& weight : weights)
                    weight = map.errorPerFitted(std::max(weight, least));
                return weights;
            }};
}

/// The error counts where the user would measure, less the lightest loads, where no relative error
/// means much. A handful of candidates does not say where that is.
Places judgedPlaces(const Envelope& region, const Places& candidates) {
    Places places = candidates.size() >= 50 ? candidates : roundPlacesIn(region);
    places.removeIf([&](QPointF at) { return at.y() < 0.15 * region.torques().high; });
    return thinned(places, 600);
}

/// Covariances of the judged places and the candidates, given the points so far.
class Design {
public:
    Design(const Belief& belief, const Places& judged, const Places& candidates,
           const Places& known)
        : judged_(judged.size()), isFree_(candidates.size(), true),
          candidates_(belief.scaled(candidates)), known_(belief.scaled(known)) {
        const Places all = belief.scaled(judged) + candidates_;
        const auto between = [&](const Places& a, const Places& b) -> Eigen::MatrixXd {
            constexpr double trendVariance = 1e3; // All but unknown.
            const KrigingSites ofA(a, belief.nature);
            const KrigingSites ofB(b, belief.nature);
            return TunedSites(ofA, belief.tuning).covariance({ofB, belief.tuning}) +
                   trendVariance * ofA.trendTerms() * ofB.trendTerms().transpose();
        };
        const auto noiseAt = [&](const Places& places) -> Eigen::ArrayXd {
            return TunedSites({places, belief.nature}, belief.tuning).noiseVariance + 1e-8;
        };
        covariance_ = between(all, all);
        if (!known.isEmpty()) {
            Eigen::MatrixXd ofKnown = between(known_, known_);
            ofKnown.diagonal() += noiseAt(known_).matrix();
            const Eigen::MatrixXd explained = ofKnown.llt().matrixL().solve(between(known_, all));
            covariance_.noalias() -= explained.transpose() * explained;
        }
        noise_ = noiseAt(candidates_);
        weights_ =
            Eigen::ArrayXd::Map(belief.errorPerFitted(all.first(judged_)).constData(), judged_)
                .square();
        weights_ = weights_.isFinite().select(weights_, 0);
        leastWidening_ = worthwhileWidening * areaSpannedBy(candidates_ + known_);
        known_ = hullCorners(known_);
    }

    /// In units of the amplitude.
    [[nodiscard]] double error() const {
        return std::sqrt((covariance_.diagonal().head(judged_).array().max(0) * weights_).mean());
    }

    /// The most useful candidate that is left, which then counts as measured.
    int takeNext() {
        const int widening = widest();
        const int chosen = widening >= 0 ? widening : mostTelling();
        const Eigen::VectorXd column = covariance_.col(judged_ + chosen);
        covariance_.noalias() -=
            column * (column.transpose() / (column[judged_ + chosen] + noise_[chosen]));
        isFree_[chosen] = false;
        known_ = hullCorners(known_ + Places{candidates_[chosen]});
        return chosen;
    }

private:
    template <typename Score>
    [[nodiscard]] std::pair<int, double> bestBy(const Score& score) const {
        std::pair<int, double> best{-1, 0};
        for (int i = 0; i < candidates_.size(); ++i) {
            const double own = isFree_[i] ? score(i) : 0;
            if (isFree_[i] && (best.first < 0 || own > best.second))
                best = {i, own};
        }
        return best;
    }

    [[nodiscard]] int widest() const {
        if (known_.size() < 2) { // No area yet: the corner of most power, then the farthest one.
            return bestBy(
                       [&](int i) { return (candidates_[i] - known_.value(0)).manhattanLength(); })
                .first;
        }
        const auto [best, area] =
            bestBy([&](int i) { return areaSpannedBy(known_ + Places{candidates_[i]}); });
        return area - areaSpannedBy(known_) > leastWidening_ ? best : -1;
    }

    /// By the fall in the integrated variance.
    [[nodiscard]] int mostTelling() const {
        return bestBy([&](int i) {
                   const auto column = covariance_.col(judged_ + i).array();
                   return (column.head(judged_).square() * weights_).sum() /
                          (column[judged_ + i] + noise_[i]);
               })
            .first;
    }

    Eigen::Index judged_;
    QList<bool> isFree_;
    Places candidates_, known_;
    Eigen::MatrixXd covariance_;
    Eigen::ArrayXd noise_, weights_;
    double leastWidening_ = 0;
};

std::optional<EngineMap> mapIfAny(const Reduction& reduction, const PlanRequest& request) {
    try {
        return EngineMap(reduction, request.channel, {FitKind::Smooth, request.options.location});
    } catch (const Error&) {
        return {}; // A first plan needs none.
    }
}

struct RunPlaces {
    Places measured, planned;
};

RunPlaces placesInSession(const Reduction& reduction, const QString& channel,
                          const std::optional<EngineMap>& map) {
    const Values speed = reduction.values("speed");
    const Values torque = reduction.values("torque");
    const Values values = reduction.values(channel);
    // A torque curve without the channel is no plan for it.
    const bool mayHoldPlan = countFilled(values) > 0 || reduction.layout().shape != Shape::FullLoad;
    const Rows awaited = awaitedRows(reduction.session());
    RunPlaces places;
    for (const int row : thinned(reduction.session().includedRows(), mostKnownPlaces)) {
        if (!(speed[row] > 0 && torque[row] > 0) ||
            (!reduction.covers(row) && !awaited.contains(row)))
            continue;
        if (isBlank(values[row]) && (mayHoldPlan || awaited.contains(row)))
            places.planned.append({speed[row], torque[row]});
        else if (!isBlank(values[row]) && !map && reduction.usableRows().contains(row))
            places.measured.append({speed[row], torque[row]});
    }
    if (map)
        places.measured = placesOf(map->modes());
    return places;
}

/// Without those that were run or planned, or that come twice.
Places freshPlaces(const Places& offered, Places taken, const Envelope& region) {
    Places fresh;
    for (const QPointF& at : thinned(offered, mostCandidates)) {
        if (std::ranges::none_of(taken, [&](QPointF other) {
                return std::abs(at.x() - other.x()) < 0.006 * region.speeds().span() &&
                       std::abs(at.y() - other.y()) < 0.006 * region.torques().span();
            })) {
            fresh.append(at);
            taken.append(at);
        }
    }
    return fresh;
}

} // namespace

TestPlan planPoints(const Reduction& reduction, const PlanRequest& request) {
    if (findChannel(ChannelRef::parse(request.channel).key) == nullptr)
        requireChannel(reduction, request.channel);
    if (isTextChannel(reduction, request.channel))
        throw Error(Text::tr("\"%1\" is text, not a number.").arg(request.channel));
    TestPlan plan;
    const Places offered = reachableAmong(reduction, request.candidates, plan.notes);
    plan.envelope = regionToPlan(reduction, offered, plan.notes);
    const Places judged = judgedPlaces(plan.envelope, offered);
    if (judged.isEmpty())
        throw Error(Text::tr("The points lie on one line, so they span no map."));
    const std::optional<EngineMap> map = mapIfAny(reduction, request);
    const Belief belief = map && map->smoothSurface().amplitude() > 0
                              ? beliefOf(*map)
                              : beliefWithoutMap(plan.envelope, reduction);
    plan.hasRelativeError = !map || map->hasRelativeError();
    const RunPlaces run = placesInSession(reduction, request.channel, map);
    const Places known = run.measured + run.planned;
    const Places candidates = freshPlaces(
        offered.isEmpty() ? roundPlacesIn(plan.envelope) : offered, known, plan.envelope);
    if (candidates.isEmpty())
        throw Error(Text::tr("Every point that could be planned has been measured."));
    const qsizetype count = std::min<qsizetype>(request.count, candidates.size());
    if (count < request.count)
        plan.notes.append(Text::tr("Points left to choose from: %1.").arg(count));
    if (!run.planned.isEmpty())
        plan.notes.append(Text::tr("Rows that still lack their reading, and count as planned: %1.")
                              .arg(run.planned.size()));

    Design design(belief, judged, candidates, known);
    plan.errorNow =
        belief.amplitude *
        (run.planned.isEmpty() ? design.error() : Design(belief, judged, {}, run.measured).error());
    while (plan.places.size() < count) {
        Progress::checkpoint();
        plan.places.append(candidates[design.takeNext()]);
        plan.errorAfter.append(belief.amplitude * design.error());
    }
    return plan;
}

} // namespace dynomap
