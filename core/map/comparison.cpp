#include "core/map/comparison.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/map/full_load_basis.h"
#include "core/map/key_figure.h"
#include "core/map/known_digits.h"
#include "core/model/plain_names.h"
#include "core/reduce/pull_results.h"
#include "core/reduce/remarks.h"
#include "core/reduce/sample_location.h"
#include "core/reduce/setting_remarks.h"
#include "core/reduce/subject_names.h"

#include <algorithm>
#include <numbers>

namespace dynomap {
namespace {

Extremum extremumOf(const QList<Mode>& modes, const Values& values, double sign) {
    Extremum best;
    for (const Mode& mode : modes) {
        const double value = mean(pick(values, mode.rows));
        if (mode.torque > 0 && !isBlank(value) && !(sign * value <= sign * best.value))
            best = {value, mode.speed, mode.torque};
    }
    return best;
}

Extremum extremumAlong(const Curve& curve, const Curve& torque, double sign) {
    Extremum best;
    for (const QPointF& point : curve.points) {
        if (!(sign * point.y() <= sign * best.value))
            best = {point.y(), point.x(), torque.at(point.x())};
    }
    return best;
}

Extremum extremumOfPulls(const Reduction& reduction, const QString& ref, double sign) {
    return extremumAlong(pullCurvesOf(reduction, ref).mean, pullCurvesOf(reduction, "torque").mean,
                         sign);
}

/// The speeds at which full load is within the peak's half-width of it, or within 1 %.
Range plateauOf(const Reduction& reduction, const QString& channel, double peak, double halfWidth) {
    const QString ref = ratedRef(reduction, channel);
    QList<QPointF> points;
    if (reduction.layout().pulls.pulls.isEmpty()) {
        const Values values = reduction.usableValues(ref);
        for (const Mode& mode : reduction.layout().fullLoad)
            points.append({mode.speed, mean(pick(values, mode.rows))});
    } else {
        points = pullCurvesOf(reduction, ref).mean.points;
    }
    Range speeds;
    for (const QPointF& point : std::as_const(points)) {
        if (point.y() >= peak - std::fmax(0.01 * peak, halfWidth))
            speeds.include(point.x());
    }
    return speeds;
}

/// In a log the fuel lags behind the load, so no sample stands for an operating point.
QList<Mode> steadyModes(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    if (layout.shape == Shape::Log)
        return {};
    return layout.shape == Shape::FullLoad ? layout.fullLoad : layout.grouped.modes();
}

double torqueAtBmep(const Reduction& reduction, double pressure) {
    return pressure * reduction.settings().number("engine.displacement") /
           (std::numbers::pi * reduction.settings().number("engine.strokes"));
}

/// What the key figures take from the map of BSFC.
struct FromBsfcMap {
    Estimate partLoad{blank, blank, blank};
    Rows straysAtBest; ///< Left out of the fit, yet behind the best measured value.
};

FromBsfcMap fromBsfcMap(const Reduction& reduction) {
    const double torque = torqueAtBmep(reduction, 2e5);
    FromBsfcMap found;
    if (isBlank(torque) && reduction.layout().shape != Shape::Map)
        return found;
    try {
        const EngineMap map(reduction, "bsfc");
        if (!isBlank(torque))
            found.partLoad = map.estimatesAt({{2000, torque}})[0];
        const double best = lowestOf(reduction, "bsfc").value;
        for (const StrayReading& stray : map.strays().mid(0, 50)) {
            if (lowestOf(reduction, "bsfc", {stray.row}).value > best)
                found.straysAtBest.append(stray.row);
        }
    } catch (const Error&) {
        return found; // Too few points for a map; the other figures still stand.
    }
    return found;
}

/// The unloaded mode at the lowest speed, or at the stated idle speed.
Extremum idleFuel(const Reduction& reduction) {
    const QList<SpeedLine>& lines = reduction.layout().grouped.lines;
    if (lines.isEmpty() || reduction.layout().shape == Shape::Log)
        return {};
    const double stated = reduction.settings().number("engine.idle_speed");
    const SpeedLine& line = *std::ranges::min_element(lines, {}, [&](const SpeedLine& each) {
        return isBlank(stated) ? each.speed : std::abs(each.speed - stated);
    });
    const Mode& mode = *std::ranges::min_element(
        line.modes, {}, [](const Mode& each) { return std::abs(each.torque); });
    const bool isIdle =
        std::abs(mode.torque) <= 0.03 * reduction.layout().envelope.torques().high &&
        mode.speed < 0.6 * lines.last().speed;
    return isIdle ? Extremum{mean(pick(reduction.usableValues("fuel_flow"), mode.rows)), mode.speed,
                             mode.torque}
                  : Extremum{};
}

/// The pooled relative standard deviation of fuel rate within repeated modes, and their number.
std::pair<double, double> repeatability(const Reduction& reduction) {
    const Values fuel = reduction.usableValues("fuel_flow");
    Values spreads;
    for (const Mode& mode : isLogged(reduction) ? QList<Mode>() : steadyModes(reduction)) {
        const Values repeats = pick(fuel, mode.rows);
        spreads.append(mean(repeats) > 0 ? standardDeviation(repeats) / mean(repeats) : blank);
    }
    return {rootMeanSquare(spreads), countFilled(spreads)};
}

QList<KeyFigure> figuresOf(const Reduction& reduction, const Estimate& partLoad) {
    const Settings& settings = reduction.settings();
    const Extremum torque = peakOf(reduction, ratedRef(reduction, "torque"));
    const Extremum power = peakOf(reduction, ratedRef(reduction, "power"));
    const Extremum bsfc = lowestOf(reduction, "bsfc");
    const Extremum idle = idleFuel(reduction);
    const double volume = settings.number("engine.displacement");
    const double ratedTorque = settings.number("engine.rated_torque");
    const double ratedPower = settings.number("engine.rated_power");
    const double torqueWidth = halfWidthOf(reduction, ratedRef(reduction, "torque"), torque);
    const double powerWidth = halfWidthOf(reduction, ratedRef(reduction, "power"), power);
    const Extremum bsec = lowestOf(reduction, "bsec");
    const auto [spread, repeated] = repeatability(reduction);
    return {
        {"peak_torque", Text::tr("Peak torque"), "torque", torque.value, torqueWidth},
        {"peak_torque_speed", Text::tr("Speed of peak torque"), "speed", torque.speed, blank,
         plateauOf(reduction, "torque", torque.value, torqueWidth)},
        {"rated_torque", Text::tr("Rated torque"), "torque", ratedTorque},
        {"peak_torque_vs_rating", Text::tr("Peak torque against rating"), "load_percent",
         torque.value / ratedTorque - 1, torqueWidth / ratedTorque},
        {"peak_power", Text::tr("Peak power"), "power", power.value, powerWidth},
        {"peak_power_speed", Text::tr("Speed of peak power"), "speed", power.speed, blank,
         plateauOf(reduction, "power", power.value, powerWidth)},
        {"rated_power", Text::tr("Rated power"), "power", ratedPower},
        {"peak_power_vs_rating", Text::tr("Peak power against rating"), "load_percent",
         power.value / ratedPower - 1, powerWidth / ratedPower},
        {"specific_power", Text::tr("Specific power"), "specific_power", power.value / volume,
         powerWidth / volume},
        {"peak_bmep", Text::tr("Peak BMEP"), "bmep", torque.value / torqueAtBmep(reduction, 1),
         torqueWidth / torqueAtBmep(reduction, 1)},
        {"best_bsfc", Text::tr("Best measured BSFC"), "bsfc", bsfc.value,
         halfWidthOf(reduction, "bsfc", bsfc)},
        {"best_bsfc_speed", Text::tr("Speed of best BSFC"), "speed", bsfc.speed},
        {"best_bsfc_torque", Text::tr("Torque of best BSFC"), "torque", bsfc.torque},
        {"bsfc_2000rpm_2bar", Text::tr("BSFC at 2000 rpm and 2 bar, from the map"), "bsfc",
         partLoad.value, partLoad.uncertainty},
        {"bsfc_2000rpm_2bar_uncertainty", Text::tr("Its uncertainty (95 % half-width)"), "bsfc",
         partLoad.uncertainty, partLoad.uncertainty},
        {"idle_fuel", Text::tr("Idle fuel rate"), "fuel_flow", idle.value,
         halfWidthOf(reduction, "fuel_flow", idle)},
        {"idle_speed", Text::tr("Idle speed"), "speed", idle.speed},
        {"fuel_repeatability", Text::tr("Repeatability of fuel rate (pooled SD)"),
         "carbon_balance_error", spread},
        {"repeated_modes", Text::tr("Repeated modes"), "", repeated},
        {"best_bsec", Text::tr("Best measured energy consumption"), "bsec", bsec.value,
         halfWidthOf(reduction, "bsec", bsec)},
    };
}

/// The peaks of pulls 1 to `count`; blank beyond the session's own.
QList<KeyFigure> pullFiguresOf(const Reduction& reduction, qsizetype count) {
    if (count < 2)
        return {};
    const QList<Curve> torques = pullCurvesOf(reduction, ratedRef(reduction, "torque")).each;
    const QList<Curve> powers = pullCurvesOf(reduction, ratedRef(reduction, "power")).each;
    QList<KeyFigure> figures;
    for (int i = 0; i < count; ++i) {
        const auto add = [&](const QString& id, const QString& label, const QString& channel,
                             double value) {
            figures.append({QString("pull_%1_%2").arg(i + 1).arg(id),
                            Text::tr("Pull %1").arg(i + 1) + ": " + label, channel, value});
        };
        const Extremum torque = extremumAlong(torques.value(i), {}, 1);
        const Extremum power = extremumAlong(powers.value(i), {}, 1);
        add("peak_torque", Text::tr("Peak torque"), "torque", torque.value);
        add("peak_torque_speed", Text::tr("Speed of peak torque"), "speed", torque.speed);
        add("peak_power", Text::tr("Peak power"), "power", power.value);
        add("peak_power_speed", Text::tr("Speed of peak power"), "speed", power.speed);
    }
    return figures;
}

/// No dynamometer is good to five digits, nor a scatter known to three.
int decimalsToShow(const KeyFigure& figure, const Shown& shown) {
    const double value = shown.unit.fromBase(figure.value);
    if (isBlank(value) || value == 0)
        return std::max(0, shown.decimals);
    const int digits = figure.isComparable() ? 4 : 2;
    const int known = figure.halfWidth > 0
                          ? knownDecimals(value, figure.halfWidth / shown.unit.scale)
                          : digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value))));
    return std::max(0, std::min(known, shown.decimals));
}

} // namespace

