#include "core/layout/passages.h"

#include "core/formats/cells.h"
#include "core/layout/tags.h"
#include "core/model/setting_specs.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

bool isUnitCell(const QString& cell) {
    return !cell.isEmpty() && !looksNumeric(cell) && findUnit(cell) != nullptr;
}

Statement statementOf(const QString& name, const QString& value, const QString& unit, Place place) {
    static const QRegularExpression numberAndUnit(
        R"(^([-+]?(?:\d{1,3}(?:[ \x{a0}\x{202f}]\d{3})+(?:[.,]\d+)?|[\d.,]*\d)(?:[eE][-+]?\d+)?)(?::1$)?\s*([^\d:./-].*|1/.*|/.*)?$)");
    const auto match = numberAndUnit.match(value.normalized(QString::NormalizationForm_KC));
    const bool hasUnit = match.capturedLength(2) > 0;
    Statement statement{Heading::parse(name, hasUnit ? match.captured(2) : unit), value, {}, place};
    statement.topic = topicOf(statement.name);
    const SettingSpec* spec = findSetting(statement.topic);
    const Channel* channel = findChannel(statement.topic);
    const bool isWords = (spec != nullptr && spec->kind != SettingSpec::Number) ||
                         (channel != nullptr && channel->is(Channel::IsText)) ||
                         (statement.topic.isEmpty() && hasUnit && !isUnitCell(match.captured(2)));
    if (isWords)
        statement.name = Heading::parse(name);
    else if (match.hasMatch())
        statement.value = match.captured(1);
    if (statement.topic.isEmpty())
        statement.topic = statement.name.name.toLower();
    statement.cells = {CellRange::ofCell(place)};
    return statement;
}

/// "Fuel: B20, n = 1500 rpm", or "Arm length 0.185 m".
QList<Statement> statementsInCell(const QString& cell, Place place) {
    static const QRegularExpression pair(
        R"(^[#\s]*(.*?[^\d\s]\d?)\s*(?:[:：=]|\.{3,})\s*([^.\s].*)$)");
    static const QRegularExpression next(R"((?:[,;]\s+|\s{2,})(?=[^,;:=]+[:=]))");
    static const QRegularExpression bare(
        R"(^[#\s]*(\D{2,40}?)\s+(?!1/)([-+]?\d[\d.,]*\s*\S{0,10})$)");
    QList<Statement> statements;
    if (cell.size() > 400)
        return statements;
    if (cell.contains(':') || cell.contains('=') || cell.contains(u'：') || cell.contains(u"...")) {
        for (const QString& part : cell.split(next)) {
            if (const auto match = pair.match(part); match.hasMatch())
                statements.append(statementOf(match.captured(1), match.captured(2), {}, place));
        }
    } else if (const auto match = bare.match(cell); match.hasMatch()) {
        const Statement statement = statementOf(match.captured(1), match.captured(2), {}, place);
        const SettingSpec* spec = findSetting(statement.topic);
        const Channel* channel = findChannel(statement.topic);
        const bool hasUnit = isUnitCell(statement.name.unit);
        // Without a unit, "Test 3" and "Fuel 2" only count things.
        if (spec != nullptr ? spec->kind == SettingSpec::Number
                            : hasUnit && (channel != nullptr || tagsIn(cell).isEmpty()))
            statements.append(statement);
    }
    return statements;
}

class PassageReader {
public:
    PassageReader(const Grid& grid, int sheet, const CellRange& within)
        : grid_(grid), sheet_(sheet), within_(within) {}

    QList<Passage> read(const Rows& rows) {
        QList<Passage> passages;
        for (int i = 0; i < std::min<qsizetype>(rows.size(), 50000); ++i) {
            QStringList cells = cellsOf(rows[i]);
            if (std::ranges::all_of(cells, isMissingMark))
                continue;
            Passage passage{placeOf(rows[i], within_.firstColumn), settingLineOf(rows[i], cells)};
            passage.isSettingLine = !passage.text.isEmpty();
            int following = 0;
            while (following < 2 && rows.value(i + following + 1) == rows[i] + following + 1 &&
                   grid_.rows[rows[i] + following + 1].line == passage.place.line + following + 1)
                ++following;
            const int used =
                passage.isSettingLine ? 0 : readNamesOverValues(rows[i], following, passage);
            if (used == 0)
                passage.statements = pairsIn(rows[i], cells);
            else
                cells += cellsOf(rows[i + used]);
            i += used;
            cells.removeAll(QString());
            cells.removeDuplicates();
            passage.cellCount = static_cast<int>(cells.size());
            passage.numberCount = static_cast<int>(std::ranges::count_if(cells, looksNumeric));
            if (!passage.isSettingLine)
                passage.text = cells.join(' ');
            inferFromText(passage);
            passages.append(passage);
        }
        return passages;
    }

