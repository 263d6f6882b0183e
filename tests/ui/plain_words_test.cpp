// No id reaches the window or a report, in either language.

#include "core/check/finding.h"
#include "core/check/review.h"
#include "core/model/plain_names.h"
#include "core/reduce/explanation.h"
#include "core/reduce/remarks.h"
#include "core/reduce/setting_remarks.h"
#include "tests/catch.h"
#include "tests/cell/csv_file.h"
#include "tests/support/data.h"
#include "tests/support/internal_names.h"
#include "tests/support/window_driver.h"
#include "ui/inspector/value_story.h"
#include "ui/shell/application.h"

#include <QComboBox>
#include <QProcess>
#include <QTabWidget>

using namespace dynomap;
using namespace dynomap::test;

namespace {

constexpr auto wordsLanguage = "DYNOMAP_TEST_LANGUAGE";

void readFindings(NameHunt& hunt, const Reduction& reduction) {
    for (const Finding& finding : checkSession(reduction)) {
        const OldAndNew remedy = remedyOf(finding, reduction, {});
        for (const QString& text : {finding.message, remedy.subject, remedy.before, remedy.after})
            hunt.read(text);
    }
    for (const QString& text :
         settingRemarks(reduction) + QStringList{whyNoMap(reduction), whyNoFullLoad(reduction)})
        hunt.read(text);
}

void readExplanations(NameHunt& hunt, const Reduction& reduction) {
    for (const Channel& channel : allChannels()) {
        hunt.read(failureOf([&] { requireChannel(reduction, channel.id); }));
        if (!reduction.has(channel.id) || isTextChannel(reduction, channel.id))
            continue;
        if (const Rule* rule = reduction.ruleAt(channel.id, 1);
            rule != nullptr && hunt.seen.contains(rule->printed()))
            continue;
        const Explanation story = explain(reduction, channel.id, 1, {}, Audience::Window);
        QStringList texts = story.remarks;
        texts << story.label << story.equation << story.withNumbers << story.source;
        for (const ExplainedInput& input : story.inputs)
            texts << input.symbol << input.label << input.value << input.remark;
        for (const QString& text : std::as_const(texts))
            hunt.read(text);
    }
}

void readEveryPane(NameHunt& hunt, WindowDriver& user) {
    hunt.read(user.window.table().model(), 2);
    const auto& views = user.find<QTabWidget>("views");
    for (int tab = 0; tab < views.count(); ++tab) {
        user.press(static_cast<Qt::Key>(Qt::Key_1 + tab), Qt::ControlModifier);
        user.settle();
        hunt.read(user.window);
    }
    for (QTabWidget* tabs : user.window.findChildren<QTabWidget*>()) {
        for (int tab = 0; tabs != &views && tabs->isVisible() && tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            hunt.read(user.window);
        }
    }
    user.otherDialogs = [&](QWidget& dialog) {
        hunt.read(dialog);
        QTest::keyClick(&dialog, Qt::Key_Escape);
    };
    for (const char* action : {"accuracies", "changes"})
        user.trigger(action);
    user.otherDialogs = {};
}

QList<Session> sessionsToRead() {
    QList<Session> sessions;
    for (const char* sample : {"ford", "diesel", "fuels", "traverses"}) {
        sessions.append(sessionOf(QString("sample:") + sample));
        sessions.last().name = "Sample"; // The file's name, "diesel", is also the id of a fuel.
    }
    Session misset = sessionOf("buick455-verified.csv");
    misset.settings.insert({{"hc_basis", "wet"}, {"brake.arm", "1 m"}, {"engine.valve_lift", "9"}});
    sessions.append(misset);
    for (const int seed : {2001, 2002}) {
        const QByteArray file = cell::csvOf(cell::record(cell::Setup::random(seed)));
        failureOf([&] { sessions.append(importText(file).session); });
    }
    QByteArray log = "time [s],speed [rpm],torque [Nm],fuel_flow [kg/h],Knock\n";
    for (int i = 0; i < 600; ++i)
        log += QString("%1,%2,%3,%4,%5\n")
                   .arg(i)
                   .arg(1500 + i / 200 * 500 + i % 3)
                   .arg(50 + i / 100 % 2 * 50)
                   .arg(3 + std::floor(i / 100.0) + 0.01 * (i % 2))
                   .arg(i % 5)
                   .toUtf8();
    ImportOptions averaging;
    averaging.steady.emplace();
    sessions.append(importText(log, averaging).session);
    REQUIRE(sessions.last().has("fuel_flow_sd"));
    return sessions;
}

QString valuePaneOf(WindowDriver& user, const QString& ref) {
    auto* story = user.window.findChild<ValueStory*>();
    for (QTabWidget* tabs : user.window.findChildren<QTabWidget*>()) {
        if (tabs->indexOf(story) >= 0)
            tabs->setCurrentWidget(story);
    }
    user.clickCell(0, ref);
    return story->toPlainText();
}

void openInWindow(WindowDriver& user, const Session& session) {
    int id = -1;
    user.window.document().edit({}, [&](Project& project) { id = project.addSession(session); });
    user.window.document().setCurrent(id);
    user.settle();
}

} // namespace

