#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/check/suspects.h"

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
    if (rows.size() < 10)
        return {};
    const double centre = mean(pick(along, rows));
    const double level = mean(pick(departures, rows));
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const int row : std::as_const(rows)) {
        xx += std::pow(along[row] - centre, 2);
        xy += (along[row] - centre) * (departures[row] - level);
        yy += std::pow(departures[row] - level, 2);
    }
    if (!(xx > 0))
        return {};
    const double variance =
        std::max(1e-30, yy - xy * xy / xx) / static_cast<double>(rows.size() - 2);
    return {xy / xx * rangeOf(pick(along, rows)).span(), std::abs(xy) / std::sqrt(variance * xx)};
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

} // namespace

void checkMixtureScatter(Inquiry& inquiry) {
    const Reduction& reduction = inquiry.reduction;
    const QList<Constraint> constraints = constraintsOf(reduction, inquiry.unreliable);
    const auto mixture = std::ranges::find(constraints, Constraint::Mixture, &Constraint::kind);
    if (mixture == constraints.end())
        return;
    const Values departures = departuresFrom(reduction, *mixture);
    if (const std::optional<Finding> drift = mixtureDrift(inquiry, *mixture, departures))
        inquiry.findings.append(*drift);
    const double usual = median(departures);
    const double allowed = std::max(0.05, 5 * robustSpread(departures));
    const QStringList keys = mixture->readings + reduction.readingsBehind("computed.bsfc");
    const Rows faulted = inquiry.rowsFaultedIn(keys);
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
