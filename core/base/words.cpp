#include "core/base/words.h"

#include <algorithm>

namespace dynomap {
namespace {

constexpr qsizetype longestName = 200;

bool needsComposing(QChar c) {
    const bool isJamo = c.unicode() >= 0x1100 && c.unicode() < 0x1200;
    return c.unicode() >= 0x80 && (isJamo || c.isMark() || c.decompositionTag() > QChar::Canonical);
}

QChar withoutAccent(QChar c) {
    // Unicode decomposes none of these.
    constexpr QStringView barred = u"łŁıøØđĐ";
    constexpr QStringView unbarred = u"lLioOdD";
    if (const qsizetype at = barred.indexOf(c); at >= 0)
        return unbarred[at];
    while (c.decompositionTag() == QChar::Canonical && !c.decomposition().front().isSurrogate())
        c = c.decomposition().front();
    return c;
}

QChar latinTwin(QChar lowerCase) {
    constexpr QStringView cyrillic = u"аекморстх";
    constexpr QStringView latin = u"aekmopctx";
    const qsizetype at = lowerCase.unicode() < 0x400 ? -1 : cyrillic.indexOf(lowerCase);
    return at < 0 ? lowerCase : latin[at];
}

/// The length of a formula at the start of `text` whose changes of case do not part words.
qsizetype formulaLength(QStringView text) {
    if (text.size() < 3 || (text[0] != 'N' && text[0] != 'C'))
        return 0;
    const QStringView start = text.first(3);
    return start == u"NOx" || start == u"NOX" || start == u"CO2" || start == u"Co2" ? 3 : 0;
}

bool startsWord(QStringView text, qsizetype at) {
    const QChar before = text[at - 1];
    const QChar c = text[at];
    const auto isLowerAt = [&](qsizetype i) { return i < text.size() && text[i].isLower(); };
    if (c.isUpper() &&
        (before.isLower() || (isLowerAt(at + 1) && (before.isDigit() || isLowerAt(at + 2)))))
        return true;
    if (before.unicode() < 0x80 && c.unicode() < 0x80)
        return false;
    return isUnspacedScript(before) != isUnspacedScript(c) ||
           (before.script() == QChar::Script_Greek) != (c.script() == QChar::Script_Greek);
}

} // namespace

bool isUnspacedScript(QChar letter) {
    if (letter.unicode() < 0x1100)
        return false;
    const QChar::Script script = letter.script();
    return script == QChar::Script_Han || script == QChar::Script_Hiragana ||
           script == QChar::Script_Katakana || script == QChar::Script_Hangul || letter == u'ー';
}

QString plainLetters(QStringView text) {
    QString composed = text.toString();
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; }))
        return composed;
    if (std::ranges::any_of(text, needsComposing))
        composed = composed.normalized(QString::NormalizationForm_KC);
    QString plain;
    plain.reserve(composed.size());
    for (const QChar c : std::as_const(composed)) {
        // Voiced kana and Hangul syllables decompose too, but into other sounds.
        if (c.unicode() < 0x80 || isUnspacedScript(c))
            plain += c;
        else if (c == u'ß')
            plain += u"ss";
        else if (c == u'ṁ')
            plain += u"mdot";
        else if (!c.isMark())
            plain += withoutAccent(c);
    }
    return plain;
}

QStringList splitWords(QStringView name) {
    const QString plain = plainLetters(name.first(std::min(name.size(), longestName)));
    const QStringView text = plain;
    QStringList words;
    QString word;
    const auto endWord = [&] {
        if (!word.isEmpty())
            words.append(std::exchange(word, {}));
    };
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (const qsizetype length = formulaLength(text.sliced(at)); length > 0) {
            endWord();
            words.append(plain.sliced(at, length).toLower());
            at += length - 1;
        } else if (!text[at].isLetterOrNumber()) {
            endWord();
        } else {
            if (!word.isEmpty() && startsWord(text, at))
                endWord();
            word += latinTwin(text[at].toLower());
        }
    }
    endWord();
    return words;
}

QString joinedWords(QStringView name) {
    QString joined = plainLetters(name.first(std::min(name.size(), longestName)));
    joined.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
    for (QChar& c : joined)
        c = latinTwin(c.toLower());
    return joined;
}

} // namespace dynomap
