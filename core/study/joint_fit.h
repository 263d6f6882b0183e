#pragma once

#include "core/modes/envelope.h"
#include "core/study/statistics.h"

#include <array>
#include <vector>

namespace dynomap {

/// An operating point of one level, with its repeats averaged.
struct StudyMode {
    double speed = 0, torque = 0;
    double value = 0; ///< On the scale on which a level's effect is an offset.
    Rows rows{};
    double repeatSquares = 0; ///< Of the readings about `value`.
};
using StudyModes = QList<StudyMode>;

/// One smooth surface through the modes of two levels, and the offset between them.
///
/// It is a Gaussian process like the map's. Two separate maps would each know only half of the
/// points, and would not say how much of their error the compared places share. It also serves
/// for one speed, for a full-load curve and for a few modes, which span no map.
class JointFit {
public:
    /// The cost is cubic, so give it a hundred modes or so of each.
    JointFit(const StudyModes& baseline, const StudyModes& level, bool ignoresLoad);

    [[nodiscard]] const Offset& offset() const { return offset_; }
    /// On the baseline.
    [[nodiscard]] double at(const StudyMode& place) const;
    /// The mode that the others contradict by more than `leastMiss` and than chance allows,
    /// counting the baseline's first; -1 for none.
    [[nodiscard]] int wildMode(double leastMiss) const;

private:
    struct Site {
        double x = 0, y = 0, loadShare = 0;
    };
    enum Knob { LogNoise, LogLengthX, LogLengthY, LogBend, BendStart, KnobCount };
    using Tuning = std::array<double, KnobCount>;
    using Vector = std::vector<double>;
    /// Generalised least squares for one tuning. The vectors are whitened.
    struct Solution {
        Vector factor, ones, side, residual; ///< `side` is made orthogonal to `ones`.
        double constant = 0, offset = 0;
        double deviance = std::numeric_limits<double>::infinity(); ///< Priors included.
    };

    [[nodiscard]] Site siteOf(const StudyMode& mode) const;
    [[nodiscard]] Vector covariances(const Site& site, size_t count, const Tuning& tuning) const;
    [[nodiscard]] Solution solve(const Tuning& tuning) const;
    void tune();
    void estimateOffset();
    [[nodiscard]] double freedom() const { return static_cast<double>(sites_.size()) - 2; }

    bool ignoresLoad_;
    Range speeds_, torques_;
    Curve top_;
    std::vector<Site> sites_;
    Vector values_, sides_;
    Tuning tuning_{};
    Solution solution_;
    Offset offset_;
};

} // namespace dynomap
