#include "core/reduce/block_evaluator.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace dynomap {
namespace {

template <typename Function>
void fillBlock(double* __restrict out, const double* __restrict in, const Function& function) {
    for (int i = 0; i < BlockEvaluator::blockSize; ++i)
        out[i] = function(out[i], in[i]);
}

} // namespace

BlockEvaluator::BlockEvaluator(const mu::ParserBase& parser, const std::vector<double>& variables)
    : program_(parser.GetByteCode().GetBase()), firstVariable_(variables.data()),
      inputs_(variables.size() * blockSize),
      stack_((parser.GetByteCode().GetSize() + 1) * blockSize) {
    for (const mu::SToken* step = program_; step->Cmd != mu::cmEND; ++step) {
        static const std::vector<mu::ECmdCode> known{
            mu::cmVAL, mu::cmVAR, mu::cmVARMUL, mu::cmADD, mu::cmSUB,  mu::cmMUL,  mu::cmDIV,
            mu::cmPOW, mu::cmGT,  mu::cmGE,     mu::cmIF,  mu::cmELSE, mu::cmENDIF};
        isUsable_ = isUsable_ && (std::ranges::count(known, step->Cmd) > 0 ||
                                  (step->Cmd == mu::cmFUNC && step->Fun.argc == 1));
    }
}

DYNOMAP_WIDE_LOOPS const double* BlockEvaluator::run() {
    double* top = stack_.data();
    const auto combine = [&top](const auto& function) {
        fillBlock(top - blockSize, top, function);
        top -= blockSize;
    };
    for (const mu::SToken* step = program_; step->Cmd != mu::cmEND; ++step) {
        switch (step->Cmd) {
        case mu::cmVAL:
            std::fill_n(top += blockSize, blockSize, step->Val.data2);
            break;
        case mu::cmVAR:
            std::copy_n(input(step->Val.ptr - firstVariable_), blockSize, top += blockSize);
            break;
        case mu::cmVARMUL:
            fillBlock(top += blockSize, input(step->Val.ptr - firstVariable_),
                      [factor = step->Val.data, offset = step->Val.data2](double, double x) {
                          return x * factor + offset;
                      });
            break;
        case mu::cmADD:
            combine(std::plus());
            break;
        case mu::cmSUB:
            combine(std::minus());
            break;
        case mu::cmMUL:
            combine(std::multiplies());
            break;
        case mu::cmDIV:
            combine(std::divides());
            break;
        case mu::cmGT:
            combine(std::greater());
            break;
        case mu::cmGE:
            combine(std::greater_equal());
            break;
        case mu::cmPOW:
            combine([](double base, double exponent) { return std::pow(base, exponent); });
            break;
        case mu::cmFUNC:
            std::transform(top, top + blockSize, top,
                           [step](double x) { return step->Fun.cb.call_fun<1>(x); });
            break;
        case mu::cmENDIF: // The condition and both branches are on the stack.
            top -= blockSize;
            top -= blockSize;
            for (int i = 0; i < blockSize; ++i)
                top[i] = top[i] != 0 ? top[i + blockSize] : top[i + 2 * blockSize];
            break;
        default:
            break;
        }
    }
    return top;
}

} // namespace dynomap
