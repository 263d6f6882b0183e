#include "core/cycle/weighting.h"

#include "core/base/audience.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/cycle/rating.h"
#include "core/map/engine_map.h"
#include "core/reduce/sample_location.h"

#include <QJsonDocument>
#include <algorithm>

namespace dynomap {
namespace {

QString choiceKey(int sessionId) {
    return QString("session.%1.cycle").arg(sessionId);
}

/// The points of each mode by the `mode` column: by number where it counts the cycle's modes, or
/// else in order of appearance. Empty where the column does not fit the cycle.
QList<Rows> rowsByModeColumn(const Reduction& reduction, int modeCount) {
    const Session& session = reduction.session();
    QStringList names;
    QList<Rows> inOrder;
    QList<Rows> byNumber(modeCount);
    bool areNumbers = true;
    for (const int row : session.has("mode") ? reduction.usableRows() : Rows()) {
        const QString name = session.cellText("mode", row).trimmed();
        if (name.isEmpty())
            continue;
        if (!names.contains(name)) {
            names.append(name);
            inOrder.append(Rows());
        }
        if (names.size() > modeCount)
            return {};
        inOrder[names.indexOf(name)].append(row);
        areNumbers = areNumbers && name.toInt() >= 1 && name.toInt() <= modeCount;
        if (areNumbers)
            byNumber[name.toInt() - 1].append(row);
    }
    if (areNumbers && !names.isEmpty())
        return byNumber;
    return names.size() == modeCount ? inOrder : QList<Rows>();
}

QString placeText(QPointF place) {
    QStringList parts;
    if (!isBlank(place.x()))
        parts.append(showFixed(place.x(), 0) + " rpm");
    if (!isBlank(place.y()))
        parts.append(showNumber(place.y(), 3) + " Nm");
    return parts.join(", ");
}

class CycleRun {
public:
    CycleRun(const Reduction& reduction, const CycleChoice& choice)
        : reduction_(reduction), choice_(choice), rating_(reduction),
          location_(tailpipeLocation(reduction, choice.location)) {
        for (const QString& channel : cycleRateChannels()) {
            if (reduction.has(channel))
                rates_.insert(channel, valuesAtLocation(reduction, channel, location_));
        }
    }

    CycleResult run(const Cycle& cycle) {
        result_.cycle = cycle.name;
        const QList<Rows> numbered =
            rowsByModeColumn(reduction_, static_cast<int>(cycle.modes.size()));
        if (!numbered.isEmpty())
            result_.notes.append(Text::tr("Modes are taken from the mode column."));
        else if (const QString speeds = rating_.ratedSpeeds(cycle); !speeds.isEmpty())
            result_.notes.append(speeds);
        result_.notes += rating_.curveSpeeds(cycle);
        if (cycle == cycleNamed("WHSC", {}))
            result_.notes.append(Text::tr("The WHSC is run with ramps. Steady points, weighted by "
                                          "each mode's time, only estimate it."));
        if (numbered.isEmpty() && reduction_.layout().fullLoad.isEmpty() && rating_.hasCurve())
            result_.notes.append(Text::tr("The highest loads that were run are taken as 100 %."));
        if (sampleLocations(reduction_).size() > 1)
            result_.notes.append(Text::tr("Sample: %1").arg(location_));
        double weights = 0;
        for (int i = 0; i < cycle.modes.size(); ++i) {
            result_.modes.append(evaluate(cycle.modes[i], i, numbered));
            weights += cycle.modes[i].weight;
        }
        if (std::abs(weights - 1) > 1e-6)
            result_.notes.append(Text::tr("The weights add up to %1 and are used as they are.")
                                     .arg(showNumber(weights)));
        noteZeroed();
        if (result_.problems().isEmpty())
            sum();
        return result_;
    }

private:
    [[nodiscard]] Rows matching(QPointF target, double speedSlack = 1,
                                double torqueSlack = 1) const {
        const Values speed = reduction_.values("speed");
        const Values torque = reduction_.values("torque");
        Rows rows = reduction_.usableRows();
        rows.removeIf([&](int row) {
            return !(std::abs(speed[row] - target.x()) <= speedSlack * modeTolerance * target.x() &&
                     std::abs(torque[row] - target.y()) <=
                         torqueSlack * modeTolerance * rating_.peakTorque());
        });
        return rows;
    }

