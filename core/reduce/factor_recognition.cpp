#include "core/reduce/factor_recognition.h"

#include "core/reduce/factor_levels.h"
#include "core/reduce/factor_names.h"

#include <QHash>

namespace dynomap {
namespace {

constexpr int judgedRows = 1000;

struct FactorCandidate {
    Factor factor;
    FactorHint hint = FactorHint::Silent;
    QList<int> levelOfRow;
};

/// Rows that share a class of `coarse` never differ in `other`.
bool determines(const QList<int>& coarse, const QList<int>& other, const Rows& rows) {
    QHash<int, int> seen;
    return std::ranges::all_of(rows, [&](int row) {
        if (!seen.contains(coarse[row]))
            seen.insert(coarse[row], other[row]);
        return seen.value(coarse[row]) == other[row];
    });
}

/// A file that gives no speed was run at one.
Values judgedSpeed(const Reduction& reduction) {
    return reduction.has("speed") ? reduction.values("speed") : Values(reduction.rowCount(), 1);
}

/// Only ratios of it are used, so any measure of load serves.
Values judgedLoad(const Reduction& reduction) {
    for (const QString ref :
         {"torque", "recorded.bmep", "recorded.power", "recorded.load_percent", "brake_load"}) {
        if (reduction.has(ref))
            return reduction.values(ref);
    }
    Values unknown(reduction.rowCount(), blank);
    return unknown;
}

class FactorJudge {
public:
    explicit FactorJudge(const Reduction& reduction)
        : reduction_(reduction), speed_(judgedSpeed(reduction)), torque_(judgedLoad(reduction)),
          rows_(thinned(reduction.usableRows(), judgedRows)),
          isOnePoint_(isOneOperatingPoint(reduction)) {
        rows_.removeIf([&](int row) { return !(speed_[row] > 0) || isBlank(torque_[row]); });
        const Range torques = rangeOf(pick(torque_, rows_));
        peak_ = std::max(std::abs(torques.low), std::abs(torques.high));
    }

    [[nodiscard]] const Rows& rows() const { return rows_; }

    [[nodiscard]] std::optional<FactorCandidate> judge(const Column& column) const {
        const FactorHint hint = hintOfColumn(column);
        if (hint == FactorHint::Never || rows_.size() < 3)
            return std::nullopt;
        FactorCandidate each{factorAt(reduction_, column.key, rows_), hint, {}};
        const QList<FactorLevel>& levels = each.factor.levels;
        qsizetype filled = 0;
        for (const FactorLevel& level : levels)
            filled += level.rows.size();
        if (levels.size() < 2 || levels.size() > (column.isText ? 24 : mostFactorLevels) ||
            filled * 10 < rows_.size() * (hint == FactorHint::Silent ? 9 : 5) ||
            (column.isText ? namesNoConditions(each.factor, hint) : !hasSetSteps(each, column)))
            return std::nullopt;
        each.levelOfRow = levelIndices(each.factor, reduction_.rowCount());
        if (isOnePoint_ ? isVariedAtOnePoint(each) : isVariedOverPoints(each))
            return each;
        return std::nullopt;
    }

private:
    /// The steps are too wide for drift, and are not those of a counter.
    [[nodiscard]] bool hasSetSteps(const FactorCandidate& each, const Column& column) const {
        const QList<FactorLevel>& levels = each.factor.levels;
        Range steps;
        for (int i = 1; i < levels.size(); ++i)
            steps.include(levels[i].value - levels[i - 1].value);
        const double span = levels.last().value - levels.first().value;
        if (each.hint == FactorHint::KnownSetting) {
            const double scale = std::abs(unitNamed(column.unit).scale /
                                          unitNamed(findChannel(column.key)->metricUnit).scale);
            const double least = leastStepOf(column.key);
            // One reading a level may be scatter, unless they reach far.
            const bool isSingle = levels.size() * 2 > rows_.size();
            return steps.low * scale >= 0.99 * least &&
                   span * scale >= least * (isSingle ? 4 : 1.5) * 0.99;
        }
        const double size = std::max(std::abs(levels.first().value), std::abs(levels.last().value));
        // Part numbers are names, however little they differ.
        const bool arePartNumbers =
            column.unit.isEmpty() && size >= 10000 && levels.size() <= 8 &&
            std::ranges::all_of(levels, [&](const FactorLevel& level) {
                return rangeOf(pick(column.values, level.rows)).span() == 0 &&
                       level.value == std::round(level.value);
            });
        if (each.hint == FactorHint::Condition)
            return span >= 0.05 * size || arePartNumbers;
        const Unit* unit = findUnit(column.unit);
        if (unit != nullptr && unit->quantity == Quantity::Temperature && steps.low < 15)
            return false;
        return span >= 0.15 * size && steps.low >= 0.04 * size &&
               steps.low > 4.5 * column.rounding(levels.first().rows.first());
    }

