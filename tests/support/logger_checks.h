#pragma once

#include "core/loggers/logger_file.h"
#include "tests/support/logger_writers.h"

namespace dynomap::test {

/// Two groups at different rates, with several types of number.
QList<WrittenGroup> smallLog(int samples = 12);

/// Of the first channel of that name; nothing where there is none.
LoggedValues loggedValues(const LoggerFile& file, const QString& name);

/// To six digits and parted by spaces, with "-" for a blank.
QString shownSamples(const Values& values);

/// What the file gets wrong, or lacks; empty where it holds all of `truth`.
QString misreadingOf(const QByteArray& bytes, const QList<WrittenGroup>& truth);

/// Cuts the file at every length. Each must be refused, or give only true samples, and a note
/// unless it ends just before `segmentMark`. Returns the first fault.
QString truncationFault(const QByteArray& bytes, const QList<WrittenGroup>& truth,
                        const QByteArray& segmentMark = {});

} // namespace dynomap::test