    [[nodiscard]] QString nearMiss(const ModeResult& mode, int index) const {
        const Rows near = matching({mode.speed, mode.torque}, 2.5, 2.5);
        if (near.isEmpty())
            return {};
        return ' ' +
               Text::tr("Point %1, at %2, is near; you can assign it%3.")
                   .arg(reduction_.session().pointName(near[0]),
                        placeText({reduction_.value("speed", near[0]),
                                   reduction_.value("torque", near[0])}),
                        optionHint(QString("--assign %1=%2").arg(index + 1).arg(near[0] + 1)));
    }

    ModeResult evaluate(const CycleMode& asked, int index, const QList<Rows>& numbered) {
        const QPointF target = rating_.target(asked);
        const ModeSpeed speed = parseModeSpeed(asked.speed);
        const bool isUnloaded = parseModeLoad(asked.load).value == 0;
        const bool isIdle = speed.kind == ModeSpeed::Idle && isUnloaded;
        ModeResult mode;
        mode.name = QString("%1 (%2)").arg(QString::number(index + 1),
                                           isIdle ? asked.speed : asked.speed + ", " + asked.load);
        mode.weight = asked.weight;
        mode.speed = target.x();
        mode.torque = target.y();
        if (choice_.assigned.contains(index)) {
            mode.rows = reduction_.usableRows();
            mode.rows.removeIf([&](int row) {
                return reduction_.session().points[row].id != choice_.assigned[index];
            });
        } else {
            mode.rows = numbered.isEmpty() ? matching(target) : numbered[index];
            // A small engine's brake drags at idle by more than the tolerance.
            if (mode.rows.isEmpty() && isIdle && numbered.isEmpty())
                mode.rows = matching(target, 1, 2.5);
        }
        if (!mode.rows.isEmpty())
            measure(mode, target);
        else if (mode.problem = rating_.whyNoSpeed(speed); mode.problem.isEmpty())
            estimate(mode);
        countAsRegulated(mode, QString::number(index + 1), isUnloaded);
        if (isBlank(mode.power) && !mode.rows.isEmpty())
            mode.problem = Text::tr("Mode %1 has no power.").arg(mode.name);
        if (!mode.problem.isEmpty() && mode.rows.isEmpty())
            mode.problem += nearMiss(mode, index);
        return mode;
    }

    /// 40 CFR 1065.650(e)(2) and (g).
    void countAsRegulated(ModeResult& mode, const QString& number, bool isUnloaded) {
        if (mode.power < 0)
            negativeModes_["power"].append(number);
        else if (isUnloaded && mode.power > 0)
            unloadedModes_.append(number);
        if (isUnloaded || mode.power < 0)
            mode.power = 0;
        for (auto rate = mode.rates.begin(); rate != mode.rates.end(); ++rate) {
            if (*rate < 0) {
                negativeModes_[rate.key()].append(number);
                *rate = 0;
            }
        }
    }

    void noteZeroed() {
        for (auto entry = negativeModes_.cbegin(); entry != negativeModes_.cend(); ++entry)
            result_.notes.append(Text::tr("%1 is below zero in mode %2, and counts as zero.")
                                     .arg(findChannel(entry.key())->label, entry->join(", ")));
        if (!unloadedModes_.isEmpty())
            result_.notes.append(Text::tr("The cycle asks for no load in mode %1, so the power "
                                          "measured there counts as zero.")
                                     .arg(unloadedModes_.join(", ")));
    }

    void measure(ModeResult& mode, QPointF target) {
        mode.speed = mean(pick(reduction_.values("speed"), mode.rows));
        mode.torque = mean(pick(reduction_.values("torque"), mode.rows));
        mode.power = mean(pick(reduction_.values("power"), mode.rows));
        for (auto rate = rates_.cbegin(); rate != rates_.cend(); ++rate)
            mode.rates.insert(rate.key(), mean(pick(*rate, mode.rows)));
        if (std::abs(mode.speed - target.x()) > 2.5 * modeTolerance * target.x() ||
            std::abs(mode.torque - target.y()) > 2.5 * modeTolerance * rating_.peakTorque())
            result_.notes.append(
                Text::tr("Mode %1 was run at %2; the cycle asks for %3.")
                    .arg(mode.name, placeText({mode.speed, mode.torque}), placeText(target)));
    }