    /// Each level was run in a few stretches.
    [[nodiscard]] bool isRunInBlocks(const FactorCandidate& each) const {
        qsizetype stretches = 1;
        for (int i = 1; i < rows_.size(); ++i)
            stretches += each.levelOfRow[rows_[i]] != each.levelOfRow[rows_[i - 1]] ? 1 : 0;
        return stretches <= std::max(each.factor.levels.size(),
                                     std::min(4 * each.factor.levels.size(), rows_.size() / 4));
    }

    static bool isBalanced(const Factor& factor) {
        Range counts;
        for (const FactorLevel& level : factor.levels)
            counts.include(static_cast<double>(level.rows.size()));
        return counts.high <= 1.25 * counts.low;
    }

    /// A plan steps by multiples of its smallest step; a result does not.
    static bool stepsEvenly(const Factor& factor, bool mayJitter = false) {
        Values steps;
        for (int i = 1; i < factor.levels.size(); ++i)
            steps.append(factor.levels[i].value - factor.levels[i - 1].value);
        // Equal steps may be read back with some jitter.
        if (steps.size() >= 3 && rangeOf(steps).span() < 0.2 * median(steps) && mayJitter)
            return true;
        return std::ranges::all_of(steps, [least = rangeOf(steps).low](double step) {
            return step < 4.5 * least && std::abs(std::remainder(step, least)) < 0.05 * least;
        });
    }

    [[nodiscard]] bool isVariedAtOnePoint(const FactorCandidate& each) const {
        const Factor& factor = each.factor;
        const bool isRepeated = rows_.size() >= 2 * factor.levels.size();
        if (!factor.isNumeric)
            return each.hint != FactorHint::Silent ||
                   (isRepeated && (isRunInBlocks(each) || isBalanced(factor)));
        if (each.hint == FactorHint::KnownSetting && !factor.key.endsWith("temperature"))
            return true;
        if (isRepeated && isBalanced(factor))
            return each.hint != FactorHint::Silent || stepsEvenly(factor);
        return factor.levels.size() >= 4 && stepsEvenly(factor, each.hint != FactorHint::Silent);
    }

    /// The share of `rows` that have one of `others` at their operating point.
    [[nodiscard]] double shareMet(const Rows& rows, const Rows& others) const {
        const Rows asked = thinned(rows, 40);
        const auto met = std::ranges::count_if(asked, [&](int row) {
            return std::ranges::any_of(others, [&](int other) {
                return std::abs(speed_[other] - speed_[row]) <= 0.025 * speed_[row] &&
                       std::abs(torque_[other] - torque_[row]) <= 0.04 * peak_;
            });
        });
        return static_cast<double>(met) / static_cast<double>(asked.size());
    }

