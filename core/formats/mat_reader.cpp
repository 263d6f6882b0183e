// Flattens the variables that matio reads into a list of plain arrays.

#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"
#include "core/formats/mat_file.h"
#include "core/formats/number_format.h"

#include <QFile>
#include <QTemporaryDir>
#include <charconv>
#include <cmath>
#include <matio.h>
#include <span>

namespace dynomap {
namespace {

size_t matCount(const matvar_t* variable) {
    if (variable == nullptr || variable->rank < 1 || variable->dims == nullptr)
        return 0;
    double count = 1;
    for (const size_t length : std::span(variable->dims, variable->rank))
        count = std::min(count * static_cast<double>(length), 1e12);
    return static_cast<size_t>(count);
}

/// The cells of a cell array, or the fields of each struct in turn.
std::span<matvar_t* const> matChildren(const matvar_t& variable) {
    if ((variable.class_type != MAT_C_STRUCT && variable.class_type != MAT_C_CELL) ||
        variable.data == nullptr)
        return {};
    return {static_cast<matvar_t* const*>(variable.data), variable.nbytes / sizeof(matvar_t*)};
}

bool isMatNumber(const matvar_t& variable) {
    return variable.class_type >= MAT_C_DOUBLE && variable.class_type <= MAT_C_UINT64 &&
           variable.isComplex == 0;
}

template <typename Stored>
std::span<const Stored> matData(const matvar_t& variable, size_t count) {
    if (variable.data == nullptr || variable.nbytes / sizeof(Stored) < count)
        throw damagedMatFile();
    return {static_cast<const Stored*>(variable.data), count};
}

/// The single-precision 0.1 means 0.1, and not 0.100000001490116.
double widenedSingle(float value) {
    std::array<char, 32> text{};
    double wide = value;
    std::from_chars(text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr,
                    wide);
    return wide;
}

std::vector<double> matNumbers(const matvar_t& variable) {
    const auto as = [&]<typename Stored>(Stored) {
        const auto data = matData<Stored>(variable, matCount(&variable));
        return std::vector<double>(data.begin(), data.end());
    };
    switch (variable.class_type) {
    case MAT_C_SINGLE: {
        std::vector<double> numbers = as(float{});
        for (double& number : numbers)
            number = widenedSingle(static_cast<float>(number));
        return numbers;
    }
    case MAT_C_INT8:
        return as(qint8{});
    case MAT_C_UINT8:
        return as(quint8{});
    case MAT_C_INT16:
        return as(qint16{});
    case MAT_C_UINT16:
        return as(quint16{});
    case MAT_C_INT32:
        return as(qint32{});
    case MAT_C_UINT32:
        return as(quint32{});
    case MAT_C_INT64:
        return as(int64_t{});
    case MAT_C_UINT64:
        return as(uint64_t{});
    default:
        return as(double{});
    }
}

/// The rows of a character array, which is stored column by column.
std::vector<std::string> matStrings(const matvar_t& variable) {
    const size_t count = matCount(&variable);
    if (count == 1 && (variable.data == nullptr || variable.nbytes == 0))
        return {std::string()};
    QString all;
    if (variable.data_type == MAT_T_UINT16 || variable.data_type == MAT_T_UTF16)
        all = QStringView(matData<char16_t>(variable, count).data(), count).toString();
    else if (variable.data_type == MAT_T_UTF8)
        all = QString::fromUtf8(matData<char>(variable, count).data(), variable.nbytes);
    else
        all = QString::fromLatin1(matData<char>(variable, count).data(), count);
    QStringList rows(static_cast<qsizetype>(variable.dims[0]));
    for (qsizetype index = 0; index < all.size(); ++index)
        rows[index % rows.size()] += all[index].isNull() ? QChar(' ') : all[index];
    std::vector<std::string> strings;
    for (const QString& row : std::as_const(rows))
        strings.push_back(row.trimmed().toStdString());
    return strings;
}

bool fitsOneMatCell(const matvar_t* variable) {
    return matCount(variable) == 0 || (isMatNumber(*variable) && matCount(variable) == 1) ||
           (variable->class_type == MAT_C_CHAR && variable->dims[0] == 1);
}

/// Fills `array` from variables that each fit one cell.
void gatherMatCells(const std::vector<const matvar_t*>& items, MatArray& array) {
    const bool hasText = std::ranges::any_of(
        items, [](const matvar_t* item) { return matCount(item) > 0 && !isMatNumber(*item); });
    for (const matvar_t* item : items) {
        const bool isEmpty = matCount(item) == 0;
        const double number = !isEmpty && isMatNumber(*item) ? matNumbers(*item).front() : NAN;
        if (!hasText)
            array.numbers.push_back(number);
        else if (!isEmpty && !isMatNumber(*item))
            array.cells.push_back(matStrings(*item).front());
        else
            array.cells.push_back(std::isnan(number) ? "" : numberCell(number));
    }
}

class MatFlattener {
public:
    MatContents contents;

    /// Before the data is read, so that memory is not spent on too much.
    void weigh(const matvar_t* variable) {
        if (variable == nullptr || variable->class_type == MAT_C_SPARSE)
            return;
        elements_ += matCount(variable);
        if (elements_ > limits::unpackedBytes / sizeof(double))
            throw tooLarge(Text::tr("The cells take more than the limit of %1 MB.")
                               .arg(limits::unpackedBytes >> 20));
        for (const matvar_t* child : matChildren(*variable))
            weigh(child);
    }

