#pragma once

#include "core/model/session.h"

namespace dynomap {

/// The keys of the readings that say which point a row is: its name, speed and load.
QStringList leadingKeys(const Session& session);

/// Indices of the session's columns: the leading ones, the other recognised ones, the rest, and
/// last the ticks. Within each kind they keep the file's order.
Rows screenOrderOf(const Session& session);

} // namespace dynomap
