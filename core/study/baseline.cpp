#include "core/base/error.h"
#include "core/base/text.h"
#include "core/study/design.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

using SpellingTest = std::function<bool(const QString&)>;

/// The number in "20", "20.0 %" or "B20"; blank for any other text.
double numberInLevel(const QString& text) {
    static const QRegularExpression form(R"(^\p{L}{0,4}\s*([-+]?\d+(?:[.,]\d+)?)[^\d]{0,8}$)");
    const auto parsed = parseNumber(form.match(text.trimmed()).captured(1).replace(',', '.'));
    return parsed ? parsed->value : blank;
}

/// The one level with a spelling that passes; -1 where none or several do.
int onlyLevel(const StudyDesign& design, const SpellingTest& passes) {
    Rows found = allRows(static_cast<int>(design.levels.size()));
    found.removeIf([&](int i) { return std::ranges::none_of(design.spellings[i], passes); });
    return found.size() == 1 ? found[0] : -1;
}

/// Words that mark a baseline, unless the name also has what is `barred`.
struct BaselineWords {
    QString words;
    QString barred = "(?!)";
};

/// What is called the baseline goes before what merely tends to be one.
QList<BaselineWords> baselineWords() {
    // "Diesel + 20 % ethanol" is a blend, and "B20 at 0 km" is not the zero.
    const QString blend = R"([+%]|(?<!\pL)[bem][1-9]|bio|renewable|synth|hvo|[gbcx]tl)";
    const QString mixture = R"([+%]|(?<!\pL)[bem](?:[2-9]\d|1[1-9]|100)|hvo|[gbcx]tl)";
    return {{"baseline|base|basis|reference|referenz|ref|control|referenzkraftstoff"},
            {"stock|before|original|oem|standard|std|serie|serienstand|production|vorher"},
            {"0|b0+|e0+|m0+|d100|g100", blend},
            {"en[ -]?590|en[ -]?228|d975", mixture},
            {"diesel|dieselkraftstoff|petrodiesel|ulsd|dk|df-?2?|gasoline|petrol|benzin|indolene|"
             "ottokraftstoff|mgo|mdo|lsmgo|gas ?oil|jet[ -]?a(?:-?1)?",
             blend},
            {"(?:ron|roz|ulg|super)[ -]?95|95[ -]?(?:ron|roz)", mixture},
            {"b7|e5", mixture},
            {"e10", mixture},
            {"old|alt"}};
}

} // namespace

int naturalBaseline(const StudyDesign& design) {
    for (int i = 0; i < design.levels.size(); ++i) {
        if (design.levels[i].value == 0)
            return i;
    }
    for (const BaselineWords& each : baselineWords()) {
        const QRegularExpression barred(each.barred, QRegularExpression::CaseInsensitiveOption);
        for (const QString form :
             {"^(?:(?:pure|neat) )?(?:%1)$", R"((?<![\pL\d.])(?:%1)(?![\pL\d]|\.\d))"}) {
            const QRegularExpression pattern(form.arg(each.words),
                                             QRegularExpression::CaseInsensitiveOption);
            const int found = onlyLevel(design, [&](const QString& text) {
                return text.contains(pattern) && !text.contains(barred);
            });
            if (found >= 0)
                return found;
        }
    }
    return -1;
}

int baselineOf(const StudyDesign& design, const QString& wanted) {
    const QString name = wanted.trimmed();
    if (name.isEmpty())
        return std::max(0, naturalBaseline(design));
    const double number = numberInLevel(name);
    // "B0" may stand for 0 and the other way round, but never for "E0".
    const auto sameNumber = [&](const QString& text) {
        return numberInLevel(text) == number && !(name[0].isLetter() && text[0].isLetter());
    };
    const QList<SpellingTest> tests{
        [&](const QString& text) { return text == name; },
        [&](const QString& text) { return text.compare(name, Qt::CaseInsensitive) == 0; },
        sameNumber,
        [&](const QString& text) {
            return !text.isEmpty() && (name.endsWith('/' + text) || name.endsWith('\\' + text));
        },
        [&](const QString& text) {
            return isBlank(number) && text.contains(name, Qt::CaseInsensitive);
        }};
    for (const SpellingTest& test : tests) {
        if (const int found = onlyLevel(design, test); found >= 0)
            return found;
    }
    QStringList names;
    for (const StudyLevel& level : design.levels)
        names.append(level.name);
    throw Error(Text::tr("%1: \"%2\" is not one of %3.")
                    .arg(Text::tr("Baseline"), name, briefList(names, 30)));
}

} // namespace dynomap
