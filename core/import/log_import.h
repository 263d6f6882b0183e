#pragma once

#include "core/import/importer.h"

namespace dynomap {

/// Where the session is a time log: puts its channels on one clock, marks its pulls, or averages
/// it. `own` is the trace of a logger's file. Throws Obstructed where it cannot be averaged.
void finishLog(const ImportOptions& options, const std::optional<LogTrace>& own, Import& result);

} // namespace dynomap
