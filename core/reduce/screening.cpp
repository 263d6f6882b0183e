#include "core/reduce/screening.h"

#include "core/model/clock.h"
#include "core/modes/pulls.h"
#include "core/modes/spikes.h"
#include "core/reduce/awaited_rows.h"
#include "core/reduce/reduction.h"

namespace dynomap {
namespace {

Rows measuredRows(const Session& session) {
    Rows rows = session.includedRows();
    if (const Rows awaited = awaitedRows(session); !awaited.isEmpty())
        rows.removeIf([&](int row) { return std::ranges::binary_search(awaited, row); });
    return rows;
}

class Screener {
public:
    explicit Screener(const Reduction& reduction)
        : reduction_(reduction), session_(reduction.session()), included_(measuredRows(session_)),
          load_(reduction.readingsBehind("computed.power")), isLogged_(isLogged(reduction)) {}

    Screening run() {
        if (!session_.isTraverse()) {
            screenRanges();
            screenEfficiency();
            screenPower();
            if (hasGasBalance(reduction_))
                add({"gas-balance", {"co2", "co", "o2"}, {"co", "co2", "o2"}, {}},
                    gasBalanceScores(reduction_));
            screenPulls();
        }
        std::ranges::sort(result_.setAside);
        result_.setAside.erase(std::unique(result_.setAside.begin(), result_.setAside.end()),
                               result_.setAside.end());
        if (result_.setAside.isEmpty())
            result_.usable = included_;
        else
            std::ranges::set_difference(included_, result_.setAside,
                                        std::back_inserter(result_.usable));
        return result_;
    }

private:
    /// A dead thermocouple says nothing against the torque, so only what rests on it goes.
    void screenRanges() {
        for (const Column& column : session_.columns) {
            const Channel* channel = findChannel(column.key);
            if (channel == nullptr || column.isText || channel->possible.isEmpty())
                continue;
            const Range range = rangeOf(column.values);
            if (range.isEmpty() ||
                (channel->allows(range.low, column.unit) &&
                 channel->allows(range.high, column.unit)) ||
                reduction_.isResult(column.key))
                continue;
            add({"range",
                 {column.key},
                 load_.contains(column.key) ? QStringList() : QStringList{column.key},
                 {}},
                rangeScores(reduction_, column.key));
        }
    }

    void screenEfficiency() {
        if (!reduction_.has("computed.efficiency"))
            return;
        QStringList fuel = reduction_.readingsBehind("fuel_flow");
        fuel.removeIf([&](const QString& key) { return load_.contains(key); });
        // At most points, it is the fuel's unit or heating value, and the torque curve stands.
        add({"efficiency", fuel + load_, {}, {}}, efficiencyScores(reduction_), fuel);
    }

    /// Without fuel, only the recorded power can show that a speed or torque far from all the
    /// others is a slip.
    void screenPower() {
        if (!session_.has("power") || !reduction_.isResult("power"))
            return;
        Values ratios = reduction_.values("recorded.power");
        const Values computed = reduction_.values("computed.power");
        std::ranges::transform(std::as_const(ratios), computed, ratios.begin(), std::divides());
        Rows agreeing = included_;
        agreeing.removeIf([&](int row) { return !(std::abs(ratios[row] - 1) < 0.05); });
        if (agreeing.size() < 3 || 2 * agreeing.size() < included_.size())
            return;
        const Values speed = reduction_.values("speed");
        const Values torque = reduction_.values("torque");
        const Range speeds = rangeOf(pick(speed, agreeing));
        const double highest = rangeOf(pick(torque, agreeing)).high;
        Values scores(ratios.size(), 0);
        for (const int row : included_) {
            const bool isTooHigh =
                ratios[row] < 0.7 && ratios[row] > 0 &&
                (torque[row] > 1.25 * highest || speed[row] > 1.25 * speeds.high);
            scores[row] = isTooHigh || (ratios[row] > 3 && speed[row] < speeds.low / 3) ? 2 : 0;
        }
        add({"result", load_ + QStringList{"power"}, {}, {}}, scores);
    }

