#include "core/figure/catalogue.h"
#include "core/model/edits.h"
#include "core/reduce/factors.h"
#include "core/reduce/filter_choices.h"
#include "core/reduce/selection.h"
#include "core/reduce/session_joining.h"
#include "core/reduce/splitting.h"
#include "core/report/report.h"
#include "tests/catch.h"
#include "tests/support/data.h"

#include <QLocale>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// Rows 0 to 5 are of one variant and 6 to 11 of another; each has 3 loads at 2 speeds.
Session twoVariants() {
    QByteArray text = "Speed (rpm),Torque (lb-ft),Fuel flow (kg/h),Variant,Wear and tear (mm)\n";
    const QList<double> jitter{-1.3, 2.4, 0.6, 3.1, -2.2, 1.1};
    for (int row = 0; row < 12; ++row) {
        const int speed = row % 6 < 3 ? 2000 : 3000;
        const int torque = 50 * (1 + row % 3);
        text += QString("%1,%2,%3,%4,%5\n")
                    .arg(speed + jitter[row % 6])
                    .arg(torque)
                    .arg(1 + speed * torque / 30000.0)
                    .arg(row < 6 ? "stock" : "cam and port (v2)")
                    .arg(0.9 + 0.02 * row)
                    .toUtf8();
    }
    Session session = importText(text).session;
    session.settings.insert("factors", "Variant");
    return session;
}

Session withFuel(const QString& name, const SettingMap& settings) {
    Session session = syntheticEngine(3, 4);
    session.name = name;
    session.settings.insert(settings);
    return session;
}

} // namespace

TEST_CASE("A filter takes what users type, and its stored form means the same",
          "[reduce][selection]") {
    const Reduction reduction(twoVariants());
    const Rows slow{0, 1, 2, 6, 7, 8};
    const Rows tuned{6, 7, 8, 9, 10, 11};
    const QList<std::pair<QString, Rows>> cases{
        {"speed = 2000", slow},
        {"Speed=1998.7", slow},
        {"speed <= 2000", slow},
        {"speed != 3000 rpm", slow},
        {"speed > 1990 and speed < 3000", slow},
        {"not speed > 2000", slow},
        {"Torque (lb-ft) = 100 and stock", {1, 4}},
        {"\"Torque (lb-ft)\" in (50,150) & stock", {0, 2, 3, 5}},
        {"torque > 150 && stock", {2, 5}},
        {"torque in 50..100 lb-ft and not (speed = 3000 or stock)", {6, 7}},
        {"torque not in (50, 100) lb-ft AND variant = STOCK", {2, 5}},
        {"stock and speed = 2000 or point = 12", {0, 1, 2, 11}},
        {"stock and (speed = 2000 or point in 6..8)", {0, 1, 2, 5}},
        {"Variant = cam and port (v2)", tuned},
        {"variant in (cam and port (v2), 'other one')", tuned},
        {"port", tuned},
        {"Wear and tear = 1", {5}},
        {"Wear and tear (mm) < 0,93", {0, 1}},
    };
    for (const auto& [filter, rows] : cases) {
        INFO(filter.toStdString());
        CHECK(filterRows(reduction, {}, filter) == rows);
        const QString stored = storedFilter(reduction, {}, {filter});
        INFO(stored.toStdString());
        QLocale::setDefault(QLocale::German);
        CHECK(filterRows(reduction, {UnitSystem::Us}, stored) == rows);
        QLocale::setDefault(QLocale::c());
        CHECK(storedFilter(reduction, {}, {stored}) == stored);
    }
    CHECK(storedFilter(reduction, {UnitSystem::Us}, {"Torque > 90", "stock or port"}) ==
          "torque > 90 lb-ft and (\"stock\" or \"port\")");
}

TEST_CASE("A filter that cannot be read says why", "[reduce][selection]") {
    const Reduction reduction(twoVariants());
    for (const auto& [filter, cause] :
         QList<std::pair<QString, QString>>{{"sped = 2000", "Nearest names: speed"},
                                            {"tork in (1, 2)", "torque"},
                                            {"waer > 1", "Wear and tear"},
                                            {"stok", "No text"},
                                            {"not stok", "No text"},
                                            {"stock or prot", "No text"},
                                            {"speed >", "value is missing"},
                                            {"speed = fast", "not a number"},
                                            {"torque > 5 kW", "cannot be converted"},
                                            {"(speed = 2000", "bracket"},
                                            {"speed = 2000)", "cannot be read"},
                                            {"speed = 2000 and", "condition is missing"},
                                            {QString(500, '('), "too many"}}) {
        const QString failure =
            failureOf([&, typed = filter] { filterRows(reduction, {}, typed); });
        INFO(filter.left(30).toStdString() << ": " << failure.toStdString());
        CHECK(failure.contains(cause));
    }
}

TEST_CASE("A mistyped level is an error, and one that has gone is not", "[reduce][selection]") {
    Session session = twoVariants();
    setCell(session, "Variant", 2, "Sto ck");
    const Reduction reduction(session);
    for (const QString filter : {"variant != stok", "variant in (stock, tuned)"})
        CHECK(failureOf([&] { storedFilter(reduction, {}, {filter}); }).contains("cam and port"));
    CHECK(storedFilter(reduction, {}, {"variant != 'tuned'"}) == "Variant != \"tuned\"");
    CHECK(filterRows(reduction, {}, "Variant in (stock, tuned)") == allRows(6));
}