TEST_CASE("No internal name reaches the window or a report", "[window][words]") {
    const bool isEnglish = !qEnvironmentVariableIsSet(wordsLanguage);
    if (!isEnglish) {
        installLanguage("de");
        QLocale::setDefault(QLocale::German);
        REQUIRE(settingLabel("engine.bore") == "Bohrung");
    }
    NameHunt hunt(isEnglish);
    const QList<Session> sessions = sessionsToRead();
    REQUIRE(sessions.size() > 6);
    for (const Session& session : sessions) {
        hunt.allow(session);
        readFindings(hunt, Reduction(session));
        readExplanations(hunt, Reduction(session));
        FigureContext context;
        context.subjects.append({Reduction(session), "A"});
        hunt.read(composeReport(context, {}));
        WindowDriver user;
        openInWindow(user, session);
        readEveryPane(hunt, user);
    }
    for (const SettingSpec& spec : settingSpecs()) {
        for (const char* value : {"?", "-1 mm"})
            hunt.read(failureOf([&] { checkedSetting(spec.key, value); }));
    }
    for (const QString& method : findSetting("emissions")->choices) {
        Session session = sessions[0];
        session.settings.insert("emissions", method);
        readExplanations(hunt, Reduction(session));
    }
    CHECK(hunt.seen.size() > 2000);
    INFO(hunt.leaks.join('\n').toStdString());
    CHECK(hunt.leaks.isEmpty());
}

TEST_CASE("Nor does one in German", "[window][words]") {
    // A process of its own, so that no German label stays behind for other tests.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(wordsLanguage, "de");
    QProcess tests;
    tests.setProcessEnvironment(environment);
    tests.start(QCoreApplication::applicationFilePath(), {"No internal name reaches*"});
    REQUIRE(tests.waitForFinished(-1));
    const QByteArray output = tests.readAllStandardOutput();
    INFO(output.toStdString());
    CHECK(output.contains("All tests passed"));
}

TEST_CASE("The hunt for internal names finds them", "[window][words]") {
    for (const char* text : {"(j816b)", "engine.stroke: no", "fuel_flow_sd", "use --set", "berc"}) {
        NameHunt hunt(true);
        hunt.read(QString(text));
        CHECK(hunt.leaks.size() == 1);
    }
    NameHunt german(false);
    german.read(QString("HC-Basis: wet"));
    CHECK(german.leaks.size() == 1);
}

TEST_CASE("A remedy names a setting's values in plain words", "[check][words]") {
    Session session = reduceText("speed [rpm],torque [Nm]\n2000,100\n").session();
    session.settings.insert("hc_basis", "wet");
    Finding finding;
    finding.setting = {"hc_basis", "dry"};
    const OldAndNew remedy = remedyOf(finding, Reduction(session), {});
    CHECK(remedy.before == "Wet");
    CHECK(remedy.after == "Dry");
}

TEST_CASE("The Value pane speaks in the display units", "[window][words]") {
    WindowDriver user;
    openInWindow(user, reduceText("speed [rpm],torque [Nm]\n2000,333.667\n").session());
    user.trigger("units-us");
    // 333.667 Nm is 246.10 lb-ft, and at 2000 rpm 69.883 kW or 93.715 hp.
    const QString power = valuePaneOf(user, "power");
    INFO(power.toStdString());
    CHECK(power.contains("Power = " + user.text(0, "power") + " hp"));
    CHECK(power.contains("= 69.883 kW = 93.7"));
    CHECK(power.contains("Torque, 246.1 " + showUnit("lb-ft")));
    const QString torque = valuePaneOf(user, "torque");
    CHECK(torque.contains("Torque = 246.1 " + showUnit("lb-ft")));
    CHECK(torque.contains("Recorded as 333.667"));
}

TEST_CASE("A finding rounds a long number, and accepting it does not", "[check][words]") {
    Project project;
    const int id = project.addSession(
        reduceText("speed [rpm],torque [Nm],power [kW],fuel_flow [kg/h],bsfc [g/kWh]\n"
                   "1000,100.001,10.4721,3.142,300.0\n"
                   "1500,150.002,23.5623,7.069,300.0\n2000,3336.67,69.8831,20.965,300.0\n2500,200."
                   "003,52.3607,15.708,300.0\n"
                   "3000,210.004,65.9747,19.792,300.0\n3500,220.005,80.6360,24.191,300.0\n")
            .session());
    const Findings findings = checkSession(Reduction(project, id));
    REQUIRE(!findings.isEmpty());
    INFO(findings[0].message.toStdString());
    CHECK(findings[0].message.contains("333.7 N"));
    CHECK(!findings[0].message.contains("3336.67"));
    acceptFinding(project, id, findings[0]);
    CHECK(project.session(id)->cellText("torque", 2) == "333.667");
}
