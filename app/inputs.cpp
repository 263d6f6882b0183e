#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/import/known_names.h"
#include "core/model/accuracy.h"
#include "core/model/boundary_setting.h"
#include "core/model/edits.h"
#include "core/model/own_names.h"
#include "core/model/samples.h"
#include "core/reduce/boundary.h"
#include "core/reduce/factor_levels.h"
#include "core/reduce/formulas.h"
#include "core/reduce/selection.h"
#include "core/store/project_file.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

/// Those with a wanted name, or failing that with a name that contains it.
QList<int> narrowed(const QList<int>& ids, const QStringList& wanted,
                    const std::function<QString(int)>& nameOf) {
    QList<int> chosen;
    QStringList names;
    for (const int id : ids)
        names.append(nameOf(id));
    for (const QString& name : wanted) {
        const qsizetype before = chosen.size();
        for (int i = 0; i < ids.size(); ++i) {
            if (names.contains(name) ? names[i] == name
                                     : names[i].contains(name, Qt::CaseInsensitive))
                chosen.append(ids[i]);
        }
        if (chosen.size() == before) {
            names.removeDuplicates();
            throw Error(Text::tr("The project has nothing named \"%1\". It has: %2.")
                            .arg(name, briefList(names, 30)));
        }
    }
    return wanted.isEmpty() ? ids : chosen;
}

double secondsOf(QString text, const QString& option) {
    const auto number = parseNumber(text.remove(QRegularExpression(R"(\s*s$)")));
    if (!number)
        throw UsageError(Text::tr("%1: \"%2\" is not a number.").arg(option, text));
    return number->value;
}

void addFormulas(Session& session, const QStringList& definitions) {
    static const QRegularExpression form(R"(^([^=\[]+?)\s*(?:\[([^\]]*)\])?\s*=(.*)$)");
    // All are entered first, so that they may use each other in any order.
    QList<Formula> formulas;
    for (const QString& definition : definitions) {
        const auto match = form.match(definition);
        if (!match.hasMatch())
            throw UsageError(
                Text::tr("%1: \"%2\" must have the form NAME=VALUE.").arg("--define", definition));
        formulas.append({ownKeyFor(match.captured(1).trimmed()), match.captured(2),
                         match.captured(3).trimmed()});
        session.formulas.removeIf(
            [&](const Formula& each) { return each.name == formulas.last().name; });
        session.formulas.append(formulas.last());
    }
    for (const Formula& formula : std::as_const(formulas))
        defineFormula(session, formula, formula.name);
}

/// The conditions replace a stored filter. Throws unless the one in force selects a point.
void takeFilter(Session& session, QStringList conditions, const DisplayUnits& units) {
    const bool isStored = conditions.isEmpty();
    if (isStored && !session.settings.contains("where"))
        return;
    if (isStored)
        conditions.append(session.settings.value("where"));
    const Reduction reduction(session);
    try {
        const QString filter =
            isStored ? conditions.first() : storedFilter(reduction, units, conditions);
        session.settings.remove("where");
        if (filter.isEmpty())
            return;
        session.settings.insert("where", filter);
        const qsizetype count = filterRows(reduction, {}, filter).size();
        if (count == 0)
            throw Error(Text::tr("No point meets the filter %1.").arg(filter));
        if (isStored)
            warn(
                {session.name + ": " +
                 Text::tr("Its stored filter selects %1 of %2 points: %3. For all, add --where ''.")
                     .arg(QString::number(count), QString::number(session.rowCount()), filter)});
    } catch (const Error& error) {
        throw Error(session.name + ": " + error.message() +
                    (isStored ? ' ' + Text::tr("The filter is stored with the session; --where '' "
                                               "sets it aside.")
                              : QString()));
    }
}

/// A project's only session, or else its only full-load curve.
Reduction fullLoadSessionOf(const QString& path) {
    const Project project = loadProject(path).project;
    const QList<int> ids = project.sessionIds();
    QList<int> curves = ids;
    curves.removeIf([&](int id) {
        return ids.size() > 1 && Reduction(project, id).layout().shape != Shape::FullLoad;
    });
    if (curves.size() != 1)
        throw Error(Text::tr("The project must hold exactly one full-load curve."));
    return {project, curves.first()};
}

