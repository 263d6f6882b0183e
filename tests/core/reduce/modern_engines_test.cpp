#include "core/check/finding.h"
#include "core/reduce/explanation.h"
#include "core/reduce/setting_remarks.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/program.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

Reduction methodCase(const QString& name, const SettingMap& settings = {}) {
    ImportOptions options;
    options.settings = settings;
    return Reduction(sessionOf("methods/" + name + ".csv", options));
}

} // namespace

TEST_CASE("The worked cases of today's methods", "[reduce]") {
    const auto [name, settings, id, unit, expected, share] =
        GENERATE(table<QString, SettingMap, QString, QString, double, double>({
            {"wet-header", {}, "nox_rate", "g/h", 549.8, 5e-4},
            {"basis-default", {}, "nox_rate", "g/h", 565, 5e-3},
            {"biodiesel", {}, "afr_stoichiometric", "", 12.48, 5e-4},
            {"biodiesel", {}, "co2_rate", "g/h", 53694, 5e-4},
            {"biodiesel", {{"fuel.oxygen", ""}}, "nox_rate", "g/h", 505.4, 5e-4},
            {"e85-spindt", {{"method", "tsc-1980"}}, "lambda", "", 1, 5e-3},
            {"e85-spindt", {{"method", "tsc-1980"}}, "co2_rate", "g/h", 25400, 2e-3},
            {"turbo-diesel", {{"correction", "r85"}}, "correction_factor", "", 1.04061, 1e-5},
            {"turbo-diesel", {{"correction", "r85"}}, "power_corrected", "kW", 109.0, 5e-4},
            {"air-moist", {}, "nox_rate", "g/h", 505.8, 5e-4},
            // This file has the dry part of that air flow.
            {"air-chiller",
             {{"chiller_water", "8.6 mmol/mol"}, {"air_basis", "dry"}},
             "nox_rate",
             "g/h",
             505.8,
             5e-4},
            // 390 kg/h at 31.97 g for each mole of dry exhaust, and 900 ppm.
            {"exhaust-flow", {}, "nox_rate", "g/h", 390e3 / 31.97 * 900e-6 * 46.0055, 1e-3},
            {"raw-by-mass", {{"emissions", "iso8178"}}, "kw", "", 0.9329, 1e-4},
            {"raw-by-mass", {{"emissions", "iso8178"}}, "nox_rate", "g/h", 412.8, 2e-4},
            {"raw-by-mass",
             {{"emissions", "iso8178"}, {"nox_humidity", "diesel"}},
             "nox_rate",
             "g/h",
             395.3,
             2e-4},
            {"mg-per-stroke", {}, "bsfc", "g/kWh", 290.94, 3e-4},
            {"heating-value-per-row", {}, "efficiency", "%", 22.73, 3e-4},
        }));
    INFO(name.toStdString() << ": " << id.toStdString());
    CHECK(valueAt(methodCase(name, settings), id, unit) == Approx(expected).epsilon(share));
}

