#include "core/meaning/assignment.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/meaning/fuel_columns.h"
#include "core/meaning/redundancy.h"

#include <algorithm>

namespace dynomap {
namespace {

constexpr int provenScore = 500;

class Assigner {
public:
    Assigner(const QList<Heading>& headings, QList<ColumnChoice> columns,
             const ImportOptions& options)
        : headings_(headings), options_(options), result_{std::move(columns), {}, {}} {}

    Assignment run(bool exactOnly) {
        for (int i = 0; i < headings_.size(); ++i)
            candidates_.append(candidateFor(i, exactOnly));
        applyUserChoices();
        if (!exactOnly) {
            separateCorrected();
            setAsideUnfilled();
            pairFuels(headings_, result_.columns, candidates_, result_.warnings);
            proveLoad("torque", "power");
            proveLoad("torque_corrected", "power_corrected");
            proveFuel();
        }
        for (const Channel& channel : allChannels())
            settleRivals(channel);
        for (int i = 0; i < headings_.size(); ++i)
            finish(i);
        return result_;
    }

private:
    [[nodiscard]] Candidate candidateFor(int i, bool exactOnly) const {
        Candidate found = recognise(headings_[i]).value_or(Candidate{});
        if (found.channel == "fuel_name" && !result_.columns[i].isText && !exactOnly)
            return {};
        if (found.channel.isEmpty() || (exactOnly && found.score < exactScore))
            return {};
        const Channel& channel = *findChannel(found.channel);
        const ColumnChoice& column = result_.columns[i];
        if (column.isText && headings_[i].unit.isEmpty() &&
            QStringList{"fuel_flow", "blend_share"}.contains(channel.id) && !exactOnly)
            return {"fuel_name", {}, found.score};
        if (column.isText && !channel.is(Channel::IsText) && !channel.is(Channel::IsFlag) &&
            channel.id != "time" && !exactOnly)
            return {};
        // A logger's "RPM" is sometimes in thousands.
        const double highest = rangeOf(column.sample).high;
        if (found.channel == "speed" && found.unit == "rpm" && highest > 0 && highest < 25 &&
            !headings_[i].text.contains('['))
            found.unit.clear();
        if (!headings_[i].factor().isEmpty())
            found.unit.clear();
        if (countFilled(column.sample) == 0 && !column.isText)
            found.score -= 50;
        return found;
    }

    void applyUserChoices() {
        // Where a column is named twice, its full header or its place counts.
        QStringList names = options_.columns.keys();
        std::stable_partition(names.begin(), names.end(), [&](const QString& name) {
            return name != headings_[columnNamed(name)].text && !name.startsWith('#');
        });
        for (const QString& name : std::as_const(names)) {
            const int i = columnNamed(name);
            const QString id = options_.columns[name].section(':', 0, 0).trimmed();
            const QString spelling = options_.columns[name].section(':', 1).trimmed();
            result_.columns[i].why = Text::tr("Your choice");
            if (id == keepColumn) {
                candidates_[i] = {};
                continue;
            }
            const Channel* channel = findChannel(id);
            if (channel == nullptr)
                throw Error(
                    Text::tr("There is no channel \"%1\".").arg(id) + ' ' +
                    Text::tr("The most common are: %1.")
                        .arg("speed, torque, power, bmep, fuel_flow, bsfc, air_flow, time, keep"));
            const Unit* unit =
                channel->unitFor(findUnit(spelling.isEmpty() ? headings_[i].unit : spelling));
            const bool fits = unit != nullptr;
            if (!fits && !spelling.isEmpty())
                throw Error(
                    Text::tr("\"%1\" cannot be converted to \"%2\".").arg(id, spelling) + ' ' +
                    (channel->metricUnit.isEmpty()
                         ? Text::tr("It takes no unit.")
                         : Text::tr("Its units are: %1.").arg(channel->units().join(", "))));
            candidates_[i] = {id, fits ? unit->name : QString(), userScore};
        }
    }

    [[nodiscard]] int columnNamed(const QString& name) const {
        QStringList texts;
        for (const Heading& heading : headings_)
            texts.append(heading.text);
        qsizetype at = texts.indexOf(name.simplified());
        for (int i = 0; at < 0 && i < headings_.size(); ++i) {
            if (name == columnByPlace(i) ||
                name.compare(headings_[i].name, Qt::CaseInsensitive) == 0)
                at = i;
        }
        if (at < 0)
            throw Error(Text::tr("There is no column \"%1\". The columns are: %2.")
                            .arg(name, briefList(texts, 30)));
        return static_cast<int>(at);
    }

