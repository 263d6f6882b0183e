#pragma once

#include "core/loggers/conversion.h"
#include "core/loggers/logger_bytes.h"
#include "core/loggers/sample_format.h"

#include <QVariant>
#include <optional>

namespace dynomap {

/// Numbers are doubles, and timestamps are TdmsInstant.
using TdmsProperties = QMap<QString, QVariant>;

struct TdmsInstant {
    double seconds = blank; ///< Since 1970.
};

/// The timing of a waveform, as stated when it had `firstSample` samples.
struct TdmsClock {
    qint64 firstSample = 0;
    double increment = 0;
    double offset = 0;
    double start = 0; ///< Seconds since 1970; zero where unstated.

    static TdmsClock of(const TdmsProperties& properties, qint64 firstSample);
    [[nodiscard]] bool ticksLike(const TdmsClock& other) const {
        return increment == other.increment && offset == other.offset && start == other.start;
    }
};

/// The file, a group or a channel.
struct TdmsObject {
    QStringList path; ///< Nothing, the group, or the group and the channel.
    TdmsProperties properties;
    QList<TdmsClock> clocks;
    qint64 count = 0;
    qint64 countIfWhole = 0; ///< Had the last chunk not been cut off.
    bool isText = false;
    bool isTimestamp = false;
    bool needsScale = false; ///< Raw DAQmx counts.
    QString obstacle;        ///< Why it cannot be read, as a clause.
};

/// Where a channel's values lie within a chunk.
struct TdmsSlot {
    int object = 0;
    SampleFormat format;
    qint64 offset = 0;
    qint64 stride = 0;
    qint64 count = 0;
    qint64 textBytes = 0; ///< Of texts, with the table of their ends; zero for numbers.

    /// How many values lie wholly in the first `size` bytes of a chunk.
    [[nodiscard]] qint64 countWithin(qint64 size) const;
    bool operator==(const TdmsSlot&) const = default;
};

/// The raw data of a segment: chunks of one layout, of which the last may be cut off. An
/// interleaved row counts as a chunk.
struct TdmsRun {
    qint64 offset = 0;
    qint64 size = 0;
    qint64 chunkSize = 0;
    QList<TdmsSlot> contents; ///< Shared by runs of the same layout.
};

/// A TDMS file without its samples. See NI's "TDMS File Format Internal Structure".
struct TdmsLayout {
    QList<TdmsObject> objects;
    QList<TdmsRun> runs;
    ReadingNotes notes;
};

TdmsLayout readTdmsLayout(const LoggerBytes& bytes);

/// What the NI_Scale properties say; nothing where there are none. Throws Unreadable.
std::optional<RawConversion> tdmsScale(const TdmsProperties& properties);

} // namespace dynomap
