#include "core/reduce/subject_names.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

namespace dynomap {

int subjectNamed(const QList<Subject>& subjects, const QString& name) {
    QStringList titles;
    for (const Subject& subject : subjects)
        titles.append(subject.title);
    const QStringList holding = titles.filter(name, Qt::CaseInsensitive);
    QStringList ending = holding;
    ending.removeIf([&](const QString& title) {
        return !(' ' + title).endsWith(' ' + name, Qt::CaseInsensitive);
    });
    if (titles.contains(name))
        return static_cast<int>(titles.indexOf(name));
    if (ending.size() == 1 || holding.size() == 1)
        return static_cast<int>(titles.indexOf(ending.value(0, holding[0])));
    throw Error(Text::tr("\"%1\" does not name exactly one of these: %2.")
                    .arg(name, briefList(holding.isEmpty() ? titles : holding, 30)));
}

QString titleAmong(const QList<Subject>& subjects, const Subject& subject) {
    const bool isOneSession = std::ranges::all_of(subjects, [&](const Subject& each) {
        return !each.levels.isEmpty() &&
               each.reduction.session().id == subject.reduction.session().id;
    });
    return isOneSession && !subject.levels.isEmpty() ? subject.levels : subject.title;
}

} // namespace dynomap