    static void inferFromText(Passage& passage) {
        // An unknown name may change the meaning: "Dynamometer limit: 8000 rpm".
        const bool hasOtherName =
            std::ranges::any_of(passage.statements, [](const Statement& each) {
                return each.name.unit.isEmpty() ? false : isUnitCell(each.name.unit);
            });
        if (passage.isSettingLine || passage.cellCount > 4)
            return;
        for (const Tag& label : tagsIn(passage.text)) {
            const QString topic = label.channel == "fuel_name" ? "fuel.kind" : label.channel;
            if (std::ranges::count(passage.statements, topic, &Statement::topic) > 0 ||
                (label.channel == "speed" && hasOtherName))
                continue;
            const int line = passage.place.line;
            passage.statements.append({{passage.text, label.channel, label.unit},
                                       label.value,
                                       topic,
                                       passage.place,
                                       {{line, line, passage.place.column}},
                                       true,
                                       true});
        }
    }

private:
    [[nodiscard]] Place placeOf(int row, int column) const {
        return {sheet_, grid_.rows[row].line, column};
    }

    [[nodiscard]] QStringList cellsOf(int row) const {
        QStringList cells = grid_.texts(row);
        for (int i = 0; i < cells.size(); ++i) {
            if (!within_.hasColumn(i))
                cells[i].clear();
        }
        return cells;
    }

    /// Empty for any other line.
    [[nodiscard]] QString settingLineOf(int row, const QStringList& cells) const {
        static const QRegularExpression setting(R"(^#\s*([\w.]+)\s*=)");
        // Unquoted, the value may hold the delimiter, and a spreadsheet pads the line with more.
        QString line = cells.value(0);
        if (!line.startsWith('#'))
            return {};
        if (cells.size() > 1 && grid_.delimiter != Grid::builtDelimiter &&
            !grid_.raw(row).starts_with('"')) {
            for (line = cellText(grid_.raw(row)); line.endsWith(grid_.delimiter);)
                line.chop(1);
        }
        const QString key = setting.match(line).captured(1);
        return key == "derived" || key == "formula" || isSettingKey(key) ? line : QString();
    }

    [[nodiscard]] Statement statementAt(const QString& name, int row, int column,
                                        const QString& unit) const {
        CellRow cells;
        grid_.split(row, cells);
        Statement statement =
            statementOf(name, cellText(cells.at(column)), unit, placeOf(row, column));
        statement.isStored = cells.at(column).starts_with(Grid::storedNumber);
        return statement;
    }

    /// Names, perhaps units, and values, each in a row. Returns how many further rows that took.
    int readNamesOverValues(int row, int following, Passage& passage) const {
        const QStringList names = cellsOf(row);
        const auto isStatement = [](const QString& cell) {
            return looksNumeric(cell) || !statementsInCell(cell, {}).isEmpty();
        };
        if (following == 0 || std::ranges::any_of(names, isStatement) ||
            (isKeyValueRow(names) && names.size() - names.count(QString()) == 2))
            return 0;
        const auto countKnown = [](const QStringList& cells) {
            return std::ranges::count_if(cells, [](const QString& cell) {
                return !cell.isEmpty() && !looksNumeric(cell) && tagsIn(cell).isEmpty() &&
                       !topicOf(Heading::parse(cell)).isEmpty();
            });
        };
        QStringList units = cellsOf(row + 1);
        const bool hasUnits = following == 2 && std::ranges::none_of(units, looksNumeric) &&
                              std::ranges::any_of(units, isUnitCell);
        const int valueRow = row + (hasUnits ? 2 : 1);
        const QStringList values = cellsOf(valueRow);
        const auto filled = values.size() - values.count(QString());
        const qsizetype known = countKnown(names);
        if (known <= countKnown(values) || filled == 0 || isKeyValueRow(values) ||
            (!std::ranges::any_of(values, looksNumeric) && (known < 2 || filled < 2)) ||
            (names.size() - names.count(QString()) < filled) ||
            (known < 2 && !looksNumeric(values.value(within_.firstColumn))))
            return 0;
        if (!hasUnits)
            units.clear();
        for (int i = 0; i < names.size(); ++i) {
            if (names[i].isEmpty() || isMissingMark(values.value(i)))
                continue;
            passage.statements.append(statementAt(names[i], valueRow, i, units.value(i)));
            passage.statements.last().cells[0].firstLine = grid_.rows[row].line;
        }
        return valueRow - row;
    }

