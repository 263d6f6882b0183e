#pragma once

#include "core/model/session.h"

namespace dynomap {

/// Of a column of times, as numbers or as a clock shows them.
Values secondsIn(const Column& column, int limit = std::numeric_limits<int>::max());
/// In s, from the column of time, or else of dates, for the first `limit` points. Empty where
/// there is neither.
Values timeOf(const Session& session, int limit = std::numeric_limits<int>::max());
/// The points follow each other too quickly to be steady-state measurements.
bool isTimeLog(const Session& session);

} // namespace dynomap
