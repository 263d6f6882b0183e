#include "core/meaning/preamble.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/raw_table.h"
#include "core/layout/tags.h"
#include "core/meaning/fuel_columns.h"
#include "core/model/accuracy.h"
#include "core/model/fuels.h"
#include "core/model/plain_names.h"
#include "core/names/headers.h"
#include "core/names/vocabulary.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

QString unescaped(const QString& text) {
    static const QRegularExpression escape(R"(\\([n\\]))");
    QString plain;
    qsizetype copied = 0;
    for (const auto& match : escape.globalMatch(text)) {
        plain += text.mid(copied, match.capturedStart() - copied);
        plain += match.captured(1) == "n" ? '\n' : '\\';
        copied = match.capturedEnd();
    }
    return plain + text.mid(copied);
}

class PreambleReader {
public:
    PreambleReader(DecimalMark mark, bool hasLoad, Account& account)
        : mark_(mark), hasLoad_(hasLoad), account_(account) {}

    void read(const Passage& passage) {
        line_ = passage.place.line;
        if (passage.isSettingLine) {
            readSettingLine(passage.text);
            account_.add({passage.place.sheet, CellRange::ofLine(line_), Role::Condition});
            return;
        }
        bool isUsed = false;
        for (const Statement& statement : passage.statements) {
            if (!use(statement))
                continue;
            isUsed = isUsed || !statement.isInferred;
            for (const CellRange& cells : statement.cells)
                account_.add({statement.place.sheet, cells, Role::Condition});
        }
        if (!isUsed && !passage.isHeading && line_ > 0 &&
            !result_.otherText.contains(passage.text) && result_.otherText.size() < 100)
            result_.otherText.append(passage.text);
    }

    Preamble take() { return std::move(result_); }

private:
    /// The settings of Dynomap's workbooks stand on no line of the sheet.
    [[nodiscard]] QString atLine(const QString& message) const {
        return line_ > 0 ? Text::tr("Line %1: %2").arg(QString::number(line_), message) : message;
    }

    void readSettingLine(const QString& line) {
        static const QRegularExpression setting(R"(^#\s*([\w.]+)\s*=\s*(.*)$)");
        const auto match = setting.match(line);
        const QString key = match.captured(1);
        QString value = match.captured(2).trimmed();
        if (key == "derived") {
            result_.derivedColumns =
                QJsonDocument::fromJson(value.toUtf8()).toVariant().toStringList();
        } else if (key == "formula") {
            const QJsonArray parts = QJsonDocument::fromJson(value.toUtf8()).array();
            result_.formulas.append(
                {parts[0].toString(), parts[1].toString(), parts[2].toString()});
        } else {
            const SettingSpec* spec = findSetting(key);
            if (spec == nullptr && key.contains('.') && !isAccuracyKey(key))
                result_.warnings.append(atLine(Text::tr("\"%1\" is not a setting that Dynomap "
                                                        "calculates with; it is kept as text.")
                                                   .arg(key)));
            if ((isAccuracyKey(key) || (spec != nullptr && spec->kind == SettingSpec::Number)) &&
                mark_ == DecimalMark::Comma)
                value.replace(',', '.');
            try {
                result_.settings.insert(key, checkedSetting(key, unescaped(value)));
            } catch (const Error& error) {
                result_.badSettings.append(
                    {Obstacle::BadSetting, atLine(error.message()), {}, key, value});
            }
        }
    }

    [[nodiscard]] bool isCondition(const QString& channel) const {
        static const QStringList conditions{"speed",
                                            "barometer",
                                            "air_temperature",
                                            "humidity",
                                            "relative_humidity",
                                            "dewpoint",
                                            "fuel_temperature",
                                            "air_density",
                                            "fuel_volume",
                                            "fuel_time",
                                            "throttle",
                                            "throttle_percent",
                                            "ignition",
                                            "load_percent",
                                            "egr_rate",
                                            "blend_share",
                                            "vapour_pressure"};
        return conditions.contains(channel) || (!hasLoad_ && isLoadChannel(channel));
    }

