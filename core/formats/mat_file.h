#pragma once

#include "core/base/error.h"
#include "core/formats/grid.h"

#include <string>

namespace dynomap {

/// A variable of a MATLAB file, or a field of a struct in it. It is never empty.
struct MatArray {
    QStringList scope; ///< The structs around it, outermost first.
    QString name;
    size_t rows = 0;
    size_t columns = 0;
    // One of these two is filled, column by column.
    std::vector<double> numbers{};
    std::vector<std::string> cells{}; ///< As in a grid: a string each, or what a cell array mixes.
    QString unit{};

    [[nodiscard]] size_t size() const { return rows * columns; }
    [[nodiscard]] bool isVector() const { return size() > 1 && (rows == 1 || columns == 1); }
    [[nodiscard]] bool isMatrix() const { return rows > 1 && columns > 1; }
    [[nodiscard]] bool isNumeric() const { return !numbers.empty(); }
    [[nodiscard]] bool isString() const { return cells.size() == 1; }
};

struct MatContents {
    std::vector<MatArray> arrays;
    QStringList leftOut; ///< The names of variables that no table can hold.
};

bool isMatFile(const QByteArray& bytes);

/// Throws where the file is damaged or holds a MATLAB table, and returns the names of its variables
/// before version 7.3. matio would read a cut array as numbers, and does not name objects.
QStringList checkMatFile(const QByteArray& bytes);
Error damagedMatFile();

/// Reads versions 5, 7 and 7.3.
MatContents readMatFile(const QByteArray& bytes);

/// Moves the strings that state another array's unit or name into that array.
void attachMatLabels(std::vector<MatArray>& arrays);

/// Vectors of one length as the columns of a sheet, and matrices with their axes as a row for each
/// element. Scalars and strings stand above, as name and value.
QList<Grid> matSheets(std::vector<MatArray> arrays);

} // namespace dynomap
