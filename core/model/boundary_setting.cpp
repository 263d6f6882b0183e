#include "core/model/boundary_setting.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

constexpr int mostBoundaryCorners = 500;

QPointF boundaryCorner(const QString& text) {
    static const QRegularExpression form(
        R"(^([-+]?[\d.]+)\s*([^\s,\d.][^\s,]*)[\s,]+([-+]?[\d.]+(?:[eE][-+]?\d+)?)\s*(\D*)$)");
    const auto match = form.match(text);
    const auto part = [&](int group, Quantity quantity) {
        const auto number = parseNumber(match.captured(group));
        const Unit* unit = findUnit(match.captured(group + 1));
        if (!number || unit == nullptr || unit->quantity != quantity)
            throw Error(Text::tr("%1: \"%2\" must be a speed and a torque with their units, as in "
                                 "\"1000 rpm, 120 Nm; 2000 rpm, 180 Nm\".")
                            .arg(settingName(boundaryKey), text));
        return unit->toBase(number->value);
    };
    const QPointF corner{part(1, Quantity::Speed), part(3, Quantity::Torque)};
    if (!(corner.x() > 0) || corner.y() < 0)
        throw Error(Text::tr("%1: \"%2\" must have a speed above zero and no negative torque.")
                        .arg(settingName(boundaryKey), text));
    return corner;
}

} // namespace

QList<QPointF> boundaryCorners(const QString& text) {
    QList<QPointF> corners;
    if (text.trimmed().isEmpty())
        return corners;
    for (const QString& item : text.split(';')) {
        if (!item.trimmed().isEmpty())
            corners.append(boundaryCorner(item.trimmed()));
    }
    if (corners.size() < 2 || corners.size() > mostBoundaryCorners)
        throw Error(Text::tr("%1: a boundary needs from 2 to %2 corners.")
                        .arg(settingName(boundaryKey), QString::number(mostBoundaryCorners)));
    std::ranges::sort(corners, {}, &QPointF::x);
    if (const auto twice = std::ranges::adjacent_find(corners, {}, &QPointF::x);
        twice != corners.end())
        throw Error(Text::tr("%1: two corners lie at %2 rpm.")
                        .arg(settingName(boundaryKey), plainNumber(twice->x())));
    return corners;
}

QString boundaryText(const QList<QPointF>& corners, const Unit& torqueUnit) {
    // Seven digits keep a point that is a corner inside the envelope.
    const auto written = [](double value) { return plainNumber(roundToSignificant(value, 7)); };
    QStringList items;
    for (const QPointF& corner : corners)
        items.append(written(corner.x()) + " rpm, " + written(torqueUnit.fromBase(corner.y())) +
                     ' ' + torqueUnit.name);
    return items.join("; ");
}

} // namespace dynomap
