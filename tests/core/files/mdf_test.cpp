#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/logger_checks.h"
#include "tests/support/logger_records.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

using MdfWriter = QByteArray (*)(const QList<WrittenGroup>&, const MdfStyle&);

QList<QByteArray> mdfVariants(const QList<WrittenGroup>& log, int blockSize) {
    QList<QByteArray> files;
    for (const bool isUnsorted : {false, true}) {
        for (const bool isUnfinished : {false, true}) {
            files.append(mdf3Of(log, {isUnsorted, isUnfinished}));
            files.append(mdf4Of(log, {isUnsorted, isUnfinished}));
            files.append(mdf4Of(log, {isUnsorted, isUnfinished, blockSize}));
        }
        files.append(mdf4Of(log, {.isUnsorted = isUnsorted, .hasVirtualTime = true}));
        files.append(mdf4Of(log, {isUnsorted, false, 0, true}));
        files.append(mdf4Of(log, {isUnsorted, false, blockSize, true, true}));
    }
    return files;
}

/// The texts or numbers that raw values become, and then any notes.
QString mdfConverted(MdfWriter write, const WrittenConversion& conversion, const Values& raw,
                     const QString& unit = {}, const WrittenFormat& format = {'u', 8}) {
    QString shown;
    const QString failure = failureOf([&] {
        const auto file =
            openLoggerBytes(write({{"", {}, {{"x", unit, raw, format, conversion}}}}, {}));
        const LoggedValues read = loggedValues(*file, "x");
        shown = (QStringList{file->channels[0].isText ? read.texts.join('|')
                                                      : shownSamples(read.values)} +
                 file->notes)
                    .join("; ");
    });
    return shown + failure;
}

QByteArray mdfPatched(QByteArray file, const char* block, int offset, const QByteArray& bytes) {
    return file.replace(file.lastIndexOf(block) + offset, bytes.size(), bytes);
}

QString mdfNotes(const QByteArray& file) {
    return openLoggerBytes(file)->notes.join(' ');
}

} // namespace

TEST_CASE("MDF is read however its records are stored", "[import]") {
    // The longer log spans several chunks of reading.
    const auto [samples, blockSize] = GENERATE(std::pair{12, 50}, std::pair{15'000, 100'001});
    const QList<WrittenGroup> log = smallLog(samples);
    for (const QByteArray& file : mdfVariants(log, blockSize))
        CHECK(misreadingOf(file, log) == "");
}

TEST_CASE("An MDF file cut anywhere gives only true samples, and says so", "[import]") {
    const QList<WrittenGroup> log = smallLog();
    for (const QByteArray& file : mdfVariants(log, 100))
        CHECK(truncationFault(file, log) == "");
    const auto cut = openLoggerBytes(mdf4Of(log.first(1)).chopped(1));
    CHECK(cut->channels[0].count == 11);
    CHECK(cut->notes.join(' ') == "Part of the recording is missing: the file is cut off.");
}

TEST_CASE("MDF numbers are read at any width, bit and byte order", "[import]") {
    WrittenGroup group{"All", {0, 1, 2}, {}};
    const auto add = [&](const WrittenFormat& format, const Values& values) {
        group.channels.append({QString::number(group.channels.size()), "", values, format});
    };
    for (const bool isBig : {false, true}) {
        for (const int bits : {1, 3, 8, 12, 16, 24, 32, 47, 64}) {
            for (int offset = 0; offset < 8 && offset + bits <= 64; offset += 3) {
                const double half = std::ldexp(1, bits - 1);
                add({'u', bits, offset, isBig}, {0, 1, half});
                add({'i', bits, offset, isBig}, {-1, std::floor(half / 2), -half});
            }
        }
        for (const int bits : {16, 32, 64})
            add({'f', bits, 0, isBig}, {-1.5, 0.0009765625, 2048});
    }
    CHECK(misreadingOf(mdf3Of({group}), {group}) == "");
    CHECK(misreadingOf(mdf4Of({group}), {group}) == "");
}