    void add(matvar_t* variable, const QStringList& scope, const QString& name) {
        Progress::checkpoint();
        if (variable == nullptr)
            return;
        const matio_classes kind = variable->class_type;
        const size_t count = matCount(variable);
        if (count == 0 && kind != MAT_C_OPAQUE)
            return;
        std::vector<size_t> shape;
        if (count > 0)
            shape.assign(variable->dims, variable->dims + variable->rank);
        if (shape.size() > 2)
            std::erase(shape, 1);
        const bool isFlat = shape.size() <= 2;
        shape.resize(2, 1);
        MatArray array{scope, name, shape[0], shape[1]};
        if (kind == MAT_C_STRUCT) {
            addStructs(*variable, scope + QStringList{name});
        } else if (kind == MAT_C_CELL && isFlat) {
            addCells(*variable, std::move(array));
        } else if (kind == MAT_C_CHAR && variable->rank == 2) {
            array.cells = matStrings(*variable);
            array.columns = 1;
            keep(std::move(array));
        } else if (isMatNumber(*variable) && isFlat) {
            array.numbers = matNumbers(*variable);
            keep(std::move(array));
        } else {
            contents.leftOut.append((scope + QStringList{name}).join('.'));
        }
    }

private:
    void keep(MatArray array) {
        if (contents.arrays.size() == limits::variables)
            throw tooLarge(
                Text::tr("There are more variables than the limit of %1.").arg(limits::variables));
        contents.arrays.push_back(std::move(array));
    }

    void addCells(const matvar_t& variable, MatArray array) {
        const auto cells = matChildren(variable);
        if (cells.size() != array.size())
            throw damagedMatFile();
        if (std::ranges::all_of(cells, fitsOneMatCell)) {
            gatherMatCells({cells.begin(), cells.end()}, array);
            return keep(std::move(array));
        }
        for (size_t index = 0; index < cells.size(); ++index)
            add(cells[index], array.scope, array.name + '{' + QString::number(index + 1) + '}');
    }

    /// An array of structs that hold single values is a table, with a struct for each row.
    void addStructs(matvar_t& variable, const QStringList& scope) {
        const auto values = matChildren(variable);
        const size_t count = matCount(&variable);
        const size_t fields = Mat_VarGetNumberOfFields(&variable);
        char* const* names = Mat_VarGetStructFieldnames(&variable);
        if (fields > 0 && (values.size() != count * fields || names == nullptr))
            throw damagedMatFile();
        const bool isTable = count > 1 && std::ranges::all_of(values, fitsOneMatCell);
        for (size_t field = 0; isTable && field < fields; ++field) {
            std::vector<const matvar_t*> column;
            for (size_t index = 0; index < count; ++index)
                column.push_back(values[index * fields + field]);
            MatArray array{scope, QString::fromUtf8(names[field]), count, 1};
            gatherMatCells(column, array);
            keep(std::move(array));
        }
        for (size_t index = 0; !isTable && index < values.size(); ++index) {
            QStringList inner = scope;
            if (count > 1)
                inner.last() += '(' + QString::number(index / fields + 1) + ')';
            add(values[index], inner, QString::fromUtf8(names[index % fields]));
        }
    }

    size_t elements_ = 0;
};

} // namespace

MatContents readMatFile(const QByteArray& bytes) {
    // matio would print what it finds wrong with a file.
    [[maybe_unused]] static const int silenced = Mat_LogInitFunc("dynomap", [](int, char*) {});
    MatFlattener flattener;
    QStringList unread = checkMatFile(bytes);
    const QTemporaryDir folder; // matio reads only named files.
    QFile copy(folder.filePath("data.mat"));
    if (!folder.isValid() || !copy.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        throw Error(writeFailure(&copy));
    writeAll(copy, bytes);
    copy.close();
    const std::unique_ptr<mat_t, int (*)(mat_t*)> file(
        Mat_Open(QFile::encodeName(copy.fileName()), MAT_ACC_RDONLY), Mat_Close);
    if (!file)
        throw damagedMatFile();
    const bool isHdf5 = Mat_GetVersion(file.get()) == MAT_FT_MAT73;
    while (const std::unique_ptr<matvar_t, void (*)(matvar_t*)> variable{
        Mat_VarReadNextInfo(file.get()), Mat_VarFree}) {
        const QString name = QString::fromUtf8(variable->name);
        const matio_classes kind = variable->class_type;
        // Objects have no true name here, and keep their data in variables of their own.
        if (name.isEmpty() || name.startsWith('#') || (kind == MAT_C_OPAQUE && !isHdf5))
            continue;
        unread.removeOne(name);
        if (kind != MAT_C_STRUCT && kind != MAT_C_CELL && kind != MAT_C_CHAR &&
            !isMatNumber(*variable)) {
            flattener.contents.leftOut.append(name);
            continue;
        }
        flattener.weigh(variable.get());
        if (matCount(variable.get()) > 0 && Mat_VarReadDataAll(file.get(), variable.get()) != 0)
            throw damagedMatFile();
        flattener.add(variable.get(), {}, name);
    }
    flattener.contents.leftOut += unread;
    // matio opens a cut HDF5 file, and finds nothing in it.
    if (isHdf5 && flattener.contents.arrays.empty() && flattener.contents.leftOut.isEmpty())
        throw damagedMatFile();
    return std::move(flattener.contents);
}

} // namespace dynomap
