#pragma once

#include <QStringList>

namespace dynomap {

/// A line "key: value" of a file in resources/vocabulary. The views last as long as the program.
struct WordList {
    int language = 0; ///< English is 0, and an earlier language wins a tie.
    QStringView section;
    QStringView key;
    QStringView value;

    /// As written: parted by "|" in sections of whole names, and by spaces in the others.
    [[nodiscard]] QList<QStringView> items() const;
};

inline constexpr int languageCount = 13;

const QList<WordList>& wordLists();
QList<WordList> wordListsIn(QStringView section);

} // namespace dynomap
