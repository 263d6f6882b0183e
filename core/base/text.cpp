#include "core/base/text.h"

#include "core/base/numbers.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

bool looksLikeFormula(const QString& text) {
    static const QRegularExpression formula(R"(^'*[=+\-@\t\r])");
    return !text.isEmpty() && !text[0].isLetterOrNumber() && text.contains(formula);
}

} // namespace

QString briefList(const QStringList& items, int shown) {
    if (items.size() <= shown)
        return items.join(", ");
    return Text::tr("%1 and %2 more")
        .arg(items.first(shown).join(", "), QString::number(items.size() - shown));
}

QString uniqueName(const QString& wanted, const QStringList& taken) {
    QString name = wanted;
    for (int n = 2; taken.contains(name); ++n)
        name = wanted + QString(" (%1)").arg(n);
    return name;
}

QString literalHtml(const QString& text) {
    return "<span>" + text.toHtmlEscaped().replace('\n', "<br>") + "</span>";
}

QString guardedText(const QString& text) {
    return looksLikeFormula(text) && !parseNumber(text) ? '\'' + text : text;
}

QString unguardedText(const QString& text) {
    return text.startsWith('\'') && looksLikeFormula(text) ? text.mid(1) : text;
}

} // namespace dynomap
