#pragma once

#include "core/loggers/mdf_layout.h"

namespace dynomap {

/// Records of one group that lie `stride` bytes apart.
struct MdfRecords {
    int group = 0;
    const char* first = nullptr;
    qint64 stride = 0;
    qint64 count = 0;
};

/// Hands over all whole records in order, but for those of variable length. Returns false where
/// it had to stop at a record of no known group.
bool forEachRecord(const LoggerBytes& bytes, const MdfStream& stream,
                   const std::function<void(const MdfRecords&)>& take);

/// Sets each group's count to what the file really holds. The records are read only where the
/// sizes cannot tell.
void settleCounts(const LoggerBytes& bytes, MdfStream& stream, bool areStale, ReadingNotes& notes);

} // namespace dynomap
