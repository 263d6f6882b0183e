#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace dynomap {

/// The translation context of all code that is not a QObject.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// The first few items, comma separated, and how many more there are.
QString briefList(const QStringList& items, int shown = 8);

/// `wanted`, or "wanted (2)", "wanted (3)", ... where that is taken.
QString uniqueName(const QString& wanted, const QStringList& taken);

/// Users' text as rich text that shows exactly that text.
QString literalHtml(const QString& text);

/// Puts an apostrophe before text that a spreadsheet would take for a formula.
QString guardedText(const QString& text);
QString unguardedText(const QString& text);

} // namespace dynomap
