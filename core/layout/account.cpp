#include "core/layout/account.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/cells.h"

#include <QRegularExpression>

namespace dynomap {

const QStringList& roleIds() {
    static const QStringList ids{"reading", "header",  "unit", "condition",
                                 "heading", "summary", "note", "left-out"};
    return ids;
}

QString roleLabel(Role role) {
    return QStringList{Text::tr("Reading"),   Text::tr("Header"),        Text::tr("Unit"),
                       Text::tr("Condition"), Text::tr("Block heading"), Text::tr("Summary"),
                       Text::tr("Note"),      Text::tr("Left out")}
        .at(static_cast<int>(role));
}

QString columnLetters(int column) {
    return (column >= 26 ? columnLetters(column / 26 - 1) : QString()) + QChar('A' + column % 26);
}

CellRange CellRange::parse(const QString& text) {
    static const QRegularExpression form(R"(^([A-Z]{0,3})(\d{0,8})(?::([A-Z]{0,3})(\d{0,8}))?$)");
    const auto match = form.match(text.trimmed().toUpper());
    const int last = text.contains(':') ? 3 : 1;
    const auto columnAt = [&](int group, int otherwise) {
        int column = 0;
        for (const QChar letter : match.captured(group))
            column = column * 26 + letter.unicode() - 'A' + 1;
        return column > 0 ? column - 1 : otherwise;
    };
    const auto lineAt = [&](int group, int otherwise) {
        return match.capturedLength(group) > 0 ? match.captured(group).toInt() : otherwise;
    };
    const CellRange range{lineAt(2, 0), lineAt(last + 1, open), columnAt(1, 0),
                          columnAt(last, open)};
    if (!match.hasMatch() || range == CellRange() || range.firstLine > range.lastLine ||
        range.firstColumn > range.lastColumn)
        throw Error(
            Text::tr("\"%1\" is no range of cells, such as B3:F20, C7, 7:9 or D:F.").arg(text));
    return range;
}

QString CellRange::text() const {
    const bool allColumns = firstColumn == 0 && lastColumn == open;
    const QString first = (allColumns ? QString() : columnLetters(firstColumn)) +
                          (firstLine > 0 ? QString::number(firstLine) : QString());
    const QString last = (lastColumn == open ? QString() : columnLetters(lastColumn)) +
                         (lastLine == open ? QString() : QString::number(lastLine));
    return first == last ? first : first + ':' + last;
}

void Account::add(const Claim& claim) {
    Claim* last = claims_.isEmpty() ? nullptr : &claims_.last();
    const bool continues = last != nullptr && last->sheet == claim.sheet &&
                           last->role == claim.role && last->why == claim.why &&
                           last->range.firstColumn == claim.range.firstColumn &&
                           last->range.lastColumn == claim.range.lastColumn &&
                           last->range.lastLine == claim.range.firstLine - 1;
    if (continues)
        last->range.lastLine = claim.range.lastLine;
    else
        claims_.append(claim);
}

QList<const Claim*> Account::claimsOn(int sheet, int line, int width) const {
    QList<const Claim*> found(width, nullptr);
    for (const Claim& claim : claims_) {
        if (claim.sheet != sheet || !claim.range.hasLine(line))
            continue;
        for (int i = claim.range.firstColumn; i <= std::min(claim.range.lastColumn, width - 1); ++i)
            found[i] = &claim;
    }
    return found;
}

QList<Claim> Account::ranges(const Grid& grid, int sheet) const {
    const Claim unclaimed{sheet, {}, Role::LeftOut, whyUnclaimed()};
    const auto areAlike = [](const Claim& a, const Claim& b) {
        return a.role == b.role && a.why == b.why;
    };
    QList<Claim> all;
    Rows above; // The ranges that reach the row before.
    CellRow cells;
    for (int row = 0; row < grid.rowCount(); ++row) {
        Progress::checkpoint();
        grid.split(row, cells);
        const int line = grid.rows[row].line;
        const QList<const Claim*> claims = claimsOn(sheet, line, cells.size());
        QList<Claim> runs;
        for (int i = 0; i < cells.size(); ++i) {
            const Claim& claim = claims[i] != nullptr ? *claims[i] : unclaimed;
            if (cells.at(i).empty())
                continue;
            if (runs.isEmpty() || !areAlike(runs.last(), claim))
                runs.append({sheet, {line, line, i, i}, claim.role, claim.why});
            runs.last().range.lastColumn = i;
        }
        Rows here;
        for (const Claim& run : std::as_const(runs)) {
            const auto earlier = std::ranges::find_if(above, [&](int i) {
                return areAlike(all[i], run) && all[i].range.firstColumn == run.range.firstColumn &&
                       all[i].range.lastColumn == run.range.lastColumn;
            });
            here.append(earlier != above.end() ? *earlier : static_cast<int>(all.size()));
            if (earlier != above.end())
                all[*earlier].range.lastLine = line;
            else
                all.append(run);
        }
        above = here;
    }
    return all;
}

QList<Place> Account::strayNumbers(const Grid& grid, int sheet) const {
    constexpr int auditedRows = 1000;
    QList<Place> strays;
    CellRow cells;
    for (int row = 0; row < std::min(grid.rowCount(), auditedRows); ++row) {
        grid.split(row, cells);
        const QList<const Claim*> claims = claimsOn(sheet, grid.rows[row].line, cells.size());
        for (int i = 0; i < cells.size(); ++i) {
            if (claims[i] == nullptr && looksNumeric(cellText(cells.at(i))))
                strays.append({sheet, grid.rows[row].line, i});
        }
    }
    return strays;
}

QString Account::whyUnclaimed() {
    return Text::tr("Outside the table");
}

} // namespace dynomap
