#include "core/reduce/filter_names.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/own_names.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

/// Levenshtein's distance.
int editsBetween(const QString& a, const QString& b) {
    Rows costs = allRows(static_cast<int>(b.size()) + 1);
    for (const QChar letter : a) {
        int diagonal = costs[0]++;
        for (int j = 1; j < costs.size(); ++j)
            diagonal = std::exchange(costs[j], std::min({costs[j] + 1, costs[j - 1] + 1,
                                                         diagonal + (letter == b[j - 1] ? 0 : 1)}));
    }
    return costs.last();
}

} // namespace

QList<FilterName> filterNames(const Reduction& reduction, const DisplayUnits& units) {
    static const QRegularExpression bracketedEnd(R"(\s*[(\[][^(\[]*[)\]]$)");
    const Session& session = reduction.session();
    const QStringList refs = tableRefs(reduction);
    QList<FilterName> names;
    for (const QString& ref : refs)
        names.append({ref, ref});
    for (const Channel& channel : allChannels()) {
        if (!refs.contains(channel.id) && (channel.id == "point" || reduction.has(channel.id)))
            names.append({channel.id, channel.id});
    }
    for (const QString& ref : refs)
        names.append({labelOf(reduction, ref), ref});
    for (int i = 0; i < session.columns.size(); ++i) {
        const Column& column = session.columns[i];
        const QString header = column.header.simplified();
        names.append({header, refs[i], column.unit});
        names.append({QString(header).remove(bracketedEnd), refs[i]});
    }
    for (const QString& ref : refs) {
        const Shown shown(reduction, ref, units);
        names.append({shown.title(), ref, shown.unit.name});
    }
    names.removeIf([](const FilterName& name) { return name.spelling.isEmpty(); });
    return names;
}

FilterName filterNamed(const Reduction& reduction, const QList<FilterName>& names,
                       const QString& typed) {
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const FilterName& name : names) {
            if (name.spelling.compare(typed, sensitivity) == 0)
                return name;
        }
    }
    if (const QString key = keyMeantBy(reduction.session(), typed); reduction.has(key))
        return {typed, key};
    const QString words = joinedWords(typed);
    for (const FilterName& name : names) {
        if (!words.isEmpty() && joinedWords(name.spelling) == words)
            return name;
    }
    if (findChannel(typed.toLower()) != nullptr)
        requireChannel(reduction, typed.toLower());
    QString hint = nearestNamesHint(names, typed);
    if (hint.isEmpty()) {
        QStringList labels;
        for (const QString& ref : tableRefs(reduction))
            labels.append(labelOf(reduction, ref));
        hint = Text::tr("There are: %1.").arg(briefList(labels));
    }
    throw Error(Text::tr("There is no column \"%1\".").arg(typed) + ' ' + hint);
}

QString nearestNamesHint(const QList<FilterName>& names, const QString& typed) {
    const QString wanted = joinedWords(typed.left(60));
    QList<std::pair<int, FilterName>> near;
    for (const FilterName& name : names) {
        const QString words = joinedWords(name.spelling);
        int edits = wanted.size() > 2 && words.contains(wanted) ? 1 : editsBetween(wanted, words);
        for (const QString& word : splitWords(name.spelling))
            edits = std::min(edits, editsBetween(wanted, word) + 1);
        if (edits <= (wanted.size() + 2) / 2 && edits < wanted.size())
            near.append({edits, name});
    }
    std::ranges::stable_sort(near, {}, &std::pair<int, FilterName>::first);
    QStringList refs;
    QStringList spellings;
    for (const auto& [edits, name] : std::as_const(near)) {
        if (refs.size() < 3 && !refs.contains(name.ref) && edits <= near.first().first + 1) {
            refs.append(name.ref);
            spellings.append(name.spelling);
        }
    }
    return refs.isEmpty() ? QString() : Text::tr("Nearest names: %1.").arg(spellings.join(", "));
}

QString unknownLevelMessage(const QString& label, const QString& typed, QStringList texts) {
    texts.removeDuplicates();
    texts.removeAll(QString());
    return Text::tr("No point has \"%1\" under \"%2\".").arg(typed, label) + ' ' +
           Text::tr("There are: %1.").arg(briefList(texts));
}

QString filterQuoted(const QString& text) {
    return '"' + QString(text).replace('"', "\"\"") + '"';
}

QString filterWord(const QString& text) {
    static const QRegularExpression plain(R"(^(?!(?:and|or|not|in|und|oder|nicht)$)\w+(?:\.\w+)*$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return text.contains(plain) ? text : filterQuoted(text);
}

} // namespace dynomap
