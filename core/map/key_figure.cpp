#include "core/map/key_figure.h"

#include "core/map/full_load_basis.h"
#include "core/model/accuracy.h"
#include "core/reduce/pull_results.h"
#include "core/reduce/screening.h"
#include "core/reduce/uncertainty.h"
#include "core/study/statistics.h"

#include <algorithm>

namespace dynomap {
namespace {

double halfWidthFromPulls(const Reduction& reduction, const QString& ref, double speed) {
    const QList<Pull>& pulls = reduction.layout().pulls.pulls;
    const QList<Curve> curves = pullCurvesOf(reduction, ref).each;
    Values values;
    for (qsizetype i = 0; i < pulls.size(); ++i)
        values.append(pulls[i].counts ? curves.value(i).at(speed) : blank);
    const int count = countFilled(values);
    return count < 2 ? blank
                     : studentLimit(count - 1) * standardDeviation(values) / std::sqrt(count);
}

/// Pools the relative scatter of the modes at a like load, as it grows towards light load.
double halfWidthFromRepeats(const QList<Mode>& modes, const Values& values, const Mode& own) {
    double squares = 0;
    qsizetype freedom = 0;
    for (const Mode& mode : modes) {
        const Values repeats = pick(values, mode.rows);
        const double spread = standardDeviation(repeats) / mean(repeats);
        if (std::isfinite(spread) &&
            std::abs(mode.torque - own.torque) <= 0.5 * std::abs(own.torque)) {
            squares += spread * spread * (countFilled(repeats) - 1);
            freedom += countFilled(repeats) - 1;
        }
    }
    const Values behind = pick(values, own.rows);
    return squares > 0 ? studentLimit(static_cast<double>(freedom)) * std::abs(mean(behind)) *
                             std::sqrt(squares / static_cast<double>(freedom) / countFilled(behind))
                       : blank;
}

/// `run`, opened on each side on which the extremum lies inside it or the rated speed was reached.
Range searchedSpeeds(const Range& run, double speed, double ratedSpeed) {
    constexpr double margin = 0.05;
    constexpr double open = std::numeric_limits<double>::infinity();
    const bool isRated = std::abs(speed / ratedSpeed - 1) <= margin;
    return {isRated || speed > (1 + margin) * run.low ? -open : (1 - margin) * run.low,
            isRated || speed < (1 - margin) * run.high ? open : (1 + margin) * run.high};
}

} // namespace

bool KeyFigure::missesSpeedOf(const KeyFigure& other) const {
    return !isBlank(speed + other.speed) &&
           !(searched.contains(other.speed) && other.searched.contains(speed));
}

void noteReachOfPeaks(QList<KeyFigure>& figures, const Reduction& reduction) {
    const auto note = [&](const QString& source, const Range& run, double ratedSpeed,
                          const QStringList& others) {
        const double speed = std::ranges::find(figures, source + "_speed", &KeyFigure::id)->value;
        for (KeyFigure& figure : figures) {
            if (figure.id.startsWith(source) || others.contains(figure.id)) {
                figure.speed = speed;
                figure.searched = searchedSpeeds(run, speed, ratedSpeed);
            }
        }
    };
    const Settings& settings = reduction.settings();
    const Range speeds = fullLoadSpeeds(reduction);
    note("peak_torque", speeds, settings.number("engine.rated_torque_speed"), {"peak_bmep"});
    note("peak_power", speeds, settings.number("engine.rated_power_speed"), {"specific_power"});
    const bool isPartLoad = isProbablyPartLoad(reduction);
    for (KeyFigure& figure : figures) {
        figure.isPartLoad = isPartLoad && !isBlank(figure.speed);
        if (isPartLoad && figure.id.endsWith("_vs_rating"))
            figure.value = figure.halfWidth = blank;
    }
    note("best_bsfc", rangeOf(reduction.usableValues("speed")), blank, {"best_bsec"});
}

bool KeyFigure::isComparable() const {
    return !channel.isEmpty() && !id.endsWith("_uncertainty") && !id.endsWith("_repeatability");
}

bool KeyFigure::differsInPercent() const {
    return isComparable() && channel != "speed" && channel != "load_percent";
}

double halfWidthOf(const Reduction& reduction, const QString& ref, const Extremum& extremum) {
    const Layout& layout = reduction.layout();
    if (isBlank(extremum.value))
        return blank;
    // Only at full load is the load itself repeated; elsewhere the operator sets it.
    const bool isLoad = ref.startsWith("torque") || ref.startsWith("power");
    const QList<Mode> modes =
        isLoad || layout.shape == Shape::FullLoad || layout.shape == Shape::Log
            ? layout.fullLoad
            : layout.grouped.modes();
    const auto own = std::ranges::min_element(modes, {}, [&](const Mode& mode) {
        return std::pair(std::abs(mode.speed - extremum.speed),
                         std::abs(mode.torque - extremum.torque));
    });
    if (own == modes.end())
        return blank;
    double scatter = blank;
    if (!layout.pulls.pulls.isEmpty())
        scatter = halfWidthFromPulls(reduction, ref, extremum.speed);
    else if (!isLogged(reduction)) // Neighbouring samples are no repeats.
        scatter = halfWidthFromRepeats(modes, reduction.usableValues(ref), *own);
    const double stated = hasAccuracies(reduction)
                              ? 2 * mean(pick(reduction.values(accuracyKey(ref)), own->rows))
                              : blank;
    const double halfWidth = std::fmax(scatter, stated);
    return halfWidth > 1e-9 * std::abs(extremum.value) ? halfWidth : blank;
}

} // namespace dynomap
