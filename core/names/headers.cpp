#include "core/names/headers.h"

#include "core/model/qualifiers.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

QString withoutBrackets(const QString& cell) {
    static const QRegularExpression bracketed(R"(^[\[(<（【]\s*(.*?)\s*[\])>）】]$)");
    const auto match = bracketed.match(cell);
    const QString unit = match.hasMatch() ? match.captured(1) : cell;
    return QStringList{"-", "--", "–", "1", "/"}.contains(unit) ? QString() : unit;
}

/// Splits "speed_rpm", "Torque, N-m", "n in rpm" and "功率/kW", taking the longest known unit.
bool splitTrailingUnit(Heading& heading) {
    static const QRegularExpression boundary(
        R"([\s_,/:-]+(?:(?:in|en)\s+)?|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Han})(?!\p{Han}))");
    static const QRegularExpression prefix(R"((?<!\p{L})[kmcdhuµμ]$)");
    const QString text = heading.name;
    if (findUnit(text) != nullptr)
        return false;
    for (const auto& match : boundary.globalMatch(text)) {
        const QString name = text.left(match.capturedStart());
        const QString spelling = text.mid(match.capturedEnd());
        const Unit* unit = name.isEmpty() || spelling.isEmpty() ? nullptr : findUnit(spelling);
        if (unit == nullptr || unit->quantity == Quantity::Plain)
            continue;
        // "mNm" is a unit of its own, though an unknown one.
        if (match.capturedLength() == 0 && name.contains(prefix)) {
            heading.name = name.chopped(1);
            heading.unit = name.back() + spelling;
            return true;
        }
        // "Oil temp in", "Speed min" and "Fuel C" end in words that only look like units.
        const bool isAlsoWord =
            spelling.size() == 1 ||
            QStringList{"in", "min", "ch", "cv", "ci", "ps", "grad", "rad"}.contains(
                spelling.toLower());
        if (isAlsoWord && spelling != "%" && !recognise({text, name, spelling}))
            continue;
        heading.name = name;
        heading.unit = spelling;
        return true;
    }
    return false;
}

std::optional<Candidate> fitUnit(const QStringList& channels, const Heading& heading, int score) {
    const Unit* unit = findUnit(heading.unit);
    const bool isStated = unit != nullptr && unit->quantity != Quantity::Plain;
    for (const QString& id : channels) {
        const Channel& channel = *findChannel(id);
        if (const Unit* fitting = isStated ? channel.unitFor(unit) : nullptr)
            return Candidate{id, fitting->name, score + 10};
        if (id == "weight" && isStated && unit->name == "%")
            return std::nullopt;
    }
    if (isStated || channels.isEmpty())
        return std::nullopt;
    // A ratio may be labelled ":1" or "kg/kg"; a quantity in an unknown unit is still to be asked.
    return Candidate{channels.first(), {}, score};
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
    const bool saysUncorrected = meaning.concepts.remove("uncorrected");
    QStringList channels = vocabulary.channelsFor(meaning.concepts);
    int score = knownWordsScore - 20 * meaning.unknownWords;

    // Some units leave no doubt about a vague name: "Engine [rpm]", "M [Nm]", "Load [Nm]".
    const Unit* unit = findUnit(heading.unit);
    const Quantity quantity = unit != nullptr ? unit->quantity : Quantity::Plain;
    const QString only = meaning.concepts.size() == 1 ? *meaning.concepts.cbegin() : QString();
    const bool isVague = meaning.concepts.isEmpty() && meaning.unknownWords <= 1 &&
                         (meaning.unknownWords == 0 || name.size() <= 3);
    QString byUnit;
    if (quantity == Quantity::Speed && isVague)
        byUnit = "speed";
    else if (quantity == Quantity::Torque && (isVague || only == "load" || only == "temperature"))
        byUnit = "torque";
    else if (quantity == Quantity::Power && (isVague || only == "pressure"))
        byUnit = "power";
    else if (quantity == Quantity::Pressure && only == "power")
        byUnit = "bmep";
    else if (quantity == Quantity::Fraction && only == "fuel" &&
             QStringList{"biodiesel", "ethanol", "methanol", "hvo"}.contains(name.toLower()))
        byUnit = "blend_share";
    else if (quantity == Quantity::MassFlow &&
             (name == "B" || name.compare("mf", Qt::CaseInsensitive) == 0 ||
              (name.startsWith("gas ", Qt::CaseInsensitive) && meaning.unknownWords == 0 &&
               QSet<QString>{"flow", "mass"}.contains(meaning.concepts))))
        byUnit = "fuel_flow";
    if (!byUnit.isEmpty()) {
        channels = {byUnit};
        score -= 25;
    }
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
    if (meaning.unknownWords > allowed && found->channel != "note")
        return std::nullopt;
    found->saysUncorrected = saysUncorrected;
    return found;
}

} // namespace

