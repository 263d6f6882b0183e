#pragma once

#include <QHash>
#include <QSet>
#include <QStringList>

namespace dynomap {

/// What the words of a header stand for.
struct Meaning {
    QSet<QString> concepts;
    int unknownWords = 0;
    bool isSomethingElse = false; ///< A demand, a statistic, road speed and the like.
};

/// The tables of resources/vocabulary.txt.
class Vocabulary {
public:
    static const Vocabulary& instance();

    [[nodiscard]] Meaning meaningOf(const QString& name) const;
    [[nodiscard]] QStringList channelsFor(const QSet<QString>& concepts) const;
    /// Empty where `name` is not that of a setting.
    [[nodiscard]] QString settingFor(const QString& name) const;
    [[nodiscard]] bool isSummary(const QString& label) const;

private:
    Vocabulary();
    void addEntry(const QString& section, const QString& key, const QString& value);
    [[nodiscard]] QStringList knownParts(const QString& word) const;

    QHash<QString, QStringList> conceptsOfWord_;
    QHash<QString, QStringList> channelsOfPattern_;
    QHash<QString, QString> settings_;
    QSet<QString> summaries_;
};

} // namespace dynomap