TEST_CASE("MDF 4 conversions are applied", "[import]") {
    CHECK(mdfConverted(mdf4Of, {1, {-40, 0.5}}, {0, blank, 100}) == "-40 - 10");
    CHECK(mdfConverted(mdf4Of, {2, {1, 2, 3, 0, 1, 0}}, {0, 2}) == "- 5.5");
    CHECK(mdfConverted(mdf4Of, {3, {}, {"pow(X, 2) + 1.5"}}, {3}) == "10.5");
    CHECK(mdfConverted(mdf4Of, {3, {}, {"X^2"}}, {3}).startsWith("9; Check x"));
    CHECK(mdfConverted(mdf4Of, {3, {}, {"X*0,5"}}, {3}).contains("is not understood"));
    CHECK(mdfConverted(mdf4Of, {4, {10, 1, 20, 3}}, {0, 15, 30}) == "1 2 3");
    CHECK(mdfConverted(mdf4Of, {5, {10, 1, 20, 3}}, {15, 16}) == "1 3");
    const WrittenConversion ranges{6, {0, 5, 1, 5, 9, 2, 7}};
    CHECK(mdfConverted(mdf4Of, ranges, {5, 9, 10}) == "1 2 7");
    CHECK(mdfConverted(mdf4Of, ranges, {5, 9, 10}, "", {}) == "2 7 7");
    CHECK(mdfConverted(mdf4Of, {7, {0, 1}, {"off", "on", "?"}}, {1, 0, 2}) == "on|off|?");
    CHECK(mdfConverted(mdf4Of, {12}, {1}).contains("conversions of type 12"));
}

TEST_CASE("An MDF code for \"not available\" is a blank", "[import]") {
    CHECK(mdfConverted(mdf4Of, {7, {255}, {"n/a"}, {0, 2}}, {4, 255}) == "8 -");
    CHECK(mdfConverted(mdf4Of, {8, {251, 255}, {"n/a"}, {0, 2}}, {250, 253}) == "500 -");
    CHECK(mdfConverted(mdf4Of, {7, {255}, {"n/a", ""}}, {4, 255}, "km/h") == "4 -");
    CHECK(mdfConverted(mdf3Of, {12, {0, 0, 255, 255}, {"A \"2*{X}\"", "n/a"}}, {4, 255}) == "8 -");
}

TEST_CASE("MDF 3 conversions are applied", "[import]") {
    CHECK(mdfConverted(mdf3Of, {0, {-40, 0.5}}, {100}) == "10");
    CHECK(mdfConverted(mdf3Of, {1, {10, 1, 20, 3}}, {15}) == "2");
    CHECK(mdfConverted(mdf3Of, {6, {1, 20, 2, 3, 1, 0}}, {4}) == "2.2");
    CHECK(mdfConverted(mdf3Of, {7, {1, 2, 0, 0, 0, 1, 0}}, {1}).startsWith("1.35914; Check x"));
    CHECK(mdfConverted(mdf3Of, {8, {0, 0, 8, 1, 1, 0, 0}}, {4}).startsWith("0.693147; Check x"));
    CHECK(mdfConverted(mdf3Of, {9, {0, 3, 0, 0, 0, 2}}, {3}) == "4.5");
    CHECK(mdfConverted(mdf3Of, {10, {}, {"X1+4"}}, {3}) == "7");
    CHECK(mdfConverted(mdf3Of, {11, {0, 1}, {"off", "on"}}, {1, 2}) == "on|2");
}

TEST_CASE("An MDF 4 unit may be XML", "[import]") {
    const QString unit = "<CNunit><TX>kg/h</TX></CNunit>";
    CHECK(openLoggerBytes(mdf4Of({{"", {}, {{"x", unit, {1}}}}}))->channels[0].unit == "kg/h");
}

TEST_CASE("MDF 4 that is damaged or not supported is named", "[import]") {
    const QList<WrittenGroup> log = smallLog();
    const QByteArray file = mdf4Of(log);
    const QByteArray toItself = storedInteger(file.lastIndexOf("##CN"), 8);
    CHECK(mdfNotes(mdfPatched(file, "##CN", 24, toItself)).contains("damaged"));
    CHECK(mdfNotes(mdfPatched(file, "##CN", 92, "\x7f")) ==
          "Cannot read Step: the file is damaged.");
    CHECK(mdfNotes(mdfPatched(file, "##CN", 90, "\x0f")).contains("complex numbers"));
    CHECK(mdfNotes(mdfPatched(file, "##CN", 101, "\x04")).contains("must be decoded first"));
    CHECK(mdfNotes(mdfPatched(file, "##DT", 2, "LD")).contains("column storage"));
    CHECK(mdfNotes(mdfPatched(file, "##CG", 80, "\x02")).contains("more records than it states"));
    const QByteArray packed = mdf4Of(log, {.isDeflated = true});
    CHECK(mdfNotes(mdfPatched(packed, "##DZ", 26, "\x02")).contains("Zstandard"));
    const auto spoilt = openLoggerBytes(packed.chopped(2) + "??");
    CHECK(failureOf([&] { loggedValues(*spoilt, "Step"); }).contains("damaged"));
}

TEST_CASE("The zeros after an unfinished MDF recording are no samples", "[import]") {
    const QList<WrittenGroup> log = smallLog();
    CHECK(misreadingOf(mdf4Of(log, {.isUnfinished = true}) + QByteArray(200, 0), log) == "");
}
