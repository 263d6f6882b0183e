// Finds the tables among the arrays of a MATLAB file, by their shapes and places.

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/mat_tables.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>
#include <cmath>

namespace dynomap {
namespace {

/// More ways to pair axes with a matrix than this are no question to ask.
constexpr int mostMatReadings = 12;

/// In the order of their first members.
template <typename Item, typename Key>
QList<QList<Item>> matGroups(const QList<Item>& items, const Key& keyOf) {
    QHash<decltype(keyOf(items.first())), qsizetype> places;
    QList<QList<Item>> groups;
    for (const Item& item : items) {
        const auto key = keyOf(item);
        if (!places.contains(key)) {
            places.insert(key, groups.size());
            groups.emplace_back();
        }
        groups[places.value(key)].append(item);
    }
    return groups;
}

enum class MatSide { Rows, Columns };

size_t lengthOf(const MatArray& matrix, MatSide side) {
    return side == MatSide::Rows ? matrix.rows : matrix.columns;
}

/// The values along one side, of a vector or of a matrix as meshgrid makes it; else empty.
std::vector<double> matBreakpoints(const MatArray& array, MatSide side) {
    if (array.isVector())
        return array.numbers;
    std::vector<double> values;
    for (size_t index = 0; index < array.numbers.size(); ++index) {
        const size_t place = side == MatSide::Rows ? index % array.rows : index / array.rows;
        if (place == values.size())
            values.push_back(array.numbers[index]);
        else if (values[place] != array.numbers[index])
            return {};
    }
    return values;
}

/// 0 for no axis, 1 for distinct values, 2 for sorted ones, and 3 for those of a meshgrid.
int matAxisRank(const MatArray& array, MatSide side) {
    std::vector<double> values = matBreakpoints(array, side);
    if (values.empty() || !std::ranges::all_of(values, [](double v) { return std::isfinite(v); }))
        return 0;
    const bool isSorted =
        std::ranges::is_sorted(values) || std::ranges::is_sorted(values, std::greater());
    std::ranges::sort(values);
    if (std::ranges::adjacent_find(values) != values.end())
        return 0;
    return array.isMatrix() ? 3 : isSorted ? 2 : 1;
}

class MatArranger {
public:
    explicit MatArranger(std::vector<MatArray> arrays) : arrays_(std::move(arrays)) {}

    QList<Grid> sheets() {
        const auto isMap = [](const MatArray& each) { return each.isMatrix() && each.isNumeric(); };
        const auto groups = matGroups(where(isMap), [](const MatArray* matrix) {
            return matrix->scope +
                   QStringList{QString::number(matrix->rows), QString::number(matrix->columns)};
        });
        // Groups that are nothing but a meshgrid come last, when it is known whom they serve.
        for (const bool wantsGrids : {false, true}) {
            for (const MatArrays& group : groups) {
                if (std::ranges::all_of(group, isMeshgrid) == wantsGrids &&
                    !used_.contains(group.first()))
                    addMatrices(group);
            }
        }
        for (const MatArray& array : arrays_) {
            if (array.isMatrix() && !array.isNumeric())
                tables_.append(
                    {slices(array, MatSide::Columns), array.rows, array.name, {}, false});
        }
        addVectors();
        return writeMatTables(tables_.isEmpty() ? QList<MatTable>(1) : tables_,
                              where([&](const MatArray& each) {
                                  return each.size() == 1 && !used_.contains(&each);
                              }));
    }

private:
    static bool isMeshgrid(const MatArray* matrix) {
        return matAxisRank(*matrix, MatSide::Rows) > 0 ||
               matAxisRank(*matrix, MatSide::Columns) > 0;
    }

    template <typename Test>
    [[nodiscard]] MatArrays where(const Test& test) const {
        Progress::checkpoint();
        MatArrays found;
        for (const MatArray& array : arrays_) {
            if (test(array))
                found.append(&array);
        }
        return found;
    }

    /// Those with the highest score.
    template <typename Score>
    static MatArrays best(const MatArrays& candidates, const Score& scoreOf) {
        MatArrays found;
        qsizetype highest = 0;
        for (const MatArray* candidate : candidates) {
            const qsizetype score = scoreOf(*candidate);
            if (score > highest)
                found.clear();
            highest = std::max(highest, score);
            if (score == highest)
                found.append(candidate);
        }
        return found;
    }

    static MatArrays nearest(const MatArrays& candidates, const MatArray& to) {
        return best(candidates, [&](const MatArray& each) {
            return 2 * sharedDepth(each.scope, to.scope) + (each.scope == to.scope ? 1 : 0);
        });
    }

