// The plain names of the settings' choices.

#include "core/base/text.h"
#include "core/model/fuels.h"
#include "core/model/setting_specs.h"
#include "core/modes/shape.h"

namespace dynomap {

QString choiceLabel(const QString& key, const QString& value) {
    const SettingSpec* spec = findSetting(key);
    if (spec == nullptr || spec->kind != SettingSpec::Choice || value.isEmpty())
        return value;
    if (key.endsWith(".kind"))
        return fuelLabel(value);
    if (key == "shape")
        return shapeLabel(value);
    // By "key=value" where a word means different things in different settings.
    const SettingMap labels{
        {"yes", Text::tr("Yes")},
        {"no", Text::tr("No")},
        {"wet", Text::tr("Wet")},
        {"dry", Text::tr("Dry")},
        {"4", Text::tr("Four-stroke")},
        {"2", Text::tr("Two-stroke")},
        {"spark", Text::tr("Spark ignition")},
        {"compression", Text::tr("Compression ignition")},
        {"natural", Text::tr("Naturally aspirated")},
        {"supercharged", Text::tr("Supercharged")},
        {"turbocharged", Text::tr("Turbocharged")},
        {"turbocharged-liquid-cooled", Text::tr("Turbocharged, liquid charge cooler")},
        {"volume", Text::tr("Volume")},
        {"mass", Text::tr("Mass")},
        {"berc-1978", Text::tr("BERC report, 1978")},
        {"tsc-1980", Text::tr("TSC report, 1980")},
        {"cfr89-dilute", Text::tr("40 CFR 89, dilute")},
        {"cfr1065", "40 CFR 1065"},
        {"none", Text::tr("No correction")},
        {"j816b", "SAE J816b"},
        {"j245", "SAE J245"},
        {"j1349", "SAE J1349"},
        {"j607", "SAE J607"},
        {"din70020", "DIN 70020"},
        {"iso1585", "ISO 1585"},
        {"r85", "UN R85"},
        {"berc", Text::tr("Carbon balance (BERC)")},
        {"spindt", "Spindt"},
        {"iso8178", "ISO 8178"},
        {"absolute", Text::tr("Absolute pressure")},
        {"gauge", Text::tr("Gauge pressure")},
        {"nox_humidity=spark", Text::tr("For spark ignition")},
        {"nox_humidity=diesel", Text::tr("For diesel engines")},
        {"standard", Text::tr("Standard correction")},
        {"fuel", Text::tr("From the fuel's H/C ratio")},
        {"set-aside", Text::tr("Set aside")},
        {"keep", Text::tr("Keep in the map")},
    };
    return labels.value(key + '=' + value, labels.value(value, value));
}

} // namespace dynomap
