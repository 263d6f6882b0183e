#pragma once

#include "tests/cell/dice.h"

#include <QList>
#include <QMap>
#include <QString>

namespace dynomap::cell {

struct Language {
    QString name;
    const char* codePage; ///< The legacy one, as ICU names it.
    bool hasDecimalComma;
    QString dateFormat;
    /// Lines of "key: word | other word". A key is a channel, a label, or a unit that the language
    /// spells in its own way.
    QString glossary;

    [[nodiscard]] bool isEastAsian() const;
    /// Without their accents, its words can name variables.
    [[nodiscard]] bool suitsIdentifiers() const;
};

/// English comes first.
const QList<Language>& allLanguages();

/// The words of one writer, who keeps to one for each thing.
class Wording {
public:
    Wording(const Language& language, Dice& dice);

    /// The key itself where the language has no word for it, as for most units.
    [[nodiscard]] QString operator[](const QString& key) const { return words_.value(key, key); }

private:
    QMap<QString, QString> words_;
};

} // namespace dynomap::cell
