#include "core/model/edits.h"
#include "core/report/shown_figures.h"
#include "core/store/project_file.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/window_driver.h"
#include "ui/report/pages.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

FigureContext reportOf(const QList<Session>& sessions) {
    FigureContext context;
    for (const Session& session : sessions)
        context.addSession({Reduction(session), session.name});
    return context;
}

Report withSections(const FigureContext& context, const QStringList& sections) {
    ReportChoice choice;
    choice.sections = sections;
    return composeReport(context, choice);
}

QString allTextOf(const Report& report) {
    QStringList texts;
    for (const ReportBlock& block : report.blocks) {
        if (const auto* paragraph = std::get_if<ReportParagraph>(&block)) {
            texts.append(paragraph->text);
        } else if (const auto* drawn = std::get_if<ReportFigure>(&block)) {
            texts.append(drawn->caption);
            for (const Figure& figure : drawn->figures)
                texts += figure.notes;
        } else if (const auto* table = std::get_if<ReportTable>(&block)) {
            texts << table->table.title << table->table.notes;
            for (const TableColumn& column : table->table.columns)
                texts << column.heading() << column.texts;
        }
    }
    return texts.join('\n');
}

Session ratedCurve(const QByteArray& settings = {}) {
    Session session = importText("# engine.rated_torque = 200 Nm\n" + settings +
                                 "speed [rpm],torque [Nm],barometer [kPa]\n1000,150,99\n"
                                 "2000,180,99\n3000,190,99\n4000,170,99\n5000,140,99\n")
                          .session;
    session.name = "Curve";
    return session;
}

/// Five loads at each of five speeds, up to 192 Nm; `droop` bends the top towards both ends.
QByteArray mapRows(double droop, const QString& more = {}, double bsfc = 260) {
    QString rows;
    for (int line = -2; line <= 2; ++line) {
        for (int load = 1; load <= 5; ++load) {
            const double speed = 2500 + 500 * line;
            const double torque = (192 - droop * line * line) * load / 5;
            rows += QString("%1,%2,%3%4\n")
                        .arg(speed)
                        .arg(torque)
                        .arg(bsfc * speed * (torque + 8) / 9549e3)
                        .arg(more);
        }
    }
    return rows.toUtf8();
}

const QByteArray mapHead = "speed [rpm],torque [Nm],fuel_flow [kg/h]";

QString reportTextOf(const QList<QByteArray>& files,
                     const QStringList& sections = {"summary", "key_figures"}) {
    QList<Session> sessions;
    for (const QByteArray& file : files) {
        sessions.append(importText(file).session);
        sessions.last().name = QString("Run %1").arg(sessions.size());
    }
    return allTextOf(withSections(reportOf(sessions), sections));
}

} // namespace

TEST_CASE("Page one claims no more against the rating than the uncertainty allows", "[report]") {
    const auto summaryWith = [](const QByteArray& settings) {
        return allTextOf(withSections(reportOf({ratedCurve(settings)}), {"summary"}));
    };
    CHECK(summaryWith({}).contains("Peak torque is 5.0 % below the rating of 200.0 Nm."));
    CHECK(summaryWith({}).contains("too few repeats or stated accuracies"));
    CHECK(summaryWith("# uncertainty.torque = 1 Nm\n").contains("is 5.0 ± 1.0 % below"));
    CHECK(summaryWith("# uncertainty.torque = 8 Nm\n").contains("cannot be told from the rating"));
}

TEST_CASE("A torque curve gets two pages, which tell what was left out", "[report]") {
    Session session = ratedCurve();
    setExcluded(session, {4}, true, "misfire");
    const Report report = composeReport(reportOf({session}), {});
    CHECK(layOut(report).pages.size() == 2);
    const QString text = allTextOf(report);
    CHECK(text.contains("Points used: 4 of 5. Excluded: 1."));
    CHECK(text.contains("The same at every point: Barometer: 99 kPa."));
    CHECK(!text.contains("Barometer [kPa]"));
    CHECK(std::get<ReportTable>(report.blocks.last()).table.columns.last().texts[4] == "excluded");
}

TEST_CASE("Two engines take 18 pages at most, in one unit system, with caveats once", "[report]") {
    const Report report =
        composeReport(reportOf({sessionOf("sample:buick"), sessionOf("sample:ford")}), {});
    CHECK(layOut(report).pages.size() <= 18);
    const QString text = allTextOf(report);
    CHECK(text.count("The power corrections differ") == 1);
    CHECK(text.contains("7.456 L"));
    CHECK(!text.contains("in³"));
    CHECK(text.contains("CO is probably 0.596 %"));
}

