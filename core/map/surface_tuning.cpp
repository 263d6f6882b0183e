#include "core/base/progress.h"
#include "core/map/kriging.h"

#include <array>

namespace dynomap {
namespace {

constexpr int mostTuningPlaces = 220;
/// With fewer, noise cannot be told from shape, and the surface passes through the places.
constexpr int fewestTuningPlaces = 10;

/// A hyperparameter has a normal prior about its usual value. With a few dozen places the
/// likelihood alone hardly knows it, and gives ripples and bands that are too narrow.
struct Hyperparameter {
    double SurfaceTuning::*value;
    Range limits;
    double firstStep;
    double priorSpread;
};

// Lengths below a tenth of the range would let the surface ripple between speed lines.
constexpr std::array<Hyperparameter, 7> hyperparameters{{
    {&SurfaceTuning::logNoise, {-9, 2}, 1.2, 1.5},
    {&SurfaceTuning::logLengthY, {-2, 1.6}, 0.7, 0.6},
    {&SurfaceTuning::logLengthX, {-2, 1.6}, 0.7, 0.6},
    {&SurfaceTuning::noiseGrowth, {-1.5, 1.5}, 0.6, 0.4},
    {&SurfaceTuning::amplitudeGrowth, {-1.5, 1.5}, 0.6, 0.4},
    {&SurfaceTuning::logKink, {-4, 3}, 1.2, 1.5},
    {&SurfaceTuning::kinkStart, {0.5, 0.95}, 0.1, 0.12},
}};

/// In deviance: what a kink must explain to be believed.
constexpr double costOfKink = 3;

/// A pattern search for the least deviance, priors included.
class TuningSearch {
public:
    TuningSearch(const Places& places, Values values, const SurfaceNature& nature)
        : sites_(places, nature), values_(std::move(values)),
          usual_(SurfaceTuning::usualFor(nature)), best_(usual_) {
        best_.kinkStart = 1;
        least_ = devianceOf(best_);
    }

    [[nodiscard]] SurfaceTuning run() {
        sweep(1);
        if (usual_.kinkStart < 1)
            tryKink();
        sweep(0.5);
        sweep(0.25);
        return best_;
    }

private:
    [[nodiscard]] static bool isInUse(const Hyperparameter& each, const SurfaceTuning& tuning) {
        return tuning.kinkStart < 1 ||
               (each.value != &SurfaceTuning::logKink && each.value != &SurfaceTuning::kinkStart);
    }

    [[nodiscard]] double devianceOf(const SurfaceTuning& tuning) const {
        Progress::checkpoint();
        double deviance = KrigingSolution(sites_, values_, tuning).deviance();
        for (const Hyperparameter& each : hyperparameters) {
            if (isInUse(each, tuning))
                deviance +=
                    std::pow((tuning.*each.value - usual_.*each.value) / each.priorSpread, 2);
        }
        return deviance + (tuning.kinkStart < 1 ? costOfKink : 0);
    }

    bool accepts(const SurfaceTuning& trial) {
        const double deviance = devianceOf(trial);
        if (!(deviance < least_ - 1e-6))
            return false;
        best_ = trial;
        least_ = deviance;
        return true;
    }

    bool step(const Hyperparameter& each, double size) {
        SurfaceTuning trial = best_;
        trial.*each.value = std::clamp(best_.*each.value + size * each.firstStep, each.limits.low,
                                       each.limits.high);
        return trial.*each.value != best_.*each.value && accepts(trial);
    }

    void sweep(double size) {
        for (const Hyperparameter& each : hyperparameters) {
            int moves = 0;
            for (const double direction : {size, -size}) {
                const bool isOpen = moves == 0 && isInUse(each, best_);
                while (isOpen && moves < 6 && step(each, direction))
                    ++moves;
            }
        }
    }

    /// Without the kink, the search has made up for it with short lengths; so it starts afresh.
    void tryKink() {
        const SurfaceTuning smooth = best_;
        const double ofSmooth = least_;
        best_ = usual_;
        best_.logNoise = smooth.logNoise;
        least_ = devianceOf(best_);
        sweep(1);
        if (least_ >= ofSmooth) {
            best_ = smooth;
            least_ = ofSmooth;
        }
    }

    KrigingSites sites_;
    Values values_;
    SurfaceTuning usual_, best_;
    double least_ = 0;
};

} // namespace

SurfaceTuning SurfaceTuning::usualFor(const SurfaceNature& nature) {
    return {.amplitudeGrowth = nature.isFlow ? 0.5 : 0,
            .noiseGrowth = nature.isFlow ? 0.6 : 0,
            .logKink = -0.5,
            .kinkStart = nature.loadShare ? 0.78 : 1};
}

SurfaceTuning tuneSurface(const Places& places, const Values& values, const SurfaceNature& nature) {
    if (places.size() < fewestTuningPlaces)
        return {.logLengthX = 0, .logLengthY = 0, .logNoise = -7};
    return TuningSearch(thinned(places, mostTuningPlaces), thinned(values, mostTuningPlaces),
                        nature)
        .run();
}

} // namespace dynomap
