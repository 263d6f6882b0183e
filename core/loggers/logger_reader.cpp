#include "core/loggers/logger_reader.h"

#include "core/base/progress.h"
#include "core/platform/platform.h"

namespace dynomap {

QList<LoggedValues> LoggerReader::load(const Rows& chosen) const {
    // 3.2 GB. Compression and bit fields let a small file hold far more.
    constexpr qint64 mostSamples = 400'000'000;
    Rows sorted = chosen;
    std::ranges::sort(sorted);
    sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
    qint64 samples = 0;
    for (const int channel : std::as_const(sorted)) {
        if (channel < 0 || channel >= channels.size())
            throw Error(Text::tr("The file has no such channel."));
        samples += channels[channel].count;
        if (samples > mostSamples)
            throw Error(Text::tr("These channels hold more than %1 million samples. Choose fewer.")
                            .arg(mostSamples / 1'000'000));
    }
    Progress::report(0);
    bytes_->checkUnchanged();
    try {
        const QList<LoggedValues> loaded = loadSorted(sorted);
        QList<LoggedValues> ordered;
        for (const int channel : chosen)
            ordered.append(loaded[std::ranges::lower_bound(sorted, channel) - sorted.begin()]);
        Progress::report(1);
        return ordered;
    } catch (const Unreadable& cause) {
        throw Error(Text::tr("Cannot read the samples: %1.").arg(cause.message()));
    }
}

Values blankSamples(qint64 count) {
    // Touching small pages takes half of a load. A channel is about the size of a large page, so it
    // gets one only by starting at its edge; the room before that is never touched.
    constexpr size_t largePage = size_t{2} << 20;
    const size_t pages = (count * sizeof(double) + largePage / 4) / largePage;
    Values values;
    if (pages > 0) {
        size_t room = count * sizeof(double) + 2 * largePage;
        QArrayDataPointer<double> storage(
            QTypedArrayData<double>::allocate(static_cast<qsizetype>(room / sizeof(double))));
        void* start = storage.data();
        if (start == nullptr)
            throw std::bad_alloc();
        std::align(largePage, pages * largePage, start, room);
        storage.setBegin(static_cast<double*>(start));
        values = Values(std::move(storage));
        platform::preferLargePages(start, pages * largePage);
    }
    values.resize(count, blank);
    return values;
}

} // namespace dynomap
