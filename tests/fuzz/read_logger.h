#pragma once

#include "core/base/error.h"
#include "core/loggers/logger_file.h"

/// Reads a logger file, which must be refused or give as many samples as it lists.
inline int readLogger(const QByteArray& signature, const uint8_t* data, size_t size) {
    QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    if (!bytes.startsWith("UnFinMF "))
        bytes.replace(0, signature.size(), signature);
    try {
        const auto file = dynomap::openLoggerBytes(bytes);
        if (!file)
            return 0;
        const auto loaded = file->load(dynomap::allRows(static_cast<int>(file->channels.size())));
        for (qsizetype i = 0; i < loaded.size(); ++i) {
            const dynomap::LoggedChannel& channel = file->channels[i];
            if (loaded[i].values.size() != channel.count ||
                loaded[i].texts.size() != (channel.isText ? channel.count : 0) ||
                (!loaded[i].times.isEmpty() && loaded[i].times.size() != channel.count))
                std::abort();
        }
    } catch (const dynomap::Error&) {
        return 0;
    }
    return 0;
}
