#include "core/base/word_lists.h"
#include "core/model/fuels.h"
#include "core/model/setting_specs.h"
#include "core/names/headers.h"
#include "core/names/vocabulary.h"
#include "tests/catch.h"
#include "tests/support/data.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

Candidate candidateOf(const QString& header) {
    return recognise(Heading::parse(header)).value_or(Candidate{});
}

/// Each line is a channel and its unit, then the headers that give them, parted by "|".
void checkHeaders(const QList<std::pair<QString, QString>>& cases) {
    for (const auto& [expected, headers] : cases) {
        for (const QString& header : headers.split('|')) {
            INFO(header.toStdString());
            const Candidate found = candidateOf(header);
            CHECK(QString(found.channel + ' ' + found.unit).trimmed() == expected);
            if (!found.channel.isEmpty())
                CHECK(found.score > 0);
        }
    }
}

} // namespace

TEST_CASE("Speed, load and fuel are known in every language", "[import]") {
    checkHeaders({
        {"speed rpm", "Régimen de giro (rpm)|Velocidad del motor [rev/min]|Rotação (rpm)|"
                      "Numero di giri [giri/min]|Частота вращения коленчатого вала, об/мин|"
                      "n, мин-1|n, мин⁻¹|Обороты двигателя (об/мин)|Prędkość obrotowa [obr/min]|"
                      "PREDKOSC OBROTOWA [1/min]|Motor Devri (d/d)|DEVİR SAYISI (dev/dak)|"
                      "Putaran Mesin (rpm)|エンジン回転数[rpm]|ｴﾝｼﾞﾝ回転速度（ｒｐｍ）|"
                      "機関回転速度 min-1|엔진회전수(rpm)|엔진 회전 속도 [rpm]|引擎轉速(rpm)"},
        {"torque Nm", "Par motor (N·m)|Par [Nm]|Binário (N.m)|Coppia [Nm]|Крутящий момент, Н·м|"
                      "Мкр, Нм|Mкр, H∙м|Ме, Н*м|Moment obrotowy [Nm]|Mo [Nm]|Tork (Nm)|"
                      "Döndürme momenti (Nm)|Torsi (N.m)|軸トルク[N・m]|ﾄﾙｸ(Nm)|엔진토크(Nm)"},
        {"power kW", "Potencia al freno (kW)|Potência efetiva (kW)|Potenza [kW]|Ne, кВт|Nе, кВт|"
                     "Эффективная мощность Ne, кВт|Moc użyteczna [kW]|Efektif Güç (kW)|"
                     "Daya Poros (kW)|正味出力[kW]|제동출력(kW)"},
        {"power PS", "Мощность, л.с.|Moc [KM]|Güç (BG)|Potencia (CV)|出力(馬力)"},
        {"fuel_flow kg/h", "Consumo de combustible (kg/h)|Vazão mássica de combustível (kg/h)|"
                           "Portata combustibile [kg/h]|Часовой расход топлива, кг/ч|Gт, кг/ч|"
                           "Godzinowe zużycie paliwa [kg/h]|Ge [kg/h]|Yakıt Tüketimi (kg/saat)|"
                           "Konsumsi Bahan Bakar (kg/jam)|燃料消費量[kg/h]|연료소비량(kg/h)"},
        {"bsfc g/kWh", "Consumo específico (g/kWh)|Consumo specifico [g/kWh]|ge, г/(кВт·ч)|"
                       "Удельный эффективный расход топлива, г/кВт*ч|ge [g/kWh]|"
                       "Jednostkowe zużycie paliwa [g/kWh]|Özgül Yakıt Tüketimi (g/kWh)|"
                       "Konsumsi bahan bakar spesifik (g/kW.jam)|正味燃料消費率[g/kWh]|"
                       "제동연료소비율(g/kWh)"},
        {"bmep bar", "Presión media efectiva (bar)|Среднее эффективное давление, бар|"
                     "Ortalama efektif basınç (bar)|正味平均有効圧力[bar]|평균유효압력(bar)|"
                     "平均有效压力(bar)|Brake mean effective pressure (bar)|pe [bar]"},
    });
}

