#include "core/loggers/mdf4_blocks.h"

#include <QXmlStreamReader>

namespace dynomap {

Mdf4Block Mdf4Blocks::head(qint64 offset) {
    Mdf4Block found;
    found.fields.bytes = walk.read(offset, Mdf4Block::headSize);
    if (!found.fields.bytes.startsWith("##"))
        throw Unreadable::damaged();
    found.id = found.fields.bytes.mid(2, 2);
    found.length = found.fields.sizeAt(8);
    return found;
}

Mdf4Block Mdf4Blocks::block(qint64 offset, const char* id) {
    Mdf4Block found = head(offset);
    const qint64 linkBytes = 8 * found.fields.sizeAt(16);
    if (found.id != id || found.length < Mdf4Block::headSize + linkBytes)
        throw Unreadable::damaged();
    const HeaderFields body{
        walk.read(offset + Mdf4Block::headSize, found.length - Mdf4Block::headSize)};
    for (qint64 at = 0; at < linkBytes; at += 8) {
        found.links.append(body.sizeAt(at));
        walk.noteBlock(found.links.last());
    }
    found.fields.bytes = body.bytes.mid(linkBytes);
    return found;
}

QString Mdf4Blocks::text(qint64 offset) {
    if (offset != 0 && !texts_.contains(offset)) {
        const auto all = remarks(offset);
        const auto comment = std::ranges::find(all, "comment", &std::pair<QString, QString>::first);
        texts_.insert(offset, comment == all.end() ? QString() : comment->second);
    }
    return texts_.value(offset);
}

QList<std::pair<QString, QString>> Mdf4Blocks::remarks(qint64 offset) {
    if (offset == 0)
        return {};
    const bool isXml = head(offset).id == "MD";
    const QString content = loggedText(block(offset, isXml ? "MD" : "TX").fields.bytes);
    if (!isXml || !content.startsWith('<'))
        return {{"comment", content}};
    QList<std::pair<QString, QString>> found;
    QXmlStreamReader xml(content);
    xml.setNamespaceProcessing(false);
    while (!xml.atEnd() && xml.readNext() != QXmlStreamReader::DTD) {
        if (!xml.isStartElement())
            continue;
        const QStringView tag = xml.qualifiedName();
        if (tag == u"TX" || tag == u"e") {
            const QString key =
                tag == u"TX" ? QString("comment") : xml.attributes().value("name").toString();
            found.append({key, xml.readElementText(QXmlStreamReader::SkipChildElements).trimmed()});
        }
    }
    return found;
}

} // namespace dynomap
