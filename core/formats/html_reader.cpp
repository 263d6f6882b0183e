// The tables of a web page, which reporting tools often name .xls.

#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"
#include "core/formats/number_format.h"
#include "core/formats/workbook_builder.h"
#include "core/formats/workbooks.h"

#include <QRegularExpression>
#include <libxml/HTMLparser.h>

namespace dynomap {
namespace {

std::string_view htmlView(const xmlChar* text) {
    return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

bool isHtmlElement(const xmlNode* node, std::initializer_list<std::string_view> names) {
    return node->type == XML_ELEMENT_NODE &&
           std::ranges::find(names, htmlView(node->name)) != names.end();
}

std::optional<std::string_view> htmlAttribute(const xmlNode* node, std::string_view name) {
    for (const xmlAttr* each = node->properties; each != nullptr; each = each->next) {
        if (htmlView(each->name) == name)
            return htmlView(each->children != nullptr ? each->children->content : nullptr);
    }
    return std::nullopt;
}

bool isHiddenHtml(const xmlNode* node) {
    static const QRegularExpression hiding(R"(display\s*:\s*none)",
                                           QRegularExpression::CaseInsensitiveOption);
    const auto style = htmlAttribute(node, "style");
    return htmlAttribute(node, "hidden") || (style && cellText(*style).contains(hiding));
}

bool holdsHtmlTable(const xmlNode* node) {
    for (const xmlNode* child = node->children; child != nullptr; child = child->next) {
        if (isHtmlElement(child, {"table"}) || holdsHtmlTable(child))
            return true;
    }
    return false;
}

bool isHtmlCode(const xmlNode* node) {
    return isHtmlElement(node, {"head", "script", "style", "xml", "comment"});
}

void appendHtmlText(const xmlNode* node, std::string& out) {
    if (node->type == XML_TEXT_NODE)
        out += htmlView(node->content);
    if (node->type != XML_ELEMENT_NODE || isHtmlCode(node))
        return;
    const bool breaks = isHtmlElement(node, {"br", "p", "div", "li"});
    // A footnote or an exponent must not become a further digit.
    const bool raisesAfterDigit =
        isHtmlElement(node, {"sup"}) && !out.empty() && out.back() >= '0' && out.back() <= '9';
    out += breaks ? " " : raisesAfterDigit ? "^" : "";
    for (const xmlNode* child = node->children; child != nullptr; child = child->next) {
        if (child->type != XML_ELEMENT_NODE || !isHiddenHtml(child))
            appendHtmlText(child, out);
    }
    out += breaks ? " " : "";
}

std::string tidyHtmlText(const std::string& text) {
    return QString::fromStdString(text).simplified().toStdString();
}

std::string htmlCell(const xmlNode* node) {
    std::string text;
    appendHtmlText(node, text);
    text = tidyHtmlText(text);
    // Excel and LibreOffice put the unrounded number beside the one that is shown.
    for (const std::string_view name : {"x:num", "sdval"}) {
        const auto value = xmlNumber(htmlAttribute(node, name).value_or(""));
        if (value && !text.ends_with('%') &&
            (parseNumber(text, DecimalMark::Point) || parseNumber(text, DecimalMark::Comma)))
            return numberCell(*value);
    }
    return text;
}

/// Lays a page out as Excel does: on one sheet, with its text and its tables one under another.
class HtmlPage {
public:
    QList<Grid> read(const xmlNode* first) {
        book_.startSheet({});
        for (const xmlNode* node = first; node != nullptr; node = node->next)
            readFlow(node, false);
        endText();
        if (!hasTable_)
            throw unreadableFile(Text::tr("This web page holds no table."));
        return book_.finish();
    }

private:
    void readFlow(const xmlNode* node, bool isHidden) {
        if (node->type == XML_TEXT_NODE && !isHidden)
            text_ += htmlView(node->content);
        if (node->type != XML_ELEMENT_NODE || isHtmlCode(node))
            return;
        isHidden = isHidden || isHiddenHtml(node);
        const bool isInline =
            isHtmlElement(node, {"a", "b", "i", "u", "em", "strong", "span", "font", "sub", "sup"});
        if (!isInline)
            endText();
        // A row around another table only arranges the page.
        if (isHtmlElement(node, {"tr"}) && !holdsHtmlTable(node))
            return readRow(node, isHidden);
        for (const xmlNode* child = node->children; child != nullptr; child = child->next)
            readFlow(child, isHidden);
        if (!isInline)
            endText();
        if (isHtmlElement(node, {"table"})) {
            takenUntil_.clear();
            ++line_;
        }
    }

    void endText() {
        if (const std::string text = tidyHtmlText(std::exchange(text_, {})); !text.empty())
            book_.set(++line_, 0, text);
    }

    static qint64 rowsFrom(const xmlNode* row, qint64 most) {
        qint64 count = 0;
        for (; row != nullptr && count < most; row = row->next)
            count += isHtmlElement(row, {"tr"}) ? 1 : 0;
        return count;
    }

    void readRow(const xmlNode* row, bool isHidden) {
        Progress::checkpoint();
        hasTable_ = true;
        ++line_;
        if (isHidden)
            book_.hide(line_);
        size_t column = 0;
        readCells(row, row, column);
    }

    void readCells(const xmlNode* row, const xmlNode* parent, size_t& column) {
        for (const xmlNode* cell = parent->children; cell != nullptr; cell = cell->next) {
            if (!isHtmlElement(cell, {"td", "th"})) {
                if (cell->type == XML_ELEMENT_NODE) // Such as a font around several cells.
                    readCells(row, cell, column);
                continue;
            }
            const auto span = [&](std::string_view name) {
                const double stated = xmlNumber(htmlAttribute(cell, name).value_or("")).value_or(1);
                return static_cast<qint64>(std::clamp<double>(stated, 1, limits::columns));
            };
            while (column < takenUntil_.size() && takenUntil_[column] >= line_)
                ++column;
            const qint64 lines = rowsFrom(row, span("rowspan"));
            const qint64 columns = span("colspan");
            book_.set(line_, static_cast<qint64>(column), htmlCell(cell));
            book_.merge(line_, static_cast<qint64>(column), lines, columns);
            const size_t end = std::min<size_t>(column + columns, limits::columns);
            takenUntil_.resize(std::max(takenUntil_.size(), end));
            for (; column < end; ++column)
                takenUntil_[column] = line_ + lines - 1;
        }
    }

    WorkbookBuilder book_;
    qint64 line_ = 0;
    std::string text_;
    std::vector<qint64>
        takenUntil_; ///< For each column, the last line that a cell reaches down to.
    bool hasTable_ = false;
};

} // namespace

QList<Grid> readHtmlTables(const QByteArray& utf8) {
    if (utf8.size() > limits::htmlBytes)
        throw tooLarge(Text::tr("The web page is larger than the limit of %1 MB.")
                           .arg(limits::htmlBytes >> 20));
    [[maybe_unused]] static const bool isReady = (xmlInitParser(), true);
    const std::unique_ptr<htmlParserCtxt, void (*)(htmlParserCtxt*)> parser(htmlNewParserCtxt(),
                                                                            htmlFreeParserCtxt);
    const std::unique_ptr<xmlDoc, void (*)(xmlDoc*)> page(
        htmlCtxtReadMemory(parser.get(), utf8.constData(), static_cast<int>(utf8.size()), nullptr,
                           "UTF-8",
                           HTML_PARSE_NONET | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING |
                               HTML_PARSE_IGNORE_ENC | HTML_PARSE_COMPACT),
        xmlFreeDoc);
    // The parser stops at tags nested too deeply, and would leave the rest of the table out.
    if (!page || parser->disableSAX != 0 || xmlDocGetRootElement(page.get()) == nullptr)
        throw damagedWorkbook();
    return HtmlPage().read(page->children);
}

} // namespace dynomap
