#pragma once

#include "core/formats/grid.h"

#include <limits>
#include <optional>

namespace dynomap {

/// What a cell of the file is taken for.
enum class Role { Reading, Header, Unit, Condition, BlockHeading, Summary, Note, LeftOut };

/// The ids are those of the command line, in the order of `Role`.
const QStringList& roleIds();
QString roleLabel(Role role);

/// Lines count from 1, as in the file, and columns from 0.
struct Place {
    int sheet = 0;
    int line = 0;
    int column = 0;
    // NOLINTNEXTLINE(modernize-use-nullptr): the check sees a zero in what the compiler writes.
    auto operator<=>(const Place&) const = default;
};

struct CellRange {
    static constexpr int open = std::numeric_limits<int>::max();
    int firstLine = 0;
    int lastLine = open;
    int firstColumn = 0;
    int lastColumn = open;

    static CellRange ofLine(int line) { return {line, line}; }
    static CellRange ofCell(Place at) { return {at.line, at.line, at.column, at.column}; }
    /// "B3:F20", "C7", "7", "7:9" or "D:F". Throws for anything else.
    static CellRange parse(const QString& text);
    [[nodiscard]] QString text() const;
    [[nodiscard]] bool hasLine(int line) const { return line >= firstLine && line <= lastLine; }
    [[nodiscard]] bool hasColumn(int at) const { return at >= firstColumn && at <= lastColumn; }
    bool operator==(const CellRange&) const = default;
};

/// "A" for column 0, as in a spreadsheet.
QString columnLetters(int column);

struct Claim {
    int sheet = 0;
    CellRange range;
    Role role = Role::LeftOut;
    QString why{}; ///< Always given for what is left out.
};

/// The role of every cell. Of two claims to a cell, the later holds.
class Account {
public:
    void add(const Claim& claim);
    void add(const Account& other) { claims_ += other.claims_; }
    /// For each of the line's first `width` cells; null where there is no claim.
    [[nodiscard]] QList<const Claim*> claimsOn(int sheet, int line, int width) const;
    /// The cells of a sheet that are not empty, as ranges of one role and reason. What nothing has
    /// claimed is left out.
    [[nodiscard]] QList<Claim> ranges(const Grid& grid, int sheet) const;
    /// Those with a number and without a claim, near the sheet's start.
    [[nodiscard]] QList<Place> strayNumbers(const Grid& grid, int sheet) const;

    static QString whyUnclaimed();

private:
    QList<Claim> claims_;
};

} // namespace dynomap
