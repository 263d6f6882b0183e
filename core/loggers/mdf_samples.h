#pragma once

#include "core/loggers/logger_file.h"
#include "core/loggers/mdf_records.h"

namespace dynomap {

/// Gathers one channel's samples from the records of its group.
class MdfSamples {
public:
    MdfSamples(const MdfChannel& channel, qint64 count);

    /// Ignores records past the count.
    void take(const MdfRecords& records);
    /// The converted samples, without times. Throws where records are missing.
    LoggedValues finish(const LoggerBytes& bytes);

private:
    void readTextHeap(const LoggerBytes& bytes, const QList<MdfPiece>& pieces);
    [[nodiscard]] QString decodedText(QByteArrayView stored) const;

    const MdfChannel* channel_;
    Values raw_; ///< Blank where invalid, for text as well.
    QStringList texts_;
    qint64 taken_ = 0;
};

} // namespace dynomap
