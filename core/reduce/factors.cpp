#include "core/reduce/factors.h"

#include "core/base/text.h"
#include "core/reduce/factor_design.h"
#include "core/reduce/factor_levels.h"

namespace dynomap {
namespace {

Factor withUsableRows(Factor factor, const Reduction& reduction) {
    const Rows& usable = reduction.usableRows();
    for (FactorLevel& level : factor.levels)
        level.rows.removeIf([&](int row) { return !std::ranges::binary_search(usable, row); });
    factor.levels.removeIf([](const FactorLevel& level) { return level.rows.isEmpty(); });
    return factor;
}

} // namespace

QList<Factor> factorsOf(const Reduction& reduction) {
    QList<Factor> factors;
    for (const Factor& factor : reduction.design().factors)
        factors.append(withUsableRows(factor, reduction));
    factors.removeIf([](const Factor& factor) { return factor.levels.size() < 2; });
    return factors;
}

Factor factorNamed(const Reduction& reduction, const QString& name) {
    const QString key = factorKeyNamed(reduction, name);
    const QList<Factor>& known = reduction.design().factors;
    const auto found = std::ranges::find(known, key, &Factor::key);
    const Reduction whole = reduction.whole();
    return withUsableRows(found != known.end() ? *found : factorAt(whole, key, whole.usableRows()),
                          reduction);
}

QString describeFactors(const QList<Factor>& factors) {
    QStringList parts;
    for (const Factor& factor : factors) {
        QStringList labels;
        for (const FactorLevel& level : factor.levels)
            labels.append(level.label);
        parts.append(factor.label + " (" + briefList(labels, 6) + ')');
    }
    return parts.join("; ");
}

QString briefLevels(const Subject& subject) {
    const QList<LevelGroup>& groups = subject.reduction.design().groups;
    const auto group = std::ranges::find(groups, subject.levels, &LevelGroup::label);
    return group != groups.end() ? group->brief : subject.levels;
}

QList<Subject> byLevels(const Subject& subject) {
    const Reduction& reduction = subject.reduction;
    const FactorDesign& design = reduction.design();
    if (design.groups.isEmpty() || !subject.levels.isEmpty())
        return {subject};
    QList<Subject> subjects;
    for (const LevelGroup& group : design.groupsWith(reduction.usableRows()))
        subjects.append({reduction.level(group.rows), subject.title + " – " + group.label,
                         subject.style + static_cast<int>(subjects.size()), group.label,
                         subject.subset});
    return subjects.isEmpty() ? QList<Subject>{subject} : subjects;
}

} // namespace dynomap
