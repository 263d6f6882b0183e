#include "core/table/table.h"

#include "core/base/text.h"
#include "core/model/own_names.h"
#include "core/reduce/uncertainty.h"
#include "core/table/filtered_table.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace dynomap {
namespace {

QString asJson(const QStringList& items) {
    return QJsonDocument(QJsonArray::fromStringList(items)).toJson(QJsonDocument::Compact);
}

TableColumn columnOf(const Reduction& reduction, const ColumnRequest& request, DisplayUnits units) {
    const auto [key, form] = ChannelRef::parse(request.ref);
    const Session& session = reduction.session();
    const Column* recorded = session.column(key);
    TableColumn column{request.name.isEmpty() ? request.ref : request.name,
                       labelOf(reduction, request.ref)};
    if (isTextChannel(reduction, request.ref)) {
        column.isText = true;
        column.unit = recorded != nullptr ? recorded->unit : QString();
        column.texts = recorded != nullptr ? recorded->texts : QStringList(session.rowCount());
        for (int row = 0; recorded == nullptr && key == "point" && row < session.rowCount(); ++row)
            column.texts[row] = QString::number(session.points[row].id + 1);
        return column;
    }
    if (!request.unit.isEmpty())
        units.chosen.insert(key, reduction.scaleOf(request.ref, request.unit).name);
    const Shown shown(reduction, request.ref, units);
    column.unit = shown.unit.name;
    // A program finds its column under the unit that it asked for.
    if (!request.unit.isEmpty() && shown.unit.reference != Reference::Unstated)
        column.unit = findUnit(request.unit)->name;
    column.numbers = shown.unit.fromBase(reduction.values(request.ref));
    column.decimals.fill(static_cast<qint8>(shown.decimals), session.rowCount());
    if (recorded == nullptr || form == ChannelRef::Computed ||
        (form == ChannelRef::Best && reduction.isResult(key)))
        return column;
    column.isAsRecorded = recorded->unit == column.unit;
    if (std::ranges::none_of(recorded->values, isBlank)) {
        column.numbers = column.isAsRecorded ? recorded->values : column.numbers;
        column.decimals = column.isAsRecorded ? recorded->decimals : column.decimals;
        return column;
    }
    for (int row = 0; row < session.rowCount(); ++row) {
        if (isBlank(recorded->values[row])) {
            column.isAsRecorded = column.isAsRecorded && isBlank(column.numbers[row]);
            if (const auto typed = recorded->unreadable.find(session.points[row].id);
                typed != recorded->unreadable.end())
                column.unreadable.insert(row, *typed);
        } else if (recorded->unit == column.unit) {
            column.numbers[row] = recorded->values[row];
            column.decimals[row] = recorded->decimals[row];
        }
    }
    return column;
}

} // namespace

void TableColumn::add(double number, int digits) {
    numbers.append(number);
    decimals.append(static_cast<qint8>(digits));
}

void TableColumn::add(const QString& text, const QString& shown) {
    texts.append(text);
    shownTexts.append(shown);
}

QString TableColumn::shown(int row) const {
    if (isText)
        return shownTexts.isEmpty() ? texts[row] : shownTexts[row];
    if (isBlank(numbers[row]))
        return unreadable.value(row);
    const qint8 digits = decimals.value(row, -1);
    return digits < 0 || digits > 6 ? showNumber(numbers[row], 5) : showFixed(numbers[row], digits);
}

ColumnRequest ColumnRequest::parse(const Reduction& reduction, const QString& text) {
    const qsizetype colon = text.lastIndexOf(':');
    ColumnRequest request{text.trimmed()};
    if (colon >= 0 && !reduction.has(request.ref))
        request = {text.left(colon).trimmed(), text.mid(colon + 1).trimmed()};
    if (request.unit.isEmpty())
        request.unit = unitMeantBy(reduction.session(), request.ref);
    request.name = refInUnit(reduction, request.ref, request.unit);
    request.ref = refAtReference(reduction.session(), keyMeantBy(reduction.session(), request.name),
                                 request.unit);
    if (findChannel(ChannelRef::parse(request.ref).key) == nullptr)
        requireChannel(reduction, request.ref);
    // A column asked for by its whole header has always come out under its key.
    if (ownKeyFor(request.ref) == request.ref && reduction.session().has(request.ref) &&
        reduction.session().column(request.ref)->header == request.name)
        request.name = request.ref;
    return request;
}

SettingLines exportedSettings(const Reduction& reduction, bool isWholeTable) {
    SettingLines lines;
    SettingMap given = reduction.settings().given();
    // As a note, so that what is read back is not filtered once more.
    if (given.remove("where") > 0 && !filterNote(reduction).isEmpty())
        given["notes"] = (given.value("notes") + '\n' + filterNote(reduction)).trimmed();
    for (auto entry = given.cbegin(); entry != given.cend(); ++entry)
        lines.append({entry.key(), entry.value()});
    if (!isWholeTable)
        return lines;
    const Session& session = reduction.session();
    for (const Formula& formula : session.formulas)
        lines.append({"formula", asJson({formula.name, formula.unit, formula.expression})});
    lines.append({"derived", asJson(tableRefs(reduction).mid(session.columns.size()))});
    return lines;
}

Table pointTable(const Reduction& reduction, const DisplayUnits& units,
                 const QList<ColumnRequest>& requests) {
    Table table{reduction.session().name, exportedSettings(reduction, requests.isEmpty()), {}, {}};
    for (const ColumnRequest& request : requests)
        table.columns.append(columnOf(reduction, request, units));
    for (const QString& ref : requests.isEmpty() ? tableRefs(reduction) : QStringList())
        table.columns.append(columnOf(reduction, {ref}, units));
    return table;
}

Table Table::withoutEmptyRows() const {
    Rows rows = allRows(rowCount());
    rows.removeIf([&](int row) {
        return std::ranges::all_of(columns, [&](const TableColumn& column) {
            return column.isText || isBlank(column.numbers[row]);
        });
    });
    Table kept = *this;
    const auto keep = [&](auto& items) {
        if (!items.isEmpty())
            items = pick(items, rows);
    };
    for (TableColumn& column : kept.columns) {
        keep(column.numbers);
        keep(column.decimals);
        keep(column.texts);
        keep(column.shownTexts);
    }
    return kept;
}

} // namespace dynomap
