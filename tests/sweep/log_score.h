#pragma once

#include "tests/cell/log_file.h"

namespace dynomap::test {

struct LogTally {
    int files = 0;
    int refused = 0; ///< Files; their steps are missed.
    int found = 0;   ///< Steps.
    int missed = 0;
    int extra = 0;   ///< Points that match no step.
    int right = 0;   ///< Values, of the steps that were found.
    int flagged = 0; ///< Off or absent, with a finding for that point and channel.
    int wrong = 0;   ///< Off or absent, without one.

    LogTally& operator+=(const LogTally& other);
    [[nodiscard]] double percentOfSteps(int count) const;
    [[nodiscard]] double percentOfValues(int count) const;
};

struct LogScore {
    LogTally tally{.files = 1};
    QStringList
        differences{}; ///< A line for each refusal, missed step, extra point or wrong value.
};

/// Has the importer average the log, and compares its points with the true steps.
LogScore scoreLog(const cell::LogFile& file);

} // namespace dynomap::test
