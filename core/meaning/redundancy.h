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
    QString channel{}; ///< What it would be, where its name does not say so.
};

struct Proof {
    int column = -1;
    QString unit; ///< Empty where several units fit equally.
    bool isExact = true;
    QString channel{};
};

/// Finds the columns and units for which `product` = `factor` x `a` x `b` in base units, to 0.6 %
/// at most points. Failing that, finds the units of the best-named columns to 8 %, as where one
/// is corrected and the other is not. Returns a proof for each of the three, or nothing.
QList<Proof> proveProduct(const QList<Contender>& a, const QList<Contender>& b,
                          const QList<Contender>& product, double factor);

} // namespace dynomap
