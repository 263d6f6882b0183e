#include "app/command_line.h"
#include "core/base/text.h"
#include "core/probe/factors.h"

namespace dynomap {
namespace {

/// The sums that need no traverse.
Table calculated(const CommandLine& line) {
    Table table;
    table.columns = {TableColumn::text("quantity", Text::tr("Quantity")),
                     {"value", Text::tr("Value")}};
    const double recommended = recommendedFactor(line.value("pf"));
    const double pf = isBlank(recommended) ? line.number("pf") : recommended;
    const double plain = realRakeFactor(line.number("rake"), line.number("traverse"));
    const QList<std::pair<QString, double>> results{
        {"pf", pf},
        {"adjusted_measurement", adjustedMeasurement(line.number("measured"), pf)},
        {"adjusted_limit", adjustedLimit(line.number("limit"), pf)},
        {"rake_pf", plain},
        {"rake_pf_index",
         realRakeFactor(plain, 1, line.number("rake-fuel-air"), line.number("traverse-fuel-air"))}};
    for (const auto& [quantity, value] : results) {
        if (std::isfinite(value)) {
            table.columns[0].texts.append(quantity);
            table.columns[1].add(value);
        }
    }
    if (table.rowCount() == 0)
        throw UsageError(Text::tr("Give one input at least."));
    return table;
}

} // namespace

int runProbe(CommandLine& line) {
    line.addOption("risk", "PERCENT", Text::tr("One-sided risk; by default 2.5."));
    line.addOption("angles", "N", Text::tr("Rake angles averaged; by default 3."));
    line.addOption("spacing", "area|interval",
                   Text::tr("Spacing of the tips; by default equal area."));
    line.addOption("basis", "index|level", Text::tr("By default index, where CO₂ was measured."));
    line.addOption("centre-port", "no|yes", Text::tr("With centre port"));
    line.addOption("small", "yes|no", Text::tr("With small engines"));
    line.addOption("mixed-flow", "yes|no", Text::tr("With mixed flow"));
    line.addFlag("arrays", Text::tr("Also list every pf and Sa."));
    line.addFlag("reversals", Text::tr("Effect of reversing each option"));
    line.addOption("pf", "VALUE",
                   Text::tr("Without an input: a factor to apply, or co, nox, smoke or hc for the "
                            "recommended one."));
    line.addOption("measured", "VALUE", Text::tr("A measurement to adjust by --pf."));
    line.addOption("limit", "VALUE", Text::tr("A limit to adjust by --pf."));
    line.addOption("rake", "VALUE", Text::tr("Without an input: a real rake's sample."));
    line.addOption("traverse", "VALUE", Text::tr("Traverse average"));
    line.addOption("rake-fuel-air", "VALUE", Text::tr("Fuel/air ratio of the rake"));
    line.addOption("traverse-fuel-air", "VALUE", Text::tr("Fuel/air ratio of the traverse"));
    line.parse(Text::tr("Sampling probe factors by SAE AIR4068A"), CommandLine::Optional);
    if (line.inputs().isEmpty()) {
        line.write(calculated(line));
        return Done;
    }
    const FigureContext context = line.context();
    SettingMap chosen = ProbeOptions::storedIn(context.preferences);
    for (const QString name :
         {"risk", "angles", "spacing", "basis", "centre-port", "small", "mixed-flow"}) {
        if (line.has(name))
            chosen.insert(QString(name).replace('-', '_'), line.value(name));
    }
    const ProbeOptions options = asUsage([&] { return ProbeOptions::from(chosen); });
    const Traverses traverses = readTraverses(context.subjects);
    if (traverses.all.isEmpty())
        throw Error(Text::tr("No traverse found. It needs radius and angle, or x and y, with CO, "
                             "NOx, THC, smoke or CO₂; or else sapool and mean_pf."));
    line.write(line.has("reversals") ? reversalTable(traverses, options)
                                     : probeTable(traverses, options, line.has("arrays")));
    return Done;
}

} // namespace dynomap