    /// A column for each place along `side`.
    static QList<MatColumn> slices(const MatArray& matrix, MatSide side) {
        const bool byColumn = side == MatSide::Columns;
        QList<MatColumn> columns;
        for (size_t index = 0; index < lengthOf(matrix, side); ++index)
            columns.append({&matrix, matrix.name + ' ' + QString::number(index + 1), matrix.unit,
                            byColumn ? index * matrix.rows : index, byColumn ? 1 : matrix.rows});
        return columns;
    }

    void addSlices(const QList<MatColumn>& columns) {
        for (const MatColumn& column : columns)
            vectors_.append({column.array->size() / columns.size(), column});
    }

    [[nodiscard]] MatArrays axesOf(const MatArray& matrix, MatSide side) const {
        const MatArrays fitting = where([&](const MatArray& each) {
            const bool fits = each.isVector()
                                  ? each.size() == lengthOf(matrix, side)
                                  : each.rows == matrix.rows && each.columns == matrix.columns;
            return fits && &each != &matrix && matAxisRank(each, side) > 0;
        });
        const MatArrays related = best(
            fitting, [&](const MatArray& each) { return sharedDepth(each.scope, matrix.scope); });
        return nearest(best(related, [&](const MatArray& each) { return matAxisRank(each, side); }),
                       matrix);
    }

    /// A string such as value_rows = "torque" says which axis runs along a side.
    void keepStatedAxis(const MatArray& matrix, const QString& suffix, MatArrays& axes) {
        for (const MatArray* statement : where([&](const MatArray& each) {
                 return each.isString() && each.scope == matrix.scope &&
                        (each.name == matrix.name + suffix || each.name == "value" + suffix);
             })) {
            const auto differs = [&](const MatArray* axis) {
                return axis->name != cellText(statement->cells.front());
            };
            if (!std::ranges::all_of(axes, differs)) {
                axes.removeIf(differs);
                used_.insert(statement);
            }
        }
    }

    /// Takes the matrix as a table, if a list of strings names its columns or its rows.
    bool addNamedColumns(const MatArray& matrix, bool hasAxes) {
        static const QRegularExpression naming("name|head|col|label|var|chan|field|signal",
                                               QRegularExpression::CaseInsensitiveOption);
        for (const MatSide side : {MatSide::Columns, MatSide::Rows}) {
            const auto lists = [&](bool ofUnits) {
                const MatArrays fitting = where([&](const MatArray& each) {
                    return each.isVector() && each.cells.size() == lengthOf(matrix, side) &&
                           each.name.contains("unit", Qt::CaseInsensitive) == ofUnits &&
                           (ofUnits || !hasAxes || each.name.contains(naming));
                });
                return best(nearest(fitting, matrix), [&](const MatArray& each) {
                    return (each.name.startsWith(matrix.name) ? 2 : 0) +
                           (each.name.contains(naming) ? 1 : 0);
                });
            };
            const MatArrays names = lists(false);
            const MatArrays units = lists(true);
            if (names.size() != 1)
                continue;
            QList<MatColumn> columns = slices(matrix, side);
            for (int index = 0; index < columns.size(); ++index) {
                columns[index].name = cellText(names.first()->cells[index]);
                if (units.size() == 1)
                    columns[index].unit = cellText(units.first()->cells[index]);
            }
            used_ << names.first() << (units.size() == 1 ? units.first() : nullptr);
            addSlices(columns);
            return true;
        }
        return false;
    }

    using AxisPair = std::pair<const MatArray*, const MatArray*>; ///< Of the rows and the columns.

    /// The ways to give axes to matrices of one size. One side may lack its axis where there are
    /// several, since another matrix can hold it.
    QList<AxisPair> readingsOf(const MatArrays& group) {
        const auto plain = std::ranges::find_if_not(group, isMeshgrid);
        const MatArray& matrix = plain != group.end() ? **plain : *group.first();
        MatArrays down = axesOf(matrix, MatSide::Rows);
        MatArrays across = axesOf(matrix, MatSide::Columns);
        keepStatedAxis(matrix, "_rows", down);
        keepStatedAxis(matrix, "_columns", across);
        for (MatArrays* axes : {&down, &across}) {
            if (axes->isEmpty() || (axes->first()->isMatrix() && group.contains(axes->first())))
                *axes = {axes->value(0)};
        }
        if (down.size() * across.size() > 2 * mostMatReadings)
            return {};
        QList<AxisPair> readings;
        for (const MatArray* ofRows : std::as_const(down)) {
            for (const MatArray* ofColumns : std::as_const(across)) {
                const bool hasBoth = ofRows != nullptr && ofColumns != nullptr;
                const bool isOneAxis =
                    hasBoth &&
                    (ofRows == ofColumns || (ofRows->isMatrix() != ofColumns->isMatrix() &&
                                             matBreakpoints(*ofRows, MatSide::Rows) ==
                                                 matBreakpoints(*ofColumns, MatSide::Columns)));
                if (hasBoth ? !isOneAxis : group.size() > 1)
                    readings.emplace_back(ofRows, ofColumns);
            }
        }
        if (readings.isEmpty() && group.size() > 1 && down == across)
            readings = {{down.first(), nullptr}, {nullptr, down.first()}};
        return readings.size() <= mostMatReadings ? readings : QList<AxisPair>();
    }

