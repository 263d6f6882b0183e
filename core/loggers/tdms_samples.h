#pragma once

#include "core/loggers/logger_file.h"
#include "core/loggers/tdms_layout.h"

#include <map>

namespace dynomap {

/// The unscaled samples of the objects that `counts` names, cut or padded with blanks to the count
/// that it gives for each.
std::map<int, LoggedValues> readTdmsSamples(const LoggerBytes& bytes, const QList<TdmsRun>& runs,
                                            const std::map<int, qint64>& counts);

} // namespace dynomap
