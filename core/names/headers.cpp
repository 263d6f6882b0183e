#include "core/names/headers.h"

#include "core/base/memo.h"
#include "core/base/words.h"
#include "core/model/fuels.h"
#include "core/names/loose_units.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

constexpr int unitBonus = 10;
constexpr int unknownWordCost = 20;
constexpr int vagueNameCost = 25;
constexpr int fullLoadCost = 5;
/// Enough to rank "Max torque" below the vaguest plain name.
constexpr int maximumCost = 50;

Quantity statedQuantity(const Heading& heading) {
    const Unit* unit = findUnit(heading.unit);
    return unit != nullptr ? unit->quantity : Quantity::Plain;
}

std::optional<Candidate> fitUnit(const QStringList& channels, const Heading& heading, int score) {
    // Variable names leave the slash out, and a flow is not in kilograms.
    const bool isPerSecond =
        heading.unit == "kgs" &&
        Vocabulary::instance().meaningOf(heading.name).concepts.contains("flow");
    const Unit* unit = findUnit(isPerSecond ? "kg/s" : heading.unit);
    const bool isStated = unit != nullptr && unit->quantity != Quantity::Plain;
    const Unit* loose = unit == nullptr ? findLooseUnit(heading.unit) : nullptr;
    for (const QString& id : channels) {
        // Any other angle would only have its sign turned.
        if (isStated && unit->scale < 0 && id != "ignition")
            continue;
        if (const Unit* fitting = findChannel(id)->unitFor(isStated ? unit : loose))
            return Candidate{id, fitting->name, score + unitBonus};
        if (id == "weight" && isStated && unit->name == "%")
            return std::nullopt;
    }
    if (isStated || channels.isEmpty())
        return std::nullopt;
    // A ratio may be labelled ":1" or "kg/kg"; a quantity in an unknown unit is still to be asked.
    return Candidate{channels.first(), {}, score};
}

/// Some units leave no doubt about a vague name: "Engine [rpm]", "M [Nm]", "Load [Nm]".
QString channelByUnit(const QString& name, const Meaning& meaning, Quantity quantity) {
    const QString only = meaning.concepts.size() == 1 ? *meaning.concepts.cbegin() : QString();
    // Q is a flow of heat.
    const bool isSymbol = meaning.unknownWords == 1 && name.size() <= 3 &&
                          !(quantity == Quantity::Power && name.startsWith('Q'));
    const bool isVague =
        meaning.concepts.isEmpty()
            ? meaning.unknownWords == 0 || isSymbol
            : meaning.concepts == QSet<QString>{"full", "load"} && quantity != Quantity::Speed;
    if (quantity == Quantity::Speed && isVague)
        return "speed";
    if (quantity == Quantity::Torque && (isVague || only == "load" || only == "temperature"))
        return "torque";
    if (quantity == Quantity::Power && (isVague || only == "pressure"))
        return "power";
    if (quantity == Quantity::Pressure && only == "power" && meaning.symbols.contains(only))
        return "bmep";
    if (quantity == Quantity::MassFlow &&
        (name == "B" || joinedWords(name) == "mf" ||
         (name.startsWith("gas ", Qt::CaseInsensitive) && meaning.unknownWords == 0 &&
          QSet<QString>{"flow", "mass"}.contains(meaning.concepts))))
        return "fuel_flow";
    return {};
}

std::optional<Candidate> matchMeaning(const QString& name, const Meaning& meaning,
                                      const Heading& heading) {
    QStringList channels = Vocabulary::instance().channelsFor(meaning.concepts);
    int score = knownWordsScore - unknownWordCost * meaning.unknownWords;
    const Quantity quantity = statedQuantity(heading);
    if (const QString byUnit = channelByUnit(name, meaning, quantity); !byUnit.isEmpty()) {
        channels = {byUnit};
        score -= vagueNameCost;
    }
    // Only its case tells the specific "ge" from the hourly "Ge".
    if (name == "ge" && quantity == Quantity::Plain)
        channels = {"bsfc"};
    std::optional<Candidate> found = fitUnit(channels, heading, score);
    // These raw readings share their names with commoner ones, and only the unit tells them apart.
    if (found && found->needsUnit() && findChannel(found->channel)->is(Channel::Later) &&
        found->channel != "blend_share")
        return std::nullopt;
    if (!found && quantity == Quantity::MassRatio && channels.contains("afr"))
        found = Candidate{"afr", {}, score};
    if (!found)
        return std::nullopt;
    // Without a unit to confirm it, a name must be nearly exact.
    const int allowed = !found->unit.isEmpty() ? 2 : (isEssential(found->channel) ? 1 : 0);
    return meaning.unknownWords > allowed && found->channel != "note" ? std::nullopt : found;
}

