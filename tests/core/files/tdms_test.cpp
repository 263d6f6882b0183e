#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/logger_checks.h"
#include "tests/support/logger_records.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

QByteArray tdmsWords(const QList<qint64>& words) {
    QByteArray stored;
    for (const qint64 word : words)
        stored += storedInteger(word, 4);
    return stored;
}

QByteArray tdmsName(const QByteArray& name) {
    return tdmsWords({name.size()}) + name;
}

QByteArray tdmsSegment(int contents, const QByteArray& metadata, const QByteArray& data) {
    return "TDSm" +
           tdmsWords({contents, 4713, metadata.size() + data.size(), 0, metadata.size(), 0}) +
           metadata + data;
}

QString tdmsSamples(const QByteArray& bytes) {
    QString shown;
    const QString failure =
        failureOf([&] { shown = shownSamples(loggedValues(*openLoggerBytes(bytes), "x").values); });
    return shown + failure;
}

} // namespace

TEST_CASE("TDMS is read however its segments are laid out, and wherever it is cut", "[import]") {
    const TdmsStyle style{GENERATE(0, 5), GENERATE(false, true), GENERATE(false, true),
                          GENERATE(false, true)};
    const QList<WrittenGroup> log = smallLog();
    CHECK(misreadingOf(tdmsOf(log, style), log) == "");
    CHECK(truncationFault(tdmsOf(log, style), log, "TDSm") == "");
}

TEST_CASE("TDMS segments may be larger than a chunk of reading", "[import]") {
    const QList<WrittenGroup> log = smallLog(40'000);
    CHECK(misreadingOf(tdmsOf(log, {.isInterleaved = GENERATE(false, true)}), log) == "");
}

TEST_CASE("TDMS integers are read at every width", "[import]") {
    WrittenGroup group{"All", {5, 7}, {}};
    for (const int bits : {8, 16, 32, 64}) {
        const double half = std::ldexp(1, bits - 1);
        group.channels.append({QString("u%1").arg(bits), "", {1, half}, {'u', bits}});
        group.channels.append({QString("i%1").arg(bits), "", {1, -half}, {'i', bits}});
    }
    CHECK(misreadingOf(tdmsOf({group}, {.isBigEndian = GENERATE(false, true)}), {group}) == "");
}

TEST_CASE("TDMS scales are applied in their chain, or refused by name", "[import]") {
    const auto scaled = [](const QVariantMap& properties) {
        return tdmsSamples(tdmsOf({{"g", {}, {{"x", "", {1, 2}, {'i', 16}, {}, properties}}}}));
    };
    QVariantMap scales{{"NI_Scale[0]_Scale_Type", "Linear"},
                       {"NI_Scale[0]_Linear_Slope", 2},
                       {"NI_Scale[0]_Linear_Y_Intercept", 1}};
    CHECK(scaled(scales) == "3 5");
    scales.insert({{"NI_Scale[1]_Scale_Type", "Polynomial"},
                   {"NI_Scale[1]_Polynomial_Input_Source", 0},
                   {"NI_Scale[1]_Polynomial_Coefficients[0]", 1},
                   {"NI_Scale[1]_Polynomial_Coefficients[1]", 0},
                   {"NI_Scale[1]_Polynomial_Coefficients[2]", 1}});
    CHECK(scaled(scales) == "10 26");
    scales.insert("NI_Scale[1]_Scale_Type", "Thermocouple");
    CHECK(scaled(scales).contains("\"Thermocouple\" are not supported"));
    scales.insert("NI_Scaling_Status", "scaled");
    CHECK(scaled(scales) == "1 2");
}

TEST_CASE("DAQmx raw data is read only with its scale", "[import]") {
    // Signed 16 bits, 2 bytes into rows of 4.
    const QByteArray index = tdmsWords({1}) + tdmsName("/'g'/'x'") +
                             tdmsWords({0x1269, -1, 1, 2, 0, 1, 3, 0, 2, 0, 0, 1, 4});
    const QByteArray data = tdmsWords({3 << 16, -(4 << 16)});
    CHECK(tdmsSamples(tdmsSegment(174, index + tdmsWords({0}), data)).contains("DAQmx raw data"));
    const QByteArray scale = tdmsWords({3}) + tdmsName("NI_Scale[1]_Scale_Type") + tdmsWords({32}) +
                             tdmsName("Linear") + tdmsName("NI_Scale[1]_Linear_Slope") +
                             tdmsWords({3, 10}) + tdmsName("NI_Scale[1]_Linear_Y_Intercept") +
                             tdmsWords({3, 1});
    CHECK(tdmsSamples(tdmsSegment(174, index + scale, data)) == "31 -39");
}

TEST_CASE("TDMS channels may be text, pause, and end in a short chunk", "[import]") {
    const QByteArray texts = tdmsName("/'g'/'note'");
    const QByteArray file =
        tdmsSegment(14,
                    tdmsWords({2}) + texts + tdmsWords({28, 32, 1, 2, 0, 13, 0, 0}) +
                        tdmsName("/'g'/'x'") + tdmsWords({20, 3, 1, 2, 0, 0}),
                    tdmsWords({2, 5}) + "onoff" + tdmsWords({1, 2})) +
        tdmsSegment(10, tdmsWords({1}) + texts + tdmsWords({-1, 0}), tdmsWords({3, 4, 5}));
    CHECK(tdmsSamples(file) == "1 2 3 4 5");
    CHECK(loggedValues(*openLoggerBytes(file), "note").texts.join('|') == "on|off");
}

TEST_CASE("TDMS waveforms keep their own rates, which may change", "[import]") {
    const auto file = openLoggerBytes(tdmsOf({{"g", {0, 1}, {{"x", "", {1, 2}}}},
                                              {"g", {0, 4}, {{"y", "", {1, 2}}}},
                                              {"g", {0, 0.5}, {{"x", "", {3, 4}}}}}));
    CHECK(shownSamples(loggedValues(*file, "x").times) == "0 1 2 2.5");
    CHECK(shownSamples(loggedValues(*file, "y").times) == "0 4");
    CHECK(file->channels[0].groupIndex != file->channels[1].groupIndex);
}
