#include "core/layout/layout.h"

#include "core/base/text.h"
#include "core/layout/finders.h"

namespace dynomap {
namespace {

bool hidesCells(Role role) {
    return role == Role::Summary || role == Role::Note || role == Role::LeftOut;
}

/// Empties the cells that the user set aside, so that no finder can see them.
Grid withoutSetAside(Grid grid, const LayoutChoices& choices) {
    for (int row = 0; row < grid.rowCount() && (choices.range || !choices.roles.isEmpty()); ++row) {
        const int line = grid.rows.at(row).line;
        const bool isInRange = choices.range && choices.range->hasLine(line);
        if (!isInRange && std::ranges::none_of(choices.roles, [&](const auto& choice) {
                return choice.first.hasLine(line);
            }))
            continue;
        const QList<QByteArray> cells = grid.cellsOf(row);
        QList<QByteArray> kept = cells;
        for (int i = 0; i < cells.size(); ++i) {
            bool isHidden = isInRange && !choices.range->hasColumn(i);
            for (const auto& [range, role] : choices.roles)
                isHidden = range.hasLine(line) && range.hasColumn(i) ? hidesCells(role) : isHidden;
            if (isHidden)
                kept[i].clear();
        }
        if (kept != cells)
            grid.replace(row, kept);
    }
    return grid;
}

Discovery bestDiscovery(const Grid& grid, int sheet, const LayoutChoices& choices) {
    Discovery best = findTablesDown(grid, sheet, choices);
    const bool hasChosenHeader =
        choices.headerLine > 0 ||
        std::ranges::count(choices.roles, Role::Header, &std::pair<CellRange, Role>::second) > 0;
    if (hasChosenHeader || isOwnExport(grid))
        return best;
    // A matrix can pass for a table whose first column is torque or speed.
    for (const auto find : {findTableAcross, findMatrices}) {
        if (best.promise() >= 20 && best.layout.tables[0].rows.size() > 1 &&
            std::ranges::any_of(best.layout.tables[0].channels(), isLoadChannel))
            break;
        if (const Discovery other = find(grid, sheet);
            other.promise() >= std::max(0, best.promise()))
            best = other;
    }
    return best;
}

} // namespace

std::optional<Role> LayoutChoices::roleOfLine(int line) const {
    std::optional<Role> found;
    for (const auto& [cells, role] : roles) {
        if (cells.hasLine(line) && !hidesCells(role))
            found = role;
    }
    return found;
}

bool isOwnExport(const Grid& sheet) {
    for (int row = 0; row < std::min(sheet.rowCount(), searchedRows); ++row) {
        if (sheet.raw(row).starts_with("# derived =") ||
            sheet.raw(row).starts_with("\"# derived ="))
            return true;
    }
    return false;
}

SheetLayout layOut(const Grid& grid, int sheet, const LayoutChoices& choices) {
    const Grid visible = withoutSetAside(grid, choices);
    Grid searched = visible;
    int first = 0;
    if (choices.range) {
        first = visible.rowAt(choices.range->firstLine);
        searched.rows.removeIf(
            [&](const Grid::Row& row) { return !choices.range->hasLine(row.line); });
        searched.endsInMidLine = false;
    }
    Discovery found = bestDiscovery(searched, sheet, choices);
    Rows textRows = allRows(std::min(first, searchedRows));
    for (const int row : std::as_const(found.textRows))
        textRows.append(first + row);
    std::ranges::sort(textRows);

    SheetLayout layout = found.layout;
    for (RawTable& table : layout.tables)
        table.delimiter = grid.delimiter;
    layout.account = {};
    if (choices.range)
        layout.account.add(
            {sheet, {}, Role::LeftOut, Text::tr("Outside the range that you chose")});
    for (const int row : std::as_const(textRows))
        layout.account.add({sheet, CellRange::ofLine(visible.rows[row].line), Role::Note});
    layout.account.add(found.layout.account);
    layout.passages += readPassages(visible, sheet, textRows);
    if (!grid.name.isEmpty())
        layout.passages.append(passageOf(grid.name, {sheet, 0, 0}));
    std::ranges::stable_sort(layout.passages, {}, &Passage::place);
    for (Passage& passage : layout.passages)
        passage.isHeading =
            passage.isHeading || choices.roleOfLine(passage.place.line) == Role::BlockHeading;
    return layout;
}

} // namespace dynomap
