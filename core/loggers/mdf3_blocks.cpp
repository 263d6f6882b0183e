#include "core/loggers/mdf3_blocks.h"

namespace dynomap {
namespace {

constexpr qint64 mdf3ParameterCountAt = 44;
constexpr qint64 mdf3ParametersAt = 46;

Values mdf3Parameters(const HeaderFields& cc, int count) {
    Values parameters;
    for (int i = 0; i < count; ++i)
        parameters.append(cc.at<double>(mdf3ParametersAt + 8 * i));
    return parameters;
}

QString mdf3Ambiguity() {
    return Text::tr("programs differ on how its conversion is applied, so compare a value with "
                    "the logger's own display");
}

/// The sixth parameter folds large raw values to negative ones, as in two's complement.
RawConversion mdf3Polynomial(const Values& p) {
    RawConversion conversion;
    conversion.number = [p](double raw) {
        const double x = raw - p[4] - (raw > p[5] / 2 - 1 ? p[5] : 0);
        return (p[1] - p[3] * x) / (p[2] * x - p[0]);
    };
    if (p[5] != 0)
        conversion.doubt = mdf3Ambiguity();
    return conversion;
}

/// As asammdf now reads them. Its earlier versions swap the two functions.
RawConversion mdf3Transcendental(const Values& p, bool isExponential) {
    if (p[3] != 0 && p[0] != 0)
        throw Unreadable::damaged();
    RawConversion conversion;
    conversion.number = [p, isExponential](double raw) {
        const bool isFirstForm = p[3] == 0;
        const double x =
            isFirstForm ? ((raw - p[6]) * p[5] - p[2]) / p[0] : (p[2] / (raw - p[6]) - p[5]) / p[3];
        return (isExponential ? std::exp(x) : std::log(x)) / (isFirstForm ? p[1] : p[4]);
    };
    conversion.doubt = mdf3Ambiguity();
    return conversion;
}

RawConversion mdf3TextTable(const HeaderFields& cc, const QString& unit) {
    QList<ConversionRow> rows;
    for (int i = 0; i < cc.at<quint16>(mdf3ParameterCountAt); ++i) {
        const qint64 at = mdf3ParametersAt + 40 * i;
        rows.append({cc.at<double>(at), cc.at<double>(at), loggedText(cc.slice(at + 8, 32))});
    }
    return rangeConversion(rows, {}, true, unit);
}

} // namespace

HeaderFields Mdf3Blocks::block(qint64 offset, const char* id) {
    const HeaderFields head{walk.read(offset, 4), isBigEndian_};
    if (!head.bytes.startsWith(id) || head.at<quint16>(2) < 4)
        throw Unreadable::damaged();
    walk.noteBlock(offset);
    return {walk.read(offset, head.at<quint16>(2)), isBigEndian_};
}

QString Mdf3Blocks::text(qint64 offset) {
    if (offset != 0 && !texts_.contains(offset))
        texts_.insert(offset, loggedText(block(offset, "TX").bytes.mid(4)));
    return texts_.value(offset);
}

SharedConversion Mdf3Blocks::conversion(qint64 offset) {
    if (!conversions_.contains(offset)) {
        RawConversion read;
        if (offset != 0) {
            const HeaderFields cc = block(offset, "CC");
            const QString unit = loggedText(cc.slice(22, 20));
            read = readConversion(cc, unit);
            read.unit = unit;
        }
        conversions_.insert(offset, std::make_shared<RawConversion>(std::move(read)));
    }
    return conversions_.value(offset);
}

RawConversion Mdf3Blocks::readConversion(const HeaderFields& cc, const QString& unit) {
    switch (const int type = cc.at<quint16>(42)) {
    case 0:
        return polynomialConversion(mdf3Parameters(cc, 2));
    case 1:
    case 2:
        return tableConversion(mdf3Parameters(cc, 2 * cc.at<quint16>(mdf3ParameterCountAt)),
                               type == 1);
    case 6:
        return mdf3Polynomial(mdf3Parameters(cc, 6));
    case 7:
    case 8:
        return mdf3Transcendental(mdf3Parameters(cc, 7), type == 7);
    case 9:
        return rationalConversion(mdf3Parameters(cc, 6));
    case 10:
        return formulaConversion(loggedText(cc.bytes.mid(mdf3ParametersAt)));
    case 11:
        return mdf3TextTable(cc, unit);
    case 12:
        return readTextRanges(cc, unit);
    case 0xffff:
        return {};
    default:
        throw Unreadable(Text::tr("conversions of type %1 are not supported").arg(type));
    }
}

RawConversion Mdf3Blocks::readTextRanges(const HeaderFields& cc, const QString& unit) {
    QList<ConversionRow> rows;
    for (int i = 0; i < cc.at<quint16>(mdf3ParameterCountAt); ++i) {
        const qint64 at = mdf3ParametersAt + 20 * i;
        ConversionRow row{cc.at<double>(at), cc.at<double>(at + 8), text(cc.at<quint32>(at + 16))};
        // CANape writes the default conversion as text: NAME "2*{X}+1".
        if (i == 0 && row.text.contains("{X}")) {
            QString formula = row.text.contains('"') ? row.text.section('"', 1, 1) : row.text;
            row.nested =
                std::make_shared<RawConversion>(formulaConversion(formula.replace("{X}", "X")));
        }
        rows.append(row);
    }
    return rangeConversion(rows.mid(1), rows.value(0), true, unit);
}

} // namespace dynomap
