find_package(QCustomPlotQt6 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ReportLibraries REQUIRED IMPORTED_TARGET libqpdf libzip)

add_library(dynomap_ui STATIC)
dynomap_add_folders(dynomap_ui document import inspector plot report shell table views widgets)
set_target_properties(dynomap_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(dynomap_ui PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(dynomap_ui
    PUBLIC dynomap_core Qt6::Widgets
    PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 PkgConfig::ReportLibraries)

file(GLOB manual CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(dynomap_ui ui_data BASE ${PROJECT_SOURCE_DIR} PREFIX / FILES ${manual} ${icons})
qt_add_translations(dynomap_ui TS_FILES ${PROJECT_SOURCE_DIR}/translations/dynomap_de.ts
    RESOURCE_PREFIX /translations LRELEASE_OPTIONS -silent)

# The sanitizer presets optimise for the numerical code; here that would only triple the build.
if(NOT MSVC)
    target_compile_options(dynomap_ui PUBLIC $<$<CONFIG:Debug>:-O0>)
endif()