/// The options that describe the main input's cells do not hold for this file.
QString boundaryOfFile(const QString& path, const ImportOptions& ofInput) {
    ImportOptions options;
    options.assume = ofInput.assume;
    options.knownNames = ofInput.knownNames;
    try {
        if (isProjectPath(path))
            return boundaryFromFullLoad(firstLevelOf({fullLoadSessionOf(path), path}),
                                        unitNamed("Nm"));
        const Import result = importSource(Source::fromFile(resolveSample(path), {}), options);
        for (const QString& warning : result.warnings)
            warn({path + ": " + warning});
        return boundaryFromFullLoad(firstLevelOf({Reduction(result.session), path}),
                                    unitNamed("Nm"));
    } catch (const Error& error) {
        throw Error("--boundary " + path + ": " + error.message());
    }
}

} // namespace

ImportOptions CommandLine::importOptions() const {
    ImportOptions options;
    options.settings = pairs("set");
    if (has("method"))
        options.settings.insert("method", value("method"));
    for (auto entry = options.settings.begin(); entry != options.settings.end(); ++entry)
        *entry = asUsage([&] { return checkedSetting(entry.key(), *entry); });
    if (has("assume"))
        options.assume =
            choice("assume", {"metric", "us"}) == "us" ? UnitSystem::Us : UnitSystem::Metric;
    if (has("decimal"))
        options.decimalMark = choice("decimal", {"point", "comma"}) == "comma" ? DecimalMark::Comma
                                                                               : DecimalMark::Point;
    options.columns = pairs("column", true);
    options.constants = pairs("constant");
    options.sheet = value("sheet");
    if (has("join-sheets"))
        options.joining = Joining::All;
    if (!has("no-remembered"))
        options.knownNames = knownNames();
    if (has("each-column"))
        options.layout.eachColumn = true;
    if (has("range"))
        options.layout.range = asUsage([&] { return CellRange::parse(value("range")); });
    for (const QString& choice : values("role")) {
        const qsizetype role = roleIds().indexOf(choice.section('=', 1).trimmed());
        if (role < 0)
            throw UsageError(
                Text::tr("--role: \"%1\" must have the form CELLS=ROLE, with one of %2.")
                    .arg(choice, roleIds().join(", ")));
        options.layout.roles.append(
            {asUsage([&] { return CellRange::parse(choice.section('=', 0, 0)); }),
             static_cast<Role>(role)});
    }
    options.layout.headerLine =
        has("header-line") ? static_cast<int>(std::clamp(number("header-line"), 0.0, 1e9)) : 0;
    if (has("steady") || has("steady-speed") || has("steady-torque") || has("steady-duration") ||
        has("steady-last") || has("delay"))
        options.steady = {number("steady-speed"), number("steady-torque"),
                          has("steady-duration") ? number("steady-duration")
                                                 : SteadyOptions().minimumDuration,
                          has("steady-last") ? number("steady-last") : 0};
    const SettingMap delays = pairs("delay");
    for (auto entry = delays.cbegin(); entry != delays.cend() && options.steady; ++entry)
        options.steady->delays.insert(entry.key(), secondsOf(*entry, "--delay"));
    for (const QString& list : values("channels"))
        options.channels += list.split(',', Qt::SkipEmptyParts);
    return options;
}

