find_package(PkgConfig REQUIRED)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)

foreach(parser text import xlsx xls markup mat strings mdf3 mdf4 tdms lvm)
    add_executable(${parser}_fuzzer ${parser}_fuzzer.cpp ../support/workbook.cpp)
    target_link_options(${parser}_fuzzer PRIVATE -fsanitize=fuzzer)
    target_link_libraries(${parser}_fuzzer PRIVATE dynomap_core PkgConfig::Zip)
endforeach()
