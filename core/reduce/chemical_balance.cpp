#include "core/reduce/chemical_balance.h"

namespace dynomap {

Balance solveBalance(const BalanceInput& input) {
    const double wi = input.intakeWater;
    const double intakeCo2 = 375e-6 * (1 - wi);
    const double intakeO2 = (0.209820 - 375e-6) * (1 - wi);
    const double halfAlpha = input.alpha / 2;

    double water = 2 * wi / (1 - 2 * wi);
    double carbon = input.co2.fraction + input.co.fraction + input.thc.fraction;
    double dilution = 0.8;
    for (int step = 0; step < 200; ++step) {
        const auto dry = [&](const GasReading& gas) {
            return gas.isWet ? gas.fraction * (1 + water) : gas.fraction;
        };
        const double co2 = dry(input.co2);
        const double co = dry(input.co);
        const double thc = dry(input.thc);
        const double no2 = dry(input.nox) * input.no2Share;
        const double no = dry(input.nox) - no2;

        const double burnt = carbon - thc;
        const double excess = dilution * (1 + water);
        const double h2 = co * (water - wi * excess) / (3.5 * (co2 - intakeCo2 * excess));
        const double intake =
            ((halfAlpha - input.beta + 2 + 2 * input.gamma) * burnt - (co - no - 2 * no2 + h2)) /
            (2 * intakeO2);
        const double products =
            ((halfAlpha + input.beta + input.delta) * burnt + 2 * thc + co - no2 + h2) / 2 + intake;
        const double nextWater = halfAlpha * burnt + wi * (excess + intake) - h2;
        const double nextCarbon = co2 + co + thc - intakeCo2 * (excess + intake);
        const double nextDilution = 1 - products / (1 + nextWater);
        const double change = std::abs(nextWater - water) + std::abs(nextCarbon - carbon) +
                              std::abs(nextDilution - dilution);
        if (change < 1e-11)
            return nextCarbon > 0 ? Balance{nextWater, nextCarbon, excess + intake} : Balance{};
        water = nextWater;
        carbon = nextCarbon;
        dilution = nextDilution;
    }
    return {};
}

} // namespace dynomap