    /// Blank where there is no map there. A hair outside the envelope, as idle often is, counts as
    /// on it.
    double fromMap(const QString& channel, double speed, double torque) {
        if (!maps_.contains(channel)) {
            try {
                maps_.insert(channel,
                             std::make_shared<EngineMap>(reduction_, channel,
                                                         MapOptions{FitKind::Smooth, location_}));
            } catch (const Error&) {
                maps_.insert(channel, nullptr);
            }
        }
        const auto map = maps_.value(channel);
        if (!map)
            return blank;
        const double inside = std::min(std::max(torque, map->envelope().bottom.at(speed)),
                                       map->envelope().top.at(speed));
        return std::abs(inside - torque) <= modeTolerance * rating_.peakTorque()
                   ? map->at(speed, inside)
                   : blank;
    }

    void estimate(ModeResult& mode) {
        const QString place = placeText({mode.speed, mode.torque});
        if (isBlank(mode.speed)) {
            mode.problem =
                Text::tr("The speed of mode %1 is unknown. Set the engine's rated and idle speeds.")
                    .arg(mode.name);
        } else if (isBlank(mode.torque)) {
            mode.problem = Text::tr("Mode %1 needs a full-load point at %2.").arg(mode.name, place);
        } else if (isBlank(fromMap("power", mode.speed, mode.torque))) {
            mode.problem =
                Text::tr("Mode %1, at %2, was not measured and lies outside the measured envelope.")
                    .arg(mode.name, place);
        } else if (!choice_.allowEstimates) {
            mode.canBeEstimated = true;
            mode.problem = Text::tr("Mode %1, at %2, was not measured; the map can estimate it.")
                               .arg(mode.name, place);
        } else {
            mode.isEstimated = true;
            mode.power = shaftPower(mode.speed, mode.torque);
            for (const QString& channel : rates_.keys())
                mode.rates.insert(channel, fromMap(channel, mode.speed, mode.torque));
        }
    }

    void sum() {
        result_.weightedPower = 0;
        for (const ModeResult& mode : std::as_const(result_.modes))
            result_.weightedPower += mode.weight * mode.power;
        if (!(result_.weightedPower > 0)) {
            result_.modes.first().problem =
                Text::tr("No mode has a power above zero, so there is no result per work.");
            return;
        }
        QMap<QString, double> perWork;
        for (const QString& channel : cycleRateChannels()) {
            const QString quantity = perWorkChannel(channel);
            const auto lacking = std::ranges::find_if(result_.modes, [&](const ModeResult& mode) {
                return isBlank(mode.rates.value(channel, blank));
            });
            if (lacking == result_.modes.end()) {
                result_.rateChannels.append(channel);
                perWork.insert(quantity, result_.weightedRate(channel) / result_.weightedPower);
                result_.results.append({quantity, perWork[quantity]});
            } else if (rates_.contains(channel)) {
                result_.notes.append(Text::tr("%1 is missing in mode %2, so it has no result.")
                                         .arg(findChannel(channel)->label, lacking->name));
            }
        }
        const double nox = perWork.value("bs_nox", blank);
        const double hc = perWork.value("bs_hc", blank);
        // 40 CFR 1065.650(c)(5): without a methane reading, NMHC is 0.98 of THC.
        const double nmhc = perWork.value("bs_nmhc", 0.98 * hc);
        if (!isBlank(hc + nox))
            result_.results.append({"bs_hc_nox", hc + nox});
        if (!isBlank(nmhc + nox))
            result_.results.append({"bs_nmhc_nox", nmhc + nox});
        const Settings& settings = reduction_.settings();
        const double excessSulfur =
            settings.number("fuel.sulfur") - settings.number("fuel.sulfur_limit");
        if (perWork.contains("bs_pm") && perWork.contains("bsfc") &&
            !isBlank(excessSulfur)) // 40 CFR 89.425.
            result_.results.append(
                {"bs_pm_adjusted", perWork["bs_pm"] - perWork["bsfc"] * 0.0917 * excessSulfur});
        if (result_.estimatedModes() > 0)
            result_.notes.prepend(Text::tr("ESTIMATED: modes taken from the map, not measured: %1.")
                                      .arg(result_.estimatedModes()));
    }

