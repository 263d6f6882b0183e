#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/check/suspects.h"

#include <algorithm>

namespace dynomap {
namespace {

constexpr int mostLocated = 400;
constexpr int mostReported = 5000;

bool isBreach(double score) {
    return std::abs(score) > 1;
}

/// Looks for the fewest changes of single cells that reconcile one point.
class Locator {
public:
    Locator(const Inquiry& inquiry, const QList<Constraint>& constraints, int row)
        : inquiry_(inquiry), constraints_(constraints), row_(row),
          point_(inquiry.reduction.session().subset({row})), scores_(scoresOf(point_)) {}

    /// Without a detective, it only says what is wrong.
    Findings run(const Detective* detective) {
        Findings findings;
        for (int round = 0;; ++round) {
            Rows breached = allRows(static_cast<int>(scores_.size()));
            breached.removeIf([&](int c) { return !isBreach(scores_[c]); });
            if (breached.isEmpty())
                break;
            const Suspects suspects =
                detective != nullptr && round < 3
                    ? detective->suspectsAmong(keysOf(breached), point_, row_, false)
                    : Suspects();
            const Session changed =
                suspects.isEmpty() ? point_ : Detective::mended(point_, suspects.first());
            const Values after = scoresOf(changed);
            Rows mended = breached;
            mended.removeIf([&](int c) { return !(std::abs(after[c]) <= 1); });
            if (mended.isEmpty()) {
                findings.append(unexplained(breached));
                break;
            }
            findings.append(explained(suspects, mended, after));
            changed_.append(suspects.first().key);
            point_ = changed;
            scores_ = after;
        }
        return findings;
    }

private:
    [[nodiscard]] Wording wordsOfPoint() const {
        return {inquiry_.reduction.withReadings(point_), inquiry_.units};
    }

    [[nodiscard]] Values scoresOf(const Session& point) const {
        Values scores;
        for (const Values& score :
             assess(inquiry_.reduction.withReadings(point), constraints_, true))
            scores.append(score[0]);
        return scores;
    }

    [[nodiscard]] QStringList keysOf(const Rows& breached) const {
        QStringList keys;
        for (const int c : breached)
            keys += constraints_[c].readings;
        keys.removeIf([&](const QString& key) { return changed_.contains(key); });
        return keys;
    }

    /// A recorded result that is slightly off, although other results confirm each of its readings,
    /// spoils nothing: the computed value is the one in use.
    [[nodiscard]] bool isHarmless(const Suspect& change, const Rows& mended) const {
        const double ratio = change.guess.number.value / point_.column(change.key)->values[0];
        if (mended.size() > 1 || !inquiry_.reduction.isResult(change.key) ||
            !(std::abs(ratio - 1) < 0.1))
            return false;
        QStringList confirmed{change.key};
        for (int c = 0; c < constraints_.size(); ++c) {
            if (constraints_[c].kind == Constraint::Result && std::abs(scores_[c]) <= 1)
                confirmed += constraints_[c].readings;
        }
        return std::ranges::all_of(constraints_[mended[0]].readings,
                                   [&](const QString& key) { return confirmed.contains(key); });
    }

    [[nodiscard]] Finding explained(const Suspects& suspects, const Rows& mended,
                                    const Values& after) {
        const Constraint& first = constraints_[mended.first()];
        Finding finding{isHarmless(suspects.first(), mended) ? Finding::Warning : Finding::Error,
                        first.rule(), row_,
                        first.kind == Constraint::Range ? first.channel : QString(),
                        describeBreach(wordsOfPoint(), first, 0)};
        for (int c = 0; c < constraints_.size(); ++c)
            maySuggest_ = maySuggest_ && (isBreach(scores_[c]) || !isBreach(after[c]));
        const Suspect& likeliest = suspects.first();
        // What only just fails may be noise, whichever digit would mend it.
        const bool isPlain =
            likeliest.key == first.channel || std::ranges::any_of(mended, [&](int c) {
                return std::abs(scores_[c]) > 1.8 || constraints_[c].kind != Constraint::Result;
            });
        const bool maySuggest = inquiry_.isTyped && maySuggest_ && isPlain;
        // Of a result that is simply wrong, the breach would only repeat the advice.
        if (maySuggest && likeliest.isCertain() && first.kind == Constraint::Result &&
            likeliest.key == first.channel && likeliest.guess.kind == Guess::Solved)
            finding.message.clear();
        inquiry_.words().blame(finding, suspects, maySuggest);
        finding.channel = likeliest.key;
        // What follows would rest on a guess.
        maySuggest_ = maySuggest_ && likeliest.chance > 0.9;
        return finding;
    }

