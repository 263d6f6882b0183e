#pragma once

#include "core/model/project.h"

namespace dynomap {

/// What a followed file has brought since it was last looked at. It says nothing of the session's
/// own rows, so that it can be applied to any state of the undo history.
struct Arrival {
    Session added;
    Session completed; ///< Points that are there already, with cells that were missing.
    Session recut;     ///< Points that were taken from half a line, now whole.
    /// The source and line of a point that was taken from half a line, which is to wait.
    std::optional<std::pair<QString, int>> withdrawn;
    QStringList redefined; ///< Headers of empty columns that make way for another channel.
    QStringList knownKeys; ///< Columns that the session has had from this file.

    QString link;           ///< The FollowLink from now on.
    qsizetype seenKept = 0; ///< So much of the text of seen points stays, and `seenMore` follows.
    QString seenMore;
};

/// Leaves all that the user has done as it is. Throws where a column cannot be converted.
void applyArrival(Project& project, int sessionId, const Arrival& arrival);

/// The session's row that came from the same place as `row` of `from`; -1 where there is none.
int rowFromSamePlace(const Session& session, const Session& from, int row);

/// The session's column for one of its file; null where the user has deleted it.
const Column* columnFromFile(const Session& session, const Column& ofFile);

/// Keyed in, with a speed and a torque but no other reading.
bool isPlannedRow(const Session& session, int row);

} // namespace dynomap
