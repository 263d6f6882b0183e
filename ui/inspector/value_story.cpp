#include "ui/inspector/value_story.h"

#include "core/base/text.h"
#include "core/reduce/budget.h"
#include "core/reduce/explanation.h"
#include "core/reduce/uncertainty.h"
#include "ui/inspector/accuracy_dialog.h"

namespace dynomap {
namespace {

QString link(const QString& verb, const QString& target, const QString& text) {
    return "<a href=\"" + verb + ':' + target.toUtf8().toHex() + "\">" + text.toHtmlEscaped() +
           "</a>";
}

/// An equation has few spaces to wrap at.
QString equationHtml(const QString& text) {
    return "<p style=\"margin-left: 8px\">= " + text.toHtmlEscaped().replace(u'·', "·&#8203;") +
           "</p>";
}

QString budgetHtml(const Budget& budget) {
    QString html;
    if (!budget.lines.isEmpty()) {
        html = "<p><b>" + budget.heading().toHtmlEscaped() +
               R"(</b></p><table cellspacing="0" cellpadding="2">)";
        const auto addLine = [&](const QString& label, const QString& effect,
                                 const QString& share) {
            const QString number = R"(</td><td align="right" style="white-space: nowrap">)";
            html += "<tr><td>" + label.toHtmlEscaped() + number + effect.toHtmlEscaped() + number +
                    share.toHtmlEscaped() + "</td></tr>";
        };
        addLine({}, Text::tr("Effect"), Text::tr("Share"));
        for (const BudgetLine& line : budget.lines)
            addLine(line.label + " (" + line.accuracy + ')', "± " + line.effect, line.share);
        html += "</table>";
    }
    return budget.remarks.isEmpty()
               ? html
               : html + "<p>" + literalHtml(budget.remarks.join('\n')) + "</p>";
}

} // namespace

ValueStory::ValueStory(Document& document, QWidget* parent)
    : QTextBrowser(parent), document_(document) {
    setOpenLinks(false);
    setFrameShape(NoFrame);
    setAccessibleName(tr("Where a value came from"));
    connect(this, &QTextBrowser::anchorClicked, this, &ValueStory::follow);
    connect(&document, &Document::changed, this, &ValueStory::refresh);
}

void ValueStory::showCell(int row, const QString& ref) {
    row_ = row;
    trail_ = {ref};
    refresh();
}

void ValueStory::showEvent(QShowEvent* event) {
    QTextBrowser::showEvent(event);
    refresh();
}

void ValueStory::follow(const QUrl& link) {
    const QString ref = QString::fromUtf8(QByteArray::fromHex(link.path().toLatin1()));
    if (link.scheme() == "accuracies") {
        editAccuracies(this, document_);
        return;
    }
    if (link.scheme() == "cell") {
        emit document_.cellRequested(row_, ref);
        return;
    }
    trail_ = trail_.mid(0, trail_.indexOf(ref)) << ref;
    refresh();
}

void ValueStory::refresh() {
    const Reduction reduction = document_.reduction();
    if (!isVisible())
        return;
    const QString ref = trail_.value(trail_.size() - 1);
    if (row_ < 0 || row_ >= reduction.rowCount() ||
        !(reduction.has(ref) || reduction.session().formula(ref) != nullptr)) {
        setPlainText(tr("Select a cell to see where its value came from."));
        return;
    }
    Explanation story = explain(reduction, ref, row_, document_.units(), Audience::Window);
    const Budget budget =
        hasAccuracies(reduction) ? budgetOf(reduction, ref, row_, document_.units()) : Budget();
    // A reading stays as it was typed, beside its uncertainty.
    if (!budget.value.isEmpty())
        story.value = story.equation.isEmpty()
                          ? story.value + ' ' + budget.value.mid(budget.value.indexOf(u'±'))
                          : budget.value;
    QStringList way{tr("Point %1").arg(reduction.session().pointName(row_)).toHtmlEscaped()};
    for (const QString& step : trail_.first(trail_.size() - 1))
        way.append(link("explain", step, labelOf(reduction, step)));
    QString html =
        "<p>" + way.join(" › ") + "</p><h3>" +
        literalHtml(story.label + " = " + (story.value.isEmpty() ? tr("empty") : story.value)) +
        "</h3>";
    if (!story.equation.isEmpty())
        html += equationHtml(story.equation) + equationHtml(story.withNumbers);
    html += "<table cellspacing=\"0\" cellpadding=\"2\">";
    for (const ExplainedInput& input : story.inputs) {
        html += "<tr><td><i>" + input.symbol.toHtmlEscaped() + "</i></td><td>" +
                (input.ref.isEmpty() ? input.label.toHtmlEscaped()
                                     : link("explain", input.ref, input.label)) +
                ", " + input.value.toHtmlEscaped() +
                (input.remark.isEmpty() ? QString() : " (" + input.remark.toHtmlEscaped() + ')') +
                "</td></tr>";
    }
    html += "</table>";
    if (!story.source.isEmpty())
        html += "<p>" + literalHtml(tr("Source: %1").arg(story.source)) + "</p>";
    html += "<p>" + literalHtml(story.remarks.join('\n')) + "</p>";
    const QString key = ChannelRef::parse(ref).key;
    if (story.equation.isEmpty() && trail_.size() > 1 && reduction.session().has(key))
        html += "<p>" + link("cell", key, tr("Go to this cell")) + "</p>";
    html += budgetHtml(budget);
    if (!isTextChannel(reduction, ref))
        html += "<p>" + link("accuracies", key, tr("Instrument accuracies…")) + "</p>";
    setHtml(html);
}

} // namespace dynomap
