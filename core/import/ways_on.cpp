#include "core/import/ways_on.h"

#include "core/import/plausibility.h"
#include "core/layout/header_rows.h"
#include "core/meaning/assignment.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

std::optional<Import> tryOptions(const Source& source, const ImportOptions& options) {
    try {
        return examine(source, options);
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// The units that the column's numbers allow, the most usual first.
QStringList possibleUnits(const Channel& channel, const ColumnChoice& column) {
    QStringList all = QStringList{channel.metricUnit, channel.usUnit} + unitsOf(channel.quantity());
    all.removeDuplicates();
    const double typical = median(column.sample);
    const double highest = rangeOf(column.sample).high;
    QStringList units = all;
    units.removeIf([&](const QString& unit) {
        // No engine runs this slowly.
        const bool crawls =
            channel.id == "speed" && highest > 0 && convert(highest, unit, "rpm") < 60;
        const bool isAbsurd = channel.id == "bsfc" && typical > 0 &&
                              !Range{100, 5000}.contains(convert(typical, unit, "g/kWh"));
        return !isBlank(typical) && (crawls || isAbsurd || !channel.allows(typical, unit));
    });
    return units.isEmpty() ? all : units;
}

bool statesTime(const ColumnChoice& column) {
    const Unit* unit = findUnit(column.statedUnit);
    return unit != nullptr && unit->quantity == Quantity::Time;
}

class WayFinder {
public:
    WayFinder(const Obstacle& obstacle, const Source& source, const ImportOptions& options,
              const Import& stopped)
        : obstacle_(obstacle), source_(source), options_(options), stopped_(stopped) {}

    QList<Way> run() {
        switch (obstacle_.kind) {
        case Obstacle::OpenDecimalMark:
            chooseDecimalMark();
            break;
        case Obstacle::RivalColumns:
            chooseRival();
            keepAllRivals();
            break;
        case Obstacle::OpenUnit:
            chooseUnit();
            break;
        case Obstacle::UnnamedQuantity:
            nameQuantity();
            break;
        case Obstacle::MissingSpeed:
            if (std::ranges::any_of(stopped_.columns, [](const ColumnChoice& column) {
                    return column.header == Text::tr("Block") && !column.isText;
                }))
                nameColumns({"speed"});
            giveSpeed();
            break;
        case Obstacle::RivalSheets:
            chooseRivalSheet();
            break;
        case Obstacle::BadSetting:
            overrideSetting();
            break;
        case Obstacle::NotALog:
            // With a clock for each channel, a row is not one moment and must not be averaged as
            // one.
            if (std::ranges::count_if(stopped_.columns, statesTime) < 2)
                nameColumns({"time", "speed", "torque"});
            dropSteady();
            break;
        case Obstacle::NoStretch:
            loosenSteady();
            dropSteady();
            break;
        default:
            lookElsewhere();
            if (ways_.isEmpty() && obstacle_.kind == Obstacle::NoEngineData)
                nameColumns({"speed", "torque", "fuel_flow"});
        }
        if (obstacle_.kind == Obstacle::NoEngineData ||
            (obstacle_.kind == Obstacle::RivalColumns && isLoadChannel(obstacle_.key)))
            readEachColumn();
        return ways_;
    }

private:
    [[nodiscard]] Way start(const QString& condition = {}, const QString& control = {}) const {
        return {condition, {}, control, options_};
    }

    /// Keeps the way where it clears the obstacle and leaves a table of engine data.
    bool offer(const Way& way) {
        const auto stillStops = [&](const Obstacle& left) {
            return (left.kind == obstacle_.kind && left.key == obstacle_.key) ||
                   left.kind == Obstacle::NoPoints ||
                   (left.kind == Obstacle::NoEngineData && !stopped_.has(left.kind)) ||
                   (left.kind == Obstacle::NoEngineData && !obstacle_.isQuestion());
        };
        const auto result = tryOptions(source_, way.options);
        if (!result || std::ranges::any_of(result->obstacles, stillStops) ||
            (way.options.layout != options_.layout && result->obstacles.isEmpty() &&
             result->session.rowCount() == 0))
            return false;
        // The way that leaves the fewest questions is the likeliest.
        const qsizetype left =
            obstacle_.kind == Obstacle::OpenDecimalMark ? result->obstacles.size() : 0;
        ways_.insert(left < fewestLeft_ ? 0 : ways_.size(), way);
        fewestLeft_ = std::min(fewestLeft_, left);
        return true;
    }

    /// A header that a shell would mangle is named by its place.
    void setColumn(Way& way, int i, const QString& meaning) const {
        static const QRegularExpression awkward(R"(['\p{C}]|.{61})");
        const QString& header = stopped_.columns[i].header;
        const QString name = header.contains(awkward) ? columnByPlace(i) : header;
        way.arguments += {"--column", name + '=' + meaning};
        way.options.columns.insert(name, meaning);
    }

    /// Where this is the last question, keeps the units that make the engine possible.
    [[nodiscard]] QStringList withPossibleEngine(const QStringList& units, Way way, int i,
                                                 const Channel& channel) const {
        if (obstacle_.kind != Obstacle::OpenUnit || units.size() < 2)
            return units;
        setColumn(way, i, channel.id + ':' + units[0]);
        const auto result = tryOptions(source_, way.options);
        if (!result || !result->obstacles.isEmpty() || !result->session.has(channel.id))
            return units;
        QStringList possible = units;
        possible.removeIf(
            [&](const QString& unit) { return !isPossibleIn(result->session, channel.id, unit); });
        return possible.isEmpty() ? units : possible;
    }

    /// Adds to `way` that column `i` is the channel, in a possible unit where it states none.
    void assign(Way& way, int i, const Channel& channel, bool mayUseStated = true) const {
        const ColumnChoice& column = stopped_.columns[i];
        const Unit* stated = mayUseStated ? findUnit(column.statedUnit) : nullptr;
        QStringList units =
            stated != nullptr && stated->quantity == channel.quantity()
                ? QStringList{stated->name}
                : withPossibleEngine(possibleUnits(channel, column), way, i, channel);
        const QString unit = units.takeFirst();
        setColumn(way, i, unit.isEmpty() ? channel.id : channel.id + ':' + unit);
        const QString claim =
            unit.isEmpty() ? Text::tr("\"%1\" is %2").arg(column.header, channel.label)
                           : Text::tr("\"%1\" is %2 in %3").arg(column.header, channel.label, unit);
        way.condition = way.condition.isEmpty() ? Text::tr("If %1").arg(claim)
                                                : Text::tr("%1 and %2").arg(way.condition, claim);
        way.control = Text::tr("choose that under Channel and Unit in the list of columns");
        if (!units.isEmpty())
            way.remark +=
                ' ' + Text::tr("In place of %1: %2.").arg(unit, units.mid(0, 7).join(", "));
    }

    void chooseDecimalMark() {
        for (const bool isPoint : {true, false}) {
            Way way = start(isPoint ? Text::tr("If the decimal mark is a point")
                                    : Text::tr("If the decimal mark is a comma"),
                            Text::tr("set Decimal mark to %1").arg(isPoint ? "1.5" : "1,5"));
            way.arguments = {"--decimal", isPoint ? "point" : "comma"};
            way.options.decimalMark = isPoint ? DecimalMark::Point : DecimalMark::Comma;
            offer(way);
        }
    }

    void chooseRival() {
        for (const int i : obstacle_.columns.mid(0, 8)) {
            Way way = start();
            assign(way, i, *findChannel(obstacle_.key), !stopped_.columns[i].isScaled);
            if (offer(way))
                continue;
            // The options themselves give the channel to several columns.
            for (const int other : obstacle_.columns) {
                if (other != i)
                    setColumn(way, other, keepColumn);
            }
            offer(way);
        }
    }

    void readEachColumn() {
        Way way = start(Text::tr("If each column is an engine or a variant"),
                        Text::tr("tick \"Each column is an engine or a variant\""));
        way.arguments = {"--each-column"};
        way.options.layout.eachColumn = true;
        if (mayHoldCurves(stopped_))
            offer(way);
    }

    void keepAllRivals() {
        Way way = start(Text::tr("If none of them is"),
                        Text::tr("set their Channel to \"Keep under its own name\""));
        for (const int i : obstacle_.columns)
            setColumn(way, i, keepColumn);
        offer(way);
    }

    void chooseUnit() {
        const int i = obstacle_.columns.first();
        Way way = start();
        assign(way, i, *findChannel(obstacle_.key), false);
        if (stopped_.columns[i].isScaled || !stopped_.columns[i].statedUnit.isEmpty())
            way.remark += ' ' + Text::tr("The numbers are taken as they stand; where no unit fits "
                                         "them, convert the column in the file.");
        offer(way);
        way = start(Text::tr("If \"%1\" is not needed for results").arg(stopped_.columns[i].header),
                    Text::tr("set its Channel to \"Keep under its own name\""));
        setColumn(way, i, keepColumn);
        offer(way);
    }

    void nameQuantity() {
        const int i = obstacle_.columns.first();
        const ColumnChoice& column = stopped_.columns[i];
        const Unit* stated = findUnit(column.statedUnit);
        static const QList<std::pair<QString, Range>> usual{{"efficiency", {3, 60}},
                                                            {"bsfc", {160, 1500}},
                                                            {"fuel_flow", {0.05, 500}},
                                                            {"torque", {1, 5000}},
                                                            {"power", {0.3, 2000}},
                                                            {"nox", {20, 4000}},
                                                            {"exhaust_temperature", {100, 1000}}};
        static const QList<std::pair<QString, Range>> axes{
            {"torque", {1, 5000}}, {"bmep", {1, 25}}, {"load_percent", {10, 100}}};
        for (const auto& [id, range] : column.header == Text::tr("Axis") ? axes : usual) {
            const Channel& channel = *findChannel(id);
            const bool fits = stated != nullptr && stated->quantity != Quantity::Plain
                                  ? stated->quantity == channel.quantity()
                                  : range.contains(median(column.sample));
            if (!fits || ways_.size() == 3 ||
                std::ranges::count(stopped_.columns, id, &ColumnChoice::channel) > 0)
                continue;
            Way way = start();
            assign(way, i, channel);
            way.remark.clear();
            offer(way);
        }
        Way way = start(Text::tr("If it is something else"),
                        Text::tr("choose that under Channel in the list of columns"));
        way.remark = Text::tr("Any channel can stand in place of \"keep\".");
        setColumn(way, i, keepColumn);
        offer(way);
    }

    void giveSpeed() {
        Way way = start(Text::tr("If the test ran at one speed, say 1500 rpm"),
                        Text::tr("enter it under \"Speed of the test\""));
        way.arguments = {"--constant", "speed=1500 rpm"};
        way.options.constants.insert("speed", "1500 rpm");
        offer(way);
    }

    [[nodiscard]] Way toSheet(const QString& name) const {
        Way way = start(Text::tr("To read the sheet \"%1\"").arg(name),
                        Text::tr("choose it under Sheet"));
        way.arguments = {"--sheet", name};
        way.options.sheet = name;
        way.options.joining.reset();
        return way;
    }

    void chooseRivalSheet() {
        for (const Grid& sheet : source_.sheets) {
            if (sheet.rivalry == obstacle_.key)
                offer(toSheet(sheet.name));
        }
    }

    void overrideSetting() {
        const SettingSpec& spec = *findSetting(obstacle_.key);
        const auto setTo = [&](Way way, const QString& value) {
            way.arguments = {"--set", spec.key + '=' + value};
            way.options.settings.insert(spec.key, value);
            offer(way);
        };
        const auto number = parseNumber(obstacle_.value);
        QString example = spec.choices.value(0);
        if (number && number->value > 0 && !spec.unit.isEmpty())
            example = obstacle_.value + ' ' + spec.unit;
        if (!example.isEmpty())
            setTo(start(Text::tr("If it should be %1").arg(example)), example);
        setTo(start(Text::tr("To do without it"), Text::tr("tick \"Skip bad settings\"")), {});
    }

    void lookElsewhere() {
        for (const int sheet : source_.sheets.size() > 1 ? sheetsWithData(source_) : Rows()) {
            if (sheet != stopped_.sheet && offer(toSheet(source_.sheets[sheet].name)))
                return;
        }
        const Grid sheet = source_.sheets.value(stopped_.sheet);
        for (int row = 0, tried = 0; row < std::min(sheet.rowCount(), 200) && tried < 8; ++row) {
            const int line = sheet.rows[row].line;
            if (line == 0 || stopped_.headerLines.contains(line) ||
                countRecognised(sheet.texts(row)) < 2)
                continue;
            ++tried;
            Way way = start(Text::tr("If line %1 holds the column names").arg(line),
                            Text::tr("set Header line to %1").arg(line));
            way.arguments = {"--header-line", QString::number(line)};
            way.options.layout.headerLine = line;
            if (offer(way))
                return;
        }
    }

    static bool couldBe(const ColumnChoice& column, const Channel& channel) {
        const Unit* stated = findUnit(column.statedUnit);
        if (!column.channel.isEmpty() || column.isText || countFilled(column.sample) == 0)
            return false;
        if (stated != nullptr && stated->quantity != Quantity::Plain)
            return stated->quantity == channel.quantity();
        if (channel.id == "time")
            return std::ranges::is_sorted(column.sample);
        return channel.id != "speed" || Range{300, 30000}.contains(median(column.sample));
    }

    /// Gives the missing channels to columns that could be them, until that is enough.
    void nameColumns(const QStringList& wanted) {
        QList<ColumnChoice> columns = stopped_.columns;
        const auto isTaken = [&](const QString& id) {
            return std::ranges::count(columns, id, &ColumnChoice::channel) > 0;
        };
        Way way = start();
        for (const QString& id : wanted) {
            const Channel& channel = *findChannel(id);
            const auto free = std::ranges::find_if(
                columns, [&](const ColumnChoice& column) { return couldBe(column, channel); });
            // Any numbers could be a torque, so there must be some other sign of an engine.
            const bool isFounded =
                id == "speed" || id == "time" ||
                std::ranges::any_of(columns, isEssential, &ColumnChoice::channel);
            if (isTaken(id) || free == columns.end() || !isFounded)
                continue;
            free->channel = id;
            assign(way, static_cast<int>(free - columns.begin()), channel);
            Way whole = way;
            whole.remark += ' ' + Text::tr("Any column can be given any channel in this way.");
            if (offer(whole))
                return;
        }
    }

    void loosenSteady() {
        const SteadyOptions& used = stopped_.steadyUsed;
        if (isBlank(used.speedTolerance + used.torqueTolerance))
            return;
        const SteadyOptions usual;
        // Factors on the tolerances and on the duration, the mildest change first.
        for (const auto& [wider, shorter] : {std::pair(1.0, 1.0),
                                             {2, 1},
                                             {1, 0.5},
                                             {2, 0.5},
                                             {5, 1},
                                             {5, 0.4},
                                             {20, 0.4},
                                             {100, 0.4}}) {
            const SteadyOptions looser{
                roundToSignificant(used.speedTolerance * wider, 2),
                roundToSignificant(used.torqueTolerance * wider, 2),
                roundToSignificant(std::min(used.minimumDuration, usual.minimumDuration) * shorter,
                                   2),
                used.lastSeconds, used.delays};
            const QString speed = plainNumber(looser.speedTolerance);
            const QString torque = plainNumber(looser.torqueTolerance);
            const QString duration = plainNumber(looser.minimumDuration);
            Way way = start(Text::tr("If wider limits are steady enough"),
                            Text::tr("set Speed tolerance to %1 rpm, Torque tolerance to %2 Nm and "
                                     "Shortest stretch to %3 s")
                                .arg(speed, torque, duration));
            way.arguments = {"--steady-speed",    speed,   "--steady-torque", torque,
                             "--steady-duration", duration};
            way.options.steady = looser;
            if (offer(way))
                return;
        }
    }

    void dropSteady() {
        Way way = start(Text::tr("To keep every row as a point"),
                        Text::tr("untick \"Average each steady stretch into a point\""));
        way.options.steady.reset();
        offer(way);
    }

    const Obstacle& obstacle_;
    const Source& source_;
    const ImportOptions& options_;
    const Import& stopped_;
    QList<Way> ways_;
    qsizetype fewestLeft_ = std::numeric_limits<qsizetype>::max();
};

} // namespace

QList<Way> waysPast(const Obstacle& obstacle, const Source& source, const ImportOptions& options,
                    const Import& stopped) {
    return WayFinder(obstacle, source, options, stopped).run();
}

bool mayHoldCurves(const Import& stopped) {
    const auto hasLoadUnit = [](const ColumnChoice& column) {
        const Unit* unit = findUnit(column.statedUnit);
        return unit != nullptr &&
               (unit->quantity == Quantity::Torque || unit->quantity == Quantity::Power);
    };
    return std::ranges::any_of(stopped.obstacles, [&](const Obstacle& obstacle) {
        return obstacle.kind == Obstacle::NoEngineData
                   ? std::ranges::count_if(stopped.columns, hasLoadUnit) > 1
                   : obstacle.kind == Obstacle::RivalColumns && isLoadChannel(obstacle.key);
    });
}

QList<Way> waysByAssuming(const Source& source, const ImportOptions& options,
                          const Import& stopped) {
    QList<Way> ways;
    if (options.assume || !stopped.has(Obstacle::OpenUnit))
        return ways;
    for (const bool isUs : {false, true}) {
        Way way{{},
                {"--assume", isUs ? "us" : "metric"},
                Text::tr("set \"Units not stated\" to %1")
                    .arg(isUs ? Text::tr("US") : Text::tr("Metric")),
                options};
        way.options.assume = isUs ? UnitSystem::Us : UnitSystem::Metric;
        const auto result = tryOptions(source, way.options);
        if (!result || !result->obstacles.isEmpty())
            continue;
        QStringList units;
        for (const Obstacle& obstacle : stopped.obstacles) {
            const ColumnChoice column = result->columns.value(obstacle.columns.value(0, -1));
            units.append(column.channel.isEmpty() ? QString() : column.unit);
        }
        way.condition = Text::tr("If the missing units are %1").arg(units.join(", "));
        // A column that merely became redundant has not been given a unit.
        if (!units.contains(QString()))
            ways.append(way);
    }
    return ways;
}

} // namespace dynomap
