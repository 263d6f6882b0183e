#include "tests/cell/words.h"

#include <QStringList>

namespace dynomap::cell {
namespace {

constexpr auto english = R"(
speed: Speed | Engine speed | Rotational speed
torque: Torque | Brake torque | Engine torque
power: Power | Brake power | Power output
fuel_flow: Fuel flow | Fuel consumption | Fuel rate
bsfc: BSFC | Specific fuel consumption | SFC
oil_temperature: Oil temperature | Oil temp
coolant_temperature: Coolant temperature | Water temp
exhaust_temperature: Exhaust temperature | EGT | Exhaust gas temp
nox: NOx | NOx concentration
co: CO | Carbon monoxide
ignition: Ignition timing | Spark timing | Ignition
brake_load: Load | Brake load
fuel_time: Time for %1 cc of fuel | Time for %1 ml fuel consumption
arm: Dynamometer arm length | Arm length | Torque arm
density: Fuel density | Density of fuel
fuel: Fuel | Test fuel
diesel: Diesel
petrol: Gasoline | Petrol
title: Engine performance test | Dynamometer test report
engine: Engine
date: Date
operator: Operator | Tested by
barometer: Barometer | Atmospheric pressure
point: Point | No. | Sl. No.
mean: Mean | Average
total: Total | Sum
set: %1 set | %1 setpoint | Target %1
actual: %1 actual | %1 measured
table: Table
sheet: Page | Data
calibration: Load cell calibration
rpm: rpm | RPM | rev/min
Nm: Nm | N·m | N-m
lb-ft: lb-ft | ft-lb | lbf·ft
)";

constexpr auto german = R"(
speed: Drehzahl | Motordrehzahl
torque: Drehmoment | Motormoment | Moment
power: Leistung | Effektive Leistung | Motorleistung
fuel_flow: Kraftstoffverbrauch | Kraftstoffmassenstrom | Verbrauch
bsfc: Spezifischer Kraftstoffverbrauch | spez. Verbrauch | be
oil_temperature: Öltemperatur | T Öl
coolant_temperature: Kühlwassertemperatur | Kühlmitteltemperatur
exhaust_temperature: Abgastemperatur | T Abgas
nox: NOx | Stickoxide
co: CO | Kohlenmonoxid
ignition: Zündzeitpunkt | Zündwinkel | ZZP
brake_load: Bremslast | Bremskraft
fuel_time: Zeit für %1 ml Kraftstoff | Durchlaufzeit für %1 ml
arm: Hebelarm | Hebelarmlänge
density: Kraftstoffdichte
fuel: Kraftstoff
diesel: Diesel
petrol: Benzin
title: Prüfstandsprotokoll | Motorversuch
engine: Motor
date: Datum
operator: Prüfer | Bearbeiter
barometer: Luftdruck
point: Messpunkt | Nr.
mean: Mittelwert | Mittel
total: Summe | Gesamt
set: %1 Soll | %1 Sollwert
actual: %1 Ist | %1 Istwert
table: Tabelle
sheet: Blatt | Seite
calibration: Kalibrierung
rpm: U/min | min-1
rev/s: U/s | 1/s
kgf·m: kpm | kgf·m
°BTDC: °KW v. OT | ° vor OT
°ATDC: °KW n. OT | ° nach OT
)";

constexpr auto french = R"(
speed: Régime | Régime moteur | Vitesse de rotation
torque: Couple | Couple moteur
power: Puissance | Puissance effective
fuel_flow: Débit de carburant | Consommation horaire | Débit carburant
bsfc: Consommation spécifique | CSE
oil_temperature: Température d'huile | Temp. huile
coolant_temperature: Température d'eau | Température du liquide de refroidissement
exhaust_temperature: Température d'échappement | Temp. échappement
nox: NOx | Oxydes d'azote
co: CO | Monoxyde de carbone
ignition: Point d'allumage | Allumage
brake_load: Charge | Charge du frein
fuel_time: Temps pour %1 ml de carburant
arm: Bras de levier | Longueur du bras
density: Masse volumique du carburant
fuel: Carburant
diesel: Gazole | Diesel
petrol: Essence
title: Essai moteur au banc | Relevé des mesures
engine: Moteur
date: Date
operator: Opérateur
barometer: Pression atmosphérique
point: Point | N°
mean: Moyenne
total: Total | Somme
set: %1 consigne
actual: %1 mesure | %1 (mesure)
table: Tableau
sheet: Feuille | Page
calibration: Étalonnage
rpm: tr/min
rev/s: tr/s
Nm: N.m | Nm
PS: ch
°BTDC: ° avant PMH
°ATDC: ° après PMH
)";

