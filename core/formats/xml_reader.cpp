#include "core/formats/xml_reader.h"

#include "core/base/progress.h"
#include "core/formats/workbooks.h"

#include <array>
#include <charconv>
#include <cstring>

namespace dynomap {
namespace {

constexpr size_t firstXmlBuffer = size_t{1} << 16;
constexpr size_t longestXmlToken = size_t{1} << 26; // A picture in a flat file is one token.
constexpr size_t deepestXml = 256;
constexpr size_t mostXmlAttributes = 1024;

constexpr auto endsXmlName = [] {
    std::array<bool, 256> table{};
    for (const char each : std::string_view(" \t\r\n<>/=:"))
        table[static_cast<unsigned char>(each)] = true;
    return table;
}();

const char* afterXmlSpace(const char* at) {
    while (static_cast<unsigned char>(*at) <= ' ')
        ++at;
    return at;
}

inline const char* scanXmlName(const char* at, std::string_view& local) {
    for (const char* start = at;; start = ++at) {
        while (!endsXmlName[static_cast<unsigned char>(*at)])
            ++at;
        if (*at != ':') {
            local = {start, at};
            return at;
        }
    }
}

size_t xmlNameHash(std::string_view name) {
    size_t hash = 0;
    for (const char each : name)
        hash = hash * 131 + static_cast<unsigned char>(each);
    return hash;
}

char32_t characterOfEntity(std::string_view name) {
    constexpr std::array<std::pair<std::string_view, char32_t>, 5> named{
        {{"lt", '<'}, {"gt", '>'}, {"amp", '&'}, {"quot", '"'}, {"apos", '\''}}};
    for (const auto& [known, character] : named) {
        if (name == known)
            return character;
    }
    if (!name.starts_with('#'))
        throw damagedWorkbook();
    const bool isHex = name.starts_with("#x");
    const char* const end = name.data() + name.size();
    quint32 code = 0;
    const auto [stop, error] =
        std::from_chars(name.data() + (isHex ? 2 : 1), end, code, isHex ? 16 : 10);
    if (error != std::errc() || stop != end || code > QChar::LastValidCodePoint)
        throw damagedWorkbook();
    return code;
}

void appendXmlText(std::string_view text, std::string& out) {
    for (size_t at = 0; (at = text.find('&')) != std::string_view::npos;) {
        const size_t end = text.find(';', at);
        if (end == std::string_view::npos)
            throw damagedWorkbook();
        const char32_t character = characterOfEntity(text.substr(at + 1, end - at - 1));
        out.append(text.substr(0, at)).append(QString::fromUcs4(&character, 1).toStdString());
        text.remove_prefix(end + 1);
    }
    out.append(text);
}

} // namespace

XmlReader::XmlReader(Input input)
    : input_(std::move(input)), buffer_(firstXmlBuffer, '<'), at_(buffer_.data()), end_(at_) {}

XmlReader::XmlReader(const QByteArray& bytes)
    : XmlReader([bytes, done = size_t{0}](char* buffer, size_t size) mutable {
          const size_t count = std::min(size, static_cast<size_t>(bytes.size()) - done);
          std::copy_n(bytes.constData() + done, count, buffer);
          done += count;
          if (count > 0)
              Progress::report(static_cast<double>(done) / static_cast<double>(bytes.size()));
          return count;
      }) {}

XmlReader::Token XmlReader::next() {
    if (closesItself_) {
        closesItself_ = false;
        open_.pop_back();
        return EndTag;
    }
    while (true) {
        const Scan scan = end_ - at_ < 2                   ? Scan::Incomplete
                          : at_[0] != '<'                  ? scanText()
                          : at_[1] == '/'                  ? scanEndTag()
                          : at_[1] == '!' || at_[1] == '?' ? scanSpecial()
                                                           : scanStartTag();
        if (scan == Scan::Start)
            return StartTag;
        if (scan == Scan::End)
            return EndTag;
        if (scan == Scan::Text)
            return Characters;
        if (scan == Scan::Incomplete && !refill()) {
            if (!open_.empty() || (at_ != end_ && *at_ == '<'))
                throw damagedWorkbook();
            return Finished;
        }
    }
}

bool XmlReader::nextInside(int depth) {
    while (this->depth() >= depth) {
        const Token token = next();
        if (token == StartTag || token == Finished)
            return token == StartTag;
    }
    return false;
}

bool XmlReader::nextChild(int depth) {
    while (nextInside(depth)) {
        if (this->depth() == depth + 1)
            return true;
    }
    return false;
}

void XmlReader::appendContent(std::string& out) {
    for (const int element = depth(); depth() >= element;) {
        if (next() == Characters)
            appendCharacters(out);
    }
}

void XmlReader::appendCharacters(std::string& out) const {
    if (out.size() > longestXmlToken)
        throw damagedWorkbook();
    if (textIsLiteral_)
        out.append(text_);
    else
        appendXmlText(text_, out);
}

std::string XmlReader::textAttribute(std::string_view name) const {
    std::string text;
    appendXmlText(attribute(name), text);
    return text;
}

int XmlReader::countAttribute(std::string_view name, int absent) const {
    const std::string_view text = attribute(name);
    if (text.empty())
        return absent;
    int count = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    if (error != std::errc() || stop != text.data() + text.size() || count < 0)
        throw damagedWorkbook();
    return count;
}

bool XmlReader::flagAttribute(std::string_view name) const {
    const std::string_view text = attribute(name);
    return text == "1" || text == "true";
}

XmlReader::Scan XmlReader::scanText() {
    const char* at = at_;
    while (*at != '<')
        ++at;
    if (at == end_)
        return Scan::Incomplete;
    text_ = {at_, at};
    textIsLiteral_ = false;
    at_ = at;
    return Scan::Text;
}

XmlReader::Scan XmlReader::scanStartTag() {
    const auto stoppedAt = [&](const char* at) {
        if (at != end_)
            throw damagedWorkbook();
        return Scan::Incomplete;
    };
    attributes_.clear();
    const char* at = afterXmlSpace(scanXmlName(at_ + 1, name_));
    while (*at != '>' && *at != '/') {
        std::string_view key;
        at = afterXmlSpace(scanXmlName(at, key));
        if (*at != '=' || attributes_.size() == mostXmlAttributes)
            return stoppedAt(at);
        at = afterXmlSpace(at + 1);
        const char quote = *at;
        if (quote != '"' && quote != '\'')
            return stoppedAt(at);
        const char* const value = ++at;
        while (*at != quote && *at != '<')
            ++at;
        if (*at != quote)
            return stoppedAt(at);
        attributes_.emplace_back(key, std::string_view(value, at));
        at = afterXmlSpace(at + 1);
    }
    const bool isEmpty = *at == '/';
    at += isEmpty ? 1 : 0;
    if (*at != '>' || open_.size() == deepestXml)
        return stoppedAt(at);
    at_ = at + 1;
    closesItself_ = isEmpty;
    open_.push_back(xmlNameHash(name_));
    return Scan::Start;
}

XmlReader::Scan XmlReader::scanEndTag() {
    const char* const at = afterXmlSpace(scanXmlName(at_ + 2, name_));
    if (at == end_)
        return Scan::Incomplete;
    if (*at != '>' || open_.empty() || open_.back() != xmlNameHash(name_))
        throw damagedWorkbook();
    at_ = at + 1;
    open_.pop_back();
    return Scan::End;
}

XmlReader::Scan XmlReader::scanSpecial() {
    constexpr std::string_view literalStart = "<![CDATA[";
    const std::string_view rest(at_, end_);
    const bool isLiteral = rest.starts_with(literalStart);
    const std::string_view close = isLiteral                  ? "]]>"
                                   : rest.starts_with("<!--") ? "-->"
                                   : rest.starts_with("<?")   ? "?>"
                                                              : "";
    if (close.empty() && rest.size() >= literalStart.size())
        throw damagedWorkbook();
    const size_t end = close.empty() ? std::string_view::npos : rest.find(close, 2);
    if (end == std::string_view::npos)
        return Scan::Incomplete;
    at_ += end + close.size();
    if (!isLiteral)
        return Scan::Ignored;
    text_ = rest.substr(literalStart.size(), end - literalStart.size());
    textIsLiteral_ = true;
    return Scan::Text;
}

bool XmlReader::refill() {
    const auto kept = static_cast<size_t>(end_ - at_);
    if (kept > longestXmlToken)
        throw damagedWorkbook();
    std::memmove(buffer_.data(), at_, kept);
    if (kept > buffer_.size() / 2)
        buffer_.resize(buffer_.size() * 2);
    const size_t added = input_(buffer_.data() + kept, buffer_.size() - kept - 1);
    buffer_[kept + added] = '<';
    at_ = buffer_.data();
    end_ = at_ + kept + added;
    return added > 0;
}

} // namespace dynomap