    /// Beside "Torque (uncorrected)", plain "Torque" is the corrected one.
    void separateCorrected() {
        for (const QString id : {"torque", "power"}) {
            const auto isUncorrected = [&](const Candidate& each) {
                return each.channel == id && each.saysUncorrected;
            };
            if (std::ranges::none_of(candidates_, isUncorrected) ||
                !rivalsFor(id + "_corrected").isEmpty())
                continue;
            for (Candidate& candidate : candidates_) {
                if (candidate.channel == id && !candidate.saysUncorrected &&
                    candidate.score < userScore)
                    candidate.channel += "_corrected";
            }
        }
    }

    /// A logger writes zeros for what it was not set up to work out. Zero torque or fuel can be
    /// true, so those go only where a column of their kind shows otherwise.
    void setAsideUnfilled() {
        static const QStringList load{"torque", "power", "bmep", "torque_corrected",
                                      "power_corrected"};
        static const QStringList fuel{"fuel_flow", "fuel_volume_flow", "bsfc", "bsfc_corrected"};
        for (int i = 0; i < candidates_.size(); ++i) {
            const QString id = candidates_[i].channel;
            if (!result_.columns[i].isAllZero || candidates_[i].score == userScore)
                continue;
            bool isUnfilled = id == "correction_factor" || id.startsWith("bsfc");
            for (int other = 0; other < candidates_.size(); ++other) {
                const QString& kin = candidates_[other].channel;
                const Range range = rangeOf(result_.columns[other].sample);
                isUnfilled = isUnfilled || (((load.contains(id) && load.contains(kin)) ||
                                             (fuel.contains(id) && fuel.contains(kin))) &&
                                            !range.isEmpty() && (range.low < 0 || range.high > 0));
            }
            if (!isUnfilled)
                continue;
            candidates_[i] = {};
            result_.columns[i].why = Text::tr("Zero in every row");
            result_.warnings.append(Text::tr("\"%1\" is zero in every row, so no result uses it.")
                                        .arg(headings_[i].text) +
                                    ' ' + Text::tr("It keeps its own name."));
        }
    }

    /// The best named first.
    [[nodiscard]] Rows rivalsFor(const QString& channel) const {
        Rows rivals = allRows(static_cast<int>(candidates_.size()));
        rivals.removeIf([&](int i) { return candidates_[i].channel != channel; });
        std::ranges::stable_sort(rivals, std::greater(),
                                 [&](int i) { return candidates_[i].score; });
        return rivals;
    }

    [[nodiscard]] QList<Contender> contenders(const QString& channel,
                                              const QStringList& usual) const {
        QList<Contender> list;
        for (const int i : rivalsFor(channel)) {
            const Candidate& candidate = candidates_[i];
            Contender contender{i, candidate.score, result_.columns[i].sample, usual};
            const double highest = rangeOf(contender.values).high;
            if (!candidate.unit.isEmpty())
                contender.units = {candidate.unit};
            else if (channel == "speed")
                contender.units = {highest < 25 ? "krpm" : "rpm"};
            else if (channel == "bsfc") // No engine is outside 130 to 1500 g/kWh at its best.
                contender.units.removeIf([&](const QString& unit) {
                    Values positive = contender.values;
                    positive.removeIf([](double value) { return value <= 0; });
                    return !Range{130, 1500}.contains(
                        convert(rangeOf(positive).low, unit, "g/kWh"));
                });
            list.append(contender);
            if (candidate.score >= provenScore)
                break;
        }
        return list;
    }

    void accept(const QList<Proof>& proofs, const QString& why) {
        for (const Proof& proof : proofs) {
            if (proof.column < 0)
                continue;
            Candidate& candidate = candidates_[proof.column];
            if (candidate.unit.isEmpty() && !proof.unit.isEmpty()) {
                candidate.unit = proof.unit;
                result_.warnings.append(Text::tr("\"%1\" is read in %2. %3.")
                                            .arg(headings_[proof.column].text, proof.unit, why));
            }
            if (candidate.score < userScore) {
                candidate.score = provenScore;
                result_.columns[proof.column].why = why;
            }
        }
    }