constexpr auto chinese = R"(
speed: 转速 | 发动机转速
torque: 扭矩 | 转矩 | 有效扭矩
power: 功率 | 有效功率
fuel_flow: 燃油消耗量 | 油耗量 | 小时耗油量
bsfc: 燃油消耗率 | 比油耗 | 有效燃油消耗率
oil_temperature: 机油温度 | 油温
coolant_temperature: 冷却水温度 | 水温 | 冷却液温度
exhaust_temperature: 排气温度 | 排温
nox: NOx | 氮氧化物
co: CO | 一氧化碳
ignition: 点火时刻 | 点火正时
brake_load: 测功机载荷 | 制动力
fuel_time: 消耗%1ml燃油时间
arm: 力臂长度 | 测功机力臂
density: 燃油密度
fuel: 燃料 | 燃油
diesel: 柴油
petrol: 汽油
title: 发动机台架试验记录 | 发动机性能试验
engine: 发动机型号
date: 日期 | 试验日期
operator: 试验员
barometer: 大气压力
point: 序号 | 工况点
mean: 平均值 | 平均
total: 合计 | 总计
set: 设定%1 | 目标%1
actual: 实际%1 | 实测%1
table: 表
sheet: 数据
calibration: 传感器标定
rpm: r/min | rpm | 转/分
rev/s: r/s
Nm: N·m | Nm
g/kWh: g/(kW·h) | g/kWh
°C: ℃ | °C
°BTDC: °CA BTDC
°ATDC: °CA ATDC
)";

constexpr auto spanish = R"(
speed: Régimen | Velocidad de giro | Revoluciones
torque: Par | Par motor | Torque
power: Potencia | Potencia efectiva | Potencia al freno
fuel_flow: Consumo de combustible | Caudal de combustible | Consumo horario
bsfc: Consumo específico | Consumo específico de combustible
oil_temperature: Temperatura del aceite | Temp. aceite
coolant_temperature: Temperatura del refrigerante | Temperatura del agua
exhaust_temperature: Temperatura de escape | Temp. gases de escape
nox: NOx | Óxidos de nitrógeno
co: CO | Monóxido de carbono
ignition: Punto de encendido | Encendido
brake_load: Carga | Carga del freno
fuel_time: Tiempo para %1 ml de combustible
arm: Brazo de palanca | Longitud del brazo
density: Densidad del combustible
fuel: Combustible
diesel: Diésel | Gasóleo
petrol: Gasolina
title: Ensayo de motor en banco | Hoja de datos del ensayo
engine: Motor
date: Fecha
operator: Operador
barometer: Presión atmosférica
point: Punto | N.º
mean: Media | Promedio
total: Total | Suma
set: %1 consigna | %1 objetivo
actual: %1 real
table: Tabla
sheet: Hoja
calibration: Calibración
Nm: N·m | Nm
PS: CV
°BTDC: ° APMS | ° antes del PMS
°ATDC: ° DPMS | ° después del PMS
)";

constexpr auto portuguese = R"(
speed: Rotação | Rotação do motor | Velocidade de rotação
torque: Binário | Torque
power: Potência | Potência efetiva
fuel_flow: Consumo de combustível | Vazão de combustível | Consumo horário
bsfc: Consumo específico | Consumo específico de combustível
oil_temperature: Temperatura do óleo | Temp. óleo
coolant_temperature: Temperatura da água | Temperatura do líquido de arrefecimento
exhaust_temperature: Temperatura de escape | Temperatura dos gases de exaustão
nox: NOx | Óxidos de nitrogênio
co: CO | Monóxido de carbono
ignition: Ponto de ignição | Ignição
brake_load: Carga | Carga no freio
fuel_time: Tempo para %1 ml de combustível
arm: Braço de alavanca | Comprimento do braço
density: Densidade do combustível | Massa específica do combustível
fuel: Combustível
diesel: Diesel | Gasóleo
petrol: Gasolina
title: Ensaio de motor em dinamômetro | Relatório de ensaio
engine: Motor
date: Data
operator: Operador
barometer: Pressão atmosférica
point: Ponto | Nº
mean: Média
total: Total | Soma
set: %1 alvo | %1 setpoint
actual: %1 real
table: Tabela
sheet: Folha | Planilha
calibration: Calibração
Nm: N.m | Nm
kgf·m: kgf.m | kgfm
PS: cv
°BTDC: ° APMS | ° antes do PMS
°ATDC: ° DPMS | ° depois do PMS
)";

