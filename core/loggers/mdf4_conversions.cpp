#include "core/loggers/mdf4_blocks.h"

namespace dynomap {
namespace {

/// In a CC block, the links to the texts and conversions of a table start here.
constexpr int mdf4FirstReference = 4;

/// Triples of low, high and value, and then the default.
RawConversion mdf4RangesToValues(const Values& p, bool isInteger) {
    if (p.size() % 3 != 1)
        throw Unreadable::damaged();
    const auto constant = [](double value) {
        return std::make_shared<RawConversion>(polynomialConversion({value}));
    };
    QList<ConversionRow> rows;
    for (qsizetype i = 0; i + 3 < p.size(); i += 3)
        rows.append({p[i], p[i + 1], {}, constant(p[i + 2])});
    return rangeConversion(rows, {0, 0, {}, constant(p.last())}, isInteger, {});
}

/// A value for each text, and then the default.
RawConversion mdf4TextsToValues(const QStringList& texts, const Values& p) {
    if (p.size() != texts.size() + 1)
        throw Unreadable::damaged();
    RawConversion conversion;
    conversion.numberOfText = [texts, p](const QString& text) {
        const double value = p.value(texts.indexOf(text), p.last());
        return std::isfinite(value) ? value : blank;
    };
    return conversion;
}

/// Pairs of texts, and then the default. An empty result leaves the text as it is.
RawConversion mdf4TextsToTexts(const QStringList& texts) {
    if (texts.size() % 2 != 1)
        throw Unreadable::damaged();
    RawConversion conversion;
    conversion.textOfText = [texts](const QString& text) {
        qsizetype i = 0;
        while (i + 1 < texts.size() && texts[i] != text)
            i += 2;
        const QString& result = texts[std::min(i + 1, texts.size() - 1)];
        return result.isEmpty() ? text : result;
    };
    return conversion;
}

} // namespace

SharedConversion Mdf4Blocks::conversion(qint64 offset, bool isInteger, const QString& unit,
                                        int depth) {
    constexpr int deepest = 8;
    const std::tuple key{offset, isInteger, unit};
    if (const auto known = conversions_.find(key); known != conversions_.end())
        return known->second;
    if (depth > deepest)
        throw Unreadable::damaged();
    RawConversion read;
    if (offset != 0) {
        const Mdf4Block cc = block(offset, "CC");
        const QString ownUnit = text(cc.link(1));
        read = readConversion(cc, isInteger, unit.isEmpty() ? ownUnit : unit, depth);
        if (!ownUnit.isEmpty())
            read.unit = ownUnit;
    }
    return conversions_[key] = std::make_shared<RawConversion>(std::move(read));
}

RawConversion Mdf4Blocks::readConversion(const Mdf4Block& cc, bool isInteger, const QString& unit,
                                         int depth) {
    Values p;
    for (int i = 0; i < cc.fields.at<quint16>(6); ++i)
        p.append(cc.fields.at<double>(24 + 8 * i));
    const auto row = [&](double low, double high, qsizetype reference) -> ConversionRow {
        const qint64 link = cc.link(mdf4FirstReference + reference);
        if (link != 0 && head(link).id == "CC")
            return {low, high, {}, conversion(link, isInteger, {}, depth + 1)};
        return {low, high, text(link)};
    };
    const auto texts = [&] {
        QStringList all;
        for (int i = 0; i < cc.fields.at<quint16>(4); ++i)
            all.append(text(cc.link(mdf4FirstReference + i)));
        return all;
    };
    switch (const int type = cc.fields.at<quint8>(0)) {
    case 0:
    case 11: // Names for bits; the number is kept.
        return {};
    case 1:
        if (p.size() < 2)
            throw Unreadable::damaged();
        return polynomialConversion(p.first(2));
    case 2:
        return rationalConversion(p);
    case 3:
        return formulaConversion(text(cc.link(mdf4FirstReference)));
    case 4:
    case 5:
        return tableConversion(p, type == 4);
    case 6:
        return mdf4RangesToValues(p, isInteger);
    case 7:
    case 8: {
        const int perRow = type == 7 ? 1 : 2;
        QList<ConversionRow> rows;
        for (qsizetype i = 0; i < p.size() / perRow; ++i)
            rows.append(row(p[i * perRow], p[(i + 1) * perRow - 1], i));
        return rangeConversion(rows, row(0, 0, rows.size()), isInteger, unit);
    }
    case 9:
        return mdf4TextsToValues(texts(), p);
    case 10:
        return mdf4TextsToTexts(texts());
    default:
        throw Unreadable(Text::tr("conversions of type %1 are not supported").arg(type));
    }
}

} // namespace dynomap
