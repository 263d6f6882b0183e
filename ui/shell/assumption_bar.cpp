#include "ui/shell/assumption_bar.h"

#include "core/base/text.h"

#include <QEvent>
#include <QMenu>

namespace dynomap {

AssumptionBar::AssumptionBar(Document& document) {
    setObjectName("assumed");
    setTextFormat(Qt::RichText);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(this, &QLabel::linkActivated, this, [this](const QString& key) {
        if (key == "more")
            showAll();
        else
            emit settingRequested(key);
    });
    connect(&document, &Document::changed, this, [this, &document] {
        const Reduction reduction = document.reduction();
        assumed_ = assumedDefaults(reduction, tableRefs(reduction), document.units().system);
        fill();
    });
}

void AssumptionBar::changeEvent(QEvent* event) {
    QLabel::changeEvent(event);
    // A link keeps the colour that it had when its text was set.
    if (event->type() == QEvent::PaletteChange) {
        clear();
        fill();
    }
}

void AssumptionBar::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    fill();
}

void AssumptionBar::fill() {
    const auto link = [](const QString& key, const QString& text) {
        return key.isEmpty() ? text.toHtmlEscaped()
                             : QString("<a href=\"%1\">%2</a>").arg(key, text.toHtmlEscaped());
    };
    const QString frame = tr("Assumed: %1");
    const QString more = tr("%1 more…");
    int room = width() - fontMetrics().horizontalAdvance(frame + more);
    QStringList items;
    for (const Assumption& each : std::as_const(assumed_)) {
        room -= fontMetrics().horizontalAdvance(each.text + "; ");
        if (room < 0) {
            items.append(link("more", more.arg(assumed_.size() - items.size())));
            break;
        }
        items.append(link(each.key, each.text));
    }
    setText(items.isEmpty() ? QString() : frame.arg(items.join("; ")));
}

void AssumptionBar::showAll() {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Assumption& each : std::as_const(assumed_))
        menu->addAction(QString(each.text).replace('&', "&&"), this,
                        [this, key = each.key] { emit settingRequested(key); })
            ->setEnabled(!each.key.isEmpty());
    menu->popup(QCursor::pos());
}

} // namespace dynomap
