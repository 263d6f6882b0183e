#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace dynomap {

/// Runs one job at a time off the GUI thread. A newer job cancels the one before, and a stale
/// result is dropped.
class Worker : public QObject {
public:
    /// What a job returns runs on the GUI thread.
    using Delivery = std::function<void()>;
    using Job = std::function<Delivery()>;

    explicit Worker(QObject* parent = nullptr) : QObject(parent) {}
    ~Worker() override;

    /// The job must catch its own Errors.
    void submit(Job job);
    void cancel() { submit({}); }
    void cancelAndWait();
    /// From `submit` until its result is delivered.
    [[nodiscard]] bool isBusy() const { return isBusy_; }

protected:
    void customEvent(QEvent* event) override;

private:
    void serve();

    bool isBusy_ = false;
    std::mutex mutex_; ///< For the members below.
    std::condition_variable wake_, idle_;
    Job waiting_;
    Delivery finished_;
    Progress* running_ = nullptr;
    quint64 latest_ = 0;
    bool isClosing_ = false;
    std::thread thread_;
};

} // namespace dynomap
