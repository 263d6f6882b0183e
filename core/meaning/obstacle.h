#pragma once

#include "core/base/error.h"
#include "core/base/text.h"

namespace dynomap {

/// Something that stops an import, in enough detail to look for a way past it.
struct Obstacle {
    enum Kind {
        // Questions, which only the user can answer.
        OpenDecimalMark,
        RivalColumns,
        OpenUnit,
        UnnamedQuantity,
        MissingSpeed,
        RivalSheets,
        BadSetting,
        // Refusals.
        NoEngineData,
        NoPoints,
        RaggedRows,
        NotALog,
        NoStretch,
    };
    Kind kind = NoEngineData;
    QString text;
    QList<int> columns{}; ///< Among those that were found.
    QString key{};        ///< The channel or the setting in question.
    QString value{};      ///< Of a bad setting.

    [[nodiscard]] bool isQuestion() const { return kind < NoEngineData; }
};

/// Thrown where reading cannot go on; `examine` turns it into a refusal.
class Obstructed : public Error {
public:
    Obstructed(Obstacle::Kind cause, const QString& message) : Error(message), kind(cause) {}
    Obstacle::Kind kind;
};

} // namespace dynomap
