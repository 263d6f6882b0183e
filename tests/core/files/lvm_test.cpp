#include "tests/catch.h"
#include "tests/support/logger_checks.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// "|" stands for the tab.
QByteArray lvmOf(const QByteArray& xColumns, const QByteArray& segments) {
    return QByteArray("LabVIEW Measurement|\nSeparator|Tab\nX_Columns|" + xColumns +
                      "\nOperator|A\\2C B\n***End_of_Header***|\n|\n" + segments)
        .replace('|', '\t');
}

QByteArray lvmSegmentAt(const QByteArray& time, const QByteArray& rows) {
    return "Channels|2\nSamples|2|2\nDate|2025/02/03|2025/02/03\nTime|" + time + '|' + time +
           "\nY_Unit_Label|rpm|Nm\nX0|0|0\nDelta_X|0,5|0,5\n***End_of_Header***\n"
           "X_Value|a|b|Comment\n" +
           rows;
}

QString lvmChannel(const QByteArray& bytes, const QString& name) {
    const LoggedValues read = loggedValues(*openLoggerBytes(bytes), name);
    return shownSamples(read.values) + " at " + shownSamples(read.times);
}

} // namespace

TEST_CASE("LVM times go on through its segments", "[import]") {
    const QByteArray first = lvmSegmentAt("10:00:00", "|1,5|2\n|NaN|3\n\n");
    CHECK(lvmChannel(lvmOf("No", first + lvmSegmentAt("10:00:09,5", "|4|5\n|6|7\n")), "a") ==
          "1.5 - 4 6 at 0 0.5 9.5 10");
    const QByteArray again = lvmOf("No", first + first);
    CHECK(lvmChannel(again, "b") == "2 3 2 3 at 0 0.5 1 1.5");
    CHECK(openLoggerBytes(again)->notes.join(' ').contains("start again"));
    const QByteArray oneHeader = lvmSegmentAt("10:00:00", "0|1|2\n0,5|1|3\n0|1|4\n0,5|1|5\n");
    CHECK(lvmChannel(lvmOf("One", oneHeader), "b") == "2 3 4 5 at 0 0.5 1 1.5");
}

TEST_CASE("LVM channels may each have an X column", "[import]") {
    const QByteArray file = lvmOf("Multi", "Channels|2\nSamples|2||1\nY_Unit_Label|rpm||Nm\n"
                                           "***End_of_Header***\nX_Value|a|X_Value|b|Comment\n"
                                           "0|1|0.25|7\n1|2||\n");
    CHECK(lvmChannel(file, "a") == "1 2 at 0 1");
    CHECK(lvmChannel(file, "b") == "7 at 0.25");
    CHECK(openLoggerBytes(file)->channels.last().unit == "Nm");
}

TEST_CASE("LVM comments, special blocks, commas and odd cells are told from data", "[import]") {
    QByteArray bytes = lvmOf("One", lvmSegmentAt("10:00:00", "0|1|2|warm\\2C dry\n"
                                                             "***Start_Special***\n9|9|9\n"
                                                             "***End_Special***\n1|over|3\n"));
    if (GENERATE(false, true))
        bytes.replace(',', '.').replace('\t', ',').replace("\n", "\r\n");
    const auto file = openLoggerBytes(bytes);
    CHECK(lvmChannel(bytes, "a") == "1 - at 0 1");
    CHECK(loggedValues(*file, "Comment").texts.join('|') == "warm, dry|");
    CHECK(file->notes.join(' ') == "Check a: cells that are not numbers are left blank.");
    CHECK(file->properties.at(0).second == "A, B");
}

TEST_CASE("An LVM file cut anywhere gives only true samples, and says so", "[import]") {
    const QByteArray file = lvmOf("One", lvmSegmentAt("10:00:00", "0|1|20,5\n1|2|30,5\n") +
                                             lvmSegmentAt("10:00:02", "2|3|40,5\n3|4|50,5\n"));
    const QList<WrittenGroup> truth{{"", {0, 1, 2, 3}, {{"b", "Nm", {20.5, 30.5, 40.5, 50.5}}}}};
    CHECK(misreadingOf(file, truth) == "");
    CHECK(truncationFault(file, truth, "Channels") == "");
}
