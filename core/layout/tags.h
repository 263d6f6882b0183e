#pragma once

#include "core/names/headers.h"

namespace dynomap {

/// A condition that is named in passing: in a title, in a sheet's name or in a column's header.
struct Tag {
    QString channel; ///< speed, load_percent, fuel_name or date.
    QString value;
    QString unit{};
    QString rest{}; ///< The text without it.

    /// For a column of such tags.
    [[nodiscard]] Heading heading() const;
};

/// At most one for each channel; a text that names two speeds or two fuels tags neither.
QList<Tag> tagsIn(const QString& text);
/// The tag that `text` is from end to end, but for a word such as "load".
std::optional<Tag> wholeTag(const QString& text);

} // namespace dynomap
