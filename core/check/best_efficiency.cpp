#include "core/base/text.h"
#include "core/check/checks.h"

namespace dynomap {
namespace {

/// Added power over added fuel, which friction does not lower: the slope of the Willans line.
double marginalEfficiency(const Reduction& sample) {
    const Values speed = sample.values("speed");
    const Values power = sample.values("power");
    const Values fuel = sample.values("fuel_power");
    Values slopes;
    for (int i = 0; i < speed.size(); ++i) {
        for (int k = 0; k < speed.size(); ++k) {
            if (std::abs(speed[i] / speed[k] - 1) < 0.1 && power[i] > 0 &&
                power[i] > 1.3 * power[k])
                slopes.append((power[i] / speed[i] - power[k] / speed[k]) /
                              (fuel[i] / speed[i] - fuel[k] / speed[k]));
        }
    }
    return median(slopes);
}

} // namespace

double bestEfficiency(const Reduction& reduction) {
    return quantile(reduction.values("computed.efficiency"), 0.95);
}

/// Below what small air-cooled engines reach, and above what pounds taken for kilograms leave of
/// the best.
double leastBestEfficiency(const Reduction& reduction) {
    return reduction.settings().isDiesel() ? 0.205 : 0.175;
}

void checkBestEfficiency(Inquiry& inquiry) {
    const Reduction& reduction = inquiry.reduction;
    if (!reduction.has("computed.efficiency") || inquiry.unreliable.contains(fuelColumn(reduction)))
        return;
    const Reduction sample = reduction.part(thinned(reduction.usableRows(), 200));
    const double least = leastBestEfficiency(reduction);
    const double best = rangeOf(reduction.usableValues("computed.efficiency")).high;
    if (!(best > 0 && best < least))
        return;
    // At light load alone, any engine is poor.
    const double marginal = marginalEfficiency(sample);
    const bool isLoaded =
        reduction.layout().shape == Shape::FullLoad || rangeOf(sample.values("bmep")).high > 5e5;
    if (!isLoaded && !(marginal < least + 0.06))
        return;
    const Wording words = inquiry.words();
    const QString key = fuelColumn(reduction);
    QString message =
        Text::tr("The best efficiency is only %1 %, which is very low for an engine "
                 "under load. Check the units of fuel and load, and the heating value.")
            .arg(showNumber(100 * best, 2));
    const double inPounds = best / convert(1, "lb/h", "kg/h");
    if (key == "fuel_flow" && reduction.session().column(key)->unit == "kg/h" && inPounds > least)
        message += ' ' + Text::tr("With %1 in %2, it would be %3 %.")
                             .arg(words.label(key), "lb/h", showNumber(100 * inPounds, 2));
    inquiry.findings.append({Finding::Warning, "low-efficiency", 0, key, message});
}

} // namespace dynomap
