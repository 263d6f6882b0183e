#include "core/names/headers.h"
#include "tests/catch.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("Headers of the field are recognised, and look-alikes are not", "[import]") {
    const QList<std::pair<QString, QString>> cases{
        {"发动机转速(r/min)", "speed"},
        {"扭矩/N·m", "torque"},
        {"燃油消耗率 g/(kW·h)", "bsfc"},
        {"Régime moteur (tr/min)", "speed"},
        {"Couple [N.m]", "torque"},
        {"Débit carburant (kg/h)", "fuel_flow"},
        {"Kühlwassertemperatur [°C]", "coolant_temperature"},
        {"Abgastemperatur in °C", "exhaust_temperature"},
        {"pme [bar]", "bmep"},
        {"EngineSpeed_rpm", "speed"},
        {"BSNOx (g/kWh)", "bs_nox"},
        {"NOx (g/h)", "nox_rate"},
        {"NOx_ppm", "nox"},
        {"CO2_Avg [%]", "co2"},
        {"bsfc_g_per_kwh", "bsfc"},
        {"Fuel consumption [L/h]", "fuel_volume_flow"},
        {"Corrected power [PS]", "power_corrected"},
        {"Oil temp (F)", "oil_temperature"},
        {"A/F", "afr"},
        {"EngTrq (Clb-ft)", "torque_corrected"},
        {"STPPwr [hp]", "power_corrected"},
        {"B/(kg/h)", "fuel_flow"},
        {"Load [%]", "load_percent"},
        {"Speed [km/h]", ""},
        {"Turbo speed [rpm]", ""},
        {"Torque demand [Nm]", ""},
        {"Drehzahl Soll [1/min]", ""},
        {"Load (Watt)", ""},
        {"Torque_Std [Nm]", ""},
        {"Fuel pressure [bar]", ""},
        {"Friction power [kW]", "friction_power"},
        {"FP [kW]", ""},
        {"Pilot fuel [kg/h]", "fuel1_flow"},
        {"NO2 [ppm]", "no2"}};
    for (const auto& [header, channel] : cases) {
        INFO(header.toStdString());
        CHECK(recognise(Heading::parse(header)).value_or(Candidate{}).channel == channel);
    }
}

TEST_CASE("A unit's prefix or factor is never dropped", "[import]") {
    CHECK(importText("rpm,kW\n1000,4").session.column("power")->unit == "kW");
    for (const QByteArray header :
         {"Torque_MNm", "Power mW", "Torque x10 [Nm]", "Torque/100 Nm", "Torque 0.1 Nm"}) {
        INFO(header.toStdString());
        CHECK_THAT(
            failureOf([&] { importText("Speed [rpm]," + header + "\n1000,400"); }).toStdString(),
            Catch::Contains("looks like"));
    }
}

TEST_CASE("A partly known name is reported, and a second fuel is asked about", "[import]") {
    CHECK(importText("Speed [rpm],Torque [Nm],Main fuel [kg/h]\n1000,20,1")
              .warnings.join(' ')
              .contains("\"Main fuel [kg/h]\" is taken for Fuel rate"));
    CHECK(failureOf([] {
              importText("Speed [rpm],Torque [Nm],Diesel [kg/h],Biodiesel [kg/h]\n1000,20,1,2");
          }).contains("could be any of"));
}

TEST_CASE("HC counts carbon atoms, and says so where the header does not", "[import]") {
    const auto read = [](const QByteArray& unit) {
        return importText("Speed [rpm],Torque [Nm],HC (" + unit + ")\n1000,20,100");
    };
    CHECK(valueAt(Reduction(read("ppm hexane").session), "hc", "ppmC") == Approx(600));
    CHECK(read("ppm").warnings.join(' ').contains("read as ppm of carbon"));
    CHECK(read("ppmC").warnings.isEmpty());
}
