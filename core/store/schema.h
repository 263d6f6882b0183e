#pragma once

#include "core/model/project.h"
#include "core/store/database.h"

namespace dynomap {

/// "DYNO". With the format version, in SQLite's file header.
inline constexpr int applicationId = 0x44594e4f;
/// A change to the schema raises this, adds a migration to `readTables` and a fixture to the tests.
inline constexpr int formatVersion = 3;

/// The tables are described in docs/file-format.md.
void writeTables(Database& database, const Project& project, const QString& revision);
/// Throws where the tables do not fit together or a checksum fails.
Project readTables(Database& database);

} // namespace dynomap
