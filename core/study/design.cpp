#include "core/study/design.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/reduce/factors.h"
#include "core/reduce/sample_location.h"

namespace dynomap {
namespace {

QString ownUnitOf(const Reduction& reduction, const QString& key) {
    const Column* column = reduction.session().column(key);
    return column != nullptr ? column->unit : DisplayUnits().unitFor(reduction, key);
}

/// One factor over all the sessions.
struct PooledFactor {
    QString key{}, label{}, unit{};
    bool isNumeric = true;
    QList<FactorLevel> levels{};
    QList<QList<int>> levelAt{}; ///< By session and row; -1 for none.

    /// For the next session.
    void add(const Reduction& reduction, const Factor& factor) {
        levelAt.append(QList<int>(reduction.rowCount(), -1));
        if (factor.levels.isEmpty())
            return;
        const QString own = factor.key.isEmpty() ? QString() : ownUnitOf(reduction, factor.key);
        if (levels.isEmpty()) {
            key = factor.key;
            label = factor.label;
            unit = own;
        }
        isNumeric = isNumeric && factor.isNumeric;
        const Unit* from = findUnit(own);
        const Unit* to = findUnit(unit);
        for (FactorLevel level : factor.levels) {
            if (from != nullptr && to != nullptr && areConvertible(*from, *to))
                level.value = convert({level.value}, *from, *to)[0];
            const auto index = indexOf(level);
            for (const int row : std::as_const(level.rows))
                levelAt.last()[row] = index;
        }
    }

