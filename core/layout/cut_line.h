#pragma once

#include "core/layout/raw_table.h"

namespace dynomap {

/// Where the file ends in the middle of the table's last line, leaves out what may have lost
/// digits.
void checkLastLine(RawTable& table, Account& account);

} // namespace dynomap
