#include "core/meaning/assignment.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/meaning/fuel_columns.h"
#include "core/meaning/redundancy.h"
#include "core/meaning/votes.h"
#include "core/model/plain_names.h"
#include "core/names/vocabulary.h"

#include <algorithm>
#include <span>

namespace dynomap {
namespace {

constexpr int provenScore = 500;

class Assigner {
public:
    Assigner(const RawTable& table, QList<ColumnChoice> columns, const ImportOptions& options,
             const QList<Condition>& conditions)
        : table_(table), headings_(table.headings), options_(options),
          conditions_(conditions), result_{std::move(columns), {}, {}} {}

    Assignment run(bool exactOnly) {
        for (int i = 0; i < headings_.size(); ++i)
            candidates_.append(candidateFor(i, exactOnly));
        if (!exactOnly)
            applyKnownNames();
        applyUserChoices();
        if (!exactOnly) {
            separateCorrected(ballot_);
            setAsideUnfilled(ballot_);
            adoptOwnClocks(ballot_);
            tellCountersFromSpeed(ballot_);
            preferMeasured(ballot_);
            tellLambdaFromRatio(ballot_);
            adoptFuelTime(ballot_, std::ranges::any_of(conditions_, [](const Condition& each) {
                              return each.channel == "fuel_volume" ||
                                     findChannel(each.channel) == nullptr;
                          }));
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
    Candidate candidateFor(int i, bool exactOnly) {
        Candidate found = recognise(headings_[i]).value_or(Candidate{});
        // A long column that rises under "Minutes" is a log's time.
        const Values& sample = result_.columns[i].sample;
        if (const Unit* unit = i == 0 && found.channel.isEmpty() && headings_[i].name.size() > 4
                                   ? findUnit(headings_[i].name)
                                   : nullptr;
            unit != nullptr && unit->quantity == Quantity::Time && sample.size() >= 100 &&
            std::ranges::is_sorted(sample))
            found = {"time", unit->name, knownWordsScore};
        if (found.channel == "fuel_name" && !result_.columns[i].isText && !exactOnly)
            return {};
        if (found.channel.isEmpty() || (exactOnly && found.score < exactScore))
            return {};
        const Channel& channel = *findChannel(found.channel);
        const ColumnChoice& column = result_.columns[i];
        const bool isTimed = column.isStopwatch && channel.quantity() == Quantity::Time;
        const bool takesText = channel.is(Channel::IsText) || channel.is(Channel::IsFlag) ||
                               channel.id == "time" || isTimed || exactOnly;
        if (isTimed && found.unit.isEmpty() && channel.id != "time")
            found.unit = "s";
        if (column.isText && !takesText && headings_[i].unit.isEmpty() &&
            QStringList{"fuel_flow", "blend_share"}.contains(channel.id))
            return {"fuel_name", {}, found.score};
        // With a unit and some numbers it is still that channel, and each bad cell is reported.
        if (column.isText && !takesText &&
            (found.unit.isEmpty() || countFilled(column.sample) == 0 || column.isStopwatch)) {
            result_.columns[i].why = Text::tr("It holds text");
            if (!found.unit.isEmpty() ||
                (isEssential(channel.id) && found.score >= knownWordsScore))
                result_.warnings.append(
                    Text::tr("\"%1\" looks like %2, but holds text in place of numbers.")
                        .arg(headings_[i].text, channel.label) +
                    ' ' + Text::tr("It keeps its own name."));
            return {};
        }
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

    /// A unit that the file states outweighs the one that was remembered.
    void applyKnownNames() {
        for (int i = 0; i < headings_.size(); ++i) {
            const QString meaning = options_.knownNames.value(headings_[i].name.toLower());
            const Channel* channel = findChannel(meaning.section(':', 0, 0));
            if (channel == nullptr || (result_.columns[i].isText && !channel->is(Channel::IsText) &&
                                       !result_.columns[i].isStopwatch))
                continue;
            const Unit* stated = findUnit(headings_[i].unit);
            const Unit* unit = channel->unitFor(
                headings_[i].unit.isEmpty() ? findUnit(meaning.section(':', 1)) : stated);
            if (unit == nullptr && stated != nullptr && !channel->metricUnit.isEmpty())
                continue;
            candidates_[i] = {channel->id, unit != nullptr ? unit->name : QString(),
                              exactScore - 1};
            result_.columns[i].why = Text::tr("You assigned this name before");
            result_.warnings.append(
                Text::tr("\"%1\" is read as %2, as you assigned it before.")
                    .arg(headings_[i].text, withUnit(channel->label, candidates_[i].unit)));
        }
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
            result_.columns[i].isChosen = true;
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
                    Text::tr("\"%1\" cannot be converted to \"%2\".")
                        .arg(channelName(id), spelling) +
                    ' ' +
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
                name.compare(headings_[i].name, Qt::CaseInsensitive) == 0 ||
                table_.aliases.contains(headings_[i].text, name))
                at = i;
        }
        if (at < 0)
            throw Error(Text::tr("There is no column \"%1\". The columns are: %2.")
                            .arg(name, briefList(texts, 30)));
        return static_cast<int>(at);
    }

    [[nodiscard]] Rows rivalsFor(const QString& channel) const {
        return ballot_.rivalsFor(channel);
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
        const QString roughly = Text::tr("%1 to a few percent, and in no other unit").arg(why);
        for (const Proof& proof : proofs) {
            if (proof.column < 0)
                continue;
            Candidate& candidate = candidates_[proof.column];
            if (!proof.channel.isEmpty()) {
                candidate = {proof.channel, {}, provenScore};
                result_.warnings.append(
                    Text::tr("\"%1\" is taken for %2. %3.")
                        .arg(headings_[proof.column].text, findChannel(proof.channel)->label, why));
            }
            if (candidate.unit.isEmpty() && !proof.unit.isEmpty()) {
                candidate.unit = proof.unit;
                result_.warnings.append(Text::tr("\"%1\" is read in %2. %3.")
                                            .arg(headings_[proof.column].text, proof.unit,
                                                 proof.isExact ? why : roughly));
                result_.columns[proof.column].why = roughly;
            }
            if (candidate.score < userScore && proof.isExact) {
                candidate.score = provenScore;
                result_.columns[proof.column].why = why;
            }
        }
    }

    /// Where no name claims the channel, the columns of unknown meaning may still prove to be it.
    [[nodiscard]] QList<Contender> withStrangers(const QString& channel,
                                                 const QStringList& usual) const {
        QList<Contender> list = contenders(channel, usual);
        if (!list.isEmpty() || !rivalsFor(channel + "_corrected").isEmpty())
            return list;
        for (int i = 0; i < candidates_.size(); ++i) {
            const ColumnChoice& column = result_.columns[i];
            const QString id = candidates_[i].channel;
            const Unit* unit = findUnit(column.statedUnit);
            const bool isFree = id.isEmpty() ? column.why.isEmpty()
                                             : id == "load_percent" && column.statedUnit.isEmpty();
            if (!isFree || column.isText || column.isChosen || countFilled(column.sample) < 4 ||
                Vocabulary::instance()
                    .meaningOf(column.name + ' ' + headings_[i].group)
                    .isSomethingElse)
                continue;
            if (column.statedUnit.isEmpty())
                list.append({i, 0, column.sample, usual, channel});
            else if (unit != nullptr && unit->quantity == findChannel(channel)->quantity())
                list.append({i, 0, column.sample, {unit->name}, channel});
        }
        return list;
    }

    void proveLoad(const QString& torque, const QString& power) {
        const QStringList torques{"Nm", "lb-ft", "kgf-m"};
        const QStringList powers{"kW", "W", "hp", "PS"};
        const bool mayName =
            torque == "torque" && rivalsFor(torque).isEmpty() != rivalsFor(power).isEmpty();
        accept(proveProduct(contenders("speed", {}),
                            mayName ? withStrangers(torque, torques) : contenders(torque, torques),
                            mayName ? withStrangers(power, powers) : contenders(power, powers),
                            shaftPower(1, 1)),
               Text::tr("Power agrees with speed and torque"));
    }

    void proveFuel() {
        QList<Contender> work = contenders("power", {"kW", "W", "hp", "PS"});
        const QList<Contender> speed = contenders("speed", {});
        const bool usesTorque = work.isEmpty() && !speed.isEmpty();
        if (usesTorque)
            work = withStrangers("torque", {"Nm", "lb-ft", "kgf-m"});
        for (Contender& torque : usesTorque ? std::span(work) : std::span<Contender>()) {
            for (int i = 0; i < torque.values.size(); ++i)
                torque.values[i] *= unitNamed(speed[0].units[0]).toBase(speed[0].values[i]);
        }
        accept(
            proveProduct(work, contenders("bsfc", {"g/kWh", "lb/hp-h"}),
                         contenders("fuel_flow", {"kg/h", "g/h", "g/s", "kg/s", "g/min", "lb/h"}),
                         usesTorque ? shaftPower(1, 1) : 1),
            Text::tr("BSFC agrees with fuel rate and power"));
    }

    [[nodiscard]] bool holdSameReadings(int a, int b) const {
        return !result_.columns[a].isText &&
               std::ranges::equal(ballot_.inBase(a), ballot_.inBase(b), [](double x, double y) {
                   return std::abs(x - y) <= 0.003 * std::abs(x) || (isBlank(x) && isBlank(y));
               });
    }

    /// They come from different parts of the table, so no point has two of them.
    [[nodiscard]] bool complementEachOther(const Rows& rivals) const {
        if (table_.places.isEmpty() || std::ranges::any_of(rivals, [&](int i) {
                return result_.columns[i].isText || candidates_[i].needsUnit() ||
                       candidates_[i].score < knownWordsScore ||
                       findChannel(candidates_[i].channel)->is(Channel::IsText);
            }))
            return false;
        for (int row = 0; row < result_.columns[rivals[0]].sample.size(); ++row) {
            if (std::ranges::count_if(
                    rivals, [&](int i) { return !isBlank(result_.columns[i].sample[row]); }) > 1)
                return false;
        }
        return true;
    }

    /// Leaves one column with the channel, or several that can be merged.
    void settleRivals(const Channel& channel) {
        const Rows rivals = rivalsFor(channel.id);
        if (rivals.size() < 2 || complementEachOther(rivals))
            return;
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
        const bool hasMassFlow = channel.id == "fuel_volume_flow" &&
                                 rivalsFor("fuel_flow").size() == 1 &&
                                 !candidates_[rivalsFor("fuel_flow")[0]].needsUnit();
        const bool mustAsk = (isEssential(channel.id) && !hasMassFlow) ||
                             (isOpen && candidates_[rivals[0]].score == userScore);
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
            if (!isOpen && isEssential(channel.id) && candidates_[rivals[0]].score < provenScore &&
                countFilled(result_.columns[i].sample) > 0 && !holdSameReadings(rivals[0], i))
                result_.warnings.append(Text::tr("\"%1\" is used, and \"%2\" keeps its own name.")
                                            .arg(headings_[rivals[0]].text, headings_[i].text));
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
        else if (channel.id == "time" && Range{36000, 60000}.contains(range.low) &&
                 range.span() > 0 && range.span() < 1 && result_.columns[i].sample.size() > 20)
            unit = "days";                                 // A spreadsheet's date.
        else if (channel.id == "time" && range.low > 1e11) // Since 1970.
            unit = "ms";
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
        result_.columns[i].isAssumed = true;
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
        if (isEssential(channel.id) && score < knownWordsScore && countFilled(column.sample) > 0 &&
            column.name != column.statedUnit)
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
        column.unit = channel != nullptr
                          ? candidate.unit
                          : QString(headings_[i].unit).replace(u'℃', "°C").replace(u'℉', "°F");
        if (channel != nullptr && !column.isInDoubt)
            noteInterpretation(i, *channel);
        if (channel != nullptr && !isClock)
            column.isText = channel->is(Channel::IsText);
        column.isFullLoad = channel != nullptr && candidate.saysFullLoad;
        if (channel == nullptr && table_.unnamed.contains(column.header) && !column.isChosen) {
            column.isInDoubt = true;
            QStringList series = table_.aliases.values(column.header);
            std::ranges::reverse(series);
            column.why =
                series.isEmpty()
                    ? (i == 1 ? Text::tr("The matrix does not say what runs along its other axis, "
                                         "besides speed.")
                              : Text::tr("The file does not say what quantity the matrix holds."))
                    : Text::tr("%1 are series of one quantity, which the file does not name.")
                          .arg(briefList(series));
            result_.questions.append({Obstacle::UnnamedQuantity, column.why, {i}, column.header});
        }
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

    const RawTable& table_;
    const QList<Heading>& headings_;
    const ImportOptions& options_;
    const QList<Condition>& conditions_;
    QList<Candidate> candidates_;
    Assignment result_;
    Ballot ballot_{headings_, result_.columns, candidates_, result_.warnings};
};

} // namespace

Assignment assignChannels(const RawTable& table, QList<ColumnChoice> columns,
                          const ImportOptions& options, const QList<Condition>& conditions,
                          bool exactOnly) {
    return Assigner(table, std::move(columns), options, conditions).run(exactOnly);
}

} // namespace dynomap