constexpr auto italian = R"(
speed: Regime | Velocità di rotazione | Numero di giri
torque: Coppia | Coppia motrice
power: Potenza | Potenza effettiva
fuel_flow: Portata combustibile | Consumo orario | Consumo di carburante
bsfc: Consumo specifico | Consumo specifico di combustibile
oil_temperature: Temperatura olio | Temp. olio
coolant_temperature: Temperatura acqua | Temperatura refrigerante
exhaust_temperature: Temperatura gas di scarico | Temp. scarico
nox: NOx | Ossidi di azoto
co: CO | Monossido di carbonio
ignition: Fasatura accensione | Accensione
brake_load: Carico | Carico al freno
fuel_time: Tempo per %1 ml di combustibile
arm: Braccio del freno | Lunghezza del braccio
density: Densità del combustibile
fuel: Combustibile | Carburante
diesel: Gasolio
petrol: Benzina
title: Prova motore al banco | Rapporto di prova
engine: Motore
date: Data
operator: Operatore
barometer: Pressione atmosferica
point: Punto | N.
mean: Media
total: Totale | Somma
set: %1 target | %1 setpoint
actual: %1 reale
table: Tabella
sheet: Foglio
calibration: Taratura
rpm: giri/min | rpm
rev/s: giri/s
kgf·m: kgm
PS: CV
°BTDC: ° prima del PMS
°ATDC: ° dopo il PMS
)";

constexpr auto russian = R"(
speed: Частота вращения | Обороты | Частота вращения коленчатого вала
torque: Крутящий момент | Момент
power: Мощность | Эффективная мощность
fuel_flow: Расход топлива | Часовой расход топлива
bsfc: Удельный расход топлива | Удельный эффективный расход топлива
oil_temperature: Температура масла
coolant_temperature: Температура охлаждающей жидкости | Температура воды
exhaust_temperature: Температура отработавших газов | Температура ОГ
nox: NOx | Оксиды азота
co: CO | Оксид углерода
ignition: Момент зажигания | Угол зажигания
brake_load: Нагрузка | Усилие на тормозе
fuel_time: Время расхода %1 мл топлива
arm: Плечо тормоза | Длина рычага
density: Плотность топлива
fuel: Топливо
diesel: Дизельное топливо | ДТ
petrol: Бензин
title: Протокол испытаний двигателя | Стендовые испытания
engine: Двигатель
date: Дата
operator: Испытатель | Оператор
barometer: Атмосферное давление
point: № | № опыта
mean: Среднее
total: Итого | Сумма
set: %1 (задание) | %1 уставка
actual: %1 (факт) | %1 факт.
table: Таблица
sheet: Лист
calibration: Тарировка
rpm: об/мин | мин-1
1/min: 1/мин
rev/s: об/с
rad/s: рад/с
Nm: Н·м | Нм
kgf·m: кгс·м
N·mm: Н·мм
kW: кВт
PS: л.с.
kg/h: кг/ч
g/s: г/с
g/min: г/мин
g/kWh: г/(кВт·ч) | г/кВт·ч
ppm: ppm | млн-1
kPa: кПа
kg: кг
N: Н
s: с
m: м
mm: мм
mV: мВ
min:s: мин:с
kg/m3: кг/м3
g/cm3: г/см3
°BTDC: град. до ВМТ
°ATDC: град. после ВМТ
)";

