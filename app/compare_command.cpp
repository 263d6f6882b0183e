#include "app/command_line.h"
#include "app/remarks.h"
#include "core/base/text.h"
#include "core/map/key_differences.h"
#include "core/reduce/subject_names.h"

namespace dynomap {

int runCompare(CommandLine& line) {
    line.addOption("baseline", "NAME",
                   Text::tr("Add the differences from this engine, session or level."));
    line.parse(Text::tr("Key figures side by side"), CommandLine::Several);
    const FigureContext context = line.context(line.inputs().size() == 1);
    for (const Subject& subject : context.subjects)
        requireChannel(subject.reduction, "torque");
    reportFactors(context.sessions);
    reportAssumptions(context.sessions, {"power_corrected", "bsfc", "bmep"});
    if (line.has("baseline"))
        line.write(keyDifferences(context.subjects, context.units, asUsage([&] {
                                      return subjectNamed(context.subjects, line.value("baseline"));
                                  })));
    else
        line.write(keyFigures(context.subjects, context.units));
    return Done;
}

} // namespace dynomap
