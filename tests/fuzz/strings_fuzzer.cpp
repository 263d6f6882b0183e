#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/cycle/cycle.h"
#include "core/export/map_export.h"
#include "core/formats/cells.h"
#include "core/names/headers.h"
#include "core/reduce/formulas.h"

using namespace dynomap;

/// The parsers of single values: numbers, dates, units, headings, settings, breakpoints, cycle
/// modes and formulas.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const QString text =
        QString::fromUtf8(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    if (const auto number =
            parseNumber(text, size % 2 == 0 ? DecimalMark::Point : DecimalMark::Comma)) {
        const double again = plainNumber(number->value).toDouble();
        if (std::abs(again - number->value) > 1e-9 * std::abs(number->value) + 1e-300)
            std::abort();
    }
    QStringList dates = text.split('\n');
    normaliseDates(dates);
    clockSeconds(text);
    recognise(Heading::parse(text));
    const QList<std::function<void()>> throwing{
        [&] { checkedSetting("engine.displacement", text); }, [&] { parseBreakpoints(text); },
        [&] { parseModeSpeed(text); }, [&] { parseModeLoad(text); },
        [&] {
            Session session;
            session.points.resize(300);
            session.columnFor("speed").values.fill(1000);
            defineFormula(session, {"own", {}, text});
            std::ignore = Reduction(session).values("own");
        }};
    for (const auto& parse : throwing) {
        try {
            parse();
        } catch (const Error&) {
            continue;
        }
    }
    return 0;
}
