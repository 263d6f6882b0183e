#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/export/map_export.h"
#include "core/map/accuracy.h"
#include "core/reduce/sample_location.h"

namespace dynomap {
namespace {

Table accuracyTable(const Reduction& reduction, const MapRequest& request) {
    const Accuracy accuracy =
        measureAccuracy(reduction, request.channel.ref, request.options.location);
    const bool isRelative =
        EngineMap(reduction, request.channel.ref, request.options).hasRelativeError();
    const Unit unit =
        isRelative ? unitNamed("%") : Shown(reduction, request.channel.ref, request.units).unit;
    Table table;
    table.columns = {{"modes", Text::tr("Modes")},
                     {"smooth_rms", Text::tr("smooth fit"), unit.name},
                     {"linear_rms", Text::tr("linear interpolation"), unit.name},
                     {"ratio", Text::tr("Ratio")}};
    const Values values{static_cast<double>(accuracy.modes), accuracy.smooth / std::abs(unit.scale),
                        accuracy.linear / std::abs(unit.scale), accuracy.smooth / accuracy.linear};
    for (int i = 0; i < values.size(); ++i)
        table.columns[i].add(values[i]);
    return table;
}

} // namespace

int runMap(CommandLine& line) {
    line.addOption("channel", "ID[:UNIT]", Text::tr("What to map; by default bsfc."));
    line.addOption("at", "SPEED,TORQUE", Text::tr("A place in rpm and Nm; may be repeated."));
    line.addOption("speeds", "LIST", Text::tr("Breakpoints in rpm: 1000,1500 or 1000:250:4000."));
    line.addOption("torques", "LIST", Text::tr("Breakpoints in Nm."));
    line.addFlag("matrix", Text::tr("Write a matrix in place of a list."));
    line.addFlag("uncertainty",
                 Text::tr("Add the 95 % half-widths of the map and of a new reading."));
    line.addOption("fit", "smooth|linear", Text::tr("How to fit; by default smooth."));
    line.addOption("location", "NAME", Text::tr("The sample location, where there are several."));
    line.addFlag("accuracy", Text::tr("Measure both fits at modes left out in turn."));
    line.parse(
        Text::tr(
            "A channel over speed and torque. Formats: those of a table, and mat, vmap, vfld."),
        CommandLine::One);
    MapRequest request;
    request.options = {fitKindNamed(line.choice("fit", {"smooth", "linear"})),
                       line.value("location")};
    request.units = line.units();
    request.withUncertainty = line.has("uncertainty");
    request.asMatrix = line.has("matrix");
    request.speeds = asUsage([&] { return parseBreakpoints(line.value("speeds")); });
    request.torques = asUsage([&] { return parseBreakpoints(line.value("torques")); });
    for (const QString& place : line.values("at")) {
        const auto speed = parseNumber(place.section(',', 0, 0));
        const auto torque = parseNumber(place.section(',', 1));
        if (!speed || !torque || place.count(',') != 1)
            throw UsageError(Text::tr("--at: \"%1\" must be SPEED,TORQUE.").arg(place));
        request.places.append({speed->value, torque->value});
    }
    const FigureContext context = line.singleContext();
    const Reduction reduction = firstLevelOf(context.sessions[0]);
    request.channel =
        ColumnRequest::parse(reduction, line.has("channel") ? line.value("channel") : "bsfc");
    warn(locationNotes(reduction, request.channel.ref, request.options.location));

    if (line.has("accuracy"))
        line.write(accuracyTable(reduction, request));
    else if (line.has("output"))
        warn(exportMap(line.value("output"), reduction, request, line.csvStyle()));
    else
        line.write(mapTable(reduction, request));
    reportSessions(context.sessions);
    reportAssumptions(context.sessions, {request.channel.ref});
    return Done;
}

} // namespace dynomap
