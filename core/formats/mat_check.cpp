// The framing of a MATLAB file: MathWorks, "MAT-File Format", chapter 1.

#include "core/base/progress.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"
#include "core/formats/mat_file.h"

#include <QScopeGuard>
#include <QtEndian>
#include <matio.h>
#include <zlib.h>

namespace dynomap {
namespace {

constexpr qsizetype matHeaderSize = 128;
constexpr int deepestMatNesting = 32;

void refuseMatTable(std::string_view className) {
    if (className == "table" || className == "timetable" || className == "dataset")
        throw Error(Text::tr("The file holds a MATLAB %1, which only MATLAB can read. Save it "
                             "there with writetable as CSV, or as a struct with table2struct.")
                        .arg(cellText(className)));
}

class Mat5Checker {
public:
    explicit Mat5Checker(bool isBigEndian) : isBigEndian_(isBigEndian) {}

    QStringList check(std::string_view rest) {
        while (!rest.empty()) {
            Element element = take(rest);
            std::string unpacked;
            if (element.type == MAT_T_COMPRESSED) {
                unpacked = unpack(element.data);
                std::string_view inner = unpacked;
                element = take(inner);
            }
            checkArray(element, 0);
        }
        return names_;
    }

private:
    struct Element {
        quint32 type = 0;
        std::string_view data;
    };

    static void require(bool holds) {
        if (!holds)
            throw damagedMatFile();
    }

    [[nodiscard]] quint32 wordAt(std::string_view data, size_t offset) const {
        require(offset + 4 <= data.size());
        return isBigEndian_ ? qFromBigEndian<quint32>(data.data() + offset)
                            : qFromLittleEndian<quint32>(data.data() + offset);
    }

    Element take(std::string_view& rest) const {
        require(rest.size() >= 8);
        const quint32 tag = wordAt(rest, 0);
        const bool isSmall = tag >> 16 != 0;
        const size_t start = isSmall ? 4 : 8;
        const size_t size = isSmall ? tag >> 16 : wordAt(rest, 4);
        require(size <= (isSmall ? 4 : rest.size() - start));
        const Element element{tag & 0xffff, rest.substr(start, size)};
        const size_t end =
            element.type == MAT_T_COMPRESSED ? start + size : (start + size + 7) / 8 * 8;
        rest.remove_prefix(std::min(end, rest.size()));
        return element;
    }

    std::string_view takeText(std::string_view& rest) const {
        const Element text = take(rest);
        require(text.type == MAT_T_INT8 || text.type == MAT_T_UTF8);
        return text.data;
    }

    std::string unpack(std::string_view packed) {
        z_stream stream{};
        require(inflateInit(&stream) == Z_OK);
        const auto closing = qScopeGuard([&] { inflateEnd(&stream); });
        stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
        stream.avail_in = static_cast<uInt>(packed.size());
        std::string out;
        std::string piece(size_t{1} << 16, '\0');
        for (int status = Z_OK; status != Z_STREAM_END;) {
            Progress::checkpoint();
            stream.next_out = reinterpret_cast<Bytef*>(piece.data());
            stream.avail_out = static_cast<uInt>(piece.size());
            status = inflate(&stream, Z_NO_FLUSH);
            require(status == Z_OK || status == Z_STREAM_END);
            const size_t count = piece.size() - stream.avail_out;
            out.append(piece, 0, count);
            unpacked_ += static_cast<qint64>(count);
            if (unpacked_ > limits::unpackedBytes)
                throw tooLarge(Text::tr("The cells take more than the limit of %1 MB.")
                                   .arg(limits::unpackedBytes >> 20));
        }
        return out;
    }

    [[nodiscard]] quint64 elementCount(const Element& dimensions, bool isSparse) const {
        require((dimensions.type == MAT_T_INT32 || dimensions.type == MAT_T_UINT32) &&
                dimensions.data.size() >= 8 && dimensions.data.size() % 4 == 0);
        quint64 count = 1;
        for (size_t offset = 0; offset < dimensions.data.size(); offset += 4) {
            const quint32 length = wordAt(dimensions.data, offset);
            count *= length;
            require(length <= limits::fileBytes && (isSparse || count <= limits::fileBytes));
        }
        return count;
    }

