#include "core/reduce/assumptions.h"

#include "core/reduce/explanation.h"

#include <QLocale>

namespace dynomap {

QList<Assumption> assumedDefaults(const Reduction& reduction, const QStringList& refs) {
    QList<Assumption> assumed;
    for (const QString& entry : assumptionsBehind(reduction, refs)) {
        const QString key = entry.section(" = ", 0, 0);
        const QString value = entry.section(" = ", 1);
        const SettingSpec* spec = findSetting(key);
        if (value.isEmpty()) // Only what a fuel is made of is put in words.
            assumed.append({"fuel.carbon", entry});
        else if (spec == nullptr)
            assumed.append({{}, labelOf(reduction, key) + ": " + value});
        else if (spec->kind == SettingSpec::Choice)
            assumed.append({key, spec->label + ": " + choiceLabel(key, value)});
        else
            assumed.append({key, (spec->label + ": " +
                                  value.section(' ', 0, 0).replace('.', QLocale().decimalPoint()) +
                                  ' ' + showUnit(value.section(' ', 1)))
                                     .trimmed()});
    }
    return assumed;
}

} // namespace dynomap
