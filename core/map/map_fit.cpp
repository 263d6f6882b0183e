#include "core/base/error.h"
#include "core/base/text.h"
#include "core/map/engine_map.h"
#include "core/map/strays.h"

#include <mutex>

// How an EngineMap is fitted, and how sure it is.

namespace dynomap {
namespace {

/// More rows than this are samples of a log, where one of them cannot bend the map.
constexpr int mostScreenedRows = 5000;

/// Rows where a result that the file records departs from the one computed, as others do not.
QSet<int> selfContradicting(const Reduction& reduction, const Rows& rows) {
    QSet<int> found;
    for (const QString id : {"bsfc", "power", "afr", "lambda"}) {
        if (!reduction.has("recorded." + id) || !reduction.has("computed." + id))
            continue;
        Values ratios = pick(reduction.values("recorded." + id), rows);
        const Values computed = pick(reduction.values("computed." + id), rows);
        for (int i = 0; i < rows.size(); ++i)
            ratios[i] = ratios[i] * computed[i] > 0 ? std::log(ratios[i] / computed[i]) : blank;
        const double usual = median(ratios);
        const double limit = std::max(0.03, 6 * robustSpread(ratios));
        for (int i = 0; i < rows.size(); ++i) {
            if (std::abs(ratios[i] - usual) > limit)
                found.insert(rows[i]);
        }
    }
    return found;
}

/// Rows whose fuel rate agrees with their air flow and lambda, as closely as at most others.
QSet<int> confirmedByMixture(const Reduction& reduction, const Rows& rows) {
    if (!reduction.has("afr_metered") || !reduction.has("recorded.lambda"))
        return {};
    Values ratios = pick(reduction.values("afr_metered"), rows);
    std::ranges::transform(std::as_const(ratios), pick(reduction.values("recorded.lambda"), rows),
                           ratios.begin(), std::divides());
    const double usual = median(ratios);
    QSet<int> found;
    for (int i = 0; i < rows.size(); ++i) {
        if (std::abs(ratios[i] / usual - 1) < 0.02)
            found.insert(rows[i]);
    }
    return found;
}

/// Three rows or more that repeat one reading to the last digit, as a stuck meter does. The first
/// of each run was still measured, and the others must not outvote it.
struct FrozenRows {
    QSet<int> first, copies;

