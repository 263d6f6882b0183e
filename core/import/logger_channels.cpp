#include "core/import/logger_channels.h"

#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/formats/logger_cache.h"
#include "core/formats/workbooks.h"
#include "core/log/clocks.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

Candidate candidateOf(const LoggedChannel& channel) {
    return channel.count == 0 ? Candidate{} : recognise(headingOf(channel)).value_or(Candidate{});
}

bool isGroupTime(const LoggedChannel& channel) {
    return channel.isTime || (!channel.isText && candidateOf(channel).channel == "time");
}

Rows channelsNamed(const QList<LoggedChannel>& channels, const Rows& within,
                   const QStringList& names) {
    Rows chosen;
    for (const QString& name : names) {
        const QRegularExpression pattern(QRegularExpression::anchoredPattern(
            QRegularExpression::escape(name).replace("\\*", ".*")));
        Rows found = within;
        found.removeIf([&](int i) { return !channels[i].name.contains(pattern); });
        if (found.isEmpty())
            throw Error(
                Text::tr("There is no channel \"%1\" in the file; \"dynomap inspect\" lists them.")
                    .arg(name));
        chosen += found;
    }
    std::ranges::sort(chosen);
    chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
    return chosen;
}

/// A few of the best named for each meaning, so that a question about rivals stays short.
Rows recognisedAmong(const QList<LoggedChannel>& channels, Rows within) {
    QHash<int, Candidate> candidates;
    for (const int i : std::as_const(within))
        candidates.insert(i, candidateOf(channels[i]));
    std::ranges::stable_sort(within, std::greater(), [&](int i) { return candidates[i].score; });
    QHash<QString, int> taken;
    Rows chosen;
    for (const int i : std::as_const(within)) {
        const bool isFuel = channels[i].name.contains("fuel", Qt::CaseInsensitive) &&
                            findUnit(channels[i].unit) != nullptr;
        if ((!candidates[i].channel.isEmpty() || isFuel) && ++taken[candidates[i].channel] <= 4)
            chosen.append(i);
    }
    std::ranges::sort(chosen);
    return chosen;
}

QByteArray cellOf(double value) {
    return isBlank(value) ? QByteArray() : storedNumberCell(value);
}

/// SAE J1939 sends a parameter that is not available as all ones, which loggers scale like a
/// reading: the top of speed, of fuel rate, and of the 32-bit totals.
int emptyBusCodes(Values& values) {
    static const Values codes{8191.875,    3276.75,      2147483647.5,
                              4294967.295, 214748364.75, 4294967295000};
    const auto isCode = [](double value) {
        return value > 3276 && std::ranges::any_of(codes, [&](double code) {
                   return std::abs(value / code - 1) < 1e-9;
               });
    };
    const auto emptied = static_cast<int>(std::ranges::count_if(std::as_const(values), isCode));
    if (emptied > 0)
        std::ranges::replace_if(values, isCode, blank);
    return emptied;
}

/// Takes each group's times from the format, or else from its channel of time. False where one has
/// neither.
bool addTimes(const Source& source, const Rows& chosen, QList<LoggedValues>& loaded) {
    const QList<LoggedChannel>& channels = source.logger->file().channels;
    for (int k = 0; k < chosen.size(); ++k) {
        const LoggedChannel& clock = channels[chosen[k]];
        const Unit* unit = findUnit(headingOf(clock).unit);
        for (int i = 0; i < chosen.size() && isGroupTime(clock) && !clock.isTime; ++i) {
            if (channels[chosen[i]].groupIndex == clock.groupIndex &&
                loaded[i].values.size() == loaded[k].values.size())
                loaded[i].times = unit != nullptr && unit->quantity == Quantity::Time
                                      ? unit->toBase(loaded[k].values)
                                      : loaded[k].values;
        }
    }
    return std::ranges::none_of(
        loaded, [](const LoggedValues& each) { return each.times.size() != each.values.size(); });
}

