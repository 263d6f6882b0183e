#include "core/import/sheets.h"

#include "core/base/audience.h"
#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/import/logger_channels.h"
#include "core/layout/joining.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

/// Of the first column that is such a channel; empty where none is.
Values roughColumn(const RawTable& table, const std::function<bool(const QString&)>& wanted) {
    const QStringList channels = table.channels();
    const auto found = std::ranges::find_if(channels, wanted);
    Values values;
    CellRow cells;
    for (const int row : found == channels.end() ? Rows() : thinned(table.rows, 400)) {
        table.grid.split(row, cells);
        const std::string_view cell = cells.at(table.columns[found - channels.begin()]);
        values.append(roughValue(cellText(cell)));
    }
    return values;
}

/// The second table does not run the first one's operating points again.
bool coversNewGround(const RawTable& first, const RawTable& second) {
    const auto isPoint = [](const QString& id) { return id == "point"; };
    const Range numbers = rangeOf(roughColumn(first, isPoint));
    if (const Range more = rangeOf(roughColumn(second, isPoint));
        !numbers.isEmpty() && !more.isEmpty() && more.low > numbers.high)
        return true;
    const auto isSpeed = [](const QString& id) { return id == "speed"; };
    const Values speeds = roughColumn(first, isSpeed);
    const Values moreSpeeds = roughColumn(second, isSpeed);
    const Values loads = roughColumn(first, isLoadChannel);
    const Values moreLoads = roughColumn(second, isLoadChannel);
    if (loads.isEmpty() || moreLoads.isEmpty())
        return false;
    const auto isNear = [](double a, double b, double tolerance) {
        return !(std::abs(a - b) > tolerance);
    };
    const double step = 0.02 * rangeOf(loads + moreLoads).high;
    int repeated = 0;
    for (int k = 0; k < moreLoads.size(); ++k) {
        bool isRepeat = false;
        for (int i = 0; i < loads.size() && !isRepeat; ++i)
            isRepeat =
                isNear(loads[i], moreLoads[k], step) &&
                isNear(speeds.value(i, blank), moreSpeeds.value(k, blank), 0.01 * speeds.value(i));
        repeated += isRepeat ? 1 : 0;
    }
    // Two curves over the same speeds are two tests, however their torques differ.
    const Range own = rangeOf(speeds);
    const auto within =
        std::ranges::count_if(moreSpeeds, [&](double speed) { return own.contains(speed); });
    const bool areRivalCurves = own.span() > 0.1 * own.high && 2 * within > moreSpeeds.size() &&
                                rangeOf(loads).low > 0.4 * rangeOf(loads).high;
    return 3 * repeated <= moreLoads.size() && !areRivalCurves;
}

/// "Sheet1" and "Sheet2", or "Data" and "Data (cont.)"; but not "Engine 1" and "Engine 2".
bool areNumberedAlike(const QString& first, const QString& second) {
    static const QRegularExpression count(R"([^\p{L}]+)");
    const QString stem = QString(first).replace(count, " ").trimmed();
    return QString(second).replace(count, " ").trimmed().startsWith(stem) &&
           Vocabulary::instance().settingFor(stem) != "engine.name";
}

QString statedValue(const SheetLayout& layout, const QString& topic, bool inNameOnly) {
    QString value;
    for (const Passage& passage : layout.passages) {
        for (const Statement& statement : passage.statements) {
            if (statement.topic == topic && (!inNameOnly || passage.place.line == 0))
                value = statement.value;
        }
    }
    return value;
}

class SheetFinder {
public:
    explicit SheetFinder(const Source& source) : source_(source) {}

    SheetLayout& layout(int sheet, const LayoutChoices& choices = {}) {
        if (!layouts_.contains(sheet) || choices != LayoutChoices())
            layouts_[sheet] = namingFile(
                source_.name, [&] { return layOut(source_.sheets[sheet], sheet, choices); });
        return layouts_[sheet];
    }

    bool holdsData(int sheet) {
        const SheetLayout& own = layout(sheet);
        if (own.tables.isEmpty() || own.tables[0].rows.isEmpty())
            return false;
        const bool statesSpeed = !statedValue(own, "speed", false).isEmpty();
        return own.tables[0].promise() + (statesSpeed ? 10 : 0) >= 12 ||
               isOwnExport(source_.sheets[sheet]);
    }

