#pragma once

#include <QtGlobal>

/// Far above real use. Past them an import is refused before memory is spent.
namespace dynomap::limits {

inline constexpr qint64 fileBytes = qint64{1024} << 20;
inline constexpr qint64 unpackedBytes = qint64{512} << 20;
inline constexpr qint64 htmlBytes = qint64{64} << 20; ///< Its tree takes some 30 times as much.
inline constexpr int sheets = 4096;
inline constexpr int variables = 8192; ///< Of a MATLAB file, with the fields of its structs.
inline constexpr int rows = 10'000'000;
inline constexpr int columns = 4096;
inline constexpr qint64 cells = 200'000'000;
inline constexpr int cellBytes = 128 * 1024;

} // namespace dynomap::limits
