#include "tests/cell/planted_fault.h"

#include <cmath>
#include <numbers>

namespace dynomap::cell {
namespace {

double roundedFor(const Instrument& instrument, double value) {
    return QString::number(value, 'f', instrument.decimals).toDouble();
}

double withDigitSlip(PlantedFault::Kind kind, QString text, Dice& dice) {
    const int at = dice.whole(0, static_cast<int>(text.size()) - 1);
    if (!text[at].isDigit())
        return text.toDouble();
    if (kind == PlantedFault::WrongDigit)
        text[at] = QChar('0' + dice.whole(0, 9));
    else if (kind == PlantedFault::DroppedDigit)
        text.remove(at, 1);
    else if (at + 1 < text.size() && text[at + 1].isDigit())
        std::swap(text[at], text[at + 1]);
    return text.toDouble();
}

double faultyReading(const Recording& recording, const PlantedFault& fault, PlantedFault::Kind kind,
                     Dice& dice) {
    const double way = dice.chance(0.5) ? 1 : -1;
    switch (kind) {
    case PlantedFault::MovedPoint:
        return fault.original * std::pow(10, way);
    case PlantedFault::RowAbove:
        return recording.rows[std::max(0, fault.row - 1)].readings.value(fault.channel);
    case PlantedFault::Factor:
        return fault.original * std::exp(way * dice.between(0.08, 1.2));
    case PlantedFault::Dropout:
        return fault.original * std::max(0.0, dice.between(-0.1, 0.2));
    case PlantedFault::WrongLoad:
        return dice.between(0.05, 1) *
               recording.setup.engine.fullLoadTorque(recording.rows[fault.row].truth["speed"]);
    default:
        return withDigitSlip(kind,
                             QString::number(fault.original, 'f',
                                             recording.setup.instrument(fault.channel)->decimals),
                             dice);
    }
}

} // namespace

Recording steadyTest(std::uint64_t seed) {
    Dice dice(seed * 31 + 7);
    Setup setup = Setup::random(
        seed, dice.oneOf(std::array{Plan::LineMap, Plan::LineMap, Plan::LineMap, Plan::ScatteredMap,
                                    Plan::FullLoadCurve, Plan::LoadSweep}));
    setup.plan.stopAfter = 0;
    setup.statesFuel = true;
    QStringList channels{"speed", "torque"};
    for (const auto& [names, chance] :
         {std::pair{"fuel_flow", 0.9},
          {"power", 0.4},
          {"bsfc", 0.3},
          {"air_flow lambda", 0.4},
          {"co co2 o2 nox", 0.3},
          {"exhaust_temperature", 0.5},
          {"throttle_percent intake_pressure", 0.2},
          {"barometer air_temperature coolant_temperature oil_pressure", 0.3}}) {
        if (dice.chance(chance))
            channels += QString(names).split(' ');
    }
    setup.fit(channels, dice.oneOf(std::array{0.002, 0.005, 0.01, 0.02}));
    Recording recording = record(setup);
    for (Row& row : recording.rows) {
        QMap<QString, double>& read = row.readings;
        const double power = read["speed"] * read["torque"] * std::numbers::pi / 30000;
        if (read.contains("power"))
            read["power"] = roundedFor(*setup.instrument("power"), power);
        if (read.contains("bsfc") && read.contains("fuel_flow") && power > 0)
            read["bsfc"] = roundedFor(*setup.instrument("bsfc"), 1000 * read["fuel_flow"] / power);
    }
    return recording;
}

std::optional<PlantedFault> plantFault(Recording& recording, PlantedFault::Kind kind, Dice& dice) {
    for (int attempt = 0; attempt < 50; ++attempt) {
        PlantedFault fault;
        fault.row = dice.whole(0, static_cast<int>(recording.rows.size()) - 1);
        QMap<QString, double>& readings = recording.rows[fault.row].readings;
        // Half go into the readings that every result rests on.
        fault.channel = dice.chance(0.5) ? dice.oneOf(QStringList{"speed", "torque", "fuel_flow"})
                                         : dice.oneOf(readings.keys());
        if (kind == PlantedFault::WrongLoad)
            fault.channel = "torque";
        fault.original = readings.value(fault.channel);
        if (fault.original == 0)
            continue;
        const double wrong = roundedFor(*recording.setup.instrument(fault.channel),
                                        faultyReading(recording, fault, kind, dice));
        if (std::abs(wrong / fault.original - 1) >= 0.05) {
            readings[fault.channel] = wrong;
            return fault;
        }
    }
    return {};
}

void stickSensor(Recording& recording, const QString& channel, int first, int count) {
    const double held = recording.rows[first].readings[channel];
    for (int row = first; row < first + count; ++row)
        recording.rows[row].readings[channel] = held;
}

} // namespace dynomap::cell
