#pragma once

#include "tests/cell/habits.h"
#include "tests/cell/sheet.h"

namespace dynomap::cell {

/// Delimited or aligned.
QString textOf(const Sheet& sheet, const Habits& habits, Dice& dice);
/// Empty where the code page lacks one of the characters.
std::optional<QByteArray> encoded(const QString& text, Encoding encoding, const char* codePage);

// These throw std::runtime_error where their library fails.
QByteArray xlsxOf(const QList<Sheet>& sheets);
QByteArray odsOf(const QList<Sheet>& sheets);
/// A vector for each column, named by the sheet's first line.
QByteArray matOf(const Sheet& sheet, bool isInStruct, Dice& dice);

} // namespace dynomap::cell