TEST_CASE("Many sessions share their methods, and a study leads its report", "[report]") {
    QList<Session> sessions(24, ratedCurve());
    for (int i = 0; i < sessions.size(); ++i)
        sessions[i].name = QString("Run %1").arg(i);
    const QString methods = allTextOf(withSections(reportOf(sessions), {"methods"}));
    CHECK(methods.count("Equations used") == 1);
    CHECK(!methods.contains("Run 7"));
    const Report study = withSections(reportOf({sessionOf("sample:fuels")}), {"summary", "study"});
    CHECK(std::get<ReportParagraph>(study.blocks[2]).text.contains("B100: BSFC is 12.8 ± 0.3 %"));
}

TEST_CASE("Point tables hold the chosen columns", "[report]") {
    ReportChoice choice;
    choice.sections = QStringList{"points"};
    choice.columns = {"power", "nox", "speed"};
    const Report report =
        composeReport(reportOf({ratedCurve()}), ReportChoice::fromJson(choice.toJson()));
    QStringList ids;
    for (const TableColumn& column : std::get<ReportTable>(report.blocks.last()).table.columns)
        ids.append(column.id);
    CHECK(ids == QStringList{"point", "power", "speed"});
}

TEST_CASE("The project keeps the tuned map and the one in sight for its report", "[report]") {
    WindowDriver user;
    user.click(user.window, "start-diesel");
    user.press(Qt::Key_2, Qt::ControlModifier);
    user.settle();
    user.window.currentView().setTuning({{"title", "Island"}});
    user.choose(user.window.currentView(), "channel", "efficiency");
    user.choose(user.window.currentView(), "y", "bmep");
    user.settle();
    user.expect([](QWidget& dialog) { dialog.close(); });
    user.trigger("report");
    const QString path = user.folder.filePath("tuned.dynomap");
    saveProject(path, user.window.document().project());
    FigureContext saved = reportOf({sessionOf("sample:diesel")});
    saved.preferences = loadProject(path).project.preferences;
    const Report report = withSections(saved, {"maps"});
    CHECK(std::get<ReportFigure>(report.blocks[1]).caption == "Island");
    const auto& inSight = std::get<ReportFigure>(report.blocks.last());
    CHECK(inSight.caption.startsWith("Efficiency"));
    CHECK(inSight.figures[0].stacks[0][0].y.title.startsWith("BMEP"));
}

TEST_CASE("Highest loads are not passed off as full load", "[report]") {
    const QByteArray map = mapHead + '\n' + mapRows(6);
    const QString low = reportTextOf({"# engine.rated_torque = 320 Nm\n" + map});
    CHECK(low.contains("Full load was probably not run"));
    CHECK(!low.contains("below the rating"));
    CHECK(!low.contains("against rating"));
    CHECK(!low.contains("Performance at full load"));
    CHECK(!low.contains("Repeated modes"));
    const QString close = reportTextOf({"# engine.rated_torque = 190 Nm\n" + map});
    CHECK(close.contains("The highest loads were taken for full load"));
    CHECK(close.contains("by +1.1 %, which may be scatter"));
    const QString open =
        reportTextOf({"# engine.rated_torque = 320 Nm\nspeed [rpm],torque [Nm],throttle [%]\n"
                      "1000,150,100\n2000,180,100\n3000,192,100\n4000,170,100\n5000,140,100\n"});
    CHECK(open.contains("40.0 % below the rating"));
    CHECK(!open.contains("taken for full load"));
}

TEST_CASE("A fuel study at part load has no peaks", "[report]") {
    const QString text =
        reportTextOf({mapHead + ",fuel\n" + mapRows(0, ",Diesel") + mapRows(0, ",B20", 270)},
                     {"summary", "key_figures", "figures"});
    CHECK(text.contains("Best measured BSFC"));
    CHECK(!text.contains("Peak"));
    CHECK(!text.contains("Performance at full load"));
    CHECK(!text.contains("Highest loads that were run"));
}

TEST_CASE("Peaks of tests over different speeds get no difference", "[report]") {
    const QByteArray slow = "speed [rpm],torque [Nm]\n1000,150\n1500,190\n2000,180\n2500,175\n";
    const QString text = reportTextOf({slow, slow + "3000,170\n4000,160\n5000,110\n"});
    CHECK(text.contains("Peak power is not compared"));
    CHECK(text.contains("Peak torque differs by less than 0.1 %"));
    CHECK(!text.contains("46.3"));
}

