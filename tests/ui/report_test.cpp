#include "core/cycle/weighting.h"
#include "core/model/edits.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "ui/plot/clipping.h"
#include "ui/report/pages.h"

#include <QFontMetricsF>

using namespace dynomap;
using namespace dynomap::test;

namespace {

QString wordsOf(const Pages& set) {
    QString words;
    for (const QList<PageItem>& page : set.pages) {
        for (const PageItem& item : page)
            words += item.text + '\n';
    }
    return words;
}

} // namespace

TEST_CASE("No page of a report is empty, and no text is clipped or overlaps", "[report]") {
    const QStringList samples =
        GENERATE(QStringList{"buick"}, QStringList{"ford", "diesel"}, QStringList{"traverses"});
    ReportChoice choice;
    choice.pointsAcross = choice.isLetter = samples.size() == 2;
    FigureContext context;
    for (const QString& sample : samples)
        context.subjects.append({Reduction(sessionOf("sample:" + sample)), sample});
    const Pages set = layOut(composeReport(context, choice));
    REQUIRE(set.pages.size() > 3);
    QStringList faults;
    for (QList<PageItem> page : set.pages) {
        CHECK(page.size() > 3);
        page.removeLast(); // The footer.
        page.removeLast();
        page.removeIf([](const PageItem& item) {
            return item.kind != PageItem::Words && item.kind != PageItem::Plot;
        });
        std::ranges::sort(page, {}, [](const PageItem& item) { return item.box.top(); });
        for (int i = 0; i < page.size(); ++i) {
            const QRectF box = page[i].box;
            const QRectF needed =
                QFontMetricsF(page[i].font).boundingRect(box, page[i].alignment, page[i].text);
            if (!set.body.adjusted(-1, -1, 1, 1).contains(box) ||
                needed.width() > box.width() + 1 || needed.height() > box.height() + 2)
                faults.append("clipped: " + page[i].text);
            for (int k = i + 1; k < page.size() && page[k].box.top() < box.bottom(); ++k) {
                if (page[k].box.intersects(box.adjusted(0.1, 0.1, -0.1, -0.1)))
                    faults.append("overlap: " + page[i].text);
            }
        }
    }
    CHECK(faults.mid(0, 10).join('\n') == "");
}

TEST_CASE("A report holds the chosen sections, the changes and users' text as it is", "[report]") {
    Session session = sessionOf("sample:diesel");
    setCell(session, "torque", 3, "166", {}, "load cell <b>zero</b>");
    setExcluded(session, {4}, true, "试验 unsteady");
    FigureContext context{{{Reduction(session), "Diesel"}},
                          {},
                          {{"figure.Own", R"({"figure":"xy:torque,nox","title":"My own"})"}}};
    CycleChoice cycle;
    cycle.cycle = "C1";
    cycle.store(context.preferences, session.id);
    ReportChoice choice;
    choice.sections = {"changes", "cycle", "kept", "probe", "methods"};
    const QString words =
        wordsOf(layOut(composeReport(context, ReportChoice::fromJson(choice.toJson()))))
            .remove(QChar(0x200b));
    for (const char* expected :
         {"1  Excluded and corrected points", "165.0 → 166", "load cell <b>zero</b>",
          "试验 unsteady", "2  Cycle results", "Figure 3. My own", "4  Methods and assumptions",
          "40 CFR 1065.655", "Page 2 of"}) {
        INFO(expected);
        CHECK(words.contains(expected));
    }
}

TEST_CASE("Geometry is cut to the frame", "[report]") {
    const QRectF frame(0, 0, 10, 10);
    CHECK(clipLoop(QPolygonF(QRectF(-5, 5, 30, 30)), frame).boundingRect() == QRectF(0, 5, 10, 5));
    const QList<QPolygonF> pieces = clipLine(
        QPolygonF(QList<QPointF>{{-5, 5}, {5, 5}, {5, 20}, {8, 20}, {8, 8}, {blank, 0}, {1, 1}}),
        frame);
    REQUIRE(pieces.size() == 2);
    CHECK(pieces[0].boundingRect() == QRectF(0, 5, 5, 5));
}
