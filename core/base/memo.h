#pragma once

#include "core/base/language.h"

#include <QHash>
#include <QString>
#include <utility>

namespace dynomap {

/// Remembers a pure function's results for short texts. Meant to be `thread_local`.
template <typename Result>
class Memo {
public:
    template <typename Compute>
    Result get(const QString& key, const Compute& compute) {
        if (key.size() > longestKey)
            return compute();
        // A result may hold translated text, or a channel with its label.
        if (const TextLanguage now = textLanguage; std::exchange(language_, now) != now)
            results_.clear();
        if (const auto known = results_.constFind(key); known != results_.cend())
            return *known;
        Result result = compute();
        if (results_.size() >= capacity)
            results_.clear();
        // A deep copy, as the key may be a view of a buffer that does not last.
        results_.insert(QString(key.constData(), key.size()), result);
        return result;
    }

private:
    static constexpr qsizetype longestKey = 256;
    static constexpr qsizetype capacity = 4096;
    QHash<QString, Result> results_;
    TextLanguage language_ = TextLanguage::English;
};

} // namespace dynomap
