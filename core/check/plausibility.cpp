#include "core/check/plausibility.h"

#include <algorithm>

namespace dynomap {

Plausibility::Plausibility(const Reduction& reduction) {
    const Reduction sample = reduction.part(thinned(allRows(reduction.rowCount()), 400));
    for (const Column& column : sample.session().columns) {
        if (column.isText || findChannel(column.key) == nullptr || countFilled(column.values) < 5)
            continue;
        Values sizes = column.values;
        for (double& size : sizes)
            size = std::abs(size);
        const double cut = 1.5 / countFilled(sizes);
        spreads_.append({column.key,
                         {quantile(sizes, cut), quantile(sizes, 1 - cut)},
                         0.01 * median(sizes) + 1e-12});
    }

    // Fuel per revolution rises in a line with torque. Medians of the pairwise slopes (Theil and
    // Sen) are not moved by the wrong points that are being looked for.
    const Values speed = sample.values("speed");
    const Values torque = sample.values("torque");
    const Values fuel = sample.values("fuel_flow");
    const double reach = 0.2 * (quantile(torque, 0.9) - quantile(torque, 0.1));
    Values slopes;
    for (int i = 0; i < fuel.size(); ++i) {
        for (int k = i % 3; k<i; k += fuel.size()> 60 ? 3 : 1) {
            if (std::abs(torque[i] - torque[k]) > reach && speed[i] * speed[k] > 0)
                slopes.append((fuel[i] / speed[i] - fuel[k] / speed[k]) / (torque[i] - torque[k]));
        }
    }
    slope_ = median(slopes);
    Values intercepts;
    for (int i = 0; i < fuel.size(); ++i)
        intercepts.append(speed[i] > 0 ? fuel[i] / speed[i] - slope_ * torque[i] : blank);
    intercept_ = median(intercepts);
}

Values Plausibility::strangeness(const Reduction& variants) const {
    Values total(variants.rowCount(), 0);
    for (const Spread& spread : spreads_) {
        const Values& values = variants.session().column(spread.key)->values;
        for (int i = 0; i < total.size(); ++i) {
            const double size = std::abs(values[i]);
            const double nearest = std::clamp(size, spread.usual.low, spread.usual.high);
            if (!isBlank(size))
                total[i] += std::min(
                    3.0, std::abs(std::log((size + spread.scale) / (nearest + spread.scale))));
        }
    }
    const Values speed = variants.values("speed");
    const Values torque = variants.values("torque");
    const Values fuel = variants.values("fuel_flow");
    for (int i = 0; i < total.size(); ++i) {
        const double ratio = fuel[i] / (speed[i] * (intercept_ + slope_ * torque[i]));
        if (ratio > 0 && std::isfinite(ratio))
            total[i] += std::clamp(2.5 * (std::abs(std::log(ratio)) - 0.15), 0.0, 4.0);
    }
    return total;
}

} // namespace dynomap
