#include "tests/cell/printed_units.h"

#include <QMap>
#include <numbers>

namespace dynomap::cell {

QList<PrintedUnit> printedUnitsOf(const QString& channel) {
    constexpr double pound = 0.45359237;                           // kg
    constexpr double poundFoot = pound * standardGravity * 0.3048; // Nm
    static const QList<PrintedUnit> temperatures{
        {"°C", "degC"}, {"°F", "degF", 5.0 / 9, -160.0 / 9}, {"K", "K", 1, -273.15}};
    static const QMap<QString, QList<PrintedUnit>> units{
        {"speed",
         {{"rpm", "rpm"},
          {"1/min", "1_min"},
          {"rev/s", "rev_s", 60},
          {"rad/s", "rad_s", 30 / std::numbers::pi}}},
        {"torque",
         {{"Nm", "Nm"},
          {"lb-ft", "lbft", poundFoot},
          {"kgf·m", "kgfm", standardGravity},
          {"N·mm", "Nmm", 0.001}}},
        {"power",
         {{"kW", "kW"}, {"hp", "hp", 0.55 * poundFoot}, {"PS", "PS", 0.075 * standardGravity}}},
        {"fuel_flow",
         {{"kg/h", "kg_h"},
          {"g/s", "g_s", 3.6},
          {"lb/h", "lb_h", pound},
          {"g/min", "g_min", 0.06}}},
        {"bsfc", {{"g/kWh", "g_kWh"}}},
        {"oil_temperature", temperatures},
        {"coolant_temperature", temperatures},
        {"exhaust_temperature", temperatures},
        {"nox", {{"ppm", "ppm"}}},
        {"co", {{"%", "pct"}, {"ppm", "ppm", 1e-4}}},
        {"ignition", {{"°BTDC", "degBTDC"}, {"°ATDC", "degATDC", -1}}},
        {"brake_load", {{"N", "N"}, {"kg", "kg", standardGravity}}},
        {"fuel_time", {{"s", "s"}}}};
    return units.value(channel);
}

} // namespace dynomap::cell
