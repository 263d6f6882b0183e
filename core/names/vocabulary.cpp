#include "core/names/vocabulary.h"

#include "core/base/files.h"
#include "core/model/channels.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

/// Lower case, without accents, split at punctuation and at changes of case or script.
QStringList splitWords(const QString& name) {
    static const QRegularExpression gases("NO[xX]|C[oO]2|\\bA/F\\b");
    static const QRegularExpression boundaries(
        R"([^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{Han})(?!\p{Han})|(?<!\p{Han})(?=\p{Han}))");
    QString text = name.left(200).normalized(QString::NormalizationForm_KD);
    text.removeIf([](QChar c) { return c.isMark(); });
    for (qsizetype at = 0;;) {
        const auto match = gases.match(text, at);
        if (!match.hasMatch())
            break;
        const QString word = ' ' + match.captured().toLower().remove('/') + ' ';
        text.replace(match.capturedStart(), match.capturedLength(), word);
        at = match.capturedStart() + word.size();
    }
    QStringList words = text.split(boundaries, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower();
    return words;
}

QString patternKey(QStringList concepts) {
    concepts.sort();
    return concepts.join(' ');
}

} // namespace

const Vocabulary& Vocabulary::instance() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

Vocabulary::Vocabulary() {
    QString section;
    for (const QString& line :
         QString::fromUtf8(readFile(":/vocabulary.txt", 1 << 20)).split('\n')) {
        if (line.startsWith('['))
            section = line.trimmed();
        else if (!line.startsWith('#') && line.contains(':'))
            addEntry(section, line.section(':', 0, 0), line.section(':', 1).trimmed());
    }
}

void Vocabulary::addEntry(const QString& section, const QString& key, const QString& value) {
    if (section == "[words]") {
        for (const QString& word : value.split(' '))
            conceptsOfWord_.insert(word, key.split(' '));
    } else if (section == "[summaries]") {
        for (const QString& word : value.split(' '))
            summaries_.insert(word);
    } else if (section == "[settings]") {
        for (const QString& name : value.split(" | "))
            settings_.insert(name, key);
    } else if (key.contains('*')) {
        for (const QString& species : speciesIds())
            addEntry(section, QString(key).replace('*', species),
                     QString(value).replace('*', species));
    } else if (findChannel(key) != nullptr) {
        for (const QString& pattern : value.split(" | "))
            channelsOfPattern_[patternKey(pattern.split(' '))].append(key);
    }
}

/// The fewest known words that spell `word`; empty where none do. Short Latin words would be found
/// inside anything, so they do not count as parts.
QStringList Vocabulary::knownParts(const QString& word) const {
    if (conceptsOfWord_.contains(word))
        return {word};
    QList<std::optional<QStringList>> best(word.size() + 1);
    best[0] = QStringList();
    for (qsizetype end = 1; end <= word.size(); ++end) {
        for (qsizetype start = std::max<qsizetype>(0, end - 20); start < end; ++start) {
            const QString part = word.mid(start, end - start);
            const bool counts = part.size() >= 3 || part[0].script() == QChar::Script_Han ||
                                part == "ol" || (start == 0 && (part == "t" || part == "p"));
            if (best[start] && counts && conceptsOfWord_.contains(part) &&
                (!best[end] || best[start]->size() + 1 < best[end]->size()))
                best[end] = QStringList(*best[start]) << part;
        }
    }
    return best.last().value_or(QStringList());
}

Meaning Vocabulary::meaningOf(const QString& name) const {
    static const QRegularExpression trailingDigits(R"(\d+$)");
    Meaning meaning;
    for (const QString& word : splitWords(name)) {
        QStringList parts = knownParts(word);
        if (parts.isEmpty()) {
            ++meaning.unknownWords;
            // "Fuel2" is a fuel column; "NO2" and "T3" are not "no" and "t".
            if (const QString stem = QString(word).remove(trailingDigits); stem.size() > 2)
                parts = knownParts(stem);
        }
        for (const QString& part : std::as_const(parts)) {
            for (const QString& idea : conceptsOfWord_.value(part))
                meaning.concepts.insert(idea);
        }
    }
    meaning.isSomethingElse = meaning.concepts.remove("!");
    meaning.concepts.remove("-");
    return meaning;
}

QStringList Vocabulary::channelsFor(const QSet<QString>& concepts) const {
    return channelsOfPattern_.value(patternKey(concepts.values()));
}

QString Vocabulary::settingFor(const QString& name) const {
    return settings_.value(splitWords(name).join(' '));
}

bool Vocabulary::isSummary(const QString& label) const {
    const QStringList words = splitWords(label);
    return !words.isEmpty() && words.size() <= 3 && summaries_.contains(words.first());
}

} // namespace dynomap
