#pragma once

#include "core/model/session.h"

#include <QStringList>
#include <optional>

namespace dynomap {

/// In g/mol, with the digits of 40 CFR 89.424 for carbon and hydrogen.
namespace atomic {
inline constexpr double carbon = 12.011;
inline constexpr double hydrogen = 1.008;
inline constexpr double oxygen = 15.9994;
inline constexpr double nitrogen = 14.0067;
inline constexpr double sulfur = 32.065;
} // namespace atomic

/// A fuel by its elements, as shares of its mass.
struct Fuel {
    double carbon = 0;
    double hydrogen = 0;
    double oxygen = 0;
    double nitrogen = 0;
    double heatingValue = blank;    ///< Lower, in J/kg.
    double specificGravity = blank; ///< Blank for a gas.
    bool isForDiesels = false;

    /// With `share` of the volume taken by `other`, or of the mass where one is a gas.
    [[nodiscard]] Fuel blendedWith(const Fuel& other, double share) const;
};

/// The values of `fuel.kind`, but for blends.
const QStringList& fuelKinds();
/// A kind in plain words.
QString fuelLabel(const QString& kind);
/// A kind, or a blend such as "b20", "e30" or "m15". An alcohol is blended into gasoline unless
/// `intoDiesel`.
std::optional<Fuel> fuelOfKind(const QString& kind, bool intoDiesel = false);
/// The kind that a name such as "Petrol", "CNG" or "Blend B20" stands for; empty where unknown.
QString kindOfFuelName(const QString& name);

/// The first hundred different ones in the column `fuel_name`.
QStringList fuelNamesIn(const Session& session);

} // namespace dynomap
