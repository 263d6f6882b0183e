#include "tests/cell/file_writers.h"
#include "tests/cell/scratch_file.h"

#include <algorithm>
#include <array>
#include <matio.h>
#include <memory>
#include <utility>
#include <vector>

namespace dynomap::cell {
namespace {

using MatVariable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

MatVariable vectorOf(const Sheet& sheet, qsizetype column, bool liesFlat) {
    std::vector<double> values;
    for (const Line& line : sheet.lines.mid(1))
        values.push_back(line[column].number.value_or(0));
    std::array<size_t, 2> size{values.size(), 1};
    if (liesFlat)
        std::swap(size[0], size[1]);
    return {Mat_VarCreate(qUtf8Printable(sheet.lines.first()[column].text), MAT_C_DOUBLE,
                          MAT_T_DOUBLE, 2, size.data(), values.data(), 0),
            Mat_VarFree};
}

MatVariable structOf(std::vector<MatVariable> members) {
    std::array<size_t, 2> size{1, 1};
    MatVariable whole(Mat_VarCreateStruct("test", 2, size.data(), nullptr, 0), Mat_VarFree);
    for (MatVariable& member : members) {
        const QByteArray name = member->name;
        Mat_VarAddStructField(whole.get(), name.constData());
        Mat_VarSetStructFieldByName(whole.get(), name.constData(), 0, member.release());
    }
    return whole;
}

} // namespace

QByteArray matOf(const Sheet& sheet, bool isInStruct, Dice& dice) {
    const bool liesFlat = dice.chance(0.4);
    const auto compression = dice.chance(0.5) ? MAT_COMPRESSION_ZLIB : MAT_COMPRESSION_NONE;
    std::vector<MatVariable> variables;
    for (qsizetype column = 0; column < sheet.lines.first().size(); ++column)
        variables.push_back(vectorOf(sheet, column, liesFlat));
    if (isInStruct) {
        MatVariable whole = structOf(std::exchange(variables, {}));
        variables.push_back(std::move(whole));
    }
    return bytesWrittenBy([&](const char* path) {
        const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
            Mat_CreateVer(path, nullptr, MAT_FT_MAT5), Mat_Close);
        return file && std::ranges::all_of(variables, [&](const MatVariable& variable) {
                   return Mat_VarWrite(file.get(), variable.get(), compression) == 0;
               });
    });
}

} // namespace dynomap::cell
