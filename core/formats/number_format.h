#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace dynomap {

/// What a spreadsheet's number format says about the meaning of the number.
struct NumberFormat {
    enum Kind {
        Plain,
        Percent,
        Date,
        Clock,   ///< Hours wrap at 24.
        Duration ///< Hours run on, as in [h]:mm.
    };
    Kind kind = Plain;
    int decimals = 0; ///< As shown, which tells how precise a reading of 323.0 is.

    /// From a code such as "0.0%" or "[h]:mm:ss".
    static NumberFormat ofCode(std::string_view code);
    /// One that Excel knows by its number, without a code in the file.
    static NumberFormat builtIn(int id);
};

/// A grid's cell: a stored number, perhaps with "%"; an ISO date; or "H:MM:SS" with any fraction.
/// Dates and times are given in days, counted as Excel does.
std::string numberCell(double value, NumberFormat format = {}, bool counts1904 = false);

/// The same from the number as XML writes it. What is no number is returned as it is.
std::string numberCell(std::string_view text, NumberFormat format = {}, bool counts1904 = false);

/// The same from an ISO 8601 date, time or duration. What is none is returned as it is.
std::string momentCell(std::string_view iso, NumberFormat format);

/// The whole of `text` as a finite number in XML's notation.
std::optional<double> xmlNumber(std::string_view text);

} // namespace dynomap
