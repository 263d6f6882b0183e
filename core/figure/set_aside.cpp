#include "core/base/text.h"
#include "core/figure/builders.h"

namespace dynomap {

Rows setAsideRows(const Reduction& reduction, const QStringList& refs) {
    if (reduction.screening().impossibilities.isEmpty())
        return {};
    std::vector<bool> isSetAside(reduction.rowCount());
    for (const QString& ref : refs) {
        const Values all = reduction.values(ref);
        const Values usable = reduction.usableValues(ref);
        for (int row = 0; row < all.size(); ++row)
            isSetAside[row] = isSetAside[row] || (isBlank(usable[row]) && !isBlank(all[row]));
    }
    Rows rows = reduction.includedRows();
    rows.removeIf([&](int row) { return !isSetAside[row]; });
    return rows;
}

void addSetAside(Panel& panel, const Reduction& reduction, const QString& ref, const Rows& rows,
                 const std::function<QPointF(int)>& placeOf, bool isOnRight) {
    Series series{.name = Text::tr("Impossible, set aside"),
                  .marker = Marker::Cross,
                  .markerSize = 9,
                  .isOnRight = isOnRight,
                  .isSetAside = true,
                  .sessionId = reduction.session().id,
                  .channel = ref};
    for (const int row : thinned(rows, 500)) {
        if (const QPointF at = placeOf(row); !isBlank(at.x() + at.y()))
            series.points.append({at, row});
    }
    if (!series.points.isEmpty())
        panel.series.append(series);
}

} // namespace dynomap
