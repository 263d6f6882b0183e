#pragma once

#include "core/model/project.h"
#include "core/modes/layout.h"
#include "core/reduce/rule.h"
#include "core/reduce/screening.h"

#include <memory>

namespace dynomap {

struct FactorDesign;

/// A session with everything that follows from it, computed on demand and kept. It never changes,
/// is cheap to copy, and may be used from several threads.
///
/// A `ref` is a channel id, "recorded.ID", "computed.ID", the name of a column or formula, or
/// "uncertainty.REF" or "relative_uncertainty.REF".
class Reduction {
public:
    Reduction();
    Reduction(const Session& session, const Settings& settings);
    /// A session that still holds its `engine.*` settings, as it does after an import.
    explicit Reduction(const Session& session);
    Reduction(const Project& project, int sessionId);

    [[nodiscard]] const Session& session() const;
    [[nodiscard]] const Settings& settings() const;
    [[nodiscard]] int rowCount() const { return session().rowCount(); }

    /// The session has the columns and settings that `ref` needs.
    [[nodiscard]] bool has(const QString& ref) const;
    /// Known channels come in base units; other columns and formulas in their own.
    [[nodiscard]] Values values(const QString& ref) const;
    [[nodiscard]] Values values(const QString& ref, const QString& unit) const;
    /// In a long session, computes only the points around `row`.
    [[nodiscard]] double value(const QString& ref, int row) const;
    /// The conversion between what `values(ref)` returns and `unit`. Throws where there is none.
    [[nodiscard]] Unit scaleOf(const QString& ref, const QString& unit) const;

    /// Some of the points; what depends on other points still does so.
    [[nodiscard]] Reduction part(const Rows& rows) const;
    /// The same rules over other values. `variant` must have this session's columns.
    [[nodiscard]] Reduction withReadings(const Session& variant) const;
    /// The same readings with a numeric setting at another value, in base units.
    [[nodiscard]] Reduction withSetting(const QString& key, double value) const;

    /// The same session and row numbers, but only `rows` are usable: a level of a factor, with its
    /// own layout and full load. The result is kept for as long as this reduction lasts.
    [[nodiscard]] Reduction level(const Rows& rows) const;
    /// As `level`, but load share and shape stay those of the points it was taken from, and its
    /// full-load points are those of theirs that are among `rows`.
    [[nodiscard]] Reduction selection(const Rows& rows) const;
    /// Without either restriction.
    [[nodiscard]] Reduction whole() const;
    /// Without that of a selection: the levels that it was taken from.
    [[nodiscard]] Reduction unselected() const;
    [[nodiscard]] bool isRestricted() const;
    /// The row, usable or not, belongs to this level or selection.
    [[nodiscard]] bool covers(int row) const;
    /// The rows that it covers and that the user has not excluded.
    [[nodiscard]] Rows includedRows() const;
    /// Of the whole session.
    [[nodiscard]] const FactorDesign& design() const;

    [[nodiscard]] const Screening& screening() const;
    /// The points that analyses may use: neither excluded nor set aside as impossible.
    [[nodiscard]] const Rows& usableRows() const { return screening().usable; }
    /// As `values`, but blank at all other points, and wherever they rest on an impossible reading.
    [[nodiscard]] Values usableValues(const QString& ref) const;
    [[nodiscard]] const Layout& layout() const;
    /// Null until someone has waited for `layout`.
    [[nodiscard]] const Layout* layoutIfKnown() const;

    /// The rules for `ref` in the order in which they are tried; null stands for the recorded
    /// value.
    [[nodiscard]] QList<const Rule*> sourcesOf(const QString& ref) const;
    [[nodiscard]] bool canEvaluate(const Rule& rule) const;
    /// The rule that gave the value at `row`; null where it is recorded or blank.
    [[nodiscard]] const Rule* ruleAt(const QString& ref, int row) const;
    /// It follows from other readings, so a recorded value can be checked against it.
    [[nodiscard]] bool isResult(const QString& key) const;
    /// The columns that `ref` is normally computed from.
    [[nodiscard]] QStringList readingsBehind(const QString& ref) const;
    /// The rules that `ref` is normally computed by, inputs first.
    [[nodiscard]] QList<const Rule*> rulesBehind(const QString& ref) const;

private:
    struct Plan;
    struct State;
    explicit Reduction(std::shared_ptr<State> state) : state_(std::move(state)) {}
    [[nodiscard]] Reduction restricted(Rows rows, bool isSelection) const;
    [[nodiscard]] Values overLevels(const Rule& rule) const;
    [[nodiscard]] Layout ownLayout(const QString& statedShape) const;
    [[nodiscard]] Values compute(const QString& ref) const;
    void apply(const Rule& rule, Values& result) const;
    void trace(const QString& ref, QList<const Rule*>& rules, QStringList& readings) const;

    std::shared_ptr<State> state_;
};

} // namespace dynomap
