#include "core/store/schema.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/model/own_names.h"
#include "core/model/qualifiers.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <bit>
#include <cstring>
#include <zlib.h>

namespace dynomap {
namespace {

static_assert(std::endian::native == std::endian::little, "The arrays are stored little-endian.");
static_assert(sizeof(PointOrigin) == 16);

constexpr auto schema = R"(
CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE preference (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE engine (id INTEGER PRIMARY KEY, position INTEGER NOT NULL, name TEXT NOT NULL);
CREATE TABLE engine_setting (engine INTEGER NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL);
CREATE TABLE session (id INTEGER PRIMARY KEY, engine INTEGER NOT NULL, position INTEGER NOT NULL,
    name TEXT NOT NULL, sources TEXT NOT NULL, points BLOB NOT NULL);
CREATE TABLE session_setting (session INTEGER NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL);
CREATE TABLE reading (session INTEGER NOT NULL, position INTEGER NOT NULL, key TEXT NOT NULL,
    unit TEXT NOT NULL, header TEXT NOT NULL, is_text INTEGER NOT NULL, numbers BLOB NOT NULL,
    decimals BLOB NOT NULL, texts TEXT NOT NULL, PRIMARY KEY (session, position));
CREATE TABLE unreadable (session INTEGER NOT NULL, key TEXT NOT NULL, point INTEGER NOT NULL,
    text TEXT NOT NULL);
CREATE TABLE correction (session INTEGER NOT NULL, key TEXT NOT NULL, point INTEGER NOT NULL,
    original TEXT NOT NULL, reason TEXT NOT NULL);
CREATE TABLE exclusion (session INTEGER NOT NULL, point INTEGER NOT NULL, reason TEXT NOT NULL);
CREATE TABLE dismissed (session INTEGER NOT NULL, finding TEXT NOT NULL);
CREATE TABLE formula (session INTEGER NOT NULL, name TEXT NOT NULL, unit TEXT NOT NULL,
    expression TEXT NOT NULL);
CREATE TABLE trace (session INTEGER NOT NULL, trace INTEGER NOT NULL, key TEXT NOT NULL,
    unit TEXT NOT NULL, header TEXT NOT NULL, is_total INTEGER NOT NULL, timing BLOB NOT NULL,
    times BLOB NOT NULL, numbers BLOB NOT NULL);
CREATE TABLE stretch (session INTEGER NOT NULL, point INTEGER NOT NULL, trace INTEGER NOT NULL,
    span BLOB NOT NULL, notes TEXT NOT NULL);
)";

template <typename T>
QByteArray toBlob(const QList<T>& items) {
    return QByteArray::fromRawData(reinterpret_cast<const char*>(items.constData()),
                                   items.size() * static_cast<qsizetype>(sizeof(T)));
}

template <typename T>
QList<T> fromBlob(const QVariant& blob) {
    const QByteArray bytes = blob.toByteArray();
    QList<T> items(bytes.size() / static_cast<qsizetype>(sizeof(T)));
    if (!items.isEmpty())
        std::memcpy(static_cast<void*>(items.data()), bytes.constData(), items.size() * sizeof(T));
    return items;
}

QString toJson(const QStringList& texts) {
    return QJsonDocument(QJsonArray::fromStringList(texts)).toJson(QJsonDocument::Compact);
}

QStringList fromJson(const QVariant& json) {
    QStringList texts;
    for (const auto& text : QJsonDocument::fromJson(json.toByteArray()).array())
        texts.append(text.toString());
    return texts;
}

bool hasTraces(Database& database) {
    return database.single("PRAGMA user_version").toInt() >= 3;
}

/// SQLite checks its own structure but not the values in it, and a flipped bit is a wrong reading.
QString checksum(Database& database) {
    uLong sum = crc32(0, nullptr, 0);
    QList<const char*> tables{"preference",      "engine",    "engine_setting", "session",
                              "session_setting", "reading",   "unreadable",     "correction",
                              "exclusion",       "dismissed", "formula"};
    if (hasTraces(database))
        tables << "trace"
               << "stretch";
    for (const char* table : std::as_const(tables)) {
        database.run("SELECT * FROM " + QByteArray(table) + " ORDER BY rowid", {},
                     [&](const QVariantList& row) {
                         for (const QVariant& value : row) {
                             const QByteArray bytes = value.toByteArray();
                             sum = crc32_z(sum, reinterpret_cast<const Bytef*>(bytes.constData()),
                                           bytes.size());
                         }
                     });
    }
    return QString::number(sum);
}

void writeTraces(Database& database, const Session& session) {
    for (int i = 0; i < session.traces.size(); ++i) {
        Values previous;
        for (const TraceChannel& channel : session.traces[i].channels) {
            Progress::checkpoint();
            const Values timing{channel.delay, session.traces[i].lastSeconds};
            const Values times = areEqual(channel.times, previous) ? Values() : channel.times;
            database.run("INSERT INTO trace VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                         {session.id, i, channel.key, channel.unit, channel.header,
                          channel.isTotal ? 1 : 0, toBlob(timing), toBlob(times),
                          toBlob(channel.values)});
            previous = channel.times;
        }
    }
    for (auto entry = session.stretches.cbegin(); entry != session.stretches.cend(); ++entry) {
        QStringList notes;
        for (const QString& key : entry->remarks.keys())
            notes += {"remark", key, entry->remarks[key]};
        for (const QString& key : entry->doubts.keys())
            notes += {"doubt", key, entry->doubts[key]};
        const Values span{entry->start, entry->end};
        database.run("INSERT INTO stretch VALUES (?, ?, ?, ?, ?)",
                     {session.id, entry.key(), entry->trace, toBlob(span), toJson(notes)});
    }
}

void writeSession(Database& database, const Session& session, int engine, int position) {
    const int id = session.id;
    database.run(
        "INSERT INTO session VALUES (?, ?, ?, ?, ?, ?)",
        {id, engine, position, session.name, toJson(session.sources), toBlob(session.points)});
    for (auto entry = session.settings.cbegin(); entry != session.settings.cend(); ++entry)
        database.run("INSERT INTO session_setting VALUES (?, ?, ?)", {id, entry.key(), *entry});
    for (int i = 0; i < session.columns.size(); ++i) {
        Progress::checkpoint();
        const Column& column = session.columns[i];
        database.run("INSERT INTO reading VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                     {id, i, column.key, column.unit, column.header, column.isText ? 1 : 0,
                      toBlob(column.values), toBlob(column.decimals), toJson(column.texts)});
        for (auto entry = column.unreadable.cbegin(); entry != column.unreadable.cend(); ++entry)
            database.run("INSERT INTO unreadable VALUES (?, ?, ?, ?)",
                         {id, column.key, entry.key(), *entry});
        for (auto entry = column.corrections.cbegin(); entry != column.corrections.cend(); ++entry)
            database.run("INSERT INTO correction VALUES (?, ?, ?, ?, ?)",
                         {id, column.key, entry.key(), entry->original, entry->reason});
    }
    for (auto entry = session.exclusionReasons.cbegin(); entry != session.exclusionReasons.cend();
         ++entry)
        database.run("INSERT INTO exclusion VALUES (?, ?, ?)", {id, entry.key(), *entry});
    for (const QString& finding : session.dismissed)
        database.run("INSERT INTO dismissed VALUES (?, ?)", {id, finding});
    for (const Formula& formula : session.formulas)
        database.run("INSERT INTO formula VALUES (?, ?, ?, ?)",
                     {id, formula.name, formula.unit, formula.expression});
    writeTraces(database, session);
}