    void proveLoad(const QString& torque, const QString& power) {
        accept(proveProduct(contenders("speed", {}), contenders(torque, {"Nm", "lb-ft", "kgf-m"}),
                            contenders(power, {"kW", "W", "hp", "PS"}), shaftPower(1, 1)),
               Text::tr("Power agrees with speed and torque"));
    }

    void proveFuel() {
        QList<Contender> power = contenders("power", {"kW", "W", "hp", "PS"});
        const QList<Contender> speed = contenders("speed", {});
        const QList<Contender> torque = contenders("torque", {});
        if (power.isEmpty() && !speed.isEmpty() && !torque.isEmpty() &&
            !torque[0].units.isEmpty()) {
            power = {{-1, 0, unitNamed(torque[0].units[0]).toBase(torque[0].values), {"W"}}};
            for (int i = 0; i < speed[0].values.size(); ++i)
                power[0].values[i] = shaftPower(
                    unitNamed(speed[0].units[0]).toBase(speed[0].values[i]), power[0].values[i]);
        }
        accept(proveProduct(
                   power, contenders("bsfc", {"g/kWh", "lb/hp-h"}),
                   contenders("fuel_flow", {"kg/h", "g/h", "g/s", "kg/s", "g/min", "lb/h"}), 1),
               Text::tr("BSFC agrees with fuel rate and power"));
    }

    [[nodiscard]] bool holdSameReadings(int a, int b) const {
        const auto inBase = [&](int i) {
            return unitNamed(candidates_[i].unit).toBase(result_.columns[i].sample);
        };
        return !result_.columns[a].isText &&
               std::ranges::equal(inBase(a), inBase(b), [](double x, double y) {
                   return std::abs(x - y) <= 0.003 * std::abs(x) || (isBlank(x) && isBlank(y));
               });
    }

    /// Leaves at most one column with the channel.
    void settleRivals(const Channel& channel) {
        const Rows rivals = rivalsFor(channel.id);
        QStringList tied;
        Rows tiedColumns;
        for (const int i : rivals) {
            if (candidates_[i].score == candidates_[rivals[0]].score &&
                (i == rivals[0] || !holdSameReadings(rivals[0], i))) {
                tied.append('"' + headings_[i].text + '"');
                tiedColumns.append(i);
            }
        }
        const bool isOpen = tied.size() > 1 && !channel.is(Channel::IsText);
        const QString doubt =
            Text::tr("%1 could be any of %2.").arg(channel.label, tied.join(", "));
        const bool mustAsk =
            isEssential(channel.id) || (isOpen && candidates_[rivals[0]].score == userScore);
        if (isOpen && mustAsk) {
            const QString orBoth = channel.id == "fuel_flow" && tied.size() == 2
                                       ? ' ' + Text::tr("If both fuels are burnt together, one is "
                                                        "the second fuel's rate (fuel2_flow).")
                                       : QString();
            result_.questions.append(
                {Obstacle::RivalColumns, doubt + orBoth, tiedColumns, channel.id});
            result_.columns[rivals[0]].isInDoubt = true;
            result_.columns[rivals[0]].why = doubt;
        } else if (isOpen) {
            result_.warnings.append(doubt + ' ' + Text::tr("All keep their own names."));
        }
        for (const int i : rivals.mid(isOpen && !mustAsk ? 0 : 1)) {
            candidates_[i] = {};
            result_.columns[i].why =
                isOpen ? doubt : Text::tr("\"%1\" fits better").arg(headings_[rivals[0]].text);
        }
    }

    /// The unit that a column without one may be given, and says so.
    QString assumedUnit(int i, const Channel& channel) {
        const Range range = rangeOf(result_.columns[i].sample);
        if (!headings_[i].unit.isEmpty() || !headings_[i].factor().isEmpty())
            return {};
        // Other pressures come in too many units.
        const bool hasUsualUnit = channel.quantity() != Quantity::Pressure ||
                                  channel.id == "bmep" || channel.id == "barometer";
        QString unit;
        if (channel.id == "speed")
            unit = range.high >= 300 || range.isEmpty() || (options_.assume && range.high >= 25)
                       ? "rpm"
                       : "";
        else if (channel.id == "time" || channel.quantity() == Quantity::Angle)
            unit = channel.id == "throttle" ? "" : channel.metricUnit;
        else if (options_.assume && hasUsualUnit)
            unit = channel.unit(*options_.assume);
        const double typical = median(result_.columns[i].sample);
        if (unit.isEmpty() || (!isBlank(typical) && !channel.allows(typical, unit)))
            return {};
        result_.warnings.append(
            Text::tr("\"%1\" states no unit; assumed %2.").arg(headings_[i].text, unit));
        result_.columns[i].why = Text::tr("Name; the unit is assumed");
        return unit;
    }

