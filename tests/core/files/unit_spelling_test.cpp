#include "core/model/units.h"
#include "tests/catch.h"

using namespace dynomap;

TEST_CASE("Units are known however they are spelled", "[import]") {
    const QList<std::pair<QString, QString>> cases{
        {"Nm", "N·m|N-m|N.m|m.N|Н·м|ＮＭ|$N \\cdot m$"},
        {"Nmm", "N·mm|N-mm"},
        {"mNm", "mN·m|mN.m|мН·м"},
        {"kgf-m", "kgm|kg.m|кгс·м"},
        {"kgf-cm", "kgf·cm|kg-cm"},
        {"oz-in", "ozf.in|in-oz"},
        {"rpm", "min⁻¹|min^{-1}|$\\mathrm{min}^{-1}$|r·min-1|/min|r.p.m.|rev per minute|转/分钟"},
        {"kW", "kJ/s|㎾|кВт"},
        {"PS", "л.с.|KM|BG"},
        {"L/s", "л/с"},
        {"g/kWh", "g/(kW·h)|g/kW/h|g kW-1 h-1|g·(kW·h)-1|g_kWh|g_per_kW_hr|г/кВтч"},
        {"kg/h", "kg h^-1|kg_h|kg/godz|kg/saat|千克/小时"},
        {"kg/m3", "kg m-3|kg/m^3|kg/m³|кг/м3"},
        {"kg/L", "g/ml|g/cm³"},
        {"kgf/cm2", "kg/cm2|kg/cm²|кгс/см2"},
        {"mL/h", "cm3/h|ml/h"},
        {"C", "℃|ºC|˚C|$^\\circ$C|°С|deg C"},
        {"m/s", "m s-1|m_s"},
        {"ms", "msec"},
        {"bar g", "barg|bar(g)|бар изб"},
        {"psi abs", "psia"},
        {"deg ATDC", "°ATDC|CA aTDC|°KW n.OT|°DPMS"}};
    for (const auto& [name, spellings] : cases) {
        for (const QString& spelling : spellings.split('|')) {
            INFO(spelling.toStdString());
            const Unit* unit = findUnit(spelling);
            CHECK((unit != nullptr ? unit->name : "none") == name);
        }
    }
}

TEST_CASE("Spellings that differ only in case or punctuation stay apart", "[import]") {
    for (const QString spelling :
         {"kg/m", "N/m", "N/mm", "mN", "MN", "MNm", "MN·m", "mnm", "mW", "Nm3", "Nm3/h", "Nm2",
          "km", "g/m", "k/W", "m/in", "Hz", "not"}) {
        INFO(spelling.toStdString());
        CHECK(findUnit(spelling) == nullptr);
    }
}

TEST_CASE("The rarer units have their defined sizes", "[import]") {
    // NIST SP 811, appendix B.
    CHECK(convert(1, "oz-in", "mNm") == Approx(7.061552));
    CHECK(convert(1, "kgf/cm2", "kPa") == Approx(98.0665));
    CHECK(convert(1, "atm", "kPa") == Approx(101.325));
    CHECK(convert(1, "gal/min", "L/s") == Approx(0.0630902));
    CHECK(convert(1, "g/MJ", "g/kWh") == Approx(3.6));
    CHECK(convert(1, "kg/hp-h", "g/kWh") == Approx(1341.022));
}
