#pragma once

#include "core/probe/field.h"
#include "core/reduce/subject.h"

namespace dynomap {

/// One constituent over one engine's exhaust plane at one power setting; or, in place of points,
/// the summary of such a traverse.
struct Traverse {
    QString engine;
    QString powerSetting;
    QString constituent; ///< co, nox, hc, smoke or co2.
    bool isSmall = false;
    bool isMixedFlow = false;
    int sessionId = 0;
    Rows rows;
    Places places;
    Values levels; ///< In `unit`.
    QString unit;
    std::optional<Field> level;
    std::optional<Field> index; ///< Divided by CO2, where that was measured; smoke is not.
    double givenMean = blank;
    double givenSapool = blank;

    /// The engine, and the power setting where there is one.
    [[nodiscard]] QString name() const;
};

struct Traverses {
    QList<Traverse> all;
    QStringList warnings;
};

/// Passes over subjects that are not traverses. Throws, naming it, for one that cannot be used.
Traverses readTraverses(const QList<Subject>& subjects);

QString constituentLabel(const QString& constituent);

} // namespace dynomap
