#pragma once

#include "core/check/wording.h"

namespace dynomap {

struct Constraint;

/// One run of `checkSession`. Each part adds to `findings`, with rows that count within
/// `reduction`.
struct Inquiry {
    /// The included points. A part that explains a fault of many cells puts them right or blanks
    /// them here, so that no later part reports them one by one.
    Reduction reduction;
    DisplayUnits units;
    bool isSampled = false;   ///< The rows are a logger's samples, and no operating points.
    bool isTyped = true;      ///< A person may have written the numbers.
    QStringList unreliable{}; ///< Columns that are wrong throughout, with no known remedy.
    Findings findings{};

    [[nodiscard]] Wording words() const { return {reduction, units}; }
    void blankOut(const QString& key, const Rows& rows);
    /// The points with a finding about one of these columns.
    [[nodiscard]] Rows rowsFaultedIn(const QStringList& keys) const;
};

void checkStuckSensors(Inquiry& inquiry);
void checkColumns(Inquiry& inquiry);
void checkBestEfficiency(Inquiry& inquiry);
void checkSharedDiscrepancies(Inquiry& inquiry);
void checkContradictions(Inquiry& inquiry);
void checkMixtureScatter(Inquiry& inquiry);
void checkOutliers(Inquiry& inquiry);
void checkAirLeak(Inquiry& inquiry);
void checkFullLoadCurve(Inquiry& inquiry);
void checkTrends(Inquiry& inquiry);
void checkConditions(Inquiry& inquiry);
/// Each reading that the fuel map of the whole session sets aside gets a finding that says so.
void noteStrays(const Wording& words, Findings& findings);

/// Of fuel, air and mixture, the column that the other points contradict at these rows; or nothing.
QString oddReadingAt(const Inquiry& inquiry, const Constraint& mixture, const Rows& rows);
/// The column that the fuel rate mainly comes from.
QString fuelColumn(const Reduction& reduction);
/// That which the engine reaches at its best few points; blank where it is not known.
double bestEfficiency(const Reduction& reduction);
/// What an engine of this kind reaches at its best, at the least.
double leastBestEfficiency(const Reduction& reduction);

} // namespace dynomap