    void addMatrices(MatArrays group) {
        const bool hasAxes = !axesOf(*group.first(), MatSide::Rows).isEmpty() &&
                             !axesOf(*group.first(), MatSide::Columns).isEmpty();
        group.removeIf([&](const MatArray* matrix) { return addNamedColumns(*matrix, hasAxes); });
        if (group.isEmpty())
            return;
        const QList<AxisPair> readings = readingsOf(group);
        for (const AxisPair& axes : readings)
            addLongTable(group, axes, readings.size() > 1);
        for (const MatArray* matrix : readings.isEmpty() ? group : MatArrays())
            addSlices(slices(*matrix,
                             matrix->rows >= matrix->columns ? MatSide::Columns : MatSide::Rows));
    }

    void addLongTable(const MatArrays& group, const AxisPair& axes, bool hasRivals) {
        const auto [ofRows, ofColumns] = axes;
        MatTable table{{}, group.first()->size()};
        for (const MatSide side : {MatSide::Columns, MatSide::Rows}) {
            const MatArray* const axis = side == MatSide::Rows ? ofRows : ofColumns;
            if (axis == nullptr)
                continue;
            table.columns.append({axis});
            if (axis->isVector() && side == MatSide::Columns)
                table.columns.last().repeats = group.first()->rows;
            if (axis->isVector()) {
                axes_.insert(axis);
                continue;
            }
            used_.insert(axis);
            const std::vector<double> values = matBreakpoints(*axis, side);
            for (const MatArray* source :
                 where([&](const MatArray& each) { return each.numbers == values; }))
                axes_.insert(source);
        }
        QStringList names;
        for (const MatArray* matrix : group) {
            if (matrix != ofRows && matrix != ofColumns) {
                table.columns.append({matrix});
                names.append(matrix->name);
            }
        }
        table.name = (group.first()->scope + names.mid(0, 1)).join('.');
        if (hasRivals) {
            const auto nameOf = [](const MatArray* axis) {
                return axis != nullptr ? axis->name : "?";
            };
            table.rivalry = table.name;
            table.name = Text::tr("%1 (rows: %2, columns: %3)")
                             .arg(table.name, nameOf(ofRows), nameOf(ofColumns));
        }
        tables_.append(table);
    }

    void addVectors() {
        for (const MatArray& array : arrays_) {
            if (array.isVector() && !used_.contains(&array))
                vectors_.append({array.size(), {&array}});
        }
        for (const auto& group : matGroups(vectors_, [](const auto& each) { return each.first; })) {
            QList<MatColumn> columns;
            for (const auto& [length, column] : group)
                columns.append(column);
            addRuns(columns, group.first().first);
        }
    }

    /// Structs that each repeat names of the others are separate runs, whatever their lengths.
    void addRuns(QList<MatColumn> columns, size_t rows) {
        const qsizetype depth = commonScope(columns).size();
        const QHash<QString, int> counts = countMatNames(columns);
        const auto runs = matGroups(columns, [&](const MatColumn& column) {
            const MatArray& array = *column.array;
            return array.scope.value(depth, array.isMatrix() ? array.name : QString());
        });
        const auto repeatsNames = [&](const QList<MatColumn>& run) {
            return run.size() > 1 && std::ranges::any_of(run, [&](const MatColumn& column) {
                       return counts[column.name] > 1;
                   });
        };
        if (runs.size() > 1 && std::ranges::all_of(runs, repeatsNames)) {
            for (const QList<MatColumn>& run : runs)
                addRuns(run, rows);
            return;
        }
        // The two axes of a square map are not the columns of one table.
        const auto isAxis = [&](const MatColumn& column) { return axes_.contains(column.array); };
        const auto axisCount = std::ranges::count_if(columns, isAxis);
        if (axisCount > 1 || axisCount == columns.size())
            columns.removeIf(isAxis);
        if (columns.isEmpty())
            return;
        const QString scope = commonScope(columns).join('.');
        const MatArray& first = *columns.first().array;
        tables_.append({columns, rows, scope.isEmpty() ? first.name : scope});
    }

    std::vector<MatArray> arrays_;
    QList<MatTable> tables_;
    QList<std::pair<size_t, MatColumn>> vectors_; ///< With their lengths.
    QSet<const MatArray*> used_;                  ///< As names, units or meshgrids.
    QSet<const MatArray*> axes_;
};

} // namespace

QList<Grid> matSheets(std::vector<MatArray> arrays) {
    attachMatLabels(arrays);
    return MatArranger(std::move(arrays)).sheets();
}

} // namespace dynomap
