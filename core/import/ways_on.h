#pragma once

#include "core/import/importer.h"

namespace dynomap {

/// A change to the options that gets past an obstacle.
struct Way {
    QString condition;     ///< When it is the right one, as in: If "M" is Torque in Nm
    QStringList arguments; ///< The change on the command line, unquoted. None to drop --steady.
    QString control;       ///< The change in the import dialog; empty where it has no such control.
    ImportOptions options; ///< With the change.
    QString remark{};
};

/// Only ways with which the file was examined again, and found to be past `obstacle`.
/// `stopped` is what `options` give.
QList<Way> waysPast(const Obstacle& obstacle, const Source& source, const ImportOptions& options,
                    const Import& stopped);

/// Several columns hold a torque or a power, and none has been taken for the load.
bool mayHoldCurves(const Import& stopped);

/// The systems of units whose assumption is all that the import needs.
QList<Way> waysByAssuming(const Source& source, const ImportOptions& options,
                          const Import& stopped);

} // namespace dynomap
