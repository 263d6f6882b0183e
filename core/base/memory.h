#pragma once

#include <QtGlobal>

namespace dynomap {

/// Asks for large pages behind memory that is about to be filled. Touching it 4 kB at a time can
/// take a third of a long import, most of all in a virtual machine.
void preferLargePages(void* start, size_t bytes);

/// Reserves room for `count` items in a list that will be filled at once.
template <typename List>
void reserveToFill(List& list, qsizetype count) {
    list.reserve(count);
    preferLargePages(list.data(), count * sizeof(*list.data()));
}

} // namespace dynomap