Extremum peakOf(const Reduction& reduction, const QString& ref) {
    if (!reduction.layout().pulls.pulls.isEmpty())
        return extremumOfPulls(reduction, ref, 1);
    return extremumOf(reduction.layout().fullLoad, reduction.usableValues(ref), 1);
}

Extremum lowestOf(const Reduction& reduction, const QString& ref, const Rows& without) {
    if (!reduction.layout().pulls.pulls.isEmpty())
        return extremumOfPulls(reduction, ref, -1);
    Values values = reduction.usableValues(ref);
    for (const int row : without)
        values[row] = blank;
    return extremumOf(steadyModes(reduction), values, -1);
}

QStringList keyFigureCaveats(const QList<Subject>& subjects) {
    QStringList caveats = comparisonCaveats(subjects);
    for (const Subject& subject : subjects) {
        if (const QString remark = partLoadRemark(subject.reduction); !remark.isEmpty())
            caveats.append(subject.title + ": " + remark);
        else if (subject.reduction.layout().isOnlyEnvelope)
            caveats.append(Text::tr("%1: the peaks are the highest loads that were run, which may "
                                    "be short of full load.")
                               .arg(subject.title));
        if (const QStringList remarks = pullRemarks(subject.reduction); !remarks.isEmpty())
            caveats.append(subject.title + ": " + remarks.join(' '));
    }
    return caveats;
}

