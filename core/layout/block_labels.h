#pragma once

#include "core/layout/joining.h"

namespace dynomap {

/// Turns what differs from block to block, or from sheet to sheet, into columns of the table, and
/// takes those statements out of the passages.
void labelBlocks(Assembly& assembly);

} // namespace dynomap
