#pragma once

#include "core/layout/passages.h"
#include "core/layout/raw_table.h"

namespace dynomap {

/// What the user has settled about a sheet.
struct LayoutChoices {
    int headerLine = 0;               ///< Of the column names; 0 to find it.
    std::optional<CellRange> range{}; ///< Of the table, with its header.
    /// Summaries, notes and what is left out count cell by cell, other roles by whole lines.
    QList<std::pair<CellRange, Role>> roles{};
    /// Each column of torque or power is a curve of its own. By default, where the names say so.
    std::optional<bool> eachColumn{};

    [[nodiscard]] std::optional<Role> roleOfLine(int line) const;
    bool operator==(const LayoutChoices&) const = default;
};

/// All that a sheet holds.
struct SheetLayout {
    QList<RawTable> tables;  ///< The most promising first.
    QList<Passage> passages; ///< In the order of the sheet.
    Account account;
};

SheetLayout layOut(const Grid& grid, int sheet, const LayoutChoices& choices = {});

/// Dynomap wrote this sheet: its columns are exact ids and every row is a point.
bool isOwnExport(const Grid& sheet);

/// Tables start within this many rows.
inline constexpr int searchedRows = 1000;

} // namespace dynomap