constexpr auto polish = R"(
speed: Prędkość obrotowa | Obroty | Obroty silnika
torque: Moment obrotowy | Moment
power: Moc | Moc użyteczna | Moc efektywna
fuel_flow: Zużycie paliwa | Godzinowe zużycie paliwa
bsfc: Jednostkowe zużycie paliwa | Jedn. zużycie paliwa
oil_temperature: Temperatura oleju
coolant_temperature: Temperatura cieczy chłodzącej | Temperatura wody
exhaust_temperature: Temperatura spalin | Temp. spalin
nox: NOx | Tlenki azotu
co: CO | Tlenek węgla
ignition: Kąt zapłonu | Zapłon
brake_load: Obciążenie | Siła na hamulcu
fuel_time: Czas zużycia %1 ml paliwa
arm: Ramię hamulca | Długość ramienia
density: Gęstość paliwa
fuel: Paliwo
diesel: Olej napędowy | ON
petrol: Benzyna
title: Protokół badań silnika | Pomiary na hamowni
engine: Silnik
date: Data
operator: Wykonał
barometer: Ciśnienie atmosferyczne
point: Lp. | Nr
mean: Średnia
total: Suma | Razem
set: %1 (wartość zadana) | %1 zad.
actual: %1 (wartość zmierzona) | %1 rzecz.
table: Tabela
sheet: Arkusz
calibration: Kalibracja
rpm: obr/min | obr./min
rev/s: obr/s
PS: KM
°BTDC: °OWK przed GMP
°ATDC: °OWK po GMP
)";

constexpr auto turkish = R"(
speed: Devir | Motor devri | Devir sayısı
torque: Tork | Motor momenti | Döndürme momenti
power: Güç | Efektif güç | Motor gücü
fuel_flow: Yakıt tüketimi | Yakıt debisi | Saatlik yakıt tüketimi
bsfc: Özgül yakıt tüketimi | ÖYT
oil_temperature: Yağ sıcaklığı
coolant_temperature: Soğutma suyu sıcaklığı | Su sıcaklığı
exhaust_temperature: Egzoz sıcaklığı | Egzoz gazı sıcaklığı
nox: NOx | Azot oksitler
co: CO | Karbonmonoksit
ignition: Ateşleme zamanı | Ateşleme açısı
brake_load: Yük | Fren yükü
fuel_time: %1 ml yakıt tüketim süresi
arm: Kol uzunluğu | Moment kolu
density: Yakıt yoğunluğu
fuel: Yakıt
diesel: Dizel | Motorin
petrol: Benzin
title: Motor performans deneyi | Deney raporu
engine: Motor
date: Tarih
operator: Deneyi yapan
barometer: Atmosfer basıncı
point: No | Sıra no
mean: Ortalama
total: Toplam
set: Hedef %1 | Ayarlanan %1
actual: Ölçülen %1 | Gerçek %1
table: Tablo
sheet: Sayfa
calibration: Kalibrasyon
rpm: d/dk | dev/dak | rpm
rev/s: dev/s
PS: BG
kg/h: kg/h | kg/saat
g/min: g/dk
°BTDC: ° ÜÖN'den önce
°ATDC: ° ÜÖN'den sonra
)";

constexpr auto indonesian = R"(
speed: Putaran | Putaran mesin | Kecepatan putar
torque: Torsi | Momen puntir
power: Daya | Daya efektif | Daya poros
fuel_flow: Konsumsi bahan bakar | Laju aliran bahan bakar | Pemakaian bahan bakar
bsfc: Konsumsi bahan bakar spesifik | SFC
oil_temperature: Suhu oli | Temperatur oli
coolant_temperature: Suhu air pendingin | Temperatur air pendingin
exhaust_temperature: Suhu gas buang | Temperatur gas buang
nox: NOx | Kadar NOx
co: CO | Kadar CO
ignition: Waktu pengapian | Sudut pengapian
brake_load: Beban | Beban pengereman
fuel_time: Waktu konsumsi %1 ml bahan bakar
arm: Panjang lengan | Panjang lengan dinamometer
density: Massa jenis bahan bakar
fuel: Bahan bakar
diesel: Solar
petrol: Bensin | Pertalite
title: Pengujian prestasi mesin | Data hasil pengujian
engine: Mesin
date: Tanggal
operator: Penguji
barometer: Tekanan udara
point: No | No.
mean: Rata-rata | Rerata
total: Jumlah | Total
set: %1 target
actual: %1 aktual | %1 terukur
table: Tabel
sheet: Lembar
calibration: Kalibrasi
Nm: N.m | Nm
kg/h: kg/jam
g/min: g/menit
s: detik | s
°BTDC: ° sebelum TMA | °BTDC
°ATDC: ° setelah TMA | °ATDC
)";

