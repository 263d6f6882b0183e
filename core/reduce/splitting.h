#pragma once

#include "core/model/project.h"

namespace dynomap {

/// A session for each level of the column `name`, with all that is noted on its points. Every point
/// goes to one of them. `session` holds its `engine.*` settings. Throws where there is one level.
QList<Session> splitByFactor(const Session& session, const QString& name);

} // namespace dynomap
