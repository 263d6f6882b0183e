#pragma once

#include "core/check/finding.h"

namespace dynomap {

struct Suspect;

/// Puts a session's numbers into the user's units, for messages.
struct Wording {
    Reduction reduction;
    DisplayUnits units;

    [[nodiscard]] QString label(const QString& key) const;
    /// "33.0 %": as the cell was typed, or else converted with as many digits.
    [[nodiscard]] QString cell(const QString& key, int row) const;
    /// A value in base units.
    [[nodiscard]] QString value(const QString& key, double base, int significant = 4) const;
    /// A value in its column's unit.
    [[nodiscard]] QString reading(const QString& key, double recorded, int significant = 4) const;

    /// Points the finding at the likeliest cell, and adds the suggestion or else the candidates.
    void blame(Finding& finding, const QList<Suspect>& suspects, bool maySuggest) const;

private:
    [[nodiscard]] bool isConverted(const QString& key) const;
    /// As `reading`, followed by the number that the cell holds where that is another.
    [[nodiscard]] QString exactly(const QString& key, double recorded) const;
};

} // namespace dynomap
