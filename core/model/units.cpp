#include "core/model/units.h"

#include "core/base/error.h"
#include "core/base/memo.h"
#include "core/base/text.h"
#include "core/base/word_lists.h"
#include "core/model/unit_spelling.h"

#include <QHash>
#include <QRegularExpression>
#include <algorithm>
#include <numbers>
#include <vector>

namespace dynomap {
namespace {

struct UnitEntry {
    Unit unit;
    const char* spellings; ///< Further spellings; resources/vocabulary has more.
};

std::vector<UnitEntry> makeUnits() {
    using enum Quantity;
    using enum UnitSystem;
    // Exact definitions, NIST SP 811 appendix B.
    constexpr double lb = 0.45359237;
    constexpr double gravity = 9.80665;
    constexpr double inch = 0.0254;
    constexpr double foot = 12 * inch;
    constexpr double hp = 550 * foot * lb * gravity;
    constexpr double ps = 75 * gravity;
    constexpr double cubicInch = inch * inch * inch;
    constexpr double gallon = 231 * cubicInch;
    constexpr double mmHg = 133.322387415;
    constexpr double hour = 3600;
    return {
        {{"", Plain}, ""},
        {{"%", Fraction, Either, 1e-2}, "pct percent prozent vol% %vol %v/v %rh %rf perc wt%"},
        {{"ppm", Fraction, Either, 1e-6}, "ppmv vppm ppmvol umol/mol"},
        {{"ppmC", Fraction, Either, 1e-6}, "ppmc1"},
        {{"ppmC3", Fraction, Either, 3e-6}, "ppmpropane"},
        {{"ppmC6", Fraction, Either, 6e-6}, "ppmhexane ppmhex"},
        {{"mmol/mol", Fraction, Either, 1e-3}, ""},
        {{"mol/mol", Fraction}, "fraction"},
        {{"g/kg", MassRatio, Metric, 1e-3}, "g/kgfuel"},
        {{"gr/lb", MassRatio, Us, 1.0 / 7000}, "grains/lb grain/lb"},
        {{"g/lb", MassRatio, Us, 1e-3 / lb}, ""},
        {{"kg/kg", MassRatio}, "lb/lb"},
        {{"rpm", Speed}, "1/min min1 r/min rev/min"},
        {{"krpm", Speed, Either, 1000}, "1000rpm rpm/1000"},
        {{"rad/s", Speed, Either, 30 / std::numbers::pi}, "radps"},
        {{"rev/s", Speed, Either, 60}, "rps r/s"},
        {{"Nm", Torque, Metric}, "newtonmeter newtonmetre newtonmeters"},
        {{"kNm", Torque, Metric, 1e3}, ""},
        {{"daNm", Torque, Metric, 10}, "mdan"},
        {{"kgf-m", Torque, Metric, gravity}, "kgm kpm mkg mkp mkgf"},
        {{"lb-ft", Torque, Us, lb * gravity * foot},
         "footpounds poundfeet ftlb lbfft ftlbf lbsft ftlbs clbft"},
        {{"lb-in", Torque, Us, lb * gravity * inch}, "inlb lbfin inlbf inlbs"},
        {{"Ncm", Torque, Metric, 1e-2}, ""},
        {{"Nmm", Torque, Metric, 1e-3}, ""},
        {{"mNm", Torque, Metric, 1e-3}, ""},
        {{"kgf-cm", Torque, Metric, gravity / 100}, "kgcm kpcm cmkg"},
        {{"oz-in", Torque, Us, lb / 16 * gravity * inch}, "inoz ozfin inozf"},
        {{"kW", Power, Metric, 1e3}, "kilowatt kilowatts bkw kj/s"},
        {{"W", Power, Metric}, "watt watts j/s"},
        {{"MW", Power, Metric, 1e6}, ""},
        {{"PS", Power, Metric, ps}, "ch cv"},
        {{"hp", Power, Us, hp}, "bhp horsepower chp"},
        {{"kPa", Pressure, Metric, 1e3}, "kn/m2"},
        {{"bar", Pressure, Metric, 1e5}, "bars"},
        {{"Pa", Pressure, Metric}, "n/m2"},
        {{"hPa", Pressure, Metric, 100}, ""},
        {{"mbar", Pressure, Metric, 100}, ""},
        {{"MPa", Pressure, Metric, 1e6}, "n/mm2"},
        {{"mmHg", Pressure, Either, mmHg}, "torr"},
        {{"mmH2O", Pressure, Metric, gravity}, "mmwc mmws mmofwater"},
        {{"cmH2O", Pressure, Metric, 10 * gravity}, "cmwc cmofwater"},
        {{"inHg", Pressure, Us, 25.4 * mmHg}, ""},
        {{"inH2O", Pressure, Us, 25.4 * gravity}, "inwc"},
        {{"psi", Pressure, Us, lb * gravity / (inch * inch)}, "lb/in2 lbf/in2"},
        {{"kgf/cm2", Pressure, Metric, gravity * 1e4}, "kg/cm2 kp/cm2"},
        {{"atm", Pressure, Either, 101325}, ""},
        {{"cmHg", Pressure, Metric, 10 * mmHg}, ""},
        {{"C", Temperature, Metric, 1, 273.15},
         "degc celsius oc gradc degreesc degcelsius degreec degoc"},
        {{"F", Temperature, Us, 5.0 / 9, 459.67 * 5 / 9}, "degf fahrenheit degreesf"},
        {{"K", Temperature, Metric}, "kelvin degk"},
        {{"kg/h", MassFlow, Metric, 1 / hour}, "kg/hr kgph kg/hour"},
        {{"g/h", MassFlow, Either, 1e-3 / hour}, "g/hr grams/hr g/hour"},
        {{"g/s", MassFlow, Metric, 1e-3}, "gps g/sec gm/s"},
        {{"g/min", MassFlow, Metric, 1e-3 / 60}, "gm/min"},
        {{"mg/s", MassFlow, Metric, 1e-6}, ""},
        {{"kg/s", MassFlow, Metric}, "kgps kg/sec"},
        {{"kg/min", MassFlow, Metric, 1.0 / 60}, ""},
        {{"mg/min", MassFlow, Metric, 1e-6 / 60}, ""},
        {{"mg/h", MassFlow, Metric, 1e-6 / hour}, ""},
        {{"lb/h", MassFlow, Us, lb / hour}, "lb/hr lbs/hr lbs/h pph lbm/hr lbm/h lbph"},
        {{"lb/min", MassFlow, Us, lb / 60}, "lbs/min"},
        {{"lb/s", MassFlow, Us, lb}, "lb/sec"},
        {{"L/h", VolumeFlow, Metric, 1e-3 / hour}, "l/hr lph dm3/h"},
        {{"L/min", VolumeFlow, Metric, 1e-3 / 60}, "lpm"},
        {{"L/s", VolumeFlow, Metric, 1e-3}, ""},
        {{"mL/min", VolumeFlow, Either, 1e-6 / 60}, "cc/min cm3/min ccm/min"},
        {{"mL/s", VolumeFlow, Either, 1e-6}, "cc/s cc/sec cm3/s"},
        {{"mL/h", VolumeFlow, Either, 1e-6 / hour}, "cc/h cm3/h"},
        {{"m3/h", VolumeFlow, Metric, 1 / hour}, "m3/hr"},
        {{"m3/min", VolumeFlow, Metric, 1.0 / 60}, ""},
        {{"m3/s", VolumeFlow, Metric}, ""},
        {{"gal/h", VolumeFlow, Us, gallon / hour}, "gal/hr"},
        {{"gal/min", VolumeFlow, Us, gallon / 60}, ""},
        {{"gal/s", VolumeFlow, Us, gallon}, ""},
        {{"ft3/min", VolumeFlow, Us, foot * foot * foot / 60}, "cfm scfm"},
        {{"mol/s", MolarFlow}, ""},
        {{"g", Mass, Either, 1e-3}, "gram grams"},
        {{"mg", Mass, Either, 1e-6}, ""},
        {{"kg", Mass, Metric}, ""},
        {{"lb", Mass, Us, lb}, "lbs"},
        {{"L", Volume, Metric, 1e-3}, "litre liter litres liters dm3"},
        {{"cc", Volume, Either, 1e-6}, "cm3 ml ccm"},
        {{"m3", Volume, Metric}, ""},
        {{"in3", Volume, Us, cubicInch}, "cid cuin ci"},
        {{"ft3", Volume, Us, foot * foot * foot}, "cuft"},
        {{"gal", Volume, Us, gallon}, ""},
        {{"s", Time}, "sec secs seconds"},
        {{"ms", Time, Either, 1e-3}, "msec"},
        {{"min", Time, Either, 60}, "minutes"},
        {{"h", Time, Either, hour}, "hr hours"},
        {{"days", Time, Either, 24 * hour}, ""},
        {{"mm", Length, Metric, 1e-3}, ""},
        {{"cm", Length, Metric, 1e-2}, ""},
        {{"m", Length, Metric}, ""},
        {{"in", Length, Us, inch}, "inch inches"},
        {{"m/s", Velocity, Metric}, "mps"},
        {{"km/h", Velocity, Metric, 1 / 3.6}, "kph kmph kmh"},
        {{"ft/min", Velocity, Us, foot / 60}, "fpm"},
        {{"mph", Velocity, Us, 5280 * foot / hour}, "mi/h miles/h"},
        {{"deg", Angle}, "degca cad degcad degcrank degcrankangle crankdeg cadeg"},
        // Ignition timing is counted before top dead centre.
        {{"deg ATDC", Angle, Either, -1}, ""},
        {{"rad", Angle, Either, 180 / std::numbers::pi}, ""},
        {{"g/kWh", PerWork, Metric, 1e-6 / hour}, "g/kwhr gpkwh g/bkwh gm/kwh"},
        {{"kg/kWh", PerWork, Metric, 1e-3 / hour}, "kg/kwhr g/wh"},
        {{"mg/kWh", PerWork, Metric, 1e-9 / hour}, ""},
        {{"g/PSh", PerWork, Metric, 1e-3 / (ps * hour)}, "g/chh g/cvh"},
        {{"kg/PSh", PerWork, Metric, 1 / (ps * hour)}, "kg/chh kg/cvh"},
        {{"g/MJ", PerWork, Metric, 1e-9}, "mg/kj ug/j ug/ws"},
        {{"kg/J", PerWork, Metric}, "kg/ws"},
        {{"kg/hp-h", PerWork, Us, 1 / (hp * hour)}, "kg/hphr kg/bhph"},
        {{"g/hp-h", PerWork, Us, 1e-3 / (hp * hour)}, "g/hphr g/bhphr g/bhph"},
        {{"lb/hp-h", PerWork, Us, lb / (hp * hour)}, "lb/hphr lb/bhphr lb/bhph lbs/hphr lbs/hph"},
        {{"MJ/kg", HeatingValue, Metric, 1e6}, ""},
        {{"kJ/kg", HeatingValue, Metric, 1e3}, "j/g"},
        {{"kcal/kg", HeatingValue, Metric, 4186.8}, ""},
        {{"kWh/kg", HeatingValue, Metric, 3.6e6}, ""},
        {{"Btu/lb", HeatingValue, Us, 2326}, ""},
        {{"kg/m3", Density, Metric}, "g/l"},
        {{"g/m3", Density, Metric, 1e-3}, ""},
        {{"mg/m3", Density, Metric, 1e-6}, "mg/nm3"},
        {{"kg/L", Density, Metric, 1e3}, "t/m3 g/cm3 g/ml g/cc kg/dm3"},
        {{"N", Force, Metric}, "newton newtons"},
        {{"kN", Force, Metric, 1e3}, ""},
        {{"kgf", Force, Metric, gravity}, "kp"},
        {{"lbf", Force, Us, lb * gravity}, ""},
        {{"mg/stroke", MassPerStroke, Either, 1e-6},
         "mg/str mg/stk mg/st mg/hub mg/cyc mg/cycle mg/asp mg/cp mg/coup mg/inj mg/shot "
         "mg/cyl/cycle"},
        {{"mm3/stroke", VolumePerStroke, Either, 1e-9},
         "mm3/str mm3/stk mm3/st mm3/hub mm3/cyc mm3/cycle mm3/inj"},
        {{"MJ/kWh", EnergyPerWork, Metric, 1 / 3.6}, "mj/kwhr"},
        {{"kJ/kWh", EnergyPerWork, Metric, 1 / hour}, "kj/kwhr"},
        {{"Btu/hp-h", EnergyPerWork, Us, 2326 * lb / (hp * hour)}, "btu/hphr btu/bhphr"},
        {{"kW/L", PowerPerVolume, Metric, 1e6}, ""},
        {{"hp/in3", PowerPerVolume, Us, hp / cubicInch}, ""},
    };
}

QString spellingKey(QStringView spelling) {
    return UnitSpelling::parse(spelling).key();
}

QString suffixOf(Reference reference) {
    return QStringList{"", " g", " abs"}.at(static_cast<int>(reference));
}

/// The vocabulary's spellings under `key` in the section of units.
QStringList spellingKeysOf(QStringView key) {
    QStringList keys;
    for (const WordList& list : wordListsIn(u"units")) {
        if (list.key != key)
            continue;
        for (const QStringView spelling : list.items())
            keys.append(spellingKey(spelling));
    }
    return keys;
}

struct UnitTable {
    std::vector<UnitEntry> entries = makeUnits();
    QHash<QString, const Unit*> byName;
    QHash<QString, const Unit*> bySpelling;
    /// For names in code, which cannot hold a slash: "kg_h", "gkWh".
    QHash<QString, const Unit*> bySlashless;
    QStringList gaugeMarks = spellingKeysOf(u"gauge");
    QStringList absoluteMarks = spellingKeysOf(u"absolute");
    QStringList beforeMarks = spellingKeysOf(u"before TDC");
    QStringList afterMarks = spellingKeysOf(u"after TDC");

