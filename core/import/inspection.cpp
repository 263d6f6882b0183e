#include "core/import/inspection.h"

#include "core/base/text.h"
#include "core/formats/logger_cache.h"
#include "core/import/advice.h"
#include "core/import/interpretation.h"
#include "core/import/logger_channels.h"
#include "core/meaning/column_reader.h"

namespace dynomap {
namespace {

/// Calls `visit` for the sheets that would be imported, and then for each other sheet by itself.
void forEachPart(const Source& source, const ImportOptions& options, QStringList& notes,
                 const std::function<void(const ImportOptions&, const Import&, bool)>& visit) {
    const Import first = examine(source, options);
    notes = first.warnings;
    if (!first.obstacles.isEmpty())
        notes.append(adviceFor(source, options, first, Audience::CommandLine));
    ImportOptions own = options;
    if (first.sheets.size() == 1 && source.sheets.size() > 1)
        own.sheet = source.sheets[first.sheet].name;
    visit(own, first, true);
    for (int sheet = 0; sheet < source.sheets.size() && options.sheet.isEmpty(); ++sheet) {
        if (first.sheets.contains(sheet))
            continue;
        ImportOptions plain;
        plain.assume = options.assume;
        plain.decimalMark = options.decimalMark;
        plain.sheet = source.sheets[sheet].name;
        visit(plain, examine(source, plain), false);
    }
}

void addRow(Table& table, const QString& name, const ColumnChoice& choice, const Column& column) {
    const QStringList texts{name, choice.header, choice.statedUnit, choice.channel, choice.unit};
    for (int i = 0; i < texts.size(); ++i)
        table.columns[i].add(texts[i], texts[i]);
    // One pass, since a logger's channels are long.
    Range range;
    double sum = 0;
    qsizetype count = 0;
    for (const double value : column.values) {
        if (isBlank(value))
            continue;
        range = {value < range.low ? value : range.low, value > range.high ? value : range.high};
        sum += value;
        ++count;
    }
    table.columns[5].add(
        static_cast<double>(column.isText ? column.texts.size() - column.texts.count(QString())
                                          : count),
        0);
    table.columns[6].add(count > 0 ? range.low : blank);
    table.columns[7].add(count > 0 ? sum / static_cast<double>(count) : blank);
    table.columns[8].add(count > 0 ? range.high : blank);
    table.columns[9].add(choice.why, choice.why);
}

void addTable(Table& table, const Source& source, Interpretation meant, const QString& leftOut) {
    const RawTable& raw = meant.assembly.table;
    const QString sheet = source.sheets[raw.sheet].name;
    const QString name = sheet.isEmpty() ? raw.extent.text() : sheet + '!' + raw.extent.text();
    Session points;
    try {
        points = readPoints(raw, meant.columns, meant.warnings, meant.assembly.account);
    } catch (const Obstructed&) {
        // The notes say why; the columns are still worth listing.
        points = {};
    }
    for (int i = 0; i < meant.columns.size(); ++i) {
        ColumnChoice choice = meant.columns[i];
        choice.why = leftOut.isEmpty() ? choice.why : leftOut + ". " + choice.why;
        addRow(table, name, choice, points.columns.value(i));
    }
    for (const Condition& condition : std::as_const(meant.preamble.conditions)) {
        if (points.has(condition.channel))
            continue;
        ColumnChoice choice;
        choice.header = condition.header;
        choice.statedUnit = choice.unit = condition.unit;
        choice.channel = findChannel(condition.channel) != nullptr ? condition.channel : QString();
        choice.why = Text::tr("A condition of every point");
        addRow(table, name, choice,
               {.key = {}, .values = Values(raw.rows.size(), condition.number.value)});
    }
}

/// In batches, so that memory does not grow with the number of channels.
void addChannels(Table& table, const Source& source, const ImportOptions& options) {
    const LoggerFile& file = source.logger->file();
    const Import result = examine(source, options);
    table.notes = result.warnings;
    for (const Obstacle& obstacle : result.obstacles)
        table.notes.append(obstacle.text);
    Rows listed = options.channels.isEmpty() ? allRows(static_cast<int>(file.channels.size()))
                                             : result.channels;
    listed.removeIf([&](int i) {
        return !options.sheet.isEmpty() &&
               source.sheets[file.channels[i].groupIndex].name != options.sheet;
    });
    constexpr int batch = 100;
    for (int first = 0; first < listed.size(); first += batch) {
        const Rows part = listed.mid(first, batch);
        const QList<LoggedValues> loaded = source.logger->load(part);
        for (int i = 0; i < part.size(); ++i) {
            const LoggedChannel& channel = file.channels[part[i]];
            const Heading heading = headingOf(channel);
            const Candidate named =
                channel.isTime ? Candidate{"time", "s"} : recognise(heading).value_or(Candidate{});
            ColumnChoice choice;
            choice.channel = named.channel;
            choice.unit = named.channel.isEmpty() ? channel.unit : named.unit;
            choice.why = named.channel == "time" ? Text::tr("The times of its group")
                                                 : Text::tr("Not chosen");
            if (const auto read =
                    std::ranges::find(result.columns, heading.text, &ColumnChoice::header);
                read != result.columns.end() && result.channels.contains(part[i]) &&
                named.channel != "time")
                choice = *read;
            choice.header = channel.name;
            choice.statedUnit = channel.unit.isEmpty() ? heading.unit : channel.unit;
            addRow(table, source.sheets[channel.groupIndex].name, choice,
                   {.key = {},
                    .isText = channel.isText,
                    .values = loaded[i].values,
                    .texts = loaded[i].texts});
        }
    }
}

Table tableWith(const QStringList& ids, const QStringList& numeric = {}) {
    Table table;
    for (const QString& id : ids)
        table.columns.append(numeric.contains(id) ? TableColumn{id, id}
                                                  : TableColumn::text(id, id));
    return table;
}

} // namespace

Table inspectColumns(const Source& source, const ImportOptions& options) {
    Table table = tableWith(
        {"table", "column", "stated_unit", "channel", "unit", "count", "min", "mean", "max", "why"},
        {"count", "min", "mean", "max"});
    if (source.logger) {
        addChannels(table, source, options);
        return table;
    }
    forEachPart(source, options, table.notes,
                [&](const ImportOptions& own, const Import& result, bool isFirst) {
                    const SheetChoice choice = chooseSheets(source, own);
                    if (choice.layouts.isEmpty())
                        return;
                    const Assembly assembly = assemble(choice.layouts);
                    Interpretation meant = interpret(source, assembly, own);
                    meant.columns = result.columns;
                    addTable(table, source, meant,
                             isFirst ? QString() : Text::tr("On another sheet"));
                    for (const RawTable& other : assembly.others)
                        addTable(table, source, interpret(source, {other, {}, {}, {}}, {}),
                                 Text::tr("A separate table"));
                });
    return table;
}

Table inspectCells(const Source& source, const ImportOptions& options) {
    Table table = tableWith({"sheet", "cells", "role", "why"});
    Account imported; // It may also claim the settings on another sheet.
    forEachPart(
        source, options, table.notes,
        [&](const ImportOptions&, const Import& result, bool isFirst) {
            Account account;
            if (isFirst)
                imported = result.account;
            else
                account.add({result.sheet, {}, Role::LeftOut, Text::tr("On another sheet")});
            account.add(imported);
            for (const int sheet : source.sheets.isEmpty() ? Rows() : result.sheets) {

                for (const Claim& claim : account.ranges(source.sheets[sheet], sheet)) {
                    const QStringList texts{source.sheets[sheet].name, claim.range.text(),
                                            roleIds().at(static_cast<int>(claim.role)), claim.why};
                    for (int i = 0; i < texts.size(); ++i)
                        table.columns[i].add(texts[i], texts[i]);
                }
            }
        });
    return table;
}

} // namespace dynomap