Table keyFigures(const QList<Subject>& subjects, const DisplayUnits& units) {
    return keyFigureSheet(subjects, units).table;
}

KeyFigureSheet keyFigureSheet(const QList<Subject>& subjects, const DisplayUnits& units) {
    QList<QList<KeyFigure>> figures;
    Table table;
    table.title = Text::tr("Key figures");
    table.columns = {TableColumn::text("quantity", Text::tr("Quantity")),
                     TableColumn::text("unit", Text::tr("Unit"))};
    qsizetype mostPulls = 0;
    for (const Subject& subject : subjects)
        mostPulls = std::max(mostPulls, subject.reduction.layout().pulls.pulls.size());
    for (const Subject& subject : subjects) {
        const bool isFirst = table.columns.size() == 2;
        TableColumn column{subject.title, titleAmong(subjects, subject)};
        const FromBsfcMap fromMap = fromBsfcMap(subject.reduction);
        if (!fromMap.straysAtBest.isEmpty())
            table.notes.append(
                Text::tr("%1: the best measured BSFC rests on point %2, which the map leaves out "
                         "as the other points disagree.")
                    .arg(subject.title,
                         pointList(subject.reduction.session(), fromMap.straysAtBest)));
        figures.append(figuresOf(subject.reduction, fromMap.partLoad) +
                       pullFiguresOf(subject.reduction, mostPulls));
        noteReachOfPeaks(figures.last(), subject.reduction);
        for (const KeyFigure& figure : std::as_const(figures.last())) {
            const Shown shown = figure.channel.isEmpty()
                                    ? Shown()
                                    : Shown(subjects[0].reduction, figure.channel, units);
            if (isFirst) {
                table.columns[0].add(figure.id, figure.label);
                table.columns[1].add(shown.unit.name, showUnit(shown.unit.name));
            }
            const double value = shown.unit.fromBase(figure.value);
            column.add(value, decimalsToShow(figure, shown));
        }
        table.columns.append(column);
    }
    const QStringList doubts = table.notes;
    table.notes += keyFigureCaveats(subjects);
    for (const Subject& subject : subjects) {
        const QString lacking =
            subject.reduction.session().isTraverse() ? QString() : whyNoFullLoad(subject.reduction);
        const QString setAside = setAsideRemark(subject.reduction);
        for (const QString& remark : {lacking, lacking.contains(setAside) ? QString() : setAside}) {
            if (!remark.isEmpty())
                table.notes.append(subject.title + ": " + remark);
        }
    }
    return {table, figures, doubts};
}

