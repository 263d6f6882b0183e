#include "app/command_line.h"
#include "core/base/text.h"
#include "core/map/comparison.h"

namespace dynomap {

int runCompare(CommandLine& line) {
    line.parse(Text::tr("Key figures side by side"), CommandLine::Several);
    const FigureContext context = line.context();
    for (const Subject& subject : context.subjects)
        requireChannel(subject.reduction, "torque");
    reportAssumptions(context.sessions, {"power_corrected", "bsfc", "bmep"});
    line.write(keyFigures(context.subjects, context.units));
    return Done;
}

} // namespace dynomap