    Rows withData() {
        Rows sheets = allRows(static_cast<int>(source_.sheets.size()));
        sheets.removeIf([&](int i) { return !holdsData(i); });
        if (!std::ranges::all_of(sheets, [&](int i) { return source_.sheets[i].isHidden; }))
            sheets.removeIf([&](int i) { return source_.sheets[i].isHidden; });
        std::ranges::stable_sort(sheets, std::greater(), [&](int i) {
            const RawTable& table = layout(i).tables[0];
            return std::pair(std::min(table.promise() / 10, 3), table.rows.size());
        });
        return sheets;
    }

    Rows groupOf(int leader, Joining joining) {
        Rows group{leader};
        if (joining == Joining::None || layout(leader).tables.isEmpty())
            return group;
        for (int i = 0; i < source_.sheets.size(); ++i) {
            const Grid& sheet = source_.sheets[i];
            if (i == leader || sheet.isHidden || !sheet.rivalry.isEmpty() ||
                layout(i).tables.isEmpty() || layout(i).tables[0].rows.isEmpty())
                continue;
            if ((joining == Joining::All && holdsData(i)) || belongsTo(group, i, joining))
                group.append(i);
        }
        std::ranges::sort(group);
        return group;
    }

private:
    bool belongsTo(const Rows& group, int sheet, Joining joining) {
        const SheetLayout& first = layout(group[0]);
        const SheetLayout& second = layout(sheet);
        const RawTable& table = first.tables[0];
        const RawTable& more = second.tables[0];
        const auto differ = [&](const QString& topic, bool inNameOnly = false) {
            const QString a = statedValue(first, topic, inNameOnly);
            const QString b = statedValue(second, topic, inNameOnly);
            return !a.isEmpty() && !b.isEmpty() && a != b;
        };
        if (isOwnExport(source_.sheets[sheet]) || differ("engine.name") ||
            (joining == Joining::SameFuel && differ("fuel.kind")))
            return false;
        if (more.headerLines.isEmpty() && more.shape == RawTable::Down)
            return group.contains(sheet - 1) && more.headings.size() == table.headings.size() &&
                   areNumberedAlike(source_.sheets[group[0]].name, source_.sheets[sheet].name);
        const bool areMatrices = table.shape == RawTable::Matrix && more.shape == RawTable::Matrix;
        if (!haveLikeColumns(table, more) || areMatrices) {
            const QStringList own = table.channels();
            const bool addsLoad = std::ranges::any_of(more.channels(), [&](const QString& id) {
                return isLoadChannel(id) && !own.contains(id);
            });
            if (!addsLoad && tellsMoreOf(table, more))
                return true;
        }
        if (!haveLikeColumns(table, more))
            return false;
        static const QStringList conditions{"speed",    "fuel.kind",        "load_percent",
                                            "throttle", "throttle_percent", "ignition",
                                            "egr_rate", "blend_share"};
        if (differ("speed") || std::ranges::any_of(conditions, [&](const QString& topic) {
                return differ(topic, true);
            }))
            return true;
        const int earlier = std::min(sheet, group[0]);
        return areNumberedAlike(source_.sheets[earlier].name,
                                source_.sheets[sheet + group[0] - earlier].name) &&
               std::ranges::all_of(group, [&](int i) {
                   return coversNewGround(layout(std::min(i, sheet)).tables[0],
                                          layout(std::max(i, sheet)).tables[0]);
               });
    }

    const Source& source_;
    std::map<int, SheetLayout> layouts_;
};

/// Only what it says of engine and fuel, as a sheet without points cannot say where more applies.
std::optional<SheetLayout> settingsOn(const Grid& grid, int sheet) {
    SheetLayout layout{{}, readPassages(grid, sheet, allRows(std::min(grid.rowCount(), 200))), {}};
    for (Passage& passage : layout.passages) {
        passage.isBeside = passage.isHeading = true;
        passage.statements.removeIf([](const Statement& statement) {
            return statement.isInferred ||
                   (findSetting(statement.topic) == nullptr && statement.topic != "fuel_volume");
        });
    }
    layout.passages.removeIf([](const Passage& passage) { return passage.statements.isEmpty(); });

    return layout.passages.isEmpty() ? std::nullopt : std::optional(layout);
}

/// The user named one of the file's own columns as the load, so its like are not further curves.
bool picksLoadColumn(const SettingMap& columns) {
    return std::ranges::any_of(columns.keys(), [&](const QString& header) {
        return isLoadChannel(columns[header].section(':', 0, 0)) &&
               !QStringList{"Torque", "Power"}.contains(Heading::parse(header).name);
    });
}

} // namespace