    /// What is changed moves the torque too, so the loads may differ by a share `slack`.
    [[nodiscard]] bool shareRegion(const Rows& a, const Rows& b, double slack,
                                   double speedSlack = 0.03) const {
        const auto agree = [&](const Values& values, double margin) {
            const Range one = rangeOf(pick(values, a));
            const Range other = rangeOf(pick(values, b));
            const double allowed = 0.3 * std::max(one.span(), other.span()) +
                                   margin * std::max(std::abs(one.high), std::abs(other.high));
            const double reach = std::abs(one.low - other.low) + std::abs(one.high - other.high);
            return reach <= 1.5 * allowed &&
                   std::abs(mean(pick(values, a)) - mean(pick(values, b))) <= 0.7 * allowed;
        };
        return agree(speed_, speedSlack) && agree(torque_, slack);
    }

    [[nodiscard]] bool isVariedOverPoints(const FactorCandidate& each) const {
        const Factor& factor = each.factor;
        const bool isNamed = each.hint != FactorHint::Silent;
        const bool isSetByHand = each.hint == FactorHint::KnownSetting &&
                                 (!factor.isNumeric || factor.key == "blend_share");
        // No operating point calls for its own fuel, so different fuels are levels wherever they
        // ran.
        const bool isNamedText = each.hint == FactorHint::Condition && !factor.isNumeric;
        if (isNamedText && isRunInBlocks(each) && rows_.size() >= 10 * factor.levels.size() &&
            isBalanced(factor) &&
            shareRegion(factor.levels[0].rows, factor.levels[1].rows, 0.6, 0.3))
            return true;
        if (isSetByHand && rows_.size() >= 2 * factor.levels.size() && isRunInBlocks(each))
            return true;
        if (isNamed && factor.isNumeric && isSweptAtEachPoint(each))
            return true;
        if (rows_.size() < 2 * factor.levels.size())
            return false;
        const bool isPlanned = isRunInBlocks(each) || isBalanced(factor);
        if (!isPlanned && !isNamed)
            return false;
        const bool mayShareRegion = isRunInBlocks(each) || (isNamed && isBalanced(factor)) ||
                                    (isNamed && !factor.isNumeric);
        int pairs = 0;
        int alike = 0;
        for (int i = 0; i < factor.levels.size(); ++i) {
            for (int k = 0; k < i; ++k, ++pairs) {
                const Rows& a = factor.levels[i].rows;
                const Rows& b = factor.levels[k].rows;
                const qsizetype fewer = std::min(a.size(), b.size());
                // An odd reading or a remark at a few points of a map meets the other level too.
                const bool isSubstantial =
                    fewer >= 2 && (isSetByHand || (isNamed && isPlanned) ||
                                   4 * fewer >= std::max(a.size(), b.size()));
                if (isSubstantial &&
                    (std::max(shareMet(a, b), shareMet(b, a)) >= 0.8 ||
                     (mayShareRegion && fewer >= 3 && shareRegion(a, b, isNamed ? 0.25 : 0.15))))
                    ++alike;
            }
        }
        return alike * 10 >= pairs * 7 && (isPlanned || !factor.isNumeric);
    }

    /// At most operating points, three or more levels were run in turn, though not the same ones.
    [[nodiscard]] bool isSweptAtEachPoint(const FactorCandidate& each) const {
        qsizetype swept = 0;
        for (int first = 0, end = 0; first < rows_.size(); first = end) {
            const int start = rows_[first];
            QSet<int> levels;
            for (; end < rows_.size() &&
                   std::abs(speed_[rows_[end]] - speed_[start]) <= 0.025 * speed_[start] &&
                   std::abs(torque_[rows_[end]] - torque_[start]) <=
                       0.01 * peak_ + 0.2 * std::abs(torque_[start]);
                 ++end)
                levels.insert(each.levelOfRow[rows_[end]]);
            const Rows run = rows_.mid(first, end - first);
            // Along a finely stepped speed line, the load moves on as the controller's value does.
            const bool startsAnew =
                end == rows_.size() ||
                std::abs(speed_[rows_[end]] - speed_[start]) > 0.025 * speed_[start] ||
                std::abs(torque_[rows_[end]] - torque_[run.last()]) >
                    rangeOf(pick(torque_, run)).span();
            if (levels.size() >= 4 && 2 * levels.size() >= run.size() && startsAnew)
                swept += run.size();
        }
        return swept * 10 >= rows_.size() * 7 && stepsEvenly(each.factor, true);
    }

