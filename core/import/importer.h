#pragma once

#include "core/base/audience.h"
#include "core/check/fuel_guess.h"
#include "core/formats/source.h"
#include "core/import/sheets.h"
#include "core/meaning/obstacle.h"
#include "core/meaning/options.h"

namespace dynomap {

struct Import {
    /// Still holds its `engine.*` settings. Of no use while there are `obstacles`.
    Session session;
    int sheet = 0;
    Rows sheets;                 ///< With those that were joined to it.
    bool hasOtherSheets = false; ///< With data, which were not read.
    QList<int> headerLines;
    Account account; ///< The role of every cell.
    QList<ColumnChoice> columns;
    QString summary; ///< How the sheet was understood.
    QStringList warnings;
    QList<Obstacle> obstacles; ///< Nothing may be imported until the options clear these.
    SteadyOptions steadyUsed;
    Rows channels; ///< Of a logger's file: those that were read.
    std::optional<LogTrace>
        trace; ///< Where the session's rows do not hold each channel's own times.
    bool lacksSpeed = false;
    std::optional<FuelQuestion> fuelQuestion;
    bool isLog = false; ///< A time log that was not averaged.

    /// Of a time log that was not averaged.
    [[nodiscard]] TimeLog log() const;
    [[nodiscard]] bool has(Obstacle::Kind kind) const {
        return std::ranges::count(obstacles, kind, &Obstacle::kind) > 0;
    }
};

/// Reads the sheet named in `options`, or else the best. Throws for what no choice can mend.
Import examine(const Source& source, const ImportOptions& options);

/// As `examine`, but throws for obstacles too, naming the ways past them.
Import importSource(const Source& source, const ImportOptions& options = {},
                    Audience audience = Audience::CommandLine);

} // namespace dynomap
