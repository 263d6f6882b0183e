#pragma once

#include "core/reduce/reduction.h"

namespace dynomap {

/// What the session as a whole says that a point should look like. It decides between causes that
/// the equations cannot tell apart, such as a tenfold torque and a tenfold speed.
class Plausibility {
public:
    explicit Plausibility(const Reduction& reduction);

    /// For each point of `variants`, how unlike the session it is: 0 is ordinary, 3 or so is
    /// absurd.
    [[nodiscard]] Values strangeness(const Reduction& variants) const;

private:
    struct Spread {
        QString key;
        Range usual;
        double scale = 1;
    };

    QList<Spread> spreads_;
    double intercept_ = blank;
    double slope_ = blank;
};

} // namespace dynomap
