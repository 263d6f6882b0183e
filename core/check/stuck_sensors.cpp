#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/check/expectation.h"

namespace dynomap {
namespace {

/// What an operator sets, or notes once for many points.
bool isSetByHand(const QString& key) {
    static const QStringList keys{"time",
                                  "ignition",
                                  "load_percent",
                                  "weight",
                                  "duration",
                                  "fuel_volume",
                                  "sample_time",
                                  "blend_share",
                                  "fuel_lhv",
                                  "fuel_density",
                                  "full_load_torque",
                                  "motoring_torque",
                                  "friction_torque",
                                  "correction_factor",
                                  "kh"};
    const Channel* channel = findChannel(key);
    return keys.contains(key) || key.endsWith("_background") ||
           (channel != nullptr && channel->is(Channel::IsFlag));
}

/// The longest few stretches of one value that the column's other repeats do not explain. A
/// set-point, a coarse reading or a slow instrument repeats itself all the time.
QList<Rows> unlikelyRuns(const Values& values) {
    Values lengths;
    QList<Rows> runs;
    Rows run;
    const auto close = [&] {
        lengths.append(static_cast<double>(run.size()));
        if (run.size() >= 3)
            runs.append(run);
        run.clear();
    };
    for (int row = 0; row < values.size(); ++row) {
        if (isBlank(values[row]))
            continue;
        if (!run.isEmpty() && values[row] != values[run.last()])
            close();
        run.append(row);
    }
    close();
    if (lengths.size() < 6)
        return {};
    std::ranges::stable_sort(runs, std::greater(), &Rows::size);
    runs = runs.mid(0, 3);
    const double usual = quantile(lengths, 0.8);
    const auto stretches = static_cast<double>(lengths.size());
    const double repeating =
        (static_cast<double>(std::ranges::count_if(lengths, [](double n) { return n > 1; })) -
         0.5) /
        stretches;
    runs.removeIf([&](const Rows& each) {
        const auto length = static_cast<double>(each.size());
        return length < 3 * usual || stretches * std::pow(repeating, length / usual - 1) > 0.02;
    });
    return runs;
}

/// A limit or a controller brings a reading back to the same value again and again.
bool isRestingValue(const Column& column, const Rows& run) {
    const Values& values = column.values;
    const double value = values[run.first()];
    const auto elsewhere = std::ranges::count(values, value) - run.size();
    const Range range = rangeOf(values);
    const bool isExtreme = value == range.low || value == range.high;
    return (isExtreme && (elsewhere >= 2 || column.key.startsWith("throttle"))) ||
           elsewhere >= std::max<qsizetype>(3, (countFilled(values) - run.size()) / 10);
}

/// The load cell stood still at one speed, although the engine took ever more or less fuel.
bool missesLoadChange(const Reduction& reduction, const Rows& run) {
    const Range speeds = rangeOf(pick(reduction.values("speed"), run));
    const Range fuel = rangeOf(pick(reduction.values("fuel_flow"), run));
    return fuel.low > 0 && fuel.high / fuel.low > 1.3 * std::pow(speeds.high / speeds.low, 2);
}

bool hasPlaceMoved(const Reduction& reduction, const Rows& run) {
    const Range speeds = rangeOf(pick(reduction.values("speed"), run));
    const Values torque = reduction.values("torque");
    return speeds.span() > 0.1 * speeds.high ||
           rangeOf(pick(torque, run)).span() > 0.12 * rangeOf(torque).high;
}

/// A log rests for a while wherever the throttle is shut or the fuel is cut.
bool isPauseOfLog(const Values& values, const Rows& run) {
    const Range range = rangeOf(values);
    return run.size() < 8 || !Range{range.at(0.04), range.at(0.96)}.contains(values[run.first()]);
}

/// The other points show that the reading should have moved.
bool shouldHaveMoved(const Reduction& reduction, const Column& column, const Rows& run,
                     const QList<Rows>& runs) {
    const bool isOfLoad =
        column.key != "speed" && reduction.readingsBehind("torque").contains(column.key);
    // Speed and load may be held on purpose; only the fuel can tell that they were not.
    const bool isOfPlace = isOfLoad || column.key == "speed";
    if (isOfLoad && missesLoadChange(reduction, run))
        return true;
    if (!isOfPlace && !hasPlaceMoved(reduction, run))
        return false;
    Rows others = allRows(reduction.rowCount());
    for (const Rows& each : runs)
        others.removeIf([&](int row) { return row > each.first() && row <= each.last(); });
    const QString own = findChannel(column.key) != nullptr ? "recorded." + column.key : column.key;
    const QString ref = isOfPlace ? "fuel_flow" : own;
    const Values deviations =
        Expectation(reduction, others, {ref}).deviations(reduction.part(thinned(run, 200)), ref);
    const auto far =
        std::ranges::count_if(deviations, [](double each) { return std::abs(each) > 3; });
    if (far >= std::max<qsizetype>(2, deviations.size() / 4) && rangeOf(deviations).span() > 3)
        return true;
    if (isOfPlace)
        return false;
    // Whatever the load does, a reading that jumps by many digits elsewhere never stands so long.
    Values steps;
    for (int i = 1; i < others.size() && i < 5000; ++i)
        steps.append(std::abs(column.values[others[i]] - column.values[others[i - 1]]));
    const Range range = rangeOf(column.values);
    const double value = column.values[run.first()];
    return run.size() >= 5 && value > range.low && value < range.high &&
           quantile(steps, 0.25) > 5 * column.rounding(run.first());
}

} // namespace

void checkStuckSensors(Inquiry& inquiry) {
    const Wording words = inquiry.words();
    const Reduction& reduction = words.reduction;
    const Session& session = reduction.session();
    for (const Column& column : session.columns) {
        if (column.isText || isSetByHand(column.key))
            continue;
        const QList<Rows> runs = unlikelyRuns(column.values);
        for (const Rows& run : runs) {
            // Zero is what a fuel cut, a clean exhaust or an idle analyser truly gives.
            if (column.values[run.first()] == 0 || isRestingValue(column, run) ||
                (inquiry.isSampled && isPauseOfLog(column.values, run)) ||
                !shouldHaveMoved(reduction, column, run, runs))
                continue;
            // The first reading of the run is the last true one.
            inquiry.findings.append(
                {Finding::Warning, "stuck", run[1], column.key,
                 Text::tr("%1 stays at %2 from point %3 to %4, while the operating point changes. "
                          "The sensor may have stuck, or the value was copied down.")
                     .arg(words.label(column.key), words.cell(column.key, run[0]),
                          session.pointName(run.first()), session.pointName(run.last())),
                 blank, run.mid(2)});
            inquiry.blankOut(column.key, run.mid(1));
        }
    }
}

} // namespace dynomap