    bool use(const Statement& statement) {
        const DecimalMark mark = statement.isStored ? DecimalMark::Point : mark_;
        const std::string text = statement.value.toStdString();
        auto number = readNumber(text, mark);
        if (const auto other = readNumber(text, otherMark(mark));
            !number ||
            (other && !statement.isStored && fitsBetter(statement, other->value, number->value)))
            number = other;
        if (statement.isInferred && statement.topic == "fuel.kind")
            return useFuelInTitle(statement);
        if (findSetting(statement.topic) != nullptr)
            return useSetting(statement.topic, statement.value, number, statement.name.unit);
        const Heading& heading = statement.name;
        if (number && isWeighedFuel(heading)) {
            result_.conditions.append(
                {heading.name, findUnit(heading.unit)->name, heading.text, *number, line_});
            return true;
        }
        const auto found = recognise(heading);
        if (!number || !found || !isCondition(found->channel) || found->saysFullLoad)
            return false;
        const bool isRpm =
            found->channel == "speed" && heading.unit.isEmpty() && number->value >= 300;
        if (found->unit.isEmpty() && !isRpm) {
            warnUnused(heading.text, Text::tr("It has no known unit."));
            return false;
        }
        const Condition condition{found->channel, isRpm ? "rpm" : found->unit, heading.text,
                                  *number, line_};
        // A plain statement outweighs a title.
        const auto earlier =
            std::ranges::find(result_.conditions, found->channel, &Condition::channel);
        if (earlier == result_.conditions.end())
            result_.conditions.append(condition);
        else if (!statement.isInferred)
            *earlier = condition;
        return true;
    }

    /// "1.500 rpm" and "42,500 kJ/kg" are thousands, whatever mark the table has.
    static bool fitsBetter(const Statement& statement, double other, double own) {
        const Unit* unit = findUnit(statement.name.unit);
        if (unit == nullptr || other == own)
            return false;
        static const QMap<Quantity, Range> usual{{Quantity::Speed, {30, 30000}},
                                                 {Quantity::HeatingValue, {2e6, 125e6}},
                                                 {Quantity::Length, {1e-3, 5}}};
        const Range range = usual.value(unit->quantity);
        return range.contains(unit->toBase(other)) && !range.contains(unit->toBase(own));
    }

    /// "Ethanol study" does not say that the fuel was ethanol alone.
    bool useFuelInTitle(const Statement& statement) {
        const QString kind = kindOfFuelName(statement.value);
        const bool isComponent =
            fuelKinds().contains(kind) && kind != "diesel" && kind != "gasoline";
        if (result_.settings.contains("fuel.kind") ||
            (isComponent && !wholeTag(statement.name.text)) ||
            !useSetting("fuel.kind", statement.value, {}, {}))
            return false;
        result_.warnings.append(Text::tr("%1: %2, going by \"%3\".")
                                    .arg(settingLabel("fuel.kind"), settingText("fuel.kind", kind),
                                         statement.name.text));
        return true;
    }

    bool useSetting(const QString& key, QString value, const std::optional<PrintedNumber>& number,
                    const QString& spelling) {
        if (findSetting(key)->kind == SettingSpec::Number && number) {
            const Unit* unit = findUnit(spelling);
            value = plainNumber(number->value) + ' ' + (unit != nullptr ? unit->name : spelling);
            if (key == "fuel.specific_gravity" && unit != nullptr &&
                unit->quantity == Quantity::Density)
                value = plainNumber(unit->toBase(number->value) / 999.016);
        }
        try {
            result_.settings.insert(key, checkedSetting(key, value));
            return true;
        } catch (const Error& error) {
            if (key == "fuel.kind" && !number && !looksLikeUnit(value)) {

                result_.settings.insert("fuel.name", value);
            } else if (number) {
                warnUnused(settingLabel(key), error.message());
            }
            return false;
        }
    }

    void warnUnused(const QString& name, const QString& cause) {
        result_.warnings.append(
            Text::tr("Line %1: \"%2\" was not used. %3").arg(QString::number(line_), name, cause));
    }

    DecimalMark mark_;
    bool hasLoad_;
    Account& account_;
    int line_ = 0;
    Preamble result_;
};

} // namespace

Preamble readPreamble(const QList<Passage>& passages, DecimalMark mark, bool hasLoad,
                      Account& account) {
    PreambleReader reader(mark, hasLoad, account);
    for (const Passage& passage : passages)
        reader.read(passage);
    return reader.take();
}

} // namespace dynomap
