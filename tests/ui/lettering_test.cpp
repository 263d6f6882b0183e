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

void checkFigures(const FigureContext& context, const QList<FigureSpec>& specs) {
    for (const FigureSpec& spec : specs) {
        const Figure figure = buildFigure(spec, context);
        for (const QSizeF size : {journalColumn, slide}) {
            INFO(spec.toJson().toStdString() << " at " << size.width() << " mm");
            const QStringList flaws = DrawnPage::of(figure, size).flaws(figure);
            INFO(flaws.join("; ").toStdString());
            CHECK(flaws.isEmpty());
        }
    }
}

/// Until the guard that it returns goes out of scope.
auto letterIn(bool isGerman) {
    const QLocale locale;
    if (isGerman)
        applyLanguage("de");
    return qScopeGuard([locale] {
        installLanguage("en");
        QLocale::setDefault(locale);
    });
}

qsizetype timesWritten(const DrawnPage& drawn, const QString& text) {
    return std::ranges::count(drawn.writings, text, &DrawnPage::Writing::text);
}

} // namespace

TEST_CASE("Figures are lettered cleanly in a journal's column and on a slide",
          "[window][lettering]") {
    const bool isGerman = GENERATE(false, true);
    const auto restore = letterIn(isGerman);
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

TEST_CASE("Surfaces, studies, free plots and annotated figures are lettered cleanly",
          "[window][lettering]") {
    const bool isGerman = GENERATE(false, true);
    const auto restore = letterIn(isGerman);
    INFO((isGerman ? "German" : "English"));
    const SettingMap marks{{"limit1", "1700"},          {"limit1_axis", "x"},
                           {"limit1_text", "Governor"}, {"limit2", "170"},
                           {"limit2_text", "Belt"},     {"note1", "Cruise"},
                           {"note1_x", "2000"},         {"note1_y", "240"}};
    checkFigures(
        letteredContext({sessionOf("sample:ford")}),
        {{"surface:bsfc"},
         {"surface:nox", {{"azimuth", "20"}, {"z_label", "Oxides of nitrogen, as measured"}}},
         {"uncertainty:bsfc"},
         {"xy:speed,torque,power,bsfc"},
         {"wot", marks},
         {"map:bsfc", marks}});
    checkFigures(letteredContext({sessionOf("sample:fuels")}), {FigureSpec{"study:bsfc"}});
}

TEST_CASE("A surface names each axis once, in any size of type", "[window][lettering]") {
    const FigureContext context = letteredContext({sessionOf("sample:ford")});
    const Figure figure = buildFigure(
        {"surface:bsfc", {{"font_size", GENERATE("8", "16")}, {"overlay", "nox"}}}, context);
    const DrawnPage drawn = DrawnPage::of(figure, slide);
    INFO(drawn.flaws(figure).join("; ").toStdString());
    CHECK(drawn.flaws(figure).isEmpty());
    CHECK(timesWritten(drawn, figure.stacks[0][0].x.title) == 1);
    CHECK(timesWritten(drawn, "2000") == 1);
    CHECK(figure.notes == buildFigure({"surface:bsfc"}, context).notes);
}

TEST_CASE("Lines and markers grow with large type", "[window][lettering]") {
    const auto inkAt = [](double fontSize) {
        Figure figure;
        figure.fontSize = fontSize;
        figure.stacks = {{Panel{
            .series = {
                {.style = rgbStyle + 0xff0000, .marker = Marker::Square, .points = {{{1, 1}}}}}}}};
        const QImage image = renderFigure(figure, {{60, 60}, 400});
        int red = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x)
                red += image.pixel(x, y) == qRgb(255, 0, 0) ? 1 : 0;
        }
        return static_cast<double>(red);
    };
    CHECK(inkAt(20) / inkAt(10) == Approx(4).margin(0.5));
}

TEST_CASE("The legend lists isolines only where one is drawn", "[window][lettering]") {
    for (const double length : {1.0, 0.01}) {
        Figure figure;
        figure.stacks = {{Panel{
            .series = {{.name = "Curve", .line = {{0, 0}, {1, 1}}},
                       {.name = "Power", .isolines = {{"9 kW", {{{0, 0.9}, {length, 0.9}}}}}}}}}};
        const DrawnPage drawn = DrawnPage::of(figure, journalColumn);
        CHECK(timesWritten(drawn, "9 kW") == (length < 1 ? 0 : 1));
        CHECK(timesWritten(drawn, "Power") == timesWritten(drawn, "9 kW"));
        CHECK(timesWritten(drawn, "Curve") == 1);
    }
}

TEST_CASE("A map's label drops its unit to stay by its point", "[window][lettering]") {
    Panel panel{.labels = {{{0.5, 0.9}, "204.5 grams per kilowatt hour", false, false, "204.5"}},
                .bands = Bands()};
    for (const double x : {0.0, 0.15, 0.3, 0.42, 0.62, 0.74, 0.87, 1.0})
        panel.series.append({.line = {{x, 0.3}, {x, 1}}});
    panel.series.append({.line = {{0, 0}, {1, 0}}});
    Figure figure;
    figure.stacks = {{panel}};
    CHECK(timesWritten(DrawnPage::of(figure, journalColumn), "204.5") == 1);
}

TEST_CASE("A peak's label has the digits that are known", "[window][lettering]") {
    // The Ford's two readings are 294.9 and 302.9 Nm.
    const Figure figure = buildFigure({"wot"}, letteredContext({sessionOf("sample:ford")}));
    CHECK(figure.stacks[0][0].labels.value(0).text == "299 Nm at 1600 rpm");
}

TEST_CASE("A surface says when it draws only some of its points", "[window][lettering]") {
    QByteArray text = "speed [rpm],torque [Nm],fuel_flow [kg/h]\n";
    for (int i = 0; i < 2100; ++i) {
        const int speed = 1000 + 500 * (i % 5);
        const int torque = 20 + 30 * (i / 5 % 6);
        text +=
            QString("%1,%2,%3\n").arg(speed).arg(torque).arg(syntheticFuel(speed, torque)).toUtf8();
    }
    const Figure figure =
        buildFigure({"surface:fuel_flow"}, letteredContext({reduceText(text).session()}));
    CHECK(figure.notes.contains(
        QString("Only %1 of the 2100 points are drawn.").arg(figure.countPoints(Series::Plain))));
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
