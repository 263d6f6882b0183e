#include "core/figure/common_speeds.h"

#include "core/base/numbers.h"

#include <algorithm>

namespace dynomap {

QString CommonSpeed::label() const {
    return (speeds.span() > 0 ? showFixed(speeds.low, 0) + "–" : QString()) +
           showFixed(speeds.high, 0) + " rpm";
}

bool hasSpeedLines(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    const qsizetype lines = layout.grouped.lines.size();
    return !layout.grouped.scattered && lines <= 40 && layout.shape != Shape::Log &&
           (layout.shape != Shape::Points || lines == 1);
}

QList<CommonSpeed> commonSpeeds(const QList<Subject>& subjects) {
    QMap<double, CommonSpeed> exact;
    for (int s = 0; s < subjects.size(); ++s) {
        const Reduction& reduction = subjects[s].reduction;
        for (const SpeedLine& line :
             hasSpeedLines(reduction) ? reduction.layout().grouped.lines : QList<SpeedLine>()) {
            exact[line.nominalSpeed()].speeds.include(line.nominalSpeed());
            exact[line.nominalSpeed()].lines.insert(s, line.nominalSpeed());
        }
    }
    // The closest neighbours join first, and never two lines of one subject.
    QList<CommonSpeed> speeds = exact.values();
    while (true) {
        qsizetype closest = -1;
        double least = sameSpeedShare;
        for (qsizetype i = 0; i + 1 < speeds.size(); ++i) {
            const double spread = speeds[i + 1].speeds.high / speeds[i].speeds.low - 1;
            if (spread <= least && std::ranges::none_of(speeds[i].lines.keys(), [&](int subject) {
                    return speeds[i + 1].lines.contains(subject);
                })) {
                closest = i;
                least = spread;
            }
        }
        if (closest < 0)
            return speeds;
        const CommonSpeed next = speeds.takeAt(closest + 1);
        speeds[closest].speeds.include(next.speeds);
        speeds[closest].lines.insert(next.lines);
    }
}

std::optional<CommonSpeed> mostSharedSpeed(QList<CommonSpeed> speeds) {
    qsizetype most = 2;
    for (const CommonSpeed& speed : std::as_const(speeds))
        most = std::max(most, speed.lines.size());
    speeds.removeIf([&](const CommonSpeed& speed) { return speed.lines.size() < most; });
    return speeds.isEmpty() ? std::nullopt : std::optional(speeds[speeds.size() / 2]);
}

} // namespace dynomap
