#include "core/reduce/reduction.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/clock.h"
#include "core/model/plain_names.h"
#include "core/model/pull_settings.h"
#include "core/modes/narrowing.h"
#include "core/reduce/boundary.h"
#include "core/reduce/evaluator.h"
#include "core/reduce/factor_design.h"
#include "core/reduce/formulas.h"
#include "core/reduce/uncertainty.h"

#include <QHash>
#include <algorithm>
#include <mutex>
#include <numeric>

namespace dynomap {
namespace {

constexpr int blockRows = 2048;

bool isMeasurable(const Reduction& reduction, const QString& ref) {
    const QString key = ChannelRef::parse(ref).key;
    if (const Channel* channel = findChannel(key))
        return !channel->is(Channel::IsText) && !channel->is(Channel::IsFlag);
    const Column* column = reduction.session().column(key);
    return column != nullptr ? !column->isText : reduction.session().formula(key) != nullptr;
}

} // namespace

/// What stays the same for any values in a session's columns.
struct Reduction::Plan {
    Settings settings;
    std::vector<Rule> rules;
    QHash<QString, QList<const Rule*>> byOutput;
    QHash<QString, double> constants;
    QHash<QString, bool> available;
    std::mutex mutex; ///< For `available`.

    Plan(const Session& session, Settings given) : settings(std::move(given)) {
        RuleBook book(session, settings);
        for (const auto addRules : {addLoadRules, addCorrectionRules, addAmbientRules, addFuelRules,
                                    addEmissionRules, addSessionRules, addFormulaRules}) {
            book.nextSubject();
            addRules(book);
        }
        rules = book.take();
        for (const Rule& rule : rules) {
            byOutput[rule.output].append(&rule);
            for (const RuleInput& input : rule.inputs) {
                if (input.isSetting && !constants.contains(input.ref))
                    constants.insert(input.ref, settings.number(input.ref));
            }
        }
    }
};

namespace {

/// The lock is not held while computing, so a slow thread never blocks the window; at worst two
/// threads compute the same value.
template <typename Key, typename Value, typename Compute>
Value remembered(QHash<Key, Value>& cache, std::mutex& mutex, const Key& key, Compute compute) {
    {
        const std::lock_guard lock(mutex);
        if (const auto found = cache.constFind(key); found != cache.cend())
            return *found;
    }
    Value value = compute();
    const std::lock_guard lock(mutex);
    if (!cache.contains(key))
        cache.insert(key, value);
    return cache.value(key);
}

} // namespace

struct Reduction::State {
    Session session;
    std::shared_ptr<Plan> plan;
    std::weak_ptr<State> whole;       ///< Of a part.
    std::shared_ptr<State> keptWhole; ///< Null for a block, which its whole owns.
    Rows rowsInWhole;
    std::weak_ptr<State> wider; ///< Of a level or selection, which it owns.
    std::optional<Rows> covered;
    bool isSelection = false;

