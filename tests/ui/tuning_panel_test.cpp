#include "core/base/error.h"
#include "core/figure/tuning.h"
#include "core/figure/tuning_units.h"
#include "tests/catch.h"
#include "tests/support/window_driver.h"
#include "ui/plot/figure_output.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMouseEvent>
#include <QXmlStreamReader>

using namespace dynomap;
using namespace dynomap::test;

namespace {

void openFordView(WindowDriver& user, Qt::Key view) {
    user.window.files().open({"sample:ford"});
    user.press(view, Qt::ControlModifier);
    user.settle();
}

Panel tunedPanel(WindowDriver& user) {
    user.settle();
    return user.plot().figure().stacks.value(0).value(0);
}

QString fieldOpenedAt(WindowDriver& user, QPoint pixel) {
    user.settle();
    QTest::mouseDClick(user.plot().surface(), Qt::LeftButton, {}, pixel);
    user.settle();
    return QApplication::focusWidget()->objectName();
}

QStringList textsOfSvg(const QByteArray& svg) {
    QStringList texts;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == QString("text"))
            texts.append(xml.readElementText());
    }
    CHECK_FALSE(xml.hasError());
    return texts;
}

} // namespace

TEST_CASE("The figure follows each key, and typing is one undo step", "[window]") {
    WindowDriver user;
    openFordView(user, Qt::Key_1);
    user.clickCell(0, "speed");
    const Session before = user.session();
    const QString automatic = user.plot().figure().title;
    user.press(Qt::Key_U, Qt::ControlModifier);
    user.type("Fu");
    user.settle();
    CHECK(user.plot().figure().title == "Fu");
    user.type("ll load\n\tCell 2");
    user.settle();
    CHECK(user.plot().figure().notes.value(0) == "Cell 2");
    user.press(Qt::Key_Z, Qt::ControlModifier);
    user.settle();
    CHECK(user.plot().figure().title == "Full load");
    CHECK(user.find<QLineEdit>("subtitle").text().isEmpty());
    user.press(Qt::Key_Z, Qt::ControlModifier);
    user.settle();
    CHECK(user.plot().figure().title == automatic);
    for (int tab = 0; tab < 60; ++tab) {
        user.type("\t");
        REQUIRE(user.find<QWidget>("tuningPanel").isAncestorOf(QApplication::focusWidget()));
    }
    user.press(Qt::Key_Escape);
    CHECK(QApplication::focusWidget() == &user.plot());
    user.type("7\n");
    CHECK(user.session() == before);
    CHECK(user.allDialogsCame());
}

TEST_CASE("A range that cannot be drawn waits for its other end", "[window]") {
    WindowDriver user;
    openFordView(user, Qt::Key_1);
    user.tune({{"x_max", "2000"}});
    user.tune({{"x_min", "2500"}});
    CHECK(user.find<QLabel>("tuningCause").isVisible());
    CHECK(user.plot().figure().failure().isEmpty());
    user.tune({{"x_max", "3000"}});
    CHECK_FALSE(user.find<QLabel>("tuningCause").isVisible());
    CHECK(user.plot().xRange() == Range{2500, 3000});
}

TEST_CASE("A double click opens the field of what it hits", "[window]") {
    WindowDriver user;
    openFordView(user, Qt::Key_2);
    CHECK(fieldOpenedAt(user, {user.plot().width() / 2, 14}) == "title");
    CHECK(fieldOpenedAt(user, {10, user.plot().height() / 2}) == "y_label");
    user.type("Moment");
    CHECK(tunedPanel(user).y.title == "Moment [lb-ft]");
    CHECK(fieldOpenedAt(user, {user.plot().width() / 2, user.plot().height() - 10})
              .startsWith("colour."));
    user.tune({{"colour.Measured", "#009e73"}, {"marker.Measured", "square"}});
    const QList<Series> entries = namedSeries(user.plot().figure());
    const auto measured = std::ranges::find(entries, "Measured", &Series::name);
    REQUIRE(measured != entries.end());
    CHECK(measured->style == rgbStyle + 0x009e73);
    CHECK(measured->marker == Marker::Square);
}

TEST_CASE("A double click finds an axis' numbers and title in large type", "[window]") {
    WindowDriver user;
    openFordView(user, Qt::Key_2);
    user.tune(
        {{"font_size", "16"}, {"y_label", "Torque at the flywheel, corrected to standard air"}});
    const int middle = user.plot().height() / 2;
    CHECK(fieldOpenedAt(user, {38, middle}) == "y_label");
    CHECK(fieldOpenedAt(user, {user.plot().width() - 14, middle}) == "levels_label");
}

