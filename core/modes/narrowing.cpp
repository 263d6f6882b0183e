#include "core/modes/narrowing.h"

#include <QHash>

namespace dynomap {

Layout narrowedLayout(Layout layout, const Envelope& envelope, const Values& speed,
                      const Values& torque, const Rows& rows) {
    const auto isLeftOut = [&](int row) { return !std::ranges::binary_search(rows, row); };
    const auto narrow = [&](QList<Mode>& modes) {
        for (Mode& mode : modes) {
            if (mode.rows.removeIf(isLeftOut) > 0) {
                mode.speed = mean(pick(speed, mode.rows));
                mode.torque = mean(pick(torque, mode.rows));
            }
        }
        modes.removeIf([](const Mode& mode) { return mode.rows.isEmpty(); });
    };
    for (SpeedLine& line : layout.grouped.lines) {
        narrow(line.modes);
        line.torques = {};
        for (const Mode& mode : std::as_const(line.modes))
            line.torques.include(rangeOf(pick(torque, mode.rows)));
    }
    layout.grouped.lines.removeIf([](const SpeedLine& line) { return line.modes.isEmpty(); });
    narrow(layout.fullLoad);
    narrow(layout.tops);
    for (Pull& pull : layout.pulls.pulls) {
        pull.rows.removeIf(isLeftOut);
        pull.counts = pull.counts && !pull.rows.isEmpty();
    }
    layout.envelope = envelope;
    return layout;
}

Layout layoutOverLevels(Layout together, const QList<Layout>& levels) {
    const Layout& largest = *std::ranges::max_element(
        levels, {}, [](const Layout& level) { return level.grouped.modes().size(); });
    together.shape = largest.shape;
    together.recognised = largest.recognised;
    together.sweptSetting = largest.sweptSetting;
    together.fullLoad.clear();
    together.tops.clear();
    QHash<int, SpeedLine*> lineOfRow;
    for (SpeedLine& line : together.grouped.lines) {
        for (const Mode& mode : std::exchange(line.modes, {})) {
            for (const int row : mode.rows)
                lineOfRow.insert(row, &line);
        }
    }
    for (const Layout& level : levels) {
        together.fullLoad += level.fullLoad;
        together.tops += level.tops;
        for (const Mode& mode : level.grouped.modes()) {
            if (SpeedLine* line = lineOfRow.value(mode.rows.value(0, -1)))
                line->modes.append(mode);
        }
    }
    together.grouped.lines.removeIf([](const SpeedLine& line) { return line.modes.isEmpty(); });
    for (SpeedLine& line : together.grouped.lines)
        std::ranges::sort(line.modes, {}, &Mode::torque);
    std::ranges::sort(together.fullLoad, {}, &Mode::speed);
    std::ranges::sort(together.tops, {}, &Mode::speed);
    return together;
}

} // namespace dynomap
