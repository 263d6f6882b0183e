#include "core/map/full_load_basis.h"

#include "core/base/text.h"
#include "core/map/comparison.h"
#include "core/modes/reach.h"
#include "core/reduce/boundary.h"

#include <algorithm>

namespace dynomap {
namespace {

/// Wear, weather and a gross rating together seldom cost a running engine more than a fifth.
constexpr double leastShareOfRating = 0.8;

bool hasFullLoadWitness(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    if (layout.shape == Shape::FullLoad && !reduction.settings().text("shape").isEmpty())
        return true;
    const FullLoadEvidence evidence = fullLoadEvidenceOf(reduction);
    const auto isShownOpen = [&](const Mode& mode) {
        return std::ranges::any_of(mode.rows, [&](int row) {
            return evidence.mark[row] > 0 || !isBlank(evidence.throttle[row]);
        });
    };
    return std::ranges::any_of(layout.fullLoad, isShownOpen) ||
           witnessedTops(layout.grouped, evidence).contains(LineReach::Edge);
}

/// The higher of torque's and power's, as a test may leave out the speed of one.
double shareOfRating(const Reduction& reduction) {
    double share = blank;
    for (const QString channel : {"torque", "power"})
        share = std::fmax(share, peakOf(reduction, ratedRef(reduction, channel)).value /
                                     reduction.settings().number("engine.rated_" + channel));
    return share;
}

} // namespace

FullLoadBasis fullLoadBasisOf(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    if (layout.fullLoad.isEmpty())
        return FullLoadBasis::None;
    if (hasFullLoadWitness(reduction))
        return FullLoadBasis::Witnessed;
    const double share = shareOfRating(reduction);
    if (share < leastShareOfRating)
        return FullLoadBasis::FarUnderRating;
    Range torques;
    for (const Mode& mode : layout.fullLoad)
        torques.include(mode.torque);
    const bool isLevel = layout.shape == Shape::Map && layout.fullLoad.size() > 1 &&
                         torques.span() < 0.01 * torques.high;
    return isLevel && !(share > 0.95) ? FullLoadBasis::SetLoads : FullLoadBasis::HighestLoads;
}

bool isProbablyPartLoad(const Reduction& reduction) {
    const FullLoadBasis basis = fullLoadBasisOf(reduction);
    return basis == FullLoadBasis::FarUnderRating || basis == FullLoadBasis::SetLoads;
}

QString partLoadRemark(const Reduction& reduction) {
    const FullLoadBasis basis = fullLoadBasisOf(reduction);
    if (basis == FullLoadBasis::FarUnderRating)
        return Text::tr("full load was probably not run: no reading or mark shows it, and the "
                        "highest loads are far under the rating.");
    if (basis == FullLoadBasis::SetLoads)
        return Text::tr("full load was probably not run: no reading or mark shows it, and the "
                        "highest load is the same at every speed.");
    return {};
}

Range fullLoadSpeeds(const Reduction& reduction) {
    Range speeds;
    for (const Mode& mode : reduction.layout().fullLoad)
        speeds.include(mode.speed);
    return speeds;
}

} // namespace dynomap
