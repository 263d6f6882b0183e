#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

/// A session as one of those that a figure, table or report is about.
struct Subject {
    Reduction reduction;
    QString title;
    int style = 0; ///< Picks its colour and marker.
};

/// `wanted`, or else a sample location that all the subjects have, where there is one.
QString commonLocation(const QList<Subject>& subjects, const QString& wanted);

} // namespace dynomap
