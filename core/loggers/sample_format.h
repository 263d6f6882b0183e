#pragma once

#include <QtGlobal>

namespace dynomap {

/// How one number is stored.
struct SampleFormat {
    enum class Kind {
        Unsigned,
        Signed,
        Float,
        Timestamp ///< LabVIEW's 128 bits, read as seconds since 1970. Zero is a blank.
    };
    Kind kind = Kind::Unsigned;
    qint64 bits = 0;
    int bitOffset = 0; ///< From the least significant bit of the bytes that it spans.
    bool isBigEndian = false;

    [[nodiscard]] qint64 byteCount() const { return (bitOffset + bits + 7) / 8; }
    [[nodiscard]] bool isDecodable() const;
    bool operator==(const SampleFormat&) const = default;
};

/// Decodes `count` numbers that lie `stride` bytes apart.
void decodeSamples(const SampleFormat& format, const char* from, qint64 stride, qint64 count,
                   double* to);

} // namespace dynomap
