#pragma once

#include "core/model/session.h"

namespace dynomap {

/// Something that no engine does, and that would follow from reading the file this way.
struct Absurdity {
    QString text;
    QStringList suspects; ///< The columns whose unit or scale could explain it.
    QString remedy{};     ///< A unit that would, as a sentence.
};

/// Of the session as a whole, judged on a sample of its points.
QList<Absurdity> absurditiesIn(const Session& session);
/// With the column in another unit, nothing impossible would rest on it.
bool isPossibleIn(const Session& session, const QString& key, const QString& unit);

/// Readings of speed, load or fuel that are a hundred times all the others, or a hundredth.
QStringList strayReadingsIn(const Session& session);

/// How far the fuel rate is from a Willans line, as a share; blank without speed, load and fuel.
double willansMisfit(const Session& session);

} // namespace dynomap
