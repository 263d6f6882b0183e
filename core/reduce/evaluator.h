#pragma once

#include "core/reduce/rule.h"

namespace dynomap {

/// One input of a rule: a value per point, or a single one for all.
struct Operand {
    Values values;
    double scale = 1; ///< With `offset`, takes the values to the unit that the equation wants.
    double offset = 0;
};

/// Fills the blanks of `result`, in base units, wherever all operands have a value.
void evaluate(const Rule& rule, const QList<Operand>& operands, Values& result);

/// Why the rule's equation cannot be evaluated; empty where it can.
QString syntaxError(const Rule& rule);

/// The functions and constants that an equation may use.
const QStringList& builtInNames();

} // namespace dynomap