TEST_CASE("A word of two languages is read in that of its header", "[import]") {
    checkHeaders({
        {"coolant_temperature C", "Suhu air (°C)|Temperatur air pendingin (°C)|冷却水温度(℃)|"
                                  "Температура охлаждающей жидкости, °С|Soğutma suyu sıcaklığı °C"},
        {"air_temperature C", "Air temperature (°C)|Air temp (C)|Température air (°C)|"
                              "Suhu udara (°C)|Temperatura do ar (ºC)"},
        {"exhaust_temperature C", "Temperatura de los gases de escape (°C)|Temperatura spalin [°C]|"
                                  "Suhu gas buang (°C)|排気温度[℃]|배기가스온도(℃)"},
    });
    CHECK(candidateOf("Torque L [Nm]").score < candidateOf("Torque [Nm]").score);
}

TEST_CASE("Names of teaching labs and simulation tools are known", "[import]") {
    checkHeaders({
        {"point", "Sl. No.|S.No|No|№ п/п|Lp.|Trial No"},
        {"brake_load kgf", "Load (kg)|W1 (kg)|Load W (kg)|Weight (kg)|Beban (kg)"},
        {"brake_counterload kgf", "W2 (kg)|Spring balance reading (kg)"},
        {"fuel_time s", "Time for 10 cc of fuel (s)|Время расхода 50 мл, с|Waktu 10 ml (detik)"},
        {"fuel_flow kg/h", "Mass of fuel consumed (kg/h)|Total fuel consumption (kg/hr)|TFC kg/hr|"
                           "mf (kg/h)|m_dot_f [kg/h]|ṁf (kg/h)|DIESEL (kg/h)|B20 [kg/h]"},
        {"efficiency %", "BThE (%)|ηbth (%)|Brake thermal efficiency %"},
        {"speed rad/s", "w_eng [rad/s]|omega (rad/s)|ω [rad/s]|w [rad/s]"},
        {"speed", "eng_spd|N|ICE speed|fc_map_spd|omega [1/s]"},
        {"speed rev/s", "Speed [Hz]|n [1/s]|Drehzahl s-1|Speed (rev/s)"},
        {"torque Nm", "Trq [Nm]|T_e [Nm]|Torque T (Nm)|Torque (N/m)|Torque, B20 (Nm)"},
        {"power kW", "BP (kW)|Power P {kW}|Power<kW>"},
        {"engine", "Engine|ENGINE"},
        {"power_setting", "Power Setting"},
        {"constituent", "Constituent"},
        {"x mm", "X [mm]"},
        {"speed rpm", "Engine [rpm]"},
        {"weight", "Weight"},
        {"load_percent %", "% Load|Load %"},
        {"blend_share %", "Biodiesel [%]"},
    });
    CHECK_FALSE(Heading::parse("omega").factor().isEmpty());
    CHECK(Heading::parse("omega [rad/s]").factor().isEmpty());
    CHECK(Heading::parse("T7<℃>").name == "T7");
    CHECK(findUnit(Heading::parse("T7<℃>").unit) == &unitNamed("C"));
}

TEST_CASE("Look-alikes in any language are not recognised", "[import]") {
    checkHeaders({
        {"", "DIESEL|B20|Petrol|Diesel fuel|B20 [kW]|Diesel (%)|Бензин|H2 [%]"},
        {"", "IMEP [bar]|Pmax [bar]|Pmax|Tmax [°C]|Max speed [rpm]|BP [bar]|Gas share %|KM"},
        {"", "Input power (kW)|Q (kW)|Pel [kW]|IThEff (%)|Fuel consumption l/100km"},
        {"", "speed_kmh|speed_m_s|Frequency [Hz]|f [Hz]|k [N/m]|Angle [°ATDC]|Fuel P [bar]"},
        {"", "Velocidad del vehículo|Velocidad (km/h)|Par consigna (Nm)|Coppia richiesta [Nm]"},
        {"", "Скорость, км/ч|Индикаторная мощность, кВт|Ni, кВт|Заданный момент, Нм"},
        {"", "Prędkość pojazdu|Moc indykowana [kW]|Hedef tork (Nm)|Kecepatan kendaraan"},
        {"", "目標トルク[Nm]|車速|図示平均有効圧力[bar]|목표토크(Nm)|차량속도"},
    });
}