Heading Heading::parse(const QString& text, const QString& unitCell) {
    static const QRegularExpression leaders(R"(^[#<\s]+|(\.{2,}|[>:*/†\s])+$)");
    static const QRegularExpression brackets(
        R"(\s*(?:\[([^\[\]]*)\]|[(（【]((?:[^()（）]|\([^()]*\))*)[)）】]))");
    Heading heading{text.simplified(), text.simplified().remove(leaders)};
    const bool isOnlyBrackets =
        brackets.match(heading.name).capturedLength() == heading.name.size();
    QRegularExpressionMatch last;
    for (const auto& match : brackets.globalMatch(heading.name)) {
        const QString inside = match.captured(1) + match.captured(2);
        if (findUnit(withoutBasis(inside)) != nullptr || match.capturedLength(1) > 0 ||
            (inside.contains('/') && inside.size() < 16))
            last = match;
    }
    if (last.hasMatch() && !isOnlyBrackets) {
        heading.unit =
            withoutBrackets(withoutBasis((last.captured(1) + last.captured(2)).trimmed()));
        heading.name =
            heading.name.remove(last.capturedStart(), last.capturedLength()).remove(leaders);
    } else if (!withoutBrackets(unitCell).isEmpty()) {
        heading.unit = withoutBasis(withoutBrackets(unitCell));
        if (heading.unit != withoutBrackets(unitCell))
            heading.text += ' ' + unitCell;
    } else if (findChannel(heading.name) == nullptr && !splitTrailingUnit(heading)) {
        // "RPM" and "HP" name both the quantity and its unit.
        const Unit* unit = heading.name.size() > 1 ? findUnit(heading.name) : nullptr;
        if (unit != nullptr &&
            (unit->quantity == Quantity::Speed || unit->quantity == Quantity::Power ||
             unit->quantity == Quantity::Torque))
            heading.unit = heading.name;
    }
    return heading;
}

QString Heading::factor() const {
    static const QRegularExpression scaled(
        R"((?:(?<!\p{L})[xX]|[×*/])\s*(?:10+(?:\^?[-−+]?\d)?|1e[-+]?\d|0[.,]0*1)(?![\d.])|10\^[-−+]?\d|(?<![\w.])0[.,]0*1$)");
    return scaled.match(name).captured();
}

std::optional<Candidate> recognise(const Heading& heading) {
    const ChannelRef ref = ChannelRef::parse(heading.name);
    if (findChannel(ref.key) != nullptr) {
        if (auto exact = fitUnit({ref.key}, heading, exactScore);
            exact && (!exact->needsUnit() || heading.unit.isEmpty() || isEssential(ref.key)))
            return exact;
    }
    if (Vocabulary::instance().meaningOf(heading.group).isSomethingElse)
        return std::nullopt;
    if (auto timed = fitUnit({"fuel_time"}, heading, knownWordsScore);
        timed && !timed->needsUnit() && buretteVolumeIn(heading.name) &&
        !Vocabulary::instance()
             .meaningOf(heading.name)
             .concepts.intersects({"coolant", "oil", "air"}))
        return timed;
    // A logger's device name comes first, in brackets: "(DWRT CPU) Torque".
    static const QRegularExpression device(R"(^\([^)]*\)\s*(?=\S))");
    const QString name =
        heading.name == heading.unit ? QString() : QString(heading.name).remove(device);
    if (auto found = recogniseWords(name, heading))
        return found;
    // "Rate" under "Fuel".
    return heading.group.isEmpty() ? std::nullopt
                                   : recogniseWords(heading.group + ' ' + name, heading);
}

std::optional<double> buretteVolumeIn(const QString& header) {
    static const QRegularExpression volume(
        R"((?<![\d.,])(\d+(?:\.\d+)?)\s*(?:cc|ml|cm3|cm³)(?!\p{L}))",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = volume.match(header);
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

bool looksLikeUnit(const QString& cell) {
    return withoutBrackets(cell) != cell || findUnit(cell) != nullptr;
}

} // namespace dynomap
