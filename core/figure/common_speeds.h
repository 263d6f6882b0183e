#pragma once

#include "core/reduce/subject.h"

#include <optional>

namespace dynomap {

/// Speed lines of different subjects that are this close count as one speed.
inline constexpr double sameSpeedShare = 0.03;

struct CommonSpeed {
    Range speeds;
    QMap<int, double> lines; ///< By subject, the nominal speed of its line.

    [[nodiscard]] double speed() const { return speeds.at(0.5); }
    /// "2000 rpm" or "1980–2000 rpm".
    [[nodiscard]] QString label() const;
};

/// The points lie on a few lines of constant speed.
bool hasSpeedLines(const Reduction& reduction);
/// By rising speed, with those that only one subject has.
QList<CommonSpeed> commonSpeeds(const QList<Subject>& subjects);
/// The middle one of those that the most subjects have; nothing where no two have the same.
std::optional<CommonSpeed> mostSharedSpeed(QList<CommonSpeed> speeds);

} // namespace dynomap
