#include "core/formats/code_pages.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/word_lists.h"
#include "core/base/words.h"

#include <QSet>
#include <algorithm>
#include <unicode/ucnv.h>

namespace dynomap {
namespace {

/// The runs of up to three characters that the vocabulary spells around its letters beyond ASCII.
class KnownSpellings {
public:
    KnownSpellings() {
        for (const WordList& list : wordLists()) {
            const QString text = ' ' + list.value.toString().toLower() + ' ';
            for (qsizetype at = 1; at + 1 < text.size(); ++at) {
                if (text[at].unicode() < 0x80)
                    continue;
                for (const quint64 run : runsAround(text[at - 1], text[at], text[at + 1]))
                    runs_.insert(run);
            }
        }
    }

    /// From 0 for an unknown letter to 5 for one between neighbours that it has in a known word.
    [[nodiscard]] int support(QChar before, QChar letter, QChar after) const {
        const auto [alone, left, right, both] =
            runsAround(before.toLower(), letter.toLower(), after.toLower());
        const auto known = [&](quint64 run) { return static_cast<int>(runs_.contains(run)); };
        const bool hasNeighbour = before.isLetter() || after.isLetter();
        return known(alone) + (before.isLetter() ? known(left) : 0) +
               (after.isLetter() ? known(right) : 0) + (hasNeighbour ? 2 * known(both) : 0);
    }

private:
    static std::array<quint64, 4> runsAround(QChar before, QChar letter, QChar after) {
        const auto code = [](QChar c) -> quint64 { return c.isLetter() ? c.unicode() : ' '; };
        const quint64 left = code(before) << 32;
        const quint64 middle = code(letter) << 16;
        const quint64 right = code(after);
        return {middle, left | middle, middle | right, left | middle | right};
    }

    QSet<quint64> runs_;
};

bool isAsciiLetter(QChar c) {
    return c.unicode() < 0x80 && c.isLetter();
}

/// Signs count where they stand as they do in units.
int signEvidence(QChar before, QChar sign, QChar after) {
    if (sign == u'°' || sign == u'º')
        return QStringView(u"CFKС").contains(after) || !after.isLetter() ? 4 : 1;
    if (sign == u'²' || sign == u'³')
        return (before == 'm' || before == 's') && !after.isLetter() ? 5 : 0;
    if (sign == u'µ')
        return QStringView(u"gmsl").contains(after) && !before.isLetter() ? 4 : 0;
    if (QStringView(u"℃№（）［］・〃").contains(sign) || (sign >= u'０' && sign <= u'９') ||
        sign == u'．')
        return 6;
    if (QStringView(u"·±×–—‘’“”«»€£\u00a0\u3000、。，：／％").contains(sign))
        return 1;
    const bool isDamage = sign == QChar::ReplacementCharacter || !sign.isPrint();
    return isDamage ? -6 : -2;
}

int letterEvidence(QChar before, QChar letter, QChar after) {
    static const KnownSpellings spellings;
    const int support = spellings.support(before, letter, after);
    const bool touchesLatin = isAsciiLetter(before) || isAsciiLetter(after);
    // These take two bytes, and any two bytes are likely to give one of them.
    if (isUnspacedScript(letter))
        return support > 1 ? 2 * support : support - (touchesLatin ? 3 : 0);
    int evidence = support;
    if (letter.isUpper() && before.isLower())
        evidence -= 2;
    if (letter.script() != QChar::Script_Latin)
        return evidence - (touchesLatin ? 3 : 0);
    // Accents are sparse in Latin text.
    const auto isAccented = [](QChar c) { return c.unicode() >= 0x80 && c.isLetter(); };
    return evidence - (isAccented(before) && isAccented(after) ? 2 : 0);
}

int plausibilityOf(const QString& sample) {
    QString text = ' ' + sample + ' ';
    const auto isHalfWidth = [](QChar c) { return c.unicode() > 0xff60 && c.unicode() < 0xffa0; };
    // Half-width kana take one byte each, so text in any other code page is full of them.
    int total = -2 * static_cast<int>(std::ranges::count_if(text, isHalfWidth));
    if (total < 0)
        text = text.normalized(QString::NormalizationForm_KC);
    for (qsizetype at = 1; at + 1 < text.size(); ++at) {
        const QChar c = text.at(at);
        // ICU puts Ctrl-Z for some of the bytes that it cannot read.
        if (c.unicode() < 0x80 && c != '\x1a')
            continue;
        const bool isLetter = c.isLetter() && c != u'º' && c != u'µ';
        total += (isLetter ? letterEvidence : signEvidence)(text.at(at - 1), c, text.at(at + 1));
    }
    return total;
}

/// The first stretches that are not ASCII, wherever in the file they are.
QByteArray tellingSample(const QByteArray& bytes) {
    constexpr qsizetype enough = 1024;
    constexpr qsizetype stretch = 256;
    QByteArray sample;
    for (qsizetype at = 0; at < bytes.size() && sample.size() < enough; ++at) {
        if (static_cast<unsigned char>(bytes[at]) < 0x80)
            continue;
        const qsizetype start = std::max<qsizetype>(0, at - 1);
        while (at < bytes.size() && at < start + stretch && bytes[at] != '\n')
            ++at;
        // No second byte of a character is this low, so a cut here leaves characters whole.
        while (at < bytes.size() && at < start + enough &&
               static_cast<unsigned char>(bytes[at]) >= '0')
            ++at;
        sample += bytes.sliced(start, at - start) + '\n';
    }
    return sample;
}

} // namespace

/// Qt 6.4 decodes only Unicode and Latin-1 unless it was built with ICU, so ICU is used directly.
QByteArray convertToUtf8(const QByteArray& bytes, const QString& encoding) {
    UErrorCode status = U_ZERO_ERROR;
    const QByteArray name = encoding.toLatin1();
    const auto size = static_cast<int32_t>(bytes.size());
    const int32_t length = ucnv_convert("UTF-8", name, nullptr, 0, bytes, size, &status);
    QByteArray utf8(std::max(length, 0), '\0');
    if (status == U_BUFFER_OVERFLOW_ERROR) {
        status = U_ZERO_ERROR;
        ucnv_convert("UTF-8", name, utf8.data(), length, bytes, size, &status);
    }
    if (U_FAILURE(status) != 0)
        throw Error(
            Text::tr("The text cannot be read as \"%1\".").arg(encoding) + ' ' +
            Text::tr(
                "Name an encoding such as UTF-8 or windows-1252, or none to have it detected."));
    return utf8;
}

QString likeliestCodePage(const QByteArray& bytes) {
    const QByteArray sample = tellingSample(bytes);
    const auto plausibilityIn = [&](const QString& encoding) {
        return plausibilityOf(QString::fromUtf8(convertToUtf8(sample, encoding)));
    };
    // The commonest comes first, and a rarer one has to do better. UTF-8 may have a damaged byte.
    QString best = "windows-1252";
    int toBeat = plausibilityIn(best) + 1;
    for (const QString other : {"windows-1250", "windows-1251", "windows-1254", "GB18030",
                                "Shift_JIS", "windows-949", "Big5", "EUC-JP", "ibm850",
                                "ISO-8859-2", "ibm852", "ibm866", "KOI8-R", "macintosh", "UTF-8"}) {
        if (const int plausibility = plausibilityIn(other); plausibility > toBeat) {
            best = other;
            toBeat = plausibility;
        }
    }
    return best;
}

} // namespace dynomap
