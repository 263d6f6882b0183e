#pragma once

#include <QStringList>
#include <QVariant>

/// Writers of logger files, which share no code with the readers.
namespace dynomap::test {

/// Bit fields, byte order and conversions are for MDF only.
struct WrittenFormat {
    char kind = 'f'; ///< 'u', 'i' or 'f'.
    int bits = 64;
    int bitOffset = 0;
    bool isBigEndian = false;
};

/// A CC block, with the type number of the version that is written.
struct WrittenConversion {
    int type = -1;
    QList<double> parameters = {};
    QStringList texts = {};           ///< Of a table, or the formula.
    QList<double> linearDefault = {}; ///< Offset and factor; MDF 4 only.
};

struct WrittenChannel {
    QString name;
    QString unit;
    QList<double> values; ///< As stored. In MDF 4, a NaN is written as an invalid sample.
    WrittenFormat format = {};
    WrittenConversion conversion = {};
    QVariantMap properties = {}; ///< TDMS only: texts and numbers.
};

struct WrittenGroup {
    QString name;
    QList<double> times; ///< In s; may be empty.
    QList<WrittenChannel> channels;
};

struct MdfStyle {
    bool isUnsorted = false;
    bool isUnfinished = false;
    // For MDF 4 only.
    int blockSize = 0; ///< Bytes in each block of a data list; zero for a single block.
    bool isDeflated = false;
    bool isTransposed = false;
    bool hasVirtualTime = false; ///< The times must be even.
};

struct TdmsStyle {
    int segmentSize = 0; ///< Samples of each channel; zero for one segment a group.
    bool isInterleaved = false;
    bool isBigEndian = false;
    bool hasTimestamps = false; ///< A channel "time". Uneven times always get one.
};

/// Each group with times starts with a channel "time".
QByteArray mdf3Of(const QList<WrittenGroup>& groups, const MdfStyle& style = {});
QByteArray mdf4Of(const QList<WrittenGroup>& groups, const MdfStyle& style = {});
QByteArray tdmsOf(const QList<WrittenGroup>& groups, const TdmsStyle& style = {});

} // namespace dynomap::test