void requireSound(bool isSound) {
    if (!isSound)
        throw Error(Text::tr("its tables do not fit together"));
}

Column readColumn(const QVariantList& row, const QString& key, int rowCount) {
    Column column{key,
                  row[2].toString(),
                  row[4].toBool(),
                  row[3].toString(),
                  fromBlob<double>(row[5]),
                  fromBlob<qint8>(row[6]),
                  fromJson(row[7])};
    requireSound(column.isText
                     ? column.texts.size() == rowCount
                     : column.values.size() == rowCount && column.decimals.size() == rowCount);
    if (const Channel* channel = findChannel(column.key);
        channel != nullptr && column.key != "time")
        requireSound(column.isText == channel->is(Channel::IsText) &&
                     unitNamed(column.unit).quantity == channel->quantity());
    return column;
}

void readTraceChannel(const QVariantList& row, Session& session) {
    if (row[1].toInt() == session.traces.size())
        session.traces.emplace_back();
    const Values timing = fromBlob<double>(row[6]);
    requireSound(row[1].toInt() == session.traces.size() - 1 && row[1].toInt() >= 0 &&
                 timing.size() == 2);
    LogTrace& trace = session.traces.last();
    TraceChannel channel{row[2].toString(),        row[3].toString(),        row[4].toString(),
                         fromBlob<double>(row[7]), fromBlob<double>(row[8]), timing[0],
                         row[5].toBool()};
    if (channel.times.isEmpty() && !trace.channels.isEmpty())
        channel.times = trace.channels.last().times;
    requireSound(channel.times.size() == channel.values.size());
    trace.lastSeconds = timing[1];
    trace.channels.append(channel);
}

void readStretch(const QVariantList& row, Session& session) {
    const Values span = fromBlob<double>(row[3]);
    const QStringList notes = fromJson(row[4]);
    requireSound(span.size() == 2 && notes.size() % 3 == 0 && row[2].toInt() >= 0 &&
                 row[2].toInt() < session.traces.size());
    Stretch& stretch = session.stretches[row[1].toInt()] = {row[2].toInt(), span[0], span[1]};
    for (int i = 0; i < notes.size(); i += 3)
        (notes[i] == "doubt" ? stretch.doubts : stretch.remarks).insert(notes[i + 1], notes[i + 2]);
}

} // namespace