TEST_CASE("Results from raw readings, as their headers name them", "[reduce]") {
    const auto [text, id, unit, expected] = GENERATE(table<QByteArray, QString, QString, double>({
        {"Arm length: 0.185 m\nSpeed [rpm],Load [kg]\n1500,12", "torque", "Nm",
         12 * 9.80665 * 0.185},
        {"# brake.arm = 150 mm\nSpeed [rpm],Load [N],Spring balance [N]\n1500,120,20", "torque",
         "Nm", 15},
        {"# orifice.diameter = 20 mm\n# orifice.coefficient = 0.6\nspeed [rpm],torque "
         "[Nm],air_density [kg/m3],Manometer [mmH2O]\n1500,9,1.17,70",
         "air_flow", "kg/h", 27.199},
        {"# engine.displacement = 4.5 L\nspeed [rpm],torque [Nm],air_flow [kg/h],air_density "
         "[kg/m3]\n800,9,110.2,1.163",
         "volumetric_efficiency", "%", 87.736},
        {"Speed [rpm],Torque [Nm],Fuel supply [kg/h],Fuel return [kg/h]\n2000,100,61.5,56.3",
         "fuel_flow", "kg/h", 5.2},
        {"Speed [rpm],Torque [Nm],CO2 [%],Intake CO2 [%]\n2000,100,10,2", "egr_rate", "%", 19.679},
        {"Speed [rpm],Torque [Nm],Time for 10 cc fuel (s)\n1500,9,36", "fuel_volume_flow", "L/h",
         1},
        {"Speed [rpm],Torque [Nm],Diesel flow (kg/h),Methanol flow (kg/h)\n1500,400,6,14",
         "fuel_flow", "kg/h", 20},
        {"Speed [rpm],Torque [Nm],Smoke [FSN]\n2000,100,1.5", "soot", "mg/m3", 32.418},
        {"Speed [rpm],Torque [Nm],NO [ppm],NO2 [ppm]\n2000,100,700,90", "nox", "ppm", 790},
        {"# ch4_response = 0.970\nSpeed [rpm],Torque [Nm],THC [ppmC],CH4 "
         "[ppm]\n2000,100,145.6,18.9",
         "nmhc", "ppmC", 127.27},
        {"# fuel.kind = B20\nspeed [rpm],power [kW],fuel_flow [kg/h]\n2000,10,2.5", "bsec",
         "MJ/kWh", 41.6 / 4},
        {"Speed [rpm],Power [kW],Fuel [kg/h],Biodiesel [%]\n2000,10,2.5,100", "bsec", "MJ/kWh",
         37.3 / 4},
        {"Fuel,Speed [rpm],Power [kW],Fuel flow [kg/h]\nHVO,2000,10,2.5\nDiesel,2000,10,2.6",
         "bsec", "MJ/kWh", 11},
    }));
    INFO(text.toStdString());
    CHECK(valueAt(reduceText(text), id, unit) == Approx(expected).epsilon(1e-4));
}

TEST_CASE("Two fuels are summed by their elements", "[reduce]") {
    const Reduction dual =
        reduceText("# fuel.carbon = 86.5 %\n# fuel.hydrogen = 13.5 %\n# fuel2.carbon = 75 %\n"
                   "Speed [rpm],Power [kW],Diesel flow [kg/h],Methane flow [kg/h]\n1500,70,4,10");
    CHECK(valueAt(dual, "fuel_flow", "kg/h") == Approx(14));
    CHECK(dual.value("fuel_hc_ratio", 0) == Approx(3.305).margin(6e-4));
    CHECK(valueAt(dual, "burnt_lhv", "MJ/kg") == Approx(47.91).margin(6e-3));
    CHECK(valueAt(dual, "fuel2_energy_share", "%") == Approx(100 * 500 / 670.8));
    CHECK(explainAsText(dual, "bsfc", 0, {}).contains("under \"Methane flow [kg/h]\""));
}

TEST_CASE("A fuel for each block of rows draws no finding", "[check]") {
    const Reduction fuels = methodCase("heating-value-per-row");
    CHECK(valueAt(fuels, "efficiency", "%", 8) == Approx(31.10).margin(0.006));
    CHECK(fuels.session().cellText("fuel_name", 8) == "Blend M45");
    CHECK(checkSession(fuels).isEmpty());
}

TEST_CASE("A power correction knows its limits", "[check]") {
    const Reduction high = methodCase("altitude", {{"correction", "j1349"}});
    CHECK(std::ranges::count(checkSession(high), "correction", &Finding::rule) == 1);
    CHECK(high.value("torque_corrected", 1) == -30);
    const auto factor = [](const SettingMap& settings) {
        return methodCase("turbo-diesel", settings).value("correction_factor", 0);
    };
    CHECK(factor({{"correction", "j1349"}}) ==
          Approx(std::pow(std::pow(99 / 88.0, 0.7) * std::pow(308.15 / 298, 1.2), 0.3)));

    Project project;
    const int id = project.addSession(
        methodCase("turbo-diesel", {{"correction", "r85"}, {"engine.aspiration", ""}}).session());
    CHECK(!Reduction(project, id).has("power_corrected"));
    const Findings findings = checkSession(Reduction(project, id));
    acceptFinding(project, id, *std::ranges::find(findings, "setting", &Finding::rule));
    CHECK(Reduction(project, id).value("correction_factor", 0) == Approx(1.04061).margin(1e-5));
}

