#include "core/map/optimum.h"

namespace dynomap {
namespace {

/// The most by which a loaded place can be worse than the best and yet not be told from it.
double widestTie(const EngineMap& map, const Mesh& mesh, const Estimate& best) {
    Places loaded = thinned(mesh.nodes, 300);
    const double lightest = 0.15 * map.envelope().torques().high;
    loaded.removeIf([&](QPointF place) { return place.y() < lightest; });
    double share = 0;
    for (const Estimate& each : map.estimatesAt(loaded))
        share = std::fmax(share, each.uncertainty / std::abs(each.value));
    return 1.5 * (best.uncertainty + share * std::abs(best.value));
}

} // namespace

BestRegion bestRegionOf(const EngineMap& map, const Mesh& mesh, const Values& values, BestIs best) {
    const double sign = best == BestIs::Lowest ? 1 : -1;
    const auto node = std::ranges::min_element(
        values, {}, [&](double value) { return isBlank(value) ? largestReading : sign * value; });
    BestRegion region{mesh.nodes[node - values.begin()]};
    region.estimate = map.estimatesAt({region.place}).first();
    if (!(region.estimate.uncertainty > 0))
        return region;

    Values margins;
    for (const double value : values)
        margins.append(sign * (*node - value));
    // The covariance is dear, so it is worked out only where it can decide.
    Rows close = allRows(static_cast<int>(values.size()));
    close.removeIf([&, widest = widestTie(map, mesh, region.estimate)](int i) {
        return !(-margins[i] <= widest);
    });
    const Values halfWidths = map.uncertaintyAgainst(region.place, pick(mesh.nodes, close));
    // A smooth fit rounds off a kink, as at enrichment, and is then too sure of nearby differences.
    for (int k = 0; k < close.size(); ++k)
        margins[close[k]] += std::fmax(halfWidths[k], region.estimate.uncertainty);
    region.loops = traceContour(mesh, margins, 0).loops;
    return region;
}

} // namespace dynomap
