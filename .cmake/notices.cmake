# The notices of the libraries whose code is linked into the programs, for whoever hands the programs on. They are
# copied from the system that builds them, since they must match the versions that were linked.

set(linked fmt boost nlohmann-json)
if(ISPRA_LINKS_LIBEDIT)
  list(APPEND linked libedit ncurses libbsd libmd)
endif()
if(ISPRA_LINKS_ASMJIT)
  list(APPEND linked asmjit)
endif()

set(packages_asmjit libasmjit-dev asmjit)
set(packages_fmt libfmt-dev fmt)
set(packages_boost libboost${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}-dev boost boost-devel)
set(packages_nlohmann-json nlohmann-json3-dev nlohmann-json json-devel)
set(packages_libedit libedit-dev libedit)
set(packages_ncurses libncurses-dev ncurses ncurses-base)
set(packages_libbsd libbsd-dev libbsd)
set(packages_libmd libmd-dev libmd)

foreach(library ${linked})
  find_file(ISPRA_NOTICE_${library} NAMES copyright LICENSE LICENSE.rst LICENSE.MIT LICENSE_1_0.txt COPYING
            PATHS /usr/share/doc /usr/share/licenses PATH_SUFFIXES ${packages_${library}} NO_DEFAULT_PATH)
  if(ISPRA_NOTICE_${library})
    file(REAL_PATH ${ISPRA_NOTICE_${library}} notice)
    install(FILES ${notice} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${library}.txt)
  else()
    message(STATUS "No notice was found for ${library}. Set ISPRA_NOTICE_${library} before you hand the programs on.")
  endif()
endforeach()
