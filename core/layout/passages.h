#pragma once

#include "core/layout/account.h"
#include "core/names/headers.h"

namespace dynomap {

/// A name with its value, found in the text around a table.
struct Statement {
    Heading name; ///< With the value's unit.
    QString value;
    /// The setting or the channel that it gives, or else its name in lower case.
    QString topic;
    Place place; ///< Of the value.
    QList<CellRange> cells{};
    bool isStored = false;   ///< The value is a workbook's number.
    bool isInferred = false; ///< From a title, as in "Load sweep at 2000 rpm".

    [[nodiscard]] bool isKnown() const;
};

/// A line of text around a table, or a sheet's name.
struct Passage {
    Place place; ///< A sheet's name stands on line 0.
    QString text;
    QList<Statement> statements{};
    bool isSettingLine = false; ///< "# key = value", which `text` holds whole.
    bool isBeside = false;      ///< In a list at the side, so no heading of the rows next to it.
    bool isHeading = false;     ///< The user, or a table's own numbers, say that it heads a block.
    int cellCount = 1;
    int numberCount = 0;
};

/// Reads these rows of a sheet, within the columns of `within`.
QList<Passage> readPassages(const Grid& grid, int sheet, const Rows& rows,
                            const CellRange& within = {});
/// Of free text, such as a sheet's name.
Passage passageOf(const QString& text, Place place);

/// The setting or channel that a name stands for; empty where it is unknown.
QString topicOf(const Heading& name);
/// The cells are names and values by turns, and Dynomap knows the first name.
bool isKeyValueRow(const QStringList& cells);

} // namespace dynomap
