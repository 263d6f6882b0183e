#include "core/study/response.h"

#include "core/base/text.h"
#include "core/reduce/sample_location.h"

namespace dynomap {
namespace {

/// Below this share of peak torque, a quantity per work is mostly the error of the torque.
constexpr double leastLoadShare = 0.04;
/// A usual engine's friction, as a share of its peak torque. The fit makes up for the rest.
constexpr double usualFriction = 0.15;
/// A reading below this share of the usual one counts as zero.
constexpr double nearZeroShare = 0.02;

Values valuesOfModes(const StudyModes& modes) {
    Values values;
    for (const StudyMode& mode : modes)
        values.append(mode.value);
    return values;
}

Rows rowsOfModes(const QList<Mode>& modes) {
    Rows rows;
    for (const Mode& mode : modes)
        rows += mode.rows;
    return rows;
}

} // namespace

StudyResponse::StudyResponse(const QList<Subject>& sessions, const StudyDesign& design,
                             const StudyRequest& request) {
    read(sessions, design, request);
    const Reduction& first = sessions[0].reduction;
    const QString key = ChannelRef::parse(request.channel).key;
    const Unit* unit = findUnit(DisplayUnits().unitFor(first, request.channel));
    const Quantity quantity = unit != nullptr ? unit->quantity : Quantity::Plain;
    if (quantity == Quantity::PerWork || quantity == Quantity::EnergyPerWork)
        course_ = Course::PerWork;
    else if (key == "efficiency" || key == "mechanical_efficiency")
        course_ = Course::Efficiency;
    else if (QStringList{"fuel_flow", "fuel_volume_flow", "fuel_power", "co2_rate"}.contains(key))
        course_ = Course::Flow;
    else if (quantity == Quantity::Power && measuresLoad(key))
        course_ = Course::Power;
    if (course_ == Course::PerWork || course_ == Course::Efficiency)
        dropUnloaded();
    if (quantity == Quantity::Temperature) {
        kelvin_ = first.scaleOf(request.channel, "K");
        notes_.append(Text::tr("A percentage of °C or °F means nothing, so go by the difference. "
                               "The percentage is of the absolute temperature."));
    }
    isLogarithmic_ = quantity != Quantity::Temperature && quantity != Quantity::Angle;
    chooseScale();
}

void StudyResponse::read(const QList<Subject>& sessions, const StudyDesign& design,
                         const StudyRequest& request) {
    const QList<Values> values = responsesOf(sessions, request);
    notes_ = locationNotes(sessions[0].reduction, request.channel,
                           commonLocation(sessions, request.location));
    const bool isLoad = measuresLoad(request.channel);
    const bool isSwept = std::ranges::all_of(sessions, [&](const Subject& each) {
        return !design.factorKey.isEmpty() &&
               each.reduction.layout().sweptSetting == design.factorKey;
    });
    bool areFullLoadCurves = true;
    bool hasFullLoad = true;
    bool hasLog = false;
    for (const StudyRun& run : design.runs) {
        const Reduction level = sessions[run.session].reduction.level(run.rows);
        const Layout& layout = level.layout();
        areFullLoadCurves = areFullLoadCurves && layout.shape == Shape::FullLoad;
        hasFullLoad = hasFullLoad && !layout.fullLoad.isEmpty() && !layout.isOnlyEnvelope;
        hasLog = hasLog || layout.shape == Shape::Log;
        const Rows top = rowsOfModes(layout.fullLoad.isEmpty() ? layout.tops : layout.fullLoad);
        // A log of pulls also holds the tip-in and the lift-off.
        const bool keepsTop =
            isLoad || (layout.shape == Shape::FullLoad && !layout.pulls.pulls.isEmpty());
        const Values speed = sessions[run.session].reduction.values("speed");
        const Values torque = sessions[run.session].reduction.values("torque");
        readings_.append(StudyModes());
        for (const int row : keepsTop && !top.isEmpty() ? top : run.rows) {
            const double value = values[run.session][row];
            if (speed[row] > 0 && std::isfinite(torque[row] + value)) {
                readings_.last().append({speed[row], torque[row], value, {row}});
                peakTorque_ = std::max(peakTorque_, torque[row]);
            }
        }
    }
    options_.ignoresLoad = isLoad || isSwept || areFullLoadCurves;
    if (isSwept)
        notes_.append(
            holdsTorque(sessions[0].reduction)
                ? Text::tr("Compared at equal speed, with the torque within 2 %.")
                : Text::tr("Torque moved with the setting, so only speed is held equal."));
    else if (areFullLoadCurves || (isLoad && hasFullLoad))
        notes_.append(Text::tr("Compared at full load, at equal speed."));
    else if (isLoad)
        notes_.append(Text::tr("Compared at the highest load that was run at each speed. That says "
                               "something about the engine only if it was full load."));
    qsizetype setAside = 0;
    for (const Subject& each : sessions)
        setAside += std::ranges::count_if(each.reduction.screening().setAside,
                                          [&](int row) { return each.reduction.covers(row); });
    if (setAside > 0)
        notes_.append(Text::tr("Points set aside as impossible, and not compared: %1. The data "
                               "check says why.")
                          .arg(setAside));
    if (hasLog)
        notes_.append(Text::tr("The samples of a time log are not steady points and follow each "
                               "other, so the interval may be too narrow."));
}

void StudyResponse::dropUnloaded() {
    qsizetype dropped = 0;
    for (StudyModes& run : readings_)
        dropped += run.removeIf(
            [&](const StudyMode& each) { return each.torque < leastLoadShare * peakTorque_; });
    if (dropped > 0)
        notes_.append(Text::tr("Points at next to no load are left out: %1.").arg(dropped));
}

void StudyResponse::chooseScale() {
    QList<StudyModes> positive = readings_;
    Values sizes;
    qsizetype zeros = 0;
    bool areZerosRare = true;
    for (StudyModes& run : positive) {
        for (const StudyMode& each : std::as_const(run))
            sizes.append(std::abs(each.value));
        const double least = std::max(0.0, nearZeroShare * median(valuesOfModes(run)));
        const qsizetype dropped =
            run.removeIf([&](const StudyMode& each) { return each.value <= least; });
        zeros += dropped;
        areZerosRare = areZerosRare && (dropped == 0 || (dropped == 1 && run.size() > 3) ||
                                        dropped * 9 <= run.size());
    }
    usualSize_ = mean(sizes);
    if (isLogarithmic_ && !areZerosRare)
        notes_.append(Text::tr("Many readings are near zero or below, so the percentage is that "
                               "of the means, and not a mean of the points' percentages."));
    isLogarithmic_ = isLogarithmic_ && areZerosRare;
    if (!isLogarithmic_) {
        options_.leastWildMiss *= usualSize_;
        return;
    }
    if (zeros > 0)
        notes_.append(
            Text::tr("Readings near zero or below have no percentage and are left out: %1.")
                .arg(zeros));
    readings_ = positive;
    for (StudyModes& run : readings_) {
        for (StudyMode& each : run)
            each.value = std::log(each.value) - courseAt(each);
    }
}

/// By a Willans line, which leaves the fit little to do even between few points.
double StudyResponse::courseAt(const StudyMode& place) const {
    if (course_ == Course::Power)
        return std::log(place.speed);
    if (course_ == Course::Unknown || options_.ignoresLoad || !(peakTorque_ > 0))
        return 0;
    const double indicated = std::max(place.torque / peakTorque_ + usualFriction, 0.02);
    if (course_ == Course::Flow)
        return std::log(indicated * place.speed);
    const double perWork = std::log(indicated * peakTorque_ / place.torque);
    return course_ == Course::PerWork ? perWork : -perWork;
}

double StudyResponse::valueOf(double scaled, const StudyMode& place) const {
    return isLogarithmic_ ? std::exp(scaled + courseAt(place)) : scaled;
}

double StudyResponse::sizeOf(double baseline) const {
    if (kelvin_)
        return baseline + kelvin_->fromBase(0) * kelvin_->scale;
    return isLogarithmic_ || baseline > nearZeroShare * usualSize_ ? baseline : blank;
}

} // namespace dynomap
