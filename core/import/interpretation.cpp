#include "core/import/interpretation.h"

#include "core/base/audience.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/meaning/assignment.h"
#include "core/meaning/column_reader.h"
#include "core/meaning/conditions.h"
#include "core/meaning/fuel_columns.h"
#include "core/meaning/shorthand.h"
#include "core/meaning/survey.h"
#include "core/model/edits.h"
#include "core/model/own_names.h"
#include "core/model/qualifiers.h"
#include "core/names/vocabulary.h"

#include <QFileInfo>
#include <QRegularExpression>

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

bool gives(const Interpretation& meant, const std::function<bool(const QString&)>& wanted) {
    return std::ranges::any_of(meant.columns, wanted, &ColumnChoice::channel) ||
           std::ranges::any_of(meant.preamble.conditions, wanted, &Condition::channel);
}

void checkForSpeed(Interpretation& meant) {
    if (gives(meant, [](const QString& id) { return id == "speed"; }) ||
        !gives(meant, isLoadChannel))
        return;
    const QString text = Text::tr("The file does not state the engine's speed.");
    Preamble withSpeed = meant.preamble;
    withSpeed.conditions.append({"speed", "rpm", {}, {}, 0});
    const bool hasBlockNumbers = std::ranges::any_of(meant.columns, [](const ColumnChoice& column) {
        return column.header == Text::tr("Block") && rangeOf(column.sample).low >= 300;
    });
    // A table that gives results without a speed is not held up for one.
    if (holdsEngineData(meant.columns, meant.preamble) && !hasBlockNumbers)
        meant.warnings.append(text + ' ' +
                              Text::tr("What needs one stays empty, unless you give it%1.")
                                  .arg(optionHint("--constant 'speed=1500 rpm'")));
    else if (holdsEngineData(meant.columns, withSpeed))
        meant.obstacles.append({Obstacle::MissingSpeed, text, {}, "speed"});
    else
        return;
    meant.lacksSpeed = true;
}

/// Where what describes an engine changes from row to row, the rows are engines and not points.
bool isCatalogue(const QList<ColumnChoice>& columns) {
    static const QStringList facts{"engine.cylinders", "engine.displacement", "engine.bore",
                                   "engine.stroke"};
    const auto varies = [](const ColumnChoice& column) {
        int changes = 0;
        for (int i = 1; i < column.sample.size(); ++i)
            changes += std::abs(column.sample[i] - column.sample[i - 1]) > 0 ? 1 : 0;
        return changes >= 3 && 4 * changes > column.sample.size() &&
               facts.contains(Vocabulary::instance().settingFor(column.name));
    };
    return std::ranges::any_of(columns, varies) &&
           std::ranges::none_of(columns, &ColumnChoice::isChosen);
}

/// "N330_BSFC.csv" says what its matrix holds.
void nameByFile(const QString& file, RawTable& table) {
    static const QRegularExpression gaps(R"([^\p{L}\d]+)");
    const qsizetype at = table.unnamed.indexOf(Text::tr("Value"));
    if (at < 0 || table.shape != RawTable::Matrix)
        return;
    QList<Heading> named;
    for (const QString& word : QFileInfo(file).completeBaseName().split(gaps)) {
        const Candidate found =
            word.size() > 2 ? recognise(Heading::parse(word)).value_or(Candidate{}) : Candidate{};
        if (found.score >= knownWordsScore && isEssential(found.channel) &&
            !table.channels().contains(found.channel))
            named.append(Heading::parse(word));
    }
    if (named.size() != 1)
        return;
    table.headings[2] = named[0];
    table.unnamed.removeAt(at);
    table.notes.append(
        Text::tr("The matrix holds %1, going by the file's name.").arg(named[0].text));
}

void reportStrayNumbers(const Source& source, const Assembly& assembly, QStringList& warnings) {
    const int sheet = assembly.table.sheet;
    QStringList cells;
    for (const Place& place : assembly.account.strayNumbers(source.sheets[sheet], sheet))
        cells.append(CellRange::ofCell(place).text());
    if (!cells.isEmpty())
        warnings.append(
            Text::tr("Numbers outside the table were left out: %1.").arg(briefList(cells, 6)));
    // Text among the points may be a point that was not understood.
    const Place first = assembly.table.rows.isEmpty() ? Place{} : assembly.table.originOf(0);
    for (const Passage& passage : assembly.passages) {
        const bool isUsed = std::ranges::any_of(passage.statements, &Statement::isKnown);
        if (passage.place > first && first.line > 0 && passage.numberCount > 0 && !isUsed &&
            !passage.isHeading && !passage.isSettingLine && warnings.size() < 30)
            warnings.append(Text::tr("Line %1: \"%2\" is kept as a note, and is no point.")
                                .arg(QString::number(passage.place.line), passage.text.left(60)));
    }
}

