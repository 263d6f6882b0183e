#pragma once

#include "core/base/audience.h"
#include "core/report/report.h"

class QAbstractItemModel;
class QWidget;

namespace dynomap::test {

/// While it lives, messages are those of the command line.
class CommandLineWords {
public:
    CommandLineWords() { setAudience(Audience::CommandLine); }
    ~CommandLineWords() { setAudience(Audience::Window); }
    CommandLineWords(const CommandLineWords&) = delete;
    CommandLineWords& operator=(const CommandLineWords&) = delete;
};

/// Collects the texts that hold an id of a channel, a setting or a choice, or a command's option.
class NameHunt {
public:
    /// Words such as "wet" and "none" are ids only where the language is not English.
    explicit NameHunt(bool isEnglish);

    /// The user's own words, such as a file's headers, may be anything.
    void allow(const Session& session);
    void read(const QString& text);
    void read(const Figure& figure);
    void read(const Report& report);
    /// Its headers and first rows, with their tooltips.
    void read(const QAbstractItemModel& model, int rows);
    /// All that is visible in it, with tooltips, lists of choices and menus, except the point
    /// table: each of its tooltips derives a value, which is too slow to repeat for every pane.
    void read(const QWidget& window);

    QStringList leaks;
    QSet<QString> seen;

private:
    void readOne(const QWidget& widget);

    QSet<QString> ids_;
    QStringList own_;
};

} // namespace dynomap::test
