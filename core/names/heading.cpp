#include "core/base/memo.h"
#include "core/base/words.h"
#include "core/model/qualifiers.h"
#include "core/names/headers.h"
#include "core/names/loose_units.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

constexpr QStringView openers = u"[(<{（【［〔＜〈";
constexpr QStringView closers = u"])>}）】］〕＞〉";
/// More than any unit takes, with its brackets and basis.
constexpr qsizetype longestUnit = 64;

QString withoutBrackets(const QString& cell) {
    const bool isBracketed =
        cell.size() >= 2 && openers.contains(cell.front()) && closers.contains(cell.back());
    const QString unit = isBracketed ? cell.sliced(1, cell.size() - 2).trimmed() : cell;
    const bool meansNone =
        unit == u"--" || (unit.size() == 1 && QStringView(u"-–1/").contains(unit[0]));
    return meansNone ? QString() : unit;
}

/// Less comment marks, footnote marks and dot leaders.
QString withoutLeaders(QStringView name) {
    while (!name.isEmpty() && QStringView(u"#< ").contains(name.front()))
        name = name.sliced(1);
    for (bool isInDots = false; !name.isEmpty(); name.chop(1)) {
        isInDots = name.endsWith(u"..") || (isInDots && name.back() == '.');
        if (!isInDots && !QStringView(u">:：*/†, ").contains(name.back()))
            break;
    }
    return name.toString();
}

bool isUnitSpelling(const QString& spelling) {
    return findUnit(spelling) != nullptr || isLooseUnit(spelling);
}

/// Where the bracket at `open` closes; -1 where it does not.
qsizetype closingBracket(const QString& text, qsizetype open) {
    // Full-width and plain brackets get mixed, but "<" is also a sign of its own.
    const auto isAngle = [](QChar c) { return c == '<' || c == '>'; };
    int depth = 0;
    for (qsizetype at = open; at < std::min(text.size(), open + longestUnit); ++at) {
        if (isAngle(text[at]) != isAngle(text[open]))
            continue;
        depth += static_cast<int>(openers.contains(text[at]));
        depth -= static_cast<int>(closers.contains(text[at]));
        if (depth == 0)
            return at;
    }
    return -1;
}

/// Takes the last brackets that hold a unit, or look as if they did.
bool splitBracketedUnit(Heading& heading) {
    const QString text = heading.text.startsWith('<') ? heading.name : heading.text;
    qsizetype start = -1;
    qsizetype size = 0;
    for (qsizetype open = 0; open < text.size(); ++open) {
        const qsizetype close = openers.contains(text[open]) ? closingBracket(text, open) : -1;
        if (close < 0)
            continue;
        const QString inside = text.sliced(open + 1, close - open - 1);
        // In "T_{in}" the braces hold a subscript.
        const bool isScript =
            text[open] == '{' && open > 0 &&
            (text[open - 1] == '_' || text[open - 1] == '^' || text.first(open).contains('\\'));
        if (!isScript && (text[open] == '[' || (inside.contains('/') && inside.size() < 16) ||
                          isUnitSpelling(withoutBasis(inside)))) {
            start = open;
            size = close + 1 - open;
        }
        open = close;
    }
    if (start < 0 || (size == heading.name.size() && heading.name == text.sliced(start, size)))
        return false;
    heading.unit = withoutBrackets(withoutBasis(text.sliced(start + 1, size - 2).trimmed()));
    heading.name = withoutLeaders(QString(text.first(start).trimmed() + text.sliced(start + size)));
    return true;
}

/// The length of what parts a name from a unit at `at`; -1 where nothing does.
qsizetype gapLength(QStringView text, qsizetype at) {
    constexpr QStringView gaps = u" _,/:-，、／";
    qsizetype end = at;
    while (end < text.size() && gaps.contains(text[end]))
        ++end;
    if (end > at) {
        for (const QStringView link : {u"in ", u"en ", u"em "}) {
            if (text.sliced(end).startsWith(link))
                return end + link.size() - at;
        }
        return end - at;
    }
    const bool changes = (text[at - 1].isLower() && text[at].isUpper()) ||
                         (isUnspacedScript(text[at - 1]) && !isUnspacedScript(text[at])) ||
                         text[at] == u'°' || text[at] == u'℃';
    return changes ? 0 : -1;
}

