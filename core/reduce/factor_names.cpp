#include "core/reduce/factor_names.h"

#include "core/base/words.h"
#include "core/reduce/factor_levels.h"

#include <QRegularExpression>
#include <QSet>

namespace dynomap {
namespace {

/// A word that ends in '*' may be any part of a name; the others must be whole words.
class NameWords {
public:
    explicit NameWords(const QString& list) {
        for (const QString& word : list.split(' '))
            (word.endsWith('*') ? parts_ : words_).append(joinedWords(word));
    }

    [[nodiscard]] bool areIn(const QString& name) const {
        return std::ranges::any_of(splitWords(name), [&](const QString& word) {
            return words_.contains(word) || std::ranges::any_of(parts_, [&](const QString& part) {
                       return word.contains(part);
                   });
        });
    }

private:
    QStringList words_;
    QStringList parts_;
};

const NameWords& operatingPointWords() {
    static const NameWords words(QStringLiteral(
        "load loads speed rpm torque power bmep imep throttle pedal tps wot gear watt watts kw hp "
        "nm idle rated drehzahl* moment* last laststufe lastpunkt vollast volllast teillast "
        "leistung* drossel* gang charge regime vitesse couple puissance carga velocidad* potencia "
        "rotacao carico giri coppia potenza нагрузк* оборот* мощност* obciazenie obroty yuk devir "
        "beban putaran 负荷* 转速* 扭矩* 負荷* 回転* 부하* 회전*"));
    return words;
}

const NameWords& circumstanceWords() {
    static const NameWords words(QStringLiteral(
        "date day time timestamp hour hours minute minutes week month year shift operator* tester "
        "tech technician mechanic person staff techniker* engineer driver user author initials by "
        "who student group team note notes "
        "comment* remark* status valid* quality flag ok check error warning alarm repeat* "
        "repetition* replica* rep trial direction ambient amb room cell weather baro* atm* humid* "
        "rh wind battery file filename datum tag zeit uhrzeit pruefer prufer bediener bearbeiter "
        "bemerkung* kommentar* wiederholung* umgebung* raum* luftdruck feuchte* jour heure "
        "operateur remarque* ambiant* fecha dia hora operador observa* repeti* ambiente data "
        "ripetizione дата время оператор примечан* повтор* uwagi tarih tanggal catatan ulangan "
        "日期* 时间* 备注* 环境* 日付* 備考* 날짜* 비고*"));
    return words;
}

const NameWords& counterWords() {
    static const NameWords words(QStringLiteral(
        "run test no nr num number id index point step stage phase mode sample pull pass sweep "
        "lap cycle session sheet table page set reading measurement sequence seq order lauf "
        "versuch messung* messreihe nummer stufe blatt tabelle essai mesure ensayo prueba ensaio "
        "teste prova опыт замер номер pomiar deney uji 序号* 番号*"));
    return words;
}

const NameWords& conditionWords() {
    static const NameWords words(QStringLiteral(
        "fuel blend* diesel* ethanol* methanol* butanol* hydrogen h2 hho lpg cng additive* dose "
        "dosage nano* ignition spark timing advance soi inject* rail nozzle* egr compression cr "
        "cam camshaft vvt swirl piston turbo* muffler silencer filter plug jet carburet* lubricant "
        "oil part coating teil* sachnummer config* variant* version setup condition treatment "
        "calibration tune hardware strategy "
        "kraftstoff* zund* zuend* einspritz* duse* agr verdichtung* nocken* carburant* melange "
        "allumage combustib* combustivel mezcla mistura miscela топлив* смесь paliwo yakit "
        "campuran bakar 燃料* 燃油* 点火* 연료*"));
    return words;
}

bool isUnitOfOperatingPoint(const QString& name) {
    const Unit* unit = findUnit(name);
    return unit != nullptr && QList{Quantity::Speed, Quantity::Torque, Quantity::Power,
                                    Quantity::Force, Quantity::PerWork}
                                  .contains(unit->quantity);
}

/// A header such as "Group" or "Mode" says little, where the cells say "Diesel" and "B20".
bool cellsNameConditions(const Column& column) {
    static const QRegularExpression blend(R"(^(?:[BEMD] ?\d{0,2}[05]|B ?7)$)");
    static const QRegularExpression word(R"(^\p{L}{3}\D*$)");
    static const NameWords sides(QStringLiteral(
        "before after baseline stock standard original modified tuned vorher nachher serie"));
    QSet<QString> cells;
    for (const int row : thinned(allRows(static_cast<int>(column.texts.size())), 200))
        cells.insert(column.texts[row].trimmed());
    cells.remove({});
    // Import takes "Test" for the points' names. Words that recur there name something else.
    const bool takesAnyWord = namesPoints(column.key);
    const auto naming = std::ranges::count_if(cells, [&](const QString& cell) {
        return cell.size() <= 24 &&
               ((takesAnyWord && cell.contains(word)) || cell.contains(blend) ||
                sides.areIn(cell) || conditionWords().areIn(cell));
    });
    return 2 * naming > cells.size();
}

FactorHint hintOfHeader(const Column& column) {
    static const QRegularExpression crankAngle(R"(^(?:deg|°) ?(?:ca)?$|tdc)",
                                               QRegularExpression::CaseInsensitiveOption);
    if (findChannel(column.key) != nullptr)
        return column.key == "fuel_name" || column.key == "engine" ||
                       !isBlank(leastStepOf(column.key))
                   ? FactorHint::KnownSetting
                   : FactorHint::Never;
    const QString& name = column.key;
    if (column.unit.contains(crankAngle) &&
        (conditionWords().areIn(name) || (column.unit + name).contains("tdc", Qt::CaseInsensitive)))
        return FactorHint::Condition; // "Injection time" is then no time of day.
    if (operatingPointWords().areIn(name) || circumstanceWords().areIn(name) ||
        isUnitOfOperatingPoint(column.unit))
        return FactorHint::Never;
    if (conditionWords().areIn(name))
        return FactorHint::Condition;
    // A text under "Test" may well name what was tested, which its cells will show.
    return !column.isText && counterWords().areIn(name) ? FactorHint::Never : FactorHint::Silent;
}

} // namespace

FactorHint hintOfColumn(const Column& column) {
    const FactorHint hint = hintOfHeader(column);
    return hint == FactorHint::Never && column.isText && column.key != "sample_location" &&
                   cellsNameConditions(column)
               ? FactorHint::Silent
               : hint;
}

bool namesNoConditions(const Factor& factor, FactorHint hint) {
    static const QRegularExpression dated(
        R"(\d+[-/.]\d+[-/.]\d+|\d:\d\d|\d[ -]\p{L}{3,}\.?[ -]\d\d|\p{L} \d+, \d{4})");
    static const QRegularExpression serial(R"(^[\p{L}#]?[\W_]*\d*$)");
    static const NameWords repeats(QStringLiteral(
        "up down upward downward rising falling ascending descending first second third morning "
        "afternoon am pm monday tuesday wednesday thursday friday pass fail good bad stable "
        "unstable warmup auf ab"));
    if (hint != FactorHint::Silent)
        return false;
    const bool isUnderCounter = counterWords().areIn(factor.key);
    const auto isNoCondition = [&](const FactorLevel& level) {
        const QString& text = level.name;
        return text.contains(dated) ||
               (isUnderCounter && text.contains(serial) && !text.endsWith('0') &&
                !text.endsWith('5')) ||
               (!conditionWords().areIn(text) &&
                (operatingPointWords().areIn(text) || circumstanceWords().areIn(text) ||
                 counterWords().areIn(text) || repeats.areIn(text)));
    };
    return 2 * std::ranges::count_if(factor.levels, isNoCondition) > factor.levels.size();
}

} // namespace dynomap
