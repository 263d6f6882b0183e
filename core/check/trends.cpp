#include "core/base/error.h"
#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/check/suspects.h"
#include "core/map/engine_map.h"
#include "core/reduce/setting_remarks.h"

#include <QDate>
#include <algorithm>

namespace dynomap {

namespace {

/// Lets the other readings say which cell of each finding's point is the wrong one.
void blameCells(Inquiry& inquiry, Findings found) {
    if (found.isEmpty())
        return;
    const Reduction& reduction = inquiry.reduction;
    const QStringList basis = reduction.readingsBehind("speed") +
                              reduction.readingsBehind("torque") +
                              reduction.readingsBehind("fuel_flow");
    Rows doubted = inquiry.rowsFaultedIn(basis);
    for (const Finding& finding : std::as_const(found))
        doubted.append(finding.row);
    const Detective detective(reduction, constraintsOf(reduction, inquiry.unreliable), doubted,
                              inquiry.isTyped);
    for (Finding& finding : found)
        inquiry.words().blame(finding, detective.suspectsAmong(basis, finding.row),
                              inquiry.isTyped);
    inquiry.findings += found;
}

/// The operator moved a setting between these points, so they are no repeats of each other.
bool isSweep(const Reduction& reduction, const Rows& rows) {
    static const QList<std::pair<QString, double>> leastSweeps{
        {"ignition", 4}, {"lambda", 0.08}, {"afr", 1.2}, {"egr_rate", 0.04}, {"blend_share", 0.04}};
    return rows.size() >= 3 && std::ranges::any_of(leastSweeps, [&](const auto& setting) {
               if (!reduction.session().has(setting.first))
                   return false;
               // One odd value is a fault; a sweep has steps.
               Values values = pick(reduction.values("recorded." + setting.first), rows);
               const Range range = rangeOf(values);
               return range.span() >= std::max(setting.second, 0.08 * range.high) &&
                      std::ranges::any_of(values, [&](double value) {
                          return Range{range.at(0.2), range.at(0.8)}.contains(value);
                      });
           });
}

Finding offMapFinding(const Wording& words, int row, double expected) {
    const double measured = words.reduction.value("fuel_flow", row);
    const QString rate = words.value("fuel_flow", measured);
    const double excess = measured / expected - 1;
    // As a share, since the advice that follows may give a value from more than the map.
    const QString message =
        !(std::abs(excess) < 0.9)
            ? Text::tr("The fuel rate is %1, but the other points suggest about %2 at this speed "
                       "and torque.")
                  .arg(rate, words.value("fuel_flow", expected, 2))
            : (excess > 0 ? Text::tr("The fuel rate is %1, which is %2 % more than the other "
                                     "points suggest at this speed and torque.")
                          : Text::tr("The fuel rate is %1, which is %2 % less than the other "
                                     "points suggest at this speed and torque."))
                  .arg(rate, showFixed(100 * std::abs(excess), 0));
    return {Finding::Warning, "off-map", row, fuelColumn(words.reduction), message};
}

/// The mode that is furthest from the map, of those beyond the session's own scatter; or null.
const Residual* worstOf(const EngineMap& map, const QList<Residual>& residuals, double slight) {
    Values errors;
    QList<Mode> modes;
    for (const Residual& each : residuals) {
        // Near fuel cut-off a small difference is a large share.
        errors.append(std::log((each.measured + slight) / (each.predicted + slight)));
        modes.append(each.mode);
    }
    const double scatter = robustSpread(errors);
    const Residual* worst = nullptr;
    double most = 0;
    for (int i = 0; i < residuals.size(); ++i) {
        const Residual& each = residuals[i];
        const double error = std::abs(errors[i]);
        const double deviations = std::abs(map.errorOf(each)) / each.spread;
        const bool isGross =
            error > std::max(0.12, 5 * scatter) && (error > 0.25 || !(deviations < 3));
        // Repeats that agree vouch for each other, and those that do not have their own rule.
        const bool isClear = error > std::max(0.045, 4 * scatter) && deviations > 4.5 &&
                             (each.mode.rows.size() == 1 || each.isSetAside);
        const double weight =
            (each.isSetAside ? 1000 : 1) * (isBlank(deviations) ? error / scatter : deviations);
        if ((isGross || isClear) && weight > most &&
            !(error < 0.7 && isIdleAmong(each.mode, modes))) {
            most = weight;
            worst = &each;
        }
    }
    return worst;
}

/// Takes out the worst mode and fits again, since one wrong mode makes its neighbours look wrong.
/// Returns what the remaining modes predict for each of their points, as measured over predicted,
/// and leaves the predicted fuel rates in `expected`.
Values checkOffMap(const Wording& words, Rows kept, Values& expected, Findings& findings) {
    const Reduction& reduction = words.reduction;
    Values ratios(reduction.rowCount(), blank);
    const Values fuel = reduction.usableValues("fuel_flow");
    const double slight = 0.05 * rangeOf(pick(fuel, kept)).high;
    for (int round = 0; round < 6; ++round) {
        const EngineMap map(reduction.withReadings(reduction.session().subset(kept)), "fuel_flow");
        const QList<Residual> residuals = map.residuals();
        if (residuals.size() < 10)
            break;
        for (const Residual& each : residuals) {
            for (const int row : pick(kept, each.mode.rows)) {
                ratios[row] = each.predicted > slight ? each.measured / each.predicted : blank;
                expected[row] = each.predicted;
            }
        }
        const Residual* worst = worstOf(map, residuals, slight);
        if (worst == nullptr)
            break;
        const Rows rows = pick(kept, worst->mode.rows);
        const auto errorOf = [&](double flow) {
            return std::abs(std::log((flow + slight) / (worst->predicted + slight)));
        };
        for (const int row : rows.mid(0, 10)) {
            ratios[row] = blank;
            if (errorOf(fuel[row]) > 0.7 * errorOf(worst->measured) && !isSweep(reduction, rows))
                findings.append(offMapFinding(words, row, worst->predicted));
        }
        const QSet<int> removed(rows.begin(), rows.end());
        kept.removeIf([&](int row) { return removed.contains(row); });
    }
    return ratios;
}

/// With one speed there is no map, but fuel still rises smoothly with torque.
void checkSpeedLine(const Reduction& reduction, const SpeedLine& line, Findings& findings) {
    const Values fuel = reduction.values("fuel_flow");
    const auto flow = [&](int i) { return mean(pick(fuel, line.modes[i].rows)); };
    int worst = -1;
    double worstRatio = 1.2;
    for (int i = 1; i + 1 < line.modes.size(); ++i) {
        const double along = (line.modes[i].torque - line.modes[i - 1].torque) /
                             (line.modes[i + 1].torque - line.modes[i - 1].torque);
        const double ratio = flow(i) / std::lerp(flow(i - 1), flow(i + 1), along);
        const bool isOutOfOrder = (flow(i) - flow(i - 1)) * (flow(i + 1) - flow(i)) < 0;
        if (isOutOfOrder && ratio > 0 &&
            std::abs(std::log(ratio)) > std::abs(std::log(worstRatio))) {
            worst = i;
            worstRatio = ratio;
        }
    }
    if (worst >= 0) {
        const int row = line.modes[worst].rows.first();
        findings.append(
            {Finding::Warning, "off-line", row, fuelColumn(reduction),
             Text::tr("The fuel rate is %1 times what its neighbours on the speed line suggest.")
                 .arg(showNumber(worstRatio, 3))});
    }
}

/// Each repeat's fuel over its mode's median, allowing for the small difference in torque.
Values repeatRatios(const Reduction& reduction, const SpeedLines& grouped) {
    const Values fuel = reduction.values("fuel_flow");
    const Values torque = reduction.values("torque");
    Values ratios(reduction.rowCount(), blank);
    for (const SpeedLine& line : grouped.lines) {
        const double rise =
            mean(pick(fuel, line.modes.last().rows)) - mean(pick(fuel, line.modes.first().rows));
        const double slope = line.modes.size() > 1
                                 ? rise / (line.modes.last().torque - line.modes.first().torque)
                                 : 0;
        for (const Mode& mode : line.modes) {
            if (isSweep(reduction, mode.rows))
                continue;
            Values level;
            for (const int row : mode.rows)
                level.append(fuel[row] - slope * (torque[row] - mode.torque));
            const double usual = median(level);
            for (int i = 0; i < level.size() && countFilled(level.mid(0, 3)) > 1 && usual > 0; ++i)
                ratios[mode.rows[i]] = level[i] / usual;
        }
    }
    return ratios;
}

void checkRepeats(const Wording& words, const SpeedLines& grouped, const Values& ratios,
                  const Values& expected, Findings& findings) {
    const Reduction& reduction = words.reduction;
    const double allowed =
        std::max(0.08, 8 * robustSpread(ratios) * (countFilled(ratios) >= 12 ? 1 : 0));
    const Values fuel = reduction.values("fuel_flow");
    for (const Mode& mode : grouped.modes()) {
        const Values ofMode = pick(ratios, mode.rows);
        if (!(rangeOf(ofMode).span() > allowed) || findings.size() > 10000)
            continue;
        Rows rows = mode.rows;
        std::ranges::sort(rows, std::greater(), [&](int row) {
            return std::pair(
                isBlank(ratios[row]) ? 0 : roundToSignificant(std::abs(ratios[row] - 1), 6), row);
        });
        // Of two, only the map can tell which is the odd one.
        const auto missOf = [&](int row) { return std::abs(fuel[row] - expected[row]); };
        if (rows.size() == 2 && missOf(rows[1]) > missOf(rows[0]))
            std::swap(rows[0], rows[1]);
        const Range range = rangeOf(pick(fuel, rows));
        findings.append(
            {Finding::Warning, "repeats", rows.first(), fuelColumn(reduction),
             Text::tr("Repeats of this mode disagree: the fuel rate runs from %1 to %2.")
                 .arg(words.value("fuel_flow", range.low), words.value("fuel_flow", range.high)),
             blank, rows.mid(1, rows.size() > 8 ? 0 : -1)});
    }
}

/// Regresses fuel on the order of testing. Within repeated modes both are taken about the mode's
/// mean, which leaves nothing but the drift.
bool checkDrift(const Reduction& reduction, const QList<Rows>& groups, const Values& ratios,
                Findings& findings) {
    const Session& session = reduction.session();
    Values when;
    for (int row = 0; session.has("date") && row < session.rowCount(); ++row) {
        const QDate day = QDate::fromString(session.cellText("date", row).left(10), Qt::ISODate);
        when.append(day.isValid() ? static_cast<double>(day.toJulianDay()) : blank);
    }
    const bool byDate = rangeOf(when).span() > 0;
    if (!byDate) {
        const Rows order = allRows(session.rowCount());
        when = Values(order.begin(), order.end());
    }
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double freedom = -1;
    for (Rows rows : groups) {
        rows.removeIf(
            [&](int row) { return isBlank(when[row]) || !(std::abs(ratios[row] - 1) < 0.15); });
        const double meanWhen = mean(pick(when, rows));
        const double meanRatio = mean(pick(ratios, rows));
        freedom += static_cast<double>(std::max<qsizetype>(0, rows.size() - 1));
        for (const int row : std::as_const(rows)) {
            xx += std::pow(when[row] - meanWhen, 2);
            xy += (when[row] - meanWhen) * (ratios[row] - meanRatio);
            yy += std::pow(ratios[row] - meanRatio, 2);
        }
    }
    const double drift = xy / xx * rangeOf(when).span();
    const double t =
        std::abs(xy / xx) / std::sqrt(std::max(1e-30, yy - xy * xy / xx) / freedom / xx);
    if (freedom >= 3 && t > 4.5 && std::abs(drift) > 0.02) {
        // This names the meter, which the drift of the mixture cannot.
        findings.removeIf([](const Finding& each) { return each.rule == "drift"; });
        findings.append({Finding::Warning, "drift", 0, fuelColumn(reduction),
                         (byDate ? Text::tr("At the same speed and load, the fuel rate drifts by "
                                            "%1 % from the first day to the last.")
                                 : Text::tr("At the same speed and load, the fuel rate drifts by "
                                            "%1 % from the first point to the last."))
                             .arg(showFixed(100 * drift, 1))});
    }
    return freedom >= 3;
}

} // namespace

QString fuelColumn(const Reduction& reduction) {
    const QStringList readings = reduction.readingsBehind("fuel_flow");
    for (const char* key :
         {"fuel_flow", "bsfc", "fuel_volume_flow", "fuel_time", "fuel_per_stroke",
          "fuel_volume_per_stroke", "fuel_supply_flow", "fuel_supply_volume_flow", "fuel1_flow"}) {
        if (readings.contains(key))
            return key;
    }
    return readings.value(0);
}

void noteStrays(const Wording& words, Findings& findings) {
    const Reduction& reduction = words.reduction;
    if (!reduction.has("fuel_flow") || reduction.layout().shape != Shape::Map)
        return;
    QList<StrayReading> strays;
    try {
        strays = EngineMap(reduction, "fuel_flow").strays();
    } catch (const Error&) {
        return; // Without a map, nothing is left out of one.
    }
    const QStringList basis = reduction.readingsBehind("computed.bsfc");
    for (const StrayReading& stray : std::as_const(strays)) {
        auto finding = std::ranges::find_if(findings, [&](const Finding& each) {
            const bool coversMore =
                each.rule == "stuck" || each.rule == "column" || each.rule == "repeats";
            return (coversMore && each.moreRows.contains(stray.row) &&
                    (basis.contains(each.channel) || each.rule == "column")) ||
                   (each.row == stray.row && basis.contains(each.channel) &&
                    !each.isOfWholeSession()) ||
                   (each.row == stray.row && each.rule == "column" && !each.moreRows.isEmpty());
        });
        if (finding == findings.end())
            finding = findings.insert(finding, offMapFinding(words, stray.row, stray.predicted));
        if (finding->strays.isEmpty())
            finding->message +=
                ' ' + Text::tr("The fuel map leaves this out until it is corrected or dismissed.");
        finding->strays.append(stray.row);
    }
}

void checkFullLoadCurve(Inquiry& inquiry) {
    const Wording words = inquiry.words();
    const Reduction& reduction = words.reduction;
    Findings findings;
    const QList<Mode>& curve = reduction.layout().fullLoad;
    for (const QString ref : {"torque", "bsfc"}) {
        const Values values = reduction.usableValues(ref);
        const auto level = [&](int i) { return mean(pick(values, curve[i].rows)); };
        for (int i = 1, listed = 0; i + 1 < curve.size() && listed < 20; ++i) {
            // A curve may bend sharply, but not away from both neighbours and back.
            Range around;
            around.include(level(i - 1));
            around.include(level(i + 1));
            const double ratio =
                level(i) / std::clamp(level(i), around.low, std::max(around.low, around.high));
            const int row = curve[i].rows.first();
            if (isBlank(level(i - 1) + level(i + 1)) || !(std::abs(std::log(ratio)) > 0.25) ||
                around.high > 2 * around.low ||
                std::ranges::any_of(inquiry.findings + findings, [&](const Finding& each) {
                    return each.row == row && !each.isOfWholeSession();
                }))
                continue;
            ++listed;
            findings.append(
                {Finding::Warning, "off-curve", row,
                 ref == "bsfc" ? fuelColumn(reduction) : reduction.readingsBehind(ref).first(),
                 Text::tr("%1 is %2, between neighbours on the curve with %3 and %4.")
                     .arg(findChannel(ref)->label, words.value(ref, level(i)),
                          words.value(ref, level(i - 1)), words.value(ref, level(i + 1)))});
        }
    }
    if (inquiry.isSampled)
        inquiry.findings += findings;
    else
        blameCells(inquiry, findings);
}

void checkTrends(Inquiry& inquiry) {
    const Wording words = inquiry.words();
    const Reduction& reduction = words.reduction;
    Findings& findings = inquiry.findings;
    // Points of different fuels or settings are neither repeats nor neighbours.
    if (!reduction.has("fuel_flow") || !reduction.has("torque") || hasSeveralFuels(reduction) ||
        !reduction.layout().sweptSetting.isEmpty())
        return;
    // Points with a known fault in speed, load or fuel would only be reported twice.
    const auto soundRows = [&] {
        const Rows faulted = inquiry.rowsFaultedIn(reduction.readingsBehind("computed.bsfc"));
        const QSet<int> faulty(faulted.begin(), faulted.end());
        Rows rows = reduction.usableRows();
        rows.removeIf([&](int row) { return faulty.contains(row); });
        return rows;
    };
    const auto grouping = [&] {
        return groupForShape(reduction.layout().shape, reduction.values("speed"),
                             reduction.values("torque"), soundRows());
    };
    Values againstMap;
    Values expected(reduction.rowCount(), blank);
    Findings strange;
    try {
        againstMap = checkOffMap(words, soundRows(), expected, strange);
    } catch (const Error&) {
        againstMap.clear(); // No map; the speed lines are checked one by one.
    }
    if (countFilled(againstMap) == 0) {
        for (const SpeedLine& line : grouping().lines)
            checkSpeedLine(reduction, line, strange);
    }
    blameCells(inquiry, strange);
    const SpeedLines grouped = grouping();
    if (grouped.scattered)
        return;
    const Values ratios = repeatRatios(reduction, grouped);
    checkRepeats(words, grouped, ratios, expected, findings);
    QList<Rows> modes;
    for (const Mode& mode : grouped.modes())
        modes.append(mode.rows);
    if (!checkDrift(reduction, modes, ratios, findings) && !againstMap.isEmpty())
        checkDrift(reduction, {soundRows()}, againstMap, findings);
}

} // namespace dynomap