/// "Oil temp in", "Speed min", "CO bg" and "Fuel C" end in words that only look like units.
bool isAlsoWord(const QString& spelling) {
    static const QStringList words{"in",  "min", "ch", "cv",  "ci",  "ps", "grad",
                                   "rad", "bg",  "km", "atm", "мин", "атм"};
    return (spelling.size() == 1 && spelling[0].isLetter()) || words.contains(spelling.toLower()) ||
           findUnit(spelling) == nullptr ||
           (findUnit(spelling)->quantity == Quantity::Time &&
            Vocabulary::instance().meaningOf(spelling).unknownWords == 0);
}

bool endsInPrefix(const QString& name) {
    return QStringView(u"kmcdhuµμкм").contains(name.back()) &&
           (name.size() == 1 || !name[name.size() - 2].isLetter());
}

/// Splits "speed_rpm", "Torque, N-m", "n in rpm" and "功率/kW", taking the longest known unit.
bool splitTrailingUnit(Heading& heading) {
    const QString text = heading.name;
    // "N m" is a unit as a whole, while "N, W" is a symbol and its unit.
    if (findUnit(text) != nullptr && !text.contains(','))
        return false;
    for (qsizetype at = std::max<qsizetype>(1, text.size() - longestUnit); at < text.size(); ++at) {
        const qsizetype gap = gapLength(text, at);
        if (gap < 0)
            continue;
        const QString name = text.first(at);
        const QString spelling = withoutBasis(text.sliced(at + gap));
        at += gap;
        const Unit* unit = findUnit(spelling);
        if (unit != nullptr ? unit->quantity == Quantity::Plain : !isLooseUnit(spelling))
            continue;
        // "mW" is a unit of its own, though an unknown one.
        if (gap == 0 && spelling[0].isUpper() && endsInPrefix(name)) {
            heading.name = name.chopped(1);
            heading.unit = name.back() + spelling;
            return true;
        }
        if (isAlsoWord(spelling) && !recognise({text, name, spelling}))
            continue;
        heading.name = name;
        heading.unit = spelling;
        return true;
    }
    return false;
}

/// "RPM" and "HP" name both the quantity and its unit. "KM" may as well be a distance, and "BG" a
/// background.
bool isOwnUnit(const QString& name) {
    const Unit* unit = name.size() > 1 && !name.contains(',') ? findUnit(name) : nullptr;
    return unit != nullptr && name != u"KM" && name.compare(u"bg", Qt::CaseInsensitive) != 0 &&
           (unit->quantity == Quantity::Speed || unit->quantity == Quantity::Power ||
            unit->quantity == Quantity::Torque);
}

Heading takeApart(const QString& text, const QString& unitCell) {
    Heading heading{text.simplified(), {}};
    heading.name = withoutLeaders(heading.text);
    if (splitBracketedUnit(heading))
        return heading;
    if (const QString unit = withoutBrackets(unitCell); !unit.isEmpty()) {
        heading.unit = withoutBasis(unit);
        if (heading.unit != unit)
            heading.text += ' ' + unitCell;
    } else if (heading.name.size() > 1 && heading.name.startsWith('%')) {
        heading.unit = "%";
        heading.name = heading.name.sliced(1).trimmed();
    } else if (std::ranges::any_of(heading.name, [](QChar c) { return c.isLetter(); }) &&
               findChannel(heading.name) == nullptr && !splitTrailingUnit(heading) &&
               isOwnUnit(heading.name)) {
        heading.unit = heading.name;
    }
    return heading;
}

} // namespace

Heading Heading::parse(const QString& text, const QString& unitCell) {
    if (!unitCell.isEmpty())
        return takeApart(text, unitCell);
    thread_local Memo<Heading> memo;
    return memo.get(text, [&] { return takeApart(text, {}); });
}

QString Heading::factor() const {
    if (unit.isEmpty() && Vocabulary::instance().meaningOf(name).remarks.contains("angular"))
        return name;
    if (!name.contains('1'))
        return {};
    static const QRegularExpression scaled(
        R"((?:(?<!\p{L})[xX]|[×*/])\s*(?:10+(?:\^?[-−+]?\d)?|1e[-+]?\d|0[.,]0*1)(?![\d.])|10\^[-−+]?\d|[·∙]\s*10|10[⁻²³⁴⁵⁶]|(?<![\w.])0[.,]0*1$)");
    return scaled.match(name).captured();
}

bool looksLikeUnit(const QString& cell) {
    return withoutBrackets(cell) != cell || isUnitSpelling(cell);
}

} // namespace dynomap
