#pragma once

#include "core/layout/account.h"
#include "core/names/headers.h"

#include <QMap>

namespace dynomap {

/// A table found in a sheet, with one point per row whichever way the sheet was laid out.
struct RawTable {
    enum Shape { Down, Across, Matrix };
    Shape shape = Down;
    int sheet = 0;
    char delimiter = Grid::builtDelimiter; ///< Of the file.
    CellRange extent;                      ///< In the sheet, with its header.
    Grid grid;
    Rows rows;
    QList<Heading> headings;
    QList<int> columns; ///< The grid's column for each heading.
    /// Of a rebuilt table: where each cell stands in the file, by row and heading.
    QList<QList<Place>> places;
    QList<Place> origins; ///< Of a rebuilt table: where each point stands.
    QList<int> headerLines;
    /// By heading: the headers of the series that were stacked into it.
    QMultiMap<QString, QString> aliases;
    QStringList unnamed; ///< Headings of series or axes whose quantity the file does not name.
    QStringList notes;
    int width = 0; ///< Cells past this column stand under no heading.

    [[nodiscard]] Place placeOf(int point, int heading) const;
    [[nodiscard]] Place originOf(int point) const;
    /// How much of engine data the headings promise.
    [[nodiscard]] int promise() const;
    /// By heading: the channel that it names, or nothing.
    [[nodiscard]] QStringList channels() const;
    /// A number past the last heading may have split another, as "20,5" does, and shifted all
    /// after it.
    [[nodiscard]] bool isOverlong(const CellRow& row) const;
};

struct PlacedCell {
    QByteArray bytes; ///< With the mark of a stored number.
    Place place;

    [[nodiscard]] QString text() const;
};

/// A table's cells taken out, so that they can be rearranged.
struct Frame {
    QList<Heading> headings;
    QList<QList<PlacedCell>> points; ///< Each with a cell for every heading.
    QList<Place> origins;

    /// Leaves overlong rows out, and says so in the table's notes.
    static Frame takenFrom(RawTable& table);
    void putInto(RawTable& table) const;
    /// Returns its index.
    int addColumn(const Heading& heading);
};

/// Torque, power and their like: any of them gives the load.
bool isLoadChannel(const QString& channel);

} // namespace dynomap
