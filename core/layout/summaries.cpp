#include "core/layout/summaries.h"

namespace dynomap {
namespace {

bool isSurelySummary(const NumberRow& row, const QList<NumberRow>& points, bool anyStatistic) {
    const Agreement found = compareWithStatistics(row, points, anyStatistic);
    // Two points and their sum or mean are too easily three evenly spaced points.
    const int needed = points.size() < 3 && found.missing == 0 ? 3 : (found.missing > 0 ? 1 : 2);
    return points.size() >= 2 && found.differing == 0 && found.telling >= needed;
}

} // namespace

Agreement compareWithStatistics(const NumberRow& row, const QList<NumberRow>& points,
                                bool anyStatistic) {
    Agreement found;
    for (int i = 0; i < row.size(); ++i) {
        Values column;
        for (const NumberRow& point : points)
            column.append(point.value(i).value);
        const double count = countFilled(column);
        const double value = row[i].value;
        found.missing += isBlank(value) && count == static_cast<double>(points.size()) ? 1 : 0;
        if (isBlank(value))
            continue;
        const Range range = rangeOf(column);
        const double digit = std::pow(10, -std::min<int>(row[i].decimals, 12));
        // The statistic may have been taken before the points were rounded.
        const double tolerance = std::min(digit, 0.1 * std::abs(value)) + 5e-4 * std::abs(value);
        const auto is = [&](double statistic) { return std::abs(value - statistic) <= tolerance; };
        const bool isSum = is(mean(column) * count);
        const bool agrees = isSum || is(mean(column)) ||
                            (anyStatistic && (is(range.low) || is(range.high) || is(count) ||
                                              is(median(column)) || is(standardDeviation(column))));
        ++(agrees ? found.agreeing : found.differing);
        found.telling += agrees && (range.span() > 10 * tolerance || (isSum && value > range.high));
    }
    return found;
}

Rows unlabelledSummaries(const QList<NumberRow>& rows, const Rows& runStarts) {
    constexpr int mostRows = 5;
    Rows found;
    QList<NumberRow> all;
    QList<NumberRow> block;
    for (int run = 0; run < runStarts.size(); ++run) {
        const int start = runStarts[run];
        const int end = runStarts.value(run + 1, static_cast<int>(rows.size()));
        int cut = std::max(start, end - mostRows);
        for (; cut < end; ++cut) {
            const QList<NumberRow> own = cut > start ? rows.mid(start, cut - start) : block;
            const QList<NumberRow> whole = cut > start ? all + own : all;
            int row = cut;
            while (row < end && (isSurelySummary(rows[row], own, row > cut) ||
                                 isSurelySummary(rows[row], whole, row > cut)))
                ++row;
            if (row == end)
                break;
        }
        for (int row = cut; row < end; ++row)
            found.append(row);
        if (cut > start)
            all += block = rows.mid(start, cut - start);
    }
    return found;
}

} // namespace dynomap
