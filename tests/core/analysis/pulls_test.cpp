#include "core/check/finding.h"
#include "core/figure/catalogue.h"
#include "core/map/comparison.h"
#include "core/model/edits.h"
#include "core/reduce/pull_results.h"
#include "tests/catch.h"
#include "tests/cell/dice.h"
#include "tests/support/data.h"
#include "tests/support/program.h"

#include <numbers>

using namespace dynomap;
using namespace dynomap::test;

namespace {

/// Of an engine with 200 Nm at 4000 rpm and 105.75 kW at 5850 rpm.
struct PullLog {
    Values heights{1};
    int samples = 80; ///< Per pull of 8 s.
    int idling = 20;
    bool falls = false;
    double noise = 0; ///< The bound, as a share of full load; a fifth of it for the speed.
    double inertia = 0;
    QList<std::array<double, 3>> rows{}; ///< Speed, torque and the pull's height.
    QList<Rows> pulls{};

    PullLog& run(cell::Dice dice = cell::Dice(1)) {
        const auto add = [&](double speed, double torque, double height) {
            const double read = speed + dice.noise(800 * noise);
            rows.append({read, torque + dice.noise(200 * noise), height});
        };
        const double rate = (falls ? -4500 : 4500) / 8.0 * std::numbers::pi / 30;
        for (const double height : std::as_const(heights)) {
            for (int i = 0; i < idling; ++i)
                add(2000, 10, 0);
            for (int i = 0; falls && i < samples / 2; ++i)
                add(2000 + 9000.0 * i / samples, 20, 0);
            pulls.append(Rows());
            for (int i = 0; i <= samples; ++i) {
                const double speed = 2000 + 4500.0 * (falls ? samples - i : i) / samples;
                pulls.last().append(static_cast<int>(rows.size()));
                add(speed, height * 200 * (1 - std::pow((speed - 4000) / 5000, 2)) - inertia * rate,
                    height);
            }
            for (int i = 1; !falls && i < samples / 2; ++i)
                add(6500 - 9000.0 * i / samples, -25, 0);
        }
        return *this;
    }

    [[nodiscard]] Session session(const QByteArray& witness = {}, double atFullLoad = 0) const {
        QByteArray text = "time [s],speed [rpm],torque [Nm]" + witness + '\n';
        for (int i = 0; i < rows.size(); ++i) {
            text += QByteArray::number(8.0 * i / samples, 'f', 4) + ',' +
                    QByteArray::number(rows[i][0], 'f', 0) + ',' +
                    QByteArray::number(rows[i][1], 'f', 2);
            if (!witness.isEmpty())
                text += ',' + QByteArray::number(atFullLoad * (0.25 + 0.75 * rows[i][2]));
            text += '\n';
        }
        return importText(text).session;
    }
};

Reduction withPullSetting(Session session, const QString& key, const QString& value) {
    session.settings.insert(key, checkedSetting(key, value));
    return Reduction(session);
}

Figure pullFigure(const Reduction& reduction) {
    return buildFigure({"wot"}, {{{reduction, "one"}}, {}});
}

} // namespace

TEST_CASE("A spike in a pull is set aside by its line, until it is dismissed", "[map][pulls]") {
    const Outcome outcome = runDynomap({"compare", dataPath("logs/pull-speed-spike.csv")});
    CHECK(outcome.err.contains("line 72"));
    Session session = sessionOf("logs/pull-speed-spike.csv");
    const Reduction reduction(session);
    CHECK(peakOf(reduction, "power").value == Approx(105700).margin(200));
    CHECK(reduction.screening().setAside == Rows{70});
    CHECK(reduction.value("full_load", 70) == 0);
    const Findings findings = checkSession(reduction);
    REQUIRE(findings.size() == 1);
    CHECK(findings[0].message.contains("line 72"));
    session.dismissed.insert(findings[0].key(session));
    CHECK(Reduction(session).screening().setAside.isEmpty());
}

TEST_CASE("Figure and key figures give the mean of the chosen pulls", "[map][pulls]") {
    const Session session = sessionOf("logs/pulls-three.csv");
    const auto [use, torque] =
        GENERATE(table<QString, double>({{"", 194}, {"1", 188}, {"2-3", 197}, {"all", 194}}));
    const Reduction reduction = withPullSetting(session, "pulls.use", use);
    const double peak = peakOf(reduction, "torque").value;
    CHECK(peak == Approx(torque).margin(0.7));
    CHECK(pullFigure(reduction).stacks[0][0].labels[0].at.y() == Approx(peak));
    const Table figures = keyFigures({{reduction, "one"}}, {});
    CHECK(figures.columns[2].numbers[figures.columns[0].texts.indexOf("pull_2_peak_torque")] ==
          Approx(200).margin(0.7));
}

TEST_CASE("Settings for pulls that cannot be followed are never silent", "[map][pulls]") {
    const Session session = sessionOf("logs/pulls-three.csv");
    CHECK(failureOf([&] {
              pullFigure(withPullSetting(session, "pulls.use", "4"));
          }).contains("1 to 3"));
    CHECK(pullRemarks(withPullSetting(session, "pulls.use", "1,4")).join(' ').contains("1,4"));
    CHECK(!pullRemarks(withPullSetting(sessionOf("same/clean.csv"), "pulls.inertia", "1")).empty());
    CHECK(failureOf([] { checkedSetting("pulls.use", "first"); }) != "");
    CHECK(failureOf([] { checkedSetting("pulls.inertia", "2 kg"); }) != "");
}

