#include "core/base/memory.h"

#if defined(Q_OS_LINUX)
#include <memory>
#include <sys/mman.h>
#endif

namespace dynomap {

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] size_t bytes) {
#if defined(Q_OS_LINUX)
    constexpr size_t largePage = size_t{2} << 20;
    if (std::align(largePage, largePage, start, bytes) != nullptr)
        madvise(start, bytes / largePage * largePage, MADV_HUGEPAGE);
#endif
}

} // namespace dynomap
