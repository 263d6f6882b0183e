#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

struct Tolerance {
    QString id;
    QString unit;
    double absolute;
    double relative;
};

/// Returns the median ratio of computed to printed for each result.
QMap<QString, double> reproduce(const QString& file, int rows, const QList<Tolerance>& tolerances) {
    const Reduction printed(sessionOf(file));
    Session readings = printed.session();
    for (const char* result :
         {"power_corrected", "bsfc_corrected", "afr", "co_rate", "hc_rate", "nox_rate"})
        removeColumn(readings, result);
    const Reduction computed(readings);
    REQUIRE(computed.rowCount() == rows);
    QMap<QString, double> medians;
    for (const Tolerance& each : tolerances) {
        Values ratios;
        for (int row = 0; row < rows; ++row) {
            const double expected = valueAt(printed, "recorded." + each.id, each.unit, row);
            INFO((each.id + " of test " + readings.pointName(row)).toStdString());
            CHECK(std::abs(valueAt(computed, each.id, each.unit, row) - expected) <=
                  each.absolute + each.relative * expected);
            ratios.append(valueAt(computed, each.id, each.unit, row) / expected);
        }
        medians.insert(each.id, median(ratios));
    }
    return medians;
}

} // namespace

TEST_CASE("Every verified Buick row follows from its readings", "[reduce]") {
    const auto medians = reproduce("buick455-verified.csv", 101,
                                   {{"power_corrected", "hp", 0.06, 0.004},
                                    {"afr", "", 0.025, 0},
                                    {"co_rate", "g/h", 0.1, 0.012},
                                    {"hc_rate", "g/h", 0.08, 0.012},
                                    {"nox_rate", "g/h", 0.08, 0.015}});
    for (const char* id : {"power_corrected", "afr", "co_rate", "hc_rate"})
        CHECK(medians[id] == Approx(1).margin(0.001));
    // The printed NOx rates run high, by up to 0.3 %.
    CHECK((medians["nox_rate"] >= 0.997 && medians["nox_rate"] <= 1));
}

TEST_CASE("Every verified Ford row follows from its readings", "[reduce]") {
    reproduce("ford300-verified.csv", 100,
              {{"power_corrected", "hp", 0.1, 0.01},
               {"afr", "", 0, 0.006},
               {"co_rate", "g/h", 1, 0.03},
               {"hc_rate", "g/h", 0.1, 0.02},
               {"nox_rate", "g/h", 0.1, 0.015}});
}

TEST_CASE("As printed, for wet HC, the Buick's HC rates are high by the factor Cw", "[reduce]") {
    const Reduction dry(sessionOf("buick455-verified.csv"));
    const Reduction wet(dry.session(), dry.settings().with("hc_basis", "wet"));
    for (int row = 0; row < wet.rowCount(); ++row)
        CHECK(wet.value("hc_rate", row) / wet.value("exhaust_flow", row) ==
              Approx(dry.value("hc_rate", row) / dry.value("exhaust_flow", row) *
                     dry.value("dry_to_wet", row))
                  .epsilon(1e-9));
    CHECK(median(dry.values("dry_to_wet")) == Approx(1.15).margin(0.005));
}

TEST_CASE("The modern corrections give their check values", "[reduce]") {
    const auto factor = [](const QByteArray& settings) {
        // 50 mg per litre and cycle, of 2 L at 2000 rpm, is 6 kg/h.
        return valueAt(
            reduceText(settings +
                       "\n# engine.displacement = 2 L\nspeed [rpm],torque [Nm],fuel_flow "
                       "[kg/h],barometer [kPa],"
                       "vapour_pressure [kPa],air_temperature [K]\n2000,100,6,97,1.6971,303.15"),
            "correction_factor", "");
    };
    CHECK(factor("# correction = j1349") == Approx(1.05613).margin(6e-6));
    CHECK(factor("# correction = j607") == Approx(1.0894).margin(6e-5));
    CHECK(factor("# correction = din70020") == Approx(1.06227).margin(6e-6));
    CHECK(factor("# correction = iso1585") == Approx(1.05755).margin(6e-6));
    CHECK(factor("# correction = iso1585\n# fuel.kind = diesel") == Approx(1.03359).margin(6e-6));
}

TEST_CASE("J245 leaves out temperature up to that of preheated air", "[reduce]") {
    const QByteArray points =
        "speed [rpm],torque [Nm],barometer [inHg],vapour_pressure [inHg],air_temperature "
        "[F]\n2000,100,29.5,0.5,70\n2000,100,29.5,0.5,110";
    const Reduction plain = reduceText("# correction = j245\n" + points);
    const Reduction preheated =
        reduceText("# correction = j245\n# engine.inlet_temperature = 100 F\n" + points);
    CHECK(valueAt(plain, "correction_factor", "") == Approx(std::sqrt(530.0 / 545)));
    CHECK(valueAt(preheated, "torque_corrected", "Nm", 0) == Approx(100));
    CHECK(valueAt(preheated, "torque_corrected", "Nm", 1) == Approx(100 * std::sqrt(570.0 / 560)));
}

TEST_CASE("A timed volume of fuel is corrected to 60 F", "[reduce]") {
    // 60 degrees API is a specific gravity of 141.5/191.5.
    const Reduction timed =
        reduceText("# fuel.specific_gravity = 0.738903\nspeed [rpm],torque [Nm],fuel_volume "
                   "[cc],fuel_time [s],fuel_temperature [F]\n2000,100,100,36,80");
    CHECK(valueAt(timed, "fuel_volume_factor", "") == Approx(0.98628).margin(6e-6));
    CHECK(valueAt(timed, "fuel_flow", "kg/h") ==
          Approx(10 * 0.738903 * 0.999016 * 0.98628).epsilon(1e-5));
}

TEST_CASE("Dewpoint, relative and absolute humidity agree", "[reduce]") {
    const QByteArray method = GENERATE("berc-1978", "tsc-1980", "cfr1065");
    const auto humidity = [&](const QByteArray& column, const QByteArray& value) {
        return reduceText("# method = " + method +
                          "\nspeed [rpm],torque [Nm],barometer [kPa],air_temperature [C]," +
                          column + "\n1,1,100,20," + value);
    };
    const double saturated = 622 * 2.3371 / (100 - 2.3371);
    CHECK(valueAt(humidity("dewpoint [C]", "20"), "humidity", "g/kg") ==
          Approx(saturated).epsilon(0.003));
    CHECK(valueAt(humidity("relative_humidity [%]", "100"), "humidity", "g/kg") ==
          Approx(saturated).epsilon(0.002));
    CHECK(valueAt(humidity("humidity [g/kg]", QByteArray::number(saturated)), "vapour_pressure",
                  "kPa") == Approx(2.3371).epsilon(0.002));
}
