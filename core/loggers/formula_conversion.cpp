#include "core/loggers/conversion.h"
#include "core/loggers/reading_notes.h"

#include <QRegularExpression>
#include <muParser.h>
#include <mutex>

namespace dynomap {
namespace {

class RawFormula {
public:
    /// Throws mu::ParserError.
    explicit RawFormula(const QString& formula) {
        parser_.DefineVar("x", &x_);
        parser_.DefineVar("x1", &x_);
        parser_.DefineFun(
            "pow", +[](double base, double power) { return std::pow(base, power); });
        parser_.DefineFun(
            "floor", +[](double x) { return std::floor(x); });
        parser_.DefineFun(
            "ceil", +[](double x) { return std::ceil(x); });
        parser_.SetExpr(formula.toLower().replace("**", "^").replace("arc", "a").toStdString());
        parser_.Eval();
        // "X*0,5" would be a list, whose value is 5.
        if (parser_.GetNumResults() != 1)
            throw mu::ParserError(mu::ecUNEXPECTED_ARG_SEP);
    }

    double at(double x) {
        const std::lock_guard lock(mutex_);
        x_ = x;
        return parser_.Eval();
    }

private:
    std::mutex mutex_;
    mu::Parser parser_;
    double x_ = 1;
};

} // namespace

RawConversion formulaConversion(const QString& formula) {
    static const QRegularExpression foreignOrAssignment("[^ -~\\s]|\"|(?<![<>=!])=(?!=)");
    static const QRegularExpression ambiguous("\\^|\\blog\\s*\\(",
                                              QRegularExpression::CaseInsensitiveOption);
    const auto notUnderstood = [&] {
        return Unreadable(Text::tr("the formula \"%1\" is not understood").arg(formula.left(80)));
    };
    if (formula.contains(foreignOrAssignment))
        throw notUnderstood();
    RawConversion conversion;
    try {
        conversion.number = [compiled = std::make_shared<RawFormula>(formula)](double x) {
            return compiled->at(x);
        };
    } catch (const mu::ParserError&) {
        throw notUnderstood();
    }
    if (formula.contains(ambiguous))
        conversion.doubt = Text::tr("in its formula, ^ is read as a power and log as the natural "
                                    "logarithm, which not every program means by them");
    return conversion;
}

} // namespace dynomap
