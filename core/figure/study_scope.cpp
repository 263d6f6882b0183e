#include "core/figure/study_scope.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/reduce/sample_location.h"
#include "core/table/table.h"

namespace dynomap {

StudyScope::StudyScope(const FigureSpec& spec, const FigureContext& context)
    : sessions(context.unsplit()), showsAllPanels(spec.options.value("speed") == "all"),
      units_(context.units) {
    if (sessions.isEmpty())
        throw Error(Text::tr("There is no session to show."));
    onlySpeed = showsAllPanels ? blank : spec.number("speed");
    request_.factor = spec.options.value("by");
    request_.baseline = spec.options.value("baseline");
    request_.location = spec.options.value("location");

    const Reduction first = sessions[0].reduction;
    if (!request_.factor.isEmpty())
        factor = factorNamed(first, request_.factor);
    else if (const QList<Factor> found = factorsOf(first); sessions.size() == 1 && !found.isEmpty())
        factor = found[0];
    if (factor)
        request_.factor = factor->key;

    // A column's own name may hold a comma, so the longest run of parts that names one is taken.
    QStringList parts = spec.name.section(':', 1).split(',');
    while (!parts.isEmpty()) {
        qsizetype count = parts.size();
        while (count > 1 && !first.has(parts.first(count).join(',')))
            --count;
        channels.append(channelNamed(parts.first(count).join(',')));
        parts.remove(0, count);
    }
    if (const QString condition = spec.options.value("at"); !condition.isEmpty())
        hold(condition);
}

void StudyScope::hold(const QString& condition) {
    const QString wanted = condition.section('=', 1).trimmed();
    for (Subject& session : sessions) {
        const Factor other = factorNamed(session.reduction, condition.section('=', 0, 0).trimmed());
        QStringList names;
        for (const FactorLevel& level : other.levels)
            names.append(level.name);
        if (!names.contains(wanted))
            throw Error(Text::tr("%1: \"%2\" is not one of %3.")
                            .arg(other.label, wanted, briefList(names)));
        const FactorLevel& level = other.levels[names.indexOf(wanted)];
        session.reduction = session.reduction.selection(level.rows);
        held_ = other.label + ' ' + level.label;
    }
}

Shown StudyScope::channelNamed(const QString& text) const {
    const auto owner = std::ranges::find_if(
        sessions, [&](const Subject& each) { return each.reduction.has(text); });
    const Reduction& reduction = (owner != sessions.end() ? *owner : sessions[0]).reduction;
    const ColumnRequest request = ColumnRequest::parse(reduction, text);
    Shown shown = shownForAll({sessions, units_}, request.ref);
    if (!request.unit.isEmpty())
        shown.unit = reduction.scaleOf(request.ref, request.unit);
    return shown;
}

StudyRequest StudyScope::requestFor(const Shown& channel) const {
    StudyRequest request = request_;
    request.channel = channel.ref;
    request.units = units_;
    return request;
}

Study StudyScope::study(const Shown& channel) const {
    Study result = runStudy(sessions, requestFor(channel));
    result.shown = channel;
    return result;
}

Table StudyScope::optima(const Shown& channel) const {
    return optimumTable(sessions, requestFor(channel));
}

QList<SweepFit> StudyScope::sweeps(const Shown& channel) const {
    QList<SweepFit> fits = factor && factor->isNumeric
                               ? fitSweeps(sessions, requestFor(channel), units_)
                               : QList<SweepFit>();
    fits.removeIf([&](const SweepFit& fit) { return !isAtSpeed(fit.speed); });
    return fits;
}

bool StudyScope::isAtSpeed(double speed) const {
    return isBlank(onlySpeed) || std::abs(speed - onlySpeed) <= 0.02 * onlySpeed;
}

int StudyScope::sessionId(int index) const {
    return sessions[index].reduction.session().id;
}

Series StudyScope::seriesOf(const QString& levelName, const QString& label) const {
    int style = 0;
    if (factor) {
        const QList<FactorLevel>& levels = factor->levels;
        style = static_cast<int>(std::ranges::find(levels, levelName, &FactorLevel::name) -
                                 levels.begin());
    } else if (const auto session = std::ranges::find(sessions, label, &Subject::title);
               session != sessions.end()) {
        style = session->style;
    }
    return {.name = label, .style = style, .marker = markerFor(style)};
}

const FactorLevel& StudyScope::levelAt(double value) const {
    return *std::ranges::min_element(factor->levels, {}, [&](const FactorLevel& level) {
        return std::abs(level.value - value);
    });
}

QString StudyScope::caption() const {
    QStringList titles, parts;
    for (const Subject& session : sessions) {
        titles.append(session.title);
        const bool isSampled = std::ranges::any_of(channels, [&](const Shown& channel) {
            return dependsOnLocation(session.reduction, channel.ref);
        });
        if (isSampled)
            parts.append(
                chooseLocation(session.reduction, commonLocation(sessions, request_.location)));
    }
    parts.prepend(briefList(titles, 6));
    parts.append(held_);
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join(" · ");
}

Figure StudyScope::emptyFigure(const QString& title) const {
    Figure figure;
    figure.title = title;
    figure.notes = {caption()};
    return figure;
}

QString StudyScope::channelLabels() const {
    QStringList labels;
    for (const Shown& channel : channels)
        labels.append(channel.label);
    return briefList(labels, 4);
}

QString StudyScope::changeTitle(const Study& study) const {
    const QString baseline = study.levels[study.baseline].label;
    return factor ? Text::tr("%1 by %2: change against %3")
                        .arg(channelLabels(), study.factorLabel, baseline)
                  : Text::tr("%1: change against %2").arg(channelLabels(), baseline);
}

double shownChange(const Study& study, double share, double difference) {
    return study.needsDifference ? difference / study.shown.unit.scale : 100 * share;
}

QString changeUnit(const Study& study) {
    return study.needsDifference ? showUnit(study.shown.unit.name) : "%";
}

QString changeAxisTitle(const Study& study) {
    return withUnit(Text::tr("%1 change").arg(study.shown.label), changeUnit(study));
}

void spanAxis(Axis& axis, const Range& range, double padding) {
    if (range.isEmpty())
        return;
    if (axis.isLog) {
        const double margin = std::pow(range.high / range.low, padding);
        axis.low = range.low / margin;
        axis.high = range.high * margin;
        return;
    }
    const double margin = range.span() > 1e-9 * std::abs(range.high)
                              ? padding * range.span()
                              : std::max(0.1 * std::abs(range.high), 1.0);
    axis.low = range.low - margin;
    axis.high = range.high + margin;
}

Series zeroLine(const Range& along) {
    return {.style = faintStyle, .width = 1, .line = {{along.low, 0}, {along.high, 0}}};
}

void arrangeStacks(Figure& figure) {
    const int count = static_cast<int>(figure.stacks.size());
    const int rows = count <= 5 ? 1 : (count + 3) / 4;
    figure.columns = std::max(1, (count + rows - 1) / rows);
    for (int i = 0; i < count; ++i) {
        for (Panel& panel : figure.stacks[i])
            panel.y.title = i % figure.columns == 0 ? panel.y.title : QString();
    }
}

} // namespace dynomap
