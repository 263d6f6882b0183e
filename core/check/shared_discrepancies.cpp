#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/check/suspects.h"
#include "core/reduce/remarks.h"

namespace dynomap {
namespace {

constexpr int fewestSharing = 3;

/// Of the breaching rows, those in stretches that are all off by much the same factor.
Rows rowsInRuns(const Rows& breaches, const Values& departures) {
    Rows shared;
    for (qsizetype start = 0, end = 1; end <= breaches.size(); ++end) {
        if (end < breaches.size() && breaches[end] == breaches[end - 1] + 1) {
            const double before = departures[breaches[end - 1]];
            const double now = departures[breaches[end]];
            if (before * now > 0 &&
                std::abs(now - before) < 0.02 + 0.15 * std::min(0.3, std::abs(before)))
                continue;
        }
        if (end - start >= fewestSharing)
            shared += breaches.mid(start, end - start);
        start = end;
    }
    return shared;
}

/// The modest breaches, where they are too many, or too like their neighbours, to be slips.
Rows rowsInScatter(Rows breaches, Values departures) {
    constexpr double modest = 0.25;
    breaches.removeIf([&](int row) { return !(std::abs(departures[row]) < modest); });
    if (breaches.size() < fewestSharing)
        return {};
    Values sizes;
    for (const int row : std::as_const(breaches))
        sizes.append(std::abs(departures[row]));
    const double limit = std::min(modest, 4 * median(sizes));
    breaches.removeIf([&](int row) { return std::abs(departures[row]) > limit; });
    departures.removeIf([&](double departure) { return !(std::abs(departure) <= limit); });
    double together = 0;
    double apart = 0;
    for (int i = 1; i < departures.size(); ++i) {
        together += std::pow(departures[i] + departures[i - 1], 2);
        apart += std::pow(departures[i] - departures[i - 1], 2);
    }
    const bool isSmooth = together > 3 * apart;
    const bool isCommon = breaches.size() >= 5 && breaches.size() * 4 >= departures.size();
    return isSmooth || isCommon ? breaches : Rows();
}

/// A scanner or a typist may lose the decimal point in row after row, and each can be put right.
Rows withoutMovedPoints(const Inquiry& inquiry, const Constraint& constraint, Rows breaches,
                        const Values& departures) {
    constexpr int mostTried = 80;
    const Rows inRuns = rowsInRuns(breaches, departures);
    if (!inquiry.isTyped || inRuns.isEmpty() || inRuns.size() > mostTried)
        return breaches;
    const Detective detective(inquiry.reduction,
                              constraintsOf(inquiry.reduction, inquiry.unreliable), breaches, true);
    for (const int row : inRuns) {
        const Suspects suspects = detective.suspectsAmong(constraint.readings, row);
        if (!suspects.isEmpty() && suspects.first().guess.kind == Guess::MovedPoint)
            breaches.removeOne(row);
    }
    return breaches;
}

Finding describeShared(const Wording& words, const Constraint& constraint, const Rows& rows,
                       const Values& departures) {
    double largest = 0;
    for (const double departure : pick(departures, rows))
        largest = std::max(largest, std::abs(std::expm1(departure)));
    QStringList readings;
    for (const QString& key : constraint.readings) {
        if (key != constraint.channel)
            readings.append(words.label(key));
    }
    return {largest > 0.1 ? Finding::Error : Finding::Warning,
            "column",
            rows.first(),
            constraint.channel,
            Text::tr("%1 departs by up to %2 % from what follows from: %3. Many points share this, "
                     "so look for a cause in the instruments or the calculation. Points: %4.")
                .arg(words.label(constraint.channel), showNumber(100 * largest, 2),
                     readings.join(", "), pointList(words.reduction.session(), rows)),
            blank,
            rows.mid(1)};
}

} // namespace

void checkSharedDiscrepancies(Inquiry& inquiry) {
    const Wording words = inquiry.words();
    QList<Constraint> constraints = constraintsOf(words.reduction, inquiry.unreliable);
    constraints.removeIf([](const Constraint& each) {
        return each.kind != Constraint::Result && each.kind != Constraint::Mixture;
    });
    const QList<Values> scores = assess(words.reduction, constraints, true);
    QSet<int> reported;
    for (int c = 0; c < constraints.size(); ++c) {
        Rows breaches = allRows(words.reduction.rowCount());
        breaches.removeIf([&](int row) { return !(std::abs(scores[c][row]) > 1); });
        if (breaches.isEmpty())
            continue;
        // Where all points scatter nearly as far, the furthest one or two are nothing special.
        const double scatter = countFilled(scores[c]) >= 8 ? 3 * robustSpread(scores[c]) : 0;
        Rows ordinary = breaches;
        ordinary.removeIf([&](int row) { return std::abs(scores[c][row]) > scatter; });
        const Values departures = departuresFrom(words.reduction, constraints[c]);
        breaches = withoutMovedPoints(inquiry, constraints[c], breaches, departures);
        Rows rows;
        std::ranges::set_union(rowsInRuns(breaches, departures),
                               rowsInScatter(breaches, departures), std::back_inserter(rows));
        if (rows.size() < fewestSharing)
            rows = ordinary;
        if (rows.isEmpty())
            continue;
        if (constraints[c].kind == Constraint::Mixture && rows.size() >= fewestSharing) {
            if (const QString odd = oddReadingAt(inquiry, constraints[c], rows); !odd.isEmpty())
                constraints[c].channel = odd;
        }
        // One faulty instrument shows in every result that rests on it.
        if (rows.size() >= fewestSharing &&
            !std::ranges::all_of(rows, [&](int row) { return reported.contains(row); }))
            inquiry.findings.append(describeShared(words, constraints[c], rows, departures));
        reported.unite({rows.begin(), rows.end()});
        inquiry.blankOut(constraints[c].channel, rows);
    }
}

} // namespace dynomap
