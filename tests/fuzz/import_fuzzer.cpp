#include "core/base/error.h"
#include "core/import/importer.h"

/// A text file all the way to a session: channels, votes, physics and time logs.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    if (bytes.startsWith("\xd0\xcf")) // It has a fuzzer of its own.
        return -1;
    dynomap::ImportOptions options;
    if (size % 2 == 0)
        options.assume = dynomap::UnitSystem::Metric;
    if (size % 5 == 0)
        options.steady.emplace();
    try {
        dynomap::examine(
            dynomap::Source::fromBytes(bytes, size % 7 == 0 ? "fuzz.vmap" : "fuzz.csv"), options);
    } catch (const dynomap::Error&) {
        return 0;
    }
    return 0;
}