    UnitTable() {
        for (size_t i = 0, plain = entries.size(); i < plain; ++i) {
            for (const Reference reference : {Reference::Gauge, Reference::Absolute}) {
                Unit unit = entries[i].unit;
                unit.name += suffixOf(reference);
                unit.reference = reference;
                if (unit.quantity == Quantity::Pressure)
                    entries.push_back({unit, ""});
            }
        }
        for (const UnitEntry& entry : entries) {
            byName.insert(entry.unit.name, &entry.unit);
            if (entry.unit.reference != Reference::Unstated)
                continue;
            add(entry.unit.name, entry.unit);
            for (const QString& other : QString(entry.spellings).split(' ', Qt::SkipEmptyParts))
                add(other, entry.unit);
        }
        for (const WordList& list : wordListsIn(u"units")) {
            if (const Unit* unit = byName.value(list.key.toString())) {
                for (const QStringView spelling : list.items())
                    bySpelling.insert(spellingKey(spelling), unit);
            }
        }
    }

    void add(const QString& spelling, const Unit& unit) {
        QString key = spellingKey(spelling);
        bySpelling.insert(key, &unit);
        // "Nm2" is no pressure.
        if (key.contains('/') && !key.endsWith(u"m2"))
            bySlashless.insert(key.remove('/'), &unit);
    }