TEST_CASE("A name may say full load, actual or total", "[import]") {
    for (const QString header :
         {"M max", "Max torque", "Tmax [Nm]", "P max [kW]", "WOT torque", "Full load power [kW]",
          "Full load [Nm]", "Par máximo (Nm)", "最大トルク[Nm]"}) {
        INFO(header.toStdString());
        const Candidate found = candidateOf(header);
        CHECK(found.channel == (header.contains("kW") ? "power" : "torque"));
        CHECK(found.saysFullLoad);
        CHECK(found.score < candidateOf(found.unit.isEmpty() ? "Torque" : "Torque [Nm]").score);
    }
    CHECK(candidateOf("M max [Nm]").score < candidateOf("M [Nm]").score);
    for (const QString header : {"Speed actual", "Drehzahl Ist", "Torque measured", "Par real"})
        CHECK(candidateOf(header).saysActual);
    for (const QString header : {"Total fuel [kg/h]", "Fuel sum [kg/h]", "Gesamtverbrauch [kg/h]"})
        CHECK(candidateOf(header).saysTotal);
    const Candidate plain = candidateOf("Torque [Nm]");
    CHECK_FALSE((plain.saysFullLoad || plain.saysActual || plain.saysTotal));
}

TEST_CASE("Ignition after top dead centre changes its sign", "[import]") {
    checkHeaders({
        {"ignition deg ATDC", "Ignition [°ATDC]|Spark timing (deg aTDC)|ZZP [°KW n.OT]|"
                              "Spark timing ATDC [deg]|Ignition (CAD after TDC)|ign_degATDC|"
                              "Ignition after TDC|УОЗ, град после ВМТ|点火時期[deg.ATDC]"},
        {"ignition deg",
         "Ignition [°BTDC]|Spark timing BTDC [deg]|ZZP [°KW v.OT]|УОЗ, °ПКВ до ВМТ"},
    });
    const Channel& ignition = *findChannel("ignition");
    CHECK(convert(-10, "deg ATDC", "deg") == 10);
    CHECK(ignition.decimalsIn("deg ATDC") == ignition.decimalsIn("deg"));
    CHECK(ignition.allows(-30, "deg ATDC"));
}

TEST_CASE("Settings are known among neutral words and symbols", "[import]") {
    const QList<std::pair<QString, QString>> cases{
        {"brake.arm", "Dynamometer arm length|Radius of brake drum, R|Length of the arm (L)|"
                      "Длина плеча|Panjang lengan|動力計の腕の長さ"},
        {"fuel.lhv", "Calorific value|Calorific value of fuel, CV|Wartość opałowa|저위발열량"},
        {"fuel.specific_gravity", "Density of the fuel ρ|Densidad del combustible|Yakıt yoğunluğu"},
        {"engine.displacement", "Engine displacement|Cilindrata|Рабочий объем двигателя|総排気量"},
        {"engine.bore", "Bore, D|Bore mm|Alesaggio"},
        {"fuel.kind", "Fuel|Топливо|Bahan bakar"},
        {"", "Diameter of brake drum|Higher calorific value|Air density|Density|Fuel A|Fuel flow"}};
    for (const auto& [key, names] : cases) {
        for (const QString& name : names.split('|')) {
            INFO(name.toStdString());
            CHECK(Vocabulary::instance().settingFor(name) == key);
        }
    }
}

TEST_CASE("Summaries, fuels and qualifiers are known in every language", "[import]") {
    for (const QString label : {"Promedio", "Итого", "Średnia", "Rata-rata", "平均値", "합계"})
        CHECK(Vocabulary::instance().isSummary(label));
    for (const QString name : {"Gasóleo", "Дизельное топливо", "Olej napędowy", "軽油", "경유"})
        CHECK(kindOfFuelName(name) == "diesel");
    for (const QString name : {"Gasolina", "АИ-95", "BENZİN", "Pertalite", "ｶﾞｿﾘﾝ", "휘발유"})
        CHECK(kindOfFuelName(name) == "gasoline");
    const Session session =
        importText("n [rpm];M [Nm];CO seco [%];NOx (ppm, влажн);Давление масла абс, кПа\n"
                   "1000;20;1;100;300")
            .session;
    CHECK(session.settings.value("co_basis") == "dry");
    CHECK(session.settings.value("nox_basis") == "wet");
    CHECK(session.column("oil_pressure")->unit == "kPa abs");
}

TEST_CASE("The vocabulary's keys are those of the program", "[import]") {
    for (const WordList& list : wordLists()) {
        const QString key = list.key.toString();
        INFO(key.toStdString());
        if (list.section == u"settings")
            CHECK((key == "-" || key == "symbols" || findSetting(key) != nullptr));
        else if (list.section == u"fuels")
            CHECK((key == "other" || fuelKinds().contains(key)));
        else if (list.section == u"channels")
            CHECK((key.contains('*') || findChannel(key) != nullptr));
    }
}
