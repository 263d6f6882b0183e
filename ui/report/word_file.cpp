#include "ui/report/word_file.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "ui/report/page_flow.h"
#include "ui/report/word_xml.h"
#include "ui/report/wording.h"

#include <QFontMetricsF>
#include <zip.h>

namespace dynomap {
namespace {

const std::array wordSideParts{"styles", "numbering", "settings", "footer"};
constexpr auto officeRelations =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
constexpr auto packageRelations = "http://schemas.openxmlformats.org/package/2006/relationships";

QByteArray wordFooter(const Report& report, const Pages& set) {
    WordXml xml("w:ftr");
    xml.nest("w:p", [&] {
        xml.value("w:pPr/w:pStyle", "Footer");
        xml.run(QFontMetricsF(PageFlow::font(9))
                    .elidedText(footerTitle(report), Qt::ElideRight, set.body.width() - 110) +
                '\t');
        xml.fill(Text::tr("Page %1 of %2"), [&](int place) {
            xml.field(place == 1 ? "PAGE" : "NUMPAGES",
                      QString::number(place == 1 ? 1 : set.pages.size()));
        });
    });
    return xml.finish();
}

QByteArray wordSettings(const Report& report) {
    WordXml xml("w:settings");
    // Only Word knows where its pages break.
    if (std::ranges::any_of(report.blocks, [](const ReportBlock& block) {
            return std::holds_alternative<ReportContents>(block);
        }))
        xml.value("w:updateFields", "true");
    // Without this, Word opens the file in compatibility mode.
    xml.add("w:compat/w:compatSetting", {{"w:name", "compatibilityMode"},
                                         {"w:uri", "http://schemas.microsoft.com/office/word"},
                                         {"w:val", "15"}});
    return xml.finish();
}

QByteArray wordProperties(const Report& report) {
    WordXml xml(
        "cp:coreProperties",
        {{"xmlns:cp", "http://schemas.openxmlformats.org/package/2006/metadata/core-properties"},
         {"xmlns:dc", "http://purl.org/dc/elements/1.1/"}});
    xml.text("dc:title", report.title);
    xml.text("dc:creator", report.choice.author);
    return xml.finish();
}

QByteArray wordContentTypes() {
    WordXml xml("Types",
                {{"xmlns", "http://schemas.openxmlformats.org/package/2006/content-types"}});
    const QString open = "application/vnd.openxmlformats-";
    for (const auto& [extension, type] :
         WordXml::Attributes{{"rels", open + "package.relationships+xml"},
                             {"xml", "application/xml"},
                             {"png", "image/png"},
                             {"svg", "image/svg+xml"}})
        xml.add("Default", {{"Extension", extension}, {"ContentType", type}});
    const auto declare = [&](const QString& part, const QString& type) {
        xml.add("Override", {{"PartName", part + ".xml"}, {"ContentType", open + type + "+xml"}});
    };
    declare("/docProps/core", "package.core-properties");
    declare("/word/document", "officedocument.wordprocessingml.document.main");
    for (const QString name : wordSideParts)
        declare("/word/" + name, "officedocument.wordprocessingml." + name);
    return xml.finish();
}

struct WordRelation {
    QString id, type, target;
};

QByteArray wordRelations(const QList<WordRelation>& relations) {
    WordXml xml("Relationships", {{"xmlns", packageRelations}});
    for (const WordRelation& each : relations)
        xml.add("Relationship", {{"Id", each.id}, {"Type", each.type}, {"Target", each.target}});
    return xml.finish();
}

QByteArray zippedParts(const WordParts& parts) {
    const auto require = [](bool succeeded) {
        if (!succeeded)
            throw Error(Text::tr("There is not enough memory to pack the Word file."));
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    require(memory != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr), zip_discard);
    require(archive != nullptr);
    zip_source_keep(memory.get()); // Closing the archive would free it.
    for (auto part = parts.cbegin(); part != parts.cend(); ++part) {
        zip_source_t* source = zip_source_buffer(archive.get(), part->constData(), part->size(), 0);
        const bool isAdded = zip_file_add(archive.get(), qPrintable(part.key()), source, 0) >= 0;
        if (!isAdded)
            zip_source_free(source);
        require(isAdded);
    }
    require(zip_close(archive.get()) == 0);
    std::ignore = archive.release();
    zip_stat_t facts;
    require(zip_source_stat(memory.get(), &facts) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(facts.size), 0);
    require(zip_source_read(memory.get(), bytes.data(), facts.size) == bytes.size());
    return bytes;
}

} // namespace

QByteArray reportDocx(const Report& report, const PageDone& afterBlock) {
    const Pages set = layOut(report);
    WordParts media;
    WordParts parts{{"word/document.xml", wordBody(report, set, media, afterBlock)},
                    {"word/styles.xml", wordStyles(set.body.width())},
                    {"word/numbering.xml", wordNumbering()},
                    {"word/settings.xml", wordSettings(report)},
                    {"word/footer.xml", wordFooter(report, set)},
                    {"docProps/core.xml", wordProperties(report)},
                    {"[Content_Types].xml", wordContentTypes()}};
    const QString office = officeRelations;
    QList<WordRelation> relations;
    for (const QString name : wordSideParts)
        relations.append({name, office + name, name + ".xml"});
    for (auto file = media.cbegin(); file != media.cend(); ++file) {
        relations.append({file.key(), office + "image", "media/" + file.key()});
        parts.insert("word/media/" + file.key(), *file);
    }
    parts.insert("word/_rels/document.xml.rels", wordRelations(relations));
    parts.insert("_rels/.rels",
                 wordRelations({{"document", office + "officeDocument", "word/document.xml"},
                                {"core", QString(packageRelations) + "/metadata/core-properties",
                                 "docProps/core.xml"}}));
    return zippedParts(parts);
}

} // namespace dynomap
