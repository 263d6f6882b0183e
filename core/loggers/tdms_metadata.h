#pragma once

#include "core/loggers/tdms_layout.h"

namespace dynomap {

/// What a channel writes into each chunk: its raw data index.
struct TdmsIndex {
    SampleFormat format;
    qint64 count = 0;
    qint64 textBytes = 0;
    bool isText = false;
    bool needsScale = false;
    QString obstacle;

    // DAQmx data lies in buffers of rows, one after the other.
    QList<qint64> bufferWidths;
    qint64 buffer = 0;
    qint64 offsetInRow = 0;
};

/// What one segment says of one object.
struct TdmsEntry {
    QString path;
    bool hasData = false;
    std::optional<TdmsIndex> index; ///< Nothing where the last one holds.
    TdmsProperties properties;
};

QList<TdmsEntry> readTdmsMetadata(const HeaderFields& metadata);

/// The names in "/'group'/'channel'".
QStringList splitTdmsPath(const QString& path);

} // namespace dynomap
