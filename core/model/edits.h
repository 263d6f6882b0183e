#pragma once

#include "core/model/session.h"

namespace dynomap {

/// Sets a cell from typed text in `unit`, the column's own where empty. Text that is not a number
/// leaves the value blank but stays visible. An imported reading keeps its first value.
void setCell(Session& session, const QString& key, int row, const QString& text,
             const QString& unit = {}, const QString& reason = {});

void setExcluded(Session& session, const Rows& rows, bool excluded, const QString& reason = {});
/// For a dynamometer that counts load as negative. The readings keep their first values.
void turnLoadSign(Session& session, const QString& reason);
/// The numbers stay as they are, but were in `unit` all along.
void restateUnit(Session& session, const QString& key, const QString& unit);
/// Beside a second fuel, the fuel rate that was read is the first fuel's, and `fuel_flow` their
/// sum.
void makeRoomForSecondFuel(Session& session);
void insertRows(Session& session, int before, int count);
void removeRows(Session& session, const Rows& rows);
void removeColumn(Session& session, const QString& key);

/// Adds the points of `more` with all that is noted on them, and the formulas whose names are free.
/// Converts to the units in use, and throws where a column of the same name cannot be converted.
void appendPoints(Session& session, const Session& more);

/// Reads "yes", "x", "1", "no", "0" and the like; blank for anything else.
double parseFlag(const QString& text);

} // namespace dynomap
