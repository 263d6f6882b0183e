#pragma once

#include "core/base/error.h"
#include "core/export/table_writers.h"
#include "core/figure/catalogue.h"
#include "core/import/importer.h"

#include <QCommandLineParser>

namespace dynomap {

enum ExitStatus { Done = 0, BadInput = 1, WrongUsage = 2, FoundErrors = 3 };

class UsageError : public Error {
public:
    using Error::Error;
};

/// Thrown once `--help` has been printed.
class HelpShown : public std::exception {};

/// One command's arguments, with the options and the input and output that all commands share.
class CommandLine {
public:
    enum Inputs { One, Several, Optional };

    explicit CommandLine(QStringList arguments) : arguments_(std::move(arguments)) {}

    /// An option whose `valueName` is FILE counts as an input, which `-o` may not name.
    void addOption(const QString& name, const QString& valueName, const QString& help);
    void addFlag(const QString& name, const QString& help) { addOption(name, {}, help); }
    void parse(const QString& description, Inputs expected);

    [[nodiscard]] bool has(const QString& name) const { return parser_.isSet(name); }
    [[nodiscard]] QString value(const QString& name) const { return parser_.value(name); }
    [[nodiscard]] QStringList values(const QString& name) const { return parser_.values(name); }
    /// Empty where the option is not given.
    [[nodiscard]] QString choice(const QString& name, const QStringList& choices) const;
    /// Blank where the option is not given.
    [[nodiscard]] double number(const QString& name) const;
    /// Of a repeated KEY=VALUE option.
    [[nodiscard]] SettingMap pairs(const QString& name, bool splitAtLast = false) const;
    [[nodiscard]] QString requiredOutput() const;
    [[nodiscard]] QStringList inputs() const { return parser_.positionalArguments(); }
    /// `parse` has checked `-o` itself; this is for names made from it.
    void refuseToReplaceInput(const QString& output) const;

    [[nodiscard]] ImportOptions importOptions() const;
    [[nodiscard]] DisplayUnits units() const;
    [[nodiscard]] CsvStyle csvStyle() const;
    /// The sessions of one input, each still with its `engine.*` settings.
    [[nodiscard]] QList<Session> readSessions(const QString& input, bool allSheets,
                                              SettingMap* preferences = nullptr) const;
    /// All the inputs' sessions, with the preferences of a project among them. With `allSheets`, a
    /// workbook gives a session for each test in it, as on import.
    [[nodiscard]] FigureContext context(bool allSheets = false) const;
    /// Throws where the input holds more than one session.
    [[nodiscard]] FigureContext singleContext() const;

    /// To `-o`, or as CSV to standard output. Notes go to standard error.
    void write(const Table& table) const;
    void writeStream(const std::function<void(QIODevice&)>& produce) const;

private:
    QStringList arguments_;
    QStringList fileOptions_;
    QCommandLineParser parser_;
    mutable QStringList subsets_; ///< Of the last context, for the tables made from it.
};

/// To standard output. Throws where that fails.
void print(const QString& text);
void warn(const QStringList& messages);
/// For no `refs`, those of the whole table.
void reportAssumptions(const QList<Subject>& subjects, const QStringList& refs);

/// Runs `work`, and turns its Error into a UsageError.
template <typename Work>
auto asUsage(const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw UsageError(error.message());
    }
}

int runImport(CommandLine& line);
int runFollow(CommandLine& line);
int runInspect(CommandLine& line);
int runTable(CommandLine& line);
int runPlot(CommandLine& line);
int runMap(CommandLine& line);
int runPlan(CommandLine& line);
int runCompare(CommandLine& line);
int runStudyCommand(CommandLine& line);
int runCheck(CommandLine& line);
int runExplain(CommandLine& line);
int runCycleCommand(CommandLine& line);
int runProbe(CommandLine& line);
int runReport(CommandLine& line);

} // namespace dynomap
