#include "tests/cell/draft.h"

#include <algorithm>
#include <cmath>

namespace dynomap::cell {
namespace {

Setup setupFor(const Habits& habits, std::uint64_t seed, Dice& dice) {
    using enum Arrangement;
    Plan::Kind kind = Plan::LineMap;
    if (habits.arranges({ConditionsAcross, TeachingLab}))
        kind = Plan::LoadSweep;
    else if (habits.repeats == Repeats::Written &&
             (habits.comparesFuels() || habits.arranges({Plain, PointsAcross})))
        kind = dice.oneOf(std::array{Plan::LineMap, Plan::FullLoadCurve, Plan::LoadSweep});
    Setup setup = Setup::random(seed, kind);
    setup.instruments = allInstruments(setup.engine, 0.002);
    setup.plan = {kind};
    setup.plan.speeds = kind == Plan::LineMap ? dice.whole(2, 4) : dice.whole(5, 12);
    setup.plan.loads = dice.whole(4, 7);
    setup.plan.runsDown = dice.chance(0.3);
    if (habits.hasSpeedAbove() || habits.repeats != Repeats::Written) {
        setup.instruments.first().noise = 0;
    } else if (dice.chance(0.5)) {
        setup.plan.jitter = 0.003;
    }
    return setup;
}

/// The same torques at each speed, as far as full load allows.
QList<Row> gridRows(const Engine& engine, Dice& dice) {
    const int speeds = dice.whole(4, 7);
    const int loads = dice.whole(5, 8);
    const double step = engine.fullLoadTorque(engine.peakTorqueSpeed) / (loads + 0.5);
    QList<Row> rows;
    for (int line = 0; line < speeds; ++line) {
        const double speed = roundedTo(
            std::lerp(1.5 * engine.idleSpeed, engine.ratedSpeed, line / (speeds - 1.0)), -2);
        for (int load = 1; load <= loads; ++load) {
            const double torque = load * roundedTo(step, step > 5 ? 0 : 1);
            if (torque > engine.fullLoadTorque(speed))
                break;
            const Truth truth = engine.run(speed, torque);
            rows.append({truth, truth});
        }
    }
    return rows;
}

Rig rigFor(const Engine& engine, Dice& dice) {
    const double torque = engine.fullLoadTorque(engine.ratedSpeed);
    const double mostPerSecond = engine.run(engine.ratedSpeed, torque)["fuel_volume_flow"] / 3.6;
    Rig rig{roundedTo(dice.between(0.15, 0.5), 3), 1000};
    for (const int burette : {500, 200, 100, 50, 25, 20, 10}) {
        if (burette > 12 * mostPerSecond)
            rig.burette = burette;
    }
    rig.density = std::round(1000 * engine.fuel.density) + dice.whole(-9, 9);
    return rig;
}

/// The readings that the cell has no instrument for.
void addHandReadings(Row& row, const Draft& draft) {
    const double speed = row.truth["speed"];
    const double load = row.truth["torque"] / draft.engine.fullLoadTorque(speed);
    row.readings["ignition"] = 18 + 18 * speed / draft.engine.ratedSpeed - 12 * load;
    row.readings["brake_load"] = row.readings["torque"] / draft.rig.arm;
    row.readings["fuel_time"] = 3.6 * draft.rig.burette / row.readings["fuel_volume_flow"];
}

/// One run on each fuel.
QList<QList<Row>> runsOf(Setup setup, const Draft& draft, Dice& dice) {
    QList<QList<Row>> runs;
    for (int left = draft.habits.comparesFuels() ? dice.whole(2, 3) : 1; left > 0; --left) {
        runs.append(draft.habits.arrangement == Arrangement::Matrix ? gridRows(setup.engine, dice)
                                                                    : record(setup).rows);
        for (Row& row : runs.last())
            addHandReadings(row, draft);
        setup.engine.fuel.heatingValue *= 0.97;
    }
    return runs;
}

QStringList channelsFor(const Draft& draft, Dice& dice) {
    if (draft.habits.arrangement == Arrangement::TeachingLab)
        return {"speed", "brake_load", "fuel_time"};
    const QString fuel = dice.chance(0.7) ? "fuel_flow" : "bsfc";
    if (draft.habits.arrangement == Arrangement::Matrix)
        return {"speed", "torque", dice.chance(0.5) ? "bsfc" : fuel};
    QStringList channels{"speed", dice.chance(0.85) ? "torque" : "power"};
    if (!channels.contains("power") && dice.chance(0.4))
        channels.append("power");
    const int firstOther = static_cast<int>(channels.size());
    channels.append(fuel);
    const double chance = draft.habits.arrangement == Arrangement::SeriesPerFuel ? 0.08 : 0.22;
    for (const QString channel : {"bsfc", "oil_temperature", "coolant_temperature",
                                  "exhaust_temperature", "nox", "co", "ignition"}) {
        const bool isIgnition = channel == "ignition";
        if (channel != fuel && !(isIgnition && draft.engine.isDiesel) &&
            dice.chance(isIgnition ? 2 * chance : chance))
            channels.insert(dice.whole(firstOther, static_cast<int>(channels.size())), channel);
    }
    return channels;
}

int decimalsFor(const Field& field, const QList<Row>& rows) {
    if (field.channel == "speed")
        return field.unit.size == 1 ? 0 : 2;
    if (field.unit.symbol == "ppm")
        return 0;
    if (field.channel == "co")
        return 3;
    if (field.channel == "ignition" || field.channel == "fuel_time" ||
        field.channel.endsWith("temperature"))
        return 1;
    double largest = 0;
    for (const Row& row : rows)
        largest = std::max(largest, field.unit.fromMetric(row.readings[field.channel]));
    const int forFourDigits = 3 - static_cast<int>(std::floor(std::log10(largest)));
    return std::max(largest < 10000 ? 1 : 0, forFourDigits);
}

Field fieldFor(const QString& channel, const QList<Row>& rows, Draft& draft, Dice& dice) {
    const QList<PrintedUnit> units = printedUnitsOf(channel);
    const bool isInSheetName =
        channel == "speed" && draft.habits.arrangement == Arrangement::SheetPerSpeed;
    const double staysMetric = isInSheetName ? 1 : units.size() > 2 ? 0.45 : 0;
    Field field{channel, draft.words[channel],
                dice.chance(staysMetric) ? units.first() : dice.oneOf(units)};
    field.decimals = decimalsFor(field, rows);
    if (channel == "fuel_time")
        field.name = field.name.arg(draft.rig.burette);
    if (field.unit.symbol != units.first().symbol)
        draft.note("unit: " + field.unit.symbol);
    return field;
}

DraftPoint pointFor(const Row& row, const Draft& draft, Dice& dice) {
    DraftPoint point;
    for (const Field& field : draft.fields) {
        const bool isBelowLimit =
            draft.habits.hasDetectionLimit && field.unit.symbol == "ppm" && dice.chance(0.25);
        point.printed[field.channel] =
            isBelowLimit
                ? std::nan("")
                : roundedTo(field.unit.fromMetric(row.readings[field.channel]), field.decimals);
    }
    return point;
}

/// Of the speed where it has a column, and else of the load. At least one of the pair says which
/// it is.
void addSetPoint(Draft& draft, Dice& dice) {
    const int index = draft.habits.hasSpeedAbove() || dice.chance(0.3) ? 1 : 0;
    Field setPoint = draft.fields[index];
    setPoint.isSetPoint = true;
    const int marked = dice.whole(0, 3);
    if (marked != 0)
        setPoint.name = draft.words["set"].arg(setPoint.name);
    if (marked != 1)
        draft.fields[index].name = draft.words["actual"].arg(draft.fields[index].name);
    draft.fields.insert(dice.chance(0.7) ? index : index + 1, setPoint);
}

} // namespace

double roundedTo(double value, int decimals) {
    const double steps = std::pow(10, std::abs(decimals));
    return (decimals < 0 ? std::round(value / steps) * steps : std::round(value * steps) / steps) +
           0.0;
}

Draft Draft::record(const Habits& habits, std::uint64_t seed, Dice& dice) {
    using enum Arrangement;
    Draft draft{habits, Wording(*habits.language, dice)};
    draft.traits = habits.traits();
    const Setup setup = setupFor(habits, seed, dice);
    draft.engine = setup.engine;
    draft.rig = rigFor(draft.engine, dice);
    const QList<QList<Row>> runs = runsOf(setup, draft, dice);
    for (const QString& channel : channelsFor(draft, dice))
        draft.fields.append(fieldFor(channel, runs.first(), draft, dice));

    const QStringList fuels = draft.engine.isDiesel ? QStringList{draft.usualFuel(), "B20", "B50"}
                                                    : QStringList{draft.usualFuel(), "E10", "E20"};
    const bool isBySpeed = habits.arranges({SpeedBlocks, SpeedBlocksWithHeaders, DateBlocks,
                                            SeveralTables, ContinuedSheets, SheetPerSpeed});
    for (qsizetype run = 0; run < runs.size(); ++run) {
        for (qsizetype row = 0; row < runs[run].size(); ++row) {
            if (isBySpeed ? row % setup.plan.loads == 0 : row == 0)
                draft.blocks.emplaceBack();
            draft.blocks.last().append(pointFor(runs[run][row], draft, dice));
            if (habits.comparesFuels())
                draft.blocks.last().last().fuel = fuels[run];
        }
    }
    if (habits.hasSetPoints)
        addSetPoint(draft, dice);
    if (habits.hasHiddenRow)
        draft.blocks.first()[dice.whole(1, 3)].isHidden = true;

    // "1.500" has one reading only where another number shows the decimal mark for what it is.
    const bool showsDecimalMark = std::ranges::any_of(draft.fields, [](const Field& field) {
        return field.channel != "fuel_time" && (field.decimals == 1 || field.decimals == 2);
    });
    if (!showsDecimalMark && !habits.thousandsMark.isEmpty())
        draft.habits.thousandsMark = " ";
    return draft;
}

} // namespace dynomap::cell
