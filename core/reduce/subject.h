#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

/// A session as one of those that a figure, table or report is about.
struct Subject {
    Reduction reduction;
    QString title;
    int style = 0;    ///< Picks its colour and marker.
    QString levels{}; ///< Empty, or such as "Blend 50 %, Fuel temperature 26 °C".
    QString subset{}; ///< Empty, or such as "12 of 72 points: speed = 800".
};

/// `wanted`, or else a sample location that all the subjects have, where there is one.
QString commonLocation(const QList<Subject>& subjects, const QString& wanted);

} // namespace dynomap
