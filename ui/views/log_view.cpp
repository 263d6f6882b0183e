#include "ui/views/log_view.h"

#include "core/log/clocks.h"
#include "core/log/steady.h"
#include "core/reduce/presentation.h"

#include <QDoubleSpinBox>

namespace dynomap {

LogView::LogView(Document& document)
    : View(document), start_(new QDoubleSpinBox), end_(new QDoubleSpinBox) {
    addChannelChoice("channel", tr("Channel"));
    start_->setObjectName("stretchStart");
    end_->setObjectName("stretchEnd");
    for (QDoubleSpinBox* spin : {start_, end_}) {
        spin->setRange(0, 1e7);
        spin->setSuffix(" s");
        spin->setKeyboardTracking(false);
        bar_->addLabelled(spin == start_ ? tr("From") : tr("To"), spin);
        // The fields show rounded times, which must not cost the sample at an end.
        connect(spin, &QDoubleSpinBox::valueChanged, this, [this] {
            moveTo({start_->value() - 0.005, end_->value() + 0.005});
        });
    }
    QLabel* hint =
        plainLabel(tr("Select a point; drag an end of its stretch to average it again."));
    hint->setWordWrap(false);
    bar_->addWidget(hint);
    body_->addWidget(plot_, 1);
    plot_->setDragsHandle(true);
    connect(plot_, &FigureWidget::dragged, this, [this](QPointF place) { drag(place.x()); });
    connect(plot_, &FigureWidget::dragEnded, this, [this] {
        if (const auto times = std::exchange(dragged_, std::nullopt))
            moveTo(*times);
    });
    connect(&document, &Document::selectionChanged, this, &View::refresh);
}

int LogView::row() const {
    const QSet<int>& rows = document_.selectedRows();
    return rows.isEmpty() ? 0 : *std::min_element(rows.begin(), rows.end());
}

FigureSpec LogView::baseSpec() const {
    FigureSpec spec{"stretch", optionsOf({"channel"})};
    spec.options.insert("row", QString::number(row() + 1));
    if (dragged_) {
        spec.options.insert("start", plainNumber(dragged_->low));
        spec.options.insert("end", plainNumber(dragged_->high));
    }
    return spec;
}

void LogView::updateControls() {
    const Reduction reduction = document_.reduction();
    const Session& session = reduction.session();
    const int id = session.points.value(row(), {-1}).id;
    const Stretch stretch = session.stretches.value(id);
    const LogTrace trace = session.traces.value(stretch.trace);
    Choices channels;
    for (const TraceChannel& channel : trace.channels) {
        if (channel.key != "speed" && &channel != loadOf(trace) && session.has(channel.key))
            channels.append(
                {channel.key, Shown(reduction, channel.key, document_.units()).title()});
    }
    offer("channel", channels, stretch.doubts.isEmpty() ? "fuel_flow" : stretch.doubts.firstKey(),
          !channels.isEmpty());
    for (QDoubleSpinBox* spin : {start_, end_}) {
        const QSignalBlocker blocker(spin);
        spin->setValue(spin == start_ ? stretch.start : stretch.end);
        spin->setEnabled(session.stretches.contains(id));
    }
}

void LogView::drag(double time) {
    if (!start_->isEnabled())
        return;
    if (!dragged_) {
        dragged_ = {start_->value() - 0.005, end_->value() + 0.005};
        dragsStart_ = time < dragged_->at(0.5);
    }
    if (dragsStart_)
        dragged_->low = std::min(time, dragged_->high);
    else
        dragged_->high = std::max(time, dragged_->low);
    refresh();
}

void LogView::moveTo(Range times) {
    attempt(this, [&] {
        document_.editSession(tr("Move stretch"), [&](Session& session) {
            moveStretch(session, row(), times.low, times.high);
        });
    });
    refresh();
}

} // namespace dynomap