TEST_CASE("Page one counts only the samples and speeds of the pulls", "[report]") {
    QString log = "time [s],speed [rpm],torque [Nm],throttle [%]\n";
    for (int i = 0; i < 300; ++i) {
        const int step = i % 150 - 50;
        const double speed = step < 0 ? 900 : 2000 + 40 * step;
        log += QString("%1,%2,%3,%4\n")
                   .arg(0.1 * i)
                   .arg(speed)
                   .arg(step < 0 ? 5 : 400 - 0.03 * (step - 50) * (step - 50))
                   .arg(step < 0 ? 3 : 100);
    }
    const QString text = reportTextOf({log.toUtf8()});
    CHECK(text.contains("Full-load curve, 2000 to 5960 rpm."));
    CHECK(text.contains("Points used: 200 of 300. Outside the pulls that count: 100."));
}

TEST_CASE("A doubt about the fuel is an open finding", "[report]") {
    const QByteArray map = mapHead + '\n' + mapRows(6, {}, 195);
    const QString text = reportTextOf({map}, {"summary", "findings"});
    CHECK(text.count("Diesel is likely") == 2);
    CHECK(!text.contains("no open finding"));
    CHECK(!reportTextOf({"# fuel.kind = diesel\n" + map}).contains("is likely"));
}

TEST_CASE("Two sessions share their accuracies, and only used signs are explained", "[report]") {
    const QByteArray head = "# uncertainty.torque = 1 %\nspeed [rpm],torque [Nm]\n";
    const QString text = reportTextOf({head + "1000,150\n2000,180\n3000,190\n4000,170\n5000,120\n",
                                       head + "1000,151\n2000,180\n3000,191\n4000,171\n5000,120\n"},
                                      {"summary", "key_figures", "study"});
    CHECK(text.count("Instrument accuracies") == 1);
    CHECK(text.count("± is the 95 % uncertainty.") == 1);
    CHECK(!text.contains("* is beyond"));
    CHECK(text.contains("(+1\u00a0%)"));
}

TEST_CASE("The small map has no symbols, and tables have minus signs", "[report]") {
    const Report report = withSections(
        reportOf(
            {importText("# engine.rated_torque = 200 Nm\n" + mapHead + '\n' + mapRows(6)).session}),
        {"summary", "key_figures", "maps"});
    const auto map = std::ranges::find_if(report.blocks, [](const ReportBlock& block) {
        const auto* drawn = std::get_if<ReportFigure>(&block);
        return drawn != nullptr && drawn->caption == "BSFC map";
    });
    REQUIRE(map != report.blocks.end());
    for (const Series& series : std::get<ReportFigure>(*map).figures[0].stacks[0][0].series)
        CHECK(series.marker == Marker::None);
    CHECK(!allTextOf(report).contains("a factor of 1.0"));
    QStringList words;
    for (const QList<PageItem>& page : layOut(report).pages) {
        for (const PageItem& item : page)
            words.append(item.text);
    }
    CHECK(words.contains("−4.0"));
}

TEST_CASE("A surface that was only turned is reported while it is in sight", "[report]") {
    SettingMap preferences;
    storeFigureTuning(preferences, {"surface:bsfc"}, {{"azimuth", "40"}});
    CHECK(shownFigures(preferences).isEmpty());
    storeFiguresInSight(preferences, {{"surface:bsfc"}});
    CHECK(shownFigures(preferences)["surface:bsfc"].options["azimuth"] == "40");
    storeFiguresInSight(preferences, {{"map:bsfc"}});
    CHECK(shownFigures(preferences).keys() == QStringList{"map:bsfc"});
}

TEST_CASE("Files that are opened together are reported together", "[report]") {
    WindowDriver user;
    user.window.files().open({"sample:buick", "sample:ford"});
    CHECK(user.window.document().context().sessions.size() == 2);
}

TEST_CASE("A report says what is uncorrected, and why a point is excluded", "[report]") {
    const QString text =
        reportTextOf({"speed [rpm],torque [Nm],excluded,note\n1000.000,150,,\n2000.000,180,,\n"
                      "2500.000,90,1,belt slipped\n3000.000,190,,\n4000.000,170,,\n"},
                     {"summary", "changes", "methods"});
    CHECK(text.contains("not corrected to standard air"));
    CHECK(text.contains("still rising"));
    CHECK(text.contains("belt slipped"));
    CHECK_FALSE(text.contains("No default was assumed"));
}

TEST_CASE("A report counts and marks a point that its map leaves out", "[report]") {
    Session session = syntheticEngine(6, 6);
    session.columnFor("fuel_flow").values[15] *= 1.5;
    const QString text = allTextOf(withSections(reportOf({session}), {"summary", "points"}));
    CHECK(text.contains("contradict them: 1."));
    CHECK(text.count("not in the fuel map") == 1);
}