    [[nodiscard]] Finding unexplained(const Rows& breached) const {
        QStringList sentences;
        for (const int c : breached)
            sentences.append(describeBreach(wordsOfPoint(), constraints_[c], 0));
        const Constraint& first = constraints_[breached.first()];
        // A logger's channels lag and are smoothed, each in its own way.
        const bool mayBeLag = inquiry_.isSampled && std::ranges::all_of(breached, [&](int c) {
                                  return constraints_[c].kind == Constraint::Result ||
                                         constraints_[c].kind == Constraint::Mixture;
                              });
        const QString leaping = inquiry_.isSampled ? leapingAmong(keysOf(breached)) : QString();
        if (!leaping.isEmpty())
            sentences.prepend(
                Text::tr("%1 leaps to %2 for this one sample.")
                    .arg(inquiry_.words().label(leaping), inquiry_.words().cell(leaping, row_)));
        return {mayBeLag ? Finding::Warning : Finding::Error, first.rule(), row_,
                leaping.isEmpty() ? first.channel : leaping, sentences.join(' ')};
    }

    /// The only column that is far from both neighbouring samples, while they agree.
    [[nodiscard]] QString leapingAmong(QStringList keys) const {
        keys.removeDuplicates();
        keys.removeIf([&](const QString& key) {
            const Values& values = inquiry_.reduction.session().column(key)->values;
            const double before = values.value(row_ - 1, blank);
            const double after = values.value(row_ + 1, blank);
            const double leap = std::abs(values[row_] - (before + after) / 2);
            return !(leap > 0.2 * std::abs(before) && leap > 5 * std::abs(after - before));
        });
        return keys.size() == 1 ? keys.first() : QString();
    }

    const Inquiry& inquiry_;
    const QList<Constraint>& constraints_;
    int row_;
    Session point_;
    Values scores_;
    QStringList changed_;
    bool maySuggest_ = true;
};

} // namespace

void checkContradictions(Inquiry& inquiry) {
    const Reduction& reduction = inquiry.reduction;
    Findings& findings = inquiry.findings;
    const QList<Constraint> constraints = constraintsOf(reduction, inquiry.unreliable);
    constexpr int pieceRows = 20000;
    const Rows all = allRows(reduction.rowCount());
    Rows suspects;
    for (int first = 0; first < all.size(); first += pieceRows) {
        const Rows rows = all.mid(first, pieceRows);
        const QList<Values> scores = assess(reduction.part(rows), constraints, true);
        for (int i = 0; i < rows.size(); ++i) {
            if (std::ranges::any_of(scores,
                                    [&](const Values& score) { return isBreach(score[i]); }))
                suspects.append(rows[i]);
        }
    }
    if (suspects.isEmpty())
        return;
    const auto detective =
        inquiry.isSampled
            ? nullptr
            : std::make_unique<const Detective>(reduction, constraints, suspects, inquiry.isTyped);
    std::vector<Findings> found(std::min<qsizetype>(suspects.size(), mostReported));
    parallelFor(static_cast<int>(found.size()), [&](int i) {
        found[i] = Locator(inquiry, constraints, suspects.at(i))
                       .run(i < mostLocated ? detective.get() : nullptr);
    });
    for (const Findings& some : found)
        findings += some;
    if (suspects.size() > mostReported)
        findings.append({Finding::Error, "more", suspects[mostReported], "point",
                         Text::tr("Further points with contradictions: %1.")
                             .arg(suspects.size() - mostReported),
                         blank, suspects.mid(mostReported + 1)});
}

} // namespace dynomap
