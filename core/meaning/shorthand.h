#pragma once

#include "core/model/session.h"

namespace dynomap {

/// Empties cells that hold a logger's code for no reading, such as -9999, and keeps their text.
void emptyMissingCodes(Session& session, QStringList& warnings);

/// Where a speed or a label is written only at the top of its block of points, gives it to the
/// rest.
void carryLabelsDown(Session& session, QStringList& warnings);

/// Where parts of a table give one channel in different columns, makes those one.
void mergeSameChannels(Session& session);

} // namespace dynomap
