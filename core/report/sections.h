#pragma once

#include "core/check/finding.h"
#include "core/report/report.h"

namespace dynomap {

using ReportBlocks = QList<ReportBlock>;

/// Beyond this, sessions or levels no longer get a column or a sentence each.
inline constexpr int mostSubjectsInDetail = 4;

/// What the sections of one report share.
struct ReportDraft {
    ReportDraft(const FigureContext& context, ReportChoice chosen);

    [[nodiscard]] bool has(const QString& section) const {
        return choice.sections.contains(section);
    }
    /// Of each session of `sessions`; checked when first asked for.
    const QList<Findings>& findings();
    /// What is left of the study, after the summary has taken its lead.
    ReportBlocks& study();

    ReportChoice choice;
    FigureContext all;
    FigureContext sessions; ///< Not split by levels.
    FigureContext engines;  ///< By levels, without exhaust traverses.
    /// No session is a map, so the summary holds the main results and they are not repeated.
    bool isBrief = false;
    /// Levels are compared at loads that were set, so peaks and a full-load figure say nothing.
    bool isPartLoadStudy = false;
    QStringList drawn; ///< The names of the figures that stand in the report at full size.

private:
    std::optional<QList<Findings>> findings_;
    std::optional<ReportBlocks> study_;
};

ReportBlocks summaryBlocks(ReportDraft& draft);
ReportBlocks keyFigureBlocks(const ReportDraft& draft);
ReportBlocks findingBlocks(ReportDraft& draft);
ReportBlocks pointBlocks(ReportDraft& draft);
/// With the equations behind these channels.
ReportBlocks methodBlocks(const FigureContext& context, const QStringList& refs);

/// Page one's table and its sentences, against the rating or the first subject. After the
/// sentences of a study, which explain ±, it has none of its own.
ReportBlocks keyResultBlocks(const ReportDraft& draft, bool followsStudy);
/// That the fuel is not stated and is probably not the one assumed; else empty.
QString fuelDoubt(const Session& session);
/// Each distinct text once, after the subjects it is about unless that is all. `texts` is by
/// subject.
QStringList saidOnce(const QList<Subject>& subjects, const QList<QStringList>& texts);
/// A setting for people, converted where it was given in the other unit system.
QString settingInUnits(const Reduction& reduction, const QString& key, const DisplayUnits& units);

/// With what the window chose and tuned for it; as `spec` alone where these sessions do not suit
/// that. Throws as `buildFigure` does.
Figure figureAsShown(const FigureSpec& spec, const FigureContext& context);
/// A figure that cannot be made leaves its reason, once.
void addReportFigure(ReportBlocks& blocks, const FigureSpec& spec, const FigureContext& context);
ReportBlocks curveBlocks(ReportDraft& draft);
ReportBlocks mapBlocks(ReportDraft& draft);
ReportBlocks comparisonBlocks(ReportDraft& draft);
ReportBlocks furtherFigureBlocks(ReportDraft& draft);
/// Takes from each figure the notes that the report has already stated, and the list of subjects.
void dropRepeatedNotes(Report& report);

} // namespace dynomap
