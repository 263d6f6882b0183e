#include "core/reduce/evaluator.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/reduce/block_evaluator.h"

#include <QHash>
#include <array>
#include <memory>
#include <muParser.h>
#include <mutex>
#include <numbers>
#include <span>

namespace dynomap {
namespace {

struct Compiled {
    mu::Parser parser;
    std::vector<double> variables;
    std::unique_ptr<BlockEvaluator> blocks; ///< Made when a long column first needs it.
};

/// Parsers are costly to make and cannot be shared between threads, so each is lent out and kept.
class ParserPool {
public:
    std::shared_ptr<Compiled> borrow(const Rule& rule) {
        QString key = rule.equation;
        for (const RuleInput& input : rule.inputs)
            key += ' ' + input.symbol;
        const std::lock_guard lock(mutex_);
        if (idle_.size() > 2000) // Each keystroke in a formula makes a new equation.
            idle_.clear();
        QList<std::shared_ptr<Compiled>>& idle = idle_[key];
        const std::shared_ptr<Compiled> owner = idle.isEmpty() ? compile(rule) : idle.takeLast();
        return {owner.get(), [this, key, owner](Compiled*) {
                    const std::lock_guard returning(mutex_);
                    idle_[key].append(owner);
                }};
    }

private:
    /// Under the lock, because muParser reads numbers through a shared locale object.
    static std::shared_ptr<Compiled> compile(const Rule& rule) {
        auto compiled = std::make_shared<Compiled>();
        compiled->variables.resize(rule.inputs.size());
        if (rule.iterate)
            return compiled;
        compiled->parser.DefineConst("pi", std::numbers::pi);
        compiled->parser.DefineConst("undefined", blank);
        for (int i = 0; i < rule.inputs.size(); ++i)
            compiled->parser.DefineVar(rule.inputs[i].symbol.toStdString(),
                                       &compiled->variables[i]);
        compiled->parser.SetExpr(rule.equation.toStdString());
        compiled->parser.Eval();
        return compiled;
    }

    std::mutex mutex_;
    QHash<QString, QList<std::shared_ptr<Compiled>>> idle_;
};

/// Takes whole blocks of points, and returns how many points that was.
DYNOMAP_WIDE_LOOPS qsizetype evaluateBlocks(BlockEvaluator& blocks, const Unit& unit,
                                            const QList<Operand>& operands,
                                            std::span<double> result) {
    constexpr int size = BlockEvaluator::blockSize;
    qsizetype first = 0;
    for (; blocks.isUsable() && first + size <= std::ssize(result); first += size) {
        std::array<double, size> sums{}; // Blank where any operand is.
        for (int k = 0; k < operands.size(); ++k) {
            double* const __restrict to = blocks.input(k);
            const double* const __restrict from = operands[k].values.constData();
            const double scale = operands[k].scale;
            const double offset = operands[k].offset;
            if (operands[k].values.size() == 1) {
                std::fill_n(to, size, from[0] * scale + offset);
                continue;
            }
            for (int i = 0; i < size; ++i)
                sums[i] += to[i] = from[first + i] * scale + offset;
        }
        const double* const values = blocks.run();
        double* const __restrict out = result.data() + first;
        const double scale = unit.scale;
        const double offset = unit.offset;
        for (int i = 0; i < size; ++i) {
            // Zero times what is blank or infinite is blank, so no branch is needed.
            const double value = values[i] * scale + offset + 0 * (values[i] + sums[i]);
            out[i] = isBlank(out[i]) ? value : out[i];
        }
    }
    return first;
}

ParserPool& parserPool() {
    static ParserPool pool;
    return pool;
}

} // namespace

void evaluate(const Rule& rule, const QList<Operand>& operands, Values& result) {
    const std::shared_ptr<Compiled> compiled = parserPool().borrow(rule);
    struct Feed {
        const double* from;
        double* to;
        double scale, offset;
    };
    std::vector<Feed> feeds;
    for (int i = 0; i < operands.size(); ++i) {
        const Operand& operand = operands[i];
        if (operand.values.size() == result.size()) {
            feeds.push_back({operand.values.constData(), &compiled->variables[i], operand.scale,
                             operand.offset});
            continue;
        }
        compiled->variables[i] = operand.values[0] * operand.scale + operand.offset;
        if (isBlank(compiled->variables[i]))
            return;
    }
    double* const out = result.data();
    const qsizetype count = result.size();
    Progress::checkpoint();
    const bool isLong = count >= BlockEvaluator::blockSize && !rule.iterate;
    if (isLong && !compiled->blocks)
        compiled->blocks = std::make_unique<BlockEvaluator>(compiled->parser, compiled->variables);
    for (qsizetype row =
             isLong ? evaluateBlocks(*compiled->blocks, *rule.unit, operands, {out, out + count})
                    : 0;
         row < count; ++row) {
        if (!isBlank(out[row]))
            continue;
        double sum = 0; // Blank if any operand is.
        for (const Feed& feed : feeds)
            sum += * feed.to = feed.from[row] * feed.scale + feed.offset;
        if (isBlank(sum))
            continue;
        const double value =
            rule.iterate ? rule.iterate(compiled->variables.data()) : compiled->parser.Eval();
        if (std::isfinite(value))
            out[row] = rule.unit->toBase(value);
    }
}

QString syntaxError(const Rule& rule) {
    try {
        if (parserPool().borrow(rule)->parser.GetNumResults() != 1)
            return Text::tr(
                "A comma separates a function's arguments; write decimals with a point.");
        return {};
    } catch (const mu::ParserError& error) {
        switch (error.GetCode()) {
        case mu::ecUNEXPECTED_EOF:
        case mu::ecEMPTY_EXPRESSION:
            return Text::tr("The formula is incomplete.");
        case mu::ecMISSING_PARENS:
            return Text::tr("A closing parenthesis is missing.");
        case mu::ecTOO_MANY_PARAMS:
        case mu::ecTOO_FEW_PARAMS:
            return Text::tr("A function has the wrong number of arguments.");
        case mu::ecUNEXPECTED_VAR:
        case mu::ecUNEXPECTED_VAL:
            return Text::tr("An operator is missing between two values.");
        default:
            return Text::tr("The formula cannot be read near \"%1\".")
                .arg(QString::fromStdString(error.GetToken()).trimmed());
        }
    }
}

const QStringList& builtInNames() {
    static const QStringList names{"abs", "sqrt", "exp",  "ln",   "log10", "sin",      "cos",
                                   "tan", "asin", "acos", "atan", "atan2", "min",      "max",
                                   "avg", "sum",  "sign", "rint", "pi",    "undefined"};
    return names;
}

} // namespace dynomap
