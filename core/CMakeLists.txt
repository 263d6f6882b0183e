find_package(PkgConfig REQUIRED)
pkg_check_modules(Libraries REQUIRED IMPORTED_TARGET
    icu-uc libgsf-1 libxml-2.0 libzip matio muparser qhull_r sqlite3 xlsxwriter zlib)
find_package(Boost REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

add_library(dynomap_core STATIC)
dynomap_add_folders(dynomap_core
    base check cycle export figure formats import layout log loggers map meaning model modes
    names platform probe reduce report store study table)
target_include_directories(dynomap_core PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(dynomap_core PUBLIC DYNOMAP_VERSION="${PROJECT_VERSION}")
target_link_libraries(dynomap_core
    PUBLIC Qt6::Core
    PRIVATE PkgConfig::Libraries Boost::headers Eigen3::Eigen Threads::Threads)
if(WIN32)
    target_link_libraries(dynomap_core PRIVATE shell32)
    target_compile_definitions(dynomap_core PUBLIC NOMINMAX)
endif()

file(GLOB samples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/samples/*.csv)
file(GLOB vocabulary CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/vocabulary/*.txt)
qt_add_resources(dynomap_core core_data BASE ${PROJECT_SOURCE_DIR}/resources PREFIX /
    FILES ${samples} ${vocabulary})
