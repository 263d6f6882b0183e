#pragma once

#include "core/formats/source.h"
#include "core/loggers/logger_file.h"
#include "core/meaning/options.h"

namespace dynomap {

// For a source that is a logger's file.

/// Without the device or message that the logger puts before or after the name.
Heading headingOf(const LoggedChannel& channel);

/// The channels that `options` name; or else those of one test: all of a few, the recognised ones
/// of many. Throws for a name that the file lacks.
Rows chosenChannels(const Source& source, const ImportOptions& options, QStringList& notes);
/// The groups that each give speed and load under the same names, and so are tests of their own.
Rows rivalGroups(const Source& source);

/// The chosen channels as a table, for their meaning to be settled.
struct LoggerTable {
    RawTable table; ///< Of a timed log only a sample, with the time first.
    /// By heading, each at its own times. Empty where the channels have no time.
    QList<TraceChannel> channels;
    QList<QStringList> texts; ///< By heading; empty for numbers.
};

LoggerTable loggerTable(const Source& source, const Rows& chosen);

/// `sample` is the session of the table's rows. Gives the whole log, with a row for each sample of
/// speed.
TimeLog wholeLog(const LoggerTable& logged, const Session& sample);

} // namespace dynomap
