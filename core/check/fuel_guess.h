#pragma once

#include "core/model/session.h"

namespace dynomap {

/// For a session that does not state its fuel, though a result depends on it.
struct FuelQuestion {
    QString likely; ///< A value of `fuel.kind`; empty where the data do not tell.
    QString why;
};

std::optional<FuelQuestion> fuelQuestionFor(const Session& session);

} // namespace dynomap