    int indexOf(const FactorLevel& level) {
        for (int i = 0; i < levels.size(); ++i) {
            if (isBlank(level.value)
                    ? levels[i].name.compare(level.name, Qt::CaseInsensitive) == 0
                    : std::abs(levels[i].value - level.value) <= 1e-9 * std::abs(level.value))
                return i;
        }
        levels.append(level);
        return static_cast<int>(levels.size()) - 1;
    }
};

PooledFactor sessionsAsFactor(const QList<Subject>& sessions) {
    PooledFactor pooled{.label = Text::tr("Session"), .isNumeric = false};
    QStringList titles;
    for (int i = 0; i < sessions.size(); ++i) {
        titles.append(uniqueName(sessions[i].title, titles));
        pooled.levels.append({titles.last(), titles.last(), blank, {}});
        pooled.levelAt.append(QList<int>(sessions[i].reduction.rowCount(), i));
    }
    return pooled;
}

QString ownColumnsHint(const Reduction& reduction) {
    QStringList names;
    for (const Column& column : reduction.session().columns) {
        if (findChannel(column.key) == nullptr)
            names.append('"' + column.key + '"');
    }
    return names.isEmpty() ? QString()
                           : ' ' + Text::tr("If it is one of these, name it as the factor: %1.")
                                       .arg(briefList(names));
}

PooledFactor studiedFactor(const QList<Subject>& sessions, QString name) {
    if (name.isEmpty() && sessions.size() > 1)
        return sessionsAsFactor(sessions);
    if (name.isEmpty()) {
        const Reduction& only = sessions[0].reduction;
        const QList<Factor> factors = factorsOf(only);
        name = factors.isEmpty() ? only.layout().sweptSetting : factors[0].key;
    }
    if (name.isEmpty())
        throw Error(Text::tr("A study needs two sessions, or a column that was varied on purpose, "
                             "such as the fuel. No column of %1 is known as a factor.")
                        .arg(sessions[0].title) +
                    ownColumnsHint(sessions[0].reduction));
    PooledFactor pooled;
    for (const Subject& each : sessions) {
        try {
            pooled.add(each.reduction, factorNamed(each.reduction, name));
        } catch (const Error& error) {
            throw Error(sessions.size() > 1 ? each.title + ": " + error.message()
                                            : error.message());
        }
    }
    return pooled;
}

/// A factor of any session counts in all that have its column, where it may well be constant.
QList<PooledFactor> otherFactors(const QList<Subject>& sessions, const QStringList& except) {
    QStringList keys;
    for (const Subject& each : sessions) {
        for (const Factor& factor : factorsOf(each.reduction)) {
            if (!except.contains(factor.key) && !keys.contains(factor.key))
                keys.append(factor.key);
        }
    }
    QList<PooledFactor> all;
    for (const QString& key : std::as_const(keys)) {
        all.append(PooledFactor());
        for (const Subject& each : sessions) {
            try {
                all.last().add(each.reduction,
                               each.reduction.session().has(key) || each.reduction.has(key)
                                   ? factorNamed(each.reduction, key)
                                   : Factor());
            } catch (const Error&) { // Its values form no levels here.
                all.last().add(each.reduction, Factor());
            }
        }
    }
    return all;
}

} // namespace

QString StudyDesign::describe(const StudyRun& run, const QList<int>& held) const {
    QStringList parts;
    for (const int i : held) {
        if (run.others[i] >= 0)
            parts.append(others[i].label + ' ' + others[i].levels[run.others[i]]);
    }
    return parts.join(", ");
}

StudyDesign designOf(const QList<Subject>& sessions, const StudyRequest& request) {
    if (sessions.isEmpty())
        throw Error(Text::tr("A study needs a session with points."));
    const PooledFactor factor = studiedFactor(sessions, request.factor);
    if (factor.levels.size() < 2)
        throw Error(Text::tr("%1 has fewer than two levels among the points in use, so there is "
                             "nothing to compare.")
                        .arg(factor.label));
    StudyDesign design{factor.key, factor.label, factor.unit, factor.isNumeric};
    Rows order = allRows(static_cast<int>(factor.levels.size()));
    if (factor.isNumeric)
        std::ranges::sort(order, {}, [&](int i) { return factor.levels[i].value; });
    for (const int i : std::as_const(order)) {
        const FactorLevel& level = factor.levels[i];
        design.levels.append({level.name, level.label, factor.isNumeric ? level.value : blank});
        design.spellings.append({level.name, level.label});
        if (factor.key.isEmpty()) {
            const Session& session = sessions[i].reduction.session();
            design.spellings.last() << session.name << session.sources.value(0);
        }
    }
    QList<PooledFactor> others = otherFactors(sessions, {factor.key, request.channel});
    if (!factor.key.isEmpty() && sessions.size() > 1)
        others.prepend(sessionsAsFactor(sessions));
    for (const PooledFactor& other : std::as_const(others)) {
        design.others.append({other.label});
        for (const FactorLevel& level : other.levels)
            design.others.last().levels.append(level.label);
    }
    for (int session = 0; session < sessions.size(); ++session) {
        QMap<QList<int>, Rows> rowsByLevels;
        for (const int row : sessions[session].reduction.usableRows()) {
            QList<int> levels{factor.levelAt[session][row]};
            for (const PooledFactor& other : std::as_const(others))
                levels.append(other.levelAt[session][row]);
            if (levels[0] >= 0)
                rowsByLevels[levels].append(row);
        }
        for (auto each = rowsByLevels.cbegin(); each != rowsByLevels.cend(); ++each)
            design.runs.append({session, static_cast<int>(order.indexOf(each.key()[0])),
                                each.key().mid(1), each.value()});
    }
    return design;
}

bool holdsTorque(const Reduction& reduction) {
    const Values torque = reduction.values("torque");
    return std::ranges::all_of(reduction.layout().grouped.lines, [&](const SpeedLine& line) {
        Range range;
        for (const Mode& mode : line.modes)
            range.include(rangeOf(pick(torque, mode.rows)));
        return range.span() < 0.02 * range.high;
    });
}

bool measuresLoad(const QString& ref) {
    return QStringList{"torque", "torque_corrected", "power",      "power_corrected",
                       "bmep",   "specific_power",   "brake_load", "full_load_torque"}
        .contains(ChannelRef::parse(ref).key);
}

QList<Values> responsesOf(const QList<Subject>& sessions, const StudyRequest& request) {
    const QString& ref = request.channel;
    const QString location = commonLocation(sessions, request.location);
    QList<Values> all;
    for (const Subject& each : sessions) {
        const Reduction& reduction = each.reduction;
        try {
            for (const QString& needed : {QString("speed"), QString("torque"), ref})
                requireChannel(reduction, needed);
            if (isTextChannel(reduction, ref))
                throw Error(Text::tr("\"%1\" is text, not a number.").arg(channelName(ref)));
            // A column of the user's own keeps its unit, which may differ between sessions.
            const QString unit = DisplayUnits().unitFor(sessions[0].reduction, ref);
            all.append(valuesAtLocation(reduction, ref, chooseLocation(reduction, location)));
            if (findChannel(ChannelRef::parse(ref).key) == nullptr &&
                DisplayUnits().unitFor(reduction, ref) != unit)
                all.last() = sessions[0].reduction.scaleOf(ref, unit).toBase(
                    reduction.scaleOf(ref, unit).fromBase(all.last()));
        } catch (const Error& error) {
            throw Error(sessions.size() > 1 ? each.title + ": " + error.message()
                                            : error.message());
        }
    }
    return all;
}

} // namespace dynomap