    const Reduction& reduction_;
    const CycleChoice& choice_;
    Rating rating_;
    QString location_;
    QMap<QString, Values> rates_;
    QMap<QString, std::shared_ptr<EngineMap>> maps_;
    QMap<QString, QStringList> negativeModes_; ///< Their numbers, by channel.
    QStringList unloadedModes_;
    CycleResult result_;
};

} // namespace

CycleChoice CycleChoice::load(const SettingMap& preferences, int sessionId) {
    const QVariantMap stored =
        QJsonDocument::fromJson(preferences.value(choiceKey(sessionId)).toUtf8())
            .toVariant()
            .toMap();
    CycleChoice choice;
    choice.cycle = stored["cycle"].toString();
    choice.allowEstimates = stored["estimate"].toBool();
    choice.location = stored["location"].toString();
    for (auto entry = stored.cbegin(); entry != stored.cend(); ++entry) {
        if (entry.key().startsWith("mode."))
            choice.assigned.insert(entry.key().mid(5).toInt(), entry->toInt());
        else if (entry.key().startsWith("limit."))
            choice.limits.insert(entry.key().mid(6), entry->toDouble());
    }
    return choice;
}

void CycleChoice::store(SettingMap& preferences, int sessionId) const {
    QVariantMap stored{{"cycle", cycle}, {"estimate", allowEstimates}, {"location", location}};
    for (auto entry = assigned.cbegin(); entry != assigned.cend(); ++entry)
        stored.insert(QString("mode.%1").arg(entry.key()), *entry);
    for (auto entry = limits.cbegin(); entry != limits.cend(); ++entry)
        stored.insert("limit." + entry.key(), *entry);
    preferences.insert(choiceKey(sessionId),
                       QJsonDocument::fromVariant(stored).toJson(QJsonDocument::Compact));
}

QStringList CycleResult::problems() const {
    QStringList all;
    for (const ModeResult& mode : modes) {
        if (!mode.problem.isEmpty() && !all.contains(mode.problem))
            all.append(mode.problem);
    }
    return all;
}

bool CycleResult::hasPlacedMode() const {
    return std::ranges::any_of(
        modes, [](const ModeResult& mode) { return !isBlank(mode.speed + mode.torque); });
}

int CycleResult::estimatedModes() const {
    return static_cast<int>(std::ranges::count_if(modes, &ModeResult::isEstimated));
}

double CycleResult::weightedRate(const QString& channel) const {
    double sum = 0;
    for (const ModeResult& mode : modes)
        sum += mode.weight * mode.rates.value(channel, blank);
    return sum;
}

const QStringList& cycleRateChannels() {
    static const QStringList channels = [] {
        QStringList ids{"fuel_flow", "nox_rate",  "co_rate",  "hc_rate",   "co2_rate",
                        "pm_rate",   "nmhc_rate", "ch4_rate", "soot_rate", "fuel_power"};
        ids.removeIf([](const QString& id) { return findChannel(perWorkChannel(id)) == nullptr; });
        return ids;
    }();
    return channels;
}

QString perWorkChannel(const QString& rateChannel) {
    if (rateChannel.startsWith("fuel_"))
        return rateChannel == "fuel_flow" ? "bsfc" : "bsec";
    return "bs_" + rateChannel.section('_', 0, -2);
}

QString tailpipeLocation(const Reduction& reduction, const QString& wanted) {
    return chooseLocation(reduction, wanted.isEmpty() ? "post" : wanted);
}

CycleResult runCycle(const Reduction& reduction, const Cycle& cycle, const CycleChoice& choice) {
    requireChannel(reduction, "power");
    return CycleRun(reduction, choice).run(cycle);
}

} // namespace dynomap
