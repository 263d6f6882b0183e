#include "core/reduce/subject.h"

#include "core/reduce/sample_location.h"

#include <algorithm>

namespace dynomap {

QString commonLocation(const QList<Subject>& subjects, const QString& wanted) {
    if (!wanted.isEmpty() || subjects.size() < 2)
        return wanted;
    for (const QString& location : sampleLocations(subjects[0].reduction)) {
        if (std::ranges::all_of(subjects, [&](const Subject& subject) {
                return catalystSide(chooseLocation(subject.reduction, location)) ==
                       catalystSide(location);
            }))
            return location;
    }
    return {};
}

} // namespace dynomap
