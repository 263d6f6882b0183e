#include "core/base/audience.h"

#include <atomic>

namespace dynomap {
namespace {

std::atomic<Audience>& programAudience() {
    static std::atomic<Audience> audience = Audience::Window;
    return audience;
}

} // namespace

Audience currentAudience() {
    return programAudience();
}

void setAudience(Audience audience) {
    programAudience() = audience;
}

QString byAudience(const QString& window, const QString& commandLine) {
    return currentAudience() == Audience::Window ? window : commandLine;
}

QString optionHint(const QString& arguments) {
    return byAudience({}, " (" + arguments + ')');
}

} // namespace dynomap
