#include "core/layout/series.h"

#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/tags.h"
#include "core/model/fuels.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

namespace dynomap {
namespace {

/// A column's heading, as the series that it belongs to and the quantity that it holds.
struct Member {
    std::optional<Tag> tag; ///< None for a column that all series share.
    Heading stem;
    bool isFromGroup = false; ///< The tag stands in a row of its own.

    [[nodiscard]] QString channel() const { return recognise(stem).value_or(Candidate{}).channel; }
    [[nodiscard]] QString key() const { return stem.name.toLower() + '\n' + stem.unit; }
};

/// A name of the user's own, and not "Demand", "Corrected" or "Inlet".
bool couldNameRun(const QString& text) {
    const Meaning meaning = Vocabulary::instance().meaningOf(text);
    return !meaning.isSomethingElse && meaning.unknownWords > 0 &&
           QSet<QString>{"run", "number"}.contains(meaning.concepts);
}

Member byTag(const Heading& heading, const QString& channel) {
    for (const Tag& tag : tagsIn(heading.group)) {
        if (tag.channel == channel) {
            Tag whole = tag;
            whole.value =
                channel == "fuel_name" && !wholeTag(heading.group) ? heading.group : tag.value;
            return {whole, {heading.text, heading.name, heading.unit}, true};
        }
    }
    // "CH4 [ppm]" and "H2 [%]" are gases in the exhaust.
    const QString whole = recognise(heading).value_or(Candidate{}).channel;
    for (const Tag& tag : tagsIn(heading.text)) {
        if (tag.channel != channel || whole.startsWith("ch4"))
            continue;
        const bool isBare = tag.rest.isEmpty() || looksLikeUnit(tag.rest);
        // The unit of "Torque at 1500 rpm" is not the torque's.
        const QString unit = channel == "fuel_name" || findUnit(heading.unit) != findUnit(tag.unit)
                                 ? heading.unit
                                 : QString();
        if (const Heading stem = Heading::parse(tag.rest); !isBare)
            return {tag, stem.unit.isEmpty() ? Heading::parse(tag.rest, unit) : stem};
        return {tag, heading.group.isEmpty() ? Heading{{}, {}, unit}
                                             : Heading::parse(heading.group, unit)};
    }
    return {std::nullopt, heading};
}

/// Beside "BSFC B20", "BSFC KB10" is a fuel too, though an unknown one.
void adoptUnknownFuels(const RawTable& table, QList<Member>& members) {
    static const QRegularExpression padding(R"(^[\s_(-]+|[\s_)-]+$)");
    const QList<Member> known = members;
    for (int i = 1; i < members.size(); ++i) {
        const Heading& heading = table.headings[i];
        for (const Member& other : known) {
            if (members[i].tag || !other.tag || heading.unit != other.stem.unit)
                continue;
            QString name;
            if (other.key() == members[i].key())
                name = heading.group;
            else if (other.stem.name.isEmpty() || other.stem.text == heading.group)
                name = members[i - 1].tag && !recognise(heading) ? heading.name : QString();
            else if (heading.name.startsWith(other.stem.name) ||
                     heading.name.endsWith(other.stem.name))
                name = QString(heading.name).remove(other.stem.name).remove(padding);
            if (!name.isEmpty() && (couldNameRun(name) || name.contains('+')))
                members[i] = {Tag{"fuel_name", name}, other.stem};
        }
    }
}

/// Runs under names of the user's own, or the same columns again after a gap.
QList<Member> byRuns(const RawTable& table) {
    QList<Member> members;
    const bool hasGroups = std::ranges::any_of(table.headings, couldNameRun, &Heading::group);
    int run = 1;
    for (int i = 0; i < table.headings.size(); ++i) {
        const Heading& heading = table.headings[i];
        run += i > 0 && table.columns[i] > table.columns[i - 1] + 1 ? 1 : 0;
        const QString name = hasGroups ? heading.group : QString::number(run);
        members.append({std::nullopt, heading});
        if (hasGroups ? couldNameRun(name) : heading.group.isEmpty())
            members.last() = {Tag{{}, name}, {heading.text, heading.name, heading.unit}};
    }
    return members;
}

/// What only one series has is shared by all. Returns the tags that remain.
QStringList keepRepeated(const RawTable& table, QList<Member>& members) {
    QHash<QString, QStringList> tagsOf;
    for (const Member& member : std::as_const(members)) {
        if (member.tag)
            tagsOf[member.key()].append(member.tag->value);
    }
    QStringList tags;
    for (int i = 0; i < members.size(); ++i) {
        QStringList own = tagsOf.value(members[i].key());
        if (own.removeDuplicates() > 0)
            return {};
        if (own.size() < 2)
            members[i] = {std::nullopt, table.headings[i]};
        else if (members[i].tag && !tags.contains(members[i].tag->value))
            tags.append(members[i].tag->value);
    }
    return tags;
}

/// Fuels may also be burnt together, or be the parts of a blend.
bool areAlternatives(const QList<Member>& members) {
    static const QRegularExpression blend(R"(^(?:[BEMD]|HVO) ?\d+$)",
                                          QRegularExpression::CaseInsensitiveOption);
    QSet<QString> quantities;
    bool hasEssential = false;
    bool areAllDiesels = true;
    for (const Member& member : members) {
        if (!member.tag)
            continue;
        const QString channel = member.channel();
        const bool isOfFuel =
            channel.isEmpty() || channel.startsWith("fuel") || channel.startsWith("blend");
        if (member.tag->channel == "speed" || member.tag->channel == "load_percent" ||
            (member.tag->channel == "fuel_name" &&
             (!isOfFuel || member.tag->value.contains(blend))))
            return true;
        quantities.insert(member.key());
        hasEssential = hasEssential || isLoadChannel(channel) || channel == "speed";
        const Unit* unit = findUnit(member.stem.unit);
        const bool isFlow = unit != nullptr && (unit->quantity == Quantity::MassFlow ||
                                                unit->quantity == Quantity::VolumeFlow);
        areAllDiesels = areAllDiesels && member.stem.unit != "%" &&
                        (!isFlow || member.isFromGroup) &&
                        fuelOfKind(kindOfFuelName(member.tag->value)).value_or(Fuel()).isForDiesels;
    }
    return areAllDiesels || (hasEssential && quantities.size() >= 2);
}

/// Empty where no title names a quantity in that unit.
std::optional<Heading> quantityIn(const QStringList& titles, const QString& unit) {
    static const QRegularExpression against(
        R"(^(?:tab\w*|fig\w*)\.? ?[\d.]+\W*|^variation of\s+|\s+(?:vs\.?|versus|against|with|for|over|über)\s.*$)",
        QRegularExpression::CaseInsensitiveOption);
    for (const QString& title : titles) {
        const Heading heading = Heading::parse(QString(title).remove(against), unit);
        const auto found = recognise(heading);
        if (found && found->score >= knownWordsScore &&
            !findChannel(found->channel)->is(Channel::IsText))
            return heading;
    }
    return std::nullopt;
}

void stack(RawTable& table, const QList<Member>& members, const QStringList& tags,
           const QString& name = Text::tr("Series")) {
    const Frame wide = Frame::takenFrom(table);
    Frame tall;
    QStringList keys;
    Rows target;
    Tag sample;
    for (int i = 0; i < members.size(); ++i) {
        const QString key = members[i].tag ? members[i].key() : QString::number(i);
        if (!keys.contains(key)) {
            keys.append(key);
            tall.addColumn(members[i].stem);
        }
        target.append(static_cast<int>(keys.indexOf(key)));
        if (members[i].tag)
            table.aliases.insert(tall.headings[target.last()].text, wide.headings[i].text);
        sample = members[i].tag.value_or(sample);
    }
    tall.addColumn(sample.channel.isEmpty() ? Heading{name, name} : sample.heading());
    for (const QString& tag : tags) {
        for (int point = 0; point < wide.points.size(); ++point) {
            QList<PlacedCell> cells(tall.headings.size(), {{}, wide.origins[point]});
            std::optional<Place> origin;
            for (int i = 0; i < members.size(); ++i) {
                const PlacedCell& cell = wide.points[point][i];
                if (!members[i].tag || members[i].tag->value == tag)
                    cells[target[i]] = cell;
                if (members[i].tag && members[i].tag->value == tag && !origin &&
                    !isMissingMark(cell.text()))
                    origin = cell.place;
            }
            if (!origin)
                continue;
            const bool isNumber = !sample.unit.isEmpty();
            cells.last() = {(isNumber ? QByteArray(1, Grid::storedNumber) : "") + tag.toUtf8(),
                            {origin->sheet, table.headerLines.value(0), origin->column}};
            tall.points.append(cells);
            tall.origins.append(*origin);
        }
    }
    tall.putInto(table);
    table.notes.append(Text::tr("Series stand side by side, and are read one after the other: %1.")
                           .arg(briefList(tags)));
}

/// "Engine 1 [Nm]" and "Torque A" as the torque of "Engine 1" and of "A".
Member byCurve(const Heading& heading) {
    static const QRegularExpression word(
        R"([\s_-]*(?<!\pL)(?:(torque|drehmoment|moment|md)|(power|leistung))(?!\pL)[\s_-]*)",
        QRegularExpression::CaseInsensitiveOption);
    const Unit* unit = findUnit(heading.unit);
    const auto named = word.match(heading.name);
    const bool isTorque =
        unit != nullptr ? unit->quantity == Quantity::Torque : named.capturedLength(1) > 0;
    const bool isPower =
        unit != nullptr ? unit->quantity == Quantity::Power : named.capturedLength(2) > 0;
    const QString name = QString(heading.name).replace(word, " ").simplified();
    if ((!isTorque && !isPower) || name.isEmpty())
        return {std::nullopt, heading};
    const QString stem = isTorque ? "Torque" : "Power";
    // A bare number would be read as a quantity.
    return {Tag{{}, name.toInt() > 0 ? curveColumnName() + ' ' + name : name},
            {withUnit(stem, heading.unit), stem, heading.unit}};
}

/// Two torques may be two sensors, and four may be a car's wheels.
bool areSurelyCurves(const QList<Member>& members, const QStringList& tags) {
    static const QRegularExpression engine(
        R"(^(?:engine|eng|motor|unit|s/?n|serial|dut|prototype|variant|variante|run|pull|test|versuch)(?:[\s_.#-]|no|nr)*(?:\pL{0,3}-?\d+|(?<!\pL)\pL)$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpression counted("^(?:[A-Z]|" + QRegularExpression::escape(curveColumnName()) +
                                     R"( \d+)$)");
    const bool restIsSpeed = std::ranges::all_of(
        members, [](const Member& member) { return member.tag || member.channel() == "speed"; });
    return restIsSpeed && (tags.filter(engine).size() == tags.size() ||
                           (tags.size() > 4 && tags.filter(counted).size() == tags.size()));
}

} // namespace

QString curveColumnName() {
    return Text::tr("Variant");
}

bool stackCurves(RawTable& table, std::optional<bool> isWanted) {
    if (!isWanted.value_or(true) || table.rows.size() > 20000 || table.rows.isEmpty())
        return false;
    QList<Member> members;
    for (const Heading& heading : std::as_const(table.headings))
        members.append(byCurve(heading));
    const QStringList tags = keepRepeated(table, members);
    if (tags.size() < 2 || (!isWanted && !areSurelyCurves(members, tags)))
        return false;
    stack(table, members, tags, curveColumnName());
    return true;
}

bool stackSeries(RawTable& table, const QStringList& titles) {
    if (table.rows.size() > 20000 || table.rows.isEmpty() || table.headings.size() < 3)
        return false;
    for (const QString channel : {"fuel_name", "speed", "load_percent", ""}) {
        QList<Member> members = channel.isEmpty() ? byRuns(table) : QList<Member>();
        for (int i = 0; i < table.headings.size() && !channel.isEmpty(); ++i)
            members.append(byTag(table.headings[i], channel));
        if (channel == "fuel_name")
            adoptUnknownFuels(table, members);
        const QStringList tags = keepRepeated(table, members);
        if (tags.size() < 2 || !areAlternatives(members))
            continue;
        for (Member& member : members) {
            if (!member.tag || !member.stem.name.isEmpty())
                continue;
            const QString name = Text::tr("Value");
            const std::optional<Heading> named = quantityIn(titles, member.stem.unit);
            member.stem =
                named.value_or(Heading{withUnit(name, member.stem.unit), name, member.stem.unit});
            if (!named && !recognise(member.stem))
                table.unnamed.append(member.stem.text);
        }
        stack(table, members, tags);
        return true;
    }
    return false;
}

} // namespace dynomap
