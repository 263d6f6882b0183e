#pragma once

#include "core/layout/layout.h"

namespace dynomap {

/// One way of reading a sheet. It has no table where the sheet cannot be read so.
struct Discovery {
    SheetLayout layout;
    Rows textRows; ///< Around the tables: titles, headings and key/value lines.

    [[nodiscard]] int promise() const {
        return layout.tables.isEmpty() ? -1 : layout.tables[0].promise();
    }
};

Discovery findTablesDown(const Grid& grid, int sheet, const LayoutChoices& choices);
Discovery findTableAcross(const Grid& grid, int sheet);
Discovery findMatrices(const Grid& grid, int sheet);

} // namespace dynomap
