// No text of a figure is cut, or touches another or a curve; measured on what is drawn.

#include "tests/catch.h"
#include "tests/cell/csv_file.h"
#include "tests/support/data.h"
#include "tests/support/drawn_page.h"
#include "ui/plot/figure_output.h"
#include "ui/plot/label_placer.h"
#include "ui/shell/application.h"

#include <QScopeGuard>

using namespace dynomap;
using namespace dynomap::test;

namespace {

constexpr QSizeF journalColumn(85, 70);
constexpr QSizeF slide(254, 143);

FigureContext letteredContext(const QList<Session>& sessions) {
    FigureContext context;
    for (int i = 0; i < sessions.size(); ++i)
        context.addSession({Reduction(sessions[i]), QString("Prüfstandsmotor %1").arg(i + 1), i});
    return context;
}

void checkLettering(const FigureContext& context, const SettingMap& options = {}) {
    QStringList skipped;
    QList<NamedFigure> figures = buildAllFigures(context, options, skipped);
    figures.append({"six", buildFigure({"six"}, context)});
    for (const NamedFigure& each : std::as_const(figures)) {
        // Six figures in one take a column's whole height.
        for (const QSizeF size : {each.name == "six" ? QSizeF(85, 120) : journalColumn, slide}) {
            INFO(each.name.toStdString() << " at " << size.width() << " mm");
            const DrawnPage drawn = DrawnPage::of(each.figure, size);
            CHECK(drawn.writings.size() > 4);
            const QStringList flaws = drawn.flaws(each.figure);
            INFO(flaws.join("; ").toStdString());
            CHECK(flaws.isEmpty());
        }
    }
}

} // namespace

TEST_CASE("Figures are lettered cleanly in a journal's column and on a slide",
          "[window][lettering]") {
    const bool isGerman = GENERATE(false, true);
    const auto restore = qScopeGuard([locale = QLocale()] {
        installLanguage("en");
        QLocale::setDefault(locale);
    });
    if (isGerman)
        applyLanguage("de");
    INFO((isGerman ? "German" : "English"));
    std::uint64_t seed = isGerman ? 100 : 0;
    for (const cell::Plan::Kind kind : cell::Plan::kinds) {
        cell::Setup setup = cell::Setup::random(++seed, kind);
        setup.plan.samples = std::min(setup.plan.samples, 60);
        setup.fit({"speed", "torque", "fuel_flow", "air_flow", "nox"}, 0.005);
        INFO(setup.describe().toStdString());
        checkLettering(letteredContext({reduceText(cell::csvOf(cell::record(setup))).session()}));
    }
    const Session ford = sessionOf("sample:ford");
    checkLettering(letteredContext({ford}), {{"overlay", "nox"}, {"legend", "right"}});
    const FigureContext pair = letteredContext({ford, sessionOf("sample:buick")});
    CHECK((buildFigure({"wot"}, pair).title == "Performance at full load") != isGerman);
    checkLettering(pair);
}

TEST_CASE("The check of lettering sees a text on a curve, on a text and missing",
          "[window][lettering]") {
    Figure figure;
    figure.title = "Whole title";
    const QPolygonF box(QRectF(10, 10, 30, 10));
    const DrawnPage drawn{
        {0, 0, 100, 100},
        {{"Who…tle", box}, {"b", box.translated(25, 5)}, {"c", box.translated(80, 0)}},
        {QPolygonF(QList<QPointF>{{15, 0}, {15, 50}})}};
    CHECK(drawn.flaws(figure) == QStringList{"on a curve: Who…tle", "b on Who…tle",
                                             "off the page: c", "not in full: Wholetitle"});
}

TEST_CASE("A label that must stand off has a leader to its point", "[window][lettering]") {
    const QPointF point(100, 100);
    LabelPlacer placer({0, 0, 200, 200});
    const PlacedLabel near = placer.beside(point, 3, "a", {30, 10}, 80).value_or(PlacedLabel());
    CHECK(near.text == "a");
    CHECK(near.leader.isNull());
    const QRectF crowd(70, 70, 60, 60);
    placer.avoid(crowd);
    CHECK(!placer.beside(point, 3, "b", {30, 10}, 10));
    const PlacedLabel far = placer.beside(point, 3, "b", {30, 10}, 80).value_or(PlacedLabel());
    CHECK(!far.corners().boundingRect().intersects(crowd));
    CHECK(QLineF(point, far.leader.p1()).length() == Approx(3));
    CHECK(far.corners().boundingRect().adjusted(-0.1, -0.1, 0.1, 0.1).contains(far.leader.p2()));
}

TEST_CASE("A small map has fewer lines, and keeps its best point and legible type",
          "[window][lettering]") {
    const Session sample = sessionOf(GENERATE("sample:ford", "sample:buick"));
    const Figure figure = buildFigure({"map:bsfc"}, letteredContext({sample}));
    const DrawnPage small = DrawnPage::of(figure, journalColumn);
    CHECK(small.curves.size() < DrawnPage::of(figure, slide).curves.size());
    CHECK(std::ranges::min(small.writings, {}, &DrawnPage::Writing::size).size >= 8);
    CHECK(std::ranges::any_of(small.writings,
                              [](const auto& each) { return each.text.contains(" ± "); }));
}

TEST_CASE("A second channel's lines lie at its values, and end where its readings do",
          "[window][lettering]") {
    QByteArray text = "speed [rpm],torque [Nm],fuel_flow [kg/h],oil_temperature [C]\n";
    for (int speed = 1000; speed <= 4000; speed += 500) {
        for (int torque = 20; torque <= 200; torque += 30)
            text +=
                QString("%1,%2,%3,%4\n")
                    .arg(speed)
                    .arg(torque)
                    .arg(syntheticFuel(speed, torque))
                    .arg(speed <= 3000 ? QString::number(60 + speed / 100.0 + torque / 10.0) : "")
                    .toUtf8();
    }
    const FigureContext context = letteredContext({reduceText(text).session()});
    const auto linesOf = [&](const SettingMap& options) {
        return buildFigure({"map:bsfc", options}, context).stacks[0][0].series[0];
    };
    const Series lines = linesOf({{"overlay", "oil_temperature"}});
    CHECK(lines.name.endsWith("[°C]"));
    REQUIRE(lines.isolines.size() >= 4);
    for (const Isoline& isoline : lines.isolines) {
        for (const QPointF& at : thinned(isoline.pieces.value(0), 5)) {
            CHECK(at.x() <= 3000.01);
            CHECK(60 + at.x() / 100 + at.y() / 10 == Approx(isoline.text.toDouble()).margin(0.3));
        }
    }
    CHECK(lines.textAt({2000, 100}).section(' ', 0, 0).toDouble() == Approx(90).margin(0.3));
    CHECK(lines.textAt({3500, 100}).isEmpty());

    const Series given = linesOf({{"overlay", "oil_temperature:F"}, {"overlay_levels", "194"}});
    REQUIRE(given.isolines.size() == 1);
    const QPointF at = given.isolines[0].pieces.value(0).value(0);
    CHECK(at.x() / 100 + at.y() / 10 == Approx(30).margin(0.3));
    CHECK(failureOf([&] { linesOf({{"overlay", "no_such"}}); }).contains("no_such"));
}