void writeTables(Database& database, const Project& project, const QString& revision) {
    database.script(QString("PRAGMA application_id = %1; PRAGMA user_version = %2; BEGIN;")
                        .arg(applicationId)
                        .arg(formatVersion)
                        .toLatin1());
    database.script(schema);
    for (auto entry = project.preferences.cbegin(); entry != project.preferences.cend(); ++entry)
        database.run("INSERT INTO preference VALUES (?, ?)", {entry.key(), *entry});
    for (int i = 0; i < project.engines.size(); ++i) {
        const Engine& engine = project.engines[i];
        database.run("INSERT INTO engine VALUES (?, ?, ?)", {engine.id, i, engine.name});
        for (auto entry = engine.settings.cbegin(); entry != engine.settings.cend(); ++entry)
            database.run("INSERT INTO engine_setting VALUES (?, ?, ?)",
                         {engine.id, entry.key(), *entry});
        for (int k = 0; k < engine.sessions.size(); ++k)
            writeSession(database, engine.sessions[k], engine.id, k);
    }
    database.run("INSERT INTO meta VALUES ('revision', ?), ('checksum', ?)",
                 {revision, checksum(database)});
    database.script("COMMIT");
}

Project readTables(Database& database) {
    // Whoever edits the tables with another program deletes the checksum.
    const QVariant stored = database.single("SELECT value FROM meta WHERE key = 'checksum'");
    if (stored.isValid() && stored.toString() != checksum(database))
        throw Error(Text::tr("its checksum does not match"));

    Project project;
    // Format 1 had fewer channels, and dropped wet, dry, gauge and absolute from headers.
    const bool isFormat1 = database.single("PRAGMA user_version").toInt() == 1;
    const auto keyOf = [&](const QVariant& key) {
        return isFormat1 ? ownKeyFor(key.toString()) : key.toString();
    };
    const auto each = [&](const char* query, const std::function<void(const QVariantList&)>& read) {
        database.run(query, {}, read);
    };
    const auto engine = [&](const QVariant& id) -> Engine& {
        const auto found = std::ranges::find(project.engines, id.toInt(), &Engine::id);
        requireSound(found != project.engines.end());
        return *found;
    };
    const auto session = [&](const QVariantList& row) -> Session& {
        Session* found = project.session(row[0].toInt());
        requireSound(found != nullptr);
        return *found;
    };
    const auto column = [&](const QVariantList& row) -> Column& {
        requireSound(session(row).has(keyOf(row[1])));
        return session(row).columnFor(keyOf(row[1]));
    };
    each("SELECT key, value FROM preference",
         [&](auto& row) { project.preferences.insert(row[0].toString(), row[1].toString()); });
    each("SELECT id, name FROM engine ORDER BY position", [&](auto& row) {
        project.engines.append({row[0].toInt(), row[1].toString(), {}, {}});
    });
    each("SELECT engine, key, value FROM engine_setting",
         [&](auto& row) { engine(row[0]).settings.insert(row[1].toString(), row[2].toString()); });
    each("SELECT engine, id, name, sources, points FROM session ORDER BY position",
         [&](const QVariantList& row) {
             Session added;
             added.id = row[1].toInt();
             added.name = row[2].toString();
             added.sources = fromJson(row[3]);
             added.points = fromBlob<PointOrigin>(row[4]);
             engine(row[0]).sessions.append(added);
         });
    each("SELECT session, key, value FROM session_setting",
         [&](auto& row) { session(row).settings.insert(row[1].toString(), row[2].toString()); });
    each("SELECT session, key, unit, header, is_text, numbers, decimals, texts FROM reading ORDER "
         "BY session, position",
         [&](auto& row) {
             Progress::checkpoint();
             Session& owner = session(row);
             owner.columns.append(readColumn(row, keyOf(row[1]), owner.rowCount()));
         });
    each("SELECT session, key, point, text FROM unreadable",
         [&](auto& row) { column(row).unreadable.insert(row[2].toInt(), row[3].toString()); });
    each("SELECT session, key, point, original, reason FROM correction", [&](auto& row) {
        column(row).corrections.insert(row[2].toInt(), {row[3].toString(), row[4].toString()});
    });
    each("SELECT session, point, reason FROM exclusion", [&](auto& row) {
        session(row).exclusionReasons.insert(row[1].toInt(), row[2].toString());
    });
    each("SELECT session, finding FROM dismissed",
         [&](auto& row) { session(row).dismissed.insert(row[1].toString()); });
    each("SELECT session, name, unit, expression FROM formula ORDER BY rowid", [&](auto& row) {
        session(row).formulas.append({keyOf(row[1]), row[2].toString(), row[3].toString()});
    });
    if (hasTraces(database)) {
        each("SELECT session, trace, key, unit, header, is_total, timing, times, numbers FROM "
             "trace ORDER BY rowid",
             [&](auto& row) { readTraceChannel(row, session(row)); });
        each("SELECT session, point, trace, span, notes FROM stretch",
             [&](auto& row) { readStretch(row, session(row)); });
    }
    for (const int id : isFormat1 ? project.sessionIds() : QList<int>())
        adoptQualifiers(project.session(id)->columns, project.session(id)->settings);
    return project;
}

} // namespace dynomap
