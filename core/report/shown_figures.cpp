#include "core/report/shown_figures.h"

namespace dynomap {
namespace {

/// Turning a surface is a way to look at it, and no sign that it is wanted in the report.
bool isMoreThanTurned(SettingMap tuning) {
    tuning.remove("azimuth");
    tuning.remove("elevation");
    return !tuning.isEmpty();
}

bool isTunedForReport(const SettingMap& preferences, const QString& name) {
    return isMoreThanTurned(FigureSpec::fromJson(preferences.value(figureTuningKey(name))).options);
}

} // namespace

QString figureTuningKey(const QString& name) {
    return "tuning." + name;
}

QString figureViewKey(const QString& name) {
    return "view." + name;
}

QMap<QString, FigureSpec> shownFigures(const SettingMap& preferences) {
    QMap<QString, FigureSpec> shown;
    for (const QString& prefix : {figureViewKey({}), figureTuningKey({})}) {
        for (auto entry = preferences.cbegin(); entry != preferences.cend(); ++entry) {
            if (!entry.key().startsWith(prefix))
                continue;
            FigureSpec& spec = shown[entry.key().mid(prefix.size())];
            spec.name = entry.key().mid(prefix.size());
            spec.options.insert(FigureSpec::fromJson(*entry).options);
            // Points that are still to be measured are no result.
            spec.options.remove("plan");
            spec.options.remove("first_plan");
            spec.options.remove("cycle"); // Each session has its own.
        }
    }
    shown.removeIf([&](QMap<QString, FigureSpec>::iterator each) {
        return !preferences.contains(figureViewKey(each.key())) &&
               !isTunedForReport(preferences, each.key());
    });
    return shown;
}

void storeFigureTuning(SettingMap& preferences, const FigureSpec& chosen,
                       const SettingMap& tuning) {
    if (!tuning.isEmpty()) {
        if (isMoreThanTurned(tuning))
            preferences.insert(figureViewKey(chosen.name), chosen.toJson());
        preferences.insert(figureTuningKey(chosen.name), FigureSpec{chosen.name, tuning}.toJson());
    } else if (preferences.remove(figureTuningKey(chosen.name)) > 0) {
        preferences.remove(figureViewKey(chosen.name));
    }
}

void storeFiguresInSight(SettingMap& preferences, const QList<FigureSpec>& chosen) {
    for (const QString& name : shownFigures(preferences).keys()) {
        if (!isTunedForReport(preferences, name))
            preferences.remove(figureViewKey(name));
    }
    for (const FigureSpec& spec : chosen)
        preferences.insert(figureViewKey(spec.name), spec.toJson());
}

} // namespace dynomap
