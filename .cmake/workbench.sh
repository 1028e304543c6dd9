# shellcheck shell=sh
# How the workbench's page is built. Read it after setup.sh.

: "${root:?}" "${build:?}" "${jobs:?}"
page=$build/workbench/ispra.html
emscripten=${ISPRA_EMSCRIPTEN:-$root/build/emscripten} # where micromamba puts it

has_emscripten_on_path() {
    case $(emcc -dumpversion 2>/dev/null) in '' | [0-3].*) return 1 ;; esac
}

can_get_emscripten() { has_emscripten_on_path || have micromamba; }

say_how_to_get_emscripten() {
    cat <<'END'
The workbench needs Emscripten 4, which Debian 12 does not have. Do either of these, and try again.
  Install Emscripten's own emsdk, and put its emcc on the path.
  Install micromamba. Ispra then uses it to fetch conda-forge's Emscripten into build/.
END
}

# with_emscripten COMMAND... conda-forge's Emscripten brings a Node of its own.
with_emscripten() {
    if ! has_emscripten_on_path && have micromamba && [ -d "$emscripten/conda-meta" ]; then
        micromamba run -p "$emscripten" "$@"
    else
        "$@"
    fi
}

get_emscripten() {
    if has_emscripten_on_path || [ -x "$emscripten/bin/emcc" ]; then return 0; fi
    echo "Fetching conda-forge's Emscripten, which takes 2 GB in $emscripten."
    micromamba create --yes --quiet -p "$emscripten" --override-channels -c conda-forge emscripten=4.0.9
}

build_module() {
    if [ ! -f "$1/build.ninja" ] && [ ! -f "$1/Makefile" ]; then
        echo "Compiling the libraries to WebAssembly, which takes a few minutes the first time."
        generator='Unix Makefiles'
        ! have ninja || generator=Ninja # it compiles the libraries side by side
        with_emscripten emcmake cmake -G "$generator" -S "$root" -B "$1" >/dev/null
    fi
    with_emscripten cmake --build "$1" --parallel "$jobs" --target ispra_workbench
}

get_npm_packages() {
    if ! with_emscripten node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)'; then
        echo "The workbench needs Node 20 or later, with npm." && exit 2
    fi
    installed=$1/node_modules/.package-lock.json
    if [ ! -f "$installed" ] || [ -n "$(find "$1/package-lock.json" -newer "$installed")" ]; then
        (cd "$1" && with_emscripten npm ci --ignore-scripts --no-audit --no-fund --loglevel=error)
    fi
}

# Makes $page.
build_workbench() {
    get_emscripten
    get_npm_packages "$root/simulator/workbench"
    build_module "$build/workbench/module"
    with_emscripten node "$root/simulator/workbench/build.mjs" --module "$build/workbench/module/bin" --out "$page"
}
