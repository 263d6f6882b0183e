#include "core/figure/study_figure.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/study_scope.h"

namespace dynomap {
namespace {

/// Many settings at a few operating points, or more levels than curves could be told apart.
bool suitsSweep(const StudyScope& scope) {
    if (!scope.factor || scope.factor->levels.size() < 4)
        return false;
    const qsizetype count = scope.sweeps(scope.channels[0]).size();
    return count > 0 && (count <= 4 || scope.factor->levels.size() > 7);
}

QString naturalStudyKind(const StudyScope& scope) {
    if (suitsSweep(scope))
        return "sweep";
    if (scope.channels.size() > 2 ||
        (scope.factor ? scope.factor->levels.size() : scope.sessions.size()) > 7)
        return "change";
    return suitsBars(scope) ? "bars" : "curves";
}

QString studyKind(const FigureSpec& spec, const StudyScope& scope) {
    if (QString kind = spec.options.value("kind"); !kind.isEmpty())
        return kind;
    return spec.options.value("against").isEmpty() ? naturalStudyKind(scope) : "tradeoff";
}

} // namespace

Figure studyFigure(const FigureSpec& spec, const FigureContext& context) {
    const StudyScope scope(spec, context);
    const QString against = spec.options.value("against");
    const QString kind = studyKind(spec, scope);
    if (kind == "tradeoff") {
        const Shown x = scope.channelNamed(against.isEmpty() ? "bsfc" : against);
        if (x.ref == scope.channels[0].ref)
            throw Error(Text::tr("A trade-off needs two different channels."));
        return studyTradeOff(scope, x);
    }
    static const QMap<QString, Figure (*)(const StudyScope&)> builders{{"curves", studyCurves},
                                                                       {"bars", studyBars},
                                                                       {"change", studyChanges},
                                                                       {"sweep", studySweeps}};
    if (!builders.contains(kind))
        throw Error(Text::tr("%1: \"%2\" is not one of %3.")
                        .arg("kind", kind, builders.keys().join(", ") + ", tradeoff"));
    return builders[kind](scope);
}

StudySummary summarizeStudy(const FigureSpec& spec, const FigureContext& context) {
    StudyScope scope(spec, context);
    if (studyKind(spec, scope) == "sweep")
        return {scope.optima(scope.channels[0]), {}};
    if (const QString against = spec.options.value("against"); !against.isEmpty()) {
        const Shown x = scope.channelNamed(against);
        if (std::ranges::count(scope.channels, x.ref, &Shown::ref) == 0)
            scope.channels.append(x);
    }
    QList<Study> studies;
    QStringList sentences;
    for (const Shown& channel : std::as_const(scope.channels)) {
        studies.append(scope.study(channel));
        sentences += studySentences(studies.last());
    }
    Table table = withChannelFirst(studyTable(studies));
    table.notes = sentences + table.notes + QStringList{scope.caption()};
    table.notes.removeDuplicates();
    return {table, studies[0].levels[studies[0].baseline].name};
}

QList<std::pair<QString, FigureSpec>> availableStudies(const FigureContext& context) {
    QList<std::pair<QString, FigureSpec>> figures;
    const QList<Subject>& sessions = context.unsplit();
    QStringList factors(sessions.size() > 1 ? 1 : 0);
    for (const Factor& factor :
         sessions.size() == 1 ? factorsOf(sessions[0].reduction) : QList<Factor>())
        factors.append(factor.key);
    const QString channel = factors.isEmpty() ? QString() : usualStudyChannels(sessions).value(0);
    for (int i = 0; !channel.isEmpty() && i < factors.size(); ++i) {
        FigureSpec spec{"study:" + channel, {{"by", factors[i]}}};
        QString kind;
        try {
            const StudyScope scope(spec, context);
            kind = naturalStudyKind(scope);
            if (kind != "sweep" && scope.study(scope.channels[0]).levels.size() < 2)
                continue;
        } catch (const Error&) {
            continue; // Unlike engines share no operating point, which is no fault.
        }
        const QString name = "study-" + channel + (i > 0 ? '-' + QString::number(i + 1) : "");
        figures.append({name, spec});
        spec.options.insert("kind", "change");
        if (kind == "curves" || kind == "bars")
            figures.append({name + "-change", spec});
    }
    return figures;
}

} // namespace dynomap
