#pragma once

#include "tests/cell/notation.h"

namespace dynomap::cell {

/// Types tables that have a point on each row.
class TableTypist {
public:
    TableTypist(Draft& draft, Dice& dice);

    void header(Sheet& sheet);
    /// The block's points, and their summary where that is the habit.
    void rows(Sheet& sheet, const Block& block);
    /// Ends the sheet's last line, which shows `point`, in the middle of a value.
    void cutOff(Sheet& sheet, DraftPoint& point, Dice& dice);

    QList<Field> columns;

private:
    /// What stands before the readings.
    [[nodiscard]] Line leadOf(const Entry& number, const Entry& fuel) const;
    Entry repeated();
    Line summaryOf(const Block& block);

    Draft& draft_;
    const Habits& habits_;
    Notation notation_;
    QString dittoMark_;
    QString unitRowPattern_;
    int pointsTyped_ = 0;
};

} // namespace dynomap::cell
