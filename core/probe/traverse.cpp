#include "core/probe/traverse.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"

#include <algorithm>

namespace dynomap {
namespace {

/// AIR4068A, assumption 4.2 a.
constexpr int recommendedPoints = 40;

Traverse identityOf(const Subject& subject, int row) {
    const Session& session = subject.reduction.session();
    const auto tag = [&](const QString& key) {
        const double own = subject.reduction.value(key, row);
        return isBlank(own) ? subject.reduction.settings().text("engine." + key) == "yes" : own > 0;
    };
    Traverse traverse;
    traverse.engine = session.cellText("engine", row).trimmed();
    if (traverse.engine.isEmpty())
        traverse.engine = subject.reduction.settings().text("engine.name");
    traverse.powerSetting = session.cellText("power_setting", row).trimmed();
    traverse.isSmall = tag("small");
    traverse.isMixedFlow = tag("mixed_flow");
    traverse.sessionId = session.id;
    return traverse;
}

void readSummaries(const Subject& subject, Traverses& found) {
    const Session& session = subject.reduction.session();
    for (const int row : session.includedRows()) {
        Traverse summary = identityOf(subject, row);
        if (!session.has("engine"))
            summary.engine = session.pointName(row);
        const QString name = session.cellText("constituent", row).trimmed().toLower();
        summary.constituent = SettingMap{{"thc", "hc"}, {"sn", "smoke"}}.value(name, name);
        summary.givenMean = subject.reduction.value("mean_pf", row);
        summary.givenSapool = subject.reduction.value("sapool", row);
        if (isBlank(summary.givenMean + summary.givenSapool))
            found.warnings.append(Text::tr("%1: the summary is incomplete and was left out.")
                                      .arg(session.describeOrigin(row)));
        else
            found.all.append(summary);
    }
}

Places placesOf(const Reduction& reduction) {
    const bool isPolar = reduction.has("radius") && reduction.has("angle");
    const Values first = reduction.values(isPolar ? "radius" : "x");
    const Values second = reduction.values(isPolar ? "angle" : "y");
    Places places;
    for (int row = 0; row < first.size(); ++row)
        places.append(isPolar ? atPolar(first[row], second[row])
                              : QPointF(first[row], second[row]));
    return places;
}

Plane planeOf(const Settings& settings, const Places& places, const QString& name,
              QStringList& warnings) {
    Values radii;
    for (const QPointF& place : places)
        radii.append(std::hypot(place.x(), place.y()));
    const Range measured = rangeOf(radii);
    const double body = settings.number("probe.centre_body_radius");
    Plane plane{settings.number("probe.radius"), isBlank(body) ? 0 : body};
    if (isBlank(plane.radius)) {
        plane.radius = measured.high;
        warnings.append(
            Text::tr("%1: %2 is not set; assumed the outermost point, %3 mm.")
                .arg(name, settingName("probe.radius"), showNumber(1000 * plane.radius)));
    }
    if (!(plane.radius > plane.centreBody) || measured.high > 1.001 * plane.radius ||
        measured.low < 0.999 * plane.centreBody)
        throw Error(Text::tr("The points, from %1 to %2 mm, do not lie between the centre body and "
                             "the exhaust radius.")
                        .arg(showNumber(1000 * measured.low), showNumber(1000 * measured.high)));
    return plane;
}

void readGroup(const Subject& subject, const Rows& group, const Places& places, Traverses& found) {
    const Reduction& reduction = subject.reduction;
    const Traverse identity = identityOf(subject, group.first());
    const Plane plane =
        planeOf(reduction.settings(), pick(places, group), identity.name(), found.warnings);
    const Values co2 = reduction.values("co2");
    for (const QString constituent : {"co", "nox", "hc", "smoke", "co2"}) {
        Progress::checkpoint();
        const Column* column = reduction.session().column(constituent);
        Traverse traverse = identity;
        traverse.constituent = constituent;
        traverse.rows = column != nullptr ? group : Rows();
        traverse.rows.removeIf([&](int row) { return isBlank(column->values[row]); });
        if (traverse.rows.isEmpty())
            continue;
        traverse.places = pick(places, traverse.rows);
        traverse.levels = pick(column->values, traverse.rows);
        traverse.unit = column->unit;
        traverse.level.emplace(plane, traverse.places, traverse.levels);
        Rows withCo2 = traverse.rows;
        withCo2.removeIf([&](int row) { return !(co2[row] > 0); });
        if (constituent == "smoke" || constituent == "co2") {
            traverse.index = traverse.level;
        } else if (withCo2.size() >= 5) {
            Values indices;
            for (const int row : std::as_const(withCo2))
                indices.append(column->values[row] / co2[row]);
            traverse.index.emplace(plane, pick(places, withCo2), indices);
        }
        if (traverse.rows.size() < recommendedPoints)
            found.warnings.append(Text::tr("%1, %2: only %3 points; AIR4068A assumes %4 at least.")
                                      .arg(traverse.name(), constituentLabel(constituent),
                                           QString::number(traverse.rows.size()),
                                           QString::number(recommendedPoints)));
        found.all.append(traverse);
    }
}

} // namespace

QString Traverse::name() const {
    return powerSetting.isEmpty() ? engine : engine + " (" + powerSetting + ')';
}

QString constituentLabel(const QString& constituent) {
    const Channel* channel = findChannel(constituent);
    if (constituent == "hc")
        return "THC";
    return channel != nullptr ? channel->label : constituent;
}

Traverses readTraverses(const QList<Subject>& subjects) {
    Traverses found;
    for (const Subject& subject : subjects) {
        const Session& session = subject.reduction.session();
        if (!session.isTraverse())
            continue;
        if (session.has("sapool") && session.has("mean_pf")) {
            readSummaries(subject, found);
            continue;
        }
        const Places places = placesOf(subject.reduction);
        QStringList names;
        QMap<QString, Rows> groups;
        for (const int row : session.includedRows()) {
            const QString name = identityOf(subject, row).name();
            if (isBlank(places[row].x() + places[row].y()))
                continue;
            if (!groups.contains(name))
                names.append(name);
            groups[name].append(row);
        }
        for (const QString& name : std::as_const(names)) {
            try {
                readGroup(subject, groups[name], places, found);
            } catch (const Error& error) {
                throw Error(name + ": " + error.message());
            }
        }
    }
    return found;
}

} // namespace dynomap
