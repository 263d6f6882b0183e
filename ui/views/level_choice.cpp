#include "ui/views/level_choice.h"

#include "core/reduce/factors.h"

namespace dynomap {

Choices levelChoices(const FigureContext& context) {
    Choices choices;
    for (const Subject& subject : context.subjects) {
        const std::pair choice(subject.levels, briefLevels(subject));
        if (!subject.levels.isEmpty() && !choices.contains(choice))
            choices.append(choice);
    }
    return choices;
}

FigureContext atLevel(FigureContext context, const QString& levels) {
    for (const Subject& subject : std::exchange(context.subjects, {})) {
        if (context.subjects.isEmpty() ||
            context.subjects.last().reduction.session().id != subject.reduction.session().id)
            context.subjects.append(subject);
        else if (subject.levels == levels)
            context.subjects.last() = subject;
    }
    return context;
}

} // namespace dynomap
