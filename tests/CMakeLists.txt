if(DYNOMAP_FUZZ)
    add_subdirectory(fuzz)
    return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(Catch2 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(TestLibraries REQUIRED IMPORTED_TARGET libzip matio)

# The test cell links none of the product, so that its truth cannot share the product's mistakes.
add_library(dynomap_test_cell STATIC)
dynomap_add_folders(dynomap_test_cell cell)
target_include_directories(dynomap_test_cell PUBLIC ${PROJECT_SOURCE_DIR})
pkg_check_modules(CellLibraries REQUIRED IMPORTED_TARGET icu-uc libzip matio xlsxwriter)
target_link_libraries(dynomap_test_cell PUBLIC Qt6::Core PRIVATE PkgConfig::CellLibraries)

add_library(dynomap_test_support STATIC)
dynomap_add_folders(dynomap_test_support support)
target_compile_definitions(dynomap_test_support PUBLIC
    DYNOMAP_SOURCE_DIR="${PROJECT_SOURCE_DIR}" DYNOMAP_PROGRAM="$<TARGET_FILE:dynomap>")
target_link_libraries(dynomap_test_support PUBLIC
    dynomap_ui dynomap_test_cell Qt6::Test PkgConfig::TestLibraries)

add_executable(dynomap_tests main.cpp)
dynomap_add_folders(dynomap_tests app core/analysis core/files core/reduce sweep ui)
target_link_libraries(dynomap_tests PRIVATE dynomap_test_support Catch2::Catch2)
add_dependencies(dynomap_tests dynomap)

# Tests are slow to optimise and quick to run.
if(NOT MSVC)
    target_compile_options(dynomap_tests PRIVATE -O0)
endif()
foreach(tag reduce import store export map check cycle friction uncertainty study probe report command window sweep
        sweep-import sweep-logs sweep-window)
    add_test(NAME ${tag} COMMAND dynomap_tests "[${tag}]")
    set_tests_properties(${tag} PROPERTIES TIMEOUT 900)
endforeach()

add_executable(dynomap_bench bench/window_bench.cpp)
target_link_libraries(dynomap_bench PRIVATE dynomap_test_support)

# Without libFuzzer the targets are only compiled, which keeps them building and linted.
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*_fuzzer.cpp)
add_library(dynomap_fuzz_check OBJECT ${fuzzers})
target_link_libraries(dynomap_fuzz_check PRIVATE dynomap_core)
