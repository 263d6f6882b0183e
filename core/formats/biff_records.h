#pragma once

#include <QString>
#include <string_view>

namespace dynomap {

/// Steps through the records of an .xls workbook, and reads their fields on into any CONTINUE
/// records. Throws at an attempt to read past the end. [MS-XLS] 2.1.4.
class BiffRecords {
public:
    explicit BiffRecords(std::string_view stream) : stream_(stream) {}

    /// Moves to the next record, and returns its type.
    quint16 next();
    /// Makes the record at `offset` the next.
    void seek(size_t offset) { nextOffset_ = offset; }
    [[nodiscard]] size_t nextOffset() const { return nextOffset_; }
    /// The unread bytes, without those of CONTINUE records.
    [[nodiscard]] size_t remaining() const { return data_.size(); }
    [[nodiscard]] bool atRecordEnd() const { return data_.empty() && !continues(); }

    quint8 byte();
    quint16 word() { return static_cast<quint16>(integer(2)); }
    quint64 integer(int size);
    void skip(size_t size);
    QByteArray bytes(size_t size);
    /// A string of Excel 97 from its flags on, without its formatting. [MS-XLS] 2.5.293.
    QString unicodeString(size_t length);

private:
    [[nodiscard]] bool continues() const;
    void enterContinuation();

    std::string_view stream_;
    std::string_view data_;
    size_t nextOffset_ = 0;
};

} // namespace dynomap
