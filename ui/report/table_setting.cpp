#include "core/base/text.h"
#include "ui/report/page_flow.h"
#include "ui/report/table_parts.h"

#include <QFontMetricsF>

namespace dynomap {
namespace {

class PartSetter {
public:
    PartSetter(PageFlow& flow, const TablePart& part)
        : flow_(flow), columns_(part.columns), widths_(part.widths), textSize_(part.textSize),
          hasHeadings_(part.hasHeadings()) {
        for (SetColumn& column : columns_)
            std::ranges::transform(column.cells, column.cells.begin(), breakable);
    }

    void set(const QString& caption, const QString& continued, bool prefersWhole) {
        Values heights;
        for (int row = 0; row < columns_[0].cells.size(); ++row)
            heights.append(row > 0 || hasHeadings_ ? heightOf(row) : 0);
        const double above = caption.isEmpty()
                                 ? 0
                                 : 6 + PageFlow::heightOf(caption, PageFlow::font(10, true),
                                                          flow_.body().width() - 4);
        flow_.squeezeFor(above + totalOf(heights));
        // A short table stays whole; a long one leaves a few rows at least on each page.
        const bool staysWhole =
            totalOf(heights) < (prefersWhole ? 0.4 : 0.22) * flow_.body().height();
        flow_.need(above + totalOf(staysWhole ? heights : heights.mid(0, 5)));
        startPage(caption, heights[0]);
        for (int row = 1; row < heights.size(); ++row) {
            const bool startsLastRows = row > 4 && row == heights.size() - 3;
            if (flow_.need(totalOf(heights.mid(row, startsLastRows ? 3 : 1))))
                startPage(continued, heights[0]);
            addRow(row, heights[row]);
        }
        addLine();
        flow_.y += 4;
    }

private:
    [[nodiscard]] double heightOf(int row) const {
        const QFont font = PageFlow::font(textSize_, row == 0);
        double height = QFontMetricsF(font).height();
        for (int i = 0; i < columns_.size(); ++i) {
            if (row == 0 || widths_[i] < columns_[i].wanted ||
                columns_[i].cells[row].contains('\n'))
                height = std::max(height, PageFlow::heightOf(columns_[i].cells[row], font,
                                                             widths_[i] - 2 * cellPadding - 1));
        }
        return height + (textSize_ > 9 ? 4 : 2);
    }

    void addLine() {
        flow_.add({PageItem::Line, {flow_.body().left(), flow_.y, totalOf(widths_), 0}});
    }

    void startPage(const QString& caption, double headingHeight) {
        if (!caption.isEmpty())
            flow_.addText(caption, PageFlow::font(10, true), 3);
        addLine();
        if (!hasHeadings_)
            return;
        addRow(0, headingHeight);
        addLine();
    }

    void addRow(int row, double height) {
        double x = flow_.body().left();
        if (row > 0 && row % 2 == 0)
            flow_.add({PageItem::Shade, {x, flow_.y, totalOf(widths_), height}});
        for (int i = 0; i < columns_.size(); x += widths_[i++]) {
            const Qt::Alignment alignment = (columns_[i].isText ? Qt::AlignLeft : Qt::AlignRight) |
                                            (row == 0 ? Qt::AlignBottom : Qt::AlignVCenter);
            if (!columns_[i].cells[row].isEmpty())
                flow_.add({PageItem::Words,
                           {x + cellPadding, flow_.y + 1, widths_[i] - 2 * cellPadding, height - 2},
                           columns_[i].cells[row],
                           PageFlow::font(textSize_, row == 0),
                           static_cast<int>(alignment) | Qt::TextWordWrap});
        }
        flow_.y += height;
    }

    PageFlow& flow_;
    QList<SetColumn> columns_;
    Values widths_;
    int textSize_;
    bool hasHeadings_;
};

} // namespace

void addTable(PageFlow& flow, const ReportTable& table, const QString& caption) {
    const QString continued = caption.isEmpty() ? caption : Text::tr("%1 (continued)").arg(caption);
    const QList<TablePart> parts = tableParts(table, flow.body().width());
    for (int i = 0; i < parts.size(); ++i) {
        flow.y += i > 0 ? 10 : 0;
        PartSetter(flow, parts[i]).set(i == 0 ? caption : continued, continued, table.runsAcross);
    }
    for (const QString& note : table.table.notes)
        flow.addText(note, PageFlow::font(table.isCompact ? 9 : 10), 1, true);
    flow.y += 8;
}

} // namespace dynomap
