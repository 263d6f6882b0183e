#pragma once

#include "core/study/contrast.h"
#include "core/study/design.h"

namespace dynomap {

/// A channel's readings, on a scale on which a level's effect is an offset: their logarithm less
/// what is known of its course, or, where they come near zero, the readings themselves.
class StudyResponse {
public:
    StudyResponse(const QList<Subject>& sessions, const StudyDesign& design,
                  const StudyRequest& request);

    /// Of `StudyDesign::runs[run]`, one to a mode.
    [[nodiscard]] const StudyModes& readings(int run) const { return readings_[run]; }
    [[nodiscard]] const ContrastOptions& options() const { return options_; }
    [[nodiscard]] bool isLogarithmic() const { return isLogarithmic_; }
    /// What was left out or done differently, for people.
    [[nodiscard]] const QStringList& notes() const { return notes_; }

    /// Back in the units of `Reduction::values`.
    [[nodiscard]] double valueOf(double scaled, const StudyMode& place) const;
    /// What a change from `baseline` is a share of; blank where that is too near zero.
    [[nodiscard]] double sizeOf(double baseline) const;

private:
    enum class Course { Unknown, PerWork, Efficiency, Flow, Power };

    void read(const QList<Subject>& sessions, const StudyDesign& design,
              const StudyRequest& request);
    void dropUnloaded();
    void chooseScale();
    [[nodiscard]] double courseAt(const StudyMode& place) const;

    QList<StudyModes> readings_;
    ContrastOptions options_;
    Course course_ = Course::Unknown;
    bool isLogarithmic_ = true;
    std::optional<Unit> kelvin_; ///< Of a temperature.
    double peakTorque_ = 0;
    double usualSize_ = 0;
    QStringList notes_;
};

} // namespace dynomap
