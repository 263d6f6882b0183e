#include "core/layout/tags.h"

#include "core/base/text.h"
#include "core/model/fuels.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

QString without(const QString& text, qsizetype start, qsizetype end) {
    static const QRegularExpression leftovers(
        R"(\(\s*\)|\[\s*\]|^[\s_,:;@=-]+|(?:[\s_,:;@=-]|\bat\b|\bbei\b)+(?=$|\s[\[(]))");
    return QString(text.left(start) + ' ' + text.mid(end)).remove(leftovers).simplified();
}

std::optional<Tag> speedIn(const QString& text) {
    static const QRegularExpression number(
        R"((?<![\d.,])(\d{1,2}[ .,]\d{3}|\d{1,5}(?:[.,]\d{1,6})?)(?!\d)[\s_]*(?=([^\s,;()\[\]_]{1,12})([ _]\p{L}{1,4}\b)?))");
    static const QRegularExpression grouped(R"(^\d{1,2}[ .,]\d{3}$)");
    // A rating or a range is not the speed of a test.
    static const QRegularExpression other(
        R"(rated|max|idle|nenn|nomin|\d\s*(?:to|bis|a|à|-|–|\.\.+)\s*\d{3,5}\s*\D|(?:kw|hp|ps|cv|nm)\s*(?:@|at|bei|/))",
        QRegularExpression::CaseInsensitiveOption);
    std::optional<Tag> found;
    for (const auto& match : number.globalMatch(text)) {
        // A sheet's name cannot hold a slash: "1500 obr_min".
        const Unit* unit = findUnit(match.captured(2));
        const bool isSplit =
            match.capturedLength(3) > 0 && (unit == nullptr || unit->quantity != Quantity::Speed);
        if (isSplit)
            unit = findUnit(match.captured(2) + '/' + match.captured(3).mid(1));
        if (unit == nullptr || unit->quantity != Quantity::Speed || unit->name == "krpm" ||
            match.captured(1) == "1")
            continue;
        if (found || text.contains(other))
            return std::nullopt;
        QString value = match.captured(1);
        if (unit->name == "rpm" && value.contains(grouped))
            value.removeIf([](QChar c) { return !c.isDigit(); });
        found = {"speed", value.replace(',', '.'), unit->name,
                 without(text, match.capturedStart(), match.capturedEnd(isSplit ? 3 : 2))};
    }
    return found;
}

std::optional<Tag> loadIn(const QString& text) {
    static const QRegularExpression share(R"((?<![\d.,])(\d{1,3})\s*%)");
    const auto match = share.match(text);
    if (!match.hasMatch() || text.count('%') > 1)
        return std::nullopt;
    const QString rest = without(text, match.capturedStart(), match.capturedEnd());
    if (!Vocabulary::instance().meaningOf(rest).concepts.contains("load"))
        return std::nullopt;
    return Tag{"load_percent", match.captured(1), "%", rest};
}

std::optional<Tag> dateIn(const QString& text) {
    static const QRegularExpression date(
        R"((?<![\d.])(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})(?![\d]))");
    const auto match = date.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return Tag{
        "date", match.captured(), {}, without(text, match.capturedStart(), match.capturedEnd())};
}

std::optional<Tag> fuelIn(const QString& text) {
    static const QRegularExpression word(R"([\p{L}\p{M}\d]+(?:\.\d)?)");
    QList<std::pair<qsizetype, qsizetype>> words;
    for (const auto& match : word.globalMatch(text))
        words.append({match.capturedStart(), match.capturedEnd()});
    std::optional<Tag> found;
    for (qsizetype first = 0; first < words.size() && words.size() <= 12; ++first) {
        for (qsizetype last = std::min(first + 2, words.size() - 1); last >= first; --last) {
            const QString name =
                text.mid(words[first].first, words[last].second - words[first].first);
            // "m3" and "M1" are no methanol blends, and the gases are also emissions.
            static const QRegularExpression lookalike(R"(^(?:[bem]\d|m\d\d|ch4|ng|[bem] \d+)$)");
            static const QRegularExpression numbered(R"(^M[1-46-9]$|^[BE][1-46-9]$)");
            if (name.contains(lookalike) || name.contains(numbered) ||
                kindOfFuelName(name).isEmpty())
                continue;
            if (found)
                return std::nullopt;
            found = {"fuel_name", name, {}, without(text, words[first].first, words[last].second)};
            first = last;
        }
    }
    return found;
}

} // namespace

Heading Tag::heading() const {
    return {withUnit(findChannel(channel)->label, unit), channel, unit};
}

QList<Tag> tagsIn(const QString& text) {
    // Headers come back many times, and fuels are slow to look up.
    thread_local QHash<QString, QList<Tag>> known;
    if (text.size() < 2 || text.size() > 120)
        return {};
    if (const auto found = known.constFind(text); found != known.cend())
        return *found;
    const QString plain = text.normalized(QString::NormalizationForm_KC);
    const bool hasDigit = std::ranges::any_of(plain, [](QChar c) { return c.isDigit(); });
    QList<Tag> tags;
    for (const auto find : {speedIn, loadIn, dateIn, fuelIn}) {
        if (const auto tag = hasDigit || find == fuelIn ? find(plain) : std::nullopt)
            tags.append(*tag);
    }
    if (known.size() > 4096)
        known.clear();
    return known[text] = tags;
}

std::optional<Tag> wholeTag(const QString& text) {
    for (const Tag& tag : tagsIn(text)) {
        const Meaning rest = Vocabulary::instance().meaningOf(tag.rest);
        const QString own = tag.channel.section('_', 0, 0);
        if (rest.unknownWords == 0 && !rest.isSomethingElse &&
            (rest.concepts.isEmpty() || rest.concepts == QSet<QString>{own}))
            return tag;
    }
    return std::nullopt;
}

} // namespace dynomap
