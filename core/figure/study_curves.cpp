#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/figure/study_scope.h"

namespace dynomap {
namespace {

constexpr int mostStudyPanels = 5;
constexpr int studyStrokes = 4;
constexpr int mostBarGroups = 16;

struct ComparedPoint {
    int channel = 0, level = 0;
    StudyPair pair;
};

/// The points of all channels and levels, grouped together so that they share their panels.
struct ComparedPoints {
    explicit ComparedPoints(const StudyScope& scope) {
        Values speeds, torques;
        for (int c = 0; c < scope.channels.size(); ++c) {
            studies.append(scope.study(scope.channels[c]));
            for (int l = 0; l < studies[c].levels.size(); ++l) {
                for (const StudyPair& pair : std::as_const(studies[c].levels[l].pairs)) {
                    if (!scope.isAtSpeed(pair.speed))
                        continue;
                    all.append({c, l, pair});
                    speeds.append(pair.speed);
                    torques.append(pair.torque);
                    if (!others.contains(pair.others))
                        others.append(pair.others);
                }
            }
        }
        if (all.isEmpty())
            throw Error(Text::tr("No point was compared at this speed."));
        const bool isOneSpeed = std::ranges::all_of(scope.sessions, [](const Subject& each) {
            return each.reduction.layout().shape == Shape::LoadSweep;
        });
        const Rows rows = allRows(static_cast<int>(all.size()));
        grouped = isOneSpeed ? asOneSpeedLine(speeds, torques, rows)
                             : groupSpeedLines(speeds, torques, rows);
        isFullLoad = studies[0].isAtEqualSpeed;
        // Where load was left free, the speed alone names an operating point.
        for (SpeedLine& line : grouped.lines) {
            while (isFullLoad && !grouped.scattered && line.modes.size() > 1) {
                const Rows last = line.modes.takeLast().rows;
                line.modes[0].rows += last;
            }
        }
    }