    /// The unit of `quantity` that `key` spells before one of `marks`.
    [[nodiscard]] const Unit* findBefore(const QStringList& marks, const QString& key,
                                         Quantity quantity) const {
        for (const QString& mark : marks) {
            const Unit* unit =
                key.endsWith(mark) ? bySpelling.value(key.chopped(mark.size())) : nullptr;
            if (unit != nullptr && unit->quantity == quantity)
                return unit;
        }
        return nullptr;
    }

    [[nodiscard]] const Unit* find(const QString& key) const {
        if (const Unit* unit = bySpelling.value(key))
            return unit;
        if (const Unit* unit = findBefore(gaugeMarks, key, Quantity::Pressure))
            return byName.value(unit->name + suffixOf(Reference::Gauge));
        if (const Unit* unit = findBefore(absoluteMarks, key, Quantity::Pressure))
            return byName.value(unit->name + suffixOf(Reference::Absolute));
        // "BTDC" and "CA ATDC" leave the degree unsaid.
        const QString angle = key.contains(u"tdc") && !key.contains(u"deg") ? "deg" + key : key;
        const Unit* degree = byName.value("deg");
        if (findBefore(afterMarks, angle, Quantity::Angle) == degree)
            return byName.value("deg ATDC");
        return findBefore(beforeMarks, angle, Quantity::Angle) == degree ? degree : nullptr;
    }
};

const UnitTable& unitTable() {
    static const UnitTable table;
    return table;
}

/// "x10-3 kg/s" and "rpm x1000" are units only where the product has a name of its own.
const Unit* findScaledUnit(const QString& spelling) {
    if (!spelling.contains('1'))
        return nullptr;
    static const QRegularExpression factor(
        R"((?:^[x×*]?|[x×*])\s*(?:(?:10\^?|1e)([-−+]\d|(?<=[e^])\d)|1(0{1,3}))(?![\d.]))");
    const auto match = factor.match(spelling);
    if (!match.hasMatch())
        return nullptr;
    const Unit* unit =
        findUnit(QString(spelling).remove(match.capturedStart(), match.capturedLength()));
    if (unit == nullptr || unit->quantity == Quantity::Plain)
        return nullptr;
    const double exponent = match.capturedLength(1) > 0
                                ? match.captured(1).replace(u'−', '-').toDouble()
                                : static_cast<double>(match.capturedLength(2));
    for (const UnitEntry& entry : unitTable().entries) {
        if (entry.unit.quantity == unit->quantity &&
            std::abs(unit->scale * std::pow(10, exponent) / entry.unit.scale - 1) < 1e-9)
            return &entry.unit;
    }
    return nullptr;
}

const Unit* findSpelledUnit(const QString& text) {
    const UnitTable& table = unitTable();
    // Case is all that tells milli from mega, and the Polish horsepower from a distance.
    if (text == u"mW")
        return nullptr;
    if (text == u"KM")
        return table.byName.value("PS");
    const UnitSpelling spelling = UnitSpelling::parse(text);
    const QString key = spelling.key();
    const QString usualKey = spelling.translated().key();
    if (usualKey == u"mnm" && !(text[0].isLower() && text.size() > 1 && text[1].isUpper()))
        return nullptr;
    // With a gap these are a product and a quotient; without, a millinewton and a millisecond.
    if (spelling.above.size() == 2 && !text.contains(',') && (key == u"mn" || key == u"ms"))
        return table.byName.value(key == u"mn" ? "Nm" : "m/s");
    // As written first: "л.с." is a horsepower, though its letters are a litre and a second.
    for (const QString& each : {key, usualKey}) {
        if (const Unit* unit = table.find(each))
            return unit;
    }
    // A comma never stands for a slash: "Time for 50 ml, s".
    if (const Unit* unit = text.contains(',') ? nullptr : table.bySlashless.value(usualKey))
        return unit;
    return findScaledUnit(text);
}

} // namespace

Values Unit::toBase(Values values) const {
    if (scale != 1 || offset != 0) {
        for (double& value : values)
            value = toBase(value);
    }
    return values;
}

Values Unit::fromBase(Values values) const {
    if (scale != 1 || offset != 0) {
        for (double& value : values)
            value = fromBase(value);
    }
    return values;
}

const Unit& unitNamed(const QString& name) {
    if (const Unit* unit = unitTable().byName.value(name))
        return *unit;
    throw Error(Text::tr("Unknown unit \"%1\".").arg(name));
}

const Unit* findUnit(const QString& spelling) {
    if (spelling.size() > 40)
        return nullptr;
    const UnitTable& table = unitTable();
    QString text = spelling.trimmed();
    if (text.size() > 2 && QString("([").contains(text.front()) &&
        QString(")]").contains(text.back()))
        text = text.mid(1, text.size() - 2).trimmed();
    if (const Unit* unit = table.byName.value(text))
        return unit;
    if (std::ranges::all_of(text, [](QChar c) { return c.isDigit() || c == '.' || c == '-'; }) &&
        std::ranges::any_of(text, [](QChar c) { return c.isDigit(); }))
        return nullptr;
    thread_local Memo<const Unit*> memo;
    return memo.get(text, [&] { return findSpelledUnit(text); });
}

QStringList unitsOf(Quantity quantity, bool withReferences) {
    QStringList names;
    for (const UnitEntry& entry : unitTable().entries) {
        if (entry.unit.quantity == quantity &&
            (withReferences || entry.unit.reference == Reference::Unstated))
            names.append(entry.unit.name);
    }
    return names;
}

const Unit& withReference(const Unit& unit, Reference reference) {
    return unitNamed(unit.quantity == Quantity::Pressure
                         ? unit.name.section(' ', 0, 0) + suffixOf(reference)
                         : unit.name);
}

bool areConvertible(const Unit& a, const Unit& b) {
    return a.quantity == b.quantity &&
           (a.reference == b.reference || a.reference == Reference::Unstated ||
            b.reference == Reference::Unstated);
}

double convert(double value, const QString& from, const QString& to) {
    return from == to ? value : unitNamed(to).fromBase(unitNamed(from).toBase(value));
}

Values convert(const Values& values, const Unit& from, const Unit& to) {
    return from.name == to.name ? values : to.fromBase(from.toBase(values));
}

QString showUnit(const QString& name) {
    if (name == "C" || name == "F")
        return u'°' + name;
    if (!unitTable().byName.contains(name) || name.startsWith("ppm"))
        return name;
    return QString(name).replace('3', u'³').replace("m2", "m²").replace("H2O", "H₂O");
}

QString withUnit(const QString& label, const QString& unit) {
    return unit.isEmpty() ? label : label + " [" + unit + ']';
}

double shaftPower(double speed, double torque) {
    return speed * torque * std::numbers::pi / 30;
}

} // namespace dynomap
