#include "core/import/advice.h"

#include "core/import/ways_on.h"
#include "core/names/headers.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

QString wayLine(const Way& way, Audience audience) {
    QString action = way.control;
    if (audience == Audience::CommandLine)
        action = way.arguments.isEmpty() ? Text::tr("leave out --steady and its limits")
                                         : Text::tr("add %1").arg(shellWords(way.arguments));
    return "  " + way.condition + ": " + action + (audience == Audience::Window ? "." : "") +
           (way.remark.isEmpty() ? QString() : " (" + way.remark.trimmed() + ')');
}

QString chooseChannels(Audience audience) {
    return audience == Audience::Window
               ? Text::tr("Tick the channels of speed, load and fuel, and say below what each is.")
               : Text::tr("\"dynomap inspect\" lists the channels. Name those to read with "
                          "--channels, and say what they are with --column.");
}

/// For where no option helps.
QString changeToFile(const Obstacle& obstacle, const Import& stopped) {
    if (obstacle.kind == Obstacle::RaggedRows)
        return Text::tr("Change the file: if its numbers hold commas, save it with semicolons "
                        "between the columns; otherwise give every column a name in the header.");
    if (obstacle.kind == Obstacle::NoPoints)
        return Text::tr("Change the file: put a row of numbers under the header for each point.");
    const auto isLoadOrFuel = [](const ColumnChoice& column) {
        return isEssential(column.channel) && column.channel != "speed";
    };
    if (obstacle.kind == Obstacle::NoEngineData &&
        std::ranges::any_of(stopped.columns, isLoadOrFuel))
        return Text::tr("Change the file: add a column \"%1\", or for one speed a first line such "
                        "as \"%2\".")
            .arg("speed [rpm]", "Speed = 1500 rpm");
    return Text::tr("Change the file: it needs a header such as \"%1\", and under it a row of "
                    "numbers for each point.")
        .arg("speed [rpm],torque [Nm]");
}

} // namespace

QString adviceFor(const Source& source, ImportOptions options, Import stopped, Audience audience) {
    const QList<Way> shortcuts = waysByAssuming(source, options, stopped);
    QStringList lines;
    bool isForOneSheet = false;
    // Each answer is tried before the next question is put, since it may settle or raise others.
    constexpr int mostQuestions = 40;
    for (int asked = 0; asked < mostQuestions && !stopped.obstacles.isEmpty(); ++asked) {
        const Obstacle obstacle = stopped.obstacles.first();
        QList<Way> ways = waysPast(obstacle, source, options, stopped);
        if (audience == Audience::Window)
            ways.removeIf([](const Way& way) { return way.control.isEmpty(); });
        lines.append(obstacle.text);
        if (ways.isEmpty()) {
            lines.append("  " + (source.logger ? chooseChannels(audience)
                                               : changeToFile(obstacle, stopped)));
            break;
        }
        for (const Way& way : std::as_const(ways))
            lines.append(wayLine(way, audience));
        isForOneSheet = isForOneSheet || ways[0].options.columns != options.columns ||
                        ways[0].options.layout != options.layout;
        options = ways[0].options;
        stopped = examine(source, options);
    }
    if (!shortcuts.isEmpty())
        lines.append(Text::tr("Or, in place of all that:"));
    for (const Way& way : shortcuts)
        lines.append(wayLine(way, audience));
    // `import` reads every sheet with the same options.
    if (isForOneSheet && audience == Audience::CommandLine && source.sheets.size() > 1 &&
        sheetsWithData(source).size() > 1)
        lines += {Text::tr("Other sheets hold data too."),
                  wayLine({Text::tr("To read this one by itself"),
                           {"--sheet", source.sheets[stopped.sheet].name},
                           {},
                           options},
                          audience)};
    return lines.join('\n');
}

QString shellWords(QStringList words) {
    static const QRegularExpression plain(R"(^[A-Za-z0-9_.-]+$)");
    for (QString& word : words) {
        if (!word.contains(plain))
            word = '\'' + word.replace('\'', R"('\'')") + '\'';
    }
    return words.join(' ');
}

} // namespace dynomap