/// Under "Diesel" or "B20" may stand any quantity at all, unless the unit is one of fuel.
std::optional<Candidate> matchFuelName(const QString& name, const Meaning& meaning,
                                       const Heading& heading) {
    static const QList<Quantity> flows{Quantity::MassFlow, Quantity::VolumeFlow,
                                       Quantity::MassPerStroke, Quantity::VolumePerStroke};
    static const QStringList blendedIn{"biodiesel", "ethanol", "methanol", "hvo"};
    const Quantity quantity = statedQuantity(heading);
    if (quantity == Quantity::Fraction && blendedIn.contains(kindOfFuelName(name)) &&
        !name.back().isDigit())
        return fitUnit({"blend_share"}, heading, knownWordsScore - vagueNameCost);
    const bool isUnknownRate = findUnit(heading.unit) == nullptr && heading.unit.contains('/');
    return flows.contains(quantity) || isUnknownRate ? matchMeaning(name, meaning, heading)
                                                     : std::nullopt;
}

/// Tries all the words, then leaves out those that may only be a label.
std::optional<Candidate> matchWords(const QString& name, Meaning meaning, const Heading& heading) {
    const bool namesFuel = meaning.remarks.contains("named");
    if (namesFuel && meaning.concepts.size() == 1)
        return matchFuelName(name, meaning, heading);
    if (auto found = matchMeaning(name, meaning, heading))
        return found;
    // "Torque, B20" is one of several series.
    if (namesFuel) {
        meaning.concepts.remove("fuel");
        ++meaning.unknownWords;
    } else if (meaning.symbols.isEmpty()) {
        return std::nullopt;
    }
    // A symbol differs from book to book, as in "Torque T" and "Ne [kW]": the unit must decide.
    meaning.concepts.subtract(std::exchange(meaning.symbols, {}));
    const auto found = matchMeaning(name, meaning, heading);
    return found && (namesFuel || !found->unit.isEmpty()) ? found : std::nullopt;
}

std::optional<Candidate> applyRemarks(Candidate found, const Meaning& meaning,
                                      const Heading& heading) {
    static const QStringList loads{"torque", "power", "torque_corrected", "power_corrected"};
    const QSet<QString>& remarks = meaning.remarks;
    // The most of anything else is a statistic or a limit.
    if (remarks.contains("max") && !loads.contains(found.channel))
        return std::nullopt;
    found.saysFullLoad = loads.contains(found.channel) &&
                         (remarks.contains("max") || meaning.concepts.contains("full"));
    if (found.saysFullLoad)
        found.score -= remarks.contains("max") ? maximumCost : fullLoadCost;
    found.saysUncorrected = remarks.contains("uncorrected");
    found.saysActual = remarks.contains("actual");
    found.saysTotal = remarks.contains("total");
    if (found.channel == "ignition" && remarks.contains("after") &&
        (found.unit == "deg" || heading.unit.isEmpty()))
        found.unit = "deg ATDC";
    else if (found.channel == "ignition" && remarks.contains("after") && found.unit == "rad")
        return std::nullopt;
    // An angular speed in 1/s counts radians by the book, and revolutions in some labs.
    if (remarks.contains("angular") && isLooseUnit(heading.unit))
        found.unit.clear();
    return found;
}

std::optional<Candidate> recogniseWords(const QString& name, const Heading& heading) {
    const Vocabulary& vocabulary = Vocabulary::instance();
    Meaning meaning = vocabulary.meaningOf(name);
    if (meaning.isSomethingElse)
        return std::nullopt;
    if (vocabulary.meaningOf(heading.unit).concepts.contains("corrected-unit"))
        meaning.concepts.insert("corrected");
    // "Smoke [FSN]" names its scale where the unit would stand.
    if (heading.unit.compare("FSN", Qt::CaseInsensitive) == 0)
        meaning.concepts.insert("fsn");
    const auto found = matchWords(name, meaning, heading);
    return found ? applyRemarks(*found, meaning, heading) : std::nullopt;
}

