#include "ui/table/row_sorting.h"

namespace dynomap {

void sortRows(const Reduction& reduction, const QString& ref, Qt::SortOrder order, Rows& rows) {
    const Column* column = reduction.session().column(ref);
    const bool isText = column != nullptr && column->isText;
    Values values = reduction.values(ref);
    for (int row = 0; isText && row < values.size(); ++row)
        values[row] = parseNumber(column->texts[row]).value_or(PrintedNumber{}).value;
    const auto end = std::stable_partition(rows.begin(), rows.end(), [&](int row) {
        return isText ? !column->texts[row].isEmpty() : !isBlank(values.at(row));
    });
    const auto precedes = [&](int a, int b) {
        if (isBlank(values.at(a)) && isBlank(values.at(b)) && isText)
            return column->texts[a].compare(column->texts[b], Qt::CaseInsensitive) < 0;
        return values.at(a) < values.at(b) || (isBlank(values.at(b)) && !isBlank(values.at(a)));
    };
    std::stable_sort(rows.begin(), end, [&](int a, int b) {
        return order == Qt::AscendingOrder ? precedes(a, b) : precedes(b, a);
    });
}

} // namespace dynomap
