#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/export/table_writers.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

using Escape = std::function<QString(const QString&, const TableColumn&)>;

/// The heading for a negative row.
QStringList cellsOf(const Table& table, int row, const Escape& escape) {
    QStringList cells;
    for (const TableColumn& column : table.columns)
        cells.append(escape(row < 0 ? column.heading() : column.shown(row), column));
    return cells;
}

QString markdownText(const QString& text, const TableColumn& /*column*/) {
    static const QRegularExpression special(R"(([\\`*_\[\]<>|&~$]))");
    return text.simplified().replace(special, R"(\\1)");
}

QString latexText(const QString& text, const TableColumn& /*column*/) {
    static const QMap<QChar, QString> named{{'\\', "\\textbackslash{}"},
                                            {'~', "\\textasciitilde{}"},
                                            {'^', "\\textasciicircum{}"},
                                            {'<', "\\textless{}"},
                                            {'>', "\\textgreater{}"},
                                            {'|', "\\textbar{}"},
                                            {'[', "{[}"},
                                            {']', "{]}"},
                                            {u'₂', "\\textsubscript{2}"}};
    QString escaped;
    for (const QChar c : text.simplified())
        escaped += QString("&%$#_{}").contains(c) ? QString('\\') + c : named.value(c, c);
    return escaped;
}

} // namespace

QString toMarkdown(const Table& table) {
    QStringList lines;
    for (int row = -1; row < table.rowCount(); ++row)
        lines.append("| " + cellsOf(table, row, markdownText).join(" | ") + " |");
    QString rule = "|";
    for (const TableColumn& column : table.columns)
        rule += column.isText ? ":--|" : "--:|";
    lines.insert(1, rule);
    for (const QString& note : table.notes)
        lines << QString() << markdownText(note, {});
    return lines.join('\n') + '\n';
}

QString toLatex(const Table& table) {
    QString text = "\\begin{tabular}{";
    for (const TableColumn& column : table.columns)
        text += column.isText ? 'l' : 'r';
    text += "}\n\\hline\n";
    for (int row = -1; row < table.rowCount(); ++row)
        text +=
            cellsOf(table, row, latexText).join(" & ") + (row < 0 ? " \\\\\n\\hline\n" : " \\\\\n");
    text += "\\hline\n\\end{tabular}\n";
    for (const QString& note : table.notes)
        text += '\n' + latexText(note, {}) + '\n';
    return text;
}

QString toHtml(const Table& table) {
    QString text = R"(<meta charset="utf-8"><table border="1" cellspacing="0" cellpadding="3">)";
    for (int row = -1; row < table.rowCount(); ++row) {
        const auto cell = [row](const QString& content, const TableColumn& column) {
            // Spreadsheets paste this format in preference, and must keep its text as text too.
            const bool isText = row < 0 || column.isText || column.unreadable.contains(row);
            const QString tag = row < 0 ? "th" : "td";
            return '<' + tag +
                   (isText ? R"( style="mso-number-format:'\@'" sdnum="1033;0;@">)"
                           : R"( align="right">)") +
                   content.toHtmlEscaped() + "</" + tag + '>';
        };
        text += "\n<tr>" + cellsOf(table, row, cell).join(QString()) + "</tr>";
    }
    return text + "\n</table>\n";
}

QString toTabbedText(const Table& table, bool withHeader) {
    QString text;
    for (int row = withHeader ? -1 : 0; row < table.rowCount(); ++row) {
        const auto cell = [](const QString& content, const TableColumn&) {
            static const QRegularExpression special("[\"\t\r\n]");
            QString guarded = parseTyped(content) ? content : guardedText(content);
            return guarded.contains(special) ? '"' + guarded.replace('"', "\"\"") + '"' : guarded;
        };
        text += cellsOf(table, row, cell).join('\t') + '\n';
    }
    return text;
}

void exportTables(const QString& path, const QList<Table>& tables, CsvStyle style) {
    const QString format = extensionOf(path);
    if (format == "xlsx")
        writeXlsx(path, tables);
    else if (format == "csv" || format == "tsv")
        writeFile(path, [&](QIODevice& out) {
            writeCsv(out, tables.first(), format == "tsv" ? CsvStyle::Tabs : style);
        });
    else if (format == "md")
        writeFile(path, toMarkdown(tables.first()).toUtf8());
    else if (format == "tex")
        writeFile(path, toLatex(tables.first()).toUtf8());
    else if (format == "html")
        writeFile(path, toHtml(tables.first()).toUtf8());
    else
        throw Error(Text::tr("%1: the name must end in one of %2.")
                        .arg(path, ".csv, .tsv, .xlsx, .md, .tex, .html"));
}

} // namespace dynomap
