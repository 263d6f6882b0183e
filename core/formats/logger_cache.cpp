#include "core/formats/logger_cache.h"

namespace dynomap {

QList<LoggedValues> LoggerCache::load(const Rows& channels) {
    const std::scoped_lock lock(mutex_);
    loaded_.removeIf(
        [&](QHash<int, LoggedValues>::iterator entry) { return !channels.contains(entry.key()); });
    Rows missing = channels;
    missing.removeIf([&](int channel) { return loaded_.contains(channel); });
    const QList<LoggedValues> more =
        missing.isEmpty() ? QList<LoggedValues>() : file_->load(missing);
    for (int i = 0; i < missing.size(); ++i)
        loaded_.insert(missing[i], more[i]);
    QList<LoggedValues> all;
    for (const int channel : channels)
        all.append(loaded_.value(channel));
    return all;
}

} // namespace dynomap
