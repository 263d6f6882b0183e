#include "core/layout/layout.h"

#include "core/base/text.h"

#include <QSet>

namespace dynomap {

QPoint RawTable::placeOf(int point, int heading) const {
    if (places.isEmpty())
        return {columns[heading] + 1, grid.rows[rows[point]].line};
    return places[point].value(heading);
}

int RawTable::promise() const {
    QSet<QString> channels;
    int score = 0;
    for (const Heading& heading : headings) {
        const auto candidate = recognise(heading);
        if (candidate && !channels.contains(candidate->channel)) {
            channels.insert(candidate->channel);
            score += isEssential(candidate->channel) ? 10 : 2;
        }
    }
    return score;
}

bool isOwnExport(const Grid& sheet) {
    for (int row = 0; row < std::min(sheet.rowCount(), searchedRows); ++row) {
        if (sheet.raw(row).starts_with("# derived =") ||
            sheet.raw(row).starts_with("\"# derived ="))
            return true;
    }
    return false;
}

std::optional<RawTable> findTable(const Grid& sheet, int headerLine) {
    std::optional<RawTable> best = findTableDown(sheet, headerLine);
    if (headerLine <= 0 && !isOwnExport(sheet)) {
        // A matrix can pass for a table whose first column is torque or speed.
        for (const auto find : {findTableAcross, findMatrix}) {
            const bool isConvincing = best && best->promise() >= 20 && best->rows.size() > 1;
            const auto other = isConvincing ? std::nullopt : find(sheet);
            if (other && (!best || other->promise() >= best->promise()))
                best = other;
        }
    }
    if (!best)
        return best;
    if (best->width == 0)
        best->width = static_cast<int>(best->headings.size());
    QStringList texts;
    for (int i = 0; i < best->headings.size(); ++i) {
        Heading& heading = best->headings[i];
        if (heading.text.isEmpty())
            heading.text = heading.name = Text::tr("Column %1").arg(best->columns[i] + 1);
        heading.text = uniqueName(heading.text, texts);
        texts.append(heading.text);
    }
    return best;
}

} // namespace dynomap