/// A channel of text has times but no values, though its texts may all be numbers or empty.
TraceChannel numbersOf(const LoggerTable& logged, qsizetype i) {
    const TraceChannel& own = logged.channels[i];
    if (own.values.size() == own.times.size())
        return own;
    Column parsed;
    for (int k = 0; k < own.times.size(); ++k)
        parsed.values.append(roughValue(logged.texts[i].value(k)));
    return timedChannel(parsed, own.times);
}

const TraceChannel& pacemakerOf(const QList<TraceChannel>& channels, const QStringList& keys) {
    const qsizetype speed = keys.indexOf("speed");
    return speed >= 0 ? channels[speed]
                      : *std::ranges::max_element(channels, {}, [](const TraceChannel& each) {
                            return each.times.size();
                        });
}

} // namespace

Heading headingOf(const LoggedChannel& channel) {
    static const QRegularExpression source(R"(\\.*$|^.*(?:\.|::|/)(?=\p{L}{3}))");
    Heading whole = Heading::parse(channel.name, channel.unit);
    if (recognise(whole))
        return whole;
    Heading own = Heading::parse(QString(channel.name).remove(source), channel.unit);
    own.text = whole.text;
    return recognise(own) ? own : whole;
}

Rows rivalGroups(const Source& source) {
    QMap<int, QString> speeds;
    QSet<int> loaded;
    for (const LoggedChannel& channel : source.logger->file().channels) {
        const QString id = candidateOf(channel).channel;
        if (id == "speed" && !speeds.contains(channel.groupIndex))
            speeds.insert(channel.groupIndex, channel.name);
        if (isLoadChannel(id))
            loaded.insert(channel.groupIndex);
    }
    Rows groups = speeds.keys();
    groups.removeIf([&](int group) {
        return !loaded.contains(group) || speeds.keys(speeds[group]).size() < 2;
    });
    return groups.size() > 1 ? groups : Rows();
}

Rows chosenChannels(const Source& source, const ImportOptions& options, QStringList& notes) {
    const QList<LoggedChannel>& channels = source.logger->file().channels;
    QStringList groups;
    for (const Grid& sheet : source.sheets)
        groups.append(sheet.name);
    if (!options.sheet.isEmpty() && !groups.contains(options.sheet))
        throw Error(Text::tr("There is no sheet \"%1\". The sheets are: %2.")
                        .arg(options.sheet, briefList(groups, 30)));
    const Rows rivals = rivalGroups(source);
    const qsizetype group =
        options.sheet.isEmpty() ? rivals.value(0, -1) : groups.indexOf(options.sheet);
    if (options.sheet.isEmpty() && group >= 0)
        notes.append(Text::tr("Read the sheet \"%1\". These also hold data: %2.")
                         .arg(groups[group], briefList(pick(groups, rivals.mid(1)))));
    Rows within = allRows(static_cast<int>(channels.size()));
    within.removeIf([&](int i) {
        return (group >= 0 && channels[i].groupIndex != group) || channels[i].count == 0;
    });
    Rows clocks = within;
    clocks.removeIf([&](int i) { return !isGroupTime(channels[i]) || channels[i].isTime; });
    constexpr int few = 40;
    Rows chosen =
        options.channels.isEmpty() ? within : channelsNamed(channels, within, options.channels);
    chosen.removeIf([&](int i) { return channels[i].isTime || clocks.contains(i); });
    if (const qsizetype all = chosen.size(); options.channels.isEmpty() && all > few) {
        chosen = recognisedAmong(channels, chosen);
        notes.append(Text::tr("Of %1 channels, the %2 that were recognised are read.")
                         .arg(all)
                         .arg(chosen.size()));
    }
    clocks.removeIf([&](int clock) {
        return std::ranges::none_of(
            chosen, [&](int i) { return channels[i].groupIndex == channels[clock].groupIndex; });
    });
    return clocks + chosen;
}

