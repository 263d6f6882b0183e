#pragma once

#include "core/report/report.h"

namespace dynomap {

/// A report's layout and the style of its figures, without what belongs to one test.
struct ReportTemplate {
    ReportChoice layout{};
    QMap<QString, FigureSpec> figures{}; ///< By the key of their preference.

    static ReportTemplate of(ReportChoice choice, const SettingMap& preferences);
    /// Throws, with the line where there is one, for a file that is no template.
    static ReportTemplate read(const QString& path);
    void write(const QString& path) const;

    /// This layout with the title, author and remarks of `own`.
    [[nodiscard]] ReportChoice layoutFor(const ReportChoice& own) const;
    /// Restyles the figures of a project, which keep their own titles, ranges and notes.
    void styleFigures(SettingMap& preferences) const;
    /// The options for each figure, by its name.
    [[nodiscard]] QMap<QString, SettingMap> styles() const;
};

/// Whether a figure's option holds words or values of one test, which would mislabel another's
/// figure or cut off its data.
bool belongsToOneTest(const QString& key);

} // namespace dynomap