    const Reduction& reduction_;
    const Values speed_;
    const Values torque_;
    Rows rows_;
    const bool isOnePoint_;
    double peak_ = 0;
};

/// Without those that only follow the others, as a heating value follows the blend.
QList<FactorCandidate> independentOnes(QList<FactorCandidate> candidates, QList<int> classes,
                                       const Rows& rows) {
    std::ranges::stable_sort(candidates, {}, [](const FactorCandidate& each) {
        const bool oftenFollows =
            QStringList{"lambda", "afr", "fuel_lhv"}.contains(each.factor.key);
        return std::tuple(each.hint, oftenFollows, each.factor.levels.size());
    });
    QList<FactorCandidate> kept;
    for (const FactorCandidate& each : std::as_const(candidates)) {
        if (determines(classes, each.levelOfRow, rows))
            continue;
        const auto isFollower = [&](const FactorCandidate& earlier) {
            return determines(each.levelOfRow, earlier.levelOfRow, rows);
        };
        // A reading that differs at every point of a sweep is its result.
        if (each.factor.isNumeric && each.factor.levels.size() * 2 > rows.size() &&
            std::ranges::any_of(kept, isFollower))
            continue;
        kept.removeIf([&](const FactorCandidate& earlier) {
            return earlier.hint == each.hint && isFollower(earlier);
        });
        kept.append(each);
        QHash<std::pair<int, int>, int> joint;
        for (const int row : rows) {
            const std::pair both{classes[row], each.levelOfRow[row]};
            if (!joint.contains(both))
                joint.insert(both, static_cast<int>(joint.size()));
            classes[row] = joint.value(both);
        }
    }
    return kept;
}

} // namespace

QList<int> levelIndices(const Factor& factor, int rowCount) {
    QList<int> indices(rowCount, static_cast<int>(factor.levels.size()));
    for (int i = 0; i < factor.levels.size(); ++i) {
        for (const int row : factor.levels[i].rows)
            indices[row] = i;
    }
    return indices;
}

bool isOneOperatingPoint(const Reduction& reduction) {
    const Rows rows = thinned(reduction.usableRows(), judgedRows);
    const Range speeds = rangeOf(pick(judgedSpeed(reduction), rows));
    const Range torques = rangeOf(pick(judgedLoad(reduction), rows));
    return speeds.span() < 0.03 * speeds.high && torques.span() < 0.35 * torques.high;
}

QStringList recogniseFactors(const Reduction& reduction) {
    const Session& session = reduction.session();
    if (session.isTraverse() || isLogged(reduction))
        return {};
    // The window asks before it draws, and screening all of a long file would hold it up.
    if (session.rowCount() > 20 * judgedRows)
        return recogniseFactors(
            reduction.withReadings(session.subset(thinned(session.includedRows(), judgedRows))));
    const FactorJudge judge(reduction);
    QList<FactorCandidate> candidates;
    for (const Column& column : session.columns) {
        if (const auto candidate = judge.judge(column))
            candidates.append(*candidate);
    }
    if (candidates.isEmpty())
        return {};
    const QList<int> locations =
        session.has("sample_location")
            ? levelIndices(factorAt(reduction, "sample_location", judge.rows()), session.rowCount())
            : QList<int>(session.rowCount(), 0);
    candidates = independentOnes(candidates, locations, judge.rows());
    QStringList keys;
    for (const Column& column : session.columns) {
        if (std::ranges::any_of(candidates, [&](const FactorCandidate& each) {
                return each.factor.key == column.key;
            }))
            keys.append(column.key);
    }
    return keys;
}

} // namespace dynomap