TEST_CASE("Gauge and absolute convert only through the barometer", "[command]") {
    QStringList arguments{"table", dataPath("methods/gauge-and-absolute.csv"), "--columns",
                          "intake_pressure:kPa abs,exhaust_pressure:kPa g"};
    CHECK(runDynomap(arguments).err.contains("Missing input: Barometer"));
    const QList<QStringList> rows = runDynomap(arguments << "--constant"
                                                         << "barometer=101.3 kPa")
                                        .rows();
    CHECK(rows[0] == QStringList{"intake_pressure [kPa abs]", "exhaust_pressure [kPa g]"});
    CHECK(rows[1] == QStringList{"151.3", "50"});
    CHECK(runDynomap(arguments.first(2))
              .out.contains("intake_pressure [kPa g],exhaust_pressure [kPa abs]"));
}

TEST_CASE("A setting without effect, or that does not add up, says so", "[reduce]") {
    CHECK(settingRemarks(methodCase("basis-default")).isEmpty());
    CHECK(settingRemarks(methodCase("basis-default", {{"co_conditioning", "none"}}))
              .join("")
              .contains("no effect"));
    CHECK(settingRemarks(methodCase("biodiesel", {{"fuel.oxygen", "1 %"}}))
              .join("")
              .contains("90.0 %"));
}

TEST_CASE("A formula may bear a name that has since become a channel's", "[command]") {
    const Outcome outcome =
        runDynomap({"table", dataPath("same/clean.csv"), "--define", "bsec=2*torque", "--define",
                    "more=bsec+1", "--columns", "bsec,more"});
    CHECK(outcome.rows().first(2) == QList<QStringList>{{"bsec", "more"}, {"41", "42"}});
}

TEST_CASE("Boost is gauge where it must be, and else is asked about", "[reduce]") {
    const auto boosted = [](const QByteArray& boost) {
        return reduceText("# fuel.kind = diesel\nSpeed [rpm],Torque [Nm],Barometer [kPa],Boost "
                          "(kPa)\n2000,300,100,135\n1200,200,100," +
                          boost);
    };
    CHECK(boosted("45").value("pressure_ratio", 0) == Approx(2.35));
    CHECK(whyUnavailable(boosted("120"), "pressure_ratio").contains("gauge or absolute"));
}

TEST_CASE("A column that has since become a channel answers to its name, in its unit",
          "[command]") {
    const Outcome outcome =
        runDynomap({"table", dataPath("methods/heating-value-per-row.csv"), "--define",
                    "half={Calorific value}/2", "--columns", "Fuel,Calorific value,half"});
    CHECK(outcome.rows().first(2) == QList<QStringList>{{"Fuel", "Calorific value [kJ/kg]", "half"},
                                                        {"Diesel", "42800", "21400"}});
}

TEST_CASE("Text under a key that has since got a meaning stops nothing", "[reduce]") {
    const Import file = importText(
        "# fuel.density = about 0.74\nspeed [rpm],torque [Nm],fuel_volume_flow [L/h]\n2000,100,10");
    CHECK(file.warnings.join(' ').contains("skipped"));
    const Reduction stored(file.session, Settings({{"fuel.density", "about 0.74"},
                                                   {"engine.ignition", "electronic"}}));
    CHECK(valueAt(stored, "fuel_flow", "kg/h") == Approx(7.4 * 0.999016));
    CHECK(stored.settings().text("engine.ignition") == "spark");
}