    void checkArray(const Element& array, int depth) {
        Progress::checkpoint();
        require(array.type == MAT_T_MATRIX && (depth == 0 || array.data.size() % 8 == 0) &&
                depth < deepestMatNesting);
        std::string_view rest = array.data;
        if (rest.empty())
            return;
        const Element flags = take(rest);
        require(flags.type == MAT_T_UINT32 && flags.data.size() == 8);
        const quint32 kind = wordAt(flags.data, 0) & 0xff;
        if (kind == MAT_C_OPAQUE) {
            const QString name = cellText(takeText(rest));
            takeText(rest); // The type system, "MCOS".
            const std::string_view className = takeText(rest);
            refuseMatTable(className);
            if (depth == 0)
                names_.append(name);
            return;
        }
        quint64 count = elementCount(take(rest), kind == MAT_C_SPARSE);
        const QString name = cellText(takeText(rest));
        if (depth == 0 && !name.isEmpty()) // The private data of objects has no name.
            names_.append(name);
        if (kind == MAT_C_OBJECT)
            refuseMatTable(takeText(rest));
        if (kind == MAT_C_STRUCT || kind == MAT_C_OBJECT) {
            require(wordAt(rest, 0) == (4U << 16 | MAT_T_INT32));
            const quint32 nameSize = wordAt(take(rest).data, 0);
            const size_t names = takeText(rest).size();
            require(names == 0 || (nameSize > 0 && names % nameSize == 0));
            count *= names == 0 ? 0 : names / nameSize;
        }
        if (kind == MAT_C_STRUCT || kind == MAT_C_OBJECT || kind == MAT_C_CELL ||
            kind == MAT_C_FUNCTION) {
            for (; count > 0; --count)
                checkArray(take(rest), depth + 1);
            require(rest.empty());
        } else if (kind >= MAT_C_DOUBLE && kind <= MAT_C_UINT64 && count > 0) {
            const Element values = take(rest);
            require(values.type <= MAT_T_UINT64 && !values.data.empty() &&
                    values.data.size() ==
                        count * Mat_SizeOf(static_cast<matio_types>(values.type)));
        } else if (kind == MAT_C_CHAR && count > 1) { // MATLAB may store no byte for one blank.
            require(take(rest).data.size() >= count);
        } else {
            while (!rest.empty())
                take(rest);
            require(kind >= MAT_C_CELL && kind <= MAT_C_FUNCTION);
        }
    }

    bool isBigEndian_;
    qint64 unpacked_ = 0;
    QStringList names_;
};

/// In version 7.3 a variable's class is an HDF5 attribute, whose text closely follows its name.
void refuseHdf5Tables(std::string_view file) {
    constexpr std::string_view attribute = "MATLAB_class";
    for (size_t at = 0; (at = file.find(attribute, at)) != std::string_view::npos; ++at) {
        const std::string_view after = file.substr(at + attribute.size(), 40);
        for (const std::string_view name : {"timetable", "table", "dataset"}) {
            if (after.find(name) != std::string_view::npos)
                refuseMatTable(name);
        }
    }
}

} // namespace

bool isMatFile(const QByteArray& bytes) {
    const QByteArray byteOrder = bytes.mid(matHeaderSize - 2, 2);
    return bytes.startsWith("MATLAB") && (byteOrder == "IM" || byteOrder == "MI") &&
           bytes.mid(matHeaderSize - 4, 2).contains('\0');
}

QStringList checkMatFile(const QByteArray& bytes) {
    const std::string_view file(bytes.constData(), bytes.size());
    const bool isBigEndian = file[matHeaderSize - 2] == 'M';
    const int version = static_cast<quint8>(file[matHeaderSize - (isBigEndian ? 4 : 3)]);
    if (version != MAT_FT_MAT73 >> 8)
        return Mat5Checker(isBigEndian).check(file.substr(matHeaderSize));
    refuseHdf5Tables(file);
    return {};
}

Error damagedMatFile() {
    return unreadableFile(Text::tr("The MATLAB file is damaged."));
}

} // namespace dynomap
