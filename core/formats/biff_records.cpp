#include "core/formats/biff_records.h"

#include "core/base/progress.h"
#include "core/formats/workbooks.h"

#include <QtEndian>

namespace dynomap {
namespace {

constexpr size_t biffHeaderSize = 4;
constexpr quint16 biffContinue = 0x003c;

} // namespace

quint16 BiffRecords::next() {
    Progress::checkpoint();
    if (nextOffset_ + biffHeaderSize > stream_.size())
        throw damagedWorkbook();
    const char* const header = stream_.data() + nextOffset_;
    const size_t size = qFromLittleEndian<quint16>(header + 2);
    data_ = stream_.substr(nextOffset_ + biffHeaderSize, size);
    if (data_.size() != size)
        throw damagedWorkbook();
    nextOffset_ += biffHeaderSize + size;
    return qFromLittleEndian<quint16>(header);
}

bool BiffRecords::continues() const {
    return nextOffset_ + biffHeaderSize <= stream_.size() &&
           qFromLittleEndian<quint16>(stream_.data() + nextOffset_) == biffContinue;
}

void BiffRecords::enterContinuation() {
    while (data_.empty()) {
        if (!continues())
            throw damagedWorkbook();
        next();
    }
}

quint8 BiffRecords::byte() {
    enterContinuation();
    const auto value = static_cast<quint8>(data_.front());
    data_.remove_prefix(1);
    return value;
}

quint64 BiffRecords::integer(int size) {
    quint64 value = 0;
    for (int index = 0; index < size; ++index)
        value |= quint64{byte()} << (8 * index);
    return value;
}

void BiffRecords::skip(size_t size) {
    while (size > 0) {
        enterContinuation();
        const size_t step = std::min(size, data_.size());
        data_.remove_prefix(step);
        size -= step;
    }
}

QByteArray BiffRecords::bytes(size_t size) {
    QByteArray content;
    while (size-- > 0)
        content += static_cast<char>(byte());
    return content;
}

QString BiffRecords::unicodeString(size_t length) {
    constexpr quint8 wide = 0x01;
    constexpr quint8 phonetic = 0x04;
    constexpr quint8 rich = 0x08;
    if (length == 0 && data_.empty()) // Some writers give an empty string no flags.
        return {};
    quint8 flags = byte();
    const size_t runs = (flags & rich) != 0 ? word() : 0;
    const size_t phoneticSize = (flags & phonetic) != 0 ? integer(4) : 0;
    QString text;
    while (length-- > 0) {
        // Each continuation states anew how wide its characters are.
        while (data_.empty())
            flags = byte();
        text += QChar((flags & wide) != 0 ? word() : quint16{byte()});
    }
    skip(4 * runs + phoneticSize);
    return text;
}

} // namespace dynomap
