#pragma once

#include "core/import/importer.h"
#include "core/table/table.h"

namespace dynomap {

// What import sees in a file, engine data or not. Open questions and warnings are the notes.

/// A row for each column of every table.
Table inspectColumns(const Source& source, const ImportOptions& options);
/// A row for each range of cells with one role.
Table inspectCells(const Source& source, const ImportOptions& options);

} // namespace dynomap