    std::mutex mutex;
    QHash<QString, Values> values;
    QHash<int, Reduction> blocks;
    QHash<int, std::shared_ptr<const Screening>> screening;
    QHash<int, std::shared_ptr<const Layout>> layout;
    QHash<int, std::shared_ptr<const FactorDesign>> design;
    QHash<std::pair<Rows, bool>, std::shared_ptr<State>> narrower;
};

Reduction::Reduction() {
    static const Reduction empty{Session()};
    state_ = empty.state_;
}

Reduction::Reduction(const Session& session, const Settings& settings)
    : state_(std::make_shared<State>()) {
    state_->session = session;
    state_->plan = std::make_shared<Plan>(session, settings);
}

Reduction::Reduction(const Session& session) : Reduction(session, Settings(session.settings)) {}

Reduction::Reduction(const Project& project, int sessionId)
    : Reduction(*project.session(sessionId), Settings(project.settingsOf(sessionId))) {}

const Session& Reduction::session() const {
    return state_->session;
}

const Settings& Reduction::settings() const {
    return state_->plan->settings;
}

Reduction Reduction::withReadings(const Session& variant) const {
    auto state = std::make_shared<State>();
    state->session = variant;
    state->plan = state_->plan;
    return Reduction(state);
}

Reduction Reduction::withSetting(const QString& key, double value) const {
    if (settings().origin(key) == Settings::Origin::Given) {
        const Unit& unit = unitNamed(findSetting(key)->unit);
        return {session(), settings().with(key, QString::number(unit.fromBase(value), 'g', 15) +
                                                    ' ' + unit.name)};
    }
    // Stating what was only assumed could select other rules.
    Reduction varied(session(), settings());
    varied.state_->plan->constants.insert(key, value);
    return varied;
}

Reduction Reduction::part(const Rows& rows) const {
    Reduction piece = withReadings(session().subset(rows));
    piece.state_->whole = piece.state_->keptWhole = state_;
    piece.state_->rowsInWhole = rows;
    return piece;
}

Reduction Reduction::restricted(Rows rows, bool isSelection) const {
    if (!std::ranges::is_sorted(rows))
        std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    rows.removeIf([&](int row) { return !covers(row); });
    // Qt 6.4 compares empty lists of numbers through a null pointer.
    const std::pair key{rows + Rows{-1}, isSelection};
    const auto narrower = remembered(state_->narrower, state_->mutex, key, [&] {
        auto state = withReadings(session()).state_;
        state->wider = state_;
        state->covered = rows;
        state->isSelection = isSelection;
        return state;
    });
    // Whoever holds the narrower state keeps its owner alive.
    return Reduction(std::shared_ptr<State>(state_, narrower.get()));
}

Reduction Reduction::level(const Rows& rows) const {
    return state_->isSelection ? selection(rows) : restricted(rows, false);
}

Reduction Reduction::selection(const Rows& rows) const {
    Rows kept = rows;
    kept.removeIf([&](int row) { return !covers(row); });
    const Reduction basis = unselected();
    const Rows levels = design().rowsOfGroupsWith(kept);
    return (levels.isEmpty() ? basis : basis.level(levels)).restricted(kept, true);
}

Reduction Reduction::whole() const {
    return isRestricted() ? Reduction(state_->wider.lock()).whole() : *this;
}

Reduction Reduction::unselected() const {
    return state_->isSelection ? Reduction(state_->wider.lock()) : *this;
}

bool Reduction::isRestricted() const {
    return state_->covered.has_value();
}

bool Reduction::covers(int row) const {
    const std::optional<Rows>& covered = state_->covered;
    return covered ? std::ranges::binary_search(*covered, row) : row >= 0 && row < rowCount();
}

Rows Reduction::includedRows() const {
    Rows rows = session().includedRows();
    if (isRestricted())
        rows.removeIf([&](int row) { return !covers(row); });
    return rows;
}

const FactorDesign& Reduction::design() const {
    if (isRestricted())
        return whole().design();
    return *remembered(state_->design, state_->mutex, 0,
                       [&] { return std::make_shared<const FactorDesign>(designOf(*this)); });
}

QList<const Rule*> Reduction::sourcesOf(const QString& ref) const {
    const auto [key, form] = ChannelRef::parse(ref);
    if (form == ChannelRef::Recorded)
        return {nullptr};
    QList<const Rule*> sources = std::as_const(state_->plan->byOutput).value(key);
    const auto fallbacks = std::stable_partition(
        sources.begin(), sources.end(), [](const Rule* rule) { return !rule->isFallback; });
    if (form == ChannelRef::Best)
        sources.insert(fallbacks, nullptr);
    return sources;
}

bool Reduction::canEvaluate(const Rule& rule) const {
    return std::all_of(rule.inputs.begin(), rule.inputs.end(), [&](const RuleInput& input) {
        if (input.isSetting)
            return !isBlank(std::as_const(state_->plan->constants).value(input.ref));
        return !isBlank(input.assumed) || has(input.ref);
    });
}

bool Reduction::has(const QString& ref) const {
    return remembered(state_->plan->available, state_->plan->mutex, ref, [&] {
        if (const auto uncertainty = UncertaintyRef::parse(session(), ref))
            return isMeasurable(*this, uncertainty->of);
        const QList<const Rule*> sources = sourcesOf(ref);
        return std::any_of(sources.begin(), sources.end(), [&](const Rule* rule) {
            return rule != nullptr ? canEvaluate(*rule) : session().has(ChannelRef::parse(ref).key);
        });
    });
}

bool Reduction::isResult(const QString& key) const {
    const QList<const Rule*> sources = sourcesOf(key);
    const bool isForward = std::any_of(sources.begin(), sources.end(), [&](const Rule* rule) {
        return rule != nullptr && !rule->isFallback && canEvaluate(*rule);
    });
    // Power from a torque that came from the recorded power says nothing new.
    return isForward && !(session().has(key) && readingsBehind("computed." + key).contains(key));
}

Values Reduction::overLevels(const Rule& rule) const {
    const QList<LevelGroup> groups = design().groupsWith(usableRows());
    if (groups.size() < 2)
        return rule.overSession(*this);
    Values result(rowCount(), blank);
    for (const LevelGroup& group : groups) {
        const Values ofLevel = rule.overSession(level(group.rows));
        for (const int row : group.rows)
            result[row] = ofLevel[row];
    }
    return result;
}

void Reduction::apply(const Rule& rule, Values& result) const {
    if (rule.overSession) {
        const std::shared_ptr<State> whole = state_->whole.lock();
        result = whole
                     ? pick(Reduction(whole).values("computed." + rule.output), state_->rowsInWhole)
                     : overLevels(rule);
        return;
    }
    if (rule.lookUp) {
        std::ranges::transform(
            std::as_const(result), rule.lookUp(session()), result.begin(),
            [](double found, double looked) { return isBlank(found) ? looked : found; });
        return;
    }
    QList<Operand> operands;
    for (const RuleInput& input : rule.inputs) {
        Operand operand{{}, 1 / input.unit->scale, -input.unit->offset / input.unit->scale};
        if (input.isSetting)
            operand.values = {std::as_const(state_->plan->constants).value(input.ref)};
        else if (has(input.ref))
            operand.values = values(input.ref);
        else
            operand = {{input.assumed}};
        operands.append(operand);
    }
    evaluate(rule, operands, result);
}

Values Reduction::compute(const QString& ref) const {
    if (isRestricted() && (state_->isSelection || UncertaintyRef::parse(session(), ref) ||
                           !restsOnOtherPoints(*this, ref)))
        return Reduction(state_->wider.lock()).values(ref);
    if (const auto uncertainty = UncertaintyRef::parse(session(), ref); uncertainty && has(ref)) {
        const std::shared_ptr<State> whole = state_->whole.lock();
        return whole && restsOnOtherPoints(*this, uncertainty->of)
                   ? pick(Reduction(whole).values(ref), state_->rowsInWhole)
                   : uncertaintyOf(*this, *uncertainty);
    }
    const QString key = ChannelRef::parse(ref).key;
    const Column* column = session().column(key);
    Values result(rowCount(), blank);
    for (const Rule* rule : sourcesOf(ref)) {
        if (std::none_of(result.cbegin(), result.cend(), isBlank))
            break;
        if (rule != nullptr && canEvaluate(*rule)) {
            apply(*rule, result);
        } else if (rule == nullptr && column != nullptr && !column->isText) {
            const Unit& unit = unitNamed(findChannel(key) != nullptr ? column->unit : QString());
            std::transform(
                result.cbegin(), result.cend(), column->values.cbegin(), result.begin(),
                [scale = unit.scale, offset = unit.offset](double found, double recorded) {
                    const double inBase = recorded * scale + offset;
                    return isBlank(found) ? inBase : found;
                });
        }
    }
    return result;
}

Values Reduction::values(const QString& ref) const {
    return remembered(state_->values, state_->mutex, ref, [&] { return compute(ref); });
}

Unit Reduction::scaleOf(const QString& ref, const QString& unit) const {
    const QString key = ChannelRef::parse(ref).key;
    const Unit* wanted = findUnit(unit);
    if (const auto uncertainty = UncertaintyRef::parse(session(), ref)) {
        if (!uncertainty->isRelative) {
            Unit difference = scaleOf(uncertainty->of, unit);
            difference.offset = 0;
            difference.scale = std::abs(difference.scale);
            return difference;
        }
        if (wanted != nullptr && wanted->quantity == Quantity::Fraction)
            return *wanted;
    } else if (const Channel* channel = findChannel(key)) {
        if (wanted != nullptr && areConvertible(*wanted, unitNamed(channel->metricUnit)))
            return *wanted;
    } else {
        const Column* column = session().column(key);
        const Formula* formula = session().formula(key);
        const QString own =
            column != nullptr ? column->unit : (formula != nullptr ? formula->unit : QString());
        if (unit == own)
            return {own};
        const Unit* given = findUnit(own);
        if (wanted != nullptr && given != nullptr && areConvertible(*wanted, *given))
            return {wanted->name, wanted->quantity, wanted->system, wanted->scale / given->scale,
                    given->fromBase(wanted->offset)};
    }
    throw Error(Text::tr("\"%1\" cannot be converted to \"%2\".").arg(channelName(ref), unit));
}

Values Reduction::values(const QString& ref, const QString& unit) const {
    return scaleOf(ref, unit).fromBase(values(ref));
}

double Reduction::value(const QString& ref, int row) const {
    if (rowCount() <= blockRows)
        return values(ref).at(row);
    const int first = row - row % blockRows;
    const Reduction block = remembered(state_->blocks, state_->mutex, first, [&] {
        Rows rows(std::min(blockRows, rowCount() - first));
        std::iota(rows.begin(), rows.end(), first);
        Reduction piece = part(rows);
        piece.state_->keptWhole.reset();
        return piece;
    });
    return block.value(ref, row - first);
}

const Rule* Reduction::ruleAt(const QString& ref, int row) const {
    const Reduction point = part({row});
    for (const Rule* rule : sourcesOf(ref)) {
        Values result{blank};
        if (rule == nullptr)
            result = point.values("recorded." + ChannelRef::parse(ref).key);
        else if (canEvaluate(*rule))
            point.apply(*rule, result);
        if (!isBlank(result.at(0)))
            return rule;
    }
    return nullptr;
}

void Reduction::trace(const QString& ref, QList<const Rule*>& rules, QStringList& readings) const {
    if (const auto uncertainty = UncertaintyRef::parse(session(), ref)) {
        trace(uncertainty->of, rules, readings);
        return;
    }
    const QString key = ChannelRef::parse(ref).key;
    for (const Rule* rule : sourcesOf(ref)) {
        if (rule == nullptr && session().has(key)) {
            if (!readings.contains(key))
                readings.append(key);
            return;
        }
        if (rules.contains(rule))
            return;
        if (rule != nullptr && canEvaluate(*rule)) {
            for (const RuleInput& input : rule->inputs)
                trace(input.ref, rules, readings);
            rules.append(rule);
            return;
        }
    }
}

QStringList Reduction::readingsBehind(const QString& ref) const {
    QList<const Rule*> rules;
    QStringList readings;
    trace(ref, rules, readings);
    return readings;
}

QList<const Rule*> Reduction::rulesBehind(const QString& ref) const {
    QList<const Rule*> rules;
    QStringList readings;
    trace(ref, rules, readings);
    return rules;
}

const Screening& Reduction::screening() const {
    return *remembered(state_->screening, state_->mutex, 0, [&] {
        if (!isRestricted())
            return std::make_shared<const Screening>(screen(*this));
        Screening own = Reduction(state_->wider.lock()).screening();
        const auto isOutside = [&](int row) { return !covers(row); };
        own.usable.removeIf(isOutside);
        own.setAside.removeIf(isOutside);
        for (Impossibility& each : own.impossibilities)
            each.rows.removeIf(isOutside);
        own.impossibilities.removeIf([](const Impossibility& each) { return each.rows.isEmpty(); });
        return std::make_shared<const Screening>(std::move(own));
    });
}

Values Reduction::usableValues(const QString& ref) const {
    Values usable = values(ref);
    if (usableRows().size() < rowCount()) {
        const Values all = std::exchange(usable, Values(rowCount(), blank));
        for (const int row : usableRows())
            usable[row] = all[row];
    }
    if (screening().impossibilities.isEmpty())
        return usable;
    const QStringList readings = readingsBehind(ref);
    for (const Impossibility& each : screening().impossibilities) {
        const bool restsOnIt = std::ranges::any_of(
            readings, [&](const QString& key) { return each.spoiled.contains(key); });
        for (const int row : restsOnIt ? each.rows : Rows())
            usable[row] = blank;
    }
    return usable;
}

Layout Reduction::ownLayout(const QString& statedShape) const {
    QList<OperatorSetting> operatorSettings;
    for (const auto& [key, leastSweep] : {std::pair{"ignition", 5.0},
                                          {"lambda", 0.1},
                                          {"afr", 1.5},
                                          {"egr_rate", 0.05},
                                          {"blend_share", 0.05}}) {
        if (session().has(key))
            operatorSettings.append({key, usableValues(QString("recorded.") + key), leastSweep});
    }
    for (const QString& key : design().sweptKeys)
        operatorSettings.append({key, usableValues(key), std::numeric_limits<double>::min()});
    const Range opening = rangeOf(
        usableValues(has("throttle_percent") ? "throttle_percent" : "recorded.load_percent"));
    const PullRequest pulls{
        settings().number("pulls.inertia") > 0 ? timeOf(session()) : Values(),
        has("intake_pressure_absolute") ? usableValues("intake_pressure_absolute") : Values(),
        pullsNamed(settings().text("pulls.use")), settings().number("pulls.smoothing"),
        settings().number("pulls.inertia")};
    Layout layout =
        layOut({fullLoadEvidenceOf(*this), usableRows(), screening().setAside, statedShape,
                isTimeLog(session()), opening.high, operatorSettings, pulls});
    if (layout.spansMap())
        layout.envelope = withBoundary(layout.envelope, settings());
    return layout;
}

const Layout& Reduction::layout() const {
    return *remembered(state_->layout, state_->mutex, 0, [&] {
        const QString stated = settings().text("shape");
        if (state_->isSelection) {
            const Reduction basis = unselected();
            return std::make_shared<const Layout>(
                narrowedLayout(basis.layout(), ownLayout(stated).envelope, values("speed"),
                               values("torque"), usableRows()));
        }
        const QList<LevelGroup> groups = design().groupsWith(usableRows());
        if (groups.size() < 2)
            return std::make_shared<const Layout>(ownLayout(stated));
        QList<Layout> levels;
        for (const LevelGroup& group : groups)
            levels.append(level(group.rows).layout());
        return std::make_shared<const Layout>(layoutOverLevels(ownLayout(stated), levels));
    });
}

const Layout* Reduction::layoutIfKnown() const {
    const std::lock_guard lock(state_->mutex);
    return state_->layout.value(0).get();
}

} // namespace dynomap
