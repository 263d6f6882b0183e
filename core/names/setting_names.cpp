#include "core/names/setting_names.h"

#include "core/base/word_lists.h"
#include "core/base/words.h"
#include "core/model/setting_specs.h"
#include "core/model/units.h"

#include <QHash>
#include <QSet>

namespace dynomap {
namespace {

class SettingNames {
public:
    SettingNames() {
        const QList<WordList> lists = wordListsIn(u"settings");
        for (const WordList& list : lists) {
            if (list.key != u"-" && list.key != u"symbols")
                continue;
            for (const QStringView word : list.items())
                (list.key == u"-" ? fillers_ : symbols_).insert(joinedWords(word));
        }
        for (const WordList& list : lists) {
            const SettingSpec* spec = findSetting(list.key.toString());
            if (spec == nullptr)
                continue;
            for (const QStringView name : list.items()) {
                byWholeName_.insert(joinedWords(name), spec->key);
                // Any text passes for a name or a kind, so those get no benefit of the doubt.
                if (spec->kind == SettingSpec::Number)
                    byGist_.insert(gistOf(splitWords(name)), spec->key);
            }
        }
    }

    [[nodiscard]] QString find(const QString& name) const {
        QStringList words = splitWords(name);
        if (QString key = byWholeName_.value(words.join(QString())); !key.isEmpty())
            return key;
        for (int dropped = 0; dropped <= 3 && !words.isEmpty(); ++dropped) {
            if (QString key = byGist_.value(gistOf(words)); !key.isEmpty())
                return key;
            if (isSymbolOrUnit(words.last()))
                words.removeLast();
            else if (symbols_.contains(words.first()))
                words.removeFirst();
            else
                break;
        }
        return {};
    }

private:
    /// The words that matter, in any order.
    [[nodiscard]] QString gistOf(QStringList words) const {
        words.removeIf([&](const QString& word) { return fillers_.contains(word); });
        words.sort();
        return words.join(' ');
    }

    [[nodiscard]] bool isSymbolOrUnit(const QString& word) const {
        const bool isLetter = word.size() == 1 && word[0].isLetter() && !isUnspacedScript(word[0]);
        return isLetter || symbols_.contains(word) || findUnit(word) != nullptr;
    }

    QSet<QString> fillers_;
    QSet<QString> symbols_;
    QHash<QString, QString> byWholeName_;
    QHash<QString, QString> byGist_;
};

} // namespace

QString settingNamed(const QString& name) {
    static const SettingNames names;
    return names.find(name);
}

} // namespace dynomap