std::optional<Candidate> recogniseId(const QString& id, const Heading& heading, int score) {
    if (findChannel(id) == nullptr)
        return std::nullopt;
    const auto found = fitUnit({id}, heading, score);
    return found && (!found->needsUnit() || heading.unit.isEmpty() || isEssential(id))
               ? found
               : std::nullopt;
}

/// "Power setting" for power_setting. Words come first, so that "No" stays the point's number.
std::optional<Candidate> recogniseRespelledId(const Heading& heading) {
    const QString id = heading.name.toLower().replace(' ', '_');
    const auto found = recogniseId(id, heading, knownWordsScore);
    if (!found || (found->needsUnit() && findChannel(id)->is(Channel::Later)))
        return std::nullopt;
    // "H2" is a fuel, and "kW" a unit, far more often than either is a step of the emissions.
    return kindOfFuelName(id).isEmpty() && findUnit(id) == nullptr ? found : std::nullopt;
}

/// A logger's device name comes first, in brackets: "(DWRT CPU) Torque".
QString withoutDevice(const QString& name) {
    const qsizetype end = name.startsWith('(') ? name.indexOf(')') + 1 : 0;
    return end > 0 && end < name.size() ? name.sliced(end).trimmed() : name;
}

std::optional<Candidate> judgeHeading(const Heading& heading) {
    const Vocabulary& vocabulary = Vocabulary::instance();
    if (auto exact = recogniseId(ChannelRef::parse(heading.name).key, heading, exactScore))
        return exact;
    const Meaning group = vocabulary.meaningOf(heading.group);
    if (group.isSomethingElse)
        return std::nullopt;
    const QSet<QString> concepts = vocabulary.meaningOf(heading.name).concepts;
    const bool isTime = statedQuantity(heading) == Quantity::Time ||
                        (heading.unit.isEmpty() && concepts.contains("time"));
    if (isTime && buretteVolumeIn(heading.name) && !concepts.intersects({"coolant", "oil", "air"}))
        return fitUnit({"fuel_time"}, heading, knownWordsScore);
    const QString name = heading.name == heading.unit ? QString() : withoutDevice(heading.name);
    if (auto found = recogniseWords(name, heading))
        return group.remarks.contains("max") ? recogniseWords(heading.group + ' ' + name, heading)
                                             : found;
    // "Rate" under "Fuel".
    if (auto found = heading.group.isEmpty() ? std::nullopt
                                             : recogniseWords(heading.group + ' ' + name, heading))
        return found;
    return recogniseRespelledId(heading);
}

} // namespace

std::optional<Candidate> recognise(const Heading& heading) {
    const auto isLetter = [](QChar c) { return c.isLetter() || c == u'№'; };
    if (heading.unit.isEmpty() && heading.group.isEmpty() &&
        std::ranges::none_of(heading.name, isLetter))
        return std::nullopt;
    thread_local Memo<std::optional<Candidate>> memo;
    return memo.get(heading.name + '\n' + heading.unit + '\n' + heading.group,
                    [&] { return judgeHeading(heading); });
}

std::optional<double> buretteVolumeIn(const QString& header) {
    static const QRegularExpression volume(
        R"((?<![\d.,])(\d+(?:\.\d+)?)[\s_]*(?:cc|ml|cm\^?3|мл|см3)(?![a-zа-я]))",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = volume.match(plainLetters(header));
    return match.hasMatch() ? std::optional(match.captured(1).toDouble()) : std::nullopt;
}

bool isEssential(const QString& channel) {
    static const QStringList essential{"speed",
                                       "torque",
                                       "torque_corrected",
                                       "power",
                                       "bmep",
                                       "fuel_flow",
                                       "power_corrected",
                                       "bsfc",
                                       "fuel_volume_flow",
                                       "brake_load",
                                       "fuel_per_stroke",
                                       "fuel1_flow",
                                       "fuel2_flow"};
    return essential.contains(channel);
}

} // namespace dynomap
