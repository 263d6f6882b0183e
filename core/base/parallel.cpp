#include "core/base/parallel.h"

#include "core/base/progress.h"

#include <algorithm>
#include <mutex>
#include <thread>
#include <vector>

namespace dynomap {

void parallelFor(int count, const std::function<void(int)>& work) {
    std::atomic<int> next = 0;
    std::exception_ptr failure;
    std::mutex failureMutex;
    auto drain = [&, progress = Progress::current()] {
        const Progress::Scope scope(progress);
        try {
            for (int i = next++; i < count; i = next++) {
                Progress::checkpoint();
                work(i);
            }
        } catch (...) {
            const std::lock_guard lock(failureMutex);
            if (!failure)
                failure = std::current_exception();
            next = count;
        }
    };
    std::vector<std::thread> helpers;
    const int threads = std::min(count, static_cast<int>(std::thread::hardware_concurrency()));
    for (int i = 1; i < threads; ++i)
        helpers.emplace_back(drain);
    drain();
    for (std::thread& helper : helpers)
        helper.join();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace dynomap
