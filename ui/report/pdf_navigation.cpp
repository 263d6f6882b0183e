#include "ui/report/pdf_navigation.h"

#include "core/base/error.h"
#include "core/base/text.h"

// The C interface, since Clang cannot compile qpdf 11.3's C++ headers as C++20.
#include <qpdf/qpdf-c.h>

namespace dynomap {
namespace {

class PdfNavigator {
public:
    PdfNavigator(const QByteArray& bytes, const Pages& set) : set_(set) {
        qpdf_silence_errors(pdf_);
        qpdf_set_suppress_warnings(pdf_, QPDF_TRUE);
        qpdf_read_memory(pdf_, "report", bytes.constData(), bytes.size(), "");
        throwAnyError();
    }

    void addBookmarks() {
        if (set_.headings.isEmpty())
            return;
        const qpdf_oh root = newObject("<< /Type /Outlines >>");
        qpdf_oh section = root;
        for (const PageHeading& heading : set_.headings) {
            const qpdf_oh bookmark = appendBookmark(heading.level == 1 ? root : section, heading);
            section = heading.level == 1 ? bookmark : section;
        }
        put(root, "/Count", qpdf_oh_new_integer(pdf_, set_.headings.size()));
        put(qpdf_get_root(pdf_), "/Outlines", root);
        put(qpdf_get_root(pdf_), "/PageMode", qpdf_oh_new_name(pdf_, "/UseOutlines"));
    }

    void addLinks(int page) {
        const qpdf_oh links = qpdf_oh_new_array(pdf_);
        for (const PageItem& item : set_.pages[page]) {
            if (item.kind != PageItem::Link)
                continue;
            const qpdf_oh link = newObject(
                QString("<< /Type /Annot /Subtype /Link /Border [0 0 0] /Rect [%1 %2 %3 %4] >>")
                    .arg(item.box.left() * pointsPerUnit)
                    .arg(fromBottom(item.box.bottom()))
                    .arg(item.box.right() * pointsPerUnit)
                    .arg(fromBottom(item.box.top())));
            put(link, "/Dest", destinationOf(set_.headings[item.block]));
            qpdf_oh_append_item(pdf_, links, link);
        }
        put(qpdf_get_page_n(pdf_, page), "/Annots", links);
    }

    QByteArray written() {
        throwAnyError();
        qpdf_init_write_memory(pdf_);
        qpdf_set_decode_level(pdf_, qpdf_dl_none);
        qpdf_write(pdf_);
        throwAnyError();
        return {reinterpret_cast<const char*>(qpdf_get_buffer(pdf_)),
                static_cast<qsizetype>(qpdf_get_buffer_length(pdf_))};
    }

private:
    static constexpr double pointsPerUnit = 72.0 / 96;

    void throwAnyError() const {
        if (qpdf_has_error(pdf_) != QPDF_FALSE)
            throw Error(Text::tr("The bookmarks cannot be written: %1")
                            .arg(qpdf_get_error_full_text(pdf_, qpdf_get_error(pdf_))));
    }

    [[nodiscard]] double fromBottom(double y) const {
        return (set_.size.height() - y) * pointsPerUnit;
    }

    qpdf_oh newObject(const QString& source) {
        return qpdf_make_indirect_object(pdf_, qpdf_oh_parse(pdf_, qPrintable(source)));
    }

    void put(qpdf_oh dictionary, const char* key, qpdf_oh value) {
        qpdf_oh_replace_key(pdf_, dictionary, key, value);
    }

    qpdf_oh destinationOf(const PageHeading& heading) {
        const qpdf_oh place = qpdf_oh_parse(
            pdf_, qPrintable(QString("[/XYZ null %1 null]").arg(fromBottom(heading.top - 12))));
        qpdf_oh_insert_item(pdf_, place, 0, qpdf_get_page_n(pdf_, heading.page));
        return place;
    }

    qpdf_oh appendBookmark(qpdf_oh parent, const PageHeading& heading) {
        const qpdf_oh bookmark = newObject("<< >>");
        const QString title = heading.number + ' ' + heading.text;
        put(bookmark, "/Title", qpdf_oh_new_unicode_string(pdf_, qUtf8Printable(title)));
        put(bookmark, "/Parent", parent);
        put(bookmark, "/Dest", destinationOf(heading));
        const int count = ++childCounts_[parent];
        if (count == 1) {
            put(parent, "/First", bookmark);
        } else {
            const qpdf_oh last = qpdf_oh_get_key(pdf_, parent, "/Last");
            put(bookmark, "/Prev", last);
            put(last, "/Next", bookmark);
        }
        put(parent, "/Last", bookmark);
        put(parent, "/Count", qpdf_oh_new_integer(pdf_, count));
        return bookmark;
    }

    const Pages& set_;
    qpdf_data pdf_ = qpdf_init();
    std::shared_ptr<void> owner_{pdf_, [](qpdf_data pdf) { qpdf_cleanup(&pdf); }};
    QHash<qpdf_oh, int> childCounts_;
};

} // namespace

QByteArray withNavigation(const QByteArray& pdf, const Pages& set) {
    PdfNavigator navigator(pdf, set);
    navigator.addBookmarks();
    for (int page = 0; page < set.pages.size(); ++page)
        navigator.addLinks(page);
    return navigator.written();
}

} // namespace dynomap