QList<Session> CommandLine::readSessions(const QString& input, bool allSheets,
                                         SettingMap* preferences) const {
    ImportOptions options = importOptions();
    if (has("boundary") && options.settings.contains(boundaryKey))
        throw UsageError(Text::tr("Give either --boundary or --set map.boundary."));
    if (has("boundary"))
        options.settings.insert(boundaryKey, boundaryOfFile(value("boundary"), options));
    QList<Session> sessions;
    if (isProjectPath(input)) {
        const Project project = loadProject(input).project;
        QList<int> ids = narrowed(project.sessionIds(), values("engine"),
                                  [&](int id) { return project.engineOf(id)->name; });
        ids = narrowed(ids, values("session"), [&](int id) { return project.session(id)->name; });
        if (ids.isEmpty())
            throw Error(Text::tr("%1 holds no session.").arg(input));
        for (const int id : std::as_const(ids)) {
            sessions.append(*project.session(id));
            sessions.last().settings = project.settingsOf(id);
            sessions.last().settings.insert(options.settings);
        }
        if (preferences != nullptr && preferences->isEmpty())
            *preferences = project.preferences;
    } else {
        const Source source = Source::fromFile(resolveSample(input), value("encoding"));
        const bool takesAll =
            allSheets && options.sheet.isEmpty() && source.sheets.size() > 1 && !options.joining;
        const Rows useful = takesAll ? leadingSheets(source, Joining::SameFuel) : Rows();
        if (!useful.isEmpty())
            options.joining = Joining::SameFuel;
        for (int i = 0; i < std::max<qsizetype>(1, useful.size()); ++i) {
            options.sheet = useful.isEmpty() ? options.sheet : source.sheets[useful[i]].name;
            const Import result = importSource(source, options);
            for (const QString& warning : result.warnings)
                warn({input + ": " + warning});
            if (result.isLog)
                warn({input + ": " +
                      Text::tr("This is a time log; --steady would average it into points.")});
            if (const FuelQuestion fuel = result.fuelQuestion.value_or(FuelQuestion());
                !fuel.likely.isEmpty() && fuel.likely != "gasoline")
                warn({input + ": " +
                      Text::tr("The fuel is not stated, and is taken for gasoline. %1 is likely, "
                               "going by %2. If so, add --set fuel.kind=%3.")
                          .arg(fuelLabel(fuel.likely), fuel.why, fuel.likely)});
            if (has("remember"))
                rememberNames(options, result.columns);
            sessions.append(result.session);
        }
    }
    for (Session& session : sessions) {
        addFormulas(session, values("define"));
        const SettingMap stretches = pairs("stretch");
        for (auto entry = stretches.cbegin(); entry != stretches.cend(); ++entry)
            moveStretch(session, entry.key().toInt() - 1,
                        secondsOf(entry->section(':', 0, 0), "--stretch"),
                        secondsOf(entry->section(':', 1), "--stretch"));
        if (has("turn-sign"))
            turnLoadSign(session, "--turn-sign");
        // A mistyped name would leave the levels mixed.
        for (const QString& name : namedFactors(options.settings.value(factorsKey)))
            factorKeyNamed(Reduction(session), name);
        takeFilter(session, values("where"), units());
    }
    for (const QString& key : options.settings.keys()) {
        if (findSetting(key) == nullptr && !isAccuracyKey(key))
            warn({Text::tr(
                      "\"%1\" is not a setting that Dynomap calculates with; it is kept as text.")
                      .arg(key)});
    }
    return sessions;
}

FigureContext CommandLine::context(bool allSheets) const {
    FigureContext context{{}, units()};
    QList<Session> sessions;
    QStringList engines;
    for (const QString& input : inputs()) {
        const bool ownsPreferences = isProjectPath(input) && context.preferences.isEmpty();
        for (Session session : readSessions(input, allSheets, &context.preferences)) {
            // Preferences name sessions by id, which means something only within their project.
            session.id =
                ownsPreferences ? session.id : 1'000'000 + static_cast<int>(sessions.size());
            sessions.append(session);
            engines.append(session.settings.value("engine.name"));
        }
    }
    QStringList titles;
    for (int i = 0; i < sessions.size(); ++i) {
        const QString own =
            sessions[i].name == engines[i] ? sessions[i].sources.value(0) : sessions[i].name;
        titles.append(uniqueName(
            engines.count(engines[i]) > 1 ? engines[i] + " – " + own : engines[i], titles));
        context.addSession({Reduction(sessions[i]), titles.last(), i});
    }
    subsets_ = subsetNotes(context.sessions);
    return context;
}

FigureContext CommandLine::singleContext() const {
    FigureContext all = context();
    QStringList titles;
    for (const Subject& subject : std::as_const(all.sessions))
        titles.append(subject.title);
    if (titles.size() > 1)
        throw Error(Text::tr("Choose one session with --engine and --session. There are: %1.")
                        .arg(briefList(titles, 30)));
    return all;
}

} // namespace dynomap
