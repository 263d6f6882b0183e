#include "core/loggers/conversion.h"

#include "core/base/numbers.h"
#include "core/loggers/reading_notes.h"

#include <QHash>
#include <numeric>

namespace dynomap {
namespace {

/// "-" and the like stand for no unit.
bool namesQuantity(const QString& unit) {
    return std::ranges::any_of(unit, [](QChar c) { return c.isLetter() || c == '%' || c == u'°'; });
}

} // namespace

void RawConversion::apply(Values& values) const {
    for (double& value : values) {
        const double converted = number && std::isfinite(value) ? number(value) : value;
        value = std::isfinite(converted) ? converted : blank;
    }
}

RawConversion polynomialConversion(const Values& coefficients) {
    if (coefficients.isEmpty())
        throw Unreadable::damaged();
    RawConversion conversion;
    if (coefficients.size() == 2) {
        conversion.number = [offset = coefficients[0], factor = coefficients[1]](double x) {
            return offset + factor * x;
        };
        return conversion;
    }
    conversion.number = [coefficients](double x) {
        return std::accumulate(coefficients.rbegin(), coefficients.rend(), 0.0,
                               [x](double sum, double next) { return sum * x + next; });
    };
    return conversion;
}

RawConversion rationalConversion(const Values& p) {
    if (p.size() < 6)
        throw Unreadable::damaged();
    RawConversion conversion;
    conversion.number = [p](double x) {
        return ((p[0] * x + p[1]) * x + p[2]) / ((p[3] * x + p[4]) * x + p[5]);
    };
    return conversion;
}

RawConversion tableConversion(const Values& pairs, bool interpolates) {
    using Pair = std::pair<double, double>;
    QList<Pair> table;
    for (qsizetype i = 0; i + 1 < pairs.size(); i += 2)
        table.append({pairs[i], pairs[i + 1]});
    if (table.isEmpty() || std::ranges::any_of(table, isBlank, &Pair::first))
        throw Unreadable::damaged();
    std::ranges::stable_sort(table, {}, &Pair::first);
    RawConversion conversion;
    conversion.number = [table, interpolates](double x) {
        const auto above = std::ranges::upper_bound(table, x, {}, &Pair::first);
        if (above == table.begin())
            return above->second;
        const Pair& below = *(above - 1);
        if (above == table.end() || x == below.first)
            return below.second;
        const double share = (x - below.first) / (above->first - below.first);
        if (interpolates)
            return below.second + share * (above->second - below.second);
        return share <= 0.5 ? below.second : above->second;
    };
    return conversion;
}

RawConversion rangeConversion(const QList<ConversionRow>& rows, const ConversionRow& otherwise,
                              bool includesHigh, const QString& unit) {
    QList<ConversionRow> table = rows;
    table.append(otherwise);
    RawConversion conversion;
    bool givesNumbers = false;
    for (const ConversionRow& row : std::as_const(table)) {
        if (!row.nested)
            continue;
        givesNumbers = givesNumbers || !row.nested->text;
        if (!row.nested->unit.isEmpty())
            conversion.unit = row.nested->unit;
        if (!row.nested->doubt.isEmpty())
            conversion.doubt = row.nested->doubt;
    }
    if (!givesNumbers && !otherwise.nested && otherwise.text.isEmpty() && namesQuantity(unit)) {
        table.last().nested = std::make_shared<RawConversion>();
        givesNumbers = true;
    }
    const auto rowOf = [table, includesHigh](double x) -> const ConversionRow& {
        return *std::find_if(table.begin(), table.end() - 1, [=](const ConversionRow& row) {
            return x == row.low || (x > row.low && (includesHigh ? x <= row.high : x < row.high));
        });
    };
    if (givesNumbers) {
        conversion.number = [rowOf](double x) {
            const SharedConversion& nested = rowOf(x).nested;
            if (!nested || nested->text)
                return blank;
            return nested->number ? nested->number(x) : x;
        };
    } else {
        conversion.text = [rowOf](double x) {
            const ConversionRow& row = rowOf(x);
            if (row.nested)
                return row.nested->text(x);
            return row.text.isEmpty() ? plainNumber(x) : row.text;
        };
    }
    return conversion;
}

double secondsPerUnit(const QString& unit) {
    static const QHash<QString, double> seconds{{"s", 1},
                                                {"sec", 1},
                                                {"second", 1},
                                                {"seconds", 1},
                                                {"ms", 1e-3},
                                                {"msec", 1e-3},
                                                {"us", 1e-6},
                                                {"µs", 1e-6},
                                                {"μs", 1e-6},
                                                {"ns", 1e-9},
                                                {"min", 60},
                                                {"minutes", 60},
                                                {"h", 3600},
                                                {"hours", 3600},
                                                {"milliseconds", 1e-3},
                                                {"microseconds", 1e-6}};
    return seconds.value(unit.toLower(), blank);
}

} // namespace dynomap
