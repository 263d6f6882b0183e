#pragma once

#include "core/model/units.h"

#include <vector>

namespace dynomap {

/// A quantity that Dynomap knows by id. Ids are part of the public interface.
struct Channel {
    enum Trait {
        IsText = 1,
        IsFlag = 2,
        FromSample = 4,    ///< Differs before and after a catalyst.
        SpansDecades = 8,  ///< Fitted and levelled by its logarithm.
        Intermediate = 16, ///< A step of a calculation; not in the table unless asked for.
    };

    QString id;
    QString label;
    QString metricUnit;
    QString usUnit;
    double resolution = 0.01; ///< The last digit worth showing, in the metric unit.
    int traits = 0;
    Range possible{}; ///< What is physically possible, in the metric unit; empty for anything.

    [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }
    [[nodiscard]] Quantity quantity() const { return unitNamed(metricUnit).quantity; }
    [[nodiscard]] QString unit(UnitSystem system) const {
        return system == UnitSystem::Us ? usUnit : metricUnit;
    }
    [[nodiscard]] bool allows(double value, const QString& unit) const;
    [[nodiscard]] int decimalsIn(const QString& unit) const;
};

const std::vector<Channel>& allChannels();
const Channel* findChannel(const QString& id);

/// What has a mass rate: co, co2, hc, nox, o2 and pm.
const QStringList& speciesIds();

/// A channel or column as commands and formulas name it: "afr", "recorded.afr", "computed.afr".
struct ChannelRef {
    enum Form { Best, Recorded, Computed };
    QString key;
    Form form = Best;

    static ChannelRef parse(const QString& ref);
};

} // namespace dynomap
