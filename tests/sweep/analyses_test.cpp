// What the commands and the views compute, in this process, over sessions of every kind.

#include "core/base/error.h"
#include "core/check/finding.h"
#include "core/cycle/duty.h"
#include "core/cycle/weighting.h"
#include "core/export/map_export.h"
#include "core/map/comparison.h"
#include "core/model/edits.h"
#include "core/probe/traverse.h"
#include "core/reduce/explanation.h"
#include "tests/catch.h"
#include "tests/cell/csv_file.h"
#include "tests/support/data.h"
#include "tests/sweep/seeds.h"
#include "tests/sweep/tolerance.h"
#include "tests/sweep/verdicts.h"
#include "ui/plot/figure_output.h"
#include "ui/report/pages.h"

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// Puts one session through everything. `recording` is null where its truth is not known.
class Trial {
public:
    Trial(const Session& session, const cell::Recording* recording, std::uint64_t seed)
        : reduction_(session), recording_(recording),
          dice_(seed), alone_{{{reduction_, "First"}}, {}}, twice_{{{reduction_, "First"},
                                                                    {reduction_, "Second", 1}},
                                                                   {}} {}

    void everything() {
        for (const Channel& channel : allChannels()) {
            INFO("channel " << channel.id.toStdString());
            tabulateAndExplain(channel);
            if (!channel.is(Channel::IsText))
                plot(channel.id);
        }
        standardPlots();
        check();
        compare();
        cycles();
        // A traverse with too few points is refused by name, and its report with it.
        if (!attempt({}, [&] { std::ignore = readTraverses(alone_.subjects); }))
            return;
        report(alone_);
        if (dice_.chance(0.2))
            report(twice_);
    }

private:
    /// Returns whether there was a result.
    bool attempt(const QStringList& needed, const std::function<void()>& work) {
        try {
            work();
            return true;
        } catch (const Error& error) {
            checkRefusal(error.message(), reduction_, needed);
            return false;
        }
    }

    /// The readings settle all these channels in some row, so a figure of them must be made.
    [[nodiscard]] bool settles(const QStringList& channels) const {
        return recording_ != nullptr &&
               std::ranges::any_of(thinned(allRows(reduction_.rowCount()), 3), [&](int row) {
                   return std::ranges::all_of(channels, [&](const QString& channel) {
                       return toleranceOf(*recording_, channel, row).has_value();
                   });
               });
    }

    /// A map that was run to its end, with these channels.
    [[nodiscard]] bool isWholeMap(const QStringList& channels) const {
        return settles(channels + QStringList{"speed", "torque"}) &&
               recording_->setup.plan.kind <= cell::Plan::ScatteredMap &&
               recording_->setup.plan.stopAfter == 0;
    }

    void tabulateAndExplain(const Channel& channel) {
        const Table table = pointTable(reduction_, {}, {{channel.id}});
        checkTable(table);
        REQUIRE(table.rowCount() == reduction_.rowCount());
        const int row = dice_.whole(0, reduction_.rowCount() - 1);
        checkText(explainAsText(reduction_, channel.id, row, {}));
        if (channel.is(Channel::IsText))
            return;
        const Values& values = table.columns[0].numbers;
        if (!reduction_.has(channel.id))
            checkRefusal(whyUnavailable(reduction_, channel.id), reduction_, {channel.id});
        else if (isBlank(values[row]))
            checkRefusal(whyEmpty(reduction_, channel.id, row), reduction_.part({row}), {});
        else
            CHECK(explain(reduction_, channel.id, row, {}).value != "");
        for (const int each :
             recording_ != nullptr ? thinned(allRows(table.rowCount()), 40) : Rows()) {
            if (!checkValue(*recording_, channel.id, each, values[each]))
                break;
        }
    }

    bool figure(const QString& name, const QStringList& needed, const FigureContext& context) {
        INFO("figure " << name.toStdString() << " of " << context.subjects.size());
        return attempt(needed, [&] {
            const Figure made = buildFigure({name}, context);
            if (!made.failure().isEmpty())
                throw Error(made.failure());
            checkFigure(made);
            if (recording_ != nullptr && context.subjects.size() == 1)
                checkPoints(made, reduction_, *recording_);
            if (dice_.chance(0.02))
                CHECK_FALSE(renderFigure(made, {{160, 100}, 50}).isNull());
        });
    }

