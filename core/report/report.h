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

    static QStringList allSections();
    static QString sectionLabel(const QString& id);
    static ReportChoice fromJson(const QString& json);
    [[nodiscard]] QString toJson() const;
};

struct ReportHeading {
    QString text;
};
struct ReportParagraph {
    QString text;
};
struct ReportTable {
    Table table;
    bool runsAcross = false; ///< Each row of the table is a column on the page.
};
using ReportBlock = std::variant<ReportHeading, ReportParagraph, ReportTable, Figure>;

/// A report's content, not yet set on pages. All text is plain.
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
QList<ReportBlock> methodBlocks(const FigureContext& context);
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