    /// No engine leaps away from a pull and back, and one such sample would be its peak.
    void screenPulls() {
        // Fewer points without a time were typed, and the data check suggests what was meant.
        const bool isSampled = isLogged_ || included_.size() >= 60;
        const auto stated = shapeNamed(reduction_.settings().text("shape"));
        if (!isSampled || stated.value_or(Shape::FullLoad) != Shape::FullLoad)
            return;
        const FoundPulls found = findPulls(reduction_.values("speed"), reduction_.values("torque"),
                                           included_, isLogged_);
        addSpikes("speed", found.speedSpikes);
        addSpikes("torque", found.torqueSpikes);
        for (const QString ref : {"torque_corrected", "power_corrected"}) {
            Rows spikes;
            for (const Rows& pull : session_.has(ref) ? found.pulls : QList<Rows>()) {
                const Values values = reduction_.values(ref);
                spikes += findSpikes(values, pull, 0.01 * median(pick(values, pull)));
            }
            addSpikes(ref, spikes);
        }
    }

    void addSpikes(const QString& ref, const Rows& rows) {
        if (rows.isEmpty())
            return;
        Values scores(session_.rowCount(), 0);
        for (const int row : rows)
            scores[row] = 2;
        for (const int row : std::as_const(result_.setAside))
            scores[row] = 0;
        add({"spike", reduction_.readingsBehind(ref), {}, {}}, scores);
    }

    void add(Impossibility found, const Values& scores,
             const QStringList& spoiledIfThroughout = {}) {
        qsizetype judged = 0;
        for (const int row : included_) {
            judged += isBlank(scores[row]) ? 0 : 1;
            if (std::abs(scores[row]) > 1)
                found.rows.append(row);
        }
        const bool isThroughout = found.rows.size() >= 3 && found.rows.size() * 10 >= judged * 8;
        found.isShared = isThroughout || isLogged_;
        if (isThroughout && found.spoiled.isEmpty())
            found.spoiled = spoiledIfThroughout;
        for (const QString& key : found.rows.isEmpty() ? QSet<QString>() : session_.dismissed)
            pardon(found, key);
        if (found.rows.isEmpty() || found.readings.isEmpty())
            return;
        if (found.spoiled.isEmpty())
            result_.setAside += found.rows;
        result_.impossibilities.append(found);
    }

    void pardon(Impossibility& found, const QString& key) const {
        const QString rule = key.section('|', 0, 0);
        const QString channel = key.section('|', 2, 2);
        const auto point =
            std::ranges::find(session_.points, key.section('|', 1, 1).toInt(), &PointOrigin::id);
        const int row = static_cast<int>(point - session_.points.begin());
        if (point == session_.points.end() || key != findingKey(session_, rule, row, channel))
            return;
        if (found.isReportedBy(rule, channel, false))
            found.rows.clear();
        else if (found.isReportedBy(rule, channel, true))
            found.rows.removeOne(row);
    }

    const Reduction& reduction_;
    const Session& session_;
    const Rows included_;
    const QStringList load_; ///< The readings behind speed and torque.
    const bool isLogged_;
    Screening result_;
};

} // namespace

bool Impossibility::isReportedBy(const QString& findingRule, const QString& channel,
                                 bool isSameRow) const {
    // One wrong cell may break several rules; its finding is named after the first.
    if (!readings.contains(channel))
        return false;
    if (isShared)
        return findingRule == rule || findingRule == "column";
    return isSameRow && (findingRule == rule || contradictionRules().contains(findingRule));
}

Screening screen(const Reduction& reduction) {
    return Screener(reduction).run();
}

bool isLogged(const Reduction& reduction) {
    const auto stated = shapeNamed(reduction.settings().text("shape"));
    return stated == Shape::Log ||
           (stated.value_or(Shape::FullLoad) == Shape::FullLoad && isTimeLog(reduction.session()));
}

QString findingKey(const Session& session, const QString& rule, int row, const QString& channel) {
    return QStringList{rule, QString::number(session.points[row].id), channel,
                       session.cellText(channel, row)}
        .join('|');
}

const QStringList& contradictionRules() {
    static const QStringList rules{"result",     "range",   "gas-balance",
                                   "efficiency", "mixture", "carbon-balance"};
    return rules;
}

} // namespace dynomap
