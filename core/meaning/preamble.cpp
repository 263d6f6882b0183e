#include "core/meaning/preamble.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/model/accuracy.h"
#include "core/names/headers.h"
#include "core/names/vocabulary.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

struct Pair {
    QString key;
    QString value;
    QString unit{};
    bool isStored = false; ///< The value is a workbook's number.
};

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
    PreambleReader(const Grid& sheet, DecimalMark mark) : sheet_(sheet), mark_(mark) {}

    void read(const Rows& rows) {
        for (int i = 0; i < std::min<qsizetype>(rows.size(), 5000); ++i) {
            const int row = rows[i];
            line_ = sheet_.rows[row].line;
            QStringList cells = sheet_.texts(row);
            if (std::ranges::all_of(cells, isMissingMark) || readSettingLine(row, cells))
                continue;
            const bool hasNext = i + 1 < rows.size() && rows[i + 1] == row + 1;
            if (hasNext && readNamesOverValues(row, cells)) {
                ++i;
                continue;
            }
            bool isUsed = false;
            for (const Pair& pair : pairsIn(row, cells))
                isUsed = use(pair) || isUsed;
            cells.removeAll(QString());
            cells.removeDuplicates();
            if (!isUsed) {
                readSpeedInTitle(cells.join(' '));
                result_.otherText.append(cells.join(' '));
            }
        }
    }

    Preamble take() { return std::move(result_); }

private:
    /// The settings of Dynomap's workbooks stand on no line of the sheet.
    [[nodiscard]] QString atLine(const QString& message) const {
        return line_ > 0 ? Text::tr("Line %1: %2").arg(QString::number(line_), message) : message;
    }

    bool readSettingLine(int row, const QStringList& cells) {
        static const QRegularExpression setting(R"(^#\s*([\w.]+)\s*=\s*(.*)$)");
        // Unquoted, the value may hold the delimiter, and a spreadsheet pads the line with more.
        QString line = cells.value(0);
        if (cells.size() > 1 && sheet_.delimiter != Grid::builtDelimiter &&
            !sheet_.raw(row).starts_with('"')) {
            for (line = cellText(sheet_.raw(row)); line.endsWith(sheet_.delimiter);)
                line.chop(1);
        }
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
        } else if (isSettingKey(key)) {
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
        } else {
            return false;
        }
        return true;
    }

    [[nodiscard]] bool isStored(int row, int column) const {
        CellRow cells;
        sheet_.split(row, cells);
        return cells.at(column).starts_with(Grid::storedNumber);
    }

    bool readNamesOverValues(int row, const QStringList& names) {
        const QStringList values = sheet_.texts(row + 1);
        if (values.isEmpty() || std::ranges::any_of(names, looksNumeric) ||
            !looksNumeric(values[0]))
            return false;
        bool isUsed = false;
        for (int i = 0; i < names.size(); ++i)
            isUsed = use({names[i], values.value(i), {}, isStored(row + 1, i)}) || isUsed;
        return isUsed;
    }

    [[nodiscard]] QList<Pair> pairsIn(int row, const QStringList& cells) const {
        static const QRegularExpression inOneCell(
            R"(^[#\s]*(.+?)\s*(?:[:：=]|\.{3,})\s*([^.\s].*)$)");
        QList<Pair> pairs;
        for (int i = 0; i < std::min<qsizetype>(cells.size(), 64); ++i) {
            if (const auto match = inOneCell.match(cells[i]); match.hasMatch()) {
                pairs.append({match.captured(1), match.captured(2)});
                continue;
            }
            if (cells[i].isEmpty() || looksNumeric(cells[i]))
                continue;
            int at = i + 1;
            while (at < cells.size() && (cells[at].isEmpty() || cells[at] == cells[i]))
                ++at;
            const auto isUnit = [&](int column) {
                return !cells.value(column).isEmpty() && findUnit(cells[column]) != nullptr;
            };
            const bool unitFirst = isUnit(at) && looksNumeric(cells.value(at + 1));
            const int valueAt = unitFirst ? at + 1 : at;
            const int unitAt = unitFirst ? at : at + 1;
            // Two names side by side are a group row, not a pair.
            if (valueAt >= cells.size() || (at > i + 1 && !looksNumeric(cells[valueAt])))
                continue;
            pairs.append({cells[i], cells[valueAt], isUnit(unitAt) ? cells[unitAt] : QString(),
                          isStored(row, valueAt)});
            i = isUnit(unitAt) ? at + 1 : at;
        }
        return pairs;
    }

    bool use(const Pair& pair) {
        static const QRegularExpression numberAndUnit(
            R"(^([-+]?[\d.,]+(?:[eE][-+]?\d+)?)(?::1)?\s*(.*)$)");
        const auto match = numberAndUnit.match(pair.value);
        const auto number =
            parseNumber(match.captured(1), pair.isStored ? DecimalMark::Point : mark_);
        const Heading heading =
            Heading::parse(pair.key, match.captured(2).isEmpty() ? pair.unit : match.captured(2));
        const QString key = Vocabulary::instance().settingFor(heading.name);
        if (!key.isEmpty() && (key != "engine.name" || heading.unit != "rpm"))
            return useSetting(key, pair.value, number, heading.unit);

        static const QStringList conditions{
            "speed",    "barometer",        "air_temperature", "humidity", "relative_humidity",
            "dewpoint", "fuel_temperature", "air_density"};
        const auto found = recognise(heading);
        if (!number || !found || !conditions.contains(found->channel))
            return false;
        const bool isRpm =
            found->channel == "speed" && heading.unit.isEmpty() && number->value >= 300;
        if (found->unit.isEmpty() && !isRpm) {
            warnUnused(pair.key, Text::tr("It has no known unit."));
            return false;
        }
        result_.conditions.append(
            {found->channel, isRpm ? "rpm" : found->unit, pair.key, *number, line_});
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
            if (key == "fuel.kind" && !number && !looksLikeUnit(value))
                result_.settings.insert("fuel.name", value);
            else if (number)
                warnUnused(settingLabel(key), error.message());
            return false;
        }
    }

    void warnUnused(const QString& name, const QString& cause) {
        result_.warnings.append(
            Text::tr("Line %1: \"%2\" was not used. %3").arg(QString::number(line_), name, cause));
    }

    /// "Load sweep at 2000 rpm".
    void readSpeedInTitle(const QString& title) {
        static const QRegularExpression speed(
            R"((?<![\d.,-])(\d{3,5})\s*(?:rpm|1/min|U/min|r/min|tr/min))",
            QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression other("rated|max|idle|nenn|@|to \\d|bis \\d",
                                              QRegularExpression::CaseInsensitiveOption);
        if (title.count(speed) == 1 && !title.contains(other))
            result_.conditions.append(
                {"speed", "rpm", title, {speed.match(title).captured(1).toDouble(), 0}, line_});
    }

    const Grid& sheet_;
    DecimalMark mark_;
    int line_ = 0;
    Preamble result_;
};

} // namespace

Preamble readPreamble(const Grid& sheet, const Rows& rows, DecimalMark mark) {
    PreambleReader reader(sheet, mark);
    reader.read(rows);
    return reader.take();
}

} // namespace dynomap
