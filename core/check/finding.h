#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

/// Something wrong or suspicious in a session. Values are in the column's own unit.
struct Finding {
    enum Severity { Error, Warning };
    Severity severity = Warning;
    QString rule{}; ///< Stable; listed in docs/data-check.md.
    int row = 0;
    QString channel{};
    QString message{};
    double suggested = blank;
    Rows moreRows{}; ///< Further points that the same finding covers.
    /// A remedy for a whole column: a setting's key and value, or the column's true unit.
    std::pair<QString, QString> setting{};
    QString unit{};
    bool setsAside = false; ///< Until it is dismissed, no analysis uses the point or the reading.
    Rows strays{};          ///< Until it is dismissed, the fuel map leaves these points out.
    QString slip{};         ///< In words, how the suggested value became the cell's.

    /// Names the finding for as long as its cell keeps its value.
    [[nodiscard]] QString key(const Session& session) const;
    [[nodiscard]] bool hasRemedy() const {
        return !isBlank(suggested) || !setting.first.isEmpty() || !unit.isEmpty() || rule == "sign";
    }
    /// It is about the session, and its row means nothing.
    [[nodiscard]] bool isOfWholeSession() const {
        return rule == "column" || rule == "drift" || rule == "sign" || rule == "setting" ||
               rule == "low-efficiency";
    }
};
using Findings = QList<Finding>;

/// Errors first, then by row. Leaves out excluded points and dismissed findings. Messages are in
/// `units`. It is of the whole session, whatever level or selection `reduction` is.
Findings checkSession(const Reduction& reduction, const DisplayUnits& units = {});

/// Hides the finding, and brings back whatever was set aside because of it.
void dismissFinding(Session& session, const Finding& finding);

/// Applies the remedy. A changed reading keeps its first value and the reason.
void acceptFinding(Project& project, int sessionId, const Finding& finding);

} // namespace dynomap
