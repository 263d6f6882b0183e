#pragma once

#include "core/report/report.h"

namespace dynomap {

// Lengths are in units of 1/96 inch.

inline constexpr double cellPadding = 4;

struct SetColumn {
    QStringList cells; ///< The heading first.
    bool isText = false;
    double least = 0;  ///< Without breaking a word.
    double wanted = 0; ///< Without wrapping a cell.
};

/// As many of a table's columns as fit across a page.
struct TablePart {
    QList<SetColumn> columns;
    Values widths;
    int textSize = 10;

    /// False where all headings are empty, as in a list of names and values.
    [[nodiscard]] bool hasHeadings() const;
};

/// What is too wide goes on in further parts, each with the first column again.
QList<TablePart> tableParts(const ReportTable& table, double width);

/// Lets a long run without spaces, such as an equation, wrap, and cuts what no page could hold.
QString breakable(const QString& text);
double totalOf(const Values& lengths);

} // namespace dynomap
