#include "core/figure/probe_figures.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"

namespace dynomap {
namespace {

ProbeOptions optionsOf(const FigureContext& context) {
    return ProbeOptions::from(ProbeOptions::storedIn(context.preferences));
}

Places scaled(Places places, const Unit& unit) {
    for (QPointF& place : places)
        place /= unit.scale;
    return places;
}

Bands bandsOf(const Field& field, const Unit& length, const FigureSpec& spec) {
    const Plane& plane = field.plane();
    Mesh mesh{121, 28, {}};
    Values values;
    for (int i = 0; i < mesh.columns; ++i) {
        for (int j = 0; j < mesh.rows; ++j) {
            mesh.nodes.append(
                atPolar(std::lerp(plane.centreBody, plane.radius, j / (mesh.rows - 1.0)), 3.0 * i));
            values.append(field.at(mesh.nodes.last()));
        }
    }
    mesh.nodes = scaled(mesh.nodes, length);
    Bands bands = bandsOver(mesh, values, spec, evenLevels(rangeOf(values), 10));
    // The mesh's own outline has a seam where the angle comes full circle.
    bands.outline = {{}, {}};
    for (int i = 0; i < mesh.columns; ++i) {
        bands.outline[0].append(mesh.nodes[i * mesh.rows]);
        bands.outline[1].append(mesh.nodes[(i + 1) * mesh.rows - 1]);
    }
    bands.valueAt = [field, length](QPointF at) {
        const QPointF place = at * length.scale;
        return Range{field.plane().centreBody, field.plane().radius}.contains(
                   std::hypot(place.x(), place.y()))
                   ? field.at(place)
                   : blank;
    };
    return bands;
}

} // namespace

EngineFactors chosenTraverse(const QList<ConstituentFactors>& results, const FigureSpec& spec,
                             bool* isIndex) {
    for (const ConstituentFactors& result : results) {
        for (const EngineFactors& each : result.engines) {
            const Traverse& traverse = *each.traverse;
            const QString wanted = spec.options.value("traverse", traverse.name());
            if (!traverse.level || (wanted != traverse.name() && wanted != traverse.engine) ||
                spec.options.value("constituent", traverse.constituent) != traverse.constituent)
                continue;
            if (isIndex != nullptr)
                *isIndex = result.isIndex && traverse.constituent != "smoke" &&
                           traverse.constituent != "co2";
            return each;
        }
    }
    throw Error(Text::tr("There is no such traverse with points to draw."));
}

Figure isopleths(const Traverses& traverses, const FigureSpec& spec, const FigureContext& context) {
    const ProbeOptions options = optionsOf(context);
    bool isIndex = false;
    const Traverse& traverse =
        *chosenTraverse(probeFactors(traverses, options), spec, &isIndex).traverse;
    const Field& field = *traverse.level;
    const Unit& length = unitNamed(findChannel("radius")->unit(context.units.system));
    const double tips = spec.number("tips");
    const Rake rake{isBlank(tips) ? 3 : static_cast<int>(std::clamp(tips, 1.0, 50.0)),
                    isBlank(spec.number("angle")) ? 0 : spec.number("angle"), options.spacing,
                    options.centrePort};

    Panel panel{.x = {withUnit("x", length.name)},
                .y = {withUnit("y", length.name)},
                .bands = bandsOf(field, length, spec),
                .isSquare = true};
    panel.bands->title = withUnit(constituentLabel(traverse.constituent), traverse.unit);
    Series points{.name = Text::tr("Traverse points"),
                  .marker = Marker::Circle,
                  .markerSize = 3.2,
                  .sessionId = traverse.sessionId,
                  .channel = traverse.constituent};
    for (int i = 0; i < traverse.places.size(); ++i)
        points.points.append({traverse.places[i] / length.scale, traverse.rows[i]});
    Series arms{.name = Text::tr("Rake"),
                .style = 1,
                .marker = Marker::Square,
                .width = 2.4,
                .markerSize = 7.5};
    for (int arm = 0; arm < 4; ++arm)
        arms.line += scaled({atPolar(field.plane().centreBody, rake.angle + 90 * arm),
                             atPolar(field.plane().radius, rake.angle + 90 * arm),
                             {blank, blank}},
                            length);
    for (const QPointF& port : scaled(rake.ports(field.plane()), length))
        arms.points.append({port});
    panel.series = {points, arms};

    Figure figure;
    figure.title = traverse.name() + ", " + constituentLabel(traverse.constituent);
    figure.notes = {Text::tr("Average %1 · rake at %2°: pf = %3 (%4)")
                        .arg((showNumber(field.average()) + ' ' + traverse.unit).trimmed(),
                             showNumber(rake.angle),
                             showFixed(rake.factorIn(isIndex ? *traverse.index : field), 4),
                             isIndex ? Text::tr("index") : Text::tr("level"))};
    figure.stacks = {{panel}};
    return figure;
}

Figure factorsAgainstAngle(const Traverses& traverses, const FigureSpec& spec,
                           const FigureContext& context) {
    const EngineFactors factors = chosenTraverse(probeFactors(traverses, optionsOf(context)), spec);
    Panel panel{.x = {withUnit(Text::tr("Rake angle"), "deg")}, .y = {"pf"}};
    for (int i = 0; i < factors.pf.size(); ++i) {
        Series series{.name = Text::tr("%1 tips per arm").arg(rakeTipCounts.at(i)),
                      .style = i,
                      .marker = markerFor(i)};
        for (int k = 0; k < factors.pf[i].size(); ++k) {
            series.line.append({static_cast<double>(rakeAngles.at(k)), factors.pf[i][k]});
            series.points.append({series.line.last()});
        }
        panel.series.append(series);
    }
    Figure figure;
    figure.title = Text::tr("pf against angle and tip count");
    figure.notes = {factors.traverse->name() + ", " +
                    constituentLabel(factors.traverse->constituent) + " · " +
                    arrayTable(factors).notes[0]};
    figure.stacks = {{panel}};
    return figure;
}

Figure isoplethFigure(const FigureSpec& spec, const FigureContext& context) {
    return isopleths(readTraverses(context.subjects), spec, context);
}

Figure probeFactorFigure(const FigureSpec& spec, const FigureContext& context) {
    return factorsAgainstAngle(readTraverses(context.subjects), spec, context);
}

} // namespace dynomap
