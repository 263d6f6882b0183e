#include "core/model/unit_spelling.h"

#include "core/base/word_lists.h"
#include "core/base/words.h"

#include <QHash>

namespace dynomap {
namespace {

/// "$^\circ$C", "\mathrm{min}^{-1}" and "m**3" as they would be typed without markup.
QString withoutMarkup(QString text) {
    if (text.contains('\\')) {
        for (const char* command : {"\\mathrm", "\\textrm", "\\rm", "\\text", "\\cdot", "\\si"})
            text.replace(QLatin1String(command), QLatin1String(" "));
        text.replace("\\circ", "°").replace("\\mu", "u");
    }
    text.remove(QLatin1String("**"));
    text.removeIf([](QChar c) { return c == '^' || c == '{' || c == '}' || c == '$'; });
    return text;
}

/// The power where `text` starts with a negative one, such as "-1"; otherwise null.
QChar negativePower(QStringView text) {
    const bool isPower = text.size() >= 2 && QStringView(u"-−–").contains(text[0]) &&
                         text[1] >= '1' && text[1] <= '3' &&
                         (text.size() == 2 || !text[2].isDigit());
    return isPower ? text[1] : QChar();
}

const QHash<QString, QString>& usualUnitWords() {
    static const QHash<QString, QString> usual = [] {
        QHash<QString, QString> words;
        for (const WordList& list : wordListsIn(u"unit words")) {
            for (const QStringView word : list.items())
                words.insert(plainLetters(word).toLower(), list.key.toString().toLower());
        }
        return words;
    }();
    return usual;
}

} // namespace

UnitSpelling UnitSpelling::parse(QStringView text) {
    // Normalising would make a space of the ring that some type for a degree sign.
    const QString plain =
        withoutMarkup(plainLetters(text.toString().replace(u'˚', u'°')).toLower());
    UnitSpelling spelling;
    QStringList* side = &spelling.above;
    QString word;
    qsizetype groupStart = 0;
    const auto endWord = [&] {
        if (word == u"per" && !spelling.above.isEmpty())
            side = &spelling.below;
        else if (!word.isEmpty())
            side->append(word);
        word.clear();
    };
    for (qsizetype at = 0; at < plain.size(); ++at) {
        const QChar c = plain[at];
        if (c.isLetterOrNumber()) {
            word += c == u'μ' ? QChar('u') : c;
            continue;
        }
        endWord();
        const QChar power = negativePower(QStringView(plain).sliced(at));
        if (c == '%' || c == u'‰' || c == u'°') {
            side->append(c == u'°' ? QString("deg") : QString(c));
        } else if (c == '/' || c == u'∕' || c == u'⁄') {
            side = &spelling.below;
        } else if (c == '(') {
            groupStart = spelling.above.size();
        } else if (!power.isNull() && side == &spelling.above && !side->isEmpty() &&
                   side->last().front().isLetter()) {
            const qsizetype last = side->size() - 1;
            const qsizetype from = plain[at - 1] == ')' ? std::min(groupStart, last) : last;
            spelling.below += side->sliced(from);
            side->resize(from);
            if (power != '1')
                spelling.below.last() += power;
            ++at;
        }
    }
    endWord();
    return spelling;
}

UnitSpelling UnitSpelling::translated() const {
    UnitSpelling usual = *this;
    for (QStringList* side : {&usual.above, &usual.below}) {
        for (QString& word : *side)
            word = usualUnitWords().value(word, word);
    }
    return usual;
}

QString UnitSpelling::key() const {
    if (below.isEmpty())
        return above.join(QString());
    return (above.isEmpty() ? "1" : above.join(QString())) + '/' + below.join(QString());
}

} // namespace dynomap
