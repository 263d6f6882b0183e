#include "core/model/qualifiers.h"

#include "core/base/text.h"
#include "core/base/word_lists.h"
#include "core/base/words.h"
#include "core/model/channels.h"
#include "core/model/plain_names.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

/// Whether a header has one of the vocabulary's words for `qualifier`.
bool hasQualifier(const QString& header, const QString& qualifier) {
    static const QHash<QString, QStringList> known = [] {
        QHash<QString, QStringList> words;
        for (const WordList& list : wordListsIn(u"qualifiers")) {
            for (const QStringView word : list.items())
                words[list.key.toString()].append(joinedWords(word));
        }
        return words;
    }();
    const QStringList words = splitWords(header);
    return std::ranges::any_of(known.value(qualifier), [&](const QString& wanted) {
        return std::ranges::any_of(words, [&](const QString& word) {
            // One character alone is part of too many words.
            return wanted.size() > 1 && isUnspacedScript(wanted[0]) ? word.contains(wanted)
                                                                    : word == wanted;
        });
    });
}

Reference referenceIn(const QString& header) {
    static const QRegularExpression marked(
        R"((?:(?<!\p{L})|(?<=\p{Ll})(?=\p{Lu}))(?i:(?:psi|bar|kpa)[ (]*([ag]))(?!\p{Ll}))");
    const QString mark = marked.match(header).captured(1).toLower();
    if (mark == "a" || hasQualifier(header, "absolute"))
        return Reference::Absolute;
    return mark == "g" || hasQualifier(header, "gauge") ? Reference::Gauge : Reference::Unstated;
}

} // namespace

QStringList adoptQualifiers(QList<Column>& columns, SettingMap& settings) {
    QStringList contradictions;
    for (Column& column : columns) {
        const Channel* channel = findChannel(column.key);
        if (channel != nullptr && channel->is(Channel::HasReference) &&
            unitNamed(column.unit).reference == Reference::Unstated)
            column.unit = withReference(unitNamed(column.unit), referenceIn(column.header)).name;
        // A unit such as "g/sec" is not French for dry.
        const QString header = QString(column.header).remove("/sec", Qt::CaseInsensitive);
        const QString key = basisSettingOf(column.key);
        if (key.isEmpty() || hasQualifier(header, "wet") == hasQualifier(header, "dry"))
            continue;
        const QString basis = hasQualifier(header, "wet") ? "wet" : "dry";
        if (settings.value(key, basis) != basis)
            contradictions.append(Text::tr("\"%1\" says %2, but is read as %3, as %4 is set so.")
                                      .arg(column.header, settingText(key, basis),
                                           settingText(key, settings[key]), settingLabel(key)));
        else
            settings.insert(key, basis);
    }
    return contradictions;
}

bool speaksOfBoost(const QString& header) {
    static const QRegularExpression boost("boost|lade|suralim",
                                          QRegularExpression::CaseInsensitiveOption);
    return header.contains(boost) || hasQualifier(header, "boost");
}

QString withoutBasis(QString unit) {
    constexpr QStringView gaps = u" ,;(_-";
    QStringView rest = unit;
    if (rest.endsWith(')'))
        rest.chop(1);
    if (rest.endsWith(u" basis", Qt::CaseInsensitive))
        rest.chop(6);
    qsizetype start = rest.size();
    while (start > 0 && rest[start - 1].isLetter())
        --start;
    if (start == 0 || !gaps.contains(rest[start - 1]) || rest.size() - start < 2)
        return unit;
    // In a unit, "sec" is the second.
    const QString word = rest.sliced(start).toString().toLower();
    if (word == u"sec" || (!hasQualifier(word, "wet") && !hasQualifier(word, "dry")))
        return unit;
    while (start > 0 && gaps.contains(rest[start - 1]))
        --start;
    unit.truncate(start);
    return unit;
}

} // namespace dynomap
