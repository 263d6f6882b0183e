#include "core/base/text.h"
#include "core/figure/study_scope.h"

namespace dynomap {
namespace {

Panel panelOfChanges(const StudyScope& scope, const Study& study) {
    const auto count = static_cast<double>(study.levels.size());
    Panel panel{.x = {study.factorLabel, false, 0.5, count + 0.6},
                .y = {changeAxisTitle(study)},
                .series = {zeroLine({0.5, count + 0.6})}};
    // Names that would run into each other are left to the legend.
    const double room = 90 / (count * std::min<double>(3, scope.channels.size()));
    const bool namesFit = std::ranges::all_of(study.levels, [&](const StudyLevel& level) {
        return static_cast<double>(level.label.size()) <= room;
    });
    Range range{0, 0};
    for (int l = 0; l < study.levels.size(); ++l) {
        const StudyLevel& level = study.levels[l];
        panel.x.categories.append(namesFit ? level.label : QString::number(l + 1));
        Series series = scope.seriesOf(level.name, level.label);
        series.name = namesFit ? QString() : QString::number(l + 1) + ": " + level.label;
        series.markerSize = 9;
        const QPointF at(
            l + 1, l == study.baseline ? 0 : shownChange(study, level.change, level.difference));
        const QPointF half(0, shownChange(study, level.uncertainty, level.differenceUncertainty));
        if (!isBlank(at.y())) {
            series.points.append({at});
            range.include(at.y());
            panel.labels.append(
                {at, l == study.baseline ? Text::tr("baseline") : signedChangeText(study, level)});
        }
        if (l != study.baseline && !isBlank(at.y() + half.y())) {
            series.errorBars.append({at - half, at + half});
            range.include({at.y() - half.y(), at.y() + half.y()});
        }
        panel.series.append(series);
    }
    spanAxis(panel.y, range, 0.15);
    return panel;
}

} // namespace

Figure studyChanges(const StudyScope& scope) {
    Figure figure;
    for (const Shown& channel : scope.channels) {
        const Study study = scope.study(channel);
        if (figure.stacks.isEmpty())
            figure = scope.emptyFigure(scope.changeTitle(study));
        figure.stacks.append({panelOfChanges(scope, study)});
    }
    figure.notes[0] += " · " + Text::tr("mean change with its 95 % interval");
    const int count = static_cast<int>(figure.stacks.size());
    figure.columns = count == 4 ? 2 : std::min(count, 3);
    return figure;
}

} // namespace dynomap
