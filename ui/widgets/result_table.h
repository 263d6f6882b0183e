#pragma once

#include "core/export/table_writers.h"

#include <QScrollArea>
#include <QTableWidget>

namespace dynomap {

/// Shows a table of results with its notes; it can be copied and exported like any other.
class ResultTable : public QWidget {
    Q_OBJECT
public:
    explicit ResultTable(QWidget* parent = nullptr);

    void setTable(const Table& table);
    void setMessage(const QString& message) { setTable({{}, {}, {}, {message}}); }
    [[nodiscard]] const Table& table() const { return table_; }
    [[nodiscard]] QTableWidget& view() const { return *view_; }
    void exportTable();
    /// Shows all the notes beside the table, where height is scarcer than width.
    void putNotesBeside();

private:
    Table table_;
    QTableWidget* view_;
    class QLabel* notes_;
    QScrollArea* scroller_ = nullptr; ///< Of notes beside the table.
};

/// As a table for word processors and spreadsheets, and as tabbed text for the rest.
void copyTable(const Table& table, bool withHeader);

/// Asks for a file and a format. Empty where cancelled.
QString askTablePath(QWidget* parent, const QString& name, CsvStyle& style,
                     const QStringList& moreFilters = {});

} // namespace dynomap
