#include "core/loggers/mdf_pieces.h"

#include "core/base/progress.h"

#include <cstring>
#include <zlib.h>

namespace dynomap {
namespace {

class PieceInflater {
public:
    PieceInflater(const LoggerBytes& bytes, const MdfPiece& piece)
        : bytes_(bytes), next_(piece.offset), end_(piece.offset + piece.storedSize) {
        if (inflateInit(&stream_) != Z_OK)
            throw std::bad_alloc();
    }
    ~PieceInflater() { inflateEnd(&stream_); }
    PieceInflater(const PieceInflater&) = delete;
    PieceInflater& operator=(const PieceInflater&) = delete;

    /// Returns how many bytes it gave: fewer than `length` only at the end.
    qint64 read(char* to, qint64 length) {
        stream_.next_out = reinterpret_cast<Bytef*>(to);
        stream_.avail_out = static_cast<uInt>(length);
        for (int status = Z_OK; stream_.avail_out > 0 && status == Z_OK;) {
            if (stream_.avail_in == 0) {
                input_ = bytes_.read(next_, std::min(LoggerBytes::chunkSize, end_ - next_));
                next_ += input_.size();
                stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
                stream_.avail_in = static_cast<uInt>(input_.size());
            }
            status = inflate(&stream_, Z_NO_FLUSH);
            if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
                throw Unreadable::damaged();
        }
        return length - stream_.avail_out;
    }

    void readExactly(char* to, qint64 length) {
        if (read(to, length) != length)
            throw Unreadable::damaged();
    }

    /// Reads on to the checksum, which alone shows most damage.
    void checkEnd() {
        char extra = 0;
        if (read(&extra, 1) != 0)
            throw Unreadable::damaged();
    }

private:
    const LoggerBytes& bytes_;
    qint64 next_;
    qint64 end_;
    QByteArray input_;
    z_stream stream_{};
};

/// The first bytes of all rows are stored together, then the second. An odd end is left as it is.
void untranspose(const char* from, char* to, qint64 size, qint64 width) {
    constexpr qint64 tile = 16; // Rows written at a time, which the cache can hold.
    const qint64 rows = size / width;
    for (qint64 first = 0; first < rows; first += tile) {
        const qint64 last = std::min(rows, first + tile);
        for (qint64 column = 0; column < width; ++column) {
            for (qint64 row = first; row < last; ++row)
                to[row * width + column] = from[column * rows + row];
        }
    }
    std::memcpy(to + rows * width, from + rows * width, size - rows * width);
}

} // namespace

void streamPieces(const LoggerBytes& bytes, const QList<MdfPiece>& pieces,
                  const MdfConsumer& consume) {
    QByteArray buffer;
    QByteArray transposed;
    qint64 held = 0;
    for (const MdfPiece& piece : pieces) {
        const auto inflater =
            piece.isDeflated ? std::make_unique<PieceInflater>(bytes, piece) : nullptr;
        const qint64 step = piece.transposedWidth > 0 ? piece.size : LoggerBytes::chunkSize;
        for (qint64 done = 0; done < piece.size; done += step) {
            Progress::checkpoint();
            const qint64 length = std::min(step, piece.size - done);
            buffer.resize(held + length);
            char* const to = buffer.data() + held;
            if (!inflater) {
                bytes.readInto(to, piece.offset + done, length);
            } else if (piece.transposedWidth > 0) {
                transposed.resize(length);
                inflater->readExactly(transposed.data(), length);
                untranspose(transposed.constData(), to, length, piece.transposedWidth);
            } else {
                inflater->readExactly(to, length);
            }
            if (inflater && done + length == piece.size)
                inflater->checkEnd();
            const std::optional<qint64> taken = consume(buffer);
            if (!taken)
                return;
            held = buffer.size() - *taken;
            if (*taken > 0)
                std::memmove(buffer.data(), buffer.constData() + *taken, held);
        }
    }
}

qint64 salvageableSize(const LoggerBytes& bytes, const MdfPiece& piece) {
    if (piece.transposedWidth > 0)
        return 0;
    PieceInflater inflater(bytes, piece);
    QByteArray scratch(LoggerBytes::chunkSize, Qt::Uninitialized);
    qint64 size = 0;
    while (const qint64 more = inflater.read(scratch.data(), scratch.size()))
        size += more;
    return std::min(size, piece.size);
}

} // namespace dynomap
