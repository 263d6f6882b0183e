#include "core/meaning/redundancy.h"

#include "core/model/units.h"

namespace dynomap {
namespace {

/// The common ratio of product to a x b, as printed; blank where they are not proportional.
double commonRatio(const Values& a, const Values& b, const Values& product, double tolerance) {
    const double largest = rangeOf(product).high;
    Values ratios;
    for (int i = 0; i < product.size(); ++i) {
        if (product[i] > 0.1 * largest && a[i] * b[i] > 0) // Small values are coarsely rounded.
            ratios.append(product[i] / (a[i] * b[i]));
    }
    const double ratio = median(ratios);
    return ratios.size() >= 2 && robustSpread(ratios) < 1.33 * tolerance * ratio ? ratio : blank;
}

QList<Proof> proveUnits(const Contender& a, const Contender& b, const Contender& product,
                        double factor, bool isExact) {
    const double tolerance = isExact ? 0.006 : 0.08;
    const double ratio = commonRatio(a.values, b.values, product.values, tolerance);
    QList<Proof> proofs;
    for (const QString& first : a.units) {
        for (const QString& second : b.units) {
            for (const QString& third : product.units) {
                const double expected = factor * unitNamed(first).scale * unitNamed(second).scale /
                                        unitNamed(third).scale;
                if (!(std::abs(ratio / expected - 1) < tolerance))
                    continue;
                const QList<Proof> found{{a.column, first, isExact, a.channel},
                                         {b.column, second, isExact, b.channel},
                                         {product.column, third, isExact, product.channel}};
                if (proofs.isEmpty())
                    proofs = found;
                for (int i = 0; i < proofs.size(); ++i) {
                    if (proofs[i].unit != found[i].unit)
                        proofs[i].unit.clear();
                }
            }
        }
    }
    return proofs;
}

} // namespace

QList<Proof> proveProduct(const QList<Contender>& a, const QList<Contender>& b,
                          const QList<Contender>& product, double factor) {
    constexpr int mostTried = 8;
    QList<Proof> best;
    int bestScore = std::numeric_limits<int>::min();
    for (const Contender& first : a.mid(0, mostTried)) {
        for (const Contender& second : b.mid(0, mostTried)) {
            for (const Contender& third : product.mid(0, mostTried)) {
                const int score = first.score + second.score + third.score;
                if (score <= bestScore)
                    continue;
                if (const QList<Proof> proofs = proveUnits(first, second, third, factor, true);
                    !proofs.isEmpty()) {
                    best = proofs;
                    bestScore = score;
                }
            }
        }
    }
    if (!best.isEmpty() || a.isEmpty() || b.isEmpty() || product.isEmpty() ||
        !(a[0].channel + b[0].channel + product[0].channel).isEmpty())
        return best;
    return proveUnits(a[0], b[0], product[0], factor, false);
}

} // namespace dynomap
