#include "core/layout/row_kinds.h"

#include "core/base/dates.h"
#include "core/formats/cells.h"
#include "core/layout/header_rows.h"
#include "core/layout/passages.h"

#include <QRegularExpression>
#include <QSet>

namespace dynomap {
namespace {

bool isRule(const QString& cell) {
    return std::ranges::all_of(cell, [](QChar c) { return QStringView(u"-=_+*:| ").contains(c); });
}

bool isTimeStamp(const QString& cell) {
    return !cell.isEmpty() && cell[0].isDigit() && !isBlank(clockSeconds(cell));
}

/// Two of speed, load and fuel are named before the first number.
bool opensWithNames(const QStringList& cells) {
    QSet<QString> channels;
    for (const QString& cell : cells) {
        if (looksNumeric(cell))
            break;
        if (const auto found = cell.isEmpty() ? std::nullopt : recognise(Heading::parse(cell));
            found && isEssential(found->channel) && !found->unit.isEmpty())
            channels.insert(found->channel);
    }
    return channels.size() >= 2;
}

} // namespace

int countNumbers(const QStringList& cells) {
    return static_cast<int>(std::ranges::count_if(cells, looksNumeric));
}

QStringList distinctCells(QStringList cells) {
    cells.removeAll(QString());
    cells.removeDuplicates();
    return cells;
}

RowKind kindOf(const QStringList& cells) {
    static const QRegularExpression setting(R"(^#\s*[\w. ]+\s=(\s|$))");
    int numbers = 0;
    int speeds = 0;
    int stamps = 0; // Times and ditto marks: they stand among numbers, but do not make a point.
    int words = 0;
    for (const QString& cell : cells) {
        const auto notation = roughNotation(cell);
        if (notation ? notation->kind == Notation::Clock : isDitto(cell) || isTimeStamp(cell)) {
            ++stamps;
        } else if (notation) {
            ++numbers;
            speeds += notation->unit != nullptr && notation->unit->quantity == Quantity::Speed;
        } else if (!isMissingMark(cell) && !isRule(cell)) {
            ++words;
        }
    }
    if (numbers + stamps + words == 0)
        return RowKind::Empty;
    if (cells[0].startsWith('#') && cells[0].contains(setting))
        return RowKind::Comment;
    if (numbers == speeds)
        return RowKind::Words;
    if (words == 0)
        return RowKind::Numbers;
    // A header can hold a few numbers, such as those of a side table, or "1" for a unit.
    if (numbers + std::min(stamps, 1) == 1 || (words >= numbers && isKeyValueRow(cells)) ||
        (words >= 2 && opensWithNames(cells)) ||
        (words > numbers &&
         (countRecognised(cells) >= 2 ||
          std::ranges::count_if(cells, looksLikeUnit) > cells.count(QString()) + numbers + 1)))
        return RowKind::Words;
    return RowKind::Numbers;
}

} // namespace dynomap
