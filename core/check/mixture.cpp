#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/check/suspects.h"
#include "core/reduce/remarks.h"
#include "core/study/statistics.h"

// Fuel, air and lambda against each other, by the session's own scatter.

namespace dynomap {
namespace {

struct MixtureTrend {
    double change = 0; ///< Over the whole range.
    double standardErrors = 0;
};

MixtureTrend trendOfDepartures(const Values& along, const Values& departures) {
    const double usual = median(departures);
    const double limit = std::max(0.01, 4 * robustSpread(departures));
    Rows rows = allRows(static_cast<int>(along.size()));
    rows.removeIf([&](int row) {
        return isBlank(along[row]) || !(std::abs(departures[row] - usual) < limit);
    });
    const Values places = pick(along, rows);
    const double span = rangeOf(places).span();
    if (rows.size() < 10 || !(span > 0))
        return {};
    const Offset slope = slopeOf(places, pick(departures, rows));
    return {slope.value * span, std::abs(slope.value) / std::sqrt(std::max(1e-30, slope.variance))};
}

/// A meter that drifts, or is not linear, stays within what each single point is allowed.
std::optional<Finding> mixtureDrift(const Inquiry& inquiry, const Constraint& mixture,
                                    const Values& departures) {
    if (std::ranges::any_of(inquiry.findings, [&](const Finding& each) {
            return each.rule == "column" && mixture.readings.contains(each.channel);
        }))
        return {};
    const Rows order = allRows(inquiry.reduction.rowCount());
    const MixtureTrend inTime = trendOfDepartures({order.begin(), order.end()}, departures);
    const MixtureTrend inLoad = trendOfDepartures(inquiry.reduction.values("torque"), departures);
    const bool followsTime = inTime.standardErrors >= inLoad.standardErrors;
    const MixtureTrend& trend = followsTime ? inTime : inLoad;
    if (trend.standardErrors < 6 || std::abs(trend.change) < (followsTime ? 0.03 : 0.06))
        return {};
    const QString text =
        followsTime ? Text::tr("Fuel rate, air flow and mixture drift apart by %1 % from the first "
                               "point to the last. Check the three instruments.")
                    : Text::tr("Fuel rate, air flow and mixture move apart by %1 % from the "
                               "lowest load to the highest. Check the three instruments.");
    return Finding{Finding::Warning, "drift", 0, fuelColumn(inquiry.reduction),
                   text.arg(showFixed(100 * std::expm1(std::abs(trend.change)), 0))};
}

/// Stretches of three points or more that all lie to one side, well beyond the noise.
Rows shiftedRows(const Values& departures) {
    Values steps;
    for (int i = 1; i < departures.size(); ++i)
        steps.append(departures[i] - departures[i - 1]);
    const double noise = robustSpread(steps) / std::sqrt(2.0);
    const double usual = median(departures);
    const auto sideOf = [&](int row) {
        const double shift = departures.value(row, blank) - usual;
        return std::abs(shift) > std::max(0.02, 2.5 * noise) ? std::copysign(1.0, shift) : 0;
    };
    Rows shifted;
    Rows run;
    for (int row = 0; row < departures.size(); ++row) {
        run.append(row);
        if (sideOf(row + 1) == sideOf(row) && sideOf(row) != 0)
            continue;
        if (run.size() >= 3 &&
            std::abs(median(pick(departures, run)) - usual) > std::max(0.035, 3.5 * noise))
            shifted += run;
        run.clear();
    }
    return shifted;
}

Finding describeShift(const Inquiry& inquiry, const Constraint& mixture, const Rows& rows,
                      const Values& departures) {
    Values others = departures;
    for (const int row : rows)
        others[row] = blank;
    Values shifts = pick(departures, rows);
    std::ranges::transform(shifts, shifts.begin(), [usual = median(others)](double each) {
        return std::abs(each - usual);
    });
    const double shift = median(shifts);
    const QString odd = oddReadingAt(inquiry, mixture, rows);
    return {Finding::Warning,
            "column",
            rows.first(),
            odd.isEmpty() ? fuelColumn(inquiry.reduction) : odd,
            Text::tr("Fuel rate, air flow and mixture disagree by about %1 % more than elsewhere, "
                     "at points in a row: %2.")
                    .arg(showFixed(100 * std::expm1(shift), 0),
                         pointList(inquiry.reduction.session(), rows)) +
                ' ' +
                (odd.isEmpty()
                     ? Text::tr("Check the three instruments.")
                     : Text::tr("The likeliest cause: %1.").arg(inquiry.words().label(odd))),
            blank,
            rows.mid(1)};
}

} // namespace

QString oddReadingAt(const Inquiry& inquiry, const Constraint& mixture, const Rows& rows) {
    const Reduction& reduction = inquiry.reduction;
    const Detective detective(reduction, constraintsOf(reduction, inquiry.unreliable), rows, false);
    QMap<QString, double> chances;
    const Rows tried = thinned(rows, 12);
    for (const int row : tried) {
        for (const Suspect& suspect : detective.suspectsAmong(
                 mixture.readings, reduction.session().subset({row}), row, false))
            chances[suspect.key] += suspect.chance / static_cast<double>(tried.size());
    }
    const auto likeliest = std::max_element(chances.cbegin(), chances.cend());
    return likeliest != chances.cend() && *likeliest > 0.7 ? likeliest.key() : QString();
}

void checkMixtureScatter(Inquiry& inquiry) {
    const Reduction reduction = inquiry.reduction;
    const QList<Constraint> constraints = constraintsOf(reduction, inquiry.unreliable);
    const auto mixture = std::ranges::find(constraints, Constraint::Mixture, &Constraint::kind);
    if (mixture == constraints.end())
        return;
    const Values departures = departuresFrom(reduction, *mixture);
    Rows shifted;
    if (const std::optional<Finding> drift = mixtureDrift(inquiry, *mixture, departures))
        inquiry.findings.append(*drift);
    else if (countFilled(departures) >= 10)
        shifted = shiftedRows(departures);
    const Rows stuck = inquiry.rowsFaultedIn(mixture->readings);
    shifted.removeIf([&](int row) { return stuck.contains(row); });
    if (shifted.size() >= 3) {
        inquiry.findings.append(describeShift(inquiry, *mixture, shifted, departures));
        inquiry.blankOut(inquiry.findings.last().channel, shifted);
    }
    const double usual = median(departures);
    const double allowed = std::max(0.05, 5 * robustSpread(departures));
    const QStringList keys = mixture->readings + reduction.readingsBehind("computed.bsfc");
    const Rows faulted = inquiry.rowsFaultedIn(keys) + shifted;
    Rows rows = allRows(reduction.rowCount());
    rows.removeIf([&](int row) {
        return !(std::abs(departures[row] - usual) > allowed) || faulted.contains(row);
    });
    // More than a few are the session's scatter.
    const int judged = countFilled(departures);
    if (rows.isEmpty() || judged < 10 || rows.size() > std::clamp(judged / 15, 2, 50))
        return;
    const Detective detective(reduction, constraints, rows + faulted, inquiry.isTyped);
    for (const int row : std::as_const(rows)) {
        const Suspects suspects = detective.suspectsAmong(mixture->readings, row);
        if (suspects.isEmpty() || suspects.first().chance < 0.9)
            continue;
        Finding finding{Finding::Warning, "mixture", row, mixture->channel,
                        describeBreach(inquiry.words(), *mixture, row) + ' ' +
                            Text::tr("At the other points, it is about %1 times.")
                                .arg(showFixed(std::exp(usual), 2))};
        inquiry.words().blame(finding, suspects, inquiry.isTyped);
        inquiry.findings.append(finding);
    }
}

} // namespace dynomap
