#include "core/base/text.h"
#include "core/reduce/friction.h"
#include "core/reduce/sample_location.h"

namespace dynomap {
namespace {

Values fullLoadFlags(const Reduction& reduction) {
    Values flags(reduction.rowCount(), 0);
    for (const Mode& mode : reduction.layout().fullLoad) {
        for (const int row : mode.rows)
            flags[row] = 1;
    }
    return flags;
}

Values fullLoadTorque(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    const Curve curve = torqueCurve(layout.fullLoad);
    Values torque = reduction.values("speed");
    for (double& value : torque)
        value = curve.at(value);
    // Jitter can put a point just past either end of the curve.
    for (const Mode& full : layout.fullLoad) {
        const double speed = roundToSignificant(full.speed, 12);
        for (const SpeedLine& line : layout.grouped.lines) {
            if (!line.speeds.contains(speed) || layout.grouped.scattered)
                continue;
            for (const Mode& mode : line.modes) {
                for (const int row : mode.rows)
                    torque[row] = full.torque;
            }
        }
    }
    return torque;
}

Values conversion(const Reduction& reduction, const QString& species) {
    const QString rate = species + "_rate";
    const Values amount = reduction.usableValues(reduction.has(rate) ? rate : species);
    Values result(reduction.rowCount(), blank);
    for (const Mode& mode : reduction.layout().grouped.modes()) {
        Values before;
        Values after;
        for (const int row : mode.rows) {
            const CatalystSide side = catalystSide(sampleLocationAt(reduction, row));
            if (side != CatalystSide::Unknown)
                (side == CatalystSide::Before ? before : after).append(amount[row]);
        }
        for (const int row : mode.rows)
            result[row] = mean(before) > 0 ? 1 - mean(after) / mean(before) : blank;
    }
    return result;
}

} // namespace

void addSessionRules(RuleBook& book) {
    const QString load = "N=speed:rpm T=torque:Nm";
    const QString picked =
        Text::tr("Every point of a full-load curve; in a map, the top of each speed line, unless "
                 "throttle, vacuum, the neighbouring lines or your own mark say otherwise");
    book.add("full_load", "f(N, T)", load, picked).overSession = fullLoadFlags;
    book.add("full_load_torque:Nm", "f(N)", load, picked).overSession = fullLoadTorque;
    addFrictionRules(book);
    if (!book.records("sample_location"))
        return;
    for (const QString species : {"co", "hc", "nox"}) {
        book.add(species + "_conversion:%", "100*(1 - after/before)",
                 "X=" + species + ":ppm " + load,
                 Text::tr("Mean mass rates of this mode before and after the catalyst; "
                          "concentrations where there are no rates"))
            .overSession = [species](const Reduction& all) { return conversion(all, species); };
    }
}

} // namespace dynomap
