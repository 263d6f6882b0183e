#include "core/meaning/redundancy.h"

#include "core/model/units.h"

namespace dynomap {
namespace {

/// The common ratio of product to a x b, as printed; blank where they are not proportional.
double commonRatio(const Values& a, const Values& b, const Values& product) {
    const double largest = rangeOf(product).high;
    Values ratios;
    for (int i = 0; i < product.size(); ++i) {
        if (product[i] > 0.1 * largest && a[i] * b[i] > 0) // Small values are coarsely rounded.
            ratios.append(product[i] / (a[i] * b[i]));
    }
    const double ratio = median(ratios);
    return ratios.size() >= 2 && robustSpread(ratios) < 0.008 * ratio ? ratio : blank;
}

QList<Proof> proveUnits(const Contender& a, const Contender& b, const Contender& product,
                        double factor) {
    const double ratio = commonRatio(a.values, b.values, product.values);
    QList<Proof> proofs;
    for (const QString& first : a.units) {
        for (const QString& second : b.units) {
            for (const QString& third : product.units) {
                const double expected = factor * unitNamed(first).scale * unitNamed(second).scale /
                                        unitNamed(third).scale;
                if (!(std::abs(ratio / expected - 1) < 0.006))
                    continue;
                const QList<Proof> found{
                    {a.column, first}, {b.column, second}, {product.column, third}};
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
                if (const QList<Proof> proofs = proveUnits(first, second, third, factor);
                    !proofs.isEmpty()) {
                    best = proofs;
                    bestScore = score;
                }
            }
        }
    }
    return best;
}

} // namespace dynomap
