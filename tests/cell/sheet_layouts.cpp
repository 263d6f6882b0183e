#include "tests/cell/sheet_layouts.h"

#include "tests/cell/table_typist.h"

#include <QDate>
#include <algorithm>
#include <cmath>

namespace dynomap::cell {
namespace {

class Clerk {
public:
    Clerk(Draft& draft, Dice& dice)
        : draft_(draft), habits_(draft.habits), words_(draft.words), dice_(dice), notation_(draft),
          table_(draft, dice) {
        firstDay_ = QDate(2023, 1, 1).addDays(dice.whole(0, 700));
        pairStyle_ = static_cast<PairStyle>(dice.whole(0, 2));
        namesSpeed_ = dice.chance(0.5);
        spacesBlocks_ = dice.chance(0.6);
    }

    QList<Sheet> layOut() {
        startSheet(words_["sheet"] + " 1");
        if (habits_.hasPreamble)
            preamble();
        body();
        if (habits_.isCutOff)
            table_.cutOff(sheet(), draft_.blocks.last().last(), dice_);
        if (habits_.hasDecoySheet)
            decoySheet();
        return sheets_;
    }

private:
    enum class PairStyle { OneCell, TwoCells, UnitApart };

    void body() {
        using enum Arrangement;
        switch (habits_.arrangement) {
        case ConditionsAcross:
            conditionsAcross();
            return oneTable();
        case TeachingLab:
            labConstants();
            return oneTable();
        case Plain:
        case FuelColumn:
            return oneTable();
        case SpeedBlocks:
            return blocksUnderHeadings(false);
        case FuelBlocks:
        case DateBlocks:
            return blocksUnderHeadings(dice_.chance(0.6));
        case SpeedBlocksWithHeaders:
        case SeveralTables:
            return blocksUnderHeadings(true);
        case ContinuedSheets:
        case SheetPerSpeed:
            return sheetPerBlock();
        case PointsAcross:
            return pointsAcross();
        case Matrix:
            return matrix();
        case SeriesPerFuel:
            return seriesPerFuel();
        }
    }

    Sheet& sheet() { return sheets_.last(); }
    void startSheet(const QString& name) { sheets_.append({name}); }
    void add(const Line& line) { sheet().lines.append(line); }

    [[nodiscard]] QString date(qsizetype day) const {
        return firstDay_.addDays(day).toString(habits_.language->dateFormat);
    }
    [[nodiscard]] QString engineName() const {
        return QString("%1%2-A")
            .arg(draft_.engine.isDiesel ? "D" : "G")
            .arg(draft_.engine.cylinders);
    }
    [[nodiscard]] Line pair(const QString& key, const QString& value) const {
        return pairStyle_ == PairStyle::OneCell ? Line{{words_[key] + ": " + value}}
                                                : Line{{words_[key]}, {value}};
    }
    Line pair(const QString& key, double value, int decimals, const QString& symbol) {
        if (pairStyle_ == PairStyle::UnitApart)
            return {{words_[key]}, notation_.number(value, decimals), {words_[symbol]}};
        return pair(key, notation_.quantity(value, decimals, symbol));
    }
    Line speedLine(const Block& block, bool isNamed) {
        const Field& speed = draft_.fields.first();
        const double value = block.first().printed["speed"];
        return isNamed ? pair("speed", value, speed.decimals, speed.unit.symbol)
                       : Line{{notation_.quantity(value, speed.decimals, speed.unit.symbol)}};
    }
    [[nodiscard]] double barometer() const { return roundedTo(draft_.engine.ambient.pressure, 1); }

    void preamble() {
        add({{words_["title"]}});
        add(pair("engine", engineName()));
        if (habits_.arrangement != Arrangement::DateBlocks)
            add(pair("date", date(0)));
        if (dice_.chance(0.5))
            add(pair("operator", "A. K."));
        if (!habits_.comparesFuels() && dice_.chance(0.6))
            add(pair("fuel", draft_.usualFuel()));
        if (dice_.chance(0.5))
            add(pair("barometer", barometer(), 1, "kPa"));
        if (dice_.chance(0.8))
            add({});
    }