constexpr auto japanese = R"(
speed: 回転数 | エンジン回転数 | 機関回転速度
torque: トルク | 軸トルク
power: 出力 | 軸出力
fuel_flow: 燃料消費量 | 燃料流量
bsfc: 燃料消費率 | 正味燃料消費率
oil_temperature: 油温 | 潤滑油温度
coolant_temperature: 冷却水温度 | 水温
exhaust_temperature: 排気温度 | 排気ガス温度
nox: NOx | NOx濃度
co: CO | CO濃度
ignition: 点火時期
brake_load: 動力計荷重 | 荷重
fuel_time: 燃料%1cc消費時間
arm: 腕の長さ | 動力計の腕の長さ
density: 燃料密度
fuel: 燃料 | 使用燃料
diesel: 軽油
petrol: ガソリン
title: エンジン性能試験 | 機関性能試験成績表
engine: 供試機関
date: 日付 | 試験日
operator: 測定者
barometer: 大気圧
point: No. | 番号
mean: 平均 | 平均値
total: 合計
set: 目標%1 | 設定%1
actual: 実測%1 | %1実測値
table: 表
sheet: データ
calibration: 荷重計の校正
rpm: rpm | min-1
Nm: N・m | Nm
kgf·m: kgf・m
N·mm: N・mm
°C: ℃
)";

constexpr auto korean = R"(
speed: 회전수 | 엔진 회전수 | 회전속도
torque: 토크 | 엔진 토크 | 축 토크
power: 출력 | 제동 출력
fuel_flow: 연료 소비량 | 연료 유량
bsfc: 연료 소비율 | 제동 연료 소비율
oil_temperature: 오일 온도 | 윤활유 온도
coolant_temperature: 냉각수 온도 | 냉각수온
exhaust_temperature: 배기 온도 | 배기가스 온도
nox: NOx | 질소산화물
co: CO | 일산화탄소
ignition: 점화 시기 | 점화시기
brake_load: 하중 | 동력계 하중
fuel_time: 연료 %1cc 소비 시간
arm: 암 길이 | 동력계 암 길이
density: 연료 밀도
fuel: 연료 | 사용 연료
diesel: 경유
petrol: 휘발유 | 가솔린
title: 엔진 성능 시험 | 엔진 시험 결과
engine: 엔진
date: 날짜 | 시험일
operator: 시험자
barometer: 대기압
point: 번호 | No.
mean: 평균
total: 합계
set: 목표 %1 | 설정 %1
actual: 실제 %1 | 측정 %1
table: 표
sheet: 시트
calibration: 로드셀 교정
Nm: N·m | Nm
°C: ℃ | °C
)";

} // namespace

bool Language::isEastAsian() const {
    return QStringList{"Chinese", "Japanese", "Korean"}.contains(name);
}

bool Language::suitsIdentifiers() const {
    return qstrcmp(codePage, "windows-1252") == 0;
}

const QList<Language>& allLanguages() {
    static const QList<Language> languages{
        {"English", "windows-1252", false, "yyyy-MM-dd", english},
        {"German", "windows-1252", true, "dd.MM.yyyy", german},
        {"French", "windows-1252", true, "dd/MM/yyyy", french},
        {"Chinese", "GBK", false, "yyyy年M月d日", chinese},
        {"Spanish", "windows-1252", true, "dd/MM/yyyy", spanish},
        {"Portuguese", "windows-1252", true, "dd/MM/yyyy", portuguese},
        {"Italian", "windows-1252", true, "dd/MM/yyyy", italian},
        {"Russian", "windows-1251", true, "dd.MM.yyyy", russian},
        {"Polish", "windows-1250", true, "dd.MM.yyyy", polish},
        {"Turkish", "windows-1254", true, "dd.MM.yyyy", turkish},
        {"Indonesian", "windows-1252", true, "dd-MM-yyyy", indonesian},
        {"Japanese", "windows-31j", false, "yyyy/MM/dd", japanese},
        {"Korean", "windows-949", false, "yyyy-MM-dd", korean}};
    return languages;
}

Wording::Wording(const Language& language, Dice& dice) {
    for (const QString& line : language.glossary.split('\n', Qt::SkipEmptyParts))
        words_[line.section(": ", 0, 0)] = dice.oneOf(line.section(": ", 1).split(" | "));
}

} // namespace dynomap::cell
