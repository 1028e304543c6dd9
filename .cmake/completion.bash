# Bash completion for Ispra's programs. All that it offers is read from the program's --help.

# Prints what may follow the option $2 in the help text $1; nothing if that is a file or free text.
# Fails if there is no such option, or it takes no value.
_ispra_values() {
    local entry="^  (-., )?$2(, --[a-z0-9-]+)? ([^ ]+) *(.*)" word='[a-z0-9][a-z0-9-]*' line
    local choices="($word, )*$word or $word"
    while IFS= read -r line; do
        [[ $line =~ $entry ]] || continue
        local value=${BASH_REMATCH[3]} meaning=${BASH_REMATCH[4]// (default)/}
        if [[ $value == *'|'* ]]; then
            echo "${value//|/ }"
        elif [[ $value != *FILE && $value != DIR && $meaning =~ $choices ]]; then
            value=${BASH_REMATCH[0]// or / }
            echo "${value//,/}"
        fi
        return 0
    done <<<"$1"
    return 1
}

# Prints the names of the warnings in the help text $1.
_ispra_warnings() {
    sed -nE '/^Warnings:/,/^$/{s/^Warnings:|[,.]//g;p}' <<<"$1"
}

# Prints what may follow -W, each with $2 in front.
_ispra_warning_requests() {
    local name
    for name in $(_ispra_warnings "$1"); do echo "$2$name" "$2no-$name"; done
    echo "$2"{all,none,error}
}

_ispra() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 help words=
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    help=$("$program" --help 2>/dev/null) || return

    if [[ $previous == -W || $previous == --warn ]]; then
        words=$(_ispra_warning_requests "$help" "")
    elif [[ $current == -W* ]]; then
        words=$(_ispra_warning_requests "$help" -W)
    elif [[ $previous == --explain ]]; then
        words="all $(_ispra_warnings "$help")"
    elif [[ $previous =~ ^-[-[:alpha:]]+$ ]] && words=$(_ispra_values "$help" "$previous"); then
        :
    elif [[ $current == -* ]]; then
        words=$(sed -nE 's/^  (-., )?(--[a-z0-9-]+).*/\2/p' <<<"$help")
    elif ((COMP_CWORD == 1)); then
        words=$(sed -nE '/^Commands:/,/^$/s/^  ([a-z]+) .*/\1/p' <<<"$help")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -o bashdefault -F _ispra asm1401 sim1401 deck1401 asm1410 sim1410
