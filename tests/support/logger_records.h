#pragma once

#include "tests/support/logger_writers.h"

namespace dynomap::test {

QByteArray storedNumber(double value, const WrittenFormat& format);
QByteArray storedInteger(qint64 value, int bytes, bool isBigEndian = false);

/// The records of an MDF channel group.
struct WrittenRecords {
    QList<WrittenChannel> channels; ///< With the time.
    QList<int> offsets;
    int dataSize = 0;
    int invalidationSize = 0; ///< A bit for each channel.
    QList<QByteArray> records;
};

WrittenRecords recordsOf(const WrittenGroup& group, bool hasInvalidation, bool storesTime = true);

/// A record of each group in turn, each after its group's number, which counts from 1.
QByteArray mixedRecords(const QList<WrittenRecords>& groups);

} // namespace dynomap::test
