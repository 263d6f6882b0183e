#include "core/base/word_lists.h"

#include "core/base/files.h"

#include <array>

namespace dynomap {
namespace {

constexpr std::array<const char*, languageCount> languageFiles{
    "english", "german",  "french",     "spanish", "portuguese", "italian", "russian",
    "polish",  "turkish", "indonesian", "chinese", "japanese",   "korean"};

struct WordFiles {
    QStringList texts;
    QList<WordList> lists;

    WordFiles() {
        for (int language = 0; language < languageCount; ++language)
            read(languageFiles.at(language), language);
        read("channels", 0);
    }

    void read(const QString& name, int language) {
        texts.append(QString::fromUtf8(readFile(":/vocabulary/" + name + ".txt", 1 << 16)));
        QStringView section;
        for (const QStringView line : QStringView(texts.last()).split('\n', Qt::SkipEmptyParts)) {
            const qsizetype colon = line.indexOf(':');
            if (line.startsWith('['))
                section = line.trimmed().sliced(1).chopped(1);
            else if (!line.startsWith('#') && colon > 0)
                lists.append(
                    {language, section, line.first(colon), line.sliced(colon + 1).trimmed()});
        }
    }
};

} // namespace

QList<QStringView> WordList::items() const {
    const bool holdsNames = section == u"settings" || section == u"channels";
    return value.split(QStringView(holdsNames ? u" | " : u" "), Qt::SkipEmptyParts);
}

const QList<WordList>& wordLists() {
    static const WordFiles files;
    return files.lists;
}

QList<WordList> wordListsIn(QStringView section) {
    QList<WordList> found;
    for (const WordList& list : wordLists()) {
        if (list.section == section)
            found.append(list);
    }
    return found;
}

} // namespace dynomap
