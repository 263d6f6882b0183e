#pragma once

#include "core/model/session.h"

namespace dynomap {

/// Empties cells that hold a logger's code for no reading, such as -9999, and keeps their text.
void emptyMissingCodes(Session& session, QStringList& warnings);

/// Where each speed is written only at the top of its block of points, gives it to the rest.
void carrySpeedDown(Session& session, QStringList& warnings);

} // namespace dynomap
