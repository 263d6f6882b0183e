#pragma once

#include "core/base/values.h"

#include <QStringList>

namespace dynomap {

/// A column that might play a part in an identity, in one of some units.
struct Contender {
    int column = -1;
    int score = 0;
    Values values;
    QStringList units;
};

struct Proof {
    int column = -1;
    QString unit; ///< Empty where several units fit equally.
};

/// Finds the columns and units for which `product` = `factor` x `a` x `b` in base units, to 0.6 %
/// at most points. Returns a proof for each of the three, or nothing.
QList<Proof> proveProduct(const QList<Contender>& a, const QList<Contender>& b,
                          const QList<Contender>& product, double factor);

} // namespace dynomap