    void plot(const QString& id) {
        const QString other = dice_.oneOf(QStringList{"speed", "torque", "time", "fuel_flow", id});
        const bool hasFree = figure("xy:" + other + ',' + id, {other, id}, alone_);
        CHECK((hasFree || !settles({other, id})));
        const bool hasCurves = figure("load:" + id, {"power", id}, alone_);
        CHECK((hasCurves || !isWholeMap({id})));
        // A fit takes a hundred times as long as the rest, so each seed takes a share of them.
        if (reduction_.has(id) && id != "bsfc" && !dice_.chance(0.04))
            return;
        const QStringList needed =
            shapeGivesMap() ? QStringList{"speed", "torque", id} : QStringList();
        const bool hasMap = figure("map:" + id, needed, alone_);
        CHECK((hasMap || !isWholeMap({id})));
        figure("diff:" + id, needed, twice_);
        MapRequest request;
        request.channel = {id};
        CHECK(attempt(needed, [&] { checkTable(mapTable(reduction_, request)); }) == hasMap);
    }

    /// Otherwise no reading would help, and a refusal need not name one.
    [[nodiscard]] bool shapeGivesMap() const { return reduction_.layout().shape == Shape::Map; }

    void standardPlots() {
        const QMap<QString, QStringList> needs{
            {"wot", {"speed", "torque"}}, {"afr", {"power", "afr"}},
            {"co", {"power", "co"}},      {"hc", {"power", "hc"}},
            {"nox", {"power", "nox"}},    {"fuel", {"power", "fuel_flow"}},
            {"six", {"power"}},           {"load", {"torque"}},
            {"trace", {"time"}}};
        for (auto entry = needs.cbegin(); entry != needs.cend(); ++entry) {
            INFO(entry.key().toStdString());
            const bool isMade = figure(entry.key(), *entry, alone_);
            CHECK((isMade || entry.key() == "load" || !isWholeMap(*entry)));
            figure(entry.key(), *entry, twice_);
        }
        for (const QString name : {"cycle-shares", "cycle-modes", "isopleths", "pf"})
            figure(name, {}, alone_);
        attempt(reduction_.session().isTraverse() ? QStringList() : QStringList{"power"}, [&] {
            QStringList skipped;
            for (const NamedFigure& each : buildAllFigures(alone_, {}, skipped)) {
                INFO("all: " << each.name.toStdString());
                checkFigure(each.figure);
            }
            std::ranges::for_each(skipped, checkText);
        });
    }

    void check() {
        for (const Finding& finding : checkSession(reduction_)) {
            INFO("finding " << finding.rule.toStdString() << " in row " << finding.row + 1 << ": "
                            << finding.message.toStdString());
            checkText(finding.message);
            CHECK_FALSE(std::isinf(finding.suggested));
            // Noise on readings that repeat each other is a contradiction, and so is a wrong
            // default for the fuel. Without either, a sound engine has no error.
            if (recording_ != nullptr && recording_->setup.statesFuel &&
                std::ranges::all_of(recording_->setup.instruments,
                                    [](const cell::Instrument& each) { return each.noise == 0; }))
                CHECK(finding.severity == Finding::Warning);
        }
    }

    void compare() {
        attempt({"torque"}, [&] {
            requireChannel(reduction_, "torque");
            const Table table = keyFigures(twice_.subjects, {});
            checkTable(table);
            for (int row = 0; row < table.rowCount(); ++row)
                CHECK(table.columns[2].shown(row) == table.columns[3].shown(row));
        });
    }

    void cycles() {
        const Cycle cycle = dice_.oneOf(builtInCycles());
        INFO("cycle " << cycle.name.toStdString());
        CycleChoice choice;
        choice.cycle = cycle.name;
        choice.allowEstimates = dice_.chance(0.7);
        attempt({"speed", "torque"}, [&] {
            const CycleResult result = runCycle(reduction_, cycle, choice);
            checkTable(modeTable(reduction_, result, {}));
            checkTable(cycleTable(result, choice, {}));
            checkText(result.problems().join(' '));
            for (const auto& [quantity, value] : result.results)
                CHECK(std::isfinite(value));
        });
        choice.store(alone_.preferences, reduction_.session().id);
        attempt({},
                [&] { checkTable(runDuty(alone_.subjects, Duty::of(reduction_.session()), {})); });
    }

