#pragma once

#include <QXmlStreamWriter>
#include <functional>

namespace dynomap {

/// One XML part of a Word file (ECMA-376). Word refuses elements that are out of the schema's
/// order.
class WordXml {
public:
    using Attributes = QList<std::pair<const char*, QString>>;

    WordXml(const char* root, const Attributes& attributes);
    /// With the namespaces of text and drawings.
    explicit WordXml(const char* root);

    /// Opens each element of a path such as "w:p/w:r". The last gets the attributes and content.
    void add(const char* path, const Attributes& attributes = {},
             const std::function<void()>& content = {});
    void nest(const char* path, const std::function<void()>& content) { add(path, {}, content); }
    void value(const char* path, const QString& value) { add(path, {{"w:val", value}}); }
    void text(const char* path, const QString& text, const Attributes& attributes = {});

    /// A run of plain text, with its tabs and line breaks.
    void run(const QString& text);
    void startField(const QString& instruction);
    void endField();
    /// `shown` stands until the field is updated.
    void field(const QString& instruction, const QString& shown);
    /// Runs for a translated pattern; `insert` writes what stands for %1, %2, ...
    void fill(const QString& pattern, const std::function<void(int)>& insert);

    QByteArray finish();

private:
    QByteArray bytes_;
    QXmlStreamWriter xml_{&bytes_};
};

/// A length in 1/96 inch, as twentieths of a point.
QString twips(double length);

/// `width` is that of the text on a page, in 1/96 inch.
QByteArray wordStyles(double width);
QByteArray wordNumbering();

} // namespace dynomap