void excludeHiddenRows(const Source& source, Session& session, QStringList& warnings) {
    if (std::ranges::all_of(source.sheets, &QList<int>::isEmpty, &Grid::hiddenLines))
        return;
    Rows hidden;
    QStringList lines;
    for (int row = 0; row < session.rowCount(); ++row) {
        const PointOrigin& origin = session.points.at(row);
        if (!std::ranges::binary_search(source.sheets[origin.source].hiddenLines, origin.line))
            continue;
        hidden.append(row);
        lines.append(QString::number(origin.line));
    }
    if (hidden.isEmpty())
        return;
    setExcluded(session, hidden, true, Text::tr("Hidden in the workbook"));
    warnings.append(Text::tr("Rows that the workbook hides come in as excluded points: %1.")
                        .arg(briefList(lines)));
}

/// The points come with the index of their sheet.
void nameSources(const Source& source, const RawTable& table, Session& session) {
    const QFileInfo file(source.name);
    Rows sheets{table.sheet};
    for (PointOrigin& point : session.points) {
        if (!sheets.contains(point.source))
            sheets.append(point.source);
        point.source = static_cast<int>(sheets.indexOf(point.source));
    }
    for (const int sheet : std::as_const(sheets)) {
        const QString& name = source.sheets[sheet].name;
        session.sources.append(name.isEmpty() ? file.fileName() : file.fileName() + " / " + name);
    }
    session.name = source.sheets.size() > 1 && sheets.size() == 1 ? source.sheets[table.sheet].name
                                                                  : file.completeBaseName();
}

void adoptPreamble(const QString& engine, const Preamble& preamble, const ImportOptions& options,
                   Session& session) {
    session.formulas = preamble.formulas;
    for (Formula& formula : session.formulas)
        formula.name = ownKeyFor(formula.name);
    session.formulas.removeIf([&](const Formula& formula) {
        return formula.name.isEmpty() || session.has(formula.name) ||
               findChannel(formula.name) != nullptr;
    });
    session.settings = {{"engine.name", engine}};
    if (!preamble.otherText.isEmpty())
        session.settings.insert("notes", preamble.otherText.join('\n'));
    session.settings.insert(preamble.settings);
    for (auto entry = options.settings.cbegin(); entry != options.settings.cend(); ++entry)
        session.settings.insert(entry.key(), checkedSetting(entry.key(), entry.value()));
    session.settings.removeIf([](SettingMap::iterator entry) { return entry->isEmpty(); });
}

/// A column such as "M max" that gives the load, with one point for each speed.
bool isFullLoadCurve(const QList<ColumnChoice>& columns, const Session& session) {
    const auto isPlainLoad = [](const ColumnChoice& column) {
        return isLoadChannel(column.channel) && !column.isFullLoad;
    };
    if (!session.has("speed") || std::ranges::none_of(columns, &ColumnChoice::isFullLoad) ||
        std::ranges::any_of(columns, isPlainLoad))
        return false;
    Values speeds = session.column("speed")->values;
    speeds.removeIf(isBlank);
    std::ranges::sort(speeds);
    return std::ranges::adjacent_find(speeds) == speeds.end();
}

} // namespace

QString noEngineData(const QList<ColumnChoice>& columns) {
    QStringList headers;
    for (const ColumnChoice& column : columns)
        headers.append('"' + column.header.left(40) + '"');
    return Text::tr("No engine data found. Looked for a table with engine speed and torque, power "
                    "or BMEP, or for an exhaust traverse.") +
           ' ' +
           (headers.isEmpty() ? Text::tr("Found no table.")
                              : Text::tr("Found the columns %1.").arg(briefList(headers, 12)));
}

