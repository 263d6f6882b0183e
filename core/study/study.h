#pragma once

#include "core/reduce/subject.h"
#include "core/table/table.h"

namespace dynomap {

struct StudyRequest {
    /// Empty: the sessions are the levels if there are several, else those of the first factor.
    QString factor{};
    QString baseline{}; ///< A level's name, label or number; empty for the natural one.
    QString channel = "bsfc";
    QString location{};   ///< Of the exhaust sample.
    DisplayUnits units{}; ///< For the words and for differences.
};

/// An operating point of a level, beside the baseline at the same place.
struct StudyPair {
    int session = 0; ///< Index into the sessions.
    Rows rows{};
    double speed = blank, torque = blank;        ///< rpm, Nm
    QString others{};                            ///< The other factors' levels, held equal.
    double value = blank, baselineValue = blank; ///< In the units of `Reduction::values`.
    double change = blank;                       ///< A share; blank where the baseline is near 0.
    bool isFitted = false;                       ///< The baseline was not run at this point.
};

struct StudyLevel {
    QString name{}, label{};
    double value = blank; ///< Of a numeric factor.
    int points = 0;       ///< The readings that were compared.
    /// Shares: the mean change, and its 95 % half-width. Blank where unknown.
    double change = blank, uncertainty = blank;
    bool isWithinScatter = false;
    QList<StudyPair> pairs{}; ///< For the baseline: its own modes, with a change of 0.
    /// The same as a difference, in the units of `Reduction::values`.
    double difference = blank, differenceUncertainty = blank;
};

struct Study {
    QString factorLabel{}, factorUnit{};
    bool isNumeric = false;
    QString channel{};
    int baseline = 0; ///< Index into `levels`.
    QList<StudyLevel> levels{};
    QStringList notes{};
    Shown shown{};                ///< The channel's label and unit.
    bool isAtEqualSpeed = false;  ///< Load was left free, as it is at full load.
    bool needsDifference = false; ///< A percentage alone would mislead, as of a temperature.
};

/// What each level changed against the baseline. Throws, saying what is lacking.
Study runStudy(const QList<Subject>& sessions, const StudyRequest& request);

/// `level,points,change [%],uncertainty [%]` and a verdict; of several studies, the channel too.
Table studyTable(const QList<Study>& studies);
/// For people. The command's leading columns are fixed.
Table withChannelFirst(Table table);
/// Such as "+3.1 ± 0.4 %".
QString signedChangeText(const Study& study, const StudyLevel& level);
/// One for each level but the baseline. The notes are not among them.
QStringList studySentences(const Study& study);

/// The channels that a study of these sessions is usually about, the most telling first.
QStringList usualStudyChannels(const QList<Subject>& sessions);

} // namespace dynomap
