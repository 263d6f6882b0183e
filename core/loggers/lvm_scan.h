#pragma once

#include "core/loggers/logger_bytes.h"
#include "core/loggers/logger_file.h"

#include <map>

namespace dynomap {

/// Channels with the same times, through all segments that have them.
struct LvmGroup {
    // The places of these two, beside those of the named channels.
    static constexpr int xPlace = -1;
    static constexpr int commentPlace = -2;

    QStringList names;
    QStringList units;
    QString xUnit;
    qint64 count = 0;
    bool hasTime = false;
    bool hasXColumn = false;
    bool hasComments = false;

    // Only what was asked for.
    std::map<int, Values> values;
    QStringList comments;
};

struct LvmContents {
    QList<LvmGroup> groups;
    QList<std::pair<QString, QString>> properties;
    ReadingNotes notes;
};

/// Text has no index, so both listing and loading read it all. `wanted` has the places to keep for
/// each group; without any, every cell is checked.
LvmContents scanLvm(const LoggerBytes& bytes, const std::map<int, Rows>& wanted);

} // namespace dynomap