    FrozenRows(const Values& flows, const Values& torque, const Rows& rows) {
        const double least = 0.1 * rangeOf(pick(torque, rows)).span();
        for (qsizetype start = 0, end = 1; end <= rows.size(); ++end) {
            if (end < rows.size() && flows[rows[end]] == flows[rows[start]])
                continue;
            const Rows run = rows.mid(start, end - start);
            if (run.size() >= 3 && flows[run[0]] > 0 && rangeOf(pick(torque, run)).span() > least) {
                first.insert(run[0]);
                copies.unite({run.begin() + 1, run.end()});
            }
            start = end;
        }
    }
};

} // namespace

struct EngineMap::SmoothFit {
    std::once_flag once;
    std::shared_ptr<const SmoothSurface> surface;
    double repeatNoise = 0; ///< What averaging repeats took out, over the noise of a mode.
};

QString keptInFitKey(int pointId) {
    return QString("fit|%1||").arg(pointId); // The form of a finding's key.
}

SurfaceNature natureOver(const Curve& top, Range speeds, Range torques) {
    return {.loadShare = [=](QPointF at) {
        const double speed =
            std::clamp(speeds.at(at.x()), top.points.first().x(), top.points.last().x());
        // Where the top is low, as at idle, it is not full load.
        return std::min(1.1, torques.at(at.y()) / std::max(top.at(speed), 0.4 * torques.high));
    }};
}

void EngineMap::fit(const Reduction& reduction, const Values& flows, bool setsStraysAside) {
    flows_ = flows;
    speed_ = reduction.values("speed");
    torque_ = reduction.values("torque");
    // Zero readings are common, and mean "below the analyser's resolution".
    Values positive;
    for (const Mode& mode : std::as_const(modes_))
        positive.append(flowOf(mode));
    positive.removeIf([](double flow) { return flow <= 0; });
    logFloor_ = positive.isEmpty() ? 1 : quantile(positive, 0.1) / 2;
    // A diesel does not enrich, and noise would be taken for a kink now and then.
    if (torques_.high > 0 && form_ != Form::Exact && !(isFuel_ && reduction.settings().isDiesel()))
        nature_ = natureOver(envelope_.top, speeds_, torques_);
    nature_.isFlow = isPerRevolution();
    smooth_ = std::make_shared<SmoothFit>();
    if (kind_ == FitKind::Smooth && setsStraysAside && form_ != Form::Exact &&
        rows_.size() <= mostScreenedRows && reduction.layout().shape != Shape::Log &&
        reduction.settings().text("map.strays") != "keep")
        setStraysAside(reduction);
    if (kind_ == FitKind::Smooth) {
        std::ignore = smoothSurface();
        surface_ = smooth_->surface;
        return;
    }
    Values values;
    for (const Mode& mode : std::as_const(modes_))
        values.append(flowOf(mode));
    surface_ = fitLinear(scaled(placesOf(modes_)), values);
    if (!surface_)
        throw Error(Text::tr("The points lie on one line, so they span no map."));
}

void EngineMap::setStraysAside(const Reduction& reduction) {
    const Session& session = reduction.session();
    const QSet<int> doubted = isFuel_ ? selfContradicting(reduction, rows_) : QSet<int>();
    const QSet<int> confirmed = isFuel_ ? confirmedByMixture(reduction, rows_) : QSet<int>();
    const FrozenRows frozen(flows_, torque_, isFuel_ ? rows_ : Rows());
    const Values all = pick(flows_, rows_);
    const double range = quantile(all, 0.95) - quantile(all, 0.05);
    QList<QList<SurfaceReading>> readings;
    for (const Mode& mode : std::as_const(modes_)) {
        readings.append(QList<SurfaceReading>());
        const bool isIdle = mode.torque < 0.1 * torques_.high && isIdleAmong(mode, modes_);
        for (const int row : mode.rows) {
            const double value = toFitted(flows_[row], speed_[row]);
            // A flow near zero is no measure of a miss, so it counts as a tenth of the range.
            const double size =
                hasRelativeError() ? std::max(std::abs(flows_[row]), 0.1 * range) : range;
            const double share = confirmed.contains(row) && !doubted.contains(row) ? 0.07 : 0.025;
            double least = spansDecades_ ? 0.05 : toFitted(share * size, speed_[row]);
            // An engine idles on settings of its own, which the loaded points do not foretell.
            if (isIdle)
                least = spansDecades_ ? std::log(3.0) : std::max(least, 0.6 * std::abs(value));
            readings.last().append(
                {row, scaled(QPointF(speed_[row], torque_[row])), value, least,
                 frozen.first.contains(row) ||
                     session.dismissed.contains(keptInFitKey(session.points[row].id)),
                 doubted.contains(row) || frozen.copies.contains(row)});
        }
    }
    const QSet<int> strays = findStrays(readings, smoothSurface(), nature_);
    if (strays.isEmpty())
        return;
    QList<Mode> left;
    for (const Mode& whole : std::as_const(modes_)) {
        Rows rows = whole.rows;
        rows.removeIf([&](int row) { return strays.contains(row); });
        if (rows.isEmpty())
            strayModes_.append(whole);
        else
            left.append({mean(pick(speed_, rows)), mean(pick(torque_, rows)), rows});
    }
    modes_ = left;
    smooth_ = std::make_shared<SmoothFit>();
    for (const int row : std::as_const(rows_)) {
        const QPointF place(speed_[row], torque_[row]);
        if (strays.contains(row))
            strays_.append({row, place, toValue(flows_[row], place),
                            valueOf(smoothSurface().at({scaled(place)})[0], place)});
    }
}

const SmoothSurface& EngineMap::smoothSurface() const {
    std::call_once(smooth_->once, [this] {
        const QList<Mode> modes = mergedModes(modes_, FitKind::Smooth);
        Values values;
        for (const Mode& mode : modes)
            values.append(toFitted(flowOf(mode), mode.speed));
        smooth_->surface = fitSmooth(scaled(placesOf(modes)), values, nature_);
        smooth_->repeatNoise = repeatNoise(modes, *smooth_->surface);
    });
    return *smooth_->surface;
}

double EngineMap::repeatNoise(const QList<Mode>& modes, const SmoothSurface& surface) const {
    Values shares;
    for (const Mode& mode : thinned(modes, 200)) {
        const Rows rows = thinned(mode.rows, 10);
        Places places;
        for (const int row : rows)
            places.append(scaled(QPointF(speed_[row], torque_[row])));
        Values misses = rows.size() > 1 ? surface.at(places) : Values();
        for (int i = 0; i < misses.size(); ++i)
            misses[i] -= toFitted(flows_[rows[i]], speed_[rows[i]]);
        const double lost = 1 - 1.0 / static_cast<double>(mode.rows.size());
        shares.append(lost > 0 ? standardDeviation(misses) * std::sqrt(lost) /
                                     surface.noiseAt({places[0]})[0]
                               : 0);
    }
    return rootMeanSquare(shares);
}

double EngineMap::halfWidth(double fitted, double spread, QPointF place) const {
    const double reach = smoothSurface().coverageFactor() * spread;
    // Efficiency is a reciprocal, and a flow stops at zero: there only one side says anything.
    const double above = std::abs(valueOf(fitted + reach, place) - valueOf(fitted, place));
    const double below = std::abs(valueOf(fitted - reach, place) - valueOf(fitted, place));
    return spansDecades_ ? (above + below) / 2 : std::fmax(above, below);
}

QList<Estimate> EngineMap::estimatesAt(const Places& places) const {
    const Values values = at(places);
    Rows inside = allRows(static_cast<int>(places.size()));
    inside.removeIf([&](int i) { return isBlank(values[i]); });
    const Places unit = scaled(pick(places, inside));
    const Values fitted = smoothSurface().at(unit);
    const Values spread = smoothSurface().spreadAt(unit);
    const Values noise = smoothSurface().noiseAt(unit);
    QList<Estimate> estimates(places.size());
    for (int k = 0; k < inside.size(); ++k) {
        const int i = inside[k];
        // A linear map is further off by its distance from the smooth one.
        const double apart = std::abs(values[i] - valueOf(fitted[k], places[i]));
        const double ofReading = std::hypot(spread[k], noise[k], noise[k] * smooth_->repeatNoise);
        estimates[i] = {values[i], std::hypot(halfWidth(fitted[k], spread[k], places[i]), apart),
                        std::hypot(halfWidth(fitted[k], ofReading, places[i]), apart)};
        if (form_ == Form::Exact)
            estimates[i] = {values[i], 0, 0};
    }
    return estimates;
}

Values EngineMap::uncertaintyAgainst(QPointF reference, const Places& places) const {
    const Places all = places + Places{reference};
    const Values fitted = smoothSurface().at(scaled(all));
    const Values noise = smoothSurface().noiseAt(scaled(all));
    Values slopes; // Of the value against what is fitted.
    for (int i = 0; i < all.size(); ++i)
        slopes.append(noise[i] > 0 ? halfWidth(fitted[i], noise[i], all[i]) / noise[i] : noise[i]);
    Values weights;
    for (int i = 0; i < places.size(); ++i)
        weights.append(slopes[i] > 0 ? slopes.last() / slopes[i] : 0);
    Values widths = smoothSurface().spreadAt(scaled(places), scaled(reference), weights);
    for (int i = 0; i < places.size(); ++i)
        widths[i] *= envelope_.contains(places[i].x(), places[i].y()) ? slopes[i] : blank;
    return widths;
}

QList<Residual> EngineMap::residuals() const {
    const Places aside = scaled(placesOf(strayModes_));
    const Values predicted = surface_->leftOut() + surface_->at(aside);
    Values spreads(predicted.size(), blank);
    if (kind_ == FitKind::Smooth) {
        spreads = smoothSurface().leftOutSpread();
        for (const QPointF& place : aside)
            spreads.append(std::hypot(smoothSurface().spreadAt({place})[0],
                                      smoothSurface().noiseAt({place})[0]));
    }
    const QList<Mode> modes = modes_ + strayModes_;
    QList<Residual> all;
    for (int i = 0; i < modes.size(); ++i) {
        const Mode& mode = modes[i];
        const QPointF place(mode.speed, mode.torque);
        const double margin = 0.03 * torques_.span();
        const bool isInterior = std::abs(scaled(place).x() - 0.5) < 0.49 &&
                                mode.torque < envelope_.top.at(mode.speed) - margin &&
                                mode.torque > envelope_.bottom.at(mode.speed) + margin;
        const bool isSetAside = i >= modes_.size();
        all.append({mode, toValue(flowOf(mode), place), surfaceValue(predicted[i], place),
                    isInterior && !isSetAside && mode.torque > 0.15 * torques_.high,
                    spreads[i] * errorPerFitted(predicted[i]), isSetAside});
    }
    return all;
}

} // namespace dynomap
