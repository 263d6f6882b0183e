#include "core/model/samples.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace dynomap {

QList<SampleData> builtInSamples() {
    return {{"buick455", Text::tr("1975 Buick 455")},
            {"ford300", Text::tr("1977 Ford 300")},
            {"diesel", Text::tr("Small diesel (made up)")},
            {"fuels", Text::tr("Fuel study (made up)")},
            {"traverses", Text::tr("Gas turbine traverses (synthetic)")}};
}

QString resolveSample(const QString& path) {
    if (!path.startsWith("sample:"))
        return path;
    QStringList ids;
    for (const SampleData& sample : builtInSamples()) {
        if (sample.id.startsWith(path.mid(7)) && path.size() > 7)
            return sample.path();
        ids.append(sample.id);
    }
    throw Error(
        Text::tr("%1: \"%2\" is not one of %3.").arg("sample", path.mid(7), ids.join(", ")));
}

} // namespace dynomap
