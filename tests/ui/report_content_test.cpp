#include "core/model/edits.h"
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
