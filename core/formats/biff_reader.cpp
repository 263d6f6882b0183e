// The records of Excel 5 and 95 (BIFF5) and of Excel 97 to 2003 (BIFF8): [MS-XLS] 2.4.

#include "core/base/progress.h"
#include "core/formats/biff_records.h"
#include "core/formats/encoding.h"
#include "core/formats/failures.h"
#include "core/formats/number_format.h"
#include "core/formats/workbook_builder.h"
#include "core/formats/workbooks.h"

#include <QHash>
#include <bit>

namespace dynomap {
namespace {

enum class BiffType : quint16 {
    Formula = 0x0006,
    Eof = 0x000a,
    Date1904 = 0x0022,
    FilePass = 0x002f,
    CodePage = 0x0042,
    BoundSheet = 0x0085,
    MulRk = 0x00bd,
    RString = 0x00d6,
    Xf = 0x00e0,
    MergeCells = 0x00e5,
    Sst = 0x00fc,
    LabelSst = 0x00fd,
    Number = 0x0203,
    Label = 0x0204,
    BoolErr = 0x0205,
    String = 0x0207,
    Row = 0x0208,
    Rk = 0x027e,
    Format = 0x041e,
    Bof = 0x0809,
};

/// 30 bits of an integer or of a double, perhaps times 100. [MS-XLS] 2.5.217.
double valueOfRk(quint64 rk) {
    const double value = (rk & 2) != 0 ? static_cast<qint32>(rk) >> 2
                                       : std::bit_cast<double>((rk & ~quint64{3}) << 32);
    return (rk & 1) != 0 ? value / 100 : value;
}

std::string biffErrorText(int code) {
    static const QHash<int, std::string> names{{0x00, "#NULL!"},  {0x07, "#DIV/0!"},
                                               {0x0f, "#VALUE!"}, {0x17, "#REF!"},
                                               {0x1d, "#NAME?"},  {0x24, "#NUM!"}};
    return names.value(code, "#N/A");
}

QString encodingOfCodePage(int page) {
    if (page == 10000 || page == 32768)
        return "macintosh";
    if (page == 0 || page == 367 || page == 1200 || page == 32769)
        return "windows-1252";
    if (page == 65001)
        return "UTF-8";
    return (page >= 874 ? "windows-" : "cp") + QString::number(page);
}

class BiffParser {
public:
    explicit BiffParser(std::string_view stream) : records_(stream), size_(stream.size()) {}

    QList<Grid> read() {
        constexpr quint16 biff8 = 0x0600;
        constexpr quint16 worksheet = 0x0010;
        const quint16 first = records_.next();
        if (first == 0x0009 || first == 0x0209 || first == 0x0409)
            throw unreadableFile(Text::tr("Workbooks of Excel 4 and earlier cannot be read."));
        if (BiffType{first} != BiffType::Bof)
            throw damagedWorkbook();
        isUnicode_ = records_.word() == biff8;
        if (records_.word() == worksheet) {
            readSheet({});
            return book_.finish();
        }
        for (BiffType type{}; (type = BiffType{records_.next()}) != BiffType::Eof;)
            readGlobalRecord(type);
        size_t consumed = 0;
        for (const Sheet& sheet : std::exchange(sheets_, {})) {
            records_.seek(sheet.offset);
            if (BiffType{records_.next()} != BiffType::Bof)
                throw damagedWorkbook();
            readSheet(sheet);
            consumed += records_.nextOffset() - sheet.offset;
            if (consumed > size_) // Sheets overlap.
                throw damagedWorkbook();
            Progress::report(static_cast<double>(consumed) / static_cast<double>(size_));
        }
        return book_.finish();
    }

private:
    struct Sheet {
        size_t offset = 0;
        bool isHidden = false;
        QString name;
    };
    struct Cell {
        quint16 row = 0, column = 0, style = 0;
        qint32 string = -1; ///< In `strings_`; none for a number.
        double number = 0;
    };

    /// `lengthSize` is the bytes of the count before it.
    std::string readString(int lengthSize) {
        const size_t length = records_.integer(lengthSize);
        if (isUnicode_)
            return records_.unicodeString(length).remove('\r').toStdString();
        const QByteArray bytes = records_.bytes(length).replace('\0', "").replace('\r', "");
        const bool isPlain = std::ranges::all_of(bytes, [](char c) { return (c & 0x80) == 0; });
        return (isPlain ? bytes : decodeText(bytes, encoding_).utf8).toStdString();
    }

    void readGlobalRecord(BiffType type) {
        switch (type) {
        case BiffType::FilePass:
            throw encryptedWorkbook();
        case BiffType::CodePage:
            encoding_ = encodingOfCodePage(records_.word());
            break;
        case BiffType::Date1904:
            counts1904_ = records_.word() != 0;
            break;
        case BiffType::Format: {
            const int id = records_.word();
            formats_.insert(id, NumberFormat::ofCode(readString(isUnicode_ ? 2 : 1)));
            break;
        }
        case BiffType::Xf:
            records_.skip(2);
            formatOfStyle_.append(records_.word());
            break;
        case BiffType::BoundSheet: {
            const size_t offset = records_.integer(4);
            const bool isHidden = (records_.byte() & 3) != 0;
            if (records_.byte() == 0) // Not a chart or macros.
                sheets_.push_back({offset, isHidden, QString::fromStdString(readString(1))});
            break;
        }
        case BiffType::Sst:
            records_.skip(4);
            for (quint64 left = records_.integer(4); left > 0 && !records_.atRecordEnd(); --left)
                strings_.push_back(readString(2));
            sharedCount_ = strings_.size();
            break;
        default:
            break;
        }
    }

