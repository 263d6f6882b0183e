#pragma once

#include "core/figure/catalogue.h"
#include "core/table/table.h"

#include <variant>

namespace dynomap {

/// What the user chooses about a report. A project keeps it in its preferences.
struct ReportChoice {
    QString title;
    QString author;
    QString remarks;
    QByteArray logo; ///< An image file's bytes.
    bool isLetter = false;
    bool pointsAcross = false;
    QStringList sections = allSections();
    QStringList columns{}; ///< Of the point tables, by id; empty for `usualReportColumns`.

    static QStringList allSections();
    static QString sectionLabel(const QString& id);
    static ReportChoice fromJson(const QString& json);
    [[nodiscard]] QString toJson() const;
};

/// The columns of a point table where the user has chosen none.
QStringList usualReportColumns(const Reduction& reduction);

struct ReportHeading {
    QString text;
    int level = 1; ///< 1 for a section, 2 within it. The renderer numbers them.
};
struct ReportParagraph {
    QString text;
    bool isNote = false; ///< Small and muted.
};
/// The table's title is its caption, which the renderer numbers. An empty title gives none.
struct ReportTable {
    Table table;
    bool runsAcross = false; ///< Each row of the table is a column on the page.
    bool isCompact = false;  ///< Small type and tight rows.
};
/// One figure, or two side by side, over one caption, which the renderer numbers. Figures are
/// drawn as they are: one that stands alone has had its title moved to the caption.
struct ReportFigure {
    QList<Figure> figures;
    QString caption{};
    double height = 0.42; ///< Without the caption, as a share of the height of a page's text.
};
/// Where the list of headings goes. A short report has none.
struct ReportContents {};
/// Does nothing at the top of a page.
struct ReportPageBreak {};
/// Side by side, a line to sign on for each role, with the role beneath it.
struct ReportSignatures {
    QStringList roles;
};
using ReportBlock = std::variant<ReportHeading, ReportParagraph, ReportTable, ReportFigure,
                                 ReportContents, ReportPageBreak, ReportSignatures>;

/// With its title as the caption.
ReportFigure captioned(Figure figure);

/// A report's content, not yet set on pages. All text is plain. The renderer sets the logo,
/// title, subjects, author, date and remarks above the first block.
struct Report {
    ReportChoice choice;
    QString title;
    QStringList subjects;
    QList<ReportBlock> blocks;
};

/// Leaves out the sections for which there is nothing to show.
Report composeReport(const FigureContext& context, const ReportChoice& choice);

// The sections that are text and tables about the input.
QList<ReportBlock> specificationBlocks(const FigureContext& context);
QList<ReportBlock> changeBlocks(const FigureContext& context);
/// The stated accuracies and what they mean for the key results; nothing where none is stated.
QList<ReportBlock> uncertaintyBlocks(const FigureContext& context);
/// What each factor changed; nothing where no session has one.
QList<ReportBlock> studyBlocks(const FigureContext& context);

Table textTable(const QString& title, const QStringList& headings);
void addRow(Table& table, const QStringList& cells);

/// The excluded points and changed readings, with their reasons.
Table changeTable(const Subject& subject, const DisplayUnits& units);

} // namespace dynomap
