  $ source "$ROOT"/.cmake/completion.bash
  $ offers() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _ispra "$1" "${@: -1}" "${@: -2:1}"; echo "[${COMPREPLY[*]}]"; }

Options and commands.

  $ offers asm1401 --l
  [--listing --loader --language --lsp]
  $ offers sim1401 hello.s --write-t
  [--write-tape]
  $ offers sim1410 --pri
  [--printer --printer2 --priority]
  $ offers sim1410 --se
  []
  $ offers deck1401 d
  [disassemble draw]

Values, where the help lists them.

  $ offers sim1401 --engine ''
  [fast cycle]
  $ offers sim1401 --charset = p
  [pierce-a pierce-h]
  $ offers sim1410 --memory ''
  [10000 20000 40000 60000 80000]
  $ offers sim1410 --priority p
  [punch printer paper-tape]
  $ offers asm1401 --loader ''
  [ibm two-card one-card field-per-card none]
  $ offers deck1401 list --as ''
  [deck job source tape pack]

Warnings.

  $ offers asm1401 -W e
  [encoding entry error]
  $ offers asm1401 -Wno-c
  [-Wno-cut-name -Wno-columns]
  $ offers asm1401 --explain c
  [cut-name columns]

Anything else is left to bash, which offers file names.

  $ offers asm1401 -o ''
  []
  $ offers asm1401 --strict ''
  []
  $ offers deck1401 info d
  []
