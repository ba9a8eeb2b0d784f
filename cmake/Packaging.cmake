include(GNUInstallDirs)

# The libraries that have no static form (libzip, and what it needs) travel with the binary.
set(bundle "lib/compat-check")
# Otherwise CMake pads the built binary's path with empty entries, which mean the working directory.
set_target_properties(compat-check PROPERTIES BUILD_WITH_INSTALL_RPATH ON
                                              INSTALL_RPATH_USE_LINK_PATH ON)
if(APPLE)
  set_target_properties(compat-check PROPERTIES INSTALL_RPATH "@loader_path/../${bundle}")
else()
  set_target_properties(compat-check PROPERTIES INSTALL_RPATH "$ORIGIN/../${bundle}")
  # Unlike a RUNPATH, an RPATH also serves the bundled libraries' own dependencies.
  target_link_options(compat-check PRIVATE "LINKER:--disable-new-dtags")
endif()
install(TARGETS compat-check RUNTIME_DEPENDENCY_SET needed RUNTIME DESTINATION bin)
install(RUNTIME_DEPENDENCY_SET needed
        PRE_EXCLUDE_REGEXES "^ld-linux" "^lib(c|m|dl|rt|pthread)\\.so" "^/usr/lib/" "^/System/"
        LIBRARY DESTINATION "${bundle}")

# Installs what `compat-check generate <what>` prints.
function(install_generated what folder name)
  set(file "${PROJECT_BINARY_DIR}/generated.${what}")
  install(CODE "execute_process(COMMAND \"$<TARGET_FILE:compat-check>\" generate ${what}
                                OUTPUT_FILE \"${file}\" COMMAND_ERROR_IS_FATAL ANY)")
  install(FILES "${file}" DESTINATION "${folder}" RENAME "${name}")
endfunction()

install_generated(man "${CMAKE_INSTALL_MANDIR}/man1" compat-check.1)
install_generated(bash "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" compat-check)
# Debian's zsh looks in the first under /usr, and in the second under /usr/local.
install_generated(zsh "${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions" _compat-check)
install_generated(zsh "${CMAKE_INSTALL_DATADIR}/zsh/site-functions" _compat-check)
install_generated(fish "${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d" compat-check.fish)
install(DIRECTORY schemas DESTINATION "${CMAKE_INSTALL_DATADIR}/compat-check")
install(FILES THIRD-PARTY.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")

# The notices are those of the Debian packages that were linked in, and the licences that they cite.
set(notices "${CMAKE_INSTALL_DOCDIR}/licences")
foreach(package libabsl-dev libbz2-1.0 libcli11-dev libdeflate-dev libpugixml-dev libssl3 libstdc++6
                libyaml-cpp-dev libzip-dev nlohmann-json3-dev zlib1g)
  install(FILES "/usr/share/doc/${package}/copyright" DESTINATION "${notices}"
          RENAME "${package}.txt" OPTIONAL)
endforeach()
install(FILES /usr/share/common-licenses/Apache-2.0 /usr/share/common-licenses/GPL-3
        DESTINATION "${notices}" OPTIONAL)

set(CPACK_GENERATOR TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_PACKAGE_CONTACT "The compat-check maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Compares two releases of a library for binary, TASTy and source compatibility.")
string(TOLOWER "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" CPACK_SYSTEM_NAME)
if(EXISTS /etc/debian_version)
  list(APPEND CPACK_GENERATOR DEB)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  execute_process(COMMAND getconf GNU_LIBC_VERSION OUTPUT_VARIABLE glibc)
  string(REGEX MATCH "[0-9.]+" glibc "${glibc}")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libc6 (>= ${glibc})")
endif()
include(CPack)
