#include "core/reduce/session_joining.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/accuracy.h"
#include "core/model/appending.h"
#include "core/model/boundary_setting.h"
#include "core/reduce/factors.h"
#include "core/reduce/presentation.h"

namespace dynomap {
namespace {

/// A little more than `isSameSetting` allows between two spellings of one value.
constexpr double joinTolerance = 5e-4;

bool isAlteredByJoin(double before, double after) {
    return !isBlank(before) &&
           !(std::abs(after - before) <= joinTolerance * std::abs(before) + 1e-12);
}

/// What tells the sessions apart: their names, their engines', or both.
QStringList levelNamesOf(const QList<Session>& sessions) {
    QStringList own;
    QStringList engines;
    for (const Session& session : sessions) {
        own.append(session.name);
        engines.append(session.settings.value("engine.name", session.name));
    }
    const auto isTelling = [](QStringList names) { return names.removeDuplicates() == 0; };
    QStringList names;
    for (int i = 0; i < sessions.size(); ++i)
        names.append(uniqueName(isTelling(own)       ? own[i]
                                : isTelling(engines) ? engines[i]
                                                     : engines[i] + " – " + own[i],
                                names));
    return names;
}

/// Gives each point the properties of its own session's fuel, where it would get others.
void carryFuels(Session& joined, const QList<Reduction>& parts) {
    QStringList carried;
    const Reduction plain(joined);
    for (const QString name : {"lhv", "density", "carbon", "hydrogen", "oxygen", "nitrogen"}) {
        const QString id = "fuel_" + name;
        const auto propertyOf = [&](const Reduction& reduction) {
            return reduction.has(id)
                       ? reduction.values(id)
                       : Values(reduction.rowCount(), reduction.settings().number("fuel." + name));
        };
        Values own;
        for (const Reduction& part : parts)
            own += propertyOf(part);
        if (std::ranges::equal(own, propertyOf(plain), std::not_fn(isAlteredByJoin)))
            continue;
        Column& column = joined.columnFor(id);
        const Values inUnit = unitNamed(column.unit).fromBase(own);
        for (int row = 0; row < inUnit.size(); ++row) {
            if (isBlank(column.values[row]))
                column.values[row] = roundToSignificant(inUnit[row], 7);
        }
        carried.append(findChannel(id)->label);
    }
    if (!carried.isEmpty())
        joined.settings["notes"] =
            (joined.settings.value("notes") + '\n' +
             Text::tr("These columns were filled from each joined session's fuel settings, with "
                      "typical values where it stated none: %1.")
                 .arg(carried.join(", ")))
                .trimmed();
}

/// All but those of the fuel, which each point carries with it.
QStringList joinConflicts(const Project& project, int id, Session more) {
    const SettingMap here = project.settingsOf(id);
    const auto isOfFuel = [](const QString& key) {
        return key.startsWith("fuel.") || key.startsWith("blend.");
    };
    more.settings.insert("engine.ignition", Settings(more.settings).text("engine.ignition"));
    more.settings.removeIf([&](SettingMap::iterator entry) { return isOfFuel(entry.key()); });
    QStringList lines;
    for (auto entry = here.cbegin(); entry != here.cend(); ++entry) {
        const QString& key = entry.key();
        if (isOfFuel(key))
            more.settings.insert(key, *entry);
        else if ((isAccuracyKey(key) || key == boundaryKey || key == "pulls.use") &&
                 more.settings.value(key, *entry) != *entry)
            lines.append(Text::tr("%1: %2 in the session, %3 in the new points.")
                             .arg(settingLabel(key), *entry, more.settings[key]));
    }
    return appendConflicts(project, id, more) + lines;
}

/// Load shares and the like rest on the other points, and so are bound to change.
QStringList resultsAlteredByJoin(const Reduction& part, const Reduction& joined, int firstRow) {
    QStringList labels;
    for (const QString& ref : tableRefs(part).mid(part.session().columns.size())) {
        if (std::ranges::any_of(part.rulesBehind(ref),
                                [](const Rule* rule) { return bool(rule->overSession); }))
            continue;
        if (!std::ranges::equal(part.values(ref), joined.values(ref).mid(firstRow, part.rowCount()),
                                std::not_fn(isAlteredByJoin)))
            labels.append(labelOf(part, ref));
    }
    return labels;
}

/// Engine data that a session lacks are taken from the others, which is right for one engine only.
QStringList borrowedEngineData(const Reduction& part, const Reduction& joined) {
    QStringList labels;
    for (const SettingSpec& spec : settingSpecs()) {
        if (spec.key.startsWith("engine.") && spec.kind == SettingSpec::Number &&
            part.settings().text(spec.key).isEmpty() && !joined.settings().text(spec.key).isEmpty())
            labels.append(spec.label + ' ' + joined.settings().text(spec.key));
    }
    return labels;
}

} // namespace

JoinedSessions joinSessions(const QList<Session>& sessions, const QString& factorName) {
    if (sessions.size() < 2)
        throw Error(Text::tr("Joining needs two sessions at least."));
    QString key = factorName.simplified();
    if (key.isEmpty() || key.contains(';'))
        throw Error(Text::tr("The factor needs a name, without a semicolon."));
    for (const Session& session : sessions + sessions) // A later one may move it onto an earlier's.
        key = session.freeKey(key);
    const QStringList names = levelNamesOf(sessions);
    const auto hasSameFilter = [&](const Session& session) {
        return session.settings.value("where") == sessions[0].settings.value("where");
    };

    JoinedSessions result;
    Project project;
    int id = -1;
    QList<Reduction> parts;
    QStringList factors{key};
    for (int i = 0; i < sessions.size(); ++i) {
        Session more = sessions[i];
        parts.append(Reduction(more));
        for (const Factor& factor : factorsOf(parts.last()))
            factors.append(factor.key);
        more.settings.remove("factors");
        if (!std::ranges::all_of(sessions, hasSameFilter))
            more.settings.remove("where");
        more.columns.prepend({.key = key,
                              .isText = true,
                              .header = key,
                              .texts = QStringList(more.rowCount(), names[i])});
        if (i == 0) {
            id = project.addSession(more);
            continue;
        }
        if (const QStringList lines = joinConflicts(project, id, more); !lines.isEmpty())
            result.conflicts +=
                QStringList{
                    Text::tr("%1 has other settings than \"%2\".").arg(names[i], names[0])} +
                lines;
        appendSession(project, id, more);
    }
    factors.removeDuplicates();
    Session& joined = result.session;
    joined = *project.session(id);
    joined.name = briefList(names, 3);
    joined.settings = project.settingsOf(id);
    // The first one's name would pass the others off as that engine.
    QStringList engines;
    for (const Session& session : sessions)
        engines.append(session.settings.value("engine.name", session.name));
    engines.removeDuplicates();
    if (engines.size() > 1)
        joined.settings.insert("engine.name", briefList(engines, 3));
    joined.settings.insert("factors", factors.join(';'));
    carryFuels(joined, parts);

    const Reduction reduction(joined);
    for (int i = 0, firstRow = 0; i < parts.size(); firstRow += parts[i++].rowCount()) {
        if (const QStringList labels = resultsAlteredByJoin(parts[i], reduction, firstRow);
            !labels.isEmpty())
            result.conflicts.append(Text::tr("These results of \"%1\" would change: %2.")
                                        .arg(names[i], briefList(labels)));
        if (const QStringList labels = borrowedEngineData(parts[i], reduction); !labels.isEmpty())
            result.conflicts.append(Text::tr("\"%1\" would take over from another session: %2.")
                                        .arg(names[i], briefList(labels)));
    }
    return result;
}

} // namespace dynomap