    void report(const FigureContext& context) {
        INFO("report of " << context.subjects.size());
        const Report made = composeReport(context, {});
        for (const ReportBlock& block : made.blocks) {
            if (const auto* paragraph = std::get_if<ReportParagraph>(&block))
                checkText(paragraph->text);
            if (const auto* table = std::get_if<ReportTable>(&block))
                checkTable(table->table);
            if (const auto* drawn = std::get_if<ReportFigure>(&block)) {
                INFO(drawn->caption.toStdString());
                for (Figure figure : drawn->figures) {
                    figure.title = drawn->caption;
                    checkFigure(figure);
                }
            }
        }
        if (reduction_.rowCount() < 30)
            CHECK(!layOut(made).pages.isEmpty());
    }

    Reduction reduction_;
    const cell::Recording* recording_;
    cell::Dice dice_;
    FigureContext alone_, twice_;
};

void tryRecording(const cell::Recording& recording) {
    INFO(recording.setup.describe().toStdString() << "; " << recording.rows.size() << " rows");
    Session session;
    const QString refusal =
        failureOf([&] { session = importText(cell::csvOf(recording)).session; });
    if (!refusal.isEmpty()) {
        INFO(refusal.toStdString());
        checkText(refusal);
        // Only a file without speed or without load may be refused, and it is told so.
        const auto reads = [&](const char* id) {
            return recording.setup.instrument(id) != nullptr;
        };
        CHECK_FALSE((reads("speed") && (reads("torque") || reads("power") || reads("bmep"))));
        CHECK(refusal.contains("speed and torque"));
        return;
    }
    REQUIRE(session.rowCount() == recording.rows.size());
    Trial(session, &recording, recording.setup.seed).everything();
}

} // namespace

TEST_CASE("Every analysis of any session gives the truth or names what is missing", "[sweep]") {
    forEachSeed(21,
                [](std::uint64_t seed) { tryRecording(cell::record(cell::Setup::random(seed))); });
}

TEST_CASE("Speed, torque and fuel alone go through every analysis", "[sweep]") {
    forEachSeed(7, [](std::uint64_t seed) {
        cell::Setup setup = cell::Setup::random(seed);
        setup.fit({"speed", "torque", "fuel_flow"}, 0.003);
        setup.statesEngine = setup.statesFuel = false;
        tryRecording(cell::record(setup));
    });
}

TEST_CASE("The samples go through every analysis with columns or rows taken away", "[sweep]") {
    const QStringList names{"sample:buick", "sample:ford", "sample:diesel", "sample:traverses"};
    QList<Session> samples;
    for (const QString& name : names)
        samples.append(sessionOf(name));
    forEachSeed(16, [&](std::uint64_t seed) {
        cell::Dice dice(seed);
        const qsizetype which = static_cast<qsizetype>(seed % names.size());
        Session session = samples[which];
        const double lost = dice.oneOf(std::array{0.1, 0.4, 0.8});
        QStringList kept;
        for (const Column& column : std::as_const(samples[which].columns)) {
            const bool isLoad = column.key == "speed" || column.key.startsWith("torque");
            if (dice.chance(isLoad ? 0.15 : lost) && session.columns.size() > 1)
                removeColumn(session, column.key);
            else
                kept.append(column.key);
        }
        const int count = dice.oneOf(std::array{1, 2, 5, 15, 60});
        Rows rows = allRows(session.rowCount());
        rows = dice.chance(0.5) ? rows.mid(dice.whole(0, session.rowCount() - 1), count)
                                : thinned(rows, std::max(2, count));
        INFO(names[which].toStdString() << ", " << rows.size() << " rows from " << rows[0] + 1
                                        << ", with " << kept.join(' ').toStdString());
        Trial(session.subset(rows), nullptr, seed).everything();
    });
}
