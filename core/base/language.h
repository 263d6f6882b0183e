#pragma once

#include <array>
#include <atomic>
#include <mutex>

namespace dynomap {

enum class TextLanguage { English, German };

/// What tr() gives at present. Set by whoever installs the translators.
inline std::atomic<TextLanguage> textLanguage = TextLanguage::English;

/// For a static that holds translated text. References to it outlast a change of language.
template <typename Value>
class PerLanguage {
public:
    template <typename Make>
    const Value& get(const Make& make) {
        Slot& slot = slots_.at(static_cast<size_t>(textLanguage.load()));
        if (!slot.isMade.load(std::memory_order_acquire)) {
            const std::lock_guard lock(mutex_);
            if (!slot.isMade)
                slot.value = make();
            slot.isMade = true;
        }
        return slot.value;
    }

private:
    struct Slot {
        std::atomic<bool> isMade = false;
        Value value{};
    };

    std::array<Slot, 2> slots_;
    std::mutex mutex_;
};

} // namespace dynomap
