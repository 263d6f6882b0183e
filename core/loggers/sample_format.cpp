#include "core/loggers/sample_format.h"

#include "core/base/values.h"

#include <QtEndian>
#include <bit>

namespace dynomap {
namespace {

/// IEEE 754 binary16.
double halfFloat(quint64 bits) {
    const int exponent = static_cast<int>(bits >> 10 & 31);
    const auto fraction = static_cast<double>(bits & 1023);
    const double size = exponent == 31  ? blank
                        : exponent == 0 ? std::ldexp(fraction, -24)
                                        : std::ldexp(1024 + fraction, exponent - 25);
    return (bits & 0x8000) != 0 ? -size : size;
}

template <typename Word>
Word wordAt(const char* from, bool isBigEndian) {
    return isBigEndian ? qFromBigEndian<Word>(from) : qFromLittleEndian<Word>(from);
}

double timestampAt(const char* from, bool isBigEndian) {
    constexpr double from1904To1970 = 2'082'844'800;
    const auto seconds = wordAt<qint64>(from + (isBigEndian ? 0 : 8), isBigEndian);
    const auto fraction = wordAt<quint64>(from + (isBigEndian ? 8 : 0), isBigEndian);
    if (seconds == 0 && fraction == 0)
        return blank;
    return static_cast<double>(seconds) - from1904To1970 + static_cast<double>(fraction) * 0x1p-64;
}

/// `word` gives the bytes that a sample spans, as one number.
template <typename ReadWord>
void decodeWords(const SampleFormat& format, const char* from, qint64 stride, qint64 count,
                 double* to, const ReadWord& word) {
    const int unused = 64 - static_cast<int>(format.bits);
    const int above = unused - format.bitOffset;
    const auto each = [&](const auto& valueOfTopBits) {
        for (qint64 i = 0; i < count; ++i)
            to[i] = static_cast<double>(valueOfTopBits(word(from + i * stride) << above));
    };
    if (format.kind == SampleFormat::Kind::Unsigned)
        each([=](quint64 top) { return top >> unused; });
    else if (format.kind == SampleFormat::Kind::Signed)
        each([=](quint64 top) { return static_cast<qint64>(top) >> unused; });
    else if (format.bits == 64)
        each([](quint64 top) { return std::bit_cast<double>(top); });
    else if (format.bits == 32)
        each([](quint64 top) { return std::bit_cast<float>(static_cast<quint32>(top >> 32)); });
    else
        each([](quint64 top) { return halfFloat(top >> 48); });
}

} // namespace

bool SampleFormat::isDecodable() const {
    if (kind == Kind::Timestamp)
        return bits == 128;
    return bits > 0 && bitOffset + bits <= 64 &&
           (kind != Kind::Float || bits == 16 || bits == 32 || bits == 64);
}

void decodeSamples(const SampleFormat& format, const char* from, qint64 stride, qint64 count,
                   double* to) {
    const bool isBig = format.isBigEndian;
    const qint64 size = format.byteCount();
    const auto decode = [&](const auto& word) {
        decodeWords(format, from, stride, count, to, word);
    };
    if (format.kind == SampleFormat::Kind::Timestamp) {
        for (qint64 i = 0; i < count; ++i)
            to[i] = timestampAt(from + i * stride, isBig);
    } else if (size == 8) {
        decode([=](const char* at) { return wordAt<quint64>(at, isBig); });
    } else if (size == 4) {
        decode([=](const char* at) { return quint64{wordAt<quint32>(at, isBig)}; });
    } else if (size == 2) {
        decode([=](const char* at) { return quint64{wordAt<quint16>(at, isBig)}; });
    } else {
        decode([=](const char* at) {
            quint64 word = 0;
            for (qint64 i = 0; i < size; ++i)
                word = word << 8 | static_cast<quint8>(at[isBig ? i : size - 1 - i]);
            return word;
        });
    }
}

} // namespace dynomap
