#pragma once

#include "core/loggers/conversion.h"
#include "core/loggers/logger_bytes.h"
#include "core/loggers/sample_format.h"

#include <QSet>
#include <QStringConverter>
#include <optional>
#include <set>

namespace dynomap {

/// A stretch of a stream of records, as it lies in the file.
struct MdfPiece {
    qint64 offset = 0;
    qint64 storedSize = 0;
    qint64 size = 0;
    bool isDeflated = false;
    qint64 transposedWidth = 0;
};

struct MdfChannel {
    QString name;
    QString unit;
    SampleFormat format;
    qint64 byteOffset = 0;
    qint64 invalidationBit = -1; ///< Counted from the start of the record.
    bool isAllInvalid = false;
    bool isVirtual = false; ///< Its raw value is the record's number.
    bool isTime = false;
    std::optional<QStringConverter::Encoding> encoding; ///< Set where text is stored.
    std::optional<QList<MdfPiece>> textHeap; ///< Texts of any length; records hold their offsets.
    SharedConversion conversion = std::make_shared<RawConversion>();

    [[nodiscard]] bool isText() const {
        return encoding ? !conversion->numberOfText : static_cast<bool>(conversion->text);
    }
};

/// A kind of record: a channel group.
struct MdfGroup {
    QString name;
    quint64 recordId = 0;
    qint64 recordSize = 0;
    qint64 count = 0;
    std::optional<qint64> variableBytes; ///< Set where each record states its length: their sum.
    QList<MdfChannel> channels;
};

/// A stream of records: a data group. It is unsorted where it mixes several kinds.
struct MdfStream {
    QList<MdfPiece> pieces;
    int idSize = 0;
    bool repeatsId = false; ///< After each record, in MDF 3.
    QList<MdfGroup> groups;

    [[nodiscard]] qint64 size() const;
    /// What the groups' counts add up to.
    [[nodiscard]] double statedSize() const;
};

/// An MDF file of either version, without its samples.
struct MdfLayout {
    QList<MdfStream> streams;
    bool hasStaleCounts = false;
    QList<std::pair<QString, QString>> properties;
    ReadingNotes notes;

    void addProperty(const QString& key, const QString& value);
    /// Throws Unreadable where the channel does not fit the first `dataSize` bytes of a record.
    void addChannel(MdfGroup& group, const MdfChannel& channel, qint64 dataSize);
};

/// Keeps a walk over linked blocks finite, and its memory in proportion to the file.
class MdfWalk {
public:
    explicit MdfWalk(const LoggerBytes& file) : bytes(file), budget_(8 * file.size() + 65536) {}

    [[nodiscard]] QByteArray read(qint64 offset, qint64 length);
    /// For blocks that have one owner: throws at a second visit.
    void claim(qint64 offset);
    void noteBlock(qint64 offset) { starts_.insert(offset); }
    /// The most that a block of unstated length can take: up to the next, or the file's end.
    [[nodiscard]] qint64 sizeUpToNext(qint64 offset) const;

    const LoggerBytes& bytes;

private:
    qint64 budget_;
    QSet<qint64> claimed_;
    std::set<qint64> starts_;
};

MdfLayout readMdf3Layout(const LoggerBytes& bytes);
MdfLayout readMdf4Layout(const LoggerBytes& bytes);

} // namespace dynomap
