#pragma once

#include "core/model/project.h"

namespace dynomap {

struct JoinedSessions {
    /// With the first session's settings, `engine.*` included, and the fuel of each per point.
    Session session;
    /// A line for each way in which points would get other results than in their own session.
    QStringList conflicts;
};

/// One session with a factor `factorName`, whose levels are the sessions' names. Each of them holds
/// its `engine.*` settings. Throws where columns of one name cannot be converted.
JoinedSessions joinSessions(const QList<Session>& sessions, const QString& factorName);

} // namespace dynomap