TEST_CASE("Part-throttle pulls count only when chosen", "[map][pulls]") {
    const Session throttled = sessionOf("logs/pulls-part-throttle.csv");
    CHECK(peakOf(Reduction(throttled), "torque").value == Approx(200).margin(0.7));
    CHECK(peakOf(withPullSetting(throttled, "pulls.use", "1"), "torque").value ==
          Approx(70).margin(0.7));

    const PullLog log = PullLog{.heights = {0.5, 1, 0.82}}.run();
    CHECK(Reduction(log.session()).layout().pulls.counted().size() == 2);
    CHECK(pullFigure(Reduction(log.session())).notes.join(' ').contains("far under"));
    CHECK(Reduction(log.session(",throttle [%]", 100)).layout().pulls.counted().size() == 1);
    const PullLog boosted = PullLog{.heights = {0.6, 1}}.run();
    CHECK(Reduction(boosted.session(",MAP [kPa]", 98)).layout().pulls.pulls.at(0).doubt ==
          Pull::PartThrottle);
    CHECK(Reduction(log.session(",throttle [%]", 50)).layout().shape == Shape::Log);
}

TEST_CASE("The inertia correction gives back the steady torque", "[map][pulls]") {
    const bool falls = GENERATE(false, true);
    const Session session = PullLog{.falls = falls, .inertia = 0.2}.run().session();
    CHECK(peakOf(Reduction(session), "torque").value == Approx(falls ? 211.8 : 188.2).margin(0.1));
    const Reduction corrected =
        withPullSetting(session, "pulls.inertia", falls ? "0.2 kg·m²" : "4.746 lb-ft2");
    CHECK(peakOf(corrected, "torque").value == Approx(200).margin(0.1));
    CHECK(peakOf(corrected, "power").value == Approx(105750).margin(100));
    CHECK(pullFigure(corrected).notes.join(' ').contains("inertia of 0.2"));
}

TEST_CASE("Wide smoothing does not lower a peak", "[map][pulls]") {
    const Reduction wide = withPullSetting(PullLog().run().session(), "pulls.smoothing", "1500");
    CHECK(peakOf(wide, "torque").value == Approx(200).margin(0.02));
    CHECK(pullFigure(wide).notes.join(' ').contains("1500 rpm"));
}

TEST_CASE("The default smoothing keeps a resonance, and a limiter is left out", "[map][pulls]") {
    PullLog log = PullLog{.samples = 400, .noise = 0.02}.run();
    for (const int row : std::as_const(log.pulls[0]))
        log.rows[row][1] += 20 * std::exp(-std::pow((log.rows[row][0] - 4000) / 250, 2));
    const int end = log.pulls[0].last() + 1;
    for (int i = 0; i < 30; ++i)
        log.rows.insert(end + i, {6500.0 + i, i % 10 < 5 ? 20.0 : 150.0, 1});
    const Reduction reduction(log.session());
    CHECK(peakOf(reduction, "torque").value == Approx(220).margin(1.5));
    CHECK(reduction.layout().pulls.pulls.at(0).rows.last() < end);
}

TEST_CASE("A sample that the user marks leaves or joins its pull", "[map][pulls]") {
    Session session = sessionOf("logs/pulls-three.csv");
    const int row = Reduction(session).layout().pulls.pulls.at(1).rows.at(30);
    setCell(session, "full_load", row, "0");
    CHECK(Reduction(session).value("full_load", row) == 0);
    setCell(session, "full_load", 19, "1");
    CHECK(Reduction(session).value("full_load", 19) == 1);
    CHECK(Reduction(session).layout().pulls.counted().size() == 3);
}

TEST_CASE("Pulls are found, and spikes move no peak", "[map][pulls]") {
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
        cell::Dice dice(seed);
        PullLog log{.heights = Values(dice.whole(1, 4))};
        for (double& height : log.heights)
            height = dice.between(0.86, 1);
        log.samples = dice.oneOf(std::array{20, 40, 80, 400});
        log.idling = dice.oneOf(std::array{10, 40, 600});
        log.falls = dice.chance(0.3);
        log.noise = dice.oneOf(std::array{0.0, 0.005, 0.02});
        log.run(dice.fork());
        Rows spikes;
        for (const Rows& pull : std::as_const(log.pulls)) {
            spikes.append(dice.oneOf(pull));
            const int signal = dice.whole(0, 1);
            log.rows[spikes.last()][signal] *= dice.oneOf(std::array{0.0, 0.5, 1.3, 2.0});
        }
        CAPTURE(seed, log.samples, log.idling, log.falls, log.noise, log.heights, spikes);
        const Reduction reduction(log.session());
        CHECK(reduction.layout().pulls.counted().size() == log.heights.size());
        const Approx truth = Approx(mean(log.heights)).margin(0.003 + log.noise);
        CHECK(peakOf(reduction, "torque").value / 200 == truth);
        CHECK(peakOf(reduction, "power").value / 105750 == truth);
        CHECK(reduction.screening().setAside.size() <= spikes.size() + 1);
    }
}
