#pragma once

#include "core/model/session.h"

namespace dynomap {

/// Marks the pulls of a full-load sweep as `full_load`, and tells which samples are set aside.
/// False, and no change, for any other session.
bool markSweep(Session& log, QStringList& warnings);

} // namespace dynomap
