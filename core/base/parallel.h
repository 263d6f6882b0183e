#pragma once

#include <functional>

namespace dynomap {

/// Runs `work(0)` ... `work(count - 1)` on all cores, and rethrows the first exception.
void parallelFor(int count, const std::function<void(int)>& work);

} // namespace dynomap
