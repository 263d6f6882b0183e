#pragma once

#include "core/reduce/subject.h"

namespace dynomap {

/// The session setting: keys separated by ';', or "none". Where it is empty, they are recognised.
inline constexpr auto factorsKey = "factors";

struct FactorLevel {
    QString name;         ///< As in the file: "50", "B20".
    QString label;        ///< For people: "50 %".
    double value = blank; ///< In the column's unit; blank for text.
    Rows rows{};
};

/// A column that was varied on purpose.
struct Factor {
    QString key;
    QString label;
    bool isNumeric = false;
    QList<FactorLevel> levels{}; ///< Rising, or for text in the order of the file.
    QString unit{};              ///< Of the values, as it is shown.
};

/// Those with two or more levels among the usable rows, and with only those rows.
QList<Factor> factorsOf(const Reduction& reduction);
/// Any column as a factor, by its id, header or label, or a part that only one has. Throws, naming
/// what there is.
Factor factorNamed(const Reduction& reduction, const QString& name);
/// "Blend (0 %, 50 %); Fuel (B7, HVO)".
QString describeFactors(const QList<Factor>& factors);
/// `Subject::levels` where there is little room: "50 %, 26 °C".
QString briefLevels(const Subject& subject);
/// One subject for each combination of levels that has usable points, titled with them; the
/// subject itself where it has no factor. A sweep at one operating point stays one subject.
QList<Subject> byLevels(const Subject& subject);

} // namespace dynomap