Interpretation interpret(const Source& source, const Assembly& assembly,
                         const ImportOptions& options) {
    Interpretation meant{assembly, {}, {},
                         {},       {}, isOwnExport(source.sheets[assembly.table.sheet])};
    RawTable& table = meant.assembly.table;
    applyVectoColumns(extensionOf(source.name), table, meant.warnings);
    nameByFile(source.name, table);
    if (!meant.isOwn)
        adoptCellUnits(table);
    Survey survey = surveyColumns(table, options.decimalMark);
    const bool hasLoad =
        std::ranges::any_of(table.channels(), isLoadChannel) || !options.columns.isEmpty();
    Preamble& preamble = meant.preamble =
        readPreamble(assembly.passages, survey.mark, hasLoad, meant.assembly.account);
    preamble.conditions = constantsOf(options) + preamble.conditions;
    if (meant.isOwn) {
        dropDerivedColumns(preamble.derivedColumns, table);
        const DecimalMark mark = table.delimiter == ';' ? DecimalMark::Comma : DecimalMark::Point;
        survey = surveyColumns(table, survey.questions.isEmpty() ? survey.mark : mark);
    }
    const Assignment assignment =
        assignChannels(table, survey.columns, options, preamble.conditions, meant.isOwn);
    meant.columns = assignment.columns;
    meant.warnings += table.notes.mid(0, 20) + preamble.warnings + assignment.warnings;
    reportStrayNumbers(source, meant.assembly, meant.warnings);
    meant.obstacles = survey.questions;
    const bool isUnnamed =
        std::ranges::count(assignment.questions, Obstacle::UnnamedQuantity, &Obstacle::kind) > 0 &&
        gives(meant, [](const QString& id) { return id == "speed" || isLoadChannel(id); });
    if (!meant.isOwn && isCatalogue(meant.columns)) {
        meant.obstacles = {
            {Obstacle::NoEngineData, Text::tr("No engine data found. The table lists different "
                                              "engines, and not the points of a test.")}};
        return meant;
    }
    if (isUnnamed)
        meant.obstacles += assignment.questions;
    if (!meant.isOwn)
        checkForSpeed(meant);
    if (!meant.isOwn && !meant.lacksSpeed && !isUnnamed &&
        !holdsEngineData(meant.columns, preamble))
        meant.obstacles.append({Obstacle::NoEngineData, noEngineData(meant.columns)});
    if (!isUnnamed)
        meant.obstacles += assignment.questions;
    if (!meant.isOwn && !gives(meant, isLoadChannel) &&
        gives(meant, [](const QString& id) { return id == "speed"; }) && meant.obstacles.isEmpty())
        meant.warnings.append(Text::tr("No column gives the load: torque, power or BMEP."));
    if (table.rows.isEmpty() && !meant.isOwn) {
        const bool hasText = std::ranges::any_of(assembly.passages, [&](const Passage& passage) {
            return passage.place.line > table.headerLines.value(table.headerLines.size() - 1) &&
                   !passage.isBeside;
        });
        const QString text = Text::tr("The table has a header but no points.");
        if (hasText && meant.obstacles.isEmpty())
            meant.obstacles.append({Obstacle::NoPoints, text});
        meant.warnings.append(text);
    }
    for (const Obstacle& bad : std::as_const(preamble.badSettings)) {
        if (options.settings.contains(bad.key) || wasFreeText(bad.key))
            meant.warnings.append(bad.text + ' ' + Text::tr("The line was skipped."));
        else
            meant.obstacles.append(bad);
    }
    return meant;
}

Session sessionFrom(const Source& source, Interpretation& meant, const ImportOptions& options) {
    QStringList& warnings = meant.warnings;
    Session session =
        readPoints(meant.assembly.table, meant.columns, warnings, meant.assembly.account);
    mergeSameChannels(session);
    if (!meant.isOwn) {
        emptyMissingCodes(session, warnings);
        carryLabelsDown(session, warnings);
    }
    excludeHiddenRows(source, session, warnings);
    nameSources(source, meant.assembly.table, session);
    adoptPreamble(QFileInfo(source.name).completeBaseName(), meant.preamble, options, session);
    addConditions(meant.preamble.conditions, session, warnings);
    warnings += adoptQualifiers(session.columns, session.settings);
    if (!meant.isOwn) {
        adoptFuels(session, warnings);
        adoptGaugeByValues(session, warnings);
    }
    if (!session.has("full_load") &&
        (extensionOf(source.name) == "vfld" || isFullLoadCurve(meant.columns, session)))
        session.columnFor("full_load").values.fill(1);
    return session;
}

} // namespace dynomap
