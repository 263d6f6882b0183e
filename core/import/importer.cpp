#include "core/import/importer.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/import/advice.h"
#include "core/log/steady.h"
#include "core/meaning/assignment.h"
#include "core/meaning/column_reader.h"
#include "core/meaning/conditions.h"
#include "core/meaning/fuel_columns.h"
#include "core/meaning/preamble.h"
#include "core/meaning/shorthand.h"
#include "core/model/edits.h"
#include "core/model/own_names.h"
#include "core/model/qualifiers.h"

#include <QFileInfo>
#include <algorithm>

namespace dynomap {
namespace {

/// VECTO goes by position and ignores what the header says.
void applyVectoColumns(const QString& extension, RawTable& table, QStringList& warnings) {
    static const QMap<QString, QStringList> formats{
        {"vmap", {"speed [rpm]", "torque [Nm]", "fuel_flow [g/h]"}},
        {"vfld", {"speed [rpm]", "torque [Nm]", "motoring_torque [Nm]"}}};
    const QStringList names = formats.value(extension);
    for (int i = 0; i < std::min(names.size(), table.headings.size()); ++i) {
        Heading& heading = table.headings[i];
        const Heading fixed = Heading::parse(names[i]);
        const auto stated = recognise(heading);
        if (stated && stated->channel != fixed.name)
            continue; // Newer files may order their named columns freely.
        if (stated && !stated->unit.isEmpty() && stated->unit != fixed.unit)
            warnings.append(Text::tr("\"%1\" is read in %2, as VECTO would read it.")
                                .arg(heading.text, fixed.unit));
        heading = {heading.text, fixed.name, fixed.unit};
    }
}

void dropDerivedColumns(const QStringList& derived, RawTable& table) {
    for (int i = static_cast<int>(table.headings.size()) - 1; i >= 0; --i) {
        if (derived.contains(table.headings[i].name)) {
            table.headings.removeAt(i);
            table.columns.removeAt(i);
        }
    }
}

bool holdsEngineData(const QList<ColumnChoice>& columns, const Preamble& preamble) {
    Session probe;
    int measured = 0;
    int essential = 0;
    int exact = 0;
    for (const Condition& condition : preamble.conditions)
        probe.columnFor(condition.channel);
    for (const ColumnChoice& column : columns) {
        if (column.channel.isEmpty())
            continue;
        probe.columnFor(column.channel);
        if (!column.isText && column.channel != "time") {
            ++measured;
            exact += column.name == column.channel && !column.isInDoubt ? 1 : 0;
            essential += isEssential(column.channel) ? 1 : 0;
        }
    }
    const bool hasSpeedOrLoad = probe.has("speed") || probe.has("torque") || probe.has("bmep") ||
                                probe.has("torque_corrected") || essential >= 2;
    return probe.isTraverse() || exact >= 2 ||
           (hasSpeedOrLoad && essential >= 1 &&
            measured + (preamble.conditions.isEmpty() ? 0 : 1) >= 2);
}

QString refusalFor(const QList<ColumnChoice>& columns) {
    QStringList headers;
    for (const ColumnChoice& column : columns)
        headers.append('"' + column.header.left(40) + '"');
    return Text::tr("No engine data found. Looked for a table with engine speed and torque, power "
                    "or BMEP, or for an exhaust traverse.") +
           ' ' +
           (headers.isEmpty() ? Text::tr("Found no table.")
                              : Text::tr("Found the columns %1.").arg(briefList(headers, 12)));
}

int chooseSheet(const Source& source, const QString& wanted, QStringList& warnings) {
    QStringList names;
    for (const Grid& sheet : source.sheets)
        names.append(sheet.name);
    if (!wanted.isEmpty() && names == QStringList{QString()})
        throw Error(Text::tr("%1 is not a workbook; leave out --sheet.").arg(source.name));
    if (!wanted.isEmpty() && !names.contains(wanted))
        throw Error(Text::tr("There is no sheet \"%1\". The sheets are: %2.")
                        .arg(wanted, briefList(names, 30)));
    if (!wanted.isEmpty() || names.size() <= 1)
        return std::max(0, static_cast<int>(names.indexOf(wanted)));
    const Rows useful = sheetsWithData(source);
    if (useful.size() > 1)
        warnings.append(Text::tr("Read the sheet \"%1\". These also hold data: %2.")
                            .arg(names[useful[0]], briefList(pick(names, useful.mid(1)))));
    return useful.value(0);
}

SteadyAnalysis analyseLog(const SteadyOptions& options, Import& result) {
    SteadyAnalysis found;
    try {
        found = findSteadyStretches(result.session, options);
    } catch (const Error& error) {
        throw Obstructed(Obstacle::NotALog, error.message());
    }
    result.steadyUsed = found.used;
    if (!found.stretches.isEmpty())
        return found;
    // The tolerances come from the steps between successive rows.
    if (isBlank(found.used.speedTolerance + found.used.torqueTolerance))
        throw Obstructed(Obstacle::NoStretch,
                         Text::tr("The log has no steady stretch, because speed and torque do not "
                                  "fill successive rows."));
    throw Obstructed(Obstacle::NoStretch,
                     Text::tr("The log has no stretch of %1 s within %2 rpm and %3 Nm.")
                         .arg(plainNumber(found.used.minimumDuration),
                              plainNumber(found.used.speedTolerance),
                              plainNumber(found.used.torqueTolerance)));
}

void finishLog(const ImportOptions& options, Import& result) {
    if (markSweep(result.session)) {
        result.summary +=
            ' ' + Text::tr("This is a full-load sweep; its pull is the full-load curve.");
    } else if (options.steady) {
        const SteadyAnalysis found = analyseLog(*options.steady, result);
        result.session = averageStretches(result.session, found.stretches, found.time);
        result.warnings.append(Text::tr("Steady stretches: %1, each within %2 rpm and %3 Nm.")
                                   .arg(QString::number(found.stretches.size()),
                                        plainNumber(found.used.speedTolerance),
                                        plainNumber(found.used.torqueTolerance)));
    } else {
        result.isLog = isTimeLog(result.session);
    }
}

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

void readSheet(const Source& source, const ImportOptions& options, Import& result) {
    const Grid sheet = source.sheets.value(result.sheet);
    std::optional<RawTable> table = findTable(sheet, options.headerLine);
    if (!table) {
        result.obstacles = {{Obstacle::NoEngineData, refusalFor({})}};
        return;
    }
    const QString extension = extensionOf(source.name);
    const bool isOwn = isOwnExport(sheet);
    applyVectoColumns(extension, *table, result.warnings);
    Survey survey = surveyColumns(*table, options.decimalMark);
    Preamble preamble = readPreamble(sheet, table->textRows, survey.mark);
    preamble.conditions = constantsOf(options) + preamble.conditions;
    if (isOwn) {
        dropDerivedColumns(preamble.derivedColumns, *table);
        const DecimalMark mark = sheet.delimiter == ';' ? DecimalMark::Comma : DecimalMark::Point;
        survey = surveyColumns(*table, survey.questions.isEmpty() ? survey.mark : mark);
    }
    const Assignment assignment = assignChannels(table->headings, survey.columns, options, isOwn);
    result.headerLines = table->headerLines;
    result.columns = assignment.columns;
    result.summary = summaryOf(*table);
    result.warnings += table->notes.mid(0, 20) + preamble.warnings + assignment.warnings;
    result.obstacles = survey.questions;
    if (!isOwn && !holdsEngineData(result.columns, preamble))
        result.obstacles.append({Obstacle::NoEngineData, refusalFor(result.columns)});
    else if (table->rows.isEmpty() && !isOwn)
        result.obstacles.append(
            {Obstacle::NoPoints, Text::tr("The table has a header but no points.")});
    result.obstacles += assignment.questions;
    for (const Obstacle& bad : std::as_const(preamble.badSettings)) {
        if (options.settings.contains(bad.key) || wasFreeText(bad.key))
            result.warnings.append(bad.text + ' ' + Text::tr("The line was skipped."));
        else
            result.obstacles.append(bad);
    }
    if (!result.obstacles.isEmpty())
        return;

    Session& session = result.session = readPoints(*table, result.columns, result.warnings);
    if (!isOwn) {
        emptyMissingCodes(session, result.warnings);
        carrySpeedDown(session, result.warnings);
    }
    const QFileInfo file(source.name);
    session.name = source.sheets.size() > 1 ? sheet.name : file.completeBaseName();
    session.sources = {sheet.name.isEmpty() ? file.fileName()
                                            : file.fileName() + " / " + sheet.name};
    session.formulas = preamble.formulas;
    for (Formula& formula : session.formulas)
        formula.name = ownKeyFor(formula.name);
    session.formulas.removeIf([&](const Formula& formula) {
        return formula.name.isEmpty() || session.has(formula.name) ||
               findChannel(formula.name) != nullptr;
    });
    session.settings = {{"engine.name", file.completeBaseName()}};
    if (!preamble.otherText.isEmpty())
        session.settings.insert("notes", preamble.otherText.mid(0, 100).join('\n'));
    session.settings.insert(preamble.settings);
    for (auto entry = options.settings.cbegin(); entry != options.settings.cend(); ++entry)
        session.settings.insert(entry.key(), checkedSetting(entry.key(), entry.value()));
    session.settings.removeIf([](SettingMap::iterator entry) { return entry->isEmpty(); });
    addConditions(preamble.conditions, session, result.warnings);
    result.warnings += adoptQualifiers(session.columns, session.settings);
    if (!isOwn) {
        adoptFuels(session, result.warnings);
        adoptGaugeByValues(session, result.warnings);
    }
    if (extension == "vfld" && !session.has("full_load"))
        session.columnFor("full_load").values.fill(1);
    finishLog(options, result);
}

} // namespace

QList<int> sheetsWithData(const Source& source) {
    QMap<int, std::pair<int, qsizetype>> merit;
    for (int i = 0; i < source.sheets.size(); ++i) {
        const auto table = namingFile(source.name, [&] { return findTable(source.sheets[i]); });
        if (table && !table->rows.isEmpty() &&
            (table->promise() >= 12 || isOwnExport(source.sheets[i])))
            merit.insert(i, {std::min(table->promise() / 10, 3), table->rows.size()});
    }
    QList<int> sheets = merit.keys();
    std::ranges::stable_sort(sheets, std::greater(), [&](int i) { return merit[i]; });
    return sheets;
}

Import examine(const Source& source, const ImportOptions& options) {
    Import result;
    result.warnings = source.notes;
    result.sheet = chooseSheet(source, options.sheet, result.warnings);
    namingFile(source.name, [&] {
        try {
            readSheet(source, options, result);
        } catch (const Obstructed& error) {
            result.obstacles.append({error.kind, error.message()});
        }
    });
    return result;
}

Import importSource(const Source& source, const ImportOptions& options, Audience audience) {
    Import result = examine(source, options);
    if (!result.obstacles.isEmpty())
        throw Error(source.name + ": " + adviceFor(source, options, result, audience));
    return result;
}

} // namespace dynomap
