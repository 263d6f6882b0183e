#pragma once

#include <atomic>
#include <exception>

namespace dynomap {

class Cancelled : public std::exception {};

/// Links long work to whoever waits for it. The work calls `Progress::report`, which does nothing
/// unless a `Scope` is open on its thread, so no function has to pass a handle along.
class Progress {
public:
    class Scope {
    public:
        explicit Scope(Progress* progress) : previous_(current_) { current_ = progress; }
        ~Scope() { current_ = previous_; }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        Progress* previous_;
    };

    /// Throws Cancelled once `cancel` was called.
    static void checkpoint() {
        if (current_ != nullptr && current_->cancelled_)
            throw Cancelled();
    }
    static void report(double fraction) {
        if (current_ != nullptr)
            current_->fraction_ = fraction;
        checkpoint();
    }
    static Progress* current() { return current_; }

    void cancel() { cancelled_ = true; }
    [[nodiscard]] double fraction() const { return fraction_; }

private:
    static inline thread_local Progress* current_ = nullptr;
    std::atomic<bool> cancelled_ = false;
    std::atomic<double> fraction_ = 0;
};

} // namespace dynomap
