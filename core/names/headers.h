#pragma once

#include "core/model/channels.h"

namespace dynomap {

/// A column's heading, taken apart.
struct Heading {
    QString text;    ///< As a user names the column.
    QString name;    ///< Without the unit.
    QString unit{};  ///< As spelled; empty where none is stated.
    QString group{}; ///< What stands above it, often over several columns.

    /// `unitCell` is the column's cell in a row of units.
    static Heading parse(const QString& text, const QString& unitCell = {});
    /// What leaves the scale open: a power of ten in the name, as in "Torque x10", which may mean
    /// either way, or an angular speed with no unit, which may be in rad/s. Usually empty.
    [[nodiscard]] QString factor() const;
};

struct Candidate {
    QString channel;
    QString unit; ///< Plain; empty where none is stated or the spelling is unknown.
    int score = 0;
    bool saysUncorrected = false;
    bool saysFullLoad = false; ///< "WOT torque", "M max".
    bool saysActual = false;   ///< "Measured", "Ist": a plain name beside it may be the demand.
    bool saysTotal = false;    ///< A plain name beside it may be only a part.

    [[nodiscard]] bool needsUnit() const {
        return unit.isEmpty() && !findChannel(channel)->metricUnit.isEmpty();
    }
};

/// The score of a heading that is a channel's own id.
inline constexpr int exactScore = 200;
/// The score of a channel that the user chose.
inline constexpr int userScore = 1000;
/// The least score of a heading whose every word is known.
inline constexpr int knownWordsScore = 100;

/// The channel that a heading names, judged by its words and its unit alone.
std::optional<Candidate> recognise(const Heading& heading);

/// In cc, from a header such as "Time for 10 cc".
std::optional<double> buretteVolumeIn(const QString& header);

/// Speed, load and fuel: what a wrong guess would spoil most.
bool isEssential(const QString& channel);

/// Like a cell in a row of units: a known unit, or anything in brackets.
bool looksLikeUnit(const QString& cell);

} // namespace dynomap
