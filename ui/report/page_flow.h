#pragma once

#include "ui/report/pages.h"

namespace dynomap {

/// Fills pages from the top down.
class PageFlow {
public:
    explicit PageFlow(QSizeF size);

    static QFont font(int pixels, bool bold = false);
    static double heightOf(const QString& text, const QFont& font, double width);

    [[nodiscard]] const QRectF& body() const { return result.body; }
    /// Starts a new page unless `height` fits on this one. Returns whether it did.
    bool need(double height);
    void add(PageItem item) { result.pages.last().append(std::move(item)); }
    /// Wraps, and runs on over pages.
    void addText(const QString& text, const QFont& font, double spaceAfter, bool isMuted = false);
    /// A heading waits for what follows it, so that it never ends a page.
    void holdHeading(const QString& text) { heldHeading_ = text; }

    Pages result;
    double y;
    QList<std::pair<QString, int>> headings; ///< With their page numbers.

private:
    QString heldHeading_;
};

void addTable(PageFlow& flow, const ReportTable& table, const QString& caption);

} // namespace dynomap