    void readSheet(const Sheet& sheet) {
        book_.startSheet(sheet.name, sheet.isHidden);
        // A chart is a substream inside its sheet's, and holds copies of the cells that it plots.
        for (int depth = 1; depth > 0;) {
            const BiffType type{records_.next()};
            if (type == BiffType::Bof)
                ++depth;
            else if (type == BiffType::Eof)
                --depth;
            else if (depth == 1)
                readSheetRecord(type);
        }
        std::ranges::stable_sort(cells_, {}, &Cell::row);
        for (const Cell& cell : cells_) {
            const int id = formatOfStyle_.value(cell.style);
            book_.set(cell.row + 1, cell.column,
                      cell.string >= 0
                          ? strings_[cell.string]
                          : numberCell(cell.number, formats_.value(id, NumberFormat::builtIn(id)),
                                       counts1904_));
        }
        cells_.clear();
        awaitedString_.reset();
    }

    void readSheetRecord(BiffType type) {
        switch (type) {
        case BiffType::Number:
            addCell();
            cells_.back().number = std::bit_cast<double>(records_.integer(8));
            break;
        case BiffType::Rk:
            addCell();
            cells_.back().number = valueOfRk(records_.integer(4));
            break;
        case BiffType::MulRk:
            readRkRun();
            break;
        case BiffType::LabelSst: {
            addCell();
            const quint64 index = records_.integer(4);
            if (index >= sharedCount_)
                throw damagedWorkbook();
            cells_.back().string = static_cast<qint32>(index);
            break;
        }
        case BiffType::Label:
        case BiffType::RString:
            addCell();
            setText(readString(2));
            break;
        case BiffType::BoolErr: {
            addCell();
            const quint8 value = records_.byte();
            setText(records_.byte() != 0 ? biffErrorText(value) : value != 0 ? "TRUE" : "FALSE");
            break;
        }
        case BiffType::Formula:
            readFormula();
            break;
        case BiffType::String:
            if (const auto awaited = std::exchange(awaitedString_, std::nullopt))
                strings_[*awaited] = readString(2);
            break;
        case BiffType::Row:
            readRow();
            break;
        case BiffType::MergeCells:
            readMergedAreas();
            break;
        default: // A bare sheet states its own formats and code page.
            readGlobalRecord(type);
        }
    }

    void addCell() { cells_.push_back({records_.word(), records_.word(), records_.word()}); }

    void setText(std::string text) {
        cells_.back().string = static_cast<qint32>(strings_.size());
        strings_.push_back(std::move(text));
    }

    void readRkRun() {
        constexpr size_t entrySize = 6;
        const quint16 row = records_.word();
        for (quint16 column = records_.word(); records_.remaining() >= entrySize; ++column)
            cells_.push_back({row, column, records_.word(), -1, valueOfRk(records_.integer(4))});
    }

    /// A result that is no number hides in a NaN. [MS-XLS] 2.5.133.
    void readFormula() {
        enum Result : quint8 { InNextRecord, Boolean, Failure };
        addCell();
        const quint64 bits = records_.integer(8);
        const auto kind = static_cast<quint8>(bits);
        const auto value = static_cast<quint8>(bits >> 16);
        awaitedString_.reset();
        if (bits >> 48 != 0xffff) {
            cells_.back().number = std::bit_cast<double>(bits);
        } else if (kind == InNextRecord) {
            awaitedString_ = strings_.size();
            setText(uncomputedFormula);
        } else if (kind == Boolean) {
            setText(value != 0 ? "TRUE" : "FALSE");
        } else {
            setText(kind == Failure ? biffErrorText(value) : "");
        }
    }

    void readRow() {
        constexpr quint8 zeroHeight = 0x20;
        const int row = records_.word();
        records_.skip(10);
        if ((records_.byte() & zeroHeight) != 0)
            book_.hide(row + 1);
    }

    void readMergedAreas() {
        for (int left = records_.word(); left > 0; --left) {
            const int top = records_.word();
            const int bottom = records_.word();
            const int first = records_.word();
            const int last = records_.word();
            book_.merge(top + 1, first, bottom - top + 1, last - first + 1);
        }
    }

    BiffRecords records_;
    size_t size_;
    WorkbookBuilder book_;
    bool isUnicode_ = false;
    bool counts1904_ = false;
    QString encoding_ = "windows-1252";
    QHash<int, NumberFormat> formats_;
    QList<int> formatOfStyle_;
    std::vector<Sheet> sheets_;
    std::vector<std::string> strings_; ///< The shared ones, then those of single cells.
    size_t sharedCount_ = 0;
    std::vector<Cell> cells_; ///< Of the open sheet, which may list them in any order.
    std::optional<size_t> awaitedString_;
};

} // namespace

QList<Grid> readBiff(const QByteArray& stream) {
    return BiffParser({stream.constData(), static_cast<size_t>(stream.size())}).read();
}

} // namespace dynomap
