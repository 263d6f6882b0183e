#include "core/base/text.h"
#include "core/model/accuracy.h"
#include "core/model/plain_names.h"
#include "core/report/sections.h"

#include <algorithm>

namespace dynomap {
namespace {

/// The unit of `system` for a setting whose metric unit is `metric`.
const Unit& specificationUnit(const Unit& metric, UnitSystem system) {
    static const QMap<Quantity, QString> usUnits{
        {Quantity::Volume, "in3"},          {Quantity::Length, "in"}, {Quantity::Temperature, "F"},
        {Quantity::HeatingValue, "Btu/lb"}, {Quantity::Power, "hp"},  {Quantity::Torque, "lb-ft"}};
    return system == UnitSystem::Us ? unitNamed(usUnits.value(metric.quantity, metric.name))
                                    : metric;
}

/// A row for each setting that a session was given: its label, then its value in each session.
QList<QStringList> settingRows(const FigureContext& context) {
    QStringList keys;
    for (const SettingSpec& spec : settingSpecs())
        keys.append(spec.key);
    for (const Subject& subject : context.subjects)
        keys += subject.reduction.settings().given().keys();
    keys.removeDuplicates();
    std::stable_partition(keys.begin(), keys.end(),
                          [](const QString& key) { return key.startsWith("engine."); });
    QList<QStringList> rows;
    for (const QString& key : std::as_const(keys)) {
        // The title and the summary tell these, in words.
        if (QStringList{"engine.name", "shape", "where"}.contains(key) || isAccuracyKey(key))
            continue;
        QStringList cells;
        for (const Subject& subject : context.subjects)
            cells.append(subject.reduction.settings().given().contains(key)
                             ? settingInUnits(subject.reduction, key, context.units)
                             : QString());
        if (cells.count(QString()) < cells.size())
            rows.append(QStringList{settingLabel(key)} + cells);
    }
    return rows;
}

} // namespace

QString settingInUnits(const Reduction& reduction, const QString& key, const DisplayUnits& units) {
    const QString text = reduction.settings().text(key);
    const SettingSpec* spec = findSetting(key);
    const double value =
        spec == nullptr || spec->kind != SettingSpec::Number || spec->unit.isEmpty()
            ? blank
            : reduction.settings().number(key);
    const Unit* given = isBlank(value) ? nullptr : findUnit(text.section(' ', 1));
    if (given == nullptr)
        return settingText(key, text);
    const Unit* wanted = &specificationUnit(unitNamed(spec->unit), units.system);
    // A rating is read beside the measured peak.
    if (key == "engine.rated_power" || key == "engine.rated_torque")
        wanted = &unitNamed(units.unitFor(reduction, key.section('_', 1)));
    else if (given->system == units.system || given->system == UnitSystem::Either)
        wanted = given;
    // A default that was worked out has more digits than it deserves.
    const bool isAsTyped = reduction.settings().given().contains(key) || text.indexOf(' ') <= 5;
    return wanted->name == given->name && isAsTyped
               ? settingText(key, text)
               : showNumber(wanted->fromBase(value), 4) + ' ' + showUnit(wanted->name);
}

QList<ReportBlock> specificationBlocks(const FigureContext& context) {
    const bool areMany = context.subjects.size() > mostSubjectsInDetail;
    QStringList headings{areMany ? Text::tr("Session") : Text::tr("Item")};
    for (const Subject& subject : context.subjects)
        headings.append(subject.title);
    Table each = textTable(Text::tr("Engine, fuel and test"), headings);
    Table shared =
        textTable(Text::tr("The same in every session"), {Text::tr("Item"), Text::tr("Value")});
    for (const QStringList& row : settingRows(context)) {
        if (areMany && row.mid(1).count(row[1]) == context.subjects.size())
            addRow(shared, row.mid(0, 2));
        else
            addRow(each, row);
    }
    ReportBlocks blocks;
    if (shared.rowCount() > 0)
        blocks.append(ReportTable{shared});
    if (each.rowCount() > 0)
        blocks.append(ReportTable{each, areMany, areMany});
    return blocks;
}

} // namespace dynomap
