#include "core/loggers/mdf_records.h"

#include "core/loggers/mdf_pieces.h"

#include <QHash>

namespace dynomap {
namespace {

/// Of a stream with one kind of record and no ids; zero for any other.
qint64 plainRecordSize(const MdfStream& stream) {
    const bool isPlain =
        stream.idSize == 0 && stream.groups.size() == 1 && !stream.groups[0].variableBytes;
    return isPlain ? stream.groups[0].recordSize : 0;
}

quint64 recordIdAt(const char* from, int size) {
    quint64 id = 0;
    for (int i = size - 1; i >= 0; --i)
        id = id << 8 | static_cast<quint8>(from[i]);
    return id;
}

/// A logger that was stopped leaves the room that it had reserved filled with zeros.
QList<qint64> countRecords(const LoggerBytes& bytes, const MdfStream& stream, bool dropsZeroTail,
                           ReadingNotes& notes) {
    QList<qint64> seen(stream.groups.size());
    QList<qint64> filled(stream.groups.size());
    try {
        const bool isWhole = forEachRecord(bytes, stream, [&](const MdfRecords& records) {
            for (qint64 i = 0; i < records.count; ++i) {
                const char* const start = records.first + i * records.stride - stream.idSize;
                ++seen[records.group];
                if (!dropsZeroTail ||
                    std::any_of(start, start + records.stride, [](char c) { return c != 0; }))
                    filled[records.group] = seen[records.group];
            }
        });
        if (!isWhole)
            throw Unreadable::damaged();
    } catch (const Unreadable& cause) {
        notes.brokeOff(cause);
    }
    return filled;
}

} // namespace

bool forEachRecord(const LoggerBytes& bytes, const MdfStream& stream,
                   const std::function<void(const MdfRecords&)>& take) {
    if (stream.idSize == 0) {
        const qint64 size = plainRecordSize(stream);
        if (size == 0)
            return stream.size() == 0;
        streamPieces(bytes, stream.pieces, [&](QByteArrayView chunk) {
            take({0, chunk.data(), size, chunk.size() / size});
            return chunk.size() / size * size;
        });
        return true;
    }
    QHash<quint64, int> groupOfId;
    for (int i = 0; i < stream.groups.size(); ++i)
        groupOfId.insert(stream.groups[i].recordId, i);
    if (groupOfId.size() < stream.groups.size())
        return false;
    bool isWhole = true;
    streamPieces(bytes, stream.pieces, [&](QByteArrayView chunk) -> std::optional<qint64> {
        qint64 taken = 0;
        while (chunk.size() - taken >= stream.idSize) {
            const char* const start = chunk.data() + taken;
            const qint64 left = chunk.size() - taken;
            const int index = groupOfId.value(recordIdAt(start, stream.idSize), -1);
            if (index < 0) {
                isWhole = false;
                return std::nullopt;
            }
            const MdfGroup& group = stream.groups[index];
            qint64 size = stream.idSize + (group.variableBytes ? 4 : group.recordSize);
            if (group.variableBytes && size <= left)
                size += qFromLittleEndian<quint32>(start + stream.idSize);
            size += stream.repeatsId ? 1 : 0;
            if (size > left)
                break;
            if (!group.variableBytes)
                take({index, start + stream.idSize, size, 1});
            taken += size;
        }
        return taken;
    });
    return isWhole;
}

void settleCounts(const LoggerBytes& bytes, MdfStream& stream, bool areStale, ReadingNotes& notes) {
    const qint64 plainSize = plainRecordSize(stream);
    if (!areStale && stream.idSize > 0 && stream.statedSize() == static_cast<double>(stream.size()))
        return;
    const QList<qint64> found = plainSize > 0 && !areStale
                                    ? QList<qint64>{stream.size() / plainSize}
                                    : countRecords(bytes, stream, areStale, notes);
    for (int i = 0; i < stream.groups.size(); ++i) {
        MdfGroup& group = stream.groups[i];
        if (group.variableBytes || found[i] == group.count)
            continue;
        if (!areStale && found[i] < group.count)
            notes.brokeOff(Unreadable::cutOff());
        const bool hasSurplus = !areStale && group.count > 0 && found[i] > group.count;
        if (hasSurplus)
            notes.add(Text::tr("The file holds more records than it states; those past the stated "
                               "number are left out."));
        else
            group.count = found[i];
    }
}

} // namespace dynomap
