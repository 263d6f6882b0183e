#include "core/names/loose_units.h"

#include "core/model/unit_spelling.h"

#include <QHash>
#include <algorithm>

namespace dynomap {

const Unit* findLooseUnit(const QString& spelling) {
    static const QHash<QString, QString> units{
        {"hz", "rev/s"},     {"1/s", "rev/s"},   {"n/m", "Nm"},
        {"kg/m", "kgf-m"},   {"kgf/m", "kgf-m"}, {"lb/ft", "lb-ft"},
        {"lbf/ft", "lb-ft"}, {"ft/lb", "lb-ft"}, {"ft/lbf", "lb-ft"}};
    if (spelling.size() > 12 ||
        std::ranges::none_of(spelling, [](QChar c) { return c.isLetter(); }))
        return nullptr;
    const QString name = units.value(UnitSpelling::parse(spelling).translated().key());
    return name.isEmpty() ? nullptr : &unitNamed(name);
}

} // namespace dynomap
