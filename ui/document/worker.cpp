#include "ui/document/worker.h"

#include <QCoreApplication>
#include <QEvent>

namespace dynomap {

Worker::~Worker() {
    cancel();
    {
        const std::lock_guard lock(mutex_);
        isClosing_ = true;
    }
    wake_.notify_one();
    if (thread_.joinable())
        thread_.join();
}

void Worker::submit(Job job) {
    isBusy_ = bool(job);
    {
        const std::lock_guard lock(mutex_);
        ++latest_;
        waiting_ = std::move(job);
        finished_ = {};
        if (running_ != nullptr)
            running_->cancel();
    }
    if (isBusy_ && !thread_.joinable())
        thread_ = std::thread(&Worker::serve, this);
    wake_.notify_one();
}

void Worker::cancelAndWait() {
    cancel();
    std::unique_lock lock(mutex_);
    idle_.wait(lock, [this] { return running_ == nullptr; });
}

void Worker::serve() {
    std::unique_lock lock(mutex_);
    while (true) {
        wake_.wait(lock, [this] { return waiting_ || isClosing_; });
        if (isClosing_)
            return;
        const Job job = std::exchange(waiting_, {});
        const quint64 number = latest_;
        Progress progress;
        running_ = &progress;
        lock.unlock();
        Delivery delivery;
        try {
            const Progress::Scope scope(&progress);
            delivery = job();
        } catch (const Cancelled&) {
            delivery = {};
        } catch (const std::exception& error) {
            qWarning("%s", error.what());
        }
        lock.lock();
        running_ = nullptr;
        idle_.notify_all();
        if (number == latest_) {
            finished_ = delivery ? std::move(delivery) : [] {};
            QCoreApplication::postEvent(this, new QEvent(QEvent::User));
        }
    }
}

void Worker::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex_);
    const Delivery delivery = std::exchange(finished_, {});
    lock.unlock();
    if (delivery) {
        isBusy_ = false;
        delivery();
    }
}

} // namespace dynomap
