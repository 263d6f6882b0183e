#pragma once

#include <muParser.h>
#include <vector>

// Compiles a function a second time for AVX2, to be chosen at start-up. The arithmetic, and so
// every result, is the same. The thread sanitizer is not ready that early.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define DYNOMAP_WIDE_LOOPS __attribute__((target_clones("avx2", "default"), flatten))
#else
#define DYNOMAP_WIDE_LOOPS
#endif

namespace dynomap {

/// Runs muParser's bytecode over a block of points at each step, which for a long log is several
/// times as fast as running all of it for each point.
class BlockEvaluator {
public:
    static constexpr int blockSize = 256;

    /// `parser` must have evaluated once, with its variables bound to `variables`.
    BlockEvaluator(const mu::ParserBase& parser, const std::vector<double>& variables);

    /// False where the formula has a step that only muParser itself can take.
    [[nodiscard]] bool isUsable() const { return isUsable_; }
    /// Room for `blockSize` values of a variable.
    double* input(size_t variable) { return inputs_.data() + variable * blockSize; }
    /// Returns `blockSize` results.
    const double* run();

private:
    const mu::SToken* program_;
    const double* firstVariable_;
    std::vector<double> inputs_, stack_;
    bool isUsable_ = true;
};

} // namespace dynomap
