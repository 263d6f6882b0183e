#pragma once

#include <QHash>
#include <QSet>
#include <QStringList>

namespace dynomap {

struct WordList;

/// What the words of a header stand for.
struct Meaning {
    QSet<QString> concepts;
    int unknownWords = 0;
    bool isSomethingElse = false; ///< A demand, a statistic, road speed and the like.
    QSet<QString> symbols{};      ///< Those of `concepts` that only a symbol such as "T" gives.
    QSet<QString> remarks{};      ///< What qualifies a quantity but leaves it the same: "actual".
};

/// The tables of resources/vocabulary.
class Vocabulary {
public:
    static const Vocabulary& instance();

    [[nodiscard]] Meaning meaningOf(const QString& name) const;
    [[nodiscard]] QStringList channelsFor(const QSet<QString>& concepts) const;
    /// Empty where `name` is not that of a setting.
    [[nodiscard]] QString settingFor(const QString& name) const;
    [[nodiscard]] bool isSummary(const QString& label) const;

private:
    struct Sense {
        QStringList concepts;
        int language = 0;
        bool isSymbol = false;
    };
    /// Places in `senses_`: all that one word may stand for.
    using Senses = QList<int>;
    static constexpr int namedFuel = 0;

    Vocabulary();
    void addWords(const WordList& list, const QStringList& concepts);
    void addPatterns(const QString& channel, const QString& patterns);
    [[nodiscard]] Senses sensesOf(const QString& word) const;
    [[nodiscard]] QList<Senses> knownParts(const QString& word) const;
    [[nodiscard]] QList<Senses> partsAmongUnknown(const QString& word) const;
    [[nodiscard]] QList<Senses> lookUp(const QStringList& words, int& unknownWords) const;
    [[nodiscard]] Meaning interpret(const QString& name) const;

    QList<Sense> senses_;
    QMultiHash<QString, int> words_;
    QMultiHash<QString, int> stems_;
    QHash<QString, QStringList> channelsOfPattern_;
    QSet<QString> summaries_;
};

} // namespace dynomap
