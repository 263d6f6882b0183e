#pragma once

#include "core/check/assessment.h"
#include "core/check/expectation.h"
#include "core/check/slips.h"

namespace dynomap {

/// A cell that may be the wrong one of its point.
struct Suspect {
    QString key;
    double chance = 0; ///< That it is this cell.
    Guess guess{};
    double chanceOfGuess = 0;    ///< That it is this cell, and the guess is within 2 % or a digit.
    bool isRoughlyKnown = false; ///< If it is this cell, the guess is probably within a fifth.

    /// No rival comes near, so the guess may be suggested.
    [[nodiscard]] bool isCertain() const { return chanceOfGuess >= 0.95; }
};
/// The likeliest first.
using Suspects = QList<Suspect>;

/// Weighs every change of a single cell by Bayes' rule: how often such a fault happens, times how
/// well the changed point fits its own equations and the other points.
class Detective {
public:
    /// Learns what is usual from all points but the `doubted`.
    Detective(const Reduction& whole, const QList<Constraint>& constraints, const Rows& doubted,
              bool isTyped);

    /// `point` is the session's `row`, perhaps with other cells mended. Where it `mayBeSound`, the
    /// chances leave room for nothing being wrong.
    [[nodiscard]] Suspects suspectsAmong(const QStringList& keys, const Session& point, int row,
                                         bool mayBeSound) const;
    [[nodiscard]] Suspects suspectsAmong(const QStringList& keys, int row) const;
    /// The point with the suspect's guess in place.
    [[nodiscard]] static Session mended(const Session& point, const Suspect& suspect);
    [[nodiscard]] const Expectation& expectation() const { return expectation_; }

private:
    struct Trial {
        QString key;
        Guess guess;
        double rarity = 0;   ///< Minus the logarithm of the fault's chance.
        double surprise = 0; ///< Likewise, of the changed point.
    };
    struct Scatter {
        double centre = 0;
        double spread = 0.4;
    };

    [[nodiscard]] static Session variantsOf(const Session& point, const QList<Trial>& trials);
    void weigh(const Session& point, QList<Trial>& trials, bool withRounding) const;
    [[nodiscard]] QList<Trial> anyValues(const QStringList& keys, const Session& point) const;
    [[nodiscard]] Suspect summarise(const QList<Trial>& ofKey, const Session& point, int row,
                                    double least, double total) const;

    Reduction whole_;
    QList<Constraint> constraints_;
    Rows sound_;
    Expectation expectation_;
    QList<Scatter> scatters_; ///< Of each constraint's score.
    bool isTyped_;
};

} // namespace dynomap
