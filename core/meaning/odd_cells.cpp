#include "core/meaning/odd_cells.h"

#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/formats/workbooks.h"

namespace dynomap {
namespace {

constexpr int mostWarnings = 50;

/// "4,737" among 3.474 and 9.233 is no 4737.
bool fitsOnlyWithOtherMark(const Notation& read, std::string_view cell,
                           const ColumnChoice& choice) {
    if (choice.usual.isEmpty() || read.number.decimals != 0 ||
        std::abs(read.number.value) < 20 * choice.usual.high)
        return false;
    const auto other = readNotation(cell, otherMark(choice.mark));
    return other && Range{choice.usual.low / 4, choice.usual.high * 4}.contains(
                        std::abs(other->number.value));
}

bool canHold(const ColumnChoice& choice, const Notation& notation) {
    const Channel* channel = findChannel(choice.channel);
    const Unit* own = findUnit(choice.unit);
    if (notation.kind == Notation::Negated && channel != nullptr && !channel->possible.isEmpty() &&
        channel->possible.low >= 0)
        return false;
    if (notation.unit == nullptr || notation.unit == findUnit(choice.statedUnit))
        return true;
    const Unit* written = channel != nullptr ? channel->unitFor(notation.unit) : notation.unit;
    if (choice.unit.isEmpty())
        return channel == nullptr && notation.unit->name == "%";
    return own != nullptr && written != nullptr && areConvertible(*written, *own);
}

QString warningFor(const OddCell& first, int count, const RawTable& table, const Column& column) {
    const QString& header = table.headings[first.column].text;
    const QString line = QString::number(table.placeOf(first.point, first.column).line);
    const QString text = first.text.left(40);
    const QString all =
        count > 1 ? ' ' + Text::tr("Such cells in this column: %1.").arg(count) : "";
    const QString value = column.isText ? QString()
                                        : plainNumber(column.values[first.point]) +
                                              (column.unit.isEmpty() ? "" : ' ' + column.unit);
    switch (first.kind) {
    case OddCell::Uncomputed:
        return Text::tr("\"%1\": formulas without a stored value are left empty (%2).")
            .arg(header, QString::number(count));
    case OddCell::Bound:
        return Text::tr("Line %1 (%2): \"%3\" is a limit and no reading; the cell is left empty.")
                   .arg(line, header, text) +
               all;
    case OddCell::Ditto:
        return Text::tr("\"%1\": ditto marks repeat the cell above (%2).")
            .arg(header, QString::number(count));
    case OddCell::Spread:
        return Text::tr("\"%1\": what follows ± is kept in a column of its own.").arg(header);
    default:
        return Text::tr("Line %1 (%2): \"%3\" is read as %4.").arg(line, header, text, value) + all;
    }
}

/// False where nothing stands above.
bool copyFromAbove(const OddCell& cell, Column& column) {
    if (cell.point == 0)
        return false;
    if (column.isText) {
        column.texts[cell.point] = column.texts.at(cell.point - 1);
        return true;
    }
    column.decimals[cell.point] = column.decimals.at(cell.point - 1);
    column.values[cell.point] = column.values.at(cell.point - 1);
    return !isBlank(column.values.at(cell.point));
}

void keepSpreads(const QList<OddCell>& cells, Session& session) {
    QHash<int, qsizetype> columnOf;
    for (const OddCell& cell : cells) {
        if (cell.kind != OddCell::Spread)
            continue;
        if (!columnOf.contains(cell.column)) {
            const Column& of = session.columns.at(cell.column);
            const Channel* channel = findChannel(of.key);
            const QString name = (channel != nullptr ? channel->label : of.key) + " ±";
            Column spread{session.freeKey(name), of.unit, false, of.header + " ±"};
            spread.resize(session.rowCount());
            columnOf.insert(cell.column, session.columns.size());
            session.columns.append(spread);
        }
        Column& column = session.columns[columnOf[cell.column]];
        column.values[cell.point] = cell.spread.value;
        column.decimals[cell.point] = cell.spread.decimals;
    }
}

} // namespace

PrintedNumber readOddCell(std::string_view cell, const ColumnChoice& choice, const OddCell& at,
                          QList<OddCell>& odd) {
    const auto note = [&](OddCell::Kind kind) {
        odd.append({kind, at.point, at.column, unguardedText(cellText(cell))});
    };
    static const QStringList topDeadCentre{"TDC", "OT",  "PMH",    "PMS",    "ВМТ",   "GMP",
                                           "ÜÖN", "TMA", "上止点", "上死点", "상사점"};
    if (choice.channel == "ignition" && topDeadCentre.contains(cellText(cell), Qt::CaseInsensitive))
        return {0, 0};
    const auto plain = readNumber(cell, choice.mark, choice.statedUnit);
    auto notation = plain ? Notation{*plain} : readNotation(cell, choice.mark);
    const bool needsOtherMark = !notation || fitsOnlyWithOtherMark(*notation, cell, choice);
    if (needsOtherMark)
        notation = readNotation(cell, otherMark(choice.mark));
    if (!notation || !canHold(choice, *notation)) {
        if (const QString text = unguardedText(cellText(cell)); isDitto(text))
            note(OddCell::Ditto);
        else if (!isMissingMark(text))
            note(text == uncomputedFormula ? OddCell::Uncomputed : OddCell::Unreadable);
        return {};
    }
    if (notation->kind == Notation::Bound) {
        note(OddCell::Bound);
        return {};
    }
    if (needsOtherMark || notation->kind == Notation::Negated)
        note(needsOtherMark ? OddCell::OtherMark : OddCell::Negated);
    const Unit* unit = notation->unit;
    const Unit* own = findUnit(choice.unit);
    const Channel* channel = findChannel(choice.channel);
    if (unit != nullptr && !choice.unit.isEmpty() && own != nullptr && unit != own &&
        (unit != findUnit(choice.statedUnit) || notation->kind == Notation::Clock)) {
        unit = channel != nullptr ? channel->unitFor(unit) : unit;
        notation->number = {convert(notation->number.value, unit->name, own->name), fullPrecision};
        notation->spread.value *= std::abs(unit->scale / own->scale);
        note(OddCell::OtherUnit);
    }
    if (!isBlank(notation->spread.value)) {
        note(OddCell::Spread);
        odd.last().spread = notation->spread;
    }
    return notation->number;
}

void settleOddCells(const RawTable& table, const QList<OddCell>& cells, Session& session,
                    QStringList& warnings, Account& account) {
    QMap<std::pair<int, OddCell::Kind>, std::pair<OddCell, int>> kinds;
    int unreadable = 0;
    int claimed = 0;
    for (OddCell cell : cells) {
        Column& column = session.columns[cell.column];
        if (cell.kind == OddCell::Ditto && !copyFromAbove(cell, column))
            cell.kind = OddCell::Unreadable;
        if ((cell.kind == OddCell::Unreadable || cell.kind == OddCell::Bound) && !column.isText)
            column.unreadable.insert(cell.point, cell.text);
        const Place place = table.placeOf(cell.point, cell.column);
        if (cell.kind < OddCell::Ditto && ++claimed <= 1000)
            account.add({place.sheet,
                         cell.kind == OddCell::Overlong ? CellRange::ofLine(place.line)
                                                        : CellRange::ofCell(place),
                         Role::LeftOut,
                         QStringList{Text::tr("More numbers than the header has names"),
                                     Text::tr("Not a usable number"),
                                     Text::tr("A formula without a stored value"),
                                     Text::tr("A limit and no reading")}
                             .at(cell.kind)});
        if (cell.kind > OddCell::Unreadable) {
            auto& [first, count] = kinds[{cell.column, cell.kind}];
            first = count++ == 0 ? cell : first;
        } else if (++unreadable <= mostWarnings) {
            warnings.append(
                cell.kind == OddCell::Overlong
                    ? Text::tr("Line %1 has more numbers than the header has names, so its "
                               "point is left empty: %2")
                          .arg(QString::number(place.line), cell.text.left(80))
                    : Text::tr("Line %1, column %2 (%3): \"%4\" is not a usable number; the "
                               "cell is left empty.")
                          .arg(QString::number(place.line), QString::number(place.column + 1),
                               table.headings[cell.column].text, cell.text.left(40)));
        }
    }
    if (unreadable > mostWarnings)
        warnings.append(Text::tr("Further bad cells: %1.").arg(unreadable - mostWarnings));
    for (const auto& [first, count] : std::as_const(kinds))
        warnings.append(warningFor(first, count, table, session.columns.at(first.column)));
    keepSpreads(cells, session);
}

} // namespace dynomap
