#include "core/meaning/fuel_columns.h"

#include "core/base/text.h"
#include "core/model/edits.h"
#include "core/model/fuels.h"
#include "core/model/plain_names.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

/// The kind of fuel that a header names, as in "Pilot diesel flow".
QString kindInHeader(const QString& header) {
    static const QRegularExpression gaps(R"([^\p{L}\d]+)");
    const QStringList words = header.split(gaps, Qt::SkipEmptyParts);
    for (const int count : {2, 1}) {
        for (int i = 0; i + count <= words.size(); ++i) {
            if (QString kind = kindOfFuelName(words.mid(i, count).join(' ')); !kind.isEmpty())
                return kind;
        }
    }
    return {};
}

void offerKind(Session& session, const QString& key, const QString& kind, const QString& header,
               QStringList& warnings) {
    if (kind.isEmpty() || session.settings.contains(key))
        return;
    session.settings.insert(key, kind);
    warnings.append(Text::tr("%1: %2, going by \"%3\".")
                        .arg(settingLabel(key), settingText(key, kind), header));
}

/// A name at the top of a block stands for the block.
void adoptFuelNames(Session& session, QStringList& warnings) {
    Column& column = session.columnFor("fuel_name");
    for (int row = 1; row < session.rowCount(); ++row) {
        if (column.texts.at(row).isEmpty())
            column.texts[row] = column.texts.at(row - 1);
    }
    QStringList kinds;
    for (const QString& name : fuelNamesIn(session))
        kinds.append(kindOfFuelName(name));
    const bool isDiesel = std::ranges::any_of(
        kinds, [](const QString& kind) { return fuelOfKind(kind).value_or(Fuel()).isForDiesels; });
    const bool isOne = kinds.size() == 1 && !session.has("blend_share");
    if (isOne)
        offerKind(session, "fuel.kind", kinds[0], fuelNamesIn(session).value(0), warnings);
    else if (isDiesel && !session.settings.contains("fuel.kind")) {
        session.settings.insert("fuel.kind", "diesel");
        warnings.append(Text::tr("Each point is reduced with the fuel that it names. The engine, "
                                 "and any unknown fuel, is taken for a diesel."));
    }
}

/// From a column of the mass, or from a header such as "Time for 20 g".
void adoptWeighedFuel(Session& session, QStringList& warnings) {
    static const QRegularExpression inHeader(
        R"((?<![\d.,])(\d+(?:\.\d+)?)\s*(?:g|gm|grams?|г)(?!\p{L}))");
    if (!session.has("fuel_time") || session.has("fuel_volume") || session.has("fuel_flow") ||
        session.has("fuel_volume_flow"))
        return;
    const Column time = *session.column("fuel_time");
    Values mass;
    QString source = time.header;
    if (const auto match = inHeader.match(time.header); match.hasMatch())
        mass.fill(match.captured(1).toDouble() / 1000, session.rowCount());
    for (const Column& column : std::as_const(session.columns)) {
        if (mass.isEmpty() && !column.isText &&
            isWeighedFuel({column.header, column.key, column.unit})) {
            mass = findUnit(column.unit)->toBase(column.values);
            source = column.header + " / " + time.header;
        }
    }
    if (mass.isEmpty())
        return;
    Column& flow = session.columnFor("fuel_flow", "kg/h");
    flow.header = source;
    for (int row = 0; row < session.rowCount(); ++row) {
        const double hours = convert(time.values[row], time.unit, "h");
        flow.values[row] = hours > 0 ? mass[row] / hours : blank;
    }
    warnings.append(
        Text::tr("The fuel rate is the weighed fuel over its time, from \"%1\".").arg(source));
}

} // namespace

bool isWeighedFuel(const Heading& heading) {
    const Unit* unit = findUnit(heading.unit);
    if (unit == nullptr || unit->quantity != Quantity::Mass || findChannel(heading.name) != nullptr)
        return false;
    const Meaning meaning = Vocabulary::instance().meaningOf(heading.name);
    return meaning.concepts.contains("fuel") && !meaning.isSomethingElse &&
           QSet<QString>{"fuel", "mass", "weight", "consumption", "quantity", "sample"}.contains(
               meaning.concepts);
}

