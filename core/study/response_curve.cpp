#include "core/study/response_curve.h"

#include "core/study/statistics.h"

#include <numeric>
#include <set>

namespace dynomap {
namespace {

/// Least squares over -1 to 1 by Forsythe's orthogonal polynomials, whose coefficients err
/// independently.
class SweepPolynomial {
public:
    SweepPolynomial(const Values& x, Values y, int degree) {
        Values before(x.size(), 0);
        Values term(x.size(), 1);
        for (int k = 0; k <= degree; ++k) {
            Term each;
            for (int i = 0; i < x.size(); ++i) {
                each.norm += term[i] * term[i];
                each.centre += x[i] * term[i] * term[i];
                each.coefficient += y[i] * term[i];
            }
            each.centre /= each.norm;
            each.coefficient /= each.norm;
            each.ratio = k > 0 ? each.norm / terms_.last().norm : 0;
            terms_.append(each);
            for (int i = 0; i < x.size(); ++i) {
                y[i] -= each.coefficient * term[i];
                before[i] = (x[i] - each.centre) * term[i] - each.ratio * before[i];
            }
            before.swap(term);
        }
        freedom_ = static_cast<double>(x.size() - degree - 1);
        variance_ = freedom_ > 0 ? std::inner_product(y.begin(), y.end(), y.begin(), 0.0) / freedom_
                                 : blank;
        limit_ = studentLimit(freedom_);
    }

    struct Local {
        double value = 0, slope = 0;
        double slopeReach = 0; ///< The slope's 95 % half-width.
    };
    [[nodiscard]] Local at(double x) const {
        Local sum;
        QPointF before(0, 0); // A term's value and its slope.
        QPointF term(1, 0);
        for (const Term& each : terms_) {
            sum.value += each.coefficient * term.x();
            sum.slope += each.coefficient * term.y();
            sum.slopeReach += term.y() * term.y() / each.norm;
            before = (x - each.centre) * term + QPointF(0, term.x()) - each.ratio * before;
            std::swap(before, term);
        }
        sum.slopeReach =
            limit_ * std::sqrt(variance_ * sum.slopeReach) + 1e-9 * std::abs(sum.value);
        return sum;
    }
    [[nodiscard]] bool needsLastTerm() const {
        return std::abs(terms_.last().coefficient) >
               studentLimit(freedom_, 0.3) * std::sqrt(variance_ / terms_.last().norm);
    }
    [[nodiscard]] bool bendsDown() const { return terms_[2].coefficient < 0; }
    [[nodiscard]] bool knowsScatter() const { return freedom_ > 0; }

private:
    struct Term {
        double norm = 0, centre = 0, ratio = 0, coefficient = 0;
    };
    QList<Term> terms_;
    double freedom_, variance_, limit_;
};

} // namespace

ResponseCurve fitResponse(const QList<QPointF>& points) {
    Range range;
    for (const QPointF& point : points)
        range.include(point.x());
    Values x;
    Values y;
    for (const QPointF& point : points) {
        x.append(2 * (point.x() - range.low) / range.span() - 1);
        y.append(point.y());
    }
    SweepPolynomial fit(x, y, 2);
    if (std::set(x.begin(), x.end()).size() > 4 && x.size() > 5) {
        // A parabola through sides that differ only slightly is sure of a shifted optimum.
        if (const SweepPolynomial cubic(x, y, 3); x.size() > 6 || cubic.needsLastTerm())
            fit = cubic;
    }
    ResponseCurve result{.isMaximum = fit.bendsDown()};
    const double sign = result.isMaximum ? 1 : -1;
    constexpr int steps = 2000;
    const auto local = [&](int step) { return fit.at(2.0 * step / steps - 1); };
    const auto placeOf = [&](int step) { return range.at(static_cast<double>(step) / steps); };
    int best = 0;
    for (int step = 0; step <= steps; ++step) {
        if (step % 40 == 0)
            result.curve.append({placeOf(step), local(step).value});
        if (sign * local(step).value > sign * local(best).value)
            best = step;
    }
    // After Fieller: the optimum may lie wherever the slope cannot be told from zero.
    const auto isFlat = [&](int step) {
        return std::abs(local(step).slope) <= local(step).slopeReach;
    };
    int low = best - 1;
    int high = best + 1;
    while (low >= 0 && isFlat(low))
        --low;
    while (high <= steps && isFlat(high))
        ++high;
    if (!fit.knowsScatter())
        result.turn = ResponseCurve::TooFewPoints;
    else if (low >= 0 && high <= steps)
        result.turn = ResponseCurve::Clear;
    else if ((low < 0 && high > steps) || (best > 0 && best < steps))
        result.turn = ResponseCurve::WithinScatter;
    else
        result.turn = ResponseCurve::AtEdge;
    if (result.turn == ResponseCurve::Clear) {
        result.optimum = {placeOf(best), local(best).value};
        result.uncertainty = range.span() * std::max(best - low, high - best) / steps;
    }
    return result;
}

} // namespace dynomap
