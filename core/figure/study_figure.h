#pragma once

#include "core/figure/catalogue.h"
#include "core/table/table.h"

namespace dynomap {

/// `study:ID`, or `study:ID,ID` for several channels. docs/figures.md lists its options.
Figure studyFigure(const FigureSpec& spec, const FigureContext& context);

/// The numbers behind a study's figure.
struct StudySummary {
    Table table;      ///< With the findings in words as its first notes.
    QString baseline; ///< The name of that level; empty for a sweep, which has none.
};
StudySummary summarizeStudy(const FigureSpec& spec, const FigureContext& context);

/// Those for "all figures", with names fit for files; none without a factor or several sessions.
QList<std::pair<QString, FigureSpec>> availableStudies(const FigureContext& context);

} // namespace dynomap
