#pragma once

#include "core/formats/grid.h"

namespace dynomap {

/// Splits UTF-8 text with any line ends. Finds the delimiter (comma, semicolon, tab, bar) or the
/// aligned columns, unless `delimiter` is given.
Grid readTextGrid(const QByteArray& utf8, char delimiter = 0);

} // namespace dynomap
