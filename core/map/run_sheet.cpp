#include "core/base/text.h"
#include "core/map/test_plan.h"

namespace dynomap {
namespace {

Table tableOfPlaces(const Places& places, const DisplayUnits& units) {
    Table table;
    table.title = Text::tr("Points to measure next");
    for (const QString id : {"speed", "torque"}) {
        const Shown shown(Reduction(), id, units);
        table.columns.append({id, shown.label, shown.unit.name});
        for (const QPointF& place : places)
            table.columns.last().add(shown.unit.fromBase(id == "speed" ? place.x() : place.y()));
    }
    return table;
}

} // namespace

QString expectedErrorText(const TestPlan& plan, const Reduction& reduction, const QString& channel,
                          const DisplayUnits& units) {
    if (plan.errorAfter.isEmpty() || isBlank(plan.errorNow))
        return {};
    const Unit unit =
        plan.hasRelativeError ? unitNamed("%") : Shown(reduction, channel, units).unit;
    const auto show = [&](double error) {
        return (showNumber(error / std::abs(unit.scale), 2) + ' ' + showUnit(unit.name)).trimmed();
    };
    const QString text = Text::tr("Expected RMS error of the map, to within a factor of two: %1 "
                                  "now, %2 with the planned points (%3).")
                             .arg(show(plan.errorNow), show(plan.errorAfter.last()))
                             .arg(plan.places.size());
    const bool gainsLittle =
        plan.places.size() >= 5 && plan.errorAfter.last() > 0.9 * plan.errorNow;
    return gainsLittle ? text + ' ' + Text::tr("More points gain little.") : text;
}

Places inRunningOrder(const Places& places) {
    Range speeds;
    for (const QPointF& place : places)
        speeds.include(place.x());
    const double bands = std::ceil(std::sqrt(static_cast<double>(places.size()) / 1.5));
    Places ordered = places;
    std::ranges::stable_sort(ordered, std::greater(), &QPointF::x);
    bool falls = true;
    for (auto first = ordered.begin(); first != ordered.end(); falls = !falls) {
        const double lowest = first->x() - 0.99 * speeds.span() / bands;
        const auto last =
            std::find_if(first, ordered.end(), [&](QPointF at) { return at.x() < lowest; });
        std::stable_sort(first, last, [&](QPointF a, QPointF b) {
            return falls ? a.y() > b.y() : a.y() < b.y();
        });
        first = last;
    }
    return ordered;
}

Table planTable(const TestPlan& plan, const DisplayUnits& units) {
    Table table = tableOfPlaces(plan.places, units);
    table.notes = plan.notes;
    return table;
}

Table runSheet(const TestPlan& plan, const Reduction& reduction, const DisplayUnits& units) {
    const Places ordered = inRunningOrder(plan.places);
    Table table = tableOfPlaces(ordered, units);
    table.title = Text::tr("Run sheet");
    table.notes = plan.notes;
    TableColumn rank{"priority", Text::tr("Priority")};
    TableColumn note = TableColumn::text("note", labelOf(reduction, "note"));
    for (const QPointF& place : ordered) {
        rank.add(static_cast<double>(plan.places.indexOf(place) + 1), 0);
        const bool isAtTop = place.y() > 0.99 * plan.envelope.top.at(place.x());
        const QString text = isAtTop ? Text::tr("Highest load") : QString();
        note.add(text, text);
    }
    QStringList readings;
    for (const Column& column : reduction.session().columns) {
        if (!column.isText && findChannel(column.key) != nullptr &&
            !reduction.isResult(column.key) &&
            !QStringList{"speed", "torque", "power", "time", "excluded", "full_load"}.contains(
                column.key))
            readings.append(column.key);
    }
    for (const QString& key : readings.isEmpty() ? QStringList{"fuel_flow"} : readings) {
        const Shown shown(reduction, key, units);
        table.columns.append({key, shown.label, shown.unit.name});
        for (int i = 0; i < ordered.size(); ++i)
            table.columns.last().add(blank);
    }
    table.columns << rank << note;
    return table;
}

} // namespace dynomap
