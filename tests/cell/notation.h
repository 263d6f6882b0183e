#pragma once

#include "tests/cell/draft.h"
#include "tests/cell/sheet.h"

namespace dynomap::cell {

/// Writes numbers and names by a draft's habits, and notes the traits that come to show.
class Notation {
public:
    explicit Notation(Draft& draft) : draft_(draft), habits_(draft.habits) {}

    Entry number(double value, int decimals);
    /// A number and its unit, as "1500 rpm".
    QString quantity(double value, int decimals, const QString& symbol);
    /// A value in the field's column.
    Entry value(const Field& field, double printed);
    Entry reading(const Field& field, const DraftPoint& point);

    [[nodiscard]] QString unitOf(const Field& field) const;
    [[nodiscard]] QString withUnit(const QString& name, const QString& unit) const;
    /// With its unit, unless that stands elsewhere.
    [[nodiscard]] QString headerOf(const Field& field) const;

private:
    Entry stopwatchTime(double seconds);
    [[nodiscard]] bool isStopwatch(const Field& field) const;

    Draft& draft_;
    const Habits& habits_;
};

} // namespace dynomap::cell
