#include "app/command_line.h"

#include "app/remarks.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/platform/platform.h"
#include "core/reduce/explanation.h"
#include "core/store/project_file.h"
#include "core/table/filtered_table.h"

namespace dynomap {
namespace {

class StandardOutput : public QIODevice {
public:
    StandardOutput() { QIODevice::open(WriteOnly | Unbuffered); }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override {
        if (!platform::print(platform::Stream::Output, {data, static_cast<size_t>(size)})) {
            const QString cause = writeFailure();
            throw Error(Text::tr("Cannot write to standard output: %1").arg(cause));
        }
        return size;
    }
};

} // namespace

void CommandLine::addOption(const QString& name, const QString& valueName, const QString& help) {
    parser_.addOption({name, help, valueName});
    if (valueName == "FILE" || name == "cycle") // A cycle is a name or a file.
        fileOptions_.append(name);
}

void CommandLine::parse(const QString& description, Inputs expected) {
    parser_.addOption({QStringList{"o", "output"},
                       Text::tr("Write to FILE; its extension picks the format."), "FILE"});
    addOption("units", "metric|us", Text::tr("Units of the output."));
    addFlag("decimal-comma", Text::tr("Write CSV with semicolons and decimal commas."));
    addOption("engine", "NAME", Text::tr("Choose an engine of a project; may be repeated."));
    addOption("session", "NAME", Text::tr("Choose a session of a project; may be repeated."));
    addOption("set", "KEY=VALUE", Text::tr("Override a setting; may be repeated."));
    addOption("where", "CONDITION",
              Text::tr("Only these points, as in the table's filter; may be repeated."));
    addOption("method", "NAME", findSetting("method")->choices.join(", "));
    addOption("define", "NAME[UNIT]=FORMULA",
              Text::tr("Add a channel of your own; may be repeated."));
    addOption("assume", "metric|us", Text::tr("Units of the columns that state none."));
    addOption("column", "HEADER=ID[:UNIT]",
              Text::tr("Say what a column is; the id \"keep\" leaves it unrecognised."));
    addOption("constant", "ID=VALUE UNIT",
              Text::tr("A reading that the file leaves out; may be repeated."));
    addOption("sheet", "NAME", Text::tr("The sheet of a workbook."));
    addFlag("join-sheets", Text::tr("Read all sheets with data as one test."));
    addFlag("each-column", Text::tr("Read each column of torque or power as a curve of its own."));
    addOption("range", "CELLS", Text::tr("Where the table stands, with its header, as in B3:F20."));
    addOption(
        "role", "CELLS=ROLE",
        Text::tr("Say what cells or lines are; may be repeated: %1.").arg(roleIds().join(", ")));
    addFlag("remember", Text::tr("Know the names that --column assigns in later files too."));
    addFlag("no-remembered", Text::tr("Do without the names that you assigned before."));
    addOption("header-line", "N", Text::tr("The line that holds the column names."));
    addOption("decimal", "point|comma", Text::tr("The input's decimal mark."));
    addOption("encoding", "NAME", Text::tr("The input's text encoding."));
    addFlag(
        "turn-sign",
        Text::tr(
            "Turn the sign of torque and power, where the dynamometer counts load as negative."));
    addOption("boundary", "FILE", Text::tr("Take the top of the map from this full-load curve."));
    addFlag("steady", Text::tr("Average the steady stretches of a time log into points."));
    addOption("steady-speed", "RPM", Text::tr("Speed tolerance"));
    addOption("steady-torque", "NM", Text::tr("Torque tolerance"));
    addOption("steady-duration", "S", Text::tr("Shortest stretch"));
    addOption("steady-last", "S", Text::tr("Average only the last seconds of each step."));
    addOption("delay", "ID=S",
              Text::tr("How late an analyser or a meter answers; may be repeated."));
    addOption("stretch", "ROW=START:END",
              Text::tr("Average a point of a log over other seconds; may be repeated."));
    addOption("channels", "NAME,...",
              Text::tr("The channels to read from a logger's file; * stands for any text."));
    addOption("language", "en|de", Text::tr("Language of messages, figures and reports."));
    parser_.addOption({QStringList{"h", "help"}, Text::tr("Show this help.")});
    parser_.setApplicationDescription(description);
    parser_.addPositionalArgument("INPUT",
                                  Text::tr("A data file, a .dynomap project, or sample:NAME."),
                                  arguments_.value(0) + (expected == One ? " INPUT" : " INPUT..."));
    if (!parser_.parse(arguments_))
        throw UsageError(parser_.errorText());
    if (has("help")) {
        print(parser_.helpText());
        throw HelpShown();
    }
    if (expected == One && inputs().size() != 1)
        throw UsageError(Text::tr("Give exactly one input."));
    if (expected == Several && inputs().isEmpty())
        throw UsageError(Text::tr("Give one input at least."));
    if (has("output"))
        refuseToReplaceInput(value("output"));
}

void CommandLine::refuseToReplaceInput(const QString& output) const {
    QStringList files = inputs();
    if (arguments_.value(0) == "import") // It adds to a project, and so keeps what was there.
        files.removeIf(isProjectPath);
    for (const QString& option : fileOptions_)
        files += values(option);
    for (const QString& file : std::as_const(files)) {
        if (wouldReplace(output, file))
            throw Error(Text::tr("Writing %1 would overwrite the input %2. Give -o another name.")
                            .arg(output, file));
    }
}

QString CommandLine::choice(const QString& name, const QStringList& choices) const {
    if (has(name) && !choices.contains(value(name)))
        throw UsageError(Text::tr("%1: \"%2\" is not one of %3.")
                             .arg("--" + name, value(name), choices.join(", ")));
    return value(name);
}

double CommandLine::number(const QString& name) const {
    const auto parsed = parseNumber(value(name));
    if (has(name) && !parsed)
        throw UsageError(Text::tr("%1: \"%2\" is not a number.").arg("--" + name, value(name)));
    return parsed ? parsed->value : blank;
}

SettingMap CommandLine::pairs(const QString& name, bool splitAtLast) const {
    SettingMap map;
    for (const QString& pair : values(name)) {
        const qsizetype at = splitAtLast ? pair.lastIndexOf('=') : pair.indexOf('=');
        if (at <= 0)
            throw UsageError(
                Text::tr("%1: \"%2\" must have the form NAME=VALUE.").arg("--" + name, pair));
        map.insert(pair.left(at).trimmed(), pair.mid(at + 1).trimmed());
    }
    return map;
}

QString CommandLine::requiredOutput() const {
    if (!has("output"))
        throw UsageError(Text::tr("Name the output file with -o."));
    return value("output");
}

DisplayUnits CommandLine::units() const {
    return {choice("units", {"metric", "us"}) == "us" ? UnitSystem::Us : UnitSystem::Metric};
}

CsvStyle CommandLine::csvStyle() const {
    if (extensionOf(value("output")) == "tsv")
        return CsvStyle::Tabs;
    return has("decimal-comma") ? CsvStyle::SemicolonComma : CsvStyle::CommaPoint;
}

void CommandLine::writeStream(const std::function<void(QIODevice&)>& produce) const {
    if (has("output")) {
        writeFile(value("output"), produce);
        return;
    }
    StandardOutput out;
    produce(out);
}

void CommandLine::write(const Table& table) const {
    const Table marked = markedAsSubset(table, subsets_);
    warn(marked.notes);
    if (has("output"))
        exportTables(value("output"), {marked}, csvStyle());
    else
        writeStream([&](QIODevice& out) { writeCsv(out, table, csvStyle()); });
}

void print(const QString& text) {
    StandardOutput().write(text.toUtf8());
}

void warn(const QStringList& messages) {
    for (const QString& message : messages)
        platform::print(platform::Stream::Errors, ("dynomap: " + message + '\n').toStdString());
}

void reportAssumptions(const QList<Subject>& subjects, const QStringList& refs) {
    QList<QStringList> remarks;
    for (const Subject& subject : subjects) {
        const QStringList assumed = assumptionsBehind(
            subject.reduction, refs.isEmpty() ? tableRefs(subject.reduction) : refs);
        remarks.append(QStringList{
            assumed.isEmpty() ? QString() : Text::tr("Assumed: %1").arg(assumed.join("; "))});
    }
    warnOfEach(subjects, remarks);
}

} // namespace dynomap
