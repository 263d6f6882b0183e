#pragma once

#include "tests/cell/draft.h"
#include "tests/cell/sheet.h"

namespace dynomap::cell {

/// Arranges the draft on sheets. Marks in it the point that a cut-off line spoils.
QList<Sheet> layOut(Draft& draft, Dice& dice);

} // namespace dynomap::cell
