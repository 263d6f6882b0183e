#include "core/map/accuracy.h"

#include "core/base/error.h"
#include "core/base/parallel.h"

namespace dynomap {

Accuracy measureAccuracy(const Reduction& reduction, const QString& ref, const QString& location) {
    const EngineMap whole(reduction, ref, {FitKind::Smooth, location});
    QList<Residual> scored = whole.residuals();
    scored.removeIf([](const Residual& residual) { return !residual.isScored; });
    std::vector<std::pair<double, double>> errors(scored.size());
    parallelFor(static_cast<int>(scored.size()), [&](int i) {
        Residual residual = scored.at(i);
        Rows others = allRows(reduction.rowCount());
        others.removeIf(
            [&](int row) { return !reduction.covers(row) || residual.mode.rows.contains(row); });
        const Reduction rest = reduction.withReadings(reduction.session().subset(others));
        const auto errorWith = [&](FitKind kind) {
            try {
                residual.predicted = EngineMap(rest, ref, {kind, location})
                                         .at(residual.mode.speed, residual.mode.torque);
            } catch (const Error&) {
                return blank; // Without this mode, the rest is no map.
            }
            return whole.errorOf(residual);
        };
        errors[i] = {errorWith(FitKind::Smooth), errorWith(FitKind::Linear)};
    });
    Values smooth;
    Values linear;
    for (const auto& [ofSmooth, ofLinear] : errors) {
        if (!isBlank(ofSmooth + ofLinear)) {
            smooth.append(ofSmooth);
            linear.append(ofLinear);
        }
    }
    return {static_cast<int>(smooth.size()), rootMeanSquare(smooth), rootMeanSquare(linear)};
}

} // namespace dynomap
