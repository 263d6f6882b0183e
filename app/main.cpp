#include "app/command_line.h"
#include "core/base/audience.h"
#include "core/base/text.h"
#include "core/platform/platform.h"
#include "ui/shell/application.h"

#include <QApplication>
#include <QFileInfo>

namespace dynomap {
namespace {

struct Command {
    int (*run)(CommandLine&) = nullptr;
    bool draws = false;
};

const QMap<QString, Command>& commands() {
    static const QMap<QString, Command> all{
        {"import", {runImport}},   {"table", {runTable}},         {"plot", {runPlot, true}},
        {"map", {runMap}},         {"compare", {runCompare}},     {"check", {runCheck}},
        {"explain", {runExplain}}, {"cycle", {runCycleCommand}},  {"probe", {runProbe}},
        {"inspect", {runInspect}}, {"report", {runReport, true}}, {"plan", {runPlan}},
        {"follow", {runFollow}},   {"study", {runStudyCommand}}};
    return all;
}

QString overview() {
    const QList<std::pair<QString, QString>> uses{
        {"[FILE...]", Text::tr("The window")},
        {"import FILE... -o P.dynomap", Text::tr("Create a project, or add to it")},
        {"follow FILE -o P.dynomap", Text::tr("Keep a project up to date with a growing file")},
        {"[P.dynomap] --follow FILE", Text::tr("The window, following a growing file")},
        {"inspect FILE", Text::tr("What import sees in a file")},
        {"table INPUT", Text::tr("One row per point")},
        {"plot INPUT... --figure NAME -o F", Text::tr("A figure as PNG, SVG or PDF")},
        {"map INPUT --channel ID", Text::tr("Values of a map")},
        {"plan INPUT --count N", Text::tr("The points to measure next")},
        {"compare INPUT INPUT...", Text::tr("Key figures side by side")},
        {"study INPUT... --channel ID", Text::tr("What a fuel, a part or a setting changed")},
        {"check INPUT", Text::tr("Wrong and suspicious readings")},
        {"explain INPUT --channel ID --row N", Text::tr("Where a value came from")},
        {"cycle INPUT --cycle C1", Text::tr("Cycle results")},
        {"probe INPUT...", Text::tr("Probe factors")},
        {"report INPUT... -o R.pdf", Text::tr("The whole report")},
        {"--version", Text::tr("The version")}};
    QString text = Text::tr("Dynomap, a workbench for engine mapping. Usage:") + "\n\n";
    for (const auto& [use, purpose] : uses)
        text += "  dynomap " + use.leftJustified(37) + purpose + '\n';
    return text + '\n' +
           Text::tr("\"dynomap COMMAND --help\" lists the options.\nBuilt-in inputs: %1.")
               .arg("sample:buick, sample:ford, sample:diesel, sample:fuels, sample:traverses") +
           '\n';
}

QString languageIn(const QStringList& arguments) {
    const qsizetype at = arguments.indexOf("--language");
    return at >= 0 ? arguments.value(at + 1)
                   : arguments.filter("--language=").value(0).section('=', 1);
}

int runCommand(const Command& command, const QStringList& arguments, char** argv) {
    // Qt must not take the command's options, such as --session, for its own.
    int ownArguments = 1;
    std::unique_ptr<QCoreApplication> application;
    if (command.draws) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QPA_PLATFORMTHEME", "none");
        application = std::make_unique<QApplication>(ownArguments, argv);
    } else {
        application = std::make_unique<QCoreApplication>(ownArguments, argv);
    }
    platform::prepareProcess();
    nameApplication();
    // A report is read by people who never typed the command.
    setAudience(command.run == runReport ? Audience::Window : Audience::CommandLine);
    // Output never depends on the machine's locale.
    const bool isGerman = languageIn(arguments) == "de";
    QLocale::setDefault(isGerman ? QLocale(QLocale::German) : QLocale::c());
    installLanguage(isGerman ? "de" : "en");
    try {
        CommandLine line(arguments);
        return command.run(line);
    } catch (const HelpShown&) {
        return Done;
    } catch (const UsageError& error) {
        warn({error.message() + ' ' +
              Text::tr("See \"dynomap %1 --help\".").arg(arguments.first())});
        return WrongUsage;
    } catch (const std::exception& error) {
        warn({QString::fromUtf8(error.what())});
        return BadInput;
    }
}

int printInformation(const QString& text) {
    platform::prepareProcess();
    try {
        print(text);
        return Done;
    } catch (const Error& error) {
        warn({error.message()});
        return BadInput;
    }
}

int run(int argc, char** argv) {
    QStringList arguments;
    for (const std::string& argument : platform::arguments(argc, argv))
        arguments.append(QString::fromStdString(argument));
    const QString first = arguments.value(0);
    if (commands().contains(first))
        return runCommand(commands()[first], arguments, argv);
    if (first == "--version")
        return printInformation("dynomap " DYNOMAP_VERSION "\n");
    if (QStringList{"--help", "-h", "help"}.contains(first))
        return printInformation(overview());
    const bool couldBeFile =
        first.contains('.') || first.startsWith("sample:") || QFileInfo::exists(first);
    if (arguments.endsWith("--follow")) {
        warn({Text::tr("--follow needs a file.")});
        return WrongUsage;
    }
    if (first != "--follow" && (first.startsWith('-') || (!first.isEmpty() && !couldBeFile))) {
        warn({Text::tr("Unknown command \"%1\". See \"dynomap --help\".").arg(first)});
        return WrongUsage;
    }
    if (!platform::hasDisplay()) {
        warn({Text::tr("There is no display for the window. The commands need none; see \"dynomap "
                       "--help\".")});
        return BadInput;
    }
    return runWindow(argc, argv);
}

} // namespace
} // namespace dynomap

int main(int argc, char** argv) {
    // Qt warns of a missing runtime folder, or a locale that is not UTF-8, at every start.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type != QtDebugMsg && !message.contains("XDG_RUNTIME_DIR") &&
            !message.contains("UTF-8"))
            dynomap::warn({message});
    });
    return dynomap::run(argc, argv);
}