TEST_CASE("A report lists only the selected points, and says so", "[reduce][selection]") {
    Session session = twoVariants();
    session.settings.insert("where", "speed = 3000 rpm and Variant = stock");
    FigureContext context;
    context.addSession({Reduction(session), "Engine"});
    ReportChoice choice;
    choice.sections = QStringList{"points"};
    const Table table = std::get<ReportTable>(composeReport(context, choice).blocks.last()).table;
    CHECK(table.columns[0].texts == QStringList{"4", "5", "6"});
    CHECK(table.notes == QStringList{"The same at every point: Variant: stock.",
                                     "Only 3 of 12 points: Speed = 3000 rpm and Variant = stock"});
}

TEST_CASE("A trace is broken where the filter leaves points out", "[reduce][selection]") {
    Session session = twoVariants();
    session.settings.insert({{"factors", "none"}, {"where", "point != 5"}});
    FigureContext context;
    context.addSession({Reduction(session), "Engine"});
    const Places line = buildFigure({"trace"}, context).stacks[0][0].series[0].line;
    REQUIRE(line.size() == 12);
    CHECK(isBlank(line[4].y()));
}

TEST_CASE("Ticks write the filter, and a figure shows only its points", "[reduce][selection]") {
    Session session = twoVariants();
    session.settings.insert("where", "torque > 70 Nm");
    QList<FilterGroup> groups = filterGroups(Reduction(session), {});
    REQUIRE(groups.size() == 2);
    groups[0].choices[1].isTicked = groups[1].choices[0].isTicked = true;
    for (const FilterGroup& group : std::as_const(groups))
        session.settings["where"] = filterWithTicks(Reduction(session), group);
    CHECK(session.settings["where"] ==
          "torque > 70 Nm and Variant = \"cam and port (v2)\" and speed = 2000 rpm");
    groups = filterGroups(Reduction(session), {});
    CHECK((groups[1].choices[0].isTicked && !groups[1].choices[1].isTicked));

    FigureContext context;
    context.addSession({Reduction(session), "Engine"});
    REQUIRE(context.subjects.size() == 1);
    CHECK(context.subjects[0].reduction.usableRows() == Rows{7, 8});
    CHECK(buildFigure({"fuel"}, context).notes.filter("2 of 12 points").size() == 1);
}

TEST_CASE("A split keeps every point with what is noted on it", "[reduce][selection]") {
    Session session = twoVariants();
    setCell(session, "torque", 7, "101", {}, "misread");
    setExcluded(session, {8}, true, "unsteady");
    setCell(session, "Variant", 11, "");
    session.formulas.append({"twice", "", "2*speed"});
    session.settings.insert("where", "Variant = stock and speed = 2000 rpm");
    const QList<Session> parts = splitByFactor(session, "variant");
    REQUIRE(parts.size() == 3);
    CHECK(parts[1].settings.value("where") == "speed = 2000 rpm");
    CHECK(parts[0].rowCount() == 6);
    CHECK(parts[1].name == "cam and port (v2)");
    CHECK(parts[1].points == session.points.mid(6, 5));
    CHECK(parts[1].column("torque")->corrections == session.column("torque")->corrections);
    CHECK(parts[1].exclusionReasons == session.exclusionReasons);
    CHECK(parts[1].formulas == session.formulas);
    CHECK(parts[2].rowCount() == 1);
}

TEST_CASE("Joining what was split gives the same results, in any unit", "[reduce][selection]") {
    Session session = twoVariants();
    setExcluded(session, {8}, true, "unsteady");
    QList<Session> parts = splitByFactor(session, "Variant");
    Column& torque = parts[1].columnFor("torque");
    torque.values = unitNamed(torque.unit).toBase(torque.values);
    torque.unit = "Nm";
    const JoinedSessions joined = joinSessions(parts, "Build");
    CHECK(joined.conflicts.isEmpty());
    CHECK(joined.session.includedRows() == session.includedRows());
    const Reduction before(session);
    const Reduction after(joined.session);
    REQUIRE(factorsOf(after).size() == 1);
    CHECK(factorsOf(after)[0].key == "Build");
    for (const int row : session.includedRows()) {
        for (const QString ref : {"torque", "bsfc", "load_percent"})
            CHECK(after.value(ref, row) == Approx(before.value(ref, row)));
    }
    CHECK(failureOf([&] { splitByFactor(parts[0], "Variant"); }).contains("only one level"));
    CHECK(failureOf([&] { joinSessions({session}, "Build"); }).contains("two sessions"));
}

TEST_CASE("A join changes no result, or says that it would", "[reduce][selection]") {
    const Session diesel =
        withFuel("Diesel", {{"fuel.kind", "diesel"}, {"engine.displacement", "2 L"}});
    const Session blend =
        withFuel("B100", {{"fuel.kind", "biodiesel"}, {"engine.displacement", "2000 cc"}});
    const JoinedSessions joined = joinSessions({diesel, blend}, "Fuel");
    INFO(joined.conflicts.join('\n').toStdString());
    CHECK(joined.conflicts.isEmpty());
    const Reduction reduction(joined.session);
    const double own = Reduction(blend).value("efficiency", 2);
    REQUIRE(own > 1.1 * Reduction(diesel).value("efficiency", 2));
    CHECK(std::abs(reduction.value("efficiency", 14) / own - 1) < 1e-6);
    REQUIRE(factorsOf(reduction).size() == 1);
    CHECK(factorsOf(reduction)[0].levels[1].name == "B100");

    const Session larger =
        withFuel("Larger", {{"fuel.kind", "diesel"}, {"engine.displacement", "3 L"}});
    CHECK(joinSessions({diesel, larger}, "Engine").conflicts.join(' ').contains("BMEP"));
    Session unknown = diesel;
    unknown.settings.remove("engine.displacement");
    CHECK(joinSessions({diesel, unknown}, "Engine").conflicts.join(' ').contains("Displacement"));
}
