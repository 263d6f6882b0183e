#include "core/model/appending.h"

#include "core/base/text.h"
#include "core/model/edits.h"
#include "core/model/plain_names.h"
#include "core/model/settings.h"

namespace dynomap {
namespace {

bool changesResults(const QString& key) {
    const SettingSpec* spec = findSetting(key);
    return spec != nullptr && spec->kind != SettingSpec::FreeText;
}

/// A setting that one side lacks, and that has no default, contradicts nothing.
bool contradict(const QString& key, const Settings& a, const Settings& b) {
    return changesResults(key) && !a.text(key).isEmpty() && !b.text(key).isEmpty() &&
           !isSameSetting(key, a.text(key), b.text(key));
}

QString conflictLine(const QString& name, const QString& here, const QString& there) {
    return Text::tr("%1: %2 in the session, %3 in the new points.").arg(name, here, there);
}

QStringList settingConflicts(const Settings& here, const Settings& there) {
    QStringList lines;
    Settings aligned = there;
    // Stated settings go first, so that what merely follows from them is not listed as well.
    for (const bool statedOnly : {true, false}) {
        for (const SettingSpec& spec : settingSpecs()) {
            const QString& key = spec.key;
            const bool isStated = here.given().contains(key) || there.given().contains(key);
            if ((statedOnly && !isStated) || !contradict(key, here, there) ||
                !contradict(key, here, aligned))
                continue;
            const auto shown = [&](const Settings& side) {
                return side.origin(key) == Settings::Origin::Assumed
                           ? Text::tr("%1 (assumed)").arg(settingText(key, side.text(key)))
                           : settingText(key, side.text(key));
            };
            lines.append(conflictLine(spec.label, shown(here), shown(there)));
            aligned = aligned.with(key, here.text(key));
        }
    }
    return lines;
}

/// The session's setting stands for the points that name no location of their own.
void keepSampleLocation(const QString& here, Session& more) {
    const QString location = more.settings.take("sample_location");
    if (location.isEmpty() || location == here)
        return;
    for (QString& text : more.columnFor("sample_location").texts) {
        if (text.trimmed().isEmpty())
            text = location;
    }
}

bool changesWhatHolds(const Settings& here, const QString& key, const QString& value) {
    const Settings changed = here.with(key, value);
    return std::ranges::any_of(settingSpecs(), [&](const SettingSpec& spec) {
        return contradict(spec.key, here, changed);
    });
}

} // namespace

bool isSameSetting(const QString& key, const QString& a, const QString& b) {
    const SettingSpec* spec = findSetting(key);
    if (a == b || spec == nullptr || spec->kind != SettingSpec::Number)
        return a == b;
    const double first = Settings({{key, a}}).number(key);
    const double second = Settings({{key, b}}).number(key);
    // Room for the rounding of a conversion to four digits: 455 in3 is 7.456 L.
    return std::abs(first - second) <= 2e-4 * std::abs(first);
}

QStringList appendConflicts(const Project& project, int sessionId, const Session& more) {
    QStringList lines =
        settingConflicts(Settings(project.settingsOf(sessionId)), Settings(more.settings));
    const Session& session = *project.session(sessionId);
    const auto shown = [](const Formula& formula) {
        return withUnit(formula.expression.simplified(), formula.unit);
    };
    for (const Formula& formula : more.formulas) {
        const Formula* own = session.formula(formula.name);
        if (own != nullptr && shown(*own).remove(' ') != shown(formula).remove(' '))
            lines.append(conflictLine(formula.name, shown(*own), shown(formula)));
        else if (session.has(formula.name))
            lines.append(conflictLine(formula.name, Text::tr("a column"), shown(formula)));
    }
    return lines;
}

void appendSession(Project& project, int sessionId, Session more) {
    const SettingMap own = project.settingsOf(sessionId);
    const bool isOverruled = !settingConflicts(Settings(own), Settings(more.settings)).isEmpty();
    keepSampleLocation(own.value("sample_location"), more);
    appendPoints(*project.session(sessionId), more);

    QString notes = own.value("notes");
    const auto note = [&](const QString& text) {
        if (!notes.contains(text))
            notes += '\n' + text;
    };
    note(more.settings.take("notes"));
    const QString origin = more.sources.value(0, more.name);
    for (auto entry = more.settings.cbegin(); entry != more.settings.cend(); ++entry) {
        const QString& key = entry.key();
        const Settings here(project.settingsOf(sessionId));
        // An engine without a name is called after its file.
        if (entry->isEmpty() || isSameSetting(key, here.text(key), *entry) ||
            (key == "engine.name" && origin.startsWith(*entry)))
            continue;
        if (here.text(key).isEmpty() && !(isOverruled && changesResults(key)) &&
            !changesWhatHolds(here, key, *entry))
            project.setSetting(sessionId, key, *entry);
        else
            note(Text::tr("%1 stated %2: %3")
                     .arg(origin, settingLabel(key), settingText(key, *entry)));
    }
    project.setSetting(sessionId, "notes", notes);
}

} // namespace dynomap
