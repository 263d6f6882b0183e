#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/check/suspects.h"

namespace dynomap {
namespace {

bool followsLoad(const Channel& channel) {
    return channel.quantity() != Quantity::Temperature &&
           !QStringList{"speed", "barometer", "humidity", "relative_humidity", "vapour_pressure"}
                .contains(channel.id);
}

/// Temperatures and the barometer sit far from their zero, so a ratio is too lax a test for them.
Range allowedByGap(const Column& column, Range usual) {
    constexpr double endless = std::numeric_limits<double>::infinity();
    double gap = endless;
    if (column.key == "barometer")
        gap = std::max(3 * usual.span(), 0.05 * usual.high);
    else if (findChannel(column.key)->quantity() == Quantity::Temperature)
        gap = std::max(1.5 * usual.span(), 25 / unitNamed(column.unit).scale);
    const bool mayBeCold = column.key == "oil_temperature" || column.key == "coolant_temperature";
    return {mayBeCold ? -endless : usual.low - gap, usual.high + gap};
}

Rows rowsFarFromColumn(const Column& column, const Values& power) {
    const Channel& channel = *findChannel(column.key);
    // At idle and no load, nearly every reading falls away.
    const double light = 0.15 * quantile(thinned(power, 5000), 0.9);
    const Values sample = thinned(column.values, 5000);
    const double cut = std::max(0.005, 1.0 / (countFilled(sample) - 1));
    const Range usual{quantile(sample, cut), quantile(sample, 1 - cut)};
    // A low value says something only in a column that stays well above zero.
    const Range allowed{usual.low > 0.15 * usual.high ? usual.low / 2.2
                                                      : -std::numeric_limits<double>::infinity(),
                        usual.high * (channel.is(Channel::SpansDecades) ? 5 : 2.2)};
    const Range near = allowedByGap(column, usual);
    Rows rows = allRows(usual.high > 0 ? static_cast<int>(power.size()) : 0);
    rows.removeIf([&](int row) {
        const double value = column.values[row];
        return isBlank(value) || value == 0 || (allowed.contains(value) && near.contains(value)) ||
               (value < allowed.low && power[row] < light && followsLoad(channel));
    });
    return rows;
}

Finding describeOutlier(const Wording& words, const Column& column, int row, const Rows& far) {
    Values others = column.values;
    for (const int each : far)
        others[each] = blank;
    const Range range = rangeOf(others);
    const QString text = far.size() == 1
                             ? Text::tr("%1 is %2, far from the %3 to %4 of the other points.")
                             : Text::tr("%1 is %2, far from the %3 to %4 of nearly all points.");
    return {Finding::Warning, "outlier", row, column.key,
            text.arg(words.label(column.key), words.cell(column.key, row),
                     words.reading(column.key, range.low), words.reading(column.key, range.high))};
}

} // namespace

void checkOutliers(Inquiry& inquiry) {
    const Reduction& reduction = inquiry.reduction;
    const Values power = reduction.values("power");
    const QStringList basis = reduction.readingsBehind("computed.bsfc");
    const Rows faulted = inquiry.rowsFaultedIn(basis);
    Findings found;
    Rows doubted = faulted;
    for (const Column& column : reduction.session().columns) {
        if (column.isText || findChannel(column.key) == nullptr || countFilled(column.values) < 8 ||
            reduction.isResult(column.key) || findChannel(column.key)->is(Channel::IsFlag) ||
            column.key == "time")
            continue;
        const Rows far = rowsFarFromColumn(column, power);
        const Rows known = inquiry.rowsFaultedIn({column.key});
        for (const int row : far.mid(0, 50)) {
            doubted.append(row);
            if (!known.contains(row))
                found.append(describeOutlier(inquiry.words(), column, row, far));
        }
    }
    if (found.isEmpty())
        return;
    const Detective detective(reduction, constraintsOf(reduction, inquiry.unreliable), doubted,
                              inquiry.isTyped);
    for (Finding& finding : found) {
        // The end of a steep trend is far from the rest too.
        const double deviations = detective.expectation().deviations(
            reduction.part({finding.row}), "recorded." + finding.channel)[0];
        if (std::abs(deviations) < 2)
            continue;
        if (!faulted.contains(finding.row))
            inquiry.words().blame(finding, detective.suspectsAmong({finding.channel}, finding.row),
                                  inquiry.isTyped);
        inquiry.findings.append(finding);
    }
}

} // namespace dynomap