TEST_CASE("Notes and limits follow units, and are kept and exported as text", "[window]") {
    WindowDriver user;
    openFordView(user, Qt::Key_2);
    user.press(Qt::Key_U, Qt::ControlModifier);
    user.click(user.window, "addNote");
    user.type("<b>&\t\t2000\t100");
    user.click(user.window, "addLimit");
    user.type("200\t\tClutch");
    user.tune({{"y_label", "Load (lb-ft)"}});
    user.trigger("units-metric");
    user.expectForm();
    user.trigger("keep");
    user.press(Qt::Key_6, Qt::ControlModifier);
    const Panel panel = tunedPanel(user);
    REQUIRE(panel.arrowNotes.size() == 1);
    REQUIRE(panel.limits.size() == 1);
    // 1 lb-ft is 1.355818 Nm.
    CHECK(panel.arrowNotes[0].at == QPointF(2000, 135.582));
    CHECK(panel.limits[0].value == Approx(271.164));
    const QStringList texts = textsOfSvg(figureSvg(user.plot().figure(), {}));
    for (const char* text : {"<b>&", "Clutch", "Load (Nm)"})
        CHECK(texts.contains(text));

    user.press(Qt::Key_U, Qt::ControlModifier);
    user.settle();
    user.click(user.window, "aim_note1");
    QTest::mouseClick(user.plot().surface(), Qt::LeftButton, {},
                      user.plot().pixelOf({1300, 200}).toPoint());
    CHECK(tunedPanel(user).arrowNotes.value(0).at.x() == Approx(1300).margin(60));
    CHECK(tunedPanel(user).limits.value(0).value == Approx(271.164));
    user.click(user.window, "remove_limit1");
    CHECK(tunedPanel(user).limits.isEmpty());
    CHECK(user.allDialogsCame());
}

TEST_CASE("An engine's colour reaches all that had it, unless that has its own", "[window]") {
    Figure figure;
    figure.stacks = {
        {Panel{.series = {{"Ford", 0}, {"Buick", 1}, {{}, 0}, {"735 rpm", 0}, {"1000 rpm", 0}}}}};
    const Figure tuned =
        tunedFigure(figure, {"nox", {{"colour.Ford", "#000001"}, {"colour.1000 rpm", "#000002"}}});
    QList<int> styles;
    for (const Series& series : tuned.stacks[0][0].series)
        styles.append(series.style);
    CHECK(styles == QList<int>{rgbStyle + 1, 1, rgbStyle + 1, rgbStyle + 1, rgbStyle + 2});
}

TEST_CASE("A label never names a unit that the axis is not in", "[window]") {
    CHECK(labelInUnit("Torque [lb-ft]", "Nm") == "Torque [Nm]");
    CHECK(labelInUnit("Drehmoment in Nm", "lb-ft") == "Drehmoment in lb-ft");
    CHECK(labelInUnit("M / {unit}", "Nm") == "M / Nm");
    CHECK(labelInUnit("Torque (net)", "Nm") == "Torque (net) [Nm]");
    const FigureSpec spec{"map:bsfc", {{"y_label", "Load"}, {"limit1", "9"}, {"y_unit", "Nm"}}};
    CHECK(withRangeFor(spec, "y", {"BMEP [bar]"}).options == SettingMap{{"y_unit", "bar"}});
}

TEST_CASE("A surface is the map, turns with the mouse and exports as vectors", "[window]") {
    WindowDriver user;
    openFordView(user, Qt::Key_2);
    const Bands flat = tunedPanel(user).bands.value_or(Bands());
    user.click(user.window, "surface");
    const Panel panel = tunedPanel(user);
    const Relief relief = panel.relief.value_or(Relief());
    REQUIRE(relief.heights.size() > 400);
    for (int node = relief.mesh.rows + 5; node < relief.heights.size() / 2;
         node += 3 * relief.mesh.rows)
        CHECK(relief.heights[node] == Approx(flat.valueAt(relief.mesh.nodes[node])));
    const Series points = panel.series.value(0);
    const int row = points.points.value(0).row;
    const Reduction reduction = user.window.document().reduction();
    CHECK(points.heights.value(0) == Approx(Shown(reduction, "bsfc", user.window.document().units())
                                                .unit.fromBase(reduction.value("bsfc", row))));

    QWidget* canvas = user.plot().surface();
    const QPoint from = canvas->rect().center();
    const QPoint to = from + QPoint(50, 25);
    QTest::mousePress(canvas, Qt::LeftButton, {}, from);
    QMouseEvent move(QEvent::MouseMove, to, canvas->mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                     {});
    QApplication::sendEvent(canvas, &move);
    QTest::mouseRelease(canvas, Qt::LeftButton, {}, to);
    CHECK(user.window.currentView().spec().number("azimuth") ==
          std::remainder(relief.azimuth - 20, 360));
    CHECK(tunedPanel(user).relief.value_or(Relief()).elevation == relief.elevation + 10);
    user.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(tunedPanel(user).relief.value_or(Relief()).azimuth == relief.azimuth);

    const QByteArray svg = figureSvg(user.plot().figure(), {});
    CHECK_FALSE(svg.contains("<image"));
    const QStringList texts = textsOfSvg(svg);
    CHECK(texts.count(flat.title) == 2); // The upright axis and the colour bar.
    for (const QString& text : {panel.x.title, panel.y.title, QString("2000")})
        CHECK(texts.contains(text));
    CHECK_THROWS_AS(
        buildFigure({"surface:bsfc", {{"elevation", "120"}}}, user.window.document().context()),
        Error);
}