    void conditionsAcross() {
        const Field& speed = draft_.fields.first();
        add({{words_["engine"]},
             {notation_.withUnit(speed.name, notation_.unitOf(speed))},
             {notation_.withUnit(words_["barometer"], words_["kPa"])},
             {words_["fuel"]}});
        add({{engineName()},
             notation_.number(draft_.blocks.first().first().printed["speed"], speed.decimals),
             notation_.number(barometer(), 1),
             {draft_.usualFuel()}});
        add({});
    }

    void labConstants() {
        const Rig& rig = draft_.rig;
        add({{words_["title"]}});
        add(speedLine(draft_.blocks.first(), true));
        add(dice_.chance(0.6) ? pair("arm", rig.arm, 3, "m")
                              : pair("arm", std::round(1000 * rig.arm), 0, "mm"));
        add(dice_.chance(0.6) ? pair("density", rig.density, 0, "kg/m3")
                              : pair("density", rig.density / 1000, 3, "g/cm3"));
        if (dice_.chance(0.6))
            add(pair("fuel", draft_.usualFuel()));
        add({});
    }

    void oneTable() {
        const qsizetype top = sheet().lines.size();
        table_.header(sheet());
        for (const Block& block : std::as_const(draft_.blocks))
            table_.rows(sheet(), block);
        if (habits_.hasSideList)
            sideList(top);
    }

    /// Beyond an empty column, and at times longer than the table.
    void sideList(qsizetype top) {
        QList<Line> list{{{words_["calibration"]}}, {{words_["kg"]}, {words_["mV"]}}};
        for (int step = 0, steps = dice_.whole(3, 9); step < steps; ++step)
            list.append({notation_.number(5 * step, 0), notation_.number(125 * step / 100.0, 2)});
        QList<Line>& lines = sheet().lines;
        const qsizetype width = lines[top].size();
        lines.resize(std::max(lines.size(), top + list.size()));
        for (qsizetype row = 0; row < list.size(); ++row) {
            lines[top + row].resize(width + 1);
            lines[top + row].append(list[row]);
        }
    }

    Line headingOf(qsizetype index) {
        const Block& block = draft_.blocks.at(index);
        switch (habits_.arrangement) {
        case Arrangement::FuelBlocks:
            return pair("fuel", block.first().fuel);
        case Arrangement::DateBlocks:
            return spacesBlocks_ ? Line{{date(index)}} : pair("date", date(index));
        case Arrangement::SeveralTables:
            return {{words_["table"] + ' ' + QString::number(index + 1)}};
        default:
            return speedLine(block, namesSpeed_);
        }
    }

    void blocksUnderHeadings(bool repeatsHeader) {
        const bool areTables = habits_.arrangement == Arrangement::SeveralTables;
        // Under a single header, a heading of several cells would pass for a row.
        if (!repeatsHeader) {
            pairStyle_ = PairStyle::OneCell;
            table_.header(sheet());
        }
        for (qsizetype index = 0; index < draft_.blocks.size(); ++index) {
            if (index > 0 && (spacesBlocks_ || areTables))
                add({});
            if (index > 0 && areTables && dice_.chance(0.3))
                table_.columns.move(table_.columns.size() - 1, table_.columns.size() - 2);
            add(headingOf(index));
            if (repeatsHeader)
                table_.header(sheet());
            table_.rows(sheet(), draft_.blocks.at(index));
        }
    }

    void sheetPerBlock() {
        // A sheet's name cannot hold a slash.
        const QString unit = words_["rpm"].contains('/') ? "rpm" : words_["rpm"];
        const QString pattern = dice_.oneOf(QStringList{"%1 %2", "%1%2", "n=%1 %2"});
        for (qsizetype index = 0; index < draft_.blocks.size(); ++index) {
            const Block& block = draft_.blocks.at(index);
            if (index > 0)
                startSheet(words_["sheet"] + ' ' + QString::number(index + 1));
            if (habits_.arrangement == Arrangement::SheetPerSpeed)
                sheet().name = pattern.arg(QString::number(block.first().printed["speed"]), unit);
            table_.header(sheet());
            table_.rows(sheet(), block);
        }
    }

