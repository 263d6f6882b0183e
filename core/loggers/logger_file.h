#pragma once

#include "core/base/values.h"

#include <QStringList>
#include <memory>
#include <utility>

namespace dynomap {

struct LoggedChannel {
    QString name;
    QString unit;
    QString group;
    int groupIndex = 0;  ///< Channels of one index have the same times. Names may repeat.
    qint64 count = 0;    ///< Of samples.
    bool isTime = false; ///< The format says that this is its group's time.
    bool isText = false;
};

struct LoggedValues {
    Values times;      ///< In s, shared within a group; empty where the group has no time.
    Values values;     ///< Invalid samples are blank. Of text: its numeric codes, or else blanks.
    QStringList texts; ///< Empty unless the channel is text.
};

/// A file of timed channels: ASAM MDF 3 or 4, NI TDMS or LabVIEW LVM.
class LoggerFile {
public:
    virtual ~LoggerFile();

    QList<LoggedChannel> channels;
    QStringList notes; ///< A cut-off file; channels that cannot be read, and why.
    QList<std::pair<QString, QString>> properties; ///< Of the file, and as "GROUP/key" of a group.

    /// The samples of these channels, in this order. Reports progress; any thread may call it.
    [[nodiscard]] virtual QList<LoggedValues> load(const Rows& channels) const = 0;
};

/// Null where the content is none of these formats. Throws where it is one, and holds nothing that
/// can be read. Keeps no samples in memory.
std::shared_ptr<LoggerFile> openLoggerFile(const QString& path);
std::shared_ptr<LoggerFile> openLoggerBytes(const QByteArray& bytes);

} // namespace dynomap
