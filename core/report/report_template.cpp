#include "core/report/report_template.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/report/shown_figures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace dynomap {
namespace {

constexpr auto templateMark = "dynomap_template";
constexpr int templateVersion = 1;

bool isKeptFigureKey(const QString& key) {
    return key.startsWith(keptFigureKey({}));
}

bool isFigurePreference(const QString& key) {
    return isKeptFigureKey(key) || key.startsWith(figureViewKey({})) ||
           key.startsWith(figureTuningKey({}));
}

SettingMap withoutTestOptions(SettingMap options) {
    options.removeIf([](SettingMap::iterator entry) { return belongsToOneTest(entry.key()); });
    return options;
}

QJsonObject templateObject(const QString& path) {
    const QByteArray bytes = readFile(path, 20 << 20);
    QJsonParseError problem;
    QJsonObject object = QJsonDocument::fromJson(bytes, &problem).object();
    if (problem.error != QJsonParseError::NoError && bytes.contains(templateMark))
        throw Error(Text::tr("%1, line %2: the template is damaged (%3).")
                        .arg(path, QString::number(bytes.left(problem.offset).count('\n') + 1),
                             problem.errorString()));
    if (object.value(templateMark).toInt() > templateVersion)
        throw Error(Text::tr("%1 is a template of a newer Dynomap.").arg(path));
    if (object.value(templateMark).toInt() < 1)
        throw Error(Text::tr("%1 is not a report template.").arg(path));
    return object;
}

Error misstated(const QString& path, const QString& key) {
    return Error(Text::tr("%1: the template's entry \"%2\" cannot be used.").arg(path, key));
}

ReportChoice templateLayout(const QString& path, const QJsonValue& stored) {
    if (!stored.isObject())
        throw misstated(path, "report");
    QJsonObject object = stored.toObject();
    const QJsonObject usual = QJsonDocument::fromJson(ReportChoice().toJson().toUtf8()).object();
    for (const QString& key : object.keys()) {
        if (object.value(key).type() != usual[key].type())
            throw misstated(path, key);
    }
    if (!QStringList{"a4", "letter"}.contains(object.value("paper").toString("a4")))
        throw misstated(path, "paper");
    if (!object.contains("offered")) // A list written by hand is meant as it stands.
        object.insert("offered", usual["offered"]);
    ReportChoice layout = ReportChoice::fromJson(QJsonDocument(object).toJson());
    for (const QString& id : std::as_const(layout.sections)) {
        if (!ReportChoice::allSections().contains(id))
            throw misstated(path, id);
    }
    return layout;
}

} // namespace

bool belongsToOneTest(const QString& key) {
    static const QRegularExpression bound(
        // Words; places and values on its axes; and choices among its speeds, levels and sessions.
        R"(^((sub)?title|[^.]*_label|(note|limit)\d.*|[^.]*_(min|max|unit)|([^.]*_)?levels)"
        "|speed|location|chosen|baseline|at|row|traverse|constituent|angle|cycle|estimate"
        "|(first_)?plan)$");
    return bound.match(key).hasMatch();
}

ReportTemplate ReportTemplate::of(ReportChoice choice, const SettingMap& preferences) {
    choice.title = choice.author = choice.remarks = QString();
    ReportTemplate made{choice};
    for (auto entry = preferences.cbegin(); entry != preferences.cend(); ++entry) {
        if (!isFigurePreference(entry.key()))
            continue;
        const FigureSpec spec = FigureSpec::fromJson(*entry);
        made.figures.insert(entry.key(), {spec.name, withoutTestOptions(spec.options)});
    }
    return made;
}

ReportTemplate ReportTemplate::read(const QString& path) {
    const QJsonObject object = templateObject(path);
    ReportTemplate stored{templateLayout(path, object["report"])};
    if (object.contains("figures") && !object["figures"].isObject())
        throw misstated(path, "figures");
    const QJsonObject figures = object["figures"].toObject();
    for (const QString& key : figures.keys()) {
        FigureSpec spec;
        const QJsonObject options = figures[key].toObject();
        for (const QString& option : options.keys())
            spec.options.insert(option, options[option].toVariant().toString());
        spec.name = spec.options.take("figure");
        if (!isFigurePreference(key) || spec.name.isEmpty() ||
            (!isKeptFigureKey(key) && key.section('.', 1) != spec.name))
            throw misstated(path, key);
        stored.figures.insert(key, spec);
    }
    return stored;
}

void ReportTemplate::write(const QString& path) const {
    if (extensionOf(path) != "json")
        throw Error(Text::tr("%1: the name must end in one of %2.").arg(path, ".json"));
    const auto parsed = [](const QString& json) {
        return QJsonDocument::fromJson(json.toUtf8()).object();
    };
    QJsonObject report = parsed(layout.toJson());
    for (const char* key : {"title", "author", "remarks"})
        report.remove(key);
    QJsonObject specs;
    for (auto entry = figures.cbegin(); entry != figures.cend(); ++entry)
        specs.insert(entry.key(), parsed(entry->toJson()));
    writeFile(path, QJsonDocument(QJsonObject{{templateMark, templateVersion},
                                              {"report", report},
                                              {"figures", specs}})
                        .toJson());
}

ReportChoice ReportTemplate::layoutFor(const ReportChoice& own) const {
    ReportChoice choice = layout;
    choice.title = own.title;
    choice.author = own.author;
    choice.remarks = own.remarks;
    return choice;
}

void ReportTemplate::styleFigures(SettingMap& preferences) const {
    for (auto entry = figures.cbegin(); entry != figures.cend(); ++entry) {
        FigureSpec spec = FigureSpec::fromJson(preferences.value(entry.key(), entry->toJson()));
        if (spec.name != entry->name)
            continue; // The project keeps another figure under this name.
        spec.options.insert(entry->options);
        preferences.insert(entry.key(), spec.toJson());
    }
}

QMap<QString, SettingMap> ReportTemplate::styles() const {
    SettingMap preferences;
    styleFigures(preferences);
    QMap<QString, SettingMap> styles;
    for (const FigureSpec& spec : shownFigures(preferences))
        styles.insert(spec.name, spec.options);
    return styles;
}

} // namespace dynomap
