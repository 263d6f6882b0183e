add_executable(dynomap)
dynomap_add_folders(dynomap .)
target_link_libraries(dynomap PRIVATE dynomap_ui)