    void pointsAcross() {
        const Block& block = draft_.blocks.first();
        const bool hasUnitColumn = habits_.unitPlace == UnitPlace::Row;
        if (dice_.chance(0.6)) {
            Line numbers{{words_["point"]}};
            numbers.resize(hasUnitColumn ? 2 : 1);
            for (int number = 1; number <= block.size(); ++number)
                numbers.append(notation_.number(number, 0));
            add(numbers);
        }
        for (const Field& field : std::as_const(draft_.fields)) {
            Line line{{notation_.headerOf(field)}};
            if (hasUnitColumn)
                line.append({notation_.unitOf(field)});
            for (const DraftPoint& point : block)
                line.append(notation_.reading(field, point));
            add(line);
        }
    }

    void matrix() {
        const Block& block = draft_.blocks.first();
        const bool hasSpeedAcross = dice_.chance(0.6);
        const Field& across = draft_.fields.at(hasSpeedAcross ? 0 : 1);
        const Field& down = draft_.fields.at(hasSpeedAcross ? 1 : 0);
        const Field& inside = draft_.fields.at(2);
        QMap<double, QMap<double, Entry>> grid;
        QMap<double, Entry> axis;
        for (const DraftPoint& point : block) {
            const double column = point.printed[across.channel];
            axis[column] = notation_.reading(across, point);
            grid[point.printed[down.channel]][column] = notation_.reading(inside, point);
        }
        add({{notation_.headerOf(inside)}});
        Line corner{{notation_.headerOf(down)}};
        if (dice_.chance(0.5))
            corner.first().text += " \\ " + notation_.headerOf(across);
        else
            add({{}, {notation_.headerOf(across)}});
        add(corner + axis.values());
        for (auto row = grid.cbegin(); row != grid.cend(); ++row) {
            Line line{notation_.value(down, row.key())};
            for (auto column = axis.cbegin(); column != axis.cend(); ++column)
                line.append(row->value(column.key()));
            add(line);
        }
    }

    /// Speed and load stand once. The fuel is over its columns, or in their names.
    void seriesPerFuel() {
        const bool hasFuelRow = dice_.chance(0.5);
        Line fuels;
        Line names;
        Line units;
        QList<Line> rows(draft_.blocks.first().size());
        const auto addColumn = [&](const Field& field, const Block& block, const QString& over) {
            fuels.append({over});
            names.append({notation_.headerOf(field)});
            units.append({notation_.unitOf(field)});
            for (qsizetype row = 0; row < rows.size(); ++row)
                rows[row].append(notation_.reading(field, block[row]));
        };
        const qsizetype shared = draft_.fields.at(2).channel == "power" ? 3 : 2;
        for (const Field& field : draft_.fields.first(shared))
            addColumn(field, draft_.blocks.first(), {});
        for (const Block& block : std::as_const(draft_.blocks)) {
            for (qsizetype index = shared; index < draft_.fields.size(); ++index) {
                Field field = draft_.fields.at(index);
                if (!hasFuelRow)
                    field.name += ' ' + block.first().fuel;
                addColumn(field, block, index == shared ? block.first().fuel : QString());
            }
        }
        if (hasFuelRow)
            add(fuels);
        add(names);
        if (habits_.unitPlace == UnitPlace::Row)
            add(units);
        sheet().lines.append(rows);
    }

    /// Comes first, and is a plain table of other values, so that it is the easier one to read.
    void decoySheet() {
        Draft old = draft_;
        old.habits = {.format = habits_.format, .language = habits_.language};
        Sheet decoy{.name = words_["table"], .isHidden = true};
        TableTypist typist(old, dice_);
        typist.header(decoy);
        for (Block& block : old.blocks) {
            for (DraftPoint& point : block) {
                point.isHidden = false;
                for (double& value : point.printed)
                    value *= 0.9;
            }
            typist.rows(decoy, block);
        }
        sheets_.prepend(decoy);
    }

    Draft& draft_;
    const Habits& habits_;
    const Wording& words_;
    Dice& dice_;
    Notation notation_;
    TableTypist table_;
    QDate firstDay_;
    PairStyle pairStyle_ = PairStyle::OneCell;
    bool namesSpeed_ = false;
    bool spacesBlocks_ = false;
    QList<Sheet> sheets_;
};

} // namespace

QList<Sheet> layOut(Draft& draft, Dice& dice) {
    return Clerk(draft, dice).layOut();
}

} // namespace dynomap::cell
