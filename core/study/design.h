#pragma once

#include "core/study/study.h"

namespace dynomap {

/// The points of one session at one level of every factor.
struct StudyRun {
    int session = 0;
    int level = 0;
    QList<int> others{}; ///< Its level of each of `StudyDesign::others`; -1 where it has none.
    Rows rows{};
};

/// A factor that is to be held equal. Several sessions count as one.
struct HeldFactor {
    QString label{};
    QStringList levels{};
};

/// Which points belong to which level.
struct StudyDesign {
    QString factorKey{}; ///< Empty where the sessions are the levels.
    QString factorLabel{}, factorUnit{};
    bool isNumeric = false;
    QList<StudyLevel> levels{};
    QList<QStringList> spellings{}; ///< By level: what it may be called.
    QList<HeldFactor> others{};
    QList<StudyRun> runs{};

    /// The run's levels of these other factors, for people.
    [[nodiscard]] QString describe(const StudyRun& run, const QList<int>& held) const;
};

/// Throws where there is no such factor, or it has fewer than two levels.
StudyDesign designOf(const QList<Subject>& sessions, const StudyRequest& request);

/// The level whose value or name marks it as the baseline; -1 for none.
int naturalBaseline(const StudyDesign& design);

/// The level that `wanted` names, or the natural baseline where it is empty. Throws, naming the
/// levels, where it fits none or several.
int baselineOf(const StudyDesign& design, const QString& wanted);

/// The channel measures the load, so it cannot be compared at equal load.
bool measuresLoad(const QString& ref);

/// At each speed the torque stayed within what a dynamometer holds, so it is no response.
bool holdsTorque(const Reduction& reduction);

/// By session: the usable values of the channel, at one sample location. Throws where a session
/// lacks it.
QList<Values> responsesOf(const QList<Subject>& sessions, const StudyRequest& request);

} // namespace dynomap
