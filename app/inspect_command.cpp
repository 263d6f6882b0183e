#include "app/command_line.h"
#include "core/base/text.h"
#include "core/import/inspection.h"
#include "core/model/samples.h"
#include "core/store/project_file.h"

namespace dynomap {

int runInspect(CommandLine& line) {
    line.addFlag("cells", Text::tr("List the role of every cell, in place of the columns."));
    line.parse(Text::tr("What import sees in a file"), CommandLine::One);
    if (line.has("where"))
        throw UsageError(Text::tr("inspect reads cells, not points, and so takes no --where."));
    const QString input = line.inputs().first();
    if (isProjectPath(input))
        throw Error(Text::tr("%1 is a project; \"dynomap table\" shows its points.").arg(input));
    const Source source = Source::fromFile(resolveSample(input), line.value("encoding"));
    line.write((line.has("cells") ? inspectCells : inspectColumns)(source, line.importOptions()));
    return Done;
}

} // namespace dynomap
