#include "core/import/importer.h"

#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/import/advice.h"
#include "core/import/interpretation.h"
#include "core/import/log_import.h"
#include "core/import/logger_channels.h"
#include "core/import/plausibility.h"

#include <QFileInfo>

namespace dynomap {
namespace {

QString summaryOf(const RawTable& table) {
    switch (table.shape) {
    case RawTable::Across:
        return Text::tr("Points, running across the page: %1.").arg(table.rows.size());
    case RawTable::Matrix:
        return Text::tr("Points, from a matrix of speed and load: %1.").arg(table.rows.size());
    default:
        return Text::tr("Rows of data: %1.").arg(table.rows.size());
    }
}

/// One way of reading the table, with what speaks against it.
struct Trial {
    Interpretation meant;
    Session session;
    QList<Absurdity> absurdities;

    [[nodiscard]] bool isPossible() const {
        return meant.obstacles.isEmpty() && absurdities.isEmpty();
    }
};

Trial trialOf(const Source& source, const Interpretation& meant, const ImportOptions& options) {
    Trial trial{meant, {}, {}};
    if (!meant.obstacles.isEmpty())
        return trial;
    trial.session = sessionFrom(source, trial.meant, options);
    if (!meant.isOwn)
        trial.absurdities = absurditiesIn(trial.session);
    return trial;
}

/// Where only one decimal mark makes the engine possible, takes that.
std::optional<Trial> settleDecimalMark(const Source& source, const Assembly& assembly,
                                       ImportOptions options) {
    options.decimalMark = DecimalMark::Point;
    const Trial point = trialOf(source, interpret(source, assembly, options), options);
    options.decimalMark = DecimalMark::Comma;
    const Trial comma = trialOf(source, interpret(source, assembly, options), options);
    const Trial& other = point.isPossible() ? comma : point;
    if (point.isPossible() == comma.isPossible() || other.absurdities.isEmpty())
        return std::nullopt;
    Trial chosen = point.isPossible() ? point : comma;
    chosen.meant.warnings.append(
        point.isPossible()
            ? Text::tr("The decimal mark is a point; with a comma, the engine would be impossible.")
            : Text::tr(
                  "The decimal mark is a comma; with a point, the engine would be impossible."));
    return chosen;
}

bool isSuspect(const Trial& trial, const QString& channel) {
    return std::ranges::any_of(
        trial.absurdities, [&](const Absurdity& each) { return each.suspects.contains(channel); });
}

/// The largest size over the smallest. A wrong mark tears "950" and "1,050" apart.
double spanOf(const Trial& trial, const QString& channel) {
    Range sizes;
    for (const double value :
         trial.session.has(channel) ? trial.session.column(channel)->values : Values())
        sizes.include(value == 0 ? blank : std::abs(value));
    return sizes.high / sizes.low;
}

/// A column of nothing but "1,828" may have another mark than the rest of the file.
Trial withPossibleMarks(const Source& source, const Interpretation& meant,
                        const ImportOptions& options) {
    Trial best = trialOf(source, meant, options);
    Interpretation current = meant;
    for (int i = 0; i < meant.columns.size(); ++i) {
        const ColumnChoice& column = meant.columns[i];
        if (!column.isAmbiguous || !isSuspect(best, column.channel))
            continue;
        Interpretation changed = current;
        changed.columns[i].mark = otherMark(column.mark);
        changed.warnings.append((column.mark == DecimalMark::Point
                                     ? Text::tr("\"%1\" is read with a decimal comma; with a "
                                                "point, the engine would be impossible.")
                                     : Text::tr("\"%1\" is read with a decimal point; with a "
                                                "comma, the engine would be impossible."))
                                    .arg(column.header));
        if (const Trial trial = trialOf(source, changed, options);
            !isSuspect(trial, column.channel) &&
            spanOf(trial, column.channel) < 2 * spanOf(best, column.channel)) {
            best = trial;
            current = changed;
        }
    }
    return best;
}

/// What the file states is read as it stands, with a warning. An assumed unit is asked for.
void reportAbsurdities(Trial& trial) {
    for (const Absurdity& each : std::as_const(trial.absurdities)) {
        const QString text = (each.text + ' ' + each.remedy).trimmed();
        QList<ColumnChoice>& columns = trial.meant.columns;
        Rows assumed;
        for (const QString& key : each.suspects) {
            const auto found = std::ranges::find(columns, key, &ColumnChoice::channel);
            if (found != columns.end() && found->isAssumed && key != "speed" && isEssential(key))
                assumed.append(static_cast<int>(found - columns.begin()));
        }
        if (assumed.isEmpty()) {
            trial.meant.warnings.append(text);
        } else if (trial.meant.obstacles.isEmpty()) {
            columns[assumed[0]].isInDoubt = true;
            columns[assumed[0]].why = text;
            trial.meant.obstacles.append(
                {Obstacle::OpenUnit, text, {assumed[0]}, columns[assumed[0]].channel});
        }
    }
}

/// `logged` is what the assembly's table is a sample of; null where that is the whole.
void readTable(const Source& source, const Assembly& assembly, const ImportOptions& options,
               Import& result, const LoggerTable* logged = nullptr) {
    const Interpretation meant = interpret(source, assembly, options);
    result.headerLines = assembly.table.headerLines;
    result.summary = summaryOf(assembly.table);
    result.columns = meant.columns;
    result.account = meant.assembly.account;
    const bool isMarkOpen =
        !meant.obstacles.isEmpty() && meant.obstacles[0].kind == Obstacle::OpenDecimalMark;
    const auto settled = isMarkOpen ? settleDecimalMark(source, assembly, options) : std::nullopt;
    Trial trial = settled ? *settled : withPossibleMarks(source, meant, options);
    reportAbsurdities(trial);
    result.columns = trial.meant.columns;
    result.account = trial.meant.assembly.account;
    result.warnings += trial.meant.warnings;
    result.obstacles = trial.meant.obstacles;
    result.lacksSpeed = trial.meant.lacksSpeed;
    result.session = std::move(trial.session);
    if (!result.obstacles.isEmpty())
        return;
    std::optional<LogTrace> trace;
    if (logged != nullptr && result.session.rowCount() > 0) {
        const TimeLog whole = wholeLog(*logged, result.session);
        result.session = whole.rows;
        trace = whole.trace;
        result.summary = Text::tr("Rows of data: %1.").arg(result.session.rowCount());
    }
    if (logged != nullptr && options.sheet.isEmpty()) {
        result.session.name = QFileInfo(source.name).completeBaseName();
        result.session.sources = {QFileInfo(source.name).fileName()};
    }
    finishLog(options, trace, result);
    if (!meant.isOwn)
        result.warnings += strayReadingsIn(result.session);
    result.fuelQuestion = fuelQuestionFor(result.session);
}

Import examineSheets(const Source& source, const ImportOptions& options) {
    const SheetChoice choice = chooseSheets(source, options);
    Import result;
    result.warnings = source.notes + choice.notes;
    result.sheets = choice.sheets;
    result.sheet = choice.leader;
    result.hasOtherSheets = !choice.others.isEmpty();
    namingFile(source.name, [&] {
        try {
            if (choice.layouts.isEmpty())
                result.obstacles = {{Obstacle::NoEngineData, noEngineData({})}};
            else
                readTable(source, assemble(choice.layouts), options, result);
        } catch (const Obstructed& error) {
            result.obstacles.append({error.kind, error.message()});
        }
    });
    for (const auto& [range, role] : options.layout.roles)
        result.account.add({result.sheet, range, role, Text::tr("Your choice")});
    return result;
}

Import examineLogger(const Source& source, const ImportOptions& options) {
    Import result;
    result.warnings = source.notes;
    namingFile(source.name, [&] {
        result.channels = chosenChannels(source, options, result.warnings);
        const LoggerTable logged = loggerTable(source, result.channels);
        result.sheet = logged.table.sheet;
        result.sheets = {result.sheet};
        result.hasOtherSheets = !rivalGroups(source).isEmpty();
        try {
            if (result.channels.isEmpty())
                result.obstacles = {{Obstacle::NoEngineData, noEngineData({})}};
            else
                readTable(source, {logged.table, {}, {}, {}}, options, result,
                          logged.channels.isEmpty() ? nullptr : &logged);
        } catch (const Obstructed& error) {
            result.obstacles.append({error.kind, error.message()});
        }
    });
    return result;
}

/// Of two readings of a square matrix, takes the one in which fuel follows speed and load as it
/// does in an engine.
Import settleRivalry(const Source& source, ImportOptions options, Import first) {
    const Grid& sheet = source.sheets[first.sheet];
    const auto rival = std::ranges::find_if(source.sheets, [&](const Grid& other) {
        return other.rivalry == sheet.rivalry && other.name != sheet.name;
    });
    if (rival == source.sheets.end() || !first.obstacles.isEmpty())
        return first;
    options.sheet = rival->name;
    const Import second = examineSheets(source, options);
    const double ratio = willansMisfit(second.session) / willansMisfit(first.session);
    if (!(ratio < 0.75 || ratio > 1 / 0.75)) {
        first.obstacles.append({Obstacle::RivalSheets,
                                Text::tr("The matrix is square, and fits its axes both ways."),
                                {},
                                sheet.rivalry});
        return first;
    }
    Import chosen = ratio < 1 ? second : first;
    chosen.warnings.append(Text::tr("The matrix is square. It is read as \"%1\", as fuel then "
                                    "follows speed and load as it does in an engine.")
                               .arg(source.sheets[chosen.sheet].name));
    return chosen;
}

} // namespace

Import examine(const Source& source, const ImportOptions& options) {
    if (source.logger)
        return examineLogger(source, options);
    const Import result = examineSheets(source, options);
    const bool isOpen = (options.sheet.isEmpty() || options.joining == Joining::SameFuel) &&
                        !source.sheets.value(result.sheet).rivalry.isEmpty();
    return isOpen ? settleRivalry(source, options, result) : result;
}

Import importSource(const Source& source, const ImportOptions& options, Audience audience) {
    Import result = examine(source, options);
    if (!result.obstacles.isEmpty())
        throw Error(source.name + ": " + adviceFor(source, options, result, audience));
    return result;
}

} // namespace dynomap
