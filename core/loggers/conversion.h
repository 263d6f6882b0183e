#pragma once

#include "core/base/values.h"

#include <QString>
#include <functional>
#include <memory>

namespace dynomap {

/// From what is stored to what it means. With no function set, the two are the same.
struct RawConversion {
    std::function<double(double)> number;
    std::function<QString(double)> text; ///< Set where the numbers are codes for texts.
    std::function<double(const QString&)> numberOfText;
    std::function<QString(const QString&)> textOfText;
    QString unit;
    QString doubt; ///< A clause, where programs differ on what the conversion means.

    /// In place. What is not finite, before or after, becomes a blank.
    void apply(Values& values) const;
};

/// Shared, as thousands of channels and table rows may name the same one.
using SharedConversion = std::shared_ptr<const RawConversion>;

/// A row of a table from ranges of raw values to a text, or to a further conversion.
struct ConversionRow {
    double low = 0;
    double high = 0;
    QString text = {};
    SharedConversion nested = {};
};

// These throw Unreadable where the parameters make no conversion.

/// The constant term comes first.
RawConversion polynomialConversion(const Values& coefficients);
/// (p0 x² + p1 x + p2) / (p3 x² + p4 x + p5)
RawConversion rationalConversion(const Values& p);
/// Of pairs of raw and physical value: interpolated, or else the nearest. The ends hold beyond.
RawConversion tableConversion(const Values& pairs, bool interpolates);
/// Gives numbers where any row has a nested conversion to numbers, and its texts are then blanks.
/// So it does where only some codes of a quantity in `unit` have a text, such as "not available".
RawConversion rangeConversion(const QList<ConversionRow>& rows, const ConversionRow& otherwise,
                              bool includesHigh, const QString& unit);
/// A formula in X or X1.
RawConversion formulaConversion(const QString& formula);

/// Blank where `unit` is not one of time.
double secondsPerUnit(const QString& unit);

} // namespace dynomap
