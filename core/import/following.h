#pragma once

#include "core/import/arrival.h"
#include "core/import/follow_reading.h"

namespace dynomap {

struct FileNews {
    std::optional<Arrival> arrival;
    QStringList notices;      ///< What the user should hear of, once.
    bool lacksPoints = false; ///< The file has lost or changed some since it was last read.
};

/// Sets a reading against the points that the session has had. With `isLastCut`, its last point is
/// from a line without an end.
FileNews newsIn(const FollowedReading& reading, const Project& project, int sessionId,
                bool isLastCut = false);

/// Links a session to the file that it was imported from, which may have grown since. `imported` is
/// the session as it came in, where that is known; otherwise rows and columns that were deleted at
/// its end come again. Nothing where the file does not give the session's readings.
std::optional<FileNews> linkImported(const FollowedReading& reading, bool hasHalfLine,
                                     const Session& session, const Session* imported = nullptr);

/// Links a session that has none of the file's points yet.
Arrival linkAfresh(const FollowLink& link);

/// Some of the session's points name this file as their source.
bool comesFrom(const Session& session, const QString& path);

} // namespace dynomap