QStringList comparisonCaveats(const QList<Subject>& subjects, const QString& location,
                              bool aboutGases) {
    QStringList caveats;
    const auto compare = [&](const QString& sentence, const auto& describe) {
        QStringList values;
        QStringList entries;
        for (const Subject& subject : subjects) {
            values.append(describe(subject.reduction));
            entries.append(subject.title + ": " +
                           (values.last().isEmpty() ? Text::tr("not stated") : values.last()));
        }
        if (values.count(values.value(0)) != values.size())
            caveats.append(sentence.arg(briefList(entries, 4)));
    };
    compare(Text::tr("The power corrections differ (%1)."), [](const Reduction& each) {
        const QString standard = each.settings().text("correction");
        return standard == "none" && ratedRef(each, "power") != "power"
                   ? Text::tr("as recorded")
                   : settingText("correction", standard);
    });
    compare(Text::tr("The fuels differ (%1)."), [](const Reduction& each) {
        const QString ratio = showFixed(each.settings().number("fuel.hc_ratio"), 2);
        return settingText("fuel.kind", each.settings().text("fuel.kind")) +
               (ratio.isEmpty() ? ratio : " H/C " + ratio);
    });
    if (aboutGases)
        compare(Text::tr("The sample locations differ (%1)."), [&](const Reduction& each) {
            return chooseLocation(each, commonLocation(subjects, location));
        });
    for (const Subject& subject : subjects) {
        if (!subject.reduction.session().burnsTwoFuels() && hasSeveralFuels(subject.reduction))
            caveats.append(Text::tr("%1 holds several fuels. Lines, maps and key figures average "
                                    "them where they share a speed and load.")
                               .arg(subject.title));
    }
    return caveats;
}

} // namespace dynomap
