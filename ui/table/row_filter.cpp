#include "ui/table/row_filter.h"

#include <QCollator>
#include <QRegularExpression>

namespace dynomap {
namespace {

QString refNamed(const Reduction& reduction, const QString& name) {
    for (const QString& ref : tableRefs(reduction)) {
        if (labelOf(reduction, ref).compare(name, Qt::CaseInsensitive) == 0)
            return ref;
    }
    return reduction.has(name.toLower()) ? name.toLower() : name;
}

} // namespace

Rows filterRows(const Reduction& reduction, const DisplayUnits& units, const QString& filter) {
    static const QRegularExpression conjunction(R"(\s+(?:and|und|&+)\s+)");
    static const QRegularExpression comparison(R"(^(.+?)\s*(<=|>=|!=|==?|<|>)\s*(\S+)$)");
    const Session& session = reduction.session();
    Rows rows = allRows(reduction.rowCount());
    for (const QString& term : filter.trimmed().split(conjunction, Qt::SkipEmptyParts)) {
        const auto match = comparison.match(term);
        const QString ref = refNamed(reduction, match.captured(1));
        const auto number = parseTyped(match.captured(3));
        const QString sign = match.captured(2);
        if (match.hasMatch() && reduction.has(ref) && isTextChannel(reduction, ref)) {
            rows.removeIf([&](int row) {
                return (session.cellText(ref, row).compare(
                            match.captured(3), Qt::CaseInsensitive) == 0) == (sign == "!=");
            });
        } else if (number && reduction.has(ref)) {
            const Values values = reduction.values(ref, units.unitFor(reduction, ref));
            const double slack = 0.5 * std::pow(10, -number->decimals);
            const bool wantsEqual = sign.contains('=') && sign != "!=";
            const bool wantsLess = sign.startsWith('<') || sign == "!=";
            const bool wantsMore = sign.startsWith('>') || sign == "!=";
            rows.removeIf([&](int row) {
                const double excess = values[row] - number->value;
                if (std::abs(excess) < (wantsLess == wantsMore ? slack : 1e-9 * slack))
                    return !wantsEqual;
                return !((excess < 0 && wantsLess) || (excess > 0 && wantsMore));
            });
        } else {
            rows.removeIf([&](int row) {
                return std::ranges::none_of(session.columns, [&](const Column& column) {
                    return column.isText && column.texts[row].contains(term, Qt::CaseInsensitive);
                });
            });
        }
    }
    return rows;
}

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