    QList<Study> studies;
    QList<ComparedPoint> all;
    QStringList others; ///< The combinations of the other factors.
    SpeedLines grouped; ///< Its rows count in `all`.
    bool isFullLoad = false;
};

/// One panel of a stack: a channel's values, or their change.
struct StudyRow {
    int channel = 0;
    bool isChange = false;
};

QList<StudyRow> studyRows(const StudyScope& scope) {
    QList<StudyRow> rows;
    if (scope.channels.size() == 1)
        rows.append({0, false});
    for (int c = 0; c < scope.channels.size(); ++c)
        rows.append({c, true});
    return rows;
}

Panel panelOfRow(const StudyScope& scope, const Study& study, const StudyRow& row) {
    if (!row.isChange)
        return {.y = {study.shown.title()}, .height = 1.1};
    return {.y = {scope.channels.size() == 1 ? withUnit(Text::tr("Change"), changeUnit(study))
                                             : changeAxisTitle(study)}};
}

double heightInRow(const Study& study, const StudyRow& row, const StudyPair& pair) {
    return row.isChange ? shownChange(study, pair.change, pair.value - pair.baselineValue)
                        : study.shown.unit.fromBase(pair.value);
}

/// One level's points among `members`, with the other factors as `others`.
QList<StudyPair> pairsAmong(const ComparedPoints& points, const Rows& members, const StudyRow& row,
                            int level, const QString& others) {
    QList<StudyPair> pairs;
    if (row.isChange && level == points.studies[row.channel].baseline)
        return pairs;
    for (const int member : members) {
        const ComparedPoint& point = points.all[member];
        if (point.channel == row.channel && point.level == level && point.pair.others == others)
            pairs.append(point.pair);
    }
    return pairs;
}

/// The same row has the same scale in every stack.
void shareRowScales(Figure& figure, const QList<StudyRow>& rows, const StudyScope& scope,
                    bool areBars) {
    for (int r = 0; r < rows.size(); ++r) {
        Panel merged;
        for (const QList<Panel>& stack : std::as_const(figure.stacks))
            merged.series += stack[r].series;
        const bool isBsfc = scope.channels[rows[r].channel].ref.startsWith("bsfc");
        merged.y.isLog = !rows[r].isChange && !areBars && !isBsfc && wantsLogAxis(merged) &&
                         extentOf(merged, merged.y).low > 0;
        Range range = extentOf(merged, merged.y);
        // BSFC grows without bound towards no load, which would flatten the rest.
        if (isBsfc && !rows[r].isChange && range.low > 0 && range.high > 5 * range.low) {
            range.high = 4 * range.low;
            figure.notes[0] += " · " + Text::tr("the lightest loads lie above the axis");
        }
        if (areBars)
            range.include(0);
        for (QList<Panel>& stack : figure.stacks) {
            stack[r].y.isLog = merged.y.isLog;
            spanAxis(stack[r].y, range);
            if (areBars && !rows[r].isChange && range.low == 0)
                stack[r].y.low = 0;
        }
    }
}

/// What one stack of curves holds.
struct CurveFacet {
    QString title;
    Rows members;
    QStringList others;
};

QList<CurveFacet> curveFacets(const ComparedPoints& points, bool isAgainstSpeed) {
    QList<CurveFacet> bySpeed;
    if (isAgainstSpeed)
        bySpeed.append({{}, allRows(static_cast<int>(points.all.size())), points.others});
    for (const SpeedLine& line : isAgainstSpeed ? QList<SpeedLine>() : points.grouped.lines) {
        const QString speed = points.grouped.scattered ? showFixed(line.speeds.low, 0) + "–" +
                                                             showFixed(line.speeds.high, 0)
                                                       : showFixed(line.nominalSpeed(), 0);
        bySpeed.append({speed + " rpm", {}, points.others});
        for (const Mode& mode : line.modes)
            bySpeed.last().members += mode.rows;
    }
    if (points.others.size() <= studyStrokes)
        return bySpeed;
    QList<CurveFacet> facets;
    for (const CurveFacet& facet : std::as_const(bySpeed)) {
        for (const QString& others : points.others) {
            if (std::ranges::any_of(facet.members, [&](int member) {
                    return points.all[member].pair.others == others;
                }))
                facets.append({facet.title + (facet.title.isEmpty() ? "" : ", ") + others,
                               facet.members,
                               {others}});
        }
    }
    return facets;
}

/// The levels, then the strokes that stand for the other factors.
QList<Series> curveKeys(const StudyScope& scope, const Study& study, const QStringList& others) {
    QList<Series> keys;
    for (const StudyLevel& level : study.levels)
        keys.append(scope.seriesOf(level.name, level.label));
    for (int o = 0; others.size() > 1 && o < others.size(); ++o)
        keys.append({.name = others[o],
                     .marker = Marker::Circle,
                     .stroke = strokeFor(o),
                     .isHollow = o % 2 == 1,
                     .line = {{blank, blank}}});
    return keys;
}

Figure figureOfPairs(const StudyScope& scope, const ComparedPoints& points) {
    Figure figure = scope.emptyFigure(scope.changeTitle(points.studies[0]));
    if (points.others.size() == 1 && !figure.notes[0].contains(points.others[0]))
        figure.notes[0] += " · " + points.others[0];
    if (std::ranges::any_of(points.all, [](const auto& point) { return point.pair.isFitted; }))
        figure.notes[0] += " · " + Text::tr("the baseline is interpolated where loads differ");
    return figure;
}

/// An operating point, under a group of bars.
struct BarGroup {
    Rows members;
    QString name;
};

/// What the file's Mode column calls all of these points; empty where it does not agree.
QString modeNameOf(const StudyScope& scope, const ComparedPoints& points, const Rows& members) {
    QStringList names;
    for (const int member : members) {
        const StudyPair& pair = points.all[member].pair;
        const Column* column = scope.sessions[pair.session].reduction.session().column("mode");
        for (const int row : column != nullptr && column->isText ? pair.rows : Rows())
            names.append(column->texts.value(row).simplified());
    }
    names.removeDuplicates();
    return names.size() == 1 ? names[0] : QString();
}

/// Puts the file's names first and the groups in its order, if it names every group differently.
bool nameByModes(QList<BarGroup>& groups, const StudyScope& scope, const ComparedPoints& points) {
    QStringList names;
    for (const BarGroup& group : std::as_const(groups))
        names.append(modeNameOf(scope, points, group.members));
    if (names.contains(QString()) || names.removeDuplicates() > 0)
        return false;
    for (int i = 0; i < groups.size(); ++i)
        groups[i].name.prepend(names[i] + '\n');
    std::ranges::sort(groups, {}, [&](const BarGroup& group) {
        const StudyPair& first = points.all[std::ranges::min(group.members)].pair;
        return std::tuple(group.name.section('\n', 0, 0).toInt(), first.session,
                          first.rows.value(0));
    });
    return true;
}

} // namespace

Figure studyCurves(const StudyScope& scope) {
    const ComparedPoints points(scope);
    const bool isAgainstSpeed =
        points.isFullLoad || (points.grouped.lines.size() > 1 && !points.grouped.scattered &&
                              points.grouped.modes().size() == points.grouped.lines.size());
    const Shown x = scope.channelNamed(isAgainstSpeed ? "speed" : "torque");
    const auto placeOf = [&](const StudyPair& pair) {
        return x.unit.fromBase(isAgainstSpeed ? pair.speed : pair.torque);
    };
    Figure figure = figureOfPairs(scope, points);
    QList<CurveFacet> facets = curveFacets(points, isAgainstSpeed);
    if (const qsizetype count = facets.size(); count > mostStudyPanels && !scope.showsAllPanels) {
        facets = thinned(facets, mostStudyPanels - 1);
        figure.notes[0] += " · " + Text::tr("%1 of %2 panels").arg(facets.size()).arg(count);
    }
    const QList<StudyRow> rows = studyRows(scope);
    for (const CurveFacet& facet : std::as_const(facets)) {
        Range along;
        for (const int member : facet.members)
            along.include(placeOf(points.all[member].pair));
        QList<Panel> stack;
        for (const StudyRow& row : rows) {
            const Study& study = points.studies[row.channel];
            Panel panel = panelOfRow(scope, study, row);
            panel.x.title = x.title();
            spanAxis(panel.x, along, 0.06);
            panel.series = curveKeys(scope, study, facet.others);
            if (row.isChange) {
                Series zero = zeroLine({panel.x.low, panel.x.high});
                zero.style = panel.series[study.baseline].style;
                panel.series.append(zero);
            }
            for (int l = 0; l < study.levels.size(); ++l) {
                for (int o = 0; o < facet.others.size(); ++o) {
                    QList<StudyPair> pairs =
                        pairsAmong(points, facet.members, row, l, facet.others[o]);
                    std::ranges::stable_sort(pairs, {}, placeOf);
                    // A line never leads from one session into another.
                    QMap<int, Series> bySession;
                    for (const StudyPair& pair : std::as_const(pairs)) {
                        if (!bySession.contains(pair.session))
                            bySession.insert(pair.session, panel.series[l]);
                        const QPointF at(placeOf(pair), heightInRow(study, row, pair));
                        if (!isBlank(at.y()))
                            bySession[pair.session].points.append({at, pair.rows.value(0, -1)});
                        if (isAgainstSpeed || !points.grouped.scattered)
                            bySession[pair.session].line.append(at);
                    }
                    for (auto each = bySession.begin(); each != bySession.end(); ++each) {
                        each->stroke = strokeFor(o);
                        each->isHollow = o % 2 == 1;
                        each->markerSize = pairs.size() > 30 ? 3 : 5.5;
                        each->width = 1.3;
                        each->channel = study.shown.ref;
                        each->sessionId = scope.sessionId(each.key());
                        panel.series.append(*each);
                    }
                }
            }
            stack.append(panel);
        }
        stack[0].title = facet.title;
        figure.stacks.append(stack);
    }
    shareRowScales(figure, rows, scope, false);
    arrangeStacks(figure);
    return figure;
}

bool suitsBars(const StudyScope& scope) {
    const ComparedPoints points(scope);
    const qsizetype modes = points.grouped.modes().size();
    return modes < 3 || (!points.isFullLoad && modes * points.others.size() <= 10 &&
                         modes < 3 * points.grouped.lines.size());
}

Figure studyBars(const StudyScope& scope) {
    const ComparedPoints points(scope);
    QList<BarGroup> modes;
    const Shown torque = scope.channelNamed("torque");
    for (const SpeedLine& line : points.grouped.lines) {
        for (const Mode& mode : line.modes) {
            modes.append(
                {mode.rows,
                 showFixed(points.grouped.scattered ? mode.speed : line.nominalSpeed(), 0)});
            if (!points.isFullLoad)
                modes.last().name += '\n' + showNumber(torque.unit.fromBase(mode.torque), 3);
        }
    }
    if (modes.size() > mostBarGroups || points.others.size() > 2 * mostStudyPanels)
        throw Error(Text::tr("There are too many operating points for bars. Choose one speed, or "
                             "one level of the other factors, or show curves."));
    Figure figure = figureOfPairs(scope, points);
    const QList<StudyRow> rows = studyRows(scope);
    const bool areNamed = nameByModes(modes, scope, points);
    QStringList names;
    for (const BarGroup& mode : std::as_const(modes))
        names.append(mode.name);
    const QString title = (areNamed ? Text::tr("Mode") + ", " : QString()) +
                          withUnit(Text::tr("Speed"), "rpm") +
                          (points.isFullLoad ? "" : ", " + torque.title());
    const Range along{0.4, static_cast<double>(modes.size()) + 0.6};
    for (const QString& others : points.others) {
        QList<Panel> stack;
        for (const StudyRow& row : rows) {
            const Study& study = points.studies[row.channel];
            const double width = 0.8 / static_cast<double>(study.levels.size());
            Panel panel = panelOfRow(scope, study, row);
            panel.x = {title, false, along.low, along.high, names};
            panel.series.append(zeroLine(along));
            for (int l = 0; l < study.levels.size(); ++l) {
                Series bars = scope.seriesOf(study.levels[l].name, study.levels[l].label);
                bars.marker = Marker::None;
                bars.barWidth = width;
                for (int m = 0; m < modes.size(); ++m) {
                    Values heights;
                    for (const StudyPair& pair :
                         pairsAmong(points, modes[m].members, row, l, others))
                        heights.append(heightInRow(study, row, pair));
                    if (countFilled(heights) > 0)
                        bars.points.append({{m + 0.6 + (l + 0.5) * width, mean(heights)}});
                }
                panel.series.append(bars);
            }
            stack.append(panel);
        }
        stack[0].title = points.others.size() > 1 ? others : QString();
        figure.stacks.append(stack);
    }
    shareRowScales(figure, rows, scope, true);
    arrangeStacks(figure);
    // Side by side, the names of the operating points would run into each other.
    figure.columns = modes.size() * figure.columns > mostBarGroups ? 1 : figure.columns;
    for (int i = 1; figure.columns == 1 && i < figure.stacks.size(); ++i) {
        for (int r = 0; r < rows.size(); ++r)
            figure.stacks[i][r].y.title = figure.stacks[0][r].y.title;
    }
    return figure;
}

} // namespace dynomap