    [[nodiscard]] QString whyNoUnit(int i, const Channel& channel) const {
        const Heading& heading = headings_[i];
        if (!heading.factor().isEmpty())
            return Text::tr("\"%1\" looks like %2, but \"%3\" leaves its scale open.")
                .arg(heading.text, channel.label, heading.factor());
        if (heading.unit.isEmpty())
            return Text::tr("\"%1\" looks like %2, but states no unit.")
                .arg(heading.text, channel.label);
        return Text::tr("\"%1\" looks like %2, but its unit \"%3\" is unknown.")
            .arg(heading.text, channel.label, heading.unit);
    }

    /// Says where a header was taken to mean more than it spells out.
    void noteInterpretation(int i, const Channel& channel) {
        const ColumnChoice& column = result_.columns[i];
        const int score = candidates_[i].score;
        if (isEssential(channel.id) && score < knownWordsScore && countFilled(column.sample) > 0)
            result_.warnings.append(
                Text::tr("\"%1\" is taken for %2, by part of its name or by its unit.")
                    .arg(column.header, channel.label));
        if (channel.id == "hc" && column.unit == "ppm" && score < exactScore)
            result_.warnings.append(Text::tr("\"%1\" is read as ppm of carbon. For a reading as "
                                             "propane or hexane, choose the unit ppmC3 or ppmC6.")
                                        .arg(column.header));
    }

    void finish(int i) {
        ColumnChoice& column = result_.columns[i];
        Candidate& candidate = candidates_[i];
        const Channel* channel = findChannel(candidate.channel);
        const bool isClock = candidate.channel == "time" && column.isText;
        if (channel != nullptr && !isClock && candidate.needsUnit())
            candidate.unit = assumedUnit(i, *channel);
        if (channel != nullptr && !isClock && candidate.needsUnit()) {
            column.why = whyNoUnit(i, *channel);
            column.isInDoubt = candidate.score == userScore ||
                               (isEssential(channel->id) && !isRedundant(channel->id));
            if (column.isInDoubt)
                result_.questions.append({Obstacle::OpenUnit, column.why, {i}, channel->id});
            else
                result_.warnings.append(column.why + ' ' + Text::tr("It keeps its own name."));
            channel = column.isInDoubt ? channel : nullptr;
        }
        column.channel = channel != nullptr ? channel->id : QString();
        column.unit = channel != nullptr ? candidate.unit : headings_[i].unit;
        if (channel != nullptr && !column.isInDoubt)
            noteInterpretation(i, *channel);
        if (channel != nullptr && !isClock)
            column.isText = channel->is(Channel::IsText);
        if (column.why.isEmpty() && channel != nullptr)
            column.why = column.unit.isEmpty() ? Text::tr("Name") : Text::tr("Name and unit");
        else if (column.why.isEmpty())
            column.why = Text::tr("Not a known channel");
    }

    /// Another column, with a unit, gives the same information.
    [[nodiscard]] bool isRedundant(const QString& id) const {
        static const QStringList load{"torque", "power", "torque_corrected", "power_corrected"};
        static const QStringList fuel{"fuel_flow", "bsfc", "fuel_volume_flow"};
        const QStringList& kin = fuel.contains(id) ? fuel : load;
        return id != "speed" && std::ranges::any_of(candidates_, [&](const Candidate& other) {
                   return kin.contains(other.channel) && !other.unit.isEmpty();
               });
    }

    const QList<Heading>& headings_;
    const ImportOptions& options_;
    QList<Candidate> candidates_;
    Assignment result_;
};

} // namespace

Assignment assignChannels(const QList<Heading>& headings, QList<ColumnChoice> columns,
                          const ImportOptions& options, bool exactOnly) {
    return Assigner(headings, std::move(columns), options).run(exactOnly);
}

} // namespace dynomap
