#include "core/base/audience.h"
#include "core/base/text.h"
#include "core/model/qualifiers.h"
#include "core/reduce/rule.h"

namespace dynomap {
namespace {

/// Over water, in kPa, of T in K.
constexpr auto saturation =
    "10^(10.79574*(1 - 273.16/T) + 5.028*log10(273.16/T) + 1.50475e-4*(1 - 10^(-8.2969*(T/273.16 "
    "- 1))) + 0.42873e-3*(10^(4.76955*(1 - 273.16/T)) - 1) - 0.2138602)";

void addHumidity(RuleBook& book, const QString& method) {
    const QString pressures = " B=barometer:kPa";
    QString constant = "4347.8";
    QString unit = "gr/lb";
    QString source = bartlesvilleEquation(2);
    if (method == "spindt") {
        constant = "7000/1.608";
        source = tscReport();
    } else if (method != "berc") {
        const bool dilute = method == "cfr89-dilute";
        constant = dilute ? "621.1" : "1000*18.01528/28.96559";
        unit = "g/kg";
        source = dilute ? "40 CFR 89.424(d)(6)" : "40 CFR 1065.645";
    }
    book.add("humidity:" + unit, constant + "*P/(B - P)", "P=vapour_pressure:kPa" + pressures,
             source);
    book.addFallback("vapour_pressure:kPa", "H*B/(" + constant + " + H)",
                     "H=recorded.humidity:" + unit + pressures,
                     Text::tr("%1, inverted").arg(source));
}

void addNoxFactor(RuleBook& book, const QString& method) {
    const QString rule = book.choose("nox_humidity");
    const bool diesel = rule == "diesel";
    if (rule == "none") {
        if (!book.records("kh"))
            book.add("kh", "1", "", Text::tr("No correction"));
    } else if (method == "cfr1065") {
        book.add("kh", diesel ? "9.953*wi + 0.832" : "18.840*wi + 0.68094",
                 "wi=intake_water:mol/mol", "40 CFR 1065.670");
    } else if (method == "iso8178") {
        book.add("kh", diesel ? "0.832 + 0.015698*H" : "0.6272 + 0.04403*H - 0.000862*H^2",
                 "H=humidity:g/kg?10.71", "ISO 8178, UN R49");
    } else if (diesel || method == "cfr89-dilute") {
        book.add("kh", diesel ? "1/(1 - 0.0182*(H - 10.71))" : "1/(1 - 0.0329*(H - 10.71))",
                 "H=humidity:g/kg", diesel ? "40 CFR 89.424(d)(6)" : "40 CFR 86.544-90");
    } else {
        book.add("kh", "1/(1 - 0.0047*(H - 75))", "H=humidity:gr/lb", bartlesvilleEquation(3));
    }
}

void addPressures(RuleBook& book) {
    for (const Channel& channel : allChannels()) {
        if (!channel.is(Channel::HasReference))
            continue;
        const Column* column = book.session().column(channel.id);
        Reference stated =
            column != nullptr ? unitNamed(column->unit).reference : Reference::Absolute;
        // Control units mean an absolute pressure by "boost", and test cells a gauge pressure.
        const bool isOpen = stated == Reference::Unstated && channel.id == "intake_pressure" &&
                            !book.isSet("intake_reference") && speaksOfBoost(column->header);
        if (stated == Reference::Unstated && channel.id == "intake_pressure" &&
            book.choose("intake_reference") == "gauge")
            stated = Reference::Gauge;
        else if (stated == Reference::Unstated && channel.id == "intake_pressure" && !isOpen)
            stated = Reference::Absolute;
        for (const Reference wanted : {Reference::Gauge, Reference::Absolute}) {
            const QString out = channelAtReference(channel.id, wanted)->id + ":kPa";
            const QString reading = "p=" + channel.id + ":kPa";
            if (isOpen)
                book.decline(
                    out, Text::tr("\"%1\" may be gauge or absolute. Say which in the settings%2.")
                             .arg(column->header,
                                  optionHint("--set intake_reference=gauge, or absolute")));
            else if (stated == Reference::Unstated)
                book.decline(out,
                             Text::tr("It is not stated whether %1 is gauge or absolute. Import it "
                                      "with a unit such as \"kPa g\" or \"kPa abs\".")
                                 .arg(channel.label));
            else if (stated == wanted)
                book.add(out, "p", reading, Text::tr("As it was read"));
            else
                book.add(out, wanted == Reference::Gauge ? "p - B" : "p + B",
                         reading + " B=barometer:kPa", byDefinition());
        }
        book.nextSubject();
    }
    book.add("pressure_ratio", "p/B", "p=intake_pressure_absolute:kPa B=barometer:kPa",
             Text::tr("The intake pressure stands for that after the compressor"));
}

} // namespace

void addAmbientRules(RuleBook& book) {
    const QString method = book.settings().text("emissions");
    const QString goff = "40 CFR 1065.645(a)";
    book.add("saturation_pressure:kPa", saturation, "T=air_temperature:K", goff);
    if (method == "berc")
        book.add("vapour_pressure:mmHg", "exp(18.717 - 7308.1/(393 + D))", "D=dewpoint:F",
                 bartlesvilleEquation(1));
    else
        book.add("vapour_pressure:kPa", saturation, "T=dewpoint:K", goff);
    book.add("vapour_pressure:kPa", "RH/100*Ps",
             "RH=relative_humidity:% Ps=saturation_pressure:kPa", byDefinition());
    addHumidity(book, method);
    book.add("intake_water:mol/mol", "P/B", "P=vapour_pressure:kPa B=barometer:kPa",
             "40 CFR 1065.645");
    // 10.71 g/kg is the humidity to which the regulations correct NOx.
    book.add("intake_water:mol/mol", "H/(621.955 + H)", "H=humidity:g/kg?10.71", byDefinition());
    addPressures(book);
    if (book.isSet("chiller_water"))
        book.add("chiller_residue:mol/mol", "w", "w=chiller_water:mol/mol", "40 CFR 1065.659");
    else if (book.isSet("chiller_dewpoint"))
        book.add("chiller_residue:mol/mol", QString(saturation) + "/B",
                 "T=chiller_dewpoint:K B=barometer:kPa?101.325", goff);
    addNoxFactor(book, method);
}

} // namespace dynomap
