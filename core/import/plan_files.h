#pragma once

#include "core/import/importer.h"

#include <QPointF>

namespace dynomap {

/// The speeds and torques of any file that import reads, in rpm and Nm. Of `options`, only what
/// says how to read a file applies.
QList<QPointF> readCandidates(const QString& path, const ImportOptions& options,
                              QStringList& warnings);

/// The "# key = value" lines of a text file that has nothing else but a header; none for any other.
std::optional<SettingMap> settingsWithoutPoints(const QString& path);

} // namespace dynomap