void pairFuels(const QList<Heading>& headings, const QList<ColumnChoice>& columns,
               QList<Candidate>& candidates, QStringList& warnings) {
    // A diesel cannot run on any of these alone.
    static const QStringList gases{"natural-gas", "methane",  "hydrogen",
                                   "lpg",         "methanol", "ethanol"};
    const auto flowOf = [&](int i) {
        return unitNamed(candidates[i].unit).toBase(mean(columns[i].sample));
    };
    const bool namesDiesel = std::ranges::any_of(
        headings, [](const Heading& each) { return kindInHeader(each.name) == "diesel"; });
    Rows liquids;
    Rows gaseous;
    for (int i = 0; i < candidates.size(); ++i) {
        const bool isGas =
            gases.contains(kindInHeader(headings[i].name)) ||
            headings[i].name.contains("biogas", Qt::CaseInsensitive) ||
            (namesDiesel && headings[i].name.startsWith("gas ", Qt::CaseInsensitive));
        if (QStringList{"fuel_flow", "fuel1_flow", "fuel_volume_flow", "ch4_rate"}.contains(
                candidates[i].channel) &&
            !candidates[i].unit.isEmpty())
            (isGas ? gaseous : liquids).append(i);
    }
    // Methane that slips through an engine is a small share of its fuel.
    gaseous.removeIf([&](int i) {
        return candidates[i].score == userScore ||
               (candidates[i].channel == "ch4_rate" &&
                (candidates[i].unit == "g/h" || candidates[i].score >= exactScore ||
                 std::ranges::any_of(liquids, [&](int k) {
                     return flowOf(i) < 0.2 * flowOf(k) && candidates[k].channel == "fuel_flow";
                 })));
    });
    if (gaseous.size() != 1)
        return;
    Candidate& gas = candidates[gaseous[0]];
    if (liquids.isEmpty() && gas.channel == "ch4_rate" &&
        headings[gaseous[0]].name.contains("flow", Qt::CaseInsensitive) &&
        std::ranges::none_of(candidates, [](const Candidate& each) {
            return each.channel.startsWith("fuel") || each.channel == "bsfc";
        }))
        gas.channel = "fuel_flow";
    // Beside gasoline, a gas is as likely to be another test as another fuel in the same one.
    if (liquids.size() != 1 || !fuelOfKind(kindInHeader(headings[liquids[0]].name))
                                    .value_or(Fuel{.isForDiesels = true})
                                    .isForDiesels)
        return;
    gas.channel = gas.channel == "fuel_volume_flow" ? "fuel2_volume_flow" : "fuel2_flow";
    warnings.append(Text::tr("\"%1\" is taken for a second fuel, burnt together with \"%2\".")
                        .arg(headings[gaseous[0]].text, headings[liquids[0]].text));
}

void adoptFuels(Session& session, QStringList& warnings) {
    makeRoomForSecondFuel(session);
    if (session.has("fuel_time") && !session.has("fuel_volume")) {
        const QString header = session.column("fuel_time")->header;
        if (const auto volume = buretteVolumeIn(header)) {
            Column& column = session.columnFor("fuel_volume", "cc");
            column.header = header;
            column.values.fill(*volume);
        }
    }
    adoptWeighedFuel(session, warnings);
    if (session.has("fuel_name"))
        adoptFuelNames(session, warnings);
    const auto adopt = [&](const QString& key, const QStringList& columns) {
        for (const QString& id : columns) {
            if (const Column* column = session.column(id))
                offerKind(session, key, kindInHeader(column->header), column->header, warnings);
        }
    };
    adopt("fuel.kind", {"fuel_flow", "fuel1_flow", "fuel_volume_flow"});
    adopt("fuel2.kind", {"fuel2_flow", "fuel2_volume_flow"});
    adopt("blend.kind", {"blend_share"});
    if (session.has("blend_share") &&
        fuelOfKind(session.settings.value("blend.kind")).value_or(Fuel()).isForDiesels)
        offerKind(session, "fuel.kind", "diesel", session.column("blend_share")->header, warnings);
    const bool hasSupply =
        session.has("fuel_supply_flow") || session.has("fuel_supply_volume_flow");
    for (const QString id : {"fuel_return_flow", "fuel_return_volume_flow"}) {
        if (session.has(id) && !hasSupply)
            warnings.append(
                Text::tr("\"%1\" is not subtracted, as no column is the fuel supply. Where one is, "
                         "say so%2.")
                    .arg(session.column(id)->header,
                         optionHint("--column 'HEADER=" + QString(id).replace("return", "supply") +
                                    '\'')));
    }
}

} // namespace dynomap
