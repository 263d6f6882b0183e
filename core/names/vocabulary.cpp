#include "core/names/vocabulary.h"

#include "core/base/memo.h"
#include "core/base/word_lists.h"
#include "core/base/words.h"
#include "core/model/channels.h"
#include "core/names/setting_names.h"

#include <algorithm>
#include <array>
#include <optional>

namespace dynomap {
namespace {

constexpr qsizetype longestEnding = 4;
constexpr qsizetype longestPhrase = 4;
constexpr qsizetype longestPart = 20;
constexpr qsizetype longestCompound = 48;

QString patternKey(QStringList concepts) {
    concepts.sort();
    return concepts.join(' ');
}

/// "B20" and "E5"; but "B1" and "M2" are more often the first and second of something.
bool isBlendCode(const QString& word) {
    if (word.size() < 2 || word.size() > 4 || !QStringView(u"be").contains(word[0]))
        return false;
    const QStringView share = QStringView(word).sliced(1);
    return std::ranges::all_of(share, [](QChar c) { return c.isDigit(); }) &&
           (share.size() > 1 || QStringView(u"057").contains(share));
}

QString withoutTrailingDigits(QString word) {
    while (!word.isEmpty() && word.back().isDigit())
        word.chop(1);
    return word;
}

/// Moves out of the concepts what no pattern speaks of.
void separateRemarks(Meaning& meaning) {
    static const QStringList remarks{"actual", "total",       "mean",    "effective", "max",
                                     "named",  "uncorrected", "angular", "tdc"};
    QSet<QString>& concepts = meaning.concepts;
    meaning.isSomethingElse = concepts.remove("!");
    concepts.remove("-");
    concepts.remove("~");
    for (const QString& remark : remarks) {
        if (concepts.remove(remark))
            meaning.remarks.insert(remark);
    }
    if (meaning.remarks.contains("tdc") && concepts.remove("after"))
        meaning.remarks.insert("after");
    if (meaning.remarks.contains("mean") && meaning.remarks.contains("effective") &&
        concepts.remove("pressure"))
        concepts.insert("bmep");
    meaning.symbols.intersect(concepts);
}

} // namespace

const Vocabulary& Vocabulary::instance() {
    static const Vocabulary vocabulary;
    return vocabulary;
}

Vocabulary::Vocabulary() : senses_{{{"fuel", "named"}}} {
    words_.reserve(4096);
    for (const WordList& list : wordLists()) {
        if (list.section == u"words" || list.section == u"symbols") {
            addWords(list, list.key.toString().split(' '));
        } else if (list.section == u"channels") {
            addPatterns(list.key.toString(), list.value.toString());
        } else if (list.section == u"summaries") {
            for (const QStringView word : list.items())
                summaries_.insert(joinedWords(word));
        }
    }
    // Last, as a word's first sense in a language is the one that counts.
    for (const WordList& list : wordListsIn(u"fuels"))
        addWords(list, senses_[namedFuel].concepts);
    for (const WordList& list : wordListsIn(u"qualifiers"))
        addWords(list, {"-"});
}

void Vocabulary::addWords(const WordList& list, const QStringList& concepts) {
    const int sense = static_cast<int>(senses_.size());
    senses_.append({concepts, list.language, list.section == u"symbols"});
    for (const QStringView word : list.items())
        (word.endsWith('*') ? stems_ : words_).insert(joinedWords(word), sense);
}

void Vocabulary::addPatterns(const QString& channel, const QString& patterns) {
    if (channel.contains('*')) {
        for (const QString& species : speciesIds())
            addPatterns(QString(channel).replace('*', species),
                        QString(patterns).replace('*', species));
    } else if (findChannel(channel) != nullptr) {
        for (const QString& pattern : patterns.split(" | "))
            channelsOfPattern_[patternKey(pattern.split(' '))].append(channel);
    }
}

/// As a whole word, and by its longest stem.
Vocabulary::Senses Vocabulary::sensesOf(const QString& word) const {
    Senses senses = words_.values(word);
    if (!senses.isEmpty())
        return senses + stems_.values(word);
    for (qsizetype ending = 0; ending <= longestEnding && word.size() - ending >= 3; ++ending) {
        senses = stems_.values(QString::fromRawData(word.constData(), word.size() - ending));
        if (!senses.isEmpty())
            return senses;
    }
    return isBlendCode(word) ? Senses{namedFuel} : Senses();
}

/// The fewest known words that spell `word`; empty where none do. Short Latin words would be found
/// inside anything, so they do not count as parts.
QList<Vocabulary::Senses> Vocabulary::knownParts(const QString& word) const {
    if (const Senses whole = sensesOf(word); !whole.isEmpty())
        return {whole};
    if (word.size() > longestCompound)
        return {};
    QList<std::optional<QList<Senses>>> best(word.size() + 1);
    best[0] = QList<Senses>();
    for (qsizetype start = 0; start < word.size(); ++start) {
        const std::optional<QList<Senses>> before = best[start];
        if (!before)
            continue;
        for (qsizetype end = start + 1; end <= std::min(word.size(), start + longestPart); ++end) {
            const QString part = QString::fromRawData(word.constData() + start, end - start);
            const bool counts = part.size() >= 3 || isUnspacedScript(part[0]) || part == u"ol" ||
                                (start == 0 && (part == u"t" || part == u"p"));
            std::optional<QList<Senses>>& known = best[end];
            if (counts && words_.contains(part) && (!known || before->size() + 1 < known->size()))
                known = *before + QList<Senses>{words_.values(part)};
        }
    }
    return best.last().value_or(QList<Senses>());
}

/// What is known of a word that is not known as a whole.
QList<Vocabulary::Senses> Vocabulary::partsAmongUnknown(const QString& word) const {
    if (!isUnspacedScript(word[0])) {
        // "Fuel2" is a fuel column; "NO2" and "T3" are not "no" and "t".
        const QString stem = withoutTrailingDigits(word);
        return stem.size() > 2 && stem.size() < word.size() ? knownParts(stem) : QList<Senses>();
    }
    // A single character may belong to any word, so it does not count here.
    QList<Senses> parts;
    for (qsizetype start = 0; start < std::min(word.size(), longestCompound);) {
        qsizetype size = std::min<qsizetype>(word.size() - start, 10);
        while (size > 1 && !words_.contains(word.sliced(start, size)))
            --size;
        if (size > 1)
            parts.append(words_.values(word.sliced(start, size)));
        start += size;
    }
    return parts;
}

QList<Vocabulary::Senses> Vocabulary::lookUp(const QStringList& words, int& unknownWords) const {
    QList<Senses> found;
    for (qsizetype at = 0; at < words.size();) {
        QList<Senses> parts;
        qsizetype taken = 1;
        QString phrase = words[at];
        for (qsizetype count = 2; count <= std::min(longestPhrase, words.size() - at); ++count) {
            phrase += words[at + count - 1];
            if (words_.contains(phrase)) {
                parts = {words_.values(phrase)};
                taken = count;
            }
        }
        if (parts.isEmpty())
            parts = knownParts(words[at]);
        // At either end, what looks like a link is a label: "Torque L".
        if (parts.size() == 1 && (at == 0 || at + taken == words.size())) {
            parts[0].removeIf([&](int sense) { return senses_[sense].concepts[0] == u"~"; });
            if (parts[0].isEmpty())
                parts.clear();
        }
        if (parts.isEmpty()) {
            ++unknownWords;
            parts = partsAmongUnknown(words[at]);
        }
        found += parts;
        at += taken;
    }
    return found;
}

/// A word of several languages is read in the one that most of the header is in: "air" is water
/// in "suhu air".
Meaning Vocabulary::interpret(const QString& name) const {
    Meaning meaning;
    const QList<Senses> words = lookUp(splitWords(name), meaning.unknownWords);
    std::array<int, languageCount> votes{};
    for (const Senses& word : words) {
        std::array<bool, languageCount> hasVoted{};
        for (const int sense : word) {
            if (!std::exchange(hasVoted.at(senses_[sense].language), true))
                ++votes.at(senses_[sense].language);
        }
    }
    QSet<QString> spelledOut;
    for (const Senses& word : words) {
        const Sense& sense = senses_[*std::ranges::min_element(word, {}, [&](int each) {
            return std::tuple(-votes.at(senses_[each].language), senses_[each].language, each);
        })];
        for (const QString& idea : sense.concepts) {
            meaning.concepts.insert(idea);
            (sense.isSymbol ? meaning.symbols : spelledOut).insert(idea);
        }
    }
    meaning.symbols.subtract(spelledOut);
    separateRemarks(meaning);
    return meaning;
}

Meaning Vocabulary::meaningOf(const QString& name) const {
    if (name.isEmpty())
        return {};
    thread_local Memo<Meaning> memo;
    return memo.get(name, [&] { return interpret(name); });
}

QStringList Vocabulary::channelsFor(const QSet<QString>& concepts) const {
    return channelsOfPattern_.value(patternKey(concepts.values()));
}

QString Vocabulary::settingFor(const QString& name) const {
    return settingNamed(name);
}

bool Vocabulary::isSummary(const QString& label) const {
    if (std::ranges::none_of(label, [](QChar c) { return c.isLetter(); }))
        return false;
    const QStringList words = splitWords(label);
    return !words.isEmpty() && words.size() <= 3 && summaries_.contains(words.first());
}

} // namespace dynomap
