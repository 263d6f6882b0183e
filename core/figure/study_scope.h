#pragma once

#include "core/figure/catalogue.h"
#include "core/reduce/factors.h"
#include "core/study/study.h"
#include "core/study/sweep.h"

namespace dynomap {

/// What a study's figure is asked to show, and how its levels look.
class StudyScope {
public:
    StudyScope(const FigureSpec& spec, const FigureContext& context);

    /// "ID" or "ID:UNIT". Throws where no session has it.
    [[nodiscard]] Shown channelNamed(const QString& text) const;
    [[nodiscard]] Study study(const Shown& channel) const;
    /// Those at the speed that is asked for.
    [[nodiscard]] QList<SweepFit> sweeps(const Shown& channel) const;
    [[nodiscard]] Table optima(const Shown& channel) const;
    [[nodiscard]] bool isAtSpeed(double speed) const;
    [[nodiscard]] int sessionId(int index) const;

    /// A level's name, colour and marker, the same whichever channel or points are shown.
    [[nodiscard]] Series seriesOf(const QString& levelName, const QString& label) const;
    /// The level of a numeric factor that is nearest to `value`.
    [[nodiscard]] const FactorLevel& levelAt(double value) const;
    /// Titled and noted, for the builder to add its panels.
    [[nodiscard]] Figure emptyFigure(const QString& title) const;
    [[nodiscard]] QString channelLabels() const;
    [[nodiscard]] QString changeTitle(const Study& study) const;
    /// Says which sessions and points it is about.
    [[nodiscard]] QString caption() const;

    QList<Subject> sessions;
    QList<Shown> channels;
    std::optional<Factor> factor; ///< Nothing where the sessions are the levels.
    double onlySpeed = blank;
    bool showsAllPanels = false;

private:
    void hold(const QString& condition);
    [[nodiscard]] StudyRequest requestFor(const Shown& channel) const;

    DisplayUnits units_;
    StudyRequest request_;
    QString held_;
};

/// In percent, or as a difference in the channel's unit where a percentage would mislead.
double shownChange(const Study& study, double share, double difference);
QString changeUnit(const Study& study);
QString changeAxisTitle(const Study& study);

/// Gives the axis room for `range`, since error bars and other panels set none.
void spanAxis(Axis& axis, const Range& range, double padding = 0.08);
/// A thin line at no change.
Series zeroLine(const Range& along);
/// Lays the stacks out in rows, and titles only the first of each row's y axes.
void arrangeStacks(Figure& figure);

Figure studyCurves(const StudyScope& scope);
Figure studyBars(const StudyScope& scope);
/// The levels were run at a few operating points, which form no curves.
bool suitsBars(const StudyScope& scope);
/// The mean change of each level, with its interval.
Figure studyChanges(const StudyScope& scope);
Figure studySweeps(const StudyScope& scope);
Figure studyTradeOff(const StudyScope& scope, const Shown& against);

} // namespace dynomap