SheetChoice chooseSheets(const Source& source, const ImportOptions& options) {
    QStringList names;
    for (const Grid& sheet : source.sheets)
        names.append(sheet.name);
    const QString& wanted = options.sheet;
    if (!wanted.isEmpty() && names == QStringList{QString()})
        throw Error(byAudience(Text::tr("%1 is not a workbook, so it has no sheets."),
                               Text::tr("%1 is not a workbook; leave out --sheet."))
                        .arg(source.name));
    if (!wanted.isEmpty() && !names.contains(wanted))
        throw Error(Text::tr("There is no sheet \"%1\". The sheets are: %2.")
                        .arg(wanted, briefList(names, 30)));
    if (names.isEmpty())
        return {0, {0}, {}, {}, {}};
    SheetFinder finder(source);
    const Rows useful = names.size() > 1 ? finder.withData() : Rows();
    const int firstVisible = static_cast<int>(
        std::ranges::find(source.sheets, false, &Grid::isHidden) - source.sheets.begin());
    const int leader = wanted.isEmpty()
                           ? useful.value(0, firstVisible % static_cast<int>(names.size()))
                           : static_cast<int>(names.indexOf(wanted));
    LayoutChoices layout = options.layout;
    if (!layout.eachColumn && picksLoadColumn(options.columns))
        layout.eachColumn = false;
    if (layout != LayoutChoices())
        finder.layout(leader, layout);
    const Joining joining =
        options.joining.value_or(wanted.isEmpty() ? Joining::Related : Joining::None);
    SheetChoice choice{leader, finder.groupOf(leader, joining), {}, useful, {}};
    if (finder.layout(leader).tables.isEmpty())
        return choice;
    choice.others.removeIf([&](int i) {
        return choice.sheets.contains(i) ||
               (!source.sheets[i].rivalry.isEmpty() &&
                source.sheets[i].rivalry == source.sheets[leader].rivalry);
    });
    for (const int sheet : std::as_const(choice.sheets))
        choice.layouts.append(finder.layout(sheet));
    QStringList hidden;
    for (int i = 0; i < names.size() && names.size() > 1; ++i) {
        if (choice.sheets.contains(i))
            continue;
        if (source.sheets[i].isHidden && finder.holdsData(i))
            hidden.append(names[i]);
        const bool mayHoldSettings =
            choice.others.isEmpty() && !source.sheets[i].isHidden && !finder.holdsData(i);
        if (const auto settings =
                mayHoldSettings ? settingsOn(source.sheets[i], i) : std::nullopt) {
            choice.layouts.append(*settings);
            choice.notes.append(
                Text::tr("Settings were read from the sheet \"%1\".").arg(names[i]));
        }
    }
    if (choice.sheets.size() > 1)
        choice.notes.append(Text::tr("These sheets are read as one test: %1.")
                                .arg(briefList(pick(names, choice.sheets))));
    if (wanted.isEmpty() && !choice.others.isEmpty())
        choice.notes.append(Text::tr("Read the sheet \"%1\". These also hold data: %2.")
                                .arg(names[leader], briefList(pick(names, choice.others))));
    if (wanted.isEmpty() && !hidden.isEmpty())
        choice.notes.append(Text::tr("Hidden sheets were not read: %1.").arg(briefList(hidden)));
    if (source.sheets[leader].isHidden)
        choice.notes.append(
            Text::tr("The sheet \"%1\" is hidden in the workbook.").arg(names[leader]));
    return choice;
}

Rows sheetsWithData(const Source& source) {
    return source.logger ? rivalGroups(source) : SheetFinder(source).withData();
}

Rows leadingSheets(const Source& source, Joining joining) {
    if (source.logger)
        return rivalGroups(source);
    SheetFinder finder(source);
    Rows leaders;
    Rows taken;
    for (const int sheet : finder.withData()) {
        const QString& rivalry = source.sheets[sheet].rivalry;
        if (taken.contains(sheet) ||
            (!rivalry.isEmpty() && std::ranges::any_of(leaders, [&](int i) {
                return source.sheets[i].rivalry == rivalry;
            })))
            continue;
        leaders.append(sheet);
        taken += finder.groupOf(sheet, joining);
    }
    return leaders;
}

} // namespace dynomap
