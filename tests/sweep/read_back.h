#pragma once

#include "tests/cell/lab_file.h"

namespace dynomap::test {

/// What the importer, given no options, makes of a file whose points are known.
struct ReadBack {
    enum Outcome {
        Right,
        Asked,      ///< Its obstacles are all questions.
        Refused,    ///< Another obstacle, or an Error.
        Incomplete, ///< A channel or a point is missing, and no number is wrong.
        Misread,    ///< A different number, or a point that was not written.
    };
    static constexpr int outcomeCount = Misread + 1;

    Outcome outcome = Right;
    QString detail{}; ///< The question, the refusal or the first difference.

    static QString nameOf(Outcome outcome);
};

ReadBack readBack(const cell::LabFile& file);

} // namespace dynomap::test
