#pragma once

#include "core/base/audience.h"
#include "core/reduce/presentation.h"

namespace dynomap {

struct ExplainedInput {
    QString symbol;
    QString ref; ///< Empty where there is nothing further to explain: a setting or a default.
    QString label;
    QString value; ///< With its unit.
    QString remark;
};

/// Where one value came from. All text is plain.
struct Explanation {
    QString label;
    QString value;    ///< With its unit; empty where there is none.
    QString equation; ///< Empty for a reading.
    QString withNumbers;
    QString source; ///< The equation's, or the reading's file and line.
    QList<ExplainedInput> inputs;
    QStringList remarks; ///< Assumptions, corrections, or why the value is empty.
};

/// The window gets the display units and the table's digits; the command line gets six digits.
Explanation explain(const Reduction& reduction, const QString& ref, int row,
                    const DisplayUnits& units, Audience audience = Audience::CommandLine);

/// The explanation and those of all its inputs, down to the readings.
QString explainAsText(const Reduction& reduction, const QString& ref, int row,
                      const DisplayUnits& units);

/// The names of the readings and settings that `ref` lacks at `row`, or else in the whole session.
QStringList missingInputs(const Reduction& reduction, const QString& ref, int row = -1);
QString whyEmpty(const Reduction& reduction, const QString& ref, int row);
QString whyUnavailable(const Reduction& reduction, const QString& ref);

/// The defaults that these channels depend on, each as a sentence fragment: "fuel.lhv = 43 MJ/kg".
QStringList assumptionsBehind(const Reduction& reduction, const QStringList& refs);
/// The same for people: "Lower heating value: 43 MJ/kg".
QStringList plainAssumptionsBehind(const Reduction& reduction, const QStringList& refs);

} // namespace dynomap
