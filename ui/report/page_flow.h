#pragma once

#include "ui/report/pages.h"

namespace dynomap {

/// Fills pages from the top down. The figures of a page shrink a little to let more in, and grow a
/// little into what stays empty.
class PageFlow {
public:
    explicit PageFlow(QSizeF size);

    static QFont font(int pixels, bool bold = false);
    static double heightOf(const QString& text, const QFont& font, double width);
    static QStringList wrapped(const QString& text, const QFont& font, double width);

    [[nodiscard]] const QRectF& body() const { return result.body; }
    /// What is left of the page, below any headings that wait.
    [[nodiscard]] double room() const;
    /// How much the page's figures can still shrink.
    [[nodiscard]] double slack() const;
    /// Shrinks the page's figures where that makes `height` fit.
    void squeezeFor(double height);
    /// Starts a new page unless `height` fits on this one. Returns whether it did.
    bool need(double height);
    /// Does nothing at the top of a page.
    void breakPage();
    void add(PageItem item) { result.pages.last().append(std::move(item)); }
    /// Wraps, and runs on over pages.
    void addText(const QString& text, const QFont& font, double spaceAfter, bool isMuted = false);
    /// `count` plots side by side, which may later take any height in `heights`.
    void addPlots(int block, int count, double height, Range heights);
    /// A heading waits for what follows it, so that it never ends a page.
    void holdHeading(const QString& text, int level, int block);

    Pages result;
    double y;

private:
    struct HeldHeading {
        QStringList lines;
        QFont font;
        double spaceBefore;
        int block;
    };
    struct PlotRow {
        qsizetype firstItem;
        int count;
        Range heights;
    };

    [[nodiscard]] double heightOf(const PlotRow& row) const;
    /// Shares `change` among the page's figures, within their limits, and moves what is below them.
    void resizePlots(double change);

    QList<HeldHeading> held_;
    QList<PlotRow> plotRows_;
};

void addTable(PageFlow& flow, const ReportTable& table, const QString& caption);

} // namespace dynomap
