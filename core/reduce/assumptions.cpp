#include "core/reduce/assumptions.h"

#include "core/model/plain_names.h"
#include "core/reduce/explanation.h"

namespace dynomap {

Assumption plainAssumption(const QString& entry) {
    if (!entry.contains(" = ")) // Only what a fuel is made of is put in words.
        return {"fuel.carbon", entry};
    const QString key = entry.section(" = ", 0, 0);
    const QString value = entry.section(" = ", 1);
    if (findSetting(key) == nullptr)
        return {{}, channelLabel(key) + ": " + value};
    return {key, settingPhrase(key, value)};
}

QList<Assumption> assumedDefaults(const Reduction& reduction, const QStringList& refs) {
    QList<Assumption> assumed;
    for (const QString& entry : assumptionsBehind(reduction, refs))
        assumed.append(plainAssumption(entry));
    return assumed;
}

QStringList plainAssumptionsBehind(const Reduction& reduction, const QStringList& refs) {
    QStringList texts;
    for (const Assumption& each : assumedDefaults(reduction, refs))
        texts.append(each.text);
    return texts;
}

} // namespace dynomap