LoggerTable loggerTable(const Source& source, const Rows& chosen) {
    const QList<LoggedChannel>& channels = source.logger->file().channels;
    QList<LoggedValues> loaded = source.logger->load(chosen);
    const bool isTimed = !chosen.isEmpty() && addTimes(source, chosen, loaded);
    LoggerTable logged;
    RawTable& table = logged.table;
    table.sheet = chosen.isEmpty() ? 0 : channels[chosen[0]].groupIndex;
    QList<QList<QByteArray>> columns;
    if (isTimed) {
        table.headings.append({Text::tr("Time"), "time", "s"});
        logged.channels.emplace_back();
        logged.texts.emplace_back();
    }
    QStringList names{Text::tr("Time")};
    for (int i = 0; i < chosen.size(); ++i) {
        const LoggedChannel& channel = channels[chosen[i]];
        // Without times, only the channels of one group belong together.
        if (isTimed ? isGroupTime(channel) : channel.groupIndex != table.sheet)
            continue;
        if (const int emptied = emptyBusCodes(loaded[i].values); emptied > 0)
            table.notes.append(
                Text::tr("\"%1\": the bus's code for no reading is left out (samples: %2).")
                    .arg(channel.name, QString::number(emptied)));
        table.headings.append(headingOf(channel));
        names.append(table.headings.last().text = uniqueName(table.headings.last().text, names));
        if (isTimed) {
            logged.texts.append(loaded[i].texts);
            logged.channels.append(
                channel.isText
                    ? TraceChannel{{}, {}, {}, loaded[i].times, {}}
                    : timedChannel({.key = {}, .values = loaded[i].values}, loaded[i].times));
            continue;
        }
        columns.emplace_back();
        for (int row = 0; row < loaded[i].values.size(); ++row)
            columns.last().append(channel.isText ? loaded[i].texts.value(row).toUtf8()
                                                 : cellOf(loaded[i].values[row]));
    }
    const Values times =
        isTimed ? thinned(pacemakerOf(logged.channels, table.channels()).times, 300) : Values();
    for (int i = 0; i < logged.channels.size(); ++i) {
        columns.emplace_back();
        for (const QString& text : logged.texts[i].isEmpty()
                                       ? QStringList()
                                       : textsAt(logged.channels[i].times, logged.texts[i], times))
            columns.last().append(text.toUtf8());
        for (const double value : !logged.texts[i].isEmpty()
                                      ? Values()
                                      : (i == 0 ? times : valuesAt(logged.channels[i], times)))
            columns.last().append(cellOf(value));
    }
    for (int row = 0;
         std::ranges::any_of(columns, [&](const auto& column) { return row < column.size(); });
         ++row) {
        QList<QByteArray> cells;
        for (const QList<QByteArray>& column : std::as_const(columns))
            cells.append(column.value(row));
        table.grid.append(cells, 0);
    }
    table.rows = allRows(table.grid.rowCount());
    table.width = static_cast<int>(table.headings.size());
    table.columns = allRows(table.width);
    return logged;
}

TimeLog wholeLog(const LoggerTable& logged, const Session& sample) {
    QStringList keys;
    for (const Heading& heading : logged.table.headings) {
        const auto column = std::ranges::find(sample.columns, heading.text, &Column::header);
        keys.append(column == sample.columns.end() ? QString() : column->key);
    }
    const Values times = pacemakerOf(logged.channels, keys).times;
    const Unit elapsed{.name = "s", .offset = times.value(0)};
    TimeLog log{sample.subset(Rows(times.size(), 0)), {}};
    for (int row = 0; row < log.rows.rowCount(); ++row)
        log.rows.points[row].id = row;
    for (Column& column : log.rows.columns) {
        const qsizetype i = keys.indexOf(column.key);
        column.decimals.fill(fullPrecision);
        if (i == 0) {
            column.values = times;
        } else if (i < 0 && !column.isText) {
            log.trace.channels.append(timedChannel(column, elapsed.fromBase(times)));
        } else if (i > 0 && column.isText) {
            const TraceChannel& own = logged.channels[i];
            QStringList texts = logged.texts[i];
            for (const double number : own.values)
                texts.append(plainNumber(number));
            column.texts = textsAt(own.times, texts, times);
        } else if (i > 0) {
            const TraceChannel own = numbersOf(logged, i);
            column.values = valuesAt(own, times);
            if (!own.values.isEmpty())
                log.trace.channels.append({column.key, column.unit, column.header,
                                           elapsed.fromBase(own.times), own.values});
        }
    }
    return log;
}

} // namespace dynomap
