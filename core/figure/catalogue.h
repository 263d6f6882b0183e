#pragma once

#include "core/figure/figure.h"
#include "core/reduce/subject.h"

namespace dynomap {

/// Which figure, and how it is tuned. Names and options are listed in docs/figures.md.
struct FigureSpec {
    QString name;
    SettingMap options{};

    [[nodiscard]] bool isOn(const QString& key, bool byDefault = false) const;
    /// Blank where not set. Throws for text that is not a number.
    [[nodiscard]] double number(const QString& key) const;
    [[nodiscard]] QString toJson() const;
    static FigureSpec fromJson(const QString& json);
    bool operator==(const FigureSpec&) const = default;
};

struct FigureContext {
    QList<Subject> subjects;
    DisplayUnits units;
    SettingMap preferences{};
    /// As `subjects`, but not split by the levels of their factors.
    QList<Subject> sessions{};

    /// Adds it to `sessions`, and each of its levels to `subjects`.
    void addSession(const Subject& session);
    /// `sessions`, or `subjects` in a context that was made without them.
    [[nodiscard]] const QList<Subject>& unsplit() const {
        return sessions.isEmpty() ? subjects : sessions;
    }
};

/// Throws, with a message to show in its place, where the figure cannot be made.
Figure buildFigure(const FigureSpec& spec, const FigureContext& context);

inline constexpr auto figureNames =
    "wot, afr, co, hc, nox, fuel, six, load, trace, stretch, load:ID, map:ID, diff:ID, "
    "uncertainty:ID, surface:ID, xy:X,Y, cycle-shares, cycle-modes, isopleths, pf";

/// Applies the options for title, axes, legend and style.
Figure tunedFigure(Figure figure, const FigureSpec& spec);

/// Figures 1 to 6: wot, afr, co, hc, nox, fuel.
const QStringList& standardFigures();
const QStringList& figureOptionKeys();
/// The curves that say most about a session of this shape: wot, load or trace.
QString leadingFigure(const Reduction& reduction, Shape shape);
/// The leading figure, and those of Figures 2 to 6 that have a point to show.
QStringList supportedFigures(const FigureContext& context);
/// One line that names the readings which would add the rest; empty where none is lacking.
QString lackingReadings(const FigureContext& context);
/// The session is a map, with values of `ref`.
bool isMapped(const Reduction& reduction, const QString& ref);

/// The figures that a project keeps, by name.
QMap<QString, FigureSpec> keptFigures(const SettingMap& preferences);
QString keptFigureKey(const QString& name);

/// Every figure that the subjects have data for, with a name fit for a file.
QList<std::pair<QString, FigureSpec>> availableFigures(const FigureContext& context);

} // namespace dynomap
