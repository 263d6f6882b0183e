#pragma once

#include <QStringList>

namespace dynomap {

/// A unit as it was written, less case, accents, markup and punctuation. What divides stays apart
/// from what multiplies, so that "kg/m" is not "kgm", while "kg·h⁻¹" and "kg per h" are "kg/h".
struct UnitSpelling {
    QStringList above;
    QStringList below;

    static UnitSpelling parse(QStringView text);
    /// With each word in its usual form: "kg/h" for "кг/ч" and "kg/hour".
    [[nodiscard]] UnitSpelling translated() const;
    /// Equal for equal spellings: "g/kwh".
    [[nodiscard]] QString key() const;
};

} // namespace dynomap
