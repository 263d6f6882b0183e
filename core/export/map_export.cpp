#include "core/export/map_export.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/export/vecto_files.h"
#include "core/reduce/remarks.h"
#include "core/reduce/selection.h"
#include "core/table/filtered_table.h"

#include <matio.h>

namespace dynomap {
namespace {

QStringList fitNotes(const EngineMap& map, const Reduction& reduction, const Shown& value) {
    QStringList notes;
    for (const StrayReading& stray : map.strays()) {
        const QString point = reduction.session().pointName(stray.row);
        notes.append(
            isBlank(stray.measured + stray.predicted)
                ? Text::tr("The fit leaves out point %1, which the others contradict.").arg(point)
                : Text::tr("The fit leaves out point %1: it reads %2 where the others give %3.")
                      .arg(point, value.numberWithUnit(stray.measured),
                           value.numberWithUnit(stray.predicted)));
    }
    return notes;
}

/// The map at breakpoints, in display units.
struct Lookup {
    Shown speed, torque, value;
    Values speeds, torques;
    Places places; ///< In rpm and Nm; speed by speed.
    Values values;
    Values uncertainties, predictions; ///< Empty unless asked for.
    QStringList notes;

    Lookup(const Reduction& reduction, const MapRequest& request) {
        DisplayUnits units = request.units;
        const QString& ref = request.channel.ref;
        const EngineMap map(reduction, ref, request.options);
        speed = Shown(reduction, "speed", units);
        torque = Shown(reduction, "torque", units);
        if (!request.channel.unit.isEmpty())
            units.chosen.insert(ChannelRef::parse(ref).key,
                                reduction.scaleOf(ref, request.channel.unit).name);
        value = Shown(reduction, ref, units);
        const Range loads = map.envelope().torques();
        speeds =
            request.speeds.isEmpty() ? breakpointsOver(map.envelope().speeds()) : request.speeds;
        torques = request.torques.isEmpty()
                      ? torque.unit.toBase(breakpointsOver(
                            {torque.unit.fromBase(loads.low), torque.unit.fromBase(loads.high)}))
                      : request.torques;
        places = request.places;
        for (const double atSpeed : places.isEmpty() ? speeds : Values()) {
            for (const double atTorque : std::as_const(torques))
                places.append({atSpeed, atTorque});
        }
        values = value.unit.fromBase(map.at(places));
        for (const Estimate& each :
             request.withUncertainty ? map.estimatesAt(places) : QList<Estimate>()) {
            uncertainties.append(each.uncertainty / std::abs(value.unit.scale));
            predictions.append(each.prediction / std::abs(value.unit.scale));
        }
        notes = fitNotes(map, reduction, value);
        if (request.withUncertainty && countFilled(values) > 0 && countFilled(uncertainties) == 0)
            notes.append(Text::tr("An uncertainty needs ten operating points at least."));
    }
};

void writeMat(const QString& path, const Lookup& lookup) {
    writeFileByName(path, [&](const QByteArray& scratch) {
        std::unique_ptr<mat_t, int (*)(mat_t*)> file(Mat_CreateVer(scratch, nullptr, MAT_FT_MAT5),
                                                     Mat_Close);
        const auto write = [&](const QByteArray& name, matio_classes kind, matio_types type,
                               std::array<size_t, 2> size, void* data) {
            const std::unique_ptr<matvar_t, void (*)(matvar_t*)> variable(
                Mat_VarCreate(name, kind, type, 2, size.data(), data, 0), Mat_VarFree);
            if (!file || !variable ||
                Mat_VarWrite(file.get(), variable.get(), MAT_COMPRESSION_NONE) != 0)
                throw Error(Text::tr("The MATLAB file could not be made."));
        };
        const auto writeText = [&](const QByteArray& name, QString text) {
            write(name, MAT_C_CHAR, MAT_T_UINT16, {1, static_cast<size_t>(text.size())},
                  text.data());
        };
        const auto writeArray = [&](const QByteArray& name, Values values, qsizetype rows,
                                    const Shown& shown) {
            write(name, MAT_C_DOUBLE, MAT_T_DOUBLE,
                  {static_cast<size_t>(rows), static_cast<size_t>(values.size() / rows)},
                  values.data());
            writeText(name + "_unit", shown.unit.name);
        };
        writeArray("speed", lookup.speed.unit.fromBase(lookup.speeds), 1, lookup.speed);
        writeArray("torque", lookup.torque.unit.fromBase(lookup.torques), 1, lookup.torque);
        writeArray("value", lookup.values, lookup.torques.size(), lookup.value);
        if (!lookup.uncertainties.isEmpty()) {
            writeArray("uncertainty", lookup.uncertainties, lookup.torques.size(), lookup.value);
            writeArray("prediction", lookup.predictions, lookup.torques.size(), lookup.value);
        }
        // A square matrix would fit its axes both ways.
        writeText("value_rows", "torque");
        writeText("value_columns", "speed");
        writeText("channel", lookup.value.ref);
        // matio overlooks failed writes, so the last variable is read back.
        file.reset();
        file.reset(Mat_Open(scratch, MAT_ACC_RDONLY));
        const std::unique_ptr<matvar_t, void (*)(matvar_t*)> last(
            file ? Mat_VarRead(file.get(), "channel") : nullptr, Mat_VarFree);
        if (!last)
            throw Error(Text::tr("The MATLAB file could not be made."));
    });
}

QList<TableColumn> uncertaintyColumns(const QString& unit, const Values& ofMap,
                                      const Values& ofReading) {
    return {{"uncertainty", Text::tr("Uncertainty (95 %)"), unit, false, ofMap},
            {"prediction", Text::tr("Prediction band (95 %)"), unit, false, ofReading}};
}

/// A full-load curve encloses nothing, so every place lies outside its envelope.
Table emptyPlaces(const Reduction& reduction, const MapRequest& request) {
    requireChannel(reduction, request.channel.ref);
    Table table =
        pointTable(reduction.part({}), request.units, {{"speed"}, {"torque"}, request.channel});
    for (const QPointF& place : request.places) {
        table.columns[0].add(place.x());
        table.columns[1].add(unitNamed(table.columns[1].unit).fromBase(place.y()));
        table.columns[2].add(blank);
    }
    const TableColumn values = table.columns[2];
    if (request.withUncertainty)
        table.columns += uncertaintyColumns(values.unit, values.numbers, values.numbers);
    table.settings.clear();
    table.notes = {whyNoMap(reduction)};
    return table;
}

} // namespace

Table mapTable(const Reduction& reduction, const MapRequest& request) {
    if (!request.places.isEmpty() && reduction.layout().shape == Shape::FullLoad)
        return emptyPlaces(reduction, request);
    const Lookup lookup(reduction, request);
    const auto columnFor = [](const Shown& shown) {
        return TableColumn{shown.ref, shown.label, shown.unit.name};
    };
    Table table;
    table.title = lookup.value.label;
    table.notes = lookup.notes;
    if (!request.asMatrix || !request.places.isEmpty()) {
        table.columns = {columnFor(lookup.speed), columnFor(lookup.torque),
                         columnFor(lookup.value)};
        for (int i = 0; i < lookup.places.size(); ++i) {
            table.columns[0].add(lookup.speed.unit.fromBase(lookup.places[i].x()));
            table.columns[1].add(lookup.torque.unit.fromBase(lookup.places[i].y()));
            table.columns[2].add(lookup.values[i], lookup.value.decimals);
        }
        if (request.withUncertainty)
            table.columns += uncertaintyColumns(lookup.value.unit.name, lookup.uncertainties,
                                                lookup.predictions);
        return table;
    }
    if (request.withUncertainty)
        throw Error(Text::tr("A matrix has no room for uncertainties; write a list."));
    const auto named = [](const Shown& shown) { return withUnit(shown.ref, shown.unit.name); };
    const QString corner =
        named(lookup.value) + ": " + named(lookup.torque) + " \\ " + named(lookup.speed);
    table.columns = {{corner, corner, {}, false, lookup.torque.unit.fromBase(lookup.torques)}};
    for (int i = 0; i < lookup.speeds.size(); ++i) {
        const QString speed = plainNumber(lookup.speed.unit.fromBase(lookup.speeds[i]));
        table.columns.append({speed,
                              speed,
                              {},
                              false,
                              lookup.values.mid(i * lookup.torques.size(), lookup.torques.size())});
    }
    return table;
}

QStringList exportMap(const QString& path, const Reduction& reduction, const MapRequest& request,
                      CsvStyle style) {
    const QString format = extensionOf(path);
    const QStringList subsets = subsetNotes(reduction);
    QStringList remarks;
    if (format == "mat" && !request.places.isEmpty())
        throw Error(Text::tr("A MATLAB file holds a matrix; give breakpoints, not single places."));
    if (format == "mat") {
        const Lookup lookup(reduction, request);
        writeMat(path, lookup);
        remarks = lookup.notes;
    } else if (format == "vmap") {
        writeFile(path, vectoFuelMap(reduction, request, remarks));
        remarks += fitNotes(EngineMap(reduction, "fuel_flow", request.options), reduction,
                            Shown(reduction, "fuel_flow", request.units));
    } else if (format == "vfld") {
        writeFile(path, vectoFullLoad(reduction, remarks));
    } else {
        const Table table = mapTable(reduction, request);
        exportTables(path, {markedAsSubset(table, subsets + levelNotes(reduction))}, style);
        remarks = table.notes;
    }
    return subsets + remarks;
}

} // namespace dynomap
