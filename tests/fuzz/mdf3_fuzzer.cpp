#include "tests/fuzz/read_logger.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    return readLogger("MDF     3.", data, size);
}