    [[nodiscard]] QList<Statement> pairsIn(int row, const QStringList& cells) const {
        QList<Statement> statements;
        for (int i = 0; i < std::min<qsizetype>(cells.size(), within_.firstColumn + 64); ++i) {
            if (cells[i].isEmpty() || looksNumeric(cells[i]) || cells[i] == cells.value(i - 1))
                continue;
            int at = i + 1;
            while (at < cells.size() && (cells[at].isEmpty() || cells[at] == cells[i] ||
                                         cells[at] == "=" || cells[at] == ":"))
                ++at;
            if (QList<Statement> own = statementsInCell(cells[i], placeOf(row, i));
                !own.isEmpty() && !looksNumeric(cells.value(at))) {
                if (own.last().name.unit.isEmpty() && isUnitCell(cells.value(at)))
                    own.last() = statementOf(own.last().name.text, own.last().value, cells[at],
                                             placeOf(row, i));
                statements += own;
                continue;
            }
            // A symbol may stand between a name and its value: "Arm length", "L", "0.185", "m".
            const bool hasSymbol = cells.value(at).size() <= 4 && !looksNumeric(cells.value(at)) &&
                                   looksNumeric(cells.value(at + 1)) &&
                                   isUnitCell(cells.value(at + 2));
            at += hasSymbol ? 1 : 0;
            const bool unitFirst = isUnitCell(cells.value(at)) && looksNumeric(cells.value(at + 1));
            const int valueAt = unitFirst ? at + 1 : at;
            const int unitAt = unitFirst ? at : at + 1;
            // Two names apart are a group row, and two numbers in a row are a series.
            if (valueAt >= cells.size() ||
                (!looksNumeric(cells[valueAt]) && cells[valueAt - 1].isEmpty() &&
                 !cells[i].endsWith(':') &&
                 Vocabulary::instance().settingFor(cells[i]).isEmpty()) ||
                (looksNumeric(cells[valueAt]) && looksNumeric(cells.value(valueAt + 1))))
                continue;
            const bool hasUnit = isUnitCell(cells.value(unitAt));
            statements.append(
                statementAt(cells[i], row, valueAt, hasUnit ? cells[unitAt] : QString()));
            CellRange& range = statements.last().cells[0];
            range.firstColumn = i;
            i = range.lastColumn = hasUnit ? at + 1 : at;
        }
        return statements;
    }

    const Grid& grid_;
    int sheet_;
    CellRange within_;
};

} // namespace

bool Statement::isKnown() const {
    return findSetting(topic) != nullptr || findChannel(topic) != nullptr;
}

QList<Passage> readPassages(const Grid& grid, int sheet, const Rows& rows,
                            const CellRange& within) {
    return PassageReader(grid, sheet, within).read(rows);
}

Passage passageOf(const QString& text, Place place) {
    Passage passage{place, text, statementsInCell(QString(text).replace('_', ' '), place)};
    PassageReader::inferFromText(passage);
    return passage;
}

QString topicOf(const Heading& name) {
    QString key = Vocabulary::instance().settingFor(name.name);
    const auto found = recognise(name);
    // "Engine: 1500 rpm" is a speed, and "Fuel: 10 cc" a volume.
    const bool takesWords = !key.isEmpty() && findSetting(key)->kind != SettingSpec::Number;
    if (!key.isEmpty() && !(takesWords && found && !found->unit.isEmpty()))
        return key;
    if (found && found->channel == "fuel_name")
        return "fuel.kind";
    return found ? found->channel : QString();
}

bool isKeyValueRow(const QStringList& cells) {
    QStringList filled = cells;
    filled.removeAll(QString());
    if (filled.size() < 2 || filled.size() > 24 || looksNumeric(filled[0]))
        return false;
    for (int i = 1; i < filled.size(); ++i) {
        if (looksNumeric(filled[i]) && looksNumeric(filled[i - 1]))
            return false;
    }
    if (!tagsIn(filled[0]).isEmpty())
        return false;
    const QString topic = topicOf(Heading::parse(filled[0]));
    if (topic == "fuel.kind" || topic == "engine.name" || topic == "date")
        return looksNumeric(filled[1]) || !tagsIn(filled[1]).isEmpty() ||
               (topicOf(Heading::parse(filled[1])).isEmpty() && filled.size() == 2);
    return !topic.isEmpty() &&
           (looksNumeric(filled[1]) || (isUnitCell(filled[1]) && looksNumeric(filled.value(2))));
}

} // namespace dynomap
