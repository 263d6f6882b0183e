#include "core/base/text.h"
#include "ui/report/page_flow.h"

#include <QFontMetricsF>
#include <QRegularExpression>
#include <numeric>

namespace dynomap {
namespace {

constexpr double cellPadding = 4;

struct SetColumn {
    QStringList cells; ///< The heading first.
    bool isText = false;
    double least = 0;  ///< Without breaking a word.
    double wanted = 0; ///< Without wrapping a cell.
};

/// Lets a long run without spaces, such as an equation, wrap.
QString breakable(const QString& text) {
    QString result;
    int run = 0;
    for (const QChar c : text.size() > 1500 ? text.left(1500) + u'…' : text) {
        result += c;
        run = c.isSpace() ? 0 : run + 1;
        if ((run >= 36 && !c.isHighSurrogate()) || c.script() == QChar::Script_Han) {
            result += QChar(0x200b);
            run = 0;
        }
    }
    return result;
}

QList<SetColumn> columnsOf(const ReportTable& source) {
    QList<SetColumn> columns;
    for (const TableColumn& column : source.table.columns) {
        columns.append({{breakable(column.heading())}, column.isText});
        for (int row = 0; row < column.size(); ++row)
            columns.last().cells.append(breakable(column.shown(row)));
    }
    if (!source.runsAcross)
        return columns;
    QList<SetColumn> turned(source.table.rowCount() + 1);
    turned[0].isText = true;
    for (const SetColumn& column : std::as_const(columns)) {
        for (int i = 0; i < turned.size(); ++i)
            turned[i].cells.append(column.cells[i]);
    }
    return turned;
}

void measure(SetColumn& column, const QFont& plain, const QFont& bold) {
    static const QRegularExpression gaps("[\\s\\x{200b}]");
    for (int row = 0; row < column.cells.size(); ++row) {
        const QFontMetricsF metrics(row == 0 ? bold : plain);
        for (const QString& word : column.cells[row].split(gaps))
            column.least =
                std::max(column.least, metrics.horizontalAdvance(word) + 2 * cellPadding + 2);
        for (const QString& line : column.cells[row].split('\n'))
            column.wanted = std::max(
                column.wanted, std::min(row == 0 ? 48.0 : 1e3, metrics.horizontalAdvance(line)) +
                                   2 * cellPadding + 2);
    }
    column.wanted = std::max(column.wanted, column.least);
}

double sumOf(const Values& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

/// Gives each column what it needs, and shares out the rest where it spares wrapping.
Values widthsOf(const QList<SetColumn>& columns, double available) {
    Values widths;
    for (const SetColumn& column : columns)
        widths.append(column.least);
    for (int round = 0; round < 20; ++round) {
        Rows hungry = allRows(static_cast<int>(columns.size()));
        hungry.removeIf([&](int i) { return widths[i] >= columns[i].wanted; });
        const double spare = available - sumOf(widths);
        for (const int i : std::as_const(hungry))
            widths[i] =
                std::min(columns[i].wanted, widths[i] + spare / static_cast<double>(hungry.size()));
    }
    const double spare = available - sumOf(widths);
    for (double& width : widths)
        width += std::min(70.0, spare / static_cast<double>(widths.size()));
    return widths;
}

class PartSetter {
public:
    PartSetter(PageFlow& flow, const QList<SetColumn>& columns, int textSize)
        : flow_(flow), columns_(columns), widths_(widthsOf(columns, flow.body().width())),
          textSize_(textSize) {}

    void set(const QString& caption, const QString& continued, bool prefersWhole) {
        Values heights;
        for (int row = 0; row < columns_[0].cells.size(); ++row)
            heights.append(heightOf(row));
        // A short table stays whole; a long one starts only with a few rows under its heading.
        const bool staysWhole =
            sumOf(heights) < (prefersWhole ? 0.92 : 0.4) * flow_.body().height();
        flow_.need(24 + sumOf(staysWhole ? heights : heights.mid(0, 5)));
        startPage(caption, heights[0]);
        for (int row = 1; row < heights.size(); ++row) {
            if (flow_.need(heights[row]))
                startPage(continued, heights[0]);
            addRow(row, heights[row]);
        }
        addLine();
        flow_.y += 6;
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
        return height + (textSize_ > 9 ? 5 : 2);
    }

    void addLine() {
        flow_.add({PageItem::Line, {flow_.body().left(), flow_.y, sumOf(widths_), 0}});
    }

    void startPage(const QString& caption, double headingHeight) {
        flow_.addText(caption, PageFlow::font(11, true), 3);
        addLine();
        addRow(0, headingHeight);
        addLine();
    }

    void addRow(int row, double height) {
        double x = flow_.body().left();
        if (row > 0 && row % 2 == 0)
            flow_.add({PageItem::Shade, {x, flow_.y, sumOf(widths_), height}});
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
    const QList<SetColumn>& columns_;
    Values widths_;
    int textSize_;
};

} // namespace

void addTable(PageFlow& flow, const ReportTable& table, const QString& caption) {
    QList<SetColumn> columns = columnsOf(table);
    const int textSize = columns.size() > 9 || table.runsAcross ? 9 : 10;
    for (SetColumn& column : columns)
        measure(column, PageFlow::font(textSize), PageFlow::font(textSize, true));
    // What is too wide goes on in further parts, each with the first column again.
    const auto share = [&](qsizetype i) {
        const bool deservesRoom = columns.size() > 12 && (i == 0 || columns[i].isText);
        return std::max(
            columns[i].least,
            std::min(columns[i].wanted, deservesRoom ? 200.0 : (table.runsAcross ? 70.0 : 0.0)));
    };
    const QString continued = Text::tr("%1 (continued)").arg(caption);
    qsizetype next = 1;
    do {
        const bool isFirst = next == 1;
        QList<SetColumn> part{columns[0]};
        for (double used = share(0);
             next < columns.size() &&
             (part.size() == 1 || used + share(next) <= flow.body().width());
             ++next) {
            used += share(next);
            part.append(columns[next]);
        }
        PartSetter(flow, part, textSize)
            .set(isFirst ? caption : continued, continued, table.runsAcross);
        flow.y += next < columns.size() ? 8 : 0;
    } while (next < columns.size());
    for (const QString& note : table.table.notes)
        flow.addText(note, PageFlow::font(10), 1, true);
    flow.y += 12;
}

} // namespace dynomap
