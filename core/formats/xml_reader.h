#pragma once

#include <QByteArray>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace dynomap {

/// Pulls the elements of UTF-8 XML from a stream, in constant memory and without copying them.
/// QXmlStreamReader takes several times as long over a large sheet as all the rest of an import.
/// Names lose their namespace prefix. Views hold until the reader moves on. Throws where tags do
/// not match, and at a DTD, which no workbook has and whose entities could expand endlessly.
class XmlReader {
public:
    /// Fills the buffer as far as it can, and returns the count of bytes: 0 at the end.
    using Input = std::function<size_t(char* buffer, size_t size)>;
    enum Token { StartTag, EndTag, Characters, Finished };

    explicit XmlReader(Input input);
    explicit XmlReader(const QByteArray& bytes);
    XmlReader(const XmlReader&) = delete;
    XmlReader& operator=(const XmlReader&) = delete;

    Token next();
    /// Moves to the next element at any level inside the one that is open at `depth`, or else to
    /// that one's end. Depth 0 is the document.
    bool nextInside(int depth);
    /// As `nextInside`, but passes over the children's own children.
    bool nextChild(int depth);
    /// Adds all text inside the element that has just started, and moves to its end.
    void appendContent(std::string& out);
    /// Adds the text of a `Characters` token.
    void appendCharacters(std::string& out) const;

    /// The count of open elements, with the one that has just started.
    [[nodiscard]] int depth() const { return static_cast<int>(open_.size()); }
    [[nodiscard]] std::string_view name() const { return name_; }
    /// With any entities still in it; empty where it is absent.
    [[nodiscard]] std::string_view attribute(std::string_view name) const {
        for (const auto& [key, value] : attributes_) {
            if (key == name)
                return value;
        }
        return {};
    }
    [[nodiscard]] std::string textAttribute(std::string_view name) const;
    /// Throws for anything but a whole number from 0.
    [[nodiscard]] int countAttribute(std::string_view name, int absent) const;
    [[nodiscard]] bool flagAttribute(std::string_view name) const;

private:
    enum class Scan { Incomplete, Start, End, Text, Ignored };

    Scan scanText();
    Scan scanStartTag();
    Scan scanEndTag();
    Scan scanSpecial();
    bool refill();

    Input input_;
    std::string buffer_;
    const char* at_ = nullptr;
    const char* end_ = nullptr; ///< Points at a '<', which stops every loop over characters.
    std::vector<size_t> open_;  ///< Hashes of the open elements' names.
    std::string_view name_;
    std::vector<std::pair<std::string_view, std::string_view>> attributes_;
    std::string_view text_;
    bool textIsLiteral_ = false;
    bool closesItself_ = false;
};

} // namespace dynomap
