#include "ui/report/word_xml.h"

#include "ui/plot/figure_output.h"

#include <QRegularExpression>

namespace dynomap {

QString twips(double length) {
    return QString::number(qRound(length * 15));
}

WordXml::WordXml(const char* root, const Attributes& attributes) {
    xml_.writeStartDocument("1.0", true);
    xml_.writeStartElement(root);
    for (const auto& [name, text] : attributes)
        xml_.writeAttribute(name, text);
}

WordXml::WordXml(const char* root)
    : WordXml(
          root,
          {{"xmlns:w", "http://schemas.openxmlformats.org/wordprocessingml/2006/main"},
           {"xmlns:r", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"},
           {"xmlns:wp", "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"},
           {"xmlns:a", "http://schemas.openxmlformats.org/drawingml/2006/main"},
           {"xmlns:pic", "http://schemas.openxmlformats.org/drawingml/2006/picture"}}) {}

void WordXml::add(const char* path, const Attributes& attributes,
                  const std::function<void()>& content) {
    const QStringList names = QString(path).split('/');
    for (const QString& name : names)
        xml_.writeStartElement(name);
    for (const auto& [name, text] : attributes)
        xml_.writeAttribute(name, legalInXml(text));
    if (content)
        content();
    for (qsizetype i = 0; i < names.size(); ++i)
        xml_.writeEndElement();
}

void WordXml::text(const char* path, const QString& text, const Attributes& attributes) {
    add(path, attributes, [&] { xml_.writeCharacters(legalInXml(text)); });
}

void WordXml::run(const QString& text) {
    static const QRegularExpression pieces(R"((\R)|(\t)|[^\t\v]+)");
    if (text.isEmpty())
        return;
    nest("w:r", [&] {
        for (const QRegularExpressionMatch& piece : pieces.globalMatch(legalInXml(text))) {
            if (piece.hasCaptured(1))
                add("w:br");
            else if (piece.hasCaptured(2))
                add("w:tab");
            else
                this->text("w:t", piece.captured(), {{"xml:space", "preserve"}});
        }
    });
}

void WordXml::startField(const QString& instruction) {
    add("w:r/w:fldChar", {{"w:fldCharType", "begin"}});
    text("w:r/w:instrText", ' ' + instruction + ' ', {{"xml:space", "preserve"}});
    add("w:r/w:fldChar", {{"w:fldCharType", "separate"}});
}

void WordXml::endField() {
    add("w:r/w:fldChar", {{"w:fldCharType", "end"}});
}

void WordXml::field(const QString& instruction, const QString& shown) {
    startField(instruction);
    run(shown);
    endField();
}

void WordXml::fill(const QString& pattern, const std::function<void(int)>& insert) {
    const QStringList pieces = pattern.split('%');
    run(pieces[0]);
    for (const QString& piece : pieces.mid(1)) {
        insert(piece.left(1).toInt());
        run(piece.mid(1));
    }
}

QByteArray WordXml::finish() {
    xml_.writeEndDocument();
    return bytes_;
}

} // namespace dynomap
