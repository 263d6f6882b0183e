#include "ui/table/column_order.h"

namespace dynomap {

QStringList leadingKeys(const Session& session) {
    static const QStringList loads{"torque", "torque_corrected", "brake_load",  "bmep",
                                   "power",  "power_corrected",  "load_percent"};
    const auto load =
        std::ranges::find_if(loads, [&](const QString& key) { return session.has(key); });
    QStringList keys = session.isTraverse()
                           ? QStringList{"point", "radius", "angle"}
                           : QStringList{"point", "speed", loads.value(load - loads.begin())};
    keys.removeIf([&](const QString& key) { return !session.has(key); });
    return keys;
}

Rows screenOrderOf(const Session& session) {
    const QStringList leading = leadingKeys(session);
    Rows order = allRows(static_cast<int>(session.columns.size()));
    const auto rank = [&](int column) {
        const QString& key = session.columns[column].key;
        const Channel* channel = findChannel(key);
        if (leading.contains(key))
            return leading.indexOf(key);
        return leading.size() + (channel == nullptr ? 1 : (channel->is(Channel::IsFlag) ? 2 : 0));
    };
    std::ranges::sort(order, {}, [&](int column) { return std::pair(rank(column), column); });
    return order;
}

} // namespace dynomap
